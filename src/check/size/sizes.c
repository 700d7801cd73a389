#include "check/field/rules.h"
#include "check/size/rules.h"
#include "check/structure/rules.h"
#include "check/walk.h"
#include "display/size.h"

enum {
    SIZE_TOLERANCE_UM = 10000, /* the base block counts in centimetres */
    LARGEST_BASE_SIZE_UM = 2550000,
};

static uint32_t as_millimeters(const struct size_claim *size)
{
    return edc_pair(size->width_um / 1000, size->height_um / 1000);
}

static bool is_very_small(const struct size_claim *size)
{
    return min_u32(size->width_um, size->height_um) < 100000;
}

static enum edc_rule rule_of_unreal_size(enum size_fault fault, bool is_small)
{
    if (fault == SIZE_IS_PIXELS)
        return EDC_RULE_SIZE_IS_PIXELS;
    if (fault == SIZE_IS_MISSHAPEN)
        return EDC_RULE_SIZE_IMPOSSIBLE_SHAPE;
    return is_small ? EDC_RULE_SIZE_PLACEHOLDER : EDC_RULE_SIZE_SUSPICIOUSLY_ROUND;
}

/* Sources take the size from the base block or from the first timing. */
static bool is_later_dtd(const struct edc_part *part)
{
    return part->kind == EDC_PART_DTD && part->offset != BASE_DESCRIPTORS_START;
}

/* False for a size that is no real one. Of all such sizes, one is flagged at most. */
static bool check_size_is_real(struct reporter *out, const struct edc_edid *edid,
                               struct size_notes *sizes, const struct edc_part *part, place_t field,
                               const struct size_claim *size, const struct edc_mode *timing)
{
    enum size_fault fault =
        edc_size_fault(edid, size, (struct resolution){timing->width, timing->height});
    if (fault == SIZE_SOUND && !is_very_small(size))
        return true;
    enum edc_rule rule = rule_of_unreal_size(fault, is_very_small(size));
    if (fault == SIZE_SOUND)
        rule = EDC_RULE_SIZE_VERY_SMALL;
    else if (is_later_dtd(part))
        rule = EDC_RULE_SIZE_LATER_DTD_UNREAL;
    if (edc_first_time(fault == SIZE_SOUND ? &sizes->said_small : &sizes->said_unreal))
        edc_flag_value(out, rule, edc_at(part, field), as_millimeters(size), 0);
    return fault == SIZE_SOUND;
}

void edc_check_base_size(struct reporter *out, const struct edc_edid *edid,
                         struct size_notes *sizes, const struct edc_part *base,
                         const struct edc_mode *first)
{
    struct size_claim size;
    if (!edc_claim_size(edid, base, &size))
        return;
    sizes->base_has_size = true;
    if (check_size_is_real(out, edid, sizes, base, BASE_SCREEN_SIZE, &size, first))
        sizes->base = size;
}

static void flag_against_screen(struct reporter *out, enum edc_rule rule,
                                const struct edc_part *dtd, const struct size_claim *image,
                                const struct size_claim *screen)
{
    edc_flag_value(edc_with_related(out, BASE_SCREEN_SIZE), rule, edc_at(dtd, DTD_IMAGE_SIZE),
                   as_millimeters(image), as_millimeters(screen));
}

/* A density that is a twentieth off changes no scale factor. */
static enum edc_rule rule_of_larger_image(const struct edc_part *dtd,
                                          const struct size_claim *image,
                                          const struct size_claim *screen)
{
    if (is_later_dtd(dtd))
        return EDC_RULE_SIZE_LATER_DTD_LARGER;
    bool is_slight = image->width_um <= screen->width_um + screen->width_um / 20 &&
                     image->height_um <= screen->height_um + screen->height_um / 20;
    return is_slight ? EDC_RULE_SIZE_DTD_SLIGHTLY_LARGER : EDC_RULE_SIZE_DTD_LARGER;
}

static void check_image_fills_screen(struct reporter *out, struct size_notes *sizes,
                                     const struct edc_part *dtd, const struct size_claim *image)
{
    const struct size_claim *screen = &sizes->base;
    uint32_t step = screen->step_um;
    if (image->width_um >= screen->width_um + step ||
        image->height_um >= screen->height_um + step) {
        if (edc_first_time(&sizes->said_larger))
            flag_against_screen(out, rule_of_larger_image(dtd, image, screen), dtd, image, screen);
    } else if (image->width_um + step <= screen->width_um &&
               image->height_um + step <= screen->height_um) {
        if (edc_first_time(&sizes->said_smaller))
            flag_against_screen(out, EDC_RULE_SIZE_DTD_SMALLER, dtd, image, screen);
    }
}

static void check_some_block_states_size(struct reporter *out, const struct edc_edid *edid,
                                         const struct edc_part *dtd, const struct size_claim *image)
{
    struct walk walk;
    struct size_claim other;
    for (edc_start_walk(&walk, edid); edc_walk_to_data_block(&walk);)
        if (edc_claim_size(edid, &walk.part, &other))
            return;
    edc_flag_value(edc_with_related(out, edc_at(dtd, DTD_IMAGE_SIZE)), EDC_RULE_SIZE_ONLY_IN_DTD,
                   BASE_SCREEN_SIZE, 0, as_millimeters(image));
}

