/* --ddc: a display's EEPROM as it is, not the system's copy of it. */
#ifndef CLI_INPUT_EEPROM_H
#define CLI_INPUT_EEPROM_H

#include "input/file.h"

#include <stdbool.h>

#define REASON_SIZE 400

/*
 * `name` is a connector, such as "DP-1" or "card0-DP-1". False if there is nothing to trust, with
 * the cause and the remedy in `reason`. Blocks that do not answer are left out, after a complaint
 * about `source`.
 */
bool read_eeprom(const char *source, const char *name, struct file *file, char reason[REASON_SIZE]);

#endif
