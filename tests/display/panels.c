/* The five panels of fixtures/, held to what their datasheets print. */
#include <edid-check/edid-check.h>
#include <stdlib.h>

#include "support/sample.h"
#include "support/test.h"

struct timing {
    uint32_t millihz, khz, h_total, v_total;
};

struct range {
    uint16_t min_hz, max_hz;
    enum edc_part_kind source;
};

struct panel {
    const char *fixture, *vendor, *name;
    uint16_t code, year, week;
    uint32_t width, height;
    int width_um, height_um, size_step_um; /* the active area, and the step of the finest field */
    int thousandths[8];                    /* x and y of red, green, blue and white */
    struct timing timings[4];              /* in the order of the bytes */
    size_t preferred;
    struct range vrr, ranges[6];
    int max_millinits;
    enum edc_part_kind luminance_source;
};

static const struct panel panels[] = {
    {
        .fixture = "auo-b173hanaa0",
        .vendor = "AUO",
        .name = "B173HANAA.0",
        .code = 0x4ab8,
        .year = 2024,
        .week = 45,
        .width = 1920,
        .height = 1080,
        .width_um = 381888,
        .height_um = 214812,
        .size_step_um = 1000,
        .thousandths = {575, 347, 352, 578, 161, 128, 313, 329},
        .timings = {{144003, 357180, 2102, 1180},
                    {60003, 148830, 2102, 1180},
                    {144003, 357180, 2102, 1180}},
        .vrr = {48, 144, EDC_PART_AMD},
        .ranges = {{48, 144, EDC_PART_RANGE_LIMITS},
                   {48, 144, EDC_PART_DID_DYNAMIC_RANGE},
                   {60, 144, EDC_PART_DID_ADAPTIVE_SYNC},
                   {48, 60, EDC_PART_DID_ADAPTIVE_SYNC},
                   {48, 144, EDC_PART_AMD}},
        .max_millinits = 253800,
        .luminance_source = EDC_PART_AMD,
    },
    {
        .fixture = "boe-ne161qhm-ny1",
        .vendor = "BOE",
        .name = "",
        .code = 2533,
        .year = 2020,
        .week = 20,
        .width = 2560,
        .height = 1440,
        .width_um = 355430,
        .height_um = 199930,
        .size_step_um = 1000,
        .thousandths = {640, 330, 300, 600, 150, 60, 313, 329},
        .timings = {{60000, 256090, 2736, 1560}, {165003, 704260, 2736, 1560}},
        .preferred = 1,
        .vrr = {60, 165, EDC_PART_RANGE_LIMITS},
        .ranges = {{60, 165, EDC_PART_RANGE_LIMITS}},
        .max_millinits = 300000,
        .luminance_source = EDC_PART_BRIGHTNESS_TABLE,
    },
    {
        .fixture = "innolux-n173dse-g31",
        .vendor = "CMN",
        .name = "",
        .code = 0x1743,
        .year = 2015,
        .week = 22,
        .width = 3840,
        .height = 2160,
        .width_um = 381890,
        .height_um = 214810,
        .size_step_um = 1000,
        .thousandths = {640, 330, 210, 710, 150, 60, 313, 329},
        .timings = {{60000, 533280, 4000, 2222},
                    {50008, 533280, 4000, 2666},
                    {48009, 533280, 4000, 2777}},
        .max_millinits = 300000,
        .luminance_source = EDC_PART_BRIGHTNESS_TABLE,
    },
    {
        .fixture = "innolux-n173hme-g31",
        .vendor = "CMN",
        .name = "N173HME-G31",
        .code = 0x174c,
        .year = 2024,
        .week = 15,
        .width = 1920,
        .height = 1080,
        .width_um = 381890,
        .height_um = 214810,
        .size_step_um = 100,
        .thousandths = {640, 330, 300, 600, 150, 60, 313, 329},
        .timings = {{60032, 149840, 2080, 1200}, {165002, 411846, 2080, 1200}},
        .preferred = 1,
        .vrr = {48, 165, EDC_PART_AMD},
        .ranges = {{48, 165, EDC_PART_RANGE_LIMITS},
                   {60, 165, EDC_PART_DID_ADAPTIVE_SYNC},
                   {48, 60, EDC_PART_DID_ADAPTIVE_SYNC},
                   {48, 165, EDC_PART_AMD}},
        .max_millinits = 300000,
        .luminance_source = EDC_PART_DID_PARAMETERS,
    },
    {
        .fixture = "lg-lp173wf5-spz1",
        .vendor = "LGD",
        .name = "LP173WF5-SPZ1",
        .code = 0x063b,
        .year = 2019,
        .width = 1920,
        .height = 1080,
        .width_um = 381890,
        .height_um = 214810,
        .size_step_um = 1000,
        .thousandths = {590, 365, 355, 555, 155, 105, 313, 329},
        .timings = {{60020, 138700, 2080, 1111}, {40026, 138700, 2080, 1666}},
        .vrr = {40, 60, EDC_PART_RANGE_LIMITS},
        .ranges = {{40, 60, EDC_PART_RANGE_LIMITS}},
    },
};

