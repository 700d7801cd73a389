/* Results that are what was asked for, and hardly what was meant. */
#ifndef CLI_EDIT_CAUTIONS_H
#define CLI_EDIT_CAUTIONS_H

#include "options.h"
#include "output/phrase.h"

/*
 * Of a change that was made, once all others are. Empty if there is nothing to say. `before` is
 * NULL for a new EDID.
 */
struct phrase word_caution(const struct change *change, const struct edc_edid *before,
                           const struct edc_edid *after);

#endif
