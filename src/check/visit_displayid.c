/* Hands the data blocks of DisplayID to their rules. */
#include "check/color/rules.h"
#include "check/vendor/rules.h"
#include "check/visit.h"

void edc_visit_displayid_block(struct reporter *out, const struct edc_edid *edid,
                               struct topic_notes *notes, const struct edc_part *block)
{
    switch (block->kind) {
    case EDC_PART_DID_PRODUCT:
        edc_check_displayid_vendor(out, block);
        edc_check_displayid_product(out, &notes->displayid, block);
        edc_check_string(out, block);
        break;
    case EDC_PART_DID_PARAMETERS_V1:
        edc_check_block_size(out, edid, &notes->sizes, block, &notes->first_timing);
        edc_check_block_color(out, edid, block);
        break;
    case EDC_PART_DID_PARAMETERS:
        edc_check_block_size(out, edid, &notes->sizes, block, &notes->first_timing);
        edc_check_block_color(out, edid, block);
        edc_check_parameters(out, block);
        edc_check_luminance(out, &notes->hdr, block);
        break;
    case EDC_PART_DID_TYPE1:
    case EDC_PART_DID_TYPE2:
    case EDC_PART_DID_TYPE3:
    case EDC_PART_DID_TYPE4:
    case EDC_PART_DID_TYPE5:
    case EDC_PART_DID_TYPE6:
    case EDC_PART_DID_TYPE7:
    case EDC_PART_DID_TYPE8:
    case EDC_PART_DID_TYPE9:
    case EDC_PART_DID_TYPE10:
        if (edc_check_timing_list(out, &notes->displayid, block))
            edc_visit_modes(out, edid, notes, block);
        break;
    case EDC_PART_DID_DMT_MAP:
    case EDC_PART_DID_VIC_MAP:
        edc_visit_modes(out, edid, notes, block);
        break;
    case EDC_PART_DID_RANGE_LIMITS:
        edc_check_timing_range(out, edid, block);
        break;
    case EDC_PART_DID_DYNAMIC_RANGE:
        edc_check_dynamic_range(out, edid, block);
        edc_check_vrr(out, edid, &notes->vrr, block);
        break;
    case EDC_PART_DID_ADAPTIVE_SYNC:
        edc_check_adaptive_sync(out, block);
        edc_check_vrr(out, edid, &notes->vrr, block);
        break;
    case EDC_PART_DID_SERIAL:
        edc_check_string(out, block);
        edc_check_serial(out, &notes->serials, block);
        break;
    case EDC_PART_DID_TEXT:
        edc_check_string(out, block);
        break;
    case EDC_PART_DID_FEATURES:
        edc_check_features(out, block);
        edc_note_hdr_offer(&notes->hdr, block);
        break;
    case EDC_PART_DID_TILE:
        edc_check_tile(out, block);
        edc_check_tile_is_read(out, edid, block, &notes->displayid.first_section);
        break;
    case EDC_PART_DID_BRIGHTNESS:
        edc_check_luminance(out, &notes->hdr, block);
        break;
    case EDC_PART_DID_VENDOR:
    case EDC_PART_DID_APPLE:
        edc_check_displayid_vendor(out, block);
        break;
    case EDC_PART_DID_VESA:
        edc_check_displayid_vendor(out, block);
        edc_check_vesa(out, block);
        break;
    case EDC_PART_DID_COLOR:
        edc_check_block_color(out, edid, block);
        edc_check_color_block(out, edid, block);
        break;
    case EDC_PART_DID_TRANSFER:
        edc_check_transfer_curves(out, edid, block);
        break;
    case EDC_PART_DID_DEVICE:
        edc_check_displayid_device(out, edid, block);
        break;
    case EDC_PART_DID_INTERFACE:
        edc_check_displayid_interface(out, block);
        break;
    case EDC_PART_DID_STEREO:
        edc_check_stereo_interface(out, block);
        break;
    case EDC_PART_DID_HMD:
        edc_check_headset(out, edid, block);
        break;
    case EDC_PART_DID_HMD_LAYER:
        edc_check_headset_layer(out, edid, block);
        break;
    default:
        break;
    }
}
