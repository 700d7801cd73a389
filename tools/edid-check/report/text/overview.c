#include "report/lot/overview.h"
#include "output/names.h"
#include "output/paragraph.h"
#include "report/text/text.h"

#define ROW_INDENT 8

static void print_yield(const char *percent, const struct totals *totals)
{
    print_styled(all_pass(totals) ? STYLE_GOOD : STYLE_ERROR, "Yield %s %%", percent);
    print(" (%s)\n", tally_text(totals).text);
}

static void start_section(const char *title)
{
    print_text("\n");
    print_styled(STYLE_BOLD, "%s", title);
    print_text("\n");
}

static void start_row(const struct overview_row *row)
{
    print("%*zu  ", ROW_INDENT - 2, row->unit_count);
    struct paragraph line = {.indent = ROW_INDENT, .column = ROW_INDENT};
    if (row->code) {
        flow_styled(&line, severity_style(row->severity), severity_name(row->severity));
        flow(&line, " %s%s", row->code, *row->text ? ": " : "");
    }
    flow_text(&line, row->text);
    end_paragraph(&line);
}

/* A line each, since a name may hold spaces and commas. */
static void print_unit(const char *name, size_t number)
{
    (void)number;
    print("%*s%s\n", ROW_INDENT + 2, "", name);
}

static void end_row(size_t unnamed_units)
{
    if (unnamed_units > 0)
        print("%*sand %zu more (-v shows all)\n", ROW_INDENT + 2, "", unnamed_units);
}

static void end_section(const char *remark)
{
    if (*remark)
        print("%*s%s\n", ROW_INDENT, "", remark);
}

void print_overview(const struct options *options, struct lot *lot)
{
    static const struct overview_writer writer = {print_yield, start_section, start_row,
                                                  print_unit,  end_row,       end_section};
    if (!is_lot(lot))
        return;
    write_overview(lot, &writer, options->verbose);
    print_text("\n");
}
