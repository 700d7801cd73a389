/* The changes that reach into several blocks, and new EDIDs. */
#include "edit/bench.h"

#define HDMI_2 "67 03 0c 00 10 00 38 3c 67 d8 5d c4 01 78 80 03 "
#define DTD_720P "01 1d 00 72 51 d0 1e 20 6e 28 55 00 0f 28 21 00 00 1e "

static void assert_flawless(const struct edc_profile *profile)
{
    const struct edc_check_options options = {.profile = profile};
    const struct edc_tally tally = edc_check(EDID, &options, NULL, NULL);
    ck_assert_uint_eq(tally.errors, 0);
    ck_assert_uint_eq(tally.warnings, 0);
    ck_assert_uint_eq(tally.broken_requirements, 0);
}

START_TEST(vrr_over_displayport_needs_edid_14_and_bare_limits)
{
    start_on(hdmi_sample("41 10", ""));
    assert_done(edc_set_vrr(EDITOR, 40, 144));
    assert_field("base.revision", "4");
    assert_field("base.ycbcr444", "no"); /* that bit meant RGB */
    assert_field("base.continuous_frequency", "yes");
    assert_field("base.range_limits.class", "limits only");
    assert_field("base.range_limits.min_vertical", "40 Hz");
    ck_assert_uint_eq(bench.notices[EDC_NOTICE_UNCLAIMED_VRR], 1);
    assert_done(edc_set_vrr(EDITOR, 60, 120));
    ck_assert_uint_eq(bench.notices[EDC_NOTICE_UNCLAIMED_VRR], 1);
    assert_refused(edc_set_vrr(EDITOR, 60, 60), EDC_EDIT_BAD_VALUE);
    assert_refused(edc_set_vrr(EDITOR, 60, 600), EDC_EDIT_DOES_NOT_FIT);
}
END_TEST

START_TEST(vrr_over_hdmi_is_in_vendors_blocks)
{
    start_on(hdmi_sample(HDMI_2 "65 4b 04 00 01 30", ""));
    assert_done(edc_set_vrr(EDITOR, 40, 144));
    assert_field("base.revision", "3");
    assert_field("cta.hdmi_forum.vrr_max", "144 Hz");
    assert_field("cta.amd.freesync", "yes");
    assert_field("cta.nvidia.min_refresh", "40 Hz");
    assert_done(edc_set_vrr(EDITOR, 48, 360));
    assert_field("cta.amd.max_refresh", "255 Hz");
    assert_field("cta.amd.extended_max_refresh", "360 Hz");
    assert_done(edc_set_vrr(EDITOR, 0, 0));
    ck_assert_uint_eq(display_now().vrr.source.kind, EDC_PART_NONE);
    assert_field("cta.nvidia", "absent");
    assert_field("cta.amd.freesync", "no");
}
END_TEST

START_TEST(hdr_is_stated_alike_in_every_block)
{
    struct sample sample = sample_load("clean");
    sample_add_displayid(&sample, 0x20, 0,
                         "2e 00 06 00 40 b0 5c b0 5c"
                         " 81 00 0e 6d 1a 00 00 02 01 30 90 00 20 50 20 50 20");
    start_on(sample);
    assert_done(edc_set_hdr(EDITOR, &(struct edc_luminance){800000, 400000, 500000}));
    assert_field("cta.hdr_static.eotfs", "SDR, PQ");
    assert_field("cta.hdr_static.max_luminance", "800 nits");
    assert_field("cta.hdr_static.average_luminance", "400 nits");
    assert_field("cta.colorimetry.spaces", "BT.2020 RGB");
    assert_field("displayid.parameters.min_luminance", "0.5 nits");
    assert_field("displayid[1].brightness.boost_luminance", "800 nits");
    assert_field("displayid[1].cta.amd.max_luminance", "800 nits");
    ck_assert_uint_eq(tally_now().warnings, 0);
    ck_assert_uint_eq(bench.notices[EDC_NOTICE_UNCLAIMED_HDR], 1);

    assert_done(edc_set_hdr(EDITOR, &(struct edc_luminance){200000, EDC_UNSET, EDC_UNSET}));
    assert_field("cta.hdr_static.average_luminance", "200 nits");
    assert_refused(edc_set_hdr(EDITOR, &(struct edc_luminance){400000, 800000, 0}),
                   EDC_EDIT_BAD_VALUE);
    assert_refused(edc_set_hdr(EDITOR, &(struct edc_luminance){400000, 400000, 5000000}),
                   EDC_EDIT_DOES_NOT_FIT);
    assert_done(edc_set_hdr(EDITOR, NULL));
    assert_field("cta.hdr_static", "absent");
    assert_field("cta.colorimetry.spaces", "none");
    assert_field("displayid[1].cta.amd.pq", "no");
}
END_TEST

