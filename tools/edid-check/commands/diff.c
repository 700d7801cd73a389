#include "commands/commands.h"
#include "commands/field_list.h"
#include "input/damage.h"
#include "input/input.h"
#include "output/paragraph.h"
#include "output/safe_text.h"
#include "profile/pattern.h"
#include "profile/varying.h"
#include "report/json/json.h"

#include <stdlib.h>
#include <string.h>

#define VALUE_INDENT 12

enum side_index {
    SIDE_A,
    SIDE_B,
    SIDE_COUNT,
};

struct side {
    char source[SAFE_TEXT_SIZE];
    struct input input;
    bool varies[EDC_MAX_SIZE]; /* an xx byte, or a checksum over one */
    size_t size;               /* without mirror or padding */
    struct field_list list;
};

struct comparison {
    const struct side *sides;
    cJSON *differences; /* NULL for text */
    size_t count;
};

static bool are_equal(const struct kept_field *a, const struct kept_field *b)
{
    if (a->field.role == EDC_FIELD_GROUP && b->field.role == EDC_FIELD_GROUP)
        return true; /* its fields tell */
    if (a->field.raw != b->field.raw || strcmp(a->field.text, b->field.text) != 0)
        return false;
    return a->field.raw != EDC_UNSET || (a->field.span.length == b->field.span.length &&
                                         memcmp(a->bytes, b->bytes, a->field.span.length) == 0);
}

static void add_side(cJSON *difference, const char *key, const struct kept_field *kept)
{
    if (!kept) {
        json_add_null(difference, key);
        return;
    }
    cJSON *object = json_add_object(difference, key);
    json_add_span(object, kept->field.span);
    json_add_hex(object, "bytes", kept->bytes, kept->field.span.length);
    json_add_value(object, "value", &kept->field.value);
    json_add_string(object, "unit", kept->field.value.unit);
    json_add_string(object, "text", kept->field.text);
}

/* The bytes are shown where the texts alone would not tell the two sides apart. */
static void print_side(char sign, enum style color, const struct kept_field *kept,
                       const struct kept_field *other)
{
    if (!kept)
        return;
    print_styled(color, "  %c", sign);
    print_styled(STYLE_DIM, " 0x%04x ", (unsigned)kept->field.span.offset);
    struct paragraph value = {.indent = VALUE_INDENT, .column = VALUE_INDENT - 1};
    flow(&value, " %s", kept->field.text);
    if (other && strcmp(kept->field.text, other->field.text) == 0)
        for (size_t i = 0; i < kept->field.span.length; i++)
            flow(&value, "%s%02x%s", i == 0 ? " (" : " ", kept->bytes[i],
                 i + 1 == kept->field.span.length ? ")" : "");
    end_paragraph(&value);
}

static void show(struct comparison *comparison, const struct kept_field *a,
                 const struct kept_field *b)
{
    const char *name = (a ? a : b)->field.name;
    comparison->count++;
    if (comparison->differences) {
        cJSON *difference = json_add_object(comparison->differences, NULL);
        json_add_string(difference, "field", name);
        add_side(difference, "a", a);
        add_side(difference, "b", b);
        return;
    }
    print_styled(STYLE_BOLD, "%s", name);
    print_text(a && b ? "\n" : a ? " (only in the first)\n" : " (only in the second)\n");
    print_side('-', STYLE_ERROR, a, b);
    print_side('+', STYLE_GOOD, b, a);
}

/* A group that the other side lacks is one difference, not one for each of its fields. */
static void compare_side(struct comparison *comparison, enum side_index which)
{
    const struct field_list *list = &comparison->sides[which].list;
    const struct field_list *other = &comparison->sides[SIDE_B - which].list;
    for (size_t i = 0; i < list->count; i++) {
        const struct kept_field *kept = &list->fields[i];
        const struct kept_field *match = find_field(other, kept->field.name);
        if (match) {
            if (which == SIDE_A && !are_equal(kept, match))
                show(comparison, kept, match);
            continue;
        }
        show(comparison, which == SIDE_A ? kept : NULL, which == SIDE_A ? NULL : kept);
        while (i + 1 < list->count && list->fields[i + 1].field.depth > kept->field.depth &&
               !find_field(other, list->fields[i + 1].field.name))
            i++;
    }
}

static void compare_fields(struct comparison *comparison)
{
    compare_side(comparison, SIDE_A);
    compare_side(comparison, SIDE_B);
}

