/* All that the library takes from its environment. A port to a bare machine edits only this. */
#ifndef EDC_CORE_ENV_H
#define EDC_CORE_ENV_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h> /* memcpy, memset and memcmp; nothing else */

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

/* NO_INLINE keeps a large frame or a rare path out of its caller. */
#ifdef __GNUC__
#define ALWAYS_INLINE static inline __attribute__((always_inline, unused))
#define NO_INLINE __attribute__((noinline))
#else
#define ALWAYS_INLINE static inline
#define NO_INLINE
#endif

/* Folded into its caller for speed, but left to the compiler in a build for size. */
#ifdef __OPTIMIZE_SIZE__
#define HOT_INLINE static inline
#else
#define HOT_INLINE ALWAYS_INLINE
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
#ifdef __GNUC__
    return (unsigned)__builtin_ctzl(bits);
#else
    unsigned index = 0;
    while (!(bits >> index & 1))
        index++;
    return index;
#endif
}

#endif
