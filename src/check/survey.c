#include "check/survey.h"

#include "structure/structure.h"

static inline bool is_outlier(const struct outliers *outliers, uint32_t value)
{
    return value < outliers->lowest.value || value > outliers->highest.value;
}

static inline void stretch(struct outliers *outliers, uint32_t value, const struct sighting *mode)
{
    if (value < outliers->lowest.value)
        outliers->lowest = (struct extreme){value, *mode};
    if (value > outliers->highest.value)
        outliers->highest = (struct extreme){value, *mode};
}

/* Returns whether a rate is a new extreme. Most are not, and need no sighting. */
static inline bool note_rates(struct survey *survey, uint32_t refresh_millihz, uint32_t line_hz)
{
    survey->max_refresh_millihz = max_u32(survey->max_refresh_millihz, refresh_millihz);
    return is_outlier(&survey->refresh_millihz, refresh_millihz) ||
           is_outlier(&survey->line_hz, line_hz);
}

static inline void keep_outliers(struct survey *survey, struct sighting mode, uint32_t line_hz)
{
    stretch(&survey->refresh_millihz, mode.refresh_millihz, &mode);
    stretch(&survey->line_hz, line_hz, &mode);
}

static inline void keep_clock(struct survey *survey, struct sighting mode, bool only_420)
{
    uint32_t link_khz = only_420 ? mode.pixel_clock_khz / 2 : mode.pixel_clock_khz;
    if (link_khz > survey->link_khz.value)
        survey->link_khz = (struct extreme){link_khz, mode};
    if (mode.pixel_clock_khz > survey->fastest.pixel_clock_khz) {
        survey->fastest = mode;
        if (PLACE_OFFSET(mode.place) < EDC_BLOCK_SIZE)
            survey->fastest_in_base = mode;
    }
}

void edc_survey_mode(struct survey *survey, const struct edc_mode *mode)
{
    uint32_t line_hz = edc_line_hz(mode);
    if (note_rates(survey, mode->refresh_millihz, line_hz))
        keep_outliers(survey, edc_sight_mode(mode), line_hz);
    if (mode->pixel_clock_khz > survey->link_khz.value)
        keep_clock(survey, edc_sight_mode(mode), false);
}

static inline void survey_rates(struct survey *survey, const struct timing *timing, place_t place)
{
    if (note_rates(survey, timing->refresh_millihz, timing->line_hz))
        keep_outliers(survey, edc_sight_timing(timing, place), timing->line_hz);
}

static inline void survey_clock(struct survey *survey, const struct timing *timing, place_t place,
                                bool only_420)
{
    if (timing->pixel_clock_khz > survey->link_khz.value)
        keep_clock(survey, edc_sight_timing(timing, place), only_420);
}

void edc_survey_timing(struct survey *survey, const struct timing *timing, place_t place)
{
    survey_rates(survey, timing, place);
    survey_clock(survey, timing, place, false);
}

/* Of a whole list, only the entry with the highest clock is worth a sighting. */
struct fastest_entry {
    uint32_t pixel_clock_khz;
    unsigned index;
};

static inline void keep_fastest(struct fastest_entry *fastest, const struct timing *timing,
                                unsigned index)
{
    fastest->index = timing->pixel_clock_khz > fastest->pixel_clock_khz ? index : fastest->index;
    fastest->pixel_clock_khz = max_u32(fastest->pixel_clock_khz, timing->pixel_clock_khz);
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
    struct fastest_entry fastest = {0};
    for (unsigned index = ESTABLISHED_COUNT - 1; bits; bits >>= 1, index--) {
        if (!(bits & 1))
            continue;
        const struct timing *timing = edc_established_timing(index);
        survey_rates(survey, timing, established_place(index));
        keep_fastest(&fastest, timing, index);
    }
    if (fastest.pixel_clock_khz)
        survey_clock(survey, edc_established_timing(fastest.index),
                     established_place(fastest.index), false);
}

void edc_survey_svds(struct survey *survey, const struct edc_part *block)
{
    const struct edc_part svds = edc_cta_payload(block);
    struct fastest_entry fastest = {0};
    for (unsigned i = 0; i < svds.size; i++) {
        const struct timing *timing = edc_svd_timing(svds.bytes[i]);
        if (!timing)
            continue;
        survey_rates(survey, timing, edc_at(&svds, BYTE(i)));
        keep_fastest(&fastest, timing, i);
    }
    if (fastest.pixel_clock_khz)
        survey_clock(survey, edc_svd_timing(svds.bytes[fastest.index]),
                     edc_at(&svds, BYTE(fastest.index)),
                     block->kind == EDC_PART_CTA_YCBCR420_VIDEO);
}
