/* Rules for the CTA extension, and for its data blocks about the picture. */
#include "check/checker.h"
#include "check/rare.h"
#include "core/bytes.h"

#define LAYOUTS "cta/layouts.def"
#include "check/layout_checks.h"

static bool is_sound_dtd(const struct checker *checker, const struct edc_part *cta, unsigned start)
{
    struct edc_part dtd = edc_slice(cta, start, DTD_SIZE);
    struct edc_mode mode;
    return start + DTD_SIZE <= CTA_LAST_DTD_OFFSET && edc_read_dtd(checker->edid, &dtd, &mode) &&
           mode.h_back > 0 && mode.v_back > 0 && mode.h_sync > 0 && mode.v_sync > 0 &&
           mode.refresh_millihz >= 23000 && mode.refresh_millihz <= 500000 && mode.width >= 320 &&
           mode.height >= 200 && !mode.h_border && !mode.v_border;
}

/* Follows the data blocks up to a DTD or padding, and notes the worst loss past the stated offset.
 */
static NO_INLINE void flag_wrong_offset(struct checker *checker, const struct edc_part *cta)
{
    enum {
        LOSES_TIMINGS,
        LOSES_BLOCK,
        LOSES_HDMI
    };
    unsigned stated = VALUE(cta, CTA_DTD_OFFSET);
    unsigned loss = LOSES_TIMINGS;
    unsigned end = CTA_SIZE;
    while (end < CTA_LAST_DTD_OFFSET && cta->bytes[end] && !is_sound_dtd(checker, cta, end)) {
        struct edc_part block =
            edc_slice(cta, end, CTA_HEADER_SIZE + edc_read(cta, end + CTA_HEADER_LENGTH));
        end += block.size;
        unsigned lost = edc_cta_kind(&block) == EDC_PART_HDMI ? LOSES_HDMI : LOSES_BLOCK;
        if (end > stated && lost > loss) {
            loss = lost;
            edc_with_related(checker->out, edc_whole(&block));
        }
    }
    edc_with_details(checker->out, loss, 0);
    edc_flag_raw(checker, EDC_RULE_CTA_OFFSET_WRONG, cta, CTA_DTD_OFFSET,
                 min_u32(end, CTA_LAST_DTD_OFFSET));
    checker->lost_track = true;
}

void edc_check_cta_overrun(struct checker *checker, const struct edc_part *part)
{
    unsigned start = part->offset - part->offset % EDC_BLOCK_SIZE;
    const struct edc_part cta = {
        .bytes = checker->edid->bytes + start, .offset = (uint16_t)start, .size = EDC_BLOCK_SIZE};
    unsigned offset = VALUE(&cta, CTA_DTD_OFFSET);
    if (part->parent != EDC_PART_CTA) {
        edc_flag_part(checker, EDC_RULE_DISPLAYID_CTA_BLOCK_OVERRUNS, part, 0, 0);
    } else if (is_sound_dtd(checker, &cta, offset) ||
               (part->kind < EDC_PART_CTA_VENDOR &&
                edc_all_are(cta.bytes + offset, CTA_LAST_DTD_OFFSET - offset, 0))) {
        /* The offset is right, so it is the block's length that is not. */
        edc_with_related(checker->out, edc_at(&cta, CTA_DTD_OFFSET));
        edc_flag_part(checker, EDC_RULE_CTA_BLOCK_OVERRUNS, part,
                      CTA_HEADER_SIZE + VALUE(part, CTA_HEADER_LENGTH),
                      start + offset - part->offset);
    } else {
        flag_wrong_offset(checker, &cta);
    }
}

/* An offset that stops just short of the HDMI block makes no block overrun. */
static bool points_at_hdmi_block(const struct edc_part *cta, unsigned offset)
{
    return edc_read(cta, offset + CTA_VENDOR_OUI) == OUI_HDMI &&
           edc_read(cta, offset + CTA_HEADER_TAG) == CTA_TAG_VENDOR;
}

