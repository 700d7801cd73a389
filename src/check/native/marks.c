#include "check/native/rules.h"

static struct native_timings *timings_like(struct native_notes *natives,
                                           const struct sighting *mode)
{
    return mode->interlaced ? &natives->interlaced : &natives->progressive;
}

static void note_as_native(struct native_notes *natives, const struct sighting *mode)
{
    struct native_timings *timings = timings_like(natives, mode);
    if (!timings->first.place)
        timings->first = edc_resolution_of(mode);
    else if (!timings->other.place || edc_is_same_resolution(timings->other, timings->first))
        timings->other = edc_resolution_of(mode);
}

static void note_as_preferred(struct native_notes *natives, const struct sighting *mode)
{
    struct sighting *preferred = &timings_like(natives, mode)->preferred;
    if (edc_is_larger_resolution(edc_resolution_of(mode), edc_resolution_of(preferred)))
        *preferred = *mode;
}

void edc_note_native_dtd(struct native_notes *natives, const struct edc_edid *edid,
                         const struct edc_part *dtd, const struct edc_mode *mode)
{
    if (dtd->parent == EDC_PART_VTB)
        return;
    if (natives->dtd_count++ == 0) {
        const struct edc_part cta = edc_first_cta(edid);
        natives->native_dtd_count = edc_native_dtd_count(&cta);
    }
    if (!mode)
        return;
    bool is_first = natives->dtd_count == 1 && dtd->parent == EDC_PART_BASE;
    bool is_native = natives->dtd_count <= natives->native_dtd_count;
    if (!is_first && !is_native)
        return;
    const struct sighting sighting = edc_sight_mode(mode);
    if (is_first) {
        natives->has_first_dtd = true;
        note_as_preferred(natives, &sighting);
    }
    if (is_native)
        note_as_native(natives, &sighting);
}

void edc_note_native_svd(struct native_notes *natives, const struct timing *timing, place_t place)
{
    const struct sighting mode = edc_sight_timing(timing, place);
    note_as_native(natives, &mode);
}

void edc_note_first_svd(struct native_notes *natives, const struct timing *timing, place_t place)
{
    const struct sighting mode = edc_sight_timing(timing, place);
    note_as_preferred(natives, &mode);
}

void edc_note_preferences(struct native_notes *natives, const struct edc_edid *edid,
                          const struct edc_part *preferences)
{
    struct sighting mode;
    for (unsigned at = CTA_EXTENDED_SIZE; at < preferences->size; at++)
        if (edc_sight_reference(edid, preferences->offset + at, &mode))
            note_as_preferred(natives, &mode);
}
