#include "profile/identity.h"

#include <edid-check/display.h>

#include "structure/structure.h"

bool edc_state_product_code(const struct edc_edid *edid, struct stated *stated)
{
    struct edc_part part;
    struct edc_product product;
    for (struct edc_part_iter iter = edc_parts(edid); edc_next_part(&iter, &part);) {
        if (!edc_get_product(&part, &product))
            continue;
        place_t field = part.kind == EDC_PART_BASE ? BASE_PRODUCT : DID_PRODUCT_PRODUCT;
        *stated = (struct stated){.value = product.code, .place = edc_at(&part, field)};
        edc_set_source(&stated->source, &part);
        return true;
    }
    return false;
}

bool edc_state_name(const struct edc_edid *edid, struct edc_text *name, struct stated *stated)
{
    struct edc_part part;
    if (!edc_get_name(edid, name))
        return false;
    /* The last part that starts before the name is the one that holds it. */
    for (struct edc_part_iter iter = edc_parts(edid);
         edc_next_part(&iter, &part) && part.offset < name->offset;) {
        const struct edc_part field = edc_string_field(&part);
        *stated = (struct stated){.value = EDC_UNSET, .place = edc_whole(&field)};
        edc_set_source(&stated->source, &part);
    }
    return true;
}

/* A name has a byte for each character, so it can be spelled one at a time, with little stack. */
bool edc_text_equals(const struct edc_text *text, const char *utf8)
{
    for (unsigned i = 0; i < text->length; i++) {
        const struct edc_text one = {
            .bytes = text->bytes + i, .length = 1, .encoding = text->encoding};
        char spelled[sizeof(uint32_t) + 1];
        edc_format_text(&one, spelled, sizeof(spelled));
        for (const char *c = spelled; *c; c++)
            if (*utf8++ != *c)
                return false;
    }
    return *utf8 == '\0';
}
