/* Rules for a mode that is spelled out twice, with different numbers. */
#include "check/timing_fields.h"
#include "check/topics.h"
#include "check/walk.h"

static inline uint32_t mix(uint32_t a, uint32_t b, uint32_t c, uint32_t d)
{
    return (a << 16 ^ b) * 0x9e3779b1 + (c << 16 ^ d) * 0x85ebca6b;
}

/* Size, totals and rate: what makes two timings the same mode. */
static inline uint32_t shape_hash(const struct edc_mode *mode)
{
    return mix(mode->width, mode->height, (uint32_t)(mode->h_front + mode->h_sync + mode->h_back),
               (uint32_t)(mode->v_front + mode->v_sync + mode->v_back)) +
           (mode->refresh_millihz + 500) / 1000 * 2 + mode->interlaced;
}

static inline uint32_t detail_hash(const struct edc_mode *mode)
{
    return mix((uint32_t)mode->h_front, (uint32_t)mode->h_sync, (uint32_t)mode->v_front,
               (uint32_t)mode->v_sync) +
           2U * mode->h_sync_positive + mode->v_sync_positive;
}

/* A DTD that asks for composite sync states no polarities. */
static bool states_polarity(const struct edc_edid *edid, const struct edc_mode *mode)
{
    if (mode->origin != EDC_ORIGIN_DTD)
        return true;
    const struct edc_part dtd = {.bytes = edid->bytes + mode->span.offset,
                                 .offset = (uint16_t)mode->span.offset,
                                 .size = DTD_SIZE};
    const struct edc_part flags = edc_dtd_flags(edid, &dtd);
    return VALUE(&flags, DTD_FLAGS_SYNC) == SYNC_SEPARATE;
}

/* Twins have the same blanks, so those count as 0. */
static uint32_t number(const struct edc_mode *mode, enum timing_field field)
{
    const int32_t numbers[TIMING_FIELD_COUNT] = {0,
                                                 mode->h_front,
                                                 mode->h_sync,
                                                 0,
                                                 mode->v_front,
                                                 mode->v_sync,
                                                 mode->h_sync_positive,
                                                 mode->v_sync_positive};
    return (uint32_t)numbers[field];
}

static void compare_twins(struct checker *checker, const struct edc_mode *mode,
                          const struct edc_mode *twin)
{
    struct reporter *out = checker->out;
    unsigned field = 0;
    while (number(mode, field) == number(twin, field))
        if (++field == TIMING_FIELD_COUNT)
            return;
    bool is_polarity = field >= H_POLARITY;
    if (is_polarity &&
        !(states_polarity(checker->edid, mode) && states_polarity(checker->edid, twin)))
        return;
    edc_with_detail(out, is_polarity ? field - H_POLARITY : field);
    edc_with_values(out, number(mode, field), number(twin, field));
    edc_with_related(edc_with_mode(out, mode), edc_timing_place(twin, field));
    edc_flag(out, is_polarity ? EDC_RULE_MODE_POLARITY_CONFLICT : EDC_RULE_MODE_PORCH_CONFLICT,
             edc_timing_place(mode, field));
}

static void find_twin(struct checker *checker, const struct edc_mode *mode)
{
    struct walk walk;
    struct edc_mode twin;
    edc_start_walk(&walk, checker->edid);
    while (edc_walk_to_spelled_mode(&walk, &twin) && twin.span.offset < mode->span.offset) {
        if (twin.width == mode->width && twin.height == mode->height &&
            shape_hash(&twin) == shape_hash(mode)) {
            compare_twins(checker, mode, &twin);
            return;
        }
    }
}

/* The hashes only spare the search: past the remembered ones, it is always made. */
void edc_check_twins(struct checker *checker, const struct edc_mode *mode)
{
    struct timing_hashes own = {.shape = shape_hash(mode), .detail = detail_hash(mode)};
    own.offset = mode->span.offset;
    struct timing_hashes *end = &checker->timings[checker->timing_count];
    bool may_conflict = checker->timing_count == REMEMBERED_TIMINGS;
    if (!may_conflict) {
        *end = own;
        checker->timing_count++;
    }
    for (const struct timing_hashes *other = checker->timings; other < end && !may_conflict;
         other++)
        may_conflict = other->shape == own.shape && other->detail != own.detail;
    if (may_conflict)
        find_twin(checker, mode);
}
