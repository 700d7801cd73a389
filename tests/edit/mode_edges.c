/* Where a mode is just taken, just has room, or just needs a higher limit. */
#include "edit/script.h"

static enum edc_edit_status add_vic(unsigned vic)
{
    const struct edc_mode mode = vic_mode(vic);
    return edc_add_mode(EDITOR, &mode);
}

static enum edc_edit_status add_vic_at_clock(unsigned vic, uint32_t khz)
{
    struct edc_mode mode = vic_mode(vic);
    mode.pixel_clock_khz = khz;
    return edc_add_mode(EDITOR, &mode);
}

static bool has_part(enum edc_part_kind kind)
{
    struct edc_part part;
    return edc_get_part(EDID, kind, &part);
}

START_TEST(one_impossible_span_makes_no_timing)
{
    struct edc_mode modes[8];
    for (size_t i = 0; i < LENGTH_OF(modes); i++)
        modes[i] = vic_mode(4);
    modes[0].width = modes[1].height = 0;
    modes[2].h_sync = modes[3].v_sync = 0;
    modes[4].h_front = modes[5].v_front = modes[6].h_back = modes[7].v_back = -1;
    uint8_t dtd[EDC_DTD_SIZE];
    for (size_t i = 0; i < LENGTH_OF(modes); i++)
        ck_assert_msg(edc_write_dtd(&modes[i], dtd) == EDC_EDIT_BAD_VALUE, "mode %u", (unsigned)i);
}
END_TEST

START_TEST(a_clock_one_dtd_step_away_is_another_mode)
{
    start_on(base_sample());
    assert_done(add_vic_at_clock(16, 148509));
    ck_assert_uint_eq(count_modes(1920, 1080, 60), 1);
    assert_done(add_vic_at_clock(16, 148510));
    ck_assert_uint_eq(count_modes(1920, 1080, 60), 2);
}
END_TEST

#define VICS_13 " 01 02 03 04 05 06 07 08 09 0a 0b 0c 0d "
#define VICS_31 VICS_13 VICS_13 " 01 02 03 04 05 "
#define DTDS_4 DTD_720P DTD_720P DTD_720P DTD_720P

/* An extension holds 123 bytes. After 31 VICs the next needs a header too. */
static const struct {
    const char *script;
    bool has_room;
} crowded_extensions[] = {
    {"cta 4d" VICS_13 "/" DTDS_4 DTD_720P DTD_720P, true},
    {"cta 4e" VICS_13 "0e /" DTDS_4 DTD_720P DTD_720P, false},
    {"cta 5f" VICS_31 "10" ZEROS_13 "00 00 00 /" DTDS_4, true},
    {"cta 5f" VICS_31 "/" DTDS_4 DTD_720P, false},
};

START_TEST(a_vic_takes_the_last_bytes_or_else_is_spelled_out)
{
    start_on_script(crowded_extensions[_i].script);
    assert_done(add_vic(19));
    ck_assert_uint_eq(count_modes(1280, 720, 50), 1);
    ck_assert((EDID->size / EDC_BLOCK_SIZE == 2) == crowded_extensions[_i].has_room);
}
END_TEST

START_TEST(displayid_2_gets_a_timing_of_its_own_type)
{
    start_on_script("did2" PARAMETERS);
    assert_done(add_vic(118));
    ck_assert(has_part(EDC_PART_DID_TYPE7));
    ck_assert(!has_part(EDC_PART_DID_TYPE1));
}
END_TEST

/* The first descriptor has 280 pixels and 45 lines of blanking, and syncs of 44 and 5. */
static const struct {
    const char *script;
    unsigned statements;
} first_descriptors[] = {
    {"@3e eb", 2}, /* a back porch of one pixel */
    {"@3e ec", 1},
    {"@3c 0a; @36 3e 38", 2}, /* and of one line, with the clock that keeps 60 Hz */
    {"@3c 09; @36 27 38", 1},
};

START_TEST(a_new_section_repeats_no_descriptor_without_a_back_porch)
{
    start_on_script(first_descriptors[_i].script);
    assert_done(add_vic(118));
    ck_assert_uint_eq(count_modes(1920, 1080, 60), first_descriptors[_i].statements);
}
END_TEST

