/* The EDIDs that a system keeps elsewhere than in files, as Windows does in its registry. */
#ifndef CLI_PLATFORM_DISPLAYS_H
#define CLI_PLATFORM_DISPLAYS_H

#include <stddef.h>
#include <stdint.h>

struct stored_display {
    const char *place; /* such as a registry key */
    const char *name;  /* the system's name for the model, such as "AUO4AB8" */
    const uint8_t *bytes;
    size_t size;
    int error; /* an errno value if the place cannot be read; `size` is then 0 */
};

typedef void stored_display_fn(void *context, const struct stored_display *display);

/* Returns the place that it searched; NULL on a system that has no such store. */
const char *visit_stored_displays(stored_display_fn *visit, void *context);

#endif
