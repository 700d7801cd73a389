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
    enum {
        DIGIT = 1,
        LETTER = 2
    };
    unsigned seen = 0;
    for (unsigned i = 0; i < text->length; i++) {
        uint8_t byte = text->bytes[i];
        if (!edc_is_printable_ascii(byte))
            return RANK_NONE; /* a vendor's binary data */
        if (byte >= 'A')
            seen |= LETTER;
        else if (byte >= '0' && byte <= '9')
            seen |= DIGIT;
    }
    return seen == (DIGIT | LETTER) ? RANK_MODEL_TEXT : RANK_ANY_TEXT;
}

/* Dell writes its own part number, a byte of 0x80 or more, and then the panel's. */
static void skip_part_number(struct edc_text *text)
{
    const unsigned prefix = PLACE_OFFSET(SPWG_PARTS_MANUFACTURER_PART) - PLACE_OFFSET(STRING_TEXT);
    if (text->length > prefix && !edc_is_printable_ascii(text->bytes[prefix - 1])) {
        text->bytes += prefix;
        text->offset += prefix;
        text->length -= prefix;
    }
}

/* The most that a part's string can rank. */
static unsigned rank_of_kind(unsigned kind)
{
    if (kind == EDC_PART_NAME)
        return RANK_DESCRIPTOR;
    if (kind == EDC_PART_DID_PRODUCT || kind == EDC_PART_CTA_PRODUCT)
        return RANK_PRODUCT_BLOCK;
    return kind == EDC_PART_TEXT || kind == EDC_PART_SPWG_PART_NUMBERS ? RANK_MODEL_TEXT
                                                                       : RANK_NONE;
}

void edc_consider_name(struct name_choice *choice, const struct edc_part *part)
{
    unsigned rank = rank_of_kind(part->kind);
    struct edc_text text;
    if (rank <= choice->rank_to_beat || !edc_get_text(part, &text))
        return;
    if (rank == RANK_MODEL_TEXT) {
        skip_part_number(&text);
        rank = rank_of_text(&text);
    }
    if (rank > choice->rank_to_beat) {
        choice->text = text;
        choice->rank_to_beat = rank - (rank == RANK_MODEL_TEXT); /* of these, the last wins */
        edc_set_source(&choice->source, part);
    }
}

bool edc_get_name(const struct edc_edid *edid, struct edc_text *name)
{
    struct name_choice choice = {0};
    struct edc_part part;
    for (struct edc_part_iter iter = edc_parts(edid); edc_next_sound_part(&iter, &part);)
        edc_consider_name(&choice, &part);
    *name = choice.text;
    return choice.rank_to_beat != RANK_NONE;
}
