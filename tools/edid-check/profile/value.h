/* Reads the value of one of a profile's keys. */
#ifndef CLI_PROFILE_VALUE_H
#define CLI_PROFILE_VALUE_H

#include "profile/scope.h"

/* False, with the problem set, if it is refused. */
bool read_value(const struct scope *scope, const cJSON *item, const struct profile_key *key);

#endif
