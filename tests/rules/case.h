/*
 * A case is a script that builds two inputs: one that fires a rule, and a near one that does not.
 * `{fires|near}` marks where they differ, as often as needed:
 *
 *     CASE(CHECKSUM_BLOCK, "!20 {00|0f}; !7f ^.."),
 *     CASE(FIELD_RESERVED_BITS, "cta 23 09 {87|07} 07", .says = "hold 0x01"),
 *
 * The finding's span or related span must cover the byte after `^`; without one, the first byte
 * after the first `{`. Numbers are hex, and `..` leaves a byte as it is.
 *
 * A script starts from the base block of fixtures/clean.hex. Its steps are separated by `;`:
 *
 *     load NAME               start from fixtures/NAME.hex instead
 *     @OFFSET BYTES           overwrite
 *     cta BLOCKS [/ DTDS]     append a CTA extension of revision 3; byte 3 is c0
 *     did1 BLOCKS             append a DisplayID 1.3 extension
 *     did2 BLOCKS             append a DisplayID 2.0 extension
 *     ext BYTES               append any extension, from its tag
 *     bare BYTES              be a standalone DisplayID section; its length and checksum are added
 *
 * Counts and checksums are mended up to the first of these, which damage the result:
 *
 *     !OFFSET BYTES           overwrite, or append
 *     insert OFFSET BYTES
 *     drop OFFSET COUNT
 *     size SIZE               cut, or pad with zeros
 *     mirror                  append a copy of it all
 *
 * These stand alone, and go through the reader:
 *
 *     dump FILE               a file of fixtures/dumps/
 *     text TEXT
 *     table CELLS             the base block as a datasheet's table, with these cells at 0x40
 */
#ifndef TESTS_RULES_CASE_H
#define TESTS_RULES_CASE_H

#include <edid-check/edid-check.h>

#include "support/sample.h"
#include "support/test.h"

/* The year that the rules are told it is. */
#define CASE_YEAR 2026

struct rule_case {
    const char *script; /* NULL ends a table */
    const char *says;   /* words that the message must hold */
    const struct edc_profile *profile;
    size_t buffer_size; /* for the reader; 0 for EDC_MAX_SIZE */
    int32_t actual, expected;
    bool has_actual, has_expected;
    bool has_no_span; /* the finding is about no byte in particular */
    uint16_t rule;
};

#define CASE(id, ...)                                \
    {                                                \
        .rule = EDC_RULE_##id, .script = __VA_ARGS__ \
    }
#define ACTUAL(value) .has_actual = true, .actual = (value)
#define EXPECTED(value) .has_expected = true, .expected = (value)
#define END_OF_CASES \
    {                \
        0            \
    }

/* Each is `const struct rule_case NAME_cases[]`, in cases_NAME.c. */
#define CASE_TABLES(TABLE) \
    TABLE(base)            \
    TABLE(cta)             \
    TABLE(display)         \
    TABLE(displayid)       \
    TABLE(dump)            \
    TABLE(fields)          \
    TABLE(hdmi)            \
    TABLE(limits)          \
    TABLE(linux)           \
    TABLE(mode)            \
    TABLE(profile)         \
    TABLE(structure)

#define DECLARE_TABLE(name) extern const struct rule_case name##_cases[];
CASE_TABLES(DECLARE_TABLE)

#define NO_MARK SIZE_MAX

/* What a script builds. */
struct case_input {
    struct sample sample;
    size_t mark; /* the byte that the finding must cover, or NO_MARK */
};

struct case_input build_input(const char *script, bool fires);

/* The same for a script that goes through the reader. Returns the size. */
bool is_for_reader(const char *script);
size_t build_text(const char *script, bool fires, char *text, size_t capacity);

struct findings {
    struct edc_diagnostic list[256];
    size_t count;
    struct edc_tally tally;
};

/* An edc_diagnostic_fn whose context is a struct findings. */
void collect_finding(const struct edc_diagnostic *diagnostic, void *context);

/* Runs edc_check_dump(). `profile` may be NULL. */
void check_sample(const struct sample *sample, const struct edc_profile *profile,
                  struct findings *findings);

bool covers(const struct edc_diagnostic *diagnostic, size_t offset);

/* For a failure's message: each finding's code, spans and text. Valid until the next call. */
const char *list_findings(const struct findings *findings);

#endif
