/* Rules for the two AR/VR blocks. */
#include "check/displayid/rules.h"
#include "check/field/rules.h"

static void check_headset_is_standalone(struct reporter *out, const struct edc_edid *edid,
                                        const struct edc_part *block)
{
    if (!edid->is_displayid)
        edc_flag_part(out, EDC_RULE_DISPLAYID_HEADSET_IN_EXTENSION, block);
}

static void check_interocular_angle(struct reporter *out, const struct edc_part *hmd)
{
    const uint32_t one_radian = 8192;
    uint32_t angle = VALUE(hmd, HMD_INTEROCULAR_ANGLE);
    if (angle > one_radian)
        edc_flag_value(out, EDC_RULE_DISPLAYID_HEADSET_ANGLE_TOO_WIDE,
                       edc_at(hmd, HMD_INTEROCULAR_ANGLE),
                       (angle * 1000 + one_radian - 1) / one_radian, 1000);
}

void edc_check_headset(struct reporter *out, const struct edc_edid *edid,
                       const struct edc_part *hmd)
{
    check_headset_is_standalone(out, edid, hmd);
    CHECK_LAYOUT(out, hmd, HMD);
    edc_check_not_zero(out, hmd, FIELD(HMD_H_VIEW));
    edc_check_not_zero(out, hmd, FIELD(HMD_RIGHT_FOCAL_LENGTH));
    edc_check_not_zero(out, hmd, FIELD(HMD_LEFT_FOCAL_LENGTH));
    edc_check_not_zero(out, hmd, FIELD(HMD_LAYER_0_STREAMS));
    edc_check_needs(out, hmd, FIELD(HMD_METADATA_IN_FIRST_LINE), FIELD(HMD_LAYERS));
    edc_check_needs(out, hmd, FIELD(HMD_METADATA_IN_PACKET), FIELD(HMD_LAYERS));
    edc_check_needs(out, hmd, FIELD(HMD_LAYER_1_STREAMS), FIELD(HMD_LAYERS));
    edc_check_needs(out, hmd, FIELD(HMD_REPLICATION), FIELD(HMD_METADATA_IN_FIRST_LINE));
    edc_check_needs(out, hmd, FIELD(HMD_LENS_DISTANCE_RANGE), FIELD(HMD_LENSES_ADJUSTABLE));
    edc_check_needs(out, hmd, FIELD(HMD_IPD_RANGE), FIELD(HMD_LENSES_ADJUSTABLE));
    check_interocular_angle(out, hmd);
}

/* Each step of these two includes the one before. 6DoF is the second bit of its switches. */
static void check_layer_steps(struct reporter *out, const struct edc_part *layer)
{
    if (VALUE(layer, LAYER_CORRECTION_CONFIGURABLE) > VALUE(layer, LAYER_CORRECTION))
        edc_flag_without_feature(out, layer, FIELD(LAYER_CORRECTION_CONFIGURABLE),
                                 FIELD(LAYER_CORRECTION));
    if (VALUE(layer, LAYER_REPROJECTION_CONFIGURABLE) >> VALUE(layer, LAYER_REPROJECTION))
        edc_flag_without_feature(out, layer, FIELD(LAYER_REPROJECTION_CONFIGURABLE),
                                 FIELD(LAYER_REPROJECTION));
}

void edc_check_headset_layer(struct reporter *out, const struct edc_edid *edid,
                             const struct edc_part *layer)
{
    check_headset_is_standalone(out, edid, layer);
    CHECK_LAYOUT(out, layer, LAYER);
    edc_check_not_zero(out, layer, FIELD(LAYER_VENDOR));
    edc_check_not_zero(out, layer, FIELD(LAYER_PRODUCT));
    edc_check_needs(out, layer, FIELD(LAYER_GAMMA_CONFIGURABLE), FIELD(LAYER_GAMMA));
    edc_check_needs(out, layer, FIELD(LAYER_DEGAMMA_CONFIGURABLE), FIELD(LAYER_DEGAMMA));
    edc_check_needs(out, layer, FIELD(LAYER_MURA_CONFIGURABLE), FIELD(LAYER_MURA));
    edc_check_needs(out, layer, FIELD(LAYER_VBI_CONFIGURABLE), FIELD(LAYER_VBI));
    edc_check_needs(out, layer, UNNAMED_FIELD(LAYER_OTHER_SCALES), FIELD(LAYER_HAS_OTHER_SCALES));
    edc_check_needs(out, layer, FIELD(LAYER_HAS_OTHER_SCALES), UNNAMED_FIELD(LAYER_OTHER_SCALES));
    check_layer_steps(out, layer);
}
