/* Runs the case of each kind of part: whole, cut at each length, and with bytes to spare. */
#include "decode/kind_case.h"

#include <stdio.h>
#include <string.h>

enum {
    DESCRIPTORS_END = 0x7e,
    CTA_LENGTH_MASK = 0x1f,
    SURPLUS = 0xa5,
};

static const struct kind_case *const tables[] = {base_cases, cta_cases, vendor_cases,
                                                 displayid_cases};

static const struct kind_case *case_at(int index)
{
    for (size_t i = 0; i < LENGTH_OF(tables); i++)
        for (const struct kind_case *test = tables[i]; test->kind; test++)
            if (index-- == 0)
                return test;
    return NULL;
}

static bool is_data_block(const struct kind_case *test)
{
    return test->host == IN_CTA || test->host == IN_DISPLAYID;
}

static struct sample bytes_of(const struct kind_case *test)
{
    struct sample bytes = {0};
    bytes.size = sample_put(&bytes, 0, test->hex);
    return bytes;
}

/* A digital EDID 1.4 with no modes. A data block gets `size` bytes, and a length to match. */
static struct sample build(const struct kind_case *test, size_t size)
{
    struct sample sample = {.size = EDC_BLOCK_SIZE};
    struct sample own = bytes_of(test);
    sample_put(&sample, 0, "00 ff ff ff ff ff ff 00 04 21 00 00 00 00 00 00 00 00 01 04 80");
    for (size_t at = 0x36; at < DESCRIPTORS_END; at += 18)
        sample_put(&sample, at, "00 00 00 0f 00 01");
    memset(own.bytes + own.size, SURPLUS, EDC_BLOCK_SIZE);
    size_t start = test->host == IN_BASE ? 8 : DESCRIPTORS_END - size;
    if (test->host == IN_EXTENSION) {
        start = sample_add_extension(&sample, "");
    } else if (test->host == IN_CTA) {
        start = sample_add_cta(&sample, "", "") + 4;
        sample.bytes[start - 2] += (uint8_t)size;
        own.bytes[0] = (uint8_t)((own.bytes[0] & ~CTA_LENGTH_MASK) | (int)(size - 1));
    } else if (test->host == IN_DISPLAYID) {
        start = sample_add_displayid(&sample, 0x20, 2, "") + 5;
        sample.bytes[start - 3] = (uint8_t)size;
        own.bytes[2] = (uint8_t)(size - 3);
    }
    memcpy(sample.bytes + start, own.bytes, size);
    sample_seal(&sample);
    return sample;
}

static struct edc_edid open_sample(const struct sample *sample)
{
    struct edc_edid edid;
    ck_assert_int_eq(edc_open(&edid, sample->bytes, sample->size), EDC_OK);
    return edid;
}

/* The last, since the base block is filled with manufacturer's descriptors. */
static bool find_part(const struct edc_edid *edid, enum edc_part_kind kind, struct edc_part *found)
{
    bool is_found = false;
    struct edc_part part;
    for (struct edc_part_iter iter = edc_parts(edid); edc_next_part(&iter, &part);) {
        if (part.kind == kind)
            *found = part;
        is_found |= part.kind == kind;
    }
    return is_found;
}

static void assert_fields(const struct edc_edid *edid, const char *expected)
{
    struct listed listed = list_fields(edid);
    char name[EDC_MESSAGE_SIZE] = "";
    while (*expected) {
        size_t length = strcspn(expected, ";");
        size_t name_length = strcspn(expected, "=;");
        char *tail = *expected == '.' ? strrchr(name, '.') : name;
        (void)snprintf(tail, sizeof(name) / 2, "%.*s", (int)name_length, expected);
        const struct listed_field *found = find_field(listed, name);
        ck_assert_msg(found, "no field %s", name);
        char text[EDC_TEXT_SIZE];
        (void)snprintf(text, sizeof(text), "%.*s", (int)(length - name_length),
                       expected + name_length);
        if (*text)
            ck_assert_msg(strcmp(found->text, text + 1) == 0, "%s is \"%s\", not \"%s\"", name,
                          found->text, text + 1);
        expected += length + (expected[length] == ';');
    }
}

static void list_modes(const struct edc_edid *edid, char *text, size_t size)
{
    struct edc_mode mode;
    *text = '\0';
    for (struct edc_mode_iter iter = edc_modes(edid); edc_next_mode(&iter, &mode);) {
        size_t used = strlen(text);
        (void)snprintf(text + used, size - used, "%ux%u%s %u;", (unsigned)mode.width,
                       (unsigned)mode.height, mode.interlaced ? "i" : "",
                       (unsigned)mode.pixel_clock_khz);
    }
}

