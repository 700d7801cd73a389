#include "check/survey.h"

#include "structure/structure.h"

static inline void stretch(struct outliers *outliers, uint32_t value, const struct sighting *mode)
{
    if (value < outliers->lowest.value)
        outliers->lowest = (struct extreme){value, *mode};
    if (value > outliers->highest.value)
        outliers->highest = (struct extreme){value, *mode};
}

static inline void stretch_survey(struct survey *survey, const struct sighting *mode,
                                  uint32_t line_hz, bool only_420)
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

static inline bool is_outlier(const struct outliers *outliers, uint32_t value)
{
    return value < outliers->lowest.value || value > outliers->highest.value;
}

/* Returns whether the mode may be a new extreme. Most are not, and need no sighting. */
static inline bool survey_rates(struct survey *survey, uint32_t refresh_millihz, uint32_t line_hz,
                                uint32_t pixel_clock_khz)
{
    survey->max_refresh_millihz = max_u32(survey->max_refresh_millihz, refresh_millihz);
    return pixel_clock_khz > survey->link_khz.value ||
           is_outlier(&survey->refresh_millihz, refresh_millihz) ||
           is_outlier(&survey->line_hz, line_hz);
}

void edc_survey_mode(struct survey *survey, const struct edc_mode *mode)
{
    uint32_t line_hz = edc_line_hz(mode);
    if (!survey_rates(survey, mode->refresh_millihz, line_hz, mode->pixel_clock_khz))
        return;
    const struct sighting sighting = edc_sight_mode(mode);
    stretch_survey(survey, &sighting, line_hz, false);
}

static inline void survey_row(struct survey *survey, const struct timing *timing, place_t place,
                              bool only_420)
{
    if (!survey_rates(survey, timing->refresh_millihz, timing->line_hz, timing->pixel_clock_khz))
        return;
    const struct sighting sighting = edc_sight_timing(timing, place);
    stretch_survey(survey, &sighting, timing->line_hz, only_420);
}

void edc_survey_timing(struct survey *survey, const struct timing *timing, place_t place)
{
    survey_row(survey, timing, place, false);
}

/* From the last bit back, so that of modes with one rate the largest tends to come first. */
void edc_survey_established(struct survey *survey, const struct edc_part *base)
{
    const unsigned start = PLACE_OFFSET(BASE_ESTABLISHED);
    const uint8_t *bitmap = base->bytes + start;
    uint32_t bits = (uint32_t)(bitmap[0] << 9 | bitmap[1] << 1 | bitmap[2] >> 7);
    for (unsigned index = ESTABLISHED_COUNT - 1; bits; index--, bits >>= 1)
        if (bits & 1)
            survey_row(survey, edc_established_timing(index), BIT(start + index / 8, 7 - index % 8),
                       false);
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
