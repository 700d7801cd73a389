/* Finds the entries of data blocks in which each entry tells its own size. */
#include "cta/cta.h"

enum {
    INFOFRAME_VENDOR = 1
};

static unsigned entry_size(const struct edc_part *rest)
{
    if (rest->kind == EDC_PART_CTA_HDR_DYNAMIC)
        return 1 + VALUE(rest, HDR_DYNAMIC_LENGTH);
    if (rest->kind == EDC_PART_CTA_SPEAKER_LOCATIONS)
        return VALUE(rest, LOCATION_HAS_COORDINATES) ? LOCATION_SIZE : LOCATION_SHORT_SIZE;
    bool has_oui = VALUE(rest, INFOFRAME_ENTRY_TYPE) == INFOFRAME_VENDOR;
    return (has_oui ? INFOFRAME_ENTRY_SIZE : 1) + VALUE(rest, INFOFRAME_ENTRY_PAYLOAD_LENGTH);
}

static struct edc_part find_entry(const struct edc_part *part, unsigned start, unsigned index)
{
    struct edc_part rest = edc_slice(part, start, part->size);
    for (; index > 0 && rest.size > 0; index--)
        rest = edc_slice(&rest, entry_size(&rest), rest.size);
    unsigned size = entry_size(&rest);
    return edc_slice(&rest, 0, size <= rest.size ? size : 0);
}

struct edc_part edc_hdr_dynamic_entry(const struct edc_part *part, unsigned index)
{
    return find_entry(part, CTA_EXTENDED_SIZE, index);
}

struct edc_part edc_location_entry(const struct edc_part *part, unsigned index)
{
    return find_entry(part, CTA_EXTENDED_SIZE, index);
}

struct edc_part edc_infoframe_entry(const struct edc_part *part, unsigned index)
{
    return find_entry(part, INFOFRAME_SIZE + VALUE(part, INFOFRAME_PAYLOAD_LENGTH), index);
}

struct edc_part edc_vfd_entry(const struct edc_part *part, unsigned index)
{
    unsigned size = VALUE(part, VFDB_DESCRIPTOR_SIZE);
    unsigned start = VFDB_SIZE + index * size;
    return edc_slice(part, start, start + size <= part->size ? size : 0);
}