START_TEST(a_full_extension_passes_its_last_timing_on)
{
    start_on(hdmi_sample("44 10 04 02 01 e2 00 4a 66 01 02 03 04 05 06",
                         DTD_720P DTD_720P DTD_720P DTD_720P DTD_720P DTD_720P));
    assert_done(edc_set_audio(EDITOR, 6));
    ck_assert_uint_eq(count_modes(1280, 720, 60), 7);
    assert_field("cta.speakers.present", "FL/FR, LFE1, FC, BL/BR");
    assert_field("cta.vendor.data", "04 05 06");
    assert_field("cta[1].dtd[0].h_active", "1280 px");
    assert_field("cta[1].basic_audio", "yes");
    ck_assert_uint_eq(bench.notices[EDC_NOTICE_PART_MOVED], 1);
    ck_assert_uint_eq(bench.notices[EDC_NOTICE_UNCLAIMED_AUDIO], 1);
}
END_TEST

START_TEST(stereo_drops_the_formats_with_more_channels)
{
    start_on(hdmi_sample("29 0f 7f 07 15 07 50 21 07 18 83 4f 00 00", ""));
    assert_done(edc_set_audio(EDITOR, 2));
    ck_assert_uint_eq(display_now().audio.codecs, 1 << EDC_AUDIO_PCM | 1 << EDC_AUDIO_MP3);
    ck_assert_uint_eq(display_now().audio.max_channels, 2);
    ck_assert_uint_eq(bench.buffer[128 + 6], 0x7f); /* its rates stay */
    assert_refused(edc_set_audio(EDITOR, 3), EDC_EDIT_BAD_VALUE);
    assert_done(edc_set_audio(EDITOR, 0));
    ck_assert_uint_eq(display_now().audio.source.kind, EDC_PART_NONE);
}
END_TEST

START_TEST(rgb_only_leaves_no_offer_of_ycbcr)
{
    struct sample sample = hdmi_sample(
        "42 10 61 " HDMI_2 "e2 0e 66 e2 0f 02 e3 05 43 00 e3 23 20 52 e8 2a 00 82 7f 07 37 04 3b",
        "");
    sample_put(&sample, 128 + 3, "f0");
    start_on(sample);
    assert_done(edc_set_rgb_only(EDITOR));
    const struct edc_display display = display_now();
    ck_assert(!display.color.ycbcr444 && !display.color.ycbcr422 && !display.color.ycbcr420);
    assert_field("cta.colorimetry.spaces", "BT.2020 RGB");
    assert_field("cta.hdmi.deep_color", "10 bits, 12 bits");
    assert_field("cta.hdmi_forum.deep_color_ycbcr420", "none");
    assert_field("cta.type10[0].ycbcr420", "no");
    ck_assert_uint_eq(count_modes(3840, 2160, 60), 1);
    ck_assert_uint_eq(count_modes(4096, 2160, 60), 0);
}
END_TEST

START_TEST(hdmi_carries_the_modes_that_are_there)
{
    struct sample sample = base_sample();
    sample_add_extension(&sample, "02 01 04 00");
    start_on(sample);
    assert_done(edc_set_hdmi(EDITOR));
    assert_field("cta.revision", "3");
    assert_field("cta.hdmi.physical_address", "1.0.0.0");
    assert_field("cta.hdmi.max_tmds_clock", "325 MHz");
    assert_field("cta.hdmi_forum", "absent");
    assert_field("cta.video[0]", "VIC 16: 1920x1080 at 60 Hz, 16:9, 148.5 MHz");
    assert_field("base.bits_per_color", "8");

    sample_put(&sample, 0x14, "08");
    start_on(sample);
    assert_refused(edc_set_hdmi(EDITOR), EDC_EDIT_ANALOG);

    sample_put(&sample, 0x13, "02 80");
    start_on(sample);
    assert_refused(edc_set_hdmi(EDITOR), EDC_EDIT_TOO_OLD);
}
END_TEST

