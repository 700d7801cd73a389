/* The modes of any one part, and references from one part to another's. */
#include "structure/structure.h"
#include "timing/timing.h"

enum slot edc_part_mode(const struct edc_edid *edid, const struct edc_part *part, unsigned slot,
                        struct edc_mode *mode)
{
    switch (part->kind) {
    case EDC_PART_CTA_VIDEO:
    case EDC_PART_CTA_YCBCR420_VIDEO:
    case EDC_PART_CTA_VIDEO_FORMATS:
        return edc_cta_mode(part, slot, mode);
    case EDC_PART_HDMI:
        return edc_hdmi_mode(part, slot, mode);
    default:
        return part->kind < EDC_PART_CTA_UNKNOWN ? edc_base_mode(edid, part, slot, mode)
                                                 : edc_displayid_mode(part, slot, mode);
    }
}

/* How many of the slots that this sort of reference counts are in the part. */
static unsigned referable_slots(const struct edc_part *part, unsigned first_reference)
{
    switch (first_reference) {
    case SVR_FIRST_DTD:
        return part->kind == EDC_PART_DTD && part->parent != EDC_PART_VTB;
    case SVR_FIRST_RATE:
        return part->kind == EDC_PART_CTA_VIDEO_FORMATS ? VFD_RATE_COUNT : 0;
    case SVR_FIRST_TYPE8:
        return part->kind == EDC_PART_CTA_TYPE8;
    default:
        if (part->kind != EDC_PART_CTA_TYPE7 && part->kind != EDC_PART_CTA_TYPE10)
            return 0;
        struct timing_list list = edc_timing_list(part);
        return list.entries.size / list.entry_size;
    }
}

static bool resolve_by_order(const struct edc_edid *edid, unsigned first_reference, unsigned index,
                             struct edc_mode *mode)
{
    struct edc_part part;
    for (struct edc_part_iter iter = edc_parts(edid); edc_next_part(&iter, &part);) {
        unsigned slots = referable_slots(&part, first_reference);
        if (index < slots)
            return edc_part_mode(edid, &part, index, mode) == SLOT_MODE;
        index -= slots;
    }
    return false;
}

/* A VIC that no video block lists is still a timing; it then has no source. */
static bool resolve_vic(const struct edc_edid *edid, unsigned vic, struct edc_mode *mode)
{
    struct edc_part part;
    for (struct edc_part_iter iter = edc_parts(edid); edc_next_part(&iter, &part);) {
        if (part.kind != EDC_PART_CTA_VIDEO && part.kind != EDC_PART_CTA_YCBCR420_VIDEO)
            continue;
        struct edc_part svds = edc_cta_payload(&part);
        for (unsigned i = 0; i < svds.size; i++)
            if (edc_svd_vic(svds.bytes[i]) == vic)
                return edc_cta_mode(&part, i, mode) == SLOT_MODE;
    }
    return edc_get_vic_mode(vic, mode);
}

bool edc_resolve_reference(const struct edc_edid *edid, unsigned reference, struct edc_mode *mode)
{
    static const uint8_t firsts[] = {SVR_FIRST_TYPE8, SVR_FIRST_RATE, SVR_FIRST_VTDB,
                                     SVR_FIRST_DTD};
    if (edc_vic_timing(reference))
        return resolve_vic(edid, reference, mode);
    if (reference >= SVR_AFTER_RATES && reference != SVR_FIRST_TYPE8)
        return false;
    for (unsigned i = 0; i < sizeof(firsts); i++)
        if (reference >= firsts[i])
            return resolve_by_order(edid, firsts[i], reference - firsts[i], mode);
    return false;
}
