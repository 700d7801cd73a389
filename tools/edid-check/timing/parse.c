#include "timing/parse.h"

#include "output/names.h"
#include "timing/parse_modeline.h"
#include "timing/scan.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#define LAST_CODE 255

static const char *const formula_names[] = {
    [EDC_FORMULA_GTF] = "gtf",         [EDC_FORMULA_CVT] = "cvt",
    [EDC_FORMULA_CVT_RB1] = "cvt-rb",  [EDC_FORMULA_CVT_RB2] = "cvt-rb2",
    [EDC_FORMULA_CVT_RB3] = "cvt-rb3", [EDC_FORMULA_OVT] = "ovt",
};

/* In the order in which a size and a rate are looked up. */
static const struct table {
    const char *prefix, *title;
    bool (*get)(unsigned code, struct edc_mode *mode);
    uint8_t origin;
} tables[] = {
    {"vic:", "VIC", edc_get_vic_mode, EDC_ORIGIN_VIC},
    {"dmt:", "DMT", edc_get_dmt_mode, EDC_ORIGIN_DMT},
};

static bool get_from_table(const struct table *table, unsigned code, struct edc_mode *mode)
{
    if (!table->get(code, mode))
        return false;
    mode->origin = table->origin;
    mode->code = (uint16_t)code;
    return true;
}

static bool take_name(const char **at, struct mode_name *name)
{
    *name = (struct mode_name){0};
    if (!take_whole(at, &name->width) || !take_word(at, "x") || !take_whole(at, &name->height))
        return false;
    name->interlaced = take_word(at, "i");
    if (take_word(at, "@")) {
        if (!take_thousandths(at, &name->refresh_millihz, &name->step_millihz) ||
            name->refresh_millihz == 0)
            return false;
        take_word(at, "hz");
    }
    return name->width != 0 && name->height != 0;
}

bool parse_mode_name(const char *text, struct mode_name *name, struct mode_problem *problem)
{
    if (take_name(&text, name) && *text == '\0')
        return true;
    return refuse_mode(problem, "write a size and perhaps a rate, as in 2560x1440@59.95");
}

static bool has_size(const struct edc_mode *mode, const struct mode_name *name)
{
    return mode->width == name->width && mode->height == name->height &&
           mode->interlaced == name->interlaced;
}

static int64_t rate_gap(const struct edc_mode *mode, const struct mode_name *name)
{
    return (int64_t)mode->refresh_millihz - name->refresh_millihz;
}

bool is_mode_named(const struct edc_mode *mode, const struct mode_name *name)
{
    return has_size(mode, name) &&
           (name->refresh_millihz == 0 || 2 * llabs(rate_gap(mode, name)) <= name->step_millihz);
}

/* Standards also cut digits off: DMT's "72 Hz" is 72.809, and film's "23.97" is 23.976. */
static bool is_known_as(const struct edc_mode *mode, const struct mode_name *name)
{
    int64_t gap = rate_gap(mode, name);
    return is_mode_named(mode, name) ||
           (has_size(mode, name) && gap > 0 && gap < name->step_millihz);
}

bool has_slower_twin(const struct edc_mode *mode)
{
    return mode->origin == EDC_ORIGIN_VIC && mode->refresh_millihz % 6000 == 0;
}

static void slow_down_vic(struct edc_mode *mode)
{
    if (!has_slower_twin(mode))
        return;
    mode->pixel_clock_khz = (uint32_t)divide_rounding(mode->pixel_clock_khz * INT64_C(1000), 1001);
    mode->refresh_millihz = (uint32_t)divide_rounding(mode->refresh_millihz * INT64_C(1000), 1001);
}

