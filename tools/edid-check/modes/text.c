#include "report/text/text.h"
#include "modes/modes.h"
#include "output/paragraph.h"
#include "output/phrase.h"

#include <stdio.h>
#include <string.h>

#define LAST_COLUMN 39
#define DEPTH_COUNT ((MOST_BITS - LEAST_BITS) / 2 + 1)

/* Empty where the format and depth are not offered. */
struct need_text {
    char text[80];
};

/* Neighbouring depths of one format that need the same. */
struct run {
    unsigned depths;
    struct need_text need;
};

struct format_needs {
    struct run runs[DEPTH_COUNT];
    size_t count;
};

static struct need_text word_shortfall(const struct edc_link *link,
                                       const struct edc_link_need *need)
{
    struct need_text words = {"no"};
    unsigned gbps = need->rate.least_mbps / 1000;
    struct short_text mhz = rounded(need->tmds_khz, 3, 1);
    if (link->frl_gbps == 0)
        (void)snprintf(words.text, sizeof words.text, "no (needs %s MHz)", mhz.text);
    else if (gbps > link->frl_gbps)
        (void)snprintf(words.text, sizeof words.text, "no (needs FRL %u)", gbps);
    else if (gbps == 0)
        (void)snprintf(words.text, sizeof words.text, "no (beyond FRL 48)");
    return words;
}

static struct need_text word_fit(const struct edc_link *link, const struct edc_link_need *need)
{
    if (need->fit == EDC_FIT_NO)
        return word_shortfall(link, need);
    struct need_text words;
    bool is_sure = need->fit == EDC_FIT_YES;
    const char *fit = is_sure ? "fits" : "marginal on";
    bool has_dsc = need->transport == EDC_TRANSPORT_FRL_DSC;
    struct edc_link_rate rate = has_dsc ? need->dsc_rate : need->rate;
    if (need->transport == EDC_TRANSPORT_TMDS)
        (void)snprintf(words.text, sizeof words.text, "%s TMDS", fit);
    else
        (void)snprintf(words.text, sizeof words.text, "%s FRL %u%s", fit,
                       (unsigned)(is_sure ? rate.sure_mbps : rate.least_mbps) / 1000,
                       has_dsc ? " with DSC" : "");
    return words;
}

static struct short_text word_displayport_rate(struct edc_link_rate rate)
{
    struct short_text words = {"beyond UHBR20"};
    if (rate.least_mbps != 0)
        (void)snprintf(words.text, sizeof words.text, "%s%s",
                       displayport_rate_name(rate.least_mbps),
                       rate.sure_mbps != rate.least_mbps ? " (marginal)" : "");
    return words;
}

static struct need_text word_need(const struct edc_link *link, const struct edc_mode *mode,
                                  enum edc_color_format format, unsigned bits)
{
    struct need_text words = {""};
    struct edc_link_need need;
    if (!edc_get_link_need(link, mode, format, bits, &need))
        return words;
    if (link->kind != EDC_LINK_DISPLAYPORT)
        return word_fit(link, &need);
    bool dsc_helps =
        need.dsc_rate.least_mbps != 0 && need.dsc_rate.least_mbps != need.rate.least_mbps;
    (void)snprintf(words.text, sizeof words.text, "%s%s%s%s", word_displayport_rate(need.rate).text,
                   dsc_helps ? ", or " : "",
                   dsc_helps ? word_displayport_rate(need.dsc_rate).text : "",
                   dsc_helps ? " with DSC" : "");
    return words;
}

static struct format_needs word_format(const struct edc_link *link, const struct edc_mode *mode,
                                       enum edc_color_format format)
{
    struct format_needs needs = {.count = 0};
    for (unsigned depth = 0; depth < DEPTH_COUNT; depth++) {
        struct need_text need = word_need(link, mode, format, LEAST_BITS + 2 * depth);
        if (!*need.text)
            continue;
        if (needs.count == 0 || strcmp(need.text, needs.runs[needs.count - 1].need.text) != 0)
            needs.runs[needs.count++].need = need;
        needs.runs[needs.count - 1].depths |= 1U << depth;
    }
    return needs;
}

