#include "report/lot/likeness.h"

#include "output/paragraph.h"

#include <string.h>

#define FIELDS_NAMED 3

/* The bits that a span covers in one of its bytes. */
static uint8_t bits_in(struct edc_span span, unsigned index)
{
    if (span.bit_count == 0)
        return 0xFF;
    uint64_t bits = ((UINT64_C(1) << span.bit_count) - 1) << span.first_bit;
    return index < sizeof bits ? (uint8_t)(bits >> 8 * index) : 0;
}

static bool varies_by_unit(const struct edc_field *field)
{
    static const char *const labels[] = {"serial_number", "container_id", "week", "year",
                                         "checksum"};
    for (size_t i = 0; i < COUNT_OF(labels); i++) {
        if (strcmp(field->label, labels[i]) == 0)
            return true;
    }
    return strstr(field->name, ".serial") && strcmp(field->label, "text") == 0;
}

static void mark_if_varying(const struct edc_field *field, void *context)
{
    struct likeness *likeness = context;
    if (!varies_by_unit(field))
        return;
    for (unsigned i = 0; i < field->span.length; i++)
        likeness->varying_bits[field->span.offset + i] |= bits_in(field->span, i);
}

static uint8_t differing_bits(const struct likeness *likeness, const struct edc_edid *edid,
                              size_t at)
{
    return (uint8_t)((edid->bytes[at] ^ likeness->bytes[at]) & ~likeness->varying_bits[at]);
}

static bool is_like(const struct likeness *likeness, const struct edc_edid *edid)
{
    bool is_same = edid->size == likeness->size;
    for (size_t at = 0; is_same && at < edid->size; at++)
        is_same = differing_bits(likeness, edid, at) == 0;
    return is_same;
}

void take_likeness(struct likeness *likeness, const struct edc_edid *edid,
                   const struct edc_profile *profile)
{
    if (is_like(likeness, edid))
        return;
    likeness->size = edid->size;
    size_t profile_size = profile && profile->edid_varies ? profile->edid_size : 0;
    for (size_t at = 0; at < edid->size; at++)
        likeness->varying_bits[at] = at < profile_size && profile->edid_varies[at] ? 0xFF : 0;
    edc_describe(edid, mark_if_varying, likeness);
    for (size_t at = 0; at < edid->size; at++)
        likeness->bytes[at] = (uint8_t)(edid->bytes[at] & ~likeness->varying_bits[at]);
}

struct differences {
    const struct edc_edid *edid;
    const struct likeness *usual;
    struct phrase words;
    size_t count;
};

static bool span_differs(const struct differences *differences, struct edc_span span)
{
    for (unsigned i = 0; i < span.length && span.offset + i < differences->usual->size; i++) {
        if (differing_bits(differences->usual, differences->edid, span.offset + i) &
            bits_in(span, i))
            return true;
    }
    return false;
}

static void name_if_different(const struct edc_field *field, void *context)
{
    struct differences *differences = context;
    if (field->role == EDC_FIELD_GROUP || varies_by_unit(field) ||
        !(span_differs(differences, field->span) || span_differs(differences, field->high_span)))
        return;
    if (differences->count++ < FIELDS_NAMED)
        append_item(&differences->words, "%s (%.60s)", field->name, field->text);
}

struct phrase word_differences(const struct edc_edid *edid, const struct likeness *usual)
{
    struct differences differences = {.edid = edid, .usual = usual};
    if (edid->size != usual->size)
        append(&differences.words, "%u bytes against %zu", (unsigned)edid->size, usual->size);
    edc_describe(edid, name_if_different, &differences);
    if (differences.count > FIELDS_NAMED) {
        size_t more = differences.count - FIELDS_NAMED;
        append(&differences.words, " and %zu more field%s", more, plural(more));
    }
    return differences.words;
}
