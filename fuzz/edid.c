/* Any bytes as an EDID, through every getter, iterator and rule. It makes no text, to be fast. */
#include <edid-check/edid-check.h>

#include "fuzz.h"

enum {
    MOST_ITEMS_PER_BYTE = 64, /* an iterator that gives more does not end */
};

static void require_sound_text(const struct edc_edid *edid, const struct edc_text *text)
{
    REQUIRE(text->length == 0 || (text->bytes == edid->bytes + text->offset &&
                                  text->offset + text->length <= (int)edid->size));
}

static void require_sound_mode(const struct edc_edid *edid, const struct edc_mode *mode)
{
    REQUIRE(is_inside(mode->span, edid->size) && mode->source.offset < edid->size);
    REQUIRE(mode->refresh_millihz == 0 || (edc_h_total(mode) > 0 && edc_v_total(mode) > 0));
}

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

static void walk_modes_and_ranges(const struct edc_edid *edid)
{
    size_t count = 0;
    struct edc_mode mode;
    for (struct edc_mode_iter modes = edc_modes(edid); edc_next_mode(&modes, &mode);) {
        REQUIRE(++count <= MOST_ITEMS_PER_BYTE * edid->size);
        require_sound_mode(edid, &mode);
    }
    count = 0;
    struct edc_vrr_range range;
    for (struct edc_vrr_range_iter ranges = edc_vrr_ranges(edid);
         edc_next_vrr_range(&ranges, &range);) {
        REQUIRE(++count <= edid->size);
        REQUIRE(is_inside(range.min_span, edid->size) && is_inside(range.max_span, edid->size));
    }
}

static void summarize(const struct edc_edid *edid)
{
    struct edc_display display;
    edc_get_display(edid, &display);
    require_sound_text(edid, &display.name);
    require_sound_text(edid, &display.serial);
    require_sound_mode(edid, &display.preferred_mode);

    struct edc_text name;
    if (edc_get_name(edid, &name))
        REQUIRE(name.bytes == display.name.bytes && name.length == display.name.length);
    else
        REQUIRE(display.name.length == 0);
    struct edc_mode mode;
    if (edc_get_preferred_timing(edid, &mode))
        require_sound_mode(edid, &mode);
}

static void check(const struct edc_edid *edid)
{
    const struct edc_check_options options = {.current_year = 2026};
    struct findings findings = {.size = edid->size};
    require_same_tally(edc_check(edid, &options, count_diagnostic, &findings), &findings);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct edc_edid edid;
    if (edc_open(&edid, data, size) != EDC_OK)
        return 0;
    REQUIRE(edid.size <= size && edid.size <= EDC_MAX_SIZE);
    walk_parts(&edid);
    walk_modes_and_ranges(&edid);
    summarize(&edid);
    check(&edid);
    return 0;
}
