#include "check/survey.h"

#include "structure/structure.h"

static void stretch(struct outliers *outliers, uint32_t value, const struct sighting *mode)
{
    if (value < outliers->lowest.value)
        outliers->lowest = (struct extreme){value, *mode};
    if (value > outliers->highest.value)
        outliers->highest = (struct extreme){value, *mode};
}

static void keep_extremes(struct survey *survey, const struct sighting *mode, uint32_t line_hz,
                          bool only_420)
{
    uint32_t link_khz = only_420 ? mode->pixel_clock_khz / 2 : mode->pixel_clock_khz;
    stretch(&survey->refresh_millihz, mode->refresh_millihz, mode);
    stretch(&survey->line_hz, line_hz, mode);
    if (link_khz > survey->link_khz.value)
        survey->link_khz = (struct extreme){link_khz, *mode};
    if (mode->pixel_clock_khz > survey->fastest.pixel_clock_khz) {
        survey->fastest = *mode;
        if (PLACE_OFFSET(mode->place) < EDC_BLOCK_SIZE)
            survey->fastest_in_base = *mode;
    }
}

void edc_keep_timing(struct survey *survey, const struct timing *timing, place_t place,
                     bool only_420)
{
    const struct sighting sighting = edc_sight_timing(timing, place);
    keep_extremes(survey, &sighting, timing->line_hz, only_420);
}

void edc_survey_mode(struct survey *survey, const struct edc_mode *mode)
{
    uint32_t line_hz = edc_line_hz(mode);
    if (!edc_note_rates(survey, mode->refresh_millihz, line_hz, mode->pixel_clock_khz))
        return;
    const struct sighting sighting = edc_sight_mode(mode);
    keep_extremes(survey, &sighting, line_hz, false);
}

static place_t established_place(unsigned index)
{
    return BIT(PLACE_OFFSET(BASE_ESTABLISHED) + index / 8, 7 - index % 8);
}

/* From the last bit back, so that of modes with one rate the largest tends to come first. */
void edc_survey_established(struct survey *survey, const struct edc_part *base)
{
    const uint8_t *bitmap = base->bytes + PLACE_OFFSET(BASE_ESTABLISHED);
    uint32_t bits = (uint32_t)(bitmap[0] << 9 | bitmap[1] << 1 | bitmap[2] >> 7);
    /* Listed first, as no processor can predict a branch on each bit. */
    uint8_t listed[ESTABLISHED_COUNT];
    unsigned count = 0;
    for (unsigned i = 0; i < ESTABLISHED_COUNT; i++) {
        listed[count] = (uint8_t)(ESTABLISHED_COUNT - 1 - i);
        count += bits >> i & 1;
    }
    for (unsigned i = 0; i < count; i++) {
        const struct timing *timing = edc_established_timing(listed[i]);
        if (edc_note_rates(survey, timing->refresh_millihz, timing->line_hz,
                           timing->pixel_clock_khz))
            edc_keep_timing(survey, timing, established_place(listed[i]), false);
    }
}
