/* What holds for the fields of any EDID. */
#include "core/pq.h"
#include "decode/listed.h"

#include <math.h>
#include <string.h>

static const char *const fixtures[] = {
    "auo-b173hanaa0",      "boe-ne161qhm-ny1", "innolux-n173dse-g31",
    "innolux-n173hme-g31", "lg-lp173wf5-spz1", "clean",
};

static struct edc_edid open_sample(const struct sample *sample)
{
    struct edc_edid edid;
    ck_assert_int_eq(edc_open(&edid, sample->bytes, sample->size), EDC_OK);
    return edid;
}

START_TEST(covers_a_fixture)
{
    struct sample sample = sample_load(fixtures[_i]);
    struct edc_edid edid = open_sample(&sample);
    assert_sound_listing(&edid);
    struct listed listed = list_fields(&edid);
    ck_assert_str_eq(listed.fields[0].name, "base");
}
END_TEST

START_TEST(counts_the_size_in_5_cm_where_an_hdmi_block_says_so)
{
    struct sample sample = sample_load("lg-lp173wf5-spz1");
    sample_put(&sample, 0x15, "3c 22");
    sample_add_cta(&sample, "6a 03 0c 00 10 00 00 00 20 18 00", "");
    struct edc_edid edid = open_sample(&sample);
    ck_assert_str_eq(find_field(list_fields(&edid), "base.size.width")->text, "300 cm");
}
END_TEST

static uint8_t random_below(uint32_t *state, unsigned limit)
{
    *state = *state * 1664525 + 1013904223;
    return (uint8_t)((*state >> 16) % limit);
}

/* Random bytes seldom make a known block, so these put known tags and lengths among them. */
static void shape_cta(uint8_t *bytes, unsigned size, uint32_t *state)
{
    static const uint8_t extended[] = {0x00, 0x02, 0x05, 0x06, 0x07, 0x08, 0x0d, 0x0e, 0x0f, 0x12,
                                       0x13, 0x14, 0x20, 0x21, 0x22, 0x23, 0x2a, 0x79, 0x7a};
    static const uint8_t vendors[][5] = {
        {0x60, 0x03, 0x0c, 0x00}, {0x60, 0x1a, 0x00, 0x00, 0x03}, {0xe0, 0x01, 0x46, 0xd0, 0x00}};
    for (unsigned at = 0; at + sizeof(vendors[0]) < size;) {
        uint8_t length = random_below(state, 32);
        unsigned sort = random_below(state, 6);
        if (sort < LENGTH_OF(vendors) && random_below(state, 2)) {
            memcpy(bytes + at, vendors[sort], sizeof(vendors[0]));
        } else if (sort >= LENGTH_OF(vendors)) {
            bytes[at] = 0xe0;
            bytes[at + 1] = extended[random_below(state, sizeof(extended))];
        }
        bytes[at] = (uint8_t)((bytes[at] & 0xe0) | length);
        at += 1U + length;
    }
}

static void shape_section(uint8_t *section, uint8_t payload, uint32_t *state)
{
    section[0] = 0x20;
    section[1] = payload;
    for (unsigned at = 4; at + 3 < 4U + payload; at += 3U + section[at + 2]) {
        bool is_cta = random_below(state, 8) == 0;
        section[at] = is_cta ? 0x81 : random_below(state, 0x2f);
        section[at + 2] = random_below(state, random_below(state, 4) ? 32 : 90);
        section[at + 2] += at == 4; /* or a standalone section is not recognised */
        if (is_cta && at + 3 + section[at + 2] <= 4U + payload)
            shape_cta(section + at + 3, section[at + 2], state);
    }
}

static struct sample random_edid(uint32_t *state)
{
    static const uint8_t tags[] = {0x02, 0x02, 0x70, 0x70, 0x10, 0x40, 0x50, 0xf0, 0x33};
    struct sample sample = {.size = 4 * (size_t)EDC_BLOCK_SIZE};
    for (size_t i = 0; i < sample.size; i++)
        sample.bytes[i] = random_below(state, random_below(state, 4) ? 256 : 8);
    if (random_below(state, 8) == 0) {
        shape_section(sample.bytes, 251, state);
        sample_put(&sample, 2, "02 00");
        sample.size = 256;
        sample.bytes[255] = 0;
        for (size_t i = 0; i < 255; i++)
            sample.bytes[255] -= sample.bytes[i];
        return sample;
    }
    sample_put(&sample, 0, "00 ff ff ff ff ff ff 00");
    for (size_t at = 0x48; at < 0x7e; at += 18) {
        sample_put(&sample, at, "00 00");
        sample.bytes[at + 3] = (uint8_t)(0xf6 + random_below(state, 28));
    }
    sample.bytes[0x7e] = 3;
    for (uint8_t *block = sample.bytes + EDC_BLOCK_SIZE; block < sample.bytes + sample.size;
         block += EDC_BLOCK_SIZE) {
        block[0] = tags[random_below(state, sizeof(tags))];
        if (block[0] == 0x70) {
            shape_section(block + 1, random_below(state, 128), state);
        } else if (block[0] == 0x02) {
            block[2] = random_below(state, 130);
            shape_cta(block + 4, 120, state);
        }
    }
    return sample;
}

