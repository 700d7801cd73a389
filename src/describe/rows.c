#include "describe/rows.h"

#include "core/units.h"

struct layout_row {
    place_t place, high;
    const char *label; /* NULL between layouts */
    union {
        const char *unit;
        const char *const *names;
    };
    uint32_t step;
    uint16_t bias, name_count;
    uint8_t type, decimals;
};

static const struct layout_row layout_rows[ROW_COUNT + 1] = {
#define LAYOUT(layout, size) {0},
#define END_LAYOUT
#define ROW(layout, name, row_type, low, high_bits, row_bias, row_step, row_decimals, row_unit) \
    {.place = (low),                                                                            \
     .high = (high_bits),                                                                       \
     .label = #name,                                                                            \
     .unit = (row_unit),                                                                        \
     .step = (row_step),                                                                        \
     .bias = (row_bias),                                                                        \
     .type = (row_type),                                                                        \
     .decimals = (row_decimals)},
#define NAMED_ROW(layout, name, row_type, low, ...) \
    {.place = (low),                                \
     .label = #name,                                \
     .names = (const char *const[]){__VA_ARGS__},   \
     .step = 1,                                     \
     .name_count = layout##_##name##_NAMES,         \
     .type = (row_type)},
#include "structure/layouts.def"
};

/* CTA-861's luminance codes. A maximum of 0 states nothing, and nor then does its minimum. */
static void read_luminance(const struct edc_part *view, struct row_reading *reading)
{
    bool is_min = reading->type == ROW_MIN_NITS_CODE;
    uint32_t max_code = is_min ? edc_read(view, layout_rows[reading->id - 1].place) : reading->raw;
    uint32_t millinits = edc_max_code_millinits(max_code);
    reading->number = is_min ? edc_min_code_micronits(millinits, reading->raw) : millinits;
    reading->decimals = is_min ? 6 : 3;
    reading->unit = "nits";
    reading->type = ROW_NUMBER;
    if (max_code == 0)
        reading->meaning = NOT_STATED;
}

/* False if the view is too short. Above a whole byte, high bits are an optional addition. */
static bool reading_of_row(const struct edc_part *view, enum row_id id, struct row_reading *reading)
{
    const struct layout_row *row = &layout_rows[id];
    bool has_high = edc_has(view, row->high);
    if (!edc_has(view, row->place) || (!has_high && PLACE_WIDTH(row->place) < 8))
        return false;
    *reading = (struct row_reading){
        .id = id,
        .label = row->label,
        .place = row->place,
        .high = has_high ? row->high : NOWHERE,
        .unit = row->name_count ? "" : row->unit,
        .names = row->name_count ? row->names : NULL,
        .type = row->type,
        .decimals = row->decimals,
        .name_count = row->name_count,
    };
    if (PLACE_BYTES(row->place) > 4)
        return true;
    reading->raw = edc_read_row(view, reading->place, reading->high, 0, 1);
    int64_t number = reading->raw;
    if (row->type == ROW_SIGNED && number >> (PLACE_WIDTH(row->place) - 1))
        number -= INT64_C(1) << PLACE_WIDTH(row->place);
    reading->number = (number + row->bias) * row->step;
    if (row->type == ROW_MAX_NITS_CODE || row->type == ROW_MIN_NITS_CODE)
        read_luminance(view, reading);
    return true;
}

static void show_reading(struct listing *list, struct step name, const struct edc_part *view,
                         const struct row_reading *reading)
{
    place_t high = reading->high == NOWHERE ? NOWHERE : edc_at(view, reading->high);
    struct output *output = edc_start_field(list, name, edc_at(view, reading->place), high);
    if (!output)
        return;
    output->row_type = reading->type;
    edc_format_reading(view, reading, output);
    edc_end_field(list);
}

static void show_row(struct listing *list, const struct edc_part *view, enum row_id id)
{
    struct row_reading reading;
    if (!reading_of_row(view, id, &reading))
        return;
    if (list->adjust)
        list->adjust(list, view, &reading);
    if (reading.label)
        show_reading(list, NAMED(reading.label), view, &reading);
}

void edc_show_rows(struct listing *list, const struct edc_part *view, enum row_id first,
                   enum row_id last)
{
    for (unsigned id = first; id <= last && layout_rows[id].label; id++)
        if (!edc_is_beside_search(list, edc_at(view, layout_rows[id].place)) ||
            !edc_is_beside_search(list, edc_at(view, layout_rows[id].high)))
            show_row(list, view, (enum row_id)id);
}

void edc_show_layout(struct listing *list, const struct edc_part *view, enum row_id layout)
{
    edc_show_rows(list, view, layout + 1, ROW_COUNT);
}

bool edc_show_layout_by_kind(struct listing *list, const uint16_t layouts[PART_KIND_LIMIT])
{
    enum row_id layout = layouts[list->part->kind];
    if (layout)
        edc_show_layout(list, list->part, layout);
    return layout != 0;
}

void edc_show_group(struct listing *list, struct step name, const struct edc_part *view,
                    enum row_id layout)
{
    if (!edc_enter(list, name, view, NULL, NULL))
        return;
    edc_show_layout(list, view, layout);
    edc_leave(list, view);
}

void edc_show_row_group(struct listing *list, const char *label, const char *title, place_t place,
                        enum row_id first, enum row_id last)
{
    struct edc_part view = edc_view(list->part, place);
    if (!edc_enter(list, NAMED(label), &view, title, NULL))
        return;
    edc_show_rows(list, list->part, first, last);
    edc_leave(list, &view);
}

void edc_show_bytes(struct listing *list, struct step name, const struct edc_part *view,
                    enum row_type type)
{
    const struct row_reading reading = {.place = BYTES(0U, (place_t)view->size),
                                        .raw = view->size == 1 ? *view->bytes : 0,
                                        .type = (uint8_t)type};
    if (!edc_is_beside_search(list, edc_whole(view)))
        show_reading(list, name, view, &reading);
}

void edc_show_unused_rest(struct listing *list, const char *label, const struct edc_part *view,
                          unsigned start)
{
    struct edc_part rest = edc_rest(view, start);
    edc_show_bytes(list, NAMED(label), &rest, ROW_RESERVED);
}

void edc_show_string(struct listing *list, const char *label)
{
    struct edc_part string = edc_string_field(list->part);
    edc_show_bytes(list, NAMED(label), &string, ROW_TEXT);
}

void edc_borrow_names(struct row_reading *reading, enum row_id row)
{
    reading->label = layout_rows[row].label;
    reading->type = ROW_CHOICE;
    reading->names = layout_rows[row].names;
    reading->name_count = layout_rows[row].name_count;
}
