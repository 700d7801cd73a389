#include "datasheet/general.h"

#include <stdio.h>
#include <string.h>

#define UM_PER_MM 1000
#define LEAST_UM 10000
#define MOST_UM 3000000
#define MOST_INCHES (100 * ONE)
#define LEAST_PIXELS 64
#define MOST_PIXELS 16384
#define SHAPE_PERCENT 3 /* how far pixels may be from square */
#define LONGEST_SHAPE 20
#define SHORTEST_MODEL 6
#define LONGEST_SUFFIX 6
#define AXES (TERM(HORIZONTAL) | TERM(VERTICAL))

/* The length of a part number: capitals and digits, with hyphens and points among them. */
static size_t code_length(const char *text)
{
    size_t length = strspn(text, "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-.");
    return is_letter(text[length]) ? 0 : length;
}

/* The first part number after a keyword, which is given in small letters. */
static const char *find_code(const char *text, const char *keyword, size_t shortest, size_t *length)
{
    const char *wanted = keyword;
    for (; *text && *wanted; text++)
        wanted = to_lower(*text) == *wanted ? wanted + 1 : keyword;
    for (; *text; text += *length + (*length == 0)) {
        *length = code_length(text);
        bool has_digit = strcspn(text, "0123456789") < *length;
        if (*length >= shortest && has_digit && is_letter(*text))
            return text;
    }
    return NULL;
}

static void read_model(struct draft *draft, const struct row *row)
{
    char *panel = draft->document->panel;
    size_t length = 0;
    const char *model = find_code(row->line->quote.text, "model", SHORTEST_MODEL, &length);
    if (!model && row->line->count <= 2 && row->after->count <= 5) /* a cell a line */
        model = find_code(row->after->quote.text, "", SHORTEST_MODEL, &length);
    if (*panel || !model)
        return;
    size_t suffix_length = 0;
    const struct line *with_suffix = row->line->terms & TERM(SUFFIX) ? row->line : row->after;
    const char *suffix = find_code(with_suffix->quote.text, "suffix", 2, &suffix_length);
    if (!suffix || suffix_length > LONGEST_SUFFIX)
        suffix = NULL;
    (void)snprintf(panel, sizeof draft->document->panel, "%.*s%s%.*s", (int)length, model,
                   suffix ? "-" : "", suffix ? (int)suffix_length : 0, suffix ? suffix : "");
    cite(draft, panel, &row->line->quote, NULL);
}

/* An H is horizontal beside a V, and a height beside a W. */
static bool names_height_first(const struct line *line)
{
    char initials[3] = "";
    for (unsigned i = 0, count = 0; i < line->count && count < 2; i++)
        if ((line->words[i].terms & AXES) || strcmp(line->words[i].text, "w") == 0)
            initials[count++] = line->words[i].text[0];
    return strcmp(initials, "vh") == 0 || strcmp(initials, "hw") == 0;
}

/* The two numbers of "A x B" that lie in a range, with the horizontal one first. */
static bool find_pair(const struct line *line, uint32_t per_one, uint32_t least, uint32_t most,
                      const struct word *pair[2])
{
    unsigned count = 0;
    for (unsigned i = 0; i < line->count; i++) {
        const struct word *word = &line->words[i];
        uint32_t value = value_in(word, per_one);
        const struct word *next = i + 1 < line->count ? word + 1 : word;
        bool is_diagonal =
            strncmp(next->text, "diag", 4) == 0 || strncmp(next->text, "inch", 4) == 0;
        if (word->kind != WORD_NUMBER || value < least || value > most || is_diagonal)
            continue;
        /* A number right after it is its decimals, without their point. */
        if (count == 2 ||
            (next != word && next->kind == WORD_NUMBER && next->start == word->end + 1 &&
             next->decimals == 0 && next->tabs == word->tabs && per_one > 1))
            return false;
        pair[count++] = word;
    }
    if (count < 2)
        return false;
    if (names_height_first(line)) {
        const struct word *vertical = pair[0];
        pair[0] = pair[1];
        pair[1] = vertical;
    }
    return true;
}

