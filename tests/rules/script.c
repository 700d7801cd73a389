/* Builds a case's input from its script. case.h describes the steps. */
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "rules/case.h"

#define SCRIPT_SIZE 2048

enum {
    EXTENSION_COUNT = 126,
    CTA_DTD_OFFSET = 2,
    CTA_DATA_BLOCKS = 4,
    SECTION_LENGTH = 1,
    SECTION_USE_CASE = 2,
    SECTION_HEADER_SIZE = 4,
};

struct builder {
    struct case_input input;
    bool is_sealed;
    bool has_displayid;
};

static bool starts_with(const char *text, const char *word)
{
    return strncmp(text, word, strlen(word)) == 0;
}

/* Keeps one side of each {fires|near}, and marks the first with ^ unless the script has its own. */
static void choose(const char *script, bool fires, char *chosen)
{
    bool needs_mark = !strchr(script, '^') && !is_for_reader(script);
    bool is_kept = true;
    ck_assert_uint_lt(strlen(script), SCRIPT_SIZE);
    for (; *script; script++) {
        if (*script == '{' && needs_mark)
            *chosen++ = '^';
        needs_mark &= *script != '{';
        if (strchr("{|}", *script))
            is_kept = *script == '}' || (*script == '{') == fires;
        else if (is_kept)
            *chosen++ = *script;
    }
    *chosen = '\0';
}

static char *skip_marks(char *text)
{
    return text + strspn(text, " ^");
}

static size_t take_number(char **text)
{
    char *start = skip_marks(*text);
    size_t number = strtoul(start, text, 16);
    ck_assert_msg(*text != start, "no number in a script at: %s", start);
    return number;
}

/* Writes bytes up to a `/` or the end, and returns the offset after them. */
static size_t put(struct builder *builder, size_t offset, char **text)
{
    for (; **text && **text != '/'; ++*text) {
        if (**text == '^')
            builder->input.mark = offset;
        if (**text == '^' || **text == ' ')
            continue;
        const char digits[] = {(*text)[0], (*text)[1], '\0'};
        if (strcmp(digits, "..") != 0)
            sample_put(&builder->input.sample, offset, digits);
        offset++;
        ++*text;
    }
    return offset;
}

static void load(struct builder *builder, char *text)
{
    builder->input.sample = sample_load(skip_marks(text));
}

static void overwrite(struct builder *builder, char *text)
{
    size_t offset = take_number(&text);
    size_t end = put(builder, offset, &text);
    if (end > builder->input.sample.size)
        builder->input.sample.size = end;
}

static void add_cta(struct builder *builder, char *text)
{
    struct sample *sample = &builder->input.sample;
    size_t start = sample_add_extension(sample, "02 03 00 c0");
    size_t end = put(builder, start + CTA_DATA_BLOCKS, &text);
    sample->bytes[start + CTA_DTD_OFFSET] = (uint8_t)(end - start);
    if (*text++ == '/')
        put(builder, end, &text);
}

/* Only the first section says what the product is: a monitor, in either version's words. */
static void add_displayid(struct builder *builder, const char *header, char *text)
{
    struct sample *sample = &builder->input.sample;
    size_t section = sample_add_extension(sample, header) + 1;
    size_t payload = section + SECTION_HEADER_SIZE;
    sample->bytes[section + SECTION_LENGTH] = (uint8_t)(put(builder, payload, &text) - payload);
    if (builder->has_displayid)
        sample->bytes[section + SECTION_USE_CASE] = 0;
    builder->has_displayid = true;
}

static void add_displayid_1(struct builder *builder, char *text)
{
    add_displayid(builder, "70 13 00 03", text);
}

static void add_displayid_2(struct builder *builder, char *text)
{
    add_displayid(builder, "70 20 00 02", text);
}

static void add_extension(struct builder *builder, char *text)
{
    put(builder, sample_add_extension(&builder->input.sample, ""), &text);
}

static void be_standalone(struct builder *builder, char *text)
{
    struct sample *sample = &builder->input.sample;
    *sample = (struct sample){0};
    size_t end = put(builder, 0, &text);
    sample->bytes[SECTION_LENGTH] = (uint8_t)(end - SECTION_HEADER_SIZE);
    for (size_t i = 0; i < end; i++)
        sample->bytes[end] = (uint8_t)(sample->bytes[end] - sample->bytes[i]);
    sample->size = end + 1;
    builder->is_sealed = true;
}

static void insert(struct builder *builder, char *text)
{
    struct sample *sample = &builder->input.sample;
    const struct sample before = *sample;
    size_t offset = take_number(&text);
    size_t end = put(builder, offset, &text);
    sample->size += end - offset;
    ck_assert_uint_le(sample->size, sizeof sample->bytes);
    memcpy(sample->bytes + end, before.bytes + offset, before.size - offset);
}

