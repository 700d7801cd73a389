/* Intel HEX and Motorola S-records. */
#include "dump/forms/forms.h"
#include "dump/forms/intel_hex.h"
#include "dump/reading/image.h"

enum {
    INTEL_FRAME = 5, /* count, address, type and checksum */
    LONGEST_RECORD = 260,
    LONGEST_RECORD_PREFIX = 128, /* characters before a record on its line */
    RECORD_PATIENCE = 8,         /* lines without a record */
};

struct record {
    struct cursor data, end;
    uint32_t size;
    struct place place; /* of its lead */
    uint32_t base;      /* as this record or an earlier one has set it */
    uint32_t address;
    bool is_data, is_last;
    bool has_its_length, has_its_checksum;
};

struct pairs {
    uint8_t head[6];
    uint32_t count;
    uint8_t sum;
};

static struct pairs take_pairs(struct cursor *cursor)
{
    struct pairs pairs = {0};
    for (uint8_t byte; pairs.count <= LONGEST_RECORD && edc_text_accept_byte(cursor, &byte);) {
        if (pairs.count < sizeof pairs.head)
            pairs.head[pairs.count] = byte;
        pairs.count++;
        pairs.sum = (uint8_t)(pairs.sum + byte);
    }
    return pairs;
}

static uint32_t big_endian_of(const uint8_t *bytes, unsigned count)
{
    uint32_t value = 0;
    for (unsigned i = 0; i < count; i++)
        value = value << 8 | bytes[i];
    return value;
}

static bool parse_record(struct cursor cursor, struct record *record)
{
    struct place place = place_of(&cursor);
    char lead = take(&cursor);
    bool is_intel = lead == ':';
    if (!is_intel && (lead != 'S' || !is_digit(peek(&cursor))))
        return false;
    unsigned type = is_intel ? 0 : hex_digit(take(&cursor));

    struct cursor data = cursor;
    struct pairs pairs = take_pairs(&cursor);
    if (pairs.count + !is_intel < INTEL_FRAME)
        return false;

    record->place = place;
    record->data = data;
    record->end = cursor;
    record->is_data = is_intel ? pairs.head[3] == INTEL_DATA : type >= 1 && type <= 3;
    record->is_last = is_intel ? pairs.head[3] == INTEL_END : type >= 7;
    unsigned address_end = !is_intel && record->is_data ? type + 1 : 2;
    unsigned lead_size = address_end + 1 + is_intel;
    if (is_intel && (pairs.head[3] == INTEL_SEGMENT || pairs.head[3] == INTEL_LINEAR))
        record->base = big_endian_of(pairs.head + 4, 2) << (pairs.head[3] == INTEL_LINEAR ? 16 : 4);
    record->address = record->base + big_endian_of(pairs.head + 1, address_end);
    record->size = pairs.count - min_u32(pairs.count, lead_size + 1);
    record->has_its_length = pairs.count == pairs.head[0] + (is_intel ? INTEL_FRAME : 1U);
    record->has_its_checksum = pairs.sum == (is_intel ? 0 : UINT8_MAX);
    for (uint8_t byte; lead_size > 0; lead_size--)
        edc_text_accept_byte(&record->data, &byte);
    return true;
}

static bool is_sound_record(const struct record *record)
{
    return record->has_its_length && record->has_its_checksum;
}

static bool starts_with_header(const struct record *record)
{
    struct cursor data = record->data;
    uint64_t header = 0;
    uint8_t byte;
    for (unsigned i = 0; i < SIGNATURE_SIZE && edc_text_accept_byte(&data, &byte); i++)
        header = header << 8 | byte;
    return record->is_data && record->size >= SIGNATURE_SIZE && header == SIGNATURE;
}

/* False, with the record as it was, after the last. */
static bool next_record(struct record *record)
{
    struct cursor cursor = record->end;
    uint32_t last_line = cursor.line + RECORD_PATIENCE;
    for (unsigned i = 0; i < RECORD_PATIENCE * LONGEST_RECORD_PREFIX; i++) {
        if (record->is_last || cursor.line > last_line)
            break;
        if (parse_record(cursor, record))
            return true;
        take(&cursor);
    }
    return false;
}

