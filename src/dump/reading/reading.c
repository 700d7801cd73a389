#include "dump/reading/reading.h"

#include "base/base.h"
#include "core/bytes.h"
#include "displayid/displayid.h"
#include "dump/reading/landmarks.h"
#include "repair/blocks.h"

enum {
    MIRROR_FAULTS = 4, /* bytes in which a badly read mirror may differ */
};

void edc_reading_start(struct reading *reading, uint32_t line)
{
    *reading = (struct reading){
        .bytes = reading->bytes,
        .capacity = reading->capacity,
        .declared = EDC_BLOCK_SIZE,
        .first_line = line,
        .last_line = line,
    };
}

static uint32_t stored_size(const struct reading *reading)
{
    return min_u32(reading->size, reading->capacity);
}

/* A standalone DisplayID opens only when it is whole, and may be longer than a block. */
static void update_declared(struct reading *reading)
{
    struct edc_edid edid;
    if (edc_open(&edid, reading->bytes, stored_size(reading)) == EDC_OK)
        reading->declared = edid.declared_size;
    else if (stored_size(reading) == EDC_BLOCK_SIZE)
        reading->declared = max_u32(reading->declared, edc_standalone_section_size(reading->bytes));
}

bool edc_reading_is_sound(const struct reading *reading)
{
    return stored_size(reading) >= reading->declared &&
           edc_all_blocks_sum(reading->bytes, reading->declared);
}

bool edc_reading_is_good(const struct reading *reading)
{
    return reading->problem == EDC_DUMP_OK && reading->size % EDC_BLOCK_SIZE == 0 &&
           edc_reading_is_sound(reading);
}

bool edc_reading_resembles_edid(const struct reading *reading)
{
    enum {
        LARGEST_SHIFT = 2,
        FEWEST_ONES = 3
    };
    const uint8_t *version = reading->bytes + PLACE_OFFSET(BASE_VERSION);
    if (stored_size(reading) < EDC_BLOCK_SIZE / 2)
        return false;

    unsigned ones = 0;
    for (unsigned i = 0; i < SIGNATURE_SIZE; i++)
        ones += reading->bytes[i] == UINT8_MAX;
    if (ones < FEWEST_ONES)
        return version[0] == 1 && version[1] >= LAST_REVISION - 1 && version[1] <= LAST_REVISION;
    for (int shift = -LARGEST_SHIFT; shift <= LARGEST_SHIFT; shift++)
        if (version[shift] == 1 && version[shift + 1] <= LAST_REVISION)
            return true;
    return version[1] == 1 && version[0] <= LAST_REVISION;
}

bool edc_reading_may_be_displayid(const struct reading *reading)
{
    return stored_size(reading) >= SECTION_SIZE && edc_standalone_section_size(reading->bytes) > 0;
}

bool edc_reading_is_displayid(const struct reading *reading)
{
    struct edc_edid edid;
    return edc_open(&edid, reading->bytes, stored_size(reading)) == EDC_OK && edid.is_displayid &&
           edid.declared_size <= reading->size;
}

bool edc_reading_is_good_displayid(const struct reading *reading)
{
    return reading->problem == EDC_DUMP_OK && edc_reading_is_displayid(reading) &&
           edc_sum(reading->bytes, reading->size) == 0;
}

/* What was collected from `size` on belongs to the next display. */
static void end_at(struct reading *reading, uint32_t size, struct place resume)
{
    reading->has_ended = true;
    reading->size = size;
    reading->resume = resume;
    if (reading->gap.address >= size)
        reading->gap.kind = GAP_NONE;
    if (reading->suspect.address >= size)
        reading->suspect.kind = GAP_NONE;
    if (size < reading->declared)
        reading->last_line = max_u32(reading->first_line, resume.line - 1);
}

/* Two displays of one model may differ in a few bytes too, but both have good checksums. */
static bool is_mirror(const struct reading *reading, uint32_t end)
{
    uint32_t size = end - reading->copy_start;
    if (end > reading->capacity || size > reading->period || size % EDC_BLOCK_SIZE != 0)
        return false;

    const uint8_t *copy = reading->bytes + reading->copy_start;
    unsigned faults = 0;
    for (uint32_t i = 0; i < size; i++)
        faults += copy[i] != reading->bytes[i];
    return faults == 0 || (faults <= MIRROR_FAULTS && !(edc_all_blocks_sum(copy, size) &&
                                                        edc_all_blocks_sum(reading->bytes, size)));
}

