/* The strings that parts hold. */
#include "structure/structure.h"

struct edc_part edc_string_field(const struct edc_part *part)
{
    unsigned start = 0;
    unsigned size = part->size;
    switch (part->kind) {
    case EDC_PART_NAME:
    case EDC_PART_SERIAL:
    case EDC_PART_TEXT:
        start = PLACE_OFFSET(STRING_TEXT);
        break;
    case EDC_PART_SPWG_PART_NUMBERS:
        start = PLACE_OFFSET(SPWG_PARTS_MANUFACTURER_PART);
        break;
    case EDC_PART_CTA_PRODUCT:
        start = CTA_PRODUCT_SIZE;
        break;
    case EDC_PART_DID_PRODUCT:
        start = DID_PRODUCT_SIZE;
        size = VALUE(part, DID_PRODUCT_NAME_LENGTH);
        break;
    case EDC_PART_DID_SERIAL:
    case EDC_PART_DID_TEXT:
        start = DID_HEADER_SIZE;
        break;
    default:
        size = 0;
    }
    return edc_slice(part, start, size);
}

struct edc_text edc_trim_text(const struct edc_part *field, enum edc_encoding encoding)
{
    const uint8_t *start = field->bytes;
    const uint8_t *limit = start + field->size;
    const uint8_t *end = start;
    while (end < limit && !edc_is_terminator(*end))
        end++;
    while (end > start && end[-1] == ' ')
        end--;
    while (start < end && *start == ' ')
        start++;
    return (struct edc_text){start, (uint16_t)(field->offset + (start - field->bytes)),
                             (uint8_t)(end - start), (uint8_t)encoding};
}

bool edc_get_text(const struct edc_part *part, struct edc_text *text)
{
    struct edc_part field = edc_string_field(part);
    *text = edc_trim_text(&field,
                          edc_is_descriptor(part->kind) ? EDC_ENCODING_CP437 : EDC_ENCODING_LATIN1);
    return text->length > 0;
}