START_TEST(covers_random_edids)
{
    uint32_t state = (uint32_t)_i;
    for (unsigned i = 0; i < 50; i++) {
        struct sample sample = random_edid(&state);
        struct edc_edid edid = open_sample(&sample);
        assert_sound_listing(&edid);
    }
}
END_TEST

START_TEST(numbers_entries_through_an_extension)
{
    static const struct {
        struct edc_span span;
        const char *name;
    } places[] = {
        {{0x17, 1, 0, 0}, "base.gamma"},
        {{0x15, 2, 0, 0}, "base.size"},
        {{0x3a, 1, 4, 4}, "base.dtd[0].h_active"},
        {{0x3a, 1, 0, 0}, "base.dtd[0]"},
        {{0x86, 1, 0, 0}, "cta.video[1]"},
        {{0x8a, 1, 0, 0}, "cta.video_block[1]"},
        {{0x8b, 1, 0, 0}, "cta.video[2]"},
        {{0x89, 1, 2, 1}, "cta.ycbcr420_map.vics[2]"},
        {{0x105, 1, 0, 0}, "cta[1].video[0]"},
        {{0x18b, 1, 3, 2}, "displayid.cta_block[1].spare"},
        {{0x18e, 1, 0, 0}, "displayid.cta.video[1]"},
        {{0x18f, 1, 0, 0}, "displayid.checksum"},
        {{0x7f, 2, 0, 0}, ""},
        {{0x200, 1, 0, 0}, ""},
        {{0x17, 0, 0, 0}, ""},
    };
    struct sample sample = sample_load("lg-lp173wf5-spz1");
    sample_add_cta(&sample, "42 10 04 e2 0f 04 41 61", "");
    sample_add_cta(&sample, "41 01", "");
    sample_add_displayid(&sample, 0x20, 2, "81 00 02 41 02 81 00 02 41 03");
    struct edc_edid edid = open_sample(&sample);
    for (size_t i = 0; i < LENGTH_OF(places); i++) {
        char name[EDC_MESSAGE_SIZE];
        size_t length = edc_format_field_name(&edid, places[i].span, name, sizeof(name));
        ck_assert_str_eq(name, places[i].name);
        ck_assert_uint_eq(length, strlen(name));
    }
    const struct listed_field *bit = find_field(list_fields(&edid), "cta.ycbcr420_map.vics[2]");
    ck_assert_str_eq(bit->text, "VIC 97: 3840x2160 at 60 Hz, 16:9, 594 MHz");
}
END_TEST

/* The datasheet's 1920 pixels are 0x80 in byte 0x38 under 7 in byte 0x3a. */
START_TEST(gives_the_raw_bits_and_the_value)
{
    struct sample sample = sample_load("lg-lp173wf5-spz1");
    struct edc_edid edid = open_sample(&sample);
    struct listed listed = list_fields(&edid);
    struct edc_field width = find_field(listed, "base.dtd[0].h_active")->field;
    ck_assert_uint_eq(width.raw, 1920);
    ck_assert_uint_eq(width.span.offset, 0x38);
    ck_assert_uint_eq(width.high_span.offset, 0x3a);
    ck_assert_int_eq(width.value.number, 1920);
    ck_assert_str_eq(width.value.unit, "px");
    struct edc_field gamma = find_field(listed, "base.gamma")->field;
    ck_assert_uint_eq(gamma.raw, 120);
    ck_assert_int_eq(gamma.value.number, 220);
    ck_assert_uint_eq(gamma.value.decimals, 2);
    ck_assert_uint_eq(find_field(listed, "base.digital")->field.value.type, EDC_VALUE_FLAG);
    ck_assert_uint_eq(find_field(listed, "base.header")->field.raw, EDC_UNSET);
    ck_assert_ptr_nonnull(find_field(listed, "base.dtd[0]")->field.mode);
}
END_TEST

START_TEST(follows_st_2084)
{
    for (uint32_t code = 0; code < 4096; code++) {
        double root = pow(code / 4095.0, 32.0 / 2523);
        double ratio = fmax(root - 3424.0 / 4096, 0) / (2413.0 / 128 - 2392.0 / 128 * root);
        double micronits = 1e10 * pow(ratio, 16384.0 / 2610);
        double error = fabs((double)edc_pq_micronits(code) - micronits);
        ck_assert_msg(error <= 1 + micronits * 2e-6, "code %u is off by %g", code, error);
    }
}
END_TEST

const char *add_tests(TCase *tests)
{
    tcase_add_test(tests, counts_the_size_in_5_cm_where_an_hdmi_block_says_so);
    tcase_add_loop_test(tests, covers_a_fixture, 0, LENGTH_OF(fixtures));
    tcase_add_loop_test(tests, covers_random_edids, 0, 40);
    tcase_add_test(tests, numbers_entries_through_an_extension);
    tcase_add_test(tests, gives_the_raw_bits_and_the_value);
    tcase_add_test(tests, follows_st_2084);
    return "listing";
}
