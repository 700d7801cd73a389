/* Rules that hold for every block and data block: header, checksum, count, size and padding. */
#include "check/checker.h"
#include "core/bytes.h"

enum {
    BLOCKS_WITHOUT_MAP = 2,
    BLOCKS_WITH_ONE_MAP = 128
};

static void check_block_maps(struct checker *checker)
{
    const struct edc_edid *edid = checker->edid;
    unsigned blocks = edid->size / EDC_BLOCK_SIZE;
    if (edc_revision(edid) != 3 || edc_eeodb_count(edid->bytes, edid->size))
        return;
    for (unsigned map = 1; map < blocks - 1; map += BLOCKS_WITH_ONE_MAP - 1)
        if (map <= BLOCKS_WITH_ONE_MAP && edid->bytes[map * EDC_BLOCK_SIZE] != TAG_BLOCK_MAP)
            edc_flag_value(edc_with_details(checker->out, map, 0), EDC_RULE_EXTENSION_MAP_MISSING,
                           BYTE(map * EDC_BLOCK_SIZE), blocks, 0);
}

void edc_check_extent(struct checker *checker)
{
    enum {
        BY_BYTE_126,
        BY_EEODB,
        BY_DISPLAYID
    };
    const struct edc_edid *edid = checker->edid;
    if (edid->declared_size > edid->size) {
        unsigned declarer = edc_eeodb_count(edid->bytes, edid->size) ? BY_EEODB : BY_BYTE_126;
        place_t place = declarer == BY_EEODB ? EDC_BLOCK_SIZE + CTA_SIZE + EEODB_EXTENSION_COUNT
                                             : BASE_EXTENSION_COUNT;
        if (edid->is_displayid) {
            declarer = BY_DISPLAYID;
            place = SECTION_EXTENSION_COUNT;
        }
        edc_flag_value(edc_with_details(checker->out, declarer, 0), EDC_RULE_DUMP_TRUNCATED, place,
                       edid->size, edid->declared_size);
    }
    if (edid->size > BLOCKS_WITHOUT_MAP * EDC_BLOCK_SIZE)
        check_block_maps(checker);
}

/* Returns what the header's damage adds to the block's sum. */
static uint8_t check_header(struct checker *checker)
{
    static const uint8_t header[] = EDID_HEADER;
    const uint8_t *bytes = checker->base.bytes;
    if (memcmp(bytes, header, sizeof(header)) == 0)
        return 0;
    unsigned score = edc_header_score(bytes);
    edc_flag_value(edc_with_details(checker->out, score >= MENDABLE_HEADER_SCORE, 0),
                   EDC_RULE_HEADER_DAMAGED, BASE_HEADER, score, sizeof(header));
    return (uint8_t)(edc_sum(bytes, sizeof(header)) - edc_sum(header, sizeof(header)));
}

