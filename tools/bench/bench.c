/*
 * Times the library over a folder of binary EDIDs: bench [FOLDER [ROUNDS [CONTENDER]]]
 *
 * The contenders take turns within each round, so that a busy moment hits all alike, and each
 * keeps its best round. Naming one contender runs it alone, for a profiler.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include <edid-check/check.h>
#include <edid-check/display.h>

#if HAVE_PEER
#include <libdisplay-info/info.h>
#endif

#include "corpus.h"

enum {
    DEFAULT_ROUNDS = 50,
    EXIT_SKIPPED = 77, /* as Meson understands it */
};

/* Each contender returns something that depends on its work, so that none is optimized away. */
static unsigned sum_blocks(const struct dump *dump)
{
    unsigned sound = 0;
    for (size_t start = 0; start + EDC_BLOCK_SIZE <= dump->size; start += EDC_BLOCK_SIZE) {
        uint8_t sum = 0;
        for (size_t i = 0; i < EDC_BLOCK_SIZE; i++)
            sum += dump->bytes[start + i];
        sound += sum == 0;
    }
    return sound;
}

static unsigned summarize(const struct dump *dump)
{
    struct edc_edid edid;
    struct edc_display display;
    edc_open(&edid, dump->bytes, dump->size);
    edc_get_display(&edid, &display);
    return display.preferred_mode.width;
}

static unsigned list_modes(const struct dump *dump)
{
    struct edc_edid edid;
    struct edc_mode mode;
    unsigned count = 0;
    edc_open(&edid, dump->bytes, dump->size);
    for (struct edc_mode_iter modes = edc_modes(&edid); edc_next_mode(&modes, &mode);)
        count++;
    return count;
}

static void count_diagnostic(const struct edc_diagnostic *diagnostic, void *count)
{
    *(unsigned *)count += diagnostic->rule;
}

static unsigned check(const struct dump *dump)
{
    struct edc_edid edid;
    unsigned count = 0;
    edc_open(&edid, dump->bytes, dump->size);
    edc_check(&edid, NULL, count_diagnostic, &count);
    return count;
}

#if HAVE_PEER
static unsigned peer_parse(const struct dump *dump)
{
    struct di_info *info = di_info_parse_edid(dump->bytes, dump->size);
    if (!info)
        return 0;
    di_info_destroy(info);
    return 1;
}
#endif

static struct contender {
    const char *name, *work;
    unsigned (*run)(const struct dump *dump);
    double best_ns;
} contenders[] = {
#if HAVE_PEER
    {"libdisplay-info", "parse with its checks, and destroy", peer_parse, 0},
#endif
    {"floor", "block checksums only", sum_blocks, 0},
    {"summary", "edc_open, edc_get_display", summarize, 0},
    {"modes", "edc_open, every mode", list_modes, 0},
    {"check", "edc_open, edc_check with a callback", check, 0},
};

#define CONTENDER_COUNT (sizeof(contenders) / sizeof(contenders[0]))

static double now_ns(void)
{
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return (double)now.tv_sec * 1e9 + (double)now.tv_nsec;
}

static void time_round(struct contender *contender, const struct corpus *corpus)
{
    unsigned sum = 0;
    double start = now_ns();
    for (size_t i = 0; i < corpus->count; i++)
        sum += contender->run(&corpus->dumps[i]);
    double ns = (now_ns() - start) / (double)corpus->count;
    volatile unsigned kept = sum;
    (void)kept;
    if (contender->best_ns == 0 || ns < contender->best_ns)
        contender->best_ns = ns;
}

static void print_results(void)
{
    const struct contender *first = &contenders[0];
    printf("%-16s %10s  speed over %s\n", "", "ns an EDID", first->name);
    for (const struct contender *one = first; one < first + CONTENDER_COUNT; one++)
        if (one->best_ns > 0)
            printf("%-16s %10.1f  %7.2fx  %s\n", one->name, one->best_ns,
                   first->best_ns / one->best_ns, one->work);
}

int main(int argc, char **argv)
{
    const char *folder = argc > 1 ? argv[1] : getenv("EDID_DIR");
    long rounds = argc > 2 ? strtol(argv[2], NULL, 10) : DEFAULT_ROUNDS;
    if (!folder || rounds < 1) {
        fprintf(stderr, "usage: %s FOLDER [ROUNDS [CONTENDER]], or set EDID_DIR\n", argv[0]);
        return folder ? EXIT_FAILURE : EXIT_SKIPPED;
    }
    struct corpus corpus = corpus_load(folder);
    printf("%zu EDIDs (%zu other files skipped), best of %ld rounds\n", corpus.count,
           corpus.skipped, rounds);
    for (long round = 0; round < rounds; round++)
        for (size_t i = 0; i < CONTENDER_COUNT; i++)
            if (argc <= 3 || strcmp(argv[3], contenders[i].name) == 0)
                time_round(&contenders[i], &corpus);
    print_results();
    corpus_free(&corpus);
    return EXIT_SUCCESS;
}
