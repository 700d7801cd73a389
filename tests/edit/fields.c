/* Fields and parts by name, and what the editor will not start on. */
#include "edit/bench.h"

#include <string.h>

/* The bytes follow from the standards' encodings. */
static const struct {
    const char *name, *value;
    unsigned offset, size;
    const char *bytes;
} settings[] = {
    {"base.vendor", "AUO", 0x08, 2, "\x06\xaf"},
    {"base.product", "0x4AB8", 0x0a, 2, "\xb8\x4a"},
    {"base.serial_number", "4294967295", 0x0c, 4, "\xff\xff\xff\xff"},
    {"base.week", "not stated", 0x10, 1, "\x00"},
    {"base.year", "2001", 0x11, 1, "\x0b"},
    {"base.bits_per_color", "10", 0x14, 1, "\xb5"},
    {"base.interface", "hdmi-a", 0x14, 1, "\xa2"},
    {"base.gamma", "2.40", 0x17, 1, "\x8c"},
    {"base.standby", "true", 0x18, 1, "\x87"},
    {"base.chromaticity.white_y", "0.5", 0x22, 1, "\x80"},
    {"base.established", "21 08 00", 0x23, 3, "\x21\x08\x00"},
    {"base.established[2]", "no", 0x23, 1, "\x00"},
    {"base.standard[0]", "81 80", 0x26, 2, "\x81\x80"},
    {"base.dtd[0].pixel_clock", "148.35 MHz", 0x36, 2, "\xf3\x39"},
    {"base.dtd[0].h_active", "2560", 0x38, 3, "\x00\x18\xa1"},
    {"base.range_limits.max_vertical", "360Hz", 0x5e, 3, "\x02\x30\x69"},
    {"base.range_limits.max_pixel_clock", "600", 0x63, 1, "\x3c"},
    {"base.name.text", "Ab", 0x71, 4, "Ab\n "},
    {"cta.video[0]", "97", 0x85, 1, "\x61"},
    {"cta.video[0]", "VIC 4", 0x85, 1, "\x04"},
    {"cta.video[0]", "raw 0x90", 0x85, 1, "\x90"},
    {"cta.audio[0].sample_rates", "48, 96 kHz", 0x89, 1, "\x14"},
    {"cta.colorimetry.spaces", "BT.2020 RGB,opRGB", 0x94, 1, "\x90"},
    {"displayid.product.vendor", "00-10-FA", 0x108, 3, "\x00\x10\xfa"},
    {"displayid.product.name", "Seven c", 0x113, 9, "\x07Seven c\x21"},
    {"displayid.parameters.peak_luminance", "1000 nits", 0x133, 2, "\xd0\x63"},
    {"displayid.parameters.min_luminance", "not stated", 0x135, 2, "\x00\x80"},
};

START_TEST(a_value_gets_the_bytes_of_its_standard)
{
    start_on_fixture("clean");
    assert_done(set_field(settings[_i].name, settings[_i].value));
    ck_assert_mem_eq(bench.buffer + settings[_i].offset, settings[_i].bytes, settings[_i].size);
    ck_assert_uint_eq(tally_now().errors, 0);
}
END_TEST

