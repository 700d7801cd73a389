/* The process's surroundings: its arguments, its standard streams and the clock. */
#ifndef CLI_PLATFORM_SYSTEM_H
#define CLI_PLATFORM_SYSTEM_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* For __attribute__((format)). On Windows, "printf" would mean a runtime that lacks %zu. */
#ifdef __MINGW_PRINTF_FORMAT
#define PRINTF_STYLE __MINGW_PRINTF_FORMAT
#else
#define PRINTF_STYLE printf
#endif

#define OUTPUT_BUFFER_SIZE (256 * 1024)

/*
 * Call first. From then on the arguments are spelled as files.h takes paths, the standard streams
 * are binary and may be buffered, and a failed write is an error, not a signal.
 */
void start_system(int *argc, char ***argv);

/* Call last, after stdout is flushed. It leaves the terminal as it was found. */
void finish_system(void);

/* The errno value of a write to stdout that has just failed. */
int output_error(void);

/* Whether a file or a pipe is there to be read, and not a person who would have to type. */
bool has_standard_input(void);

bool is_terminal(FILE *stream);

static inline bool is_declared_dumb(void)
{
    const char *type = getenv("TERM");
    return type && strcmp(type, "dumb") == 0;
}

/* Whether it is a terminal that acts on escape sequences, for colour and for wiping a line. */
bool takes_escapes(FILE *stream);

/* The width of the terminal on stdout; 0 if there is none, or it does not say. */
unsigned terminal_columns(void);

/* Counts from some moment in the past, and never back. */
int64_t now_ms(void);

#endif