/* Two timings, range limits, and a text in place of the name. */
static struct sample panel_with_text(const char *text)
{
    struct sample sample = base_sample();
    sample_put(&sample, 0x6f, "fe 00 20 20 20 20 20 20 20 20 20 20 20 20 20");
    sample_put(&sample, 0x71, text);
    return sample;
}

START_TEST(a_name_replaces_the_text_of_a_model)
{
    start_on(panel_with_text("4e 31 35 36 0a"));
    assert_done(edc_set_name(EDITOR, "Mine"));
    assert_field("base.name.text", "Mine");
    assert_field("base.text", "absent");
    ck_assert_uint_eq(EDID->size, EDC_BLOCK_SIZE);
}
END_TEST

static const char *const more_than_models[] = {
    "41 43 4d 45 0a",                /* the maker */
    "58 31 59 32 5a 80 4e 31 35 36", /* a part number, a revision and the model */
    "4e 31 35 36 0a 4c 4f 54 37",    /* the model, and data after its end */
};

START_TEST(a_name_leaves_every_other_text)
{
    const struct sample sample = panel_with_text(more_than_models[_i]);
    start_on(sample);
    assert_done(edc_set_name(EDITOR, "Mine"));
    assert_field("base.name.text", "Mine");
    ck_assert_mem_eq(EDID->bytes + 0x6c, sample.bytes + 0x6c, EDC_DTD_SIZE);
    ck_assert_uint_eq(count_modes(1920, 1080, 144), 1);
}
END_TEST

START_TEST(an_spwg_layout_is_not_broken_up_for_room)
{
    struct sample sample = panel_with_text("10 20 30 40 50 60 70 ff 01 01 0a");
    sample_put(&sample, 0x5d, "fe 00 58 31 59 32 5a 00 4e 31 35 36 0a 20 20");
    start_on(sample);
    assert_refused(edc_set_name(EDITOR, "Mine"), EDC_EDIT_NO_DESCRIPTOR);
    assert_refused(edc_set_serial(EDITOR, "1"), EDC_EDIT_NO_DESCRIPTOR);
    assert_refused(edc_set_vrr(EDITOR, 48, 144), EDC_EDIT_NO_DESCRIPTOR);
}
END_TEST

START_TEST(an_spwg_layout_outlives_either_of_its_modes)
{
    static const uint32_t rates[] = {60, 144};
    struct sample sample = panel_with_text("10 20 30 40 50 60 70 ff 01 01 0a");
    sample_put(&sample, 0x59, "07 00 00 00 fe 00 58 31 59 32 5a 00 4e 31 35 36 0a 20 20");
    start_on(sample);
    assert_done(remove_modes(1920, 1080, rates[_i]));
    ck_assert_uint_eq(count_modes(1920, 1080, rates[_i]), 0);
    ck_assert_uint_eq(count_modes(1920, 1080, rates[1 - _i]), 2);
    ck_assert_uint_eq(EDID->bytes[0x47], sample.bytes[0x47]);
    ck_assert_mem_eq(EDID->bytes + 0x59, sample.bytes + 0x59, 1 + 2 * EDC_DTD_SIZE);
}
END_TEST

START_TEST(a_serial_goes_to_the_base_block_if_a_timing_can_leave_it)
{
    start_on_fixture("clean");
    assert_done(edc_set_serial(EDITOR, "S1"));
    assert_field("base.serial.text", "S1");
    ck_assert_uint_eq(count_modes(1920, 1080, 144), 1);
}
END_TEST

START_TEST(a_first_cta_extension_keeps_the_audio_of_displayid)
{
    struct sample sample = base_sample();
    sample_add_displayid(&sample, 0x20, 2, "81 00 04 23 09 07 07");
    start_on(sample);
    assert_done(edc_set_hdmi(EDITOR));
    assert_field("cta.basic_audio", "yes");
}
END_TEST

START_TEST(a_new_timing_has_the_size_that_is_believed)
{
    /* The base block says 53x30 cm, and the only timing 580x326 mm. */
    struct sample sample = base_sample();
    sample_put(&sample, 0x42, "44 46 21");
    sample_put(&sample, 0x48, "00 00 00 10 00 00 00 00 00 00 00 00 00 00 00 00 00 00");
    start_on(sample);
    const struct edc_mode mode = formula_mode(1600, 900, 77, EDC_FORMULA_CVT_RB2);
    assert_done(edc_add_mode(EDITOR, &mode));
    assert_field("base.dtd[1].size.width", "530 mm");
    ck_assert_uint_eq(display_now().size.width_um, 530000);
}
END_TEST

