/* A datasheet's table gives the exact bytes, or names what it cannot settle. */
#include <edid-check/describe.h>
#include <string.h>

#include "paste.h"

/*
 * A row's pattern: A and a are the address in hex and in decimal, R is the hex address within the
 * block, H, D and B are the value, N is its binary in two halves, and T is a description. U and V
 * are the address and the value in hex without a leading zero.
 */
static const char *const patterns[] = {
    "A\tT\tH\tB\tD",
    "a\tA\tT\tH\tB",
    "A\tT\tH\tD\t\t12\tsee page 10",
    "   a     A     T        H      B",
    "A T H D",
    "a T N H",
    "| Ah | T | Hh | D |",
    "group,0xA,\"T\",0xH,Bb",
    "R;T;D;H",
    "A\tT\tH",
    "A H B",
    "U\tV\tD",
    "a,T,V,B",
};

static void put_cell(char kind, unsigned address, unsigned value)
{
    static const char *const descriptions[] = {"Fixed", "Step 10", "Width, 12 mm", "Part 2 of 3"};
    switch (kind) {
    case 'A':
    case 'R':
        put("%02X", kind == 'A' ? address : address % EDC_BLOCK_SIZE);
        break;
    case 'a':
    case 'D':
        put("%u", kind == 'a' ? address : value);
        break;
    case 'U':
    case 'V':
        put("%X", kind == 'U' ? address : value);
        break;
    case 'H':
        put("%02X", value);
        break;
    case 'B':
    case 'N':
        for (unsigned bit = 8; bit-- > 0;)
            put("%u%s", value >> bit & 1, kind == 'N' && bit == 4 ? " " : "");
        break;
    case 'T':
        put("%s", descriptions[address < 8 ? 0 : address % LENGTH_OF(descriptions)]);
        break;
    default:
        put("%c", kind);
    }
}

static void put_cells(const char *pattern, unsigned address, const struct sample *sample)
{
    for (const char *kind = pattern; *kind; kind++)
        put_cell(*kind, address, sample->bytes[address]);
}

/* The row of an address below 100 is in line 4 + address. */
static void put_table(const char *pattern, const struct sample *sample)
{
    put("Connector: eDP1, 30 pins\n00 00 reserved\nAddress Field Value\n");
    for (unsigned address = 0; address < sample->size; address++) {
        if (address % 100 == 0 && address > 0)
            put("\n20 March 2024\nPage 28 of 46\n\f\nAddress Field Value\n");
        put_cells(pattern, address, sample);
        put("\n");
    }
    put("\n17 Handling\n");
}

static struct sample start_with(const char *pattern, const char *name)
{
    struct sample sample = sample_load(name);
    start_text();
    put_table(pattern, &sample);
    return sample;
}

static const struct results *expect_unsettled(unsigned count, unsigned first_address)
{
    const struct results *results = expect_problem(EDC_DUMP_UNSETTLED, EDC_RULE_DUMP_UNSETTLED);
    ck_assert_uint_eq(results->diagnostic_count, count);
    ck_assert_uint_eq(results->diagnostics[0].span.offset, first_address);
    ck_assert_uint_eq(results->dumps[0].problem_address, first_address);
    return results;
}

START_TEST(clean_tables)
{
    struct sample sample = start_with(patterns[_i], TWO_BLOCKS);
    const struct edc_dump *dump = expect_bytes(&sample, patterns[_i]);
    ck_assert_uint_eq(dump->line, 4);
    ck_assert_str_eq(dump->connector, "");
}
END_TEST

START_TEST(two_tables)
{
    struct sample first = sample_load(TWO_BLOCKS);
    struct sample second = sample_load(ONE_BLOCK);
    first.size = EDC_BLOCK_SIZE;
    start_text();
    put_table(patterns[_i], &first);
    put_table(patterns[_i], &second);
    expect_two(&first, &second);
}
END_TEST

