/* Rules for a block map. */
#include "check/extension/rules.h"

static void check_mapped_tags(struct reporter *out, const struct edc_edid *edid,
                              const struct edc_part *map)
{
    for (unsigned i = 1; i < BEFORE_CHECKSUM; i++) {
        unsigned block = edc_mapped_block(map, i);
        uint32_t start = block * EDC_BLOCK_SIZE;
        bool is_there = start < edid->size;
        uint32_t tag = is_there ? edid->bytes[start] : 0;
        if (map->bytes[i] == tag || (!is_there && start < edid->declared_size))
            continue;
        edc_with_details(out, block, is_there);
        if (is_there)
            edc_with_related(out, start + EXTENSION_TAG);
        edc_flag_raw(out, EDC_RULE_EXTENSION_MAP_TAG_WRONG, map, BYTE(i), tag);
        return;
    }
}

void edc_check_block_map(struct reporter *out, const struct edc_edid *edid,
                         const struct edc_part *map)
{
    unsigned block = edc_mapped_block(map, 0);
    if (block == 1 || block == 128)
        check_mapped_tags(out, edid, map);
    else
        edc_flag_value(out, EDC_RULE_EXTENSION_MAP_MISPLACED, edc_at(map, EXTENSION_TAG), block, 1);
}