#define ASSERT_NEAR(actual, expected, step)                                              \
    ck_assert_msg(abs((int)(actual) - (expected)) < (step), "%s is %d, not %d", #actual, \
                  (int)(actual), (expected))

/* The panel under test. */
static struct sample sample;
static struct edc_edid edid;
static struct edc_display display;

static void open_fixture(const char *fixture)
{
    sample = sample_load(fixture);
    ck_assert_int_eq(edc_open(&edid, sample.bytes, sample.size), EDC_OK);
    edc_get_display(&edid, &display);
}

static const struct panel *open_panel(int index)
{
    open_fixture(panels[index].fixture);
    return &panels[index];
}

static struct edc_part part_of(enum edc_part_kind kind)
{
    struct edc_part part;
    ck_assert(edc_get_part(&edid, kind, &part));
    return part;
}

START_TEST(has_its_identity)
{
    const struct panel *panel = open_panel(_i);
    char name[EDC_TEXT_SIZE];
    edc_format_text(&display.name, name, sizeof(name));
    ck_assert_str_eq(name, panel->name);
    ck_assert_str_eq(display.product.vendor, panel->vendor);
    ck_assert_uint_eq(display.product.code, panel->code);
    ck_assert_uint_eq(display.product.year, panel->year);
    ck_assert_uint_eq(display.product.week, panel->week);
    ck_assert_uint_eq(display.video_interface, EDC_INTERFACE_DISPLAYPORT);
    ck_assert(!display.non_desktop);
    ck_assert_uint_eq(display.audio.source.kind, EDC_PART_NONE);
    ck_assert_uint_eq(display.hdmi.source.kind, EDC_PART_NONE);
    ck_assert_uint_eq(display.tile_source.kind, EDC_PART_NONE);
}
END_TEST

START_TEST(has_its_size)
{
    const struct panel *panel = open_panel(_i);
    ck_assert_uint_eq(display.native.width, panel->width);
    ck_assert_uint_eq(display.native.height, panel->height);
    ASSERT_NEAR(display.size.width_um, panel->width_um, panel->size_step_um);
    ASSERT_NEAR(display.size.height_um, panel->height_um, panel->size_step_um);
}
END_TEST

START_TEST(has_its_colors)
{
    const struct panel *panel = open_panel(_i);
    const struct edc_chromaticity *color = &display.color.chromaticity;
    const struct edc_xy points[] = {color->red, color->green, color->blue, color->white};
    const int step_ppm = 1000000 / 1024;
    for (size_t i = 0; i < LENGTH_OF(points); i++) {
        ASSERT_NEAR(points[i].x_ppm, 1000 * panel->thousandths[2 * i], step_ppm);
        ASSERT_NEAR(points[i].y_ppm, 1000 * panel->thousandths[2 * i + 1], step_ppm);
    }
    ck_assert_uint_eq(display.color.bits_per_color, 8);
    ck_assert_uint_eq(display.color.gamma_percent, 220);
}
END_TEST

static void assert_timing(const struct edc_mode *mode, const struct panel *panel, size_t index)
{
    const struct timing *timing = &panel->timings[index];
    ck_assert_uint_eq(mode->width, panel->width);
    ck_assert_uint_eq(mode->height, panel->height);
    ck_assert_uint_eq(mode->refresh_millihz, timing->millihz);
    ck_assert_uint_eq(mode->pixel_clock_khz, timing->khz);
    ck_assert_uint_eq(edc_h_total(mode), timing->h_total);
    ck_assert_uint_eq(edc_v_total(mode), timing->v_total);
}

START_TEST(has_its_timings)
{
    const struct panel *panel = open_panel(_i);
    struct edc_mode mode;
    size_t count = 0;
    for (struct edc_mode_iter iter = edc_modes(&edid); edc_next_mode(&iter, &mode); count++)
        assert_timing(&mode, panel, count);
    ck_assert_uint_eq(panel->timings[count].khz, 0);
    assert_timing(&display.preferred_mode, panel, panel->preferred);
    ck_assert(edc_get_preferred_timing(&edid, &mode));
    assert_timing(&mode, panel, panel->preferred);
}
END_TEST

static void assert_range(uint16_t min_hz, uint16_t max_hz, struct edc_source source,
                         const struct range *expected)
{
    ck_assert_uint_eq(min_hz, expected->min_hz);
    ck_assert_uint_eq(max_hz, expected->max_hz);
    ck_assert_uint_eq(source.kind, expected->source);
}