START_TEST(what_the_other_columns_and_the_checksum_mend)
{
    static const char *const edits[][2] = {
        {"9\t09\tStep 10\tAF", "9\t09\tStep 10\t\xd0\x90"
                               "F"}, /* a Cyrillic A */
        {"12\t0C\t", "12\tOC\t"},
        {"12\t0C\t", "\t0C\t"},
        {"12\t0C\t", "12\t"},
        {"12\t0C\t", "12\tC0\t"},
        {"\tAF\t10101111", "\t\t10101111"},
        {"\tAF\t10101111", "\tAF\t"},
        {"\tAF\t10101111", "\tAF\t1010111"},
        {"\tAF\t10101111", "\tA5\t10101111"},
        {"\tAF\t10101111", "\tAF\t10100101"},
        {"2\t02\tFixed\tFF\t11111111", "2\t02\tFixed\tFF\t1111111"},
        {"16\t10\t", "Dates\t16\t10\t"},
        {"16\t10\tFixed",
         "16\t10\t1\t2\t3\t4\t5\t6\t7\t8\t9\t1\t2\t3\t4\t5\t6\t7\t8\t9\t1\t2\t3\t4"},
        {"17\t11\t", "16\t10\tagain\t2D\t00101101\n17\t11\t"},
    };
    for (size_t i = 0; i < LENGTH_OF(edits); i++) {
        struct sample sample = start_with(patterns[1], TWO_BLOCKS);
        replace(edits[i][0], edits[i][1]);
        expect_bytes(&sample, edits[i][1]);
    }
}
END_TEST

START_TEST(rows_left_out)
{
    static const char *const elisions[] = {"...", "\xe2\x80\xa6\t\t00\t00000000\t0",
                                           "D1~FD\tunused\t00\t00000000\t0"};
    struct sample sample = start_with(patterns[0], TWO_BLOCKS);
    unsigned line = 4 + 0xd1 + 2 * 5;
    for (unsigned address = 0xd1; address <= 0xfd; address++)
        remove_line(line);
    expect_unsettled(0xfd - 0xd0, 0xd1);
    insert_line(line, elisions[_i]);
    expect_bytes(&sample, elisions[_i]);
}
END_TEST

START_TEST(two_columns_may_outvote_the_truth)
{
    start_with(patterns[0], TWO_BLOCKS);
    replace("\tAF\t10101111\t175", "\tA5\t10101111\t165");
    const struct edc_diagnostic *diagnostic = &expect_unsettled(1, 9)->diagnostics[0];
    ck_assert_int_eq(diagnostic->details[0], 4 + 9);
    ck_assert_int_eq(diagnostic->details[1], 9);
    ck_assert(!edc_get_actual(diagnostic, &(struct edc_value){0}));
    ck_assert(!edc_get_expected(diagnostic, &(struct edc_value){0}));
    expect_message("disagree (the hex column gives 0xa5, the decimal 0xa5, the binary 0xaf)");
}
END_TEST

/* Either column would do at each address, for the errors cancel out. */
START_TEST(the_checksum_does_not_pick_among_many)
{
    start_with(patterns[1], TWO_BLOCKS);
    replace("\tAF\t10101111", "\tB0\t10101111");
    replace("\tB8\t10111000", "\tB7\t10111000");
    const struct results *results = expect_unsettled(2, 9);
    ck_assert_uint_eq(results->diagnostics[1].span.offset, 10);
    expect_message("line 13: byte 0x09");
    expect_message("gives 0xb0, the binary 0xaf)");
}
END_TEST

START_TEST(the_checksum_does_not_invent_a_byte)
{
    start_with(patterns[_i], TWO_BLOCKS);
    remove_line(4 + 0x23);
    ck_assert_uint_eq(expect_unsettled(1, 0x23)->dumps[0].problem_line, 4 + 0x22);

    start_with(patterns[_i], TWO_BLOCKS);
    remove_line(4 + 5 + 0x7f);
    expect_unsettled(1, 0x7f);
}
END_TEST

START_TEST(seven_bits_fit_several_values)
{
    start_with(patterns[1], TWO_BLOCKS);
    replace("\tAF\t10101111", "\tAE\t1010111");
    expect_unsettled(1, 9);
}
END_TEST

START_TEST(each_doubt_is_stated)
{
    static const char *const rows[][2] = {
        {"9\t09\tsmudged", "no row gives it a legible value"},
        {"9\t09\tmaker\t\t10101110", "only one column is legible (the binary column gives 0xae)"},
        {"9\t09\tmaker\tAE\t1010111", "its binary column lacks a digit"},
        {"9\t04\tmaker\tAE\t10101110", "the row's two addresses disagree"},
        {"9\t09\tmaker\tAE\t10101110\tAD\t10101101\tnote", "other cells of the row"},
        {"9\t09\tmaker\tAE\t10101110\n9\t09\tmaker\tAD\t10101101", "another row"},
        {"...", "its row is left out"},
    };
    for (size_t i = 0; i < LENGTH_OF(rows); i++) {
        start_with(patterns[1], TWO_BLOCKS);
        remove_line(4 + 9);
        insert_line(4 + 9, rows[i][0]);
        expect_unsettled(1, 9);
        expect_message(rows[i][1]);
    }
}
END_TEST

