/* The tags and entities of web pages and forums, as the characters that they show. */
#ifndef EDC_DUMP_TEXT_MARKUP_H
#define EDC_DUMP_TEXT_MARKUP_H

#include "dump/text/encoding.h"

enum {
    SHOWS_NOTHING = 0xad /* a soft hyphen */
};

static inline bool may_start_markup(uint32_t code)
{
    return code == '<' || code == '&' || code == '[';
}

/* `first` was just taken. Returns it, unless it starts markup; then takes the rest of that. */
uint32_t edc_take_markup(struct cursor *cursor, uint32_t first);

#endif
