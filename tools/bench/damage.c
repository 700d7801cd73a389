/* Damages each sound EDID of a folder in seeded ways, and counts how the cause is named. */
#include <edid-check/edid-check.h>

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "corpus.h"

#define MAX_SLIP 4 /* bytes */
#define EDITED_BYTES 6

struct trial {
    uint8_t bytes[2 * EDC_MAX_SIZE];
    size_t size;
    size_t at; /* where the damage is done */
    uint32_t random;

    enum edc_rule cause;
    bool is_named, is_bad_read;
};

static uint32_t draw(struct trial *trial, size_t limit)
{
    trial->random = trial->random * 1664525U + 1013904223U;
    return (trial->random >> 8) % (uint32_t)limit;
}

static void flip(struct trial *trial)
{
    trial->bytes[trial->at] ^= (uint8_t)(1 + draw(trial, UINT8_MAX));
}

static void edit(struct trial *trial)
{
    for (size_t i = 0; i < EDITED_BYTES && trial->at % EDC_BLOCK_SIZE + i < EDC_BLOCK_SIZE - 2; i++)
        trial->bytes[trial->at + i] = (uint8_t)draw(trial, UINT8_MAX + 1);
    flip(trial);
}

/* As in a read of a fixed length: the end falls off, or is filled with 0xFF. */
static void insert(struct trial *trial)
{
    for (uint32_t count = 1 + draw(trial, MAX_SLIP); count > 0; count--) {
        uint8_t *at = trial->bytes + trial->at;
        memmove(at + 1, at, trial->size - trial->at - 1);
        *at = (uint8_t)draw(trial, UINT8_MAX + 1);
    }
}

static void drop(struct trial *trial)
{
    for (uint32_t count = 1 + draw(trial, MAX_SLIP); count > 0; count--) {
        uint8_t *at = trial->bytes + trial->at;
        memmove(at, at + 1, trial->size - trial->at - 1);
        trial->bytes[trial->size - 1] = UINT8_MAX;
    }
}

static void break_off(struct trial *trial)
{
    memset(trial->bytes + trial->at, UINT8_MAX, trial->size - trial->at);
    if (trial->at % EDC_BLOCK_SIZE == 0)
        trial->cause = EDC_RULE_EXTENSION_BLANK;
}

static void swap(struct trial *trial)
{
    for (size_t i = 0; i < trial->size; i += 2) {
        uint8_t first = trial->bytes[i];
        trial->bytes[i] = trial->bytes[i + 1];
        trial->bytes[i + 1] = first;
    }
}

static void cut(struct trial *trial)
{
    trial->size = trial->at;
    if (trial->size < EDC_BLOCK_SIZE)
        trial->cause = EDC_RULE_DUMP_TOO_SHORT;
}

static const struct harm {
    const char *name;
    void (*apply)(struct trial *trial);
    enum edc_rule cause;
} harms[] = {
    {"one byte changed", flip, EDC_RULE_CHECKSUM_BLOCK},
    {"6 bytes edited", edit, EDC_RULE_CHECKSUM_BLOCK},
    {"1-4 bytes inserted", insert, EDC_RULE_DUMP_SHIFTED},
    {"1-4 bytes dropped", drop, EDC_RULE_DUMP_SHIFTED},
    {"broke off into 0xFF", break_off, EDC_RULE_DUMP_CUT_SHORT},
    {"words swapped", swap, EDC_RULE_DUMP_SWAPPED},
    {"end cut off", cut, EDC_RULE_DUMP_TRUNCATED},
};

static void note(const struct edc_diagnostic *diagnostic, void *context)
{
    struct trial *trial = context;
    trial->is_named |= diagnostic->rule == trial->cause;
    trial->is_bad_read |=
        diagnostic->rule == EDC_RULE_DUMP_SHIFTED || diagnostic->rule == EDC_RULE_DUMP_CUT_SHORT;
}

static bool is_sound(const struct dump *dump)
{
    struct edc_content content;
    return edc_check_dump(&content, dump->bytes, dump->size, NULL, NULL, NULL).errors == 0 &&
           !content.edid.is_displayid;
}

static void measure(const struct corpus *corpus, const struct harm *harm, bool in_extension)
{
    enum {
        HEADER_SIZE = 8
    };
    static struct trial trial;
    size_t count = 0;
    size_t named = 0;
    size_t misnamed = 0;
    size_t passed = 0;
    trial.random = 1;
    for (const struct dump *dump = corpus->dumps; dump < corpus->dumps + corpus->count; dump++) {
        size_t first = in_extension ? EDC_BLOCK_SIZE : HEADER_SIZE;
        size_t end = in_extension ? dump->size : EDC_BLOCK_SIZE;
        if (first >= end || !is_sound(dump))
            continue;
        memcpy(trial.bytes, dump->bytes, dump->size);
        trial.size = dump->size;
        trial.at = first + draw(&trial, end - first);
        trial.cause = harm->cause;
        trial.is_named = trial.is_bad_read = false;
        harm->apply(&trial);
        passed += edc_check_dump(NULL, trial.bytes, trial.size, NULL, note, &trial).errors == 0;
        named += trial.is_named;
        misnamed += !trial.is_named && trial.is_bad_read;
        count++;
    }
    double percent = count ? 100.0 / (double)count : 0;
    printf("%-20s %-10s %6zu %7.2f %9.2f %9.2f\n", harm->name, in_extension ? "extension" : "base",
           count, percent * (double)named, percent * (double)misnamed, percent * (double)passed);
}

int main(int argc, char **argv)
{
    if (argc != 2) {
        (void)fprintf(stderr, "usage: %s FOLDER\n", argv[0]);
        return EXIT_FAILURE;
    }
    struct corpus corpus = corpus_load(argv[1]);
    printf("%-20s %-10s %6s %7s %9s %9s\n", "damage", "in", "EDIDs", "named %", "misnamed%",
           "no error%");
    for (size_t i = 0; i < sizeof harms / sizeof harms[0]; i++) {
        measure(&corpus, &harms[i], false);
        measure(&corpus, &harms[i], true);
    }
    corpus_free(&corpus);
    return EXIT_SUCCESS;
}
