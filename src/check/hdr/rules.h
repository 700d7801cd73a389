/* Rules for HDR, and for luminance, which CTA, AMD and two DisplayID blocks all state. */
#ifndef EDC_CHECK_HDR_RULES_H
#define EDC_CHECK_HDR_RULES_H

#include "check/flag.h"

/* What a block states of luminance. */
struct luminance_levels {
    unsigned kind;                     /* EDC_PART_NONE if there is no block */
    struct number_claim peak, average; /* in millinits */
    struct number_claim black;         /* in micronits */
};

struct hdr_notes {
    place_t offer;                   /* the first block that offers PQ or HLG */
    uint32_t colorimetry;            /* enum edc_colorimetry */
    struct luminance_levels fullest; /* the statement that the next is held to */
};

/* offer.c */
/* Of an HDR static metadata, a colorimetry or an interface features block. */
void edc_note_hdr_offer(struct hdr_notes *hdr, const struct edc_part *block);
void edc_check_hdr_static(struct reporter *out, const struct edc_part *block);
void edc_check_hdr_dynamic(struct reporter *out, const struct edc_part *block);
void edc_check_hdr_has_bt2020(struct reporter *out, const struct hdr_notes *hdr);

/* luminance.c */
void edc_check_luminance(struct reporter *out, struct hdr_notes *hdr, const struct edc_part *block);
void edc_check_brightness_table(struct reporter *out, const struct edc_part *table);

#endif
