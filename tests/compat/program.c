/*
 * A program built with a release's headers, and run on today's library. The values are those of
 * the datasheet of the AUO B173HANAA.0.
 */
#include <edid-check/edid-check.h>

#include <string.h>

#include "support/sample.h"
#include "support/test.h"

static struct sample panel;
static struct edc_edid edid;

static void open_panel(void)
{
    panel = sample_load("auo-b173hanaa0");
    ck_assert_int_eq(edc_open(&edid, panel.bytes, panel.size), EDC_OK);
}

START_TEST(summarizes)
{
    open_panel();
    struct edc_display display;
    char name[EDC_TEXT_SIZE];
    edc_get_display(&edid, &display);
    edc_format_text(&display.name, name, sizeof(name));
    ck_assert_str_eq(name, "B173HANAA.0");
    ck_assert_str_eq(display.product.vendor, "AUO");
    ck_assert_uint_eq(display.preferred_mode.pixel_clock_khz, 357180);
    ck_assert_uint_eq(display.native.height, 1080);
    ck_assert_uint_eq(display.size.width_um, 382000);
    ck_assert_uint_eq(display.color.bits_per_color, 8);
    ck_assert_uint_eq(display.vrr.max_hz, 144);
}
END_TEST

START_TEST(walks_modes_and_parts)
{
    open_panel();
    unsigned count = 0;
    struct edc_mode mode;
    for (struct edc_mode_iter modes = edc_modes(&edid); edc_next_mode(&modes, &mode); count++) {
        ck_assert_uint_eq(edc_h_total(&mode), 2102);
        ck_assert_uint_eq(edc_v_total(&mode), 1180);
    }
    ck_assert_uint_eq(count, 3);

    struct edc_part part;
    struct edc_amd amd;
    ck_assert(edc_get_part(&edid, EDC_PART_AMD, &part) && edc_get_amd(&part, &amd));
    ck_assert_uint_eq(amd.max_hz, 144);
}
END_TEST

/* A program of that time leaves the reserved members zero. 1920x1080 at 60 Hz takes 173 MHz. */
START_TEST(asks_for_a_formula)
{
    const struct edc_formula_request request = {
        .width = 1920, .height = 1080, .refresh_hz = 60, .formula = EDC_FORMULA_CVT};
    struct edc_mode mode;
    ck_assert(edc_get_formula_mode(&request, &mode));
    ck_assert_uint_eq(mode.pixel_clock_khz, 173000);
}
END_TEST

static void keep_first_error(const struct edc_diagnostic *diagnostic, void *context)
{
    struct edc_diagnostic *kept = context;
    if (diagnostic->severity == EDC_ERROR && kept->severity != EDC_ERROR)
        *kept = *diagnostic;
}

/* The panel advertises 48 Hz, and its datasheet starts at 60. */
START_TEST(holds_to_a_profile)
{
    open_panel();
    const struct edc_profile profile = {.vendor = "AUO", .refresh_millihz = {60000, 0, 144000}};
    const struct edc_check_options options = {.profile = &profile};
    struct edc_diagnostic error = {0};
    ck_assert_uint_eq(edc_check(&edid, NULL, NULL, NULL).errors, 0);
    ck_assert_uint_gt(edc_check(&edid, &options, keep_first_error, &error).errors, 0);
    ck_assert_uint_eq(error.rule, EDC_RULE_PROFILE_RANGE_OUTSIDE_LIMITS);

    char message[EDC_MESSAGE_SIZE];
    edc_format_message(&error, message, sizeof(message));
    ck_assert_ptr_nonnull(strstr(message, "48 Hz"));
}
END_TEST

START_TEST(reads_and_repairs_a_dump)
{
    open_panel();
    static char text[4096];
    static uint8_t bytes[EDC_MAX_SIZE];
    size_t length = edc_format_dump(panel.bytes, panel.size, EDC_FORM_C, text, sizeof(text));
    struct edc_dump dump;
    struct edc_dump_iter dumps = edc_dumps(text, length);
    ck_assert(edc_next_dump(&dumps, bytes, sizeof(bytes), &dump));
    ck_assert_uint_eq(dump.size, panel.size);
    ck_assert_mem_eq(dump.bytes, panel.bytes, panel.size);

    size_t size = 2 * panel.size;
    memcpy(bytes, panel.bytes, panel.size);
    memcpy(bytes + panel.size, panel.bytes, panel.size);
    ck_assert_int_eq(edc_repair(bytes, &size, NULL, NULL, NULL), EDC_REPAIR_OK);
    ck_assert_uint_eq(size, panel.size);
}
END_TEST

const char *add_tests(TCase *tests)
{
    tcase_add_test(tests, summarizes);
    tcase_add_test(tests, walks_modes_and_parts);
    tcase_add_test(tests, asks_for_a_formula);
    tcase_add_test(tests, holds_to_a_profile);
    tcase_add_test(tests, reads_and_repairs_a_dump);
    return "released program";
}