START_TEST(decodes_a_whole_part)
{
    const struct kind_case *test = case_at(_i);
    struct sample sample = build(test, bytes_of(test).size);
    struct edc_edid edid = open_sample(&sample);
    struct edc_part part;
    char modes[1024];
    ck_assert_msg(find_part(&edid, test->kind, &part), "not a %s", edc_part_name(test->kind));
    assert_fields(&edid, test->fields);
    assert_sound_listing(&edid);
    list_modes(&edid, modes, sizeof(modes));
    ck_assert_str_eq(modes, test->modes ? test->modes : "");
    if (!test->getter)
        return;
    ck_assert(test->getter(&edid, &part));
    part.kind = EDC_PART_PADDING; /* the same bytes as another kind */
    ck_assert(!test->getter(&edid, &part));
}
END_TEST

/* A cut must lose fields and modes, and never invent any. */
static void assert_cut_is_sound(const struct kind_case *test, const struct edc_edid *edid)
{
    char modes[1024];
    assert_sound_listing(edid);
    list_modes(edid, modes, sizeof(modes));
    ck_assert_msg(!*modes || (test->modes && strncmp(modes, test->modes, strlen(modes)) == 0),
                  "a cut %s has the modes %s", edc_part_name(test->kind), modes);
}

START_TEST(survives_every_cut)
{
    const struct kind_case *test = case_at(_i);
    size_t whole = bytes_of(test).size;
    size_t header = test->host == IN_CTA ? 1 : 3;
    for (size_t size = header; is_data_block(test) && size < whole; size++) {
        struct sample sample = build(test, size);
        struct edc_edid edid = open_sample(&sample);
        struct edc_part part;
        assert_cut_is_sound(test, &edid);
        if (size <= header + (test->host == IN_CTA) && test->getter &&
            find_part(&edid, test->kind, &part))
            ck_assert(!test->getter(&edid, &part));
    }
    /* Any other part has a fixed size, and goes with the block that is cut. */
    struct sample sample = build(test, whole);
    struct edc_edid edid;
    if (edc_open(&edid, sample.bytes, sample.size - 1) == EDC_OK) {
        assert_cut_is_sound(test, &edid);
        ck_assert_uint_eq(edid.size, EDC_BLOCK_SIZE);
    } else {
        ck_assert_uint_eq(sample.size, EDC_BLOCK_SIZE);
    }
}
END_TEST

/* In these, each further byte is more content. */
static bool takes_surplus(enum edc_part_kind kind)
{
    static const uint8_t kinds[] = {
        EDC_PART_CTA_UNKNOWN, EDC_PART_CTA_TRANSFER, EDC_PART_CTA_YCBCR420_MAP,
        EDC_PART_CTA_PRODUCT, EDC_PART_CTA_VENDOR,   EDC_PART_DID_UNKNOWN,
        EDC_PART_DID_SERIAL,  EDC_PART_DID_TEXT,     EDC_PART_DID_VENDOR,
        EDC_PART_DID_APPLE,   EDC_PART_DID_DMT_MAP,  EDC_PART_DID_VIC_MAP,
    };
    return memchr(kinds, kind, sizeof(kinds)) != NULL;
}

START_TEST(keeps_its_values_with_a_byte_to_spare)
{
    const struct kind_case *test = case_at(_i);
    size_t size = bytes_of(test).size;
    bool can_grow = is_data_block(test) && (test->host != IN_CTA || size <= CTA_LENGTH_MASK);
    struct sample sample = build(test, size + can_grow);
    if (!can_grow)
        sample.bytes[sample.size++] = SURPLUS;
    struct edc_edid edid = open_sample(&sample);
    struct edc_part part;
    ck_assert(find_part(&edid, test->kind, &part));
    assert_sound_listing(&edid);
    if (takes_surplus(test->kind))
        return;
    assert_fields(&edid, test->fields);
    ck_assert(!test->getter || test->getter(&edid, &part));
}
END_TEST

START_TEST(every_kind_has_a_case)
{
    for (unsigned kind = 0; kind <= UINT8_MAX; kind++) {
        bool has_case = false;
        for (int i = 0; case_at(i); i++)
            has_case |= case_at(i)->kind == kind;
        const char *title = edc_part_title((enum edc_part_kind)kind);
        ck_assert_msg(has_case == (title != NULL), "%s has no case", title ? title : "no kind");
    }
}
END_TEST

const char *add_tests(TCase *tests)
{
    int count = 0;
    while (case_at(count))
        count++;
    tcase_add_loop_test(tests, decodes_a_whole_part, 0, count);
    tcase_add_loop_test(tests, survives_every_cut, 0, count);
    tcase_add_loop_test(tests, keeps_its_values_with_a_byte_to_spare, 0, count);
    tcase_add_test(tests, every_kind_has_a_case);
    return "kinds of part";
}
