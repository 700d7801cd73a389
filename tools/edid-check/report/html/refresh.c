/* Every range of variable refresh as a bar on one axis, with the modes marked. */
#include "output/names.h"
#include "report/html/html.h"

#include <string.h>

/* In the units of the picture. */
enum {
    WIDTH = 600,
    AXIS_LEFT = 190,
    AXIS_WIDTH = 390,
    RANGE_TEXT_RIGHT = AXIS_LEFT - 10,
    ROW_HEIGHT = 32,
    BAR_HEIGHT = 14,
    BASELINE = 4, /* below the middle of a row */
    LABEL_WIDTH = 36,
    MOST_TICKS = 10,
    MILLI = 1000,
};

struct chart {
    uint32_t tick_hz, end_hz;
    uint32_t fastest_millihz;
    struct edc_limit allowed; /* both ends are set */
    bool has_datasheet;
    int bars;
};

static int x_of(const struct chart *chart, uint32_t millihz)
{
    uint64_t x = (uint64_t)millihz * AXIS_WIDTH / MILLI / chart->end_hz;
    return AXIS_LEFT + (int)(x < AXIS_WIDTH ? x : AXIS_WIDTH);
}

static int middle_of(int row)
{
    return row * ROW_HEIGHT + ROW_HEIGHT / 2;
}

static uint32_t larger(uint32_t a, uint32_t b)
{
    return a > b ? a : b;
}

static struct chart measure(const struct report *report)
{
    struct chart chart = {.tick_hz = 10};
    struct edc_mode mode;
    struct edc_vrr_range range;
    for (struct edc_mode_iter it = edc_modes(&report->edid); edc_next_mode(&it, &mode);)
        chart.fastest_millihz = larger(chart.fastest_millihz, mode.refresh_millihz);
    uint32_t most = chart.fastest_millihz;
    for (struct edc_vrr_range_iter it = edc_vrr_ranges(&report->edid);
         edc_next_vrr_range(&it, &range); chart.bars++)
        most = larger(most, larger(range.min_hz, range.max_hz) * MILLI);

    if (report->datasheet)
        chart.allowed = report->datasheet->profile->refresh_millihz;
    chart.has_datasheet = chart.allowed.min || chart.allowed.max;
    chart.bars += chart.has_datasheet;
    most = larger(most, larger(chart.allowed.min, chart.allowed.max)) / MILLI;
    while (most / chart.tick_hz >= MOST_TICKS)
        chart.tick_hz *= 2;
    chart.end_hz = (most / chart.tick_hz + 1) * chart.tick_hz;
    if (!chart.allowed.max)
        chart.allowed.max = chart.end_hz * MILLI;
    return chart;
}

static void print_bar(const struct chart *chart, int row, const char *class, uint32_t from_millihz,
                      uint32_t to_millihz)
{
    int left = x_of(chart, from_millihz);
    int right = x_of(chart, to_millihz);
    if (right > left)
        html("<rect class=\"%s\" x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\"/>", class, left,
             middle_of(row) - BAR_HEIGHT / 2, right - left, BAR_HEIGHT);
}

/* A maximum of 0 is open. */
static void print_labels(int row, const char *title, uint32_t min_millihz, uint32_t max_millihz)
{
    int y = middle_of(row) + BASELINE;
    html("<text y=\"%d\">%s</text><text class=\"end\" x=\"%d\" y=\"%d\">%s&ndash;%s</text>", y,
         title, RANGE_TEXT_RIGHT, y, rounded(min_millihz, 3, 1).text,
         max_millihz ? rounded(max_millihz, 3, 1).text : "");
}

