/* Bytes in the forms that people, compilers, systems and EEPROM programmers take. */
#include <edid-check/dump.h>

#include "dump/forms/intel_hex.h"
#include "dump/text/ascii.h"
#include "repair/blocks.h"

enum {
    DATA_RECORD_SIZE = 16,
    BASE64_LINE_SIZE = 48, /* bytes */
};

struct dump_output {
    char *buffer;
    size_t size, length;
};

struct row_style {
    uint8_t row_size;
    const char *row_start, *byte_start, *between, *row_end, *between_blocks;
};

static const char lower_digits[] = "0123456789abcdef";
static const char upper_digits[] = "0123456789ABCDEF";

static void write_char(struct dump_output *out, char c)
{
    if (out->length + 1 < out->size)
        out->buffer[out->length] = c;
    out->length++;
}

static void write_text(struct dump_output *out, const char *text)
{
    for (; *text; text++)
        write_char(out, *text);
}

static void write_byte(struct dump_output *out, uint8_t byte, const char *digits)
{
    write_char(out, digits[byte >> 4]);
    write_char(out, digits[byte & 0xf]);
}

static void write_number(struct dump_output *out, uint32_t number, uint32_t radix)
{
    uint32_t unit = 1;
    while (number / unit >= radix)
        unit *= radix;
    for (; unit > 0; unit /= radix)
        write_char(out, lower_digits[number / unit % radix]);
}

static void write_rows(struct dump_output *out, const uint8_t *bytes, size_t count,
                       const struct row_style *style)
{
    for (size_t i = 0; i < count; i++) {
        if (i > 0 && i % EDC_BLOCK_SIZE == 0)
            write_text(out, style->between_blocks);
        write_text(out, i % style->row_size == 0 ? style->row_start : style->between);
        write_text(out, style->byte_start);
        write_byte(out, bytes[i], lower_digits);
        if ((i + 1) % style->row_size == 0 || i + 1 == count)
            write_text(out, style->row_end);
    }
}

static void write_record(struct dump_output *out, uint8_t type, size_t address, const uint8_t *data,
                         uint8_t count)
{
    const uint8_t head[] = {count, (uint8_t)(address >> 8), (uint8_t)address, type};
    write_char(out, ':');
    for (size_t i = 0; i < sizeof head + count; i++)
        write_byte(out, i < sizeof head ? head[i] : data[i - sizeof head], upper_digits);
    write_byte(out, (uint8_t)(0 - edc_sum(head, sizeof head) - edc_sum(data, count)), upper_digits);
    write_char(out, '\n');
}

static void write_intel_hex(struct dump_output *out, const uint8_t *bytes, size_t count)
{
    for (size_t at = 0; at < count; at += DATA_RECORD_SIZE) {
        const uint8_t base[] = {(uint8_t)(at >> 24), (uint8_t)(at >> 16)};
        if (at > 0 && (uint16_t)at == 0)
            write_record(out, INTEL_LINEAR, 0, base, sizeof base);
        write_record(out, INTEL_DATA, at, bytes + at,
                     (uint8_t)(count - at < DATA_RECORD_SIZE ? count - at : DATA_RECORD_SIZE));
    }
    write_record(out, INTEL_END, 0, bytes, 0);
}

/* Both systems match an override to its display by these. Neither file gets any text of the EDID.
 */
struct model_id {
    uint16_t vendor, product;
};

static struct model_id model_id_of(const uint8_t *base)
{
    const struct edc_part block = {.bytes = base, .size = EDC_BLOCK_SIZE};
    const uint8_t *vendor = base + PLACE_OFFSET(BASE_VENDOR);
    return (struct model_id){(uint16_t)(vendor[0] << 8 | vendor[1]),
                             (uint16_t)VALUE(&block, BASE_PRODUCT)};
}

/* As in AUO4AB8. A letter has 5 bits, which give no character that is special within quotes. */
static void write_hardware_id(struct dump_output *out, struct model_id id)
{
    for (int shift = 10; shift >= 0; shift -= 5)
        write_char(out, (char)('@' + (id.vendor >> shift & 0x1f)));
    write_byte(out, (uint8_t)(id.product >> 8), upper_digits);
    write_byte(out, (uint8_t)id.product, upper_digits);
}

