/* Changes that go by the names of edc_describe(). */
#include "describe/writer.h"
#include "edit/features/strings.h"
#include "edit/fields/probe.h"
#include "edit/fields/values.h"
#include "edit/modes/add_mode.h"
#include "edit/modes/ranges.h"
#include "edit/modes/remove.h"
#include "edit/parts/transaction.h"
#include "timing/timing.h"

static bool holds_value(const struct probe *probe)
{
    int64_t wanted = 0;
    const char *unit = edc_take_decimal(probe->value, &wanted);
    if (probe->is_value || probe->row_type == ROW_TEXT)
        return probe->is_value;
    return (probe->row_type != ROW_FLAGS && probe->reading.type != EDC_VALUE_TEXT &&
            edc_reads_as(probe->value, probe->text)) ||
           (probe->reading.type == EDC_VALUE_NUMBER && unit &&
            edc_is_unit(unit, probe->reading.unit) && wanted == edc_millionths(&probe->reading));
}

static void set_hex(struct probe *probe, const char *digits)
{
    uint8_t *bytes = probe->edit->bytes + probe->span.offset;
    if (edc_require(probe->edit, edc_take_hex(digits, bytes, probe->span.length),
                    EDC_EDIT_BAD_VALUE) &&
        probe->row_type == ROW_OUI_LE) {
        uint8_t first = bytes[0];
        bytes[0] = bytes[2];
        bytes[2] = first;
    }
}

/* A whole number from 0 to `most`, with or without a unit. */
static bool take_whole(struct probe *probe, const char *text, int64_t per_unit, uint32_t most,
                       uint32_t *number)
{
    int64_t millionths = 0;
    const char *unit = edc_take_decimal(text, &millionths);
    *number = (uint32_t)(millionths / per_unit);
    probe->text[0] = '\0'; /* no nearest value is known */
    return edc_require(probe->edit, unit && edc_is_unit(unit, probe->reading.unit),
                       EDC_EDIT_BAD_VALUE) &&
           edc_require(probe->edit,
                       millionths >= 0 && millionths % per_unit == 0 &&
                           millionths / per_unit <= most,
                       EDC_EDIT_DOES_NOT_FIT);
}

static void set_raw(struct probe *probe, const char *text)
{
    uint32_t raw = 0;
    if (probe->span.length > sizeof(raw))
        set_hex(probe, text);
    else if (take_whole(probe, text, MILLIONTHS, UINT32_MAX >> (32 - edc_probe_width(probe)), &raw))
        edc_try_raw(probe, raw);
}

static void set_flag(struct probe *probe)
{
    static const char *const words[] = {"no", "yes", "false", "true", "off", "on", "0", "1"};
    unsigned i = 0;
    while (i < COUNT_OF(words) && !edc_is_same_word(probe->value, words[i]))
        i++;
    if (edc_require(probe->edit, i < COUNT_OF(words), EDC_EDIT_BAD_VALUE))
        edc_try_raw(probe, i % 2);
}

static void set_text(struct probe *probe, struct edc_part *part)
{
    const struct edc_part field =
        edc_slice(part, probe->span.offset - part->offset, probe->span.length);
    probe->text[0] = '\0';
    if (edc_string_field(part).offset == field.offset)
        edc_write_string(probe->edit, part, probe->value);
    else
        edc_fill_text(probe->edit, &field, probe->value);
}

/* The rates of the range limits have their high bits in flags, and the clock a correction. */
static void set_range_limit(struct probe *probe, const struct edc_part *limits, place_t row)
{
    uint32_t value = 0;
    if (row != RANGE_MAX_PIXEL_CLOCK) {
        if (take_whole(probe, probe->value, MILLIONTHS, edc_highest_range_rate(probe->edit),
                       &value))
            edc_set_range_rate(probe->edit, limits, row, value);
    } else if (take_whole(probe, probe->value, MILLIONTHS / 1000, INT32_MAX, &value)) {
        edc_set_range_clock(probe->edit, limits, value);
        edc_read_probe(probe);
        edc_require(probe->edit, holds_value(probe), EDC_EDIT_DOES_NOT_FIT);
    }
}

/* A curve: one number for each byte, which may be a step from the number before it. */
static void set_samples(struct probe *probe)
{
    const char *wanted = probe->value;
    uint8_t *bytes = probe->edit->bytes + probe->span.offset;
    for (unsigned i = 0; wanted && i < probe->span.length; i++) {
        int64_t sample = 0;
        int64_t start = 0;
        bytes[i] = 0;
        edc_read_probe(probe);
        const char *shown = probe->text;
        for (unsigned n = 0; shown && n <= i; n++)
            shown = edc_take_decimal(shown, &start);
        wanted = edc_take_decimal(wanted, &sample);
        bytes[i] = (uint8_t)((sample - start) / MILLIONTHS);
    }
    edc_read_probe(probe);
    edc_require(probe->edit, probe->is_value, EDC_EDIT_BAD_VALUE);
}

