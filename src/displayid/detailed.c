/* DisplayID's types that spell a timing out. */
#include "displayid/displayid.h"
#include "timing/spelled.h"

struct aspect edc_displayid_aspect(uint32_t code)
{
    static const struct aspect aspects[] = {{1, 1},  {5, 4},   {4, 3},   {15, 9},
                                            {16, 9}, {16, 10}, {64, 27}, {256, 135}};
    return code < COUNT_OF(aspects) ? aspects[code] : (struct aspect){0};
}

static void read_type1_or_7(const struct edc_part *part, const struct edc_part *entry,
                            struct edc_mode *mode)
{
    const struct edc_part view = VIEW(entry->bytes, DETAILED);
    bool is_type1 = part->kind == EDC_PART_DID_TYPE1;
    bool flag = VALUE(&view, DETAILED_PREFERRED);
    bool flag_means_420 =
        !is_type1 && (part->kind == EDC_PART_CTA_TYPE7 || VALUE(part, DID_HEADER_REVISION) >= 2);
    struct aspect aspect = edc_displayid_aspect(VALUE(&view, DETAILED_ASPECT));
    *mode = (struct edc_mode){
        .pixel_clock_khz =
            is_type1 ? VALUE(&view, TYPE1_PIXEL_CLOCK) : VALUE(&view, TYPE7_PIXEL_CLOCK),
        .width = VALUE(&view, DETAILED_H_ACTIVE),
        .height = VALUE(&view, DETAILED_V_ACTIVE),
        .h_front = (int32_t)VALUE(&view, DETAILED_H_FRONT),
        .h_sync = (int32_t)VALUE(&view, DETAILED_H_SYNC),
        .v_front = (int32_t)VALUE(&view, DETAILED_V_FRONT),
        .v_sync = (int32_t)VALUE(&view, DETAILED_V_SYNC),
        .h_sync_positive = VALUE(&view, DETAILED_H_SYNC_POSITIVE),
        .v_sync_positive = VALUE(&view, DETAILED_V_SYNC_POSITIVE),
        .interlaced = VALUE(&view, DETAILED_INTERLACED),
        .stereo = VALUE(&view, DETAILED_STEREO) == STEREO_ONLY,
        .preferred = flag && !flag_means_420,
        .ycbcr420 = flag && flag_means_420 ? EDC_YCBCR420_ALSO : EDC_YCBCR420_NO,
        .aspect_width = aspect.width,
        .aspect_height = aspect.height,
    };
    edc_set_back_porches(mode, VALUE(&view, DETAILED_H_BLANK), VALUE(&view, DETAILED_V_BLANK));
}

static void read_type2(const struct edc_part *entry, struct edc_mode *mode)
{
    const struct edc_part view = VIEW(entry->bytes, TYPE2);
    *mode = (struct edc_mode){
        .pixel_clock_khz = VALUE(&view, TYPE2_PIXEL_CLOCK),
        .width = VALUE(&view, TYPE2_H_ACTIVE),
        .height = VALUE(&view, TYPE2_V_ACTIVE),
        .h_front = (int32_t)VALUE(&view, TYPE2_H_FRONT),
        .h_sync = (int32_t)VALUE(&view, TYPE2_H_SYNC),
        .v_front = (int32_t)VALUE(&view, TYPE2_V_FRONT),
        .v_sync = (int32_t)VALUE(&view, TYPE2_V_SYNC),
        .h_sync_positive = VALUE(&view, TYPE2_H_SYNC_POSITIVE),
        .v_sync_positive = VALUE(&view, TYPE2_V_SYNC_POSITIVE),
        .interlaced = VALUE(&view, TYPE2_INTERLACED),
        .stereo = VALUE(&view, TYPE2_STEREO) == STEREO_ONLY,
        .preferred = VALUE(&view, TYPE2_PREFERRED),
    };
    edc_set_back_porches(mode, VALUE(&view, TYPE2_H_BLANK), VALUE(&view, TYPE2_V_BLANK));
}

static void read_type6(const struct edc_part *entry, struct edc_mode *mode)
{
    const struct edc_part view = VIEW(entry->bytes, TYPE6);
    *mode = (struct edc_mode){
        .pixel_clock_khz = VALUE(&view, TYPE6_PIXEL_CLOCK),
        .width = VALUE(&view, TYPE6_H_ACTIVE),
        .height = VALUE(&view, TYPE6_V_ACTIVE),
        .h_front = (int32_t)VALUE(&view, TYPE6_H_FRONT),
        .h_sync = (int32_t)VALUE(&view, TYPE6_H_SYNC),
        .v_front = (int32_t)VALUE(&view, TYPE6_V_FRONT),
        .v_sync = (int32_t)VALUE(&view, TYPE6_V_SYNC),
        .h_sync_positive = VALUE(&view, TYPE6_H_SYNC_POSITIVE),
        .v_sync_positive = VALUE(&view, TYPE6_V_SYNC_POSITIVE),
        .interlaced = VALUE(&view, TYPE6_INTERLACED),
        .stereo = VALUE(&view, TYPE6_STEREO) == STEREO_ONLY,
        .preferred = VALUE(&view, TYPE6_PREFERRED),
    };
    edc_set_back_porches(mode, VALUE(&view, TYPE6_H_BLANK), VALUE(&view, TYPE6_V_BLANK));
    if (entry->size == TYPE6_SIZE) { /* a short entry ends before the image size */
        uint32_t height = VALUE(&view, TYPE6_HEIGHT) * VALUE(&view, TYPE6_HEIGHT_FACTOR);
        uint32_t width = height * VALUE(&view, TYPE6_ASPECT) / 256;
        mode->width_mm = (uint16_t)min_u32(width, UINT16_MAX);
        mode->height_mm = (uint16_t)min_u32(height, UINT16_MAX);
    }
}

enum slot edc_detailed_mode(const struct edc_part *part, unsigned slot, struct edc_mode *mode)
{
    if (!edc_has_detailed_timings(part))
        return SLOT_END;
    const struct edc_part entry = edc_timing_entry(part, slot);
    if (entry.size == 0)
        return SLOT_END;
    if (part->kind == EDC_PART_DID_TYPE2)
        read_type2(&entry, mode);
    else if (part->kind == EDC_PART_DID_TYPE6)
        read_type6(&entry, mode);
    else
        read_type1_or_7(part, &entry, mode);
    if (mode->interlaced) { /* DisplayID counts these over the frame */
        mode->v_front /= 2;
        mode->v_sync /= 2;
        mode->v_back /= 2;
    }
    mode->refresh_millihz = edc_refresh_millihz(mode);
    edc_place_spelled(EDC_ORIGIN_DISPLAYID, part, &entry, mode);
    return SLOT_MODE;
}
