/* Every way of writing an EDID gives its bytes. */
#include <string.h>

#include "paste.h"

static struct sample start_with(const struct form *form)
{
    struct sample sample = sample_load(TWO_BLOCKS);
    start_text();
    put_form(form, &sample);
    return sample;
}

START_TEST(each_form)
{
    struct sample sample = start_with(&forms[_i]);
    const struct edc_dump *dump = expect_bytes(&sample, forms[_i].name);
    ck_assert(dump->is_text);
    ck_assert_int_eq(dump->was_word_swapped, forms[_i].is_little_endian);
}
END_TEST

START_TEST(each_form_in_a_mail)
{
    struct sample sample = start_with(&forms[_i]);
    insert_line(1, "Hello,\n\nhere are 2 blocks from the face of bed 12:");
    put("\n\nRegards");
    replace_all("\n", "\r\n> ");
    expect_bytes(&sample, forms[_i].name);
}
END_TEST

START_TEST(wide_encodings)
{
    struct sample sample = start_with(&canonical);
    widen_text(_i & 1 ? 4 : 2, _i & 2, _i & 4);
    expect_bytes(&sample, "wide");
}
END_TEST

START_TEST(line_ends_are_counted_once)
{
    static const char *const ends[] = {"\r", "\r\n", "\xc2\x85", "\xe2\x80\xa8"};
    struct sample sample = start_with(&plain);
    insert_line(1, "title\n");
    replace_all("\n", ends[_i]);
    ck_assert_uint_eq(expect_bytes(&sample, "line ends")->line, 3);
}
END_TEST

START_TEST(what_editors_put_in)
{
    static const char *const edits[][2] = {
        {" ", "\xc2\xa0"},      {" ", "\xa0"},     {" ", "\xe2\x80\x89"},
        {" ", " \xe2\x80\x8b"}, {" ", "\t"},       {"0", "\xef\xbc\x90"},
        {"\n", "\n\n"},         {"\n", " \n\f"},   {"\n", " \xe9\xe9 \n"},
        {"\n", "\033(\n"},      {"\n", "\033[\n"}, {"\n", "\xf0\x9f\x99\x82\n"},
    };
    for (size_t i = 0; i < LENGTH_OF(edits); i++) {
        struct sample sample = start_with(&plain);
        replace_all(edits[i][0], edits[i][1]);
        expect_bytes(&sample, "edited");
    }
}
END_TEST

START_TEST(lines_between_rows)
{
    static const char *const lines[] = {
        "dead beef",
        "be ad de ad",
        "12 files added",
        "12",
        "10:12:13 usb 1-4: new device number 12",
        "eth0: link up, address 00 11 22 33 44 55",
        "sense: 70 00 05 00 00 00 00 0a 00 00 00 00 20 00 00 00",
        "commit 0123456789abcdef0123456789abcdef01234567",
        "--------------------------------",
    };
    const struct form string = {.between = ""};
    const struct form *const hosts[] = {&plain, &canonical, &string};

    for (size_t i = 0; i < LENGTH_OF(lines); i++) {
        for (unsigned line = 2; line <= 14; line++) {
            struct sample sample = start_with(hosts[_i]);
            insert_line(line, lines[i]);
            expect_bytes(&sample, lines[i]);
        }
    }
}
END_TEST

START_TEST(rows_of_any_length)
{
    static const unsigned ends[] = {8, 10, 12, 16, 17, 18, 20, 35, 54, 72, 90, 126, 127, 128};
    struct sample sample = sample_load(ONE_BLOCK);
    start_text();
    for (unsigned at = 0, row = 0; at < sample.size; at++) {
        put(_i ? "0x%02x, " : "%02x ", sample.bytes[at]);
        if (at + 1 == ends[row])
            put(" // up to %u\n", ends[row++]);
    }
    expect_bytes(&sample, "ragged");
}
END_TEST

