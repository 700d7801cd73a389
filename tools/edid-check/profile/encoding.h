/* Text as editors save it. */
#ifndef CLI_PROFILE_ENCODING_H
#define CLI_PROFILE_ENCODING_H

#include <stddef.h>
#include <stdint.h>

#define HEX_DIGITS "0123456789abcdefABCDEF"

enum {
    HIGH_SURROGATE = 0xD800,
    LOW_SURROGATE = 0xDC00,
    SURROGATE_COUNT = 0x400,
};

/* UTF-8 or UTF-16 as UTF-8, terminated and without a byte-order mark. free() it. */
char *to_utf8(const uint8_t *bytes, size_t size, size_t *length);

#endif
