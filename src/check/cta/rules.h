/* Rules for the CTA extension, and for its data blocks that no other topic has. */
#ifndef EDC_CHECK_CTA_RULES_H
#define EDC_CHECK_CTA_RULES_H

#include "check/flag.h"
#include "check/set.h"
#include "structure/misread.h"

/* header.c. `kinds` are those of all parts. */
void edc_check_cta_revision(struct reporter *out, const struct edc_part *cta);
void edc_check_cta_flags(struct reporter *out, const struct edc_edid *edid,
                         const struct edc_part *cta);
void edc_check_required_cta_blocks(struct reporter *out, const struct edc_edid *edid,
                                   const struct part_kinds *kinds);

/* offset.c. False when the offset leaves nothing of the extension to be read. */
bool edc_check_cta_offset(struct reporter *out, const struct edc_edid *edid,
                          const struct edc_part *cta, struct cta_division division);

/* picture.c */
void edc_check_video_capability(struct reporter *out, const struct edc_edid *edid,
                                const struct edc_part *block);
void edc_check_colorimetry(struct reporter *out, const struct edc_edid *edid,
                           const struct edc_part *block);

/* blocks.c */
void edc_check_unknown_cta_block(struct reporter *out, const struct edc_part *block,
                                 unsigned previous_kind);
void edc_check_infoframes(struct reporter *out, const struct edc_part *block);
void edc_check_cta_product(struct reporter *out, const struct edc_part *block);
void edc_check_cta_transfer(struct reporter *out, const struct edc_part *block);
void edc_check_cta_device(struct reporter *out, const struct edc_part *block);
/* Of a preference block or a native resolution block. */
void edc_check_references(struct reporter *out, const struct edc_edid *edid,
                          const struct edc_part *block);

#endif
