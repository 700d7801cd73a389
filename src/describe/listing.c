/* Names, groups, and which bits have a field. */
#include "describe/listing.h"

static void put_step(struct writer *out, const struct step *step)
{
    edc_put_lower_case(out, step->label);
    if (step->is_list)
        edc_put(out, "_block");
    if (step->index != NO_INDEX) {
        edc_put_char(out, '[');
        edc_put_number(out, step->index, 0);
        edc_put_char(out, ']');
    }
}

/* Gives the offset of the last component. */
static size_t put_path(struct writer *out, const struct path *path)
{
    size_t last = 0;
    for (unsigned i = 0; i < path->length; i++) {
        if (i + 1 < path->length && path->steps[i + 1].hides_parent)
            continue;
        if (out->length > 0)
            edc_put_char(out, '.');
        last = out->length;
        put_step(out, &path->steps[i]);
    }
    return last;
}

size_t edc_format_path(const struct path *path, char *buffer, size_t size)
{
    struct writer out = edc_writer(buffer, size);
    put_path(&out, path);
    return edc_finish(&out);
}

void edc_push(struct listing *list, struct step name)
{
    struct path *path = &list->path;
    name.depth = (uint8_t)(path->length > 0 ? path->steps[path->length - 1].depth + 1 : 0);
    path->steps[path->length++] = name;
}

static uint32_t first_bit(place_t place)
{
    return 8 * PLACE_OFFSET(place) + PLACE_SHIFT(place);
}

static bool tracks_gaps(const struct listing *list)
{
    return !list->search || list->search->thorough;
}

static void cover(struct listing *list, place_t place)
{
    uint32_t bit = first_bit(place) - 8U * list->part->offset;
    for (uint32_t left = PLACE_WIDTH(place); left > 0;) {
        uint32_t count = min_u32(left, 8 - bit % 8);
        list->covered[bit / 8] |= (uint8_t)(((1U << count) - 1) << bit % 8);
        bit += count;
        left -= count;
    }
}

/* Takes the name if the place is the smallest yet to hold the span. True if it holds the span. */
static bool consider(struct listing *list, struct step name, place_t place, bool is_group)
{
    struct field_search *search = list->search;
    uint32_t start = first_bit(place);
    uint32_t width = PLACE_WIDTH(place);
    search->touched |= !is_group && start < search->end && search->start < start + width;
    if (search->start < start || search->end > start + width)
        return false;
    if (width < search->best_width || (width == search->best_width && search->best_is_group)) {
        search->best = list->path;
        search->best.steps[search->best.length++] = name;
        search->best_width = width;
        search->best_is_group = is_group;
    }
    return true;
}

static uint32_t raw_at(const struct listing *list, place_t place, place_t high)
{
    if (PLACE_BYTES(place) > 4)
        return EDC_UNSET;
    const struct edc_part *part = list->part;
    return edc_read_row(part, place - part->offset, high ? high - part->offset : NOWHERE, 0, 1);
}

static struct output *start_output(struct listing *list, struct step name, place_t place)
{
    struct output *output = list->output;
    edc_push(list, name);
    output->row_type = ROW_HEX;
    output->text = edc_writer(output->text_buffer, sizeof(output->text_buffer));
    output->field = (struct edc_field){
        .text = output->text_buffer,
        .value.unit = "",
        .span = edc_span_of(place),
        .raw = EDC_UNSET,
        .depth = list->path.steps[list->path.length - 1].depth,
    };
    return output;
}

static void emit(const struct listing *list)
{
    struct output *output = list->output;
    char name[MAX_NAME_SIZE];
    struct writer out = edc_writer(name, sizeof(name));
    struct edc_field field = output->field;
    field.name = name;
    field.label = name + put_path(&out, &list->path);
    edc_finish(&out);
    edc_finish(&output->text);
    output->callback(&field, output->context);
}

struct output *edc_start_field(struct listing *list, struct step name, place_t place, place_t high)
{
    if (PLACE_WIDTH(place) == 0)
        return NULL;
    if (tracks_gaps(list)) {
        cover(list, place);
        cover(list, high);
    }
    if (list->search) {
        consider(list, name, place, false);
        if (high != NOWHERE)
            consider(list, name, high, false);
        return NULL;
    }
    struct output *output = start_output(list, name, place);
    output->field.high_span = edc_span_of(high);
    output->field.raw = raw_at(list, place, high);
    output->field.value.type = EDC_VALUE_TEXT;
    return output;
}

void edc_end_field(struct listing *list)
{
    emit(list);
    list->path.length--;
}

bool edc_enter(struct listing *list, struct step name, const struct edc_part *view,
               const char *title, const struct edc_mode *mode)
{
    if (view->size == 0)
        return false;
    if (list->search) {
        bool holds = consider(list, name, edc_whole(view), true);
        if (holds)
            edc_push(list, name);
        else if (tracks_gaps(list))
            cover(list, edc_whole(view));
        return holds;
    }
    struct output *output = start_output(list, name, edc_whole(view));
    output->field.role = EDC_FIELD_GROUP;
    output->field.mode = mode;
    if (mode)
        edc_put_mode(&output->text, mode);
    else if (title)
        edc_put(&output->text, title);
    emit(list);
    return true;
}

void edc_leave(struct listing *list, const struct edc_part *view)
{
    edc_fill_gaps(list, view);
    list->path.length--;
}

static void show_gap(struct listing *list, const char *label, unsigned *count, place_t place)
{
    int index = *count > 0 ? (int)*count : NO_INDEX;
    ++*count;
    struct output *output = edc_start_field(list, NTH(label, index), place, NOWHERE);
    if (!output)
        return;
    bool is_bytes = PLACE_WIDTH(place) >= 8;
    output->field.role = is_bytes ? EDC_FIELD_RAW : EDC_FIELD_RESERVED;
    if (is_bytes)
        edc_put_bytes(&output->text, list->edid->bytes + PLACE_OFFSET(place), PLACE_BYTES(place));
    else
        edc_put_hex(&output->text, output->field.raw);
    edc_end_field(list);
}

void edc_fill_gaps(struct listing *list, const struct edc_part *view)
{
    if (!tracks_gaps(list))
        return;
    const uint8_t *covered = list->covered + (view->offset - list->part->offset);
    unsigned byte_runs = 0;
    unsigned bit_runs = 0;
    for (unsigned i = 0; i < view->size; i++) {
        unsigned bytes = 0;
        while (i + bytes < view->size && covered[i + bytes] == 0)
            bytes++;
        if (bytes > 0)
            show_gap(list, "data", &byte_runs, edc_at(view, BYTES(i, bytes)));
        while (covered[i] != UINT8_MAX) {
            unsigned low = lowest_bit(~(uint32_t)covered[i]);
            unsigned bits = lowest_bit((covered[i] | 1U << 8) >> low);
            show_gap(list, "spare", &bit_runs, edc_at(view, BITS(i, low + bits - 1, low)));
        }
    }
}
