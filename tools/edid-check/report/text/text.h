/* The sections of the text report, in their order. report.c puts them together. */
#ifndef CLI_REPORT_TEXT_H
#define CLI_REPORT_TEXT_H

#include "report/report.h"

/* Where the summary's values start, after their labels. */
#define SUMMARY_INDENT 10

void print_overview(const struct options *options, struct lot *lot);
void print_source(const char *source, const char *connector, uint32_t line);
void print_summary(const struct report *report);
void print_best_modes(const struct report *report);
void print_mode_table(const struct report *report);
void print_profile_table(const struct report *report, bool is_verbose);
void print_finding(const struct report *report, const struct finding *finding);

#endif
