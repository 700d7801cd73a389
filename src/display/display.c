/* The display summary: one walk over the parts, in which each may improve an answer. */
#include "core/units.h"
#include "display/choice.h"

struct summary {
    const struct edc_edid *edid;
    struct edc_display *display;
    struct name_choice name;
    uint8_t preferred_reference, native_reference; /* short video references; 0 if none */
    struct edc_source native_reference_source;
    uint8_t luminance_rank, vrr_rank;
};

HOT_INLINE bool is_stated(struct edc_source source)
{
    return source.kind != EDC_PART_NONE;
}

/*
 * Sizes come from coarse to fine: base block, first DTD, DisplayID, native resolution block. A
 * finer one wins unless it contradicts the one before, which is then the safer guess: DTDs are
 * often copied from another product.
 */
static void consider_size(struct summary *summary, const struct edc_part *part)
{
    struct edc_display *display = summary->display;
    struct size_claim claim;
    if (!edc_claim_size(summary->edid, part, &claim) ||
        !edc_is_plausible_size(claim.width_um, claim.height_um))
        return;
    bool agrees = distance(claim.width_um, display->size.width_um) <= display->size.width_um / 8 &&
                  distance(claim.height_um, display->size.height_um) <= display->size.height_um / 8;
    if (!is_stated(display->size.source) || agrees ||
        part->kind == EDC_PART_CTA_NATIVE_RESOLUTION) {
        display->size.width_um = claim.width_um;
        display->size.height_um = claim.height_um;
        edc_set_source(&display->size.source, part);
    }
}

static void consider_color(struct edc_display *display, const struct edc_part *part)
{
    struct color_claim color;
    struct number_claim number;
    bool outranks_base = part->kind == EDC_PART_DID_PARAMETERS;
    if ((outranks_base || !is_stated(display->color.chromaticity_source)) &&
        edc_claim_color(part, &color)) {
        display->color.chromaticity = color.color;
        edc_set_source(&display->color.chromaticity_source, part);
    }
    if (!display->color.gamma_percent && edc_claim_gamma_percent(part, &number)) {
        display->color.gamma_percent = (uint16_t)number.value;
        edc_set_source(&display->color.gamma_source, part);
    }
    if (!display->color.bits_per_color && edc_claim_bits_per_color(part, &number)) {
        display->color.bits_per_color = (uint8_t)number.value;
        edc_set_source(&display->color.depth_source, part);
    }
}

static void consider_luminance(struct summary *summary, const struct edc_part *part, unsigned rank)
{
    struct luminance_claim claim;
    if (rank <= summary->luminance_rank || !edc_claim_luminance(part, &claim))
        return;
    summary->luminance_rank = (uint8_t)rank;
    summary->display->hdr.luminance = claim.luminance;
    edc_set_source(&summary->display->hdr.luminance_source, part);
    if (!is_stated(summary->display->hdr.source))
        edc_set_source(&summary->display->hdr.source, part);
}

enum {
    LUMINANCE_TABLE = 1,
    LUMINANCE_SDR_RANGE,
    LUMINANCE_AMD,
    LUMINANCE_PARAMETERS,
    LUMINANCE_CTA
};

static void add_eotfs(struct edc_display *display, const struct edc_part *part, uint32_t eotfs)
{
    bool first_cta =
        part->kind == EDC_PART_CTA_HDR_STATIC && display->hdr.source.kind != part->kind;
    if (!is_stated(display->hdr.source) || (eotfs && (first_cta || !display->hdr.eotfs)))
        edc_set_source(&display->hdr.source, part);
    display->hdr.eotfs |= (uint8_t)eotfs;
}

enum {
    VRR_NVIDIA = 1,
    VRR_RANGE_LIMITS,
    VRR_ADAPTIVE_SYNC,
    VRR_DYNAMIC_RANGE,
    VRR_AMD,
    VRR_FORUM
};

/* The descriptors of one Adaptive-Sync block add up. A closed range beats an open one. */
static void consider_vrr(struct summary *summary, const struct edc_part *part, unsigned rank)
{
    struct edc_display *display = summary->display;
    struct edc_vrr_range range;
    for (unsigned i = 0; edc_claim_vrr(summary->edid, part, i, &range); i++) {
        unsigned range_rank = range.max_hz ? rank : VRR_NVIDIA;
        if (!edc_is_usable_vrr(&range))
            continue;
        if (range_rank > summary->vrr_rank) {
            summary->vrr_rank = (uint8_t)range_rank;
            display->vrr.min_hz = range.min_hz;
            display->vrr.max_hz = range.max_hz;
            display->vrr.source = range.source;
        } else if (display->vrr.source.offset == part->offset) {
            display->vrr.min_hz = (uint16_t)min_u32(display->vrr.min_hz, range.min_hz);
            display->vrr.max_hz = (uint16_t)max_u32(display->vrr.max_hz, range.max_hz);
        }
    }
}