static void judge_copy(struct reading *reading, uint32_t end)
{
    if (reading->copy_start > 0 && !is_mirror(reading, end))
        end_at(reading, reading->copy_start, reading->copy_place);
    reading->copy_start = 0;
}

static void meet_header(struct reading *reading)
{
    uint32_t start = reading->size - SIGNATURE_SIZE;
    enum bond bond = reading->last_bonds[start % SIGNATURE_SIZE];
    struct place place = reading->last_places[start % SIGNATURE_SIZE];
    bool starts_block = start % EDC_BLOCK_SIZE == 0;

    if (start == 0 || (bond == BOND_IN_ROW && !starts_block))
        return;
    bool follows_edid = start >= EDC_BLOCK_SIZE && edc_reading_resembles_edid(reading);
    if (bond == BOND_ADDRESSED && follows_edid) {
        reading->joint = starts_block ? start : reading->joint;
        return;
    }
    judge_copy(reading, start);
    if (reading->has_ended)
        return;
    if (!starts_block || !follows_edid || bond == BOND_APART) {
        end_at(reading, start, place);
        return;
    }
    if (reading->period == 0)
        reading->period = start;
    reading->copy_start = start;
    reading->copy_place = place;
}

/* Mirrors and padding may be cut off at the buffer's end, but further displays may not. */
static void drop_byte(struct reading *reading, uint8_t byte)
{
    uint32_t address = reading->size - reading->joint;
    if (reading->joint > 0 && address < min_u32(reading->declared, reading->capacity))
        reading->is_cut |= byte != reading->bytes[address];
}

static void end_trial(struct reading *reading)
{
    uint32_t start = reading->trial_start;
    reading->trial_start = 0;
    if (start == 0 || start + EDC_BLOCK_SIZE > reading->capacity || reading->size <= start)
        return;
    const uint8_t *block = reading->bytes + start;
    bool is_whole = reading->size >= start + EDC_BLOCK_SIZE;
    if (!is_whole || !(edc_starts_extension(block) || edc_block_sums(block)))
        end_at(reading, start, reading->trial_place);
}

void edc_reading_doubt(struct reading *reading, struct place end)
{
    /* After a lost row, a block seems to end where none does. */
    if (reading->size == 0 || reading->size % EDC_BLOCK_SIZE != 0 ||
        reading->size > reading->capacity ||
        !edc_block_sums(reading->bytes + reading->size - EDC_BLOCK_SIZE))
        return;
    reading->trial_start = reading->size;
    reading->trial_place = end;
}

void edc_reading_resize(struct reading *reading, uint32_t size)
{
    reading->size = size;
    reading->last_bytes = 1; /* no header starts with this byte */
    update_declared(reading);
}

void edc_reading_add(struct reading *reading, uint8_t byte, struct place place, enum bond bond)
{
    if (reading->has_ended)
        return;
    if (reading->size < reading->capacity)
        reading->bytes[reading->size] = byte;
    else
        drop_byte(reading, byte);
    reading->last_places[reading->size % SIGNATURE_SIZE] = place;
    reading->last_bonds[reading->size % SIGNATURE_SIZE] = (uint8_t)bond;
    reading->last_bytes = reading->last_bytes << 8 | byte;
    reading->last_line = place.line;
    reading->size++;

    /* The second block may override the count in the first. */
    if (reading->size == EDC_BLOCK_SIZE || reading->size == 2 * EDC_BLOCK_SIZE)
        update_declared(reading);
    if (reading->size == reading->trial_start + EDC_BLOCK_SIZE)
        end_trial(reading);
    if (!reading->has_ended && reading->size >= SIGNATURE_SIZE &&
        (reading->last_bytes == SIGNATURE || reading->last_bytes == SWAPPED_SIGNATURE))
        meet_header(reading);
}