static void check_offset(struct checker *checker, const struct edc_part *cta)
{
    uint32_t offset = VALUE(cta, CTA_DTD_OFFSET);
    if (offset > CTA_LAST_DTD_OFFSET || (offset > 0 && offset < CTA_SIZE)) {
        edc_flag_raw(checker, EDC_RULE_CTA_OFFSET_INVALID, cta, CTA_DTD_OFFSET, 0);
        checker->lost_track = true;
    } else if (VALUE(cta, CTA_REVISION) < 3) {
        if (offset > CTA_SIZE)
            edc_flag_raw(checker, EDC_RULE_CTA_BLOCKS_IGNORED, cta, CTA_REVISION, 3);
    } else if (offset && points_at_hdmi_block(cta, offset)) {
        flag_wrong_offset(checker, cta);
    }
}

void edc_check_cta(struct checker *checker, const struct edc_part *cta)
{
    const place_t flags = BYTE(PLACE_OFFSET(CTA_FLAGS_UNDERSCAN));
    uint32_t revision = VALUE(cta, CTA_REVISION);
    if (revision == 0 || revision > 3)
        edc_flag_raw(checker, EDC_RULE_CTA_REVISION_UNKNOWN, cta, CTA_REVISION, 3);
    else if (revision == 2)
        edc_flag_raw(checker, EDC_RULE_CTA_REVISION_OBSOLETE, cta, CTA_REVISION, 3);
    check_offset(checker, cta);
    if (revision < 2) {
        CHECK_RESERVED(checker->out, cta, flags);
    } else if (cta->offset == checker->cta.offset) {
        if (!VALUE(cta, CTA_FLAGS_UNDERSCAN))
            edc_flag_field(checker, EDC_RULE_CTA_OVERSCANS, cta, CTA_FLAGS_UNDERSCAN);
    } else if (edc_read(cta, flags) != edc_read(&checker->cta, flags)) {
        edc_with_related(checker->out, edc_at(&checker->cta, flags));
        edc_flag_raw(checker, EDC_RULE_CTA_FLAGS_CONFLICT, cta, flags,
                     edc_read(&checker->cta, flags));
    }
}

static void check_video_capability(struct checker *checker, const struct edc_part *part)
{
    const struct edc_part *cta = &checker->cta;
    uint32_t it_scan = VALUE(part, VCDB_IT_SCAN);
    uint32_t ce_scan = VALUE(part, VCDB_CE_SCAN);
    if (!VALUE(part, VCDB_RGB_RANGE_SELECTABLE))
        edc_flag_field(checker, EDC_RULE_CTA_RGB_RANGE_FIXED, part, VCDB_RGB_RANGE_SELECTABLE);
    if (!VALUE(part, VCDB_YCC_RANGE_SELECTABLE) &&
        (VALUE(cta, CTA_FLAGS_YCBCR444) || VALUE(cta, CTA_FLAGS_YCBCR422)))
        edc_flag_field(checker, EDC_RULE_CTA_YCC_RANGE_FIXED, part, VCDB_YCC_RANGE_SELECTABLE);
    bool underscans = VALUE(cta, CTA_FLAGS_UNDERSCAN);
    if (cta->size && it_scan == (underscans ? EDC_SCAN_OVER : EDC_SCAN_UNDER)) {
        edc_with_related(checker->out, edc_at(cta, CTA_FLAGS_UNDERSCAN));
        edc_flag_field(
            checker, underscans ? EDC_RULE_CTA_OVERSCAN_CONFLICT : EDC_RULE_CTA_UNDERSCAN_CONFLICT,
            part, VCDB_IT_SCAN);
    }
    if (it_scan < EDC_SCAN_UNDER)
        edc_flag_field(checker, EDC_RULE_CTA_IT_NOT_UNDERSCANNED, part, VCDB_IT_SCAN);
    if (ce_scan == EDC_SCAN_UNSTATED)
        edc_flag_field(checker, EDC_RULE_CTA_CE_UNSUPPORTED, part, VCDB_CE_SCAN);
    else if (VALUE(part, VCDB_PREFERRED_SCAN) == it_scan && it_scan == ce_scan)
        edc_flag_field(checker, EDC_RULE_CTA_PREFERRED_SCAN_REDUNDANT, part, VCDB_PREFERRED_SCAN);
}