static void add_base(struct summary *summary, const struct edc_part *part)
{
    struct edc_display *display = summary->display;
    edc_read_base_product(part, &display->product);
    edc_set_source(&display->product_source, part);
    display->video_interface = edc_base_interface(part);
    if (edc_has_digital_14_input(part)) {
        display->color.ycbcr444 = VALUE(part, DIGITAL14_YCBCR444);
        display->color.ycbcr422 = VALUE(part, DIGITAL14_YCBCR422);
    }
    if (VALUE(part, BASE_SRGB))
        display->color.colorimetry = EDC_COLORIMETRY_SRGB;
    consider_size(summary, part);
    consider_color(display, part);
}

static void add_audio(struct edc_display *display, const struct edc_part *part, unsigned codec,
                      unsigned channels)
{
    display->audio.codecs |= UINT64_C(1) << codec;
    display->audio.max_channels = (uint8_t)max_u32(display->audio.max_channels, channels);
    if (display->audio.source.kind != EDC_PART_CTA_AUDIO)
        edc_set_source(&display->audio.source, part);
}

static void add_cta(struct edc_display *display, const struct edc_part *part)
{
    struct edc_cta cta;
    edc_get_cta(part, &cta);
    display->color.ycbcr444 |= cta.ycbcr444;
    display->color.ycbcr422 |= cta.ycbcr422;
    if (cta.basic_audio)
        add_audio(display, part, EDC_AUDIO_PCM, 2);
}

static void add_audio_formats(struct edc_display *display, const struct edc_part *part)
{
    struct edc_audio_format format;
    for (unsigned i = 0; edc_get_audio_format(part, i, &format); i++)
        if (format.codec)
            add_audio(display, part, format.codec, format.channels);
}

static void add_hdmi(struct edc_display *display, const struct edc_part *part)
{
    if (is_stated(display->hdmi.source) || !edc_has(part, HDMI_PHYSICAL_ADDRESS))
        return;
    edc_set_source(&display->hdmi.source, part);
    display->hdmi.physical_address = edc_physical_address(part);
    display->hdmi.max_tmds_khz =
        max_u32(display->hdmi.max_tmds_khz, VALUE(part, HDMI_MAX_TMDS_CLOCK) * 1000);
    uint32_t deep_color = VALUE(part, HDMI_DEEP_COLOR);
    if (!display->color.bits_per_color) {
        static const uint8_t deepest[8] = {8, 10, 12, 12, 16, 16, 16, 16};
        display->color.bits_per_color = deepest[deep_color];
        edc_set_source(&display->color.depth_source, part);
    }
}

static void add_forum(struct summary *summary, const struct edc_part *part)
{
    struct edc_display *display = summary->display;
    display->hdmi.max_tmds_khz =
        max_u32(display->hdmi.max_tmds_khz, VALUE(part, FORUM_MAX_TMDS_RATE) * 1000);
    display->hdmi.frl_gbps = edc_frl_gbps(VALUE(part, FORUM_MAX_FRL));
    display->hdmi.dsc = VALUE(part, FORUM_DSC);
    display->hdmi.allm = VALUE(part, FORUM_ALLM);
    consider_vrr(summary, part, VRR_FORUM);
}

static void add_amd(struct summary *summary, const struct edc_part *part)
{
    consider_vrr(summary, part, VRR_AMD);
    consider_luminance(summary, part, LUMINANCE_AMD);
    if (edc_amd_has_hdr(part) && VALUE(part, AMD2_PQ))
        add_eotfs(summary->display, part, EDC_EOTF_PQ);
}

static void add_parameters(struct summary *summary, const struct edc_part *part)
{
    struct edc_display *display = summary->display;
    consider_size(summary, part);
    consider_color(display, part);
    consider_luminance(summary, part, LUMINANCE_PARAMETERS);
    if (VALUE(part, IMAGE_NATIVE_WIDTH) && VALUE(part, IMAGE_NATIVE_HEIGHT)) {
        display->native.width = VALUE(part, IMAGE_NATIVE_WIDTH);
        display->native.height = VALUE(part, IMAGE_NATIVE_HEIGHT);
        edc_set_source(&display->native.source, part);
    }
}

