#include "edit/fields/probe.h"

#include "describe/listing.h"
#include "edit/fields/values.h"

enum {
    MOST_TRIED_BITS = 8, /* a wider field is a number, and rises with its bits */
    LAST_FINITE_HALF = 0x7bff,
};

static bool is_identical_text(const char *text, const char *other)
{
    while (*text && *text == *other)
        text++, other++;
    return *text == *other;
}

static void note_place(const struct edc_field *field, void *context)
{
    struct probe *probe = context;
    if (probe->is_there || !edc_is_same_word(field->name, probe->name))
        return;
    probe->is_there = true;
    probe->is_value = is_identical_text(field->text, probe->value);
    probe->span = field->span;
    probe->high_span = field->high_span;
    probe->role = field->role;
}

struct probe_listing {
    struct output output;
    struct probe *probe;
};

static void note_reading(const struct edc_field *field, void *context)
{
    const struct probe_listing *listing = context;
    struct probe *probe = listing->probe;
    if (probe->is_there || !edc_is_same_word(field->name, probe->name))
        return;
    struct writer out = edc_writer(probe->text, sizeof(probe->text));
    edc_put(&out, field->text);
    edc_finish(&out);
    probe->is_there = true;
    probe->is_value = is_identical_text(field->text, probe->value);
    probe->raw = field->raw;
    probe->reading = field->value;
    probe->row_type = listing->output.row_type;
}

void edc_read_probe(struct probe *probe)
{
    struct probe_listing listing = {.output.callback = note_reading, .probe = probe};
    listing.output.context = &listing;
    probe->is_there = probe->is_value = false;
    probe->reading = (struct edc_value){.unit = ""};
    probe->text[0] = '\0';
    edc_describe_part(&probe->edit->edid, probe->span, &listing.output);
}

bool edc_start_probe(struct probe *probe, struct edit *edit, const char *name, const char *value)
{
    *probe = (struct probe){.edit = edit, .name = name, .value = value};
    edc_describe(&edit->edid, note_place, probe);
    if (!edc_require(edit, probe->is_there, EDC_EDIT_NOT_FOUND) || probe->is_value)
        return probe->is_there;
    /* Where a data block runs on into a descriptor, its bytes read as the block's alone. */
    edc_read_probe(probe);
    return edc_require(edit, probe->is_there, EDC_EDIT_MALFORMED);
}

void edc_try_raw(struct probe *probe, uint32_t raw)
{
    edc_store_row(probe->edit->bytes, edc_place_of(probe->span), edc_place_of(probe->high_span), 0,
                  1, raw);
    edc_read_probe(probe);
}

static bool reads_right(struct probe *probe, uint32_t raw)
{
    edc_try_raw(probe, raw);
    return probe->is_there && edc_reads_as(probe->value, probe->text);
}

static uint32_t last_raw_of(const struct probe *probe)
{
    return UINT32_MAX >> (32 - edc_probe_width(probe));
}

/* A wide field has words, such as "not stated", only at its ends and its middle. */
static bool find_by_text(struct probe *probe)
{
    uint32_t last = last_raw_of(probe);
    if (edc_probe_width(probe) > MOST_TRIED_BITS)
        return reads_right(probe, 0) || reads_right(probe, last / 2 + 1) ||
               reads_right(probe, last);
    for (uint32_t raw = 0; raw <= last; raw++)
        if (reads_right(probe, raw))
            return true;
    return false;
}

static bool find_flags(struct probe *probe)
{
    uint32_t raw = 0;
    unsigned count = 0;
    for (unsigned bit = 0; bit < edc_probe_width(probe); bit++) {
        edc_try_raw(probe, UINT32_C(1) << bit);
        if (edc_has_item(probe->value, probe->text)) {
            raw |= UINT32_C(1) << bit;
            count++;
        }
    }
    edc_try_raw(probe, raw);
    return count == edc_item_count(probe->value) || edc_is_same_word(probe->value, probe->text);
}

