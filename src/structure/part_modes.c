/* The modes of any one part, and references from one part to another's. */
#include "structure/structure.h"
#include "timing/timing.h"

/* The folder whose decoder reads the modes of a kind of part. */
enum mode_reader {
    NO_MODES,
    READ_BY_BASE,
    READ_BY_CTA,
    READ_BY_VENDOR,
    READ_BY_DISPLAYID,
};

static const uint8_t mode_readers[PART_KIND_LIMIT] = {
    [EDC_PART_BASE] = READ_BY_BASE,
    [EDC_PART_DTD] = READ_BY_BASE,
    [EDC_PART_STANDARD_TIMINGS] = READ_BY_BASE,
    [EDC_PART_CVT_CODES] = READ_BY_BASE,
    [EDC_PART_ESTABLISHED_III] = READ_BY_BASE,
    [EDC_PART_VTB_CVT_CODES] = READ_BY_BASE,
    [EDC_PART_VTB_STANDARD_TIMINGS] = READ_BY_BASE,
    [EDC_PART_CTA_VIDEO] = READ_BY_CTA,
    [EDC_PART_CTA_VIDEO_FORMATS] = READ_BY_CTA,
    [EDC_PART_CTA_YCBCR420_VIDEO] = READ_BY_CTA,
    [EDC_PART_HDMI] = READ_BY_VENDOR,
    [EDC_PART_CTA_TYPE7] = READ_BY_DISPLAYID,
    [EDC_PART_CTA_TYPE8] = READ_BY_DISPLAYID,
    [EDC_PART_CTA_TYPE10] = READ_BY_DISPLAYID,
    [EDC_PART_DID_TYPE1] = READ_BY_DISPLAYID,
    [EDC_PART_DID_TYPE2] = READ_BY_DISPLAYID,
    [EDC_PART_DID_TYPE3] = READ_BY_DISPLAYID,
    [EDC_PART_DID_TYPE4] = READ_BY_DISPLAYID,
    [EDC_PART_DID_TYPE5] = READ_BY_DISPLAYID,
    [EDC_PART_DID_TYPE6] = READ_BY_DISPLAYID,
    [EDC_PART_DID_TYPE7] = READ_BY_DISPLAYID,
    [EDC_PART_DID_TYPE8] = READ_BY_DISPLAYID,
    [EDC_PART_DID_TYPE9] = READ_BY_DISPLAYID,
    [EDC_PART_DID_TYPE10] = READ_BY_DISPLAYID,
    [EDC_PART_DID_DMT_MAP] = READ_BY_DISPLAYID,
    [EDC_PART_DID_VIC_MAP] = READ_BY_DISPLAYID,
    [EDC_PART_DID_STEREO] = READ_BY_DISPLAYID,
};

bool edc_lists_modes(unsigned kind)
{
    return mode_readers[kind] != NO_MODES;
}

enum slot edc_part_mode(const struct edc_edid *edid, const struct edc_part *part, unsigned slot,
                        struct edc_mode *mode)
{
    switch (mode_readers[part->kind]) {
    case READ_BY_BASE:
        return edc_base_mode(edid, part, slot, mode);
    case READ_BY_CTA:
        return edc_cta_mode(part, slot, mode);
    case READ_BY_VENDOR:
        return edc_hdmi_mode(part, slot, mode);
    case READ_BY_DISPLAYID:
        return edc_displayid_mode(part, slot, mode);
    default:
        return SLOT_END;
    }
}

bool edc_next_part_mode(const struct edc_edid *edid, const struct edc_part *part, uint16_t *slot,
                        struct edc_mode *mode)
{
    if (part->kind == EDC_PART_BASE)
        *slot = (uint16_t)edc_used_base_slot(part, *slot);
    enum slot found = SLOT_EMPTY;
    while (found == SLOT_EMPTY)
        found = edc_part_mode(edid, part, (*slot)++, mode);
    return found == SLOT_MODE;
}

static bool is_below(const struct timing *timing, struct mode_floor least)
{
    return timing &&
           (timing->width < least.width || timing->pixel_clock_khz < least.pixel_clock_khz);
}

