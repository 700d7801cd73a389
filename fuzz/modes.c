/* Any bytes as an EDID, through its modes and ranges; and a request for a formula. */
#include <edid-check/edid-check.h>

#include "fuzz.h"

enum {
    MOST_ITEMS_PER_BYTE = 64, /* an iterator that gives more does not end */
    REQUEST_SIZE = 10,
};

/* The tables and formulas, asked with the last bytes of the input. */
static void make_mode(const uint8_t *bytes)
{
    const struct edc_formula_request request = {
        .width = bytes[0] << 8 | bytes[1],
        .height = bytes[2] << 8 | bytes[3],
        .refresh_hz = bytes[4],
        .refresh_millihz = bytes[5] * 2997U,
        .formula = bytes[6] & 7,
        .video_optimized = bytes[6] & 8,
        .early_vsync = bytes[6] & 16,
        .h_blank = bytes[7],
        .v_blank_us = 4 * bytes[8],
    };
    struct edc_mode mode;
    if (edc_get_formula_mode(&request, &mode))
        REQUIRE(edc_h_total(&mode) > 0 && edc_v_total(&mode) > 0 && mode.refresh_millihz > 0);
    REQUIRE(!edc_get_dmt_mode(bytes[0], &mode) || mode.refresh_millihz > 0);
    REQUIRE(!edc_get_vic_mode(bytes[0], &mode) || mode.refresh_millihz > 0);
    REQUIRE(!edc_get_hdmi_vic_mode(bytes[0], &mode) || mode.refresh_millihz > 0);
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
    for (struct edc_timing_iter timings = edc_detailed_timings(edid);
         edc_next_detailed_timing(&timings, &mode);) {
        REQUIRE(++count <= edid->size);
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

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct edc_edid edid;
    if (edc_open(&edid, data, size) != EDC_OK)
        return 0;
    walk_modes_and_ranges(&edid);
    if (size >= REQUEST_SIZE)
        make_mode(data + size - REQUEST_SIZE);
    return 0;
}
