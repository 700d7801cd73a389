/* Bytes that nearly are one thing, and must be read as another. */
#include <edid-check/edid-check.h>

#include "support/sample.h"
#include "support/test.h"

enum {
    REVISION = 0x13,
    FIRST_STANDARD_TIMING = 0x26,
    THIRD_DESCRIPTOR = 0x5a,
    LAST_DESCRIPTOR = 0x6c,
    EXTENSION_COUNT = 0x7e,
    FIRST_DATA_BLOCK = 4,
};

/* It has two timings, and no standard timing. */
static struct sample clean_base_block(void)
{
    struct sample sample = sample_load("clean");
    sample.size = EDC_BLOCK_SIZE;
    sample.bytes[EXTENSION_COUNT] = 0;
    return sample;
}

static struct edc_edid seal_and_open(struct sample *sample)
{
    struct edc_edid edid;
    sample_seal(sample);
    ck_assert_int_eq(edc_open(&edid, sample->bytes, sample->size), EDC_OK);
    return edid;
}

static struct edc_part part_of(struct sample *sample, enum edc_part_kind kind)
{
    const struct edc_edid edid = seal_and_open(sample);
    struct edc_part part;
    ck_assert_msg(edc_get_part(&edid, kind, &part), "no %s", edc_part_name(kind));
    return part;
}

static struct edc_part part_at(struct sample *sample, size_t offset)
{
    const struct edc_edid edid = seal_and_open(sample);
    struct edc_part part;
    for (struct edc_part_iter iter = edc_parts(&edid); edc_next_part(&iter, &part);)
        if (part.offset == offset)
            return part;
    return (struct edc_part){.kind = EDC_PART_NONE};
}

/* Of the mode at this byte; 0 if there is none. */
static uint32_t height_at(struct sample *sample, size_t offset)
{
    const struct edc_edid edid = seal_and_open(sample);
    struct edc_mode mode;
    for (struct edc_mode_iter iter = edc_modes(&edid); edc_next_mode(&iter, &mode);)
        if (mode.span.offset == offset)
            return mode.height;
    return 0;
}

/* Then the LVDS channels, the self-test flag and the trailer. */
#define SPWG "00 00 00 fe 00 00 00 00 00 00 00 00 00 "
#define BRIGHTNESS " 00 0c 33 ff 0f 3c 96 32 22 56 96 00 00 00"

static const struct {
    const char *hex;
    enum edc_part_kind kind;
} last_descriptors[] = {
    {SPWG "01 00 0a 20 20", EDC_PART_SPWG_PANEL},
    {SPWG "02 01 0a 20 20", EDC_PART_SPWG_PANEL},
    {SPWG "00 01 0a 20 20", EDC_PART_TEXT},
    {SPWG "03 01 0a 20 20", EDC_PART_TEXT},
    {SPWG "02 02 0a 20 20", EDC_PART_TEXT},
    {SPWG "02 01 20 20 20", EDC_PART_TEXT},

    {"00 00 00 02" BRIGHTNESS, EDC_PART_BRIGHTNESS_TABLE},
    {"00 00 00 03" BRIGHTNESS, EDC_PART_MANUFACTURER_DESCRIPTOR},
    /* The letters rise as the steps of a brightness table do. */
    {"00 00 00 02 00 41 42 43 44 45 46 47 48 49 4a 4b 4c 4d", EDC_PART_MANUFACTURER_DESCRIPTOR},
};

START_TEST(a_descriptor_needs_every_sign_of_its_kind)
{
    struct sample sample = clean_base_block();
    sample_put(&sample, THIRD_DESCRIPTOR, "00 00 00 fe 00 41 0a 20 20 20 20 20 20 20 20 20 20 20");
    sample_put(&sample, LAST_DESCRIPTOR, last_descriptors[_i].hex);
    ck_assert_uint_eq(part_at(&sample, LAST_DESCRIPTOR).kind, last_descriptors[_i].kind);
}
END_TEST

START_TEST(aspect_code_0_is_square_only_before_edid_1_3)
{
    struct sample sample = clean_base_block();
    sample_put(&sample, FIRST_STANDARD_TIMING, "61 00"); /* 1024 wide, and no DMT */
    sample.bytes[REVISION] = 2;
    ck_assert_uint_eq(height_at(&sample, FIRST_STANDARD_TIMING), 1024);
    sample.bytes[REVISION] = 3;
    ck_assert_uint_eq(height_at(&sample, FIRST_STANDARD_TIMING), 640);
}
END_TEST

