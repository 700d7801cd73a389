/* All that the library takes from its environment. A port to a bare machine edits only this. */
#ifndef EDC_CORE_ENV_H
#define EDC_CORE_ENV_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#if __STDC_HOSTED__
#include <string.h> /* for the three functions below, and nothing else */
#else
void *memcpy(void *restrict target, const void *restrict source, size_t size);
void *memset(void *target, int value, size_t size);
int memcmp(const void *first, const void *second, size_t size);
#endif

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

/* Orders to the compiler. The library has at most a dozen, and each says why. */
#ifdef __GNUC__
#define ALWAYS_INLINE inline __attribute__((always_inline))
#define NO_INLINE __attribute__((noinline))
#else
#define ALWAYS_INLINE inline
#define NO_INLINE
#endif

static inline uint32_t min_u32(uint32_t a, uint32_t b)
{
    return a < b ? a : b;
}

static inline uint32_t max_u32(uint32_t a, uint32_t b)
{
    return a > b ? a : b;
}

static inline uint32_t distance(uint32_t a, uint32_t b)
{
    return a > b ? a - b : b - a;
}

/* The index of the lowest set bit; `bits` is not 0. */
static inline unsigned lowest_bit(uint32_t bits)
{
    unsigned index = 0;
    while (!(bits >> index & 1))
        index++;
    return index;
}

static inline char to_lower(char c)
{
    return (char)(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c);
}

#endif
