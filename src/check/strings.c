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

enum {
    TEXT_SIZE = PLACE_BYTES(DESCRIPTOR_DATA)
};

static inline bool is_placeholder(const uint8_t *text, unsigned length)
{
    static const char known[][TEXT_SIZE + 1] = {"NA",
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
                                                "H1AK500000"};
    unsigned binary_digits = 0;
    while (binary_digits < length &&
           ((text[binary_digits] | 1) == '1' || text[binary_digits] == ' '))
        binary_digits++;
    if (binary_digits == length)
        return true;
    for (unsigned i = 0; i < COUNT_OF(known) && length <= TEXT_SIZE; i++)
        if (text[0] == (uint8_t)known[i][0] && !known[i][length] &&
            memcmp(known[i], text, length) == 0)
            return true;
    return false;
}

static void check_serial(struct checker *checker, unsigned end)
{
    const uint8_t *text = checker->focus.bytes;
    unsigned length = end;
    while (length > 0 && text[length - 1] == ' ')
        length--;
    for (; length > 0 && *text == ' '; text++)
        length--;
    if (end > 0 && is_placeholder(text, length))
        flag_field(checker, EDC_RULE_SERIAL_TEXT_PLACEHOLDER, WHOLE_FOCUS);
    if (checker->focus.kind != EDC_PART_SERIAL)
        return;
    if (checker->serial_place) {
        edc_with_related(checker->out, checker->serial_place);
        flag_field(checker, EDC_RULE_SERIAL_REPEATED, WHOLE_FOCUS);
    }
    checker->serial_place = edc_whole(&checker->focus);
}

/*
 * The length of a descriptor's text if nothing is wrong with it, and else 0. It takes the last 16
 * bytes of the descriptor at once, with no branch, so that compilers can use vectors.
 */
static unsigned flawless_length(const uint8_t *text)
{
    enum {
        LANES = 16,
        LEAD = LANES - TEXT_SIZE
    };
    /* Each lane's index in the text, with the lanes before it set to lose a maximum or a minimum.
     */
    static const uint8_t indexes[LANES] = {0, 0, 0, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12};
    static const uint8_t stops[LANES] = {TEXT_SIZE, TEXT_SIZE, TEXT_SIZE, 0, 1, 2,  3,  4,
                                         5,         6,         7,         8, 9, 10, 11, 12};
    const uint8_t *bytes = text - LEAD;
    uint8_t end = TEXT_SIZE; /* the first byte that is not printable */
    uint8_t last = 0;        /* the last that is not a space */
#pragma GCC unroll 1
    for (unsigned i = 0; i < LANES; i++) {
        uint8_t stop = stops[i] | (uint8_t) - ((uint8_t)(bytes[i] - ' ') <= '~' - ' ');
        uint8_t mark = indexes[i] & (uint8_t) - (bytes[i] != ' ');
        end = stop < end ? stop : end;
        last = mark > last ? mark : last;
    }
    if (end == TEXT_SIZE)
        return last == TEXT_SIZE - 1 ? end : 0;
    return last == end && text[end] == '\n' && text[end - 1] != ' ' ? end : 0;
}

void edc_check_string(struct checker *checker)
{
    const struct edc_part field = edc_string_field(&checker->focus);
    unsigned kind = checker->focus.kind;
    edc_focus_on(checker, &field);
    unsigned end = 0;
    if (edc_is_descriptor(kind) && field.size == TEXT_SIZE)
        end = flawless_length(field.bytes);
    if (end == 0) {
        end = check_characters(checker);
        if (edc_is_descriptor(kind)) /* other strings have a length, and need no terminator */
            check_ending(checker, end);
    }
    if (kind == EDC_PART_SERIAL || kind == EDC_PART_DID_SERIAL)
        check_serial(checker, end);
}
