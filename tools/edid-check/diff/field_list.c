#include "diff/field_list.h"

#include "output/output.h"

#include <stdlib.h>
#include <string.h>

static const char *copy_of(const char *text)
{
    size_t size = strlen(text) + 1;
    return memcpy(resize(NULL, size, 1), text, size);
}

static void keep(const struct edc_field *field, void *context)
{
    struct field_list *list = context;
    if (list->count == list->capacity) {
        list->capacity = 2 * list->capacity + 1;
        list->fields = resize(list->fields, list->capacity, sizeof *list->fields);
    }
    struct kept_field *kept = &list->fields[list->count++];
    *kept = (struct kept_field){*field, list->edid->bytes + field->span.offset};
    kept->field.name = copy_of(field->name);
    kept->field.text = copy_of(field->text);
    kept->field.value.unit = copy_of(field->value.unit ? field->value.unit : "");
    kept->field.label = NULL;
    kept->field.mode = NULL;
}

static int compare_names(const void *first, const void *second)
{
    const struct kept_field *a = first;
    const struct kept_field *b = second;
    return strcmp(a->field.name, b->field.name);
}

struct field_list list_fields(const struct edc_edid *edid)
{
    struct field_list list = {.edid = edid};
    edc_describe(edid, keep, &list);
    list.by_name = resize(NULL, list.count, sizeof *list.by_name);
    for (size_t i = 0; i < list.count; i++)
        list.by_name[i] = list.fields[i];
    qsort(list.by_name, list.count, sizeof *list.by_name, compare_names);
    return list;
}

const struct kept_field *find_field(const struct field_list *list, const char *name)
{
    const struct kept_field wanted = {.field.name = name};
    return bsearch(&wanted, list->by_name, list->count, sizeof wanted, compare_names);
}

void free_field_list(struct field_list *list)
{
    for (size_t i = 0; i < list->count; i++) {
        free((void *)list->fields[i].field.name);
        free((void *)list->fields[i].field.text);
        free((void *)list->fields[i].field.value.unit);
    }
    free(list->fields);
    free(list->by_name);
}
