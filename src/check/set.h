/* A set of numbers below 256, such as VICs; and one of kinds of part. All zeros is empty. */
#ifndef EDC_CHECK_SET_H
#define EDC_CHECK_SET_H

#include "structure/structure.h"

struct number_set {
    uint32_t words[8];
};

struct part_kinds {
    bool has[PART_KIND_LIMIT];
};

/* Any number as one that a set can hold. Others share it, so only its absence proves anything. */
static inline unsigned edc_hash_for_set(uint32_t number)
{
    return number * 0x9e3779b1U >> 24;
}

static inline bool edc_in_set(const struct number_set *set, unsigned number)
{
    return set->words[number / 32] >> number % 32 & 1;
}

/* Returns whether the number was there already. */
static inline bool edc_add_to_set(struct number_set *set, unsigned number)
{
    bool was_there = edc_in_set(set, number);
    set->words[number / 32] |= UINT32_C(1) << number % 32;
    return was_there;
}

static inline void edc_remove_from_set(struct number_set *set, unsigned number)
{
    set->words[number / 32] &= ~(UINT32_C(1) << number % 32);
}

static inline bool edc_sets_meet(const struct number_set *one, const struct number_set *other)
{
    uint32_t common = 0;
    for (size_t i = 0; i < COUNT_OF(one->words); i++)
        common |= one->words[i] & other->words[i];
    return common != 0;
}

static inline bool edc_is_subset(const struct number_set *set, const struct number_set *whole)
{
    uint32_t outside = 0;
    for (size_t i = 0; i < COUNT_OF(set->words); i++)
        outside |= set->words[i] & ~whole->words[i];
    return outside == 0;
}

#endif
