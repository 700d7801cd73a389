/* Finding the files to check: those under a folder, and those of the connected displays. */
#ifndef CLI_INPUT_WALK_H
#define CLI_INPUT_WALK_H

#include "platform/displays.h"

#include <stdbool.h>

struct visitor {
    /* `connector` is NULL, but for a connected display. */
    void (*file)(void *context, const char *path, const char *connector);
    stored_display_fn *stored;
    /* What cannot be read: a file.* rule, and an errno value or 0. */
    void (*failure)(void *context, const char *path, unsigned rule, int error_number);
    void *context;
};

/* All call the visitor at least once, in order of name. */
void walk_folder(const char *path, const struct visitor *visitor);

/* `wanted` names one connector, or is NULL for all. */
void walk_connectors(const char *sysfs, const char *wanted, const struct visitor *visitor);

/* This machine's displays, wherever its system keeps them. */
void walk_displays(const char *wanted, const struct visitor *visitor);

bool is_same_file(const char *path, const char *other_path);

#endif
