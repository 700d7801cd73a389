/*
 * The one walk over the parts. It hands each to the rules of the topics that it bears on, and then
 * runs the rules about the whole. The order of the calls is the order of the findings.
 */
#include "check/check.h"

#include "check/audio/rules.h"
#include "check/base/rules.h"
#include "check/color/rules.h"
#include "check/cta/rules.h"
#include "check/displayid/rules.h"
#include "check/extension/rules.h"
#include "check/hdmi/rules.h"
#include "check/hdr/rules.h"
#include "check/linux/rules.h"
#include "check/mode/rules.h"
#include "check/native/rules.h"
#include "check/range/rules.h"
#include "check/size/rules.h"
#include "check/structure/rules.h"
#include "check/text/rules.h"
#include "check/vendor/rules.h"
#include "check/vic/rules.h"
#include "check/vrr/rules.h"
#include "display/choice.h"

/* Room for what each topic notes on the way. No rule sees this: a topic is handed its own. */
struct topic_notes {
    struct edc_mode first_timing; /* read ahead, for the rules of size */
    struct unique_blocks unique;
    struct descriptor_notes descriptors;
    struct serial_notes serials;
    struct mode_notes modes;
    struct survey survey;
    struct native_notes natives;
    struct vic_notes vics;
    struct audio_notes audio;
    struct hdr_notes hdr;
    struct hdmi_notes hdmi;
    struct displayid_notes displayid;
    struct size_notes sizes;
    struct vrr_notes vrr;
    struct linux_notes kernel;
};

/* False for junk, of which nothing more is worth saying. */
static bool visit_spelled_mode(struct reporter *out, const struct edc_edid *edid,
                               struct topic_notes *notes, const struct edc_mode *mode)
{
    if (!edc_check_timing_is_no_junk(out, mode))
        return false;
    edc_check_blanking(out, mode);
    if (edc_check_rate_is_plausible(out, mode))
        edc_survey_mode(&notes->survey, mode);
    if (mode->source.kind != EDC_PART_CTA_TYPE7) {
        const struct lookalikes vics = edc_alike_vics(mode);
        edc_check_likeness(out, mode, &vics);
        edc_note_spelled_vic(&notes->vics, mode, &vics);
    }
    edc_check_twins(out, edid, &notes->modes, mode);
    return true;
}

static void visit_modes(struct reporter *out, const struct edc_edid *edid,
                        struct topic_notes *notes, const struct edc_part *part)
{
    struct edc_mode mode;
    for (uint16_t slot = 0; edc_next_part_mode(edid, part, &slot, &mode);) {
        edc_note_displayid_mode(&notes->displayid, &mode);
        if (mode.origin == EDC_ORIGIN_DISPLAYID) {
            visit_spelled_mode(out, edid, notes, &mode);
        } else {
            edc_check_formula_mode(out, &mode);
            edc_survey_mode(&notes->survey, &mode);
        }
    }
    edc_check_modes_are_read(out, edid, part);
}

static void visit_base(struct reporter *out, const struct edc_edid *edid, struct topic_notes *notes,
                       const struct edc_part *base)
{
    edc_check_base(out, base);
    edc_check_base_size(out, edid, &notes->sizes, base, &notes->first_timing);
    edc_check_base_color(out, base);
    edc_survey_established(&notes->survey, base);
    edc_check_standard_timings(out, edid, &notes->modes, &notes->survey, base);
    edc_check_first_timing(out, edid);
}

/* False when the block's header makes rubbish of the descriptors in it. */
static bool visit_block(struct reporter *out, const struct edc_part_iter *walk,
                        struct topic_notes *notes, const struct edc_part *block)
{
    const struct edc_edid *edid = walk->edid;
    bool is_in_step = true;
    edc_check_block(out, edid, block);
    switch (block->kind) {
    case EDC_PART_BASE:
        visit_base(out, edid, notes, block);
        break;
    case EDC_PART_CTA:
        edc_check_cta_revision(out, block);
        is_in_step = edc_check_cta_offset(out, edid, block, edc_latest_division(walk, block));
        edc_check_cta_flags(out, edid, block);
        break;
    case EDC_PART_BLOCK_MAP:
        edc_check_block_map(out, edid, block);
        break;
    case EDC_PART_VTB:
        is_in_step = edc_check_vtb(out, block);
        break;
    case EDC_PART_DI:
        edc_check_di(out, block);
        break;
    case EDC_PART_LS:
        edc_check_ls(out, block);
        break;
    default:
        break;
    }
    return is_in_step;
}

