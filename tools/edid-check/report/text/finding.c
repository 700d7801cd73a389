#include "output/names.h"
#include "output/paragraph.h"
#include "platform/files.h"
#include "report/text/text.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#define MESSAGE_INDENT 2
#define ROW_SIZE 16
#define ROW_COLUMNS (sizeof "  0000  " - 1 + 3 * (size_t)ROW_SIZE + 1)
#define MOST_ROWS 2

/* As many of the name's last components as fit beside a row. */
static const char *tail_of(const char *field)
{
    while (ROW_COLUMNS + strlen(field) > output_width() && strchr(field, '.'))
        field = strchr(field, '.') + 1;
    return field;
}

/* Brackets take the place of spaces, so the marks need no colour and no line of their own. */
static void print_row(const struct report *report, size_t start, struct edc_span span,
                      enum style marked)
{
    size_t span_end = span.offset + span.length;
    print_styled(STYLE_DIM, "  %04zx ", start);
    for (size_t at = start; at <= start + ROW_SIZE; at++) {
        bool is_in_row = at < start + ROW_SIZE;
        if (at == span_end && at > start) {
            print_text("]");
            print_style(STYLE_PLAIN);
        } else if (at == span.offset && is_in_row) {
            print_style(marked);
            print_text("[");
        } else {
            if (at == start && at > span.offset)
                print_style(marked);
            print_text(" ");
        }
        if (is_in_row && at < report->size)
            print_text(hex_digits(report->bytes[at], 2).text);
        else if (is_in_row)
            print_text("  ");
    }
    print_style(STYLE_PLAIN);
}

/* A long span shows its first and its last row. */
static void print_span(const struct report *report, struct edc_span span, enum style marked)
{
    if (span.length == 0 || span.offset >= report->size)
        return;
    struct wording field = field_at(report, span);
    if (span.length > report->size - span.offset)
        span.length = (uint16_t)(report->size - span.offset);
    size_t first = span.offset / ROW_SIZE;
    size_t last = (span.offset + span.length - 1) / ROW_SIZE;

    print_row(report, first * ROW_SIZE, span, marked);
    print_styled(STYLE_DIM, " %s", tail_of(field.text));
    print_text("\n");
    if (last == first)
        return;
    print_row(report, last * ROW_SIZE, span, marked);
    if (last - first >= MOST_ROWS)
        print_styled(STYLE_DIM, " (%u bytes in all)", span.length);
    print_text("\n");
}

static const char *short_name(const struct report *report)
{
    if (*report->connector)
        return report->connector;
    const char *name = last_name_of(report->source);
    return *name ? name : report->source;
}

static void print_message(const struct report *report, const struct finding *finding)
{
    const struct edc_diagnostic *diagnostic = &finding->diagnostic;
    struct paragraph paragraph = {.indent = MESSAGE_INDENT};
    char piece[EDC_MESSAGE_SIZE] = ": ";
    if (diagnostic->span.length != 0)
        (void)snprintf(piece, sizeof piece, ":0x%02" PRIx32 ": ", diagnostic->span.offset);
    flow_styled(&paragraph, STYLE_BOLD, short_name(report));
    flow_styled(&paragraph, STYLE_BOLD, piece);

    (void)snprintf(piece, sizeof piece, "%s: ", severity_name(diagnostic->severity));
    flow_styled(&paragraph, severity_style(diagnostic->severity), piece);
    flow(&paragraph, "%s ", message_of(report, finding).text);
    (void)snprintf(piece, sizeof piece, "[%s]", finding->rule.code);
    flow_styled(&paragraph, STYLE_DIM, piece);
    end_paragraph(&paragraph);
}

void print_finding(const struct report *report, const struct finding *finding)
{
    const struct edc_diagnostic *diagnostic = &finding->diagnostic;
    print_message(report, finding);
    print_span(report, diagnostic->span, severity_style(diagnostic->severity));
    print_span(report, diagnostic->related, STYLE_BOLD);
}
