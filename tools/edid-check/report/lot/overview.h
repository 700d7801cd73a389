/* The overview of a lot: its yield, and sections of rows, each of which counts some units. */
#ifndef CLI_REPORT_LOT_OVERVIEW_H
#define CLI_REPORT_LOT_OVERVIEW_H

#include "report/lot/lot.h"

struct overview_row {
    size_t unit_count;
    const char *text;
    const char *code; /* of the rule that it is about; else NULL */
    unsigned severity;
};

/* How a format draws it. A row's units come between its start and its end. */
struct overview_writer {
    void (*yield)(const char *percent, const struct totals *totals);
    void (*start_section)(const char *title);
    void (*start_row)(const struct overview_row *row);
    void (*unit)(const char *name, size_t number);
    void (*end_row)(size_t unnamed_units);
    void (*end_section)(const char *remark); /* such as "none" or "3 more"; or "" */
};

/* Long lists are cut, unless `is_verbose`. */
void write_overview(struct lot *lot, const struct overview_writer *writer, bool is_verbose);

#endif
