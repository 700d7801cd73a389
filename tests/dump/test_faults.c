/* Text that has lost something never passes as a good EDID, and the loss is named. */
#include <stdlib.h>
#include <string.h>

#include "core/bytes.h"
#include "paste.h"

static struct sample start_with(const struct form *form, const char *name)
{
    struct sample sample = sample_load(name);
    start_text();
    put_form(form, &sample);
    return sample;
}

/* Either the bytes are right, or the reader or the checks object to them. */
static void expect_no_misread(const struct sample *sample, const struct form *form, size_t where)
{
    const struct results *results = read_text();
    const struct sample *read = &results->samples[0];
    struct edc_edid edid;
    if (are_equal(read, sample) || edc_open(&edid, read->bytes, read->size) != EDC_OK)
        return;
    /* A star then repeats the row before, which only the checksum shows. */
    if (form->has_star && read->size == sample->size && edc_sum(read->bytes, read->size) != 0)
        return;
    /* Whole blocks that are missing are for repair.h to name. */
    ck_assert_msg(read->size % EDC_BLOCK_SIZE == 0 && edid.size < edid.declared_size &&
                      memcmp(read->bytes, sample->bytes, read->size) == 0,
                  "%s, at %zu: %zu wrong bytes", form->name, where, read->size);
}

START_TEST(any_line_removed)
{
    for (unsigned line = 1; line <= 40; line++) {
        struct sample sample = start_with(&forms[_i], TWO_BLOCKS);
        remove_line(line);
        expect_no_misread(&sample, &forms[_i], line);
    }
}
END_TEST

/* Within the last number, a cut can leave a shorter number, which only the checksum shows. */
START_TEST(cut_anywhere)
{
    struct sample sample = sample_load(TWO_BLOCKS);
    start_text();
    put_form(&forms[_i], &sample);
    for (size_t length = text_length() - text_length() / 8; length > 7; length -= 7) {
        cut_text(length);
        const struct results *results = read_text();
        const struct sample *read = &results->samples[0];
        ck_assert_msg(read->size == 0 || (read->size % EDC_BLOCK_SIZE == 0 &&
                                          memcmp(read->bytes, sample.bytes, read->size - 4) == 0),
                      "%s, cut at %zu: %zu bytes", forms[_i].name, length, read->size);
    }
}
END_TEST

START_TEST(a_missing_row_is_named_by_the_next_offset)
{
    static const struct form addressed[] = {
        {.prefix = "%08x  "},
        {.prefix = "%07o "},
        {.prefix = "%07u "},
        {.prefix = "%02x: "},
    };
    for (unsigned line = 2; line <= 15; line++) {
        start_with(&addressed[_i], TWO_BLOCKS);
        remove_line(line);
        expect_gap(line, 16 * (line - 1));
    }
}
END_TEST

START_TEST(missing_last_rows_are_named_by_the_end_offset)
{
    start_with(&canonical, ONE_BLOCK);
    remove_line(8);
    expect_gap(8, 0x70);
    expect_message("line 8: the offset is not the next one");
    expect_message("0x70");
}
END_TEST

START_TEST(a_missing_first_row)
{
    start_with(_i ? &canonical : &plain, TWO_BLOCKS);
    remove_line(1);
    expect_problem(EDC_DUMP_GAP, EDC_RULE_DUMP_GAP);
}
END_TEST

START_TEST(a_missing_row_without_offsets)
{
    start_with(&plain, TWO_BLOCKS);
    remove_line(3);
    expect_gap(15, 240);
    expect_message("ends within a block");
}
END_TEST

/* The checksum would hold: a row of zeros is lost, and zeros move up from the padding. */
START_TEST(padding_does_not_replace_a_missing_row)
{
    struct sample sample = sample_load(TWO_BLOCKS);
    memset(sample.bytes + sample.size, 0, EDC_BLOCK_SIZE);
    sample.size += EDC_BLOCK_SIZE;
    start_text();
    put_form(&plain, &sample);
    remove_line(14);
    expect_problem(EDC_DUMP_GAP, EDC_RULE_DUMP_GAP);
}
END_TEST

START_TEST(a_doubled_row)
{
    start_with(&plain, TWO_BLOCKS);
    insert_line(14, "00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00");
    expect_problem(EDC_DUMP_GAP, EDC_RULE_DUMP_GAP);

    start_with(&canonical, ONE_BLOCK);
    insert_line(3, "00000010  00 1d 01 04 a5 26 15 78  07 20 c5 97 5d 5b 8e 27");
    expect_gap(3, 0x20);
}
END_TEST

