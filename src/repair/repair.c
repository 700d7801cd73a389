/* The repairs that the data proves, and on request the checksums. */
#include <edid-check/repair.h>

#include "repair/damage.h"
#include "repair/mirror.h"

struct repair {
    uint8_t *bytes;
    size_t size;
    edc_change_fn *callback;
    void *context;
};

static void announce(const struct repair *repair, const struct edc_change *change)
{
    if (repair->callback)
        repair->callback(change, repair->context);
}

static void announce_run(const struct repair *repair, enum edc_change_kind kind, size_t offset,
                         size_t length)
{
    announce(repair,
             &(struct edc_change){.offset = offset, .length = length, .kind = (uint8_t)kind});
}

static void set_byte(struct repair *repair, enum edc_change_kind kind, size_t offset, uint8_t value)
{
    const struct edc_change change = {.offset = offset,
                                      .length = 1,
                                      .kind = (uint8_t)kind,
                                      .before = repair->bytes[offset],
                                      .after = value};
    repair->bytes[offset] = value;
    if (change.before != change.after)
        announce(repair, &change);
}

static void swap_words(struct repair *repair, size_t word_size)
{
    size_t length = repair->size - repair->size % word_size;
    for (size_t i = 0; i < length; i++) {
        size_t partner = i ^ (word_size - 1);
        if (i < partner) {
            uint8_t byte = repair->bytes[i];
            repair->bytes[i] = repair->bytes[partner];
            repair->bytes[partner] = byte;
        }
    }
    announce_run(repair, EDC_CHANGE_WORDS_SWAPPED, 0, length);
}

static bool is_whole(const uint8_t *bytes, size_t size)
{
    struct edc_edid edid;
    return edc_open(&edid, bytes, size) == EDC_OK && edid.size == edid.declared_size &&
           edc_all_blocks_sum(bytes, edid.size);
}

static void drop_prefix(struct repair *repair, size_t length)
{
    if (!is_whole(repair->bytes + length, repair->size - length))
        return;
    repair->size -= length;
    for (size_t i = 0; i < repair->size; i++)
        repair->bytes[i] = repair->bytes[i + length];
    announce_run(repair, EDC_CHANGE_PREFIX_DROPPED, 0, length);
}

static void restore_header(struct repair *repair)
{
    static const uint8_t header[] = EDID_HEADER;
    uint8_t body = edc_sum(repair->bytes + HEADER_SIZE, EDC_BLOCK_SIZE - HEADER_SIZE);
    if ((uint8_t)(body + edc_sum(header, HEADER_SIZE)) == 0)
        for (size_t i = 0; i < HEADER_SIZE; i++)
            set_byte(repair, EDC_CHANGE_HEADER, i, header[i]);
}

/* A later read of a block whose checksum is wrong, with the right one; else NULL. */
static const uint8_t *find_intact_twin(const struct repair *repair, uint32_t block, uint32_t period)
{
    const uint8_t *damaged = repair->bytes + block;
    if (edc_block_sums(damaged))
        return NULL;
    for (size_t at = block + period; at + EDC_BLOCK_SIZE <= repair->size; at += period)
        if (edc_are_twins(damaged, repair->bytes + at) && edc_block_sums(repair->bytes + at))
            return repair->bytes + at;
    return NULL;
}

static void restore_from_mirror(struct repair *repair)
{
    uint32_t period = edc_find_period(repair->bytes, repair->size);
    for (uint32_t block = 0; block < period; block += EDC_BLOCK_SIZE) {
        const uint8_t *twin = find_intact_twin(repair, block, period);
        for (size_t i = 0; twin && i < EDC_BLOCK_SIZE; i++)
            set_byte(repair, EDC_CHANGE_FROM_MIRROR, block + i, twin[i]);
    }
}

/* Whether a block with a wrong checksum reads otherwise in a mirror, be that intact or not. */
static bool mirror_differs(const struct repair *repair)
{
    uint32_t period = edc_find_period(repair->bytes, repair->size);
    for (size_t at = period; period && at + EDC_BLOCK_SIZE <= repair->size; at += EDC_BLOCK_SIZE) {
        const uint8_t *block = repair->bytes + at % period;
        if (!edc_block_sums(block) && memcmp(block, repair->bytes + at, EDC_BLOCK_SIZE) != 0)
            return true;
    }
    return false;
}

