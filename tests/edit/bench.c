#include "edit/bench.h"

#include <stdio.h>
#include <string.h>

struct bench bench;

static void count_notice(const struct edc_notice *notice, void *context)
{
    char text[EDC_MESSAGE_SIZE];
    size_t length = edc_format_notice(notice, text, sizeof text);
    ck_assert(length > 0 && length < sizeof text);
    struct bench *heard = context;
    heard->notices[notice->kind]++;
    heard->is_updated[notice->part] |= notice->kind == EDC_NOTICE_PART_UPDATED;
}

static void listen_to_notices(void)
{
    memset(bench.notices, 0, sizeof bench.notices);
    bench.editor.callback = count_notice;
    bench.editor.context = &bench;
}

static void start_on_sealed(size_t size)
{
    assert_done(edc_start_editing(EDITOR, bench.buffer, size, sizeof bench.buffer));
    listen_to_notices();
}

void start_on(struct sample sample)
{
    sample_seal(&sample);
    memcpy(bench.buffer, sample.bytes, sample.size);
    start_on_sealed(sample.size);
}

void start_on_buffer(size_t blocks)
{
    assert_done(edc_seal(bench.buffer, blocks * EDC_BLOCK_SIZE));
    start_on_sealed(blocks * EDC_BLOCK_SIZE);
}

void start_on_fixture(const char *name)
{
    start_on(sample_load(name));
}

void start_new(const struct edc_profile *profile, const struct edc_mode *mode)
{
    assert_done(edc_start_building(EDITOR, bench.buffer, sizeof bench.buffer, profile, mode));
    listen_to_notices();
}

struct sample base_sample(void)
{
    struct sample sample = sample_load("clean");
    memset(sample.bytes + EDC_BLOCK_SIZE, 0, sizeof sample.bytes - EDC_BLOCK_SIZE);
    sample.size = EDC_BLOCK_SIZE;
    sample_put(&sample, 126, "00");
    return sample;
}

struct sample hdmi_sample(const char *data_blocks, const char *descriptors)
{
    struct sample sample = base_sample();
    sample_put(&sample, 0x13, "03 80");
    sample_put(&sample, 0x18, "0e");
    sample_put(&sample, 0x64, "00");
    sample_add_cta(&sample, data_blocks, descriptors);
    return sample;
}

struct edc_mode vic_mode(unsigned vic)
{
    struct edc_mode mode;
    ck_assert(edc_get_vic_mode(vic, &mode));
    return mode;
}

struct edc_mode formula_mode(uint32_t width, uint32_t height, uint32_t hz, enum edc_formula formula)
{
    const struct edc_formula_request request = {
        .width = width, .height = height, .refresh_hz = hz, .formula = (uint8_t)formula};
    struct edc_mode mode;
    ck_assert(edc_get_formula_mode(&request, &mode));
    return mode;
}

struct edc_display display_now(void)
{
    struct edc_display display;
    edc_get_display(EDID, &display);
    return display;
}

struct edc_tally tally_now(void)
{
    return edc_check_dump(NULL, EDID->bytes, EDID->size, NULL, NULL, NULL);
}

static char found_text[EDC_TEXT_SIZE];

static void keep_text(const struct edc_field *field, void *name)
{
    if (strcmp(field->name, name) == 0)
        snprintf(found_text, sizeof found_text, "%s", field->text);
}

const char *field_text(const char *name)
{
    snprintf(found_text, sizeof found_text, "absent");
    edc_describe(EDID, keep_text, (void *)name);
    return found_text;
}

static bool has_format(const struct edc_mode *mode, void *context)
{
    const uint32_t *format = context;
    return mode->width == format[0] && mode->height == format[1] &&
           (mode->refresh_millihz + 500) / 1000 == format[2];
}

unsigned count_modes(uint32_t width, uint32_t height, uint32_t hz)
{
    uint32_t format[] = {width, height, hz};
    unsigned count = 0;
    struct edc_mode mode;
    for (struct edc_mode_iter iter = edc_modes(EDID); edc_next_mode(&iter, &mode);)
        count += has_format(&mode, format);
    return count;
}

enum edc_edit_status remove_modes(uint32_t width, uint32_t height, uint32_t hz)
{
    return edc_remove_modes(EDITOR, has_format, (uint32_t[]){width, height, hz});
}

enum edc_edit_status set_field(const char *name, const char *value)
{
    return edc_set_field(EDITOR, name, value, NULL, 0);
}

static uint8_t remembered[sizeof bench.buffer];
static size_t remembered_size;

void remember_edid(void)
{
    remembered_size = EDID->size;
    memcpy(remembered, bench.buffer, remembered_size);
}

bool is_as_remembered(void)
{
    return EDID->size == remembered_size && memcmp(remembered, bench.buffer, remembered_size) == 0;
}
