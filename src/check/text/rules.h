/* Rules for strings, and for the serial number that one may state. */
#ifndef EDC_CHECK_TEXT_RULES_H
#define EDC_CHECK_TEXT_RULES_H

#include "check/flag.h"

struct serial_notes {
    place_t latest; /* the text of a serial descriptor */
};

/* Of any part that has a string. */
void edc_check_string(struct reporter *out, const struct edc_part *part);

void edc_check_serial(struct reporter *out, struct serial_notes *serials,
                      const struct edc_part *part);
void edc_check_one_serial(struct reporter *out, const struct edc_edid *edid,
                          const struct serial_notes *serials);

#endif
