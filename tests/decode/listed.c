#include "decode/listed.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    MAX_FIELDS = 8192
};

/* Check writes to a pipe for each assertion that holds, which these loops cannot afford. */
#define REQUIRE(condition, ...) ((condition) ? (void)0 : ck_abort_msg(__VA_ARGS__))

static void collect(const struct edc_field *field, void *context)
{
    struct listed *listed = context;
    REQUIRE(listed->count < MAX_FIELDS, "too many fields");
    struct listed_field *copy = &listed->fields[listed->count++];
    const char *dot = strrchr(field->name, '.');
    REQUIRE(strcmp(field->label, dot ? dot + 1 : field->name) == 0, "label of %s", field->name);
    REQUIRE(strlen(field->name) + 1 < sizeof(copy->name), "%s may be cut", field->name);
    REQUIRE(strlen(field->text) + 1 < sizeof(copy->text), "text of %s may be cut", field->name);
    copy->field = *field;
    (void)snprintf(copy->name, sizeof(copy->name), "%s", field->name);
    (void)snprintf(copy->text, sizeof(copy->text), "%s", field->text);
}

struct listed list_fields(const struct edc_edid *edid)
{
    static struct listed_field fields[MAX_FIELDS];
    struct listed listed = {fields, 0};
    edc_describe(edid, collect, &listed);
    return listed;
}

const struct listed_field *find_field(struct listed listed, const char *name)
{
    for (size_t i = 0; i < listed.count; i++)
        if (strcmp(listed.fields[i].name, name) == 0)
            return &listed.fields[i];
    return NULL;
}

static size_t first_bit(struct edc_span span)
{
    return 8 * (size_t)span.offset + span.first_bit;
}

static size_t end_bit(struct edc_span span)
{
    return first_bit(span) + (span.bit_count ? span.bit_count : 8U * span.length);
}

static bool holds(struct edc_span outer, struct edc_span inner)
{
    return first_bit(outer) <= first_bit(inner) && end_bit(inner) <= end_bit(outer);
}

static void assert_covered(const struct edc_edid *edid, struct listed listed)
{
    bool covered[8 * sizeof(struct sample)] = {false};
    for (size_t i = 0; i < listed.count; i++) {
        const struct edc_field *field = &listed.fields[i].field;
        const struct edc_span spans[] = {field->span, field->high_span};
        for (size_t n = 0; n < LENGTH_OF(spans); n++) {
            REQUIRE(end_bit(spans[n]) <= 8 * (size_t)edid->size, "%s lies outside",
                    listed.fields[i].name);
            for (size_t bit = first_bit(spans[n]); bit < end_bit(spans[n]); bit++)
                covered[bit] |= field->role != EDC_FIELD_GROUP;
        }
    }
    for (size_t bit = 0; bit < 8 * (size_t)edid->size; bit++)
        REQUIRE(covered[bit], "bit %zu of byte %zu has no field", bit % 8, bit / 8);
}

static int compare_names(const void *a, const void *b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

static void assert_unique(struct listed listed)
{
    static const char *names[MAX_FIELDS];
    for (size_t i = 0; i < listed.count; i++)
        names[i] = listed.fields[i].name;
    qsort((void *)names, listed.count, sizeof(names[0]), compare_names);
    for (size_t i = 1; i < listed.count; i++)
        REQUIRE(strcmp(names[i - 1], names[i]) != 0, "%s comes twice", names[i]);
}

static void assert_nested(struct listed listed)
{
    unsigned deepest = 0;
    for (size_t i = 0; i < listed.count; i++) {
        const struct edc_field *field = &listed.fields[i].field;
        REQUIRE(field->depth <= deepest, "%s is in no group", listed.fields[i].name);
        deepest = field->depth + (field->role == EDC_FIELD_GROUP);
    }
}

static bool has_overrun(const struct edc_edid *edid)
{
    struct edc_part part;
    for (struct edc_part_iter iter = edc_parts(edid); edc_next_part(&iter, &part);)
        if (part.overruns)
            return true;
    return false;
}

/* Fields may share a span, and after an overrun two parts have the same bytes. */
static void assert_found_by_span(const struct edc_edid *edid, struct listed listed)
{
    bool overlaps = has_overrun(edid);
    for (size_t i = 0; i < listed.count; i++) {
        const struct listed_field *own = &listed.fields[i];
        char name[EDC_MESSAGE_SIZE];
        edc_format_field_name(edid, own->field.span, name, sizeof(name));
        if (strcmp(name, own->name) == 0)
            continue;
        const struct listed_field *found = find_field(listed, name);
        REQUIRE(found, "%s is found as \"%s\", which is not listed", own->name, name);
        REQUIRE(holds(found->field.span, own->field.span) ||
                    holds(found->field.high_span, own->field.span),
                "%s does not hold %s", name, own->name);
        REQUIRE(overlaps || holds(own->field.span, found->field.span), "%s is larger than %s", name,
                own->name);
    }
}

static bool ends_with(const char *text, const char *end)
{
    return strlen(text) >= strlen(end) && strcmp(text + strlen(text) - strlen(end), end) == 0;
}

static bool varies_by_unit(const char *name)
{
    static const char *const ends[] = {".serial_number", ".container_id", ".week", ".year",
                                       ".checksum"};
    for (size_t i = 0; i < LENGTH_OF(ends); i++)
        if (ends_with(name, ends[i]))
            return true;
    return strstr(name, ".serial") && ends_with(name, ".text");
}

static void assert_varying_bytes(const struct edc_edid *edid, struct listed listed)
{
    static bool expected[EDC_MAX_SIZE];
    static bool varies[EDC_MAX_SIZE];
    memset(expected, 0, edid->size);
    for (size_t i = 0; i < listed.count; i++) {
        struct edc_span span = listed.fields[i].field.span;
        if (varies_by_unit(listed.fields[i].name))
            memset(expected + span.offset, true, span.length);
    }
    edc_get_varying_bytes(edid, varies);
    for (size_t at = 0; at < edid->size; at++)
        REQUIRE(varies[at] == expected[at], "byte 0x%zx: %d for varying", at, varies[at]);
}

void assert_sound_listing(const struct edc_edid *edid)
{
    struct listed listed = list_fields(edid);
    assert_covered(edid, listed);
    assert_unique(listed);
    assert_nested(listed);
    assert_found_by_span(edid, listed);
    assert_varying_bytes(edid, listed);
}
