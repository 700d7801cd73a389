#include "edit/modes/link.h"

#include <edid-check/link.h>

#include "edit/parts/cta_blocks.h"
#include "edit/parts/indexes.h"
#include "timing/timing.h"

bool edc_find_forum(const struct edit *edit, struct edc_part *forum)
{
    return edc_nth_part(edit, EDC_PART_HDMI_FORUM, 0, forum) ||
           edc_nth_part(edit, EDC_PART_HDMI_FORUM_SCDB, 0, forum);
}

/* One that a video block lists as a VIC too. */
static bool has_paired_hdmi_vic(const struct edit *edit, const struct edc_part *hdmi)
{
    struct edc_mode mode;
    enum slot found = SLOT_EMPTY;
    for (unsigned slot = 0; found != SLOT_END; slot++) {
        found = edc_hdmi_mode(hdmi, slot, &mode);
        if (found == SLOT_MODE && edc_lists_vic(&edit->edid, edc_hdmi_vic_to_vic(mode.code)))
            return true;
    }
    return false;
}

static struct edc_part need_forum(struct edit *edit)
{
    struct edc_part part;
    if (edc_find_forum(edit, &part)) {
        edc_grow_block(edit, &part, PLACE_END(FORUM_MAX_FRL));
        return part;
    }
    uint8_t block[PLACE_END(FORUM_MAX_FRL)] = {0};
    edc_start_cta_block(block, EDC_PART_HDMI_FORUM, OUI_HDMI_FORUM, sizeof(block));
    STORE(block, FORUM_VERSION, 1);
    edc_nth_part(edit, EDC_PART_HDMI, 0, &part);
    STORE(block, FORUM_UHD_VIC, has_paired_hdmi_vic(edit, &part));
    return edc_add_block_after(edit, &part, block, sizeof(block));
}

uint32_t edc_stated_tmds_mhz(const struct edit *edit)
{
    struct edc_part hdmi;
    struct edc_part forum;
    edc_nth_part(edit, EDC_PART_HDMI, 0, &hdmi);
    edc_find_forum(edit, &forum);
    return max_u32(VALUE(&hdmi, HDMI_MAX_TMDS_CLOCK), VALUE(&forum, FORUM_MAX_TMDS_RATE));
}

static void raise_tmds(struct edit *edit, uint32_t mhz)
{
    struct edc_part part;
    uint32_t before = edc_stated_tmds_mhz(edit);
    if (edc_nth_part(edit, EDC_PART_HDMI, 0, &part) &&
        edc_grow_block(edit, &part, PLACE_END(HDMI_MAX_TMDS_CLOCK)))
        SET(edit, &part, HDMI_MAX_TMDS_CLOCK,
            max_u32(VALUE(&part, HDMI_MAX_TMDS_CLOCK), min_u32(mhz, FASTEST_HDMI_1_MHZ)));
    if (mhz > FASTEST_HDMI_1_MHZ || part.size == 0) {
        part = need_forum(edit);
        SET(edit, &part, FORUM_MAX_TMDS_RATE, max_u32(mhz, before));
        SET(edit, &part, FORUM_SCDC, true); /* through which such rates are scrambled */
    }
    edc_notify_value(edit, EDC_NOTICE_MAX_TMDS_KHZ, part.kind, 1000 * before,
                     1000 * max_u32(mhz, before));
}

/* The code of the slowest FRL that surely carries the mode, or of the fastest there is. */
static uint32_t frl_code_for(const struct edc_mode *mode)
{
    const uint32_t fastest = FORUM_MAX_FRL_NAMES - 1;
    const uint8_t depth_8 = 1 << 1;
    const struct edc_link link = {.kind = EDC_LINK_HDMI,
                                  .frl_gbps = edc_frl_gbps(fastest),
                                  .depths = {depth_8, 0, 0, depth_8},
                                  .min_ycbcr420_khz = EDC_UNSET};
    struct edc_link_need need;
    bool is_420 = mode->ycbcr420 == EDC_YCBCR420_ONLY;
    if (!edc_get_link_need(&link, mode, is_420 ? EDC_COLOR_YCBCR420 : EDC_COLOR_RGB, 8, &need) ||
        need.rate.sure_mbps == 0)
        return fastest;
    uint32_t code = 1;
    while (code < fastest && 1000U * edc_frl_gbps(code) < need.rate.sure_mbps)
        code++;
    return code;
}

static bool raise_frl(struct edit *edit, const struct edc_mode *mode)
{
    struct edc_part forum;
    edc_find_forum(edit, &forum);
    uint32_t before = VALUE(&forum, FORUM_MAX_FRL);
    uint32_t code = frl_code_for(mode);
    if (code <= before || (before && VALUE(&forum, FORUM_DSC)))
        return false;
    raise_tmds(edit, FASTEST_TMDS_MHZ); /* which every FRL of that speed must fall back to */
    forum = need_forum(edit);
    SET(edit, &forum, FORUM_MAX_FRL, code);
    edc_notify_value(edit, EDC_NOTICE_MAX_FRL_GBPS, forum.kind, edc_frl_gbps(before),
                     edc_frl_gbps(code));
    return true;
}

bool edc_raise_link(struct edit *edit, const struct edc_mode *mode)
{
    const uint32_t step_khz = 1000 * HDMI_MAX_TMDS_CLOCK_STEP;
    uint32_t khz = edc_character_khz(mode);
    uint32_t stated_mhz = edc_stated_tmds_mhz(edit);
    /* A rate that is not stated holds no mode back. */
    if (stated_mhz == 0 || khz <= 1000 * stated_mhz)
        return false;
    if (khz > 1000 * FASTEST_TMDS_MHZ)
        return raise_frl(edit, mode);
    raise_tmds(edit, (khz + step_khz - 1) / step_khz * HDMI_MAX_TMDS_CLOCK_STEP);
    return true;
}