static void read_resolution(struct draft *draft, const struct line *line)
{
    struct edc_profile *profile = &draft->document->profile;
    const struct word *pair[2];
    if (!find_pair(line, 1, LEAST_PIXELS, MOST_PIXELS, pair) || pair[0]->decimals ||
        pair[1]->decimals)
        return;
    uint32_t width = value_in(pair[0], 1);
    uint32_t height = value_in(pair[1], 1);
    unsigned unit = (unsigned)(pair[1] - line->words) + 1;
    /* Some makers count the three dots of a pixel, which leaves a shape of 5:4 or wider. */
    bool may_be_dots =
        (line->terms & TERM(SUBPIXEL)) && width % 3 == 0 && width / 3 * 4 >= height * 5;
    if (may_be_dots || (terms_between(line, unit, unit + 1) & TERM(OTHER_SIZE)))
        return;
    offer_number(draft, &profile->width, width, &line->quote);
    offer_number(draft, &profile->height, height, &line->quote);
}

static bool names_resolution(uint64_t label)
{
    bool counts_pixels = (label & TERM(PIXEL)) && ((label & TERM(COUNT)) || has_all(label, AXES));
    return (counts_pixels || (label & TERM(RESOLUTION)) ||
            has_all(label, TERM(ACTIVE) | TERM(COUNT))) &&
           !(label & (TERM(OTHER_SIZE) | TERM(COLOR) | TERM(OTHER_SIGNAL)));
}

static bool names_area(uint64_t label)
{
    return has_all(label, TERM(ACTIVE) | TERM(AREA)) && !(label & TERM(OTHER_SIZE));
}

static void read_area_in_one_line(struct draft *draft, const struct line *line)
{
    struct edc_profile *profile = &draft->document->profile;
    const struct word *pair[2];
    if (!find_pair(line, UM_PER_MM, LEAST_UM, MOST_UM, pair))
        return;
    /* One of the two is a diagonal in inches, beside that in millimetres. */
    if (pair[0]->value > pair[1]->value * LONGEST_SHAPE ||
        pair[1]->value > pair[0]->value * LONGEST_SHAPE)
        return;
    /* The unit's cell may span rows. */
    bool may_be_inches = pair[0]->value < MOST_INCHES && pair[1]->value < MOST_INCHES;
    bool looks_like_mm = (pair[0]->decimals || pair[1]->decimals) && !may_be_inches &&
                         !(line->terms & TERM(OTHER_UNIT));
    if (!(line->terms & TERM(MM)) && !looks_like_mm)
        return;
    offer_limit(draft, &profile->width_um, (struct edc_limit){.typ = value_in(pair[0], UM_PER_MM)},
                &line->quote, RANK_SUMMARY);
    offer_limit(draft, &profile->height_um, (struct edc_limit){.typ = value_in(pair[1], UM_PER_MM)},
                &line->quote, RANK_SUMMARY);
}

/* The name of a horizontal and a vertical row stands in one of them, or in a line between. */
static void read_area_in_two_rows(struct draft *draft, const struct row *row)
{
    struct edc_profile *profile = &draft->document->profile;
    uint64_t label = label_of(row->line);
    bool is_width = (label & AXES) == TERM(HORIZONTAL);
    const struct line *inward = is_width ? row->after : row->before;
    uint64_t other_axis = is_width ? TERM(VERTICAL) : TERM(HORIZONTAL);
    bool is_partner = inward->number_count == 0 || (label_of(inward) & AXES) == other_axis;
    if (!names_area(label) && !(is_partner && names_area(label | label_of(inward))))
        return;

    struct values values = read_values(row, UM_PER_MM);
    if (values.placement == PLACED_NOWHERE || !(row->line->terms & TERM(MM)) ||
        !lies_within(&values.limit, LEAST_UM, MOST_UM))
        return;
    offer_limit(draft, is_width ? &profile->width_um : &profile->height_um, values.limit,
                &row->line->quote,
                values.placement == PLACED_IN_COLUMNS ? RANK_TABLE : RANK_SUMMARY);
}

/* The bits of a colour that a number stands for, as "262K" or "8 bit" do; else 0. */
static uint32_t bits_in(const struct word *number, const struct word *next)
{
    if (next->terms & TERM(BITS)) {
        uint32_t bits = value_in(number, 1);
        bits = bits >= 18 && bits % 3 == 0 ? bits / 3 : bits;
        return bits == 6 || bits == 8 || bits == 10 || bits == 12 ? bits : 0;
    }
    uint64_t count = number->value / ONE;
    if (strcmp(next->text, "k") == 0)
        count = number->value / 1000;
    else if (strcmp(next->text, "m") == 0 || strcmp(next->text, "million") == 0)
        count = number->value;
    else if (strcmp(next->text, "b") == 0 || strcmp(next->text, "billion") == 0)
        count = number->value < 10 * ONE ? number->value * 1000 : 0;

    for (uint32_t bits = 6; bits <= 10; bits += 2) {
        uint64_t exact = UINT64_C(1) << (3 * bits);
        if (count >= exact - exact / 100 && count <= exact + exact / 100)
            return bits;
    }
    return 0;
}

