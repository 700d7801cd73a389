#include "commands/commands.h"
#include "output/names.h"
#include "output/paragraph.h"
#include "report/json/display.h"
#include "report/modeline.h"
#include "timing/forms.h"

#include <inttypes.h>

#define LABEL_COLUMNS 14

static void print_axis(const char *label, uint32_t active, int32_t front, int32_t sync,
                       int32_t back, uint32_t total, bool is_positive)
{
    print_styled(STYLE_DIM, "  %-*s", LABEL_COLUMNS - 2, label);
    print("%6" PRIu32 " %6" PRId32 " %6" PRId32 " %6" PRId32 " %6" PRIu32 "  %s\n", active, front,
          sync, back, total, is_positive ? "positive" : "negative");
}

static void print_table(const struct parsed_mode *parsed)
{
    const struct edc_mode *mode = &parsed->mode;
    print_styled(STYLE_BOLD, "%s at %s Hz", resolution_name(mode).text,
                 rounded(mode->refresh_millihz, 3, 3).text);
    if (parsed->formula)
        print(", %s", parsed->formula);
    else if (mode->origin != EDC_ORIGIN_NONE)
        print(", %s", statement_name(mode).text);
    print_text("\n");

    struct paragraph row = start_labelled("Clock", LABEL_COLUMNS);
    flow(&row, "%s MHz; lines at %s kHz", rounded(mode->pixel_clock_khz, 3, 3).text,
         rounded(line_hz(mode), 3, 3).text);
    end_paragraph(&row);

    print_styled(STYLE_DIM, "%*sActive  Front   Sync   Back  Total  Polarity", LABEL_COLUMNS, "");
    print_text("\n");
    print_axis("Horizontal", mode->width, mode->h_front, mode->h_sync, mode->h_back,
               edc_h_total(mode), mode->h_sync_positive);
    print_axis("Vertical", mode->height, mode->v_front, mode->v_sync, mode->v_back,
               edc_v_total(mode), mode->v_sync_positive);
    if (mode->h_border != 0 || mode->v_border != 0)
        print("%*sBorders of %u pixels and %u lines on each side are in the totals.\n",
              LABEL_COLUMNS, "", mode->h_border, mode->v_border);
    if (mode->interlaced)
        print("%*sVertical porches and sync are those of one field.\n", LABEL_COLUMNS, "");
    print("\n%s\n", modeline_of(mode).text);
}

static void print_json(const struct parsed_mode *parsed)
{
    const struct edc_mode *mode = &parsed->mode;
    cJSON *root = json_start();
    json_add_integer(root, "schema", JSON_SCHEMA_VERSION);
    cJSON *object = json_add_object(root, "mode");
    json_fill_mode(object, mode);
    cJSON_DeleteItemFromObjectCaseSensitive(object, "offset"); /* no EDID states it */
    json_add_string(root, "formula", parsed->formula);
    json_add_integer(root, "h_total", edc_h_total(mode));
    json_add_integer(root, "v_total", edc_v_total(mode));
    json_add_decimal(root, "line_khz", line_hz(mode), 3);
    json_add_string(root, "modeline", modeline_of(mode).text);
    json_add_string(root, "dtd", dtd_of(mode).text);
    json_add_string(root, "fb", fb_mode_of(mode).text);
    json_add_string(root, "v4l2", v4l2_timings_of(parsed).text);
    json_add_string(root, "dts", panel_timing_of(mode).text);
    json_print_line(root);
}

static bool print_if_made(const char *lines)
{
    if (*lines)
        print("%s\n", lines);
    return *lines;
}

/* False where the form cannot hold the timing. */
static bool print_form(enum timing_form form, const struct parsed_mode *parsed)
{
    switch (form) {
    case TIMING_MODELINE:
        return print_if_made(modeline_of(&parsed->mode).text);
    case TIMING_DTD:
        return print_if_made(dtd_of(&parsed->mode).text);
    case TIMING_FB:
        return print_if_made(fb_mode_of(&parsed->mode).text);
    case TIMING_V4L2:
        return print_if_made(v4l2_timings_of(parsed).text);
    case TIMING_DTS:
        return print_if_made(panel_timing_of(&parsed->mode).text);
    default:
        print_table(parsed);
        return true;
    }
}

enum exit_status run_timing(const struct options *options)
{
    const char *text = options->operands[0];
    bool has_form = options->given & FLAG_BIT(FLAG_AS);
    if (has_form && asks_for_json(options)) {
        usage_error(options, "--as writes text; without it, JSON has every form");
        return STATUS_TROUBLE;
    }
    struct parsed_mode parsed;
    struct mode_problem problem;
    if (!parse_mode(text, &parsed, &problem)) {
        complain(text, "%s", problem.text);
        return STATUS_TROUBLE;
    }
    if (!has_form && options->format == FORMAT_JSON) {
        print_json(&parsed);
    } else if (!print_form(options->timing_form, &parsed)) {
        complain(text, "%s",
                 options->timing_form == TIMING_DTD
                     ? "a DTD cannot hold it: its clock ends at 655.35 MHz, its sizes and blanking "
                       "at 4095, its horizontal front porch and sync at 1023, and its vertical "
                       "ones at 63"
                     : "a device tree's clock-frequency ends at 4294.967 MHz");
        return STATUS_TROUBLE;
    }
    return STATUS_PASS;
}
