/* Writes bytes as other programs do. */
#include <string.h>

#include "paste.h"

#pragma GCC diagnostic ignored "-Wformat-nonliteral" /* the forms are formats */

const struct form plain = {.name = "plain"};
const struct form canonical = {
    "hexdump -C",    .prefix = "%08x  ", .middle = "  ",
    .gutter = "  |", .end = "%08x\n",    .has_star = true,
};

#define XXD .prefix = "%08x: ", .gutter = "  "
#define OD .prefix = "%07o ", .end = "%07o\n", .has_star = true
#define HEXDUMP .prefix = "%07x ", .end = "%07x\n", .has_star = true
#define WORDS(size) .word_size = (size), .is_little_endian = true
#define STRING .between = ""
#define ARRAY .token = "0x%02x", .between = ", ", .row_end = ",\n"

/* clang-format off */
const struct form forms[] = {
    {"xxd", XXD, .token = "%04x", .word_size = 2},
    {"xxd -g1 -u", XXD, .token = "%02X"},
    {"xxd -g4", XXD, .token = "%08x", .word_size = 4},
    {"xxd -g0", XXD, STRING},
    {"xxd -e", XXD, .token = "%08x", WORDS(4)},
    {"xxd -b", XXD, .token = "%b", .width = 6},
    {"xxd -c4 -g1", XXD, .width = 4},
    {"xxd -c1", XXD, .width = 1},
    {"xxd -c18 -g1", XXD, .width = 18},
    {"xxd -d -a", .prefix = "%08u: ", .gutter = "  ", .token = "%04x", .word_size = 2,
     .has_star = true, .end = "%08u:\n"},
    {"xxd -p", STRING, .width = 30},
    {"xxd -i", .title = "unsigned char edid_bin[] = {\n", .prefix = "  ", ARRAY, .width = 12,
     .end = "};\nunsigned int edid_bin_len = %u;\n"},
    {"hexdump", HEXDUMP, .token = "%04x", WORDS(2)},
    {"hexdump -x", HEXDUMP, .token = "   %04x", WORDS(2)},
    {"hexdump -b", HEXDUMP, .token = "%03o"},
    {"hexdump -d", HEXDUMP, .token = "  %05u", WORDS(2)},
    {"od", OD, .token = "%06o", WORDS(2)},
    {"od -t x1z", OD, .gutter = "  >"},
    {"od -t x4", OD, .token = "%08x", WORDS(4)},
    {"od -t u1", OD, .token = "%3u"},
    {"od -t d1", OD, .token = "%4d", .is_signed = true},
    {"od -A d -t x1", .prefix = "%07u ", .end = "%07u\n", .has_star = true},
    {"od -A x -x", .prefix = "%06x ", .end = "%06x\n", .token = "%04x", WORDS(2), .has_star = true},
    {"od -A n -v -x", .prefix = " ", .token = "%04x", WORDS(2)},
    {"bare offsets", .prefix = "%02x "},
    {"ruler", .title = "00 01 02 03 04 05 06 07 08 09 0a 0b 0c 0d 0e 0f\n"},
    {"gutter without offsets", .gutter = "   "},
    {"DOS debug", .prefix = "0B2C:%04X  ", .token = "%02X", .middle = "-", .gutter = "   "},
    {"gdb", .prefix = "0x60%04x:\t", .token = "0x%02x", .between = "\t", .width = 8},
    {"Format-Hex", .title = "           00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F\n\n",
     .prefix = "%08X   ", .token = "%02X", .gutter = "  "},
    {"Format-Hex 7", .title = "   Label: edid\n\n   Offset Bytes   Ascii\n   ------ -----\n",
     .prefix = "%016X ", .token = "%02X", .gutter = " "},
    {"WMI", .first_prefix = "BlockContent : {", .prefix = "               ", .token = "%u",
     .between = ", ", .row_end = ",\n", .width = 20},
    {"PowerShell", .token = "%u", .width = 1},
    {"BitConverter", .token = "%02X", .between = "-", .width = 1024},
    {"colons", .between = ":", .row_end = ":\n"},
    {"no leading zeros", .token = "%x"},
    {"spreadsheet", .title = "a;b;c\n", .token = "\"%02X\"", .between = ";"},
    {"quoted CSV", .prefix = "\"0x%02X\";", .token = "\"0x%02X\"", .width = 1},
    {"Markdown table", .prefix = "| 0x%02X | ", .between = " | ", .row_end = " |\n"},
    {"modetest", .title = "\t1 EDID:\n\t\tflags: immutable blob\n\t\tblobs:\n\n\t\tvalue:\n",
     .prefix = "\t\t\t", STRING, .end = "\t2 DPMS:\n\t\tflags: enum\n\t\tvalue: 0\n"},
    {"drm_info", .title = "\xe2\x94\x9c\xe2\x94\x80\"EDID\" (immutable): blob = 96\n",
     .prefix = "\xe2\x94\x82   \xe2\x94\x82   "},
    {"journalctl", .prefix = "Dec 21 10:12:13 cafe kernel: [00] BAD  "},
    {"time before the bytes", .prefix = "Feb 12 10:12:13 "},
    {"dmesg, a time that counts like offsets", .prefix = "[    7.59%04x] "},
    {"print_hex_dump", .prefix = "[   12.000000] edid: %08x: ", .gutter = "  "},
    {"cat -n", .prefix = "%6u\t"},
    {"grep -n", .prefix = "log.txt:1%u:", STRING},
    {"mail", .title = "On 12 Feb, you wrote:\n", .prefix = ">> > ", .end = ">> > -- \n>> > Ed\n"},
    {"shell comment", .prefix = "# "},
    {"long shell comment", .prefix = "# ", .width = 1024},
    {"C comment", .title = "/*\n", .prefix = " * ", .end = " */\n"},
    {"colours", .token = "\033[1;32m%02x\033[0m"},
    {"a label for each block", .first_prefix = "block at %u: ", STRING, .width = 128},
    {"XML in one line", .title = "<DATA>", .first_prefix = "<B%u>", STRING, .width = 128,
     .row_end = "</B0>"},
    {"our report", .title = "{\"schema\":1,\"source\":\"dead.bin\",\"edid\":\"", STRING,
     .width = 1024, .row_end = "\",\"display\":{\"vendor\":\"ABC\",\"product\":19128}}\n"},
    {"a log in JSON", .title = "{\"log\":\"EDID:\\n", .prefix = "\\t\\t", STRING, .row_end = "\\n",
     .end = "\"}"},
    {"JSON rows", .title = "[", .prefix = "\"", STRING, .row_end = "\", ", .end = "null]"},
    {"JSON array", .title = "{\n  \"edid\": [\n", .prefix = "    ", .token = "%u", .width = 1,
     .row_end = ",\n", .end = "  ],\n  \"size\": %u\n}\n"},
    {"Python list", .title = "edid = [", .token = "%u", .between = ", ", .width = 1024,
     .row_end = "]\n"},
    {"Python hex()", .title = "[", .token = "'0x%x'", .between = ", ", .width = 1024},
    {"C with comments", .title = "u8 edid[] = { // 0x12, 0x34\n", .prefix = "/* 0x%02x */ ",
     .token = "0x%02xU", .between = ", ", .row_end = ", /* 0x00, 0xff */\n", .width = 3},
    {"C in two dimensions", .prefix = "{", .token = "0x%02x", .between = ",", .row_end = "}, "},
    {"C, words", .title = "u16 edid[] = {", .token = "0x%04x", .between = ", ", WORDS(2)},
    {"C string", .prefix = "\"", .token = "\\x%02x", STRING, .row_end = "\"\n"},
    {"C string, octal", .prefix = "\"", .token = "\\%03o", STRING, .row_end = "\" /* row */\n"},
    {"echo -e", .title = "echo -ne ", .token = "\\x%02x", STRING, .width = 1024},
    {"Rust", .title = "const EDID: [u8; 256] = [\n", .token = "0x%02x_u8", .between = ", "},
    {"Rust, short suffix", .token = "%uu8", .between = ", "},
    {"Java", .title = "byte[] edid = {\n", .token = "(byte) 0x%02X", .between = ", "},
    {"Java, signed", .title = "[", .token = "%d", .between = ", ", .is_signed = true, .width = 1024},
    {"Verilog", .prefix = "assign rom[%u] = ", .token = "8'h%02x", .row_end = ";\n", .width = 1},
    {"Verilog, $readmemh", .title = "// EDID\n@00\n", .width = 1},
    {"VHDL", .token = "x\"%02X\"", .between = ", ", .row_end = ", -- row\n", .width = 8},
    {"assembler", .prefix = "\tdb ", .token = "0%02Xh", .between = ",", .row_end = " ; 12 34\n"},
    {"Basic", .prefix = "DATA ", .token = "&H%02X", .between = ","},
    {"device tree", .title = "panel@0 {\n\tedid = [", .row_end = "\n\t\t", .end = "];\n};\n"},
    {"device tree, cells", .title = "edid = <", .token = "0x%x", .word_size = 4, .width = 1024},
};
/* clang-format on */