/* Each claims one byte more than it has. */
static const struct {
    const char *hex;
    enum edc_part_kind kind;
    unsigned size;
} overrunning_blocks[] = {
    {"42 10", EDC_PART_CTA_VIDEO, 2},
    {"e3 0e 61", EDC_PART_CTA_YCBCR420_VIDEO, 3},
    {"e4 23 00 52", EDC_PART_CTA_TYPE8, 4},
    {"83 01 00", EDC_PART_CTA_SPEAKERS, 4},
};

START_TEST(only_a_list_of_modes_is_cut_where_it_overruns)
{
    /* Its first byte would pass for VIC 1 or DMT 1. */
    const char *dtd = "01 1d 00 72 51 d0 1e 20 6e 28 55 00 0f 28 21 00 00 1e";
    struct sample sample = clean_base_block();
    size_t cta = sample_add_cta(&sample, overrunning_blocks[_i].hex, dtd);
    const struct edc_part block = part_at(&sample, cta + FIRST_DATA_BLOCK);
    ck_assert(block.overruns);
    ck_assert_uint_eq(block.kind, overrunning_blocks[_i].kind);
    ck_assert_uint_eq(block.size, overrunning_blocks[_i].size);
}
END_TEST

START_TEST(a_vendors_block_a_byte_short_has_no_values)
{
    struct sample sample = clean_base_block();
    sample_add_cta(&sample,
                   "67 1a 00 00 01 01 30 90 "
                   "74 5c 12 ca 03 47 00 01 02 03 04 05 06 07 08 09 0a 0b 0c 0d 0e",
                   "");
    const struct edc_part amd_block = part_of(&sample, EDC_PART_AMD);
    const struct edc_part microsoft_block = part_of(&sample, EDC_PART_MICROSOFT);
    struct edc_amd amd;
    struct edc_microsoft microsoft;
    ck_assert(!edc_get_amd(&amd_block, &amd));
    ck_assert(!edc_get_microsoft(&microsoft_block, &microsoft));
}
END_TEST

static struct edc_product product_of(uint8_t version, const char *block)
{
    struct sample sample = clean_base_block();
    sample_add_displayid(&sample, version, 2, block);
    const struct edc_part part = part_of(&sample, EDC_PART_DID_PRODUCT);
    struct edc_product product;
    ck_assert(edc_get_product(&part, &product));
    return product;
}

START_TEST(letters_are_a_pnp_id_only_before_displayid_2)
{
    const struct edc_product v1 = product_of(0x13, "00 00 0c 41 42 43 01 00 00 00 00 00 09 18 00");
    const struct edc_product v2 = product_of(0x20, "20 00 0c 41 42 43 01 00 00 00 00 00 09 18 00");
    ck_assert_str_eq(v1.vendor, "ABC");
    ck_assert_uint_eq(v1.vendor_oui, 0);
    ck_assert_str_eq(v2.vendor, "");
    ck_assert_uint_eq(v2.vendor_oui, 0x414243);
}
END_TEST

START_TEST(the_tag_after_displayids_last_is_unknown)
{
    struct sample sample = clean_base_block();
    sample_add_displayid(&sample, 0x20, 2, "2f 00 01 00");
    ck_assert_uint_eq(part_of(&sample, EDC_PART_DID_UNKNOWN).size, 4);
}
END_TEST

START_TEST(a_cut_section_is_no_displayid)
{
    struct sample sample = {0};
    struct edc_edid edid;
    size_t whole =
        sample_put(&sample, 0, "20 0f 02 00 20 00 0c 12 34 56 01 00 00 00 00 00 09 18 00 e5");
    ck_assert_int_eq(edc_open(&edid, sample.bytes, whole), EDC_OK);
    for (size_t size = 0; size < whole; size++)
        ck_assert_int_eq(edc_open(&edid, sample.bytes, size), EDC_TOO_SHORT);
}
END_TEST

const char *add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_descriptor_needs_every_sign_of_its_kind, 0,
                        LENGTH_OF(last_descriptors));
    tcase_add_test(tests, aspect_code_0_is_square_only_before_edid_1_3);
    tcase_add_loop_test(tests, only_a_list_of_modes_is_cut_where_it_overruns, 0,
                        LENGTH_OF(overrunning_blocks));
    tcase_add_test(tests, a_vendors_block_a_byte_short_has_no_values);
    tcase_add_test(tests, letters_are_a_pnp_id_only_before_displayid_2);
    tcase_add_test(tests, the_tag_after_displayids_last_is_unknown);
    tcase_add_test(tests, a_cut_section_is_no_displayid);
    return "lookalikes";
}
