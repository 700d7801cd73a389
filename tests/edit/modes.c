/* Where a mode goes, what goes with it, and which one is preferred. */
#include "edit/bench.h"

#define HDMI_300_MHZ "67 03 0c 00 10 00 00 3c "
#define DTD_720P "01 1d 00 72 51 d0 1e 20 6e 28 55 00 0f 28 21 00 00 1e "
#define DTD_768P "66 21 56 aa 51 00 1e 30 46 8f 33 00 0f 28 21 00 00 1e "
#define DUMMY "00 00 00 10 00 00 00 00 00 00 00 00 00 00 00 00 00 00"

static enum edc_edit_status add_mode(struct edc_mode mode)
{
    return edc_add_mode(EDITOR, &mode);
}

static enum edc_edit_status prefer_mode(struct edc_mode mode)
{
    return edc_prefer_mode(EDITOR, &mode);
}

static struct edc_mode reduced(uint32_t width, uint32_t height, uint32_t hz)
{
    return formula_mode(width, height, hz, EDC_FORMULA_CVT_RB1);
}

START_TEST(a_dtd_has_the_bytes_of_the_standard)
{
    /* CTA-861's examples of 1080p at 60 Hz and of 1080i, with no size. */
    static const uint8_t progressive[] = {0x02, 0x3a, 0x80, 0x18, 0x71, 0x38, 0x2d, 0x40, 0x58,
                                          0x2c, 0x45, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x1e};
    static const uint8_t interlaced[] = {0x01, 0x1d, 0x80, 0x18, 0x71, 0x1c, 0x16, 0x20, 0x58,
                                         0x2c, 0x25, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x9e};
    uint8_t dtd[EDC_DTD_SIZE];
    struct edc_mode mode = vic_mode(16);
    assert_done(edc_write_dtd(&mode, dtd));
    ck_assert_mem_eq(dtd, progressive, sizeof dtd);
    mode = vic_mode(5);
    assert_done(edc_write_dtd(&mode, dtd));
    ck_assert_mem_eq(dtd, interlaced, sizeof dtd);
    mode = vic_mode(118);
    ck_assert_int_eq(edc_write_dtd(&mode, dtd), EDC_EDIT_DOES_NOT_FIT);
    mode.h_back = -1;
    ck_assert_int_eq(edc_write_dtd(&mode, dtd), EDC_EDIT_BAD_VALUE);
    ck_assert_mem_eq(dtd, interlaced, sizeof dtd);
}
END_TEST

START_TEST(a_free_descriptor_comes_first_and_references_follow)
{
    struct sample sample = hdmi_sample("e3 0d 83 81", DTD_720P);
    sample_put(&sample, 0x6c, DUMMY);
    start_on(sample);
    assert_done(add_mode(reduced(1600, 900, 60)));
    assert_field("base.dtd[2].h_active", "1600 px");
    assert_field("base.dtd[2].size.width", "527 mm");
    assert_field("base.range_limits.max_vertical", "144 Hz");
    ck_assert_uint_eq(bench.buffer[128 + 6], 0x84);
    ck_assert_uint_eq(display_now().preferred_mode.height, 720);
    ck_assert_uint_eq(bench.notices[EDC_NOTICE_UNCLAIMED_MODE], 0);
}
END_TEST

START_TEST(a_vic_joins_the_video_block_and_the_link_follows)
{
    start_on(hdmi_sample("42 10 04 e1 0f " HDMI_300_MHZ "e2 0e 61", ""));
    assert_done(add_mode(vic_mode(97)));
    assert_field("cta.video[2]", "VIC 97: 3840x2160 at 60 Hz, 16:9, 594 MHz");
    assert_field("cta.ycbcr420_map.vics", "03"); /* "all" must not take in the new one */
    assert_field("cta.ycbcr420_video_block", "absent");
    assert_field("cta.hdmi.max_tmds_clock", "340 MHz");
    assert_field("cta.hdmi_forum.max_tmds_rate", "595 MHz");
    assert_field("cta.hdmi_forum.scdc", "yes");
    assert_field("base.range_limits.max_pixel_clock", "600 MHz");
    ck_assert_uint_eq(bench.notices[EDC_NOTICE_UNCLAIMED_MODE], 1);

    remember_edid();
    assert_done(add_mode(vic_mode(97)));
    ck_assert(is_as_remembered());
    ck_assert_uint_eq(bench.notices[EDC_NOTICE_MODE_PRESENT], 1);
}
END_TEST

