#include "diff/differences.h"

#include "diff/field_list.h"
#include "output/paragraph.h"

#include <string.h>

#define VALUE_INDENT 12

struct comparison {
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
static void compare_side(struct comparison *comparison, const struct field_list *list,
                         const struct field_list *other, bool is_first)
{
    for (size_t i = 0; i < list->count; i++) {
        const struct kept_field *kept = &list->fields[i];
        const struct kept_field *match = find_field(other, kept->field.name);
        if (match) {
            if (is_first && !are_equal(kept, match))
                show(comparison, kept, match);
            continue;
        }
        show(comparison, is_first ? kept : NULL, is_first ? NULL : kept);
        while (i + 1 < list->count && list->fields[i + 1].field.depth > kept->field.depth &&
               !find_field(other, list->fields[i + 1].field.name))
            i++;
    }
}

static size_t compare_fields(cJSON *differences, const struct edc_edid *a, const struct edc_edid *b)
{
    struct comparison comparison = {.differences = differences};
    struct field_list first = list_fields(a);
    struct field_list second = list_fields(b);
    compare_side(&comparison, &first, &second, true);
    compare_side(&comparison, &second, &first, false);
    free_field_list(&first);
    free_field_list(&second);
    return comparison.count;
}

size_t print_differences(const struct edc_edid *a, const struct edc_edid *b)
{
    return compare_fields(NULL, a, b);
}

void add_differences(cJSON *array, const struct edc_edid *a, const struct edc_edid *b)
{
    compare_fields(array, a, b);
}