/* The two readings between which a wanted number lies. */
struct bracket {
    int64_t wanted;
    struct bracket_end {
        bool is_found;
        uint32_t raw;
        int64_t gap;
    } below, above;
};

/* False if the bits read as less than what is wanted, or as no number. */
static bool is_at_least(struct probe *probe, struct bracket *bracket, uint32_t raw)
{
    edc_try_raw(probe, raw);
    if (probe->reading.type != EDC_VALUE_NUMBER)
        return false;
    int64_t gap = edc_millionths(&probe->reading) - bracket->wanted;
    struct bracket_end *end = gap < 0 ? &bracket->below : &bracket->above;
    if (!end->is_found || (gap < 0 ? -gap : gap) < end->gap)
        *end = (struct bracket_end){true, raw, gap < 0 ? -gap : gap};
    return gap >= 0;
}

/* The bits of the nth number that a field holds, from the lowest. */
static uint32_t raw_of_rank(const struct probe *probe, unsigned row_type, uint32_t rank)
{
    uint32_t sign = last_raw_of(probe) / 2 + 1;
    if (row_type == ROW_SINGLE && rank < sign)
        return ~rank;
    return row_type == ROW_SIGNED || row_type == ROW_SINGLE ? rank ^ sign : rank;
}

static void close_bracket(struct probe *probe, unsigned row_type, struct bracket *bracket)
{
    uint32_t low = 0;
    uint32_t high = row_type == ROW_HALF_NITS ? LAST_FINITE_HALF : last_raw_of(probe);
    if (edc_probe_width(probe) <= MOST_TRIED_BITS) {
        for (uint32_t raw = low; raw <= high; raw++)
            is_at_least(probe, bracket, raw);
        return;
    }
    const uint32_t centre = high / 2;
    while (low < high) {
        uint32_t middle = low + (high - low) / 2;
        if (is_at_least(probe, bracket, raw_of_rank(probe, row_type, middle)) ||
            (probe->reading.type != EDC_VALUE_NUMBER && middle > centre))
            high = middle;
        else
            low = middle + 1;
    }
    is_at_least(probe, bracket, raw_of_rank(probe, row_type, low));
}

/* Luminances and fractions are measured, and no round number meets their steps. */
static bool is_measured(const struct probe *probe)
{
    return probe->reading.decimals >= 6 || edc_is_same_word(probe->reading.unit, "nits");
}

static void find_number(struct probe *probe, unsigned row_type)
{
    struct edit *edit = probe->edit;
    struct bracket bracket = {0};
    const char *unit = edc_take_decimal(probe->value, &bracket.wanted);
    if (unit)
        close_bracket(probe, row_type, &bracket);
    const struct bracket_end *below = &bracket.below;
    const struct bracket_end *above = &bracket.above;
    if (!unit || !(below->is_found || above->is_found)) {
        edc_refuse(edit, EDC_EDIT_BAD_VALUE);
        return;
    }
    const struct bracket_end *nearest =
        !below->is_found || (above->is_found && above->gap <= below->gap) ? above : below;
    edc_try_raw(probe, nearest->raw);
    if (!edc_require(edit, edc_is_unit(unit, probe->reading.unit), EDC_EDIT_BAD_VALUE) ||
        nearest->gap == 0 || edc_reads_as(probe->value, probe->text))
        return;
    if (below->is_found && above->is_found && is_measured(probe))
        edc_notify(edit, EDC_NOTICE_ROUNDED, edc_part_at(edit, probe->span.offset).kind);
    else
        edc_refuse(edit, EDC_EDIT_DOES_NOT_FIT);
}

void edc_search_raw(struct probe *probe)
{
    unsigned row_type = probe->row_type;
    if (row_type == ROW_FLAGS)
        edc_require(probe->edit, find_flags(probe), EDC_EDIT_BAD_VALUE);
    else if (!find_by_text(probe))
        find_number(probe, row_type);
}
