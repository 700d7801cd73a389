/* edc_check_dump() and edc_repair() on fixtures that are damaged in known ways. */
#include <edid-check/edid-check.h>

#include <string.h>

#include "support/sample.h"
#include "support/test.h"

#define ONE_BLOCK "lg-lp173wf5-spz1"
#define THREE_BLOCKS "clean"

static const char *const fixtures[] = {
    ONE_BLOCK,          THREE_BLOCKS,          "auo-b173hanaa0",
    "boe-ne161qhm-ny1", "innolux-n173dse-g31", "innolux-n173hme-g31"};

struct verdict {
    struct edc_content content;
    struct edc_diagnostic first_error;
    unsigned errors;
};

static void keep_error(const struct edc_diagnostic *diagnostic, void *context)
{
    struct verdict *verdict = context;
    if (diagnostic->severity == EDC_ERROR && verdict->errors++ == 0)
        verdict->first_error = *diagnostic;
}

static struct verdict judge(const struct sample *sample)
{
    struct verdict verdict = {0};
    struct edc_tally tally =
        edc_check_dump(&verdict.content, sample->bytes, sample->size, NULL, keep_error, &verdict);
    ck_assert_uint_eq(tally.errors, verdict.errors);
    return verdict;
}

static struct edc_diagnostic only_error(const struct sample *sample, enum edc_rule rule)
{
    struct verdict verdict = judge(sample);
    ck_assert_uint_eq(verdict.errors, 1);
    ck_assert_uint_eq(verdict.first_error.rule, rule);
    return verdict.first_error;
}

struct changes {
    struct edc_change list[16];
    size_t count;
};

static void keep_change(const struct edc_change *change, void *context)
{
    struct changes *changes = context;
    ck_assert_uint_lt(changes->count, LENGTH_OF(changes->list));
    changes->list[changes->count++] = *change;
}

static bool are_equal(const struct sample *a, const struct sample *b)
{
    return a->size == b->size && memcmp(a->bytes, b->bytes, a->size) == 0;
}

/* Repairs, and holds a second repair to changing nothing. */
static struct changes repair(struct sample *sample, bool checksums, enum edc_repair_status status)
{
    const struct edc_repair_options options = {.checksums = checksums};
    struct changes changes = {0};
    struct changes more = {0};
    ck_assert_int_eq(edc_repair(sample->bytes, &sample->size, &options, keep_change, &changes),
                     status);
    struct sample again = *sample;
    ck_assert_int_eq(edc_repair(again.bytes, &again.size, &options, keep_change, &more), status);
    ck_assert(more.count == 0 && are_equal(sample, &again));
    return changes;
}

static void assert_refused(const struct sample *sample, bool checksums,
                           enum edc_repair_status status)
{
    struct sample copy = *sample;
    ck_assert_uint_eq(repair(&copy, checksums, status).count, 0);
    ck_assert(are_equal(sample, &copy));
}

static struct changes assert_restored(struct sample *sample, const char *fixture)
{
    const struct sample original = sample_load(fixture);
    struct changes changes = repair(sample, false, EDC_REPAIR_OK);
    ck_assert(are_equal(sample, &original));
    return changes;
}

static void assert_change(const struct edc_change *change, enum edc_change_kind kind, size_t offset,
                          size_t length)
{
    ck_assert_uint_eq(change->kind, kind);
    ck_assert_uint_eq(change->offset, offset);
    ck_assert_uint_eq(change->length, length);
}

static struct sample mirrored(const char *fixture)
{
    struct sample sample = sample_load(fixture);
    memcpy(sample.bytes + sample.size, sample.bytes, sample.size);
    sample.size *= 2;
    return sample;
}

START_TEST(a_sound_edid_is_left_alone)
{
    struct sample sample = sample_load(fixtures[_i]);
    ck_assert_uint_eq(judge(&sample).content.size, sample.size);
    ck_assert_uint_eq(assert_restored(&sample, fixtures[_i]).count, 0);
    ck_assert_int_eq(edc_repair(sample.bytes, &sample.size, NULL, NULL, NULL), EDC_REPAIR_OK);
}
END_TEST

