/* The steps that make Linux use a file in place of a display's EDID. They are only printed. */
#ifndef CLI_OVERRIDE_STEPS_H
#define CLI_OVERRIDE_STEPS_H

#include "override/target.h"

#include <edid-check/edid.h>

/* `path` is a file of exactly these bytes. With NULL, a first step makes one. */
void print_override_steps(const struct target *target, const char *path,
                          const struct edc_edid *edid);

#endif
