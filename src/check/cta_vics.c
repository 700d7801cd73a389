/* Holds the whole list of VICs to the YCbCr 4:2:0 blocks and to the detailed timings. */
#include "check/topics.h"
#include "check/walk.h"

enum {
    DTD_SIZE_LIMIT = 4096, /* pixels or lines */
};

static place_t map_bit(unsigned index)
{
    return BIT(index / 8, index % 8);
}

/* Of the map, which has the focus. */
static inline bool is_mapped(const struct checker *checker, unsigned index)
{
    return index / 8 < checker->focus.size && checker->focus.bytes[index / 8] >> index % 8 & 1;
}

static void check_mapped_vic(struct checker *checker, unsigned vic, unsigned index)
{
    const struct timing *timing = edc_vic_timing(vic);
    struct sighting mode;
    if (!timing)
        return;
    edc_sight_timing(&mode, timing, edc_at(&checker->focus, map_bit(index)));
    edc_check_420_rate(checker, &mode);
    if (in_set(checker->vics_420, vic)) {
        checker->vics_420[vic / 32] ^= UINT32_C(1) << vic % 32; /* said once is enough */
        edc_flag_sighting(edc_with_values(checker->out, vic, 0), EDC_RULE_VIC_420_MAP_CONFLICT,
                          &mode);
    }
}

static void check_420_map(struct checker *checker)
{
    edc_focus_on(checker, &checker->map_420);
    unsigned used = checker->focus.size * 8U;
    while (used > 0 && !is_mapped(checker, used - 1))
        used--;
    if (used == 0)
        flag_field(checker, EDC_RULE_VIC_420_MAP_EMPTY, WHOLE_FOCUS);
    else if (used > checker->svd_count)
        flag_values(checker, EDC_RULE_VIC_420_MAP_TOO_LONG, map_bit(used - 1), used,
                    checker->svd_count);
    struct walk walk;
    edc_start_walk(&walk, checker->edid);
    for (unsigned index = 0; index < used && edc_walk_to_kind(&walk, EDC_PART_CTA_VIDEO);)
        for (unsigned at = CTA_HEADER_SIZE; at < walk.part.size; at++, index++)
            if (is_mapped(checker, index))
                check_mapped_vic(checker, edc_svd_vic(walk.part.bytes[at]), index);
}

static void flag_420_only_conflicts(struct checker *checker)
{
    struct walk walk;
    struct edc_mode mode;
    for (edc_start_walk(&walk, checker->edid); edc_walk_to_mode(&walk, &mode);)
        if (walk.part.kind == EDC_PART_CTA_YCBCR420_VIDEO && in_set(checker->vics, mode.code) &&
            in_set(checker->vics_420, mode.code))
            edc_flag_mode(edc_with_values(checker->out, mode.code, 0),
                          EDC_RULE_VIC_420_ONLY_CONFLICT, &mode);
}

static uint32_t fastest_vic_khz(const uint32_t *vics)
{
    uint32_t fastest = 0;
    for (unsigned vic = 1; vic <= LAST_VIC; vic++)
        if (in_set(vics, vic))
            fastest = max_u32(fastest, edc_timing_khz(edc_vic_timing(vic)));
    return fastest;
}

static void check_vic_of_timing(struct reporter *out, const uint32_t *listed,
                                const struct edc_mode *mode)
{
    struct lookalikes like;
    edc_find_lookalikes(mode, &like);
    const uint8_t *vics = like.identical_vics;
    if (!vics[0] || in_set(listed, vics[0]) || in_set(listed, vics[1]))
        return;
    edc_flag_mode(edc_with_values(out, 0, vics[0]), EDC_RULE_VIC_NOT_LISTED, mode);
    if (mode->pixel_clock_khz <= HDMI_1_MAX_MHZ * 1000)
        return;
    uint32_t fastest_khz = fastest_vic_khz(listed);
    if (fastest_khz && fastest_khz < mode->pixel_clock_khz)
        edc_flag_mode(edc_with_values(out, fastest_khz, mode->pixel_clock_khz),
                      EDC_RULE_VIC_SLOWER_THAN_DTD, mode);
}

