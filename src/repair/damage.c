/* Finds the cause of a bad read, and where the EDID ends and the surplus starts. */
#include "repair/damage.h"

#include "repair/mirror.h"
#include "repair/overflow.h"

enum {
    MIN_IDLE_RUN = 2,
    /* The last descriptor, the count and the checksum of a real base block are never all 0xFF. */
    UNMISTAKABLE_IDLE_RUN = 4,
    HEADER_TRACE_SIZE = 3,
    MAX_WORD_SIZE = 4,
};

static void set_damage(struct damage *damage, enum damage_kind kind, uint32_t start, uint32_t end)
{
    damage->kind = kind;
    damage->start = start;
    damage->end = end;
}

static bool find_swap(const uint8_t *bytes, uint32_t size, struct damage *damage)
{
    for (unsigned word = 2; word <= MAX_WORD_SIZE && size >= EDC_BLOCK_SIZE; word *= 2) {
        uint8_t header[HEADER_SIZE];
        for (unsigned i = 0; i < HEADER_SIZE; i++)
            header[i] = bytes[i ^ (word - 1)];
        if (edc_is_header(header)) {
            set_damage(damage, DAMAGE_SWAPPED, 0, HEADER_SIZE);
            damage->amount = (int32_t)word;
            return true;
        }
    }
    return false;
}

static bool find_prefix(const uint8_t *bytes, size_t size, struct damage *damage)
{
    /* Eight bytes can be chance in a large file, such as a firmware image; so check the version. */
    const size_t version = PLACE_OFFSET(BASE_VERSION);
    for (size_t at = 1; at + version < size && at <= INT32_MAX; at++) {
        if (bytes[at + version] == 1 && edc_is_header(bytes + at)) {
            set_damage(damage, DAMAGE_PREFIXED, 0, min_u32((uint32_t)at, EDC_BLOCK_SIZE));
            damage->amount = (int32_t)at;
            return true;
        }
    }
    return false;
}

static void set_shift(struct damage *damage, const struct shift *shift)
{
    set_damage(damage, DAMAGE_SHIFTED, shift->start, shift->end);
    damage->amount = shift->amount;
    damage->is_at_least = shift->is_at_least;
}

static bool find_shift(const uint8_t *bytes, uint32_t size, uint32_t block, struct damage *damage)
{
    struct shift shift;
    if (!edc_find_shift(bytes, size, block, &shift))
        return false;
    set_shift(damage, &shift);
    return true;
}

static bool find_overflow(const uint8_t *bytes, uint32_t size, uint32_t block,
                          struct damage *damage)
{
    struct shift shift;
    if (block + EDC_BLOCK_SIZE > size || !edc_find_overflow(bytes, size, block, &shift))
        return false;
    set_shift(damage, &shift);
    return true;
}

static bool find_break(const uint8_t *bytes, uint32_t size, uint32_t block, struct damage *damage)
{
    uint32_t end = block + EDC_BLOCK_SIZE;
    if (end > size)
        return false;
    uint32_t start = end;
    while (start > block && bytes[start - 1] == IDLE_BUS)
        start--;
    if (end - start < MIN_IDLE_RUN)
        return false;
    set_damage(damage, DAMAGE_CUT_SHORT, start, end);
    return true;
}

static bool has_header_trace(const uint8_t *bytes, uint32_t size)
{
    for (unsigned at = 0; at < HEADER_SIZE && at + HEADER_TRACE_SIZE <= size; at++)
        if (edc_all_are(bytes + at, HEADER_TRACE_SIZE, 0xff))
            return true;
    return false;
}

/* For bytes that do not open. */
static void find_unreadable_cause(const uint8_t *bytes, size_t whole_size, struct damage *damage)
{
    uint32_t size = examined_size(whole_size);
    if (size > 0 && edc_all_are(bytes, whole_size, bytes[0]) &&
        (bytes[0] == 0 || bytes[0] == IDLE_BUS)) {
        damage->kind = DAMAGE_BLANK;
        return;
    }
    bool starts_right = size >= HEADER_SIZE && edc_is_header(bytes);
    if (!starts_right && find_prefix(bytes, whole_size, damage))
        return;
    if (!has_header_trace(bytes, size) || !find_shift(bytes, size, 0, damage))
        damage->kind = starts_right ? DAMAGE_TOO_SHORT : DAMAGE_NOT_EDID;
}

static bool is_suspect(const uint8_t *bytes, uint32_t size, uint32_t block)
{
    if (block + EDC_BLOCK_SIZE > size || !edc_block_sums(bytes + block))
        return true;
    /* One bad read in 256 has the right sum. */
    return block == 0 && edc_all_are(bytes + EDC_BLOCK_SIZE - UNMISTAKABLE_IDLE_RUN,
                                     UNMISTAKABLE_IDLE_RUN, IDLE_BUS);
}

