/* Rules for audio formats and speakers. */
#ifndef EDC_CHECK_AUDIO_RULES_H
#define EDC_CHECK_AUDIO_RULES_H

#include "check/flag.h"

struct audio_notes {
    bool said_no_basic_audio;
};

/* formats.c */
/* Of a data block with TRAIT_AUDIO. */
void edc_check_basic_audio(struct reporter *out, const struct edc_edid *edid,
                           struct audio_notes *notes, const struct edc_part *block);
void edc_check_audio_formats(struct reporter *out, const struct edc_part *block);

/* speakers.c */
void edc_check_speakers(struct reporter *out, const struct edc_part *block);
void edc_check_room(struct reporter *out, const struct edc_edid *edid, const struct edc_part *room);
void edc_check_locations(struct reporter *out, const struct edc_edid *edid,
                         const struct edc_part *block);

#endif
