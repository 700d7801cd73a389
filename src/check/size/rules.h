/* Rules for the physical size, which the base block, each DTD, CTA and DisplayID all state. */
#ifndef EDC_CHECK_SIZE_RULES_H
#define EDC_CHECK_SIZE_RULES_H

#include "check/flag.h"

struct size_notes {
    struct size_claim base;  /* with a step of 0 if it has no real one */
    struct size_claim block; /* likewise, of the latest CTA or DisplayID block */
    bool base_has_size;      /* real or not */
    bool said_unreal, said_small, said_missing, said_larger, said_smaller, said_aspect;
    bool said_only_in_dtd;
};

/* A part with no timing of its own is held to `first`, as edc_get_first_timing() gives it. */
void edc_check_base_size(struct reporter *out, const struct edc_edid *edid,
                         struct size_notes *sizes, const struct edc_part *base,
                         const struct edc_mode *first);
void edc_check_dtd_size(struct reporter *out, const struct edc_edid *edid, struct size_notes *sizes,
                        const struct edc_part *dtd, const struct edc_mode *mode);
/* Of DisplayID's parameters, or of a native resolution block. */
void edc_check_block_size(struct reporter *out, const struct edc_edid *edid,
                          struct size_notes *sizes, const struct edc_part *block,
                          const struct edc_mode *first);

#endif
