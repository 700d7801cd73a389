/* Whether two units have the same EDID, but for what differs from unit to unit. */
#ifndef CLI_REPORT_LOT_LIKENESS_H
#define CLI_REPORT_LOT_LIKENESS_H

#include "output/phrase.h"

#include <edid-check/edid-check.h>

/* An EDID without its serials, date and checksums. */
struct likeness {
    uint8_t bytes[EDC_MAX_SIZE];
    bool varies[EDC_MAX_SIZE]; /* those that are cleared in `bytes` */
    size_t size;
};

/* `profile` may be NULL, or name more bytes that vary. */
void take_likeness(struct likeness *likeness, const struct edc_edid *edid,
                   const struct edc_profile *profile);

/* Names the fields of `edid` that differ from `usual`. */
struct phrase word_differences(const struct edc_edid *edid, const struct likeness *usual);

#endif
