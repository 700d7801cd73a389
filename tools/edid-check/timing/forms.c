#include "timing/forms.h"

#include "output/names.h"

#include <string.h>

#define PICOSECONDS_PER_MS 1000000000

struct blanking {
    int front, sync, back;
};

/* None of these forms has borders, so the porches take them. */
static struct blanking line_blanking(const struct edc_mode *mode)
{
    return (struct blanking){mode->h_front + mode->h_border, mode->h_sync,
                             mode->h_back + mode->h_border};
}

static struct blanking field_blanking(const struct edc_mode *mode)
{
    return (struct blanking){mode->v_front + mode->v_border, mode->v_sync,
                             mode->v_back + mode->v_border};
}

/* As in a modeline, the back porch takes the line that two unequal fields share. */
static struct blanking frame_blanking(const struct edc_mode *mode)
{
    struct blanking field = field_blanking(mode);
    if (!mode->interlaced)
        return field;
    return (struct blanking){2 * field.front, 2 * field.sync, 2 * field.back + !mode->equal_fields};
}

uint32_t line_hz(const struct edc_mode *mode)
{
    return (uint32_t)divide_rounding(mode->pixel_clock_khz * INT64_C(1000), edc_h_total(mode));
}

struct phrase dtd_of(const struct edc_mode *mode)
{
    struct phrase form = {""};
    uint8_t bytes[EDC_DTD_SIZE];
    if (edc_write_dtd(mode, bytes) != EDC_EDIT_OK)
        return form;
    for (size_t i = 0; i < sizeof bytes; i++)
        append(&form, "%s%02x", i > 0 ? " " : "", bytes[i]);
    return form;
}

/* fb.modes(5). A left or upper margin comes after the sync, so it is a back porch. */
struct phrase fb_mode_of(const struct edc_mode *mode)
{
    struct phrase form = {""};
    struct blanking h = line_blanking(mode);
    struct blanking v = frame_blanking(mode);
    unsigned width = mode->width;
    unsigned height = mode->height;
    append(&form, "mode \"%ux%u-%s%s\"\n", width, height, rounded(mode->refresh_millihz, 3, 0).text,
           mode->interlaced ? "-lace" : "");
    append(&form, "    # D: %s MHz, H: %s kHz, V: %s Hz\n",
           rounded(mode->pixel_clock_khz, 3, 3).text, rounded(line_hz(mode), 3, 3).text,
           rounded(mode->refresh_millihz, 3, 3).text);
    append(&form, "    geometry %u %u %u %u 32\n", width, height, width, height);
    append(&form, "    timings %d %d %d %d %d %d %d\n",
           (int)divide_rounding(PICOSECONDS_PER_MS, mode->pixel_clock_khz), h.back, h.front, v.back,
           v.front, h.sync, v.sync);
    append(&form, "    hsync %s\n", mode->h_sync_positive ? "high" : "low");
    append(&form, "    vsync %s\n", mode->v_sync_positive ? "high" : "low");
    append(&form, "%sendmode", mode->interlaced ? "    laced true\n" : "");
    return form;
}

struct v4l2_bit {
    bool is_set;
    const char *name;
};

static void append_bits(struct phrase *form, const char *member, const struct v4l2_bit *bits,
                        size_t count)
{
    bool is_any_set = false;
    append(form, "        .%s = ", member);
    for (size_t i = 0; i < count; i++) {
        if (bits[i].is_set)
            append(form, "%sV4L2_DV_%s", is_any_set ? " | " : "", bits[i].name);
        is_any_set |= bits[i].is_set;
    }
    append(form, "%s,\n", is_any_set ? "" : "0");
}

static bool is_made_by(const struct parsed_mode *parsed, const char *family)
{
    return parsed->formula && strncmp(parsed->formula, family, strlen(family)) == 0;
}