static void check_pixels_are_square(struct reporter *out, struct size_notes *sizes,
                                    const struct edc_part *dtd, const struct edc_mode *mode)
{
    /* The television formats of 480 and 576 lines have pixels that are not square. */
    if (mode->height <= 576 && mode->width % 720 == 0)
        return;
    uint32_t square_mm = mode->width_mm * mode->height / mode->width;
    if (distance(square_mm, mode->height_mm) > SIZE_TOLERANCE_UM / 1000 &&
        edc_first_time(&sizes->said_aspect))
        edc_flag_value(edc_with_mode(out, mode), EDC_RULE_SIZE_ASPECT_MISMATCH,
                       edc_at(dtd, DTD_IMAGE_SIZE), edc_pair(mode->width_mm, mode->height_mm),
                       edc_pair(mode->width_mm, square_mm));
}

static void check_pixel_pitch(struct reporter *out, const struct edc_part *dtd,
                              const struct edc_mode *mode)
{
    const uint32_t finest_um = 50;
    const uint32_t coarsest_um = 2000;
    uint32_t pitch_um = mode->width_mm * 1000U / mode->width;
    if (pitch_um < finest_um || pitch_um > coarsest_um)
        edc_flag_value(edc_with_mode(out, mode), EDC_RULE_SIZE_PITCH_IMPLAUSIBLE,
                       edc_at(dtd, DTD_IMAGE_SIZE), pitch_um, 0);
}

void edc_check_dtd_size(struct reporter *out, const struct edc_edid *edid, struct size_notes *sizes,
                        const struct edc_part *dtd, const struct edc_mode *mode)
{
    const struct size_claim image = {.width_um = mode->width_mm * 1000U,
                                     .height_um = mode->height_mm * 1000U};
    bool has_screen = sizes->base.step_um != 0;
    if (!image.width_um || !image.height_um) {
        if (has_screen && edc_first_time(&sizes->said_missing))
            flag_against_screen(out, EDC_RULE_SIZE_DTD_MISSING, dtd, &image, &sizes->base);
        return;
    }
    if (!check_size_is_real(out, edid, sizes, dtd, DTD_IMAGE_SIZE, &image, mode))
        return;
    if (has_screen)
        check_image_fills_screen(out, sizes, dtd, &image);
    else if (!sizes->base_has_size && edc_first_time(&sizes->said_only_in_dtd))
        check_some_block_states_size(out, edid, dtd, &image);
    if (is_very_small(&image))
        return;
    check_pixels_are_square(out, sizes, dtd, mode);
    if (dtd->offset == BASE_DESCRIPTORS_START)
        check_pixel_pitch(out, dtd, mode);
}

static void check_sizes_agree(struct reporter *out, const struct size_claim *size,
                              const struct size_claim *other)
{
    uint32_t tolerance = max_u32(other->step_um, SIZE_TOLERANCE_UM);
    if (other->step_um && (distance(size->width_um, other->width_um) >= tolerance ||
                           distance(size->height_um, other->height_um) >= tolerance))
        edc_flag_value(edc_with_related(out, other->width_place), EDC_RULE_SIZE_CONFLICT,
                       BYTES(PLACE_OFFSET(size->width_place), 4), as_millimeters(size),
                       as_millimeters(other));
}

static bool fits_base_block(const struct size_claim *size)
{
    return max_u32(size->width_um, size->height_um) <= LARGEST_BASE_SIZE_UM;
}

static void check_native_block_size(struct reporter *out, const struct edc_edid *edid,
                                    const struct edc_part *block)
{
    struct size_claim size;
    CHECK_LAYOUT(out, block, NVRDB);
    if (!VALUE(block, NVRDB_HAS_SIZE))
        return;
    if (block->size < NVRDB_SIZE)
        edc_check_least_length(out, block, NVRDB_SIZE);
    else if (!edc_claim_size(edid, block, &size))
        edc_flag_undefined(out, block,
                           edc_read(block, NVRDB_WIDTH) ? FIELD(NVRDB_HEIGHT) : FIELD(NVRDB_WIDTH));
    else if (fits_base_block(&size))
        edc_flag_field(out, EDC_RULE_SIZE_OVERRIDE_NEEDLESS, block, NVRDB_IMAGE_SIZE);
}

void edc_check_block_size(struct reporter *out, const struct edc_edid *edid,
                          struct size_notes *sizes, const struct edc_part *block,
                          const struct edc_mode *first)
{
    struct size_claim size;
    if (block->kind == EDC_PART_CTA_NATIVE_RESOLUTION)
        check_native_block_size(out, edid, block);
    place_t field =
        block->kind == EDC_PART_CTA_NATIVE_RESOLUTION ? NVRDB_IMAGE_SIZE : IMAGE_DIMENSIONS;
    if (!edc_claim_size(edid, block, &size) ||
        !check_size_is_real(out, edid, sizes, block, field, &size, first))
        return;
    if (sizes->block.step_um)
        check_sizes_agree(out, &size, &sizes->block);
    else if (fits_base_block(&size))
        check_sizes_agree(out, &size, &sizes->base);
    sizes->block = size;
}
