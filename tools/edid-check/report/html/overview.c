#include "report/lot/overview.h"
#include "output/names.h"
#include "report/html/html.h"

static void print_yield(const char *percent, const struct totals *totals)
{
    html("<header><p class=\"yield %s\">%s %%</p><div><h1>Yield</h1><p "
         "class=\"source\">%s</p></div></header>\n",
         all_pass(totals) ? "pass" : "fail", percent, tally_text(totals).text);
}

static void start_section(const char *title)
{
    html("<section><h2>%s</h2><table><tbody>\n", title);
}

static void start_row(const struct overview_row *row)
{
    html("<tr><th scope=\"row\">%u</th><td>", (unsigned)row->unit_count);
    if (row->code)
        html("<span class=\"tag %s\">%s</span> <code>%s</code> ", severity_name(row->severity),
             severity_name(row->severity), row->code);
    html("%s<p>", row->text);
}

static void print_unit(const char *name, size_t number)
{
    html("<a href=\"#report-%u\">%s</a> ", (unsigned)number, name);
}

static void end_row(size_t unnamed_units)
{
    if (unnamed_units > 0)
        html("and %u more (-v shows all)", (unsigned)unnamed_units);
    html("</p></td></tr>\n");
}

static void end_section(const char *remark)
{
    html("</tbody></table><p class=\"none\">%s</p></section>\n", remark);
}

void html_overview(struct lot *lot, bool is_verbose)
{
    static const struct overview_writer writer = {print_yield, start_section, start_row,
                                                  print_unit,  end_row,       end_section};
    html("<div class=\"lot\">");
    write_overview(lot, &writer, is_verbose);
    html("</div>\n");
}
