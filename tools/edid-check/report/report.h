/* All that is known of one display. Every format renders this. Its strings are safe to print. */
#ifndef CLI_REPORT_H
#define CLI_REPORT_H

#include "options.h"
#include "profile/file.h"
#include "report/finding.h"

enum verdict {
    VERDICT_PASS,
    VERDICT_FAIL,
    VERDICT_UNREADABLE,
    VERDICT_COUNT,
};

struct report {
    const char *source;    /* the file, or "-" */
    const char *connector; /* "" if the input does not name one */
    uint32_t line;         /* where the dump starts in a text file; else 0 */
    char *input_words;     /* that name this display to another command; NULL if none do */

    enum verdict verdict;
    bool conforms;
    struct edc_tally tally;

    /* As read, without mirror or padding. NULL where there are none. */
    const uint8_t *bytes;
    size_t size;

    /* False when the input is unreadable, or so damaged that the bytes do not open. */
    bool is_decoded;
    struct edc_edid edid;
    struct edc_display display;

    /* The worst first, then by offset. With --about, those on its topics and those that fail it. */
    struct finding *findings;
    size_t finding_count, finding_capacity;
    size_t mendable_count;         /* 0 until try_mendings() */
    char reason[EDC_MESSAGE_SIZE]; /* what add_reason() has put after the message; or "" */

    const struct datasheet *datasheet; /* NULL without --profile */
};

/* Made on request, since most formats show the words of few findings. */
struct wording {
    char text[EDC_MESSAGE_SIZE];
};
struct wording message_of(const struct report *report, const struct finding *finding);

/* The name of the field that holds a span; empty if none does. */
struct wording field_at(const struct report *report, struct edc_span span);

/* The reports of a run, counted by verdict. */
struct totals {
    size_t count[VERDICT_COUNT];
};

size_t report_count(const struct totals *totals);
bool all_pass(const struct totals *totals);

/* Such as "3 checked: 2 passed, 1 failed, 0 unreadable". */
struct tally_text {
    char text[128];
};
struct tally_text tally_text(const struct totals *totals);

struct lot;

/*
 * A format. All but `report` may be NULL. A report lives until `report` returns. `opening` is
 * called after the last report, yet what it prints comes before them all.
 */
struct renderer {
    void (*begin)(const struct options *options);
    void (*report)(const struct options *options, const struct report *report);
    void (*opening)(const struct options *options, struct lot *lot);
    void (*end)(const struct options *options, const struct totals *totals);
};

extern const struct renderer json_renderer;
extern const struct renderer text_renderer;
extern const struct renderer html_renderer;
extern const struct renderer csv_renderer;
extern const struct renderer junit_renderer;

const char *verdict_name(enum verdict verdict);
bool fails_display(const struct options *options, const struct edc_diagnostic *diagnostic);

/* The worst finding that fails the display; NULL if none does. */
const struct finding *first_cause(const struct options *options, const struct report *report);

/* Most working displays break some requirement, so people are told only when they ask. */
static inline bool tells_conformance(const struct options *options)
{
    return options->verbose || options->strict;
}

/*
 * Both fill in all but the first four members and `datasheet`, which are the caller's. A
 * report starts as all zero and can be filled again and again; free_report() it at the end.
 */
void report_on_dump(struct report *report, const struct options *options,
                    const struct edc_dump *dump);
void report_on_failure(struct report *report, unsigned rule, int error_number);
/* Ends the message of such a report with a cause that no errno value words. */
void add_reason(struct report *report, const char *reason);
void free_report(struct report *report);

#endif
