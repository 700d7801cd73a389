/*
 * Most modes and many findings recur from display to display, and cJSON spends far longer on a
 * key than it takes to copy an object that it has printed before.
 */
#ifndef CLI_REPORT_JSON_CACHE_H
#define CLI_REPORT_JSON_CACHE_H

#include "report/json/json.h"

/* Adds keys to `object`. They must follow from the bytes of `value` alone. */
typedef void json_fill_fn(cJSON *object, const void *value);

/* Adds the object that `fill` makes of the `size` bytes at `value`. */
void json_add_cached(cJSON *parent, const char *key, json_fill_fn *fill, const void *value,
                     size_t size);

#endif