/* In the image of a firmware, the EDID may start anywhere. */
static void restart_at_header(struct reading *reading, const struct record *record)
{
    edc_reading_start(reading, record->place.line);
    for (unsigned i = 0; i < SIGNATURE_SIZE; i++)
        edc_reading_add(reading, (uint8_t)(SIGNATURE >> 8 * i), record->place, BOND_ADDRESSED);
}

static void add_record(struct reading *reading, const struct record *record, enum bond bond)
{
    struct cursor data = record->data;
    uint8_t byte;
    for (uint32_t i = 0; i < record->size && edc_text_accept_byte(&data, &byte); i++) {
        edc_reading_add(reading, byte, record->place, i == 0 ? bond : BOND_ADDRESSED);
        if (reading->has_ended && reading->last_bytes == SIGNATURE &&
            !edc_reading_resembles_edid(reading))
            restart_at_header(reading, record);
    }
}

/* False if a record goes back to an earlier address, other than to start the next display. */
static bool read_in_order(struct reading *reading, struct record record)
{
    const uint8_t *start = record.place.at;
    uint32_t due = record.address;
    edc_reading_start(reading, record.place.line);
    do {
        if (!is_sound_record(&record))
            edc_reading_gap(reading, GAP_RECORD, record.place.line);
        if (!record.is_data || record.size == 0)
            continue;
        if (record.address < due &&
            !(starts_with_header(&record) && edc_reading_resembles_edid(reading)))
            return false;
        if (record.address != due)
            edc_reading_gap(reading, GAP_OFFSET, record.place.line);
        add_record(reading, &record, record.address == due ? BOND_ADDRESSED : BOND_APART);
        due = record.address + record.size;
    } while (!reading->has_ended && next_record(&record));

    /* What follows the EDID in a larger memory need not end with a block. */
    if (reading->size > reading->declared && reading->gap.kind == GAP_NONE &&
        reading->size % EDC_BLOCK_SIZE > LONGEST_SLIP)
        reading->size -= reading->size % EDC_BLOCK_SIZE;
    edc_reading_close(reading, place_of(&record.end));
    /* A header in the middle of the first record must not lead back to it. */
    if (reading->resume.at == start)
        reading->resume = place_of(&record.end);
    return true;
}

/* The address of the first header; else the lowest. */
static uint32_t find_origin(struct record record)
{
    uint32_t lowest = record.address;
    do {
        if (starts_with_header(&record))
            return record.address;
        if (record.is_data && record.size > 0)
            lowest = min_u32(lowest, record.address);
    } while (next_record(&record));
    return lowest;
}

static void give_record(struct image *image, const struct record *record, uint32_t address)
{
    struct reading *reading = image->reading;
    struct cursor data = record->data;
    uint8_t byte;
    for (uint32_t i = 0; i < record->size && edc_text_accept_byte(&data, &byte); i++, address++) {
        if (address < reading->capacity && edc_image_is_given(image, address) &&
            reading->bytes[address] != byte && reading->gap.kind == GAP_NONE)
            reading->gap = (struct gap){GAP_CONFLICT, record->place.line, address};
        edc_image_give(image, address, byte, record->place.line);
    }
}

static void read_by_address(struct reading *reading, struct record record)
{
    struct image image;
    struct place end = record.place;
    uint32_t origin = find_origin(record);
    edc_image_start(&image, reading, record.place.line);
    do {
        uint32_t address = record.address - origin;
        if (starts_with_header(&record) && edc_image_is_past_edid(&image, address))
            break;
        if (!is_sound_record(&record) && reading->gap.kind == GAP_NONE)
            reading->gap = (struct gap){GAP_RECORD, record.place.line, image.filled};
        if (record.is_data)
            give_record(&image, &record, address);
        reading->last_line = record.place.line;
        end = place_of(&record.end);
    } while (next_record(&record));
    edc_image_cut_at_hole(&image);
    edc_reading_close(reading, end);
}

bool edc_read_records(struct reading *reading, const struct cursor *start)
{
    struct record record = {0};
    if (!parse_record(*start, &record))
        return false;
    /* One that sets the base address comes before the first with data. */
    if (!record.is_data && record.base > 0 && !(is_sound_record(&record) && next_record(&record)))
        return false;
    if (!record.is_data || record.size == 0 ||
        !(is_sound_record(&record) ||
          (record.address == record.base && starts_with_header(&record))))
        return false;

    if (!read_in_order(reading, record))
        read_by_address(reading, record);
    return true;
}
