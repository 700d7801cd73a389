/* The hex dump: a hue for each part, and a change of shade for each field. */
#include "output/names.h"
#include "report/html/html.h"

#include <stdlib.h>

#define ROW_SIZE 16
#define HUES 6
#define LONGEST_MARKED 20 /* a finding about more bytes, such as a block, marks only the first */

struct cell {
    uint32_t field;   /* the first that holds the byte, counted from 1 */
    uint8_t hue;      /* from 1 */
    uint8_t starts;   /* the kind of the innermost part that starts here */
    uint8_t severity; /* of the worst finding, plus 1 */
    bool is_used;     /* by more than reserved bits and padding */
};

struct dump {
    struct cell *cells;
    size_t size;
    uint32_t field_count;
};

static size_t end_of(const struct dump *dump, size_t offset, size_t length)
{
    return offset + length < dump->size ? offset + length : dump->size;
}

static void claim(struct dump *dump, struct edc_span span, bool is_used)
{
    for (size_t i = span.offset; i < end_of(dump, span.offset, span.length); i++) {
        struct cell *cell = &dump->cells[i];
        cell->field = cell->field ? cell->field : dump->field_count;
        cell->is_used |= is_used;
    }
}

/* The script names a byte's fields from this list. */
static void list_field(const struct edc_field *field, void *context)
{
    struct dump *dump = context;
    if (field->role == EDC_FIELD_GROUP)
        return;
    dump->field_count++;
    claim(dump, field->span, field->role != EDC_FIELD_RESERVED);
    claim(dump, field->high_span, true);
    html("<li");
    html_pointer(field->span, field->high_span);
    html("><code>%s</code> %s</li>\n", field->name, field->text);
}

static void mark_parts(struct dump *dump, const struct edc_edid *edid)
{
    struct edc_part part;
    unsigned count = 0;
    for (struct edc_part_iter it = edc_parts(edid); edc_next_part(&it, &part);) {
        if (part.kind == EDC_PART_PADDING || part.offset >= dump->size)
            continue;
        if (part.kind != EDC_PART_DISPLAYID_EXTENSION) /* its section has the label */
            dump->cells[part.offset].starts = part.kind;
        for (size_t i = part.offset; i < end_of(dump, part.offset, part.size); i++)
            dump->cells[i].hue = (uint8_t)(1 + count % HUES);
        count++;
    }
}

static void mark_finding(struct dump *dump, const struct edc_diagnostic *diagnostic)
{
    struct edc_span span = diagnostic->span;
    size_t end = end_of(dump, span.offset, span.length > LONGEST_MARKED ? 1 : span.length);
    for (size_t i = span.offset; i < end; i++)
        if (dump->cells[i].severity <= diagnostic->severity)
            dump->cells[i].severity = (uint8_t)(diagnostic->severity + 1);
}

static void print_row(const struct dump *dump, const uint8_t *bytes, size_t start, bool *is_dark)
{
    size_t end = end_of(dump, start, ROW_SIZE);
    html("<div class=\"row%s\"><b>%04x</b>", start % EDC_BLOCK_SIZE == 0 ? " block" : "",
         (unsigned)start);
    for (size_t i = start; i < end; i++) {
        const struct cell *cell = &dump->cells[i];
        *is_dark ^= i > 0 && cell->field != cell[-1].field;
        html("<i class=\"h%u%s%s%s\">%02x</i>", cell->is_used ? cell->hue : 0U,
             *is_dark ? " dark" : "", cell->severity ? " " : "",
             cell->severity ? severity_name(cell->severity - 1U) : "", bytes[i]);
    }
    html("<span class=\"parts\">");
    for (size_t i = start; i < end; i++)
        if (dump->cells[i].starts != EDC_PART_NONE)
            html("<span class=\"h%u\">%s</span>", dump->cells[i].hue,
                 edc_part_title(dump->cells[i].starts));
    html("</span></div>\n");
}

void html_bytes(const struct report *report)
{
    struct dump dump = {new_zeroed(report->size, sizeof *dump.cells), report->size, 0};
    html("<aside><h2>Bytes <small>%u, with those of a finding underlined</small></h2>"
         "<ul class=\"fields\" hidden>\n",
         (unsigned)dump.size);
    if (report->is_decoded) {
        edc_describe(&report->edid, list_field, &dump);
        mark_parts(&dump, &report->edid);
    }
    for (size_t i = 0; i < report->finding_count; i++)
        mark_finding(&dump, &report->findings[i].diagnostic);

    html("</ul><div class=\"hex\">\n");
    bool is_dark = false;
    for (size_t start = 0; start < dump.size; start += ROW_SIZE)
        print_row(&dump, report->bytes, start, &is_dark);
    html("</div><ul class=\"readout\" aria-live=\"polite\"></ul></aside>\n");
    free(dump.cells);
}