static bool is_shown_as_hex(const struct probe *probe)
{
    switch (probe->row_type) {
    case ROW_BYTES:
    case ROW_OUI_LE:
    case ROW_OUI_BE:
    case ROW_PHYSICAL_ADDRESS:
    case ROW_UUID:
        return true;
    default:
        return probe->role != EDC_FIELD_VALUE && !edc_after(probe->text, "0x");
    }
}

static bool has_label(const struct probe *probe, const char *label)
{
    const char *last = probe->name;
    for (const char *c = last; *c; c++)
        last = *c == '.' ? c + 1 : last;
    const char *rest = edc_after(last, label);
    return rest && (*rest == '\0' || *rest == '[');
}

static void write_field(struct probe *probe, struct edc_part *part)
{
    place_t place = edc_place_of(probe->span) - part->offset;
    const char *raw = edc_after(probe->value, "raw ");
    if (probe->row_type == ROW_TEXT)
        set_text(probe, part);
    else if (raw)
        set_raw(probe, raw);
    else if (probe->row_type == ROW_PNP_ID)
        edc_set_pnp_id(probe->edit, part, place, probe->value);
    else if (is_shown_as_hex(probe))
        set_hex(probe, probe->value);
    else if (probe->role == EDC_FIELD_RESERVED)
        set_raw(probe, probe->value);
    else if (probe->reading.type == EDC_VALUE_FLAG)
        set_flag(probe);
    else if (part->kind == EDC_PART_RANGE_LIMITS && place >= RANGE_MIN_VERTICAL &&
             place <= RANGE_MAX_PIXEL_CLOCK)
        set_range_limit(probe, part, place);
    else if (has_label(probe, "samples"))
        set_samples(probe);
    else if (edc_require(probe->edit, probe->span.length <= sizeof(uint32_t), EDC_EDIT_BAD_VALUE))
        edc_search_raw(probe);
}

/* A checksum is worked out, and with another length a standalone section would end elsewhere. */
static bool is_structural(const struct probe *probe, const struct edc_part *part)
{
    return has_label(probe, "checksum") ||
           (part->kind == EDC_PART_DISPLAYID && has_label(probe, "length") &&
            probe->edit->edid.is_displayid);
}

static unsigned count_overruns(const struct edit *edit)
{
    unsigned count = 0;
    struct edc_part part;
    for (struct edc_part_iter iter = edc_parts(&edit->edid); edc_next_part(&iter, &part);)
        count += part.overruns;
    return count;
}

/* False, and zero, if no mode is stated there. */
static bool find_mode_at(const struct edit *edit, struct edc_span span, struct edc_mode *mode)
{
    for (struct edc_mode_iter iter = edc_modes(&edit->edid); edc_next_mode(&iter, mode);)
        if (span.offset - mode->span.offset < mode->span.length && !mode->span.bit_count)
            return true;
    *mode = (struct edc_mode){0};
    return false;
}

static void set_probed_field(struct probe *probe)
{
    struct edit *edit = probe->edit;
    struct edc_part part = edc_part_at(edit, probe->span.offset);
    if (holds_value(probe) ||
        !edc_require(edit, probe->role != EDC_FIELD_GROUP, EDC_EDIT_IS_GROUP) ||
        !edc_require(edit, !is_structural(probe, &part), EDC_EDIT_STRUCTURAL))
        return;
    struct edc_mode mode;
    unsigned overruns = count_overruns(edit);
    find_mode_at(edit, probe->span, &mode);
    const uint32_t rates[] = {mode.pixel_clock_khz, mode.refresh_millihz, edc_line_hz(&mode)};
    write_field(probe, &part);
    if (edc_require(edit, count_overruns(edit) <= overruns, EDC_EDIT_STRUCTURAL) &&
        edc_is_going(edit) && find_mode_at(edit, probe->span, &mode) &&
        (rates[0] != mode.pixel_clock_khz || rates[1] != mode.refresh_millihz ||
         rates[2] != edc_line_hz(&mode)))
        edc_admit_mode(edit, &mode);
}

enum edc_edit_status edc_set_field(struct edc_editor *editor, const char *name, const char *value,
                                   char *nearest, size_t nearest_size)
{
    struct edit edit;
    struct probe probe;
    struct writer out = edc_writer(nearest, nearest_size);
    if (edc_begin_edit(&edit, editor) && edc_start_probe(&probe, &edit, name, value)) {
        set_probed_field(&probe);
        if (edit.status == EDC_EDIT_DOES_NOT_FIT)
            edc_put(&out, probe.text);
    }
    edc_finish(&out);
    return edc_end_edit(&edit);
}

enum edc_edit_status edc_remove_named(struct edc_editor *editor, const char *name)
{
    struct edit edit;
    struct probe probe;
    if (edc_begin_edit(&edit, editor) && edc_start_probe(&probe, &edit, name, ""))
        edc_remove_span(&edit, probe.span);
    return edc_end_edit(&edit);
}
