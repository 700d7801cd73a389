#include "modes/list.h"
#include "output/paragraph.h"
#include "report/facts.h"
#include "report/text/text.h"

#include <inttypes.h>
#include <stdlib.h>

#define CLEARLY_FASTER_MILLIHZ 1000
/* VESA's old modes of up to 85 Hz are in most monitors, and are nobody's best. */
#define FASTEST_LEGACY_MILLIHZ 85000

/* Every mode that differs in what the summary shows: the largest first, then the fastest. */
struct choices {
    struct edc_mode *modes;
    size_t count;
};

static bool is_shown_alike(const struct edc_mode *a, const struct edc_mode *b)
{
    return compare_resolutions(a, b) == 0 &&
           shown_centihz(a->refresh_millihz) == shown_centihz(b->refresh_millihz);
}

static struct choices collect_choices(const struct edc_edid *edid)
{
    struct mode_list list = list_modes(edid);
    struct choices choices = {.modes = resize(NULL, list.count, sizeof *choices.modes)};
    for (size_t i = 0; i < list.count; i++) {
        const struct edc_mode *mode = &list.modes[i].mode;
        if (i == 0 || !is_shown_alike(mode, &choices.modes[choices.count - 1]))
            choices.modes[choices.count++] = *mode;
        else if (mode->ycbcr420 != EDC_YCBCR420_ONLY)
            choices.modes[choices.count - 1] = *mode;
    }
    free_mode_list(&list);
    return choices;
}

static bool is_420_only(const struct choices *choices, const struct edc_mode *mode)
{
    for (size_t i = 0; i < choices->count; i++) {
        if (is_shown_alike(&choices->modes[i], mode))
            return choices->modes[i].ycbcr420 == EDC_YCBCR420_ONLY;
    }
    return false;
}

/* A resolution's rates other than the preferred mode's: those that are 4:2:0 only, or the rest. */
static size_t flow_other_rates(struct paragraph *row, const char *lead,
                               const struct choices *choices, const struct edc_mode *resolution,
                               const struct edc_mode *preferred, bool wants_420_only)
{
    size_t count = 0;
    for (size_t i = 0; i < choices->count; i++) {
        const struct edc_mode *mode = &choices->modes[i];
        if (compare_resolutions(mode, resolution) == 0 && !is_shown_alike(mode, preferred) &&
            (mode->ycbcr420 == EDC_YCBCR420_ONLY) == wants_420_only) {
            flow_text(row, count++ == 0 ? lead : ", ");
            flow_text(row, rate_name(mode->refresh_millihz).text);
        }
    }
    if (count > 0)
        flow_text(row, wants_420_only ? " Hz (4:2:0 only)" : " Hz");
    return count;
}

/* Lists the rates of one resolution, and returns how many there are. */
static size_t flow_rates(struct paragraph *row, const struct choices *choices,
                         const struct edc_mode *resolution, const struct edc_mode *preferred)
{
    size_t count = 0;
    flow_styled(row, STYLE_BOLD, resolution_name(resolution).text);
    if (resolution == preferred) {
        flow(row, " at %s Hz (preferred%s)", rate_name(preferred->refresh_millihz).text,
             is_420_only(choices, preferred) ? ", 4:2:0 only" : "");
        count++;
    }
    count += flow_other_rates(row, count > 0 ? ", also " : " at ", choices, resolution, preferred,
                              false);
    count +=
        flow_other_rates(row, count > 0 ? ", and " : " at ", choices, resolution, preferred, true);
    return count;
}

/* A mode of another resolution that is clearly faster than any of the usual one, if any. */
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
    static const struct edc_mode no_mode;
    const struct edc_mode *preferred = &report->display.preferred_mode;
    struct choices choices = collect_choices(&report->edid);
    struct paragraph row = start_labelled("Modes", SUMMARY_INDENT);
    if (choices.count > 0)
        flow_best(&row, &choices, preferred->preferred ? preferred : &no_mode);
    else
        flow_text(&row, "none");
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
