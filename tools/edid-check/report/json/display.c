#include "report/json/display.h"

#include "report/audio.h"
#include "report/facts.h"
#include "report/gamut.h"
#include "report/json/cache.h"

#include <stdlib.h>
#include <string.h>

#define XY_DECIMALS 4
#define PPM_PER_XY_DIGIT 100

/* The object to fill in; or NULL, after adding null, for what the EDID does not state. */
static cJSON *add_object_if(bool condition, cJSON *parent, const char *key)
{
    if (condition)
        return json_add_object(parent, key);
    json_add_null(parent, key);
    return NULL;
}

static void add_number_unless(uint32_t unset, cJSON *parent, const char *key, uint32_t value,
                              unsigned decimals)
{
    if (value == unset)
        json_add_null(parent, key);
    else
        json_add_decimal(parent, key, value, decimals);
}

static void add_text(cJSON *parent, const char *key, const struct edc_text *text)
{
    char utf8[EDC_TEXT_SIZE];
    edc_format_text(text, utf8, sizeof utf8);
    json_add_string(parent, key, utf8);
}

static void add_names(cJSON *parent, const char *key, uint64_t mask,
                      const char *(*name_of)(unsigned bit))
{
    cJSON *names = json_add_array(parent, key);
    for (unsigned bit = 0; mask != 0; bit++, mask >>= 1) {
        if ((mask & 1) && name_of(bit))
            json_add_string(names, NULL, name_of(bit));
    }
}

static void add_identity(cJSON *object, const struct edc_display *display)
{
    const struct edc_product *product = &display->product;
    json_add_string(object, "vendor", product->vendor);
    json_add_string(object, "vendor_name", edc_vendor_name(product->vendor));
    json_add_string(object, "vendor_oui", product->vendor_oui ? oui_name(product).text : NULL);
    add_number_unless(EDC_UNSET, object, "product",
                      has_source(display->product_source) ? product->code : EDC_UNSET, 0);
    add_text(object, "name", &display->name);
    add_text(object, "serial", &display->serial);
    json_add_nonzero(object, "serial_number", product->serial_number);
    json_add_nonzero(object, product->is_model_year ? "model_year" : "year", product->year);
    json_add_null(object, product->is_model_year ? "year" : "model_year");
    json_add_nonzero(object, "week", product->week);
}

static void add_geometry(cJSON *object, const struct edc_display *display)
{
    add_number_unless(0, object, "width_mm", display->size.width_um, 3);
    add_number_unless(0, object, "height_mm", display->size.height_um, 3);

    cJSON *native = add_object_if(has_source(display->native.source), object, "native");
    if (native) {
        json_add_integer(native, "width", display->native.width);
        json_add_integer(native, "height", display->native.height);
    }
    if (has_source(display->preferred_mode.source))
        json_add_mode(object, "preferred_mode", &display->preferred_mode);
    else
        json_add_null(object, "preferred_mode");
}

static void add_point(cJSON *parent, const char *key, struct edc_xy point)
{
    cJSON *object = json_add_object(parent, key);
    json_add_decimal(object, "x", divide_rounding(point.x_ppm, PPM_PER_XY_DIGIT), XY_DECIMALS);
    json_add_decimal(object, "y", divide_rounding(point.y_ppm, PPM_PER_XY_DIGIT), XY_DECIMALS);
}

static void fill_chromaticity(cJSON *object, const void *value)
{
    const struct edc_chromaticity *points = value;
    add_point(object, "red", points->red);
    add_point(object, "green", points->green);
    add_point(object, "blue", points->blue);
    add_point(object, "white", points->white);
}

static void fill_coverage(cJSON *object, const void *points)
{
    json_add_decimal(object, "srgb", coverage_permille(points, &gamut_srgb), 1);
    json_add_decimal(object, "dci_p3", coverage_permille(points, &gamut_dci_p3), 1);
}

/* `points` is NULL where they are not stated. */
static void add_gamut(cJSON *object, const struct edc_chromaticity *points)
{
    if (points) {
        json_add_cached(object, "chromaticity", fill_chromaticity, points, sizeof *points);
        json_add_cached(object, "coverage_percent", fill_coverage, points, sizeof *points);
    } else {
        json_add_null(object, "chromaticity");
        json_add_null(object, "coverage_percent");
    }
}

static void add_color(cJSON *object, const struct edc_display *display)
{
    add_gamut(object,
              has_source(display->color.chromaticity_source) ? &display->color.chromaticity : NULL);
    json_add_bool(object, "srgb_default", display->srgb_default);
    add_number_unless(0, object, "gamma", display->color.gamma_percent, 2);
    json_add_nonzero(object, "bits_per_color", display->color.bits_per_color);
    add_names(object, "ycbcr", ycbcr_mask(display), ycbcr_name);
    add_names(object, "colorimetry", display->color.colorimetry, colorimetry_name);
}

