/* The modes of an EDID, each once: the largest first, then the fastest. */
#ifndef CLI_MODES_LIST_H
#define CLI_MODES_LIST_H

#include <edid-check/edid-check.h>

/* Statements are of one mode when its size, its clock and its totals are the same. */
struct listed_mode {
    struct edc_mode mode;              /* the first statement, with the flags of them all */
    const struct edc_mode *statements; /* in the order of the bytes */
    size_t statement_count;
};

struct mode_list {
    struct listed_mode *modes;
    size_t count;
    struct edc_mode *statements;
};

struct mode_list list_modes(const struct edc_edid *edid);
void free_mode_list(struct mode_list *list);

/* As for qsort(): the largest first, and a progressive one before an interlaced one. */
int compare_resolutions(const struct edc_mode *a, const struct edc_mode *b);

#endif
