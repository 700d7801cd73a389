/*
 * Standard output and standard error. Write to stdout with print() and its kin: the first write
 * that fails ends the program with STATUS_TROUBLE, so no caller has a result to check.
 */
#ifndef CLI_OUTPUT_H
#define CLI_OUTPUT_H

#include "platform/system.h"

#include <stdbool.h>
#include <stddef.h>

#define PRINTF_LIKE(position) __attribute__((format(PRINTF_STYLE, position, (position) + 1)))
#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

void start_output(bool color);
void finish_output(void);

PRINTF_LIKE(1) void print(const char *format, ...);
void print_text(const char *text);
void print_spaces(size_t count);
void print_bytes(const void *bytes, size_t size);

/* What is printed while it holds is set aside, so that something else can come before it. */
void hold_output(bool holds);
void print_held_output(void);

/* Ends the program if a spool gave an error. */
void require_spooled(int error);

/* Writes "edid-check: SUBJECT: MESSAGE" to stderr, made safe. `subject` may be NULL. */
PRINTF_LIKE(2) void complain(const char *subject, const char *format, ...);

/* A line on stderr that the next one, any complaint or clear_progress() wipes. */
PRINTF_LIKE(1) void show_progress(const char *format, ...);
void clear_progress(void);

enum style {
    STYLE_PLAIN,
    STYLE_BOLD,
    STYLE_DIM,
    STYLE_GOOD,
    STYLE_NOTE,
    STYLE_WARNING,
    STYLE_ERROR,
};

/* The escape sequence that starts a style, or "" without colour. STYLE_PLAIN ends any. */
const char *style(enum style which);
void print_style(enum style which);
PRINTF_LIKE(2) void print_styled(enum style which, const char *format, ...);

/* The columns that text should keep within. */
unsigned output_width(void);

/* Like realloc() of `count` items, but ends the program when memory runs out. */
void *resize(void *memory, size_t count, size_t item_size);

/* The same for calloc(). */
void *new_zeroed(size_t count, size_t item_size);

#endif
