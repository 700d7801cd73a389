/* The connector that an override is for, as the kernel names it. */
#ifndef CLI_OVERRIDE_TARGET_H
#define CLI_OVERRIDE_TARGET_H

#include <stdbool.h>

/* Neither holds a character that a shell or the kernel's argument would take for more than text. */
struct target {
    const char *connector; /* such as "HDMI-A-1" */
    char card[4];          /* its number; "*" for whichever card has the connector */
};

/* From "DP-1" or "card0-DP-1". False for a name that the kernel never gives. */
bool parse_target(const char *name, struct target *target);

#endif
