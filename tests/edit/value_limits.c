/* Both sides of the limits of values: the largest that a field holds, and where a caution starts.
 */
#include "edit/steps.h"

#include <stddef.h>
#include <string.h>

#define PLAIN "@18 07"
#define NO_VRR "@18 06;"
#define NO_LIMITS NO_VRR "@5a" DUMMY_DESCRIPTOR ";"
#define EDID_13 "@13 03 80; @18 0e; @64 00;"
#define HDMI_300_MHZ EDID_13 "cta 67 03 0c 00 10 00 00 3c "
#define FORUM EDID_13 "cta" HDMI_340_MHZ "67 d8 5d c4 01 78 80 "
#define FORUM_VRR EDID_13 "cta" HDMI_340_MHZ "6a d8 5d c4 01 78 80 00 00 30 90"
#define HDMI_WITH_VIDEO "cta 6a 03 0c 00 10 00 00 00 20 00 00"

/* 297 MHz, 170 kHz and 144 Hz. */
#define TIMING_RANGE "did1 09 00 0f 00 00 00 03 74 00 1e aa 50 00 30 90 0a 00 00"
#define DYNAMIC_RANGE "did2 25 00 09 00 00 00 7f 1a 06 30 90 80"

/* 48-60 Hz and 48-144 Hz. */
#define TWO_RANGES "did2 2b 00 0c 27 00 30 3b 00 00 27 00 30 8f 00 00"

/* A frame of VIC 4 has 1650 x 750 pixels, so a Hz is 1237.5 kHz; of VIC 16, 2200 x 1125. */
static const struct step_case rates[] = {
    DONE(PLAIN, "add 4 178200; omits Range limits; cautions 0"),
    DONE(PLAIN, "add 4 178810; base.range_limits.max_vertical is 144 Hz"),
    DONE(PLAIN, "add 4 178820; base.range_limits.max_vertical is 145 Hz; cautions 1"),
    DONE(NO_VRR, "add 4 58790; base.range_limits.min_vertical is 48 Hz; cautions 0"),
    DONE(NO_VRR, "add 4 58770; base.range_limits.min_vertical is 47 Hz; cautions 1"),
    DONE(PLAIN, "add 4 58770; base.range_limits.min_vertical is 48 Hz; cautions 1"),
    DONE("@5f 90", "add 4 179440; @5f 90 91"),
    DONE("@5f 91", "add 4 247500; @5f 91 90"), /* reversed limits are left alone */
    DONE("@5f 00 00", "add 4 247500; @5f 00 00"),
    DONE(PLAIN, "add 4 315560; @5e 00 30 ff"),
    DONE(PLAIN, "add 4 316800; @5e 02 30 01"),
    DONE(PLAIN, "add 4 631120; base.range_limits.max_vertical is 510 Hz"),
    DONE(PLAIN, "add 4 632360; base.range_limits.max_vertical is 510 Hz"),
    DONE(EDID_13, "add 4 316800; @5e 00 30 ff"),
    DONE(PLAIN, "add 16 330000; @63 21; cautions 0"),
    DONE(PLAIN, "add 16 330010; @63 22; cautions 1"),
    DONE(PLAIN, "add 199 2540000; @63 fe"),
    DONE(PLAIN, "add 199 2550010; @63 ff"),

    /* Half a Hz past the fastest mode is still that mode's rate. */
    DONE(NO_LIMITS, "add 16 357638; cautions 0"),
    DONE(NO_LIMITS, "add 16 357650; cautions 1"),

    DONE(NO_LIMITS TIMING_RANGE, "add 63; cautions 0"),
    DONE(NO_LIMITS TIMING_RANGE, "add 63 297010; cautions 1"),
    DONE(NO_LIMITS TIMING_RANGE, "add 4 178200; cautions 0"),
    DONE(NO_LIMITS TIMING_RANGE, "add 4 179440; displayid.timing_range.max_refresh is 145 Hz"),

    /* A block's range follows the limits only if it repeats them. */
    DONE("cta" AMD_1 "30 90 00", "add 4 179440; cta.amd.max_refresh is 145 Hz"),
    DONE("cta" AMD_1 "30 8f 00", "add 4 179440; cta.amd.max_refresh is 143 Hz"),

    DONE(HDMI_300_MHZ, "add 16 300000; cta.hdmi.max_tmds_clock is 300 MHz; cautions 0"),
    DONE(HDMI_300_MHZ, "add 16 300010; cta.hdmi.max_tmds_clock is 305 MHz; cautions 1"),
    DONE(HDMI_300_MHZ,
         "add 16 340000; cta.hdmi.max_tmds_clock is 340 MHz; cta.hdmi_forum is absent"),
    DONE(HDMI_300_MHZ, "add 16 340010; cta.hdmi_forum.max_tmds_rate is 345 MHz"),
    DONE(HDMI_300_MHZ, "add 97 600010; says FRL rate from none to 18"),
    DONE(FORUM "30", "add 118; says FRL rate from 24 Gbit/s to 32"),
    DONE(FORUM "50", "add 118; omits FRL"),
    DONE(NO_LIMITS FORUM "40 41 76", "add 117; cautions 0"),
};

