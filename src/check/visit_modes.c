/* Hands each mode of a part to its rules. */
#include "check/visit.h"

/* Of one that is no junk. */
static void visit_spelled_mode(struct reporter *out, const struct edc_edid *edid,
                               struct topic_notes *notes, const struct edc_mode *mode)
{
    edc_check_blanking(out, mode);
    if (edc_check_rate_is_plausible(out, mode))
        edc_survey_mode(&notes->survey, mode);
    if (mode->source.kind != EDC_PART_CTA_TYPE7) {
        const struct lookalikes vics = edc_alike_vics(mode);
        edc_check_likeness(out, mode, &vics);
        edc_note_spelled_vic(&notes->vics, mode, &vics);
    }
    if (edc_note_shape(&notes->modes, mode))
        edc_check_twins(out, edid, mode);
}

void edc_visit_modes(struct reporter *out, const struct edc_edid *edid, struct topic_notes *notes,
                     const struct edc_part *part)
{
    struct edc_mode mode;
    for (uint16_t slot = 0; edc_next_part_mode(edid, part, &slot, &mode);) {
        edc_note_displayid_mode(&notes->displayid, &mode);
        if (mode.origin != EDC_ORIGIN_DISPLAYID) {
            edc_check_formula_mode(out, &mode);
            edc_survey_mode(&notes->survey, &mode);
        } else if (edc_check_timing_is_no_junk(out, &mode)) {
            visit_spelled_mode(out, edid, notes, &mode);
        }
    }
    edc_check_modes_are_read(out, edid, &notes->kernel, part);
}

/* False for one that is no picture or is junk, of which nothing more is worth saying. */
static bool read_real_dtd(struct reporter *out, const struct edc_edid *edid,
                          const struct edc_part *dtd, struct edc_mode *mode)
{
    if (edc_read_dtd(edid, dtd, mode))
        return edc_check_timing_is_no_junk(out, mode);
    edc_flag_no_picture(out, mode);
    return false;
}

void edc_visit_dtd(struct reporter *out, const struct edc_edid *edid, struct topic_notes *notes,
                   const struct edc_part *dtd)
{
    struct edc_mode later;
    bool is_first = dtd->offset == notes->first_timing.source.offset;
    if (!is_first && !read_real_dtd(out, edid, dtd, &later)) {
        edc_note_native_dtd(&notes->natives, edid, dtd, NULL);
        return;
    }
    const struct edc_mode *mode = is_first ? &notes->first_timing : &later;
    visit_spelled_mode(out, edid, notes, mode);
    edc_note_native_dtd(&notes->natives, edid, dtd, mode);
    edc_check_dtd_size(out, edid, &notes->sizes, dtd, mode);
    edc_check_dtd_flags(out, edid, &notes->modes, dtd, mode);
    edc_check_stereo_dtd(out, edid, dtd, mode);
}

void edc_visit_svds(struct reporter *out, struct topic_notes *notes, const struct edc_part *block)
{
    const struct edc_part svds = edc_cta_payload(block);
    bool only_420 = block->kind == EDC_PART_CTA_YCBCR420_VIDEO;
    for (unsigned i = 0; i < svds.size; i++) {
        unsigned svd = svds.bytes[i];
        place_t place = edc_at(&svds, BYTE(i));
        const struct timing *timing = edc_svd_timing(svd);
        if (!timing) {
            edc_check_unknown_vic(out, edc_svd_vic(svd), place);
            continue;
        }
        if (!only_420 && edc_svd_is_native(svd))
            edc_note_native_svd(&notes->natives, timing, place);
        if (!only_420 && !notes->vics.first)
            edc_note_first_svd(&notes->natives, timing, place);
        edc_check_listed_vic(out, &notes->vics, timing, place, only_420);
        edc_survey_timing(&notes->survey, timing, place, only_420);
    }
}
