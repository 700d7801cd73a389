/* Builds a text as someone would paste it, and asserts what is read from it. */
#ifndef TESTS_DUMP_PASTE_H
#define TESTS_DUMP_PASTE_H

#include <edid-check/dump.h>

#include "support/sample.h"
#include "support/test.h"

#define TWO_BLOCKS "auo-b173hanaa0"
#define ONE_BLOCK "lg-lp173wf5-spz1"

/* Rows of numbers. Members that are left out are those of plain hex. */
struct form {
    const char *name;
    const char *title;
    const char *prefix;       /* printf format of the row's offset */
    const char *first_prefix; /* in place of that, where a block starts */
    const char *token;        /* printf format of a word, or "%b" for binary digits */
    const char *between, *middle, *row_end;
    const char *gutter; /* what opens the characters beside the row */
    const char *end;    /* printf format of the size */
    unsigned width, word_size;
    bool is_little_endian;
    bool has_star;
    bool is_signed;
};

extern const struct form plain, canonical;
extern const struct form forms[];
extern const int form_count;

/* The text is one for the whole program; each test starts it anew. */
void start_text(void);
void put(const char *format, ...) __attribute__((format(printf, 1, 2)));
void put_bytes(const void *bytes, size_t size);
void put_form(const struct form *form, const struct sample *sample);
void put_base64(const struct sample *sample, unsigned columns, const char *line_break);
void put_records(const struct sample *sample, char kind, unsigned first_address);
void put_file(const char *name); /* of fixtures/dumps/ */

/* The first occurrence, which must exist; and every occurrence. */
void replace(const char *old, const char *new);
void replace_all(const char *old, const char *new);
void remove_line(unsigned line);
void insert_line(unsigned line, const char *new);
void cut_text(size_t length);
size_t text_length(void);
unsigned line_count(void);

/* From UTF-8 without characters above U+007F, except a leading byte order mark if asked for. */
void widen_text(unsigned unit_size, bool is_big_endian, bool has_mark);

enum {
    MOST_RESULTS = 4,
    MOST_DIAGNOSTICS = 160
};

struct results {
    unsigned count;
    struct edc_dump dumps[MOST_RESULTS]; /* their bytes are gone: see `samples` */
    struct sample samples[MOST_RESULTS];
    unsigned diagnostic_count;
    struct edc_diagnostic diagnostics[MOST_DIAGNOSTICS];
};

const struct results *read_text(void);
const struct results *read_text_into(size_t capacity);

bool are_equal(const struct sample *a, const struct sample *b);

/* Each asserts that the text gives just this. */
const struct edc_dump *expect_bytes(const struct sample *sample, const char *label);
const struct results *expect_two(const struct sample *first, const struct sample *second);
const struct results *expect_problem(enum edc_dump_problem problem, enum edc_rule rule);
void expect_gap(unsigned line, unsigned address);

/* Asserts that the first diagnostic says this. */
void expect_message(const char *words);

#endif
