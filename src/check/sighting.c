#include "check/sighting.h"

#include "structure/structure.h"

void edc_sight_timing(struct sighting *sighting, const struct timing *timing, place_t place)
{
    sighting->width = edc_timing_width(timing);
    sighting->height = edc_timing_height(timing);
    sighting->refresh_millihz = edc_timing_refresh_millihz(timing);
    sighting->pixel_clock_khz = edc_timing_khz(timing);
    sighting->place = place;
    sighting->interlaced = edc_timing_is_interlaced(timing);
}

void edc_sight_mode(struct sighting *sighting, const struct edc_mode *mode)
{
    sighting->width = mode->width;
    sighting->height = mode->height;
    sighting->refresh_millihz = mode->refresh_millihz;
    sighting->pixel_clock_khz = mode->pixel_clock_khz;
    sighting->place = edc_place_of(mode->span);
    sighting->interlaced = mode->interlaced;
}

bool edc_sight_reference(struct sighting *sighting, const struct edc_edid *edid, unsigned offset)
{
    struct edc_mode mode;
    if (!edc_resolve_reference(edid, edid->bytes[offset], &mode))
        return false;
    edc_sight_mode(sighting, &mode);
    sighting->place = BYTE(offset);
    return true;
}

struct reporter *edc_with_sighting(struct reporter *out, const struct sighting *sighting)
{
    out->next.mode.width = sighting->width;
    out->next.mode.height = sighting->height;
    out->next.mode.refresh_millihz = sighting->refresh_millihz;
    out->next.mode.interlaced = sighting->interlaced;
    return out;
}

void edc_flag_sighting(struct reporter *out, enum edc_rule rule, const struct sighting *sighting)
{
    edc_flag(edc_with_sighting(out, sighting), rule, sighting->place);
}

void edc_flag_mode(struct reporter *out, enum edc_rule rule, const struct edc_mode *mode)
{
    edc_flag(edc_with_mode(out, mode), rule, edc_place_of(mode->span));
}
