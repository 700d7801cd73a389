#include "repair/blocks.h"

bool edc_all_blocks_sum(const uint8_t *bytes, uint32_t size)
{
    for (uint32_t block = 0; block + EDC_BLOCK_SIZE <= size; block += EDC_BLOCK_SIZE)
        if (!edc_block_sums(bytes + block))
            return false;
    return true;
}

bool edc_starts_extension(const uint8_t *bytes)
{
    const struct edc_part start = {.bytes = bytes, .size = 2};
    const struct edc_part section = edc_slice(&start, 1, 1);
    switch (VALUE(&start, EXTENSION_TAG)) {
    case TAG_CTA:
        return VALUE(&start, CTA_REVISION) - 1 < 3;
    case TAG_DISPLAYID:
        return VALUE(&section, SECTION_VERSION) - 1 < 2 && VALUE(&section, SECTION_REVISION) <= 3;
    case TAG_BLOCK_MAP:
        return bytes[1] == TAG_CTA || bytes[1] == TAG_DISPLAYID;
    case TAG_VTB:
    case TAG_DI:
    case TAG_LS:
        return bytes[1] == 1;
    default:
        return false;
    }
}
