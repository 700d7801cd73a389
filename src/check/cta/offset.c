/* Rules for the CTA extension's offset, which says where data blocks end and DTDs start. */
#include "check/cta/rules.h"
#include "check/mode/rules.h"
#include "core/bytes.h"

static bool is_sound_dtd(const struct edc_edid *edid, const struct edc_part *cta, unsigned start)
{
    struct edc_part dtd = edc_slice(cta, start, DTD_SIZE);
    struct edc_mode mode;
    return start + DTD_SIZE <= CTA_LAST_DTD_OFFSET && edc_read_dtd(edid, &dtd, &mode) &&
           mode.h_back > 0 && mode.v_back > 0 && mode.h_sync > 0 && mode.v_sync > 0 &&
           mode.refresh_millihz >= 23000 && mode.refresh_millihz <= 500000 && mode.width >= 320 &&
           mode.height >= 200 && !mode.h_border && !mode.v_border;
}

static bool is_padding(const struct edc_part *cta, unsigned start)
{
    return start <= CTA_LAST_DTD_OFFSET &&
           edc_all_are(cta->bytes + start, CTA_LAST_DTD_OFFSET - start, 0);
}

/* The remains of an erased DTD must not pass for one. */
static bool is_usual_block(const struct edc_part *block)
{
    unsigned kind = edc_cta_kind(block);
    return kind == EDC_PART_CTA_SPEAKERS
               ? block->size == SPEAKERS_SIZE
               : kind != EDC_PART_CTA_UNKNOWN && kind != EDC_PART_CTA_TRANSFER;
}

/* Where usual data blocks from `start` on end in a sound DTD or in padding; else 0. */
static unsigned clean_end(const struct edc_edid *edid, const struct edc_part *cta, unsigned start)
{
    while (!is_padding(cta, start) && !is_sound_dtd(edid, cta, start)) {
        if (start >= CTA_LAST_DTD_OFFSET)
            return 0;
        struct edc_part block = edc_cta_block_at(cta, start);
        if (!is_usual_block(&block))
            return 0;
        start += block.size;
    }
    return start;
}

/* Follows the data blocks up to a DTD or padding, and notes the worst loss past the offset. */
static void flag_wrong_offset(struct reporter *out, const struct edc_edid *edid,
                              const struct edc_part *cta)
{
    enum {
        LOSES_TIMINGS,
        LOSES_BLOCK,
        LOSES_HDMI
    };
    unsigned loss = LOSES_TIMINGS;
    unsigned end = CTA_SIZE;
    while (end < CTA_LAST_DTD_OFFSET && cta->bytes[end] && !is_sound_dtd(edid, cta, end)) {
        struct edc_part block = edc_cta_block_at(cta, end);
        end += block.size;
        unsigned lost = edc_cta_kind(&block) == EDC_PART_HDMI ? LOSES_HDMI : LOSES_BLOCK;
        if (end > VALUE(cta, CTA_DTD_OFFSET) && lost > loss) {
            loss = lost;
            edc_with_related(out, edc_whole(&block));
        }
    }
    edc_flag_raw(edc_with_detail(out, loss), EDC_RULE_CTA_OFFSET_WRONG, cta, CTA_DTD_OFFSET,
                 min_u32(end, CTA_LAST_DTD_OFFSET));
}

/* Of a data block that runs past the offset: whether that is right, and the block's length not. */
static bool is_length_at_fault(const struct edc_edid *edid, const struct edc_part *cta,
                               const struct edc_part *block)
{
    unsigned offset = VALUE(cta, CTA_DTD_OFFSET);
    unsigned end = clean_end(edid, cta, CTA_SIZE);
    if (end != 0 && cta->offset + end <= block->offset)
        return false; /* the offset is too high, and the block is a part of a DTD */
    return is_sound_dtd(edid, cta, offset) ||
           (block->kind < EDC_PART_CTA_VENDOR && is_padding(cta, offset));
}

bool edc_check_cta_overrun(struct reporter *out, const struct edc_edid *edid,
                           const struct edc_part *block)
{
    if (block->parent != EDC_PART_CTA) {
        edc_flag_part(out, EDC_RULE_DISPLAYID_CTA_BLOCK_OVERRUNS, block);
        return true;
    }
    const struct edc_part cta = edc_cta_around(edid, block->offset);
    if (!is_length_at_fault(edid, &cta, block)) {
        flag_wrong_offset(out, edid, &cta);
        return false;
    }
    edc_with_related(out, edc_at(&cta, CTA_DTD_OFFSET));
    edc_with_values(out, CTA_HEADER_SIZE + VALUE(block, CTA_HEADER_LENGTH),
                    cta.offset + VALUE(&cta, CTA_DTD_OFFSET) - block->offset);
    edc_flag_part(out, EDC_RULE_CTA_BLOCK_OVERRUNS, block);
    return true;
}

/* An offset that stops just short of a data block makes none overrun. */
static bool hides_data_blocks(const struct edc_edid *edid, const struct edc_part *cta,
                              unsigned offset)
{
    const struct edc_part rest = edc_slice(cta, offset, DTD_SIZE);
    if (VALUE(&rest, CTA_VENDOR_OUI) == OUI_HDMI && VALUE(&rest, CTA_HEADER_TAG) == CTA_TAG_VENDOR)
        return true;
    bool looks_like_dtd = VALUE(&rest, DTD_V_ACTIVE) >= 200 && VALUE(&rest, DTD_V_SYNC) &&
                          !VALUE(&rest, DTD_H_BORDER) && !VALUE(&rest, DTD_V_BORDER);
    return !looks_like_dtd && clean_end(edid, cta, offset) > offset;
}

bool edc_check_cta_offset(struct reporter *out, const struct edc_edid *edid,
                          const struct edc_part *cta)
{
    uint32_t offset = VALUE(cta, CTA_DTD_OFFSET);
    if ((offset > 0 && offset < CTA_SIZE) || offset > CTA_LAST_DTD_OFFSET) {
        edc_flag_raw(out, EDC_RULE_CTA_OFFSET_INVALID, cta, CTA_DTD_OFFSET, 0);
        return false;
    }
    if (VALUE(cta, CTA_REVISION) < 3) {
        if (offset > CTA_SIZE)
            edc_flag_raw(out, EDC_RULE_CTA_BLOCKS_IGNORED, cta, CTA_REVISION, 3);
    } else if (hides_data_blocks(edid, cta, max_u32(offset, CTA_SIZE))) {
        flag_wrong_offset(out, edid, cta);
        return false;
    }
    return true;
}

/* Of the rubbish after a wrong offset, only what a source makes of each timing matters. */
void edc_check_misread_dtd(struct reporter *out, const struct edc_edid *edid,
                           const struct edc_part *dtd)
{
    struct edc_mode mode;
    if (edc_read_dtd(edid, dtd, &mode))
        edc_flag_mode(out, EDC_RULE_CTA_TIMING_MISREAD, &mode);
    else
        edc_flag_no_picture(out, &mode);
}
