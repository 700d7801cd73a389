/* Rules for CTA-861's lists of video formats. */
#ifndef EDC_CHECK_VIC_RULES_H
#define EDC_CHECK_VIC_RULES_H

#include "check/flag.h"
#include "check/set.h"
#include "check/sighting.h"

struct vic_notes {
    struct number_set listed, only_420;
    struct number_set spelled_out; /* by a detailed timing */
    uint32_t svd_count;            /* in video blocks, with those that name no format */
    place_t first_place;
    uint8_t first;
    uint8_t of_first_dtd[2]; /* one for each aspect ratio */
    bool said_slow_420;
    struct edc_part map_420; /* the last one's bits; empty if there are none */
};

/* lists.c */
void edc_check_unknown_vic(struct reporter *out, unsigned vic, place_t place);
void edc_check_listed_vic(struct reporter *out, struct vic_notes *vics, const struct timing *timing,
                          place_t place, bool only_420);
void edc_check_video_block(struct reporter *out, struct vic_notes *vics,
                           const struct edc_part *block);
void edc_check_video_formats(struct reporter *out, const struct edc_part *block);
void edc_check_vga_is_offered(struct reporter *out, const struct edc_edid *edid,
                              const struct vic_notes *vics);

/* ycbcr420.c */
void edc_check_420_rate(struct reporter *out, struct vic_notes *vics, const struct timing *timing,
                        place_t place);
void edc_note_420_map(struct vic_notes *vics, const struct edc_part *map);
void edc_check_420_blocks(struct reporter *out, const struct edc_edid *edid,
                          struct vic_notes *vics);

/* timings.c. `kinds` are those of all parts. */
void edc_note_spelled_vic(struct vic_notes *vics, const struct edc_mode *mode,
                          const struct lookalikes *like);
void edc_check_spelled_vics(struct reporter *out, const struct edc_edid *edid,
                            const struct vic_notes *vics);
/* Of an EDID whose base block has a first timing. */
void edc_check_first_vic(struct reporter *out, const struct edc_part *cta,
                         const struct vic_notes *vics, const struct part_kinds *kinds);

#endif