START_TEST(an_odd_row_is_named)
{
    static const struct {
        const char *old, *new;
        unsigned line, address;
    } edits[] = {
        {"1b 50 54", "1b 50 5O", 3, 0x20},
        {"1b 50 54", "1b 50 54 [removed]", 3, 0x20},
        {"3b 06 00 00 00 00", "3b 06 <serial>", 1, 0},
        {"1b 50 54", "1b 50 50 54", 3, 0x20},
        {"1b 50 54", "1b ?? 54", 3, 0x21},
        {"1b 50 54", "1b 50 **", 3, 0x22},
        {"1b 50 54", "XX 50 54", 3, 0x20},
        {"1b 50 54", "1b 54", 3, 0x20},
    };
    for (size_t i = 0; i < LENGTH_OF(edits); i++) {
        start_with(&plain, ONE_BLOCK);
        replace(edits[i].old, edits[i].new);
        expect_gap(edits[i].line, edits[i].address);
    }
    expect_message("unlike the others");
}
END_TEST

START_TEST(a_bad_byte_is_not_blamed_on_the_next_offset)
{
    static const struct {
        const char *old, *new;
        unsigned line, address;
    } edits[] = {
        {"30 e4", "30 eA4", 1, 0x09}, {"00 1d", "O0 1d", 2, 0x10}, {"1b 50", "1b 5O", 3, 0x21},
        {"1b 50", "lb 50", 3, 0x20},  {"8e 27", "8e 2T", 2, 0x1f}, {"00 4c", "0O 4c", 8, 0x70},
    };
    for (size_t i = 0; i < LENGTH_OF(edits); i++) {
        start_with(_i ? &canonical : &(struct form){.prefix = "%08x: "}, ONE_BLOCK);
        replace(edits[i].old, edits[i].new);
        expect_gap(edits[i].line, edits[i].address);
        expect_message("a byte of this row is illegible");
    }
}
END_TEST

/* Eight rows less make whole blocks again, and zeros change no checksum. */
START_TEST(a_star_without_offsets)
{
    struct sample sample = sample_load(ONE_BLOCK);
    sample_add_extension(&sample, "02 03 00 00");
    sample_add_extension(&sample, "02 03 00 00");
    sample_put(&sample, 0x110, "01 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 02");
    sample_seal(&sample);
    start_text();
    put_form(&(struct form){.prefix = " ", .has_star = true}, &sample);
    expect_gap(11, 0xa0);
    expect_message("the star");
}
END_TEST

START_TEST(masks_in_other_notations)
{
    start_with(&(struct form){.between = ""}, ONE_BLOCK);
    replace("3b0600000000", "3b06xxxxxxxx");
    expect_gap(1, 12);
    start_with(&(struct form){.token = "0x%02x"}, ONE_BLOCK);
    replace("0x1d", "0x??");
    expect_gap(2, 17);
    expect_message("masked");
    start_with(&(struct form){.token = "%u"}, ONE_BLOCK);
    replace("165", "xxx");
    expect_gap(2, 20);
}
END_TEST

START_TEST(a_gap_in_the_surplus_loses_nothing)
{
    struct sample sample = start_with(&canonical, ONE_BLOCK);
    replace("00000080\n", "00000090  ff ff ff ff ff ff ff ff  ff ff ff ff ff ff ff ff\n");
    expect_bytes(&sample, "padding");
}
END_TEST

START_TEST(a_small_surplus_is_handed_over)
{
    struct sample sample = sample_load(ONE_BLOCK);
    memset(sample.bytes + sample.size, 0x55, 16);
    sample.size += _i ? 16 : 1;
    start_text();
    put_form(&canonical, &sample);
    expect_bytes(&sample, "surplus");
}
END_TEST

START_TEST(a_stray_byte_before_the_header_is_handed_over)
{
    struct sample sample = sample_load(ONE_BLOCK);
    memmove(sample.bytes + 1, sample.bytes, sample.size);
    sample.bytes[0] = 0x55;
    sample.size += (size_t)_i;
    start_text();
    put_form(&plain, &sample);
    expect_bytes(&sample, "shifted");
}
END_TEST

START_TEST(faulty_records)
{
    struct sample sample = sample_load(ONE_BLOCK);
    static const struct {
        const char *old, *new;
        unsigned line, address;
    } edits[] = {
        {"30E4", "30E5", 2, 0}, {"1B5054", "1B5055", 4, 0x20}, {"1B5054", "1B54", 4, 0x20}};

    for (size_t i = 0; i <= LENGTH_OF(edits); i++) {
        start_text();
        put_records(&sample, ":1"[_i], 0);
        if (i < LENGTH_OF(edits)) {
            replace(edits[i].old, edits[i].new);
            expect_gap(edits[i].line, edits[i].address);
            expect_message("record");
        } else {
            remove_line(5);
            expect_gap(5, 0x30);
        }
    }
}
END_TEST

