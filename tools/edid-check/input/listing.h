/* A folder's entries in order of name, in bounded memory however many there are. */
#ifndef CLI_INPUT_LISTING_H
#define CLI_INPUT_LISTING_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

struct entry {
    uint64_t file_number; /* as in struct folder_entry */
    char name[];
};

/* Start with only `budget` set. A folder whose names exceed it is read once for each batch. */
struct listing {
    size_t budget, cost; /* in bytes */
    struct entry **batch;
    size_t count, capacity, next;
    bool is_last_batch;
    int error; /* an errno value, when the listing ended early */
};

/* NULL at the end. Names that start with a dot are left out. */
const struct entry *next_entry(struct listing *listing, const char *folder);
void free_listing(struct listing *listing);

#endif
