/* Telling what an edit did. */
#ifndef CLI_EDIT_OUTCOME_H
#define CLI_EDIT_OUTCOME_H

#include "edit/review.h"
#include "options.h"

struct kept_notice {
    const struct change *change; /* that it followed from */
    bool is_caution;
    char text[EDC_MESSAGE_SIZE];
};

struct outcome {
    const struct edc_edid *before; /* NULL for a new EDID */
    const struct edc_edid *after;
    size_t written; /* bytes */
    struct kept_notice *notices;
    size_t notice_count;
    struct review review;
};

/* With the EDID itself on standard output, only cautions and warnings are told, as complaints. */
void print_outcome(const struct options *options, const struct outcome *outcome);

/* Such as "warning: ... [code]". */
void complain_of_finding(const char *subject, const struct edc_diagnostic *finding);

#endif
