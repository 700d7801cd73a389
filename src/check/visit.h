/*
 * Which rules each kind of part is handed to. The order of the calls is the order of the findings.
 * Only check.c, the visit_*.c and conclude.c include this.
 */
#ifndef EDC_CHECK_VISIT_H
#define EDC_CHECK_VISIT_H

#include "check/audio/rules.h"
#include "check/base/rules.h"
#include "check/displayid/rules.h"
#include "check/hdmi/rules.h"
#include "check/hdr/rules.h"
#include "check/linux/rules.h"
#include "check/mode/rules.h"
#include "check/native/rules.h"
#include "check/size/rules.h"
#include "check/structure/rules.h"
#include "check/text/rules.h"
#include "check/vic/rules.h"
#include "check/vrr/rules.h"

/* Room for what each topic notes on the way. No rule sees this: a topic is handed its own. */
struct topic_notes {
    struct edc_mode first_timing; /* read ahead, for the rules of size */
    struct part_kinds kinds;
    struct unique_blocks unique;
    struct descriptor_notes descriptors;
    struct serial_notes serials;
    struct mode_notes modes;
    struct survey survey;
    struct native_notes natives;
    struct vic_notes vics;
    struct audio_notes audio;
    struct hdr_notes hdr;
    struct hdmi_notes hdmi;
    struct displayid_notes displayid;
    struct size_notes sizes;
    struct vrr_notes vrr;
    struct linux_notes kernel;
};

/* visit_blocks.c. The first is false when the block's header makes rubbish of its descriptors. */
bool edc_visit_block(struct reporter *out, const struct edc_part_iter *walk,
                     struct topic_notes *notes, const struct edc_part *block);
void edc_visit_section(struct reporter *out, const struct edc_edid *edid, struct topic_notes *notes,
                       const struct edc_part *section);
/* Any other than a DTD, and the lists of a VTB extension. */
void edc_visit_descriptor(struct reporter *out, const struct edc_edid *edid,
                          struct topic_notes *notes, const struct edc_part *part);

/* visit_modes.c */
void edc_visit_dtd(struct reporter *out, const struct edc_edid *edid, struct topic_notes *notes,
                   const struct edc_part *dtd);
void edc_visit_modes(struct reporter *out, const struct edc_edid *edid, struct topic_notes *notes,
                     const struct edc_part *part);
/* Of a video block or a YCbCr 4:2:0 video block. */
void edc_visit_svds(struct reporter *out, struct topic_notes *notes, const struct edc_part *block);

/* visit_cta.c. Vendor blocks are the CTA data blocks that other bodies define. */
void edc_visit_cta_block(struct reporter *out, const struct edc_edid *edid,
                         struct topic_notes *notes, const struct edc_part *block,
                         unsigned previous_kind);
void edc_visit_vendor_block(struct reporter *out, const struct edc_edid *edid,
                            struct topic_notes *notes, const struct edc_part *block,
                            unsigned previous_kind);

/* visit_displayid.c */
void edc_visit_displayid_block(struct reporter *out, const struct edc_edid *edid,
                               struct topic_notes *notes, const struct edc_part *block);

/* conclude.c */
void edc_conclude(struct reporter *out, const struct edc_edid *edid, struct topic_notes *notes);

#endif
