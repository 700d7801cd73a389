#include "check/sighting.h"

#include "structure/structure.h"

bool edc_sight_reference(const struct edc_edid *edid, unsigned offset, struct sighting *sighting)
{
    const struct timing *vic = edc_vic_timing(edid->bytes[offset]);
    struct edc_mode mode;
    if (vic) /* where it is listed is not worth a walk */
        *sighting = edc_sight_timing(vic, NOWHERE);
    else if (edc_resolve_reference(edid, edid->bytes[offset], &mode))
        *sighting = edc_sight_mode(&mode);
    else
        return false;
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
