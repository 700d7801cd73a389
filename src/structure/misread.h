/* Which bytes do not mean what they seem to. The summary leaves them out, and the rules say why. */
#ifndef EDC_STRUCTURE_MISREAD_H
#define EDC_STRUCTURE_MISREAD_H

#include "structure/structure.h"

enum cta_fault {
    CTA_SOUND,
    CTA_OFFSET_INVALID, /* it points into the header or past the block, so nothing is read */
    CTA_OFFSET_WRONG,   /* the data blocks end elsewhere */
    CTA_BLOCK_OVERRUNS, /* the offset is right, and the last data block's length is not */
};

/* How a CTA extension really divides. Offsets count from its start. */
struct cta_division {
    enum cta_fault fault;
    unsigned misread_from, misread_to; /* the parts that start in between are `misread` */
};

struct cta_division edc_divide_cta(const struct edc_edid *edid, const struct edc_part *cta);

/* The same, of the extension that a walk has just come to, and so has divided already. */
struct cta_division edc_latest_division(const struct edc_part_iter *iter,
                                        const struct edc_part *cta);

/* Where the data blocks end if the offset is not heeded: at a sound DTD, or at a zero byte. */
unsigned edc_cta_blocks_end(const struct edc_edid *edid, const struct edc_part *cta);

/* Where usual data blocks from `start` on end in a sound DTD or in padding; else 0. */
unsigned edc_cta_clean_end(const struct edc_edid *edid, const struct edc_part *cta, unsigned start);

/* Whether a detailed timing is absurd in so many ways that it is no timing with a fault. */
bool edc_is_junk_timing(const struct edc_mode *mode);

static inline bool edc_is_spelled_mode(const struct edc_mode *mode)
{
    return mode->origin == EDC_ORIGIN_DTD || mode->origin == EDC_ORIGIN_DISPLAYID;
}

/* Whether a mode of a part is one to offer. */
static inline bool edc_is_real_mode(const struct edc_mode *mode)
{
    return !edc_is_spelled_mode(mode) || !edc_is_junk_timing(mode);
}

#endif