static const struct step_case variable_refresh[] = {
    REFUSED(BAD_VALUE, PLAIN, "vrr 0 60"),
    DONE(PLAIN, "vrr 1 2; @5f 01 02"),
    DONE(PLAIN, "vrr 48 144; cautions 0; omits revision"),
    DONE(PLAIN, "vrr 47 144; cautions 1"),
    DONE(PLAIN, "vrr 48 145; cautions 1"),
    DONE(PLAIN, "vrr 256 510; @5e 03 01 ff"),
    REFUSED(DOES_NOT_FIT, PLAIN, "vrr 48 511"),
    DONE("@14 b5", "vrr 48 144; base.bits_per_color is 10"),
    DONE("cta" AMD_1 "30 90 00", "vrr 48 255; cta.amd.version is 1"),
    DONE("cta" AMD_1 "30 90 00", "vrr 48 256; cta.amd.extended_max_refresh is 256 Hz"),
    DONE("cta" AMD_1 "30 90 00", "vrr 255 300; cta.amd.min_refresh is 255 Hz"),
    REFUSED(DOES_NOT_FIT, "cta" AMD_1 "30 90 00", "vrr 256 300"),

    /* HDMI 2.1 allows a minimum of 1 to 48, in six bits, and a maximum from 100. */
    DONE(FORUM "00", "vrr 48 144; cta.hdmi_forum.vrr_min is 48 Hz"),
    DONE(FORUM "00", "vrr 49 144; cta.hdmi_forum.vrr_min is absent"),
    DONE(FORUM_VRR, "vrr 63 100; @95 3f 64"),
    DONE(FORUM_VRR, "vrr 48 99; @95 30 00"),
    REFUSED(DOES_NOT_FIT, FORUM_VRR, "vrr 64 144"),

    /* Revision 1 brought the two high bits. */
    DONE(DYNAMIC_RANGE, "vrr 48 255; @86 00; @8f ff 80"),
    DONE(DYNAMIC_RANGE, "vrr 48 256; @86 01; @8f 00 81"),

    /* A slower range stays, unless it would reach too high or be empty. */
    DONE(TWO_RANGES, "vrr 59 120; @8a 3b 3b; @90 3b 77"),
    DONE(TWO_RANGES, "vrr 60 120; @8a 3c 77; @90 3c 77"),
    DONE(TWO_RANGES, "vrr 40 59; @8a 28 3a; @90 28 3a"),
};

#define PCM_6 "cta 23 0d 07 07 83 0f 00 00"
#define AC3_6 "cta 26 09 07 07 15 07 50"

