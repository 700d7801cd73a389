/* A row for each display, as RFC 4180 has it. docs/report.md lists the columns. */
#include "output/names.h"
#include "report/facts.h"

#include <string.h>

/* Spreadsheets in Japanese take the full-width signs too. */
static bool starts_formula(const char *text)
{
    static const char *const signs[] = {
        "=", "+", "-", "@", "\xEF\xBC\x9D", "\xEF\xBC\x8B", "\xEF\xBC\x8D", "\xEF\xBC\xA0"};
    text += strspn(text, " \"");
    for (size_t i = 0; i < COUNT_OF(signs); i++) {
        if (strncmp(text, signs[i], strlen(signs[i])) == 0)
            return true;
    }
    return false;
}

/* An apostrophe keeps a formula text. With a decimal comma, a semicolon starts a cell. */
static void print_quoted(const char *text)
{
    print_text(starts_formula(text) ? "\"'" : "\"");
    while (*text) {
        size_t plain = strcspn(text, "\";");
        print_bytes(text, plain);
        text += plain;
        if (*text == '"')
            print_text("\"\"");
        else if (*text == ';')
            print_text(starts_formula(text + 1) ? ";'" : ";");
        text += *text != '\0';
    }
    print_text("\"");
}

static void add_text(const char *text)
{
    print_text(",");
    if (*text)
        print_quoted(text);
}

static void add_edid_text(const struct edc_text *text)
{
    char utf8[EDC_TEXT_SIZE];
    edc_format_text(text, utf8, sizeof utf8);
    add_text(utf8);
}

/* Empty for 0, which is how the library says that a value is not stated. */
static void add_nonzero(uint32_t value, unsigned decimals)
{
    print(",%s", value != 0 ? rounded(value, decimals, decimals).text : "");
}

#define DISPLAY_COLUMNS                                                                    \
    "vendor,product,name,serial,serial_number,year,week,width,height,refresh_hz,width_mm," \
    "height_mm,vrr_min_hz,vrr_max_hz"

static void add_display(const struct edc_display *display)
{
    const struct edc_product *product = &display->product;
    if (has_source(display->product_source)) {
        add_text(vendor_code(product).text);
        print(",0x%04X", product->code);
    } else {
        print_text(",,");
    }
    add_edid_text(&display->name);
    add_edid_text(&display->serial);
    add_nonzero(product->serial_number, 0);
    add_nonzero(product->year, 0);
    add_nonzero(product->week, 0);
    add_nonzero(display->preferred_mode.width, 0);
    add_nonzero(display->preferred_mode.height, 0);
    add_nonzero(display->preferred_mode.refresh_millihz, 3);
    add_nonzero(display->size.width_um, 3);
    add_nonzero(display->size.height_um, 3);
    add_nonzero(display->vrr.min_hz, 0);
    add_nonzero(display->vrr.max_hz, 0);
}

static void add_codes(const struct report *report, unsigned severity)
{
    const char *lead = "";
    print_text(",");
    for (size_t i = 0; i < report->finding_count; i++) {
        if (report->findings[i].diagnostic.severity == severity) {
            print("%s%s", lead, report->findings[i].rule.code);
            lead = " ";
        }
    }
}

static void print_heading(const struct options *options)
{
    (void)options;
    print_text("source,connector,line,verdict,errors,warnings,notes," DISPLAY_COLUMNS
               ",panel,cause,error_codes,warning_codes,note_codes\r\n");
}

static void print_row(const struct options *options, const struct report *report)
{
    static const struct edc_display no_display;
    print_quoted(source_name(report->source));
    add_text(report->connector);
    add_nonzero(report->line, 0);
    print(",%s,%u,%u,%u", verdict_name(report->verdict), (unsigned)report->tally.errors,
          (unsigned)report->tally.warnings, (unsigned)report->tally.notes);
    add_display(report->is_decoded ? &report->display : &no_display);
    add_text(report->datasheet ? report->datasheet->panel : "");
    const struct finding *cause = first_cause(options, report);
    add_text(cause ? message_of(report, cause).text : "");
    add_codes(report, EDC_ERROR);
    add_codes(report, EDC_WARNING);
    add_codes(report, EDC_NOTE);
    print_text("\r\n");
}

const struct renderer csv_renderer = {.begin = print_heading, .report = print_row};
