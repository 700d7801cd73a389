/* Several displays in one text: where each ends, what it is called, and which are repeats. */
#include <string.h>

#include "paste.h"

static const struct form string = {.between = ""};
static const struct form one_line = {.between = "", .width = 1024, .row_end = ""};

/* The same model with another serial number. */
static struct sample sibling_of(struct sample sample, uint8_t serial)
{
    sample.bytes[12] = serial;
    sample_seal(&sample);
    return sample;
}

START_TEST(one_after_another)
{
    struct sample first = sample_load(TWO_BLOCKS);
    struct sample second = sample_load(ONE_BLOCK);
    start_text();
    put_form(&forms[_i], &first);
    put("\n");
    put_form(&forms[_i], &second);
    put("\n");
    put_form(&forms[_i], &first);
    const struct results *results = expect_two(&first, &second);
    ck_assert_uint_gt(results->dumps[1].line, results->dumps[0].line);
}
END_TEST

START_TEST(without_a_break)
{
    struct sample first = sample_load(ONE_BLOCK);
    struct sample second = sibling_of(first, 1);
    struct sample both = first;
    memcpy(both.bytes + first.size, second.bytes, second.size);
    both.size += second.size;

    const struct form *const joints[] = {&plain, &one_line,
                                         &(struct form){.between = "", .width = 30}};
    start_text();
    put_form(joints[_i], &both);
    expect_two(&first, &second);
}
END_TEST

START_TEST(in_different_forms)
{
    struct sample first = sample_load(TWO_BLOCKS);
    struct sample second = sample_load(ONE_BLOCK);
    first.size = EDC_BLOCK_SIZE; /* so that its reader looks on for the extension */
    start_text();
    put_form(&string, &first);
    put_form(&canonical, &second);
    expect_two(&first, &second);

    start_text();
    put_base64(&first, 76, "\n");
    put("\n");
    put_base64(&second, 76, "\n");
    expect_two(&first, &second);

    start_text();
    put_records(&first, ':', 0);
    replace(":00000001FF\n", "");
    put_records(&second, ':', 0);
    expect_two(&first, &second);
}
END_TEST

START_TEST(one_base_block_with_two_extensions)
{
    struct sample first = sample_load(TWO_BLOCKS);
    struct sample second = first;
    second.bytes[0xc4]++;
    sample_seal(&second);
    if (_i == 1)
        first.size = EDC_BLOCK_SIZE;
    start_text();
    put_form(&plain, &first);
    put_form(&plain, &second);
    expect_two(&first, &second);
}
END_TEST

START_TEST(a_damaged_display_among_good_ones)
{
    struct sample good = sample_load(TWO_BLOCKS);
    struct sample damaged = sample_load(ONE_BLOCK);
    sample_put(&damaged, 0, _i ? "12 34 56 78 9a bc de f0" : "00 ff 00");
    start_text();
    put("DP-1\n");
    put_form(&string, &damaged);
    put("DP-2\n");
    put_form(&string, &good);
    ck_assert_str_eq(expect_two(&damaged, &good)->dumps[0].connector, "DP-1");
}
END_TEST

START_TEST(a_cut_display_spares_the_next)
{
    struct sample cut = sample_load(TWO_BLOCKS);
    struct sample good = sample_load(ONE_BLOCK);
    const struct form *form = _i ? &(struct form){.prefix = "%04x: "} : &plain;
    cut.size = 0x50;
    start_text();
    put_form(form, &cut);
    put_form(form, &good);

    const struct results *results = expect_two(&(struct sample){0}, &good);
    ck_assert_uint_eq(results->dumps[0].problem, EDC_DUMP_GAP);
    ck_assert_uint_eq(results->dumps[0].problem_line, 5);
    ck_assert_uint_eq(results->dumps[1].line, 6);
}
END_TEST

#define OUTPUT(name) name " connected 1920x1080+0+0 (normal left) 382mm x 215mm\n\tEDID:\n"

static const struct form hexdump = {
    .prefix = "%07x ", .token = "%04x", .word_size = 2, .is_little_endian = true};
static const struct form xrandr = {.prefix = "\t\t", .between = ""};

/* Puts a dump with `stand_in`, if any, in place of its first row, and returns the line to blame. */
static unsigned put_redacted(const struct form *form, const struct sample *sample,
                             const char *stand_in)
{
    unsigned line = line_count() + 1;
    put_form(form, sample);
    remove_line(line);
    if (!stand_in)
        return line - 1;
    insert_line(line, stand_in);
    return line;
}

static void expect_lost_row(const struct edc_dump *dump, unsigned line, const char *connector)
{
    ck_assert_uint_eq(dump->problem, EDC_DUMP_GAP);
    ck_assert_uint_eq(dump->problem_line, line);
    ck_assert_uint_eq(dump->problem_address, 0);
    ck_assert_str_eq(dump->connector, connector);
}

