#include "edit/features/color.h"

#include "edit/parts/statements.h"
#include "edit/parts/transaction.h"

const struct edc_chromaticity edc_srgb_points = {
    {640000, 330000}, {300000, 600000}, {150000, 60000}, {312700, 329000}};

static uint32_t in_1024ths(uint32_t ppm)
{
    return (uint32_t)(((uint64_t)ppm * 1024 + 500000) / 1000000);
}

static void store_chromaticity(struct edit *edit, uint8_t *base, const struct edc_chromaticity *c)
{
    bool fits = STORE(base, BASE_RED_X, in_1024ths(c->red.x_ppm)) &&
                STORE(base, BASE_RED_Y, in_1024ths(c->red.y_ppm)) &&
                STORE(base, BASE_GREEN_X, in_1024ths(c->green.x_ppm)) &&
                STORE(base, BASE_GREEN_Y, in_1024ths(c->green.y_ppm)) &&
                STORE(base, BASE_BLUE_X, in_1024ths(c->blue.x_ppm)) &&
                STORE(base, BASE_BLUE_Y, in_1024ths(c->blue.y_ppm)) &&
                STORE(base, BASE_WHITE_X, in_1024ths(c->white.x_ppm)) &&
                STORE(base, BASE_WHITE_Y, in_1024ths(c->white.y_ppm));
    edc_require(edit, fits, EDC_EDIT_DOES_NOT_FIT);
}

void edc_set_chromaticity(struct edit *edit, const struct edc_chromaticity *color)
{
    const unsigned start = PLACE_OFFSET(BASE_CHROMATICITY);
    uint8_t standard[PLACE_END(BASE_CHROMATICITY)] = {0};
    store_chromaticity(edit, standard, &edc_srgb_points);
    store_chromaticity(edit, edit->bytes, color);
    STORE(edit->bytes, BASE_SRGB,
          memcmp(standard + start, edit->bytes + start, sizeof(standard) - start) == 0);
}

/* Every field that offers YCbCr, but for those in lists. */
static const struct {
    uint8_t kind;
    place_t place;
} ycbcr_offers[] = {
    {EDC_PART_CTA, CTA_FLAGS_YCBCR444},
    {EDC_PART_CTA, CTA_FLAGS_YCBCR422},
    {EDC_PART_CTA_VIDEO_CAPABILITY, VCDB_YCC_RANGE_SELECTABLE},
    {EDC_PART_CTA_VIDEO_FORMATS, VFDB_YCBCR420},
    {EDC_PART_HDMI, HDMI_DEEP_COLOR_YCBCR444},
    {EDC_PART_HDMI_FORUM, FORUM_DEEP_COLOR_YCBCR420},
    {EDC_PART_HDMI_FORUM, FORUM_DSC_YCBCR420},
    {EDC_PART_HDMI_FORUM_SCDB, FORUM_DEEP_COLOR_YCBCR420},
    {EDC_PART_HDMI_FORUM_SCDB, FORUM_DSC_YCBCR420},
    {EDC_PART_DID_FEATURES, FEATURES_YCBCR444_DEPTHS},
    {EDC_PART_DID_FEATURES, FEATURES_YCBCR422_DEPTHS},
    {EDC_PART_DID_FEATURES, FEATURES_YCBCR420_DEPTHS},
    {EDC_PART_DID_FEATURES, FEATURES_MIN_YCBCR420_RATE},
    {EDC_PART_DID_INTERFACE, INTERFACE_YCBCR444_DEPTHS},
    {EDC_PART_DID_INTERFACE, INTERFACE_YCBCR422_DEPTHS},
};

static bool clear_in_entries(struct edit *edit, const struct edc_part *block, place_t flag)
{
    bool has_changed = false;
    for (unsigned i = 0; edc_timing_entry(block, i).size; i++) {
        const struct edc_part entry = edc_timing_entry(block, i);
        has_changed |= edc_set_bits(edit, &entry, flag, 0);
    }
    return has_changed;
}

static bool clear_ycbcr_by_kind(struct edit *edit, const struct edc_part *part)
{
    const uint32_t rgb_spaces = EDC_COLORIMETRY_OPRGB | EDC_COLORIMETRY_BT2020_RGB;
    switch (part->kind) {
    case EDC_PART_BASE:
        return edc_has_digital_14_input(part) && SET(edit, part, COLOR_TYPE_COLOR_TYPE, 0);
    case EDC_PART_CTA_COLORIMETRY: {
        /* BT.2020 stays on offer, so that HDR does. */
        uint32_t spaces = VALUE(part, COLORIMETRY_SPACES);
        if (spaces & (EDC_COLORIMETRY_BT2020_YCC | EDC_COLORIMETRY_BT2020_CYCC))
            spaces |= EDC_COLORIMETRY_BT2020_RGB;
        return SET(edit, part, COLORIMETRY_SPACES, spaces & rgb_spaces);
    }
    case EDC_PART_CTA_TYPE8:
    case EDC_PART_DID_TYPE8:
        return edc_set_bits(edit, part, edc_options_offset(part) + CODE_OPTIONS_YCBCR420, 0);
    case EDC_PART_CTA_TYPE10:
    case EDC_PART_DID_TYPE10:
        return clear_in_entries(edit, part, TYPE10_YCBCR420);
    case EDC_PART_CTA_TYPE7:
    case EDC_PART_DID_TYPE7: /* where that bit means 4:2:0 */
        return (part->kind == EDC_PART_CTA_TYPE7 || VALUE(part, DID_HEADER_REVISION) >= 2) &&
               clear_in_entries(edit, part, DETAILED_PREFERRED);
    default:
        return false;
    }
}

static bool is_420_only(const struct edc_mode *mode, void *context)
{
    (void)context;
    return mode->ycbcr420 == EDC_YCBCR420_ONLY;
}

static void withdraw_ycbcr(struct edit *edit)
{
    struct edc_part part;
    edc_drop_modes(edit, is_420_only, NULL);
    edc_drop_parts(edit, EDC_PART_CTA_YCBCR420_VIDEO);
    edc_drop_parts(edit, EDC_PART_CTA_YCBCR420_MAP);
    for (struct edc_part_iter iter = edc_parts(&edit->edid); edc_next_part(&iter, &part);) {
        bool has_changed = clear_ycbcr_by_kind(edit, &part);
        for (unsigned i = 0; i < COUNT_OF(ycbcr_offers); i++)
            if (ycbcr_offers[i].kind == part.kind)
                has_changed |= edc_set_bits(edit, &part, ycbcr_offers[i].place, 0);
        if (has_changed)
            edc_notify(edit, EDC_NOTICE_PART_UPDATED, part.kind);
    }
}

enum edc_edit_status edc_set_rgb_only(struct edc_editor *editor)
{
    struct edit edit;
    if (edc_begin_edit(&edit, editor))
        withdraw_ycbcr(&edit);
    return edc_end_edit(&edit);
}