START_TEST(two_rows_for_one_address)
{
    start_with(patterns[1], TWO_BLOCKS);
    insert_line(4 + 9, "9\t09\tother\t12\t00010010");
    expect_unsettled(1, 9);
}
END_TEST

START_TEST(a_wrong_checksum_that_the_maker_printed)
{
    struct sample sample = sample_load(ONE_BLOCK);
    sample.bytes[0x7f]++;
    start_text();
    put_table(patterns[_i], &sample);
    expect_bytes(&sample, "as printed");
}
END_TEST

/* Rows that do not keep to lines. A pattern's last character parts two rows. */
static const char *const loose_patterns[] = {
    "A\nT\nH\nB\nD\n", "a\n\nA\n\nT\n\nH\n\nB\n\n", "A T\nmore H N\n", "a T\nD H\n", "A T H B ",
    "a A T H D ",      "R,\"T\nT\",H,B\n",          "A\nT.\nH\n",
};

static void put_footer(unsigned page)
{
    put("\nVersion 3.0\n\n%u\n\nPage %u of 46\n\f\nAddress Field Value\n\n", page, page);
}

static void put_loose_table(const char *pattern, const struct sample *sample)
{
    put("Revision 0\nThe display answers with these bytes, which the maker may change at any "
        "time\n");
    for (unsigned address = 0; address < sample->size; address++) {
        if (address % 50 == 0 && address > 0)
            put_footer(27 + address / 50);
        put_cells(pattern, address, sample);
    }
    put("\n17 Handling\n");
}

/* Each page has its columns one after the other; `order` has a pattern's letter for each. */
static void put_columns(const char *order, const struct sample *sample)
{
    for (unsigned first = 0; first < sample->size; first += 50) {
        for (const char *kind = order; *kind; kind++) {
            for (unsigned address = first; address < first + 50 && address < sample->size;
                 address++)
                put_cells((char[]){*kind, '\n', '\0'}, address, sample);
            put("\n");
        }
        put_footer(28 + first / 50);
    }
}

static const char *const column_orders[] = {"aATHB", "ATHBD", "ATHD", "ATBH", "ATH"};

/* Three strips of 20 rows on each page. */
static void put_strips(const char *pattern, const struct sample *sample)
{
    for (unsigned first = 0; first < sample->size; first += 60) {
        for (unsigned row = first; row < first + 20; row++) {
            for (unsigned address = row; address < first + 60 && address < sample->size;
                 address += 20)
                put_cells(pattern, address, sample);
            put("\n");
        }
        put_footer(28 + first / 60);
    }
}

static const char *const strip_patterns[] = {"A  T.  H    ", "A T H B ", "a\tA\tT.\tH\t"};

enum {
    LOOSE_COUNT = LENGTH_OF(loose_patterns),
    COLUMNS_END = LOOSE_COUNT + LENGTH_OF(column_orders),
    SHAPE_COUNT = COLUMNS_END + LENGTH_OF(strip_patterns),
};

static const char *start_shape(unsigned shape, const struct sample *sample)
{
    start_text();
    if (shape < LOOSE_COUNT) {
        put_loose_table(loose_patterns[shape], sample);
        return loose_patterns[shape];
    }
    if (shape < COLUMNS_END) {
        put_columns(column_orders[shape - LOOSE_COUNT], sample);
        return column_orders[shape - LOOSE_COUNT];
    }
    put_strips(strip_patterns[shape - COLUMNS_END], sample);
    return strip_patterns[shape - COLUMNS_END];
}

START_TEST(other_shapes)
{
    struct sample sample = sample_load(TWO_BLOCKS);
    expect_bytes(&sample, start_shape(_i, &sample));
    sample = sample_load(ONE_BLOCK);
    expect_bytes(&sample, start_shape(_i, &sample));
}
END_TEST

/* Seeded damage: lines are lost, or gain a neighbour that is a stray number. */
START_TEST(damage_gives_no_wrong_byte)
{
    struct sample sample = sample_load(TWO_BLOCKS);
    uint32_t seed = 1;
    for (unsigned round = 0; round < 30; round++) {
        const char *name = start_shape(_i, &sample);
        for (unsigned count = 0; count <= round % 3 && line_count() > 100; count++) {
            seed = seed * 1664525 + 1013904223;
            unsigned line = 20 + (seed >> 8) % (line_count() - 40);
            if (seed >> 31)
                remove_line(line);
            else
                insert_line(line, round % 2 ? "5A" : "01011010");
        }
        const struct results *results = read_text();
        for (unsigned i = 0; i < results->count; i++)
            ck_assert_msg(results->dumps[i].problem != EDC_DUMP_OK ||
                              are_equal(&results->samples[i], &sample),
                          "%s, round %u", name, round);
    }
}
END_TEST

