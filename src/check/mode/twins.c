/* Rules for a mode that is spelled out twice, with different numbers. */
#include "check/mode/rules.h"
#include "check/timing_fields.h"
#include "check/walk.h"

/* More timings than a display has. With no end to it, time would grow as their square. */
#define MOST_TWINS_TRIED 64

static int32_t h_blank_of(const struct edc_mode *mode)
{
    return mode->h_front + mode->h_sync + mode->h_back;
}

static int32_t v_blank_of(const struct edc_mode *mode)
{
    return mode->v_front + mode->v_sync + mode->v_back;
}

static uint32_t rounded_hz(const struct edc_mode *mode)
{
    return (mode->refresh_millihz + 500) / 1000;
}

/* What makes two timings the same mode. */
static bool is_same_shape(const struct edc_mode *one, const struct edc_mode *other)
{
    return one->width == other->width && one->height == other->height &&
           h_blank_of(one) == h_blank_of(other) && v_blank_of(one) == v_blank_of(other) &&
           rounded_hz(one) == rounded_hz(other) && one->interlaced == other->interlaced;
}

bool edc_note_shape(struct mode_notes *notes, const struct edc_mode *mode)
{
    uint32_t blanks = (uint32_t)(h_blank_of(mode) + v_blank_of(mode));
    uint32_t shape = mode->width + mode->height + blanks + rounded_hz(mode);
    return edc_add_to_set(&notes->shapes, edc_hash_for_set(shape));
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
static uint32_t timing_number(const struct edc_mode *mode, enum timing_field field)
{
    const int32_t numbers[TIMING_FIELD_COUNT] = {
        [H_FRONT] = mode->h_front,
        [H_SYNC] = mode->h_sync,
        [V_FRONT] = mode->v_front,
        [V_SYNC] = mode->v_sync,
        [H_POLARITY] = mode->h_sync_positive,
        [V_POLARITY] = mode->v_sync_positive,
    };
    return (uint32_t)numbers[field];
}

static void check_twins_agree(struct reporter *out, const struct edc_edid *edid,
                              const struct edc_mode *mode, const struct edc_mode *twin)
{
    unsigned field = 0;
    while (timing_number(mode, field) == timing_number(twin, field))
        if (++field == TIMING_FIELD_COUNT)
            return;
    bool is_polarity = field >= H_POLARITY;
    if (is_polarity && !(states_polarity(edid, mode) && states_polarity(edid, twin)))
        return;
    edc_with_detail(out, is_polarity ? field - H_POLARITY : field);
    edc_with_values(out, timing_number(mode, field), timing_number(twin, field));
    edc_with_related(edc_with_mode(out, mode), edc_timing_place(twin, field));
    edc_flag(out, is_polarity ? EDC_RULE_MODE_POLARITY_CONFLICT : EDC_RULE_MODE_PORCH_CONFLICT,
             edc_timing_place(mode, field));
}

void edc_check_twins(struct reporter *out, const struct edc_edid *edid, const struct edc_mode *mode)
{
    struct walk walk;
    struct edc_mode twin;
    edc_start_walk(&walk, edid);
    for (unsigned count = 0; count < MOST_TWINS_TRIED; count++) {
        if (!edc_walk_to_spelled_mode(&walk, &twin) || twin.span.offset >= mode->span.offset)
            return;
        if (is_same_shape(mode, &twin)) {
            check_twins_agree(out, edid, mode, &twin);
            return;
        }
    }
}