static void visit_section(struct reporter *out, const struct edc_edid *edid,
                          struct topic_notes *notes, const struct edc_part *section)
{
    enum section_state state = edc_check_section_integrity(out, edid, section);
    edc_check_dropped_modes(out, edid, &notes->kernel, section, state);
    edc_check_section_header(out, &notes->displayid, section);
}

static void visit_dtd(struct reporter *out, const struct edc_edid *edid, struct topic_notes *notes,
                      const struct edc_part *dtd)
{
    struct edc_mode later;
    bool is_first = dtd->offset == notes->first_timing.source.offset;
    bool is_picture = is_first || edc_read_dtd(edid, dtd, &later);
    const struct edc_mode *mode = is_first ? &notes->first_timing : &later;
    if (!is_picture)
        edc_flag_no_picture(out, mode);
    bool is_timing = is_picture && visit_spelled_mode(out, edid, notes, mode);
    edc_note_native_dtd(&notes->natives, edid, dtd, is_timing ? mode : NULL);
    if (!is_timing)
        return;
    edc_check_dtd_size(out, edid, &notes->sizes, dtd, mode);
    edc_check_dtd_flags(out, edid, &notes->modes, dtd, mode);
    edc_check_stereo_dtd(out, edid, dtd, mode);
}

/* Any other than a DTD, and the lists of a VTB extension. */
static void visit_descriptor(struct reporter *out, const struct edc_edid *edid,
                             struct topic_notes *notes, const struct edc_part *part)
{
    if (edc_is_descriptor(part->kind))
        edc_check_descriptor(out, edid, &notes->descriptors, part);
    switch (part->kind) {
    case EDC_PART_NAME:
    case EDC_PART_TEXT:
    case EDC_PART_SPWG_PART_NUMBERS:
        edc_check_string(out, part);
        break;
    case EDC_PART_SERIAL:
        edc_check_string(out, part);
        edc_check_serial(out, &notes->serials, part);
        break;
    case EDC_PART_RANGE_LIMITS:
        edc_check_range_limits(out, edid, part);
        edc_check_vrr(out, edid, &notes->vrr, part);
        break;
    case EDC_PART_STANDARD_TIMINGS:
    case EDC_PART_VTB_STANDARD_TIMINGS:
        edc_check_standard_timings(out, edid, &notes->modes, &notes->survey, part);
        break;
    case EDC_PART_CVT_CODES:
    case EDC_PART_VTB_CVT_CODES:
        edc_check_cvt_codes(out, part);
        visit_modes(out, edid, notes, part);
        break;
    case EDC_PART_ESTABLISHED_III:
        visit_modes(out, edid, notes, part);
        break;
    case EDC_PART_BRIGHTNESS_TABLE:
        edc_check_brightness_table(out, part);
        break;
    default:
        break;
    }
}