START_TEST(a_fast_mode_gets_displayid_and_edid_13_its_block_map)
{
    start_on(hdmi_sample("41 10 " HDMI_300_MHZ, ""));
    assert_done(add_mode(reduced(3840, 2160, 100)));
    assert_field("base.extension_count", "3");
    assert_field("block_map.block[2]", "CTA-861 extension");
    assert_field("block_map.block[3]", "DisplayID extension");
    assert_field("displayid.type1[1].h_active", "3840 px");
    assert_field("displayid.type1[1].preferred", "no");
    ck_assert_uint_ge(display_now().hdmi.frl_gbps, 24);
    ck_assert_uint_eq(display_now().preferred_mode.width, 1920);
    ck_assert_uint_eq(tally_now().errors + tally_now().warnings, 0);

    assert_done(edc_remove_named(EDITOR, "displayid"));
    ck_assert_uint_eq(EDID->size, 256);
    assert_field("base.extension_count", "1");
}
END_TEST

START_TEST(a_sink_capability_block_stays_in_block_1)
{
    start_on(hdmi_sample(HDMI_300_MHZ "e7 79 00 00 01 78 80 00", ""));
    assert_done(add_mode(reduced(5120, 1440, 60)));
    assert_field("base.extension_count", "1");
    assert_field("cta.eeodb.extension_count", "2");
    ck_assert_uint_eq(EDID->size, 384);
    assert_done(edc_remove_named(EDITOR, "cta.eeodb"));
    assert_field("base.extension_count", "2");
}
END_TEST

START_TEST(a_full_buffer_or_a_junk_mode_changes_nothing)
{
    start_on(base_sample());
    bench.editor.capacity = EDC_BLOCK_SIZE;
    assert_refused(add_mode(reduced(2560, 1440, 200)), EDC_EDIT_BUFFER_FULL);
    assert_refused(add_mode((struct edc_mode){0}), EDC_EDIT_BAD_VALUE);
    assert_refused(prefer_mode((struct edc_mode){0}), EDC_EDIT_BAD_VALUE);
}
END_TEST

START_TEST(limits_widen_but_vrr_never_slows)
{
    struct sample sample = sample_load("clean");
    sample_add_displayid(&sample, 0x20, 0,
                         "25 01 09 00 00 00 ff ff 03 30 90 80"
                         " 09 00 0f 00 00 00 ff 7f 00 1e 64 50 00 30 90 0a 00 00");
    start_on(sample);
    assert_done(add_mode(vic_mode(32)));
    assert_field("base.range_limits.min_vertical", "48 Hz");
    assert_field("base.range_limits.min_horizontal", "27 kHz");
    assert_done(add_mode(reduced(1920, 1080, 300)));
    assert_field("base.range_limits.max_vertical", "300 Hz");
    assert_field("displayid.adaptive_sync[0].max_refresh", "300 Hz");
    assert_field("displayid[1].dynamic_range.max_refresh", "300 Hz");
    assert_field("displayid[1].timing_range.max_refresh", "255 Hz");
    ck_assert_uint_eq(bench.notices[EDC_NOTICE_MAX_CLOCK_KHZ], 3);
}
END_TEST

START_TEST(removal_renumbers_what_names_a_vic_by_its_place)
{
    /* VICs 16, 4, 97, 31: the map has the third, 3D the first three, and entries 4 and 31. */
    start_on(hdmi_sample("44 10 04 61 1f e2 0f 04 e3 0d 04 1f"
                         " 72 03 0c 00 10 00 00 3c 20 c0 26 01 00 01 00 07 10 36 00",
                         DTD_720P));
    assert_done(remove_modes(1280, 720, 60));
    ck_assert_uint_eq(count_modes(1280, 720, 60), 0);
    assert_field("cta.ycbcr420_map.vics", "02");
    assert_field("cta.hdmi.vics_3d", "0x03");
    assert_field("cta.hdmi.length_3d", "5 bytes");
    assert_field("cta.hdmi.entry_3d[0].vic_index", "2");
    assert_field("cta.preference.reference[1]", "absent");
    ck_assert_uint_eq(display_now().preferred_mode.refresh_millihz, 50000);

    assert_done(remove_modes(3840, 2160, 60));
    assert_field("cta.ycbcr420_map", "absent");
    assert_done(remove_modes(3840, 2160, 30));
    assert_field("cta.hdmi.vic_count", "0");
    assert_done(remove_modes(1920, 1080, 50));
    assert_field("cta.preference", "absent");
    assert_refused(remove_modes(1920, 1080, 50), EDC_EDIT_NOT_FOUND);
}
END_TEST

