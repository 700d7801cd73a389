#include "timing/parse_modeline.h"

#include "output/names.h"
#include "timing/scan.h"

#include <string.h>

#define SPACES " \t\r\n"

/* Where a line or a frame passes from one stretch to the next. */
enum edge {
    ACTIVE_END,
    SYNC_START,
    SYNC_END,
    TOTAL,
    EDGE_COUNT,
};

/* Comments too: cvt(1) and gtf(1) write one before the modeline. */
static void skip_spaces(const char **at)
{
    *at += strspn(*at, SPACES);
    while (**at == '#') {
        *at += strcspn(*at, "\n");
        *at += strspn(*at, SPACES);
    }
}

static bool ends_word(const char **at)
{
    bool is_end = strcspn(*at, SPACES "#") == 0;
    skip_spaces(at);
    return is_end;
}

static bool take_whole_word(const char **at, const char *word)
{
    const char *next = *at;
    if (!take_word(&next, word) || !ends_word(&next))
        return false;
    *at = next;
    return true;
}

static void skip_name(const char **at)
{
    skip_spaces(at);
    take_whole_word(at, "modeline");
    const char *closing = **at == '"' ? strchr(*at + 1, '"') : NULL;
    size_t length = strcspn(*at, SPACES);
    if (closing)
        *at = closing + 1;
    else if (strspn(*at, "0123456789.") < length)
        *at += length;
    skip_spaces(at);
}

static bool take_edges(const char **at, uint32_t edges[EDGE_COUNT])
{
    for (size_t i = 0; i < EDGE_COUNT; i++) {
        if (!take_whole(at, &edges[i]) || !ends_word(at))
            return false;
    }
    return true;
}

static bool are_in_order(const uint32_t edges[EDGE_COUNT])
{
    return edges[ACTIVE_END] > 0 && edges[ACTIVE_END] <= edges[SYNC_START] &&
           edges[SYNC_START] < edges[SYNC_END] && edges[SYNC_END] <= edges[TOTAL];
}

static bool take_flags(const char *at, struct edc_mode *mode, struct mode_problem *problem)
{
    const struct {
        const char *word;
        bool *member;
        bool value;
    } flags[] = {
        {"+hsync", &mode->h_sync_positive, true}, {"-hsync", &mode->h_sync_positive, false},
        {"+vsync", &mode->v_sync_positive, true}, {"-vsync", &mode->v_sync_positive, false},
        {"interlace", &mode->interlaced, true},
    };
    while (*at) {
        size_t i = 0;
        while (i < COUNT_OF(flags) && !take_whole_word(&at, flags[i].word))
            i++;
        if (i == COUNT_OF(flags))
            return refuse_mode(problem,
                               "a modeline's flags are +HSync, -HSync, +VSync, -VSync and "
                               "Interlace, not '%.*s'",
                               (int)strcspn(at, SPACES), at);
        *flags[i].member = flags[i].value;
    }
    return true;
}

/* X counts the lines of a frame, and a mode's porches are those of a field. */
static bool set_lines(struct edc_mode *mode, const uint32_t v[EDGE_COUNT],
                      struct mode_problem *problem)
{
    uint32_t fields = mode->interlaced ? 2 : 1;
    if (v[ACTIVE_END] % fields != 0 || v[SYNC_START] % fields != 0 || v[SYNC_END] % fields != 0)
        return refuse_mode(problem, "two fields share the lines of an interlaced modeline, so its "
                                    "height, sync start and sync end must be even");
    mode->height = v[ACTIVE_END];
    mode->v_front = (int32_t)((v[SYNC_START] - v[ACTIVE_END]) / fields);
    mode->v_sync = (int32_t)((v[SYNC_END] - v[SYNC_START]) / fields);
    mode->v_back = (int32_t)((v[TOTAL] - v[SYNC_END]) / fields);
    mode->equal_fields = mode->interlaced && v[TOTAL] % 2 == 0;

    int64_t clock_millihz = (int64_t)mode->pixel_clock_khz * 1000000 * fields;
    int64_t millihz = divide_rounding(clock_millihz, (int64_t)edc_h_total(mode) * v[TOTAL]);
    if (millihz == 0 || millihz > INT32_MAX)
        return refuse_mode(problem, "a clock of %s MHz gives no usable rate with these totals",
                           rounded(mode->pixel_clock_khz, 3, 3).text);
    mode->refresh_millihz = (uint32_t)millihz;
    return true;
}

bool parse_modeline(const char *text, struct edc_mode *mode, struct mode_problem *problem)
{
    uint32_t h[EDGE_COUNT];
    uint32_t v[EDGE_COUNT];
    uint32_t step = 0;
    *mode = (struct edc_mode){0};
    skip_name(&text);
    if (!take_thousandths(&text, &mode->pixel_clock_khz, &step) || !ends_word(&text) ||
        !take_edges(&text, h) || !take_edges(&text, v))
        return refuse_mode(problem, "a modeline has a clock in MHz and eight whole numbers, as in "
                                    "'148.5 1920 2008 2052 2200 1080 1084 1089 1125'");
    if (!are_in_order(h) || !are_in_order(v))
        return refuse_mode(problem,
                           "a modeline's %s numbers must rise: active, sync start, sync end, total",
                           are_in_order(h) ? "vertical" : "horizontal");
    mode->width = h[ACTIVE_END];
    mode->h_front = (int32_t)(h[SYNC_START] - h[ACTIVE_END]);
    mode->h_sync = (int32_t)(h[SYNC_END] - h[SYNC_START]);
    mode->h_back = (int32_t)(h[TOTAL] - h[SYNC_END]);
    return take_flags(text, mode, problem) && set_lines(mode, v, problem);
}