static size_t count_varying(const struct side *sides)
{
    size_t count = 0;
    for (size_t i = 0; i < sides[SIDE_A].size && i < sides[SIDE_B].size && i < EDC_MAX_SIZE; i++)
        count += sides[SIDE_A].varies[i] || sides[SIDE_B].varies[i];
    return count;
}

static void print_json(const struct side *sides, bool is_identical)
{
    cJSON *root = json_start();
    json_add_integer(root, "schema", JSON_SCHEMA_VERSION);
    json_add_string(root, "a", sides[SIDE_A].source);
    json_add_string(root, "b", sides[SIDE_B].source);
    json_add_bool(root, "identical", is_identical);
    json_add_integer(root, "not_compared", (int64_t)count_varying(sides));
    compare_fields(
        &(struct comparison){.sides = sides, .differences = json_add_array(root, "differences")});
    json_print_line(root);
}

static void print_differences(const struct side *sides, bool is_identical)
{
    if (is_identical) {
        size_t varying = count_varying(sides);
        print("The two EDIDs are identical (%zu bytes)", sides[SIDE_A].size);
        if (varying > 0)
            print(", but for %zu that xx leaves open", varying);
        print_text(".\n");
        return;
    }
    print_styled(STYLE_ERROR, "- %s", sides[SIDE_A].source);
    print_text("\n");
    print_styled(STYLE_GOOD, "+ %s", sides[SIDE_B].source);
    print_text("\n\n");
    struct comparison comparison = {.sides = sides};
    compare_fields(&comparison);
    if (comparison.count == 0)
        print_text("The declared fields are equal, but their order or undeclared blocks differ.\n");
    else
        print("\n%zu difference%s\n", comparison.count, plural(comparison.count));
}

static size_t decoded_size(const struct side *side)
{
    return side->input.dump.size < EDC_MAX_SIZE ? side->input.dump.size : EDC_MAX_SIZE;
}

/* A byte that varies equals any, so it is given the other side's value. */
static void fill_sides(struct side *sides)
{
    for (int i = 0; i < SIDE_COUNT; i++)
        fill_varying(sides[i].input.decoded, sides[i].varies, decoded_size(&sides[i]),
                     &sides[SIDE_B - i].input.dump);
}

static bool open_side(const char *path, struct side *side)
{
    struct input *input = &side->input;
    if (any_varies(side->varies, decoded_size(side)))
        seal_varying(input->decoded, side->varies, decoded_size(side));
    if (!open_dump(path, &input->dump, &input->edid))
        return false;
    safe_text(path, side->source, sizeof side->source);
    side->size = complain_of_damage(path, input->dump.bytes, input->dump.size).size;
    return side->size > 0;
}

static bool read_sides(const struct options *options, struct side *sides)
{
    bool is_read = true;
    for (int i = 0; i < SIDE_COUNT; i++)
        is_read &= read_pattern(options, options->operands[i], &sides[i].input, sides[i].varies);
    if (!is_read)
        return false;
    fill_sides(sides);
    for (int i = 0; i < SIDE_COUNT; i++)
        is_read &= open_side(options->operands[i], &sides[i]);
    if (!is_read)
        return false;
    fill_sides(sides); /* the checksums that opening has marked */
    for (int i = 0; i < SIDE_COUNT; i++)
        sides[i].list = list_fields(&sides[i].input.edid);
    return true;
}

static enum exit_status diff(const struct options *options, struct side *sides)
{
    if (!read_sides(options, sides))
        return STATUS_TROUBLE;

    bool is_identical = sides[SIDE_A].size == sides[SIDE_B].size &&
                        memcmp(sides[SIDE_A].input.dump.bytes, sides[SIDE_B].input.dump.bytes,
                               sides[SIDE_A].size) == 0;
    if (options->format == FORMAT_TEXT)
        print_differences(sides, is_identical);
    else
        print_json(sides, is_identical);
    return is_identical ? STATUS_PASS : STATUS_FAIL;
}

enum exit_status run_diff(const struct options *options)
{
    if (strcmp(options->operands[SIDE_A], "-") == 0 &&
        strcmp(options->operands[SIDE_B], "-") == 0) {
        usage_error(options, "only one of the two can be standard input");
        return STATUS_TROUBLE;
    }
    struct side *sides = resize(NULL, SIDE_COUNT, sizeof *sides);
    memset(sides, 0, SIDE_COUNT * sizeof *sides);
    enum exit_status status = diff(options, sides);
    for (int i = 0; i < SIDE_COUNT; i++) {
        free_field_list(&sides[i].list);
        free_input(&sides[i].input);
    }
    free(sides);
    return status;
}
