/* The sections of the HTML report. html.c puts them together. */
#ifndef CLI_REPORT_HTML_H
#define CLI_REPORT_HTML_H

#include "report/html/markup.h"
#include "report/report.h"

void html_overview(struct lot *lot, bool is_verbose);
void html_summary(const struct report *report);
void html_findings(const struct report *report);
void html_gamut(const struct report *report);
void html_refresh(const struct report *report);
void html_profile(const struct report *report);
void html_modes(const struct report *report);
void html_bytes(const struct report *report);

#endif
