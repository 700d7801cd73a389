/* Where the reader of a profile stands, and what it has to say of the value there. */
#ifndef CLI_PROFILE_SCOPE_H
#define CLI_PROFILE_SCOPE_H

#include "output/output.h"
#include "profile/document.h"
#include "profile/keys.h"

#include <cJSON.h>

#define PROFILE_PROBLEM_SIZE 512
#define KEY_PATH_SIZE 160
#define QUOTED "\"%.60s\"" /* cuts a text that is absurdly long */

/* Text that is not yet safe to print. */
struct parse_remarks {
    char problem[PROFILE_PROBLEM_SIZE];    /* why the profile is refused */
    char empty_keys[PROFILE_PROBLEM_SIZE]; /* a list of those that state nothing, or "" */
};

/* An object being read. */
struct scope {
    struct profile_document *document;
    struct parse_remarks *remarks;
    const struct profile_key *keys;
    char *holder;             /* the document or a timing */
    size_t prefix_length;     /* of "timings[0].", which the paths of `keys` do not have */
    char path[KEY_PATH_SIZE]; /* of the value being read */
};

/* Both set the problem, and return false. */
PRINTF_LIKE(2) bool refuse_value(const struct scope *scope, const char *format, ...);
bool refuse_type(const struct scope *scope, const cJSON *item, const char *wanted);

void note_empty(const struct scope *scope);

/* The scope of an object's member. False if its key has come before. */
bool enter_member(const struct scope *outer, const cJSON *object, const cJSON *member,
                  struct scope *inner);

#endif