START_TEST(one_rate_of_a_shared_code_goes_alone)
{
    struct sample sample = hdmi_sample("c3 01 84 03", ""); /* RID 4 at 25, 50 Hz */
    sample_put(&sample, 0x26, "81 80");
    sample_put(&sample, 0x6c, "00 00 00 f8 00 01 57 28 2c 00 00 00 00 00 00 00 00 00");
    sample_add_extension(&sample, "10 01 01 00 01 " DTD_768P "b3 00");
    sample_add_displayid(&sample, 0x13, 3, "10 40 06 02 00 00 42 04 13");
    start_on(sample);
    assert_done(remove_modes(1920, 1200, 75));
    ck_assert_uint_eq(count_modes(1920, 1200, 60), 1);
    assert_done(remove_modes(1920, 1200, 60));
    assert_field("base.cvt_codes.cvt[0]", "unused");
    assert_done(remove_modes(1920, 1080, 50));
    ck_assert_uint_eq(count_modes(1920, 1080, 25), 1);
    assert_done(remove_modes(1280, 1024, 60));
    assert_field("base.standard[0]", "unused");
    assert_done(remove_modes(1366, 768, 60));
    assert_field("vtb.dtd_count", "0");
    ck_assert_uint_eq(count_modes(1680, 1050, 60), 1);
    assert_done(edc_remove_named(EDITOR, "vtb.standard_list"));
    assert_field("vtb.standard_count", "0");
    assert_done(remove_modes(1280, 720, 60));
    assert_field("displayid.stereo.list[0].code_count", "1");
}
END_TEST

START_TEST(the_first_descriptor_is_always_a_timing)
{
    start_on(base_sample());
    assert_done(remove_modes(1920, 1080, 60));
    assert_field("base.dtd[0].pixel_clock", "324 MHz");
    assert_done(remove_modes(1920, 1080, 144));
    assert_field("base.dtd[0].h_active", "640 px");
    assert_refused(remove_modes(640, 480, 60), EDC_EDIT_LAST_MODE);
}
END_TEST

START_TEST(preferring_swaps_dtds_and_their_references)
{
    start_on(hdmi_sample("e3 0d 81 84 e2 08 81", DTD_720P DTD_768P));
    assert_done(prefer_mode(vic_mode(4)));
    assert_field("base.dtd[0].h_active", "1280 px");
    assert_field("cta.dtd[0].h_active", "1920 px");
    ck_assert_mem_eq(bench.buffer + 128 + 4, "\xe4\x0d\x81\x83\x84\xe2\x08\x83", 8);
    ck_assert_uint_eq(display_now().preferred_mode.width, 1280);
    ck_assert_uint_eq(display_now().native.width, 1920);
}
END_TEST

START_TEST(a_mode_beyond_a_dtd_is_preferred_in_displayid)
{
    start_on_fixture("clean");
    assert_done(prefer_mode(reduced(3840, 2160, 120)));
    ck_assert_uint_eq(display_now().preferred_mode.width, 3840);
    assert_field("displayid.type7[0].preferred", "no");

    /* Its porch is too long for a DTD, and the first descriptor is larger. */
    struct edc_mode small = reduced(800, 600, 60);
    small.v_front = 100;
    assert_done(prefer_mode(small));
    assert_field("base.dtd[0].h_active", "640 px");
    ck_assert_uint_eq(display_now().preferred_mode.width, 800);
    small.width = 400;
    assert_refused(prefer_mode(small), EDC_EDIT_OUTRANKED);
}
END_TEST

const char *add_tests(TCase *tests)
{
    tcase_add_test(tests, a_dtd_has_the_bytes_of_the_standard);
    tcase_add_test(tests, a_free_descriptor_comes_first_and_references_follow);
    tcase_add_test(tests, a_vic_joins_the_video_block_and_the_link_follows);
    tcase_add_test(tests, a_fast_mode_gets_displayid_and_edid_13_its_block_map);
    tcase_add_test(tests, a_sink_capability_block_stays_in_block_1);
    tcase_add_test(tests, a_full_buffer_or_a_junk_mode_changes_nothing);
    tcase_add_test(tests, limits_widen_but_vrr_never_slows);
    tcase_add_test(tests, removal_renumbers_what_names_a_vic_by_its_place);
    tcase_add_test(tests, one_rate_of_a_shared_code_goes_alone);
    tcase_add_test(tests, the_first_descriptor_is_always_a_timing);
    tcase_add_test(tests, preferring_swaps_dtds_and_their_references);
    tcase_add_test(tests, a_mode_beyond_a_dtd_is_preferred_in_displayid);
    return "edit modes";
}
