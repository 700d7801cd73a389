/* Writes a profile to standard output, laid out for editing by hand. */
#ifndef CLI_PROFILE_WRITE_H
#define CLI_PROFILE_WRITE_H

#include "profile/document.h"

/*
 * The comment to stand above a value, or NULL. `member` is the value's address in the document, or
 * NULL for the head of the file. The text may have several lines, and need not be safe to print.
 */
typedef const char *profile_comment_fn(const void *member, void *context);

/* Without `comment`, which may be NULL, the result is strict JSON. */
void print_profile(const struct profile_document *document, profile_comment_fn *comment,
                   void *context);

#endif
