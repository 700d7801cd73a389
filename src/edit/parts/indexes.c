#include "edit/parts/indexes.h"

#include "core/bytes.h"
#include "edit/parts/splice.h"

enum {
    NO_REFERENCE = 0
};

/* Counts equal entries from `start` to the part's end, as before the bytes or among them. */
static void count_entries(struct index_run *run, const struct edc_part *part, unsigned start,
                          unsigned entry_size, struct index_run bytes)
{
    for (unsigned i = 0; i < edc_entry_count(part, start, entry_size); i++) {
        unsigned at = part->offset + start + i * entry_size;
        run->first += at < bytes.first;
        run->count += at - bytes.first < bytes.count;
    }
}

struct index_runs edc_indexes_in(const struct edit *edit, unsigned offset, unsigned size)
{
    const struct index_run bytes = {offset, size};
    struct index_runs runs = {0};
    struct edc_part part;
    for (struct edc_part_iter iter = edc_parts(&edit->edid); edc_next_part(&iter, &part);) {
        if (part.kind == EDC_PART_CTA_VIDEO)
            count_entries(&runs.svds, &part, CTA_HEADER_SIZE, 1, bytes);
        else if (part.kind == EDC_PART_DTD && part.parent != EDC_PART_VTB)
            count_entries(&runs.dtds, &part, 0, DTD_SIZE, bytes);
        else if (part.kind == EDC_PART_CTA_TYPE7 || part.kind == EDC_PART_CTA_TYPE10)
            count_entries(&runs.vtdbs, &part, DID_HEADER_SIZE, edc_timing_size(&part), bytes);
    }
    return runs;
}

static void drop_from_420_map(struct edit *edit, struct index_run gone)
{
    struct edc_part block;
    if (!edc_nth_part(edit, EDC_PART_CTA_YCBCR420_MAP, 0, &block))
        return;
    const struct edc_part map = edc_cta_payload(&block);
    bool has_changed = false;
    for (unsigned to = gone.first; to < 8U * map.size; to++) {
        unsigned from = to + gone.count;
        has_changed |=
            edc_set_bits(edit, &map, BIT(to / 8, to % 8), edc_read(&map, BIT(from / 8, from % 8)));
    }
    if (map.size ? edc_all_are(map.bytes, map.size, 0) : !edc_has_part(edit, EDC_PART_CTA_VIDEO)) {
        edc_cut_part(edit, &block);
        edc_notify(edit, EDC_NOTICE_PART_REMOVED, block.kind);
    } else if (has_changed) {
        edc_notify(edit, EDC_NOTICE_PART_UPDATED, block.kind);
    }
}

static bool drop_from_3d_mask(struct edit *edit, const struct edc_part *mask, struct index_run gone)
{
    const unsigned width = 8 * HDMI_WORD_SIZE;
    if (mask->size < HDMI_WORD_SIZE || gone.first >= width)
        return false;
    uint32_t bits = VALUE(mask, HDMI_WORD_BITS);
    uint32_t above = bits >> min_u32(gone.first + gone.count, width);
    return SET(edit, mask, HDMI_WORD_BITS, (bits & ((1U << gone.first) - 1)) | above << gone.first);
}

static void drop_from_3d(struct edit *edit, struct index_run gone)
{
    struct edc_part hdmi;
    if (!edc_nth_part(edit, EDC_PART_HDMI, 0, &hdmi))
        return;
    const struct hdmi_sections sections = edc_hdmi_sections(&hdmi);
    const struct edc_part video = edc_hdmi_section(&hdmi, &sections, HDMI_VIDEO);
    const struct edc_part mask = edc_hdmi_section(&hdmi, &sections, HDMI_3D_MASK);
    bool has_changed = drop_from_3d_mask(edit, &mask, gone);
    unsigned end = min_u32(sections.start[HDMI_SECTION_COUNT], hdmi.size);
    for (unsigned at = sections.start[HDMI_3D_ENTRIES]; at < end;) {
        const struct edc_part entry = edc_slice(&hdmi, at, end - at);
        bool has_detail = VALUE(&entry, HDMI_3D_STRUCTURE) >= FIRST_3D_WITH_DETAIL;
        unsigned size = min_u32(has_detail ? HDMI_3D_SIZE : 1, entry.size);
        uint32_t index = VALUE(&entry, HDMI_3D_VIC_INDEX);
        has_changed |= index >= gone.first;
        if (index - gone.first < gone.count && edc_resize_block(edit, &hdmi, at, -(int)size)) {
            SET(edit, &video, HDMI_VIDEO_LENGTH_3D, VALUE(&video, HDMI_VIDEO_LENGTH_3D) - size);
            end -= size;
            continue;
        }
        if (index >= gone.first)
            SET(edit, &entry, HDMI_3D_VIC_INDEX, index - gone.count);
        at += size;
    }
    if (has_changed)
        edc_notify(edit, EDC_NOTICE_PART_UPDATED, hdmi.kind);
}

