/* Bytes that are kept for later: in memory while they are few, and then in a temporary file. */
#ifndef CLI_OUTPUT_SPOOL_H
#define CLI_OUTPUT_SPOOL_H

#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

/* Start with all zero. Write all of it first, and then read any part. */
struct spool {
    uint64_t size;
    FILE *file; /* the first bytes */
    uint64_t file_size, file_position;
    char *memory; /* the rest */
};

/* Both give 0 or an errno value. Reading moves `position` on. */
int write_spool(struct spool *spool, const void *bytes, size_t size);
int read_spool(struct spool *spool, uint64_t *position, void *bytes, size_t size);
void free_spool(struct spool *spool);

#endif
