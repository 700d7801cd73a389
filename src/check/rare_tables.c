#include "check/rare_tables.h"

/* Each row of a table has its layout in the bits of a place that only large offsets would use. */
enum {
    LAYOUT_SHIFT = 7,
    LAYOUT_MASK = 0x3f << LAYOUT_SHIFT,
    LAST_STEREO_METHOD = 5,
};

_Static_assert(RARE_LAYOUT_COUNT << LAYOUT_SHIFT <= LAYOUT_MASK, "a layout must fit its bits");

#define KEY(layout, name) (layout##_##name | RARE_##layout << LAYOUT_SHIFT)

/* Values that a field must not have, besides those past a choice's last name. */
static const struct {
    place_t key;
    uint16_t lowest, highest;
} exclusions[] = {
#define NOT_WITHIN(layout, name, lowest, highest) \
    {                                             \
        KEY(layout, name), lowest, highest        \
    }
#define NOT_ZERO(layout, name) NOT_WITHIN(layout, name, 0, 0)
#define AT_MOST(layout, name, limit) NOT_WITHIN(layout, name, (limit) + 1, UINT16_MAX)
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
#define NEEDS(layout, name, feature)          \
    {                                         \
        KEY(layout, name), layout##_##feature \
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
#define NAMES_SHIFT 24

#undef RESERVED
#undef CHOICE
static const place_t constraints[] = {
#define LAYOUT(layout, size)
#define END_LAYOUT
#define ROW(...)
#define NAMED_ROW(...)
#define RESERVED(layout, name, place) KEY(layout, name),
#define CHOICE(layout, name, ...) \
    KEY(layout, name) | IS_CHOICE | layout##_##name##_NAMES << NAMES_SHIFT,
#include "structure/rare.def"
};

/* NOWHERE if the key is of another layout, or the field lies outside the part. */
NO_INLINE static place_t place_of(place_t key, enum rare_layout layout, const struct edc_part *part)
{
    place_t place = key ^ (place_t)layout << LAYOUT_SHIFT;
    return !(place & LAYOUT_MASK) && edc_has(part, place) ? place : NOWHERE;
}

void edc_flag_without_feature(struct reporter *out, const struct edc_part *part, place_t field,
                              place_t feature)
{
    edc_with_related(edc_with_details(out, part->kind, 0), edc_at(part, feature));
    edc_flag_value(out, EDC_RULE_FIELD_WITHOUT_FEATURE, edc_at(part, field),
                   edc_read_place(part, field), 0);
}

void edc_check_rare_layout(struct reporter *out, const struct edc_part *part,
                           enum rare_layout layout)
{
    for (size_t i = 0; i < COUNT_OF(constraints); i++) {
        place_t key = constraints[i];
        uint32_t names = key & IS_CHOICE ? key >> NAMES_SHIFT : 0;
        place_t place = place_of((key & ~IS_CHOICE) ^ names << NAMES_SHIFT, layout, part);
        if (place != NOWHERE && names == 0)
            edc_check_reserved(out, part, place);
        else if (place != NOWHERE && edc_read_place(part, place) >= names)
            edc_flag_undefined(out, part, place);
    }
    for (size_t i = 0; i < COUNT_OF(exclusions); i++) {
        place_t place = place_of(exclusions[i].key, layout, part);
        uint32_t raw = edc_read_place(part, place);
        if (place == NOWHERE || raw < exclusions[i].lowest || raw > exclusions[i].highest)
            continue;
        if (exclusions[i].highest == 0)
            edc_flag(edc_with_details(out, part->kind, 0), EDC_RULE_FIELD_ZERO,
                     edc_at(part, place));
        else
            edc_flag_undefined(out, part, place);
    }
    for (size_t i = 0; i < COUNT_OF(dependencies); i++) {
        place_t place = place_of(dependencies[i].key, layout, part);
        if (edc_read_place(part, place) && !edc_read_place(part, dependencies[i].feature))
            edc_flag_without_feature(out, part, place, dependencies[i].feature);
    }
}

void edc_check_stated_size(struct reporter *out, const struct edc_part *part, unsigned size)
{
    if (part->size != size)
        edc_flag_value(edc_with_details(out, part->kind, 0), EDC_RULE_BLOCK_SIZE_CONFLICT,
                       edc_whole(part), part->size, size);
}

void edc_check_with_panel(struct reporter *out, const struct edc_part *part,
                          enum rare_layout layout, unsigned panel_start)
{
    struct edc_part panel = edc_slice(part, panel_start, PANEL_SIZE);
    edc_check_rare_layout(out, part, layout);
    edc_check_rare_layout(out, &panel, RARE_PANEL);
}
