/* A string is text, a line feed if there is room, and then spaces. */
#include "check/text/rules.h"
#include "core/bytes.h"

static void flag_character(struct reporter *out, enum edc_rule rule, const struct edc_part *field,
                           unsigned index)
{
    edc_flag_raw(edc_with_detail(out, field->kind), rule, field, BYTE(index), 0);
}

/* Returns the index of the terminator, or the field's size. */
static unsigned check_characters(struct reporter *out, const struct edc_part *field)
{
    unsigned end = 0;
    while (end < field->size && edc_is_printable_ascii(field->bytes[end]))
        end++;
    if (end == field->size || edc_is_terminator(field->bytes[end]))
        return end;
    flag_character(out, EDC_RULE_TEXT_NOT_ASCII, field, end);
    while (end < field->size && !edc_is_terminator(field->bytes[end]))
        end++;
    return end;
}

static void check_string_padding(struct reporter *out, const struct edc_part *field, unsigned start)
{
    while (start < field->size && field->bytes[start] == ' ')
        start++;
    if (start < field->size)
        flag_character(out, EDC_RULE_TEXT_BAD_PADDING, field, start);
}

static void check_string_ending(struct reporter *out, const struct edc_part *field, unsigned end)
{
    bool is_terminated = end < field->size;
    if (is_terminated && field->bytes[end] != '\n') {
        flag_character(out,
                       field->bytes[end] ? EDC_RULE_TEXT_ENDS_IN_FF : EDC_RULE_TEXT_ENDS_IN_NUL,
                       field, end);
        return;
    }
    if (end == 0)
        flag_character(out, EDC_RULE_TEXT_EMPTY, field, 0);
    else if (field->bytes[end - 1] == ' ')
        flag_character(out,
                       is_terminated ? EDC_RULE_TEXT_TRAILING_SPACE : EDC_RULE_TEXT_UNTERMINATED,
                       field, end - 1);
    check_string_padding(out, field, end + 1);
}

void edc_check_string(struct reporter *out, const struct edc_part *part)
{
    const struct edc_part field = edc_string_field(part);
    unsigned end = check_characters(out, &field);
    if (edc_is_descriptor(part->kind)) /* other strings have a length, and need no terminator */
        check_string_ending(out, &field, end);
}
