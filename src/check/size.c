/* Rules for the physical size, which the base block, each DTD, CTA and DisplayID all state. */
#include "check/checker.h"

enum {
    SMALL_UM = 100000,
    TOLERANCE_UM = 10000, /* the base block counts in centimetres */
    FINEST_PITCH_UM = 50,
    COARSEST_PITCH_UM = 2000,
};

HOT_INLINE uint32_t millimeters(const struct size_claim *size)
{
    return PAIR(size->width_um / 1000, size->height_um / 1000);
}

/* False for a size that is no real one, or hardly. */
static bool check_reality(struct checker *checker, const struct size_claim *size, place_t place,
                          bool may_flag)
{
    bool is_plausible = edc_is_plausible_size(size->width_um, size->height_um);
    bool is_small = min_u32(size->width_um, size->height_um) < SMALL_UM;
    if (is_plausible && !is_small)
        return true;
    enum edc_rule unreal = is_small ? EDC_RULE_SIZE_PLACEHOLDER : EDC_RULE_SIZE_SUSPICIOUSLY_ROUND;
    if (may_flag)
        edc_flag_value(checker->out, is_plausible ? EDC_RULE_SIZE_VERY_SMALL : unreal, place,
                       millimeters(size), 0);
    return false;
}

void edc_check_base_size(struct checker *checker)
{
    if (edc_claim_size(checker->edid, &checker->base, &checker->size))
        check_reality(checker, &checker->size, BASE_SCREEN_SIZE, true);
    else
        checker->size.step_um = 0;
}

static void flag_against_base(struct checker *checker, enum edc_rule rule,
                              const struct size_claim *size, place_t place)
{
    edc_flag_value(edc_with_related(checker->out, BASE_SCREEN_SIZE), rule, place, millimeters(size),
                   millimeters(&checker->size));
}

static NO_INLINE bool has_size_in_extension(const struct edc_edid *edid)
{
    struct edc_part part;
    struct size_claim size;
    for (struct edc_part_iter iter = edc_parts(edid); edc_next_part(&iter, &part);)
        if (part.kind >= EDC_PART_CTA_UNKNOWN && edc_claim_size(edid, &part, &size))
            return true;
    return false;
}

static void compare_with_base(struct checker *checker, const struct size_claim *size, place_t place)
{
    const struct size_claim *base = &checker->size;
    uint32_t step = base->step_um;
    if (!step) {
        if (first_time(checker, ONCE_SIZE_UNBACKED) && !has_size_in_extension(checker->edid))
            edc_flag_value(edc_with_related(checker->out, place), EDC_RULE_SIZE_ONLY_IN_DTD,
                           BASE_SCREEN_SIZE, 0, millimeters(size));
    } else if (size->width_um >= base->width_um + step ||
               size->height_um >= base->height_um + step) {
        if (first_time(checker, ONCE_SIZE_LARGER))
            flag_against_base(checker, EDC_RULE_SIZE_DTD_LARGER, size, place);
    } else if (size->width_um + step <= base->width_um &&
               size->height_um + step <= base->height_um) {
        if (first_time(checker, ONCE_SIZE_SMALLER))
            flag_against_base(checker, EDC_RULE_SIZE_DTD_SMALLER, size, place);
    }
}

/* The television formats of 480 and 576 lines have pixels that are not square. */
static bool has_square_pixels(const struct edc_mode *mode)
{
    return mode->width % 720 != 0 || mode->height > 576;
}

static void check_pixel_shape(struct checker *checker, const struct edc_mode *mode, place_t place)
{
    const uint32_t tolerance_mm = TOLERANCE_UM / 1000;
    uint32_t square_mm = mode->width_mm * mode->height / mode->width;
    if (distance(square_mm, mode->height_mm) > tolerance_mm && has_square_pixels(mode) &&
        first_time(checker, ONCE_SIZE_ASPECT))
        edc_flag_value(edc_with_mode(checker->out, mode), EDC_RULE_SIZE_ASPECT_MISMATCH, place,
                       PAIR(mode->width_mm, mode->height_mm), PAIR(mode->width_mm, square_mm));
    if (mode->span.offset != BASE_DESCRIPTORS_START)
        return;
    uint32_t pitch_um = mode->width_mm * 1000U / mode->width;
    if (pitch_um < FINEST_PITCH_UM || pitch_um > COARSEST_PITCH_UM)
        edc_flag_value(edc_with_mode(checker->out, mode), EDC_RULE_SIZE_PITCH_IMPLAUSIBLE, place,
                       pitch_um, 0);
}

void edc_check_dtd_size(struct checker *checker, const struct edc_part *dtd,
                        const struct edc_mode *mode)
{
    place_t place = edc_at(dtd, DTD_IMAGE_SIZE);
    const struct size_claim size = {.width_um = mode->width_mm * 1000U,
                                    .height_um = mode->height_mm * 1000U};
    if (!mode->width_mm || !mode->height_mm) {
        if (checker->size.step_um && first_time(checker, ONCE_SIZE_MISSING))
            flag_against_base(checker, EDC_RULE_SIZE_DTD_MISSING, &size, place);
        return;
    }
    compare_with_base(checker, &size, place);
    if (check_reality(checker, &size, place, !(checker->said & ONCE_SIZE_UNREAL)))
        check_pixel_shape(checker, mode, place);
    else
        checker->said |= ONCE_SIZE_UNREAL;
}

void edc_check_block_size(struct checker *checker, const struct edc_part *part)
{
    const uint32_t base_limit_um = 2550000;
    struct size_claim size;
    if (!edc_claim_size(checker->edid, part, &size))
        return;
    place_t place = BYTES(PLACE_OFFSET(size.width_place), 4);
    struct size_claim *other = checker->block_size.step_um ? &checker->block_size : &checker->size;
    bool fits = other != &checker->size || max_u32(size.width_um, size.height_um) <= base_limit_um;
    uint32_t tolerance = max_u32(other->step_um, TOLERANCE_UM);
    if (other->step_um && fits &&
        (distance(size.width_um, other->width_um) >= tolerance ||
         distance(size.height_um, other->height_um) >= tolerance))
        edc_flag_value(edc_with_related(checker->out, other->width_place), EDC_RULE_SIZE_CONFLICT,
                       place, millimeters(&size), millimeters(other));
    checker->block_size = size;
}
