#include "datasheet/review.h"

#include "output/output.h"
#include "profile/keys.h"

#include <stdarg.h>
#include <stdio.h>

#define LINE_WIDTH 80

PRINTF_LIKE(2) static void say(struct review *review, const char *format, ...)
{
    size_t room = REVIEW_SIZE - review->length;
    va_list arguments;
    va_start(arguments, format);
    int length = vsnprintf(review->text + review->length, room, format, arguments);
    va_end(arguments);
    review->length += (size_t)length < room ? (size_t)length : room - 1;
}

static void say_quote(struct review *review, const char *lead, const struct quote *quote)
{
    if (quote->position.line == 0)
        return;
    say(review, "%sline %lu", lead, (unsigned long)quote->position.line);
    if (review->draft->has_pages && quote->position.page > 0)
        say(review, ", page %lu", (unsigned long)quote->position.page);
    say(review, ": %s", quote->text);
}

static void say_source(struct review *review, const struct source *source)
{
    say_quote(review, "", &source->quote);
    if (source->remark)
        say(review, " (%s)", source->remark);
}

static const struct source *source_of(const struct draft *draft, const void *holder,
                                      const struct profile_key *key)
{
    return find_source(draft, (const char *)holder + key->offset);
}

static bool is_missing(const struct draft *draft, const struct profile_key *key)
{
    if (key->type == KEY_TIMINGS && draft->document->profile.timing_count > 0)
        return false;
    return (key->title || key->type == KEY_TOLERANCE) && !source_of(draft, draft->document, key);
}

static void say_gaps(struct review *review)
{
    const struct draft *draft = review->draft;
    size_t line_start = 0;
    for (const struct profile_key *key = profile_keys; key->path; key++) {
        if (!is_missing(draft, key))
            continue;
        bool is_full = line_start > 0 && review->length - line_start > LINE_WIDTH - 20;
        say(review, "%s", line_start == 0 ? "\nNot found: " : ",");
        if (line_start > 0)
            say(review, "%s", is_full ? "\n  " : " ");
        if (line_start == 0 || is_full)
            line_start = review->length;
        say(review, "%s", key->path);
    }

    for (const struct profile_key *key = profile_keys; key->path; key++) {
        const struct source *source = key->offset ? source_of(draft, draft->document, key) : NULL;
        if (!source || !source->is_left_out)
            continue;
        say(review, "\nLeft out: %s, as %s", key->path, source->remark);
        say_quote(review, "\n  ", &source->quote);
        say_quote(review, "\n  ", &source->rival);
    }
}

const char *review_member(const void *member, void *context)
{
    struct review *review = context;
    review->length = 0;
    const struct source *source = find_source(review->draft, member);
    if (!member) {
        say(review,
            "A draft from a datasheet. Check each value against the line that it came from.");
        say_gaps(review);
    } else if (source && !source->is_left_out) {
        say_source(review, source);
    }
    return review->length > 0 ? review->text : NULL;
}

/* `timing` counts from 1, and is 0 for the profile's own keys. */
static void say_sources(struct review *review, const struct profile_key *keys, const void *holder,
                        unsigned timing)
{
    for (const struct profile_key *key = keys; key->path; key++) {
        const struct source *source = source_of(review->draft, holder, key);
        if (!source || source->is_left_out || key->type == KEY_SCHEMA || key->type == KEY_LINK)
            continue;
        if (timing > 0)
            say(review, "\ntimings[%u].%s: ", timing - 1, key->path);
        else
            say(review, "\n%s: ", key->path);
        say_source(review, source);
    }
}

const char *review_all(struct review *review)
{
    const struct profile_document *document = review->draft->document;
    review_member(NULL, review);
    say_sources(review, profile_keys, document, 0);
    for (unsigned i = 0; i < document->profile.timing_count; i++)
        say_sources(review, timing_keys, &document->timings[i], i + 1);
    return review->text;
}

unsigned count_found(const struct draft *draft)
{
    unsigned count = 0;
    for (unsigned i = 0; i < draft->source_count; i++)
        count +=
            !draft->sources[i].is_left_out && draft->sources[i].member != draft->document->panel;
    return count;
}
