/* Modes that Linux does not offer. */
#include "check/linux/kernel.h"
#include "check/linux/rules.h"
#include "check/walk.h"

/* Far more than a display calls for. With no end to it, time would grow as the blocks' square. */
#define MOST_MODES_SOUGHT 256

void edc_check_stereo_dtd(struct reporter *out, const struct edc_edid *edid,
                          const struct edc_part *dtd, const struct edc_mode *mode)
{
    if (!(VALUE(dtd, DTD_FLAGS_STEREO) & 1)) /* the kernel tests only the lower bit */
        return;
    bool is_restated = edc_linux_has_mode(edid, mode, 0, 0);
    edc_flag_field(edc_with_mode(out, mode),
                   is_restated ? EDC_RULE_LINUX_STEREO_TIMING_RESTATED
                               : EDC_RULE_LINUX_STEREO_TIMING_DROPPED,
                   dtd, DTD_FLAGS_STEREO);
}

/* Those that Linux would get from DisplayID alone, from a section up to `end`. */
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
            !edc_linux_reads_modes_of(edid, &walk.part) ||
            edc_linux_has_mode(edid, &mode, section->offset, end))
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
             (section->overruns || !edc_linux_ignores_section_checksum(edid)) &&
             edc_first_time(&notes->said_sections_dropped))
        flag_dropped_modes(out, edid, section, EDC_MAX_SIZE);
}

/* Only a mode that Linux may have takes a search. Once those are used up, it counts as read. */
static bool is_unread_mode(const struct edc_edid *edid, struct linux_notes *notes,
                           const struct edc_mode *mode)
{
    if (edc_first_time(&notes->has_hashes))
        edc_gather_linux_modes(edid, &notes->hashes);
    if (!edc_linux_may_have_mode(&notes->hashes, mode))
        return true;
    if (notes->search_count == MOST_MODES_SOUGHT)
        return false;
    notes->search_count++;
    return !edc_linux_has_mode(edid, mode, 0, 0);
}

/* The best of a part's modes that Linux gets from no other. */
static bool find_unread_mode(const struct edc_edid *edid, struct linux_notes *notes,
                             const struct edc_part *part, struct edc_mode *best)
{
    struct edc_mode mode;
    *best = (struct edc_mode){0};
    for (uint16_t slot = 0; edc_next_part_mode(edid, part, &slot, &mode);)
        if (edc_is_better_mode(&mode, best) && is_unread_mode(edid, notes, &mode))
            *best = mode;
    return best->width != 0;
}

/* Type VII may have entries of more than 20 bytes, which the kernel does not know. */
static void flag_long_entries(struct reporter *out, const struct edc_edid *edid,
                              struct linux_notes *notes, const struct edc_part *block)
{
    struct edc_mode lost;
    edc_with_values(out, edc_timing_size(block), DETAILED_SIZE);
    if (find_unread_mode(edid, notes, block, &lost))
        edc_flag_part(edc_with_mode(out, &lost), EDC_RULE_LINUX_TIMING_LIST_DROPPED, block);
    else
        edc_flag_part(out, EDC_RULE_LINUX_TIMING_LIST_SKIPPED, block);
}

void edc_check_modes_are_read(struct reporter *out, const struct edc_edid *edid,
                              struct linux_notes *notes, const struct edc_part *part)
{
    if (edid->is_displayid || edc_linux_reads_modes_of(edid, part))
        return;
    struct edc_mode lost;
    if (part->kind == EDC_PART_DID_TYPE1 || part->kind == EDC_PART_DID_TYPE7) {
        if (edc_timing_size(part) != DETAILED_SIZE) /* else displayid.timing-list-length is said */
            flag_long_entries(out, edid, notes, part);
    } else if (find_unread_mode(edid, notes, part, &lost)) {
        bool is_formula = part->kind == EDC_PART_DID_TYPE9 || part->kind == EDC_PART_DID_TYPE10;
        edc_flag_mode(edc_with_details(out, part->kind, is_formula), EDC_RULE_LINUX_MODES_UNREAD,
                      &lost);
    }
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