/* True if it goes beyond the datasheet. */
static bool print_range(const struct chart *chart, int row, const struct edc_vrr_range *range)
{
    uint32_t from = range->min_hz * MILLI;
    uint32_t to = range->max_hz ? range->max_hz * MILLI : chart->fastest_millihz;
    html("<g class=\"range\"");
    html_pointer(range->min_span, range->max_span);
    html(">");
    print_labels(row, vrr_kind_title(range->source), from, range->max_hz * MILLI);
    print_bar(chart, row, "bar", from, to);
    /* One step of the field, 1 Hz, is allowed. */
    bool is_below = from + MILLI < chart->allowed.min;
    bool is_above = to > chart->allowed.max + MILLI;
    if (is_below)
        print_bar(chart, row, "beyond", from, to < chart->allowed.min ? to : chart->allowed.min);
    if (is_above)
        print_bar(chart, row, "beyond", larger(from, chart->allowed.max), to);
    html("</g>\n");
    return is_below || is_above;
}

static void print_axis(const struct chart *chart)
{
    int bottom = (chart->bars + 1) * ROW_HEIGHT;
    int y = middle_of(chart->bars + 1) + BASELINE;
    html("<text class=\"tick end\" x=\"%d\" y=\"%d\">Hz</text>", RANGE_TEXT_RIGHT, y);
    for (uint32_t hz = 0; hz <= chart->end_hz; hz += chart->tick_hz)
        html("<path class=\"grid\" d=\"M%d %dV%d\"/><text class=\"tick\" x=\"%d\" "
             "y=\"%d\">%u</text>",
             x_of(chart, hz * MILLI), ROW_HEIGHT, bottom, x_of(chart, hz * MILLI), y, (unsigned)hz);
}

/* Modes of the preferred resolution get a line, and their rate where there is room for it. */
static void print_modes(const struct chart *chart, const struct report *report)
{
    const struct edc_mode *preferred = &report->display.preferred_mode;
    bool is_taken[WIDTH + LABEL_WIDTH] = {0};
    struct edc_mode mode;
    html("<text y=\"%d\">modes</text>", middle_of(0) + BASELINE);
    for (struct edc_mode_iter it = edc_modes(&report->edid); edc_next_mode(&it, &mode);) {
        int x = x_of(chart, mode.refresh_millihz);
        bool is_main = mode.width == preferred->width && mode.height == preferred->height;
        html("<g class=\"mode%s\"", is_main ? "" : " minor");
        html_pointer(mode.span, (struct edc_span){0});
        html("><title>%s at %s Hz</title>", resolution_name(&mode).text,
             rounded(mode.refresh_millihz, 3, 3).text);
        if (is_main && !is_taken[x]) {
            memset(&is_taken[x - LABEL_WIDTH], true, (size_t)2 * LABEL_WIDTH);
            html("<text x=\"%d\" y=\"%d\">%s</text>", x, middle_of(0),
                 rounded(mode.refresh_millihz, 3, 1).text);
        }
        if (is_main)
            html("<path d=\"M%d %dv%d\"/>", x, ROW_HEIGHT, chart->bars * ROW_HEIGHT);
        html("<circle cx=\"%d\" cy=\"%d\" r=\"4\"/></g>\n", x, ROW_HEIGHT - BASELINE);
    }
}

void html_refresh(const struct report *report)
{
    const struct chart chart = measure(report);
    bool has_vrr = chart.bars > chart.has_datasheet;
    html("<section class=\"refresh\"><h2>Refresh rates <small>%s</small></h2><svg viewBox=\"0 0 %d "
         "%d\" role=\"img\" aria-label=\"Refresh ranges and modes\">",
         has_vrr ? "each block's variable range" : "no block offers a variable rate", WIDTH,
         (chart.bars + 2) * ROW_HEIGHT);
    print_axis(&chart);
    int row = 1;
    bool is_beyond = false;
    if (chart.has_datasheet) {
        print_labels(row, "datasheet", chart.allowed.min,
                     report->datasheet->profile->refresh_millihz.max);
        print_bar(&chart, row++, "allowed", chart.allowed.min, chart.allowed.max);
    }
    struct edc_vrr_range range;
    for (struct edc_vrr_range_iter it = edc_vrr_ranges(&report->edid);
         edc_next_vrr_range(&it, &range);)
        is_beyond |= print_range(&chart, row++, &range);
    print_modes(&chart, report);
    html("</svg>");
    if (is_beyond)
        html("<p class=\"none\">Red is advertised, but outside the datasheet.</p>");
    html("</section>\n");
}
