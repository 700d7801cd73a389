/* A mode as the bytes of a timing, and how two modes compare. */
#ifndef EDC_EDIT_PARTS_TIMINGS_H
#define EDC_EDIT_PARTS_TIMINGS_H

#include "edit/edit.h"

/* The caller's mode with its rate worked out, and nothing of where it was read. False for junk. */
bool edc_take_mode(const struct edc_mode *given, struct edc_mode *mode);

/* Within the 10 kHz to which most timings state a clock. */
bool edc_is_same_timing(const struct edc_mode *mode, const struct edc_mode *other);

bool edc_fits_dtd(const struct edc_mode *mode);

/* As edc_write_dtd(), with the image size that the EDID states. False if it does not fit. */
bool edc_write_sized_dtd(const struct edit *edit, const struct edc_mode *mode, uint8_t *dtd);

/* An entry of EDC_PART_DID_TYPE1 or EDC_PART_DID_TYPE7. False if it does not fit. */
bool edc_write_detailed(const struct edc_mode *mode, unsigned kind, uint8_t *entry);

/* The VIC that has this timing; 0 if none does. */
unsigned edc_vic_of_mode(const struct edc_mode *mode);

#endif
