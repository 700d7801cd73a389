#include "dump/ones.h"

#include "dump/table/row.h"

enum {
    NEAR_ONES = 2048 /* characters from a header's first byte to its second, with their markup */
};

/* The end of the next number that is ff, 255, 377 or -1, or has 1111; else the end of the text. */
static struct place find_ones(struct cursor cursor)
{
    uint32_t digits = 0; /* read as hex */
    bool is_negative = false;
    for (char last = ' ', c;; last = c) {
        c = take(&cursor);
        uint8_t digit = read_digit(c);
        if (digit != NOT_A_DIGIT) {
            digits = digits << 4 | digit;
            if ((uint16_t)digits == 0x1111)
                return place_of(&cursor);
            continue;
        }
        if (digits == 0xff || digits == 0x255 || digits == 0x377 || (digits == 1 && is_negative) ||
            c == TEXT_END)
            return place_of(&cursor);
        digits = 0;
        is_negative = c == '-' && !is_letter(last); /* the dash in DP-1 is no sign */
    }
}

bool edc_are_ones_near(const struct cursor *cursor, struct place *next)
{
    if (next->at <= cursor->at)
        *next = find_ones(*cursor);
    return next->at - cursor->at < (ptrdiff_t)NEAR_ONES * cursor->unit_size;
}
