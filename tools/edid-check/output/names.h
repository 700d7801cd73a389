/* How every format spells the library's values. */
#ifndef CLI_OUTPUT_NAMES_H
#define CLI_OUTPUT_NAMES_H

#include "output/output.h"
#include "output/phrase.h"
#include "output/safe_text.h"

#include <edid-check/edid-check.h>

static inline bool has_source(struct edc_source source)
{
    return source.kind != EDC_PART_NONE;
}

const char *severity_name(unsigned severity);
enum style severity_style(unsigned severity);
const char *origin_name(unsigned origin);

/* Such as "range-limits", and "range limits". */
const char *vrr_kind_name(struct edc_source source);
const char *vrr_kind_title(struct edc_source source);

/* NULL where the EDID does not say. */
const char *interface_name(unsigned video_interface);

/* The name of one bit of a mask, counted from 0; NULL for a bit with no meaning. */
const char *eotf_name(unsigned bit);
const char *colorimetry_name(unsigned bit);
const char *ycbcr_name(unsigned bit);
unsigned ycbcr_mask(const struct edc_display *display);

/* Says that no rule has the code, and which one may have been meant. */
struct phrase word_unknown_code(const char *code);

#define DECIMAL_SIZE 32

/* `value` / 10^`decimals` with no trailing zeros, such as "59.94". Returns a part of `buffer`. */
const char *format_decimal(int64_t value, unsigned decimals, char buffer[DECIMAL_SIZE]);

/* Returned by value, so its text lives to the end of the expression that asks for it. */
struct short_text {
    char text[DECIMAL_SIZE];
};

/* `value` / 10^`decimals`, rounded to `shown` decimals. */
struct short_text rounded(int64_t value, unsigned decimals, unsigned shown);

/* Such as "0a", in at least that many digits, up to eight. */
struct short_text hex_digits(uint32_t value, unsigned least);

/* Such as "00-00-1A", "1.2.0.0" and "1920x1080i". */
struct short_text oui_name(const struct edc_product *product);
struct short_text address_name(uint16_t physical_address);
struct short_text resolution_name(const struct edc_mode *mode);

/* The PNP ID, or else the OUI. */
struct short_text vendor_code(const struct edc_product *product);

/* "standard input" for "-". */
const char *source_name(const char *source);

#define UNIT_NAME_SIZE (2 * SAFE_TEXT_SIZE + DECIMAL_SIZE)

/* Such as "eDP-1 in xrandr.txt, line 12". It is made in `name` if need be. */
const char *unit_name(const char *source, const char *connector, uint32_t line,
                      char name[UNIT_NAME_SIZE]);

/* How a mode is stated, such as "dtd", "vic 97" or "dmt 0x52". */
struct short_text statement_name(const struct edc_mode *mode);

/* As for qsort(). */
static inline int compare_numbers(uint64_t a, uint64_t b)
{
    return (a > b) - (a < b);
}

/* The nearest whole number, for a positive divisor. */
int64_t divide_rounding(int64_t value, int64_t divisor);

#endif
