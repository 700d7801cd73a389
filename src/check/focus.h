/*
 * The focus is the bytes that a rule reads and flags, by places that count from their start. The
 * walk sets it to each part. A rule narrows it to an entry, or moves it to a part that was kept.
 *
 *     if (READ(checker, FORUM_VRR_MIN) > 48)
 *         flag_raw(checker, EDC_RULE_HDMI_VRR_MIN_TOO_HIGH, FORUM_VRR_MIN, 48);
 */
#ifndef EDC_CHECK_FOCUS_H
#define EDC_CHECK_FOCUS_H

#include "check/checker.h"

/* These two are false when the focus is empty, or has fewer bytes than were asked for. */
static inline bool edc_focus_on(struct checker *checker, const struct edc_part *part)
{
    checker->focus = *part;
    return part->size > 0;
}

/* On some bytes of `checker->part`. */
static inline bool edc_focus(struct checker *checker, unsigned start, unsigned size)
{
    struct edc_part entry = edc_slice(&checker->part, start, size);
    edc_focus_on(checker, &entry);
    return entry.size == size;
}

/* On all of that again. */
static inline void edc_refocus(struct checker *checker)
{
    edc_focus_on(checker, &checker->part);
}

/* As edc_read(). The copy of the first bytes spares a small build the call that checks bounds. */
static inline uint32_t read_field(const struct checker *checker, place_t place)
{
    return edc_read(&checker->focus, place);
}

/* As VALUE(). */
#define READ(checker, row) read_row(checker, row, row##_HIGH, row##_BIAS, row##_STEP)

static inline uint32_t read_row(const struct checker *checker, place_t low, place_t high,
                                uint32_t bias, uint32_t step)
{
    uint32_t raw = read_field(checker, low);
    if (high != NOWHERE)
        raw |= read_field(checker, high) << PLACE_WIDTH(low) % 32;
    return (raw + bias) * step;
}

/*
 * A field starts within FIELD_LIMIT bytes, which leaves its place room for a rule. As one constant
 * they keep each call within four arguments.
 */
enum {
    FIELD_LIMIT = 128,
    WHOLE_FOCUS = NOWHERE, /* as a field */
};

#define FINDING(rule, field) ((field) + (rule)*FIELD_LIMIT)

void edc_flag_finding(struct checker *checker, uint32_t finding);
void edc_flag_finding_raw(struct checker *checker, uint32_t finding, uint32_t expected);
void edc_flag_finding_values(struct checker *checker, uint32_t finding, uint32_t actual,
                             uint32_t expected);

static inline void flag_field(struct checker *checker, enum edc_rule rule, place_t field)
{
    edc_flag_finding(checker, FINDING(rule, field));
}

/* The field's raw value is the actual one. */
static inline void flag_raw(struct checker *checker, enum edc_rule rule, place_t field,
                            uint32_t expected)
{
    edc_flag_finding_raw(checker, FINDING(rule, field), expected);
}

static inline void flag_values(struct checker *checker, enum edc_rule rule, place_t field,
                               uint32_t actual, uint32_t expected)
{
    edc_flag_finding_values(checker, FINDING(rule, field), actual, expected);
}

/* As flag_raw(), for a byte that may lie anywhere in the focus. */
void edc_flag_byte(struct checker *checker, enum edc_rule rule, unsigned index, uint32_t expected);

/* At the whole focus, with its kind as the first detail. The actual value may be its size. */
void edc_flag_part(struct checker *checker, enum edc_rule rule);
void edc_flag_part_size(struct checker *checker, enum edc_rule rule, uint32_t expected);
void edc_flag_part_values(struct checker *checker, enum edc_rule rule, uint32_t actual,
                          uint32_t expected);

/* Makes another field of the focus the related place of the next finding. */
void edc_relate_field(struct checker *checker, place_t field);

#endif
