#include "modes/list.h"

#include "output/names.h"

#include <stdlib.h>

#define USUAL_MOST_MODES 64

int compare_resolutions(const struct edc_mode *a, const struct edc_mode *b)
{
    int order = compare_numbers((uint64_t)b->width * b->height, (uint64_t)a->width * a->height);
    order = order != 0 ? order : compare_numbers(b->width, a->width);
    return order != 0 ? order : compare_numbers(a->interlaced, b->interlaced);
}

static int compare_timings(const struct edc_mode *a, const struct edc_mode *b)
{
    int order = compare_resolutions(a, b);
    order = order != 0 ? order : compare_numbers(b->refresh_millihz, a->refresh_millihz);
    order = order != 0 ? order : compare_numbers(b->pixel_clock_khz, a->pixel_clock_khz);
    return order != 0 ? order : compare_numbers(edc_h_total(b), edc_h_total(a));
}

static int compare_statements(const void *first, const void *second)
{
    const struct edc_mode *a = first;
    const struct edc_mode *b = second;
    int order = compare_timings(a, b);
    return order != 0 ? order : compare_numbers(a->span.offset, b->span.offset);
}

static void merge(struct edc_mode *mode, const struct edc_mode *other)
{
    mode->preferred |= other->preferred;
    mode->native |= other->native;
    mode->stereo |= other->stereo;
    mode->fractional |= other->fractional;
    if (mode->ycbcr420 != other->ycbcr420)
        mode->ycbcr420 = EDC_YCBCR420_ALSO;
}

/* free() them. */
static struct edc_mode *collect_statements(const struct edc_edid *edid, size_t *count)
{
    size_t capacity = USUAL_MOST_MODES;
    struct edc_mode *statements = resize(NULL, capacity, sizeof *statements);
    *count = 0;
    for (struct edc_mode_iter it = edc_modes(edid); edc_next_mode(&it, &statements[*count]);) {
        if (++*count == capacity) {
            capacity *= 2;
            statements = resize(statements, capacity, sizeof *statements);
        }
    }
    return statements;
}

struct mode_list list_modes(const struct edc_edid *edid)
{
    size_t count = 0;
    struct mode_list list = {.statements = collect_statements(edid, &count)};
    list.modes = resize(NULL, count, sizeof *list.modes);
    qsort(list.statements, count, sizeof *list.statements, compare_statements);

    for (size_t i = 0; i < count; i++) {
        const struct edc_mode *statement = &list.statements[i];
        if (i == 0 || compare_timings(statement - 1, statement) != 0)
            list.modes[list.count++] = (struct listed_mode){*statement, statement, 0};
        merge(&list.modes[list.count - 1].mode, statement);
        list.modes[list.count - 1].statement_count++;
    }
    return list;
}

void free_mode_list(struct mode_list *list)
{
    free(list->modes);
    free(list->statements);
}
