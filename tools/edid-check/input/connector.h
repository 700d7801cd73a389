/* Linux's connectors, which sysfs names like "card0-eDP-1". */
#ifndef CLI_INPUT_CONNECTOR_H
#define CLI_INPUT_CONNECTOR_H

#include "platform/files.h"

/* "eDP-1" for "card0-eDP-1"; NULL for an entry that is no connector. */
const char *connector_name(const char *entry);

/*
 * The one entry of this machine that `name` means, with or without its card. False if there is
 * none or there are several, with the choices in `problem`.
 */
bool find_connector(const char *name, char entry[NAME_CAPACITY], char *problem,
                    size_t problem_size);

#endif
