/* Values in containers, markup, overrides, records out of order, and files that hold no EDID. */
#include <string.h>

#include "paste.h"

#pragma GCC diagnostic ignored "-Wformat-nonliteral" /* the cases are formats */

static struct sample block_of(const struct sample *sample, size_t number)
{
    struct sample block = {.size = EDC_BLOCK_SIZE};
    memcpy(block.bytes, sample->bytes + number * EDC_BLOCK_SIZE, EDC_BLOCK_SIZE);
    return block;
}

static struct sample three_blocks(void)
{
    struct sample sample = sample_load(TWO_BLOCKS);
    sample_add_cta(&sample, "", "");
    sample_seal(&sample);
    return sample;
}

/* In base64 if there is no format. */
static void put_value(const struct sample *sample, const char *format)
{
    if (!format)
        put_base64(sample, 4096, "");
    for (size_t at = 0; format && at < sample->size; at++)
        put(format, sample->bytes[at]);
}

struct container {
    const char *before, *between, *after;
};

static void put_pair(const struct container *container, const struct sample *first,
                     const struct sample *second, const char *format)
{
    start_text();
    put("%s", container->before);
    put_value(first, format);
    put("%s", container->between);
    put_value(second, format);
    put("%s", container->after);
}

/* Even the very extension that the first value lacks is no part of it. */
START_TEST(a_value_ends_with_its_container)
{
    static const struct container containers[] = {
        {"<key>edid</key>\n<data>", "</data>\n<key>icc</key>\n<data>", "</data>\n"},
        {"<array><data>\n", "\n</data><data>\n", "\n</data></array>"},
        {"<edid>", "</edid><icc>", "</icc>"},
        {"<edid>\n", "\n</edid>\n<icc>\n", "\n</icc>\n"},
        {"{\"edid\": \"", "\", \"icc\": \"", "\"}"},
        {"{\n  \"edid\": \"", "\",\n  \"icc\": \"", "\"\n}"},
        {"{\"edid\": \"", "\", \"dac\": \"", "\"}"},
        {"<display edid=\"", "\" icc=\"", "\"/>"},
        {"| \"IODisplayEDID\" = <", ">\n| \"Other\" = <", ">\n"},
    };
    struct sample sample = sample_load(TWO_BLOCKS);
    struct sample base = block_of(&sample, 0);
    struct sample extension = block_of(&sample, 1);
    for (size_t i = 0; i < LENGTH_OF(containers); i++) {
        put_pair(&containers[i], &base, &extension, _i ? "%02x" : NULL);
        expect_bytes(&base, containers[i].between);
    }
    put_pair(&(struct container){"{\"edid\": [\n", "\n],\n\"icc\": [\n", "]}"}, &base, &extension,
             "%u,\n");
    expect_bytes(&base, "arrays");
}
END_TEST

START_TEST(a_further_value_may_be_the_next_block)
{
    static const struct container containers[] = {
        {"{\"base\": \"", "\", \"extension\": \"", "\"}"},
        {"[{\"value\": \"", "\"}, {\"value\": \"", "\"}]"},
        {"<base>", "</base>\n<edidBlock1>", "</edidBlock1>"},
        {"edid: ", "\nmore: ", "\n"},
    };
    struct sample sample = sample_load(TWO_BLOCKS);
    struct sample base = block_of(&sample, 0);
    struct sample extension = block_of(&sample, 1);
    struct sample other = extension;
    other.bytes[0] = 0x44;
    for (size_t i = 0; i < LENGTH_OF(containers); i++) {
        put_pair(&containers[i], &base, &extension, _i ? "%02x" : NULL);
        expect_bytes(&sample, containers[i].between);
        put_pair(&containers[i], &base, &other, _i ? "%02x" : NULL);
        expect_bytes(&base, containers[i].between);
    }
}
END_TEST

START_TEST(markup_shows_what_a_browser_would)
{
    static const struct form pages[] = {
        {"entities", .between = "&nbsp;", .row_end = "<br />"},
        {"numeric entities", .between = "&#x20;", .row_end = "&#13;&#10;"},
        {"quoted", .prefix = "&gt; %04x:&#160;", .row_end = "<BR>\n"},
        {"table", .prefix = "<tr><th>%02x</th>", .token = "<td class=\"a1\">%02x</td>",
         .between = ""},
        {"indented table", .prefix = "<tr>\n", .token = "  <td>%02x</td>", .between = "\n"},
        {"highlighted", .title = "<pre><code>{",
         .token = "<span style=\"color:#00ff00\">0x%02x</span>", .between = "<b>,</b> ",
         .row_end = ",\n", .end = "}</code></pre>"},
        {"forum", .title = "[code]", .token = "[b]%02x[/b]", .end = "[/code]"},
        {"string", .title = "b&#39;", .token = "\\x%02x", .between = "", .row_end = "",
         .end = "&#39;"},
    };
    struct sample sample = sample_load(TWO_BLOCKS);
    start_text();
    put_form(&pages[_i], &sample);
    expect_bytes(&sample, pages[_i].name);
}
END_TEST

