/* Rules for single modes. */
#ifndef EDC_CHECK_MODE_RULES_H
#define EDC_CHECK_MODE_RULES_H

#include "check/flag.h"
#include "check/set.h"
#include "check/survey.h"

struct mode_notes {
    struct number_set shapes; /* a hash of each timing that was spelled out so far */
    bool said_unused_code, said_analog_sync;
};

/* coded.c. Standard timings are costly to work out, so their rules survey them too. */
void edc_check_standard_timings(struct reporter *out, const struct edc_edid *edid,
                                struct mode_notes *notes, struct survey *survey,
                                const struct edc_part *part);
void edc_check_cvt_codes(struct reporter *out, const struct edc_part *part);
void edc_check_formula_mode(struct reporter *out, const struct edc_mode *mode);

/* spelled.c. The first two are false when they have flagged the mode. */
bool edc_check_timing_is_no_junk(struct reporter *out, const struct edc_mode *mode);
bool edc_check_rate_is_plausible(struct reporter *out, const struct edc_mode *mode);
void edc_check_blanking(struct reporter *out, const struct edc_mode *mode);
void edc_check_likeness(struct reporter *out, const struct edc_mode *mode,
                        const struct lookalikes *vics);

/* twins.c. The first is false when no earlier timing can be a twin of this one. */
bool edc_note_shape(struct mode_notes *notes, const struct edc_mode *mode);
void edc_check_twins(struct reporter *out, const struct edc_edid *edid,
                     const struct edc_mode *mode);

/* dtd.c */
/* For a DTD that edc_read_dtd() finds to be no picture. */
void edc_flag_no_picture(struct reporter *out, const struct edc_mode *mode);
void edc_check_dtd_flags(struct reporter *out, const struct edc_edid *edid,
                         struct mode_notes *notes, const struct edc_part *dtd,
                         const struct edc_mode *mode);

#endif
