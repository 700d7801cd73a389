/* Reading a value as edc_describe() shows it. Case does not count. */
#ifndef EDC_EDIT_FIELDS_VALUES_H
#define EDC_EDIT_FIELDS_VALUES_H

#include <edid-check/describe.h>

#include "core/env.h"

#define MILLIONTHS INT64_C(1000000)

/* What follows `start` in a text; NULL if the text starts otherwise. */
const char *edc_after(const char *text, const char *start);

bool edc_is_same_word(const char *text, const char *other);

/* Whether a value is a field's text, but for a unit or a remark that it leaves out. */
bool edc_reads_as(const char *value, const char *text);

/* Decimal, or hex after "0x". Gives what follows, such as a unit; NULL if there is no number. */
const char *edc_take_decimal(const char *text, int64_t *millionths);

/* Whether what follows a number is nothing or that unit, with perhaps a remark in brackets. */
bool edc_is_unit(const char *rest, const char *unit);

int64_t edc_millionths(const struct edc_value *value);

/* Exactly so many bytes as hex digits, among spaces, dots, dashes or colons. */
bool edc_take_hex(const char *text, uint8_t *bytes, size_t size);

/* Of a list with commas between its items. */
unsigned edc_item_count(const char *list);
bool edc_has_item(const char *list, const char *text);

#endif
