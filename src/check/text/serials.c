#include "check/text/rules.h"

static bool is_binary_digits(const uint8_t *text, unsigned length)
{
    for (unsigned i = 0; i < length; i++)
        if (text[i] != '0' && text[i] != '1' && text[i] != ' ')
            return false;
    return true;
}

static bool is_known_filler(const uint8_t *text, unsigned length)
{
    static const char fillers[][PLACE_BYTES(DESCRIPTOR_DATA) + 1] = {
        "NA",
        "na",
        "n/a",
        "N/A",
        "SerialNumber",
        "Serial Number",
        "Serial_Number",
        "121212121212",
        "1234567890123",
        "1234567890",
        "123456789",
        "20000080",
        "SN-000000001",
        "demoset-1",
        "H1AK500000",
    };
    for (unsigned i = 0; i < COUNT_OF(fillers) && length < sizeof(fillers[i]); i++)
        if (text[0] == (uint8_t)fillers[i][0] && !fillers[i][length] &&
            memcmp(fillers[i], text, length) == 0)
            return true;
    return false;
}

static void check_serial_is_real(struct reporter *out, const struct edc_part *field)
{
    const struct edc_text text = edc_trim_text(field, EDC_ENCODING_LATIN1);
    bool is_empty = !text.length && edc_read(field, BYTE(0)) != ' '; /* text.empty has been said */
    if (!is_empty &&
        (is_binary_digits(text.bytes, text.length) || is_known_filler(text.bytes, text.length)))
        edc_flag(out, EDC_RULE_SERIAL_TEXT_PLACEHOLDER, edc_whole(field));
}

void edc_check_serial(struct reporter *out, struct serial_notes *serials,
                      const struct edc_part *part)
{
    const struct edc_part field = edc_string_field(part);
    check_serial_is_real(out, &field);
    if (part->kind != EDC_PART_SERIAL)
        return;
    if (serials->latest)
        edc_flag(edc_with_related(out, serials->latest), EDC_RULE_SERIAL_REPEATED,
                 edc_whole(&field));
    serials->latest = edc_whole(&field);
}

void edc_check_one_serial(struct reporter *out, const struct edc_edid *edid,
                          const struct serial_notes *serials)
{
    const struct edc_part base = edc_base_part(edid);
    if (serials->latest && VALUE(&base, BASE_SERIAL_NUMBER) && edc_first_cta(edid).size)
        edc_flag(edc_with_related(out, serials->latest), EDC_RULE_SERIAL_STATED_TWICE,
                 BASE_SERIAL_NUMBER);
}