START_TEST(a_size_reaches_every_block)
{
    struct sample sample = sample_load("clean");
    sample_add_cta(&sample, "e7 08 81 01 96 14 90 0b 6a 03 0c 00 10 00 00 3c 20 08 00", DTD_720P);
    sample_add_displayid(&sample, 0x20, 0,
                         "13 00 11 13 44 42 7f 07 37 04 17 57 01 2b 2c 03 04 98 27 01");
    start_on(sample);
    assert_done(edc_set_size(EDITOR, 596700, 335700));
    assert_field("base.size.width", "60 cm");
    assert_field("base.dtd[1].size.height", "336 mm");
    assert_field("cta[1].dtd[0].size.width", "597 mm");
    assert_field("cta[1].native_resolution.size.width", "596.7 mm");
    assert_field("displayid.parameters.size.height", "335.7 mm");
    assert_field("displayid[1].type6[0].height", "336 mm");
    assert_done(edc_set_size(EDITOR, 3000000, 1700000));
    assert_field("base.size.width", "300 cm");
    assert_refused(edc_set_size(EDITOR, 5000000, 1700000), EDC_EDIT_DOES_NOT_FIT);
    assert_refused(edc_set_size(EDITOR, 600000, 0), EDC_EDIT_DOES_NOT_FIT);
}
END_TEST

START_TEST(nothing_tells_the_unit_after_anonymizing)
{
    struct sample sample = sample_load("clean");
    sample_put(&sample, 0x48, "00 00 00 ff 00 53 4e 31 32 33 34 35 0a 20 20 20 20 20");
    sample_put(&sample, 0xe0, "53 4e 31 32 33 34 35");
    sample_add_displayid(&sample, 0x20, 0,
                         "29 00 10 01 02 03 04 05 06 07 08 09 0a 0b 0c 0d 0e 0f 10 0a 00 02 41 42");
    sample_add_extension(&sample, "50 01 00 40 00 0e 00 00 00 00 00 01 41 01 42 03 37 38 39");
    start_on(sample);
    assert_done(edc_anonymize(EDITOR));
    assert_field("base.serial_number", "1");
    assert_field("base.week", "not stated");
    assert_field("base.year", "2024");
    assert_field("base.serial.text", "0000000000000");
    ck_assert_mem_eq(bench.buffer + 0xe0, "0000000", 7);
    assert_field("displayid.product.serial_number", "1");
    assert_field("displayid.product.week", "not stated");
    assert_field("displayid[1].serial.text", "00");
    assert_field("displayid[1].container.container_id", "00000000-0000-0000-0000-000000000001");
    assert_field("ls.table[0].serial.text", "000");
    assert_field("ls.table[0].model.text", "B");
}
END_TEST

START_TEST(a_headset_layer_loses_its_serial_too)
{
    struct sample sample = sample_load("clean");
    sample_add_displayid(&sample, 0x20, 0,
                         "2d 00 14 00 36 74 01 00 78 56 34 12 00 00 00 00 00 00 00 00 00 00 00");
    start_on(sample);
    assert_done(edc_anonymize(EDITOR));
    ck_assert_mem_eq(bench.buffer + 0x185 + 8, "\1\0\0\0", 4);
}
END_TEST

START_TEST(a_new_edid_is_one_block_that_conforms)
{
    start_new(NULL, NULL);
    ck_assert_uint_eq(EDID->size, EDC_BLOCK_SIZE);
    assert_flawless(NULL);
    const struct edc_mode wide = vic_mode(199);
    start_new(NULL, &wide);
    assert_done(edc_prefer_mode(EDITOR, &wide));
    assert_field("base.dtd[0].h_active", "3840 px");
    ck_assert_uint_eq(display_now().preferred_mode.width, 7680);
    ck_assert_uint_eq(bench.notices[EDC_NOTICE_UNCLAIMED_MODE], 0);
    assert_flawless(NULL);
    ck_assert_int_eq(edc_start_building(EDITOR, bench.buffer, 100, NULL, NULL),
                     EDC_EDIT_BUFFER_FULL);
}
END_TEST

START_TEST(a_new_edid_keeps_its_vrr_on_becoming_hdmi)
{
    start_new(NULL, NULL);
    assert_done(edc_set_vrr(EDITOR, 40, 60));
    assert_done(edc_set_hdmi(EDITOR));
    assert_field("base.revision", "3");
    assert_field("cta.amd.min_refresh", "40 Hz");
    assert_flawless(NULL);
}
END_TEST

