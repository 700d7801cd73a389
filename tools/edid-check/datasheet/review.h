/* The words that let a person check a draft: where each value came from, and what is missing. */
#ifndef CLI_DATASHEET_REVIEW_H
#define CLI_DATASHEET_REVIEW_H

#include "datasheet/draft.h"

#define REVIEW_SIZE 49152 /* two quotes for each source */

struct review {
    const struct draft *draft;
    char text[REVIEW_SIZE];
    size_t length;
};

/* A profile_comment_fn, whose context is a review. Each call overwrites the text of the last. */
const char *review_member(const void *member, void *context);

/* All of those comments as one text, for a profile that must be strict JSON. */
const char *review_all(struct review *review);

/* The values that the draft states, not counting the panel's name. */
unsigned count_found(const struct draft *draft);

#endif
