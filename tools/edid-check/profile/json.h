/* From a file's bytes to a JSON tree, or to the place and cause of what is wrong with them. */
#ifndef CLI_PROFILE_JSON_H
#define CLI_PROFILE_JSON_H

#include <cJSON.h>
#include <stddef.h>
#include <stdint.h>

/*
 * Reads UTF-8 or UTF-16, with comments and trailing commas. cJSON_Delete() the result; with NULL,
 * `problem` says why.
 */
cJSON *parse_json(const uint8_t *bytes, size_t size, char *problem, size_t problem_size);

#endif
