/* Reading a profile's JSON. docs/profiles.md has the format. */
#ifndef CLI_PROFILE_FILE_H
#define CLI_PROFILE_FILE_H

#include "report/report.h"

#define PROFILE_MAX_SIZE ((size_t)1 << 20)
#define PROFILE_MAX_TIMINGS 256
#define PROFILE_PANEL_SIZE 256
#define PROFILE_PROBLEM_SIZE 512

/* It points into itself, so do not copy it. */
struct profile_file {
    struct datasheet datasheet;
    struct edc_profile profile;
    struct edc_profile_timing timings[PROFILE_MAX_TIMINGS];
    char panel[PROFILE_PANEL_SIZE];
    char problem[PROFILE_PROBLEM_SIZE]; /* why it was refused; not yet safe to print */
};

/* Fills all but `datasheet.source`. It prints nothing, and `bytes` need no terminator. */
bool parse_profile(const uint8_t *bytes, size_t size, struct profile_file *file);

/* NULL, after a message that names the file and the cause, when the profile is refused. */
const struct datasheet *load_datasheet(const char *path);
void free_datasheet(const struct datasheet *datasheet);

#endif
