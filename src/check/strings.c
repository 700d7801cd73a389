/* Rules for strings: text, a line feed if there is room, and then spaces. */
#include "check/topics.h"

static void flag_character(struct checker *checker, enum edc_rule rule, unsigned index)
{
    edc_with_detail(checker->out, checker->focus.kind);
    edc_flag_byte(checker, rule, index, 0);
}

/* Returns the index of the terminator, or the field's size. */
static unsigned check_characters(struct checker *checker)
{
    const struct edc_part *field = &checker->focus;
    bool is_ascii = true;
    for (unsigned i = 0; i < field->size; i++) {
        uint8_t byte = field->bytes[i];
        if (byte >= ' ' && byte <= '~')
            continue;
        if (byte == '\n' || byte == 0x00 || byte == 0xff)
            return i;
        if (is_ascii)
            flag_character(checker, EDC_RULE_TEXT_NOT_ASCII, i);
        is_ascii = false;
    }
    return field->size;
}

static void check_ending(struct checker *checker, unsigned end)
{
    const uint8_t *bytes = checker->focus.bytes;
    unsigned size = checker->focus.size;
    if (end < size && bytes[end] != '\n') {
        flag_character(checker, bytes[end] ? EDC_RULE_TEXT_ENDS_IN_FF : EDC_RULE_TEXT_ENDS_IN_NUL,
                       end);
        return;
    }
    if (end == 0)
        flag_character(checker, EDC_RULE_TEXT_EMPTY, 0);
    else if (bytes[end - 1] == ' ')
        flag_character(checker,
                       end < size ? EDC_RULE_TEXT_TRAILING_SPACE : EDC_RULE_TEXT_UNTERMINATED,
                       end - 1);
    for (unsigned i = end + 1; i < size; i++) {
        if (bytes[i] != ' ') {
            flag_character(checker, EDC_RULE_TEXT_BAD_PADDING, i);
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

static void check_serial(struct checker *checker, unsigned end)
{
    struct edc_text serial = edc_trim_text(&checker->focus, EDC_ENCODING_CP437);
    if (end > 0 && is_placeholder(&serial))
        flag_field(checker, EDC_RULE_SERIAL_TEXT_PLACEHOLDER, WHOLE_FOCUS);
    if (checker->focus.kind != EDC_PART_SERIAL)
        return;
    if (checker->serial_place) {
        edc_with_related(checker->out, checker->serial_place);
        flag_field(checker, EDC_RULE_SERIAL_REPEATED, WHOLE_FOCUS);
    }
    checker->serial_place = edc_whole(&checker->focus);
}

void edc_check_string(struct checker *checker)
{
    const struct edc_part field = edc_string_field(&checker->focus);
    edc_focus_on(checker, &field);
    unsigned end = check_characters(checker);
    unsigned kind = checker->focus.kind;
    if (edc_is_descriptor(kind)) /* other strings have a length, and need no terminator */
        check_ending(checker, end);
    if (kind == EDC_PART_SERIAL || kind == EDC_PART_DID_SERIAL)
        check_serial(checker, end);
}
