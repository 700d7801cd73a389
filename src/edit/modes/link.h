/* The rate of an HDMI link. */
#ifndef EDC_EDIT_MODES_LINK_H
#define EDC_EDIT_MODES_LINK_H

#include "edit/edit.h"

enum {
    FASTEST_HDMI_1_MHZ = 340,
    FASTEST_TMDS_MHZ = 600,
};

/* The HDMI Forum's block in either form. */
bool edc_find_forum(const struct edit *edit, struct edc_part *forum);

/* The higher of the two HDMI blocks' rates; 0 if neither states one. */
uint32_t edc_stated_tmds_mhz(const struct edit *edit);

/* The least that TMDS must run at for a mode. */
static inline uint32_t edc_character_khz(const struct edc_mode *mode)
{
    return mode->pixel_clock_khz >> (mode->ycbcr420 == EDC_YCBCR420_ONLY);
}

/*
 * Raises the rates that the HDMI blocks state, if any, to carry 8 bits a colour, or 10 for a new
 * EDID with HDR. True if the mode was past them.
 */
bool edc_raise_link(struct edit *edit, const struct edc_mode *mode);
void edc_carry_all_modes(struct edit *edit);

#endif
