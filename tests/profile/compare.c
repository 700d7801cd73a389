/* The table of comparisons and the starting profile. tests/rules/ has a case for each finding. */
#include <edid-check/edid-check.h>
#include <string.h>

#include "support/sample.h"
#include "support/test.h"

struct table {
    struct edc_comparison rows[64];
    size_t count;
};

static void collect(const struct edc_comparison *comparison, void *context)
{
    struct table *table = context;
    ck_assert_uint_lt(table->count, LENGTH_OF(table->rows));
    table->rows[table->count++] = *comparison;
}

static const struct table *compare(const struct sample *sample, const struct edc_profile *profile)
{
    static struct table table;
    struct edc_edid edid;
    ck_assert_int_eq(edc_open(&edid, sample->bytes, sample->size), EDC_OK);
    table.count = 0;
    edc_compare_profile(&edid, profile, collect, &table);
    return &table;
}

static void assert_row(const struct edc_comparison *row, uint32_t offset, uint32_t actual,
                       enum edc_outcome outcome)
{
    ck_assert_uint_eq(row->span.offset, offset);
    ck_assert_uint_eq(row->actual, actual);
    ck_assert_uint_eq(row->outcome, outcome);
}

START_TEST(an_empty_profile_has_no_rows)
{
    struct sample sample = sample_load("clean");
    ck_assert_uint_eq(compare(&sample, &(struct edc_profile){0})->count, 0);
}
END_TEST

START_TEST(each_block_is_allowed_its_own_step)
{
    struct sample sample = sample_load("innolux-n173hme-g31");
    const struct table *table = compare(&sample, &(struct edc_profile){.width_um.min = 382500});
    ck_assert_uint_eq(table->count, 3);
    assert_row(&table->rows[0], 0x15, 380000, EDC_MET);
    ck_assert_uint_eq(table->rows[1].step, 1000);
    assert_row(&table->rows[2], 0x88, 381900, EDC_NOT_MET);
    ck_assert_uint_eq(table->rows[2].source.kind, EDC_PART_DID_PARAMETERS);
}
END_TEST

START_TEST(what_is_not_stated_is_not_met)
{
    struct sample sample = sample_load("lg-lp173wf5-spz1");
    const struct table *table = compare(&sample, &(struct edc_profile){.contrast.min = 640});
    ck_assert_uint_eq(table->count, 1);
    assert_row(&table->rows[0], 0, EDC_UNSET, EDC_NOT_CHECKED);
}
END_TEST

START_TEST(a_peak_is_held_to_limits_but_not_to_a_typical_value)
{
    struct sample sample = sample_load("lg-lp173wf5-spz1");
    sample_add_cta(&sample, "e6 06 05 01 80 60 00", ""); /* 800 and 400 nits */
    sample_seal(&sample);
    struct edc_profile profile = {.luminance_millinits.typ = 400000};
    ck_assert_uint_eq(compare(&sample, &profile)->count, 1);
    profile.luminance_millinits.max = 500000;
    const struct table *table = compare(&sample, &profile);
    assert_row(&table->rows[0], 0x89, 400000, EDC_MET);
    assert_row(&table->rows[1], 0x88, 800000, EDC_NOT_MET);
}
END_TEST

START_TEST(a_mode_is_held_to_the_timing_that_it_fits_best)
{
    static const struct edc_profile_timing timings[] = {
        {.refresh_millihz.typ = 59940, .h_total.typ = 2200},
        {.refresh_millihz.typ = 60000, .h_total.typ = 2080},
        {.h_total.typ = 2080}, /* of any rate */
    };
    struct sample sample = sample_load("lg-lp173wf5-spz1");
    const struct table *table =
        compare(&sample, &(struct edc_profile){.timings = timings, .timing_count = 2});
    ck_assert_uint_eq(table->count, 5);
    assert_row(&table->rows[1], 0, EDC_UNSET, EDC_NOT_CHECKED);
    assert_row(&table->rows[3], 0x39, 2080, EDC_MET);
    ck_assert_ptr_eq(table->rows[3].timing, &timings[1]);
    assert_row(&table->rows[4], 0x48, 40026, EDC_NOT_MET);

    table = compare(&sample, &(struct edc_profile){.timings = &timings[2], .timing_count = 1});
    ck_assert_uint_eq(table->count, 2);
    assert_row(&table->rows[1], 0x4b, 2080, EDC_MET);
}
END_TEST

START_TEST(a_starting_profile_spans_blocks_that_disagree)
{
    struct sample sample = sample_load("innolux-n173hme-g31");
    struct edc_edid edid;
    struct edc_profile profile;
    struct edc_profile_timing timings[2];
    sample_put(&sample, 0x14, "95 26 15 8c"); /* 6 bits, and a gamma of 2.4 */
    sample_put(&sample, 0xa4, "78");          /* where DisplayID has 8 bits and 2.2 */
    edc_open(&edid, sample.bytes, sample.size);
    ck_assert(edc_get_profile(&edid, &profile, timings, 2));
    ck_assert_uint_eq(profile.bits_per_color, 0);
    ck_assert_uint_eq(profile.gamma_percent.min, 220);
    ck_assert_uint_eq(profile.gamma_percent.max, 240);
    ck_assert_uint_eq(profile.width_um.typ, 381900);
    ck_assert_uint_eq(profile.width_um.max, 0);
    ck_assert_uint_eq(timings[1].refresh_millihz.typ, 165000);
    ck_assert(!edc_get_profile(&edid, &profile, timings, 1));
    ck_assert_uint_eq(profile.timing_count, 0);
}
END_TEST