static void write_inf(struct dump_output *out, const uint8_t *bytes, size_t count)
{
    static const struct row_style style = {16, ",\\\r\n    ", "0x", ",", "", ""};
    static const char platforms[][sizeof "amd64"] = {"x86", "amd64", "arm64"};
    struct model_id id = model_id_of(bytes);

    write_text(out, "; An EDID override. Install it as the monitor's driver in Device Manager.\r\n"
                    "\r\n[Version]\r\n"
                    "Signature=\"$WINDOWS NT$\"\r\n"
                    "Class=Monitor\r\n"
                    "ClassGuid={4D36E96E-E325-11CE-BFC1-08002BE10318}\r\n"
                    "Provider=%Provider%\r\n"
                    "DriverVer=01/01/2025,1.0.0.0\r\n"
                    "\r\n[Manufacturer]\r\n"
                    "%Provider%=Models,NTx86,NTamd64,NTarm64\r\n");
    for (size_t i = 0; i < COUNT_OF(platforms); i++) {
        write_text(out, "\r\n[Models.NT");
        write_text(out, platforms[i]);
        write_text(out, "]\r\n%Description%=Install,\"MONITOR\\");
        write_hardware_id(out, id);
        write_text(out, "\"\r\n");
    }
    write_text(out, "\r\n[Install.NT]\r\n"
                    "\r\n[Install.NT.HW]\r\n"
                    "DelReg=OldBlocks\r\n"
                    "AddReg=Blocks\r\n"
                    "\r\n[OldBlocks]\r\n"
                    "HKR,EDID_OVERRIDE\r\n"
                    "\r\n[Blocks]\r\n");
    for (size_t at = 0; at < count; at += EDC_BLOCK_SIZE) {
        write_text(out, "HKR,EDID_OVERRIDE,\"");
        write_number(out, (uint32_t)(at / EDC_BLOCK_SIZE), DECIMAL);
        write_text(out, "\",0x01");
        write_rows(out, bytes + at, EDC_BLOCK_SIZE, &style);
        write_text(out, "\r\n");
    }
    write_text(out, "\r\n[Strings]\r\nProvider=\"edid-check\"\r\nDescription=\"");
    write_hardware_id(out, id);
    write_text(out, " (EDID override)\"\r\n");
}

static void write_base64(struct dump_output *out, const uint8_t *bytes, size_t count)
{
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    for (size_t at = 0; at < count; at += 3) {
        uint32_t group = 0;
        for (size_t i = at; i < at + 3; i++)
            group = group << 8 | (i < count ? bytes[i] : 0U);
        if (at % BASE64_LINE_SIZE == 0)
            write_text(out, "\n\t");
        for (size_t i = 0; i < 4; i++)
            write_char(out, (char)(at + i <= count ? digits[group >> 6 * (3 - i) & 0x3f] : '='));
    }
}

static void write_plist(struct dump_output *out, const uint8_t *bytes, size_t count)
{
    struct model_id id = model_id_of(bytes);
    write_text(out, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                    "<!DOCTYPE plist PUBLIC \"-//Apple//DTD PLIST 1.0//EN\" "
                    "\"http://www.apple.com/DTDs/PropertyList-1.0.dtd\">\n"
                    "<!-- Save as /Library/Displays/Contents/Resources/Overrides/DisplayVendorID-");
    write_number(out, id.vendor, HEX);
    write_text(out, "/DisplayProductID-");
    write_number(out, id.product, HEX);
    write_text(out, " -->\n<plist version=\"1.0\">\n<dict>\n"
                    "\t<key>DisplayProductID</key>\n\t<integer>");
    write_number(out, id.product, DECIMAL);
    write_text(out, "</integer>\n\t<key>DisplayVendorID</key>\n\t<integer>");
    write_number(out, id.vendor, DECIMAL);
    write_text(out, "</integer>\n\t<key>IODisplayEDID</key>\n\t<data>");
    write_base64(out, bytes, count);
    write_text(out, "\n\t</data>\n</dict>\n</plist>\n");
}

static void write_form(struct dump_output *out, const uint8_t *bytes, size_t count,
                       enum edc_dump_form form)
{
    static const struct row_style hex = {16, "", "", " ", "\n", "\n"};
    static const struct row_style array = {8, "    ", "0x", ", ", ",\n", "\n"};
    static const struct row_style memory = {1, "", "", "", "\n", ""};
    bool can_override =
        count > 0 && count % EDC_BLOCK_SIZE == 0 && count <= EDC_MAX_SIZE && edc_is_header(bytes);

    if (form == EDC_FORM_HEX) {
        write_rows(out, bytes, count, &hex);
    } else if (form == EDC_FORM_C) {
        write_text(out, "static const unsigned char edid[] = {\n");
        write_rows(out, bytes, count, &array);
        write_text(out, "};\n");
    } else if (form == EDC_FORM_INF && can_override) {
        write_inf(out, bytes, count);
    } else if (form == EDC_FORM_PLIST && can_override) {
        write_plist(out, bytes, count);
    } else if (form == EDC_FORM_INTEL_HEX) {
        write_intel_hex(out, bytes, count);
    } else if (form == EDC_FORM_MEMORY) {
        /* Without a header, nothing tells a column of bytes from other numbers. */
        struct edc_edid edid;
        bool is_displayid = edc_open(&edid, bytes, count) == EDC_OK && edid.is_displayid;
        write_rows(out, bytes, count, is_displayid ? &hex : &memory);
    }
}

size_t edc_format_dump(const void *bytes, size_t byte_count, enum edc_dump_form form, char *buffer,
                       size_t size)
{
    if (form == EDC_FORM_BINARY) {
        if (size > 0 && byte_count > 0)
            memcpy(buffer, bytes, byte_count < size ? byte_count : size);
        return byte_count;
    }

    struct dump_output out = {buffer, size, 0};
    write_form(&out, bytes, byte_count, form);
    if (size > 0)
        buffer[out.length < size ? out.length : size - 1] = '\0';
    return out.length;
}
