#include "check/linux/rules.h"
#include "check/walk.h"

void edc_check_stereo_dtd(struct reporter *out, const struct edc_part *dtd,
                          const struct edc_mode *mode)
{
    if (VALUE(dtd, DTD_FLAGS_STEREO) & 1) /* the kernel tests only the lower bit */
        edc_flag_field(edc_with_mode(out, mode), EDC_RULE_LINUX_STEREO_TIMING_DROPPED, dtd,
                       DTD_FLAGS_STEREO);
}

static bool is_stated_before(const struct edc_edid *edid, const struct edc_mode *mode, unsigned end)
{
    struct edc_mode other;
    struct walk walk;
    for (edc_start_walk(&walk, edid);
         edc_walk_to_spelled_mode(&walk, &other) && walk.part.offset < end;)
        if (other.width == mode->width && other.height == mode->height &&
            distance(other.refresh_millihz, mode->refresh_millihz) < 500)
            return true;
    return false;
}

/* Those that only DisplayID states, from a section up to `end`. */
static void flag_dropped_modes(struct reporter *out, const struct edc_edid *edid,
                               const struct edc_part *section, unsigned end)
{
    struct edc_mode best = {0};
    struct edc_mode mode;
    struct walk walk;
    unsigned count = 0;
    for (edc_start_walk(&walk, edid); edc_walk_to_spelled_mode(&walk, &mode);) {
        if (walk.part.offset < section->offset || walk.part.offset >= end ||
            !edc_is_displayid_block(walk.part.kind) ||
            is_stated_before(edid, &mode, section->offset))
            continue;
        count++;
        if (edc_is_better_mode(&mode, &best))
            best = mode;
    }
    if (count == 0)
        return;
    edc_with_related(out, edc_at(section, BYTE(section->size - 1U)));
    edc_flag_mode(edc_with_detail(out, count), EDC_RULE_LINUX_MODES_DROPPED, &best);
}

/* The kernel drops a damaged block alone, but stops at a damaged section. */
void edc_check_dropped_modes(struct reporter *out, const struct edc_edid *edid,
                             struct linux_notes *notes, const struct edc_part *section,
                             enum section_state state)
{
    if (state == SECTION_IN_DAMAGED_BLOCK)
        flag_dropped_modes(out, edid, section, section->offset + BEFORE_CHECKSUM);
    else if (state == SECTION_DAMAGED && !edid->is_displayid &&
             edc_first_time(&notes->said_sections_dropped))
        flag_dropped_modes(out, edid, section, EDC_MAX_SIZE);
}

static uint64_t weighted_pixel_rate(const struct sighting *mode, uint32_t weight)
{
    uint32_t frames = mode->refresh_millihz / 1000 >> mode->interlaced;
    return (uint64_t)frames * weight * mode->width * mode->height;
}

void edc_check_base_has_best_mode(struct reporter *out, const struct survey *modes)
{
    const struct sighting *best = &modes->fastest;
    if (PLACE_OFFSET(best->place) >= EDC_BLOCK_SIZE &&
        weighted_pixel_rate(best, 8) > weighted_pixel_rate(&modes->fastest_in_base, 9))
        edc_flag_sighting(out, EDC_RULE_LINUX_BEST_MODE_IN_EXTENSION, best);
}
