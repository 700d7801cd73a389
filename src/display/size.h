/* Whether a stated physical size can be true. */
#ifndef EDC_DISPLAY_SIZE_H
#define EDC_DISPLAY_SIZE_H

#include "display/claims.h"

struct resolution {
    uint32_t width, height;
};

enum size_fault {
    SIZE_SOUND,
    SIZE_IS_PLACEHOLDER, /* see edc_is_plausible_size() */
    SIZE_IS_PIXELS,      /* its millimetres are the timing's pixel counts */
    SIZE_IS_MISSHAPEN,   /* no screen has this shape, and no detailed timing comes near it */
};

/* `timing` is the DTD that states the size, or else the first timing; it may be all zero. */
enum size_fault edc_size_fault(const struct edc_edid *edid, const struct size_claim *size,
                               struct resolution timing);

/* Whether a picture of square pixels fills the size, upright or turned, as nearly as sizes tell. */
bool edc_has_shape_of(const struct size_claim *size, uint32_t width, uint32_t height);

/* Whether a product's name has this size's diagonal in inches, as "M28U" and "U2412M" do. */
bool edc_is_named_size(const struct size_claim *size, const struct edc_text *name);

#endif