START_TEST(surplus_is_dropped)
{
    struct sample sample = mirrored(fixtures[_i]);
    size_t size = sample.size / 2;
    ck_assert_uint_eq(judge(&sample).content.size, size);
    struct changes changes = assert_restored(&sample, fixtures[_i]);
    assert_change(changes.list, EDC_CHANGE_MIRROR_DROPPED, size, size);

    memset(sample.bytes + size, 0xff, 100);
    sample.size += 100;
    changes = assert_restored(&sample, fixtures[_i]);
    assert_change(changes.list, EDC_CHANGE_PADDING_DROPPED, size, 100);

    sample.size += sample_put(&sample, size, "0d 0a");
    changes = assert_restored(&sample, fixtures[_i]);
    assert_change(changes.list, EDC_CHANGE_SURPLUS_DROPPED, size, 2);
}
END_TEST

START_TEST(words_are_swapped_back)
{
    const struct sample original = sample_load(fixtures[_i]);
    for (size_t word = 2; word <= 4; word += 2) {
        struct sample sample = original;
        for (size_t i = 0; i < sample.size; i++)
            sample.bytes[i] = original.bytes[i - i % word + (word - 1 - i % word)];
        only_error(&sample, EDC_RULE_DUMP_SWAPPED);
        ck_assert_uint_eq(judge(&sample).content.edid.size, 0);
        ck_assert_uint_eq(assert_restored(&sample, fixtures[_i]).count, 1);
    }
}
END_TEST

START_TEST(a_prefix_is_dropped_only_from_a_whole_edid)
{
    const struct sample original = sample_load(fixtures[_i]);
    struct sample sample = {.size = 200 + original.size};
    memset(sample.bytes, 0x5a, 200);
    memcpy(sample.bytes + 200, original.bytes, original.size);
    only_error(&sample, EDC_RULE_DUMP_PREFIXED);

    sample.size--;
    assert_refused(&sample, true, EDC_REPAIR_BAD_READ);
    sample.size++;
    struct changes changes = assert_restored(&sample, fixtures[_i]);
    assert_change(changes.list, EDC_CHANGE_PREFIX_DROPPED, 0, 200);
}
END_TEST

START_TEST(a_header_is_restored_only_if_the_checksum_confirms_it)
{
    struct sample sample = sample_load(fixtures[_i]);
    sample_put(&sample, 0, "11 22 33 44 55 66 77 88");
    only_error(&sample, EDC_RULE_HEADER_DAMAGED);
    struct changes changes = assert_restored(&sample, fixtures[_i]);
    ck_assert_uint_eq(changes.count, 8);
    assert_change(&changes.list[1], EDC_CHANGE_HEADER, 1, 1);
    ck_assert(changes.list[1].before == 0x22 && changes.list[1].after == 0xff);

    sample.bytes[0] = 0x11;
    sample.bytes[0x20] ^= 1;
    assert_refused(&sample, true, EDC_REPAIR_HEADER_UNPROVEN);
}
END_TEST

START_TEST(the_mirror_mends_any_one_byte)
{
    const struct sample whole = mirrored(fixtures[_i]);
    for (size_t at = 0; at < whole.size; at++) {
        struct sample sample = whole;
        sample.bytes[at] ^= 0x04;
        assert_restored(&sample, fixtures[_i]);
    }
}
END_TEST

START_TEST(an_edit_is_not_undone_from_the_mirror)
{
    struct sample sample = mirrored(ONE_BLOCK);
    sample.bytes[0x15]++;
    assert_refused(&sample, true, EDC_REPAIR_MIRROR_DIFFERS);
}
END_TEST

START_TEST(another_unit_is_no_mirror)
{
    struct sample other = sample_load(ONE_BLOCK);
    other.bytes[0x0c] = 7; /* the serial number */
    sample_seal(&other);
    struct sample sample = mirrored(ONE_BLOCK);
    memcpy(sample.bytes + other.size, other.bytes, other.size);
    assert_refused(&sample, false, EDC_REPAIR_SECOND_EDID);
    sample.bytes[0x20] ^= 1;
    assert_refused(&sample, false, EDC_REPAIR_SECOND_EDID);
}
END_TEST

static void append(struct sample *sample, const struct sample *more)
{
    memcpy(sample->bytes + sample->size, more->bytes, more->size);
    sample->size += more->size;
}