START_TEST(one_row_wraps)
{
    struct sample sample = start_with(patterns[_i], TWO_BLOCKS);
    replace("Width, 12 mm", "Width,\n12\nmm");
    expect_bytes(&sample, patterns[_i]);
}
END_TEST

START_TEST(only_the_damaged_row_is_blamed)
{
    struct sample sample = sample_load(TWO_BLOCKS);
    static const char *const edits[][2] = {
        {"09\nStep 10\nAF\n10101111\n175\n", ""},
        {"AF\n10101111\n175\n", ""},
        {"AF\n10101111\n175\n", "A5\n10101111\n165\n"},
    };
    for (size_t i = 0; i < LENGTH_OF(edits); i++) {
        start_shape(0, &sample);
        replace(edits[i][0], edits[i][1]);
        expect_unsettled(1, 9);
    }
}
END_TEST

START_TEST(one_column_mends_the_other)
{
    struct sample sample = sample_load(TWO_BLOCKS);
    static const char *const edits[][2] = {
        {"\nAF\nB8\n", "\nB8\n"},
        {"\nAF\nB8\n", "\nA5\nB8\n"},
        {"\n10101111\n", "\n"},
        {"\n10101111\n", "\n1010111\n"},
    };
    for (size_t i = 0; i < LENGTH_OF(edits); i++) {
        start_shape(LOOSE_COUNT, &sample);
        replace(edits[i][0], edits[i][1]);
        expect_bytes(&sample, edits[i][1]);
    }
}
END_TEST

START_TEST(columns_alone_need_the_checksum)
{
    struct sample sample = sample_load(ONE_BLOCK);
    sample.bytes[0x7f]++;
    start_shape(LOOSE_COUNT, &sample);
    expect_unsettled(1, 0x7f);
    expect_message("the columns come one by one");
}
END_TEST

START_TEST(rows_left_out_of_other_shapes)
{
    struct sample sample = sample_load(TWO_BLOCKS);
    static const char *const kinds[] = {"A\nH\nD\n", "A\n", "H\n", "D\n"};
    static const char *const dots[] = {"...\n00\n0\n", "...\n", "00\n", "0\n"};
    start_text();
    for (unsigned first = 0; first < sample.size; first += EDC_BLOCK_SIZE) {
        for (unsigned i = _i; i < (_i ? LENGTH_OF(kinds) : 1); i++, put("\n")) {
            for (unsigned address = first; address < first + EDC_BLOCK_SIZE; address++) {
                if (address < 0xd1 || address > 0xfd)
                    put_cells(kinds[i], address, &sample);
                else if (address == 0xd1)
                    put("%s", dots[i]);
            }
        }
    }
    expect_bytes(&sample, kinds[_i]);
}
END_TEST

START_TEST(values_that_have_left_their_addresses)
{
    struct sample sample = sample_load(TWO_BLOCKS);
    start_shape(0, &sample);
    replace("09\nStep 10\nAF\n10101111\n175\n0A\n", "AF\n10101111\n175\n09\n0A\n");
    expect_bytes(&sample, "jumbled");
}
END_TEST

const char *add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, clean_tables, 0, LENGTH_OF(patterns));
    tcase_add_loop_test(tests, two_tables, 0, LENGTH_OF(patterns));
    tcase_add_test(tests, what_the_other_columns_and_the_checksum_mend);
    tcase_add_loop_test(tests, rows_left_out, 0, 3);
    tcase_add_test(tests, two_columns_may_outvote_the_truth);
    tcase_add_test(tests, the_checksum_does_not_pick_among_many);
    tcase_add_loop_test(tests, the_checksum_does_not_invent_a_byte, 0, 8);
    tcase_add_test(tests, seven_bits_fit_several_values);
    tcase_add_test(tests, each_doubt_is_stated);
    tcase_add_test(tests, two_rows_for_one_address);
    tcase_add_loop_test(tests, a_wrong_checksum_that_the_maker_printed, 0, 4);
    tcase_add_loop_test(tests, other_shapes, 0, SHAPE_COUNT);
    tcase_add_loop_test(tests, damage_gives_no_wrong_byte, 0, SHAPE_COUNT);
    tcase_add_loop_test(tests, one_row_wraps, 0, 10);
    tcase_add_test(tests, only_the_damaged_row_is_blamed);
    tcase_add_test(tests, one_column_mends_the_other);
    tcase_add_test(tests, columns_alone_need_the_checksum);
    tcase_add_loop_test(tests, rows_left_out_of_other_shapes, 0, 2);
    tcase_add_test(tests, values_that_have_left_their_addresses);
    return "dump tables";
}
