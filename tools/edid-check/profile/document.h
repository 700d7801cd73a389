/* All that a profile's file holds. docs/profiles.md has the format. */
#ifndef CLI_PROFILE_DOCUMENT_H
#define CLI_PROFILE_DOCUMENT_H

#include <edid-check/edid-check.h>

#define PROFILE_MAX_TIMINGS 256

/* `profile` points at the arrays below it, so do not copy a document. */
struct profile_document {
    struct edc_profile profile;
    struct edc_profile_timing timings[PROFILE_MAX_TIMINGS];
    char name[EDC_TEXT_SIZE];
    uint8_t edid[EDC_MAX_SIZE];
    bool edid_varies[EDC_MAX_SIZE];

    char panel[EDC_TEXT_SIZE];
    const char *notes; /* to be written, or NULL; reading does not keep them */
};

/* One that states nothing. free() it. */
struct profile_document *new_profile_document(void);

/* Points `profile` at the arrays again, after it was overwritten. */
void link_profile_document(struct profile_document *document);

#endif
