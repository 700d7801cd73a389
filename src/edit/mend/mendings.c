/* Which rule has which mending, and those that only write one field. */
#include "edit/mend/mendings.h"

#include "core/units.h"
#include "edit/parts/cta_blocks.h"

static void write_expected(struct edit *edit, const struct edc_diagnostic *finding)
{
    edc_set_found_bits(edit, finding, (uint32_t)finding->expected);
}

static void write_minus_one(struct edit *edit, const struct edc_diagnostic *finding)
{
    edc_set_found_bits(edit, finding, (uint32_t)finding->expected - 1);
}

static void mend_device_resolution(struct edit *edit, const struct edc_diagnostic *finding)
{
    const struct edc_part device = edc_found_part(edit, finding);
    uint32_t width = edc_first_of(finding->expected);
    uint32_t height = edc_second_of(finding->expected);
    if (edc_first_of(finding->actual) - width > 1 || edc_second_of(finding->actual) - height > 1)
        return;
    SET(edit, &device, DEVICE_NATIVE_WIDTH, width);
    SET(edit, &device, DEVICE_NATIVE_HEIGHT, height);
}

static void swap_oui_bytes(struct edit *edit, const struct edc_diagnostic *finding)
{
    const struct edc_part oui = {.bytes = edit->bytes + finding->span.offset, .size = 3};
    edc_set_found_bits(edit, finding, edc_reverse_oui(edc_read(&oui, BYTES(0, 3))));
}

/* No other type is defined. */
static void offer_metadata_type_1(struct edit *edit, const struct edc_diagnostic *finding)
{
    const struct edc_part hdr = edc_found_part(edit, finding);
    SET(edit, &hdr, HDR_METADATA_TYPES, VALUE(&hdr, HDR_METADATA_TYPES) | 1);
}

static void offer_basic_audio(struct edit *edit, const struct edc_diagnostic *finding)
{
    (void)finding;
    edc_set_cta_flag(edit, CTA_FLAGS_BASIC_AUDIO, true);
}

/* An offer that only the later extension makes may be the true one. */
static void copy_first_cta_flags(struct edit *edit, const struct edc_diagnostic *finding)
{
    if ((finding->actual & ~finding->expected) == 0)
        write_expected(edit, finding);
}

/* A later timing may really be for stereo, but every source shows a desktop in the first. */
static void clear_first_stereo(struct edit *edit, const struct edc_diagnostic *finding)
{
    if (edc_found_part(edit, finding).offset == BASE_DESCRIPTORS_START)
        edc_set_found_bits(edit, finding, 0);
}

mending_fn *edc_mending_of(unsigned rule)
{
    switch (rule) {
    case EDC_RULE_CTA_OFFSET_WRONG:
    case EDC_RULE_CTA_OFFSET_INVALID:
        return edc_mend_cta_offset;
    case EDC_RULE_CTA_BLOCKS_IGNORED:
    case EDC_RULE_CTA_REVISION_UNKNOWN:
        return edc_mend_cta_revision;
    case EDC_RULE_CTA_BLOCK_OVERRUNS:
        return edc_mend_cta_overrun;
    case EDC_RULE_DISPLAYID_CTA_BLOCK_OVERRUNS:
        return edc_mend_nested_overrun;
    case EDC_RULE_HDMI_SECTION_CUT:
        return edc_mend_hdmi_sections;
    case EDC_RULE_BLOCK_TOO_SHORT:
        return edc_mend_short_block;
    case EDC_RULE_BLOCK_DUPLICATE:
        return edc_mend_duplicate;
    case EDC_RULE_MODE_NOT_A_TIMING:
        return edc_mend_filler;
    case EDC_RULE_EXTENSION_MAP_TAG_WRONG:
        return edc_mend_block_map;
    case EDC_RULE_HDMI_CTA_NOT_FIRST:
        return edc_mend_cta_place;
    case EDC_RULE_RANGE_EXCLUDES_CLOCK:
        return edc_mend_range_clock;
    case EDC_RULE_RANGE_REVERSED:
        return edc_mend_wrapped_limit;
    case EDC_RULE_RANGE_CURVE_EMPTY:
        return edc_mend_empty_curve;
    case EDC_RULE_DISPLAYID_CLOCK_RANGE_REVERSED:
        return edc_mend_clock_order;
    case EDC_RULE_HDMI_CLOCK_EXCLUDES_MODE:
        return edc_mend_link_rate;
    case EDC_RULE_HDMI_RATE_CONFLICT:
        return edc_mend_forum_rate;
    case EDC_RULE_HDMI_SCDC_MISSING:
        return edc_mend_scdc;
    case EDC_RULE_LINUX_VRR_FLAG_CLEAR:
    case EDC_RULE_LINUX_VRR_NOT_IN_BASE:
        return edc_mend_unseen_vrr;
    case EDC_RULE_HDMI_VRR_MAX_TOO_LOW:
        return edc_mend_forum_vrr_max;
    case EDC_RULE_SIZE_PLACEHOLDER:
    case EDC_RULE_SIZE_SUSPICIOUSLY_ROUND:
    case EDC_RULE_SIZE_IS_PIXELS:
    case EDC_RULE_SIZE_IMPOSSIBLE_SHAPE:
        return edc_mend_unreal_size;
    case EDC_RULE_SIZE_DTD_LARGER:
    case EDC_RULE_SIZE_CONFLICT:
        return edc_mend_size_conflict;
    case EDC_RULE_BASE_VERSION_UNKNOWN:
    case EDC_RULE_AUDIO_LOCATIONS_FLAG_WRONG:
        return write_expected;
    case EDC_RULE_DISPLAYID_SIZE_OFF_BY_ONE:
    case EDC_RULE_DISPLAYID_RATE_OFF_BY_ONE:
        return write_minus_one;
    case EDC_RULE_DISPLAYID_DEVICE_RESOLUTION_CONFLICT:
        return mend_device_resolution;
    case EDC_RULE_VENDOR_OUI_REVERSED:
        return swap_oui_bytes;
    case EDC_RULE_HDR_NO_METADATA_TYPE:
        return offer_metadata_type_1;
    case EDC_RULE_AUDIO_BASIC_FLAG_CLEAR:
        return offer_basic_audio;
    case EDC_RULE_CTA_FLAGS_CONFLICT:
        return copy_first_cta_flags;
    case EDC_RULE_LINUX_STEREO_TIMING_DROPPED:
        return clear_first_stereo;
    default:
        return NULL;
    }
}
