/* Rules that hold for every block: header, checksum, count and padding. */
#include "check/structure/rules.h"
#include "core/bytes.h"

/* In the order of the words in the message of dump.truncated. */
enum declarer {
    DECLARED_BY_BYTE_126,
    DECLARED_BY_EEODB,
    DECLARED_BY_DISPLAYID
};

static enum declarer extent_declarer(const struct edc_edid *edid)
{
    if (edid->is_displayid)
        return DECLARED_BY_DISPLAYID;
    return edc_eeodb_count(edid->bytes, edid->size) ? DECLARED_BY_EEODB : DECLARED_BY_BYTE_126;
}

static void check_all_blocks_are_there(struct reporter *out, const struct edc_edid *edid)
{
    static const place_t counts[] = {
        [DECLARED_BY_BYTE_126] = BASE_EXTENSION_COUNT,
        [DECLARED_BY_EEODB] = EDC_BLOCK_SIZE + CTA_SIZE + EEODB_EXTENSION_COUNT,
        [DECLARED_BY_DISPLAYID] = SECTION_EXTENSION_COUNT,
    };
    if (edid->declared_size <= edid->size)
        return;
    enum declarer declarer = extent_declarer(edid);
    edc_flag_value(edc_with_detail(out, declarer), EDC_RULE_DUMP_TRUNCATED, counts[declarer],
                   edid->size, edid->declared_size);
}

/* EDID 1.3 needs a map as block 1, and as block 128, where more than one block follows. */
static void check_map_is_there(struct reporter *out, const struct edc_edid *edid, unsigned map)
{
    unsigned blocks = edid->size / EDC_BLOCK_SIZE;
    if (blocks > map + 1 && edc_revision(edid) == 3 &&
        edid->bytes[map * EDC_BLOCK_SIZE] != TAG_BLOCK_MAP &&
        extent_declarer(edid) == DECLARED_BY_BYTE_126)
        edc_flag_value(edc_with_detail(out, map), EDC_RULE_EXTENSION_MAP_MISSING,
                       BYTE(map * EDC_BLOCK_SIZE), blocks, 0);
}

void edc_check_extent(struct reporter *out, const struct edc_edid *edid)
{
    check_all_blocks_are_there(out, edid);
    check_map_is_there(out, edid, 1);
    check_map_is_there(out, edid, 128);
}

/* Returns what the header's damage adds to the block's sum. */
static uint8_t check_edid_header(struct reporter *out, const struct edc_part *base)
{
    static const uint8_t header[] = EDID_HEADER;
    if (memcmp(base->bytes, header, sizeof(header)) == 0)
        return 0;
    enum {
        DROPS_FOR_HEADER,
        MENDS_HEADER,
        DROPS_FOR_SUM
    };
    unsigned score = edc_header_score(base->bytes);
    uint8_t excess =
        (uint8_t)(edc_sum(base->bytes, sizeof(header)) - edc_sum(header, sizeof(header)));
    /* Linux tests the checksum after it has mended the header. */
    unsigned fate = edc_sum(base->bytes, EDC_BLOCK_SIZE) == excess ? MENDS_HEADER : DROPS_FOR_SUM;
    edc_with_detail(out, score >= MENDABLE_HEADER_SCORE ? fate : DROPS_FOR_HEADER);
    edc_flag_value(out, EDC_RULE_HEADER_DAMAGED, BASE_HEADER, score, sizeof(header));
    return excess;
}

/* What Linux does about a wrong checksum: the words of the message's pick. */
static unsigned checksum_consequence(const struct edc_edid *edid, const struct edc_part *block)
{
    enum {
        DROPS_EDID,
        TOLERATES,
        DROPS_BLOCK,
        DROPS_EEODB_BLOCKS
    };
    const struct edc_part base = edc_base_part(edid);
    if (block->kind == EDC_PART_BASE)
        return DROPS_EDID;
    if (block->kind == EDC_PART_CTA)
        return TOLERATES;
    uint32_t counted = 1 + VALUE(&base, BASE_EXTENSION_COUNT);
    return edid->size > counted * EDC_BLOCK_SIZE ? DROPS_EEODB_BLOCKS : DROPS_BLOCK;
}

static void check_block_checksum(struct reporter *out, const struct edc_edid *edid,
                                 const struct edc_part *block, uint8_t from_header)
{
    uint8_t sum = edc_sum(block->bytes, EDC_BLOCK_SIZE);
    if (sum == 0 || sum == from_header)
        return;
    edc_with_details(out, block->offset / EDC_BLOCK_SIZE, checksum_consequence(edid, block));
    edc_flag_raw(out, EDC_RULE_CHECKSUM_BLOCK, block, EXTENSION_CHECKSUM,
                 (uint8_t)(block->bytes[BEFORE_CHECKSUM] - sum + from_header));
}

/* Some programmers give an erased block a checksum. */
static bool is_blank_extension(const struct edc_part *block)
{
    uint8_t tag = block->bytes[0];
    return block->kind == EDC_PART_UNKNOWN_EXTENSION && (tag == 0x00 || tag == 0xff) &&
           edc_all_are(block->bytes, BEFORE_CHECKSUM, tag);
}

void edc_check_block(struct reporter *out, const struct edc_edid *edid,
                     const struct edc_part *block)
{
    if (is_blank_extension(block)) {
        edc_with_detail(out, block->offset / EDC_BLOCK_SIZE);
        edc_flag_field(out, EDC_RULE_EXTENSION_BLANK, block, BYTES(0, BEFORE_CHECKSUM));
        return;
    }
    uint8_t from_header = block->kind == EDC_PART_BASE ? check_edid_header(out, block) : 0;
    check_block_checksum(out, edid, block, from_header);
    if (block->kind == EDC_PART_UNKNOWN_EXTENSION &&
        VALUE(block, EXTENSION_TAG) != TAG_MANUFACTURER)
        edc_flag_raw(out, EDC_RULE_EXTENSION_UNKNOWN, block, EXTENSION_TAG, 0);
}

bool edc_flag_if_repeated(struct reporter *out, const uint8_t *bytes, uint32_t start)
{
    for (uint32_t earlier = EDC_BLOCK_SIZE; earlier < start; earlier += EDC_BLOCK_SIZE) {
        if (memcmp(bytes + earlier, bytes + start, EDC_BLOCK_SIZE) == 0) {
            edc_flag_value(edc_with_related(out, BYTES(earlier, EDC_BLOCK_SIZE)),
                           EDC_RULE_EXTENSION_REPEATED, BYTES(start, EDC_BLOCK_SIZE),
                           start / EDC_BLOCK_SIZE, earlier / EDC_BLOCK_SIZE);
            return true;
        }
    }
    return false;
}

void edc_check_padding(struct reporter *out, const struct edc_part *padding)
{
    if (edc_all_are(padding->bytes, padding->size, 0))
        return;
    /* cta.blocks-ignored has spoken of bytes between an old revision's header and its DTDs. */
    if (padding->parent == EDC_PART_CTA &&
        ((unsigned)padding->offset + padding->size) % EDC_BLOCK_SIZE != BEFORE_CHECKSUM)
        return;
    unsigned first = 0;
    while (!padding->bytes[first])
        first++;
    edc_flag_value(edc_with_detail(out, padding->parent),
                   padding->parent == EDC_PART_DISPLAYID ? EDC_RULE_DISPLAYID_FILLER_NOT_ZERO
                                                         : EDC_RULE_EXTENSION_PADDING_NOT_ZERO,
                   edc_at(padding, BYTES(first, padding->size - first)), padding->bytes[first], 0);
}
