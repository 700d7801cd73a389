/* From a profile's JSON to a document. Whatever could be misread is refused. */
#ifndef CLI_PROFILE_PARSE_H
#define CLI_PROFILE_PARSE_H

#include "profile/scope.h"

/* free() the result; NULL if refused. It prints nothing, and `bytes` need no terminator. */
struct profile_document *parse_profile(const uint8_t *bytes, size_t size,
                                       struct parse_remarks *remarks);

#endif