void edc_pass_lesser_modes(const struct edc_part *part, uint16_t *slot, struct mode_floor least)
{
    unsigned next = *slot;
    if (part->kind == EDC_PART_BASE) {
        if (is_below(edc_established_timing(GREATEST_ESTABLISHED), least))
            next = max_u32(next, ESTABLISHED_COUNT);
        next = edc_used_base_slot(part, next);
        while (is_below(edc_base_slot_timing(part, next), least))
            next = edc_used_base_slot(part, next + 1);
    } else if (part->kind == EDC_PART_CTA_VIDEO) {
        const struct edc_part svds = edc_cta_payload(part);
        while (next < svds.size && is_below(edc_svd_timing(svds.bytes[next]), least))
            next++;
    } else if (part->kind == EDC_PART_DTD) {
        const struct edc_part dtd = VIEW(part->bytes, DTD);
        if (VALUE(&dtd, DTD_H_ACTIVE) < least.width ||
            VALUE(&dtd, DTD_PIXEL_CLOCK) < least.pixel_clock_khz)
            next = 1;
    }
    *slot = (uint16_t)next;
}

/* A sort of reference is known by its first value. */
enum {
    SORT_VIC = 0,
    NO_SLOT = -1
};

/* How many of the slots that this sort of reference counts are in the part. */
static unsigned referable_slots(const struct edc_part *part, unsigned sort)
{
    switch (part->kind) {
    case EDC_PART_DTD:
        return sort == SVR_FIRST_DTD && part->parent != EDC_PART_VTB;
    case EDC_PART_CTA_VIDEO_FORMATS:
        return sort == SVR_FIRST_RATE ? VFD_RATE_COUNT : 0;
    case EDC_PART_CTA_TYPE8:
        return sort == SVR_FIRST_TYPE8;
    case EDC_PART_CTA_TYPE7:
    case EDC_PART_CTA_TYPE10:
        return sort == SVR_FIRST_VTDB
                   ? edc_entry_count(part, DID_HEADER_SIZE, edc_timing_size(part))
                   : 0;
    default:
        return 0;
    }
}

static int slot_of_vic(const struct edc_part *part, unsigned vic)
{
    if (part->kind != EDC_PART_CTA_VIDEO && part->kind != EDC_PART_CTA_YCBCR420_VIDEO)
        return NO_SLOT;
    unsigned start = part->kind == EDC_PART_CTA_VIDEO ? CTA_HEADER_SIZE : CTA_EXTENDED_SIZE;
    for (unsigned at = start; at < part->size; at++)
        if (edc_svd_vic(part->bytes[at]) == vic)
            return (int)(at - start);
    return NO_SLOT;
}

/* Finds the part, and returns its slot. */
static int find_referred(const struct edc_edid *edid, unsigned sort, unsigned index,
                         struct edc_part *part)
{
    for (struct edc_part_iter iter = edc_parts(edid); edc_next_sound_part(&iter, part);) {
        int slot = sort == SORT_VIC ? slot_of_vic(part, index) : NO_SLOT;
        if (slot != NO_SLOT)
            return slot;
        unsigned slots = referable_slots(part, sort);
        if (index < slots)
            return (int)index;
        index -= slots;
        if (sort != SVR_FIRST_DTD)
            edc_pass_descriptors(&iter);
    }
    return NO_SLOT;
}

bool edc_resolve_reference(const struct edc_edid *edid, unsigned reference, struct edc_mode *mode)
{
    /* The sorts from SVR_FIRST_DTD on start at equal distances. */
    const unsigned room = SVR_FIRST_VTDB - SVR_FIRST_DTD;
    unsigned sort = SORT_VIC;
    if (reference == SVR_FIRST_TYPE8)
        sort = reference;
    else if (reference >= SVR_FIRST_DTD && reference < SVR_AFTER_RATES)
        sort = reference - (reference - SVR_FIRST_DTD) % room;
    else if (!edc_vic_timing(reference))
        return false;
    struct edc_part part;
    int slot = find_referred(edid, sort, reference - sort, &part);
    if (slot == NO_SLOT) /* a VIC that no video block lists is still a timing, with no source */
        return sort == SORT_VIC && edc_get_vic_mode(reference, mode);
    return edc_part_mode(edid, &part, (unsigned)slot, mode) == SLOT_MODE;
}
