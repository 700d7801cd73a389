/* Source code and memory files mean what their language says. */
#include <string.h>

#include "paste.h"

#pragma GCC diagnostic ignored "-Wformat-nonliteral" /* the cases are formats */

#define NAME_AT 0x71 /* "LP173WF5-SPZ1", which ends the block's last descriptor */
#define ROW "0x12, 0x34, 0x56, 0x78, 0x9a, 0xbc, 0xde, 0xf0,"

static void put_range(const struct sample *sample, size_t from, size_t to, const char *format)
{
    for (size_t at = from; at < to; at++) {
        put(format, sample->bytes[at]);
        put(at % 8 == 7 ? ",\n" : ", ");
    }
}

/* Line 1 opens it, and each further one has 8 bytes. */
static struct sample start_array(const char *name)
{
    struct sample sample = sample_load(name);
    start_text();
    put("static const u8 edid[] = {\n");
    put_range(&sample, 0, sample.size, "0x%02x");
    put("};\n");
    return sample;
}

START_TEST(what_the_compiler_does_not_see)
{
    static const char *const insertions[] = {
        "// " ROW,
        "/*\n" ROW "\n" ROW "\n*/",
        "/* was:\n * " ROW " }; */",
        "#if 0\n" ROW "\n#endif",
        "# if 0 /* old */\n" ROW "\n#  ifdef X\n" ROW "\n#  else\n" ROW "\n#  endif\n# endif",
        "#if 1\n#else\n" ROW "\n#endif",
        "#if 0\n" ROW "\n#elif (1)\n#elif 1\n" ROW "\n#else\n" ROW "\n#endif",
        "#define SIZE 0x80",
    };
    for (unsigned line = 2; line <= 18; line++) {
        struct sample sample = start_array(ONE_BLOCK);
        insert_line(line, insertions[_i]);
        expect_bytes(&sample, insertions[_i]);
    }
}
END_TEST

START_TEST(a_disabled_array_counts_only_alone)
{
    static const char *const wraps[][2] = {{"#if 0\n", "#endif\n"}, {"/*\n", "*/\n"}};
    struct sample live = sample_load(TWO_BLOCKS);
    struct sample old = start_array(ONE_BLOCK);
    insert_line(1, wraps[_i & 1][0]);
    put("%s", wraps[_i & 1][1]);
    expect_bytes(&old, "alone");

    if (_i & 2)
        start_text();
    put("u8 now[] = {\n");
    put_range(&live, 0, live.size, "0x%02x");
    put("};\n");
    if (_i & 2) {
        put("%su8 old[] = {\n", wraps[_i & 1][0]);
        put_range(&old, 0, old.size, "0x%02x");
        put("};\n%s", wraps[_i & 1][1]);
    }
    expect_bytes(&live, "beside another");
}
END_TEST

START_TEST(literals_of_any_kind)
{
    static const char *const formats[] = {
        "'%c'",
        "b'%c'",
        "ord('%c')",
        "'\\x%02x'",
        "'\\%o'",
        "%u",
        "0%o",
        "0o%o",
        "8'h%02x",
        "8'd%u",
        "%uU",
        "(uint8_t)0x%X",
        "(%u)",
        "16#%X#",
        "x\"%02X\"",
        "0x0_%02x",
        "%u as u8",
        "0x0'%02x",
        "0x%X.toByte()",
        "%uuy",
        "byte(%u)",
        "std::byte{0x%x}",
        "static_cast<uint8_t>(%u)",
        "UInt8(%u)",
    };
    for (size_t i = 0; i < LENGTH_OF(formats); i++) {
        struct sample sample = sample_load(ONE_BLOCK);
        start_text();
        put("edid = {");
        put_range(&sample, 0, NAME_AT, "0x%02x");
        put_range(&sample, NAME_AT, NAME_AT + 13, formats[i]);
        put_range(&sample, NAME_AT + 13, sample.size, "0x%02x");
        put("}");
        expect_bytes(&sample, formats[i]);
    }
}
END_TEST