static const struct {
    const char *name, *value;
    enum edc_edit_status status;
    const char *nearest;
} refusals[] = {
    {"base.gama", "2.2", EDC_EDIT_NOT_FOUND, ""},
    {"base.dtd[0]", "1", EDC_EDIT_IS_GROUP, ""},
    {"base.checksum", "0", EDC_EDIT_STRUCTURAL, ""},
    {"base.extension_count", "1", EDC_EDIT_STRUCTURAL, ""},
    {"base.header", "00 00 00 00 00 00 00 00", EDC_EDIT_STRUCTURAL, ""},
    {"cta.colorimetry.length", "20", EDC_EDIT_STRUCTURAL, ""},
    {"base.year", "1989", EDC_EDIT_DOES_NOT_FIT, "1990"},
    {"base.bits_per_color", "7", EDC_EDIT_DOES_NOT_FIT, "8"},
    {"base.dtd[0].h_active", "5120", EDC_EDIT_DOES_NOT_FIT, "4095 px"},
    {"base.dtd[0].h_active", "-1", EDC_EDIT_DOES_NOT_FIT, "0 px"},
    {"base.dtd[0].pixel_clock", "148.352", EDC_EDIT_DOES_NOT_FIT, "148.35 MHz"},
    {"base.serial_number", "99999999999999999999", EDC_EDIT_DOES_NOT_FIT, "4294967295"},
    {"base.chromaticity.red_x", "1.2", EDC_EDIT_DOES_NOT_FIT, "0.999"},
    {"base.range_limits.max_vertical", "511", EDC_EDIT_DOES_NOT_FIT, ""},
    {"base.range_limits.max_pixel_clock", "595", EDC_EDIT_DOES_NOT_FIT, "600 MHz"},
    {"base.week", "raw 256", EDC_EDIT_DOES_NOT_FIT, ""},
    {"base.name.text", "Fourteen chars", EDC_EDIT_DOES_NOT_FIT, ""},
    {"base.name.text", "caf\xc3\xa9", EDC_EDIT_BAD_VALUE, ""},
    {"base.dtd[0].pixel_clock", "148.5 kHz", EDC_EDIT_BAD_VALUE, ""},
    {"base.gamma", "2,4", EDC_EDIT_BAD_VALUE, ""},
    {"base.gamma", "", EDC_EDIT_BAD_VALUE, ""},
    {"base.vendor", "AUOX", EDC_EDIT_BAD_VALUE, ""},
    {"base.interface", "VGA", EDC_EDIT_BAD_VALUE, ""},
    {"base.srgb", "maybe", EDC_EDIT_BAD_VALUE, ""},
    {"base.established", "21 08", EDC_EDIT_BAD_VALUE, ""},
    {"cta.colorimetry.spaces", "opRGB, P3", EDC_EDIT_BAD_VALUE, ""},
};

START_TEST(a_bad_value_is_refused_with_its_cause)
{
    char nearest[EDC_TEXT_SIZE];
    start_on_fixture("clean");
    assert_refused(
        edc_set_field(EDITOR, refusals[_i].name, refusals[_i].value, nearest, sizeof nearest),
        refusals[_i].status);
    ck_assert_str_eq(nearest, refusals[_i].nearest);
}
END_TEST

START_TEST(coded_values_are_found)
{
    start_on(hdmi_sample("e6 06 05 01 60 60 20 6a 03 0c 00 10 00 00 3c 80 01 01"
                         " a8 00 10 10 10 10 10 10 10 eb 13 80 01 00 00 01 01 01 00 00 00",
                         ""));
    assert_done(set_field("cta.hdr_static.max_luminance", "1000"));
    ck_assert_uint_eq(bench.buffer[128 + 8], 138); /* 50 * 2^(138 / 32) is 993 */
    ck_assert_uint_eq(bench.notices[EDC_NOTICE_ROUNDED], 1);
    assert_done(set_field("cta.hdmi.physical_address", "2.1.0.0"));
    ck_assert_uint_eq(display_now().hdmi.physical_address, 0x2100);
    assert_done(set_field("cta.hdmi.latency.video", "20 ms"));
    ck_assert_uint_eq(bench.buffer[128 + 20], 11);
    assert_done(set_field("cta.room.display_x", "-0.5"));
    ck_assert_uint_eq(bench.buffer[128 + 40], 0xe0);
    assert_done(set_field("cta.transfer.samples", "20 40 60 80 100 120 200"));
    ck_assert_uint_eq(bench.buffer[128 + 30], 80);
    assert_done(set_field("cta.hdmi.oui", "00-00-1A"));
    assert_field("cta.amd", "AMD FreeSync block");
}
END_TEST

