/* The files of fixtures/dumps/. */
#include "paste.h"

static const char *const two_block_texts[] = {
    "c-array.txt",
    "base64.txt",
    "dmesg.txt",
    "edid-decode.txt",
    "eeprom.hex",
    "eeprom.s19",
    "hexdump-canonical.txt",
    "hexdump-words.txt",
    "i2cdump.txt",
    "mail-quoted.txt",
    "moninfo.txt",
    "monitor.inf",
    "nvidia.log",
    "od.txt",
    "one-line.txt",
    "override.plist",
    "phoenix.dat",
    "plain.txt",
    "powershell.txt",
    "quantumdata.xml",
    "reg-query.txt",
    "registry.reg",
    "titled-utf8-bom.txt",
    "xorg-repeated.log",
    "xxd.txt",
};

static const char *const binaries[] = {
    "bit-flipped-mirror-intact.bin",
    "bit-flipped.bin",
    "blank.bin",
    "byte-inserted.bin",
    "bytes-dropped.bin",
    "extension-missing.bin",
    "header-overwritten.bin",
    "mirrored.bin",
    "padded.bin",
    "read-broke-off.bin",
    "section-checksum.bin",
    "words-swapped.bin",
};

static void load(const char *name)
{
    start_text();
    put_file(name);
}

START_TEST(texts)
{
    struct sample sample = sample_load(TWO_BLOCKS);
    load(two_block_texts[_i]);
    expect_bytes(&sample, two_block_texts[_i]);
}
END_TEST

START_TEST(other_displays)
{
    struct sample first = sample_load(TWO_BLOCKS);
    struct sample second = sample_load(ONE_BLOCK);
    load("ddcutil.txt");
    expect_bytes(&second, "ddcutil");
    load("ioreg.txt");
    expect_two(&first, &second);
    load("xorg-repeated.log");
    ck_assert_str_eq(expect_bytes(&first, "Xorg")->connector, "eDP-1");

    load("xrandr-two-displays.txt");
    const struct results *results = expect_two(&first, &second);
    ck_assert_str_eq(results->dumps[0].connector, "eDP-1");
    ck_assert_str_eq(results->dumps[1].connector, "DP-2");
    ck_assert_uint_eq(results->dumps[0].line, 4);
}
END_TEST

START_TEST(unreadable)
{
    load("empty.bin");
    expect_problem(EDC_DUMP_EMPTY, EDC_RULE_DUMP_EMPTY);
    load("no-edid.txt");
    expect_problem(EDC_DUMP_NO_EDID, EDC_RULE_DUMP_NOT_EDID);
    load("row-missing.txt");
    expect_gap(6, 0x50);
    load("bytes-masked.txt");
    expect_gap(1, 12);
}
END_TEST

/* Damage is for repair.h to judge, so it must arrive as it is, also through text. */
START_TEST(damage_is_handed_over)
{
    static const struct form carriers[] = {
        {.name = "plain"},
        {"string", .between = "", .prefix = "\t\t"},
        {"i2cdump", .title = "00 01 02 03 04 05 06 07 08 09 0a 0b 0c 0d 0e 0f\n",
         .prefix = "%02x: ", .gutter = "    "},
        {"bare offsets", .prefix = "%02x "},
        {"xxd", .prefix = "%08x: ", .token = "%04x", .word_size = 2, .gutter = "  "},
        {"hexdump", .prefix = "%07x ", .end = "%07x\n", .has_star = true, .token = "%04x",
         .word_size = 2, .is_little_endian = true},
        {"od -b", .prefix = "%07o ", .end = "%07o\n", .has_star = true, .token = "%03o"},
        {"decimal", .token = "%u", .between = ", "},
        {"C", .token = "0x%02x", .between = ", ", .width = 8},
    };
    load(binaries[_i]);
    const struct results *results = read_text();
    ck_assert(!results->dumps[0].is_text);
    ck_assert_uint_eq(results->dumps[0].size, text_length());
    struct sample sample = results->samples[0];

    for (size_t i = 0; i < LENGTH_OF(carriers); i++) {
        start_text();
        put_form(&carriers[i], &sample);
        expect_bytes(&sample, carriers[i].name);
    }
    start_text();
    put_form(&canonical, &sample);
    expect_bytes(&sample, canonical.name);
    start_text();
    put_records(&sample, ':', 0);
    expect_bytes(&sample, "Intel HEX");
    start_text();
    put_base64(&sample, 4096, "");
    expect_bytes(&sample, "base64");
}
END_TEST

const char *add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, texts, 0, LENGTH_OF(two_block_texts));
    tcase_add_test(tests, other_displays);
    tcase_add_test(tests, unreadable);
    tcase_add_loop_test(tests, damage_is_handed_over, 0, LENGTH_OF(binaries));
    return "dump fixtures";
}