/* A panel that dithers may state either depth in its EDID. */
static void read_depth(struct draft *draft, const struct line *line)
{
    for (unsigned i = 0; i < line->count && !(line->terms & TERM(DITHER)); i++) {
        const struct word *word = &line->words[i];
        uint32_t bits = bits_in(word, i + 1 < line->count ? word + 1 : word);
        if (word->kind == WORD_NUMBER && bits > 0)
            offer_number(draft, &draft->document->profile.bits_per_color, bits, &line->quote);
    }
}

/* The answer follows the name, or stands below it in a table that runs across. */
static void read_freesync(struct draft *draft, const struct row *row)
{
    const struct line *line = row->line;
    unsigned at = 0;
    while (!(line->words[at].terms & TERM(FREESYNC)))
        at++;
    const struct word *name = &line->words[at];
    if (at > 0 && (name[-1].terms & TERM(NO)) && are_in_one_cell(name - 1, name))
        return;
    /* "Support" is the answer if it ends the line, and else a part of the name. */
    at += at + 2 < line->count && (name[1].terms & TERM(DEPTH)) && are_in_one_cell(name, name + 1);
    uint64_t answer = terms_between(line, at + 1, at + 2);
    bool runs_across = line->has_tabs && !(line->terms & (TERM(YES) | TERM(NO)));
    for (unsigned i = row->after->count; runs_across && i-- > 0;)
        if (row->after->words[i].tabs == name->tabs)
            answer = row->after->words[i].terms & TERM(YES);

    if (answer & (TERM(YES) | TERM(NO)))
        offer_number(draft, &draft->document->profile.freesync,
                     answer & TERM(YES) ? EDC_ANSWER_YES : EDC_ANSWER_NO, &line->quote);
}

void read_general_row(struct draft *draft, const struct row *row)
{
    const struct line *line = row->line;
    uint64_t label = label_of(line);
    if (line->terms & TERM(MODEL))
        read_model(draft, row);
    if (line->terms & TERM(FREESYNC))
        read_freesync(draft, row);
    if (line->number_count == 0)
        return;

    if (names_resolution(label))
        read_resolution(draft, line);
    if (has_all(label, TERM(COLOR) | TERM(DEPTH)))
        read_depth(draft, line);
    if ((label & AXES) && !has_all(line->terms, AXES))
        read_area_in_two_rows(draft, row);
    else if (names_area(label))
        read_area_in_one_line(draft, line);
}

static bool has_shape(uint64_t width_um, uint64_t height_um, uint64_t width, uint64_t height)
{
    uint64_t across = width_um * height;
    uint64_t down = height_um * width;
    return (across > down ? across - down : down - across) * 100 <= across * SHAPE_PERCENT;
}

void settle_general(struct draft *draft)
{
    static const char other_shape[] = "the active area and the resolution differ in shape";
    struct edc_profile *profile = &draft->document->profile;
    if (!profile->width != !profile->height) {
        uint32_t *known = profile->width ? &profile->width : &profile->height;
        leave_out(draft, known, sizeof *known, "the other side is in doubt");
    }
    if (!find_source(draft, &profile->width_um) != !find_source(draft, &profile->height_um)) {
        struct edc_limit *known =
            is_stated_limit(&profile->width_um) ? &profile->width_um : &profile->height_um;
        leave_out(draft, known, sizeof *known, "no row gives the other side");
    }
    if (!profile->width || !profile->width_um.typ || !profile->height_um.typ ||
        has_shape(profile->width_um.typ, profile->height_um.typ, profile->width, profile->height))
        return;
    leave_out(draft, &profile->width_um, sizeof profile->width_um, other_shape);
    leave_out(draft, &profile->height_um, sizeof profile->height_um, other_shape);
    leave_out(draft, &profile->width, sizeof profile->width, other_shape);
    leave_out(draft, &profile->height, sizeof profile->height, other_shape);
}