/* Mostly all timings are sound DTDs whose offsets were kept, which spares a second walk. */
static bool remembers_all_timings(const struct checker *checker)
{
    return checker->timing_count == checker->dtd_count && !checker->repeat_end &&
           !checker->section_count && !has_part(checker, EDC_PART_CTA_TYPE7) &&
           !has_part(checker, EDC_PART_VTB);
}

static void check_vic_of_dtd(struct checker *checker, uint32_t offset)
{
    const struct edc_part dtd = {.bytes = checker->edid->bytes + offset,
                                 .offset = (uint16_t)offset,
                                 .size = DTD_SIZE,
                                 .kind = EDC_PART_DTD};
    struct edc_mode mode;
    edc_read_dtd(checker->edid, &dtd, &mode);
    check_vic_of_timing(checker->out, checker->vics, &mode);
}

static void flag_unlisted_vics(struct checker *checker)
{
    struct walk walk;
    struct edc_mode mode;
    if (remembers_all_timings(checker)) {
        for (unsigned i = 0; i < checker->timing_count; i++)
            check_vic_of_dtd(checker, checker->timings[i].offset);
        return;
    }
    for (edc_start_walk(&walk, checker->edid); edc_walk_to_spelled_mode(&walk, &mode);)
        check_vic_of_timing(checker->out, checker->vics, &mode);
}

static inline bool fits_dtd(const struct sighting *mode)
{
    return (mode->width | mode->height) < DTD_SIZE_LIMIT;
}

static void check_first_vic(struct checker *checker)
{
    unsigned vic = checker->first_vic;
    bool has_preferences = has_part(checker, EDC_PART_CTA_PREFERENCE);
    if (vic == checker->first_dtd_vics[0] || vic == checker->first_dtd_vics[1]) {
        if (!checker->native_dtd_count && !has_preferences)
            edc_flag(checker->out, EDC_RULE_NATIVE_COUNT_ZERO,
                     edc_at(&checker->cta, CTA_FLAGS_NATIVE_DTD_COUNT));
        return;
    }
    struct sighting mode;
    edc_sight_timing(&mode, edc_vic_timing(vic), checker->first_svd);
    if (fits_dtd(&mode)) {
        edc_with_related(checker->out, BYTES(BASE_DESCRIPTORS_START, DTD_SIZE));
        edc_flag_sighting(edc_with_values(checker->out, vic, 0), EDC_RULE_VIC_FIRST_DIFFERS, &mode);
    } else if (!has_preferences) {
        edc_flag_sighting(checker->out, EDC_RULE_CTA_PREFERENCE_BLOCK_MISSING, &mode);
    }
}

void edc_close_vics(struct checker *checker)
{
    uint32_t both = 0;
    uint32_t unlisted = 0;
    if (checker->map_420.size)
        check_420_map(checker);
    for (unsigned i = 0; i < COUNT_OF(checker->vics); i++) {
        both |= checker->vics[i] & checker->vics_420[i];
        unlisted |= checker->dtd_vics[i] & ~checker->vics[i];
    }
    if (both)
        flag_420_only_conflicts(checker);
    if (unlisted && has_part(checker, EDC_PART_CTA))
        flag_unlisted_vics(checker);
    if (checker->svds_referred_to > checker->svd_count)
        edc_flag_value(checker->out, EDC_RULE_HDMI_3D_INDEX_TOO_HIGH, checker->svd_reference,
                       checker->svds_referred_to, checker->svd_count);
    if (checker->first_svd && checker->has_first_dtd && has_part(checker, EDC_PART_CTA))
        check_first_vic(checker);

    const struct sighting *preferred = &checker->natives[false].preferred;
    if (has_part(checker, EDC_PART_CTA_PREFERENCE) &&
        !has_part(checker, EDC_PART_CTA_NATIVE_RESOLUTION) && !fits_dtd(preferred))
        edc_flag_sighting(checker->out, EDC_RULE_NATIVE_BLOCK_MISSING, preferred);
}