START_TEST(differing_bytes_have_a_row_for_each_field_or_part)
{
    const struct sample datasheet = sample_load("clean");
    struct edc_profile profile = {.edid = datasheet.bytes, .edid_size = (uint32_t)datasheet.size};
    struct sample unit = datasheet;
    const struct table *table = compare(&unit, &profile);
    ck_assert_uint_eq(table->count, 1);
    assert_row(&table->rows[0], 0, EDC_UNSET, EDC_MET);

    sample_put(&unit, 0x0b, "77 11 5a 22");    /* the product code, and two bytes of the serial */
    sample_put(&unit, 0x71, "58 6c 65 61 58"); /* both ends of the name */
    sample_seal(&unit);
    table = compare(&unit, &profile);
    ck_assert_uint_eq(table->count, 3);
    assert_row(&table->rows[0], 0x0b, 0x77, EDC_NOT_MET);
    assert_row(&table->rows[1], 0x0c, 0x11, EDC_NOT_MET);
    ck_assert_uint_eq(table->rows[1].span.length, 3);
    assert_row(&table->rows[2], 0x71, 'X', EDC_NOT_MET);
    ck_assert_uint_eq(table->rows[2].limit.typ, 'C');
    ck_assert_uint_eq(table->rows[2].source.kind, EDC_PART_NAME);
}
END_TEST

START_TEST(each_byte_must_be_equal_unless_it_varies)
{
    const struct sample datasheet = sample_load("innolux-n173hme-g31");
    const size_t section_checksum = 0x85 + datasheet.bytes[0x82];
    for (size_t offset = 8; offset < datasheet.size; offset++) {
        bool varies[2 * EDC_BLOCK_SIZE] = {0};
        struct sample typed = datasheet;
        struct edc_profile profile = {
            .edid = typed.bytes, .edid_varies = varies, .edid_size = sizeof varies};
        bool is_checksum = offset % 128 == 127 || offset == section_checksum;
        typed.bytes[offset] ^= 0x10;
        const struct table *table = compare(&datasheet, &profile);
        ck_assert_uint_eq(table->count, 1);
        ck_assert_uint_eq(table->rows[0].outcome, is_checksum ? EDC_MET : EDC_NOT_MET);
        ck_assert_uint_eq(table->rows[0].span.offset, is_checksum ? 0 : offset);
        varies[offset] = true;
        ck_assert_uint_eq(compare(&datasheet, &profile)->rows[0].outcome, EDC_MET);
    }
}
END_TEST

START_TEST(another_kind_of_extension_is_one_difference)
{
    const struct sample unit = sample_load("clean");
    struct sample datasheet = unit;
    memcpy(datasheet.bytes + 128, sample_load("auo-b173hanaa0").bytes + 128, 128);
    const struct table *table =
        compare(&unit, &(struct edc_profile){.edid = datasheet.bytes, .edid_size = 256});
    ck_assert_uint_eq(table->count, 1);
    assert_row(&table->rows[0], 128, 0x02, EDC_NOT_MET);
}
END_TEST

START_TEST(a_missing_block_does_not_meet_the_datasheets_edid)
{
    const struct sample datasheet = sample_load("auo-b173hanaa0");
    struct sample unit = datasheet;
    unit.size = 128;
    const struct table *table =
        compare(&unit, &(struct edc_profile){.edid = datasheet.bytes, .edid_size = 256});
    ck_assert_uint_eq(table->count, 1);
    assert_row(&table->rows[0], 0, EDC_UNSET, EDC_NOT_CHECKED);
}
END_TEST

static void refuse_unmet(const struct edc_comparison *comparison, void *context)
{
    if (comparison->outcome == EDC_NOT_MET)
        ck_abort_msg("quantity %u, with byte %zu changed", comparison->quantity,
                     *(size_t *)context);
}

START_TEST(any_edid_meets_its_starting_profile)
{
    static const char *const names[] = {"clean", "auo-b173hanaa0", "innolux-n173hme-g31"};
    const struct sample original = sample_load(names[_i]);
    for (size_t offset = 8; offset < original.size; offset++) {
        for (unsigned bit = 0; bit < 8; bit++) {
            struct sample sample = original;
            struct edc_edid edid;
            struct edc_profile profile;
            struct edc_profile_timing timings[16];
            sample.bytes[offset] ^= 1U << bit;
            edc_open(&edid, sample.bytes, sample.size);
            edc_get_profile(&edid, &profile, timings, LENGTH_OF(timings));
            edc_compare_profile(&edid, &profile, refuse_unmet, &offset);
        }
    }
}
END_TEST

const char *add_tests(TCase *tests)
{
    tcase_add_test(tests, an_empty_profile_has_no_rows);
    tcase_add_test(tests, each_block_is_allowed_its_own_step);
    tcase_add_test(tests, what_is_not_stated_is_not_met);
    tcase_add_test(tests, a_peak_is_held_to_limits_but_not_to_a_typical_value);
    tcase_add_test(tests, a_mode_is_held_to_the_timing_that_it_fits_best);
    tcase_add_test(tests, a_starting_profile_spans_blocks_that_disagree);
    tcase_add_test(tests, differing_bytes_have_a_row_for_each_field_or_part);
    tcase_add_test(tests, each_byte_must_be_equal_unless_it_varies);
    tcase_add_test(tests, another_kind_of_extension_is_one_difference);
    tcase_add_test(tests, a_missing_block_does_not_meet_the_datasheets_edid);
    tcase_add_loop_test(tests, any_edid_meets_its_starting_profile, 0, 3);
    return "profile";
}