static void check_vtb(struct checker *checker, const struct edc_part *vtb)
{
    const uint32_t room = PLACE_OFFSET(EXTENSION_CHECKSUM) - VTB_SIZE;
    uint32_t needed = VALUE(vtb, VTB_DTD_COUNT) * DTD_SIZE +
                      VALUE(vtb, VTB_CVT_COUNT) * CVT_CODE_SIZE +
                      VALUE(vtb, VTB_STANDARD_COUNT) * STANDARD_SIZE;
    if (VALUE(vtb, VTB_VERSION) != 1)
        edc_flag_undefined(checker->out, vtb, VTB_VERSION);
    if (needed > room) {
        edc_flag_value(checker->out, EDC_RULE_EXTENSION_VTB_OVERFLOW,
                       edc_at(vtb, BYTES(PLACE_OFFSET(VTB_DTD_COUNT), 3)), needed, room);
        checker->lost_track = true;
    }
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

/* Some programmers give an erased block a checksum. */
static bool is_blank(const struct edc_part *block)
{
    uint8_t fill = block->bytes[0];
    return (fill == 0x00 || fill == 0xff) &&
           edc_all_are(block->bytes, PLACE_OFFSET(EXTENSION_CHECKSUM), fill);
}

void edc_check_block(struct checker *checker, const struct edc_part *block)
{
    enum {
        DROPS_EDID,
        TOLERATES,
        DROPS_BLOCK
    };
    bool is_base = block->kind == EDC_PART_BASE;
    if (block->kind == EDC_PART_UNKNOWN_EXTENSION && is_blank(block)) {
        edc_flag(edc_with_details(checker->out, block->offset / EDC_BLOCK_SIZE, 0),
                 EDC_RULE_EXTENSION_BLANK,
                 edc_at(block, BYTES(0, PLACE_OFFSET(EXTENSION_CHECKSUM))));
        return;
    }
    uint8_t sum = edc_sum(block->bytes, EDC_BLOCK_SIZE);
    uint8_t from_header = is_base ? check_header(checker) : 0;
    if (sum != 0 && sum != from_header) {
        unsigned fate = block->kind == EDC_PART_CTA ? TOLERATES : DROPS_BLOCK;
        edc_with_details(checker->out, block->offset / EDC_BLOCK_SIZE, is_base ? DROPS_EDID : fate);
        edc_flag_raw(checker, EDC_RULE_CHECKSUM_BLOCK, block, EXTENSION_CHECKSUM,
                     (uint8_t)(VALUE(block, EXTENSION_CHECKSUM) - sum + from_header));
    }
    if (block->kind == EDC_PART_VTB)
        check_vtb(checker, block);
    if (block->kind != EDC_PART_UNKNOWN_EXTENSION)
        return;
    if (VALUE(block, EXTENSION_TAG) != TAG_MANUFACTURER)
        edc_flag_raw(checker, EDC_RULE_EXTENSION_UNKNOWN, block, EXTENSION_TAG, 0);
}

void edc_check_padding(struct checker *checker, const struct edc_part *part)
{
    if (edc_all_are(part->bytes, part->size, 0))
        return;
    /* edc_check_cta() has spoken of bytes between an old revision's header and its DTDs. */
    bool precedes_dtds =
        part->parent == EDC_PART_CTA &&
        (part->offset + part->size) % EDC_BLOCK_SIZE != PLACE_OFFSET(EXTENSION_CHECKSUM);
    if (precedes_dtds)
        return;
    unsigned first = 0;
    while (!part->bytes[first])
        first++;
    edc_flag_value(edc_with_details(checker->out, part->parent, 0),
                   part->parent == EDC_PART_DISPLAYID ? EDC_RULE_DISPLAYID_FILLER_NOT_ZERO
                                                      : EDC_RULE_EXTENSION_PADDING_NOT_ZERO,
                   edc_at(part, BYTES(first, part->size - first)), part->bytes[first], 0);
}

static const struct {
    uint8_t least, most, traits;
} part_limits[PART_KIND_LIMIT] = {
#define PART(kind, name, title, least, most, traits) [EDC_PART_##kind] = {least, most, traits},
#include "structure/parts.def"
#undef PART
};

static NO_INLINE void flag_short_block(struct checker *checker, const struct edc_part *part)
{
    unsigned header =
        edc_is_cta_block(part->kind) ? part->size - edc_cta_payload(part).size : DID_HEADER_SIZE;
    edc_flag_part(checker, part->size == header ? EDC_RULE_BLOCK_EMPTY : EDC_RULE_BLOCK_TOO_SHORT,
                  part, part->size, part_limits[part->kind].least);
}

bool edc_check_data_block(struct checker *checker, const struct edc_part *part)
{
    unsigned traits = part_limits[part->kind].traits;
    unsigned most = part_limits[part->kind].most;
    bool is_nested = part->parent == EDC_PART_DID_CTA;
    if (traits & TRAIT_ONCE &&
        in_set(is_nested ? checker->nested_kinds : checker->kinds, part->kind))
        edc_flag_part(checker, EDC_RULE_BLOCK_DUPLICATE, part, 0, 0);
    if (traits & TRAIT_AUDIO && !VALUE(&checker->cta, CTA_FLAGS_BASIC_AUDIO) &&
        first_time(checker, ONCE_NO_BASIC_AUDIO)) {
        if (checker->cta.size)
            edc_with_related(checker->out, edc_at(&checker->cta, CTA_FLAGS_BASIC_AUDIO));
        edc_flag_part(checker, EDC_RULE_AUDIO_BASIC_FLAG_CLEAR, part, 0, 0);
    }
    if (most && part->size > most)
        edc_flag_part(checker, EDC_RULE_BLOCK_TOO_LONG, part, part->size, most);
    if (part->size >= part_limits[part->kind].least)
        return true;
    flag_short_block(checker, part);
    return false;
}

void edc_check_remainder(struct checker *checker, const struct edc_part *part, unsigned start,
                         unsigned entry_size)
{
    unsigned remainder = (part->size - start) % entry_size;
    if (remainder) {
        edc_with_details(checker->out, 0, entry_size);
        edc_flag_part(checker, EDC_RULE_BLOCK_PARTIAL_ENTRY, part, remainder, 0);
    }
}
