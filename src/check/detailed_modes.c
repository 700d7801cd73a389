/* Rules for timings that are spelled out: their arithmetic, and their likeness to others. */
#include "check/survey.h"

enum timing_field {
    H_BLANK,
    H_FRONT,
    H_SYNC,
    V_BLANK,
    V_FRONT,
    V_SYNC,
    H_POLARITY,
    V_POLARITY,
    FIELD_COUNT
};

#define TIMING_FIELDS(layout, signs)                                                             \
    {                                                                                            \
        layout##_H_BLANK, layout##_H_FRONT, layout##_H_SYNC, layout##_V_BLANK, layout##_V_FRONT, \
            layout##_V_SYNC, signs##_H_SYNC_POSITIVE, signs##_V_SYNC_POSITIVE                    \
    }

static place_t place_in(const struct edc_mode *mode, enum timing_field field)
{
    static const place_t places[][FIELD_COUNT] = {
        TIMING_FIELDS(DTD, DTD_SEPARATE), TIMING_FIELDS(TYPE2, TYPE2), TIMING_FIELDS(TYPE6, TYPE6),
        TIMING_FIELDS(DETAILED, DETAILED)};
    unsigned kind = mode->source.kind;
    unsigned layout = kind == EDC_PART_DTD ? 0 : 3;
    if (kind == EDC_PART_DID_TYPE2 || kind == EDC_PART_DID_TYPE6)
        layout = kind == EDC_PART_DID_TYPE2 ? 1 : 2;
    return mode->span.offset + places[layout][field];
}

static void check_axis(struct checker *checker, const struct edc_mode *mode, bool is_vertical)
{
    struct reporter *out = checker->out;
    unsigned first = is_vertical ? V_BLANK : H_BLANK;
    int32_t front = is_vertical ? mode->v_front : mode->h_front;
    int32_t sync = is_vertical ? mode->v_sync : mode->h_sync;
    int32_t back = is_vertical ? mode->v_back : mode->h_back;
    if (sync == 0 || front + sync + back == 0)
        edc_flag(edc_with_details(edc_with_mode(out, mode), is_vertical, 0), EDC_RULE_MODE_NO_SYNC,
                 place_in(mode, first + H_SYNC));
    if (front == 0 && !(is_vertical && mode->interlaced))
        edc_flag(edc_with_mode(out, mode),
                 is_vertical ? EDC_RULE_MODE_NO_V_FRONT_PORCH : EDC_RULE_MODE_NO_H_FRONT_PORCH,
                 place_in(mode, first + H_FRONT));
    if (back <= 0)
        edc_flag_value(edc_with_details(edc_with_mode(out, mode), is_vertical, 0),
                       mode->origin == EDC_ORIGIN_DTD ? EDC_RULE_MODE_NO_BACK_PORCH
                                                      : EDC_RULE_DISPLAYID_NO_BACK_PORCH,
                       place_in(mode, first), (uint32_t)back, 0);
}

static void check_arithmetic(struct checker *checker, const struct edc_mode *mode)
{
    const uint32_t slowest_millihz = 10000;
    const uint32_t fastest_millihz = 1100000;
    if (mode->h_front <= 0 || mode->h_sync <= 0 || mode->h_back <= 0)
        check_axis(checker, mode, false);
    if (mode->v_front <= 0 || mode->v_sync <= 0 || mode->v_back <= 0)
        check_axis(checker, mode, true);
    if (mode->refresh_millihz < slowest_millihz || mode->refresh_millihz > fastest_millihz)
        edc_flag(edc_with_mode(checker->out, mode), EDC_RULE_MODE_RATE_IMPLAUSIBLE,
                 edc_place_of(mode->span));
}