START_TEST(joined_dumps_are_handed_over_one_by_one)
{
    struct sample parts[] = {mirrored(ONE_BLOCK), sample_load(THREE_BLOCKS),
                             sample_load("auo-b173hanaa0")};
    parts[2].bytes[0x15]++; /* a damaged one is no mirror either */
    struct sample joined = {0};
    for (size_t i = 0; i < LENGTH_OF(parts); i++)
        append(&joined, &parts[i]);

    struct edc_dump dump;
    struct edc_dump_iter dumps = edc_dumps(joined.bytes, joined.size);
    for (size_t i = 0; i < LENGTH_OF(parts); i++) {
        ck_assert(edc_next_dump(&dumps, NULL, 0, &dump));
        ck_assert_uint_eq(dump.size, parts[i].size);
        ck_assert_mem_eq(dump.bytes, parts[i].bytes, dump.size);
    }
    ck_assert(!edc_next_dump(&dumps, NULL, 0, &dump));

    append(&parts[0], &parts[2]);
    assert_refused(&parts[0], false, EDC_REPAIR_SECOND_EDID);
}
END_TEST

START_TEST(two_bad_reads_that_differ_are_not_sealed)
{
    struct sample sample = mirrored(ONE_BLOCK);
    sample.bytes[0x15]++;
    sample.bytes[EDC_BLOCK_SIZE + 0x16]++;
    assert_refused(&sample, true, EDC_REPAIR_MIRROR_DIFFERS);
}
END_TEST

START_TEST(a_checksum_left_at_zero_is_no_shift)
{
    const struct sample original = sample_load(fixtures[_i]);
    struct sample sample = original;
    sample.bytes[sample.size - 1] = 0;
    only_error(&sample, EDC_RULE_CHECKSUM_BLOCK);
    repair(&sample, true, EDC_REPAIR_OK);
    ck_assert(are_equal(&sample, &original));
}
END_TEST

static uint32_t errors_ignoring(const struct sample *sample, uint16_t rule)
{
    const struct edc_check_options options = {.ignored_rules = &rule, .ignored_rule_count = 1};
    return edc_check_dump(NULL, sample->bytes, sample->size, &options, NULL, NULL).errors;
}

START_TEST(ignoring_a_cause_passes_no_bytes_unjudged)
{
    struct sample sample = sample_load(ONE_BLOCK);
    memset(sample.bytes + 0x60, 0xff, 0x20);
    only_error(&sample, EDC_RULE_DUMP_CUT_SHORT);
    ck_assert_uint_gt(errors_ignoring(&sample, EDC_RULE_DUMP_CUT_SHORT), 0);
    memset(sample.bytes, 0, sample.size);
    ck_assert_uint_eq(errors_ignoring(&sample, EDC_RULE_DUMP_BLANK), 1);
}
END_TEST

START_TEST(an_undeclared_extension_is_kept)
{
    struct sample sample = sample_load(THREE_BLOCKS);
    sample.bytes[126] = 1;
    sample_seal(&sample);
    struct verdict verdict = judge(&sample);
    ck_assert(verdict.content.size == 384 && verdict.content.edid.size == 256);
    ck_assert_uint_eq(repair(&sample, true, EDC_REPAIR_OK).count, 0);
    ck_assert_uint_eq(sample.size, 384);
}
END_TEST

START_TEST(checksums_are_mended_inner_first)
{
    struct sample sample = sample_load(THREE_BLOCKS);
    sample.bytes[0x10b]++; /* DisplayID's product code */
    sample.bytes[0x17f]++;
    struct sample sealed = sample;
    sample_seal(&sealed);
    assert_refused(&sample, false, EDC_REPAIR_BAD_CHECKSUM);

    struct changes changes = repair(&sample, true, EDC_REPAIR_OK);
    ck_assert(changes.count == 2 && are_equal(&sample, &sealed));
    assert_change(&changes.list[0], EDC_CHANGE_SECTION_CHECKSUM, 0x17e, 1);
    assert_change(&changes.list[1], EDC_CHANGE_BLOCK_CHECKSUM, 0x17f, 1);
}
END_TEST

