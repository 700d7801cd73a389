#include "check/native/rules.h"
#include "check/walk.h"

static void flag_resolutions(struct reporter *out, enum edc_rule rule, struct stated_resolution own,
                             struct stated_resolution other)
{
    edc_flag_value(edc_with_related(out, other.place), rule, own.place,
                   edc_pair(own.width, own.height), edc_pair(other.width, other.height));
}

void edc_check_native_count(struct reporter *out, const struct edc_part *cta,
                            const struct native_notes *natives)
{
    if (edc_native_dtd_count(cta) > natives->dtd_count)
        edc_flag_raw(out, EDC_RULE_NATIVE_COUNT_TOO_HIGH, cta, CTA_FLAGS_NATIVE_DTD_COUNT,
                     natives->dtd_count);
}

void edc_check_native_block_is_there(struct reporter *out, const struct native_notes *natives,
                                     const struct part_kinds *kinds)
{
    const struct sighting *preferred = &natives->progressive.preferred;
    if (kinds->has[EDC_PART_CTA_PREFERENCE] && !kinds->has[EDC_PART_CTA_NATIVE_RESOLUTION] &&
        !edc_size_fits_dtd(preferred->width, preferred->height))
        edc_flag_sighting(out, EDC_RULE_NATIVE_BLOCK_MISSING, preferred);
}

/* False when the native timings have no one resolution. */
static bool check_one_is_native(struct reporter *out, const struct native_timings *timings,
                                enum edc_rule if_repeated, enum edc_rule if_mixed)
{
    if (!timings->other.place)
        return timings->first.place;
    bool agree = edc_is_same_resolution(timings->first, timings->other);
    flag_resolutions(out, agree ? if_repeated : if_mixed, timings->other, timings->first);
    return agree;
}

static void check_native_holds_preferred(struct reporter *out, struct stated_resolution native,
                                         const struct sighting *preferred)
{
    if (edc_is_larger_resolution(edc_resolution_of(preferred), native))
        flag_resolutions(out, EDC_RULE_NATIVE_BELOW_PREFERRED, native,
                         edc_resolution_of(preferred));
}

static void check_interlaced_natives(struct reporter *out, const struct native_notes *natives)
{
    const struct native_timings *interlaced = &natives->interlaced;
    if (check_one_is_native(out, interlaced, EDC_RULE_NATIVE_SEVERAL_INTERLACED,
                            EDC_RULE_NATIVE_MIXED_INTERLACED))
        check_native_holds_preferred(out, interlaced->first, &interlaced->preferred);
    if (interlaced->first.place && !natives->progressive.first.place)
        edc_flag(out, EDC_RULE_NATIVE_ONLY_INTERLACED, interlaced->first.place);
}

/* What a native resolution block refers to takes the place of `native`. */
static void check_referred_native(struct reporter *out, const struct edc_edid *edid,
                                  struct stated_resolution *native)
{
    struct edc_part part;
    struct sighting mode;
    if (!edc_get_part(edid, EDC_PART_CTA_NATIVE_RESOLUTION, &part) ||
        !edc_has(&part, NVRDB_REFERENCE) ||
        !edc_sight_reference(edid, part.offset + PLACE_OFFSET(NVRDB_REFERENCE), &mode))
        return;
    if (mode.interlaced)
        edc_flag(out, EDC_RULE_NATIVE_ONLY_INTERLACED, mode.place);
    else
        *native = edc_resolution_of(&mode);
}

/* If `native` is not yet known, what the block states becomes it. */
static void check_displayid_native(struct reporter *out, const struct edc_part *parameters,
                                   struct stated_resolution *native)
{
    const struct stated_resolution stated = {VALUE(parameters, IMAGE_NATIVE_WIDTH),
                                             VALUE(parameters, IMAGE_NATIVE_HEIGHT),
                                             edc_at(parameters, IMAGE_NATIVE_FORMAT)};
    if (!edc_read(parameters, IMAGE_NATIVE_FORMAT))
        return;
    if (!stated.width || !stated.height)
        edc_flag_value(out, EDC_RULE_NATIVE_HALF_STATED, stated.place,
                       edc_pair(stated.width, stated.height), 0);
    else if (!native->place)
        *native = stated;
    else if (!edc_is_same_resolution(stated, *native))
        flag_resolutions(out, EDC_RULE_NATIVE_CONFLICT, stated, *native);
}

static void check_displayid_natives(struct reporter *out, const struct edc_edid *edid,
                                    struct stated_resolution *native)
{
    struct walk walk;
    for (edc_start_walk(&walk, edid); edc_walk_to_data_block(&walk);)
        if (walk.part.kind == EDC_PART_DID_PARAMETERS ||
            walk.part.kind == EDC_PART_DID_PARAMETERS_V1)
            check_displayid_native(out, &walk.part, native);
}

static void check_some_timing_is_native(struct reporter *out, const struct edc_edid *edid,
                                        const struct native_notes *natives)
{
    bool is_marked = natives->progressive.first.place || natives->interlaced.first.place ||
                     (natives->has_first_dtd && edc_is_first_timing_native(edid));
    if (!is_marked && edc_is_digital(edid))
        edc_flag(out, EDC_RULE_NATIVE_MISSING, FEATURES14_FIRST_TIMING_NATIVE);
}

void edc_check_natives(struct reporter *out, const struct edc_edid *edid,
                       const struct native_notes *natives, const struct part_kinds *kinds)
{
    struct stated_resolution native = {0};
    if (check_one_is_native(out, &natives->progressive, EDC_RULE_NATIVE_SEVERAL,
                            EDC_RULE_NATIVE_MIXED))
        native = natives->progressive.first;
    check_interlaced_natives(out, natives);
    if (kinds->has[EDC_PART_CTA_NATIVE_RESOLUTION])
        check_referred_native(out, edid, &native);
    if (native.place)
        check_native_holds_preferred(out, native, &natives->progressive.preferred);
    if (kinds->has[EDC_PART_DID_PARAMETERS] || kinds->has[EDC_PART_DID_PARAMETERS_V1])
        check_displayid_natives(out, edid, &native);
    if (!native.place)
        check_some_timing_is_native(out, edid, natives);
}
