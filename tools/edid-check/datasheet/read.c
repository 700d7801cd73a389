#include "datasheet/read.h"

#include "datasheet/chromaticity.h"
#include "datasheet/edid_table.h"
#include "datasheet/general.h"
#include "datasheet/mode_columns.h"
#include "datasheet/optical.h"
#include "datasheet/timings.h"

#define WINDOW 4           /* a row, its two neighbours, and the line that is being read */
#define HEADING_REACH 120  /* lines */
#define HEADING_HEIGHT 4   /* lines */
#define LONGEST_TITLE 6    /* words */
#define LONGEST_HISTORY 90 /* lines, in a text without pages */

/* Parts whose numbers are not the panel's: old values, and what the EDID's bytes stand for. */
enum part {
    PART_TABLES,
    PART_REVISIONS,
    PART_EDID,
};

struct reader {
    struct draft *draft;
    struct heading heading;
    struct mode_columns modes;
    enum part part;
    struct position part_start;
    struct coordinate_rows coordinates;
    struct timing_rows timings;
};

static enum part part_of(const struct reader *reader, const struct line *line, bool is_heading)
{
    const struct position *here = &line->quote.position;
    bool is_title = line->count <= LONGEST_TITLE;
    uint64_t first_terms = terms_between(line, 0, 3);
    if (line->has_binary || ((line->terms & TERM(HEADER)) && line->number_count > 1))
        return PART_EDID;
    /* "Revision 2" in a page's head, and an entry in the contents, end in a number. */
    if (is_title && line->count > 1 && (line->terms & TERM(REVISION)) &&
        line->words[line->count - 1].kind == WORD_TEXT && line->number_count <= 1)
        return PART_REVISIONS;
    if (reader->part == PART_EDID)
        return is_heading ? PART_TABLES : PART_EDID;

    bool starts_chapter = is_title && (first_terms & TERM(CHAPTER)) &&
                          line->words[0].value < 3 * ONE && line->number_count <= 1;
    bool is_past = here->page != reader->part_start.page ||
                   here->line > reader->part_start.line + LONGEST_HISTORY;
    return starts_chapter || is_past ? PART_TABLES : reader->part;
}

/* As in "Item  Model A  Model B  Unit", whose columns are no limits. */
static bool heads_other_table(const struct reader *reader, const struct line *line)
{
    return has_all(line->terms, TERM(ITEM) | TERM(UNIT)) &&
           line->quote.position.line > reader->heading.position.line + HEADING_HEIGHT;
}

static void read_row(struct reader *reader, const struct row *row)
{
    const struct line *line = row->line;
    bool is_heading = read_heading(line, &reader->heading);
    bool names_modes = count_modes(line) > 0;
    /* Below a heading of limits, a row of rates gives those limits. */
    bool heads_modes = names_modes && !(reader->heading.count && (label_of(line) & TERM(RATE)));
    if (line->quote.position.line > reader->heading.position.line + HEADING_REACH || names_modes ||
        heads_other_table(reader, line))
        reader->heading.count = 0;
    if (is_heading)
        follow_heading(&reader->modes, row);
    enum part part = part_of(reader, line, is_heading);
    if (part != reader->part)
        reader->part_start = line->quote.position;
    reader->part = part;
    if (part != PART_TABLES || is_heading || (line->terms & TERM(PROSE)))
        return;

    read_general_row(reader->draft, row);
    read_optical_row(reader->draft, row);
    read_coordinate_row(reader->draft, &reader->coordinates, row);
    if (heads_modes)
        start_mode_columns(&reader->modes, &reader->timings, line);
    else if (reader->modes.count > 0)
        read_mode_row(&reader->modes, &reader->timings, row);
    else
        read_timing_row(&reader->timings, row);
}

static bool is_all_slots(const struct line *line)
{
    for (unsigned i = 0; i < line->count; i++)
        if (!is_slot(&line->words[i]))
            return false;
    return true;
}

/* Some extractors give each cell a line. Values then go on with the row, and so does their unit. */
static bool goes_on(const struct line *line, const struct line *next)
{
    const uint64_t columns = TERM(MIN) | TERM(TYP) | TERM(MAX);
    if (line->count == 0 || line->has_gaps || line->has_tabs || next->has_gaps || next->has_tabs)
        return false;
    const struct word *last = &line->words[line->count - 1];
    if (next->count == 1 && (next->terms & columns))
        return last->terms & columns;
    if (is_slot(last))
        return next->count == 1 ? is_all_slots(next) || (next->terms & UNIT_TERMS)
                                : next->count == 2 && (next->terms & TERM(NITS));
    return line->number_count == 0 && is_slot(next->words) && !(last->terms & columns);
}

static void read_rows(struct reader *reader, struct plain_text *text)
{
    struct line lines[WINDOW];
    for (unsigned i = 0; i < WINDOW; i++)
        cut_into_words("", text->position, &lines[i]);

    bool has_more = true;
    for (unsigned at = 0; has_more;) {
        struct line *row = &lines[(at + 1) % WINDOW];
        struct line *after = &lines[(at + 2) % WINDOW];
        struct line *next = &lines[(at + 3) % WINDOW];
        char plain[PLAIN_LINE_SIZE];
        struct position position = text->position;
        bool is_read = take_plain_line(text, plain, &position);
        cut_into_words(is_read ? plain : "", position, next);
        if (is_read && next->count == 0)
            continue;
        if (is_read && goes_on(after, next)) {
            join_lines(after, next);
            continue;
        }
        if (row->count > 0)
            read_row(reader, &(struct row){&lines[at], row, after, &reader->heading});
        has_more = is_read || after->count > 0;
        at = (at + 1) % WINDOW;
    }
}

void read_datasheet(const void *text, size_t size, struct profile_document *document,
                    struct draft *draft)
{
    struct reader reader = {.draft = draft};
    struct plain_text plain = open_plain_text(text, size);
    draft->document = document;
    draft->source_count = 0;

    read_rows(&reader, &plain);
    draft->has_pages = plain.position.page > 1;
    struct edc_limit edid_range = read_edid_table(draft, text, size);
    settle_general(draft);
    settle_chromaticity(draft, &reader.coordinates);
    settle_timings(draft, &reader.timings, edid_range);
}
