/* A starting profile, from a known-good EDID. */
#ifndef CLI_PROFILE_START_H
#define CLI_PROFILE_START_H

#include "profile/document.h"

/* Fills an empty document. False when the timings are too many, and are left out. */
bool start_profile(struct profile_document *document, const struct edc_edid *edid);

#endif
