/* Rules that hold for every block: header, checksum, count and padding. */
#include "check/topics.h"
#include "core/bytes.h"

enum {
    BLOCKS_WITHOUT_MAP = 2,
    BLOCKS_WITH_ONE_MAP = 128
};

static void check_block_maps(struct checker *checker)
{
    const struct edc_edid *edid = checker->edid;
    unsigned blocks = edid->size / EDC_BLOCK_SIZE;
    for (unsigned map = 1; map < blocks - 1 && map <= BLOCKS_WITH_ONE_MAP;
         map += BLOCKS_WITH_ONE_MAP - 1)
        if (edid->bytes[map * EDC_BLOCK_SIZE] != TAG_BLOCK_MAP)
            edc_flag_value(edc_with_detail(checker->out, map), EDC_RULE_EXTENSION_MAP_MISSING,
                           BYTE(map * EDC_BLOCK_SIZE), blocks, 0);
}

void edc_check_extent(struct checker *checker)
{
    enum {
        BY_BYTE_126,
        BY_EEODB,
        BY_DISPLAYID
    };
    static const place_t counts[] = {BASE_EXTENSION_COUNT,
                                     EDC_BLOCK_SIZE + CTA_SIZE + EEODB_EXTENSION_COUNT,
                                     SECTION_EXTENSION_COUNT};
    const struct edc_edid *edid = checker->edid;
    bool is_cut = edid->declared_size > edid->size;
    bool needs_map = edid->size > BLOCKS_WITHOUT_MAP * EDC_BLOCK_SIZE && checker->revision == 3;
    if (!is_cut && !needs_map)
        return;
    unsigned declarer = edc_eeodb_count(edid->bytes, edid->size) ? BY_EEODB : BY_BYTE_126;
    if (edid->is_displayid)
        declarer = BY_DISPLAYID;
    if (is_cut)
        edc_flag_value(edc_with_detail(checker->out, declarer), EDC_RULE_DUMP_TRUNCATED,
                       counts[declarer], edid->size, edid->declared_size);
    if (needs_map && declarer == BY_BYTE_126)
        check_block_maps(checker);
}

/* Returns what the header's damage adds to the block's sum. */
static uint8_t check_header(struct checker *checker)
{
    static const uint8_t header[] = EDID_HEADER;
    const uint8_t *bytes = checker->focus.bytes;
    if (memcmp(bytes, header, sizeof(header)) == 0)
        return 0;
    unsigned score = edc_header_score(bytes);
    edc_with_detail(checker->out, score >= MENDABLE_HEADER_SCORE);
    flag_values(checker, EDC_RULE_HEADER_DAMAGED, BASE_HEADER, score, sizeof(header));
    return (uint8_t)(edc_sum(bytes, sizeof(header)) - edc_sum(header, sizeof(header)));
}

static void check_checksum(struct checker *checker)
{
    enum {
        DROPS_EDID,
        TOLERATES,
        DROPS_BLOCK,
        DROPS_EEODB_BLOCKS
    };
    const struct edc_part *block = &checker->focus;
    unsigned fate = block->kind == EDC_PART_CTA ? TOLERATES : DROPS_BLOCK;
    uint8_t sum = edc_sum(block->bytes, EDC_BLOCK_SIZE);
    uint8_t from_header = 0;
    if (block->kind == EDC_PART_BASE) {
        from_header = check_header(checker);
        fate = DROPS_EDID;
    }
    if (sum == 0 || sum == from_header)
        return;
    uint32_t counted = 1 + VALUE(&checker->base, BASE_EXTENSION_COUNT);
    if (fate == DROPS_BLOCK && checker->edid->size > counted * EDC_BLOCK_SIZE)
        fate = DROPS_EEODB_BLOCKS;
    edc_with_details(checker->out, block->offset / EDC_BLOCK_SIZE, fate);
    flag_raw(checker, EDC_RULE_CHECKSUM_BLOCK, EXTENSION_CHECKSUM,
             (uint8_t)(block->bytes[BEFORE_CHECKSUM] - sum + from_header));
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

void edc_check_block(struct checker *checker)
{
    const struct edc_part *block = &checker->focus;
    uint8_t tag = block->bytes[0];
    bool is_unknown = block->kind == EDC_PART_UNKNOWN_EXTENSION;
    /* Some programmers give an erased block a checksum. */
    if (is_unknown && (tag == 0x00 || tag == 0xff) &&
        edc_all_are(block->bytes, BEFORE_CHECKSUM, tag)) {
        edc_with_detail(checker->out, block->offset / EDC_BLOCK_SIZE);
        flag_field(checker, EDC_RULE_EXTENSION_BLANK, BYTES(0, BEFORE_CHECKSUM));
        return;
    }
    check_checksum(checker);
    if (is_unknown && tag != TAG_MANUFACTURER)
        flag_raw(checker, EDC_RULE_EXTENSION_UNKNOWN, EXTENSION_TAG, 0);
}

void edc_check_padding(struct checker *checker)
{
    const struct edc_part *part = &checker->focus;
    if (edc_all_are(part->bytes, part->size, 0))
        return;
    /* edc_check_cta() has spoken of bytes between an old revision's header and its DTDs. */
    if (part->parent == EDC_PART_CTA &&
        ((unsigned)part->offset + part->size) % EDC_BLOCK_SIZE != BEFORE_CHECKSUM)
        return;
    unsigned first = 0;
    while (!part->bytes[first])
        first++;
    edc_flag_value(edc_with_detail(checker->out, part->parent),
                   part->parent == EDC_PART_DISPLAYID ? EDC_RULE_DISPLAYID_FILLER_NOT_ZERO
                                                      : EDC_RULE_EXTENSION_PADDING_NOT_ZERO,
                   edc_at(part, BYTES(first, part->size - first)), part->bytes[first], 0);
}
