/* Where a value of JSON, XML or the like ends, though more in its notation follows. */
#ifndef EDC_DUMP_TEXT_VALUE_H
#define EDC_DUMP_TEXT_VALUE_H

#include "dump/text/token.h"

/* What the data after a stretch of other text is to the data before it. */
enum sequel {
    SEQUEL_SAME_VALUE,
    SEQUEL_DOUBTFUL, /* another value, but its name may be that of a further block */
    SEQUEL_OTHER_VALUE,
};

/* Judges the text from `end` up to `next`. `known_words` are those before the value's start. */
enum sequel edc_judge_sequel(const struct cursor *end, const uint8_t *next, uint64_t known_words);

#endif
