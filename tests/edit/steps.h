/*
 * A case as text: a script of rules/case.h for the EDID, then changes and what must hold after
 * them. Steps are separated by `;`. Numbers are decimal, but for offsets and bytes.
 *
 *     add VIC [KHZ]             that timing, perhaps at another clock; `prefer` is alike
 *     remove WIDTH HEIGHT HZ
 *     set FIELD=VALUE
 *     drop PART
 *     cta BYTES                 adds a data block; `did` adds one to DisplayID
 *     vrr MIN MAX, audio CHANNELS, hdr MILLINITS MILLINITS MICRONITS, size UM UM
 *     name TEXT, hdmi, anonymize
 *     capacity BYTES            of the buffer
 *
 *     FIELD is TEXT
 *     @OFFSET BYTES
 *     blocks COUNT
 *     cautions COUNT
 *     says WORDS                a notice has them; `omits` is the opposite
 */
#ifndef TESTS_EDIT_STEPS_H
#define TESTS_EDIT_STEPS_H

#include "edit/script.h"

struct step_case {
    const char *edid, *steps;
    enum edc_edit_status status; /* of the last change */
};

/* clang-format off */
#define DONE(edid, steps) {edid, steps, EDC_EDIT_OK}
#define REFUSED(status, edid, steps) {edid, steps, EDC_EDIT_##status}
/* clang-format on */

void run_steps(const struct step_case *item);

#endif
