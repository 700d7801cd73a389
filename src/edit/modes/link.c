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
static uint32_t frl_code_for(const struct edc_mode *mode, unsigned bits)
{
    const uint32_t fastest = FORUM_MAX_FRL_NAMES - 1;
    const uint8_t depths = 1 << 1 | 1 << 2; /* 8 and 10 bits */
    const struct edc_link link = {.kind = EDC_LINK_HDMI,
                                  .frl_gbps = edc_frl_gbps(fastest),
                                  .depths = {depths, 0, 0, depths},
                                  .min_ycbcr420_khz = EDC_UNSET};
    struct edc_link_need need;
    bool is_420 = mode->ycbcr420 == EDC_YCBCR420_ONLY;
    if (!edc_get_link_need(&link, mode, is_420 ? EDC_COLOR_YCBCR420 : EDC_COLOR_RGB, bits, &need) ||
        need.rate.sure_mbps == 0)
        return fastest;
    uint32_t code = 1;
    while (code < fastest && 1000U * edc_frl_gbps(code) < need.rate.sure_mbps)
        code++;
    return code;
}

static bool raise_frl(struct edit *edit, const struct edc_mode *mode, unsigned bits)
{
    struct edc_part forum;
    edc_find_forum(edit, &forum);
    uint32_t before = VALUE(&forum, FORUM_MAX_FRL);
    uint32_t code = frl_code_for(mode, bits);
    if (code <= before || (before && VALUE(&forum, FORUM_DSC)))
        return false;
    raise_tmds(edit, FASTEST_TMDS_MHZ); /* which every FRL of that speed must fall back to */
    forum = need_forum(edit);
    SET(edit, &forum, FORUM_MAX_FRL, code);
    edc_notify_value(edit, EDC_NOTICE_MAX_FRL_GBPS, forum.kind, edc_frl_gbps(before),
                     edc_frl_gbps(code));
    return true;
}

/* A display's own link may not go faster than it says, so only a new one is raised for HDR. */
static unsigned bits_to_carry(const struct edit *edit)
{
    struct edc_part hdr;
    edc_nth_part(edit, EDC_PART_CTA_HDR_STATIC, 0, &hdr);
    return edc_has_only_defaults(edit) && (VALUE(&hdr, HDR_EOTFS) & EDC_EOTF_PQ) ? 10 : 8;
}

bool edc_raise_link(struct edit *edit, const struct edc_mode *mode)
{
    const uint32_t step_khz = 1000 * HDMI_MAX_TMDS_CLOCK_STEP;
    const uint32_t fastest_khz = 1000 * FASTEST_TMDS_MHZ;
    unsigned bits = bits_to_carry(edit);
    uint32_t plain_khz = edc_character_khz(mode);
    uint32_t khz = (min_u32(plain_khz, fastest_khz) * bits + 7) / 8;
    uint32_t stated_khz = 1000 * edc_stated_tmds_mhz(edit);
    struct edc_part forum;
    edc_find_forum(edit, &forum);
    /* A rate that is not stated holds no mode back. */
    if (stated_khz == 0 || max_u32(plain_khz, khz) <= stated_khz)
        return false;
    /* Depth alone does not make it an EDID of HDMI 2.1, which needs other hardware. */
    if (plain_khz > fastest_khz || (khz > fastest_khz && VALUE(&forum, FORUM_MAX_FRL)))
        return raise_frl(edit, mode, bits);
    raise_tmds(edit,
               (min_u32(khz, fastest_khz) + step_khz - 1) / step_khz * HDMI_MAX_TMDS_CLOCK_STEP);
    return true;
}

void edc_carry_all_modes(struct edit *edit)
{
    struct edc_mode fastest = {0};
    struct edc_mode mode;
    for (struct edc_mode_iter iter = edc_modes(&edit->edid); edc_next_mode(&iter, &mode);)
        if (edc_character_khz(&mode) > edc_character_khz(&fastest))
            fastest = mode;
    edc_raise_link(edit, &fastest);
}
