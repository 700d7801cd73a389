/* A profile in the making, with the evidence for each of its values. */
#ifndef CLI_DATASHEET_DRAFT_H
#define CLI_DATASHEET_DRAFT_H

#include "datasheet/words.h"
#include "profile/document.h"

#define DRAFT_MAX_TIMINGS 8
#define DRAFT_MAX_SOURCES (32 + 12 * DRAFT_MAX_TIMINGS) /* one for each member */

/* A table of limits overrules the summary in the general table. */
enum rank {
    RANK_SUMMARY,
    RANK_TABLE,
};

struct source {
    const void *member; /* in the document */
    struct quote quote;
    struct quote rival; /* a line that says otherwise; its line is 0 if there is none */
    const char *remark; /* how the value was got, or why it is left out; may be NULL */
    enum rank rank;
    bool is_left_out;
};

struct draft {
    struct profile_document *document;
    struct source sources[DRAFT_MAX_SOURCES];
    unsigned source_count;
    bool has_pages; /* form feeds part them */
};

/* NULL if no line has given the member a value. */
const struct source *find_source(const struct draft *draft, const void *member);

/* For a value that the caller has set. */
void cite(struct draft *draft, const void *member, const struct quote *quote, const char *remark);

/* Clears a member, for good, and says why. */
void leave_out(struct draft *draft, void *member, size_t size, const char *reason);

/* These set a member, or leave it out if another line of the same rank says otherwise. */
void offer_number(struct draft *draft, uint32_t *member, uint32_t value, const struct quote *quote);
void offer_limit(struct draft *draft, struct edc_limit *member, struct edc_limit value,
                 const struct quote *quote, enum rank rank);

#endif