/* From the last byte to the first, without zeros, and with a range for the header. */
START_TEST(designators)
{
    static const struct {
        const char *start, *element, *end;
    } languages[] = {
        {"u8 rom[256] = {", "[%u] = 0x%02x,\n", "[1 ... 6] = 0xff};"},
        {"u8 rom[0x100] PROGMEM =\n{[8 ... 9] = 1,", "[0x%x] = %u, ",
         "[1] = 255, -1, -1, -1, -1, -1}"},
        {"rom := [256]byte{", "%u: 0x%02x,\n", "1: 255, 255, 255, 255, 255, 255}"},
        {"constant ROM : t := (\n-- 1 => x\"00\",\n", "%u => x\"%02X\",\n",
         "1 to 6 => x\"FF\", others => x\"00\");"},
    };
    struct sample sample = sample_load(TWO_BLOCKS);
    start_text();
    put("%s", languages[_i].start);
    for (unsigned at = (unsigned)sample.size; at-- > 7;)
        if (sample.bytes[at])
            put(languages[_i].element, at, sample.bytes[at]);
    put("%s", languages[_i].end);
    expect_bytes(&sample, languages[_i].start);
}
END_TEST

START_TEST(a_default_other_than_zero)
{
    struct sample sample = sample_load(ONE_BLOCK);
    start_text();
    put("(");
    for (unsigned at = 0; at < sample.size; at++)
        if (sample.bytes[at] != 0xff)
            put("%u => x\"%02X\", ", at, sample.bytes[at]);
    put("others => x\"FF\")");
    expect_bytes(&sample, "others");
}
END_TEST

START_TEST(c_fills_a_short_row_with_zeros)
{
    struct sample sample = sample_load(TWO_BLOCKS);
    start_text();
    put("u8 edid[32][8] = {");
    for (size_t row = 0; row < sample.size; row += 8) {
        size_t end = row + 8;
        while (end > row && sample.bytes[end - 1] == 0)
            end--;
        put(_i ? "[%zu] = {" : "{", row / 8);
        put_range(&sample, row, end, "0x%02x");
        put("},\n");
    }
    put("};");
    expect_bytes(&sample, "rows");
}
END_TEST

START_TEST(python_joins_and_repeats)
{
    static const char *const starts[] = {"[0] + [0xff] * 6 + [", "bytes([0, *[255] * 6,\n# 1,\n",
                                         "bytes([0, 255]) + bytes([255] * 5) + bytes(["};
    struct sample sample = sample_load(ONE_BLOCK);
    start_text();
    put("edid = %s", starts[_i]);
    put_range(&sample, 7, sample.size, "0x%02x");
    put(_i ? "])\n" : "]\n");
    expect_bytes(&sample, starts[_i]);
}
END_TEST

START_TEST(what_cannot_be_worked_out_is_refused)
{
    static const char *const elements[] = {"0x80 | 0x25", "~0x5a",        "INPUT", "LOW(165)",
                                           "0x52 * 2",    "(0xa0) + (5)", "0x1a5"};
    for (size_t i = 0; i < LENGTH_OF(elements); i++) {
        struct sample sample = sample_load(ONE_BLOCK);
        start_text();
        put("u8 edid[] = {\n");
        put_range(&sample, 0, 20, "0x%02x");
        put("%s, ", elements[i]);
        put_range(&sample, 21, sample.size, "0x%02x");
        put("};\n");
        const struct results *results = expect_problem(EDC_DUMP_GAP, EDC_RULE_DUMP_GAP);
        ck_assert_uint_eq(results->dumps[0].problem_line, 4);
        expect_message("a name or an expression");
    }
}
END_TEST

START_TEST(an_open_condition_is_refused)
{
    start_array(ONE_BLOCK);
    insert_line(5, _i ? "#include \"serial.h\"" : "#ifdef NEW\n#else\n" ROW "\n#endif");
    expect_gap(5, 0);
    expect_message("preprocessor");
}
END_TEST

START_TEST(disabled_parts_of_a_string)
{
    struct sample sample = sample_load(ONE_BLOCK);
    start_text();
    put_form(&(struct form){.prefix = "\"", .token = "\\x%02x", .between = "", .row_end = "\"\n"},
             &sample);
    insert_line(4, "#if 0\n\"\\x01\\x02\"\n#endif\n/* \"\\x03\"\n\"\\x04\" */");
    expect_bytes(&sample, "string");
    replace("#if 0", "#if X");
    expect_gap(4, 48);
}
END_TEST

