/* An EDID of which some bytes differ from unit to unit. `varies` tells them, byte by byte. */
#ifndef CLI_PROFILE_VARYING_H
#define CLI_PROFILE_VARYING_H

#include <edid-check/edid-check.h>

bool any_varies(const bool *varies, size_t size);
uint8_t sum_of_bytes(const uint8_t *bytes, size_t size);

/* Takes the bytes that vary from a unit. A mirror of the EDID gets them again. */
void fill_varying(uint8_t *bytes, const bool *varies, size_t size, const struct edc_dump *unit);

/* A checksum over a byte that varies does so too: marks each such, and makes it right. */
void seal_varying(uint8_t *bytes, bool *varies, size_t size);

#endif
