/* The display summary: one walk over the parts, in which each may improve an answer. */
#ifndef EDC_DISPLAY_SUMMARY_H
#define EDC_DISPLAY_SUMMARY_H

#include "display/choice.h"
#include "display/size.h"

struct stated_size {
    struct size_claim claim;
    struct edc_source source;
};

/* The statements of the physical size. The first three go from coarse to fine. */
enum size_slot {
    SIZE_OF_BASE,
    SIZE_OF_FIRST_DTD,
    SIZE_OF_DISPLAYID,
    SIZE_OF_NATIVE_BLOCK,
    SIZE_OF_LATER_DTD,
    SIZE_SLOTS = SIZE_OF_LATER_DTD + 3,
};

struct summary {
    const struct edc_edid *edid;
    struct edc_display *display;
    uint8_t preferred_reference, native_reference; /* short video references; 0 if none */
    uint8_t luminance_rank, vrr_rank;
    struct edc_source native_reference_source;
    struct name_choice name;
    struct resolution first_timing; /* of the first detailed one; all zero if there is none */
    uint16_t first_timing_offset;
    struct stated_size *sizes; /* one for each slot; a claim is set only where its source is */
};

static inline bool is_stated(struct edc_source source)
{
    return source.kind != EDC_PART_NONE;
}

/* The place of a kind in a list that ends with EDC_PART_NONE, from 1; 0 if it is not there. */
static inline unsigned rank_in(const uint8_t *kinds, unsigned kind)
{
    for (unsigned i = 0; kinds[i]; i++)
        if (kinds[i] == kind)
            return i + 1;
    return 0;
}

/* summary_identity.c */
void edc_summarize_base_identity(struct edc_display *display, const struct edc_part *part);
void edc_summarize_product(struct edc_display *display, const struct edc_part *part);
void edc_summarize_serial(struct edc_display *display, const struct edc_part *part);
void edc_summarize_desktop_use(struct edc_display *display, const struct edc_part *part);
void edc_summarize_tile(struct edc_display *display, const struct edc_part *part);

/* summary_modes.c */
void edc_summarize_first_dtd(struct summary *summary, const struct edc_part *part);
void edc_summarize_timings(struct summary *summary, const struct edc_part *part);
void edc_summarize_formulas(struct edc_display *display, const struct edc_part *part);
void edc_summarize_preference(struct summary *summary, const struct edc_part *part);
void edc_summarize_native_reference(struct summary *summary, const struct edc_part *part);
void edc_summarize_native_format(struct edc_display *display, const struct edc_part *part);

/* summary_size.c */
void edc_summarize_size(struct summary *summary, const struct edc_part *part, unsigned slot);
void edc_summarize_dtd_size(struct summary *summary, const struct edc_part *part);

/* summary_picture.c */
void edc_summarize_color(struct edc_display *display, const struct edc_part *part);
void edc_summarize_encodings(struct edc_display *display, const struct edc_part *part);
void edc_summarize_hdr(struct summary *summary, const struct edc_part *part);

/* summary_link.c */
void edc_summarize_vrr(struct summary *summary, const struct edc_part *part);
void edc_summarize_basic_audio(struct edc_display *display, const struct edc_part *part);
void edc_summarize_audio_formats(struct edc_display *display, const struct edc_part *part);
void edc_summarize_speakers(struct edc_display *display, const struct edc_part *part);
void edc_summarize_hdmi(struct edc_display *display, const struct edc_part *part);
void edc_summarize_forum(struct edc_display *display, const struct edc_part *part);

/* After the last part, in this order. */
void edc_finish_identity(const struct summary *summary);
void edc_finish_modes(const struct summary *summary);
void edc_finish_size(struct summary *summary);
void edc_finish_native(const struct summary *summary);

#endif
