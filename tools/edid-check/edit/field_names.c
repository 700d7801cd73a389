#include "edit/field_names.h"

#include <stdio.h>
#include <string.h>

struct name_search {
    const char *name;
    bool is_group;
    size_t least_cost;
    char *found;
};

static size_t smaller(size_t a, size_t b)
{
    return a < b ? a : b;
}

/* An edit distance in which leaving characters out is cheap, so that "gamma" finds "base.gamma". */
static size_t cost_of_typing(const char *typed, const char *name)
{
    const size_t omission = 1;
    const size_t mistake = 6;
    size_t costs[EDC_MESSAGE_SIZE];
    size_t length = smaller(strlen(name), EDC_MESSAGE_SIZE - 1);
    for (size_t i = 0; i <= length; i++)
        costs[i] = i * omission;
    for (; *typed; typed++) {
        size_t diagonal = costs[0];
        costs[0] += mistake;
        for (size_t i = 1; i <= length; i++) {
            size_t replaced = diagonal + (*typed == name[i - 1] ? 0 : mistake);
            diagonal = costs[i];
            costs[i] = smaller(replaced, smaller(costs[i] + mistake, costs[i - 1] + omission));
        }
    }
    return costs[length];
}

static void weigh_name(const struct edc_field *field, void *context)
{
    const size_t last_component_bonus = 20;
    struct name_search *search = context;
    if ((field->role == EDC_FIELD_GROUP) != search->is_group)
        return;
    const char *dot = strrchr(search->name, '.');
    bool has_label = strcmp(dot ? dot + 1 : search->name, field->label) == 0;
    size_t cost =
        cost_of_typing(search->name, field->name) + (has_label ? 0 : last_component_bonus);
    if (cost < search->least_cost) {
        search->least_cost = cost;
        (void)snprintf(search->found, EDC_MESSAGE_SIZE, "%s", field->name);
    }
}

void find_nearest_name(const struct edc_edid *edid, const char *name, bool is_group,
                       char nearest[EDC_MESSAGE_SIZE])
{
    struct name_search search = {name, is_group, SIZE_MAX, nearest};
    nearest[0] = '\0';
    edc_describe(edid, weigh_name, &search);
}

static void copy_text(const struct edc_field *field, void *context)
{
    const struct name_search *search = context;
    if (strcmp(field->name, search->name) == 0)
        (void)snprintf(search->found, EDC_TEXT_SIZE, "%s", field->text);
}

bool find_field_text(const struct edc_edid *edid, const char *name, char text[EDC_TEXT_SIZE])
{
    text[0] = '\0';
    edc_describe(edid, copy_text, &(struct name_search){.name = name, .found = text});
    return text[0] != '\0';
}

void list_spare_descriptors(const struct edc_edid *edid, char names[EDC_MESSAGE_SIZE])
{
    struct edc_part part;
    bool is_first = true;
    names[0] = '\0';
    for (struct edc_part_iter iter = edc_parts(edid); edc_next_part(&iter, &part);) {
        if (part.parent != EDC_PART_BASE)
            continue;
        char name[EDC_MESSAGE_SIZE / 8];
        size_t length = strlen(names);
        edc_format_field_name(edid, (struct edc_span){.offset = part.offset, .length = part.size},
                              name, sizeof name);
        if (!is_first || part.kind != EDC_PART_DTD)
            (void)snprintf(names + length, EDC_MESSAGE_SIZE - length, "%s%s", length ? ", " : "",
                           name);
        is_first = false;
    }
}