static void add_vrr(cJSON *parent, const struct edc_edid *edid, const struct edc_display *display)
{
    struct edc_vrr_range_iter ranges = edc_vrr_ranges(edid);
    struct edc_vrr_range range;
    bool has_range = edc_next_vrr_range(&ranges, &range);
    cJSON *vrr = add_object_if(has_range || has_source(display->vrr.source), parent, "vrr");
    if (!vrr)
        return;
    json_add_nonzero(vrr, "min_hz", display->vrr.min_hz);
    json_add_nonzero(vrr, "max_hz", display->vrr.max_hz);

    cJSON *sources = json_add_array(vrr, "sources");
    for (; has_range; has_range = edc_next_vrr_range(&ranges, &range)) {
        cJSON *source = json_add_object(sources, NULL);
        json_add_string(source, "kind", vrr_kind_name(range.source));
        json_add_integer(source, "min_hz", range.min_hz);
        json_add_nonzero(source, "max_hz", range.max_hz);
        json_add_integer(source, "offset", range.source.offset);
    }
}

static void add_hdr(cJSON *parent, const struct edc_edid *edid, const struct edc_display *display)
{
    bool has_hdr = has_source(display->hdr.source) || has_source(display->hdr.luminance_source);
    cJSON *hdr = add_object_if(has_hdr, parent, "hdr");
    if (!hdr)
        return;
    const struct edc_luminance *luminance = &display->hdr.luminance;
    add_names(hdr, "eotfs", display->hdr.eotfs, eotf_name);
    add_number_unless(EDC_UNSET, hdr, "max_nits", luminance->max_millinits, 3);
    add_number_unless(EDC_UNSET, hdr, "average_nits", luminance->average_millinits, 3);
    add_number_unless(EDC_UNSET, hdr, "min_nits", luminance->min_micronits, 6);
    json_add_bool(hdr, "hdr10", has_hdr10(display));
    json_add_bool(hdr, "dolby_vision", display->hdr.dolby_vision);
    json_add_bool(hdr, "hdr10_plus", display->hdr.hdr10_plus);

    struct edc_chromaticity primaries;
    struct edc_source source;
    add_gamut(hdr, edc_get_hdr_primaries(edid, &primaries, &source) ? &primaries : NULL);
}

static void add_choices(cJSON *parent, const char *key, unsigned mask, const uint32_t *values,
                        size_t count)
{
    cJSON *choices = json_add_array(parent, key);
    for (size_t i = 0; i < count; i++) {
        if (mask >> i & 1)
            json_add_integer(choices, NULL, values[i]);
    }
}

static void fill_audio_format(cJSON *object, const void *value)
{
    const struct edc_audio_format *format = value;
    json_add_string(object, "codec", edc_audio_codec_name(format->codec));
    json_add_nonzero(object, "channels", format->channels);
    add_choices(object, "sample_rates_hz", format->sample_rates, sample_rates_hz,
                SAMPLE_RATE_COUNT);
    add_choices(object, "sample_bits", format->sample_sizes, sample_sizes_bits, SAMPLE_SIZE_COUNT);
    json_add_bool(object, "atmos", has_atmos(format));
}

static void add_audio(cJSON *parent, const struct edc_edid *edid, const struct edc_display *display)
{
    cJSON *audio = add_object_if(has_source(display->audio.source), parent, "audio");
    if (!audio)
        return;
    add_names(audio, "codecs", display->audio.codecs, edc_audio_codec_name);
    json_add_nonzero(audio, "max_channels", display->audio.max_channels);
    json_add_nonzero(audio, "speaker_mask", display->audio.speakers);

    struct audio_formats formats = audio_formats_of(edid, display);
    cJSON *array = json_add_array(audio, "formats");
    for (size_t i = 0; i < formats.count; i++)
        json_add_cached(array, NULL, fill_audio_format, &formats.list[i], sizeof *formats.list);
    free(formats.list);
}

static void add_hdmi(cJSON *parent, const struct edc_edid *edid, const struct edc_display *display)
{
    cJSON *hdmi = add_object_if(has_source(display->hdmi.source), parent, "hdmi");
    if (!hdmi)
        return;
    json_add_string(
        hdmi, "physical_address",
        display->has_physical_address ? address_name(display->hdmi.physical_address).text : NULL);
    json_add_nonzero(hdmi, "bits_per_color", hdmi_bits_per_color(edid));
    json_add_nonzero(hdmi, "max_tmds_khz", display->hdmi.max_tmds_khz);
    json_add_nonzero(hdmi, "frl_gbps", display->hdmi.frl_gbps);
    json_add_bool(hdmi, "dsc", display->hdmi.dsc);
    json_add_bool(hdmi, "allm", display->hdmi.allm);
}

static void add_tile(cJSON *parent, const struct edc_display *display)
{
    cJSON *object = add_object_if(has_source(display->tile_source), parent, "tile");
    if (!object)
        return;
    const struct edc_tile *tile = &display->tile;
    json_add_integer(object, "columns", tile->columns);
    json_add_integer(object, "rows", tile->rows);
    json_add_integer(object, "column", tile->column);
    json_add_integer(object, "row", tile->row);
    json_add_integer(object, "width", tile->width);
    json_add_integer(object, "height", tile->height);
    json_add_bool(object, "single_enclosure", tile->single_enclosure);
    json_add_hex(object, "group_id", tile->group_id, sizeof tile->group_id);
}

