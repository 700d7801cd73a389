#include "output/safe_text.h"

#include <stdbool.h>
#include <stdint.h>

#define REPLACEMENT "\xEF\xBF\xBD"
#define INVALID UINT32_MAX

/* Returns the length of the character at `bytes`, which is 1 for an invalid byte. */
static size_t decode_utf8(const uint8_t *bytes, uint32_t *character)
{
    static const uint32_t least_of_length[] = {0, 0, 0x80, 0x800, 0x10000};

    *character = bytes[0];
    if (bytes[0] < 0x80)
        return 1;
    *character = INVALID;
    if (bytes[0] < 0xC0 || bytes[0] > 0xF4)
        return 1;

    size_t length = 2U + (bytes[0] >= 0xE0) + (bytes[0] >= 0xF0);
    uint32_t value = bytes[0] & (0x7FU >> length);
    for (size_t i = 1; i < length; i++) {
        if ((bytes[i] & 0xC0) != 0x80)
            return 1;
        value = value << 6 | (bytes[i] & 0x3FU);
    }
    bool is_surrogate = value >= 0xD800 && value <= 0xDFFF;
    if (value < least_of_length[length] || value > 0x10FFFF || is_surrogate)
        return 1;
    *character = value;
    return length;
}

static bool is_safe(uint32_t character)
{
    bool is_control = character < 0x20 || (character >= 0x7F && character <= 0x9F);
    bool breaks_or_reorders = (character >= 0x2028 && character <= 0x202E) ||
                              (character >= 0x2066 && character <= 0x2069);
    return character != INVALID && !is_control && !breaks_or_reorders;
}

const char *safe_text(const char *text, char *buffer, size_t size)
{
    size_t used = 0;
    while (*text) {
        uint32_t character = 0;
        size_t length = decode_utf8((const uint8_t *)text, &character);
        const char *copy = is_safe(character) ? text : REPLACEMENT;
        size_t copy_length = copy == text ? length : sizeof REPLACEMENT - 1;
        if (used + copy_length >= size)
            break;
        for (size_t i = 0; i < copy_length; i++)
            buffer[used++] = copy[i];
        text += length;
    }
    buffer[used] = '\0';
    return buffer;
}