START_TEST(disabled_lines_of_assembler)
{
    struct sample sample = sample_load(ONE_BLOCK);
    start_text();
    put_form(&(struct form){.prefix = "\tdb ", .token = "0x%02x", .between = ", ", .width = 8},
             &sample);
    insert_line(4, ";\tdb " ROW);
    expect_bytes(&sample, "assembler");
}
END_TEST

static struct sample start_mif(const char *radix, const char *entry)
{
    struct sample sample = sample_load(ONE_BLOCK);
    start_text();
    put("-- ROM\nDEPTH = 128;\nWIDTH = 8; %% bits %%\nADDRESS_RADIX = %s;\nDATA_RADIX = %s;\n"
        "CONTENT\nBEGIN\n[0..7] : 0;\n[1..6] : %s;\n-- 8 : 1;\n",
        radix, radix, radix[0] == 'H' ? "FF FF" : "-1");
    for (unsigned at = (unsigned)sample.size - 2; at >= 8; at -= 2)
        if (sample.bytes[at] || sample.bytes[at + 1])
            put(entry, at, sample.bytes[at], sample.bytes[at + 1]);
    put("END;\n");
    return sample;
}

START_TEST(mif)
{
    struct sample sample =
        _i ? start_mif("DEC", "%u : %u %u;\n") : start_mif("HEX", "%X: %X %X;\n");
    expect_bytes(&sample, "MIF");
    insert_line(13, "20 : xx;");
    ck_assert_uint_eq(expect_problem(EDC_DUMP_GAP, EDC_RULE_DUMP_GAP)->dumps[0].problem_line, 13);
}
END_TEST

START_TEST(readmemh_goes_by_addresses)
{
    struct sample sample = sample_load(TWO_BLOCKS);
    start_text();
    for (size_t at = 0; at < sample.size; at++) {
        size_t address = at ^ EDC_BLOCK_SIZE;
        if (at % 16 == 0)
            put("\n@%zx /* 00 */", address);
        put(" %02x", sample.bytes[address]);
    }
    expect_bytes(&sample, "second block first");
    remove_line(4);
    expect_problem(EDC_DUMP_GAP, EDC_RULE_DUMP_GAP);

    start_text();
    put_form(&(struct form){.width = 1}, &sample);
    insert_line(129, "@100");
    expect_gap(129, 128);
}
END_TEST

START_TEST(disabled_lines_of_other_languages)
{
    static const char *const lines[] = {"% " ROW, "' " ROW, "  @ " ROW, "(* " ROW " *)"};
    struct sample sample = start_array(ONE_BLOCK);
    insert_line(5, lines[_i]);
    expect_bytes(&sample, lines[_i]);
}
END_TEST

START_TEST(a_string_for_each_row)
{
    static const char *const glues[] = {"\" .\n\"", "\" ..\n\"", "\" >> edid\nprintf \""};
    struct sample sample = sample_load(TWO_BLOCKS);
    start_text();
    put("printf \"");
    for (size_t at = 0; at < sample.size; at++)
        put("%s\\x%02x", at > 0 && at % 16 == 0 ? glues[_i] : "", sample.bytes[at]);
    put("\"\n");
    expect_bytes(&sample, glues[_i]);
}
END_TEST

const char *add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, what_the_compiler_does_not_see, 0, 8);
    tcase_add_loop_test(tests, a_disabled_array_counts_only_alone, 0, 4);
    tcase_add_test(tests, literals_of_any_kind);
    tcase_add_loop_test(tests, designators, 0, 4);
    tcase_add_test(tests, a_default_other_than_zero);
    tcase_add_loop_test(tests, c_fills_a_short_row_with_zeros, 0, 2);
    tcase_add_loop_test(tests, python_joins_and_repeats, 0, 3);
    tcase_add_test(tests, what_cannot_be_worked_out_is_refused);
    tcase_add_loop_test(tests, an_open_condition_is_refused, 0, 2);
    tcase_add_test(tests, disabled_parts_of_a_string);
    tcase_add_test(tests, disabled_lines_of_assembler);
    tcase_add_loop_test(tests, disabled_lines_of_other_languages, 0, 4);
    tcase_add_loop_test(tests, a_string_for_each_row, 0, 3);
    tcase_add_loop_test(tests, mif, 0, 2);
    tcase_add_test(tests, readmemh_goes_by_addresses);
    return "dump source code";
}
