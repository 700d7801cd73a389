/* The last value that each change takes, and the cases next to its usual one. */
#include "edit/script.h"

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

START_TEST(only_an_hdr_block_that_was_there_is_told_as_updated)
{
    start_on(hdmi_sample("41 10", ""));
    assert_done(set_peak(400000));
    ck_assert(!bench.is_updated[EDC_PART_CTA_HDR_STATIC]);
    assert_done(set_peak(800000));
    ck_assert(bench.is_updated[EDC_PART_CTA_HDR_STATIC]);
}
END_TEST

START_TEST(freesync_needs_version_3_only_past_one_byte)
{
    start_on(hdmi_sample(HDMI_340_MHZ, ""));
    assert_done(edc_set_vrr(EDITOR, 48, 255));
    assert_field("cta.amd.version", "1");
    start_on(hdmi_sample(HDMI_340_MHZ, ""));
    assert_done(edc_set_vrr(EDITOR, 48, 256));
    assert_field("cta.amd.version", "3");
}
END_TEST

START_TEST(stereo_reaches_a_second_audio_block)
{
    start_on_script("cta 23 09 07 07 23 0f 07 07");
    assert_done(edc_set_audio(EDITOR, 2));
    ck_assert_uint_eq(bench.buffer[0x89], 0x09); /* PCM, 2 channels */
}
END_TEST

START_TEST(any_digit_makes_a_text_a_model)
{
    static const char *const scripts[] = {"@6f fe 00 4e 30 0a 20 20 20",
                                          "@6f fe 00 4e 39 0a 20 20 20"};
    for (size_t i = 0; i < LENGTH_OF(scripts); i++) {
        start_on_script(scripts[i]);
        assert_done(edc_set_name(EDITOR, "Mine"));
        assert_field("base.text", "absent");
    }
}
END_TEST

START_TEST(a_displayid_block_needs_its_parent_and_its_stated_length)
{
    static const uint8_t serial[] = {0x0a, 0x00, 0x02, 'S', '1', '2'};
    static const uint8_t empty[] = {0x0a, 0x00, 0x00};
    start_on(base_sample());
    assert_refused(edc_add_part(EDITOR, EDC_PART_DISPLAYID, serial, 4), EDC_EDIT_BAD_VALUE);
    assert_refused(edc_add_part(EDITOR, EDC_PART_DISPLAYID, serial, 6), EDC_EDIT_BAD_VALUE);
    assert_refused(edc_add_part(EDITOR, EDC_PART_DISPLAYID, empty, 3), EDC_EDIT_BAD_VALUE);
    assert_refused(edc_add_part(EDITOR, EDC_PART_BASE, serial, 5), EDC_EDIT_BAD_VALUE);
    assert_done(edc_add_part(EDITOR, EDC_PART_DISPLAYID, serial, 5));
}
END_TEST

START_TEST(a_stale_part_does_not_remove_the_one_in_its_place)
{
    struct edc_part audio;
    start_on_script("cta 23 09 07 07 83 01 00 00"); /* two blocks of one size */
    ck_assert(edc_get_part(EDID, EDC_PART_CTA_AUDIO, &audio));
    assert_done(edc_remove_part(EDITOR, &audio));
    assert_refused(edc_remove_part(EDITOR, &audio), EDC_EDIT_NOT_FOUND);
}
END_TEST

/* Where HDMI counts in 5 cm, widths jump from 50 to 255 cm, but for those that the DTD bears out.
 */
START_TEST(the_nearest_value_is_found_in_a_byte_that_does_not_only_rise)
{
    char nearest[EDC_TEXT_SIZE];
    start_on_script("@15 3c 22; cta 6a 03 0c 00 10 00 00 00 20 18 00");
    assert_refused(edc_set_field(EDITOR, "base.size.width", "54", nearest, sizeof nearest),
                   EDC_EDIT_DOES_NOT_FIT);
    ck_assert_str_eq(nearest, "53 cm");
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
    tcase_add_test(tests, only_an_hdr_block_that_was_there_is_told_as_updated);
    tcase_add_test(tests, freesync_needs_version_3_only_past_one_byte);
    tcase_add_test(tests, stereo_reaches_a_second_audio_block);
    tcase_add_test(tests, any_digit_makes_a_text_a_model);
    tcase_add_test(tests, a_displayid_block_needs_its_parent_and_its_stated_length);
    tcase_add_test(tests, a_stale_part_does_not_remove_the_one_in_its_place);
    tcase_add_test(tests, the_nearest_value_is_found_in_a_byte_that_does_not_only_rise);
    return "edit edges";
}