static const struct step_case features[] = {
    DONE("cta", "audio 2; cautions 0; cta.speakers.present is FL/FR"),
    DONE("cta; @83 80", "audio 2; cautions 1"),
    DONE(PCM_6, "audio 6; cautions 0; omits updated"),
    DONE(PCM_6, "audio 8; cautions 1; @85 0f; @89 4f"),
    DONE(AC3_6, "audio 6; @84 26 0d 07 07 15 07 50"),
    DONE(AC3_6, "audio 2; @84 23 09 07 07; cta.audio[1] is absent"),
    REFUSED(TOO_OLD, "@13 02 80", "audio 2"),

    /* Byte 20 holds 8, 10, 12, 14 and 16 bits as 2 to 6. */
    DONE("@14 a2", "hdmi; cta.hdmi.deep_color is none"),
    DONE("@14 b2", "hdmi; cta.hdmi.deep_color is 10 bits"),
    DONE("@14 c2", "hdmi; cta.hdmi.deep_color is 10 bits, 12 bits"),
    DONE("@14 d2", "hdmi; cta.hdmi.deep_color is 10 bits, 12 bits"),
    DONE("@14 e2", "hdmi; cta.hdmi.deep_color is 10 bits, 12 bits, 16 bits"),

    /* A code is 50 * 2^(code / 32) nits, and black a hundredth of that times (code / 255)^2. */
    DONE("cta e6 06 05 01 00 00 00", "hdr 400000 400000 4000000; @88 60 60 ff"),
    REFUSED(BAD_VALUE, "cta", "hdr 400000 400001 0"),
    REFUSED(DOES_NOT_FIT, "cta", "hdr 400000 400000 4000001"),
    REFUSED(DOES_NOT_FIT, "cta", "hdr 400000 49999 0"),
    DONE("cta e6 06 05 01 00 00 00", "hdr 404500 404300 0; @88 61 60 00"),
    DONE("cta e6 06 05 01 00 00 00", "hdr 12525000 50000 0; @88 ff 01"),
    REFUSED(DOES_NOT_FIT, "cta", "hdr 12527000 50000 0"),

    DONE(PLAIN, "size 2554999 1000000; @15 ff 64"),
    REFUSED(DOES_NOT_FIT, PLAIN, "size 2555000 1000000"),
    DONE(HDMI_WITH_VIDEO, "size 2550000 1000000; @15 ff 64; @8d 00"),
    DONE(HDMI_WITH_VIDEO, "size 2550001 1000000; @15 33 14; @8d 18"),
    DONE(HDMI_WITH_VIDEO, "size 4095499 1000000; base.dtd[0].size.width is 4095 mm"),
    REFUSED(DOES_NOT_FIT, HDMI_WITH_VIDEO, "size 4095500 1000000"),
    DONE(PLAIN, "size 0 0; @15 00 00; @42 00 00 00"),
    REFUSED(DOES_NOT_FIT, PLAIN, "size 0 300000"),

    DONE(PLAIN, "name Twelve chars; @7c 73 0a 00"),
    DONE(PLAIN, "name Thirteen~char; @7c 61 72 00"),
    REFUSED(BAD_VALUE, PLAIN, "name \x1f"),
    REFUSED(BAD_VALUE, PLAIN, "name \x7f"),

    /* A serial of five characters may be in a text by chance. Its copy ends the descriptor. */
    DONE("@48 00 00 00 ff 00 31 32 33 34 35 0a" SPACES_7 "; @6f fe; @79 31 32 33 34 35",
         "anonymize; @79 31 32 33 34 35"),
    DONE("@48 00 00 00 ff 00 31 32 33 34 35 36 0a 20 20 20 20 20 20; @6f fe; @78 31 32 33 34 35 36",
         "anonymize; @78 30 30 30 30 30 30"),
};

static const struct step_case fields[] = {
    DONE(PLAIN, "set base.week=raw 0; @10 00"),
    DONE(PLAIN, "set base.week=raw 255; @10 ff"),
    REFUSED(DOES_NOT_FIT, PLAIN, "set base.week=raw -1"),
    DONE(PLAIN, "set base.serial_number=raw 0xffffffff; @0c ff ff ff ff"),
    DONE(PLAIN, "set base.product=0x09af; @0a af 09"),
    REFUSED(BAD_VALUE, PLAIN, "set base.established=21 08 0g"),
    DONE(PLAIN, "set base.year=1990; @11 00"),
    DONE(PLAIN, "set base.year=2245; @11 ff"),
    REFUSED(DOES_NOT_FIT, PLAIN, "set base.year=2246"),
    DONE(PLAIN, "set base.dtd[0].h_front=1023; @3e ff; @41 c0"),
    REFUSED(DOES_NOT_FIT, PLAIN, "set base.dtd[0].h_front=1024"),
    DONE(PLAIN, "set base.range_limits.min_vertical=255; @5e 00 ff"),
    DONE(PLAIN, "set base.range_limits.max_vertical=510; set base.range_limits.min_vertical=256; "
                "@5e 03 01 ff"),
    DONE(EDID_13, "set base.range_limits.max_vertical=255; @60 ff"),
    REFUSED(DOES_NOT_FIT, EDID_13, "set base.range_limits.max_vertical=256"),
    DONE(PLAIN, "set base.range_limits.max_pixel_clock=2550; @63 ff"),
    REFUSED(DOES_NOT_FIT, PLAIN, "set base.range_limits.max_pixel_clock=2560"),

    /* A coordinate counts in 1024ths: half way from 512 to 513 is 0.500488. */
    DONE(PLAIN, "set base.chromaticity.white_y=0.50048; @1a 90; @22 80"),
    DONE(PLAIN, "set base.chromaticity.white_y=0.5005; @1a 91; @22 80; says rounded"),
};