START_TEST(a_line_break_within_a_byte)
{
    struct sample sample = sample_load(TWO_BLOCKS);
    start_text();
    for (unsigned i = 0; i < 2 * sample.size; i++)
        put("%x%s", sample.bytes[i / 2] >> (i % 2 ? 0 : 4) & 0xf, i % 75 == 74 ? "\n" : "");
    expect_bytes(&sample, "folded");
}
END_TEST

START_TEST(each_block_counted_from_zero)
{
    struct sample sample = sample_load(TWO_BLOCKS);
    struct sample block = {.size = EDC_BLOCK_SIZE};
    start_text();
    for (unsigned at = 0; at < sample.size; at += EDC_BLOCK_SIZE) {
        memcpy(block.bytes, sample.bytes + at, EDC_BLOCK_SIZE);
        put("Block %u\n   00 01 02 03 04 05 06 07 08 09 0a 0b 0c 0d 0e 0f\n", at / EDC_BLOCK_SIZE);
        put_form(&(struct form){.prefix = "%02x: "}, &block);
    }
    expect_bytes(&sample, "blocks");
}
END_TEST

START_TEST(the_kernel_labels_blocks_differently)
{
    struct sample sample = start_with(&(struct form){.prefix = "[00] GOOD "});
    replace("[00] GOOD 70 20", "[01] WRONG 70 20");
    expect_bytes(&sample, "labels");
}
END_TEST

START_TEST(only_the_gutter_shows_the_order_of_xxd_e)
{
    struct sample sample = start_with(&(struct form){.prefix = "%08x: ",
                                                     .gutter = "  ",
                                                     .token = "%04x",
                                                     .word_size = 2,
                                                     .is_little_endian = true});
    ck_assert(expect_bytes(&sample, "xxd -e -g2")->was_word_swapped);

    /* A full stop in the gutter shows no order. */
    sample_put(&sample, 8, "05 e3 2e 01");
    start_text();
    put_form(&forms[0], &sample);
    ck_assert(!expect_bytes(&sample, "xxd")->was_word_swapped);
}
END_TEST

START_TEST(a_later_gutter_shows_the_order)
{
    struct sample sample = sample_load(ONE_BLOCK);
    sample_put(&sample, 8, "05 e3 01 02 03 04 05 06");
    unsigned word_size = _i & 1 ? 8 : 2;
    unsigned width = _i & 2 ? 8 : 16;
    bool is_reversed = _i & 4;
    start_text();
    for (unsigned row = 0; row < sample.size; row += width) {
        const uint8_t *bytes = sample.bytes + row;
        put("%08x:", row);
        for (unsigned i = 0; i < width; i++)
            put("%s%02x", i % word_size ? "" : " ", bytes[is_reversed ? i ^ (word_size - 1) : i]);
        put("  ");
        for (unsigned i = 0; i < width; i++)
            put("%c", bytes[i] >= ' ' && bytes[i] <= '~' ? bytes[i] : '.');
        put("\n");
    }
    ck_assert_int_eq(expect_bytes(&sample, "xxd")->was_word_swapped, is_reversed);
}
END_TEST

START_TEST(wrapped_in_prose)
{
    struct sample sample = sample_load(TWO_BLOCKS);
    start_text();
    put("Hi, my EDID is");
    for (unsigned at = 0; at < sample.size; at++)
        put("%s%02x", at > 0 && at % (unsigned)_i == 0 ? "\n" : " ", sample.bytes[at]);
    put(" thanks a lot, Ed\n");
    expect_bytes(&sample, "prose");
}
END_TEST

START_TEST(zeros_in_a_log)
{
    static const uint8_t zeros[4096];
    struct sample sample = sample_load(TWO_BLOCKS);
    start_text();
    put("%s", _i & 1 ? "Started\n" : "");
    put_bytes(zeros, _i & 2 ? sizeof zeros : 9);
    put_form(&canonical, &sample);
    if (_i & 4)
        widen_text(2, false, false);
    expect_bytes(&sample, "zeros");
}
END_TEST

