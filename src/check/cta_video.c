/* Rules for CTA-861's lists of modes, and for the references to them. */
#include "check/topics.h"

enum {
    LAST_BASIC_VIC = 4,
    SLOWEST_420_KHZ = 590000,
};

void edc_check_420_rate(struct checker *checker, const struct sighting *mode)
{
    if (mode->pixel_clock_khz < SLOWEST_420_KHZ && edc_first_time(checker, ONCE_SLOW_420))
        edc_flag_sighting(edc_with_values(checker->out, mode->pixel_clock_khz, SLOWEST_420_KHZ),
                          EDC_RULE_VIC_420_TOO_SLOW, mode);
}

/* A list sorted by number was not sorted by preference, so its first VIC is an accident. */
static void check_order(struct checker *checker)
{
    const struct edc_part *svds = &checker->focus;
    unsigned first = edc_svd_vic(svds->bytes[0]);
    unsigned previous = first;
    if (first - 1 >= LAST_BASIC_VIC)
        return;
    for (unsigned i = 1; i < svds->size; i++) {
        unsigned vic = edc_svd_vic(svds->bytes[i]);
        if (vic && vic < previous)
            return;
        previous = max_u32(previous, vic);
    }
    if (previous > LAST_BASIC_VIC)
        flag_values(checker, EDC_RULE_VIC_SORTED, BYTE(0), first, 0);
}

/* One that is only for YCbCr 4:2:0, or is native, or is the first. */
static void check_special_svd(struct checker *checker, unsigned svd, const struct timing *timing,
                              place_t place)
{
    struct sighting mode;
    edc_sight_timing(&mode, timing, place);
    if (checker->focus.kind == EDC_PART_CTA_YCBCR420_VIDEO) {
        edc_check_420_rate(checker, &mode);
        return;
    }
    if (edc_svd_is_native(svd))
        edc_note_native(checker, &mode);
    if (!checker->first_svd) {
        checker->first_svd = place;
        checker->first_vic = (uint16_t)edc_svd_vic(svd);
        edc_note_preferred(checker, &mode);
    }
}

void edc_check_svds(struct checker *checker)
{
    const struct edc_part *svds = &checker->focus;
    bool only_420 = svds->kind == EDC_PART_CTA_YCBCR420_VIDEO;
    edc_focus(checker, only_420 ? CTA_EXTENDED_SIZE : CTA_HEADER_SIZE, svds->size);
    uint32_t *listed = only_420 ? checker->vics_420 : checker->vics;
    for (unsigned i = 0; i < svds->size; i++) {
        unsigned svd = svds->bytes[i];
        unsigned vic = edc_svd_vic(svd);
        place_t place = edc_at(svds, BYTE(0) + i);
        const struct timing *timing = edc_vic_timing(vic);
        if (vic == 0) /* displays pad the list with zeros */
            continue;
        if (!timing || add_to_set(listed, vic))
            edc_flag_value(checker->out, timing ? EDC_RULE_VIC_DUPLICATE : EDC_RULE_VIC_UNKNOWN,
                           place, vic, 0);
        if (!timing)
            continue;
        edc_survey_timing(&checker->modes, timing, place, only_420);
        if (only_420 || edc_svd_is_native(svd) || !checker->first_svd)
            check_special_svd(checker, svd, timing, place);
    }
    if (!only_420) {
        checker->svd_count += svds->size;
        check_order(checker);
    }
}

void edc_check_video_formats(struct checker *checker)
{
    unsigned size = READ(checker, VFDB_DESCRIPTOR_SIZE);
    edc_check_layout(checker, LAYOUT_VFDB);
    edc_check_remainder(checker, VFDB_SIZE, size);
    for (unsigned at = VFDB_SIZE; edc_focus(checker, at, size); at += size) {
        edc_check_layout(checker, LAYOUT_VFD);
        uint32_t rid = READ(checker, VFD_RID);
        unsigned vic = 0;
        for (unsigned rate = 0; rate < VFD_RATE_COUNT && !vic; rate++)
            vic = edc_rid_to_vic(rid, edc_vfd_rate_hz(&checker->focus, rate));
        if (rid == 0 || rid > RID_COUNT)
            edc_flag_undefined(checker, VFD_RID);
        else if (vic)
            flag_raw(checker, EDC_RULE_VIC_STATED_AS_RID, VFD_RID, vic);
    }
    edc_refocus(checker);
    edc_check_modes(checker);
}

static void check_native_size(struct checker *checker)
{
    const uint32_t base_limit_um = 2550000;
    struct size_claim size;
    edc_check_layout(checker, LAYOUT_NVRDB);
    if (!READ(checker, NVRDB_HAS_SIZE))
        return;
    if (checker->focus.size < NVRDB_SIZE)
        edc_check_least_size(checker, NVRDB_SIZE);
    else if (!edc_claim_size(checker->edid, &checker->focus, &size))
        edc_flag_undefined(checker, read_field(checker, NVRDB_WIDTH) ? NVRDB_HEIGHT : NVRDB_WIDTH);
    else if (max_u32(size.width_um, size.height_um) <= base_limit_um)
        flag_field(checker, EDC_RULE_SIZE_OVERRIDE_NEEDLESS, NVRDB_IMAGE_SIZE);
    edc_check_block_size(checker);
}

void edc_check_references(struct checker *checker)
{
    const struct edc_part *part = &checker->focus;
    for (unsigned at = CTA_EXTENDED_SIZE; at < part->size; at++) {
        struct sighting preferred;
        bool is_found = edc_sight_reference(&preferred, checker->edid, part->offset + at);
        if (!is_found)
            edc_flag_byte(checker, EDC_RULE_CTA_REFERENCE_DANGLING, at, 0);
        if (part->kind == EDC_PART_CTA_NATIVE_RESOLUTION) { /* it has one, and then a size */
            check_native_size(checker);
            return;
        }
        if (is_found)
            edc_note_preferred(checker, &preferred);
    }
}
