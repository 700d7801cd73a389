#include "check/linux/kernel.h"

#include "check/lost_modes.h"
#include "check/walk.h"

bool edc_linux_reads_modes_of(const struct edc_edid *edid, const struct edc_part *part)
{
    switch (part->kind) {
    case EDC_PART_DTD: /* of the two stereo bits it tests only the lower */
        return !(VALUE(part, DTD_FLAGS_STEREO) & 1) && VALUE(part, DTD_H_SYNC) &&
               VALUE(part, DTD_V_SYNC);
    case EDC_PART_BASE:
    case EDC_PART_STANDARD_TIMINGS:
    case EDC_PART_CVT_CODES:
    case EDC_PART_ESTABLISHED_III:
    case EDC_PART_CTA_YCBCR420_VIDEO:
    case EDC_PART_HDMI:
        return true;
    case EDC_PART_CTA_VIDEO:
        return edc_linux_reads_cta_blocks(edid);
    case EDC_PART_DID_TYPE1:
    case EDC_PART_DID_TYPE7:
        return (part->size - DID_HEADER_SIZE) % DETAILED_SIZE == 0;
    default:
        return false;
    }
}

static unsigned picture_hash(const struct edc_mode *mode, uint32_t refresh_millihz)
{
    return edc_hash_for_set((mode->width << 16) + (mode->height << 8) + refresh_millihz / 1000);
}

void edc_gather_linux_modes(const struct edc_edid *edid, struct number_set *hashes)
{
    struct walk walk;
    struct edc_mode mode;
    for (edc_start_walk(&walk, edid); edc_walk_to_part(&walk);)
        if (edc_linux_reads_modes_of(edid, &walk.part))
            while (edc_walk_within_part(&walk, ANY_MODE, &mode))
                edc_add_to_set(hashes,
                               picture_hash(&mode, mode.refresh_millihz + SAME_RATE_MILLIHZ));
}

/* A rate that counts as the same was gathered under one of two whole rates. */
bool edc_linux_may_have_mode(const struct number_set *hashes, const struct edc_mode *mode)
{
    return edc_in_set(hashes, picture_hash(mode, mode->refresh_millihz)) ||
           edc_in_set(hashes, picture_hash(mode, mode->refresh_millihz + 2 * SAME_RATE_MILLIHZ));
}

bool edc_linux_has_mode(const struct edc_edid *edid, const struct edc_mode *mode, unsigned from,
                        unsigned to)
{
    const struct mode_floor as_wide = {.width = mode->width};
    struct walk walk;
    struct edc_mode other;
    for (edc_start_walk(&walk, edid); edc_walk_to_part(&walk);) {
        bool is_left_out =
            walk.part.offset >= from && walk.part.offset < to &&
            (edc_is_displayid_block(walk.part.kind) || walk.part.parent == EDC_PART_DID_CTA);
        if (is_left_out || !edc_linux_reads_modes_of(edid, &walk.part))
            continue;
        while (edc_walk_within_part(&walk, as_wide, &other))
            if (edc_is_same_picture(mode, &other))
                return true;
    }
    return false;
}

static bool has_descriptor_text(const struct edc_edid *edid, const char *wanted, size_t length)
{
    struct walk walk;
    struct edc_text text;
    for (edc_start_walk(&walk, edid); edc_walk_to_part(&walk);)
        if ((walk.part.kind == EDC_PART_NAME || walk.part.kind == EDC_PART_TEXT) &&
            edc_get_text(&walk.part, &text) && text.length == length &&
            memcmp(text.bytes, wanted, length) == 0)
            return true;
    return false;
}

/* The one row of the table of quirks in drm_displayid.c. */
bool edc_linux_ignores_section_checksum(const struct edc_edid *edid)
{
    static const char name[] = "MNE007ZA1-5";
    const struct edc_part base = edc_base_part(edid);
    char vendor[4];
    edc_read_pnp_id(VALUE(&base, BASE_VENDOR), vendor);
    return memcmp(vendor, "CSO", 3) == 0 && VALUE(&base, BASE_PRODUCT) == 5142 &&
           has_descriptor_text(edid, name, sizeof(name) - 1);
}
