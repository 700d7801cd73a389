#include "paste.h"

#include <edid-check/describe.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static char text[1 << 20];
static size_t length;

void start_text(void)
{
    cut_text(0);
}

void cut_text(size_t new_length)
{
    length = new_length;
    text[length] = '\0';
}

size_t text_length(void)
{
    return length;
}

unsigned line_count(void)
{
    unsigned count = 0;
    for (size_t at = 0; at < length; at++)
        count += text[at] == '\n';
    return count;
}

static void splice(size_t at, size_t old_size, const void *new, size_t new_size)
{
    if (length + new_size >= sizeof text)
        ck_abort_msg("the text is too long");
    memmove(text + at + new_size, text + at + old_size, length - at - old_size);
    memcpy(text + at, new, new_size);
    cut_text(length + new_size - old_size);
}

void put_bytes(const void *bytes, size_t size)
{
    splice(length, 0, bytes, size);
}

void put(const char *format, ...)
{
    char piece[512];
    va_list arguments;
    va_start(arguments, format);
    /* NOLINTNEXTLINE(clang-analyzer-valist.Uninitialized): wrong when it checks several files */
    vsnprintf(piece, sizeof piece, format, arguments);
    va_end(arguments);
    put_bytes(piece, strlen(piece));
}

void put_file(const char *name)
{
    char path[512];
    snprintf(path, sizeof path, "%s/dumps/%s", FIXTURE_DIR, name);
    FILE *file = fopen(path, "rb");
    ck_assert_msg(file, "cannot open %s", path);
    cut_text(length + fread(text + length, 1, sizeof text - length - 1, file));
    fclose(file);
}

void replace(const char *old, const char *new)
{
    const char *at = strstr(text, old);
    ck_assert_msg(at, "the text has no \"%s\"", old);
    splice((size_t)(at - text), strlen(old), new, strlen(new));
}

void replace_all(const char *old, const char *new)
{
    for (const char *at = text; (at = strstr(at, old)); at += strlen(new))
        splice((size_t)(at - text), strlen(old), new, strlen(new));
}

static size_t start_of_line(unsigned line)
{
    size_t at = 0;
    for (; line > 1 && at < length; at++)
        line -= text[at] == '\n';
    return at;
}

void remove_line(unsigned line)
{
    splice(start_of_line(line), start_of_line(line + 1) - start_of_line(line), "", 0);
}

void insert_line(unsigned line, const char *new)
{
    splice(start_of_line(line), 0, "\n", 1);
    splice(start_of_line(line), 0, new, strlen(new));
}

static void put_unit(unsigned code, unsigned unit_size, bool is_big_endian)
{
    for (unsigned i = 0; i < unit_size; i++)
        put_bytes(&(uint8_t){(uint8_t)(code >> 8 * (is_big_endian ? unit_size - 1 - i : i))}, 1);
}

void widen_text(unsigned unit_size, bool is_big_endian, bool has_mark)
{
    size_t narrow_length = length;
    if (has_mark)
        put_unit(0xfeff, unit_size, is_big_endian);
    for (size_t i = 0; i < narrow_length; i++)
        put_unit((uint8_t)text[i], unit_size, is_big_endian);
    splice(0, narrow_length, "", 0);
}

static void collect(const struct edc_diagnostic *diagnostic, void *context)
{
    struct results *results = context;
    if (results->diagnostic_count < MOST_DIAGNOSTICS)
        results->diagnostics[results->diagnostic_count] = *diagnostic;
    results->diagnostic_count++;
}

const struct results *read_text_into(size_t capacity)
{
    static struct results results;
    /* Both of their exact size, so that a sanitizer sees any step beyond. */
    uint8_t *input = malloc(length + !length);
    uint8_t *buffer = malloc(capacity + !capacity);
    ck_assert(input && buffer);
    memcpy(input, text, length);

    results.count = 0;
    results.diagnostic_count = 0;
    struct edc_dump dump;
    struct edc_dump_iter iter = edc_dumps(input, length);
    for (; edc_next_dump(&iter, buffer, capacity, &dump); results.count++) {
        edc_report_dump(&dump, collect, &results);
        if (results.count >= MOST_RESULTS)
            continue;
        struct sample *sample = &results.samples[results.count];
        results.dumps[results.count] = dump;
        sample->size = dump.size < sizeof sample->bytes ? dump.size : sizeof sample->bytes;
        if (dump.bytes)
            memcpy(sample->bytes, dump.bytes, sample->size);
    }
    free(buffer);
    free(input);
    return &results;
}

const struct results *read_text(void)
{
    return read_text_into(EDC_MAX_SIZE);
}

bool are_equal(const struct sample *a, const struct sample *b)
{
    return a->size == b->size && memcmp(a->bytes, b->bytes, a->size) == 0;
}

const struct edc_dump *expect_bytes(const struct sample *sample, const char *label)
{
    const struct results *results = read_text();
    const struct edc_dump *dump = &results->dumps[0];
    ck_assert_msg(results->count == 1 && are_equal(&results->samples[0], sample),
                  "%s: %u results, the first of %zu bytes with problem %u in line %u of\n%.1500s",
                  label, results->count, dump->size, dump->problem, (unsigned)dump->problem_line,
                  text);
    ck_assert_uint_eq(results->diagnostic_count, 0);
    return dump;
}

const struct results *expect_two(const struct sample *first, const struct sample *second)
{
    const struct results *results = read_text();
    ck_assert_msg(results->count == 2 && are_equal(&results->samples[0], first) &&
                      are_equal(&results->samples[1], second),
                  "%u results, of %zu and %zu bytes, from\n%.1500s", results->count,
                  results->dumps[0].size, results->dumps[1].size, text);
    return results;
}

const struct results *expect_problem(enum edc_dump_problem problem, enum edc_rule rule)
{
    const struct results *results = read_text();
    ck_assert_msg(results->count == 1 && results->dumps[0].problem == problem,
                  "%u results, the first of %zu bytes with problem %u, from\n%.1500s",
                  results->count, results->dumps[0].size, results->dumps[0].problem, text);
    ck_assert_ptr_null(results->dumps[0].bytes);
    ck_assert_uint_ge(results->diagnostic_count, 1);
    ck_assert_uint_eq(results->diagnostics[0].rule, rule);
    ck_assert_uint_eq(results->diagnostics[0].severity, EDC_ERROR);
    return results;
}

void expect_gap(unsigned line, unsigned address)
{
    const struct results *results = expect_problem(EDC_DUMP_GAP, EDC_RULE_DUMP_GAP);
    const struct edc_dump *dump = &results->dumps[0];
    ck_assert_msg(dump->problem_line == line && dump->problem_address == address,
                  "the gap is in line %u at %u, not in line %u at %u, of\n%.1500s",
                  (unsigned)dump->problem_line, (unsigned)dump->problem_address, line, address,
                  text);
    ck_assert_uint_eq(results->diagnostics[0].span.offset, address);
}

void expect_message(const char *words)
{
    char message[512];
    edc_format_message(&read_text()->diagnostics[0], message, sizeof message);
    ck_assert_msg(strstr(message, words), "\"%s\" lacks \"%s\"", message, words);
}
