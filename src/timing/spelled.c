#include "timing/spelled.h"

/* DisplayID counts these over the frame. In line, their wide load would stall every timing. */
static void count_per_field(struct edc_mode *mode)
{
    mode->v_front = (int32_t)((uint32_t)mode->v_front / 2);
    mode->v_sync = (int32_t)((uint32_t)mode->v_sync / 2);
    mode->v_back /= 2;
}

void edc_finish_spelled(enum edc_mode_origin origin, const struct edc_part *part,
                        const struct edc_part *entry, struct edc_mode *mode)
{
    /* EDID 1.3 and 1.4 disagree on borders. Displays count them in the blank, not in the porch. */
    mode->h_back -= 2 * mode->h_border + mode->h_front + mode->h_sync;
    mode->v_back -= 2 * mode->v_border + mode->v_front + mode->v_sync;
    if (origin == EDC_ORIGIN_DISPLAYID && mode->interlaced)
        count_per_field(mode);
    mode->origin = (uint8_t)origin;
    mode->span.offset = entry->offset;
    mode->span.length = entry->size;
    edc_set_source(&mode->source, part);
    mode->refresh_millihz = edc_refresh_millihz(mode);
}
