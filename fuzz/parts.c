/* Any bytes as an EDID, opened, walked, and handed to every getter. */
#include <edid-check/edid-check.h>

#include "fuzz.h"

/* Every getter sees every part, since it must refuse those of another kind. */
#define GET(thing) edc_get_##thing(part, &(struct edc_##thing){0})
#define GET_EACH(thing)                                                           \
    for (unsigned i = 0; edc_get_##thing(part, i, &(struct edc_##thing){0}); i++) \
    REQUIRE(i < part->size)

static void get_values(const struct edc_edid *edid, const struct edc_part *part)
{
    GET(amd);
    GET(base);
    GET(brightness_range);
    GET(brightness_table);
    GET(cta);
    GET(displayid);
    GET(dolby_vision);
    GET(dynamic_range);
    GET(hdmi);
    GET(hdmi_forum);
    GET(hdr10_plus);
    GET(hdr_static);
    GET(interface_features);
    GET(microsoft);
    GET(nvidia);
    GET(parameters);
    GET(product);
    GET(tile);
    GET(vesa);
    GET(video_capability);
    GET_EACH(adaptive_sync);
    GET_EACH(audio_format);
    GET_EACH(hdr_dynamic);
    edc_get_colorimetry(part, &(uint32_t){0});
    edc_get_speakers(part, &(uint32_t){0});
    edc_get_range_limits(edid, part, &(struct edc_range_limits){0});

    struct edc_text text;
    if (edc_get_text(part, &text))
        require_sound_text(edid, &text);
}

static void walk_parts(const struct edc_edid *edid)
{
    size_t count = 0;
    struct edc_part part;
    for (struct edc_part_iter parts = edc_parts(edid); edc_next_part(&parts, &part);) {
        REQUIRE(++count <= 2 * edid->size);
        REQUIRE(part.bytes == edid->bytes + part.offset &&
                part.offset + part.size <= (int)edid->size);
        REQUIRE(edc_part_name(part.kind) && edc_part_title(part.kind));
        get_values(edid, &part);
    }
    REQUIRE(edid->is_displayid != edc_get_part(edid, EDC_PART_BASE, &part));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct edc_edid edid;
    if (edc_open(&edid, data, size) != EDC_OK)
        return 0;
    REQUIRE(edid.size <= size && edid.size <= EDC_MAX_SIZE);
    walk_parts(&edid);
    return 0;
}
