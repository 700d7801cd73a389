/*
 * A question to the display API, and the EDIDs that show its order of precedence. Each case is a
 * script in the language of rules/case.h, the answer as text, and the kind of part that it comes
 * from. That is the first part of its kind, unless `^` marks another.
 */
#ifndef TESTS_DISPLAY_QUESTION_H
#define TESTS_DISPLAY_QUESTION_H

#include "rules/blocks.h"

struct answer {
    const struct edc_edid *edid;
    const struct edc_display *display;
    char text[EDC_TEXT_SIZE];
    struct edc_source source;
};

/* Appends to the answer's text. */
void say(struct answer *answer, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* Appends " word" if the flag is set. */
void say_if(struct answer *answer, bool flag, const char *word);

/* Such as "1920x1080@60", to the nearest hertz. */
void say_mode(struct answer *answer, const struct edc_mode *mode);

struct answer_case {
    void (*ask)(struct answer *answer); /* NULL ends a table */
    const char *script;
    const char *text;
    enum edc_part_kind source;
};

#define ASK(question, script, text, source)       \
    {                                             \
        question, script, text, EDC_PART_##source \
    }

extern const struct answer_case color_answers[], identity_answers[], link_answers[], mode_answers[],
    picture_answers[];

/* Steps that take something from the base block. */
#define NO_DTDS "@36" DUMMY_DESCRIPTOR DUMMY_DESCRIPTOR ";"
#define NO_RANGE "@5a" DUMMY_DESCRIPTOR ";"
#define NO_NAME "@6c" DUMMY_DESCRIPTOR ";"
#define EDID_13 "@13 03 80;"

/*
 * Display Parameters that differ from the base block in everything: 527.6 x 296.5 mm, 2560x1440,
 * wide primaries, 600 nits at the peak, 300 in full and 0.5 in black, 10 bits, gamma 2.4.
 */
#define WIDE_PRIMARIES " 00 0b 50 00 04 b0 00 02 10 00 05 54 "
#define PARAMETERS_2 \
    " 21 00 1d 9c 14 95 0b 00 0a a0 05 00" WIDE_PRIMARIES "b0 5c b0 60 00 38 13 8c "

/* The same in DisplayID 1.3, which has no colours and no luminance there. */
#define PARAMETERS_1 " 01 00 0c 9c 14 95 0b 00 0a a0 05 00 8c 4e 97 "

/* A standalone section: DisplayID 2.0, a generic display. Its data blocks follow. */
#define STANDALONE "bare 20 00 02 00"

/* OUI 12-34-56, product 0x1234, serial number 7, week 9 of 2024, "Did". */
#define PRODUCT_2 " 20 00 0f 12 34 56 34 12 07 00 00 00 09 18 03 44 69 64 "

#endif
