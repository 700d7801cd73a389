/* Rules for the native resolution, which four kinds of block can state. */
#include "check/topics.h"
#include "check/walk.h"

static inline struct number_claim resolution_of(const struct sighting *mode)
{
    return (struct number_claim){edc_pair(mode->width, mode->height), mode->place};
}

/* Of two such pairs: by height, then by width. */
static inline bool is_larger(uint32_t resolution, uint32_t other)
{
    return (resolution << 16 | resolution >> 16) > (other << 16 | other >> 16);
}

void edc_note_native(struct checker *checker, const struct sighting *mode)
{
    struct natives *natives = &checker->natives[mode->interlaced];
    struct number_claim resolution = resolution_of(mode);
    if (!natives->first.place)
        natives->first = resolution;
    else if (!natives->other.place || natives->other.value == natives->first.value)
        natives->other = resolution;
}

void edc_note_preferred(struct checker *checker, const struct sighting *mode)
{
    struct sighting *preferred = &checker->natives[mode->interlaced].preferred;
    if (is_larger(resolution_of(mode).value, resolution_of(preferred).value))
        *preferred = *mode;
}

/* False when the native timings have no one resolution. */
static bool check_natives(struct reporter *out, const struct natives *natives,
                          enum edc_rule if_repeated, enum edc_rule if_mixed)
{
    if (!natives->other.place)
        return natives->first.place;
    bool agree = natives->first.value == natives->other.value;
    edc_flag_conflict(out, agree ? if_repeated : if_mixed, &natives->other, &natives->first);
    return agree;
}

static void check_preferred(struct reporter *out, const struct number_claim *native,
                            const struct sighting *preferred)
{
    struct number_claim resolution = resolution_of(preferred);
    if (is_larger(resolution.value, native->value))
        edc_flag_conflict(out, EDC_RULE_NATIVE_BELOW_PREFERRED, native, &resolution);
}

static void find_referred_native(struct checker *checker, struct number_claim *native)
{
    struct edc_part part;
    struct sighting mode;
    if (!edc_get_part(checker->edid, EDC_PART_CTA_NATIVE_RESOLUTION, &part) ||
        !edc_has(&part, NVRDB_REFERENCE) ||
        !edc_sight_reference(&mode, checker->edid, part.offset + PLACE_OFFSET(NVRDB_REFERENCE)))
        return;
    if (mode.interlaced)
        edc_flag(checker->out, EDC_RULE_NATIVE_ONLY_INTERLACED, mode.place);
    else
        *native = resolution_of(&mode);
}

/* Holds each to `native`. If that is not yet known, the first that is stated becomes it. */
static void check_displayid_native(struct checker *checker, struct number_claim *native)
{
    struct walk walk;
    const struct edc_part *part = &walk.part;
    for (edc_start_walk(&walk, checker->edid); edc_walk_to_part(&walk);) {
        if (part->kind != EDC_PART_DID_PARAMETERS && part->kind != EDC_PART_DID_PARAMETERS_V1)
            continue;
        uint32_t width = VALUE(part, IMAGE_NATIVE_WIDTH);
        uint32_t height = VALUE(part, IMAGE_NATIVE_HEIGHT);
        struct number_claim stated = {edc_pair(width, height), edc_at(part, IMAGE_NATIVE_FORMAT)};
        if (!stated.value || !edc_has(part, IMAGE_NATIVE_FORMAT))
            continue;
        if (!width || !height)
            edc_flag_value(checker->out, EDC_RULE_NATIVE_HALF_STATED, stated.place, stated.value,
                           0);
        else if (!native->place)
            *native = stated;
        else if (stated.value != native->value)
            edc_flag_conflict(checker->out, EDC_RULE_NATIVE_CONFLICT, &stated, native);
    }
}

void edc_close_native(struct checker *checker)
{
    struct reporter *out = checker->out;
    const struct natives *progressive = &checker->natives[false];
    const struct natives *interlaced = &checker->natives[true];
    struct number_claim native = {0};
    if (check_natives(out, progressive, EDC_RULE_NATIVE_SEVERAL, EDC_RULE_NATIVE_MIXED))
        native = progressive->first;
    if (check_natives(out, interlaced, EDC_RULE_NATIVE_SEVERAL_INTERLACED,
                      EDC_RULE_NATIVE_MIXED_INTERLACED))
        check_preferred(out, &interlaced->first, &interlaced->preferred);
    if (interlaced->first.place && !progressive->first.place)
        edc_flag(out, EDC_RULE_NATIVE_ONLY_INTERLACED, interlaced->first.place);

    if (has_part(checker, EDC_PART_CTA_NATIVE_RESOLUTION))
        find_referred_native(checker, &native);
    if (native.place)
        check_preferred(out, &native, &progressive->preferred);
    if (has_part(checker, EDC_PART_DID_PARAMETERS) || has_part(checker, EDC_PART_DID_PARAMETERS_V1))
        check_displayid_native(checker, &native);
    bool is_stated =
        native.place || progressive->first.place || interlaced->first.place ||
        (checker->has_first_dtd && VALUE(&checker->base, FEATURES14_FIRST_TIMING_NATIVE));
    if (!is_stated && checker->is_digital)
        edc_flag(out, EDC_RULE_NATIVE_MISSING, FEATURES14_FIRST_TIMING_NATIVE);
}
