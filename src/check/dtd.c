/* Rules for what only the 18-byte form of a timing has. */
#include "check/topics.h"

static bool read_picture(struct checker *checker, struct edc_mode *mode)
{
    if (edc_read_dtd(checker->edid, &checker->focus, mode))
        return true;
    edc_with_detail(checker->out, edc_pair(mode->width, mode->height));
    flag_values(checker,
                mode->pixel_clock_khz < SLOW_CLOCK_KHZ ? EDC_RULE_MODE_NOT_A_TIMING
                                                       : EDC_RULE_MODE_NO_PIXELS,
                WHOLE_FOCUS, mode->pixel_clock_khz, 0);
    return false;
}

/* Of the rubbish after a wrong offset, only what a source makes of each timing matters. */
void edc_check_misread(struct checker *checker)
{
    struct edc_mode mode;
    if (checker->focus.kind != EDC_PART_DTD || checker->focus.parent != EDC_PART_CTA)
        return;
    checker->dtd_count++;
    if (read_picture(checker, &mode))
        edc_flag_mode(checker->out, EDC_RULE_CTA_TIMING_MISREAD, &mode);
}

static void check_flags(struct checker *checker, const struct edc_mode *mode)
{
    if (READ(checker, DTD_H_BORDER) || READ(checker, DTD_V_BORDER)) {
        edc_with_mode(checker->out, mode);
        flag_field(checker, EDC_RULE_MODE_HAS_BORDERS, BYTES(PLACE_OFFSET(DTD_H_BORDER), 2));
    }
    if (READ(checker, DTD_FLAGS_SYNC) <= SYNC_BIPOLAR && checker->is_digital &&
        edc_dtd_flags(checker->edid, &checker->focus).offset == checker->focus.offset &&
        edc_first_time(checker, ONCE_ANALOG_SYNC)) {
        edc_with_related(edc_with_mode(checker->out, mode), BASE_DIGITAL);
        flag_field(checker, EDC_RULE_MODE_ANALOG_SYNC, DTD_FLAGS_SYNC);
    }
    if (READ(checker, DTD_FLAGS_STEREO) & 1) { /* the kernel tests only the lower bit */
        edc_with_mode(checker->out, mode);
        flag_field(checker, EDC_RULE_LINUX_STEREO_TIMING_DROPPED, DTD_FLAGS_STEREO);
    }
}

static void note_rank(struct checker *checker, const struct edc_mode *mode)
{
    struct sighting sighting;
    edc_sight_mode(&sighting, mode);
    if (checker->dtd_count == 1 && checker->focus.parent == EDC_PART_BASE) {
        checker->has_first_dtd = true;
        edc_note_preferred(checker, &sighting);
    }
    if (checker->dtd_count <= checker->native_dtd_count)
        edc_note_native(checker, &sighting);
}

void edc_check_dtd(struct checker *checker)
{
    struct edc_mode mode;
    bool counts = checker->focus.parent != EDC_PART_VTB;
    checker->dtd_count += counts;
    if (!read_picture(checker, &mode))
        return;
    edc_check_detailed(checker, &mode);
    edc_check_dtd_size(checker, &mode);
    check_flags(checker, &mode);
    if (counts && checker->dtd_count <= max_u32(checker->native_dtd_count, 1))
        note_rank(checker, &mode);
}