START_TEST(what_only_looks_like_markup_stays)
{
    struct sample sample = sample_load(ONE_BLOCK);
    memcpy(sample.bytes + 0x71, "<b>&lt;<p ", 10);
    sample_seal(&sample);
    start_text();
    put("b'");
    for (size_t at = 0; at < sample.size; at++)
        put(at >= 0x71 && at < 0x7b ? "%c" : "\\x%02x", sample.bytes[at]);
    put("'");
    expect_bytes(&sample, "Python");

    start_text();
    put_form(&canonical, &sample);
    expect_bytes(&sample, "gutter");

    start_text();
    put("<div data-edid=\"");
    put_value(&sample, NULL);
    put("\">");
    replace_all("+", "\\u002B");
    expect_bytes(&sample, "attribute");
}
END_TEST

static const struct override_form {
    const char *title, *start, *byte;
} override_forms[] = {
    {"[A.AddReg]\n;HKR,EDID_OVERRIDE,\"0\",0x01,0x00\n", "HKR,EDID_OVERRIDE,\"%c\",0x01",
     ",0x%02X"},
    {"", "hkr, \"EDID_Override\", %c, %%REG_BINARY%%", ", \\ ; more\n %x"},
    {"[HKEY_LOCAL_MACHINE\\A\\EDID_OVERRIDE]\n\"Name\"=hex:01\n", "\"%c\"=hex:", "%02x,"},
    {"HKEY_LOCAL_MACHINE\\A\\EDID_OVERRIDE\n", "    %c    REG_BINARY    ", "%02X"},
    {"", "reg add \"HKLM\\A B\\EDID_OVERRIDE\" /f /v %c /t REG_BINARY /d ", "%02x"},
};

static void put_override(const struct override_form *form, const struct sample *sample,
                         const char *numbers)
{
    put("%s", form->title);
    for (; *numbers; numbers++) {
        struct sample block = block_of(sample, (size_t)(*numbers - '0'));
        put(form->start, *numbers);
        put_value(&block, form->byte);
        put("\n");
    }
}

START_TEST(an_override_goes_by_block_numbers)
{
    struct sample sample = three_blocks();
    struct sample other = sample_load(ONE_BLOCK);
    start_text();
    put_override(&override_forms[_i], &sample, "201");
    expect_bytes(&sample, override_forms[_i].start);
    put_override(&override_forms[_i], &other, "0");
    expect_two(&sample, &other);
}
END_TEST

START_TEST(an_override_may_be_partial)
{
    struct sample sample = three_blocks();
    struct sample base = block_of(&sample, 0);
    start_text();
    put_override(&override_forms[_i], &sample, "02");
    const struct results *results = read_text();
    ck_assert(results->count == 1 && are_equal(&results->samples[0], &base));
    ck_assert_uint_eq(results->diagnostics[0].rule, EDC_RULE_DUMP_PARTIAL_OVERRIDE);
    expect_message("leaves block 1 of the 3");

    start_text();
    put_override(&override_forms[_i], &sample, "1");
    expect_problem(EDC_DUMP_GAP, EDC_RULE_DUMP_GAP);
    expect_message("leaves block 0");
}
END_TEST

START_TEST(a_value_of_an_override_is_a_whole_block)
{
    struct sample sample = three_blocks();
    start_text();
    put_override(&override_forms[0], &sample, "012");
    replace("0x70,0x20,", "0x70,");
    expect_gap(4, 255);
}
END_TEST

static void put_intel(unsigned type, unsigned address, const uint8_t *bytes, unsigned count)
{
    unsigned sum = count + (address >> 8) + address + type;
    put(":%02X%04X%02X", count, address, type);
    for (unsigned i = 0; i < count; i++) {
        put("%02X", bytes[i]);
        sum += bytes[i];
    }
    put("%02X\n", (0 - sum) & 0xff);
}

