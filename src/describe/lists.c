/* Lists that several families of parts have. */
#include "describe/parts.h"

enum {
    SAMPLES_PER_FIELD = 64
};

bool edc_is_list(unsigned kind)
{
    static const bool lists[PART_KIND_LIMIT] = {
        [EDC_PART_CTA_AUDIO] = true,
        [EDC_PART_CTA_VIDEO] = true,
        [EDC_PART_CTA_VIDEO_FORMATS] = true,
        [EDC_PART_CTA_HDR_DYNAMIC] = true,
        [EDC_PART_CTA_YCBCR420_VIDEO] = true,
        [EDC_PART_CTA_SPEAKER_LOCATIONS] = true,
        [EDC_PART_CTA_TYPE7] = true,
        [EDC_PART_CTA_TYPE8] = true,
        [EDC_PART_CTA_TYPE10] = true,
        [EDC_PART_DID_TYPE1] = true,
        [EDC_PART_DID_TYPE2] = true,
        [EDC_PART_DID_TYPE3] = true,
        [EDC_PART_DID_TYPE4] = true,
        [EDC_PART_DID_TYPE5] = true,
        [EDC_PART_DID_TYPE6] = true,
        [EDC_PART_DID_TYPE7] = true,
        [EDC_PART_DID_TYPE8] = true,
        [EDC_PART_DID_TYPE9] = true,
        [EDC_PART_DID_TYPE10] = true,
        [EDC_PART_DID_ADAPTIVE_SYNC] = true,
        [EDC_PART_DID_CTA] = true,
    };
    return lists[kind];
}

static struct edc_part whole_entry(const struct edc_part *part, unsigned start, unsigned size,
                                   unsigned index)
{
    start += index * size;
    return edc_slice(part, start, start + size <= part->size ? size : 0);
}

struct edc_part edc_list_entry(const struct edc_part *part, unsigned index)
{
    switch (part->kind) {
    case EDC_PART_CTA_AUDIO:
        return whole_entry(part, CTA_HEADER_SIZE, SAD_SIZE, index);
    case EDC_PART_CTA_VIDEO:
        return whole_entry(part, CTA_HEADER_SIZE, 1, index);
    case EDC_PART_CTA_YCBCR420_VIDEO:
        return whole_entry(part, CTA_EXTENDED_SIZE, 1, index);
    case EDC_PART_CTA_VIDEO_FORMATS:
        return edc_vfd_entry(part, index);
    case EDC_PART_CTA_HDR_DYNAMIC:
        return edc_hdr_dynamic_entry(part, index);
    case EDC_PART_CTA_SPEAKER_LOCATIONS:
        return edc_location_entry(part, index);
    case EDC_PART_DID_ADAPTIVE_SYNC:
        return whole_entry(part, ADAPTIVE_BLOCK_SIZE, edc_adaptive_size(part), index);
    default:
        return edc_timing_entry(part, index);
    }
}

static struct step entry_name(const struct listing *list, unsigned index)
{
    struct step name = NTH(edc_part_name(list->part->kind), list->first_entry + index);
    name.hides_parent = true;
    return name;
}

void edc_show_entries(struct listing *list, entry_fn *show)
{
    struct edc_part entry;
    for (unsigned i = 0; (entry = edc_list_entry(list->part, i)).size > 0; i++)
        if (!edc_is_beside_search(list, edc_whole(&entry)))
            show(list, entry_name(list, i), &entry, i);
}

void edc_show_entry_groups(struct listing *list, enum row_id layout)
{
    struct edc_part entry;
    for (unsigned i = 0; (entry = edc_list_entry(list->part, i)).size > 0; i++)
        edc_show_group(list, entry_name(list, i), &entry, layout);
}

void edc_show_samples(struct listing *list, const struct edc_part *bytes, bool are_steps,
                      uint32_t sample)
{
    for (unsigned run = 0; run * SAMPLES_PER_FIELD < bytes->size; run++) {
        struct edc_part view = edc_entry(bytes, 0, SAMPLES_PER_FIELD, run);
        struct step name = run ? NTH("samples", run) : NAMED("samples");
        struct output *output = edc_start_field(list, name, edc_whole(&view), NOWHERE);
        if (!output)
            continue;
        for (unsigned i = 0; i < view.size; i++) {
            sample = view.bytes[i] + (are_steps ? sample : 0);
            edc_put(&output->text, i ? " " : "");
            edc_put_number(&output->text, sample, 0);
        }
        edc_end_field(list);
    }
}
