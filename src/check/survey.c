#include "check/survey.h"

#include "structure/structure.h"

static inline void stretch(struct outliers *outliers, uint32_t value, const struct sighting *mode)
{
    if (value < outliers->lowest.value)
        outliers->lowest = (struct extreme){value, *mode};
    if (value > outliers->highest.value)
        outliers->highest = (struct extreme){value, *mode};
}

static inline void survey_sighting(struct survey *survey, const struct sighting *mode,
                                   uint32_t line_hz, bool only_420)
{
    uint32_t link_khz = only_420 ? mode->pixel_clock_khz / 2 : mode->pixel_clock_khz;
    stretch(&survey->refresh_millihz, mode->refresh_millihz, mode);
    stretch(&survey->line_hz, line_hz, mode);
    survey->max_refresh_millihz = max_u32(survey->max_refresh_millihz, mode->refresh_millihz);
    if (link_khz > survey->link_khz.value)
        survey->link_khz = (struct extreme){link_khz, *mode};
    if (mode->pixel_clock_khz > survey->fastest.pixel_clock_khz) {
        survey->fastest = *mode;
        if (PLACE_OFFSET(mode->place) < EDC_BLOCK_SIZE)
            survey->fastest_in_base = *mode;
    }
}

void edc_survey_mode(struct survey *survey, const struct edc_mode *mode)
{
    const struct sighting sighting = edc_sight_mode(mode);
    survey_sighting(survey, &sighting, edc_line_hz(mode), false);
}

static void survey_row(struct survey *survey, const struct timing *timing, place_t place,
                       bool only_420)
{
    const struct sighting sighting = edc_sight_timing(timing, place);
    survey_sighting(survey, &sighting, timing->line_hz, only_420);
}

void edc_survey_timing(struct survey *survey, const struct timing *timing, place_t place)
{
    survey_row(survey, timing, place, false);
}

/* From the last bit back, so that of modes with one rate the largest tends to come first. */
void edc_survey_established(struct survey *survey, const struct edc_part *base)
{
    if (!edc_read(base, BASE_ESTABLISHED))
        return;
    for (unsigned index = ESTABLISHED_COUNT; index-- > 0;) {
        unsigned byte = PLACE_OFFSET(BASE_ESTABLISHED) + index / 8;
        unsigned bit = 7 - index % 8;
        if (base->bytes[byte] >> bit & 1)
            edc_survey_timing(survey, edc_established_timing(index), BIT(byte, bit));
    }
}

void edc_survey_svds(struct survey *survey, const struct edc_part *block)
{
    const struct edc_part svds = edc_cta_payload(block);
    for (unsigned i = 0; i < svds.size; i++) {
        const struct timing *timing = edc_vic_timing(edc_svd_vic(svds.bytes[i]));
        if (timing)
            survey_row(survey, timing, edc_at(&svds, BYTE(i)),
                       block->kind == EDC_PART_CTA_YCBCR420_VIDEO);
    }
}
