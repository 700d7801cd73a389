#include "datasheet/draft.h"

#include <string.h>

#define ROUNDING 2000 /* values this near, as a share, are one value with fewer digits */

static unsigned index_of(const struct draft *draft, const void *member)
{
    unsigned i = 0;
    while (i < draft->source_count && draft->sources[i].member != member)
        i++;
    return i;
}

const struct source *find_source(const struct draft *draft, const void *member)
{
    unsigned i = index_of(draft, member);
    return i < draft->source_count ? &draft->sources[i] : NULL;
}

static struct source *source_for(struct draft *draft, const void *member)
{
    unsigned i = index_of(draft, member);
    if (i == draft->source_count)
        draft->sources[draft->source_count++] = (struct source){.member = member};
    return &draft->sources[i];
}

void cite(struct draft *draft, const void *member, const struct quote *quote, const char *remark)
{
    *source_for(draft, member) =
        (struct source){.member = member, .quote = *quote, .remark = remark};
}

void leave_out(struct draft *draft, void *member, size_t size, const char *reason)
{
    struct source *source = source_for(draft, member);
    memset(member, 0, size);
    source->is_left_out = true;
    source->remark = reason;
}

static void dispute(struct draft *draft, void *member, size_t size, const struct quote *rival)
{
    leave_out(draft, member, size, "two lines disagree");
    source_for(draft, member)->rival = *rival;
}

void offer_number(struct draft *draft, uint32_t *member, uint32_t value, const struct quote *quote)
{
    const struct source *source = find_source(draft, member);
    if (!source) {
        *member = value;
        cite(draft, member, quote, NULL);
    } else if (!source->is_left_out && *member != value) {
        dispute(draft, member, sizeof *member, quote);
    }
}

static bool differ(uint32_t one, uint32_t other)
{
    return one && other && (one > other ? one - other : other - one) > one / ROUNDING;
}

/* The summary's typical value is in another column of the table: one of them is misread. */
static bool has_slipped(const struct edc_limit *summary, const struct edc_limit *table)
{
    return differ(summary->typ, table->typ) &&
           (summary->typ == table->max || summary->min == table->typ);
}

void offer_limit(struct draft *draft, struct edc_limit *member, struct edc_limit value,
                 const struct quote *quote, enum rank rank)
{
    const struct source *source = find_source(draft, member);
    if (source && rank > source->rank && has_slipped(member, &value)) {
        dispute(draft, member, sizeof *member, quote);
        source_for(draft, member)->rank = rank;
    } else if (!source || rank > source->rank) {
        *member = value;
        cite(draft, member, quote, NULL);
        source_for(draft, member)->rank = rank;
    } else if (rank == source->rank &&
               (differ(member->min, value.min) || differ(member->typ, value.typ) ||
                differ(member->max, value.max))) {
        dispute(draft, member, sizeof *member, quote);
    }
}
