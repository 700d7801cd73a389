/* Random EDIDs survive every form, and the writable forms are as documented. */
#include <string.h>

#include "paste.h"

static uint32_t next_random(uint32_t *state)
{
    *state = *state * 1664525 + 1013904223;
    return *state >> 16;
}

/* With runs of equal rows for stars, and characters that make a gutter look like hex or a comment.
 */
static struct sample random_edid(uint32_t seed)
{
    static const char tricky[] = "0123456789abcdefxx    /*#|\\n\"";
    struct sample sample = {.size = (1 + next_random(&seed) % 4) * (size_t)EDC_BLOCK_SIZE};
    unsigned style = 0;

    for (size_t at = 0; at < sample.size; at++) {
        if (at % 16 == 0 && next_random(&seed) % 2)
            style = next_random(&seed) % 3;
        uint32_t value = next_random(&seed);
        const uint8_t choices[] = {(uint8_t)value, (uint8_t)tricky[value % (sizeof tricky - 1)], 0};
        sample.bytes[at] = choices[style];
    }
    sample_put(&sample, 0, "00 ff ff ff ff ff ff 00");
    sample.bytes[126] = (uint8_t)(sample.size / EDC_BLOCK_SIZE - 1);
    for (size_t at = EDC_BLOCK_SIZE; at < sample.size; at += EDC_BLOCK_SIZE)
        sample.bytes[at] = 0x40;
    sample_seal(&sample);
    return sample;
}

static void expect_read_back(const struct sample *sample, enum edc_dump_form form)
{
    char text[1024 + 8 * sizeof sample->bytes];
    start_text();
    put_bytes(text, edc_format_dump(sample->bytes, sample->size, form, text, sizeof text));
    expect_bytes(sample, "written");
}

START_TEST(through_the_writable_forms)
{
    for (uint32_t seed = 0; seed < 1000; seed++) {
        struct sample sample = random_edid(seed);
        expect_read_back(&sample, _i);
    }
}
END_TEST

START_TEST(bytes_that_count_are_no_column_of_addresses)
{
    struct sample sample = random_edid((uint32_t)_i);
    for (uint8_t at = 0x24; at < 0x3c; at++)
        sample.bytes[at] = at;
    sample_seal(&sample);
    expect_read_back(&sample, EDC_FORM_MEMORY);
}
END_TEST

START_TEST(an_extension_that_counts_from_zero_has_no_ruler)
{
    struct sample sample = sample_load(TWO_BLOCKS);
    for (uint8_t i = 0; i < 16; i++)
        sample.bytes[EDC_BLOCK_SIZE + i] = i;
    sample_seal(&sample);
    expect_read_back(&sample, _i);
}
END_TEST

/* A line of base64 holds 48 bytes, and its first ten digits all but four bits of a header. */
START_TEST(a_row_that_nearly_is_a_header_starts_no_display)
{
    struct sample sample = sample_load(TWO_BLOCKS);
    sample_put(&sample, 4 * 48, "00 ff ff ff ff ff ff 01");
    sample_seal(&sample);
    expect_read_back(&sample, _i);
}
END_TEST

/* Version 2.0, with one Product Identification block. */
START_TEST(a_header_down_the_last_column_starts_no_display)
{
    struct sample sample = {.size = 144};
    uint8_t sum = 0;
    memset(sample.bytes, 0x41, sample.size);
    sample_put(&sample, 0, "20 8b 03 00 20 00 88");
    for (size_t row = 0; row < 8; row++)
        sample.bytes[16 * row + 15] = row == 0 || row == 7 ? 0 : 0xff;
    for (size_t at = 0; at + 1 < sample.size; at++)
        sum += sample.bytes[at];
    sample.bytes[sample.size - 1] = (uint8_t)-sum;
    expect_read_back(&sample, EDC_FORM_HEX);
}
END_TEST

