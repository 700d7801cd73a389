/* The links of an EDID, and how every format spells what a mode needs of them. */
#ifndef CLI_MODES_LINKS_H
#define CLI_MODES_LINKS_H

#include "output/names.h"

#define LINK_KIND_COUNT (EDC_LINK_DISPLAYPORT + 1)
#define COLOR_FORMAT_COUNT (EDC_COLOR_YCBCR420 + 1)
#define LEAST_BITS 6U
#define MOST_BITS 16U

struct links {
    struct edc_link list[LINK_KIND_COUNT];
    size_t count;
};

struct links links_of(const struct edc_edid *edid);

/* Such as "DisplayPort", and "RGB" or "4:2:0". */
const char *link_name(const struct edc_link *link);
const char *color_format_name(unsigned format);

/* A mask of depths as "8, 10 or 12". */
struct short_text depths_name(unsigned depths);

/* Such as "HBR2", for a rate over four lanes. NULL for 0. */
const char *displayport_rate_name(uint32_t mbps);

#endif
