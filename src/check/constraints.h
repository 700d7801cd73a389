/* Holds a part to the reserved bits and the defined values of a layout. */
#ifndef EDC_CHECK_CONSTRAINTS_H
#define EDC_CHECK_CONSTRAINTS_H

#include "check/report.h"

/*
 * A file that defines LAYOUTS and includes "check/layout_checks.h" gets a function for each layout
 * in it, which CHECK_LAYOUT calls. Rows that lie outside the part are passed over. A choice is held
 * to its last name; for one with gaps, the rule calls edc_flag_undefined() itself.
 */
#define CHECK_LAYOUT(out, part, layout) check_layout_##layout(out, part)

void edc_check_reserved(struct reporter *out, const struct edc_part *part, place_t place);
void edc_flag_undefined(struct reporter *out, const struct edc_part *part, place_t place);

/* Tests in line what it can, since reserved bits are nearly always clear. */
#ifdef __OPTIMIZE_SIZE__
#define CHECK_RESERVED edc_check_reserved
#else
#define CHECK_RESERVED(out, part, place)                                                    \
    (PLACE_BYTES(place) > 4 || edc_read(part, place) ? edc_check_reserved(out, part, place) \
                                                     : (void)0)
#endif

#endif
