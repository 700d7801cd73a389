/* The keys of a profile's JSON, for reading, writing and naming them. */
#ifndef CLI_PROFILE_KEYS_H
#define CLI_PROFILE_KEYS_H

#include <edid-check/edid-check.h>

#define PROFILE_SCHEMA_VERSION 1

enum key_type {
    KEY_SCHEMA,
    KEY_LINK, /* "$schema", which only editors read */
    KEY_PANEL,
    KEY_NOTES,
    KEY_VENDOR,
    KEY_PRODUCT_CODE,
    KEY_NAME,
    KEY_EDID,
    KEY_COUNT,     /* a uint32_t that must be equal */
    KEY_TOLERANCE, /* a uint32_t */
    KEY_LIMIT,
    KEY_ANSWER,
    KEY_FLAG,
    KEY_TIMINGS,
};

struct profile_key {
    const char *path; /* such as "chromaticity.red.x"; NULL ends a table */
    enum key_type type;
    size_t offset; /* in the document, or in a timing */
    unsigned quantity;
    const char *title; /* NULL for a key that is no quantity */
    const char *unit;
    unsigned decimals; /* the member holds the number times 10^decimals */
    uint32_t most;     /* in the member's unit */
};

/* In the order in which they are written. Keys of one object stand together. */
extern const struct profile_key profile_keys[];
extern const struct profile_key timing_keys[];

#endif
