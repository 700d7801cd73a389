/* Rules for DisplayID 1.x's colour block and transfer block. */
#include "check/displayid/rules.h"
#include "check/field/rules.h"
#include "check/structure/rules.h"
#include "check/walk.h"

/* The two belong together when they share an identifier. */
static void check_curve_is_paired(struct reporter *out, const struct edc_edid *edid,
                                  const struct edc_part *block, place_t field,
                                  enum edc_part_kind other_kind, place_t other_field)
{
    uint32_t id = edc_read(block, field);
    if (id == 0)
        return;
    struct walk walk;
    for (edc_start_walk(&walk, edid); edc_walk_to_kind(&walk, other_kind);)
        if (edc_read(&walk.part, other_field) == id)
            return;
    edc_flag_raw(edc_with_detail(out, other_kind), EDC_RULE_DISPLAYID_CURVE_UNPAIRED, block, field,
                 0);
}

void edc_check_color_block(struct reporter *out, const struct edc_edid *edid,
                           const struct edc_part *block)
{
    uint32_t primaries = VALUE(block, COLOR_PRIMARY_COUNT);
    uint32_t points = primaries + VALUE(block, COLOR_WHITE_COUNT);
    edc_check_stated_length(out, block, edc_color_points_start(block) + points * POINT_SIZE);
    if (primaries == 0)
        edc_check_at_most(out, block, FIELD_AT(COLOR_SIZE, COLOR_SPACE_COLOR_SPACE),
                          COLOR_SPACE_COLOR_SPACE_NAMES - 1);
    check_curve_is_paired(out, edid, block, COLOR_TRANSFER_ID, EDC_PART_DID_TRANSFER,
                          TRANSFER_TRANSFER_ID);
}

static void check_curve_lengths(struct reporter *out, const struct edc_part *block)
{
    unsigned at = TRANSFER_SIZE;
    for (; at < block->size; at += edc_curve_size(block, at)) {
        uint32_t count = edc_read(block, at + CURVE_SAMPLE_COUNT);
        if (VALUE(block, TRANSFER_PARAMETRIC) ? count != CURVE_FORMULA_SAMPLES : count == 0) {
            edc_flag_undefined(out, block, FIELD_AT(at, CURVE_SAMPLE_COUNT));
            return;
        }
    }
    edc_check_stated_length(out, block, at);
}

void edc_check_transfer_curves(struct reporter *out, const struct edc_edid *edid,
                               const struct edc_part *block)
{
    check_curve_lengths(out, block);
    check_curve_is_paired(out, edid, block, TRANSFER_TRANSFER_ID, EDC_PART_DID_COLOR,
                          COLOR_TRANSFER_ID);
}