const int form_count = LENGTH_OF(forms);

static const char *or_else(const char *text, const char *usual)
{
    return text ? text : usual;
}

static void put_word(const struct form *form, const uint8_t *bytes, unsigned size)
{
    unsigned word = 0;
    for (unsigned i = 0; i < size; i++)
        word = word << 8 | bytes[form->is_little_endian ? size - 1 - i : i];

    const char *token = or_else(form->token, "%02x");
    if (strcmp(token, "%b") != 0)
        put(token, form->is_signed && word > INT8_MAX ? word - 256 : word);
    else
        for (unsigned bit = 8; bit-- > 0;)
            put("%u", word >> bit & 1);
}

static void put_row(const struct form *form, const uint8_t *row, unsigned size, unsigned width)
{
    unsigned step = form->word_size ? form->word_size : 1;
    for (unsigned i = 0; i < size; i += step) {
        if (i > 0)
            put("%s", i == 8 && form->middle ? form->middle : or_else(form->between, " "));
        put_word(form, row + i, step);
    }
    if (form->gutter) {
        put("%*s%s", (int)(3 * (width - size)), "", form->gutter);
        for (unsigned i = 0; i < size; i++)
            put("%c", row[i] >= ' ' && row[i] <= '~' ? row[i] : '.');
    }
    put("%s", or_else(form->row_end, "\n"));
}

