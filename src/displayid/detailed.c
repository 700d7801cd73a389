/* DisplayID's types that spell a timing out. */
#include "displayid/displayid.h"
#include "timing/spelled.h"

void edc_set_displayid_aspect(uint32_t code, struct edc_mode *mode)
{
    /* Less one, for 256 to fit. */
#define RATIO(width, height)    \
    {                           \
        (width) - 1, (height)-1 \
    }
    static const uint8_t aspects[][2] = {RATIO(1, 1),   RATIO(5, 4),    RATIO(4, 3),
                                         RATIO(15, 9),  RATIO(16, 9),   RATIO(16, 10),
                                         RATIO(64, 27), RATIO(256, 135)};
    if (code < COUNT_OF(aspects)) {
        mode->aspect_width = aspects[code][0] + 1;
        mode->aspect_height = aspects[code][1] + 1;
    }
}

/* The three layouts name their fields alike. Type VI splits two of them. */
#define DETAILED_FIELDS(type, MAYBE_SPLIT)                                        \
    MODE_FIELD(width, type##_H_ACTIVE), MAYBE_SPLIT(h_front, type##_H_FRONT),     \
        MODE_FIELD(h_sync, type##_H_SYNC), MAYBE_SPLIT(h_back, type##_H_BLANK),   \
        MODE_FIELD(height, type##_V_ACTIVE), MODE_FIELD(v_front, type##_V_FRONT), \
        MODE_FIELD(v_sync, type##_V_SYNC), MODE_FIELD(v_back, type##_V_BLANK),    \
        MODE_FIELD(h_sync_positive, type##_H_SYNC_POSITIVE),                      \
        MODE_FIELD(v_sync_positive, type##_V_SYNC_POSITIVE),                      \
        MODE_FIELD(interlaced, type##_INTERLACED), MODE_FIELD(preferred, type##_PREFERRED)

/* These return the stereo field. */
static inline uint32_t read_type1_or_7(const struct edc_part *part, const struct edc_part *entry,
                                       struct edc_mode *mode)
{
    static const struct field fields[] = {MODE_FIELD(pixel_clock_khz, TYPE7_PIXEL_CLOCK),
                                          DETAILED_FIELDS(DETAILED, MODE_FIELD)};
    const struct edc_part header = VIEW(part->bytes, DID_HEADER);
    const struct edc_part view = VIEW(entry->bytes, DETAILED);
    READ_WHOLE(entry, DETAILED, fields, mode);
    edc_set_displayid_aspect(VALUE(&view, DETAILED_ASPECT), mode);
    if (part->kind == EDC_PART_DID_TYPE1) {
        mode->pixel_clock_khz *= TYPE1_PIXEL_CLOCK_STEP;
    } else if (part->kind == EDC_PART_CTA_TYPE7 || VALUE(&header, DID_HEADER_REVISION) >= 2) {
        mode->ycbcr420 = mode->preferred ? EDC_YCBCR420_ALSO : EDC_YCBCR420_NO;
        mode->preferred = false;
    }
    return VALUE(&view, DETAILED_STEREO);
}

static inline uint32_t read_type2(const struct edc_part *entry, struct edc_mode *mode)
{
    static const struct field fields[] = {MODE_FIELD(pixel_clock_khz, TYPE2_PIXEL_CLOCK),
                                          DETAILED_FIELDS(TYPE2, MODE_FIELD)};
    const struct edc_part view = VIEW(entry->bytes, TYPE2);
    READ_WHOLE(entry, TYPE2, fields, mode);
    return VALUE(&view, TYPE2_STEREO);
}

static inline uint32_t read_type6(const struct edc_part *entry, struct edc_mode *mode)
{
    static const struct field fields[] = {MODE_FIELD(pixel_clock_khz, TYPE6_PIXEL_CLOCK),
                                          DETAILED_FIELDS(TYPE6, SPLIT_MODE_FIELD)};
    READ_FIELDS(entry, fields, mode);
    const struct edc_part view = VIEW(entry->bytes, TYPE6);
    if (entry->size == TYPE6_SIZE) {
        uint32_t height = VALUE(&view, TYPE6_HEIGHT) * VALUE(&view, TYPE6_HEIGHT_FACTOR);
        uint32_t width = height * VALUE(&view, TYPE6_ASPECT) / 256;
        mode->width_mm = (uint16_t)min_u32(width, UINT16_MAX);
        mode->height_mm = (uint16_t)min_u32(height, UINT16_MAX);
    }
    return VALUE(&view, TYPE6_STEREO);
}

enum slot edc_detailed_mode(const struct edc_part *part, unsigned slot, struct edc_mode *mode)
{
    unsigned size = edc_detailed_size(part);
    if (size == 0)
        return SLOT_END;
    const struct edc_part entry = edc_sized_entry(part, size, slot);
    if (entry.size == 0)
        return SLOT_END;
    memset(mode, 0, sizeof(*mode));
    uint32_t stereo = 0;
    if (part->kind == EDC_PART_DID_TYPE2)
        stereo = read_type2(&entry, mode);
    else if (part->kind == EDC_PART_DID_TYPE6)
        stereo = read_type6(&entry, mode);
    else
        stereo = read_type1_or_7(part, &entry, mode);
    mode->stereo = stereo == STEREO_ONLY;
    edc_finish_spelled(EDC_ORIGIN_DISPLAYID, part, &entry, mode);
    return SLOT_MODE;
}
