/* Files for the targets that run the program's code, which reads paths and prints. */
#ifndef FUZZ_SCRATCH_H
#define FUZZ_SCRATCH_H

#include <stddef.h>

struct scratch_file {
    int descriptor;
    char path[32];
};

/* The first call makes the file, which has no name in any folder. */
void fill(struct scratch_file *file, const void *bytes, size_t size);

void divert_output(void);

/* What was printed since the last call. The caller frees it. */
char *take_output(void);

#endif
