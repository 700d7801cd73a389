/* Holds the whole list of VICs to the detailed timings. */
#include "check/vic/rules.h"
#include "check/walk.h"

void edc_note_spelled_vic(struct vic_notes *vics, const struct edc_mode *mode,
                          const struct lookalikes *like)
{
    if (mode->span.offset == BASE_DESCRIPTORS_START)
        memcpy(vics->of_first_dtd, like->identical, sizeof(vics->of_first_dtd));
    if (like->identical[0] && !edc_in_set(&vics->listed, like->identical[1]))
        edc_add_to_set(&vics->spelled_out, like->identical[0]);
}

static uint32_t fastest_vic_khz(const struct number_set *listed)
{
    uint32_t fastest = 0;
    for (unsigned vic = 1; vic <= LAST_VIC; vic++)
        if (edc_in_set(listed, vic))
            fastest = max_u32(fastest, edc_vic_timing(vic)->pixel_clock_khz);
    return fastest;
}

static void check_some_vic_is_as_fast(struct reporter *out, const struct number_set *listed,
                                      const struct edc_mode *mode)
{
    if (mode->pixel_clock_khz <= HDMI_1_MAX_MHZ * 1000)
        return;
    uint32_t fastest_khz = fastest_vic_khz(listed);
    if (fastest_khz && fastest_khz < mode->pixel_clock_khz)
        edc_flag_mode(edc_with_values(out, fastest_khz, mode->pixel_clock_khz),
                      EDC_RULE_VIC_SLOWER_THAN_DTD, mode);
}

static void check_vic_is_listed(struct reporter *out, const struct number_set *listed,
                                const struct edc_mode *mode)
{
    const struct lookalikes like = edc_alike_vics(mode);
    const uint8_t *same = like.identical;
    if (!same[0] || edc_in_set(listed, same[0]) || edc_in_set(listed, same[1]))
        return;
    edc_flag_mode(edc_with_values(out, 0, same[0]), EDC_RULE_VIC_NOT_LISTED, mode);
    check_some_vic_is_as_fast(out, listed, mode);
}

void edc_check_spelled_vics(struct reporter *out, const struct edc_edid *edid,
                            const struct vic_notes *vics)
{
    if (edc_is_subset(&vics->spelled_out, &vics->listed))
        return;
    struct walk walk;
    struct edc_mode mode;
    for (edc_start_walk(&walk, edid); edc_walk_to_spelled_mode(&walk, &mode);)
        check_vic_is_listed(out, &vics->listed, &mode);
}

void edc_check_first_vic(struct reporter *out, const struct edc_part *cta,
                         const struct vic_notes *vics, const struct part_kinds *kinds)
{
    if (!vics->first)
        return;
    const struct sighting mode = edc_sight_timing(edc_vic_timing(vics->first), vics->first_place);
    bool has_preferences = kinds->has[EDC_PART_CTA_PREFERENCE];
    if (vics->first == vics->of_first_dtd[0] || vics->first == vics->of_first_dtd[1]) {
        if (!edc_native_dtd_count(cta) && !has_preferences)
            edc_flag_field(out, EDC_RULE_NATIVE_COUNT_ZERO, cta, CTA_FLAGS_NATIVE_DTD_COUNT);
    } else if (edc_size_fits_dtd(mode.width, mode.height)) {
        edc_with_related(out, BYTES(BASE_DESCRIPTORS_START, DTD_SIZE));
        edc_flag_sighting(edc_with_values(out, vics->first, 0), EDC_RULE_VIC_FIRST_DIFFERS, &mode);
    } else if (!has_preferences) {
        edc_flag_sighting(out, EDC_RULE_CTA_PREFERENCE_BLOCK_MISSING, &mode);
    }
}
