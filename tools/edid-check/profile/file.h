/* A profile, from its file. */
#ifndef CLI_PROFILE_FILE_H
#define CLI_PROFILE_FILE_H

#include <edid-check/edid-check.h>

#define PROFILE_MAX_SIZE ((size_t)1 << 20)

/* The datasheet that displays are held to. */
struct datasheet {
    const struct edc_profile *profile;
    const char *source; /* its file */
    const char *panel;  /* its "panel" key; "" if none */
};

/* NULL, after a message that names the file and the cause, when the profile is refused. */
const struct datasheet *load_datasheet(const char *path);
void free_datasheet(const struct datasheet *datasheet);

#endif
