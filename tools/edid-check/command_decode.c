#include "commands.h"
#include "input.h"
#include "json_display.h"
#include "modeline.h"
#include "paragraph.h"
#include "safe_text.h"
#include "text.h"

#include <stdio.h>
#include <string.h>

#define BYTES_SHOWN 4
#define TREE_COLUMN 19
#define VALUE_COLUMN 46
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

/* Such as "80 b6", "a5 [6:4]" or "00 ff ff ..". */
static void print_field_bytes(const struct edc_edid *edid, struct edc_span span)
{
    char text[2 * TREE_COLUMN] = "";
    size_t shown = span.length > BYTES_SHOWN ? BYTES_SHOWN - 1 : span.length;
    for (size_t i = 0; i < shown; i++)
        (void)snprintf(text + 3 * i, sizeof text - 3 * i, "%02x ", edid->bytes[span.offset + i]);

    char *end = text + 3 * shown;
    size_t room = sizeof text - 3 * shown;
    if (shown < span.length)
        (void)snprintf(end, room, "..");
    else if (span.bit_count == 1)
        (void)snprintf(end, room, "[%u]", span.first_bit);
    else if (span.bit_count > 1 && span.length <= 2)
        (void)snprintf(end, room, "[%d:%u]", span.first_bit + span.bit_count - 1, span.first_bit);
    print_styled(STYLE_DIM, "%04x  %-*s", (unsigned)span.offset,
                 TREE_COLUMN - (int)strlen("0000  "), text);
}

static void print_field(const struct edc_field *field, void *context)
{
    const struct decoding *decoding = context;
    bool is_group = field->role == EDC_FIELD_GROUP;
    if (field->role == EDC_FIELD_RESERVED && !decoding->options->verbose &&
        is_all_zero(decoding->edid, field))
        return;
    if (is_group && field->depth == 0)
        print_text("\n");
    print_field_bytes(decoding->edid,
                      is_group ? (struct edc_span){.offset = field->span.offset} : field->span);

    unsigned indent = INDENT_PER_DEPTH * field->depth;
    unsigned column = TREE_COLUMN + indent + (unsigned)strlen(field->label);
    unsigned gap = column < VALUE_COLUMN ? VALUE_COLUMN - column : 1;
    print_styled(is_group ? STYLE_BOLD : STYLE_PLAIN, "%*s%s", (int)indent, "", field->label);
    struct paragraph value = {.indent = VALUE_COLUMN, .column = column + gap - 1};
    if (*field->text)
        print("%*s", (int)gap - 1, "");
    flow(&value, " ");
    flow_styled(&value, is_group ? STYLE_BOLD : STYLE_PLAIN, field->text);
    end_paragraph(&value);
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
        cJSON *root = json_start();
        json_add_integer(root, "schema", JSON_SCHEMA_VERSION);
        json_add_string(root, "source", source);
        json_add_string(root, "connector", dump->connector);
        json_add_hex(root, "edid", input->edid.bytes, input->edid.size);
        decoding.fields = json_add_array(root, "fields");
        edc_describe(&input->edid, add_field, &decoding);
        json_print_line(root);
    }
}

static bool decode_all(const struct options *options, const char *path, struct input *input)
{
    char source[SAFE_TEXT_SIZE];
    safe_text(path, source, sizeof source);
    bool is_any_picked = false;
    bool is_all_read = true;
    struct edc_dump_iter dumps = edc_dumps(input->file.bytes, input->file.size);
    for (unsigned number = 1; next_dump(input, &dumps); number++) {
        if (!is_picked(options, &input->dump, number))
            continue;
        is_any_picked = true;
        if (open_dump(path, &input->dump, &input->edid))
            decode(options, source, input);
        else
            is_all_read = false;
    }
    if (!is_any_picked)
        complain_of_failure(path, EDC_RULE_FILE_NO_SUCH_DISPLAY, 0);
    return is_any_picked && is_all_read;
}

enum exit_status run_decode(const struct options *options)
{
    bool asks_for_json = (options->given & FLAG_BIT(FLAG_FORMAT)) && options->format == FORMAT_JSON;
    if (options->modelines && asks_for_json) {
        usage_error(options, "--modelines writes text; without it, JSON has each \"modeline\"");
        return STATUS_TROUBLE;
    }
    const char *path = options->operands[0];
    struct input input = {0};
    bool is_done = read_input_file(path, &input) && decode_all(options, path, &input);
    free_input(&input);
    return is_done ? STATUS_PASS : STATUS_TROUBLE;
}