void edc_reading_copy_period(struct reading *reading, uint32_t start, uint32_t period, uint32_t end)
{
    end = min_u32(end, reading->capacity);
    for (uint32_t at = start + period; at < end && period > 0;) {
        uint32_t count = min_u32(at - start, end - at);
        memcpy(reading->bytes + at, reading->bytes + start, count);
        at += count;
    }
}

void edc_reading_repeat(struct reading *reading, uint32_t period, uint32_t size)
{
    edc_reading_copy_period(reading, reading->size - period, period, size);
    edc_reading_resize(reading, size);
}

void edc_reading_gap(struct reading *reading, enum gap_kind kind, uint32_t line)
{
    if (reading->gap.kind == GAP_NONE && !reading->has_ended)
        reading->gap = (struct gap){(uint8_t)kind, line, reading->size};
}

void edc_reading_skip_start(struct reading *reading, uint32_t count, uint32_t line)
{
    static const uint8_t header[] = EDID_HEADER;
    edc_reading_gap(reading, GAP_START, line);
    for (uint32_t i = 0; i < count; i++)
        edc_reading_add(reading, i < sizeof header ? header[i] : 0, (struct place){NULL, line},
                        BOND_IN_ROW);
}

uint32_t edc_reading_lost_start(const struct reading *reading)
{
    uint32_t place = edc_place_in_base_block(reading->bytes, stored_size(reading));
    return place == EDC_UNSET ? 0 : place;
}

void edc_reading_part_at(struct reading *reading, uint32_t size, struct place resume)
{
    if (stored_size(reading) <= size)
        return;
    const uint8_t *next = reading->bytes + size;
    uint32_t count = min_u32(stored_size(reading) - size, EDC_BLOCK_SIZE);
    uint32_t lost = edc_place_in_base_block(next, count);
    if (lost == EDC_UNSET || (lost == 0 && reading->gap.kind == GAP_NONE))
        return;

    /* A mirror has the same descriptors and checksum. */
    uint32_t from = BASE_DESCRIPTORS_START;
    uint32_t to = min_u32(lost + count, EDC_BLOCK_SIZE);
    if (memcmp(reading->bytes + from, next + from - lost, to - from) == 0)
        return;
    if (reading->copy_start >= size)
        reading->copy_start = 0;
    end_at(reading, size, resume);
}

/*
 * A part of a block is a surplus only if it is small. After a lost row, padding would move up into
 * the EDID and leave most of a block; after a doubled row, the checksum would be pushed out.
 */
static bool adds_up(const struct reading *reading)
{
    uint32_t rest = reading->size % EDC_BLOCK_SIZE;

    if (rest == 0 || edc_reading_is_displayid(reading))
        return reading->size > 0;
    if (reading->size < reading->declared || rest > EDC_BLOCK_SIZE / 2)
        return false;
    if (rest <= LONGEST_SLIP && reading->suspect.kind == GAP_NONE)
        return true;
    return edc_reading_is_sound(reading) && reading->bytes[reading->declared - 1] != 0;
}

void edc_reading_close(struct reading *reading, struct place end)
{
    end_trial(reading);
    if (!reading->has_ended)
        reading->resume = end;
    judge_copy(reading, reading->size);

    /* A gap in a mirror or in padding loses nothing. */
    if (reading->gap.kind != GAP_NONE && reading->gap.address >= reading->declared) {
        reading->size = reading->gap.address - reading->gap.address % EDC_BLOCK_SIZE;
        reading->gap.kind = GAP_NONE;
    }
    if (reading->gap.kind == GAP_NONE && !adds_up(reading)) {
        reading->gap = reading->suspect;
        if (reading->gap.kind == GAP_NONE)
            reading->gap = (struct gap){GAP_TOO_FEW, reading->last_line, reading->size};
    }

    if (reading->is_cut)
        reading->declared = reading->size;
    if (reading->capacity < min_u32(reading->size, reading->declared))
        reading->problem = EDC_DUMP_TOO_LARGE;
    else if (reading->gap.kind != GAP_NONE)
        reading->problem = EDC_DUMP_GAP;
    else
        reading->size = stored_size(reading);
}