/* Gives what a short video reference becomes, or NO_REFERENCE. */
typedef unsigned renumber_fn(const struct edit *edit, unsigned reference,
                             const struct index_runs *runs);

static void renumber_block(struct edit *edit, unsigned kind, renumber_fn *renumber,
                           const struct index_runs *runs)
{
    struct edc_part block;
    if (!edc_nth_part(edit, kind, 0, &block))
        return;
    bool is_list = kind == EDC_PART_CTA_PREFERENCE;
    bool has_changed = false;
    for (unsigned at = is_list ? block.size : min_u32(block.size, CTA_EXTENDED_SIZE + 1);
         at-- > CTA_EXTENDED_SIZE;) {
        unsigned reference = renumber(edit, block.bytes[at], runs);
        if (reference == block.bytes[at])
            continue;
        has_changed = true;
        if (reference != NO_REFERENCE) {
            edc_set_bits(edit, &block, BYTE(at), reference);
        } else if (is_list && block.size > CTA_EXTENDED_SIZE + 1) {
            edc_resize_block(edit, &block, at, -1);
        } else {
            edc_cut_part(edit, &block);
            edc_notify(edit, EDC_NOTICE_PART_REMOVED, kind);
            return;
        }
    }
    if (has_changed)
        edc_notify(edit, EDC_NOTICE_PART_UPDATED, kind);
}

static void renumber_references(struct edit *edit, renumber_fn *renumber,
                                const struct index_runs *runs)
{
    renumber_block(edit, EDC_PART_CTA_PREFERENCE, renumber, runs);
    renumber_block(edit, EDC_PART_CTA_NATIVE_RESOLUTION, renumber, runs);
}

bool edc_lists_vic(const struct edc_edid *edid, unsigned reference)
{
    struct edc_mode mode;
    return edc_resolve_reference(edid, reference, &mode) && mode.source.kind != EDC_PART_NONE;
}

static unsigned after_removal(const struct edit *edit, unsigned reference,
                              const struct index_runs *gone)
{
    if (reference >= SVR_FIRST_DTD && reference < SVR_FIRST_RATE) {
        bool is_dtd = reference < SVR_FIRST_VTDB;
        struct index_run run = is_dtd ? gone->dtds : gone->vtdbs;
        unsigned index = reference - (is_dtd ? SVR_FIRST_DTD : SVR_FIRST_VTDB);
        if (index < run.first)
            return reference;
        return index - run.first < run.count ? NO_REFERENCE : reference - run.count;
    }
    /* The others name their mode by a code: they go if it was there before, and no longer is. */
    const struct edc_edid before = edc_before_edit(edit);
    return edc_lists_vic(&before, reference) && !edc_lists_vic(&edit->edid, reference)
               ? NO_REFERENCE
               : reference;
}

static unsigned after_insertion(const struct edit *edit, unsigned reference,
                                const struct index_runs *added)
{
    (void)edit;
    if (reference < SVR_FIRST_DTD + added->dtds.first || reference >= SVR_FIRST_VTDB)
        return reference;
    return reference + 1 < SVR_FIRST_VTDB ? reference + 1 : NO_REFERENCE;
}

/* The two that trade places are the first of the run, and the one `count` after it. */
static unsigned after_swap(const struct edit *edit, unsigned reference,
                           const struct index_runs *ends)
{
    (void)edit;
    unsigned first = SVR_FIRST_DTD + ends->dtds.first;
    unsigned last = first + ends->dtds.count;
    if (reference == first)
        return last < SVR_FIRST_VTDB ? last : NO_REFERENCE;
    return reference == last && last < SVR_FIRST_VTDB ? first : reference;
}

/* The first so many DTDs are native. */
static void drop_native_dtds(struct edit *edit, struct index_run gone)
{
    struct edc_part cta;
    for (struct edc_part_iter iter = edc_parts(&edit->edid);
         edc_next_of_kind(&iter, EDC_PART_CTA, &cta);) {
        unsigned natives = edc_native_dtd_count(&cta);
        if (natives > gone.first)
            SET(edit, &cta, CTA_FLAGS_NATIVE_DTD_COUNT,
                natives - min_u32(gone.count, natives - gone.first));
    }
}

void edc_drop_indexes(struct edit *edit, const struct index_runs *gone)
{
    if (!edc_is_going(edit))
        return;
    if (gone->svds.count) {
        drop_from_420_map(edit, gone->svds);
        drop_from_3d(edit, gone->svds);
    }
    if (gone->dtds.count)
        drop_native_dtds(edit, gone->dtds);
    renumber_references(edit, after_removal, gone);
}

void edc_index_new_dtd(struct edit *edit, unsigned offset)
{
    const struct index_runs added = edc_indexes_in(edit, offset, DTD_SIZE);
    renumber_references(edit, after_insertion, &added);
}

void edc_swap_dtd_indexes(struct edit *edit, unsigned offset, unsigned other)
{
    const struct index_runs ends = edc_indexes_in(edit, offset, other - offset);
    renumber_references(edit, after_swap, &ends);
}
