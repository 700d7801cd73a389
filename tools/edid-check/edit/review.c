#include "edit/review.h"

#include "output/output.h"

/* Bytes move, so findings are told apart by their rule and their mode, and not by their place. */
static bool is_same_finding(const struct edc_diagnostic *a, const struct edc_diagnostic *b)
{
    return a->rule == b->rule && (a->severity != EDC_ERROR || (a->mode.width == b->mode.width &&
                                                               a->mode.height == b->mode.height));
}

static void add_finding(const struct edc_diagnostic *diagnostic, void *context)
{
    struct review *review = context;
    if (diagnostic->severity == EDC_NOTE)
        return;
    review->findings = resize(review->findings, review->count + 1, sizeof *diagnostic);
    review->findings[review->count++] = *diagnostic;
    review->error_count += diagnostic->severity == EDC_ERROR;
}

static void strike_finding(const struct edc_diagnostic *old, void *context)
{
    struct review *review = context;
    size_t i = 0;
    while (i < review->count && !is_same_finding(&review->findings[i], old))
        i++;
    if (i == review->count)
        return;
    review->error_count -= old->severity == EDC_ERROR;
    for (review->count--; i < review->count; i++)
        review->findings[i] = review->findings[i + 1];
}

struct review review_change(const struct edc_edid *before, const struct edc_edid *after,
                            const struct edc_check_options *options)
{
    struct review review = {0};
    review.tally = edc_check(after, options, add_finding, &review);
    if (before)
        edc_check(before, options, strike_finding, &review);
    return review;
}
