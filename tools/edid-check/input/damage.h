/* For the commands that take a dump's bytes without judging the display. */
#ifndef CLI_INPUT_DAMAGE_H
#define CLI_INPUT_DAMAGE_H

#include <edid-check/edid-check.h>

/* Complains of what is wrong with the read, the header or a checksum; a mere surplus is not. */
struct edc_content complain_of_damage(const char *path, const struct edc_dump *dump);

/* Whether it is a Windows override that leaves blocks to the display, and so is not truncated. */
bool is_partial_override(const struct edc_dump *dump);

#endif