static void note_bad_checksum(struct damage *damage, uint32_t block)
{
    const uint8_t *bytes = damage->edid.bytes + block;
    if (block < damage->edid.size && !edc_block_sums(bytes) && (block == 0 || bytes[0] != TAG_CTA))
        damage->refused_block = min_u32(damage->refused_block, block);
}

/* Cuts `damage->edid` before the first block that was read wrongly. */
static void find_bad_block(const uint8_t *bytes, uint32_t size, struct damage *damage)
{
    uint32_t end = min_u32(size, damage->edid.declared_size);
    for (uint32_t block = 0; block < end; block += EDC_BLOCK_SIZE) {
        if (block > 0 && block + HEADER_SIZE <= size && edc_is_header(bytes + block)) {
            /* Under a bad checksum, the count may itself be the damaged byte. */
            if (damage->refused_block != 0)
                set_damage(damage, DAMAGE_WRAPPED, block, block + HEADER_SIZE);
        } else if (!is_suspect(bytes, size, block)) {
            continue;
        } else if (find_shift(bytes, size, block, damage)) {
            /* It may have begun a block earlier, and left that with the right sum by chance. */
            if (block > 0 && find_shift(bytes, size, block - EDC_BLOCK_SIZE, damage))
                block -= EDC_BLOCK_SIZE;
        } else if (!find_break(bytes, size, block, damage) &&
                   !find_overflow(bytes, size, block, damage)) {
            note_bad_checksum(damage, block);
            continue;
        }
        damage->edid.size = block;
        damage->size = block;
        return;
    }
}

static bool is_undeclared_extension(const uint8_t *bytes, uint32_t block)
{
    if (!edc_starts_extension(bytes + block) || !edc_block_sums(bytes + block))
        return false;
    /* A display that ignores the segment pointer repeats its last blocks, not its first. */
    return memcmp(bytes + block, bytes + block - EDC_BLOCK_SIZE, EDC_BLOCK_SIZE) != 0;
}

static enum surplus_kind classify_surplus(const uint8_t *bytes, size_t size, uint32_t end)
{
    const uint8_t *surplus = bytes + end;
    if (edc_all_are(surplus, size - end, 0) || edc_all_are(surplus, size - end, IDLE_BUS))
        return SURPLUS_PADDING;
    enum likeness likeness = edc_compare_copies(bytes, size, end).likeness;
    if (likeness == LIKENESS_NO_COPY)
        return SURPLUS_OTHER;
    return likeness == LIKENESS_MIRROR ? SURPLUS_MIRROR : SURPLUS_SECOND_EDID;
}

static void find_surplus(const uint8_t *bytes, size_t size, struct damage *damage)
{
    if (!damage->edid.is_displayid && damage->size == damage->edid.declared_size)
        while (damage->size + EDC_BLOCK_SIZE <= min_u32(examined_size(size), EDC_MAX_SIZE) &&
               is_undeclared_extension(bytes, damage->size))
            damage->size += EDC_BLOCK_SIZE;
    if (size > damage->size)
        damage->surplus = classify_surplus(bytes, size, damage->size);
}

void edc_find_damage(const uint8_t *bytes, size_t whole_size, struct damage *damage)
{
    uint32_t size = examined_size(whole_size);
    set_damage(damage, DAMAGE_NONE, 0, 0);
    damage->surplus = SURPLUS_OTHER;
    damage->refused_block = EDC_UNSET;
    bool opens = edc_open(&damage->edid, bytes, size) == EDC_OK;
    damage->size = min_u32(size, min_u32(damage->edid.declared_size, EDC_MAX_SIZE));

    if (size >= HEADER_SIZE && !edc_is_header(bytes) && find_swap(bytes, size, damage))
        edc_open(&damage->edid, bytes, 0);
    else if (!opens || edc_all_are(bytes, min_u32(size, EDC_BLOCK_SIZE), IDLE_BUS))
        find_unreadable_cause(bytes, whole_size, damage);
    else if (!damage->edid.is_displayid)
        find_bad_block(bytes, size, damage);

    if (damage->kind == DAMAGE_NONE) {
        if (whole_size > damage->size)
            find_surplus(bytes, whole_size, damage);
        return;
    }
    if (damage->start < EDC_BLOCK_SIZE)
        edc_open(&damage->edid, bytes, 0);
    /* Nothing tells the surplus of a bad read from the rest. */
    damage->size = damage->kind <= DAMAGE_NOT_EDID ? 0 : min_u32(size, EDC_MAX_SIZE);
}