static void visit_cta_block(struct reporter *out, const struct edc_edid *edid,
                            struct topic_notes *notes, const struct edc_part *block,
                            unsigned previous_kind)
{
    switch (block->kind) {
    case EDC_PART_CTA_UNKNOWN:
        edc_check_unknown_cta_block(out, block, previous_kind);
        break;
    case EDC_PART_CTA_AUDIO:
        edc_check_audio_formats(out, block);
        break;
    case EDC_PART_CTA_SPEAKERS:
        edc_check_speakers(out, block);
        break;
    case EDC_PART_CTA_ROOM:
        edc_check_room(out, edid, block);
        break;
    case EDC_PART_CTA_SPEAKER_LOCATIONS:
        edc_check_locations(out, edid, block);
        break;
    case EDC_PART_CTA_VIDEO:
        edc_check_svds(out, &notes->vics, block);
        edc_survey_svds(&notes->survey, block);
        edc_note_native_svds(&notes->natives, block);
        break;
    case EDC_PART_CTA_YCBCR420_VIDEO:
        edc_check_svds(out, &notes->vics, block);
        edc_survey_svds(&notes->survey, block);
        break;
    case EDC_PART_CTA_YCBCR420_MAP:
        edc_note_420_map(&notes->vics, block);
        break;
    case EDC_PART_CTA_VIDEO_FORMATS:
        edc_check_video_formats(out, block);
        visit_modes(out, edid, notes, block);
        break;
    case EDC_PART_CTA_PREFERENCE:
        edc_check_references(out, edid, block);
        edc_note_preferences(&notes->natives, edid, block);
        break;
    case EDC_PART_CTA_NATIVE_RESOLUTION:
        edc_check_references(out, edid, block);
        edc_check_block_size(out, edid, &notes->sizes, block, &notes->first_timing);
        break;
    case EDC_PART_CTA_TYPE7:
    case EDC_PART_CTA_TYPE8:
    case EDC_PART_CTA_TYPE10:
        if (edc_check_timing_list(out, &notes->displayid, block))
            visit_modes(out, edid, notes, block);
        break;
    case EDC_PART_CTA_VIDEO_CAPABILITY:
        edc_check_video_capability(out, edid, block);
        break;
    case EDC_PART_CTA_COLORIMETRY:
        edc_check_colorimetry(out, edid, block);
        edc_note_hdr_offer(&notes->hdr, block);
        break;
    case EDC_PART_CTA_HDR_STATIC:
        edc_check_hdr_static(out, block);
        edc_note_hdr_offer(&notes->hdr, block);
        edc_check_luminance(out, &notes->hdr, block);
        break;
    case EDC_PART_CTA_HDR_DYNAMIC:
        edc_check_hdr_dynamic(out, block);
        break;
    case EDC_PART_CTA_INFOFRAME:
        edc_check_infoframes(out, block);
        break;
    case EDC_PART_CTA_PRODUCT:
        edc_check_cta_product(out, block);
        edc_check_string(out, block);
        break;
    case EDC_PART_CTA_TRANSFER:
        edc_check_cta_transfer(out, block);
        break;
    case EDC_PART_CTA_DEVICE:
        edc_check_cta_device(out, block);
        break;
    default:
        break;
    }
}

/* The CTA data blocks that other bodies define. */
static void visit_vendor_block(struct reporter *out, const struct edc_edid *edid,
                               struct topic_notes *notes, const struct edc_part *block,
                               unsigned previous_kind)
{
    switch (block->kind) {
    case EDC_PART_CTA_VENDOR:
        edc_check_cta_oui(out, block);
        break;
    case EDC_PART_HDMI:
        edc_check_hdmi(out, edid, &notes->hdmi, block);
        visit_modes(out, edid, notes, block);
        break;
    case EDC_PART_HDMI_FORUM:
    case EDC_PART_HDMI_FORUM_SCDB:
        edc_check_forum(out, edid, &notes->hdmi, block, previous_kind);
        edc_check_vrr(out, edid, &notes->vrr, block);
        break;
    case EDC_PART_HDMI_EEODB:
        edc_check_eeodb(out, edid, block);
        break;
    case EDC_PART_HDMI_SBTM:
        edc_check_tone_mapping(out, block);
        break;
    case EDC_PART_HDMI_AUDIO:
        edc_check_hdmi_audio(out, block);
        break;
    case EDC_PART_AMD:
        edc_check_amd(out, block);
        edc_check_luminance(out, &notes->hdr, block);
        edc_check_vrr(out, edid, &notes->vrr, block);
        break;
    case EDC_PART_NVIDIA:
        edc_check_nvidia(out, block);
        break;
    case EDC_PART_MICROSOFT:
        edc_check_microsoft(out, block);
        break;
    case EDC_PART_DOLBY_VISION:
        edc_check_dolby_vision(out, block);
        break;
    default:
        break;
    }
}

