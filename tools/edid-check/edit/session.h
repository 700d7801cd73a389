/* What `edit` and `build` share: making the changes, checking the result, and saving it. */
#ifndef CLI_EDIT_SESSION_H
#define CLI_EDIT_SESSION_H

#include "commands/commands.h"
#include "edit/outcome.h"

struct session {
    const struct options *options;
    const char *input_path;            /* which is never written; "" if there is none */
    const struct edc_profile *profile; /* NULL for none */
    struct edc_edid original;
    struct edc_editor editor;
    const struct change *change; /* the one being made */
    struct outcome outcome;

    /* Blocks of the input that it does not declare, which stay after the result. */
    const uint8_t *surplus;
    size_t surplus_size;

    uint8_t buffer[2 * EDC_MAX_SIZE]; /* the editor keeps its copy in the second half */
};

/* Reads the profile, if any. `work` starts the editor on `buffer`, and goes on from there. */
enum exit_status run_session(const struct options *options, const char *input_path,
                             enum exit_status (*work)(struct session *session));

/* Anything but STATUS_PASS comes after a message, and nothing is written. */
enum exit_status make_change(struct session *session, const struct change *change);
enum exit_status finish_session(struct session *session);

#endif