static const struct {
    const struct form *form;
    const char *stand_in;
} redactions[] = {
    {&xrandr, NULL},
    {&xrandr, "\t\t[serial removed]"},
    {&xrandr, "\t\txxxxxxxxxxxxxxxx06afb84a00000000"},
    {&xrandr, "\t\t********************************"},
    {&xrandr, "\t\t00ffffffffffff00<snip>"},
    {&plain, NULL},
    {&plain, "xx xx xx xx xx xx xx xx 06 af b8 4a 00 00 00 00"},
    {&plain, "?? ?? ?? ?? ?? ?? ?? ?? ?? ?? ?? ?? ?? ?? ?? ??"},
    {&canonical, NULL},
    {&canonical, "00000000  xx xx xx xx xx xx xx xx  06 af b8 4a 00 00 00 00  |...........J....|"},
    {&(const struct form){.between = "", .width = 30}, "(removed)"},
    {&(const struct form){.prefix = "%02x: "}, "00: XX XX"},
    {&(const struct form){.prefix = "[ 7.5] drm: "}, "[ 7.5] drm: ..."},
    {&(const struct form){.token = "0x%02x,", .width = 8}, "/* private */"},
    {&hexdump, "0000000 xxxx xxxx xxxx xxxx xxxx xxxx xxxx xxxx"},
    {&hexdump, "0000000 xxxx xxxx xxxx xxxx af06 4ab8 0000 0000"},
};

START_TEST(a_redacted_first_row)
{
    const struct form *form = redactions[_i].form;
    struct sample good = sample_load(ONE_BLOCK);
    struct sample redacted = sample_load(TWO_BLOCKS);
    start_text();
    put(OUTPUT("DP-1"));
    unsigned first_line = put_redacted(form, &redacted, redactions[_i].stand_in);
    expect_gap(first_line, 0);
    expect_message("first row is masked or missing");

    put(OUTPUT("DP-2"));
    put_form(form, &good);
    put(OUTPUT("DP-3"));
    unsigned third_line = put_redacted(form, &redacted, redactions[_i].stand_in);
    put("DP-4\n");
    unsigned fourth_line = put_redacted(form, &redacted, redactions[_i].stand_in);

    const struct results *results = read_text();
    ck_assert_uint_eq(results->count, 4);
    expect_lost_row(&results->dumps[0], first_line, "DP-1");
    ck_assert(are_equal(&results->samples[1], &good));
    expect_lost_row(&results->dumps[2], third_line, "DP-3");
    expect_lost_row(&results->dumps[3], fourth_line, "DP-4");
}
END_TEST

START_TEST(a_redacted_display_is_no_surplus)
{
    struct sample good = sample_load(ONE_BLOCK);
    struct sample redacted = sample_load(TWO_BLOCKS);
    start_text();
    put_form(redactions[_i].form, &good);
    put("\n");
    unsigned line = put_redacted(redactions[_i].form, &redacted, redactions[_i].stand_in);
    expect_lost_row(&expect_two(&good, &(struct sample){0})->dumps[1], line, "");
}
END_TEST

START_TEST(blobs_beside_displays)
{
    static const char *const blobs[][2] = {
        {"CTM", "00 00 00 00 01 00 00 00"},
        {"_ICC_PROFILE", "00 00 00 fc 00 00 00 14 58 59 5a 20 00 00 f3 51 00 01 00 00 00 01 16 cc"},
        {"ELD", "10 00 08 00 65 10 00 01 00 00 00 00 00 00 00 00 06 af b8 4a 42 31 37 09 07 07"},
        {"GAMMA_LUT", "01 01 01 01 01 01 00 00 02 02 02 02 02 02 00 00"},
    };
    struct sample good = sample_load(ONE_BLOCK);
    struct sample redacted = sample_load(TWO_BLOCKS);
    struct sample blob = {0};
    while (blob.size < EDC_BLOCK_SIZE)
        blob.size += sample_put(&blob, blob.size, blobs[_i][1]);

    start_text();
    put(OUTPUT("DP-1"));
    put_form(&xrandr, &good);
    put("\t%s:\n", blobs[_i][0]);
    put_form(&xrandr, &blob);
    expect_bytes(&good, blobs[_i][0]);

    put("\tEDID:\n");
    unsigned line = put_redacted(&xrandr, &redacted, NULL);
    expect_lost_row(&expect_two(&good, &(struct sample){0})->dumps[1], line, "");
}
END_TEST

