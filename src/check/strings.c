/* Rules for strings: text, a line feed if there is room, and then spaces. */
#include "check/checker.h"

static void flag_byte(struct checker *checker, enum edc_rule rule, const struct edc_part *field,
                      unsigned index)
{
    edc_with_details(checker->out, field->kind, 0);
    edc_flag_raw(checker, rule, field, BYTE(index), 0);
}

/* Returns the index of the terminator, or the field's size. */
static unsigned check_characters(struct checker *checker, const struct edc_part *field)
{
    bool is_ascii = true;
    for (unsigned i = 0; i < field->size; i++) {
        uint8_t byte = field->bytes[i];
        if (byte >= ' ' && byte <= '~')
            continue;
        if (byte == '\n' || byte == 0x00 || byte == 0xff)
            return i;
        if (is_ascii)
            flag_byte(checker, EDC_RULE_TEXT_NOT_ASCII, field, i);
        is_ascii = false;
    }
    return field->size;
}

static void check_ending(struct checker *checker, const struct edc_part *field, unsigned end)
{
    const uint8_t *bytes = field->bytes;
    bool ends_in_space = end > 0 && bytes[end - 1] == ' ';
    if (end == field->size) {
        if (ends_in_space)
            flag_byte(checker, EDC_RULE_TEXT_UNTERMINATED, field, end - 1);
        return;
    }
    if (bytes[end] != '\n') {
        flag_byte(checker, bytes[end] ? EDC_RULE_TEXT_ENDS_IN_FF : EDC_RULE_TEXT_ENDS_IN_NUL, field,
                  end);
        return;
    }
    if (end == 0)
        flag_byte(checker, EDC_RULE_TEXT_EMPTY, field, 0);
    else if (ends_in_space)
        flag_byte(checker, EDC_RULE_TEXT_TRAILING_SPACE, field, end - 1);
    for (unsigned i = end + 1; i < field->size; i++) {
        if (bytes[i] != ' ') {
            flag_byte(checker, EDC_RULE_TEXT_BAD_PADDING, field, i);
            return;
        }
    }
}

static bool is_placeholder(const struct edc_text *serial)
{
    /* Each starts with its length. */
    static const char known[] = "\2NA\2na\3n/a\3N/A\14SerialNumber\15Serial Number\15Serial_Number"
                                "\014121212121212\0151234567890123\0121234567890\011123456789"
                                "\01020000080\14SN-000000001\11demoset-1\12H1AK500000";
    unsigned binary_digits = 0;
    while (binary_digits < serial->length &&
           ((serial->bytes[binary_digits] | 1) == '1' || serial->bytes[binary_digits] == ' '))
        binary_digits++;
    if (binary_digits == serial->length)
        return true;
    for (const char *entry = known; *entry; entry += 1 + *entry)
        if ((uint8_t)entry[1] == serial->bytes[0] && *entry == serial->length &&
            memcmp(entry + 1, serial->bytes, serial->length) == 0)
            return true;
    return false;
}

static void check_serial(struct checker *checker, const struct edc_part *field, unsigned end)
{
    struct edc_part before_end = edc_slice(field, 0, end);
    struct edc_text serial = edc_trim_text(&before_end, EDC_ENCODING_CP437);
    if (end > 0 && is_placeholder(&serial))
        edc_flag(checker->out, EDC_RULE_SERIAL_TEXT_PLACEHOLDER, edc_whole(field));
    if (field->kind != EDC_PART_SERIAL)
        return;
    if (checker->serial_place)
        edc_flag(edc_with_related(checker->out, checker->serial_place), EDC_RULE_SERIAL_REPEATED,
                 edc_whole(field));
    checker->serial_place = edc_whole(field);
}

void edc_check_string(struct checker *checker, const struct edc_part *part)
{
    struct edc_part field = edc_string_field(part);
    unsigned end = check_characters(checker, &field);
    if (edc_is_descriptor(part->kind)) /* other strings have a length, and need no terminator */
        check_ending(checker, &field, end);
    if (part->kind == EDC_PART_SERIAL || part->kind == EDC_PART_DID_SERIAL)
        check_serial(checker, &field, end);
}