static void append_v4l2_flags(struct phrase *form, const struct parsed_mode *parsed)
{
    const struct edc_mode *mode = &parsed->mode;
    bool is_vic = mode->origin == EDC_ORIGIN_VIC;
    const struct v4l2_bit polarities[] = {
        {mode->h_sync_positive, "HSYNC_POS_POL"},
        {mode->v_sync_positive, "VSYNC_POS_POL"},
    };
    const struct v4l2_bit standards[] = {
        {is_vic, "BT_STD_CEA861"},
        {mode->origin == EDC_ORIGIN_DMT, "BT_STD_DMT"},
        {is_made_by(parsed, "cvt"), "BT_STD_CVT"},
        {is_made_by(parsed, "gtf"), "BT_STD_GTF"},
    };
    const struct v4l2_bit flags[] = {
        {is_made_by(parsed, "cvt-rb"), "FL_REDUCED_BLANKING"},
        {has_slower_twin(mode), "FL_CAN_REDUCE_FPS"},
        {mode->interlaced && !mode->equal_fields, "FL_HALF_LINE"},
        {is_vic && mode->code != 1, "FL_IS_CE_VIDEO"},
        {is_vic, "FL_HAS_CEA861_VIC"},
    };
    append_bits(form, "polarities", polarities, COUNT_OF(polarities));
    append_bits(form, "standards", standards, COUNT_OF(standards));
    append_bits(form, "flags", flags, COUNT_OF(flags));
    if (is_vic)
        append(form, "        .cea861_vic = %u,\n", mode->code);
}

/* <linux/videodev2.h>. The second field's back porch takes the line that the fields share. */
struct phrase v4l2_timings_of(const struct parsed_mode *parsed)
{
    const struct edc_mode *mode = &parsed->mode;
    struct phrase form = {""};
    struct blanking h = line_blanking(mode);
    struct blanking v = field_blanking(mode);
    append(&form, "static const struct v4l2_dv_timings timings_%ux%u%c%s = {\n",
           (unsigned)mode->width, (unsigned)mode->height, mode->interlaced ? 'i' : 'p',
           rounded(mode->refresh_millihz, 3, 0).text);
    append(&form, "    .type = V4L2_DV_BT_656_1120,\n    .bt = {\n");
    append(&form, "        .width = %u, .height = %u, .interlaced = V4L2_DV_%s,\n",
           (unsigned)mode->width, (unsigned)mode->height,
           mode->interlaced ? "INTERLACED" : "PROGRESSIVE");
    append(&form, "        .pixelclock = %u000,\n", (unsigned)mode->pixel_clock_khz);
    append(&form, "        .hfrontporch = %d, .hsync = %d, .hbackporch = %d,\n", h.front, h.sync,
           h.back);
    append(&form, "        .vfrontporch = %d, .vsync = %d, .vbackporch = %d,\n", v.front, v.sync,
           v.back);
    if (mode->interlaced)
        append(&form, "        .il_vfrontporch = %d, .il_vsync = %d, .il_vbackporch = %d,\n",
               v.front, v.sync, v.back + !mode->equal_fields);
    append_v4l2_flags(&form, parsed);
    append(&form, "    },\n};");
    return form;
}

/* Linux's panel-timing binding. No EDID tells de-active or pixelclk-active, so it has neither. */
struct phrase panel_timing_of(const struct edc_mode *mode)
{
    struct phrase form = {""};
    if (mode->pixel_clock_khz > UINT32_MAX / 1000)
        return form;
    struct blanking h = line_blanking(mode);
    struct blanking v = frame_blanking(mode);
    append(&form, "panel-timing {\n\tclock-frequency = <%u000>;\n",
           (unsigned)mode->pixel_clock_khz);
    append(&form, "\thactive = <%u>;\n\tvactive = <%u>;\n", (unsigned)mode->width,
           (unsigned)mode->height);
    append(&form, "\thfront-porch = <%d>;\n\thsync-len = <%d>;\n\thback-porch = <%d>;\n", h.front,
           h.sync, h.back);
    append(&form, "\tvfront-porch = <%d>;\n\tvsync-len = <%d>;\n\tvback-porch = <%d>;\n", v.front,
           v.sync, v.back);
    append(&form, "\thsync-active = <%d>;\n\tvsync-active = <%d>;\n", mode->h_sync_positive,
           mode->v_sync_positive);
    append(&form, "%s};", mode->interlaced ? "\tinterlaced;\n" : "");
    return form;
}