START_TEST(words_of_eight_bytes)
{
    struct sample sample = sample_load(ONE_BLOCK);
    start_text();
    for (unsigned at = 0; at < sample.size; at++) {
        if (at % 16 == 0)
            put(_i ? "\n%07o" : "\n%08x:", at);
        put("%s%02x", at % 8 ? "" : " ", sample.bytes[_i ? at ^ 7 : at]);
    }
    expect_bytes(&sample, "od -t x8, xxd -g8");
}
END_TEST

START_TEST(base64)
{
    static const struct {
        const char *before, *line_break, *after;
        unsigned columns;
    } wraps[] = {
        {"-----BEGIN EDID-----\n", "\n", "\n-----END EDID-----\n", 64},
        {"\t<data>\n\t", "\n\t", "\n\t</data>\n\t<key>IODisplayEDIDOriginal</key>\n", 68},
        {"> ", "\r\n> ", "\r\n> Regards", 76},
        {"{\"edid\": \"", "\\n", "\"}", 60},
        {"[1.5] app: ", "\n[1.5] app: ", "\n", 17},
        {"edid=", "", "", 4096},
    };
    struct sample sample = sample_load(ONE_BLOCK);
    for (unsigned blocks = 1; blocks <= 3; blocks++) {
        for (size_t i = 0; i < LENGTH_OF(wraps); i++) {
            start_text();
            put("%s", wraps[i].before);
            put_base64(&sample, wraps[i].columns, wraps[i].line_break);
            if (wraps[i].before[0] == '{')
                replace_all("/", "\\/");
            put("%s", wraps[i].after);
            expect_bytes(&sample, wraps[i].before);
        }
        sample_add_cta(&sample, "", "");
        sample_seal(&sample);
    }
}
END_TEST

START_TEST(python_bytes)
{
    struct sample sample = sample_load(TWO_BLOCKS);
    sample_put(&sample, 12, "27 5c 0d 09");
    start_text();
    put(">>> edid\n(b'");
    for (unsigned at = 0; at < sample.size; at++) {
        uint8_t byte = sample.bytes[at];
        const char *special = byte ? strchr("\n\r\t\\'", byte) : NULL;
        if (special)
            put("\\%c", "nrt\\'"[5 - strlen(special)]);
        else
            put(byte >= ' ' && byte <= '~' ? "%c" : "\\x%02x", byte);
        if (at % 50 == 49)
            put(at < 100 ? "'  # more\n b'" : "\\\n");
    }
    put("')\n>>> 'ab'\n");
    expect_bytes(&sample, "repr");
}
END_TEST

START_TEST(records)
{
    struct sample sample = sample_load(TWO_BLOCKS);
    start_text();
    put_records(&sample, ":123"[_i % 4], _i < 4 ? 0 : 0x1f80);
    replace_all("\n", "\n> ");
    insert_line(5, "Sent: 10:12");
    ck_assert_uint_eq(expect_bytes(&sample, "records")->line, 2);
}
END_TEST

const char *add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, each_form, 0, form_count);
    tcase_add_loop_test(tests, each_form_in_a_mail, 0, form_count);
    tcase_add_loop_test(tests, wide_encodings, 0, 8);
    tcase_add_loop_test(tests, line_ends_are_counted_once, 0, 4);
    tcase_add_test(tests, what_editors_put_in);
    tcase_add_loop_test(tests, lines_between_rows, 0, 3);
    tcase_add_loop_test(tests, rows_of_any_length, 0, 2);
    tcase_add_test(tests, a_line_break_within_a_byte);
    tcase_add_test(tests, each_block_counted_from_zero);
    tcase_add_test(tests, the_kernel_labels_blocks_differently);
    tcase_add_test(tests, only_the_gutter_shows_the_order_of_xxd_e);
    tcase_add_loop_test(tests, a_later_gutter_shows_the_order, 0, 8);
    tcase_add_loop_test(tests, wrapped_in_prose, 15, 27);
    tcase_add_loop_test(tests, zeros_in_a_log, 0, 8);
    tcase_add_loop_test(tests, words_of_eight_bytes, 0, 2);
    tcase_add_test(tests, base64);
    tcase_add_test(tests, python_bytes);
    tcase_add_loop_test(tests, records, 0, 8);
    return "dump forms";
}