static void check_colorimetry(struct checker *checker, const struct edc_part *part)
{
    CHECK_LAYOUT(checker->out, part, COLORIMETRY);
    edc_get_colorimetry(part, &checker->colorimetry);
    if (!(checker->colorimetry & EDC_COLORIMETRY_SRGB) && !checker->is_srgb)
        edc_flag_field(checker, EDC_RULE_CTA_SRGB_NOT_OFFERED, part, COLORIMETRY_MORE_SPACES);
}

static void check_hdr_static(struct checker *checker, const struct edc_part *part)
{
    uint32_t eotfs = VALUE(part, HDR_EOTFS);
    CHECK_LAYOUT(checker->out, part, HDR);
    if (eotfs & (EDC_EOTF_PQ | EDC_EOTF_HLG) && !checker->hdr_place)
        checker->hdr_place = edc_whole(part);
    if (eotfs & EDC_EOTF_PQ && !(VALUE(part, HDR_METADATA_TYPES) & 1))
        edc_flag_field(checker, EDC_RULE_HDR_NO_METADATA_TYPE, part, HDR_METADATA_TYPES);
    if (VALUE(part, HDR_MIN_LUMINANCE) && !VALUE(part, HDR_MAX_LUMINANCE))
        edc_flag_field(checker, EDC_RULE_HDR_MIN_WITHOUT_MAX, part, HDR_MIN_LUMINANCE);
    edc_check_luminance(checker, part);
}

/* For the two blocks whose entries tell their own size. */
static void check_entries(struct checker *checker, const struct edc_part *part)
{
    bool is_infoframe = part->kind == EDC_PART_CTA_INFOFRAME;
    unsigned end = CTA_EXTENDED_SIZE;
    if (is_infoframe) {
        CHECK_LAYOUT(checker->out, part, INFOFRAME);
        end = INFOFRAME_SIZE + VALUE(part, INFOFRAME_PAYLOAD_LENGTH);
    }
    for (unsigned i = 0;; i++) {
        struct edc_part entry =
            is_infoframe ? edc_infoframe_entry(part, i) : edc_hdr_dynamic_entry(part, i);
        if (entry.size == 0)
            break;
        if (is_infoframe)
            CHECK_RESERVED(checker->out, &entry, INFOFRAME_ENTRY_PAYLOAD_LENGTH);
        end += entry.size;
    }
    if (end != part->size)
        edc_flag_part(checker, EDC_RULE_BLOCK_ENTRY_CUT, part, 0, 0);
}

static void check_unknown_block(struct checker *checker, const struct edc_part *part)
{
    if (VALUE(part, CTA_HEADER_TAG) == CTA_TAG_EXTENDED && part->size == CTA_HEADER_SIZE)
        edc_flag_part(checker, EDC_RULE_BLOCK_TOO_SHORT, part, part->size, CTA_EXTENDED_SIZE);
    else if (VALUE(part, CTA_HEADER_TAG) == CTA_TAG_EXTENDED)
        edc_flag_raw(checker, EDC_RULE_CTA_BLOCK_UNKNOWN, part, CTA_EXTENDED_EXTENDED_TAG, 0);
    else if (checker->previous_kind != EDC_PART_CTA_UNKNOWN) /* a run of zeros is one finding */
        edc_flag_field(checker, EDC_RULE_CTA_BLOCK_TAG_ZERO, part, CTA_HEADER_TAG);
}

