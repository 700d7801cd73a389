/* Rules for the native resolution, which four kinds of block can state. */
#include "check/survey.h"

HOT_INLINE uint32_t resolution(const struct sighting *mode)
{
    return PAIR(mode->width, mode->height);
}

HOT_INLINE bool is_larger(const struct sighting *mode, const struct sighting *other)
{
    return mode->height != other->height ? mode->height > other->height
                                         : mode->width > other->width;
}

void edc_note_native(struct checker *checker, const struct sighting *mode)
{
    struct natives *natives = &checker->natives[mode->interlaced];
    if (!natives->first.place)
        natives->first = *mode;
    else if (!natives->other.place || resolution(&natives->other) == resolution(&natives->first))
        natives->other = *mode;
}

void edc_note_preferred(struct checker *checker, const struct sighting *mode)
{
    if (is_larger(mode, &checker->preferred[mode->interlaced]))
        checker->preferred[mode->interlaced] = *mode;
}

static void flag_pair(struct checker *checker, enum edc_rule rule, const struct sighting *mode,
                      const struct sighting *other)
{
    edc_flag_value(edc_with_related(checker->out, other->place), rule, mode->place,
                   resolution(mode), resolution(other));
}

/* False when the native timings have no one resolution. */
static bool check_natives(struct checker *checker, bool interlaced)
{
    static const uint16_t repeated[] = {EDC_RULE_NATIVE_SEVERAL,
                                        EDC_RULE_NATIVE_SEVERAL_INTERLACED};
    static const uint16_t mixed[] = {EDC_RULE_NATIVE_MIXED, EDC_RULE_NATIVE_MIXED_INTERLACED};
    const struct natives *natives = &checker->natives[interlaced];
    if (!natives->other.place)
        return natives->first.place;
    bool agree = resolution(&natives->first) == resolution(&natives->other);
    flag_pair(checker, agree ? repeated[interlaced] : mixed[interlaced], &natives->other,
              &natives->first);
    return agree;
}

static NO_INLINE bool find_referred_native(struct checker *checker, struct sighting *native)
{
    struct edc_part part;
    struct edc_mode mode;
    if (!edc_get_part(checker->edid, EDC_PART_CTA_NATIVE_RESOLUTION, &part) ||
        !edc_resolve_reference(checker->edid, VALUE(&part, NVRDB_REFERENCE), &mode))
        return false;
    *native = sighting_of_mode(&mode);
    native->place = edc_at(&part, NVRDB_REFERENCE);
    if (mode.interlaced)
        edc_flag(checker->out, EDC_RULE_NATIVE_ONLY_INTERLACED, native->place);
    return !mode.interlaced;
}

/* Returns whether a DisplayID block states a native resolution. */
static NO_INLINE bool check_displayid_native(struct checker *checker, const struct sighting *native)
{
    struct sighting first = *native;
    struct edc_part part;
    bool is_stated = false;
    for (struct edc_part_iter iter = edc_parts(checker->edid); edc_next_part(&iter, &part);) {
        if (part.kind != EDC_PART_DID_PARAMETERS && part.kind != EDC_PART_DID_PARAMETERS_V1)
            continue;
        struct sighting stated = {.width = VALUE(&part, IMAGE_NATIVE_WIDTH),
                                  .height = VALUE(&part, IMAGE_NATIVE_HEIGHT),
                                  .place = edc_at(&part, IMAGE_NATIVE_FORMAT)};
        if (!stated.width != !stated.height)
            edc_flag_value(checker->out, EDC_RULE_NATIVE_HALF_STATED, stated.place,
                           resolution(&stated), 0);
        if (!stated.width || !stated.height)
            continue;
        is_stated = true;
        if (!first.place)
            first = stated;
        else if (resolution(&stated) != resolution(&first))
            flag_pair(checker, EDC_RULE_NATIVE_CONFLICT, &stated, &first);
    }
    return is_stated;
}

void edc_close_native(struct checker *checker)
{
    const struct natives *natives = checker->natives;
    struct sighting native = {0};
    if (check_natives(checker, false))
        native = natives[false].first;
    if (check_natives(checker, true) && is_larger(&checker->preferred[true], &natives[true].first))
        flag_pair(checker, EDC_RULE_NATIVE_BELOW_PREFERRED, &natives[true].first,
                  &checker->preferred[true]);
    if (natives[true].first.place && !natives[false].first.place)
        edc_flag(checker->out, EDC_RULE_NATIVE_ONLY_INTERLACED, natives[true].first.place);

    bool is_stated =
        natives[false].first.place || natives[true].first.place ||
        (checker->has_first_dtd && VALUE(&checker->base, FEATURES14_FIRST_TIMING_NATIVE));
    struct sighting referred;
    if (has_part(checker, EDC_PART_CTA_NATIVE_RESOLUTION) &&
        find_referred_native(checker, &referred)) {
        native = referred;
        is_stated = true;
    }
    if (native.place && is_larger(&checker->preferred[false], &native))
        flag_pair(checker, EDC_RULE_NATIVE_BELOW_PREFERRED, &native, &checker->preferred[false]);
    if (has_part(checker, EDC_PART_DID_PARAMETERS) || has_part(checker, EDC_PART_DID_PARAMETERS_V1))
        is_stated |= check_displayid_native(checker, &native);
    if (!is_stated && VALUE(&checker->base, BASE_DIGITAL))
        edc_flag(checker->out, EDC_RULE_NATIVE_MISSING, FEATURES14_FIRST_TIMING_NATIVE);
}
