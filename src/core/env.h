/* All that the library takes from its environment. A port to a bare machine edits only this. */
#ifndef EDC_CORE_ENV_H
#define EDC_CORE_ENV_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h> /* memcpy, memset and memcmp; nothing else */

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

/*
 * NO_INLINE keeps a large frame or a rare path out of its caller. A PURE function changes nothing,
 * so one call may serve for several.
 */
#ifdef __GNUC__
#define ALWAYS_INLINE static inline __attribute__((always_inline, unused))
#define NO_INLINE __attribute__((noinline))
#define PURE __attribute__((pure))
#else
#define ALWAYS_INLINE static inline
#define NO_INLINE
#define PURE
#endif

/*
 * Both are folded into their callers for speed. In a build for size, HOT_INLINE is left to the
 * compiler, and a SHARED function has one copy for the whole library.
 */
#ifdef __OPTIMIZE_SIZE__
#define FOR_SIZE 1
#define HOT_INLINE static inline
#define SHARED
#else
#define FOR_SIZE 0
#define HOT_INLINE ALWAYS_INLINE
#define SHARED ALWAYS_INLINE
#endif

/* Before a short loop with a constant count. */
#if defined(__GNUC__) && !FOR_SIZE
#define UNROLLED _Pragma("GCC unroll 32")
#else
#define UNROLLED
#endif

ALWAYS_INLINE uint32_t min_u32(uint32_t a, uint32_t b)
{
    return a < b ? a : b;
}

ALWAYS_INLINE uint32_t max_u32(uint32_t a, uint32_t b)
{
    return a > b ? a : b;
}

ALWAYS_INLINE uint32_t distance(uint32_t a, uint32_t b)
{
    return a > b ? a - b : b - a;
}

/* The index of the lowest set bit; `bits` is not 0. */
static inline unsigned lowest_bit(uint32_t bits)
{
#if defined(__GNUC__) && !FOR_SIZE
    return (unsigned)__builtin_ctzl(bits);
#else
    unsigned index = 0;
    while (!(bits >> index & 1))
        index++;
    return index;
#endif
}

#endif
