#include "structure/misread.h"

#include "core/bytes.h"

/* None, or the 8 pixels and 8 lines of the DMT's 640x480. */
static bool has_usual_borders(const struct edc_part *dtd)
{
    uint32_t border = VALUE(dtd, DTD_H_BORDER);
    return border == VALUE(dtd, DTD_V_BORDER) && (border == 0 || border == 8);
}

static bool is_sound_dtd_at(const struct edc_edid *edid, const struct edc_part *cta, unsigned start)
{
    struct edc_part dtd = edc_slice(cta, start, DTD_SIZE);
    struct edc_mode mode;
    return start + DTD_SIZE <= CTA_LAST_DTD_OFFSET && edc_read_dtd(edid, &dtd, &mode) &&
           mode.h_back > 0 && mode.v_back > 0 && mode.h_sync > 0 && mode.v_sync > 0 &&
           mode.refresh_millihz >= 23000 && mode.refresh_millihz <= 500000 && mode.width >= 320 &&
           mode.height >= 200 && has_usual_borders(&dtd);
}

static bool is_padding_from(const struct edc_part *cta, unsigned start)
{
    return start <= CTA_LAST_DTD_OFFSET &&
           edc_all_are(cta->bytes + start, CTA_LAST_DTD_OFFSET - start, 0);
}

/* The remains of an erased DTD must not pass for one. */
static bool is_usual_data_block(const struct edc_part *block)
{
    unsigned kind = edc_cta_kind(block);
    return kind == EDC_PART_CTA_SPEAKERS
               ? block->size == SPEAKERS_SIZE
               : kind != EDC_PART_CTA_UNKNOWN && kind != EDC_PART_CTA_TRANSFER;
}

unsigned edc_cta_clean_end(const struct edc_edid *edid, const struct edc_part *cta, unsigned start)
{
    while (!is_padding_from(cta, start) && !is_sound_dtd_at(edid, cta, start)) {
        if (start >= CTA_LAST_DTD_OFFSET)
            return 0;
        struct edc_part block = edc_cta_block_at(cta, start);
        if (!is_usual_data_block(&block))
            return 0;
        start += block.size;
    }
    return start;
}

/* An offset that stops just short of a data block makes none overrun. */
static bool has_data_blocks_at(const struct edc_edid *edid, const struct edc_part *cta,
                               unsigned offset)
{
    const struct edc_part rest = edc_slice(cta, offset, DTD_SIZE);
    if (VALUE(&rest, CTA_VENDOR_OUI) == OUI_HDMI && VALUE(&rest, CTA_HEADER_TAG) == CTA_TAG_VENDOR)
        return true;
    bool looks_like_dtd =
        VALUE(&rest, DTD_V_ACTIVE) >= 200 && VALUE(&rest, DTD_V_SYNC) && has_usual_borders(&rest);
    return !looks_like_dtd && edc_cta_clean_end(edid, cta, offset) > offset;
}

/* Either the offset or the length of the data block at `start` is wrong. */
static struct cta_division judge_overrun(const struct edc_edid *edid, const struct edc_part *cta,
                                         unsigned start)
{
    unsigned offset = VALUE(cta, CTA_DTD_OFFSET);
    unsigned end = edc_cta_clean_end(edid, cta, CTA_SIZE);
    if (end != 0 && end <= start) /* timings were read as data blocks */
        return (struct cta_division){CTA_OFFSET_WRONG, end, EDC_BLOCK_SIZE};
    const struct edc_part block = edc_cta_block_at(cta, start);
    if (is_sound_dtd_at(edid, cta, offset) ||
        (edc_cta_kind(&block) < EDC_PART_CTA_VENDOR && is_padding_from(cta, offset)))
        return (struct cta_division){CTA_BLOCK_OVERRUNS, start, offset};
    bool is_block_whole = edc_cta_clean_end(edid, cta, start + block.size) != 0;
    return (struct cta_division){CTA_OFFSET_WRONG, is_block_whole ? offset : start, EDC_BLOCK_SIZE};
}

struct cta_division edc_divide_cta(const struct edc_edid *edid, const struct edc_part *cta)
{
    const struct cta_division sound = {.fault = CTA_SOUND};
    unsigned offset = VALUE(cta, CTA_DTD_OFFSET);
    if ((offset > 0 && offset < CTA_SIZE) || offset > CTA_LAST_DTD_OFFSET)
        return (struct cta_division){.fault = CTA_OFFSET_INVALID};
    if (VALUE(cta, CTA_REVISION) < 3)
        return sound;
    if (has_data_blocks_at(edid, cta, max_u32(offset, CTA_SIZE)))
        return (struct cta_division){CTA_OFFSET_WRONG, max_u32(offset, CTA_SIZE), EDC_BLOCK_SIZE};
    for (unsigned start = CTA_SIZE, size = 0; start < offset; start += size) {
        size = edc_cta_stated_size(cta->bytes[start]);
        if (start + size > offset)
            return judge_overrun(edid, cta, start);
    }
    return sound;
}

unsigned edc_cta_blocks_end(const struct edc_edid *edid, const struct edc_part *cta)
{
    unsigned end = CTA_SIZE;
    while (end < CTA_LAST_DTD_OFFSET && cta->bytes[end] && !is_sound_dtd_at(edid, cta, end))
        end += edc_cta_stated_size(cta->bytes[end]);
    return min_u32(end, CTA_LAST_DTD_OFFSET);
}

bool edc_is_junk_timing(const struct edc_mode *mode)
{
    uint32_t short_side = min_u32(mode->width, mode->height);
    uint32_t long_side = max_u32(mode->width, mode->height);
    unsigned absurd = 0;
    absurd += mode->refresh_millihz < 15000 || mode->refresh_millihz > 1100000;
    absurd += short_side < 64 || long_side > 8 * short_side;
    absurd += mode->h_back > 2 * (int64_t)mode->width;
    absurd += mode->v_back > (int64_t)mode->height;
    if (absurd == 0)
        return false;
    /* Real timings have these faults too, so they only confirm. */
    bool is_faulty = mode->h_sync == 0 || mode->v_sync == 0 || mode->h_back < 0 ||
                     mode->v_back < 0 || mode->h_border || mode->v_border;
    return absurd > 1 || is_faulty;
}