/* Of several, the nearest in rate; of those, the lowest code. */
static bool find_in_table(const struct table *table, const struct mode_name *name,
                          struct edc_mode *best)
{
    bool is_found = false;
    for (unsigned code = 1; code <= LAST_CODE; code++) {
        struct edc_mode mode;
        if (!get_from_table(table, code, &mode))
            continue;
        if (name->refresh_millihz % 1000 != 0)
            slow_down_vic(&mode);
        if (is_known_as(&mode, name) &&
            (!is_found || llabs(rate_gap(&mode, name)) < llabs(rate_gap(best, name)))) {
            *best = mode;
            is_found = true;
        }
    }
    return is_found;
}

static bool apply_formula(enum edc_formula formula, const struct mode_name *name,
                          struct parsed_mode *parsed, struct mode_problem *problem)
{
    if (name->interlaced)
        return refuse_mode(problem, "an interlaced mode must be a VIC, a DMT or a modeline; the "
                                    "formulas make progressive ones");
    const struct edc_formula_request request = {
        .width = name->width,
        .height = name->height,
        .refresh_millihz = name->refresh_millihz,
        .formula = (uint8_t)formula,
    };
    parsed->formula = formula_names[formula];
    if (edc_get_formula_mode(&request, &parsed->mode))
        return true;
    return refuse_mode(problem, "the formula %s has no timing of that size and rate",
                       parsed->formula);
}

static bool parse_size_and_rate(const char *text, struct parsed_mode *parsed,
                                struct mode_problem *problem)
{
    struct mode_name name;
    if (!take_name(&text, &name) || (*text != '\0' && *text != ','))
        return refuse_mode(problem, "a mode is written as 2560x1440@165, 1920x1080@59.94,cvt, "
                                    "vic:97, dmt:0x52 or a modeline in quotes");
    if (name.refresh_millihz == 0)
        return refuse_mode(problem, "the rate is missing, as in %ux%u@60", (unsigned)name.width,
                           (unsigned)name.height);
    if (*text == '\0') {
        for (size_t i = 0; i < COUNT_OF(tables); i++) {
            if (find_in_table(&tables[i], &name, &parsed->mode))
                return true;
        }
        return apply_formula(EDC_FORMULA_CVT_RB2, &name, parsed, problem);
    }
    for (size_t formula = 0; formula < COUNT_OF(formula_names); formula++) {
        const char *rest = text + 1;
        if (take_word(&rest, formula_names[formula]) && *rest == '\0')
            return apply_formula((enum edc_formula)formula, &name, parsed, problem);
    }
    return refuse_mode(
        problem, "the formulas are cvt, cvt-rb, cvt-rb2, cvt-rb3, gtf and ovt, not '%s'", text + 1);
}

static bool parse_code(const struct table *table, const char *text, struct edc_mode *mode,
                       struct mode_problem *problem)
{
    const char *digits = text;
    int base = take_word(&digits, "0x") ? 16 : 10;
    char *end = NULL;
    unsigned long code = strtoul(text, &end, base);
    if (!isdigit((unsigned char)*text) || *end != '\0')
        return refuse_mode(problem, "%s takes a number, such as 16 or 0x10", table->prefix);
    if (code > LAST_CODE || !get_from_table(table, (unsigned)code, mode))
        return refuse_mode(problem, "there is no %s %s", table->title, text);
    return true;
}

/* A size and a rate with spaces around the @ are no modeline, but a slip. */
static bool is_modeline(const char *text)
{
    struct mode_name name;
    const char *rest = text;
    take_name(&rest, &name);
    bool is_slip = name.height != 0 && name.refresh_millihz == 0 &&
                   (rest[-1] == '@' || take_word(&rest, " @"));
    return strpbrk(text, " \t") && !is_slip;
}

bool parse_mode(const char *text, struct parsed_mode *parsed, struct mode_problem *problem)
{
    *parsed = (struct parsed_mode){0};
    for (size_t i = 0; i < COUNT_OF(tables); i++) {
        if (take_word(&text, tables[i].prefix))
            return parse_code(&tables[i], text, &parsed->mode, problem);
    }
    if (is_modeline(text))
        return parse_modeline(text, &parsed->mode, problem);
    return parse_size_and_rate(text, parsed, problem);
}
