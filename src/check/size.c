/* Rules for the physical size, which the base block, each DTD, CTA and DisplayID all state. */
#include "check/topics.h"
#include "check/walk.h"

enum {
    SMALL_UM = 100000,
    TOLERANCE_UM = 10000, /* the base block counts in centimetres */
    FINEST_PITCH_UM = 50,
    COARSEST_PITCH_UM = 2000,
};

static uint32_t millimeters(const struct size_claim *size)
{
    return edc_pair(size->width_um / 1000, size->height_um / 1000);
}

/* False for a size that is no real one, or hardly. Of all such sizes, one is flagged at most. */
static inline bool check_reality(struct checker *checker, const struct size_claim *size,
                                 place_t field)
{
    bool is_plausible = edc_is_plausible_size(size->width_um, size->height_um);
    bool is_small = min_u32(size->width_um, size->height_um) < SMALL_UM;
    if (is_plausible && !is_small)
        return true;
    enum edc_rule unreal = is_small ? EDC_RULE_SIZE_PLACEHOLDER : EDC_RULE_SIZE_SUSPICIOUSLY_ROUND;
    if (edc_first_time(checker, ONCE_SIZE_UNREAL))
        flag_values(checker, is_plausible ? EDC_RULE_SIZE_VERY_SMALL : unreal, field,
                    millimeters(size), 0);
    return false;
}

void edc_check_base_size(struct checker *checker)
{
    struct size_claim *size = &checker->size;
    if (edc_claim_size(checker->edid, &checker->focus, size))
        check_reality(checker, size, BASE_SCREEN_SIZE);
    else
        size->step_um = 0;
}

static void flag_against_base(struct checker *checker, const struct size_claim *size,
                              enum edc_rule rule, enum once finding)
{
    if (!edc_first_time(checker, finding))
        return;
    edc_with_related(checker->out, BASE_SCREEN_SIZE);
    flag_values(checker, rule, DTD_IMAGE_SIZE, millimeters(size), millimeters(&checker->size));
}

static void check_only_size(struct checker *checker, const struct size_claim *size)
{
    struct walk walk;
    struct size_claim other;
    for (edc_start_walk(&walk, checker->edid); edc_walk_to_part(&walk);)
        if (walk.part.kind >= EDC_PART_CTA_UNKNOWN &&
            edc_claim_size(checker->edid, &walk.part, &other))
            return;
    edc_relate_field(checker, DTD_IMAGE_SIZE);
    edc_flag_value(checker->out, EDC_RULE_SIZE_ONLY_IN_DTD, BASE_SCREEN_SIZE, 0, millimeters(size));
}

/* The television formats of 480 and 576 lines have pixels that are not square. */
static bool has_square_pixels(const struct edc_mode *mode)
{
    return mode->height > 576 || mode->width % 720 != 0;
}

static void check_pixel_shape(struct checker *checker, const struct edc_mode *mode)
{
    const uint32_t tolerance_mm = TOLERANCE_UM / 1000;
    uint32_t width_mm = mode->width_mm;
    uint32_t height_mm = mode->height_mm;
    uint32_t square_mm = width_mm * mode->height / mode->width;
    if (distance(square_mm, height_mm) > tolerance_mm && has_square_pixels(mode) &&
        edc_first_time(checker, ONCE_SIZE_ASPECT)) {
        edc_with_mode(checker->out, mode);
        flag_values(checker, EDC_RULE_SIZE_ASPECT_MISMATCH, DTD_IMAGE_SIZE,
                    edc_pair(width_mm, height_mm), edc_pair(width_mm, square_mm));
    }
    if (checker->focus.offset != BASE_DESCRIPTORS_START)
        return;
    uint32_t pitch_um = width_mm * 1000 / mode->width;
    if (pitch_um < FINEST_PITCH_UM || pitch_um > COARSEST_PITCH_UM) {
        edc_with_mode(checker->out, mode);
        flag_values(checker, EDC_RULE_SIZE_PITCH_IMPLAUSIBLE, DTD_IMAGE_SIZE, pitch_um, 0);
    }
}

void edc_check_dtd_size(struct checker *checker, const struct edc_mode *mode)
{
    const struct size_claim *base = &checker->size;
    uint32_t step = base->step_um;
    struct size_claim size;
    size.width_um = mode->width_mm * 1000U;
    size.height_um = mode->height_mm * 1000U;
    if (!size.width_um || !size.height_um) {
        if (step)
            flag_against_base(checker, &size, EDC_RULE_SIZE_DTD_MISSING, ONCE_SIZE_MISSING);
        return;
    }
    if (!step) {
        if (edc_first_time(checker, ONCE_SIZE_UNBACKED))
            check_only_size(checker, &size);
    } else if (size.width_um >= base->width_um + step || size.height_um >= base->height_um + step) {
        flag_against_base(checker, &size, EDC_RULE_SIZE_DTD_LARGER, ONCE_SIZE_LARGER);
    } else if (size.width_um + step <= base->width_um && size.height_um + step <= base->height_um) {
        flag_against_base(checker, &size, EDC_RULE_SIZE_DTD_SMALLER, ONCE_SIZE_SMALLER);
    }
    if (check_reality(checker, &size, DTD_IMAGE_SIZE))
        check_pixel_shape(checker, mode);
}

static void compare_sizes(struct reporter *out, const struct size_claim *size,
                          const struct size_claim *other)
{
    uint32_t tolerance = max_u32(other->step_um, TOLERANCE_UM);
    if (other->step_um && (distance(size->width_um, other->width_um) >= tolerance ||
                           distance(size->height_um, other->height_um) >= tolerance))
        edc_flag_value(edc_with_related(out, other->width_place), EDC_RULE_SIZE_CONFLICT,
                       BYTES(PLACE_OFFSET(size->width_place), 4), millimeters(size),
                       millimeters(other));
}

void edc_check_block_size(struct checker *checker)
{
    const uint32_t base_limit_um = 2550000;
    struct size_claim size;
    if (!edc_claim_size(checker->edid, &checker->focus, &size))
        return;
    if (checker->block_size.step_um)
        compare_sizes(checker->out, &size, &checker->block_size);
    else if (max_u32(size.width_um, size.height_um) <= base_limit_um)
        compare_sizes(checker->out, &size, &checker->size);
    checker->block_size = size;
}
