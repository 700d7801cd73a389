#include "datasheet/chromaticity.h"

#define COLOR_COUNT 4
#define COLOR_TERMS (TERM(RED) | TERM(GREEN) | TERM(BLUE) | TERM(WHITE))
#define AXIS_TERMS (TERM(X) | TERM(Y))
#define MOST_TOLERANCE_PPM 70000
#define LINES_APART 14 /* more than this between two rows, and they are of two tables */

/* Where displays have their colours. The regions do not overlap, so a point names its colour. */
static const struct {
    uint64_t term;
    size_t offset;
    uint32_t least_ppm[2], most_ppm[2]; /* x and y */
} colors[COLOR_COUNT] = {
    {TERM(RED), offsetof(struct edc_profile, red), {500000, 260000}, {740000, 400000}},
    {TERM(GREEN), offsetof(struct edc_profile, green), {120000, 480000}, {400000, 840000}},
    {TERM(BLUE), offsetof(struct edc_profile, blue), {100000, 20000}, {200000, 200000}},
    {TERM(WHITE), offsetof(struct edc_profile, white), {250000, 260000}, {360000, 390000}},
};

static struct edc_limit *coordinate_of(struct draft *draft, unsigned color, unsigned axis)
{
    struct edc_xy_limit *point = (void *)((char *)&draft->document->profile + colors[color].offset);
    return axis == 0 ? &point->x_ppm : &point->y_ppm;
}

/* Whether the row's value and its label allow it to be this coordinate. */
static bool may_be(const struct coordinate_row *row, unsigned color, unsigned axis)
{
    uint64_t named_colors = row->label & COLOR_TERMS;
    uint64_t named_axes = row->label & AXIS_TERMS;
    return (!named_colors || (named_colors & colors[color].term)) &&
           (!named_axes || (named_axes & (axis == 0 ? TERM(X) : TERM(Y)))) &&
           row->limit.typ >= colors[color].least_ppm[axis] &&
           row->limit.typ <= colors[color].most_ppm[axis];
}

static void offer_coordinate(struct draft *draft, const struct coordinate_row *row, unsigned color,
                             unsigned axis)
{
    offer_limit(draft, coordinate_of(draft, color, axis), row->limit, &row->quote, RANK_TABLE);
}

/* The rows must be x and y of three or four colours, or of one that they name, and no more. */
static bool offer_as_points(struct draft *draft, const struct coordinate_rows *rows)
{
    unsigned order[COLOR_COUNT];
    unsigned seen = 0;
    if (rows->count % 2 != 0 || rows->count > COORDINATE_COUNT ||
        (rows->count < 6 && !((rows->rows[0].label | rows->rows[1].label) & COLOR_TERMS)))
        return false;
    for (unsigned i = 0; i < rows->count; i += 2) {
        unsigned color = 0;
        while (color < COLOR_COUNT &&
               !(may_be(&rows->rows[i], color, 0) && may_be(&rows->rows[i + 1], color, 1)))
            color++;
        if (color == COLOR_COUNT || (seen & 1U << color))
            return false;
        seen |= 1U << color;
        order[i / 2] = color;
    }
    for (unsigned i = 0; i < rows->count; i++)
        offer_coordinate(draft, &rows->rows[i], order[i / 2], i % 2);
    return true;
}

/* The coordinate that a row's label names, or else COORDINATE_COUNT. */
static unsigned named_coordinate(const struct coordinate_row *row)
{
    unsigned i = 0;
    while (i < COORDINATE_COUNT && (row->label & (COLOR_TERMS | AXIS_TERMS)) !=
                                       (colors[i / 2].term | (i % 2 == 0 ? TERM(X) : TERM(Y))))
        i++;
    return i;
}

/* One value that belies its name shows that the names have slipped. */
static bool offer_by_names(struct draft *draft, const struct coordinate_rows *rows)
{
    const struct coordinate_row *named[MOST_COORDINATE_ROWS];
    unsigned count = 0;
    for (unsigned i = 0; i < rows->count && i < MOST_COORDINATE_ROWS; i++) {
        unsigned name = named_coordinate(&rows->rows[i]);
        if (name == COORDINATE_COUNT || rows->rows[i].limit.typ == 0)
            continue;
        if (!may_be(&rows->rows[i], name / 2, name % 2))
            return false;
        named[count++] = &rows->rows[i];
    }
    for (unsigned i = 0; i < count; i++)
        offer_coordinate(draft, named[i], named_coordinate(named[i]) / 2,
                         named_coordinate(named[i]) % 2);
    return count > 0;
}

static void end_table(struct draft *draft, struct coordinate_rows *rows)
{
    bool has_any = rows->count > 0 && (offer_as_points(draft, rows) || offer_by_names(draft, rows));
    if (has_any && rows->tolerance_ppm && !rows->has_other_tolerance)
        offer_number(draft, &draft->document->profile.tolerance_ppm, rows->tolerance_ppm,
                     &rows->tolerance_quote);
    rows->count = rows->tolerance_ppm = 0;
    rows->has_other_tolerance = false;
}

