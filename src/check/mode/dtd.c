/* Rules for what only the 18-byte form of a timing has. */
#include "check/mode/rules.h"

void edc_flag_no_picture(struct reporter *out, const struct edc_mode *mode)
{
    bool is_slow = mode->pixel_clock_khz < SLOW_CLOCK_KHZ;
    edc_with_detail(out, edc_pair(mode->width, mode->height));
    edc_flag_value(out, is_slow ? EDC_RULE_MODE_NOT_A_TIMING : EDC_RULE_MODE_NO_PIXELS,
                   edc_place_of(mode->span), mode->pixel_clock_khz, 0);
}

static void check_borders(struct reporter *out, const struct edc_part *dtd,
                          const struct edc_mode *mode)
{
    if (mode->h_border || mode->v_border)
        edc_flag_field(edc_with_mode(out, mode), EDC_RULE_MODE_HAS_BORDERS, dtd,
                       BYTES(PLACE_OFFSET(DTD_H_BORDER), 2));
}

void edc_check_dtd_flags(struct reporter *out, const struct edc_edid *edid,
                         struct mode_notes *notes, const struct edc_part *dtd,
                         const struct edc_mode *mode)
{
    check_borders(out, dtd, mode);
    bool is_analog = VALUE(dtd, DTD_FLAGS_SYNC) <= SYNC_BIPOLAR;
    if (is_analog && edc_is_digital(edid) && edc_dtd_flags(edid, dtd).offset == dtd->offset &&
        edc_first_time(&notes->said_analog_sync)) {
        edc_with_related(edc_with_mode(out, mode), BASE_DIGITAL);
        edc_flag_field(out, EDC_RULE_MODE_ANALOG_SYNC, dtd, DTD_FLAGS_SYNC);
    }
}
