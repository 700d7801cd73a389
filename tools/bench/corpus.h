/* A folder of binary EDIDs, held in memory. */
#ifndef BENCH_CORPUS_H
#define BENCH_CORPUS_H

#include <edid-check/edid.h>

struct dump {
    uint8_t *bytes;
    size_t size;
};

struct corpus {
    struct dump *dumps;
    size_t count;
    size_t skipped; /* files that hold no binary EDID */
};

/* Reads a folder and those below it. Each dump is cut to its declared size. Exits on failure. */
struct corpus corpus_load(const char *folder);
void corpus_free(struct corpus *corpus);

#endif
