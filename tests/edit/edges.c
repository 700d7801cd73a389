/* The last value that each change takes, and the cases next to its usual one. */
#include "edit/bench.h"
#include "rules/blocks.h"

static void start_on_script(const char *script)
{
    start_on(build_input(script, true).sample);
}

static enum edc_edit_status set_peak(uint32_t millinits)
{
    return edc_set_hdr(EDITOR, &(struct edc_luminance){millinits, EDC_UNSET, EDC_UNSET});
}

START_TEST(the_least_peak_is_that_of_code_0)
{
    start_on(hdmi_sample("41 10", ""));
    assert_refused(set_peak(49999), EDC_EDIT_DOES_NOT_FIT);
    assert_done(set_peak(50000));
}
END_TEST

START_TEST(the_least_side_rounds_to_a_centimeter)
{
    start_on(base_sample());
    assert_refused(edc_set_size(EDITOR, 9000, 4999), EDC_EDIT_DOES_NOT_FIT);
    assert_done(edc_set_size(EDITOR, 9000, 5000));
    assert_field("base.size.height", "1 cm");
}
END_TEST

START_TEST(each_side_of_a_dtd_has_12_bits)
{
    uint8_t dtd[EDC_DTD_SIZE];
    struct edc_mode mode = vic_mode(16);
    mode.width_mm = mode.height_mm = 4095;
    assert_done(edc_write_dtd(&mode, dtd));
    mode.width_mm = 4096;
    ck_assert_int_eq(edc_write_dtd(&mode, dtd), EDC_EDIT_DOES_NOT_FIT);
    mode.width_mm = 4095;
    mode.height_mm = 4096;
    ck_assert_int_eq(edc_write_dtd(&mode, dtd), EDC_EDIT_DOES_NOT_FIT);
}
END_TEST

START_TEST(the_limits_follow_only_a_field_that_changes_a_rate)
{
    start_on_script("@60 78"); /* 120 Hz, and so without the second timing */
    assert_done(set_field("base.dtd[1].size.width", "530"));
    assert_field("base.range_limits.max_vertical", "120 Hz");
    /* 324 MHz / (2000 x 1200), at the same line rate. */
    assert_done(set_field("base.dtd[1].v_blank", "120"));
    assert_field("base.range_limits.max_vertical", "135 Hz");
}
END_TEST

START_TEST(an_hdmi_block_grows_to_state_a_higher_clock)
{
    start_on(hdmi_sample(HDMI_BLOCK "67 d8 5d c4 01 50 80 00", ""));
    const struct edc_mode mode = vic_mode(97);
    assert_done(edc_add_mode(EDITOR, &mode));
    assert_field("cta.hdmi.max_tmds_clock", "340 MHz");
    assert_field("cta.hdmi_forum.max_tmds_rate", "595 MHz");
}
END_TEST

/* Bit 7 of a Type VII timing's options means 4:2:0 from revision 2 on, and "preferred" before. */
START_TEST(rgb_only_keeps_a_preferred_flag)
{
    start_on_script("did2" TYPE7_60_HZ "22 02 14 13 44 02 84" TIMING_VIC_16);
    assert_done(edc_set_rgb_only(EDITOR));
    ck_assert_uint_eq(bench.buffer[0x8b], 0x84);
    ck_assert_uint_eq(bench.buffer[0xa2], 0x04);
}
END_TEST

const char *add_tests(TCase *tests)
{
    tcase_add_test(tests, the_least_peak_is_that_of_code_0);
    tcase_add_test(tests, the_least_side_rounds_to_a_centimeter);
    tcase_add_test(tests, each_side_of_a_dtd_has_12_bits);
    tcase_add_test(tests, the_limits_follow_only_a_field_that_changes_a_rate);
    tcase_add_test(tests, an_hdmi_block_grows_to_state_a_higher_clock);
    tcase_add_test(tests, rgb_only_keeps_a_preferred_flag);
    return "edit edges";
}
