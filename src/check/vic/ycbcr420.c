/* Holds the two YCbCr 4:2:0 blocks to the whole list of VICs, and to each other. */
#include "check/vic/rules.h"
#include "check/walk.h"

enum {
    SLOWEST_420_KHZ = 590000
};

void edc_check_420_rate(struct reporter *out, struct vic_notes *vics, const struct timing *timing,
                        place_t place)
{
    if (timing->pixel_clock_khz >= SLOWEST_420_KHZ || !edc_first_time(&vics->said_slow_420))
        return;
    const struct sighting mode = edc_sight_timing(timing, place);
    edc_flag_sighting(edc_with_values(out, mode.pixel_clock_khz, SLOWEST_420_KHZ),
                      EDC_RULE_VIC_420_TOO_SLOW, &mode);
}

void edc_note_420_map(struct vic_notes *vics, const struct edc_part *map)
{
    vics->map_420 = edc_cta_payload(map);
}

static place_t bit_of_map(unsigned index)
{
    return BIT(index / 8, index % 8);
}

/* How many entries there are up to the last that is marked. */
static unsigned used_length_of_map(const struct edc_part *map)
{
    unsigned used = map->size * 8U;
    while (used > 0 && !edc_read(map, bit_of_map(used - 1)))
        used--;
    return used;
}

static void check_mapped_vic(struct reporter *out, struct vic_notes *vics,
                             const struct timing *timing, place_t place)
{
    unsigned vic = timing->code;
    const struct sighting mode = edc_sight_timing(timing, place);
    edc_check_420_rate(out, vics, timing, place);
    if (edc_in_set(&vics->only_420, vic)) {
        edc_remove_from_set(&vics->only_420, vic); /* said once is enough */
        edc_flag_sighting(edc_with_values(out, vic, 0), EDC_RULE_VIC_420_MAP_CONFLICT, &mode);
    }
}

static void check_420_map(struct reporter *out, const struct edc_edid *edid, struct vic_notes *vics)
{
    const struct edc_part *map = &vics->map_420;
    unsigned used = used_length_of_map(map);
    if (used == 0) {
        edc_flag(out, EDC_RULE_VIC_420_MAP_EMPTY, edc_whole(map));
        return;
    }
    bool misses_fast_vic = false;
    struct walk walk;
    edc_start_walk(&walk, edid);
    for (unsigned index = 0; index < used && edc_walk_to_kind(&walk, EDC_PART_CTA_VIDEO);) {
        for (unsigned at = CTA_HEADER_SIZE; at < walk.part.size; at++, index++) {
            const struct timing *timing = edc_svd_timing(walk.part.bytes[at]);
            if (timing && edc_read(map, bit_of_map(index)))
                check_mapped_vic(out, vics, timing, edc_at(map, bit_of_map(index)));
            else if (timing && timing->pixel_clock_khz >= SLOWEST_420_KHZ)
                misses_fast_vic = true;
        }
    }
    if (used > vics->svd_count)
        edc_flag_value(
            out, misses_fast_vic ? EDC_RULE_VIC_420_MAP_TOO_LONG : EDC_RULE_VIC_420_MAP_STRAY_BITS,
            edc_at(map, bit_of_map(used - 1)), used, vics->svd_count);
}

static void check_420_only_vics(struct reporter *out, const struct edc_edid *edid,
                                const struct vic_notes *vics)
{
    if (!edc_sets_meet(&vics->listed, &vics->only_420))
        return;
    struct walk walk;
    struct edc_mode mode;
    for (edc_start_walk(&walk, edid); edc_walk_to_kind(&walk, EDC_PART_CTA_YCBCR420_VIDEO);)
        while (edc_walk_within_part(&walk, ANY_MODE, &mode))
            if (edc_in_set(&vics->listed, mode.code) && edc_in_set(&vics->only_420, mode.code))
                edc_flag_mode(edc_with_values(out, mode.code, 0), EDC_RULE_VIC_420_ONLY_CONFLICT,
                              &mode);
}

void edc_check_420_blocks(struct reporter *out, const struct edc_edid *edid, struct vic_notes *vics)
{
    if (vics->map_420.size)
        check_420_map(out, edid, vics);
    check_420_only_vics(out, edid, vics);
}
