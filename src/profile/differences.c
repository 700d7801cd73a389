#include "profile/differences.h"

#include "structure/structure.h"

/* The base block's fields that have no part of their own, each up to the next. */
static const place_t base_field_starts[] = {
    BASE_HEADER,
    BASE_VENDOR,
    BASE_PRODUCT,
    BASE_SERIAL_NUMBER,
    BASE_WEEK,
    BASE_YEAR,
    BASE_VERSION,
    BASE_REVISION,
    BASE_DIGITAL,
    BASE_WIDTH,
    BASE_HEIGHT,
    BASE_GAMMA,
    BASE_STANDBY,
    BASE_RED_X,
    BASE_WHITE_Y_HIGH + 1,
    BASE_MANUFACTURER_TIMINGS + 1,
    BASE_EXTENSION_COUNT,
    BASE_CHECKSUM,
};

static uint32_t compared_size(const struct difference_iter *iter)
{
    return min_u32(iter->parts.edid->size, iter->profile->edid_size);
}

static bool is_checksum_at(const struct difference_iter *iter, uint32_t offset)
{
    bool ends_block = offset % EDC_BLOCK_SIZE == PLACE_OFFSET(EXTENSION_CHECKSUM);
    return (ends_block && !iter->parts.edid->is_displayid) ||
           (offset != 0 && offset == iter->section_checksum);
}

static unsigned differing_bits(const struct difference_iter *iter, uint32_t offset)
{
    const struct edc_profile *profile = iter->profile;
    if ((profile->edid_varies && profile->edid_varies[offset]) || is_checksum_at(iter, offset))
        return 0;
    return iter->parts.edid->bytes[offset] ^ profile->edid[offset];
}

static void read_next_part(struct difference_iter *iter)
{
    if (!edc_next_part(&iter->parts, &iter->next_part))
        iter->next_part.kind = EDC_PART_NONE;
}

static void enter_parts(struct difference_iter *iter)
{
    while (iter->next_part.kind != EDC_PART_NONE && iter->next_part.offset <= iter->offset) {
        iter->part = iter->next_part;
        if (iter->part.kind == EDC_PART_DISPLAYID)
            iter->section_checksum = iter->part.offset + iter->part.size - 1U;
        read_next_part(iter);
    }
}

/* Another tag or length changes what the rest of the block means, so that is all one cause. */
static bool changes_layout(const struct difference_iter *iter)
{
    const struct edc_part *part = &iter->part;
    if (edc_is_displayid_block(part->kind))
        return iter->offset == part->offset + (uint32_t)PLACE_OFFSET(DID_HEADER_TAG) ||
               iter->offset == part->offset + (uint32_t)PLACE_OFFSET(DID_HEADER_LENGTH);
    if (part->kind == EDC_PART_DISPLAYID)
        return iter->offset == part->offset + (uint32_t)PLACE_OFFSET(SECTION_LENGTH);
    if (part->kind == EDC_PART_CTA &&
        iter->offset == part->offset + (uint32_t)PLACE_OFFSET(CTA_DTD_OFFSET))
        return true;
    bool is_extension = part->parent == EDC_PART_NONE && part->offset != 0;
    return (is_extension || edc_is_cta_block(part->kind)) && iter->offset == part->offset;
}

/* Where the bytes end that belong with the one at `iter->offset`. */
static uint32_t end_of_cause(const struct difference_iter *iter)
{
    uint32_t end = iter->next_part.kind == EDC_PART_NONE ? UINT32_MAX : iter->next_part.offset;
    if (changes_layout(iter))
        end = (iter->offset / EDC_BLOCK_SIZE + 1) * EDC_BLOCK_SIZE;
    for (size_t i = 0; i < COUNT_OF(base_field_starts) && !iter->parts.edid->is_displayid; i++)
        if (PLACE_OFFSET(base_field_starts[i]) > iter->offset)
            end = min_u32(end, PLACE_OFFSET(base_field_starts[i]));
    return min_u32(end, compared_size(iter));
}

/* Several fields may share a byte, and the bits tell which of them is meant. */
static place_t place_of_bits(uint32_t offset, unsigned bits)
{
    unsigned high = 7;
    while (!(bits >> high))
        high--;
    return BITS(offset, high, lowest_bit(bits));
}

struct difference_iter edc_differences(const struct edc_edid *edid,
                                       const struct edc_profile *profile)
{
    struct difference_iter iter = {.profile = profile, .parts = edc_parts(edid)};
    read_next_part(&iter);
    return iter;
}

bool edc_next_difference(struct difference_iter *iter, struct stated *difference)
{
    for (;; iter->offset++) {
        if (iter->offset >= compared_size(iter))
            return false;
        enter_parts(iter);
        if (differing_bits(iter, iter->offset))
            break;
    }
    uint32_t first = iter->offset;
    uint32_t last = first;
    *difference = (struct stated){.value = iter->parts.edid->bytes[first]};
    edc_set_source(&difference->source, &iter->part);
    if (first >= iter->part.offset + (uint32_t)iter->part.size) /* as the extension count is */
        difference->source = (struct edc_source){.kind = EDC_PART_NONE};

    for (uint32_t end = end_of_cause(iter); iter->offset < end; iter->offset++)
        if (differing_bits(iter, iter->offset))
            last = iter->offset;
    difference->place = first == last ? place_of_bits(first, differing_bits(iter, first))
                                      : BYTES(first, last - first + 1);
    return true;
}