START_TEST(the_limits_follow_a_faster_timing)
{
    start_on_fixture("clean");
    assert_done(set_field("base.dtd[1].pixel_clock", "371.25"));
    assert_field("base.range_limits.max_vertical", "165 Hz");
    assert_field("base.range_limits.max_pixel_clock", "380 MHz");
    ck_assert_uint_eq(bench.notices[EDC_NOTICE_UNCLAIMED_MODE], 1);
}
END_TEST

START_TEST(parts_and_entries_go_by_name)
{
    start_on_fixture("clean");
    assert_done(edc_remove_named(EDITOR, "cta.video[1]"));
    assert_field("cta.video_block.length", "1 bytes");
    assert_done(edc_remove_named(EDITOR, "cta.audio[0]"));
    assert_field("cta.audio_block", "absent");
    assert_field("cta.dtd_offset", "17");
    assert_done(edc_remove_named(EDITOR, "base.range_limits"));
    assert_field("base.continuous_frequency", "no");
    assert_done(edc_remove_named(EDITOR, "cta"));
    assert_field("base.extension_count", "1");
    assert_refused(edc_remove_named(EDITOR, "base"), EDC_EDIT_STRUCTURAL);
    assert_refused(edc_remove_named(EDITOR, "base.gamma"), EDC_EDIT_NOT_A_PART);
    assert_refused(edc_remove_named(EDITOR, "cta"), EDC_EDIT_NOT_FOUND);
    assert_refused(edc_remove_part(EDITOR, &(struct edc_part){.offset = 1, .size = 5}),
                   EDC_EDIT_NOT_FOUND);
    ck_assert_uint_eq(tally_now().errors, 0);
}
END_TEST

START_TEST(whole_parts_are_added)
{
    static const uint8_t text[18] = {0, 0, 0, 0xfe, 0, 'A', '\n'};
    static const uint8_t extension[EDC_BLOCK_SIZE] = {0xff, 1, 2, 3};
    uint8_t dtd[EDC_DTD_SIZE];
    const struct edc_mode mode = vic_mode(4);
    start_on(base_sample());
    assert_done(edc_add_part(EDITOR, EDC_PART_BASE, text, sizeof text));
    assert_field("base.text.text", "A");
    assert_field("cta.dtd[0].pixel_clock", "324 MHz"); /* it made room */
    assert_refused(edc_add_part(EDITOR, EDC_PART_BASE, text, sizeof text), EDC_EDIT_NO_DESCRIPTOR);
    assert_done(edc_write_dtd(&mode, dtd));
    assert_done(edc_add_part(EDITOR, EDC_PART_BASE, dtd, sizeof dtd));
    assert_field("cta.dtd[1].h_active", "1280 px");
    assert_done(edc_add_part(EDITOR, EDC_PART_CTA, "\x41\x10", 2));
    assert_done(edc_add_part(EDITOR, EDC_PART_CTA, "\x41\x1f", 2));
    assert_field("cta.video[1]", "VIC 31: 1920x1080 at 50 Hz, 16:9, 148.5 MHz");
    assert_done(edc_add_part(EDITOR, EDC_PART_DISPLAYID, "\x0b\x00\x02Hi", 5));
    assert_field("displayid.text.text", "Hi");
    assert_done(edc_add_part(EDITOR, EDC_PART_NONE, extension, sizeof extension));
    assert_field("base.extension_count", "3");
    assert_refused(edc_add_part(EDITOR, EDC_PART_CTA, "\x42\x10", 2), EDC_EDIT_BAD_VALUE);
    assert_refused(edc_add_part(EDITOR, EDC_PART_CTA, "\xe2\x78\x05", 3), EDC_EDIT_STRUCTURAL);
    ck_assert_uint_eq(tally_now().errors, 0);
}
END_TEST

