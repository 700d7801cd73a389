#include "check/constraints.h"

/* Each row of a table has its layout in the bits of a place that only large offsets would use. */
enum {
    LAYOUT_MASK = 0xff * FIELD_LIMIT,
    LAST_STEREO_METHOD = 5,
};

_Static_assert(LAYOUT_COUNT *FIELD_LIMIT <= LAYOUT_MASK, "a layout must fit its bits");

#define CONSTRAINT_KEY(layout, name) (layout##_##name | LAYOUT_##layout * FIELD_LIMIT)

/* Values that a field must not have, besides those past a choice's last name. */
static const struct {
    place_t key;
    uint16_t lowest, highest;
} exclusions[] = {
#define NOT_WITHIN(layout, name, lowest, highest)     \
    {                                                 \
        CONSTRAINT_KEY(layout, name), lowest, highest \
    }
#define NOT_ZERO(layout, name) NOT_WITHIN(layout, name, 0, 0)
#define AT_MOST(layout, name, limit) NOT_WITHIN(layout, name, (limit) + 1, UINT16_MAX)
    NOT_WITHIN(LOCATION, SPEAKER, 28, 30),
    AT_MOST(VESA, MSO_OVERLAP, 8),
    NOT_ZERO(DI, VERSION),
    AT_MOST(DI_NUMBERS, INTERFACE_VERSION_MINOR, 99),
    AT_MOST(DI_NUMBERS, INTERFACE_RELEASE_MINOR, 99),
    NOT_ZERO(DI_DATE, INTERFACE_MONTH),
    AT_MOST(DI_DATE, INTERFACE_MONTH, 12),
    NOT_ZERO(DI_DATE, INTERFACE_DAY),
    AT_MOST(DI_DATE, INTERFACE_DAY, 31),
    NOT_WITHIN(DI_DIGITAL, DATA_ENABLE, 1, 1),
    NOT_WITHIN(DI_DIGITAL, DATA_FORMAT, 0x00, 0x14),
    NOT_WITHIN(DI_DIGITAL, DATA_FORMAT, 0x16, 0x18),
    NOT_WITHIN(DI_DIGITAL, DATA_FORMAT, 0x1a, 0x23),
    NOT_WITHIN(DI_DIGITAL, DATA_FORMAT, 0x25, 0x47),
    AT_MOST(DI_DIGITAL, MIN_PIXEL_CLOCK, UINT8_MAX - 1),
    AT_MOST(DI_DIGITAL, MAX_PIXEL_CLOCK, UINT16_MAX - 1),
    AT_MOST(DI_DISPLAY, CONVERTED_VERTICAL, UINT16_MAX - 1),
    AT_MOST(DI_DISPLAY, CONVERTED_HORIZONTAL, UINT16_MAX - 1),
    NOT_ZERO(AUDIO_3D, FORMAT),
    AT_MOST(AUDIO_3D, FORMAT, EDC_AUDIO_WMA_PRO),
    NOT_ZERO(SPEAKERS_3D, ALLOCATION),
    NOT_WITHIN(DEVICE, TECHNOLOGY, 11, 14),
    NOT_ZERO(STEREO, METHOD_LENGTH),
    NOT_WITHIN(STEREO, METHOD, LAST_STEREO_METHOD + 1, UINT8_MAX - 1),
    NOT_ZERO(HMD, H_VIEW),
    NOT_ZERO(HMD, RIGHT_FOCAL_LENGTH),
    NOT_ZERO(HMD, LEFT_FOCAL_LENGTH),
    NOT_ZERO(HMD, LAYER_0_STREAMS),
    NOT_ZERO(LAYER, VENDOR),
    NOT_ZERO(LAYER, PRODUCT),
};

/* A field that must be zero while the feature that it is about is. */
static const struct {
    place_t key, feature;
} dependencies[] = {
#define NEEDS(layout, name, feature)                     \
    {                                                    \
        CONSTRAINT_KEY(layout, name), layout##_##feature \
    }
    NEEDS(HDMI_AUDIO, NON_MIXED_STREAMS, MAX_STREAMS),
    NEEDS(DEVICE, NATIVE_WIDTH, NATIVE_HEIGHT),
    NEEDS(DEVICE, NATIVE_HEIGHT, NATIVE_WIDTH),
    NEEDS(HMD, METADATA_IN_FIRST_LINE, LAYERS),
    NEEDS(HMD, METADATA_IN_PACKET, LAYERS),
    NEEDS(HMD, LAYER_1_STREAMS, LAYERS),
    NEEDS(HMD, REPLICATION, METADATA_IN_FIRST_LINE),
    NEEDS(HMD, LENS_DISTANCE_RANGE, LENSES_ADJUSTABLE),
    NEEDS(HMD, IPD_RANGE, LENSES_ADJUSTABLE),
    NEEDS(LAYER, GAMMA_CONFIGURABLE, GAMMA),
    NEEDS(LAYER, DEGAMMA_CONFIGURABLE, DEGAMMA),
    NEEDS(LAYER, MURA_CONFIGURABLE, MURA),
    NEEDS(LAYER, VBI_CONFIGURABLE, VBI),
    NEEDS(LAYER, OTHER_SCALES, HAS_OTHER_SCALES),
    NEEDS(LAYER, HAS_OTHER_SCALES, OTHER_SCALES),
};