static void visit_displayid_block(struct reporter *out, const struct edc_edid *edid,
                                  struct topic_notes *notes, const struct edc_part *block)
{
    switch (block->kind) {
    case EDC_PART_DID_PRODUCT:
        edc_check_displayid_vendor(out, block);
        edc_check_displayid_product(out, &notes->displayid, block);
        edc_check_string(out, block);
        break;
    case EDC_PART_DID_PARAMETERS_V1:
        edc_check_block_size(out, edid, &notes->sizes, block, &notes->first_timing);
        edc_check_block_color(out, edid, block);
        break;
    case EDC_PART_DID_PARAMETERS:
        edc_check_block_size(out, edid, &notes->sizes, block, &notes->first_timing);
        edc_check_block_color(out, edid, block);
        edc_check_parameters(out, block);
        edc_check_luminance(out, &notes->hdr, block);
        break;
    case EDC_PART_DID_TYPE1:
    case EDC_PART_DID_TYPE2:
    case EDC_PART_DID_TYPE3:
    case EDC_PART_DID_TYPE4:
    case EDC_PART_DID_TYPE5:
    case EDC_PART_DID_TYPE6:
    case EDC_PART_DID_TYPE7:
    case EDC_PART_DID_TYPE8:
    case EDC_PART_DID_TYPE9:
    case EDC_PART_DID_TYPE10:
        if (edc_check_timing_list(out, &notes->displayid, block))
            visit_modes(out, edid, notes, block);
        break;
    case EDC_PART_DID_DMT_MAP:
    case EDC_PART_DID_VIC_MAP:
        visit_modes(out, edid, notes, block);
        break;
    case EDC_PART_DID_RANGE_LIMITS:
        edc_check_timing_range(out, edid, block);
        break;
    case EDC_PART_DID_DYNAMIC_RANGE:
        edc_check_dynamic_range(out, edid, block);
        edc_check_vrr(out, edid, &notes->vrr, block);
        break;
    case EDC_PART_DID_ADAPTIVE_SYNC:
        edc_check_adaptive_sync(out, block);
        edc_check_vrr(out, edid, &notes->vrr, block);
        break;
    case EDC_PART_DID_SERIAL:
        edc_check_string(out, block);
        edc_check_serial(out, &notes->serials, block);
        break;
    case EDC_PART_DID_TEXT:
        edc_check_string(out, block);
        break;
    case EDC_PART_DID_FEATURES:
        edc_check_features(out, block);
        edc_note_hdr_offer(&notes->hdr, block);
        break;
    case EDC_PART_DID_TILE:
        edc_check_tile(out, block);
        edc_check_tile_is_read(out, edid, block, &notes->displayid.first_section);
        break;
    case EDC_PART_DID_BRIGHTNESS:
        edc_check_luminance(out, &notes->hdr, block);
        break;
    case EDC_PART_DID_VENDOR:
    case EDC_PART_DID_APPLE:
        edc_check_displayid_vendor(out, block);
        break;
    case EDC_PART_DID_VESA:
        edc_check_displayid_vendor(out, block);
        edc_check_vesa(out, block);
        break;
    case EDC_PART_DID_COLOR:
        edc_check_block_color(out, edid, block);
        edc_check_color_block(out, edid, block);
        break;
    case EDC_PART_DID_TRANSFER:
        edc_check_transfer_curves(out, edid, block);
        break;
    case EDC_PART_DID_DEVICE:
        edc_check_displayid_device(out, edid, block);
        break;
    case EDC_PART_DID_INTERFACE:
        edc_check_displayid_interface(out, block);
        break;
    case EDC_PART_DID_STEREO:
        edc_check_stereo_interface(out, block);
        break;
    case EDC_PART_DID_HMD:
        edc_check_headset(out, edid, block);
        break;
    case EDC_PART_DID_HMD_LAYER:
        edc_check_headset_layer(out, edid, block);
        break;
    default:
        break;
    }
}

static void visit_data_block(struct reporter *out, const struct edc_edid *edid,
                             struct topic_notes *notes, const struct edc_part *block,
                             unsigned previous_kind)
{
    if (edc_is_displayid_block(block->kind))
        edc_check_displayid_header(out, &notes->displayid, block);
    edc_check_uniqueness(out, &notes->unique, block);
    edc_check_basic_audio(out, edid, &notes->audio, block);
    if (!edc_check_length(out, block))
        return;
    if (edc_is_displayid_block(block->kind))
        visit_displayid_block(out, edid, notes, block);
    else if (block->kind >= EDC_PART_CTA_VENDOR)
        visit_vendor_block(out, edid, notes, block, previous_kind);
    else
        visit_cta_block(out, edid, notes, block, previous_kind);
}