void edc_check_cta_block(struct checker *checker, const struct edc_part *part)
{
    switch (part->kind) {
    case EDC_PART_CTA_UNKNOWN:
        check_unknown_block(checker, part);
        break;
    case EDC_PART_CTA_AUDIO:
    case EDC_PART_CTA_SPEAKERS:
        edc_check_audio(checker, part);
        break;
    case EDC_PART_CTA_ROOM:
        edc_check_room(checker, part);
        break;
    case EDC_PART_CTA_SPEAKER_LOCATIONS:
        edc_check_locations(checker, part);
        break;
    case EDC_PART_CTA_VIDEO:
    case EDC_PART_CTA_YCBCR420_VIDEO:
        edc_check_svds(checker, part);
        break;
    case EDC_PART_CTA_YCBCR420_MAP: /* it waits until all VICs are known */
        checker->map_420 = *part;
        break;
    case EDC_PART_CTA_VIDEO_FORMATS:
        edc_check_video_formats(checker, part);
        break;
    case EDC_PART_CTA_PREFERENCE:
    case EDC_PART_CTA_NATIVE_RESOLUTION:
        edc_check_references(checker, part);
        break;
    case EDC_PART_CTA_TYPE7:
    case EDC_PART_CTA_TYPE8:
    case EDC_PART_CTA_TYPE10:
        edc_check_timing_list(checker, part);
        break;
    case EDC_PART_CTA_VIDEO_CAPABILITY:
        check_video_capability(checker, part);
        break;
    case EDC_PART_CTA_COLORIMETRY:
        check_colorimetry(checker, part);
        break;
    case EDC_PART_CTA_HDR_STATIC:
        check_hdr_static(checker, part);
        break;
    case EDC_PART_CTA_HDR_DYNAMIC:
    case EDC_PART_CTA_INFOFRAME:
        check_entries(checker, part);
        break;
    case EDC_PART_CTA_PRODUCT:
        CHECK_LAYOUT(checker->out, part, CTA_PRODUCT);
        edc_check_string(checker, part);
        break;
    case EDC_PART_HDMI:
        edc_check_hdmi(checker, part);
        break;
    case EDC_PART_HDMI_FORUM:
    case EDC_PART_HDMI_FORUM_SCDB:
        edc_check_forum(checker, part);
        break;
    case EDC_PART_HDMI_EEODB:
        edc_check_eeodb(checker, part);
        break;
    case EDC_PART_CTA_TRANSFER:
    case EDC_PART_CTA_DEVICE:
    case EDC_PART_HDMI_SBTM:
    case EDC_PART_HDMI_AUDIO:
        edc_check_rare_part(checker->out, checker->edid, part);
        break;
    default:
        edc_check_vendor_block(checker, part);
    }
}

void edc_close_cta(struct checker *checker)
{
    const place_t vga = BIT(PLACE_OFFSET(BASE_ESTABLISHED), 5);
    const uint32_t bt2020 =
        EDC_COLORIMETRY_BT2020_CYCC | EDC_COLORIMETRY_BT2020_YCC | EDC_COLORIMETRY_BT2020_RGB;
    const struct edc_part *cta = &checker->cta;
    if (edc_native_dtd_count(cta) > checker->dtd_count)
        edc_flag_raw(checker, EDC_RULE_NATIVE_COUNT_TOO_HIGH, cta, CTA_FLAGS_NATIVE_DTD_COUNT,
                     checker->dtd_count);
    if (!in_set(checker->vics, 1) && !edc_read(&checker->base, vga))
        edc_flag(checker->out, EDC_RULE_CTA_VGA_MODE_MISSING, vga);
    if (!has_part(checker, EDC_PART_CTA_VIDEO_CAPABILITY))
        edc_flag(checker->out, EDC_RULE_CTA_CAPABILITY_BLOCK_MISSING, edc_whole(cta));
    if (!has_part(checker, EDC_PART_CTA_COLORIMETRY) && !checker->is_srgb)
        edc_flag(checker->out, EDC_RULE_CTA_COLORIMETRY_BLOCK_MISSING, edc_whole(cta));
    if (checker->hdr_place && !(checker->colorimetry & bt2020))
        edc_flag(checker->out, EDC_RULE_HDR_NO_BT2020, checker->hdr_place);
}
