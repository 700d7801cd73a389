/* What the words of a datasheet's tables mean. */
#ifndef CLI_DATASHEET_VOCABULARY_H
#define CLI_DATASHEET_VOCABULARY_H

#include <stdint.h>

enum term {
    /* A table's frame. The first three are in the order of a limit's members. */
    TERM_MIN,
    TERM_TYP,
    TERM_MAX,
    TERM_UNSTATED,  /* in place of a value */
    TERM_NOTE,      /* the number after it is a reference */
    TERM_CONDITION, /* the number before it is a condition of the measurement */
    TERM_PROSE,     /* found in sentences, and not in rows */
    TERM_ITEM,      /* heads the names of rows */
    TERM_UNIT,      /* heads their units */
    TERM_MODE,
    TERM_REVISION,
    TERM_CHAPTER, /* starts a chapter that follows the revisions */
    TERM_HEADER,  /* of an EDID */

    /* Units. */
    TERM_MM,
    TERM_NITS,
    TERM_HZ,
    TERM_MHZ,
    TERM_LINES,
    TERM_CLOCKS,
    TERM_OTHER_UNIT,

    /* The general table. */
    TERM_MODEL,
    TERM_SUFFIX,
    TERM_HORIZONTAL,
    TERM_VERTICAL,
    TERM_ACTIVE,
    TERM_AREA,
    TERM_OTHER_SIZE,
    TERM_RESOLUTION,
    TERM_PIXEL,
    TERM_SUBPIXEL,
    TERM_COUNT,
    TERM_COLOR,
    TERM_DEPTH,
    TERM_BITS,
    TERM_DITHER,
    TERM_FREESYNC,
    TERM_YES,
    TERM_NO,

    /* The optical table. */
    TERM_CONTRAST,
    TERM_LUMINANCE,
    TERM_BLACK,
    TERM_OTHER_LIGHT,
    TERM_GAMMA,
    TERM_RED,
    TERM_GREEN,
    TERM_BLUE,
    TERM_WHITE,
    TERM_X,
    TERM_Y,
    TERM_UV,

    /* The timing table. */
    TERM_RATE,
    TERM_OTHER_SIGNAL,
    TERM_TOTAL,
    TERM_BLANK,
    TERM_FRONT,
    TERM_BACK,
    TERM_PULSE,
    TERM_H_SYMBOL,
    TERM_V_SYMBOL,
};

#define TERM(name) (UINT64_C(1) << TERM_##name)
#define UNIT_TERMS \
    (TERM(MM) | TERM(NITS) | TERM(HZ) | TERM(MHZ) | TERM(LINES) | TERM(CLOCKS) | TERM(OTHER_UNIT))

/* The set of terms that a word in small letters can stand for. */
uint64_t terms_of(const char *word);

#endif
