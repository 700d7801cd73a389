/* For the commands that take a dump's bytes without judging the display. */
#ifndef CLI_INPUT_DAMAGE_H
#define CLI_INPUT_DAMAGE_H

#include <edid-check/edid-check.h>

/* Complains of what is wrong with the read, the header or a checksum; a mere surplus is not. */
struct edc_content complain_of_damage(const char *path, const uint8_t *bytes, size_t size);

#endif
