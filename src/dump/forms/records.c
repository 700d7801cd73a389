/* Intel HEX and Motorola S-records. */
#include "dump/forms/forms.h"

enum {
    INTEL_DATA = 0,
    INTEL_END = 1,
    INTEL_FRAME = 5, /* count, address, type and checksum */
    LONGEST_RECORD = 260,
    LONGEST_RECORD_PREFIX = 128, /* characters before a record on its line */
    RECORD_PATIENCE = 8,         /* lines without a record */
};

struct record {
    struct cursor data, end;
    uint32_t size;
    uint16_t address; /* the low bits are enough to see that records join up */
    bool is_data, is_last;
    bool has_its_length, has_its_checksum;
};

struct pairs {
    uint8_t head[5];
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

static bool parse_record(struct cursor cursor, struct record *record)
{
    char lead = take(&cursor);
    bool is_intel = lead == ':';
    if (!is_intel && (lead != 'S' || !is_digit(peek(&cursor))))
        return false;
    unsigned type = is_intel ? 0 : hex_digit(take(&cursor));

    record->data = cursor;
    struct pairs pairs = take_pairs(&cursor);
    if (pairs.count + !is_intel < INTEL_FRAME)
        return false;

    record->end = cursor;
    record->is_data = is_intel ? pairs.head[3] == INTEL_DATA : type >= 1 && type <= 3;
    record->is_last = is_intel ? pairs.head[3] == INTEL_END : type >= 7;
    unsigned address_end = !is_intel && record->is_data ? type + 1 : 2;
    unsigned lead_size = address_end + 1 + is_intel;
    record->address = (uint16_t)(pairs.head[address_end - 1] << 8 | pairs.head[address_end]);
    record->size = pairs.count - min_u32(pairs.count, lead_size + 1);
    record->has_its_length = pairs.count == pairs.head[0] + (is_intel ? INTEL_FRAME : 1U);
    record->has_its_checksum = pairs.sum == (is_intel ? 0 : UINT8_MAX);
    for (uint8_t byte; lead_size > 0; lead_size--)
        edc_text_accept_byte(&record->data, &byte);
    return true;
}

static bool starts_with_header(struct cursor data)
{
    uint64_t header = 0;
    uint8_t byte;
    for (unsigned i = 0; i < SIGNATURE_SIZE && edc_text_accept_byte(&data, &byte); i++)
        header = header << 8 | byte;
    return header == SIGNATURE;
}

/* The next record after `cursor`, with the place of its lead. */
static bool find_record(struct cursor cursor, struct record *record, struct place *place)
{
    uint32_t last_line = cursor.line + RECORD_PATIENCE;
    for (unsigned i = 0; i < RECORD_PATIENCE * LONGEST_RECORD_PREFIX && cursor.line <= last_line;
         i++) {
        *place = place_of(&cursor);
        if (parse_record(cursor, record))
            return true;
        take(&cursor);
    }
    return false;
}

static void add_record(struct reading *reading, struct record *record, struct place place,
                       enum bond bond)
{
    uint8_t byte;
    for (uint32_t i = 0; i < record->size && edc_text_accept_byte(&record->data, &byte); i++)
        edc_reading_add(reading, byte, place, i == 0 ? bond : BOND_ADDRESSED);
}

bool edc_read_records(struct reading *reading, const struct cursor *start)
{
    struct record record;
    if (!parse_record(*start, &record) || !record.is_data || record.size == 0)
        return false;
    if (!(record.has_its_length && record.has_its_checksum) &&
        !(record.address == 0 && starts_with_header(record.data)))
        return false;

    edc_reading_start(reading, start->line);
    struct place place = place_of(start);
    struct cursor end;
    uint16_t due = record.address;
    do {
        end = record.end;
        if (!record.has_its_length || !record.has_its_checksum)
            edc_reading_gap(reading, GAP_RECORD, place.line);
        if (!record.is_data)
            continue;
        if (record.address != due)
            edc_reading_gap(reading, GAP_OFFSET, place.line);
        add_record(reading, &record, place, record.address == due ? BOND_ADDRESSED : BOND_APART);
        due = (uint16_t)(record.address + record.size);
    } while (!record.is_last && !reading->has_ended && find_record(end, &record, &place));

    edc_reading_close(reading, place_of(&end));
    /* A header in the middle of the first record must not lead back to it. */
    if (reading->resume.at == start->at)
        reading->resume = place_of(&end);
    return true;
}
