/* Firmware programs. The linker is told which to start from, and drops the rest. */
#include <edid-check/check.h>
#include <edid-check/display.h>
#include <edid-check/dump.h>
#include <edid-check/edit.h>

uint32_t name_and_mode(const void *bytes, size_t size);
uint32_t summary_and_modes(const void *bytes, size_t size);
uint32_t every_rule(const void *bytes, size_t size, const struct edc_profile *profile);
uint32_t editing(void *buffer, size_t size, size_t capacity, const struct edc_mode *mode);
uint32_t reading_text(const void *text, size_t length, void *buffer, size_t capacity);

uint32_t name_and_mode(const void *bytes, size_t size)
{
    struct edc_edid edid;
    struct edc_text name;
    struct edc_mode mode;
    if (edc_open(&edid, bytes, size) != EDC_OK || !edc_get_name(&edid, &name) ||
        !edc_get_preferred_timing(&edid, &mode))
        return 0;
    return mode.width + name.length;
}

/* Each result is on the stack only while it is needed. */
__attribute__((noinline)) static uint32_t summary(const struct edc_edid *edid)
{
    struct edc_display display;
    edc_get_display(edid, &display);
    return display.preferred_mode.width;
}

__attribute__((noinline)) static uint32_t modes(const struct edc_edid *edid)
{
    uint32_t sum = 0;
    struct edc_mode mode;
    for (struct edc_mode_iter iter = edc_modes(edid); edc_next_mode(&iter, &mode);)
        sum += mode.width;
    return sum;
}

uint32_t summary_and_modes(const void *bytes, size_t size)
{
    struct edc_edid edid;
    return edc_open(&edid, bytes, size) == EDC_OK ? summary(&edid) + modes(&edid) : 0;
}

static void add_rule(const struct edc_diagnostic *diagnostic, void *sum)
{
    *(uint32_t *)sum += diagnostic->rule;
}

uint32_t every_rule(const void *bytes, size_t size, const struct edc_profile *profile)
{
    struct edc_edid edid;
    if (edc_open(&edid, bytes, size) != EDC_OK)
        return 0;
    uint32_t sum = summary(&edid) + modes(&edid);
    edc_check(&edid, &(struct edc_check_options){.profile = profile}, add_rule, &sum);
    return sum;
}

/* One who makes an EDID for a bridge or a splitter from that of the display. */
uint32_t editing(void *buffer, size_t size, size_t capacity, const struct edc_mode *mode)
{
    struct edc_editor editor;
    if (edc_start_editing(&editor, buffer, size, capacity) != EDC_EDIT_OK ||
        edc_add_mode(&editor, mode) != EDC_EDIT_OK || edc_set_audio(&editor, 2) != EDC_EDIT_OK ||
        edc_set_name(&editor, "Bridge") != EDC_EDIT_OK)
        return 0;
    return editor.edid.size;
}

/* One who is sent a dump over a serial line. */
uint32_t reading_text(const void *text, size_t length, void *buffer, size_t capacity)
{
    struct edc_dump dump;
    struct edc_dump_iter dumps = edc_dumps(text, length);
    return edc_next_dump(&dumps, buffer, capacity, &dump) ? dump.size : 0;
}
