/* How every format spells the library's values. */
#ifndef CLI_NAMES_H
#define CLI_NAMES_H

#include <edid-check/edid-check.h>

const char *severity_name(unsigned severity);
const char *origin_name(unsigned origin);

/* Such as "range-limits", and "range limits". */
const char *vrr_kind_name(struct edc_source source);
const char *vrr_kind_title(struct edc_source source);

/* NULL where the EDID does not say. */
const char *interface_name(unsigned video_interface);

/* The name of one bit of a mask, counted from 0; NULL for a bit with no meaning. */
const char *eotf_name(unsigned bit);
const char *colorimetry_name(unsigned bit);

#define DECIMAL_SIZE 32

/* `value` / 10^`decimals` with no trailing zeros, such as "59.94". Returns a part of `buffer`. */
const char *format_decimal(int64_t value, unsigned decimals, char buffer[DECIMAL_SIZE]);

#endif
