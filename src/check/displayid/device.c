/* Rules for the blocks about the device, its interface and its stereo method. */
#include "check/displayid/rules.h"
#include "check/field/rules.h"
#include "check/structure/rules.h"

static void check_device_resolution(struct reporter *out, const struct edc_edid *edid,
                                    const struct edc_part *device)
{
    struct edc_part parameters;
    if (!edc_read(device, DEVICE_NATIVE_WIDTH) || !edc_read(device, DEVICE_NATIVE_HEIGHT) ||
        !edc_get_part(edid, EDC_PART_DID_PARAMETERS_V1, &parameters) ||
        !edc_read(&parameters, IMAGE_NATIVE_FORMAT))
        return;
    const struct number_claim own = {
        edc_pair(VALUE(device, DEVICE_NATIVE_WIDTH), VALUE(device, DEVICE_NATIVE_HEIGHT)),
        edc_at(device, DEVICE_NATIVE_FORMAT)};
    const struct number_claim other = {
        edc_pair(VALUE(&parameters, IMAGE_NATIVE_WIDTH), VALUE(&parameters, IMAGE_NATIVE_HEIGHT)),
        edc_at(&parameters, IMAGE_NATIVE_FORMAT)};
    if (own.value != other.value)
        edc_flag_conflict(out, EDC_RULE_DISPLAYID_DEVICE_RESOLUTION_CONFLICT, &own, &other);
}

void edc_check_displayid_device(struct reporter *out, const struct edc_edid *edid,
                                const struct edc_part *device)
{
    const struct edc_part panel = edc_slice(device, DEVICE_PANEL_START, PANEL_SIZE);
    CHECK_LAYOUT(out, device, DEVICE);
    edc_check_not_within(out, device, FIELD(DEVICE_TECHNOLOGY), 11, 14);
    edc_check_needs(out, device, FIELD(DEVICE_NATIVE_WIDTH), FIELD(DEVICE_NATIVE_HEIGHT));
    edc_check_needs(out, device, FIELD(DEVICE_NATIVE_HEIGHT), FIELD(DEVICE_NATIVE_WIDTH));
    CHECK_LAYOUT(out, &panel, PANEL);
    check_device_resolution(out, edid, device);
}

void edc_check_displayid_interface(struct reporter *out, const struct edc_part *block)
{
    CHECK_LAYOUT(out, block, INTERFACE);
}

static void check_stereo_codes(struct reporter *out, const struct edc_part *stereo)
{
    unsigned at = max_u32(edc_stereo_codes_start(stereo), STEREO_SIZE);
    while (VALUE(stereo, STEREO_HAS_CODES) && at < stereo->size) {
        edc_check_at_most(out, stereo, FIELD_AT(at, STEREO_CODES_CODE_TYPE),
                          STEREO_CODES_CODE_TYPE_NAMES - 1);
        at += STEREO_CODES_SIZE + edc_read(stereo, at + STEREO_CODES_CODE_COUNT);
    }
    if (at > stereo->size)
        edc_check_stated_length(out, stereo, at);
}

void edc_check_stereo_interface(struct reporter *out, const struct edc_part *stereo)
{
    const uint32_t last_method = 5;
    const uint32_t proprietary_method = 0xff;
    CHECK_LAYOUT(out, stereo, STEREO);
    edc_check_not_zero(out, stereo, FIELD(STEREO_METHOD_LENGTH));
    edc_check_not_within(out, stereo, FIELD(STEREO_METHOD), last_method + 1,
                         proprietary_method - 1);
    if (VALUE(stereo, STEREO_METHOD) == STEREO_DUAL_INTERFACE)
        CHECK_LAYOUT(out, stereo, DUAL);
    check_stereo_codes(out, stereo);
}