static void add_features(struct edc_display *display, const struct edc_part *part)
{
    struct edc_interface_features features;
    if (!edc_get_interface_features(part, &features))
        return;
    display->color.colorimetry |= features.colorimetry;
    display->color.ycbcr444 |= features.ycbcr444_depths != 0;
    display->color.ycbcr422 |= features.ycbcr422_depths != 0;
    display->color.ycbcr420 |= features.ycbcr420_depths != 0;
    if (features.eotfs)
        add_eotfs(display, part, features.eotfs);
    if (features.sample_rates)
        add_audio(display, part, EDC_AUDIO_PCM, 2);
}

static void mark_non_desktop(struct edc_display *display, const struct edc_part *part)
{
    display->non_desktop = true;
    edc_set_source(&display->non_desktop_source, part);
}

static void add_coded_preference(struct edc_display *display, const struct edc_part *part)
{
    struct edc_mode mode;
    enum slot found = SLOT_EMPTY;
    for (unsigned slot = 0; found != SLOT_END; slot++) {
        found = edc_displayid_mode(part, slot, &mode);
        if (found == SLOT_MODE && edc_is_preferable(&mode, &display->preferred_mode))
            display->preferred_mode = mode;
    }
}

static void add_cta_block(struct summary *summary, const struct edc_part *part)
{
    struct edc_display *display = summary->display;
    struct edc_microsoft microsoft;
    uint32_t mask = 0;
    switch (part->kind) {
    case EDC_PART_CTA_AUDIO:
        add_audio_formats(display, part);
        break;
    case EDC_PART_CTA_SPEAKERS:
    case EDC_PART_CTA_ROOM:
        edc_get_speakers(part, &mask);
        display->audio.speakers |= mask;
        break;
    case EDC_PART_CTA_COLORIMETRY:
        edc_get_colorimetry(part, &mask);
        display->color.colorimetry |= mask;
        break;
    case EDC_PART_CTA_HDR_STATIC:
        add_eotfs(display, part, VALUE(part, HDR_EOTFS));
        consider_luminance(summary, part, LUMINANCE_CTA);
        break;
    case EDC_PART_CTA_YCBCR420_VIDEO:
    case EDC_PART_CTA_YCBCR420_MAP:
        display->color.ycbcr420 = true;
        break;
    case EDC_PART_CTA_PREFERENCE:
        summary->preferred_reference = (uint8_t)VALUE(part, NVRDB_REFERENCE);
        break;
    case EDC_PART_CTA_NATIVE_RESOLUTION:
        summary->native_reference = (uint8_t)VALUE(part, NVRDB_REFERENCE);
        edc_set_source(&summary->native_reference_source, part);
        consider_size(summary, part);
        break;
    case EDC_PART_HDMI:
        add_hdmi(display, part);
        break;
    case EDC_PART_HDMI_FORUM:
    case EDC_PART_HDMI_FORUM_SCDB:
        add_forum(summary, part);
        break;
    case EDC_PART_AMD:
        add_amd(summary, part);
        break;
    case EDC_PART_NVIDIA:
        consider_vrr(summary, part, VRR_NVIDIA);
        break;
    case EDC_PART_MICROSOFT:
        if (edc_get_microsoft(part, &microsoft) && microsoft.version && !microsoft.desktop)
            mark_non_desktop(display, part);
        break;
    case EDC_PART_DOLBY_VISION:
    case EDC_PART_HDR10_PLUS:
        display->hdr.dolby_vision |= part->kind == EDC_PART_DOLBY_VISION;
        display->hdr.hdr10_plus |= part->kind == EDC_PART_HDR10_PLUS;
        add_eotfs(display, part, 0);
        break;
    case EDC_PART_CTA_PRODUCT:
        edc_consider_name(&summary->name, part);
        break;
    case EDC_PART_CTA_TYPE7:
        edc_consider_timings(summary->edid, part, &display->preferred_mode);
        break;
    default:
        break;
    }
}

static void add_serial(struct edc_display *display, const struct edc_part *part)
{
    if (!is_stated(display->serial_source) && edc_get_text(part, &display->serial))
        edc_set_source(&display->serial_source, part);
}

