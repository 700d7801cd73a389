/*
 * Building one line of JSON with cJSON, fast:
 *
 *     cJSON *root = json_start();
 *     json_add_integer(root, "offset", 54);
 *     json_print_line(root);
 *
 * Between those two calls cJSON allocates from an arena, so delete nothing; outside them it uses
 * malloc() as usual. Keys must be literals. A NULL key appends to an array.
 */
#ifndef CLI_REPORT_JSON_H
#define CLI_REPORT_JSON_H

#include <cJSON.h>
#include <edid-check/edid-check.h>

/* The value of every document's "schema" key. */
#define JSON_SCHEMA_VERSION 1

cJSON *json_start(void);

/* The same, with the keys that open a line about one display. */
cJSON *json_start_about(const char *source, const char *connector);
void json_print_line(cJSON *root);

cJSON *json_add(cJSON *parent, const char *key, cJSON *item);
cJSON *json_add_object(cJSON *parent, const char *key);
cJSON *json_add_array(cJSON *parent, const char *key);
void json_add_null(cJSON *parent, const char *key);
void json_add_bool(cJSON *parent, const char *key, bool value);
void json_add_integer(cJSON *parent, const char *key, int64_t value);

/* Null for 0, which is how the library says that most values are not stated. */
void json_add_nonzero(cJSON *parent, const char *key, int64_t value);

/* `value` / 10^`decimals`, exactly. */
void json_add_decimal(cJSON *parent, const char *key, int64_t value, unsigned decimals);

/* Copies `text`, which must be safe already. NULL or "" gives null. */
void json_add_string(cJSON *parent, const char *key, const char *text);

void json_add_hex(cJSON *parent, const char *key, const uint8_t *bytes, size_t size);

/* A flag or a number; null for any other value. */
void json_add_value(cJSON *parent, const char *key, const struct edc_value *value);

/* Adds "offset" and "length" to `object`, and "first_bit" and "bit_count" for part of a byte. */
void json_add_span(cJSON *object, struct edc_span span);

#endif
