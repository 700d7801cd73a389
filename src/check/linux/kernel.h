/* What the kernel reads of an EDID, as of Linux 6.12. */
#ifndef EDC_CHECK_LINUX_KERNEL_H
#define EDC_CHECK_LINUX_KERNEL_H

#include "check/set.h"
#include "structure/blocks.h"

/* Whether it parses HDMI, HDR and video blocks at all. */
static inline bool edc_linux_reads_cta_blocks(const struct edc_edid *edid)
{
    return edc_is_digital(edid) && edc_revision(edid) >= 3;
}

bool edc_linux_reads_modes_of(const struct edc_edid *edid, const struct edc_part *part);

/* Adds a hash of the size and rate of each mode that it gets. */
void edc_gather_linux_modes(const struct edc_edid *edid, struct number_set *hashes);

/* By those hashes. If false, so is edc_linux_has_mode(). */
bool edc_linux_may_have_mode(const struct number_set *hashes, const struct edc_mode *mode);

/* Whether it gets a mode of this size and rate from a part outside the offsets `from` to `to`. */
bool edc_linux_has_mode(const struct edc_edid *edid, const struct edc_mode *mode, unsigned from,
                        unsigned to);

/* It forgives one panel a wrong checksum in a DisplayID section. */
bool edc_linux_ignores_section_checksum(const struct edc_edid *edid);

#endif