static void add_displayid_block(struct summary *summary, const struct edc_part *part)
{
    struct edc_display *display = summary->display;
    switch (part->kind) {
    case EDC_PART_DID_PRODUCT:
        if (!is_stated(display->product_source) && edc_get_product(part, &display->product))
            edc_set_source(&display->product_source, part);
        edc_consider_name(&summary->name, part);
        break;
    case EDC_PART_DID_SERIAL:
        add_serial(display, part);
        break;
    case EDC_PART_DID_PARAMETERS:
    case EDC_PART_DID_PARAMETERS_V1:
        add_parameters(summary, part);
        break;
    case EDC_PART_DID_COLOR:
        consider_color(display, part);
        break;
    case EDC_PART_DID_BRIGHTNESS:
        consider_luminance(summary, part, LUMINANCE_SDR_RANGE);
        break;
    case EDC_PART_DID_DYNAMIC_RANGE:
        consider_vrr(summary, part, VRR_DYNAMIC_RANGE);
        break;
    case EDC_PART_DID_ADAPTIVE_SYNC:
        consider_vrr(summary, part, VRR_ADAPTIVE_SYNC);
        break;
    case EDC_PART_DID_FEATURES:
        add_features(display, part);
        break;
    case EDC_PART_DID_TILE:
        if (!is_stated(display->tile_source) && edc_get_tile(part, &display->tile))
            edc_set_source(&display->tile_source, part);
        break;
    case EDC_PART_DID_TYPE3:
    case EDC_PART_DID_TYPE5:
        add_coded_preference(display, part);
        break;
    default:
        edc_consider_timings(summary->edid, part, &display->preferred_mode);
    }
}

static void add_part(struct summary *summary, const struct edc_part *part)
{
    struct edc_display *display = summary->display;
    switch (part->kind) {
    case EDC_PART_BASE:
        add_base(summary, part);
        break;
    case EDC_PART_CTA:
        add_cta(display, part);
        break;
    case EDC_PART_DISPLAYID:
        if (edc_is_headset_section(part))
            mark_non_desktop(display, part);
        break;
    case EDC_PART_DTD:
        if (display->preferred_mode.width)
            break;
        edc_consider_timings(summary->edid, part, &display->preferred_mode);
        if (display->preferred_mode.width)
            consider_size(summary, part);
        break;
    case EDC_PART_NAME:
    case EDC_PART_TEXT:
    case EDC_PART_SPWG_PART_NUMBERS:
        edc_consider_name(&summary->name, part);
        break;
    case EDC_PART_SERIAL:
        add_serial(display, part);
        break;
    case EDC_PART_RANGE_LIMITS:
        consider_vrr(summary, part, VRR_RANGE_LIMITS);
        break;
    case EDC_PART_BRIGHTNESS_TABLE:
        consider_luminance(summary, part, LUMINANCE_TABLE);
        break;
    default:
        if (edc_is_cta_block(part->kind))
            add_cta_block(summary, part);
        else if (edc_is_displayid_block(part->kind))
            add_displayid_block(summary, part);
    }
}

static NO_INLINE void follow_references(const struct summary *summary)
{
    struct edc_display *display = summary->display;
    struct edc_mode mode;
    if (edc_resolve_reference(summary->edid, summary->preferred_reference, &mode) &&
        is_stated(mode.source)) {
        display->preferred_mode = mode;
        display->preferred_mode.preferred = true;
    }
    if (edc_resolve_reference(summary->edid, summary->native_reference, &mode)) {
        display->native.width = mode.width;
        display->native.height = mode.height;
        display->native.source = summary->native_reference_source;
    }
}

static NO_INLINE void prefer_best_coded_mode(const struct edc_edid *edid, struct edc_mode *best)
{
    struct edc_mode mode;
    for (struct edc_mode_iter iter = edc_modes(edid); edc_next_mode(&iter, &mode);)
        if (edc_is_better_mode(&mode, best))
            *best = mode;
}

/* With no block to state it, the panel is as large as the mode that it prefers. */
static void infer_native(const struct edc_edid *edid, struct edc_display *display)
{
    struct edc_mode *mode = &display->preferred_mode;
    struct edc_part base = edc_base_part(edid);
    if (!is_stated(display->native.source) && mode->preferred &&
        (mode->source.offset != BASE_DESCRIPTORS_START ||
         VALUE(&base, FEATURES14_FIRST_TIMING_NATIVE))) {
        display->native.width = mode->width;
        display->native.height = mode->height;
        display->native.source = mode->source;
    }
}

void edc_get_display(const struct edc_edid *edid, struct edc_display *display)
{
    struct summary summary = {.edid = edid, .display = display};
    struct edc_part part;
    memset(display, 0, sizeof(*display));
    display->hdr.luminance = (struct edc_luminance){EDC_UNSET, EDC_UNSET, EDC_UNSET};
    for (struct edc_part_iter iter = edc_parts(edid); edc_next_part(&iter, &part);)
        add_part(&summary, &part);

    display->name = summary.name.text;
    display->name_source = summary.name.source;
    if (summary.preferred_reference || summary.native_reference)
        follow_references(&summary);
    if (!display->preferred_mode.width)
        prefer_best_coded_mode(edid, &display->preferred_mode);
    infer_native(edid, display);
    if (!display->non_desktop && edc_is_known_headset(&display->product)) {
        display->non_desktop = true;
        display->non_desktop_source = display->product_source;
    }
}
