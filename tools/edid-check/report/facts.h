/* What the text and the page say of a display, in its owner's words. A phrase may be empty. */
#ifndef CLI_REPORT_FACTS_H
#define CLI_REPORT_FACTS_H

#include "output/names.h"
#include "output/phrase.h"
#include "report/report.h"

/* The base block's interface, but HDMI where only an HDMI block tells. NULL if nothing does. */
const char *input_name(const struct edc_display *display);

/* The most bits a colour that the HDMI link takes in RGB; 0 without one. */
unsigned hdmi_bits_per_color(const struct edc_edid *edid);

/* PQ, with the static metadata of CTA-861. */
bool has_hdr10(const struct edc_display *display);

/* `words`, unless blocks that were not read may well offer what is missed. */
const char *absent(const struct report *report, const char *words);

/* To two decimals, but 60.02 is 60: only 59.94 and its kin matter to an owner. */
int64_t shown_centihz(uint32_t millihz);
struct short_text rate_name(uint32_t millihz);

struct phrase diagonal_words(const struct edc_display *display); /* "17.3 in" */
struct phrase density_words(const struct edc_display *display);  /* "128 ppi" */
struct phrase tile_words(const struct edc_display *display); /* "5120x2880 from 2 x 1 tiles ..." */
struct phrase hdr_words(const struct edc_display *display);  /* "HDR10, Dolby Vision" */
struct phrase luminance_words(const struct edc_display *display); /* "peak 600 nits, ..." */
struct phrase gamut_words(const struct edc_display *display);     /* "100 % of sRGB, ..." */
struct phrase hdr_gamut_words(const struct edc_edid *edid);       /* "in HDR 100 % of sRGB, ..." */
struct phrase depth_words(const struct edc_display *display);     /* the panel's, not the link's */
struct phrase input_words(const struct report *report);           /* "DVI; no HDMI block" */
struct phrase link_words(const struct report *report);            /* "TMDS to 600 MHz, ..." */

#endif
