/* Reads a profile's `edid`: hex, with xx for the bytes that differ from unit to unit. */
#ifndef CLI_PROFILE_EDID_KEY_H
#define CLI_PROFILE_EDID_KEY_H

#include "profile/scope.h"

/* `item` is a string or a list of strings. False, with the problem set, if it is refused. */
bool read_edid_key(const struct scope *scope, const cJSON *item);

#endif
