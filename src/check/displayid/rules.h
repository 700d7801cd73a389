/* Rules for DisplayID's sections and data blocks. */
#ifndef EDC_CHECK_DISPLAYID_RULES_H
#define EDC_CHECK_DISPLAYID_RULES_H

#include "check/flag.h"
#include "check/set.h"

struct displayid_notes {
    struct edc_part first_section;
    uint32_t section_count;
    uint32_t version;                        /* of the latest section */
    bool has_preferred, has_stereo, has_420; /* among the timings */
};

/* sections.c */
enum section_state {
    SECTION_SOUND,
    SECTION_DAMAGED,
    SECTION_IN_DAMAGED_BLOCK,
};

enum section_state edc_check_section_integrity(struct reporter *out, const struct edc_edid *edid,
                                               const struct edc_part *section);
void edc_check_section_header(struct reporter *out, struct displayid_notes *notes,
                              const struct edc_part *section);

/* block_header.c */
/* Of any part. */
void edc_check_displayid_overrun(struct reporter *out, const struct edc_part *block);
void edc_check_displayid_header(struct reporter *out, const struct displayid_notes *notes,
                                const struct edc_part *block);

/* required.c. `kinds` are those of all parts. */
void edc_check_whole_displayid(struct reporter *out, const struct edc_edid *edid,
                               const struct displayid_notes *notes, const struct part_kinds *kinds);

/* timings.c, also for CTA-861's blocks that borrow these layouts. */
/* False when the options leave the entries with no meaning. */
bool edc_check_timing_list(struct reporter *out, struct displayid_notes *notes,
                           const struct edc_part *block);
void edc_note_displayid_mode(struct displayid_notes *notes, const struct edc_mode *mode);
/* Whether a size is one above a round number, as when a field's minus-one is forgotten. */
void edc_check_minus_ones(struct reporter *out, const struct edc_part *part, place_t width,
                          place_t height);

/* display.c */
void edc_check_displayid_product(struct reporter *out, const struct displayid_notes *notes,
                                 const struct edc_part *product);
void edc_check_parameters(struct reporter *out, const struct edc_part *parameters);
void edc_check_features(struct reporter *out, const struct edc_part *features);
void edc_check_tile(struct reporter *out, const struct edc_part *tile);

/* ranges.c */
void edc_check_timing_range(struct reporter *out, const struct edc_edid *edid,
                            const struct edc_part *range);
void edc_check_dynamic_range(struct reporter *out, const struct edc_edid *edid,
                             const struct edc_part *range);
void edc_check_adaptive_sync(struct reporter *out, const struct edc_part *block);

/* curves.c */
void edc_check_color_block(struct reporter *out, const struct edc_edid *edid,
                           const struct edc_part *block);
void edc_check_transfer_curves(struct reporter *out, const struct edc_edid *edid,
                               const struct edc_part *block);

/* device.c */
void edc_check_displayid_device(struct reporter *out, const struct edc_edid *edid,
                                const struct edc_part *device);
void edc_check_displayid_interface(struct reporter *out, const struct edc_part *block);
void edc_check_stereo_interface(struct reporter *out, const struct edc_part *stereo);

/* headset.c */
void edc_check_headset(struct reporter *out, const struct edc_edid *edid,
                       const struct edc_part *hmd);
void edc_check_headset_layer(struct reporter *out, const struct edc_edid *edid,
                             const struct edc_part *layer);

#endif
