/* Mendings of offsets and lengths, where the bytes around them leave one value. */
#include "edit/mend/mendings.h"
#include "edit/parts/splice.h"
#include "structure/blocks.h"
#include "structure/misread.h"

void edc_mend_cta_offset(struct edit *edit, const struct edc_diagnostic *finding)
{
    const struct edc_part cta = edc_cta_around(&edit->edid, finding->span.offset);
    unsigned end = edc_cta_clean_end(&edit->edid, &cta, CTA_SIZE);
    if (end != 0)
        SET(edit, &cta, CTA_DTD_OFFSET, end);
}

/* Its bytes must divide as those of revision 3 do. */
void edc_mend_cta_revision(struct edit *edit, const struct edc_diagnostic *finding)
{
    const struct edc_part cta = edc_cta_around(&edit->edid, finding->span.offset);
    if (edc_cta_clean_end(&edit->edid, &cta, CTA_SIZE) ==
        max_u32(VALUE(&cta, CTA_DTD_OFFSET), CTA_SIZE))
        SET(edit, &cta, CTA_REVISION, finding->expected);
}

/*
 * A length that counts the block's own header. One that is further off is mostly no length at all,
 * but a byte of the block before.
 */
void edc_mend_cta_overrun(struct edit *edit, const struct edc_diagnostic *finding)
{
    const struct edc_part block = edc_found_part(edit, finding);
    if (finding->actual == finding->expected + CTA_HEADER_SIZE &&
        finding->expected > CTA_HEADER_SIZE && block.kind != EDC_PART_CTA_UNKNOWN)
        SET(edit, &block, CTA_HEADER_LENGTH, finding->expected - CTA_HEADER_SIZE);
}

/* Only into padding: anywhere else, either block may own the bytes. */
void edc_mend_nested_overrun(struct edit *edit, const struct edc_diagnostic *finding)
{
    const struct edc_part block = edc_found_part(edit, finding);
    unsigned end = block.offset + edc_cta_stated_size(block.bytes[0]);
    struct edc_part wrapper;
    struct edc_part_iter iter = edc_parts(&edit->edid);
    while (!block.misread && edc_next_of_kind(&iter, EDC_PART_DID_CTA, &wrapper))
        if ((unsigned)(block.offset - wrapper.offset) < wrapper.size)
            SET(edit, &wrapper, DID_HEADER_LENGTH, end - wrapper.offset - DID_HEADER_SIZE);
}

/* Withdraws the announcement of the sections that have no byte in the block. */
void edc_mend_hdmi_sections(struct edit *edit, const struct edc_diagnostic *finding)
{
    const struct edc_part hdmi = edc_found_part(edit, finding);
    const struct hdmi_sections sections = edc_hdmi_sections(&hdmi);
    const struct edc_part video = edc_hdmi_section(&hdmi, &sections, HDMI_VIDEO);
    unsigned cut = (unsigned)finding->details[0];
    /* What reads as latencies may then be the video details. */
    bool is_ambiguous = cut > HDMI_LATENCY && cut <= HDMI_VIDEO && hdmi.size > HDMI_SIZE &&
                        VALUE(&hdmi, HDMI_HAS_VIDEO);
    if (sections.start[cut] != hdmi.size || is_ambiguous)
        return;
    if (cut <= HDMI_LATENCY)
        SET(edit, &hdmi, HDMI_HAS_LATENCY, false);
    if (cut <= HDMI_INTERLACED_LATENCY)
        SET(edit, &hdmi, HDMI_HAS_INTERLACED_LATENCY, false);
    if (cut <= HDMI_VIDEO)
        SET(edit, &hdmi, HDMI_HAS_VIDEO, false);
    if (cut <= HDMI_VICS)
        SET(edit, &video, HDMI_VIDEO_VIC_COUNT, 0);
    SET(edit, &video, HDMI_VIDEO_LENGTH_3D, 0);
    SET(edit, &video, HDMI_VIDEO_MULTI_3D, 0);
}

/* The last byte of these blocks only counts or offers more, so 0 says what its absence does. */
void edc_mend_short_block(struct edit *edit, const struct edc_diagnostic *finding)
{
    struct edc_part block = edc_found_part(edit, finding);
    if ((block.kind == EDC_PART_DID_FEATURES && block.size == FEATURES_SIZE - 1) ||
        (edc_is_forum(&block) && block.size == PLACE_OFFSET(FORUM_MAX_FRL)))
        edc_resize_block(edit, &block, block.size, 1);
}
