/* Three firmware programs. The linker is told which to start from, and drops the rest. */
#include <edid-check/check.h>
#include <edid-check/display.h>

uint32_t name_and_mode(const void *bytes, size_t size);
uint32_t summary_and_modes(const void *bytes, size_t size);
uint32_t every_rule(const void *bytes, size_t size, const struct edc_profile *profile);

uint32_t name_and_mode(const void *bytes, size_t size)
{
    struct edc_edid edid;
    struct edc_text name;
    struct edc_mode mode;
    char text[64];
    if (edc_open(&edid, bytes, size) != EDC_OK || !edc_get_name(&edid, &name) ||
        !edc_get_preferred_timing(&edid, &mode))
        return 0;
    return mode.width + (uint32_t)edc_format_text(&name, text, sizeof(text));
}

__attribute__((noinline)) uint32_t summary_and_modes(const void *bytes, size_t size)
{
    struct edc_edid edid;
    if (edc_open(&edid, bytes, size) != EDC_OK)
        return 0;
    struct edc_display display;
    edc_get_display(&edid, &display);
    uint32_t sum = display.preferred_mode.width;
    struct edc_mode mode;
    for (struct edc_mode_iter modes = edc_modes(&edid); edc_next_mode(&modes, &mode);)
        sum += mode.width;
    return sum;
}

static void add_rule(const struct edc_diagnostic *diagnostic, void *sum)
{
    *(uint32_t *)sum += diagnostic->rule;
}

uint32_t every_rule(const void *bytes, size_t size, const struct edc_profile *profile)
{
    uint32_t sum = summary_and_modes(bytes, size);
    struct edc_edid edid;
    if (edc_open(&edid, bytes, size) == EDC_OK)
        edc_check(&edid, &(struct edc_check_options){.profile = profile}, add_rule, &sum);
    return sum;
}