START_TEST(a_standalone_displayid_is_sealed_and_cut)
{
    struct sample sample = {.size = 256};
    sample_put(&sample, 0, "20 0f 02 00  20 00 0c 02 00 00 01 00 00 00 00 00 01 18 00");
    assert_refused(&sample, false, EDC_REPAIR_BAD_CHECKSUM);
    repair(&sample, true, EDC_REPAIR_OK);
    ck_assert_uint_eq(sample.size, 20);
    ck_assert_uint_eq(sample.bytes[19], 0x100 - 0x79);
}
END_TEST

/* Every fixture has a descriptor at 0x6c or a block after it, to show a shift before 0x5a. */
START_TEST(a_shift_is_located_and_not_sealed)
{
    const struct sample original = sample_load(fixtures[_i]);
    for (size_t at = 8; at < 0x5a; at++) {
        for (int dropped = 0; dropped <= 1; dropped++) {
            struct sample sample = original;
            if (dropped)
                memmove(sample.bytes + at, sample.bytes + at + 1, --sample.size - at);
            else
                memmove(sample.bytes + at + 1, sample.bytes + at, sample.size++ - at);
            struct edc_diagnostic cause = only_error(&sample, EDC_RULE_DUMP_SHIFTED);
            ck_assert(cause.actual == 1 && cause.details[2] == dropped);
            ck_assert_msg(at - cause.span.offset <= cause.span.length, "%zx is not in %x+%u", at,
                          (unsigned)cause.span.offset, cause.span.length);
            assert_refused(&sample, true, EDC_REPAIR_BAD_READ);
        }
    }
}
END_TEST

/* As a read of a fixed length has it: the end falls off. */
static struct sample with_insertion(const char *name, size_t at, size_t count)
{
    struct sample sample = sample_load(name);
    memmove(sample.bytes + at + count, sample.bytes + at, sample.size - at - count);
    memset(sample.bytes + at, 0xa7, count);
    return sample;
}

START_TEST(an_insertion_after_the_last_landmark_is_named)
{
    static const struct {
        const char *name;
        size_t blocks, at;
    } places[] = {
        {ONE_BLOCK, 1, 0x76},        /* in the last descriptor */
        {"auo-b173hanaa0", 2, 0xe0}, /* in the padding of a DisplayID section */
        {THREE_BLOCKS, 2, 0xe0},     /* and of a CTA extension */
        {THREE_BLOCKS, 2, 0x81},     /* just after its tag */
    };
    for (size_t count = 1; count <= 4; count++) {
        struct sample sample = with_insertion(places[_i].name, places[_i].at, count);
        sample.size = places[_i].blocks * EDC_BLOCK_SIZE;
        struct edc_diagnostic cause = only_error(&sample, EDC_RULE_DUMP_SHIFTED);
        bool is_at_least = cause.details[2] == 2;
        ck_assert(is_at_least ? (size_t)cause.actual <= count : (size_t)cause.actual == count);
        ck_assert_uint_le(places[_i].at - cause.span.offset, cause.span.length);
        assert_refused(&sample, true, EDC_REPAIR_BAD_READ);
    }
}
END_TEST

START_TEST(a_name_that_overruns_is_a_shift)
{
    struct sample sample = sample_load(ONE_BLOCK);
    memmove(sample.bytes + 0x7e + 2, sample.bytes + 0x7e, 2);
    memcpy(sample.bytes + 0x7e, "0\n", 2);
    sample.size += 2;
    ck_assert_int_eq(only_error(&sample, EDC_RULE_DUMP_SHIFTED).actual, 2);
}
END_TEST

/* A timing offset of 0, moved back by the shift, is no place for data blocks to end. */
START_TEST(bytes_dropped_from_an_empty_cta_extension_are_named)
{
    struct sample sample = sample_load(THREE_BLOCKS);
    uint8_t *cta = sample.bytes + EDC_BLOCK_SIZE;
    memset(cta + 2, 0, EDC_BLOCK_SIZE - 2);
    cta[EDC_BLOCK_SIZE - 1] = (uint8_t)(0 - cta[0] - cta[1]);
    sample.size -= 2;
    memmove(cta + 64, cta + 66, sample.size - EDC_BLOCK_SIZE - 64);
    ck_assert_int_eq(only_error(&sample, EDC_RULE_DUMP_SHIFTED).actual, 2);
}
END_TEST

