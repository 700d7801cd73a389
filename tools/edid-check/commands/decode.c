#include "commands/each_edid.h"
#include "output/names.h"
#include "output/paragraph.h"
#include "report/json/display.h"
#include "report/modeline.h"
#include "report/text/text.h"

#include <stdio.h>
#include <string.h>

#define BYTES_SHOWN 4
#define TREE_COLUMN 18
#define VALUE_COLUMN 48
#define INDENT_PER_DEPTH 2

struct decoding {
    const struct options *options;
    const struct edc_edid *edid;
    cJSON *fields;
};

static const char *role_name(unsigned role)
{
    static const char *const names[] = {
        [EDC_FIELD_VALUE] = "value",
        [EDC_FIELD_GROUP] = "group",
        [EDC_FIELD_RESERVED] = "reserved",
        [EDC_FIELD_RAW] = "raw",
    };
    return role < COUNT_OF(names) ? names[role] : NULL;
}

static void add_bytes(cJSON *object, const struct edc_edid *edid, struct edc_span span)
{
    json_add_hex(object, "bytes", edid->bytes + span.offset, span.length);
}

static void add_field(const struct edc_field *field, void *context)
{
    const struct decoding *decoding = context;
    cJSON *object = json_add_object(decoding->fields, NULL);
    json_add_string(object, "name", field->name);
    json_add_string(object, "role", role_name(field->role));
    json_add_integer(object, "depth", field->depth);
    json_add_span(object, field->span);
    if (field->role != EDC_FIELD_GROUP)
        add_bytes(object, decoding->edid, field->span);
    if (field->high_span.length != 0) {
        cJSON *high = json_add_object(object, "high");
        json_add_span(high, field->high_span);
        add_bytes(high, decoding->edid, field->high_span);
    }
    if (field->raw != EDC_UNSET)
        json_add_integer(object, "raw", field->raw);
    else
        json_add_null(object, "raw");
    json_add_value(object, "value", &field->value);
    json_add_string(object, "unit", field->value.unit);
    json_add_string(object, "text", field->text);
    if (field->mode) {
        json_add_mode(object, "mode", field->mode);
        json_add_string(object, "modeline", modeline_of(field->mode).text);
    }
}

static bool is_all_zero(const struct edc_edid *edid, const struct edc_field *field)
{
    if (field->raw != EDC_UNSET)
        return field->raw == 0;
    for (size_t i = 0; i < field->span.length; i++) {
        if (edid->bytes[field->span.offset + i] != 0)
            return false;
    }
    return true;
}

/* Such as "80 b6", "a5[6:4]" or "00 ff ff ..". */
static struct short_text bytes_text(const struct edc_edid *edid, struct edc_span span)
{
    struct short_text bytes = {""};
    bool has_bits = span.bit_count != 0;
    size_t most = has_bits ? BYTES_SHOWN - 1 : BYTES_SHOWN;
    size_t shown = span.length > most ? most - 1 : span.length;
    size_t used = 0;
    for (size_t i = 0; i < shown; i++) {
        used += (size_t)snprintf(bytes.text + used, sizeof bytes.text - used, "%s%02x",
                                 i > 0 ? " " : "", edid->bytes[span.offset + i]);
    }
    char *end = bytes.text + used;
    size_t room = sizeof bytes.text - used;
    if (shown < span.length)
        (void)snprintf(end, room, " ..");
    else if (span.bit_count == 1)
        (void)snprintf(end, room, "[%u]", span.first_bit);
    else if (has_bits)
        (void)snprintf(end, room, "[%d:%u]", span.first_bit + span.bit_count - 1, span.first_bit);
    return bytes;
}

/* Returns the column where the label ends. */
static unsigned print_place_and_label(const struct edc_edid *edid, const struct edc_field *field)
{
    char place[4 * DECIMAL_SIZE];
    bool is_group = field->role == EDC_FIELD_GROUP;
    bool has_high = field->high_span.length != 0;
    (void)snprintf(place, sizeof place, "%04x  %s%s%s", (unsigned)field->span.offset,
                   is_group ? "" : bytes_text(edid, field->span).text, has_high ? "+" : "",
                   has_high ? bytes_text(edid, field->high_span).text : "");
    unsigned column = TREE_COLUMN + INDENT_PER_DEPTH * field->depth;
    column = strlen(place) < column ? column : (unsigned)strlen(place) + 1;
    print_styled(STYLE_DIM, "%-*s", (int)column, place);
    print_styled(is_group ? STYLE_BOLD : STYLE_PLAIN, "%s", field->label);
    return column + (unsigned)strlen(field->label);
}

/* Values line up, but a long one moves left if that saves it a second line. */
static void print_value(const char *text, enum style which, unsigned label_end)
{
    unsigned length = count_characters(text, strlen(text));
    unsigned start = VALUE_COLUMN;
    if (start + length >= output_width() && label_end + 2 + length < output_width())
        start = output_width() - 1 - length;
    start = start > label_end ? start : label_end + 1;

    struct paragraph value = {.indent = VALUE_COLUMN, .column = start - 1, .owes_space = true};
    if (length > 0)
        print("%*s", (int)(start - 1 - label_end), "");
    flow_styled(&value, which, text);
    end_paragraph(&value);
}

static void print_field(const struct edc_field *field, void *context)
{
    const struct decoding *decoding = context;
    bool is_verbose = decoding->options->verbose;
    bool is_group = field->role == EDC_FIELD_GROUP;
    if (field->role == EDC_FIELD_RESERVED && !is_verbose && is_all_zero(decoding->edid, field))
        return;
    if (is_group && field->depth == 0)
        print_text("\n");
    unsigned label_end = print_place_and_label(decoding->edid, field);

    char text[PIECE_SIZE];
    if (is_verbose && field->role == EDC_FIELD_VALUE && field->raw != EDC_UNSET)
        (void)snprintf(text, sizeof text, "%s (raw 0x%x)", field->text, (unsigned)field->raw);
    else
        (void)snprintf(text, sizeof text, "%s", field->text);
    print_value(text, is_group ? STYLE_BOLD : STYLE_PLAIN, label_end);
}

static void decode(const struct options *options, const char *source, const struct input *input)
{
    const struct edc_dump *dump = &input->dump;
    struct decoding decoding = {.options = options, .edid = &input->edid};
    if (options->modelines) {
        print("# %s%s%s\n", dump->connector, *dump->connector ? " in " : "", source);
        print_modelines(&input->edid);
    } else if (options->format == FORMAT_TEXT) {
        print_source(source, dump->connector, dump->line);
        edc_describe(&input->edid, print_field, &decoding);
    } else {
        cJSON *root = json_start_about(source, dump->connector);
        json_add_hex(root, "edid", input->edid.bytes, input->edid.size);
        decoding.fields = json_add_array(root, "fields");
        edc_describe(&input->edid, add_field, &decoding);
        json_print_line(root);
    }
}

enum exit_status run_decode(const struct options *options)
{
    if (options->modelines && asks_for_json(options)) {
        usage_error(options, "--modelines writes text; without it, JSON has each \"modeline\"");
        return STATUS_TROUBLE;
    }
    return show_each_edid(options, decode);
}