START_TEST(damage_is_never_sealed_in)
{
    struct sample sample = sample_load("clean");
    struct edc_editor editor;
    ck_assert_int_eq(edc_start_editing(&editor, sample.bytes, 256, 512), EDC_EDIT_DAMAGED);
    ck_assert_int_eq(edc_anonymize(&editor), EDC_EDIT_DAMAGED);
    ck_assert_int_eq(edc_seal(sample.bytes, 256), EDC_EDIT_DAMAGED);
    ck_assert_int_eq(edc_start_editing(&editor, sample.bytes, 384, 256), EDC_EDIT_BUFFER_FULL);
    sample.bytes[0x114]++;
    sample.bytes[0x17f]--; /* only the section's own checksum is wrong */
    ck_assert_int_eq(edc_start_editing(&editor, sample.bytes, 384, 512), EDC_EDIT_DAMAGED);
    assert_done(edc_seal(sample.bytes, 384));
    assert_done(edc_start_editing(&editor, sample.bytes, 384, 512));

    sample = hdmi_sample("41 10", "");
    sample_put(&sample, 128 + 2, "02");
    start_on(sample);
    assert_refused(edc_set_audio(EDITOR, 2), EDC_EDIT_MALFORMED);
}
END_TEST

START_TEST(a_timing_under_an_overrunning_block_is_no_unknown_field)
{
    start_on(hdmi_sample("29 09 07 07", "01 1d 00 72 51 d0 1e 20 6e 28 55 00 0f 28 21 00 00 1e"));
    remember_edid();
    assert_done(set_field("cta.dtd[0].pixel_clock", "74.25 MHz"));
    ck_assert(is_as_remembered());
    assert_refused(set_field("cta.dtd[0].pixel_clock", "74 MHz"), EDC_EDIT_MALFORMED);
}
END_TEST

START_TEST(a_long_edid_needs_room_for_its_copy)
{
    struct sample sample = sample_load("clean");
    sample_add_extension(&sample, "ff 01");
    sample_add_extension(&sample, "ff 02");
    start_on(sample);
    assert_refused(edc_set_name(EDITOR, "Far too long a name"), EDC_EDIT_DOES_NOT_FIT);
    assert_done(edc_set_name(EDITOR, "Long"));
    bench.editor.capacity = 2 * EDID->size - 1;
    assert_refused(edc_anonymize(EDITOR), EDC_EDIT_BUFFER_FULL);
}
END_TEST

START_TEST(a_standalone_displayid_changes_in_place)
{
    const struct sample sample = sample_load("clean");
    memcpy(bench.buffer, sample.bytes + 0x101, 126);
    assert_done(edc_start_editing(EDITOR, bench.buffer, 126, sizeof bench.buffer));
    assert_done(edc_set_name(EDITOR, "Cleaner"));
    assert_field("displayid.product.name", "Cleaner");
    assert_done(edc_set_size(EDITOR, 600000, 340000));
    ck_assert_uint_eq(display_now().size.width_um, 600000);
    assert_refused(set_field("displayid.length", "200"), EDC_EDIT_STRUCTURAL);
    assert_refused(edc_set_hdmi(EDITOR), EDC_EDIT_NO_BASE);
    assert_refused(edc_set_serial(EDITOR, "1"), EDC_EDIT_NO_BASE);
    ck_assert_uint_eq(tally_now().errors, 0);
}
END_TEST

const char *add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_value_gets_the_bytes_of_its_standard, 0, LENGTH_OF(settings));
    tcase_add_loop_test(tests, a_bad_value_is_refused_with_its_cause, 0, LENGTH_OF(refusals));
    tcase_add_test(tests, coded_values_are_found);
    tcase_add_test(tests, the_limits_follow_a_faster_timing);
    tcase_add_test(tests, parts_and_entries_go_by_name);
    tcase_add_test(tests, whole_parts_are_added);
    tcase_add_test(tests, damage_is_never_sealed_in);
    tcase_add_test(tests, a_timing_under_an_overrunning_block_is_no_unknown_field);
    tcase_add_test(tests, a_long_edid_needs_room_for_its_copy);
    tcase_add_test(tests, a_standalone_displayid_changes_in_place);
    return "edit fields";
}