START_TEST(an_edit_is_no_bad_read)
{
    const struct sample original = sample_load(fixtures[_i]);
    for (size_t at = 8; at < original.size; at++) {
        for (unsigned bit = 0; bit < 8 && at != 126; bit++) {
            struct sample sample = original;
            sample.bytes[at] ^= (uint8_t)(1U << bit);
            const struct edc_repair_options options = {.checksums = true};
            ck_assert_msg(edc_repair(sample.bytes, &sample.size, &options, NULL, NULL) ==
                              EDC_REPAIR_OK,
                          "bit %u of %zx", bit, at);
        }
    }
}
END_TEST

START_TEST(a_read_that_broke_off_keeps_its_intact_blocks)
{
    struct sample sample = sample_load(THREE_BLOCKS);
    size_t at = 0x50 + (size_t)_i * EDC_BLOCK_SIZE;
    memset(sample.bytes + at, 0xff, sample.size - at);
    ck_assert_uint_eq(only_error(&sample, EDC_RULE_DUMP_CUT_SHORT).span.offset, at);
    ck_assert_uint_eq(judge(&sample).content.edid.size, (size_t)_i * EDC_BLOCK_SIZE);
    assert_refused(&sample, true, EDC_REPAIR_BAD_READ);
}
END_TEST

START_TEST(missing_blocks_are_not_made_up)
{
    struct sample sample = sample_load(THREE_BLOCKS);
    memcpy(sample.bytes + 256, sample.bytes, EDC_BLOCK_SIZE);
    only_error(&sample, EDC_RULE_DUMP_WRAPPED);
    assert_refused(&sample, true, EDC_REPAIR_BAD_READ);

    sample.size = 256;
    assert_refused(&sample, true, EDC_REPAIR_TRUNCATED);
    sample.size = 100;
    assert_refused(&sample, true, EDC_REPAIR_UNREADABLE);
    ck_assert_uint_eq(judge(&sample).content.size, 0);
    sample.size = 0;
    only_error(&sample, EDC_RULE_DUMP_NOT_EDID);
}
END_TEST

const char *add_tests(TCase *tests)
{
    const int count = LENGTH_OF(fixtures);
    tcase_set_timeout(tests, 60);
    tcase_add_loop_test(tests, a_sound_edid_is_left_alone, 0, count);
    tcase_add_loop_test(tests, surplus_is_dropped, 0, count);
    tcase_add_loop_test(tests, words_are_swapped_back, 0, count);
    tcase_add_loop_test(tests, a_prefix_is_dropped_only_from_a_whole_edid, 0, count);
    tcase_add_loop_test(tests, a_header_is_restored_only_if_the_checksum_confirms_it, 0, count);
    tcase_add_loop_test(tests, the_mirror_mends_any_one_byte, 0, count);
    tcase_add_test(tests, an_edit_is_not_undone_from_the_mirror);
    tcase_add_test(tests, another_unit_is_no_mirror);
    tcase_add_test(tests, an_undeclared_extension_is_kept);
    tcase_add_test(tests, checksums_are_mended_inner_first);
    tcase_add_test(tests, a_standalone_displayid_is_sealed_and_cut);
    tcase_add_loop_test(tests, a_shift_is_located_and_not_sealed, 0, count);
    tcase_add_loop_test(tests, an_insertion_after_the_last_landmark_is_named, 0, 4);
    tcase_add_test(tests, a_name_that_overruns_is_a_shift);
    tcase_add_test(tests, bytes_dropped_from_an_empty_cta_extension_are_named);
    tcase_add_loop_test(tests, an_edit_is_no_bad_read, 0, count);
    tcase_add_loop_test(tests, a_checksum_left_at_zero_is_no_shift, 0, count);
    tcase_add_test(tests, joined_dumps_are_handed_over_one_by_one);
    tcase_add_test(tests, two_bad_reads_that_differ_are_not_sealed);
    tcase_add_test(tests, ignoring_a_cause_passes_no_bytes_unjudged);
    tcase_add_loop_test(tests, a_read_that_broke_off_keeps_its_intact_blocks, 0, 3);
    tcase_add_test(tests, missing_blocks_are_not_made_up);
    return "repair";
}