START_TEST(a_cut_display_leaves_the_next_its_name)
{
    struct sample cut = sample_load(TWO_BLOCKS);
    struct sample good = sample_load(ONE_BLOCK);
    cut.size = _i % 2 ? EDC_BLOCK_SIZE : 0x50;
    start_text();
    put(OUTPUT("DP-1"));
    put_form(&xrandr, &cut);
    put("%s", _i < 2 ? OUTPUT("DP-2") : "card0-DP-2:\n");
    put_form(&xrandr, &good);

    const struct results *results = expect_two(_i % 2 ? &cut : &(struct sample){0}, &good);
    ck_assert_uint_eq(results->dumps[0].problem_line, _i % 2 ? 0 : 2 + 5);
    ck_assert_str_eq(results->dumps[1].connector, "DP-2");
}
END_TEST

START_TEST(other_hex_is_no_display)
{
    struct sample sample = sample_load(TWO_BLOCKS);
    struct sample extension = {.size = EDC_BLOCK_SIZE};
    memcpy(extension.bytes, sample.bytes + EDC_BLOCK_SIZE, EDC_BLOCK_SIZE);
    start_text();
    put_form(&plain, &extension);
    put("It starts with 00 ff ff ff ff ff ff 00, as it should.\n");
    put_form(&plain, &sample);
    put("Unknown block:\n");
    put_form(&plain, &extension);
    ck_assert_uint_eq(expect_bytes(&sample, "among other hex")->line, 10);
}
END_TEST

START_TEST(a_listing_quotes_a_wrapped_base_block)
{
    struct sample base = sample_load(TWO_BLOCKS);
    struct sample wrapped = base;
    base.size = EDC_BLOCK_SIZE;
    memcpy(wrapped.bytes + EDC_BLOCK_SIZE, base.bytes, EDC_BLOCK_SIZE);
    start_text();
    put_form(&plain, &wrapped);
    put("Unknown block:\n");
    put_form(&plain, &base);
    expect_bytes(&wrapped, "listing");
}
END_TEST

START_TEST(a_long_break_between_blocks)
{
    struct sample sample = sample_load(TWO_BLOCKS);
    start_text();
    put_form(&plain, &sample);
    for (unsigned i = 0; i < 20; i++)
        insert_line(9, "some other line");
    expect_bytes(&sample, "the extension comes late");

    for (unsigned i = 0; i < 7; i++)
        remove_line(29);
    sample.size = EDC_BLOCK_SIZE;
    expect_bytes(&sample, "a stray row is no extension");
}
END_TEST

START_TEST(connectors)
{
    static const char *const lines[][2] = {
        {"HDMI-A-1 connected", "HDMI-A-1"},
        {"/sys/class/drm/card0-DP-2-1/edid", "DP-2-1"},
        {"77\t76\tconnected\teDP-1  \t380x210", "eDP-1"},
        {"(--) NVIDIA(GPU-0): AUO (DFP-4): connected", "DFP-4"},
        {"DP-0 disconnected\nDP-1.4 connected\n\tsubconnector: HDMI", "DP-1.4"},
        {"EDID for output DisplayPort-0.", "DisplayPort-0"},
        {"VGA1 connected", "VGA1"},
        {"An HDMI2.1 set with a DP501, over DP", ""},
        {"DP-1 connected\nDP-2 disconnected", ""},
        {"DP-1 connected\nTV1 disconnected (normal left)", ""},
        {"77\t76\tdisconnected\tDP-2", ""},
        {"DP-1 connected\nusb 1-4: device disconnected", "DP-1"},
        {"DP-1 connected\n\tClones:     DP-2 HDMI-1", "DP-1"},
        {"Output DP-1 has no monitor section\nEDID for output LVDS", "LVDS"},
        {"I connected 2 screens, and this one is connected", ""},
    };
    struct sample sample = sample_load(ONE_BLOCK);
    for (size_t i = 0; i < LENGTH_OF(lines); i++) {
        start_text();
        put("%s\n", lines[i][0]);
        put_form(&string, &sample);
        put("DP-9 disconnected\n");
        ck_assert_str_eq(expect_bytes(&sample, lines[i][0])->connector, lines[i][1]);
    }
}
END_TEST

START_TEST(any_name_of_an_output)
{
    static const char *const names[] = {"eDP",       "LVDS",        "USB-C-0",     "VIRTUAL1",
                                        "None-1",    "Unknown19-1", "Composite-1", "TV1",
                                        "XWAYLAND0", "default",     "DVI-I-1-1"};
    static const char *const lines[] = {
        "%s connected",
        "%s connected primary 1920x1080+0+0",
        "> %s connected 1920x1080+0+0 0mm x 0mm",
        "Dec 21 10:12:13 host session[12]: %s connected (normal left)",
    };
    struct sample sample = sample_load(ONE_BLOCK);
    for (size_t i = 0; i < LENGTH_OF(names); i++) {
        start_text();
        put("HDMI-A-0 disconnected (normal left)\n%s\n\tEDID:\n", lines[_i]);
        replace("%s", names[i]);
        put_form(&xrandr, &sample);
        ck_assert_str_eq(expect_bytes(&sample, names[i])->connector, names[i]);
    }
}
END_TEST

