/* One display's bytes as they are collected from text: where they end, and what is missing. */
#ifndef EDC_DUMP_READING_READING_H
#define EDC_DUMP_READING_READING_H

#include <edid-check/dump.h>

#include "dump/text/text.h"

enum {
    SIGNATURE_SIZE = 8, /* the header's */
    LONGEST_SLIP = 3,   /* bytes that a bad read inserts; repair.h names that */
};

/* The header as a big-endian number, and after a swap of each pair of bytes. */
#define SIGNATURE UINT64_C(0x00ffffffffffff00)
#define SWAPPED_SIGNATURE UINT64_C(0xff00ffffffff00ff)

enum gap_kind {
    GAP_NONE,
    GAP_OFFSET,        /* a row's offset is not the one that is due */
    GAP_MASK,          /* a byte is hidden */
    GAP_RECORD,        /* a record's length or checksum is wrong */
    GAP_ROW,           /* the bytes do not add up, and this row is unlike the others */
    GAP_TOO_FEW,       /* the bytes do not add up, and no row stands out */
    GAP_START,         /* the first bytes are absent, but the rest is of a base block */
    GAP_STAR,          /* a star stands for rows, and no offset says for how many */
    GAP_SHORT,         /* a row ends before the next one's offset */
    GAP_EXPRESSION,    /* source code gives the byte by a name or a calculation */
    GAP_CONDITION,     /* a directive of the preprocessor decides on the bytes */
    GAP_CONFLICT,      /* two records give an address different values */
    GAP_OVERRIDE_SIZE, /* a value of an override is no whole block */
    GAP_NO_BASE,       /* an override leaves block 0 to the display */
};

struct gap {
    uint8_t kind; /* enum gap_kind */
    uint32_t line, address;
};

/* How a byte is tied to the one before, which decides what a header means there. */
enum bond {
    BOND_IN_ROW,
    BOND_NEXT_ROW,  /* a mirror, or the next display */
    BOND_APART,     /* other text came between: the next display */
    BOND_ADDRESSED, /* its offset says that it belongs to this dump */
};

struct reading {
    uint8_t *bytes;
    uint32_t capacity;
    uint32_t size;     /* may count beyond the capacity, until the reading is closed */
    uint32_t declared; /* as far as is known yet */
    uint32_t first_line, last_line;
    uint8_t problem; /* enum edc_dump_problem */
    bool was_word_swapped;
    bool has_ended;      /* it takes no more bytes */
    struct place resume; /* where the search for the next display goes on */
    struct gap gap;      /* the first one */
    struct gap suspect;  /* the first odd row, to blame if the bytes do not add up */

    bool is_code;    /* so a comment or #if may disable it */
    bool is_partial; /* an override, which leaves the next block to the display */

    uint32_t trial_start; /* of a block from another value; 0 if there is none */
    struct place trial_place;
    uint64_t last_bytes;
    struct place last_places[SIGNATURE_SIZE];
    uint8_t last_bonds[SIGNATURE_SIZE];
    uint32_t period;     /* where a second header came; 0 if none did */
    uint32_t copy_start; /* of the latest copy, which may yet turn out to be another display */
    struct place copy_place;
    uint32_t joint; /* the latest header that offsets tie to this dump; 0 if there is none */
    bool is_cut;    /* what follows a joint beyond the capacity is no mirror */
};

/* Forgets all but the buffer. */
void edc_reading_start(struct reading *reading, uint32_t line);

/* `place` is where to search again if the next display starts with this byte. */
void edc_reading_add(struct reading *reading, uint8_t byte, struct place place, enum bond bond);

/* Repeats the `period` bytes at `start` up to `end`, and leaves the size alone. */
void edc_reading_copy_period(struct reading *reading, uint32_t start, uint32_t period,
                             uint32_t end);

/* Repeats the last `period` bytes until there are `size`. */
void edc_reading_repeat(struct reading *reading, uint32_t period, uint32_t size);

/* The next block counts only if it is an extension. Else the reading ends here, at `end`. */
void edc_reading_doubt(struct reading *reading, struct place end);

/* Takes the first `size` bytes of the buffer as they stand. */
void edc_reading_resize(struct reading *reading, uint32_t size);

/* Notes a gap at the next byte. */
void edc_reading_gap(struct reading *reading, enum gap_kind kind, uint32_t line);

/* Stands in for the first bytes of a base block, and notes their gap. */
void edc_reading_skip_start(struct reading *reading, uint32_t count, uint32_t line);

/* The bytes that a base block lacks before those that were read; 0 if they are of none. */
uint32_t edc_reading_lost_start(const struct reading *reading);

/* Ends the reading at `size` if another display follows there whose first row is masked or lost. */
void edc_reading_part_at(struct reading *reading, uint32_t size, struct place resume);

/* Settles size, problem and resume. The last byte's text ended at `end`. */
void edc_reading_close(struct reading *reading, struct place end);

/* Has all that is declared, in whole blocks. */
static inline bool is_complete(const struct reading *reading)
{
    return reading->size >= reading->declared && reading->size % EDC_BLOCK_SIZE == 0;
}

/* Has all that is declared, with good checksums. */
bool edc_reading_is_sound(const struct reading *reading);

/* Was closed without a problem, and is sound and in whole blocks. */
bool edc_reading_is_good(const struct reading *reading);

/* Starts as a base block does, allowing for a damaged, swapped or shifted header. */
bool edc_reading_resembles_edid(const struct reading *reading);

/* Starts as a standalone section does; the second only if all of it is there. */
bool edc_reading_may_be_displayid(const struct reading *reading);
bool edc_reading_is_displayid(const struct reading *reading);

/* Was closed without a problem, and is a standalone DisplayID that adds up. */
bool edc_reading_is_good_displayid(const struct reading *reading);

#endif
