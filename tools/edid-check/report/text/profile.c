#include "output/names.h"
#include "output/paragraph.h"
#include "report/profile_row.h"
#include "report/text/text.h"

#include <stdio.h>
#include <string.h>

#define GAP 2
#define OUTCOME_COLUMNS ((unsigned)sizeof "not checked" - 1)

enum column {
    COLUMN_TITLE,
    COLUMN_DATASHEET,
    COLUMN_EDID,
    COLUMN_OFFSET,
    COLUMN_COUNT,
};

struct table {
    bool is_verbose;
    unsigned widths[COLUMN_COUNT];
    struct profile_row previous;
};

static const char *const headings[COLUMN_COUNT] = {"Quantity", "Datasheet", "EDID", "At"};

static bool is_met_by_rounding(const struct edc_comparison *comparison)
{
    struct edc_limit limit = comparison->limit;
    return comparison->outcome == EDC_MET && comparison->step != 0 &&
           (comparison->actual < limit.min || (limit.max != 0 && comparison->actual > limit.max));
}

/* A value outside its limit is shown with its field's step, which is why it still meets it. */
static struct profile_row text_row_of(const struct profile_row *plain)
{
    const struct edc_comparison *comparison = plain->comparison;
    struct profile_row row = *plain;
    if (is_met_by_rounding(comparison)) {
        size_t used = strlen(row.edid);
        (void)snprintf(row.edid + used, sizeof row.edid - used, " +/-%s",
                       rounded(comparison->step, row.decimals, row.decimals).text);
    }
    return row;
}

static struct short_text offset_text(struct edc_span span)
{
    struct short_text offset = {""};
    if (span.length != 0)
        (void)snprintf(offset.text, sizeof offset.text, "0x%02x", (unsigned)span.offset);
    return offset;
}

static void widen(struct table *table, const char *const cells[COLUMN_COUNT])
{
    for (size_t i = 0; i < COLUMN_COUNT; i++) {
        unsigned width = count_characters(cells[i], strlen(cells[i]));
        table->widths[i] = width > table->widths[i] ? width : table->widths[i];
    }
}

static void measure_row(const struct profile_row *plain, void *context)
{
    struct profile_row row = text_row_of(plain);
    widen(context, (const char *const[]){row.title, row.datasheet, row.edid,
                                         offset_text(row.comparison->span).text});
}

/* Narrows the widest columns until the table fits. Their longest cells then take a line more. */
static void fit_to_screen(struct table *table)
{
    for (;;) {
        unsigned total = GAP + OUTCOME_COLUMNS;
        unsigned *widest = table->widths;
        for (size_t i = 0; i < COLUMN_COUNT; i++) {
            total += table->widths[i] + GAP;
            widest = table->widths[i] > *widest ? &table->widths[i] : widest;
        }
        if (total <= output_width())
            return;
        (*widest)--;
    }
}

static void print_cells(const struct table *table, const char *const cells[COLUMN_COUNT])
{
    unsigned next_column = GAP;
    print("%*s", GAP, "");
    for (size_t i = 0; i < COLUMN_COUNT; i++) {
        unsigned width = count_characters(cells[i], strlen(cells[i]));
        next_column += table->widths[i] + GAP;
        if (width < table->widths[i] + GAP)
            print("%s%*s", cells[i], (int)(table->widths[i] + GAP - width), "");
        else
            print("%s\n%*s", cells[i], (int)next_column, "");
    }
}

static enum style outcome_style(const struct edc_comparison *comparison,
                                const struct profile_row *row)
{
    if (comparison->outcome == EDC_NOT_MET)
        return severity_style(row->severity);
    return comparison->outcome == EDC_MET ? STYLE_GOOD : STYLE_DIM;
}

/* Blocks that agree on a quantity share a row, unless -v asks for each. */
static void print_row(const struct profile_row *plain, void *context)
{
    struct table *table = context;
    struct profile_row row = text_row_of(plain);
    bool is_same_limit = strcmp(row.title, table->previous.title) == 0 &&
                         strcmp(row.datasheet, table->previous.datasheet) == 0;
    bool is_repeat = is_same_limit && strcmp(row.edid, table->previous.edid) == 0 &&
                     strcmp(row.outcome, table->previous.outcome) == 0;
    table->previous = row;
    if (is_repeat && !table->is_verbose)
        return;
    print_cells(table, (const char *const[]){is_same_limit ? "" : row.title,
                                             is_same_limit ? "" : row.datasheet, row.edid,
                                             offset_text(row.comparison->span).text});
    print_styled(outcome_style(row.comparison, &row), "%s", row.outcome);
    print_text("\n");
}

void print_profile_table(const struct report *report, bool is_verbose)
{
    const struct datasheet *datasheet = report->datasheet;
    struct table table = {.is_verbose = is_verbose};
    widen(&table, headings);
    visit_profile_rows(report, measure_row, &table);
    fit_to_screen(&table);

    print_text("\n");
    struct paragraph title = start_labelled("Profile", SUMMARY_INDENT);
    flow_styled(&title, STYLE_BOLD, *datasheet->panel ? datasheet->panel : datasheet->source);
    end_paragraph(&title);
    print_style(STYLE_DIM);
    print_cells(&table, headings);
    print("Result%s\n", style(STYLE_PLAIN));
    visit_profile_rows(report, print_row, &table);
}
