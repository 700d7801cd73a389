/* Mendings of which parts there are, and in what order. */
#include "core/bytes.h"
#include "edit/mend/mendings.h"
#include "edit/parts/statements.h"

/* Of two blocks that differ, either may be right. */
void edc_mend_duplicate(struct edit *edit, const struct edc_diagnostic *finding)
{
    const struct edc_part copy = edc_found_part(edit, finding);
    struct edc_part other;
    struct edc_part_iter iter = edc_parts(&edit->edid);
    while (edc_next_of_kind(&iter, copy.kind, &other) && other.offset < copy.offset)
        if (other.parent == copy.parent && other.size == copy.size &&
            memcmp(other.bytes, copy.bytes, copy.size) == 0) {
            edc_drop_part(edit, &copy);
            return;
        }
}

/* One byte over and over. Anything else may be a timing or a text with a fault. */
void edc_mend_filler(struct edit *edit, const struct edc_diagnostic *finding)
{
    const struct edc_part filler = edc_found_part(edit, finding);
    bool has_dummies = edc_revision(&edit->edid) >= 1;
    if (has_dummies && edc_all_are(filler.bytes, filler.size, filler.bytes[0]))
        edc_drop_part(edit, &filler);
}

/* Where a block is missing or of no known kind, the map may be right and the rest wrong. */
void edc_mend_block_map(struct edit *edit, const struct edc_diagnostic *finding)
{
    const struct edc_part map = edc_found_part(edit, finding);
    for (unsigned i = 1; i < PLACE_OFFSET(EXTENSION_CHECKSUM); i++) {
        const struct edc_part block = {.bytes = map.bytes + (size_t)i * EDC_BLOCK_SIZE,
                                       .size = EDC_BLOCK_SIZE};
        if (map.offset + i * EDC_BLOCK_SIZE >= edit->edid.size)
            return;
        if (edc_extension_kind(&block) != EDC_PART_UNKNOWN_EXTENSION)
            edc_set_bits(edit, &map, BYTE(i), VALUE(&block, EXTENSION_TAG));
    }
}

void edc_mend_cta_place(struct edit *edit, const struct edc_diagnostic *finding)
{
    unsigned from = (unsigned)finding->actual * EDC_BLOCK_SIZE;
    unsigned to = (unsigned)finding->expected * EDC_BLOCK_SIZE;
    uint8_t cta[EDC_BLOCK_SIZE];
    memcpy(cta, edit->bytes + from, sizeof(cta));
    edc_move(edit, to + EDC_BLOCK_SIZE, to, from - to);
    memcpy(edit->bytes + to, cta, sizeof(cta));
    edit->needs_recount = true;
}