START_TEST(a_standalone_displayid_may_end_anywhere_in_a_row)
{
    static const enum edc_dump_form written[] = {EDC_FORM_HEX, EDC_FORM_C, EDC_FORM_INTEL_HEX};
    for (uint32_t size = 16; size <= 5 + UINT8_MAX; size++) {
        struct sample sample = {.size = size};
        uint32_t seed = size;
        uint8_t sum = 0;
        /* Version 2.0, and one Product Identification block that fills it. */
        const uint8_t start[] = {0x20, (uint8_t)(size - 5), 3, 0, 0x20, 0, (uint8_t)(size - 8)};
        for (size_t at = 0; at + 1 < size; at++) {
            sample.bytes[at] = at < sizeof start ? start[at] : (uint8_t)next_random(&seed);
            sum += sample.bytes[at];
        }
        sample.bytes[size - 1] = (uint8_t)-sum;
        expect_read_back(&sample, written[_i]);
    }
}
END_TEST

START_TEST(through_the_forms_of_others)
{
    for (uint32_t seed = 0; seed < 100; seed++) {
        struct sample sample = random_edid(100 * (uint32_t)_i + seed);
        start_text();
        put_form(&forms[_i], &sample);
        expect_bytes(&sample, forms[_i].name);
    }
}
END_TEST

START_TEST(through_base64_and_records)
{
    for (uint32_t seed = 0; seed < 300; seed++) {
        struct sample sample = random_edid(seed);
        start_text();
        put_base64(&sample, 16 + seed % 80, "\n");
        expect_bytes(&sample, "base64");
        start_text();
        put_records(&sample, ":123"[seed % 4], 0);
        expect_bytes(&sample, "records");
    }
}
END_TEST

/* One section of version 2.0 with a vendor's block of 9 bytes. */
START_TEST(a_standalone_displayid_reads_back)
{
    static const uint8_t writable[] = {EDC_FORM_HEX, EDC_FORM_C, EDC_FORM_INTEL_HEX,
                                       EDC_FORM_MEMORY};
    struct sample sample = {.size = 17};
    sample_put(&sample, 0, "20 0c 03 00 7e 00 09 a1 b2 c3 01 02 03 04 05 06 1f");
    expect_read_back(&sample, writable[_i]);
}
END_TEST

START_TEST(a_standalone_displayid_beside_an_edid)
{
    struct sample edid = sample_load(TWO_BLOCKS);
    char text[1024];
    start_text();
    put("panel:\n20 0c 03 00 7e 00 09 a1 b2 c3 01 02 03 04 05 06\n1f\nmonitor:\n");
    put_bytes(text, edc_format_dump(edid.bytes, edid.size, EDC_FORM_HEX, text, sizeof text));
    const struct results *result = read_text();
    ck_assert_uint_eq(result->count, 2);
    ck_assert_uint_eq(result->dumps[0].size, 17);
    ck_assert_uint_eq(result->dumps[1].size, edid.size);
}
END_TEST

START_TEST(the_largest_edid)
{
    static uint8_t bytes[EDC_MAX_SIZE] = {0, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0, [126] = 255};
    static char text[4 * EDC_MAX_SIZE];
    start_text();
    put_bytes(text, edc_format_dump(bytes, sizeof bytes, EDC_FORM_HEX, text, sizeof text));
    ck_assert_uint_eq(read_text()->dumps[0].size, EDC_MAX_SIZE);
}
END_TEST