START_TEST(records_in_any_order)
{
    struct sample sample = sample_load(TWO_BLOCKS);
    unsigned width = _i & 1 ? 4 : 16;
    unsigned count = (unsigned)sample.size / width;
    start_text();
    for (unsigned i = 0; i < count; i++) {
        unsigned at = (i * 7 + (_i & 2 ? 5 : 0)) % count * width;
        put_intel(0, 0x400 + at, sample.bytes + at, width);
    }
    expect_bytes(&sample, "shuffled");

    put_intel(0, 0x414, (const uint8_t[]){0x5a}, 1);
    expect_gap(count + 1, 0x14);
    expect_message("second, different value");
    remove_line(count + 1);
    remove_line(3);
    expect_problem(EDC_DUMP_GAP, EDC_RULE_DUMP_GAP);
}
END_TEST

START_TEST(records_set_the_base_address)
{
    struct sample sample = sample_load(TWO_BLOCKS);
    start_text();
    for (unsigned at = 0; at < sample.size; at += 16) {
        put_intel(2, 0, (const uint8_t[]){0x10, (uint8_t)(at / 16)}, 2);
        put_intel(0, 0, sample.bytes + at, 16);
    }
    expect_bytes(&sample, "segments");

    start_text();
    put_records(&sample, ':', 0);
    insert_line(10, ":020000040001F9");
    expect_gap(11, 128);
}
END_TEST

START_TEST(records_of_a_firmware)
{
    struct sample sample = sample_load(ONE_BLOCK);
    uint8_t image[400];
    memset(image, 0x5a, sizeof image);
    memcpy(image + 203, sample.bytes, sample.size);
    start_text();
    for (unsigned at = 0; at < sizeof image; at += 16)
        put_intel(0, at, image + at, 16);
    expect_bytes(&sample, "firmware");
}
END_TEST

START_TEST(the_labelled_rows_of_older_edid_decode)
{
    static const struct {
        const char *label;
        unsigned end;
    } rows[] = {
        {"header", 8},        {"serial number", 18}, {"version", 20},       {"basic params", 25},
        {"chroma info", 35},  {"established", 38},   {"standard", 54},      {"descriptor 1", 72},
        {"descriptor 2", 90}, {"descriptor 3", 108}, {"descriptor 4", 126}, {"extensions", 127},
        {"checksum", 128},
    };
    struct sample sample = sample_load(ONE_BLOCK);
    start_text();
    put("Extracted contents:");
    for (unsigned row = 0, at = 0; row < LENGTH_OF(rows); row++) {
        put("\n%s%s:  ", _i ? "> " : "", rows[row].label);
        while (at < rows[row].end)
            put(" %02x", sample.bytes[at++]);
    }
    put("\n\nManufacturer: LGD Model 4e8\n");
    expect_bytes(&sample, "labels");
    replace("number:   30 e4", "number:   30 xx");
    expect_gap(3, 9);
    remove_line(3);
    expect_gap(3, 8);
}
END_TEST

START_TEST(a_grid_in_one_line)
{
    static const struct form grids[] = {
        {"decimal offsets", .title = "0 1 2 3 4 5 6 7 8 9 ", .prefix = "%u | ", .width = 10},
        {"short offsets", .prefix = "%02x: "},
        {"bare offsets", .prefix = "%02x "},
        {"gutter", .prefix = "%08x  ", .middle = "  ", .gutter = "  |"},
    };
    struct sample sample = sample_load(TWO_BLOCKS);
    start_text();
    put_form(&grids[_i], &sample);
    replace_all("\n", " ");
    expect_bytes(&sample, grids[_i].name);
}
END_TEST

/* Its objects are a short string and each of the values; a reader needs no others. */
static void put_binary_plist(const struct sample *values, uint8_t count)
{
    uint8_t table[8] = {0, 8};
    start_text();
    put("bplist00Qa");
    for (unsigned i = 0; i < count; i++) {
        table[2 * i + 2] = (uint8_t)(text_length() >> 8);
        table[2 * i + 3] = (uint8_t)text_length();
        put_bytes((uint8_t[]){0x4f, 0x11, (uint8_t)(values[i].size >> 8), (uint8_t)values[i].size},
                  4);
        put_bytes(values[i].bytes, values[i].size);
    }
    const uint8_t trailer[32] = {[6] = 2,
                                 [7] = 1,
                                 [15] = (uint8_t)(count + 1),
                                 [30] = (uint8_t)(text_length() >> 8),
                                 [31] = (uint8_t)text_length()};
    put_bytes(table, (size_t)2 * (count + 1U));
    put_bytes(trailer, sizeof trailer);
}