/*
 * The reserved rows and the choices of the layouts. A choice is at most a byte wide, which leaves
 * the top of its place for its count of names.
 */
#define IS_CHOICE (UINT32_C(1) << 15)
#define NAMES_SHIFT 23

#undef RESERVED
#undef CHOICE
static const place_t constraints[] = {
#define LAYOUT(layout, size)
#define END_LAYOUT
#define ROW(...)
#define NAMED_ROW(...)
#define RESERVED(layout, name, place) CONSTRAINT_KEY(layout, name),
#define CHOICE(layout, name, ...) \
    CONSTRAINT_KEY(layout, name) | IS_CHOICE | (place_t)layout##_##name##_NAMES << NAMES_SHIFT,
#include "check/layouts.h"
};
#undef RESERVED
#undef CHOICE
#define RESERVED(layout, name, place) CODED(layout, name, place, ROW_RESERVED)
#define CHOICE(layout, name, place, ...) NAMED_ROW(layout, name, ROW_CHOICE, place, __VA_ARGS__)

static void flag_in_kind(struct checker *checker, enum edc_rule rule, place_t place,
                         uint32_t actual)
{
    edc_with_detail(checker->out, checker->focus.kind);
    edc_flag_value(checker->out, rule, edc_at(&checker->focus, place), actual, 0);
}

void edc_check_reserved(struct checker *checker, place_t place)
{
    const struct edc_part *focus = &checker->focus;
    if (!edc_has(focus, place))
        return;
    uint32_t bits = 0;
    if (PLACE_BYTES(place) <= 4)
        bits = edc_read(focus, place) << PLACE_SHIFT(place);
    else
        for (unsigned i = PLACE_OFFSET(place); i < PLACE_END(place) && !bits; i++)
            bits = focus->bytes[i];
    if (bits)
        flag_in_kind(checker, EDC_RULE_FIELD_RESERVED_BITS, place, bits);
}

void edc_flag_undefined(struct checker *checker, place_t place)
{
    flag_in_kind(checker, EDC_RULE_FIELD_RESERVED_VALUE, place, edc_read(&checker->focus, place));
}

void edc_flag_without_feature(struct checker *checker, place_t field, place_t feature)
{
    edc_relate_field(checker, feature);
    flag_in_kind(checker, EDC_RULE_FIELD_WITHOUT_FEATURE, field, edc_read(&checker->focus, field));
}

/* The rows are in the order of the layouts, so a fast build bisects them. */
static size_t skip_to(place_t own)
{
    size_t first = 0;
    for (size_t step = COUNT_OF(constraints) / 2; step > 0; step /= 2)
        if ((constraints[first + step] & LAYOUT_MASK) < own)
            first += step;
    return first;
}

void edc_check_layout(struct checker *checker, enum checked_layout layout)
{
    const struct edc_part *focus = &checker->focus;
    const place_t own = layout * FIELD_LIMIT;
    for (size_t i = skip_to(own);
         i < COUNT_OF(constraints) && ((constraints[i] & LAYOUT_MASK) <= own); i++) {
        place_t place = constraints[i] ^ own;
        uint32_t names = place >> NAMES_SHIFT;
        place_t choice = place ^ IS_CHOICE ^ names << NAMES_SHIFT;
        if (place & LAYOUT_MASK)
            continue;
        if (!(place & IS_CHOICE))
            edc_check_reserved(checker, place);
        else if (edc_read(focus, choice) >= names)
            edc_flag_undefined(checker, choice);
    }
    for (size_t i = 0; i < COUNT_OF(exclusions); i++) {
        place_t place = exclusions[i].key ^ own;
        if (place & LAYOUT_MASK || !edc_has(focus, place))
            continue;
        uint32_t raw = edc_read(focus, place);
        if (raw >= exclusions[i].lowest && raw <= exclusions[i].highest)
            flag_in_kind(checker,
                         exclusions[i].highest ? EDC_RULE_FIELD_RESERVED_VALUE
                                               : EDC_RULE_FIELD_ZERO,
                         place, raw);
    }
    for (size_t i = 0; i < COUNT_OF(dependencies); i++) {
        place_t place = dependencies[i].key ^ own;
        if (!(place & LAYOUT_MASK) && edc_read(focus, place) &&
            !edc_read(focus, dependencies[i].feature))
            edc_flag_without_feature(checker, place, dependencies[i].feature);
    }
}
