/* The fields of vendors' data blocks. */
#include "describe/parts.h"

enum {
    MASK_3D_BITS = 16
};

/* Luminance is stated differently by each version, but listed alike. */
static void adjust_dolby(const struct edc_part *part, struct row_reading *reading)
{
    struct edc_dolby_vision dolby;
    if (!edc_get_dolby_vision(part, &dolby))
        return;
    bool is_max = reading->id == AT_DOLBY0_MAX_PQ || reading->id == AT_DOLBY2_MAX_PQ_ABOVE_2055;
    reading->label = is_max ? "max_luminance" : "min_luminance";
    if (reading->id == AT_DOLBY1_MIN_LUMINANCE_ROOT) {
        reading->number = dolby.min_micronits;
        reading->decimals = 6;
        reading->unit = "nits";
    } else {
        reading->number = is_max ? dolby.max_pq : dolby.min_pq;
        reading->type = ROW_PQ;
    }
}

static void adjust_hdmi_word(const struct edc_part *part, const struct edc_part *word,
                             struct row_reading *reading)
{
    static const char *const structures[] = {HDMI_3D_NAMES, [15] = "side by side (quincunx)"};
    struct hdmi_sections sections = edc_hdmi_sections(part);
    if (word->offset - part->offset == sections.start[HDMI_3D_MASK]) {
        reading->label = "vics_3d";
        return;
    }
    reading->label = "structures_3d";
    reading->type = ROW_FLAGS;
    reading->names = structures;
    reading->name_count = COUNT_OF(structures);
}

static void adjust_vendor_block(const struct listing *list, const struct edc_part *view,
                                struct row_reading *reading)
{
    switch (reading->id) {
    case AT_HDMI_MAX_TMDS_CLOCK:
    case AT_FORUM_MAX_TMDS_RATE:
    case AT_FORUM_VRR_MIN:
    case AT_FORUM_VRR_MAX:
        edc_zero_means(reading, NOT_STATED);
        break;
    case AT_FORUM_DSC_MAX_CHUNKS:
        if (!VALUE(view, FORUM_DSC))
            edc_zero_means(reading, NOT_STATED);
        break;
    case AT_HDMI_WORD_BITS:
        adjust_hdmi_word(list->part, view, reading);
        break;
    case AT_DOLBY0_MIN_PQ:
    case AT_DOLBY0_MAX_PQ:
    case AT_DOLBY1_MIN_LUMINANCE_ROOT:
    case AT_DOLBY2_MIN_PQ:
    case AT_DOLBY2_MAX_PQ_ABOVE_2055:
        adjust_dolby(view, reading);
        break;
    case AT_DOLBY1_SHORT_RED_Y:
        reading->number += VALUE(view, DOLBY1_SHORT_RED_Y_FINE);
        break;
    case AT_SBTM_PEAK_AREA:
        reading->decimals += (uint8_t)VALUE(view, SBTM_PEAK_AREA_EXPONENT);
        break;
    default:
        break;
    }
}

static void show_3d_mask(struct listing *list, const struct edc_part *mask)
{
    struct vic_cursor cursor = edc_vic_cursor(list->edid);
    for (unsigned i = 0; mask->size == HDMI_WORD_SIZE && i < MASK_3D_BITS; i++) {
        place_t bit = BIT(i < 8 ? 1U : 0U, i % 8);
        if (edc_read(mask, bit))
            edc_show_vic_bit(list, "vics_3d", edc_at(mask, bit), &cursor, i);
    }
}

static void show_3d_entry(struct listing *list, const struct edc_part *entry, unsigned index)
{
    struct edc_mode mode = {0};
    if (list->output) {
        struct vic_cursor cursor = edc_vic_cursor(list->edid);
        mode = edc_nth_vic(&cursor, VALUE(entry, HDMI_3D_VIC_INDEX));
    }
    if (!edc_enter(list, NTH("entry_3d", index), entry, "no such mode", mode.width ? &mode : NULL))
        return;
    edc_show_layout(list, entry, ROWS_HDMI_3D);
    edc_leave(list, entry);
}

static void show_3d_entries(struct listing *list, const struct edc_part *entries)
{
    for (unsigned at = 0, i = 0; at < entries->size; i++) {
        bool has_detail = edc_read(entries, at + HDMI_3D_STRUCTURE) >= FIRST_3D_WITH_DETAIL;
        struct edc_part entry = edc_slice(entries, at, has_detail ? HDMI_3D_SIZE : 1);
        show_3d_entry(list, &entry, i);
        at += entry.size;
    }
}