static void check_lookalikes(struct checker *checker, const struct edc_mode *mode)
{
    struct lookalikes like = edc_find_lookalikes(mode);
    if (mode->span.offset == BASE_DESCRIPTORS_START)
        memcpy(checker->first_dtd_vics, like.identical_vics, sizeof(like.identical_vics));
    add_to_set(checker->dtd_vics, like.identical_vics[0]);
    if (like.identical_vics[0] || like.identical_dmt || !(like.similar_vic || like.similar_dmt))
        return;
    edc_flag_value(edc_with_mode(checker->out, mode),
                   like.similar_vic ? EDC_RULE_MODE_NEARLY_VIC : EDC_RULE_MODE_NEARLY_DMT,
                   edc_place_of(mode->span), 0,
                   like.similar_vic ? like.similar_vic : like.similar_dmt);
}

/* Size, totals and rate: what makes two timings the same mode. */
HOT_INLINE uint32_t shape_hash(const struct edc_mode *mode)
{
    uint32_t h_blank = (uint32_t)(mode->h_front + mode->h_sync + mode->h_back);
    uint32_t v_blank = (uint32_t)(mode->v_front + mode->v_sync + mode->v_back);
    return (mode->width << 16 ^ mode->height) * 0x9e3779b1 +
           (h_blank << 16 ^ v_blank) * 0x85ebca6b + (mode->refresh_millihz + 500) / 1000 * 2 +
           mode->interlaced;
}

HOT_INLINE uint32_t detail_hash(const struct edc_mode *mode)
{
    return ((uint32_t)mode->h_front << 16 ^ (uint32_t)mode->h_sync) * 0x9e3779b1 +
           ((uint32_t)mode->v_front << 16 ^ (uint32_t)mode->v_sync) * 0x85ebca6b +
           2U * mode->h_sync_positive + mode->v_sync_positive;
}

/* A DTD that asks for composite sync states no polarities. */
static bool states_polarity(const struct edc_edid *edid, const struct edc_mode *mode)
{
    struct edc_part dtd = {.bytes = edid->bytes + mode->span.offset,
                           .offset = (uint16_t)mode->span.offset,
                           .size = DTD_SIZE};
    if (mode->origin != EDC_ORIGIN_DTD)
        return true;
    dtd = edc_dtd_flags(edid, &dtd);
    return VALUE(&dtd, DTD_FLAGS_SYNC) == SYNC_SEPARATE;
}

static void compare_twins(struct checker *checker, const struct edc_mode *mode,
                          const struct edc_mode *twin)
{
    const int32_t values[][FIELD_COUNT] = {
        {0, mode->h_front, mode->h_sync, 0, mode->v_front, mode->v_sync, mode->h_sync_positive,
         mode->v_sync_positive},
        {0, twin->h_front, twin->h_sync, 0, twin->v_front, twin->v_sync, twin->h_sync_positive,
         twin->v_sync_positive},
    };
    bool signed_both = states_polarity(checker->edid, mode) && states_polarity(checker->edid, twin);
    for (unsigned i = 0; i < (signed_both ? FIELD_COUNT : H_POLARITY); i++) {
        if (values[0][i] == values[1][i])
            continue;
        bool is_polarity = i >= H_POLARITY;
        edc_with_related(edc_with_mode(checker->out, mode), place_in(twin, i));
        edc_with_details(checker->out, is_polarity ? i - H_POLARITY : i, 0);
        edc_flag_value(checker->out,
                       is_polarity ? EDC_RULE_MODE_POLARITY_CONFLICT : EDC_RULE_MODE_PORCH_CONFLICT,
                       place_in(mode, i), (uint32_t)values[0][i], (uint32_t)values[1][i]);
        return;
    }
}

static NO_INLINE void find_twin(struct checker *checker, const struct edc_mode *mode)
{
    struct edc_part part;
    struct edc_mode twin;
    for (struct edc_part_iter iter = edc_parts(checker->edid);
         edc_next_part(&iter, &part) && part.offset < mode->span.offset;) {
        for (unsigned slot = 0; edc_spelled_mode(checker->edid, &part, slot, &twin); slot++) {
            if (twin.span.offset < mode->span.offset && twin.width == mode->width &&
                twin.height == mode->height && shape_hash(&twin) == shape_hash(mode)) {
                compare_twins(checker, mode, &twin);
                return;
            }
        }
    }
}