static bool can_share_line(const struct format_needs *a, const struct format_needs *b)
{
    bool is_same = a->count == b->count;
    for (size_t i = 0; is_same && i < a->count; i++) {
        is_same = strcmp(a->runs[i].need.text, b->runs[i].need.text) == 0 &&
                  a->runs[i].depths == b->runs[i].depths;
    }
    return is_same;
}

static void print_runs(const char *formats, const struct format_needs *needs)
{
    for (size_t i = 0; i < needs->count; i++) {
        struct phrase depths = {""};
        append(&depths, "%s bits", depths_name(needs->runs[i].depths).text);
        print("    %-18s%-17s", i == 0 ? formats : "", depths.text);
        struct paragraph line = {.indent = LAST_COLUMN, .column = LAST_COLUMN};
        flow(&line, "%s", needs->runs[i].need.text);
        end_paragraph(&line);
    }
}

static void print_needs(const struct edc_link *link, const struct edc_mode *mode)
{
    struct format_needs needs[COLOR_FORMAT_COUNT];
    for (enum edc_color_format format = 0; format < COLOR_FORMAT_COUNT; format++)
        needs[format] = word_format(link, mode, format);

    for (unsigned first = 0; first < COLOR_FORMAT_COUNT; first++) {
        const struct format_needs shared = needs[first];
        struct phrase formats = {""};
        unsigned count = 0;
        for (unsigned format = first; format < COLOR_FORMAT_COUNT; format++) {
            if (can_share_line(&shared, &needs[format])) {
                append_item(&formats, "%s", color_format_name(format));
                needs[format].count = 0;
                count++;
            }
        }
        print_runs(count == COLOR_FORMAT_COUNT ? "any format" : formats.text, &shared);
    }
}

static void print_heading(const struct listed_mode *listed)
{
    const struct edc_mode *mode = &listed->mode;
    print_styled(STYLE_BOLD, "  %-11s %7s Hz", resolution_name(mode).text,
                 rounded(mode->refresh_millihz, 3, 3).text);
    print(" %8s MHz  ", rounded(mode->pixel_clock_khz, 3, 3).text);
    struct paragraph line = {.indent = LAST_COLUMN, .column = LAST_COLUMN};
    if (mode->preferred)
        flow_item(&line, "preferred");
    if (mode->ycbcr420 == EDC_YCBCR420_ONLY)
        flow_item(&line, "4:2:0 only");
    for (size_t i = 0; i < listed->statement_count; i++) {
        const struct edc_mode *statement = &listed->statements[i];
        flow_item(&line, "%s at 0x%02x", statement_name(statement).text,
                  (unsigned)statement->span.offset);
    }
    end_paragraph(&line);
}

static void flow_limits(struct paragraph *row, const struct edc_link *link)
{
    if (link->kind == EDC_LINK_DISPLAYPORT)
        flow_item(row, "whose rates and DSC no EDID states: each mode has the least rate that it "
                       "needs on four lanes");
    else if (link->max_tmds_khz != 0)
        flow_item(row, "TMDS to %s MHz", rounded(link->max_tmds_khz, 3, 0).text);
    else
        flow_item(row, "with no TMDS limit stated: over 165 MHz is marginal");
    if (link->frl_gbps != 0)
        flow_item(row, "FRL to %u Gbit/s", link->frl_gbps);
    if (link->dsc.frl_gbps != 0)
        flow_item(row, "DSC to %u Gbit/s", link->dsc.frl_gbps);
}

static void print_link(const struct edc_link *link)
{
    struct paragraph row = start_labelled("Link", SUMMARY_INDENT);
    flow_item(&row, "%s", link_name(link));
    flow_limits(&row, link);
    end_paragraph(&row);
}

void print_modes_and_needs(const struct mode_list *list, const struct links *links)
{
    for (size_t i = 0; i < links->count; i++)
        print_link(&links->list[i]);
    if (links->count == 0) {
        struct paragraph row = start_labelled("Link", SUMMARY_INDENT);
        flow(&row, "the EDID states none of HDMI, DVI and DisplayPort");
        end_paragraph(&row);
    }
    print_text(list->count > 0 ? "\n" : "\n  No modes\n");
    for (size_t at = 0; at < list->count; at++) {
        print_heading(&list->modes[at]);
        for (size_t i = 0; i < links->count; i++)
            print_needs(&links->list[i], &list->modes[at].mode);
    }
}
