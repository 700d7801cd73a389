#include "report/lot/likeness.h"

#include "output/paragraph.h"

#define FIELDS_NAMED 3

/* The bits that a span covers in one of its bytes. */
static uint8_t bits_in(struct edc_span span, unsigned index)
{
    if (span.bit_count == 0)
        return 0xFF;
    uint64_t bits = ((UINT64_C(1) << span.bit_count) - 1) << span.first_bit;
    return index < sizeof bits ? (uint8_t)(bits >> 8 * index) : 0;
}

void take_likeness(struct likeness *likeness, const struct edc_edid *edid,
                   const struct edc_profile *profile)
{
    likeness->size = edid->size;
    edc_get_varying_bytes(edid, likeness->varies);
    size_t profile_size = profile && profile->edid_varies ? profile->edid_size : 0;
    for (size_t at = 0; at < profile_size && at < edid->size; at++)
        likeness->varies[at] |= profile->edid_varies[at];
    for (size_t at = 0; at < likeness->size; at++)
        likeness->bytes[at] = likeness->varies[at] ? 0 : edid->bytes[at];
}

struct differences {
    const struct edc_edid *edid;
    const struct likeness *usual;
    bool varies[EDC_MAX_SIZE]; /* in `edid`, whose serial may lie elsewhere than the usual one */
    struct phrase words;
    size_t count;
};

static uint8_t differing_bits(const struct likeness *likeness, const struct edc_edid *edid,
                              size_t at)
{
    return likeness->varies[at] ? 0 : edid->bytes[at] ^ likeness->bytes[at];
}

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
    if (field->role == EDC_FIELD_GROUP || differences->varies[field->span.offset] ||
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
    edc_get_varying_bytes(edid, differences.varies);
    edc_describe(edid, name_if_different, &differences);
    if (differences.count > FIELDS_NAMED) {
        size_t more = differences.count - FIELDS_NAMED;
        append(&differences.words, " and %zu more field%s", more, plural(more));
    }
    return differences.words;
}
