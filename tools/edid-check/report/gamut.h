/* How much of a standard colour space a display's primaries cover. */
#ifndef CLI_REPORT_GAMUT_H
#define CLI_REPORT_GAMUT_H

#include <edid-check/edid-check.h>

extern const struct edc_chromaticity gamut_srgb;
extern const struct edc_chromaticity gamut_dci_p3;

/* The share of `standard`'s triangle in CIE 1931 xy that lies within `display`'s. */
unsigned coverage_permille(const struct edc_chromaticity *display,
                           const struct edc_chromaticity *standard);

#endif
