/* The rules of DisplayID's blocks about the device, its curves, stereo and headsets. */
#include "check/rare_tables.h"

enum {
    ONE_RADIAN = 8192,
};

static place_t curve_id_place(unsigned kind)
{
    return kind == EDC_PART_DID_COLOR ? COLOR_TRANSFER_ID : TRANSFER_TRANSFER_ID;
}

/* A colour block and a transfer block belong together when they share an identifier. */
static void check_curve_id(struct reporter *out, const struct edc_edid *edid,
                           const struct edc_part *part, unsigned other_kind)
{
    place_t place = curve_id_place(part->kind);
    uint32_t id = edc_read_place(part, place);
    if (id == 0)
        return;
    struct edc_part other;
    for (struct edc_part_iter iter = edc_parts(edid); edc_next_part(&iter, &other);)
        if (other.kind == other_kind && edc_read_place(&other, curve_id_place(other_kind)) == id)
            return;
    edc_flag_value(edc_with_details(out, other_kind, 0), EDC_RULE_DISPLAYID_CURVE_UNPAIRED,
                   edc_at(part, place), id, 0);
}

static void check_color(struct reporter *out, const struct edc_part *part)
{
    uint32_t primaries = VALUE(part, COLOR_PRIMARY_COUNT);
    uint32_t points = primaries + VALUE(part, COLOR_WHITE_COUNT);
    edc_check_stated_size(out, part, edc_color_points_start(part) + points * POINT_SIZE);
    if (primaries == 0 && part->bytes[COLOR_SIZE] >= COLOR_SPACE_COLOR_SPACE_NAMES)
        edc_flag_undefined(out, part, COLOR_SIZE + COLOR_SPACE_COLOR_SPACE);
}

static void check_curves(struct reporter *out, const struct edc_part *part)
{
    unsigned at = TRANSFER_SIZE;
    for (; at < part->size; at += edc_curve_size(part, at)) {
        uint32_t count = part->bytes[at];
        if (VALUE(part, TRANSFER_PARAMETRIC) ? count != CURVE_FORMULA_SAMPLES : count == 0) {
            edc_flag_undefined(out, part, at + CURVE_SAMPLE_COUNT);
            return;
        }
    }
    edc_check_stated_size(out, part, at);
}

static void check_native_size(struct reporter *out, const struct edc_edid *edid,
                              const struct edc_part *part)
{
    struct edc_part other;
    if (!edc_read(part, DEVICE_NATIVE_WIDTH) || !edc_read(part, DEVICE_NATIVE_HEIGHT) ||
        !edc_get_part(edid, EDC_PART_DID_PARAMETERS_V1, &other))
        return;
    uint32_t own = PAIR(VALUE(part, DEVICE_NATIVE_WIDTH), VALUE(part, DEVICE_NATIVE_HEIGHT));
    uint32_t stated = VALUE(&other, IMAGE_NATIVE_WIDTH) << 16 | VALUE(&other, IMAGE_NATIVE_HEIGHT);
    if (stated && own != stated)
        edc_flag_value(edc_with_related(out, edc_at(&other, IMAGE_NATIVE_FORMAT)),
                       EDC_RULE_DISPLAYID_DEVICE_RESOLUTION_CONFLICT,
                       edc_at(part, DEVICE_NATIVE_FORMAT), own, stated);
}

static void check_stereo(struct reporter *out, const struct edc_part *part)
{
    edc_check_rare_layout(out, part, RARE_STEREO);
    if (VALUE(part, STEREO_METHOD) == STEREO_DUAL_INTERFACE)
        edc_check_rare_layout(out, part, RARE_DUAL);
    unsigned at = max_u32(edc_stereo_codes_start(part), STEREO_SIZE);
    while (VALUE(part, STEREO_HAS_CODES) && at < part->size) {
        if (edc_read(part, at + STEREO_CODES_CODE_TYPE) >= STEREO_CODES_CODE_TYPE_NAMES)
            edc_flag_undefined(out, part, at + STEREO_CODES_CODE_TYPE);
        at += STEREO_CODES_SIZE + edc_read(part, at + STEREO_CODES_CODE_COUNT);
    }
    if (at > part->size)
        edc_check_stated_size(out, part, at);
}

static void check_headset(struct reporter *out, const struct edc_part *part)
{
    edc_check_rare_layout(out, part, RARE_HMD);
    uint32_t angle = VALUE(part, HMD_INTEROCULAR_ANGLE);
    if (angle > ONE_RADIAN)
        edc_flag_value(out, EDC_RULE_DISPLAYID_HEADSET_ANGLE_TOO_WIDE,
                       edc_at(part, HMD_INTEROCULAR_ANGLE),
                       (angle * 1000 + ONE_RADIAN - 1) / ONE_RADIAN, 1000);
}

static void check_layer(struct reporter *out, const struct edc_part *part)
{
    edc_check_rare_layout(out, part, RARE_LAYER);
    /* Each step of these two includes the one before. 6DoF is the second bit of its switches. */
    if (VALUE(part, LAYER_CORRECTION_CONFIGURABLE) > VALUE(part, LAYER_CORRECTION))
        edc_flag_without_feature(out, part, LAYER_CORRECTION_CONFIGURABLE, LAYER_CORRECTION);
    if (VALUE(part, LAYER_REPROJECTION_CONFIGURABLE) >> VALUE(part, LAYER_REPROJECTION))
        edc_flag_without_feature(out, part, LAYER_REPROJECTION_CONFIGURABLE, LAYER_REPROJECTION);
}

void edc_check_rare_displayid(struct reporter *out, const struct edc_edid *edid,
                              const struct edc_part *part)
{
    unsigned kind = part->kind;
    if (kind == EDC_PART_DID_COLOR) {
        check_color(out, part);
        check_curve_id(out, edid, part, EDC_PART_DID_TRANSFER);
    } else if (kind == EDC_PART_DID_TRANSFER) {
        check_curves(out, part);
        check_curve_id(out, edid, part, EDC_PART_DID_COLOR);
    } else if (kind == EDC_PART_DID_DEVICE) {
        edc_check_with_panel(out, part, RARE_DEVICE, DEVICE_PANEL_START);
        check_native_size(out, edid, part);
    } else if (kind == EDC_PART_DID_INTERFACE) {
        edc_check_rare_layout(out, part, RARE_INTERFACE);
    } else if (kind == EDC_PART_DID_STEREO) {
        check_stereo(out, part);
    } else if (kind == EDC_PART_DID_HMD || kind == EDC_PART_DID_HMD_LAYER) {
        if (!edid->is_displayid)
            edc_flag(edc_with_details(out, kind, 0), EDC_RULE_DISPLAYID_HEADSET_IN_EXTENSION,
                     edc_whole(part));
        if (kind == EDC_PART_DID_HMD)
            check_headset(out, part);
        else
            check_layer(out, part);
    }
}