void put_form(const struct form *form, const struct sample *sample)
{
    unsigned width = form->width ? form->width : 16;
    bool is_in_star = false;

    put("%s", or_else(form->title, ""));
    for (unsigned at = 0; at < sample->size; at += width) {
        const uint8_t *row = sample->bytes + at;
        unsigned size = at + width < sample->size ? width : (unsigned)sample->size - at;
        bool repeats = form->has_star && at > 0 && size == width && !memcmp(row, row - width, size);
        if (repeats && !is_in_star)
            put("*\n");
        is_in_star = repeats;
        if (repeats)
            continue;
        bool is_first = form->first_prefix && at % EDC_BLOCK_SIZE == 0;
        put(is_first ? form->first_prefix : or_else(form->prefix, ""), at);
        put_row(form, row, size, width);
    }
    put(or_else(form->end, ""), (unsigned)sample->size);
}

void put_base64(const struct sample *sample, unsigned columns, const char *line_break)
{
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    for (unsigned i = 0; i < (sample->size + 2) / 3 * 4; i++) {
        unsigned at = i * 6 / 8;
        if (i > 0 && i % columns == 0)
            put("%s", line_break);
        if (at >= sample->size) {
            put("=");
            continue;
        }
        unsigned pair =
            sample->bytes[at] << 8 | (at + 1 < sample->size ? sample->bytes[at + 1] : 0);
        put("%c", digits[pair >> (10 - i * 6 % 8) & 63]);
    }
}

/* `kind` is ':' for Intel HEX, or the type of the S-records. */
void put_records(const struct sample *sample, char kind, unsigned first_address)
{
    bool is_intel = kind == ':';
    int address_size = is_intel ? 2 : kind - '0' + 1;
    unsigned count = is_intel ? 16 : 17 + (unsigned)address_size;

    put(is_intel ? ":020000040000FA\n" : "S0030000FC\n");
    for (unsigned at = 0; at < sample->size; at += 16) {
        unsigned address = first_address + at;
        unsigned sum = count + (address >> 8) + address;
        put("%s%c%02X%0*X%s", is_intel ? "" : "S", kind, count, 2 * address_size, address,
            is_intel ? "00" : "");
        for (unsigned i = 0; i < 16; i++) {
            put("%02X", sample->bytes[at + i]);
            sum += sample->bytes[at + i];
        }
        put("%02X\n", (~sum + is_intel) & 0xff);
    }
    put(is_intel ? ":00000001FF\n" : "S9030000FC\n");
}