/* Gathers the kinds of all parts. */
static void visit_parts(struct reporter *out, const struct edc_edid *edid,
                        struct topic_notes *notes, struct number_set *kinds)
{
    unsigned previous_kind = EDC_PART_NONE;
    uint32_t repeat_end = 0; /* of a block that only repeats another, and so its findings */
    bool is_in_step = true;  /* this block's header has not made rubbish of the rest */
    struct edc_part part;
    for (struct edc_part_iter iter = edc_parts(edid); edc_next_part(&iter, &part);) {
        if (part.kind == EDC_PART_CTA && edc_flag_if_repeated(out, edid->bytes, part.offset))
            repeat_end = part.offset + EDC_BLOCK_SIZE;
        if (part.offset < repeat_end)
            continue;
        edc_add_to_set(kinds, part.kind);
        edc_check_displayid_overrun(out, &part);
        if (part.kind == EDC_PART_DISPLAYID) {
            visit_section(out, edid, notes, &part);
        } else if (part.parent == EDC_PART_NONE) {
            is_in_step = visit_block(out, &iter, notes, &part);
        } else if (part.misread || !is_in_step) {
            /* One finding has named the cause, and what these bytes say is rubbish. */
            if (part.kind == EDC_PART_DTD)
                edc_note_native_dtd(&notes->natives, edid, &part, NULL);
        } else if (part.kind >= EDC_PART_CTA_UNKNOWN) {
            visit_data_block(out, edid, notes, &part, previous_kind);
        } else if (part.kind == EDC_PART_PADDING) {
            edc_check_padding(out, &part);
        } else if (part.kind == EDC_PART_DTD) {
            edc_check_descriptor_order(out, &part, previous_kind);
            visit_dtd(out, edid, notes, &part);
        } else {
            visit_descriptor(out, edid, notes, &part);
        }
        previous_kind = part.kind;
    }
}

static void conclude_base(struct reporter *out, const struct edc_edid *edid,
                          const struct topic_notes *notes, const struct number_set *kinds)
{
    const struct edc_part base = edc_base_part(edid);
    edc_check_required_descriptors(out, edid, kinds);
    edc_check_one_serial(out, edid, &notes->serials);
    edc_check_company_id(out, &base, kinds);
}

/* CTA data blocks may also be nested in DisplayID, where no header of theirs asks for more. */
static void conclude_cta(struct reporter *out, const struct edc_edid *edid,
                         struct topic_notes *notes, const struct number_set *kinds)
{
    const struct edc_part cta = edc_first_cta(edid);
    if (cta.size) {
        edc_check_native_count(out, &cta, &notes->natives);
        edc_check_vga_is_offered(out, edid, &notes->vics);
        edc_check_required_cta_blocks(out, edid, kinds);
        edc_check_hdr_has_bt2020(out, &notes->hdr);
    }
    edc_check_420_blocks(out, edid, &notes->vics);
    if (cta.size)
        edc_check_spelled_vics(out, edid, &notes->vics);
    edc_check_3d_indexes(out, &notes->hdmi, notes->vics.svd_count);
    if (cta.size && notes->natives.has_first_dtd)
        edc_check_first_vic(out, &cta, &notes->vics, kinds);
    edc_check_native_block_is_there(out, &notes->natives, kinds);
    edc_check_uhd_vics(out, &notes->hdmi, &notes->vics.listed);
    edc_check_link_rate(out, edid, &notes->hdmi, &notes->survey);
    edc_check_hdmi_layout(out, edid, &notes->hdmi);
}

static void conclude_linux(struct reporter *out, const struct edc_edid *edid,
                           const struct topic_notes *notes)
{
    edc_check_linux_vrr(out, edid, &notes->vrr, &notes->hdmi);
    edc_check_base_has_best_mode(out, &notes->survey);
    edc_check_blocks_are_read(out, edid, &notes->hdmi.hdmi, notes->hdr.offer);
}

/* Not inline, so that the notes are off the stack before a profile's rules run. */
NO_INLINE void edc_check_standards(const struct edc_edid *edid, struct reporter *out)
{
    struct topic_notes notes = {0};
    struct number_set kinds = {0};
    const struct edc_part limits = edc_find_range_limits(edid);
    edc_bound_survey(&notes.survey, edid, &limits);
    edc_get_first_timing(edid, &notes.first_timing);
    edc_check_extent(out, edid);
    visit_parts(out, edid, &notes, &kinds);

    edc_check_modes_in_limits(out, edid, &limits, &notes.survey);
    conclude_base(out, edid, &notes, &kinds);
    if (edc_in_set(&kinds, EDC_PART_CTA) || edc_in_set(&kinds, EDC_PART_DISPLAYID))
        conclude_cta(out, edid, &notes, &kinds);
    edc_check_whole_displayid(out, edid, &notes.displayid, &kinds);
    edc_check_natives(out, edid, &notes.natives, &kinds);
    edc_check_vrr_is_useful(out, edid, &notes.vrr, notes.survey.max_refresh_millihz);
    if (!edid->is_displayid) /* Linux reads no standalone DisplayID */
        conclude_linux(out, edid, &notes);
}