START_TEST(a_new_section_for_a_preferred_mode_repeats_nothing)
{
    start_on(base_sample());
    const struct edc_mode mode = vic_mode(118);
    assert_done(edc_prefer_mode(EDITOR, &mode));
    ck_assert_uint_eq(count_modes(1920, 1080, 60), 1);
}
END_TEST

START_TEST(a_type_7_block_goes_with_its_timing)
{
    start_on_script("cta 41 10 f6 22 02 0f 1f 04 04" TIMING_REDUCED); /* 270.096 MHz */
    assert_done(remove_modes(1920, 1080, 120));
    ck_assert_uint_eq(bench.buffer[0x82], 6); /* the header and the video block are left */
}
END_TEST

/*
 * TMDS ends at 600 MHz. FRL carries 16 bits in 18 and packs the blanking, so 3840 pixels of 24 bits
 * in a line of 4400 take 18.9 Gbit/s at 800 MHz, 28 at 1188 MHz, and more than any link at 2376.
 */
static const struct {
    uint32_t khz;
    unsigned frl_gbps;
} link_needs[] = {{600000, 0}, {800000, 24}, {1188000, 32}, {2376000, 48}};

START_TEST(the_link_becomes_the_slowest_that_carries_the_mode)
{
    start_on(hdmi_sample(HDMI_340_MHZ, ""));
    assert_done(add_vic_at_clock(97, link_needs[_i].khz));
    assert_field("cta.hdmi_forum.max_tmds_rate", "600 MHz");
    ck_assert_uint_eq(display_now().hdmi.frl_gbps, link_needs[_i].frl_gbps);
}
END_TEST

/* Ten bits take a quarter more, and TMDS is stated in steps of 5 MHz. */
static const struct {
    uint32_t khz;
    unsigned tmds_mhz, frl_gbps;
} hdr_link_needs[] = {
    {132000, 165, 0}, {132010, 170, 0}, {272000, 340, 0},  {272010, 345, 0},
    {480000, 600, 0}, {600000, 600, 0}, {600010, 600, 24}, {1188000, 600, 40},
};

START_TEST(a_new_link_carries_hdr_whichever_comes_first)
{
    const struct edc_luminance levels = {600000, EDC_UNSET, EDC_UNSET};
    const struct edc_mode first = vic_mode(4);
    for (unsigned is_hdr_first = 0; is_hdr_first < 2; is_hdr_first++) {
        start_new(NULL, &first);
        assert_done(edc_set_hdmi(EDITOR));
        assert_done(edc_set_hdr(EDITOR, is_hdr_first ? &levels : NULL));
        assert_done(add_vic_at_clock(97, hdr_link_needs[_i].khz));
        if (!is_hdr_first)
            assert_done(edc_set_hdr(EDITOR, &levels));
        ck_assert_uint_eq(display_now().hdmi.max_tmds_khz, 1000 * hdr_link_needs[_i].tmds_mhz);
        ck_assert_uint_eq(display_now().hdmi.frl_gbps, hdr_link_needs[_i].frl_gbps);
    }
}
END_TEST

START_TEST(hdr_leaves_the_link_of_a_display_alone)
{
    start_on(hdmi_sample("67 03 0c 00 10 00 10 41", "")); /* 10 bits, and 325 MHz for 324 */
    assert_done(edc_set_hdr(EDITOR, &(struct edc_luminance){600000, EDC_UNSET, EDC_UNSET}));
    assert_done(add_vic(63));
    ck_assert_uint_eq(display_now().hdmi.max_tmds_khz, 325000);
}
END_TEST

/* VIC 199 has 7680 pixels in a line of 9000 at 2376 MHz: 27.4 Gbit/s at 12 bits a pixel. */
START_TEST(a_mode_in_420_alone_needs_half_the_link)
{
    start_on(hdmi_sample(HDMI_340_MHZ "e2 0e c7", ""));
    assert_done(edc_set_hdmi(EDITOR));
    ck_assert_uint_eq(display_now().hdmi.frl_gbps, 32);
}
END_TEST