START_TEST(a_binary_property_list)
{
    const struct sample values[] = {{.size = 200}, sample_load(TWO_BLOCKS), sample_load(ONE_BLOCK)};
    put_binary_plist(values, 3);
    expect_two(&values[1], &values[2]);
    put_binary_plist(values, 1);
    expect_problem(EDC_DUMP_NO_EDID, EDC_RULE_DUMP_NOT_EDID);
}
END_TEST

START_TEST(a_compressed_file_is_named)
{
    static const char *const starts[][2] = {{"\x1f\x8b\x08", "gzip"}, {"\x28\xb5\x2f\xfd", "zstd"},
                                            {"BZh9", "bzip2"},        {"PK\3\4", "as zip"},
                                            {"LZIP\1", "lzip"},       {"\x1f\x9d\x90", ".Z"}};
    start_text();
    put("%s data", starts[_i][0]);
    expect_problem(EDC_DUMP_NO_EDID, EDC_RULE_DUMP_COMPRESSED);
    expect_message(starts[_i][1]);
}
END_TEST

START_TEST(a_uuid_is_no_edid)
{
    start_text();
    put("| \"EDID UUID\" = \"06AFB84A-0000-0000-2D22-0104A5261678\"\n");
    expect_problem(EDC_DUMP_NO_EDID, EDC_RULE_DUMP_ONLY_UUID);
    struct sample sample = sample_load(ONE_BLOCK);
    put_form(&plain, &sample);
    expect_bytes(&sample, "with its UUID");
}
END_TEST

START_TEST(a_value_without_a_name_is_a_block_only_if_it_looks_like_one)
{
    static const struct {
        struct container container;
        const char *format;
    } cases[] = {
        {{"name,edid,more\npanel,", ",", "\n"}, "%02x"},
        {{"[\n \"", "\",\n \"", "\"\n]"}, "%02x"},
        {{"[\"", "\", \"", "\"]"}, NULL},
        {{"[[", "], [", "]]"}, "%u,"},
        {{"struct rom rom = {{\n", "}, {\n", "}};"}, "0x%02x,\n"},
    };
    struct sample sample = sample_load(TWO_BLOCKS);
    struct sample base = block_of(&sample, 0);
    struct sample more = block_of(&sample, 1);
    put_pair(&cases[_i].container, &base, &more, cases[_i].format);
    expect_bytes(&sample, "an extension");
    more.bytes[0] = 0xab;
    put_pair(&cases[_i].container, &base, &more, cases[_i].format);
    expect_bytes(&base, "another value");
}
END_TEST

START_TEST(base64_in_a_url)
{
    struct sample sample = sample_load(TWO_BLOCKS);
    start_text();
    put("view?edid=");
    put_base64(&sample, 4096, "");
    replace_all("/", "%2F");
    put("&page=1\n");
    expect_bytes(&sample, "escaped");
}
END_TEST

const char *add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_value_ends_with_its_container, 0, 2);
    tcase_add_loop_test(tests, a_further_value_may_be_the_next_block, 0, 2);
    tcase_add_loop_test(tests, markup_shows_what_a_browser_would, 0, 8);
    tcase_add_test(tests, what_only_looks_like_markup_stays);
    tcase_add_loop_test(tests, an_override_goes_by_block_numbers, 0, LENGTH_OF(override_forms));
    tcase_add_loop_test(tests, an_override_may_be_partial, 0, LENGTH_OF(override_forms));
    tcase_add_test(tests, a_value_of_an_override_is_a_whole_block);
    tcase_add_loop_test(tests, records_in_any_order, 0, 4);
    tcase_add_test(tests, records_set_the_base_address);
    tcase_add_test(tests, records_of_a_firmware);
    tcase_add_loop_test(tests, the_labelled_rows_of_older_edid_decode, 0, 2);
    tcase_add_loop_test(tests, a_grid_in_one_line, 0, 4);
    tcase_add_test(tests, a_binary_property_list);
    tcase_add_loop_test(tests, a_compressed_file_is_named, 0, 6);
    tcase_add_loop_test(tests, a_value_without_a_name_is_a_block_only_if_it_looks_like_one, 0, 5);
    tcase_add_test(tests, base64_in_a_url);
    tcase_add_test(tests, a_uuid_is_no_edid);
    return "dump containers";
}
