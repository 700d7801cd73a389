/* Writing markup in which text stays text. It suits XML too. */
#ifndef CLI_REPORT_HTML_MARKUP_H
#define CLI_REPORT_HTML_MARKUP_H

#include "output/output.h"

#include <edid-check/edid.h>

/* Prints markup. It takes %s, which it always escapes, and %d, %u, %02x and %04x. */
PRINTF_LIKE(1) void html(const char *markup, ...);

/* The attributes of an element that lights bytes when it is pointed at. */
void html_pointer(struct edc_span span, struct edc_span related);

#endif