START_TEST(a_mode_moves_only_the_limits_that_it_is_past)
{
    run_steps(&rates[_i]);
}
END_TEST

START_TEST(a_range_is_stated_as_far_as_each_block_holds_it)
{
    run_steps(&variable_refresh[_i]);
}
END_TEST

START_TEST(a_feature_is_stated_up_to_its_last_value)
{
    run_steps(&features[_i]);
}
END_TEST

START_TEST(a_field_is_set_up_to_its_last_value)
{
    run_steps(&fields[_i]);
}
END_TEST

/* The blanking is the sum of the porches and the pulse. */
static const struct {
    size_t member;
    int32_t last;
} dtd_limits[] = {
    {offsetof(struct edc_mode, pixel_clock_khz), 655354},
    {offsetof(struct edc_mode, width), 4095},
    {offsetof(struct edc_mode, height), 4095},
    {offsetof(struct edc_mode, h_front), 1023},
    {offsetof(struct edc_mode, h_sync), 1023},
    {offsetof(struct edc_mode, h_back), 4095 - 88 - 44},
    {offsetof(struct edc_mode, v_front), 63},
    {offsetof(struct edc_mode, v_sync), 63},
    {offsetof(struct edc_mode, v_back), 4095 - 4 - 5},
};

static struct edc_mode vic_16_with(size_t member, int32_t value)
{
    struct edc_mode mode = vic_mode(16);
    memcpy((char *)&mode + member, &value, sizeof value);
    return mode;
}

static enum edc_edit_status write_dtd_with(size_t member, int32_t value)
{
    uint8_t dtd[EDC_DTD_SIZE];
    const struct edc_mode mode = vic_16_with(member, value);
    return edc_write_dtd(&mode, dtd);
}

START_TEST(each_number_of_a_dtd_has_its_bits)
{
    assert_done(write_dtd_with(dtd_limits[_i].member, dtd_limits[_i].last));
    ck_assert_int_eq(write_dtd_with(dtd_limits[_i].member, dtd_limits[_i].last + 1),
                     EDC_EDIT_DOES_NOT_FIT);
}
END_TEST

START_TEST(a_dtd_takes_the_least_clock_and_no_porch)
{
    assert_done(write_dtd_with(offsetof(struct edc_mode, pixel_clock_khz), 10));
    ck_assert_int_eq(write_dtd_with(offsetof(struct edc_mode, pixel_clock_khz), 9),
                     EDC_EDIT_DOES_NOT_FIT);
    ck_assert_int_eq(write_dtd_with(offsetof(struct edc_mode, pixel_clock_khz), 0),
                     EDC_EDIT_BAD_VALUE);
    assert_done(write_dtd_with(offsetof(struct edc_mode, h_front), 0));
    assert_done(write_dtd_with(offsetof(struct edc_mode, v_sync), 1));
}
END_TEST

/* DisplayID stores each less one, in 16 bits, or in 15 beside a polarity. */
static const struct {
    size_t member;
    int32_t last;
    enum edc_edit_status past;
} displayid_limits[] = {
    {offsetof(struct edc_mode, width), 65536, EDC_EDIT_BAD_VALUE},
    {offsetof(struct edc_mode, h_front), 32768, EDC_EDIT_DOES_NOT_FIT},
    {offsetof(struct edc_mode, h_back), 65536 - 88 - 44, EDC_EDIT_DOES_NOT_FIT},
    {offsetof(struct edc_mode, v_front), 32768, EDC_EDIT_DOES_NOT_FIT},
};

START_TEST(each_number_of_a_displayid_timing_has_its_bits)
{
    struct edc_mode mode = vic_16_with(displayid_limits[_i].member, displayid_limits[_i].last + 1);
    start_on(base_sample());
    mode.pixel_clock_khz = 2400000;
    assert_refused(edc_add_mode(EDITOR, &mode), displayid_limits[_i].past);
    mode = vic_16_with(displayid_limits[_i].member, displayid_limits[_i].last);
    mode.pixel_clock_khz = 2400000;
    assert_done(edc_add_mode(EDITOR, &mode));
}
END_TEST

static enum edc_edit_status build_from(const struct edc_profile *profile)
{
    return edc_start_building(EDITOR, bench.buffer, sizeof bench.buffer, profile, NULL);
}