/* Datasheets state different things, and leave the rest to follow. */
static const struct edc_profile_timing rows[] = {
    {.refresh_millihz.typ = 60000},
    {.refresh_millihz.typ = 60000, .pixel_clock_khz.typ = 71100},
    {.refresh_millihz.typ = 60000, .pixel_clock_khz.typ = 71100, .v_total.typ = 830},
    {.refresh_millihz.typ = 90000, .h_blank = {100, 0, 200}, .v_blank.typ = 12},
    {.pixel_clock_khz = {68000, 0, 74000}, .h_total.typ = 1440, .h_back.typ = 20},
    {.refresh_millihz.typ = 60000, .h_front.typ = 9, .h_sync.typ = 4, .h_back.typ = 11},
    {.refresh_millihz.typ = 60000, .interlaced = true},
};

START_TEST(a_profile_is_met_whatever_it_states)
{
    const struct edc_profile profile = {.vendor = "BOE",
                                        .name = "Panel 7",
                                        .width = 1280,
                                        .height = 800,
                                        .bits_per_color = 6,
                                        .gamma_percent = {.min = 230, .max = 250},
                                        .width_um.typ = 216960,
                                        .height_um.typ = 135600,
                                        .timings = &rows[_i],
                                        .timing_count = 1};
    start_new(&profile, NULL);
    assert_flawless(&profile);
    assert_field("base.gamma", "2.4");
    ck_assert_uint_eq(EDID->size, EDC_BLOCK_SIZE);
}
END_TEST

START_TEST(a_profile_may_bring_its_own_edid_or_be_impossible)
{
    struct sample table = sample_load("clean");
    table.bytes[0x10] = 0;
    start_new(&(struct edc_profile){.edid = table.bytes, .edid_size = (uint32_t)table.size}, NULL);
    assert_field("base.name.text", "Clean");
    assert_flawless(NULL);

    const struct edc_profile_timing narrow = {.h_total.typ = 1000};
    const struct edc_profile profile = {
        .width = 1280, .height = 800, .timings = &narrow, .timing_count = 1};
    ck_assert_int_eq(edc_start_building(EDITOR, bench.buffer, sizeof bench.buffer, &profile, NULL),
                     EDC_EDIT_BAD_VALUE);
}
END_TEST

const char *add_tests(TCase *tests)
{
    tcase_add_test(tests, vrr_over_displayport_needs_edid_14_and_bare_limits);
    tcase_add_test(tests, vrr_over_hdmi_is_in_vendors_blocks);
    tcase_add_test(tests, hdr_is_stated_alike_in_every_block);
    tcase_add_test(tests, a_full_extension_passes_its_last_timing_on);
    tcase_add_test(tests, stereo_drops_the_formats_with_more_channels);
    tcase_add_test(tests, rgb_only_leaves_no_offer_of_ycbcr);
    tcase_add_test(tests, hdmi_carries_the_modes_that_are_there);
    tcase_add_test(tests, a_name_replaces_the_text_of_a_model);
    tcase_add_loop_test(tests, a_name_leaves_every_other_text, 0, LENGTH_OF(more_than_models));
    tcase_add_test(tests, an_spwg_layout_is_not_broken_up_for_room);
    tcase_add_loop_test(tests, an_spwg_layout_outlives_either_of_its_modes, 0, 2);
    tcase_add_test(tests, a_serial_goes_to_the_base_block_if_a_timing_can_leave_it);
    tcase_add_test(tests, a_first_cta_extension_keeps_the_audio_of_displayid);
    tcase_add_test(tests, a_new_timing_has_the_size_that_is_believed);
    tcase_add_test(tests, a_size_reaches_every_block);
    tcase_add_test(tests, nothing_tells_the_unit_after_anonymizing);
    tcase_add_test(tests, a_headset_layer_loses_its_serial_too);
    tcase_add_test(tests, a_new_edid_is_one_block_that_conforms);
    tcase_add_test(tests, a_new_edid_keeps_its_vrr_on_becoming_hdmi);
    tcase_add_loop_test(tests, a_profile_is_met_whatever_it_states, 0, LENGTH_OF(rows));
    tcase_add_test(tests, a_profile_may_bring_its_own_edid_or_be_impossible);
    return "edit features";
}
