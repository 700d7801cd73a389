/* Blocks that the kernel or a compositor does not find. */
#include "check/linux/kernel.h"
#include "check/linux/rules.h"
#include "check/walk.h"

void edc_check_tile_is_read(struct reporter *out, const struct edc_edid *edid,
                            const struct edc_part *tile, const struct edc_part *first_section)
{
    uint32_t version = edc_read(first_section, BYTE(PLACE_OFFSET(SECTION_VERSION)));
    bool fits = edc_tag_version(tile) == 1 ? version < 0x20 : version == 0x20;
    if (!fits && !edid->is_displayid)
        edc_flag_raw(edc_with_detail(out, version), EDC_RULE_LINUX_TILE_IGNORED, tile,
                     DID_HEADER_TAG, 0);
}

/* Where readers expect it: as an HDR static metadata block in the first CTA extension. */
static void check_hdr_is_found(struct reporter *out, const struct edc_edid *edid, place_t offer)
{
    const struct edc_part first = edc_first_cta(edid);
    if (first.size && PLACE_OFFSET(offer) / EDC_BLOCK_SIZE == first.offset / EDC_BLOCK_SIZE)
        return;
    struct edc_part nested = {0};
    struct walk walk;
    for (edc_start_walk(&walk, edid); edc_walk_to_kind(&walk, EDC_PART_CTA_HDR_STATIC);) {
        if (walk.part.parent != EDC_PART_CTA) {
            nested = walk.part;
            continue;
        }
        if (edc_cta_around(edid, walk.part.offset).offset != first.offset)
            edc_flag(edc_with_detail(out, walk.part.offset / EDC_BLOCK_SIZE),
                     EDC_RULE_LINUX_HDR_IN_LATER_CTA, edc_whole(&walk.part));
        return;
    }
    if (nested.size)
        edc_flag(out, EDC_RULE_LINUX_HDR_NESTED, edc_whole(&nested));
    else
        edc_flag(out, EDC_RULE_LINUX_HDR_ONLY_IN_DISPLAYID, offer);
}

static void check_byte_126_counts_all(struct reporter *out, const struct edc_edid *edid)
{
    const struct edc_part base = edc_base_part(edid);
    uint32_t counted = VALUE(&base, BASE_EXTENSION_COUNT);
    uint32_t extensions = edid->size / EDC_BLOCK_SIZE - 1;
    if (extensions > counted)
        edc_flag_raw(edc_with_related(out, EDC_BLOCK_SIZE + CTA_SIZE + EEODB_EXTENSION_COUNT),
                     EDC_RULE_LINUX_BLOCKS_BEHIND_EEODB, &base, BASE_EXTENSION_COUNT, extensions);
}

void edc_check_blocks_are_read(struct reporter *out, const struct edc_edid *edid,
                               const struct edc_part *hdmi, place_t hdr)
{
    if (hdr) {
        edc_flag(out, EDC_RULE_LINUX_HDR_IN_EXTENSION, hdr);
        check_hdr_is_found(out, edid, hdr);
    }
    check_byte_126_counts_all(out, edid);
    place_t ignored = hdmi->size ? edc_whole(hdmi) : hdr;
    if (ignored && !edc_linux_reads_cta_blocks(edid))
        edc_flag(edc_with_related(out, ignored), EDC_RULE_LINUX_CTA_BLOCKS_IGNORED,
                 edc_is_digital(edid) ? BASE_REVISION : BASE_DIGITAL);
}