START_TEST(a_name_after_the_dump)
{
    struct sample first = sample_load(ONE_BLOCK);
    struct sample second = sample_load(TWO_BLOCKS);
    start_text();
    put_form(&xrandr, &first);
    put("Printing probed modes for output eDP\n");
    put_form(&xrandr, &second);
    const struct results *results = expect_two(&first, &second);
    ck_assert_str_eq(results->dumps[0].connector, "eDP");
    ck_assert_str_eq(results->dumps[1].connector, "");
}
END_TEST

START_TEST(twins_on_two_connectors)
{
    static const char *const labels[] = {"again", "DP-1", "DP-2", "DP-1", "again"};
    struct sample sample = sample_load(ONE_BLOCK);
    start_text();
    for (size_t i = 0; i < LENGTH_OF(labels); i++) {
        put("%s\n", labels[i]);
        put_form(&string, &sample);
    }
    ck_assert_str_eq(expect_two(&sample, &sample)->dumps[1].connector, "DP-2");
}
END_TEST

START_TEST(many_displays_in_one_line)
{
    struct sample sample = sample_load(ONE_BLOCK);
    start_text();
    for (unsigned i = 0; i < 600; i++) {
        struct sample sibling = sibling_of(sample, (uint8_t)(i / 3));
        put("{\"edid\":\"");
        put_form(&one_line, &sibling);
        put("\"},");
    }
    ck_assert_uint_eq(read_text()->count, 200);
}
END_TEST

START_TEST(more_mirrors_than_the_buffer_holds)
{
    struct sample sample = sample_load(ONE_BLOCK);
    start_text();
    for (unsigned i = 0; i < 9; i++)
        put_form(&plain, &sample);
    const struct results *results = read_text_into(2 * sample.size);
    ck_assert_uint_eq(results->count, 1);
    ck_assert_uint_eq(results->dumps[0].size, 2 * sample.size);
}
END_TEST

START_TEST(only_mirrors_are_cut_off_an_addressed_dump)
{
    struct sample base = sample_load(ONE_BLOCK);
    struct sample joined = {.size = 4 * base.size};
    for (size_t at = 0; at < joined.size; at += base.size)
        memcpy(joined.bytes + at, base.bytes, base.size);
    if (_i == 1)
        memcpy(joined.bytes + 3 * base.size, sibling_of(base, 1).bytes, base.size);
    start_text();
    put_form(&canonical, &joined);
    const struct results *results = read_text_into(2 * base.size);
    ck_assert_uint_eq(results->count, 1);
    ck_assert_uint_eq(results->dumps[0].problem, _i ? EDC_DUMP_TOO_LARGE : EDC_DUMP_OK);
}
END_TEST

const char *add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, one_after_another, 0, form_count);
    tcase_add_loop_test(tests, without_a_break, 0, 3);
    tcase_add_test(tests, in_different_forms);
    tcase_add_loop_test(tests, one_base_block_with_two_extensions, 0, 2);
    tcase_add_loop_test(tests, a_damaged_display_among_good_ones, 0, 2);
    tcase_add_loop_test(tests, a_cut_display_spares_the_next, 0, 2);
    tcase_add_loop_test(tests, a_redacted_first_row, 0, LENGTH_OF(redactions));
    tcase_add_loop_test(tests, a_redacted_display_is_no_surplus, 0, LENGTH_OF(redactions));
    tcase_add_loop_test(tests, blobs_beside_displays, 0, 4);
    tcase_add_loop_test(tests, a_cut_display_leaves_the_next_its_name, 0, 4);
    tcase_add_test(tests, other_hex_is_no_display);
    tcase_add_test(tests, a_listing_quotes_a_wrapped_base_block);
    tcase_add_test(tests, a_long_break_between_blocks);
    tcase_add_test(tests, connectors);
    tcase_add_loop_test(tests, any_name_of_an_output, 0, 4);
    tcase_add_test(tests, a_name_after_the_dump);
    tcase_add_test(tests, twins_on_two_connectors);
    tcase_add_test(tests, many_displays_in_one_line);
    tcase_add_test(tests, more_mirrors_than_the_buffer_holds);
    tcase_add_loop_test(tests, only_mirrors_are_cut_off_an_addressed_dump, 0, 2);
    return "dump displays";
}