START_TEST(cut_strings)
{
    struct sample sample = sample_load(ONE_BLOCK);
    start_text();
    put_base64(&sample, 64, "\n");
    remove_line(2);
    expect_gap(2, 80);

    start_text();
    put("\nb'\\x00\\xff\\xff\\xff\\xff\\xff\\xff\\x000\\xe4;\\x06\\x0");
    expect_gap(2, 12);
}
END_TEST

START_TEST(texts_without_an_edid)
{
    static const char *const texts[] = {
        "x",
        "1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20",
        "e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855  edid.bin",
        "00 Header 00\n01 Header 00\n",
        "AP/// S1 :00 \\x00 '\\x00",
    };
    for (size_t i = 0; i < LENGTH_OF(texts); i++) {
        start_text();
        put("%s", texts[i]);
        expect_problem(EDC_DUMP_NO_EDID, EDC_RULE_DUMP_NOT_EDID);
    }
    start_text();
    put("\xef\xbb\xbf \r\n\t\n");
    expect_problem(EDC_DUMP_EMPTY, EDC_RULE_DUMP_EMPTY);
    start_text();
    put("00 ff ff ff ff ff ff 00 ...");
    expect_gap(1, 8);
}
END_TEST

START_TEST(a_standalone_displayid)
{
    struct sample sample = {0};
    sample.size = sample_put(&sample, 0, "20 0c 03 00 25 01 09 3b 73 05 3b 73 05 30 90 80 fc");
    start_text();
    put_form(&plain, &sample);
    expect_bytes(&sample, "as text");
    start_text();
    put_bytes(sample.bytes, sample.size);
    ck_assert(!expect_bytes(&sample, "as binary")->is_text);
}
END_TEST

START_TEST(a_buffer_that_is_too_small)
{
    struct sample sample = start_with(&canonical, TWO_BLOCKS);
    ck_assert(are_equal(&read_text_into(256)->samples[0], &sample));
    for (size_t capacity = 0; capacity < 256; capacity += 51) {
        const struct results *results = read_text_into(capacity);
        ck_assert_uint_eq(results->dumps[0].problem, EDC_DUMP_TOO_LARGE);
        ck_assert_uint_eq(results->diagnostics[0].rule, EDC_RULE_DUMP_TOO_LARGE);
        ck_assert_int_eq(results->diagnostics[0].expected, capacity);
    }
}
END_TEST

START_TEST(the_limit_of_an_input)
{
    uint8_t *zeros = calloc(EDC_MAX_INPUT_SIZE + 1, 1);
    struct edc_dump dump;
    struct edc_dump_iter iter = edc_dumps(zeros, EDC_MAX_INPUT_SIZE + (size_t)_i);
    ck_assert(edc_next_dump(&iter, NULL, 0, &dump));
    ck_assert_uint_eq(dump.problem, _i ? EDC_DUMP_TOO_LARGE : EDC_DUMP_OK);
    ck_assert_ptr_eq(dump.bytes, _i ? NULL : zeros);
    ck_assert_uint_eq(edc_report_dump(&dump, NULL, NULL).errors, _i);
    ck_assert(!edc_next_dump(&iter, NULL, 0, &dump));
    free(zeros);
}
END_TEST

const char *add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, any_line_removed, 0, form_count);
    tcase_add_loop_test(tests, cut_anywhere, 0, form_count);
    tcase_add_loop_test(tests, a_missing_row_is_named_by_the_next_offset, 0, 4);
    tcase_add_test(tests, missing_last_rows_are_named_by_the_end_offset);
    tcase_add_loop_test(tests, a_missing_first_row, 0, 2);
    tcase_add_test(tests, a_missing_row_without_offsets);
    tcase_add_test(tests, padding_does_not_replace_a_missing_row);
    tcase_add_test(tests, a_doubled_row);
    tcase_add_test(tests, an_odd_row_is_named);
    tcase_add_loop_test(tests, a_bad_byte_is_not_blamed_on_the_next_offset, 0, 2);
    tcase_add_test(tests, a_star_without_offsets);
    tcase_add_test(tests, masks_in_other_notations);
    tcase_add_test(tests, a_gap_in_the_surplus_loses_nothing);
    tcase_add_loop_test(tests, a_small_surplus_is_handed_over, 0, 2);
    tcase_add_loop_test(tests, a_stray_byte_before_the_header_is_handed_over, 0, 2);
    tcase_add_loop_test(tests, faulty_records, 0, 2);
    tcase_add_test(tests, cut_strings);
    tcase_add_test(tests, texts_without_an_edid);
    tcase_add_test(tests, a_standalone_displayid);
    tcase_add_test(tests, a_buffer_that_is_too_small);
    tcase_add_loop_test(tests, the_limit_of_an_input, 0, 2);
    return "dump faults";
}