/* The hashes only spare the search: past the remembered ones, it is always made. */
static void check_restatement(struct checker *checker, const struct edc_mode *mode)
{
    uint32_t shape = shape_hash(mode);
    uint32_t detail = detail_hash(mode);
    unsigned count = checker->timing_count;
    bool may_conflict = count == REMEMBERED_TIMINGS;
    for (unsigned i = 0; i < count; i++)
        may_conflict |= checker->timings[i].shape == shape && checker->timings[i].detail != detail;
    if (count < REMEMBERED_TIMINGS) {
        checker->timings[count].shape = shape;
        checker->timings[count].detail = detail;
        checker->timing_count++;
    }
    if (may_conflict)
        find_twin(checker, mode);
}

void edc_check_detailed(struct checker *checker, const struct edc_part *part,
                        const struct edc_mode *mode)
{
    check_arithmetic(checker, mode);
    if (part->kind != EDC_PART_CTA_TYPE7)
        check_lookalikes(checker, mode);
    check_restatement(checker, mode);
    survey_mode(&checker->modes, sighting_of_mode(mode), edc_line_hz(mode), false);
}

static bool read_picture(struct checker *checker, const struct edc_part *dtd, struct edc_mode *mode)
{
    if (edc_read_dtd(checker->edid, dtd, mode))
        return true;
    edc_flag_value(edc_with_details(checker->out, PAIR(mode->width, mode->height), 0),
                   mode->pixel_clock_khz < SLOW_CLOCK_KHZ ? EDC_RULE_MODE_NOT_A_TIMING
                                                          : EDC_RULE_MODE_NO_PIXELS,
                   edc_whole(dtd), mode->pixel_clock_khz, 0);
    return false;
}

/* Of the rubbish after a wrong offset, only what a source makes of each timing matters. */
void edc_check_misread(struct checker *checker, const struct edc_part *part)
{
    struct edc_mode mode;
    if (part->kind != EDC_PART_DTD || part->parent != EDC_PART_CTA)
        return;
    checker->dtd_count++;
    if (read_picture(checker, part, &mode))
        edc_flag(edc_with_mode(checker->out, &mode), EDC_RULE_CTA_TIMING_MISREAD, edc_whole(part));
}

void edc_check_dtd(struct checker *checker, const struct edc_part *part)
{
    struct edc_mode mode;
    bool counts = part->parent != EDC_PART_VTB;
    checker->dtd_count += counts;
    if (!read_picture(checker, part, &mode))
        return;
    edc_check_detailed(checker, part, &mode);
    edc_check_dtd_size(checker, part, &mode);
    if (mode.h_border || mode.v_border)
        edc_flag(edc_with_mode(checker->out, &mode), EDC_RULE_MODE_HAS_BORDERS,
                 edc_at(part, BYTES(PLACE_OFFSET(DTD_H_BORDER), 2)));
    if (VALUE(part, DTD_FLAGS_SYNC) <= SYNC_BIPOLAR && VALUE(&checker->base, BASE_DIGITAL) &&
        edc_dtd_flags(checker->edid, part).offset == part->offset &&
        first_time(checker, ONCE_ANALOG_SYNC))
        edc_flag(edc_with_related(edc_with_mode(checker->out, &mode), BASE_DIGITAL),
                 EDC_RULE_MODE_ANALOG_SYNC, edc_at(part, DTD_FLAGS_SYNC));
    if (mode.stereo)
        edc_flag(edc_with_mode(checker->out, &mode), EDC_RULE_LINUX_STEREO_TIMING_DROPPED,
                 edc_at(part, DTD_FLAGS_STEREO));

    struct sighting sighting = sighting_of_mode(&mode);
    if (counts && checker->dtd_count == 1 && part->parent == EDC_PART_BASE) {
        checker->has_first_dtd = true;
        edc_note_preferred(checker, &sighting);
    }
    if (counts && checker->dtd_count <= edc_native_dtd_count(&checker->cta))
        edc_note_native(checker, &sighting);
}
