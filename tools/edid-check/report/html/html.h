/* The sections of the HTML report. html.c puts them together. */
#ifndef CLI_REPORT_HTML_H
#define CLI_REPORT_HTML_H

#include "output/output.h"
#include "report/report.h"

/* Prints markup. It takes %s, which it always escapes, and %d, %u, %02x and %04x. */
PRINTF_LIKE(1) void html(const char *markup, ...);

/* The attributes of an element that lights bytes when it is pointed at. */
void html_pointer(struct edc_span span, struct edc_span related);

void html_overview(struct lot *lot, bool is_verbose);
void html_summary(const struct report *report);
void html_findings(const struct report *report);
void html_gamut(const struct report *report);
void html_refresh(const struct report *report);
void html_profile(const struct report *report);
void html_modes(const struct report *report);
void html_bytes(const struct report *report);

#endif
