/* The rules of DisplayID's blocks about the device, its curves, stereo and headsets. */
#include "check/topics.h"
#include "check/walk.h"

enum {
    ONE_RADIAN = 8192,
};

/* A colour block and a transfer block belong together when they share an identifier. */
static void check_curve_id(struct checker *checker, place_t field, enum edc_part_kind other_kind,
                           place_t other_field)
{
    uint32_t id = edc_read(&checker->focus, field);
    struct walk walk;
    if (id == 0)
        return;
    for (edc_start_walk(&walk, checker->edid); edc_walk_to_kind(&walk, other_kind);)
        if (edc_read(&walk.part, other_field) == id)
            return;
    edc_with_detail(checker->out, other_kind);
    flag_raw(checker, EDC_RULE_DISPLAYID_CURVE_UNPAIRED, field, 0);
}

static void check_color(struct checker *checker)
{
    const place_t space = COLOR_SIZE + COLOR_SPACE_COLOR_SPACE;
    edc_check_color(checker);
    uint32_t primaries = READ(checker, COLOR_PRIMARY_COUNT);
    uint32_t points = primaries + READ(checker, COLOR_WHITE_COUNT);
    edc_check_stated_size(checker, edc_color_points_start(&checker->focus) + points * POINT_SIZE);
    if (primaries == 0 && read_field(checker, space) >= COLOR_SPACE_COLOR_SPACE_NAMES)
        edc_flag_undefined(checker, space);
    check_curve_id(checker, COLOR_TRANSFER_ID, EDC_PART_DID_TRANSFER, TRANSFER_TRANSFER_ID);
}

static void check_curves(struct checker *checker)
{
    const struct edc_part *part = &checker->focus;
    unsigned at = TRANSFER_SIZE;
    for (; at < part->size; at += edc_curve_size(part, at)) {
        uint32_t count = part->bytes[at];
        if (READ(checker, TRANSFER_PARAMETRIC) ? count != CURVE_FORMULA_SAMPLES : count == 0) {
            edc_flag_undefined(checker, at + CURVE_SAMPLE_COUNT);
            return;
        }
    }
    edc_check_stated_size(checker, at);
}

static void check_native_pixels(struct checker *checker)
{
    uint32_t width = READ(checker, DEVICE_NATIVE_WIDTH);
    uint32_t height = READ(checker, DEVICE_NATIVE_HEIGHT);
    struct edc_part other;
    if (width == DEVICE_NATIVE_WIDTH_BIAS || height == DEVICE_NATIVE_HEIGHT_BIAS ||
        !edc_get_part(checker->edid, EDC_PART_DID_PARAMETERS_V1, &other))
        return;
    uint32_t own = edc_pair(width, height);
    uint32_t stated = VALUE(&other, IMAGE_NATIVE_WIDTH) << 16 | VALUE(&other, IMAGE_NATIVE_HEIGHT);
    if (stated && own != stated && edc_has(&other, IMAGE_NATIVE_FORMAT)) {
        edc_with_related(checker->out, edc_at(&other, IMAGE_NATIVE_FORMAT));
        flag_values(checker, EDC_RULE_DISPLAYID_DEVICE_RESOLUTION_CONFLICT, DEVICE_NATIVE_FORMAT,
                    own, stated);
    }
}

static void check_displayid_device(struct checker *checker)
{
    edc_check_layout(checker, LAYOUT_DEVICE);
    edc_focus(checker, DEVICE_PANEL_START, PANEL_SIZE);
    edc_check_layout(checker, LAYOUT_PANEL);
    edc_refocus(checker);
    check_native_pixels(checker);
}

static void check_stereo(struct checker *checker)
{
    const struct edc_part *part = &checker->focus;
    edc_check_layout(checker, LAYOUT_STEREO);
    if (READ(checker, STEREO_METHOD) == STEREO_DUAL_INTERFACE)
        edc_check_layout(checker, LAYOUT_DUAL);
    unsigned at = max_u32(edc_stereo_codes_start(part), STEREO_SIZE);
    while (READ(checker, STEREO_HAS_CODES) && at < part->size) {
        uint32_t header = part->bytes[at];
        if (edc_extract(header, STEREO_CODES_CODE_TYPE) >= STEREO_CODES_CODE_TYPE_NAMES)
            edc_flag_undefined(checker, at + STEREO_CODES_CODE_TYPE);
        at += STEREO_CODES_SIZE + edc_extract(header, STEREO_CODES_CODE_COUNT);
    }
    if (at > part->size)
        edc_check_stated_size(checker, at);
}

static void check_headset(struct checker *checker)
{
    edc_check_layout(checker, LAYOUT_HMD);
    uint32_t angle = READ(checker, HMD_INTEROCULAR_ANGLE);
    if (angle > ONE_RADIAN)
        flag_values(checker, EDC_RULE_DISPLAYID_HEADSET_ANGLE_TOO_WIDE, HMD_INTEROCULAR_ANGLE,
                    (angle * 1000 + ONE_RADIAN - 1) / ONE_RADIAN, 1000);
}

static void check_layer(struct checker *checker)
{
    edc_check_layout(checker, LAYOUT_LAYER);
    /* Each step of these two includes the one before. 6DoF is the second bit of its switches. */
    if (READ(checker, LAYER_CORRECTION_CONFIGURABLE) > READ(checker, LAYER_CORRECTION))
        edc_flag_without_feature(checker, LAYER_CORRECTION_CONFIGURABLE, LAYER_CORRECTION);
    if (READ(checker, LAYER_REPROJECTION_CONFIGURABLE) >> READ(checker, LAYER_REPROJECTION))
        edc_flag_without_feature(checker, LAYER_REPROJECTION_CONFIGURABLE, LAYER_REPROJECTION);
}

void edc_check_rare_displayid(struct checker *checker)
{
    unsigned kind = checker->focus.kind;
    if (kind == EDC_PART_DID_COLOR) {
        check_color(checker);
    } else if (kind == EDC_PART_DID_TRANSFER) {
        check_curves(checker);
        check_curve_id(checker, TRANSFER_TRANSFER_ID, EDC_PART_DID_COLOR, COLOR_TRANSFER_ID);
    } else if (kind == EDC_PART_DID_DEVICE) {
        check_displayid_device(checker);
    } else if (kind == EDC_PART_DID_INTERFACE) {
        edc_check_layout(checker, LAYOUT_INTERFACE);
    } else if (kind == EDC_PART_DID_STEREO) {
        check_stereo(checker);
    } else {
        if (!checker->edid->is_displayid)
            edc_flag_part(checker, EDC_RULE_DISPLAYID_HEADSET_IN_EXTENSION);
        if (kind == EDC_PART_DID_HMD)
            check_headset(checker);
        else
            check_layer(checker);
    }
}
