#include "output/names.h"
#include "output/paragraph.h"
#include "report/text/text.h"

#include <inttypes.h>
#include <stdlib.h>

#define MILLIHZ_PER_SHOWN_DIGIT 10
#define CLEARLY_FASTER_MILLIHZ 1000
/* VESA's old modes of up to 85 Hz are in most monitors, and are nobody's best. */
#define FASTEST_LEGACY_MILLIHZ 85000

/* Every mode that differs in what the summary shows: the largest first, then the fastest. */
struct choices {
    struct edc_mode *modes;
    size_t count;
};

static int64_t shown_rate(const struct edc_mode *mode)
{
    return divide_rounding(mode->refresh_millihz, MILLIHZ_PER_SHOWN_DIGIT);
}

static int compare_numbers(int64_t a, int64_t b)
{
    return (a > b) - (a < b);
}

static int compare_resolutions(const struct edc_mode *a, const struct edc_mode *b)
{
    int order = compare_numbers((int64_t)b->width * b->height, (int64_t)a->width * a->height);
    order = order != 0 ? order : compare_numbers(b->width, a->width);
    return order != 0 ? order : compare_numbers(a->interlaced, b->interlaced);
}

static int compare_modes(const void *a, const void *b)
{
    int order = compare_resolutions(a, b);
    return order != 0 ? order : compare_numbers(shown_rate(b), shown_rate(a));
}

static struct choices collect_choices(const struct edc_edid *edid)
{
    size_t count = 0;
    struct edc_mode mode;
    for (struct edc_mode_iter it = edc_modes(edid); edc_next_mode(&it, &mode);)
        count++;
    struct choices choices = {.modes = resize(NULL, count, sizeof mode)};
    struct edc_mode_iter it = edc_modes(edid);
    for (size_t i = 0; i < count; i++)
        edc_next_mode(&it, &choices.modes[i]);

    qsort(choices.modes, count, sizeof mode, compare_modes);
    for (size_t i = 0; i < count; i++) {
        if (i == 0 || compare_modes(&choices.modes[i], &choices.modes[choices.count - 1]) != 0)
            choices.modes[choices.count++] = choices.modes[i];
    }
    return choices;
}

/* Lists the rates of one resolution, and returns how many there are. */
static size_t flow_rates(struct paragraph *row, const struct choices *choices,
                         const struct edc_mode *resolution, const struct edc_mode *preferred)
{
    bool is_preferred = resolution == preferred;
    flow_styled(row, STYLE_BOLD, resolution_name(resolution).text);
    if (is_preferred)
        flow(row, " at %s Hz (preferred)", rounded(preferred->refresh_millihz, 3, 2).text);

    size_t count = 0;
    for (size_t i = 0; i < choices->count; i++) {
        const struct edc_mode *mode = &choices->modes[i];
        if (compare_resolutions(mode, resolution) != 0 || compare_modes(mode, preferred) == 0)
            continue;
        if (count++ == 0)
            flow(row, is_preferred ? ", also " : " at ");
        flow_item(row, "%s", rounded(mode->refresh_millihz, 3, 2).text);
    }
    if (count > 0)
        flow(row, " Hz");
    return count + is_preferred;
}

/* A mode of another resolution that is clearly faster than any of the usual one, if there is one.
 */
static const struct edc_mode *fastest_of(const struct choices *choices,
                                         const struct edc_mode *usual)
{
    uint32_t best_millihz = FASTEST_LEGACY_MILLIHZ;
    const struct edc_mode *fastest = usual;
    for (size_t i = 0; i < choices->count; i++) {
        const struct edc_mode *mode = &choices->modes[i];
        if (compare_resolutions(mode, usual) == 0 && mode->refresh_millihz > best_millihz)
            best_millihz = mode->refresh_millihz;
    }
    for (size_t i = 0; i < choices->count; i++) {
        const struct edc_mode *mode = &choices->modes[i];
        if (!mode->interlaced && mode->refresh_millihz > best_millihz + CLEARLY_FASTER_MILLIHZ) {
            best_millihz = mode->refresh_millihz;
            fastest = mode;
        }
    }
    return fastest;
}

/* The preferred resolution, the largest and the fastest, each with all its rates. */
static void flow_best(struct paragraph *row, const struct choices *choices,
                      const struct edc_mode *preferred)
{
    const struct edc_mode *largest = &choices->modes[0];
    const struct edc_mode *usual = preferred->width != 0 ? preferred : largest;
    const struct edc_mode *fastest = fastest_of(choices, usual);

    size_t shown = flow_rates(row, choices, usual, preferred);
    const struct edc_mode *others[] = {largest, fastest};
    for (size_t i = 0; i < COUNT_OF(others); i++) {
        if (compare_resolutions(others[i], usual) == 0 ||
            (i > 0 && compare_resolutions(others[i], largest) == 0))
            continue;
        end_paragraph(row);
        *row = start_labelled("", SUMMARY_INDENT);
        shown += flow_rates(row, choices, others[i], preferred);
    }
    if (shown < choices->count)
        flow(row, "; %zu other%s", choices->count - shown, plural(choices->count - shown));
}

void print_best_modes(const struct report *report)
{
    struct choices choices = collect_choices(&report->edid);
    struct paragraph row = start_labelled("Modes", SUMMARY_INDENT);
    if (choices.count > 0)
        flow_best(&row, &choices, &report->display.preferred_mode);
    else
        flow(&row, "none");
    end_paragraph(&row);
    free(choices.modes);
}

static void print_mode_row(const struct edc_mode *mode)
{
    print("  0x%04" PRIx32 "  %-11s %4" PRIu32 ".%03" PRIu32 " %5" PRIu32 ".%03" PRIu32 "  ",
          mode->span.offset, resolution_name(mode).text, mode->refresh_millihz / 1000,
          mode->refresh_millihz % 1000, mode->pixel_clock_khz / 1000, mode->pixel_clock_khz % 1000);
    print_text(statement_name(mode).text);
    print("%s%s%s\n", mode->preferred ? ", preferred" : "", mode->native ? ", native" : "",
          mode->ycbcr420 == EDC_YCBCR420_ONLY ? ", 4:2:0 only" : "");
}

void print_mode_table(const struct report *report)
{
    bool is_first = true;
    struct edc_mode mode;
    for (struct edc_mode_iter it = edc_modes(&report->edid); edc_next_mode(&it, &mode);) {
        if (is_first) {
            print_styled(STYLE_DIM, "\n  %-6s  %-11s %8s %9s  %s", "Offset", "Mode", "Hz", "MHz",
                         "Origin");
            print_text("\n");
        }
        is_first = false;
        print_mode_row(&mode);
    }
}
