/* How DisplayID's blocks of timings divide into entries. */
#include "displayid/displayid.h"

unsigned edc_timing_size(const struct edc_part *part)
{
    switch (part->kind) {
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
        return DETAILED_SIZE + edc_read(part, edc_options_offset(part) + SIZED_OPTIONS_EXTRA_BYTES);
    case EDC_PART_DID_TYPE8:
    case EDC_PART_CTA_TYPE8:
        return 1 + edc_read(part, edc_options_offset(part) + CODE_OPTIONS_TWO_BYTE_CODES);
    case EDC_PART_DID_TYPE9:
        return FORMULA_SIZE;
    case EDC_PART_DID_TYPE10:
    case EDC_PART_CTA_TYPE10:
        return FORMULA_SIZE + edc_read(part, edc_options_offset(part) + SIZED_OPTIONS_EXTRA_BYTES);
    default:
        return 0;
    }
}

struct timing_list edc_timing_list(const struct edc_part *part)
{
    return (struct timing_list){edc_slice(part, edc_options_offset(part), OPTIONS_SIZE),
                                edc_slice(part, DID_HEADER_SIZE, part->size),
                                edc_timing_size(part)};
}

struct edc_part edc_timing_entry(const struct edc_part *part, unsigned index)
{
    unsigned size = edc_timing_size(part);
    for (unsigned start = DID_HEADER_SIZE;; start += size) {
        if (part->kind == EDC_PART_DID_TYPE6)
            size = edc_read(part, start + TYPE6_HAS_IMAGE_SIZE) ? TYPE6_SIZE : TYPE6_SHORT_SIZE;
        if (index-- == 0)
            return edc_slice(part, start, start + size <= part->size ? size : 0);
    }
}
