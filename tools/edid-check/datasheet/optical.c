#include "datasheet/optical.h"

#define MILLINITS_PER_NIT 1000
#define LEAST_MILLINITS 50000
#define MOST_MILLINITS 5000000
#define LEAST_CONTRAST 100
#define MOST_CONTRAST 10000000
#define LEAST_GAMMA_PERCENT 170
#define MOST_GAMMA_PERCENT 290
#define NOT_WHITE (TERM(BLACK) | TERM(RED) | TERM(GREEN) | TERM(BLUE))
#define WIDEST_SPREAD 3 /* no limit is further from the typical value, as a factor */

static void offer_values(struct draft *draft, const struct row *row, struct edc_limit *member,
                         const struct values *values)
{
    const struct edc_limit *limit = &values->limit;
    uint64_t typ = limit->typ;
    /* Makers promise a least value. A greatest one without it is a misread column. */
    if (values->placement == PLACED_NOWHERE || (limit->max && !limit->min) ||
        (typ && !lies_within(limit, limit->typ / WIDEST_SPREAD, (uint32_t)(typ * WIDEST_SPREAD))))
        return;
    /* Three numbers below no heading may be of three models. */
    if (values->placement == PLACED_IN_COLUMNS && limit->max && row->heading->count == 0)
        return;
    /* Below a heading, a number in no column may as well be a minimum. */
    if (values->placement == PLACED_LONE && row->heading->count > 0)
        return;
    offer_limit(draft, member, *limit, &row->line->quote,
                values->placement == PLACED_IN_COLUMNS ? RANK_TABLE : RANK_SUMMARY);
}

/* A viewing angle is measured to where the contrast falls to 10, or to 100. */
static bool is_of_angle(const struct line *line, const struct values *values)
{
    for (const struct word *word = line->words + 1; word < line->words + line->count; word++)
        if ((word[-1].terms & TERM(CONTRAST)) && word->kind == WORD_ASIDE &&
            (word->value == 10 * ONE || word->value == 100 * ONE))
            return true;
    return values->unit & TERM(CONDITION);
}

void read_optical_row(struct draft *draft, const struct row *row)
{
    const uint64_t names = TERM(CONTRAST) | TERM(LUMINANCE) | TERM(GAMMA) | TERM(OTHER_LIGHT);
    struct edc_profile *profile = &draft->document->profile;
    const struct line *line = row->line;
    uint64_t label = label_of(line);
    if (!(label & names) && (line->terms & TERM(NITS)))
        label |= terms_around(row) & (TERM(LUMINANCE) | TERM(BLACK) | TERM(OTHER_LIGHT));
    if (line->number_count == 0 || !(label & names) || ((label | line->terms) & TERM(OTHER_LIGHT)))
        return;

    if ((label & TERM(CONTRAST)) && !(line->terms & TERM(NITS))) {
        struct values values = read_values(row, 1);
        if (lies_within(&values.limit, LEAST_CONTRAST, MOST_CONTRAST) &&
            !is_of_angle(line, &values))
            offer_values(draft, row, &profile->contrast, &values);
    } else if ((label & TERM(LUMINANCE)) && !(label & NOT_WHITE) &&
               ((line->terms | terms_around(row)) & TERM(NITS))) {
        struct values values = read_values(row, MILLINITS_PER_NIT);
        if (lies_within(&values.limit, LEAST_MILLINITS, MOST_MILLINITS))
            offer_values(draft, row, &profile->luminance_millinits, &values);
    } else if ((label & TERM(GAMMA)) && !(line->terms & TERM(VERTICAL))) { /* a V is volts */
        struct values values = read_values(row, 100);
        /* A gamma alone is never a limit, and its cell may span the columns. */
        struct edc_limit *limit = &values.limit;
        if (values.placement != PLACED_NOWHERE && !limit->min + !limit->typ + !limit->max == 2) {
            *limit = (struct edc_limit){.typ = limit->min + limit->typ + limit->max};
            values.placement = PLACED_BY_WORDS;
        }
        if (lies_within(&values.limit, LEAST_GAMMA_PERCENT, MOST_GAMMA_PERCENT))
            offer_values(draft, row, &profile->gamma_percent, &values);
    }
}