static void note_tolerance(struct coordinate_rows *rows, const struct word *word,
                           const struct line *line)
{
    if (rows->tolerance_ppm == 0) {
        rows->tolerance_ppm = (uint32_t)word->value;
        rows->tolerance_quote = line->quote;
    }
    rows->has_other_tolerance |= rows->tolerance_ppm != word->value;
}

static bool is_fraction(const struct word *word)
{
    return word->value > 0 && word->value < ONE && word->decimals >= 2;
}

/* It has a sign, or it lost that to another line and is far from the coordinate beside it. */
static bool is_tolerance(const struct word *word, const struct word *const *numbers, unsigned count)
{
    if (word->value > MOST_TOLERANCE_PPM)
        return false;
    if (count == 3)
        return numbers[0]->value == numbers[2]->value && word != numbers[1];
    return count == 2 && word->decimals < numbers[word == numbers[0]]->decimals;
}

static bool gives_only_limit(const struct row *row)
{
    struct values values = read_values(row, ONE);
    return values.placement == PLACED_IN_COLUMNS && values.limit.typ == 0;
}

static void add_coordinate(struct coordinate_rows *rows, struct edc_limit limit, uint64_t label,
                           const struct line *line)
{
    if (rows->count < MOST_COORDINATE_ROWS)
        rows->rows[rows->count] = (struct coordinate_row){limit, label, line->quote};
    rows->count += rows->count <= MOST_COORDINATE_ROWS;
}

/* Another colour space, a quantity with a unit, or the backlight's own colour. */
static bool is_of_something_else(const struct line *line)
{
    return (line->terms & (TERM(UV) | (UNIT_TERMS & ~(TERM(LINES) | TERM(CLOCKS))))) ||
           (line->words[0].terms & TERM(OTHER_SIGNAL));
}

void read_coordinate_row(struct draft *draft, struct coordinate_rows *rows, const struct row *row)
{
    const struct line *line = row->line;
    const struct word *numbers[MOST_WORDS];
    unsigned count = 0;
    if (line->quote.position.line > rows->last_line + LINES_APART)
        end_table(draft, rows);
    if (is_of_something_else(line))
        return;

    for (const struct word *word = line->words; word < line->words + line->count; word++) {
        if (!is_fraction(word))
            continue;
        if (word->kind == WORD_NUMBER) {
            numbers[count++] = word;
        } else if (word->kind == WORD_DEVIATION && word->value <= MOST_TOLERANCE_PPM) {
            note_tolerance(rows, word, line);
            rows->last_line = line->quote.position.line;
        }
    }

    uint32_t values[MOST_WORDS];
    unsigned value_count = 0;
    for (unsigned i = 0; i < count; i++) {
        if (is_tolerance(numbers[i], numbers, count))
            note_tolerance(rows, numbers[i], line);
        else
            values[value_count++] = (uint32_t)numbers[i]->value;
    }
    if (value_count == 0)
        return;

    /* A row that cannot be read keeps its place, so that the others do not pair up wrongly. */
    struct edc_limit limit = {0};
    if (value_count == 1 && !gives_only_limit(row))
        limit.typ = values[0];
    else if (value_count == 3 && values[0] < values[1] && values[1] < values[2] &&
             values[2] - values[0] <= 2 * MOST_TOLERANCE_PPM)
        limit = (struct edc_limit){values[0], values[1], values[2]};

    /* The last word that names a coordinate outranks conditions such as "x = 0". */
    uint64_t label = label_of(line) & COLOR_TERMS;
    for (const struct word *word = line->words; word < numbers[0]; word++)
        if ((word->terms & AXIS_TERMS) && word[1].kind != WORD_ASIDE)
            label = word->terms & COLOR_TERMS ? word->terms : label | word->terms;
    add_coordinate(rows, limit, label, line);
    rows->last_line = line->quote.position.line;
}

/* Limits that lie equally far from every typical value are written once, as the tolerance. */
static void gather_tolerance(struct draft *draft)
{
    uint32_t *tolerance = &draft->document->profile.tolerance_ppm;
    const struct edc_limit *first = coordinate_of(draft, 0, 0);
    uint32_t common = *tolerance ? *tolerance : first->typ - first->min;
    for (unsigned i = 0; i < COORDINATE_COUNT; i++) {
        const struct edc_limit *limit = coordinate_of(draft, i / 2, i % 2);
        bool is_covered = !limit->min && (*tolerance || !limit->typ);
        if (!is_covered && (limit->typ - limit->min != common || limit->max - limit->typ != common))
            return;
    }
    if (common == 0)
        return;
    if (!*tolerance)
        cite(draft, tolerance, &find_source(draft, first)->quote,
             "every min and max is this far from its typ");
    *tolerance = common;
    for (unsigned i = 0; i < COORDINATE_COUNT; i++) {
        struct edc_limit *limit = coordinate_of(draft, i / 2, i % 2);
        limit->min = limit->max = 0;
    }
}

void settle_chromaticity(struct draft *draft, struct coordinate_rows *rows)
{
    end_table(draft, rows);
    gather_tolerance(draft);
}