/* Whether the last of these bytes is their checksum. With `mend`, it is made so. */
static bool seal(struct repair *repair, enum edc_change_kind kind, size_t start, size_t size,
                 bool mend)
{
    uint8_t needed = (uint8_t)(0 - edc_sum(repair->bytes + start, size - 1));
    if (mend)
        set_byte(repair, kind, start + size - 1, needed);
    return repair->bytes[start + size - 1] == needed;
}

/* Sections come first, since a block's checksum covers theirs. */
static bool seal_all(struct repair *repair, const struct edc_edid *edid, bool mend)
{
    bool sums = true;
    struct edc_part part;
    for (struct edc_part_iter parts = edc_parts(edid); edc_next_part(&parts, &part);)
        if (part.kind == EDC_PART_DISPLAYID && !part.overruns)
            sums &= seal(repair, EDC_CHANGE_SECTION_CHECKSUM, part.offset, part.size, mend);
    for (uint32_t block = 0; !edid->is_displayid && block < edid->size; block += EDC_BLOCK_SIZE)
        sums &= seal(repair, EDC_CHANGE_BLOCK_CHECKSUM, block, EDC_BLOCK_SIZE, mend);
    return sums;
}

static void drop_surplus(struct repair *repair, const struct damage *damage)
{
    static const uint8_t kinds[] = {
        [SURPLUS_MIRROR] = EDC_CHANGE_MIRROR_DROPPED,
        [SURPLUS_PADDING] = EDC_CHANGE_PADDING_DROPPED,
        [SURPLUS_OTHER] = EDC_CHANGE_SURPLUS_DROPPED,
    };
    if (repair->size > damage->size)
        announce_run(repair, kinds[damage->surplus], damage->size, repair->size - damage->size);
    repair->size = damage->size;
}

static enum edc_repair_status obstacle(const struct damage *damage)
{
    const struct edc_edid *edid = &damage->edid;
    if (damage->kind != DAMAGE_NONE)
        return damage->size == 0 ? EDC_REPAIR_UNREADABLE : EDC_REPAIR_BAD_READ;
    if (!edid->is_displayid && !edc_is_header(edid->bytes))
        return EDC_REPAIR_HEADER_UNPROVEN;
    if (edid->size < edid->declared_size)
        return EDC_REPAIR_TRUNCATED;
    return damage->surplus == SURPLUS_SECOND_EDID ? EDC_REPAIR_SECOND_EDID : EDC_REPAIR_OK;
}

static enum edc_repair_status run_repairs(struct repair *repair, bool checksums)
{
    struct damage damage;
    edc_find_damage(repair->bytes, repair->size, &damage);
    if (damage.kind == DAMAGE_SWAPPED)
        swap_words(repair, (size_t)damage.amount);
    else if (damage.kind == DAMAGE_PREFIXED)
        drop_prefix(repair, (size_t)damage.amount);
    else if (damage.edid.size > 0 && !damage.edid.is_displayid)
        restore_header(repair);

    /* Taking the mirror's bytes would undo an edit, and sealing would keep a misread byte. */
    if (!checksums)
        restore_from_mirror(repair);

    edc_find_damage(repair->bytes, repair->size, &damage);
    enum edc_repair_status status = obstacle(&damage);
    if (status != EDC_REPAIR_OK)
        return status;
    if (checksums && mirror_differs(repair))
        return EDC_REPAIR_MIRROR_DIFFERS;
    if (!seal_all(repair, &damage.edid, checksums))
        return EDC_REPAIR_BAD_CHECKSUM;
    drop_surplus(repair, &damage);
    return EDC_REPAIR_OK;
}

enum edc_repair_status edc_repair(void *bytes, size_t *size,
                                  const struct edc_repair_options *options, edc_change_fn *callback,
                                  void *context)
{
    struct repair repair = {bytes, *size, callback, context};
    enum edc_repair_status status = run_repairs(&repair, options && options->checksums);
    *size = repair.size;
    return status;
}