static void show_hdmi(struct listing *list, const struct edc_part *part)
{
    struct hdmi_sections starts = edc_hdmi_sections(part);
    struct edc_part sections[HDMI_SECTION_COUNT];
    for (unsigned i = 0; i < HDMI_SECTION_COUNT; i++)
        sections[i] = edc_hdmi_section(part, &starts, (enum hdmi_section)i);
    edc_show_layout(list, part, ROWS_HDMI);
    edc_show_group(list, NAMED("latency"), &sections[HDMI_LATENCY], ROWS_LATENCY);
    edc_show_group(list, NAMED("interlaced_latency"), &sections[HDMI_INTERLACED_LATENCY],
                   ROWS_LATENCY);
    edc_show_layout(list, &sections[HDMI_VIDEO], ROWS_HDMI_VIDEO);
    for (unsigned i = 0; i < sections[HDMI_VICS].size; i++)
        edc_show_code(list, NTH("vic", i), BYTE(starts.start[HDMI_VICS] + i), i,
                      EDC_ORIGIN_HDMI_VIC, sections[HDMI_VICS].bytes[i]);
    edc_show_layout(list, &sections[HDMI_3D_STRUCTURES], ROWS_HDMI_WORD);
    edc_show_layout(list, &sections[HDMI_3D_MASK], ROWS_HDMI_WORD);
    show_3d_mask(list, &sections[HDMI_3D_MASK]);
    show_3d_entries(list, &sections[HDMI_3D_ENTRIES]);
}

static void show_tone_mapping(struct listing *list, const struct edc_part *part)
{
    unsigned range_start = edc_sbtm_range_start(part);
    struct edc_part gamut = edc_slice(part, SBTM_MODEL_SIZE, range_start - SBTM_MODEL_SIZE);
    struct edc_part range = edc_rest(part, range_start);
    edc_show_layout(list, part, ROWS_SBTM);
    if (!VALUE(part, SBTM_DYNAMIC_MODEL))
        return;
    edc_show_layout(list, part, ROWS_SBTM_MODEL);
    edc_show_group(list, NAMED("chromaticity"), &gamut, ROWS_SBTM_GAMUT);
    if (VALUE(part, SBTM_MODEL_HGIG_PEAK))
        return;
    edc_show_layout(list, &range, ROWS_SBTM_RANGE);
    for (unsigned i = 0; i < SBTM_MAX_PEAKS; i++) {
        struct edc_part peak = edc_entry(&range, SBTM_RANGE_SIZE, SBTM_PEAK_SIZE, i);
        edc_show_group(list, NTH("peak", i), &peak, ROWS_SBTM_PEAK);
    }
}

static void show_dolby_vision(struct listing *list, const struct edc_part *part)
{
    static const enum row_id versions[DOLBY_VERSION_NAMES] = {ROWS_DOLBY0, ROWS_DOLBY1,
                                                              ROWS_DOLBY2};
    struct edc_dolby_vision dolby;
    edc_show_layout(list, part, ROWS_DOLBY);
    if (!edc_get_dolby_vision(part, &dolby))
        return;
    edc_show_layout(list, part, versions[dolby.version]);
    if (dolby.version == 1)
        edc_show_layout(list, part,
                        part->size >= DOLBY1_LONG_SIZE ? ROWS_DOLBY1_LONG : ROWS_DOLBY1_SHORT);
}

static void show_amd(struct listing *list, const struct edc_part *part)
{
    edc_show_layout(list, part, ROWS_AMD);
    if (VALUE(part, AMD_VERSION) >= 2)
        edc_show_layout(list, part, ROWS_AMD2);
    if (VALUE(part, AMD_VERSION) >= 3)
        edc_show_layout(list, part, ROWS_AMD3);
}

bool edc_show_vendor(struct listing *list)
{
    static const uint16_t layouts[PART_KIND_LIMIT] = {
        [EDC_PART_HDMI_FORUM] = ROWS_FORUM,        [EDC_PART_HDMI_EEODB] = ROWS_EEODB,
        [EDC_PART_NVIDIA] = ROWS_NVIDIA,           [EDC_PART_MICROSOFT] = ROWS_MICROSOFT,
        [EDC_PART_DOLBY_AUDIO] = ROWS_DOLBY_AUDIO, [EDC_PART_HDR10_PLUS] = ROWS_HDR10_PLUS,
        [EDC_PART_FILMMAKER] = ROWS_FILMMAKER,     [EDC_PART_DID_VESA] = ROWS_VESA,
        [EDC_PART_DID_APPLE] = ROWS_APPLE,
    };
    const struct edc_part *part = list->part;
    list->adjust = adjust_vendor_block;
    switch (part->kind) {
    case EDC_PART_HDMI:
        show_hdmi(list, part);
        break;
    case EDC_PART_HDMI_FORUM_SCDB:
        edc_show_layout(list, part, ROWS_SCDB);
        edc_show_layout(list, part, ROWS_FORUM);
        break;
    case EDC_PART_HDMI_SBTM:
        show_tone_mapping(list, part);
        break;
    case EDC_PART_AMD:
        show_amd(list, part);
        break;
    case EDC_PART_DOLBY_VISION:
        show_dolby_vision(list, part);
        break;
    default:
        return edc_show_layout_by_kind(list, layouts);
    }
    return true;
}
