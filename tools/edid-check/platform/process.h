/* Running another program, with no shell, for what it prints. */
#ifndef CLI_PLATFORM_PROCESS_H
#define CLI_PLATFORM_PROCESS_H

#include <stddef.h>

struct program_call {
    const char *const *arguments; /* the program, looked for in PATH, comes first; NULL last */
    const void *input;            /* all of its standard input */
    size_t input_size;
    unsigned time_limit_ms;
    size_t output_limit; /* in bytes */
};

struct program_result {
    char *output; /* followed by a NUL that `output_size` does not count; free() it */
    size_t output_size;
    char complaint[512]; /* the start of its standard error */
    int exit_status;     /* -1 if it crashed */
};

/*
 * 0 if the program ran to its end, with whatever status. Else `output` is NULL and it gives an
 * errno value: ENOENT if there is no such program, ETIMEDOUT or EFBIG if it was ended at a limit,
 * ENOSYS where nothing can be run.
 */
int run_program(const struct program_call *call, struct program_result *result);

#endif
