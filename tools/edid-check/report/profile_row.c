#include "report/profile_row.h"

#include "output/names.h"
#include "output/safe_text.h"
#include "profile/keys.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#define SHOWN_BYTES 4
#define SHOWN_DECIMALS 4 /* finer than any field's step */

PRINTF_LIKE(2) static void append_cell(char cell[PROFILE_CELL_SIZE], const char *format, ...)
{
    size_t used = strlen(cell);
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(cell + used, PROFILE_CELL_SIZE - used, format, arguments);
    va_end(arguments);
}

static const struct profile_key *key_of(const struct edc_comparison *comparison)
{
    unsigned quantity = comparison->quantity;
    if (quantity == EDC_QUANTITY_PEAK_LUMINANCE)
        quantity = EDC_QUANTITY_LUMINANCE;
    else if (quantity == EDC_QUANTITY_MIN_REFRESH || quantity == EDC_QUANTITY_MAX_REFRESH)
        quantity = EDC_QUANTITY_REFRESH;
    const struct profile_key *key = comparison->timing ? timing_keys : profile_keys;
    while (key[1].path && !(key->title && key->quantity == quantity))
        key++;
    return key;
}

static struct short_text number_text(const struct profile_key *key, uint32_t value)
{
    return rounded(value, key->decimals, SHOWN_DECIMALS);
}

static void append_value(char *cell, const struct profile_key *key, uint32_t value)
{
    if (key->type == KEY_VENDOR)
        append_cell(cell, "%c%c%c", (char)(value >> 16), (char)(value >> 8), (char)value);
    else if (key->type == KEY_PRODUCT_CODE)
        append_cell(cell, "0x%04X", (unsigned)value);
    else if (key->type == KEY_ANSWER)
        append_cell(cell, value == EDC_ANSWER_YES ? "yes" : "no");
    else
        append_cell(cell, "%s%s%s%s", number_text(key, value).text, *key->unit ? " " : "",
                    key->unit, key->quantity == EDC_QUANTITY_CONTRAST ? ":1" : "");
}

static void append_limit(char *cell, const struct profile_key *key, const struct edc_limit *limit)
{
    if (limit->min && limit->max) {
        append_cell(cell, "%s to ", number_text(key, limit->min).text);
        append_value(cell, key, limit->max);
    } else if (limit->min || limit->max) {
        append_cell(cell, limit->min ? "at least " : "at most ");
        append_value(cell, key, limit->min ? limit->min : limit->max);
    } else if (limit->typ || key->type == KEY_PRODUCT_CODE) {
        append_value(cell, key, limit->typ);
    } else {
        append_cell(cell, "not listed");
    }
}

static void append_title(char *cell, const struct profile_key *key,
                         const struct edc_comparison *comparison)
{
    static const char *const variants[] = {
        [EDC_QUANTITY_PEAK_LUMINANCE] = "Peak luminance",
        [EDC_QUANTITY_MIN_REFRESH] = "Lowest rate",
        [EDC_QUANTITY_MAX_REFRESH] = "Highest rate",
    };
    if (comparison->timing) {
        const struct edc_limit *rate = &comparison->timing->refresh_millihz;
        uint32_t millihz = rate->typ ? rate->typ : rate->max;
        millihz = millihz ? millihz : rate->min;
        if (millihz)
            append_cell(cell, "%s Hz%s: ", rounded(millihz, 3, 3).text,
                        comparison->timing->interlaced ? " (i)" : "");
        else
            append_cell(cell, "Timing: ");
    }
    append_cell(cell, "%s",
                key->quantity == comparison->quantity ? key->title
                                                      : variants[comparison->quantity]);
    if (comparison->quantity == EDC_QUANTITY_REFRESH && comparison->mode)
        append_cell(cell, " %s", resolution_name(comparison->mode).text);
}

static void spell_names(struct profile_row *row, const struct report *report)
{
    struct edc_text name;
    safe_text(report->datasheet->profile->name, row->datasheet, sizeof row->datasheet);
    if (edc_get_name(&report->edid, &name))
        edc_format_text(&name, row->edid, sizeof row->edid);
}

/* A difference is titled by its field, and shows its first bytes. */
static void spell_bytes(struct profile_row *row, const struct report *report)
{
    const struct edc_profile *profile = report->datasheet->profile;
    struct edc_span span = row->comparison->span;
    if (row->comparison->outcome != EDC_NOT_MET) {
        append_cell(row->datasheet, "%u bytes", (unsigned)profile->edid_size);
        if (row->comparison->outcome == EDC_MET)
            append_cell(row->edid, "equal");
        return;
    }
    char field[EDC_MESSAGE_SIZE];
    if (edc_format_field_name(&report->edid, span, field, sizeof field) > 0)
        append_cell(row->title, ": %s", field);
    for (uint32_t i = 0; i < span.length && i < SHOWN_BYTES; i++) {
        const char *space = i > 0 ? " " : "";
        if (profile->edid_varies[span.offset + i])
            append_cell(row->datasheet, "%sxx", space);
        else
            append_cell(row->datasheet, "%s%02x", space, profile->edid[span.offset + i]);
        append_cell(row->edid, "%s%02x", space, report->edid.bytes[span.offset + i]);
    }
    if (span.length > SHOWN_BYTES) {
        append_cell(row->datasheet, " ...");
        append_cell(row->edid, " ...");
    }
}

struct visit {
    const struct report *report;
    profile_row_fn *callback;
    void *context;
};

static void spell_comparison(const struct edc_comparison *comparison, void *context)
{
    static const char *const outcomes[] = {
        [EDC_NOT_CHECKED] = "not checked",
        [EDC_MET] = "met",
        [EDC_NOT_MET] = "not met",
    };
    const struct visit *visit = context;
    const struct profile_key *key = key_of(comparison);
    struct edc_rule_info rule = {0};
    edc_get_rule_info(comparison->rule, &rule);
    struct profile_row row = {
        .comparison = comparison,
        .key = key->path,
        .unit = key->unit,
        .decimals = key->decimals,
        .is_number = key->type != KEY_VENDOR && key->type != KEY_ANSWER && key->type != KEY_NAME &&
                     key->type != KEY_EDID,
        .source =
            comparison->source.kind == EDC_PART_NONE ? "" : edc_part_title(comparison->source.kind),
        .outcome = outcomes[comparison->outcome],
        .severity = rule.severity,
    };
    append_title(row.title, key, comparison);
    if (key->type == KEY_NAME) {
        spell_names(&row, visit->report);
    } else if (key->type == KEY_EDID) {
        spell_bytes(&row, visit->report);
    } else {
        append_limit(row.datasheet, key, &comparison->limit);
        if (comparison->actual != EDC_UNSET)
            append_value(row.edid, key, comparison->actual);
    }
    visit->callback(&row, visit->context);
}

void visit_profile_rows(const struct report *report, profile_row_fn *callback, void *context)
{
    edc_compare_profile(&report->edid, report->datasheet->profile, spell_comparison,
                        &(struct visit){report, callback, context});
}