START_TEST(what_is_written)
{
    static const uint8_t bytes[17] = {0x00, 0xff, 0x1a, [16] = 0x7f};
    char text[128];

    edc_format_dump(bytes, 17, EDC_FORM_HEX, text, sizeof text);
    ck_assert_str_eq(text, "00 ff 1a 00 00 00 00 00 00 00 00 00 00 00 00 00\n7f\n");
    edc_format_dump(bytes, 3, EDC_FORM_C, text, sizeof text);
    ck_assert_str_eq(text, "static const unsigned char edid[] = {\n    0x00, 0xff, 0x1a,\n};\n");
    edc_format_dump(bytes, 3, EDC_FORM_MEMORY, text, sizeof text);
    ck_assert_str_eq(text, "00\nff\n1a\n");
    edc_format_dump(bytes, 17, EDC_FORM_INTEL_HEX, text, sizeof text);
    ck_assert_str_eq(text,
                     ":1000000000FF1A00000000000000000000000000D7\n:010010007F70\n:00000001FF\n");
    ck_assert_uint_eq(edc_format_dump(bytes, 17, EDC_FORM_INF, text, sizeof text), 0);
    ck_assert_uint_eq(edc_format_dump(bytes, 17, EDC_FORM_PLIST, text, sizeof text), 0);
}
END_TEST

/* The vendor is AUO, 0x06af, and the product 0x4ab8. */
START_TEST(an_override_names_its_display)
{
    struct sample sample = sample_load(TWO_BLOCKS);
    char text[4096];
    edc_format_dump(sample.bytes, sample.size, EDC_FORM_INF, text, sizeof text);
    ck_assert(strstr(text, "[Models.NTamd64]\r\n%Description%=Install,\"MONITOR\\AUO4AB8\"\r\n"));
    ck_assert(strstr(text, "\r\nHKR,EDID_OVERRIDE,\"1\",0x01,\\\r\n    0x70,0x20,"));
    edc_format_dump(sample.bytes, sample.size, EDC_FORM_PLIST, text, sizeof text);
    ck_assert(strstr(text, "Overrides/DisplayVendorID-6af/DisplayProductID-4ab8 "));
    ck_assert(strstr(text, "<key>DisplayProductID</key>\n\t<integer>19128</integer>"));
    ck_assert(strstr(text, "<key>DisplayVendorID</key>\n\t<integer>1711</integer>"));
}
END_TEST

START_TEST(writing_into_too_little_room)
{
    static const uint8_t bytes[] = {0x00, 0xff, 0x1a};
    char text[] = "########";

    ck_assert_uint_eq(edc_format_dump(bytes, 3, EDC_FORM_HEX, NULL, 0), 9);
    ck_assert_uint_eq(edc_format_dump(bytes, 3, EDC_FORM_BINARY, NULL, 0), 3);
    ck_assert_uint_eq(edc_format_dump(bytes, 3, EDC_FORM_BINARY, text, 2), 3);
    ck_assert_mem_eq(text, "\0\xff#", 3);
    ck_assert_uint_eq(edc_format_dump(bytes, 3, EDC_FORM_HEX, text, 5), 9);
    ck_assert_mem_eq(text, "00 f\0#", 6);
}
END_TEST

const char *add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, through_the_writable_forms, EDC_FORM_BINARY, EDC_FORM_MEMORY + 1);
    tcase_add_loop_test(tests, bytes_that_count_are_no_column_of_addresses, 0, 10);
    tcase_add_loop_test(tests, an_extension_that_counts_from_zero_has_no_ruler, EDC_FORM_HEX,
                        EDC_FORM_MEMORY + 1);
    tcase_add_loop_test(tests, a_row_that_nearly_is_a_header_starts_no_display, EDC_FORM_HEX,
                        EDC_FORM_MEMORY + 1);
    tcase_add_test(tests, a_header_down_the_last_column_starts_no_display);
    tcase_add_loop_test(tests, a_standalone_displayid_may_end_anywhere_in_a_row, 0, 3);
    tcase_add_loop_test(tests, through_the_forms_of_others, 0, form_count);
    tcase_add_test(tests, through_base64_and_records);
    tcase_add_loop_test(tests, a_standalone_displayid_reads_back, 0, 4);
    tcase_add_test(tests, a_standalone_displayid_beside_an_edid);
    tcase_add_test(tests, the_largest_edid);
    tcase_add_test(tests, what_is_written);
    tcase_add_test(tests, an_override_names_its_display);
    tcase_add_test(tests, writing_into_too_little_room);
    return "dump round trip";
}
