/* What an EDID costs its user on Linux, so that a symptom leads to its cause. */
#ifndef EDC_CHECK_LINUX_RULES_H
#define EDC_CHECK_LINUX_RULES_H

#include "check/displayid/rules.h"
#include "check/hdmi/rules.h"
#include "check/vrr/rules.h"

struct linux_notes {
    struct number_set hashes; /* of the modes that Linux gets, once a rule has asked */
    uint16_t search_count;
    bool has_hashes, said_sections_dropped;
};

/* modes.c */
void edc_check_stereo_dtd(struct reporter *out, const struct edc_edid *edid,
                          const struct edc_part *dtd, const struct edc_mode *mode);
void edc_check_dropped_modes(struct reporter *out, const struct edc_edid *edid,
                             struct linux_notes *notes, const struct edc_part *section,
                             enum section_state state);
/* Of a part that lists modes, other than the base block, a DTD or a video block. */
void edc_check_modes_are_read(struct reporter *out, const struct edc_edid *edid,
                              struct linux_notes *notes, const struct edc_part *part);
void edc_check_base_has_best_mode(struct reporter *out, const struct survey *modes);

/* blocks.c. `hdr` is the place of the block that offers it, or NOWHERE. */
void edc_check_blocks_are_read(struct reporter *out, const struct edc_edid *edid,
                               const struct edc_part *hdmi, place_t hdr);
void edc_check_tile_is_read(struct reporter *out, const struct edc_edid *edid,
                            const struct edc_part *tile, const struct edc_part *first_section);

/* vrr.c */
void edc_check_linux_vrr(struct reporter *out, const struct edc_edid *edid,
                         const struct vrr_notes *vrr, const struct hdmi_notes *hdmi);

#endif