/* For 1280x800. A blank must hold a porch and a pulse. */
static const struct {
    struct edc_profile_timing row;
    enum edc_edit_status status;
} datasheet_rows[] = {
    {{.h_total.typ = 1282}, EDC_EDIT_OK},
    {{.h_total.typ = 1281}, EDC_EDIT_BAD_VALUE},
    {{.v_total.typ = 802}, EDC_EDIT_OK},
    {{.v_total.typ = 801}, EDC_EDIT_BAD_VALUE},
    {{.h_total.typ = 65535}, EDC_EDIT_OK},
    {{.h_total.typ = 65536}, EDC_EDIT_BAD_VALUE},
    {{.h_blank.typ = 40, .h_front.typ = 30, .h_sync.typ = 10}, EDC_EDIT_OK},
    {{.h_blank.typ = 40, .h_front.typ = 31, .h_sync.typ = 10}, EDC_EDIT_BAD_VALUE},
};

START_TEST(a_row_of_a_datasheet_needs_room_for_its_blanking)
{
    const struct edc_profile profile = {
        .width = 1280, .height = 800, .timings = &datasheet_rows[_i].row, .timing_count = 1};
    ck_assert_int_eq(build_from(&profile), datasheet_rows[_i].status);
}
END_TEST

/* Gamma is stored as 100 times it less 100, where 255 says that it is elsewhere. */
static const struct {
    struct edc_profile profile;
    enum edc_edit_status status;
} datasheets[] = {
    {{.gamma_percent.typ = 100}, EDC_EDIT_OK},
    {{.gamma_percent.typ = 99}, EDC_EDIT_DOES_NOT_FIT},
    {{.gamma_percent.typ = 354}, EDC_EDIT_OK},
    {{.gamma_percent.typ = 355}, EDC_EDIT_DOES_NOT_FIT},
    {{.bits_per_color = 16}, EDC_EDIT_OK},
    {{.bits_per_color = 18}, EDC_EDIT_DOES_NOT_FIT},
    {{.bits_per_color = 4}, EDC_EDIT_DOES_NOT_FIT},
    {{.red.x_ppm.typ = 999511}, EDC_EDIT_OK}, /* 1023.499 / 1024 */
    {{.red.x_ppm.typ = 999512}, EDC_EDIT_DOES_NOT_FIT},
    {{.freesync = EDC_ANSWER_YES, .refresh_millihz = {59000, 0, 60000}}, EDC_EDIT_OK},
    {{.freesync = EDC_ANSWER_YES, .refresh_millihz = {59001, 0, 60000}}, EDC_EDIT_BAD_VALUE},
};

START_TEST(a_value_of_a_datasheet_must_fit_its_field)
{
    ck_assert_int_eq(build_from(&datasheets[_i].profile), datasheets[_i].status);
}
END_TEST

START_TEST(each_status_has_words_and_no_other_number)
{
    for (unsigned status = 0; status <= EDC_EDIT_NO_BETTER; status++)
        ck_assert_ptr_nonnull(edc_edit_status_text(status));
    ck_assert_ptr_null(edc_edit_status_text(EDC_EDIT_NO_BETTER + 1));
}
END_TEST

const char *add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_mode_moves_only_the_limits_that_it_is_past, 0, LENGTH_OF(rates));
    tcase_add_loop_test(tests, a_range_is_stated_as_far_as_each_block_holds_it, 0,
                        LENGTH_OF(variable_refresh));
    tcase_add_loop_test(tests, a_feature_is_stated_up_to_its_last_value, 0, LENGTH_OF(features));
    tcase_add_loop_test(tests, a_field_is_set_up_to_its_last_value, 0, LENGTH_OF(fields));
    tcase_add_loop_test(tests, each_number_of_a_dtd_has_its_bits, 0, LENGTH_OF(dtd_limits));
    tcase_add_test(tests, a_dtd_takes_the_least_clock_and_no_porch);
    tcase_add_loop_test(tests, each_number_of_a_displayid_timing_has_its_bits, 0,
                        LENGTH_OF(displayid_limits));
    tcase_add_loop_test(tests, a_row_of_a_datasheet_needs_room_for_its_blanking, 0,
                        LENGTH_OF(datasheet_rows));
    tcase_add_loop_test(tests, a_value_of_a_datasheet_must_fit_its_field, 0, LENGTH_OF(datasheets));
    tcase_add_test(tests, each_status_has_words_and_no_other_number);
    return "edit value limits";
}