static const struct {
    const char *key;
    size_t source_offset;
} answers[] = {
    {"product", offsetof(struct edc_display, product_source)},
    {"name", offsetof(struct edc_display, name_source)},
    {"serial", offsetof(struct edc_display, serial_source)},
    {"non_desktop", offsetof(struct edc_display, non_desktop_source)},
    {"size", offsetof(struct edc_display, size.source)},
    {"native", offsetof(struct edc_display, native.source)},
    {"preferred_mode", offsetof(struct edc_display, preferred_mode.source)},
    {"chromaticity", offsetof(struct edc_display, color.chromaticity_source)},
    {"gamma", offsetof(struct edc_display, color.gamma_source)},
    {"bits_per_color", offsetof(struct edc_display, color.depth_source)},
    {"vrr", offsetof(struct edc_display, vrr.source)},
    {"hdr", offsetof(struct edc_display, hdr.source)},
    {"luminance", offsetof(struct edc_display, hdr.luminance_source)},
    {"audio", offsetof(struct edc_display, audio.source)},
    {"hdmi", offsetof(struct edc_display, hdmi.source)},
    {"tile", offsetof(struct edc_display, tile_source)},
};

static void fill_sources(cJSON *object, const void *value)
{
    const struct edc_source *sources = value;
    for (size_t i = 0; i < COUNT_OF(answers); i++) {
        if (!has_source(sources[i]))
            continue;
        cJSON *source = json_add_object(object, answers[i].key);
        json_add_string(source, "part", edc_part_name(sources[i].kind));
        json_add_integer(source, "offset", sources[i].offset);
    }
}

static void add_sources(cJSON *parent, const struct edc_display *display)
{
    struct edc_source sources[COUNT_OF(answers)];
    for (size_t i = 0; i < COUNT_OF(answers); i++)
        memcpy(&sources[i], (const char *)display + answers[i].source_offset, sizeof *sources);
    json_add_cached(parent, "sources", fill_sources, sources, sizeof sources);
}

void json_add_display(cJSON *parent, const char *key, const struct edc_edid *edid,
                      const struct edc_display *display, uint32_t max_refresh_millihz)
{
    cJSON *object = json_add_object(parent, key);
    add_identity(object, display);
    json_add_string(object, "interface", input_name(display));
    json_add_bool(object, "non_desktop", display->non_desktop);
    add_geometry(object, display);
    add_number_unless(0, object, "max_refresh_hz", max_refresh_millihz, 3);
    add_color(object, display);
    add_vrr(object, edid, display);
    add_hdr(object, edid, display);
    add_audio(object, edid, display);
    add_hdmi(object, edid, display);
    add_tile(object, display);
    add_sources(object, display);
}

/* What few modes have is left out of the others. */
static void add_rare_keys(cJSON *object, const struct edc_mode *mode)
{
    if (mode->code != 0)
        json_add_integer(object, "code", mode->code);
    if (mode->h_border != 0 || mode->v_border != 0) {
        json_add_integer(object, "h_border", mode->h_border);
        json_add_integer(object, "v_border", mode->v_border);
    }
    if (mode->interlaced)
        json_add_bool(object, "equal_fields", mode->equal_fields);
    if (mode->native)
        json_add_bool(object, "native", true);
    if (mode->stereo)
        json_add_bool(object, "stereo", true);
    if (mode->fractional)
        json_add_bool(object, "fractional", true);
    if (mode->ycbcr420 != EDC_YCBCR420_NO)
        json_add_string(object, "ycbcr420", mode->ycbcr420 == EDC_YCBCR420_ONLY ? "only" : "also");
}

void json_fill_mode(cJSON *object, const struct edc_mode *mode)
{
    json_add_integer(object, "width", mode->width);
    json_add_integer(object, "height", mode->height);
    json_add_bool(object, "interlaced", mode->interlaced);
    json_add_decimal(object, "refresh_hz", mode->refresh_millihz, 3);
    json_add_integer(object, "pixel_clock_khz", mode->pixel_clock_khz);
    json_add_integer(object, "h_front", mode->h_front);
    json_add_integer(object, "h_sync", mode->h_sync);
    json_add_integer(object, "h_back", mode->h_back);
    json_add_integer(object, "v_front", mode->v_front);
    json_add_integer(object, "v_sync", mode->v_sync);
    json_add_integer(object, "v_back", mode->v_back);
    json_add_bool(object, "h_sync_positive", mode->h_sync_positive);
    json_add_bool(object, "v_sync_positive", mode->v_sync_positive);
    json_add_bool(object, "preferred", mode->preferred);
    json_add_string(object, "origin", origin_name(mode->origin));
    json_add_integer(object, "offset", mode->span.offset);
    add_rare_keys(object, mode);
}

static void fill_mode(cJSON *object, const void *mode)
{
    json_fill_mode(object, mode);
}

void json_add_mode(cJSON *parent, const char *key, const struct edc_mode *mode)
{
    json_add_cached(parent, key, fill_mode, mode, sizeof *mode);
}
