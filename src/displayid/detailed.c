/* DisplayID's lists of timings, and the types that spell a timing out. */
#include "displayid/displayid.h"
#include "timing/stated.h"

static unsigned entry_size(unsigned kind, const struct edc_part *options)
{
    switch (kind) {
    case EDC_PART_DID_TYPE1:
        return DETAILED_SIZE;
    case EDC_PART_DID_TYPE2:
        return TYPE2_SIZE;
    case EDC_PART_DID_TYPE3:
        return TYPE3_SIZE;
    case EDC_PART_DID_TYPE4:
        return 1;
    case EDC_PART_DID_TYPE5:
        return TYPE5_SIZE;
    case EDC_PART_DID_TYPE7:
    case EDC_PART_CTA_TYPE7:
        return DETAILED_SIZE + VALUE(options, SIZED_OPTIONS_EXTRA_BYTES);
    case EDC_PART_DID_TYPE8:
    case EDC_PART_CTA_TYPE8:
        return 1 + VALUE(options, CODE_OPTIONS_TWO_BYTE_CODES);
    case EDC_PART_DID_TYPE9:
        return FORMULA_SIZE;
    case EDC_PART_DID_TYPE10:
    case EDC_PART_CTA_TYPE10:
        return FORMULA_SIZE + VALUE(options, SIZED_OPTIONS_EXTRA_BYTES);
    default:
        return 0;
    }
}

struct timing_list edc_timing_list(const struct edc_part *part)
{
    /* A CTA block has a three-byte header too, with the options last. */
    struct timing_list list;
    list.options = edc_slice(part, part->kind < EDC_PART_DID_UNKNOWN ? 2 : 1, 1);
    list.entries = edc_slice(part, DID_HEADER_SIZE, part->size);
    list.entry_size = entry_size(part->kind, &list.options);
    return list;
}

struct edc_part edc_timing_entry(const struct edc_part *part, unsigned index)
{
    struct timing_list list = edc_timing_list(part);
    unsigned size = list.entry_size;
    unsigned start = index * size;
    for (unsigned i = 0; part->kind == EDC_PART_DID_TYPE6 && i <= index; i++) {
        start += size;
        size =
            edc_read(&list.entries, start + TYPE6_HAS_IMAGE_SIZE) ? TYPE6_SIZE : TYPE6_SHORT_SIZE;
    }
    return edc_slice(&list.entries, start, start + size <= list.entries.size ? size : 0);
}

void edc_set_displayid_aspect(uint32_t code, struct edc_mode *mode)
{
    static const uint16_t aspects[][2] = {{1, 1},  {5, 4},   {4, 3},   {15, 9},
                                          {16, 9}, {16, 10}, {64, 27}, {256, 135}};
    if (code < COUNT_OF(aspects)) {
        mode->aspect_width = aspects[code][0];
        mode->aspect_height = aspects[code][1];
    }
}

/* The three layouts name their fields alike. */
#define READ_TIMING(entry, type, mode)                                                             \
    do {                                                                                           \
        (mode)->width = VALUE(entry, type##_H_ACTIVE);                                             \
        (mode)->h_front = (int32_t)VALUE(entry, type##_H_FRONT);                                   \
        (mode)->h_sync = (int32_t)VALUE(entry, type##_H_SYNC);                                     \
        (mode)->h_back = (int32_t)VALUE(entry, type##_H_BLANK) - (mode)->h_front - (mode)->h_sync; \
        (mode)->height = VALUE(entry, type##_V_ACTIVE);                                            \
        (mode)->v_front = (int32_t)VALUE(entry, type##_V_FRONT);                                   \
        (mode)->v_sync = (int32_t)VALUE(entry, type##_V_SYNC);                                     \
        (mode)->v_back = (int32_t)VALUE(entry, type##_V_BLANK) - (mode)->v_front - (mode)->v_sync; \
        (mode)->h_sync_positive = VALUE(entry, type##_H_SYNC_POSITIVE);                            \
        (mode)->v_sync_positive = VALUE(entry, type##_V_SYNC_POSITIVE);                            \
        (mode)->interlaced = VALUE(entry, type##_INTERLACED);                                      \
        (mode)->stereo = VALUE(entry, type##_STEREO) == STEREO_ONLY;                               \
        (mode)->preferred = VALUE(entry, type##_PREFERRED);                                        \
    } while (0)

static void read_type1_or_7(const struct edc_part *part, const struct edc_part *entry,
                            struct edc_mode *mode)
{
    READ_TIMING(entry, DETAILED, mode);
    edc_set_displayid_aspect(VALUE(entry, DETAILED_ASPECT), mode);
    bool is_type1 = part->kind == EDC_PART_DID_TYPE1;
    mode->pixel_clock_khz =
        VALUE(entry, TYPE7_PIXEL_CLOCK) * (is_type1 ? TYPE1_PIXEL_CLOCK_STEP : 1);
    if (part->kind == EDC_PART_CTA_TYPE7 || (!is_type1 && VALUE(part, DID_HEADER_REVISION) >= 2)) {
        mode->ycbcr420 = mode->preferred ? EDC_YCBCR420_ALSO : EDC_YCBCR420_NO;
        mode->preferred = false;
    }
}

static void read_type2(const struct edc_part *entry, struct edc_mode *mode)
{
    READ_TIMING(entry, TYPE2, mode);
    mode->pixel_clock_khz = VALUE(entry, TYPE2_PIXEL_CLOCK);
}

static void read_type6(const struct edc_part *entry, struct edc_mode *mode)
{
    READ_TIMING(entry, TYPE6, mode);
    mode->pixel_clock_khz = VALUE(entry, TYPE6_PIXEL_CLOCK);
    if (entry->size == TYPE6_SIZE) {
        uint32_t height = VALUE(entry, TYPE6_HEIGHT) * VALUE(entry, TYPE6_HEIGHT_FACTOR);
        uint32_t width = height * VALUE(entry, TYPE6_ASPECT) / 256;
        mode->width_mm = (uint16_t)min_u32(width, UINT16_MAX);
        mode->height_mm = (uint16_t)min_u32(height, UINT16_MAX);
    }
}

enum slot edc_detailed_mode(const struct edc_part *part, unsigned slot, struct edc_mode *mode)
{
    unsigned kind = part->kind;
    if (kind != EDC_PART_DID_TYPE1 && kind != EDC_PART_DID_TYPE2 && kind != EDC_PART_DID_TYPE6 &&
        kind != EDC_PART_DID_TYPE7 && kind != EDC_PART_CTA_TYPE7)
        return SLOT_END;
    const struct edc_part entry = edc_timing_entry(part, slot);
    if (entry.size == 0)
        return SLOT_END;
    memset(mode, 0, sizeof(*mode));
    if (kind == EDC_PART_DID_TYPE2)
        read_type2(&entry, mode);
    else if (kind == EDC_PART_DID_TYPE6)
        read_type6(&entry, mode);
    else
        read_type1_or_7(part, &entry, mode);
    if (mode->interlaced) { /* DisplayID counts these over the frame */
        mode->v_front /= 2;
        mode->v_sync /= 2;
        mode->v_back /= 2;
    }
    mode->refresh_millihz = edc_refresh_millihz(mode);
    return edc_stated(true, EDC_ORIGIN_DISPLAYID, part, edc_whole(&entry) - part->offset, mode);
}
