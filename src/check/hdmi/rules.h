/* Rules for the blocks of HDMI 1.4 and of the HDMI Forum. */
#ifndef EDC_CHECK_HDMI_RULES_H
#define EDC_CHECK_HDMI_RULES_H

#include "check/flag.h"
#include "check/set.h"
#include "check/survey.h"

struct hdmi_notes {
    struct edc_part hdmi, forum;      /* the first of each; empty while there is none */
    uint32_t hdmi_vics;               /* bit n is HDMI VIC n */
    struct number_claim svds_with_3d; /* how many the 3D formats need there to be */
};

/* hdmi_block.c */
void edc_check_hdmi(struct reporter *out, const struct edc_edid *edid, struct hdmi_notes *notes,
                    const struct edc_part *hdmi);

/* forum_block.c */
void edc_check_forum(struct reporter *out, const struct edc_edid *edid, struct hdmi_notes *notes,
                     const struct edc_part *forum, unsigned previous_kind);

/* other_blocks.c */
void edc_check_eeodb(struct reporter *out, const struct edc_edid *edid,
                     const struct edc_part *eeodb);
void edc_check_tone_mapping(struct reporter *out, const struct edc_part *block);
void edc_check_hdmi_audio(struct reporter *out, const struct edc_part *block);

/* link.c */
void edc_check_3d_indexes(struct reporter *out, const struct hdmi_notes *notes, uint32_t svd_count);
void edc_check_uhd_vics(struct reporter *out, const struct hdmi_notes *notes,
                        const struct number_set *listed_vics);
void edc_check_link_rate(struct reporter *out, const struct edc_edid *edid,
                         const struct hdmi_notes *notes, const struct survey *modes);
void edc_check_hdmi_layout(struct reporter *out, const struct edc_edid *edid,
                           const struct hdmi_notes *notes);

#endif
