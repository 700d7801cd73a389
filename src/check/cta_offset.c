/* Rules for the CTA extension's offset, which says where data blocks end and DTDs start. */
#include "check/topics.h"
#include "core/bytes.h"

/* In the extension that has the focus. */
static bool is_sound_dtd(const struct checker *checker, unsigned start)
{
    struct edc_part dtd = edc_slice(&checker->focus, start, DTD_SIZE);
    struct edc_mode mode;
    return start + DTD_SIZE <= CTA_LAST_DTD_OFFSET && edc_read_dtd(checker->edid, &dtd, &mode) &&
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
static unsigned clean_end(const struct checker *checker, unsigned start)
{
    const struct edc_part *cta = &checker->focus;
    while (!is_padding(cta, start) && !is_sound_dtd(checker, start)) {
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
static void flag_wrong_offset(struct checker *checker)
{
    enum {
        LOSES_TIMINGS,
        LOSES_BLOCK,
        LOSES_HDMI
    };
    const struct edc_part *cta = &checker->focus;
    unsigned loss = LOSES_TIMINGS;
    unsigned end = CTA_SIZE;
    while (end < CTA_LAST_DTD_OFFSET && cta->bytes[end] && !is_sound_dtd(checker, end)) {
        struct edc_part block = edc_cta_block_at(cta, end);
        end += block.size;
        unsigned lost = edc_cta_kind(&block) == EDC_PART_HDMI ? LOSES_HDMI : LOSES_BLOCK;
        if (end > READ(checker, CTA_DTD_OFFSET) && lost > loss) {
            loss = lost;
            edc_with_related(checker->out, edc_whole(&block));
        }
    }
    edc_with_detail(checker->out, loss);
    flag_raw(checker, EDC_RULE_CTA_OFFSET_WRONG, CTA_DTD_OFFSET, min_u32(end, CTA_LAST_DTD_OFFSET));
    checker->lost_track = true;
}

/* It leaves the focus on the data block. */
void edc_check_cta_overrun(struct checker *checker)
{
    if (checker->focus.parent != EDC_PART_CTA) {
        edc_flag_part(checker, EDC_RULE_DISPLAYID_CTA_BLOCK_OVERRUNS);
        return;
    }
    struct edc_part cta = checker->focus;
    unsigned start = cta.offset % EDC_BLOCK_SIZE;
    cta.bytes -= start;
    cta.offset = (uint16_t)(cta.offset - start);
    cta.size = EDC_BLOCK_SIZE;
    edc_focus_on(checker, &cta);
    unsigned offset = READ(checker, CTA_DTD_OFFSET);
    unsigned end = clean_end(checker, CTA_SIZE);
    bool is_too_far = end != 0 && end <= start;
    bool is_right =
        !is_too_far && (is_sound_dtd(checker, offset) ||
                        (checker->part.kind < EDC_PART_CTA_VENDOR && is_padding(&cta, offset)));
    if (is_right)
        edc_relate_field(checker, CTA_DTD_OFFSET);
    else
        flag_wrong_offset(checker);
    edc_refocus(checker);
    if (is_right) /* so it is the block's length that is not */
        edc_flag_part_values(checker, EDC_RULE_CTA_BLOCK_OVERRUNS,
                             CTA_HEADER_SIZE + READ(checker, CTA_HEADER_LENGTH), offset - start);
}

/* An offset that stops just short of a data block makes none overrun. */
static bool hides_data_blocks(const struct checker *checker, unsigned offset)
{
    const struct edc_part rest = edc_slice(&checker->focus, offset, DTD_SIZE);
    if (VALUE(&rest, CTA_VENDOR_OUI) == OUI_HDMI && VALUE(&rest, CTA_HEADER_TAG) == CTA_TAG_VENDOR)
        return true;
    bool looks_like_dtd = VALUE(&rest, DTD_V_ACTIVE) >= 200 && VALUE(&rest, DTD_V_SYNC) &&
                          !VALUE(&rest, DTD_H_BORDER) && !VALUE(&rest, DTD_V_BORDER);
    return !looks_like_dtd && clean_end(checker, offset) > offset;
}

void edc_check_cta_offset(struct checker *checker)
{
    uint32_t offset = READ(checker, CTA_DTD_OFFSET);
    if ((offset > 0 && offset < CTA_SIZE) || offset > CTA_LAST_DTD_OFFSET) {
        flag_raw(checker, EDC_RULE_CTA_OFFSET_INVALID, CTA_DTD_OFFSET, 0);
        checker->lost_track = true;
    } else if (READ(checker, CTA_REVISION) < 3) {
        if (offset > CTA_SIZE)
            flag_raw(checker, EDC_RULE_CTA_BLOCKS_IGNORED, CTA_REVISION, 3);
    } else if (hides_data_blocks(checker, max_u32(offset, CTA_SIZE))) {
        flag_wrong_offset(checker);
    }
}
