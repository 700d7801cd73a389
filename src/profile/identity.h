/* What an EDID states of the model that it belongs to. */
#ifndef EDC_PROFILE_IDENTITY_H
#define EDC_PROFILE_IDENTITY_H

#include <edid-check/edid.h>

#include "profile/stated.h"

/* The base block's, or where there is none, DisplayID's. */
bool edc_state_product_code(const struct edc_edid *edid, struct stated *stated);

/* The name that edc_get_name() gives, and where it stands. It has no value. */
bool edc_state_name(const struct edc_edid *edid, struct edc_text *name, struct stated *stated);

bool edc_text_equals(const struct edc_text *text, const char *utf8);

#endif