static void drop(struct builder *builder, char *text)
{
    struct sample *sample = &builder->input.sample;
    size_t offset = take_number(&text);
    size_t count = take_number(&text);
    ck_assert_uint_le(offset + count, sample->size);
    sample->size -= count;
    memmove(sample->bytes + offset, sample->bytes + offset + count, sample->size - offset);
}

static void set_size(struct builder *builder, char *text)
{
    struct sample *sample = &builder->input.sample;
    memset(sample->bytes + sample->size, 0, sizeof sample->bytes - sample->size);
    sample->size = take_number(&text);
    ck_assert_uint_le(sample->size, sizeof sample->bytes);
}

static void mirror(struct builder *builder, char *text)
{
    struct sample *sample = &builder->input.sample;
    ck_assert_str_eq(skip_marks(text), "");
    ck_assert_uint_le(2 * sample->size, sizeof sample->bytes);
    memcpy(sample->bytes + sample->size, sample->bytes, sample->size);
    sample->size *= 2;
}

static void seal(struct builder *builder)
{
    if (!builder->is_sealed)
        sample_seal(&builder->input.sample);
    builder->is_sealed = true;
}

static const struct {
    const char *word;
    void (*run)(struct builder *builder, char *text);
    bool damages;
} steps[] = {
    {"load", load, false},
    {"@", overwrite, false},
    {"cta", add_cta, false},
    {"did1", add_displayid_1, false},
    {"did2", add_displayid_2, false},
    {"ext", add_extension, false},
    {"bare", be_standalone, false},
    {"!", overwrite, true},
    {"insert", insert, true},
    {"drop", drop, true},
    {"size", set_size, true},
    {"mirror", mirror, true},
};

static void run_step(struct builder *builder, char *step)
{
    for (size_t i = 0; i < LENGTH_OF(steps); i++) {
        if (starts_with(step, steps[i].word)) {
            if (steps[i].damages)
                seal(builder);
            steps[i].run(builder, step + strlen(steps[i].word));
            return;
        }
    }
    ck_assert_msg(!*step, "unknown step in a script: %s", step);
}

struct case_input build_input(const char *script, bool fires)
{
    char chosen[SCRIPT_SIZE + 1];
    choose(script, fires, chosen);

    struct builder builder = {.input = {.sample = sample_load("clean"), .mark = NO_MARK}};
    builder.input.sample.size = EDC_BLOCK_SIZE;
    builder.input.sample.bytes[EXTENSION_COUNT] = 0;
    for (char *step = strtok(chosen, ";"); step; step = strtok(NULL, ";"))
        run_step(&builder, skip_marks(step));
    seal(&builder);
    return builder.input;
}

static size_t write_table(const char *odd_cells, char *text, size_t capacity)
{
    enum {
        ODD_ADDRESS = 0x40
    };
    const struct sample sample = build_input("", false).sample;
    size_t size = 0;
    for (unsigned at = 0; at < sample.size; at++) {
        char cells[sizeof "FF 11111111 255"];
        char bits[CHAR_BIT + 1] = "";
        for (int i = 0; i < CHAR_BIT; i++)
            bits[CHAR_BIT - 1 - i] = sample.bytes[at] >> i & 1 ? '1' : '0';
        (void)snprintf(cells, sizeof cells, "%02X %s %u", sample.bytes[at], bits, sample.bytes[at]);
        size += (size_t)snprintf(text + size, capacity - size, "%u %02X Field %s\n", at, at,
                                 at == ODD_ADDRESS ? odd_cells : cells);
        ck_assert_uint_lt(size, capacity);
    }
    return size;
}

size_t build_text(const char *script, bool fires, char *text, size_t capacity)
{
    char chosen[SCRIPT_SIZE + 1];
    choose(script, fires, chosen);
    char *rest = strchr(chosen, ' ') + 1;
    if (starts_with(chosen, "text"))
        return (size_t)snprintf(text, capacity, "%s", rest);
    if (starts_with(chosen, "table"))
        return write_table(rest, text, capacity);

    char path[2 * SCRIPT_SIZE];
    (void)snprintf(path, sizeof path, "%s/dumps/%s", FIXTURE_DIR, rest);
    FILE *file = fopen(path, "rb");
    ck_assert_msg(file, "cannot open %s", path);
    size_t size = fread(text, 1, capacity, file);
    (void)fclose(file);
    ck_assert_uint_lt(size, capacity);
    return size;
}

bool is_for_reader(const char *script)
{
    return starts_with(script, "text") || starts_with(script, "dump") ||
           starts_with(script, "table");
}