/* DisplayID 1.3 counts in 10 kHz and 2.0 in 1 kHz, both from 1. VIC 63 has 297 MHz. */
static const struct {
    const char *script, *name, *after;
} clock_limits[] = {
    {"did1 09 00 0f 00 00 00 1f 4e 00 1e aa 50 00 30 90 0a 00 00",
     "displayid.timing_range.max_pixel_clock", "297 MHz"},
    {"did1 09 00 0f 00 00 00 3f 9c 00 1e aa 50 00 30 90 0a 00 00",
     "displayid.timing_range.max_pixel_clock", "400 MHz"},
    {"did2 25 01 09 00 00 00 3f 0d 03 30 90 80", "displayid.dynamic_range.max_pixel_clock",
     "297 MHz"},
    {"did2 25 01 09 00 00 00 7f 1a 06 30 90 80", "displayid.dynamic_range.max_pixel_clock",
     "400 MHz"},
    /* A block that is cut short states no range to widen. */
    {"did2 25 01 06 00 00 00 3f 0d 03", "displayid.dynamic_range.max_pixel_clock", "200 MHz"},
};

START_TEST(a_displayid_clock_limit_rises_to_the_mode_and_never_falls)
{
    start_on_script(clock_limits[_i].script);
    assert_done(add_vic(63));
    assert_field(clock_limits[_i].name, clock_limits[_i].after);
}
END_TEST

/* No DTD holds a front porch of 64 lines, which also takes VIC 16 down to 57 Hz. */
START_TEST(a_stand_in_ranks_below_a_mode_of_under_60_hz)
{
    struct edc_mode mode = vic_mode(16);
    mode.v_front = 64;
    start_new(NULL, &mode);
    assert_done(edc_prefer_mode(EDITOR, &mode));
    ck_assert_int_eq(display_now().preferred_mode.v_front, 64);
    ck_assert_uint_eq(count_modes(1920, 1080, 30), 1);
}
END_TEST

/* No DTD holds the first row's clock, nor the second's front porch. */
START_TEST(the_stand_in_is_for_the_first_row_of_a_profile)
{
    const struct edc_profile_timing rows[] = {
        {.refresh_millihz.typ = 360000},
        {.refresh_millihz.typ = 24000, .h_front.typ = 1100},
    };
    start_new(
        &(struct edc_profile){.width = 1920, .height = 1080, .timings = rows, .timing_count = 2},
        NULL);
    assert_field("base.dtd[0].pixel_clock", "133.32 MHz"); /* CVT-RB2: 2000 x 1111 x 60 Hz */
}
END_TEST

const char *add_tests(TCase *tests)
{
    tcase_add_test(tests, one_impossible_span_makes_no_timing);
    tcase_add_test(tests, a_clock_one_dtd_step_away_is_another_mode);
    tcase_add_loop_test(tests, a_vic_takes_the_last_bytes_or_else_is_spelled_out, 0,
                        LENGTH_OF(crowded_extensions));
    tcase_add_test(tests, displayid_2_gets_a_timing_of_its_own_type);
    tcase_add_loop_test(tests, a_new_section_repeats_no_descriptor_without_a_back_porch, 0,
                        LENGTH_OF(first_descriptors));
    tcase_add_test(tests, a_new_section_for_a_preferred_mode_repeats_nothing);
    tcase_add_test(tests, a_type_7_block_goes_with_its_timing);
    tcase_add_loop_test(tests, the_link_becomes_the_slowest_that_carries_the_mode, 0,
                        LENGTH_OF(link_needs));
    tcase_add_loop_test(tests, a_new_link_carries_hdr_whichever_comes_first, 0,
                        LENGTH_OF(hdr_link_needs));
    tcase_add_test(tests, hdr_leaves_the_link_of_a_display_alone);
    tcase_add_test(tests, a_mode_in_420_alone_needs_half_the_link);
    tcase_add_loop_test(tests, a_displayid_clock_limit_rises_to_the_mode_and_never_falls, 0,
                        LENGTH_OF(clock_limits));
    tcase_add_test(tests, a_stand_in_ranks_below_a_mode_of_under_60_hz);
    tcase_add_test(tests, the_stand_in_is_for_the_first_row_of_a_profile);
    return "edit mode edges";
}
