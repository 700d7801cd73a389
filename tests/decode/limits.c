/* Typed getters, on a value at the limit of its range and on one just past it. */
#include "rules/blocks.h"

/* It points into a buffer that the next call replaces. */
static struct edc_part part_of(const char *script, bool is_within, enum edc_part_kind kind)
{
    static struct case_input input;
    struct edc_edid edid;
    struct edc_part part;
    input = build_input(script, is_within);
    ck_assert_int_eq(edc_open(&edid, input.sample.bytes, input.sample.size), EDC_OK);
    ck_assert(edc_get_part(&edid, kind, &part));
    return part;
}

#define DUTIES(bytes) "@6c 00 00 00 02 00 " bytes " 0f 3c 78 32 22 56 7d 00 00 00"

static const char *const duties[] = {DUTIES("{01|00} 33 ff"), DUTIES("{32|33} 33 ff"),
                                     DUTIES("0c {fe|ff} ff"), DUTIES("0c 33 {80|7f}")};

START_TEST(duties_rise_from_above_zero_to_half_or_more)
{
    for (int is_within = 0; is_within <= 1; is_within++) {
        struct edc_part part = part_of(duties[_i], is_within, EDC_PART_BRIGHTNESS_TABLE);
        struct edc_brightness_table table;
        ck_assert(edc_get_brightness_table(&part, &table));
        ck_assert_int_eq(table.has_pwm, is_within);
    }
}
END_TEST

/* Codes 2 to 8 count their last byte in 8 kbit/s. */
START_TEST(atrac_is_the_last_format_with_a_bit_rate)
{
    struct edc_part part = part_of("cta 26 41 07 05 49 07 05", true, EDC_PART_CTA_AUDIO);
    struct edc_audio_format format;
    ck_assert(edc_get_audio_format(&part, 0, &format));
    ck_assert_uint_eq(format.max_kbps, 40);
    ck_assert(edc_get_audio_format(&part, 1, &format));
    ck_assert_uint_eq(format.max_kbps, 0);
    ck_assert_uint_eq(format.codec_flags, 5);
}
END_TEST

/* Code 6 is four lanes of 12 Gbit/s. */
START_TEST(a_reserved_frl_code_gives_no_rate)
{
    for (int is_within = 0; is_within <= 1; is_within++) {
        struct edc_part part =
            part_of("cta 67 d8 5d c4 01 78 80 {60|70}", is_within, EDC_PART_HDMI_FORUM);
        struct edc_hdmi_forum forum;
        ck_assert(edc_get_hdmi_forum(&part, &forum));
        ck_assert_uint_eq(forum.frl_gbps, is_within ? 48 : 0);
    }
}
END_TEST

START_TEST(a_reserved_mso_code_gives_no_streams)
{
    for (int is_within = 0; is_within <= 1; is_within++) {
        struct edc_part part =
            part_of("did2 7e 00 05 3a 02 92 00 {40|60}", is_within, EDC_PART_DID_VESA);
        struct edc_vesa vesa;
        ck_assert(edc_get_vesa(&part, &vesa));
        ck_assert_uint_eq(vesa.mso_streams, is_within ? 4 : 0);
    }
}
END_TEST

/* DisplayID 2.1 has the use cases 0 to 8. */
START_TEST(a_standalone_displayid_needs_a_known_use_case)
{
    for (int is_within = 0; is_within <= 1; is_within++) {
        struct case_input input = build_input("bare 20 00 {08|09} 00" TYPE7_60_HZ, is_within);
        struct edc_edid edid;
        ck_assert_int_eq(edc_open(&edid, input.sample.bytes, input.sample.size) == EDC_OK,
                         is_within);
    }
}
END_TEST

const char *add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, duties_rise_from_above_zero_to_half_or_more, 0, LENGTH_OF(duties));
    tcase_add_test(tests, atrac_is_the_last_format_with_a_bit_rate);
    tcase_add_test(tests, a_reserved_frl_code_gives_no_rate);
    tcase_add_test(tests, a_reserved_mso_code_gives_no_streams);
    tcase_add_test(tests, a_standalone_displayid_needs_a_known_use_case);
    return "decoding at limits";
}