START_TEST(has_its_refresh_ranges)
{
    const struct panel *panel = open_panel(_i);
    const struct range *expected = panel->ranges;
    struct edc_vrr_range range;
    for (struct edc_vrr_range_iter iter = edc_vrr_ranges(&edid); edc_next_vrr_range(&iter, &range);)
        assert_range(range.min_hz, range.max_hz, range.source, expected++);
    ck_assert_uint_eq(expected->source, EDC_PART_NONE);
    assert_range(display.vrr.min_hz, display.vrr.max_hz, display.vrr.source, &panel->vrr);
}
END_TEST

START_TEST(has_its_luminance)
{
    const struct panel *panel = open_panel(_i);
    ck_assert_uint_eq(display.hdr.luminance_source.kind, panel->luminance_source);
    ck_assert_uint_eq(display.hdr.eotfs, 0);
    if (panel->max_millinits)
        ASSERT_NEAR(display.hdr.luminance.max_millinits, panel->max_millinits, 50);
    else
        ck_assert_uint_eq(display.hdr.luminance.max_millinits, EDC_UNSET);
}
END_TEST

START_TEST(the_auo_panel_has_its_amd_block)
{
    open_fixture("auo-b173hanaa0");
    struct edc_part part = part_of(EDC_PART_AMD);
    struct edc_amd amd;
    ck_assert(edc_get_amd(&part, &amd));
    ck_assert_uint_eq(part.parent, EDC_PART_DID_CTA);
    ck_assert_uint_eq(amd.version, 3);
    ck_assert(amd.freesync && !amd.replay && !amd.pq);
    ASSERT_NEAR(amd.luminance.min_micronits, 309000, 500);
    ASSERT_NEAR(amd.second_luminance.max_millinits, 253800, 50);
}
END_TEST

START_TEST(the_boe_panel_has_its_line_rate)
{
    open_fixture("boe-ne161qhm-ny1");
    struct edc_part part = part_of(EDC_PART_RANGE_LIMITS);
    struct edc_range_limits limits;
    ck_assert(edc_get_range_limits(&edid, &part, &limits));
    ck_assert_uint_eq(limits.min_horizontal_khz, 704246 / 2736);
    ck_assert_uint_eq(limits.max_horizontal_khz, 704246 / 2736);
}
END_TEST

START_TEST(the_uhd_panel_has_its_brightness_table)
{
    open_fixture("innolux-n173dse-g31");
    struct edc_part part = part_of(EDC_PART_BRIGHTNESS_TABLE);
    struct edc_brightness_table table;
    ck_assert(edc_get_brightness_table(&part, &table));
    static const int nits[] = {15, 60, 300};
    static const int percent[] = {5, 20, 100};
    for (size_t i = 0; i < LENGTH_OF(nits); i++) {
        ck_assert_int_eq(table.nits[i], nits[i]);
        ASSERT_NEAR(table.pwm_duty[i] * 100, percent[i] * 255, 100);
    }
    ck_assert_uint_eq(table.full_duty_nits, 300);
    ck_assert_uint_eq(table.logic_mw, 2000);
    ASSERT_NEAR(table.backlight_60_nits_mw, 1380, 40);
    ASSERT_NEAR(table.backlight_max_mw, 6900, 80);
}
END_TEST

START_TEST(the_165_hz_panel_has_its_black_level_and_replay)
{
    open_fixture("innolux-n173hme-g31");
    struct edc_part part = part_of(EDC_PART_AMD);
    struct edc_amd amd;
    ck_assert(edc_get_amd(&part, &amd) && amd.replay);
    ck_assert_uint_eq(display.hdr.luminance.average_millinits, 300000);
    ck_assert_uint_eq(display.hdr.luminance.min_micronits, 3000000);
}
END_TEST

const char *add_tests(TCase *tests)
{
    const int count = LENGTH_OF(panels);
    tcase_add_loop_test(tests, has_its_identity, 0, count);
    tcase_add_loop_test(tests, has_its_size, 0, count);
    tcase_add_loop_test(tests, has_its_colors, 0, count);
    tcase_add_loop_test(tests, has_its_timings, 0, count);
    tcase_add_loop_test(tests, has_its_refresh_ranges, 0, count);
    tcase_add_loop_test(tests, has_its_luminance, 0, count);
    tcase_add_test(tests, the_auo_panel_has_its_amd_block);
    tcase_add_test(tests, the_boe_panel_has_its_line_rate);
    tcase_add_test(tests, the_uhd_panel_has_its_brightness_table);
    tcase_add_test(tests, the_165_hz_panel_has_its_black_level_and_replay);
    return "panels";
}
