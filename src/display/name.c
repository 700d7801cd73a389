/* The display's name. */
#include "display/choice.h"

enum {
    RANK_NONE,
    RANK_ANY_TEXT,
    RANK_MODEL_TEXT,
    RANK_PRODUCT_BLOCK,
    RANK_DESCRIPTOR
};

/* Laptop panels have no name descriptor, but two of text: the maker, and the model. */
static unsigned rank_of_text(const struct edc_text *text)
{
    bool has_digit = false;
    bool has_letter = false;
    for (unsigned i = 0; i < text->length; i++) {
        uint8_t byte = text->bytes[i];
        if (byte < ' ' || byte > '~')
            return RANK_NONE; /* a vendor's binary data */
        has_digit |= byte >= '0' && byte <= '9';
        has_letter |= byte >= 'A';
    }
    return has_digit && has_letter ? RANK_MODEL_TEXT : RANK_ANY_TEXT;
}

/* Dell writes its own part number, a byte of 0x80 or more, and then the panel's. */
static void skip_part_number(struct edc_text *text)
{
    const unsigned prefix = PLACE_OFFSET(SPWG_PARTS_MANUFACTURER_PART) - PLACE_OFFSET(STRING_TEXT);
    if (text->length > prefix && (text->bytes[prefix - 1] < ' ' || text->bytes[prefix - 1] > '~')) {
        text->bytes += prefix;
        text->offset += prefix;
        text->length -= prefix;
    }
}

void edc_consider_name(struct name_choice *choice, const struct edc_part *part)
{
    unsigned kind = part->kind;
    bool is_text = kind == EDC_PART_TEXT || kind == EDC_PART_SPWG_PART_NUMBERS;
    bool is_product = kind == EDC_PART_DID_PRODUCT || kind == EDC_PART_CTA_PRODUCT;
    struct edc_text text;
    if (!(kind == EDC_PART_NAME || is_text || is_product) || choice->rank == RANK_DESCRIPTOR ||
        !edc_get_text(part, &text))
        return;
    unsigned rank = is_product ? RANK_PRODUCT_BLOCK : RANK_DESCRIPTOR;
    if (is_text) {
        skip_part_number(&text);
        rank = rank_of_text(&text);
    }
    if (rank > choice->rank || (rank == choice->rank && rank == RANK_MODEL_TEXT))
        *choice = (struct name_choice){text, edc_source_of(part), (uint8_t)rank};
}

bool edc_get_name(const struct edc_edid *edid, struct edc_text *name)
{
    struct name_choice choice = {0};
    struct edc_part part;
    for (struct edc_part_iter iter = edc_parts(edid); edc_next_part(&iter, &part);)
        edc_consider_name(&choice, &part);
    *name = choice.text;
    return choice.rank != RANK_NONE;
}
