#include "edit/steps.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct run {
    enum edc_edit_status status;
    unsigned cautions;
    char notices[4096];
};

static void keep_notice(const struct edc_notice *notice, void *context)
{
    struct run *run = context;
    char text[EDC_MESSAGE_SIZE];
    size_t length = strlen(run->notices);
    edc_format_notice(notice, text, sizeof text);
    snprintf(run->notices + length, sizeof run->notices - length, "%s\n", text);
    run->cautions += notice->is_caution;
}

/* A step, cut after its first word. */
struct step {
    const char *verb;
    char *rest;
    uint32_t numbers[3];
};

static bool is_verb(const struct step *step, const char *verb)
{
    return strcmp(step->verb, verb) == 0;
}

static enum edc_edit_status offer_mode(const struct step *step)
{
    struct edc_mode mode = vic_mode(step->numbers[0]);
    if (step->numbers[1])
        mode.pixel_clock_khz = step->numbers[1];
    return is_verb(step, "add") ? edc_add_mode(EDITOR, &mode) : edc_prefer_mode(EDITOR, &mode);
}

static enum edc_edit_status add_block(enum edc_part_kind parent, const char *hex)
{
    struct sample block = {0};
    size_t size = sample_put(&block, 0, hex);
    return edc_add_part(EDITOR, parent, block.bytes, size);
}

static enum edc_edit_status set_named(char *setting)
{
    char *value = setting + strcspn(setting, "=");
    *value++ = '\0';
    return set_field(setting, value);
}

static enum edc_edit_status make_change(const struct step *step)
{
    const uint32_t *n = step->numbers;
    if (is_verb(step, "add") || is_verb(step, "prefer"))
        return offer_mode(step);
    if (is_verb(step, "remove"))
        return remove_modes(n[0], n[1], n[2]);
    if (is_verb(step, "set"))
        return set_named(step->rest);
    if (is_verb(step, "drop"))
        return edc_remove_named(EDITOR, step->rest);
    if (is_verb(step, "cta") || is_verb(step, "did"))
        return add_block(is_verb(step, "cta") ? EDC_PART_CTA : EDC_PART_DISPLAYID, step->rest);
    if (is_verb(step, "vrr"))
        return edc_set_vrr(EDITOR, n[0], n[1]);
    if (is_verb(step, "audio"))
        return edc_set_audio(EDITOR, n[0]);
    if (is_verb(step, "hdr"))
        return edc_set_hdr(EDITOR, &(struct edc_luminance){n[0], n[1], n[2]});
    if (is_verb(step, "size"))
        return edc_set_size(EDITOR, n[0], n[1]);
    if (is_verb(step, "name"))
        return edc_set_name(EDITOR, step->rest);
    if (is_verb(step, "hdmi"))
        return edc_set_hdmi(EDITOR);
    ck_assert_str_eq(step->verb, "anonymize");
    return edc_anonymize(EDITOR);
}

static bool has_bytes(const struct step *step)
{
    struct sample wanted = {0};
    size_t size = sample_put(&wanted, 0, step->rest);
    return memcmp(bench.buffer + strtoul(step->verb + 1, NULL, 16), wanted.bytes, size) == 0;
}

/* False if the step states something that is not so. */
static bool take_step(struct run *run, const struct step *step)
{
    if (strncmp(step->rest, "is ", 3) == 0)
        return strcmp(field_text(step->verb), step->rest + 3) == 0;
    if (step->verb[0] == '@')
        return has_bytes(step);
    if (is_verb(step, "blocks"))
        return EDID->size == step->numbers[0] * EDC_BLOCK_SIZE;
    if (is_verb(step, "cautions"))
        return run->cautions == step->numbers[0];
    if (is_verb(step, "says") || is_verb(step, "omits"))
        return (strstr(run->notices, step->rest) != NULL) == is_verb(step, "says");
    if (is_verb(step, "capacity")) {
        bench.editor.capacity = step->numbers[0];
        return true;
    }
    assert_done(run->status);
    remember_edid();
    run->status = make_change(step);
    return run->status == EDC_EDIT_OK || is_as_remembered();
}

static struct step cut_step(char *text)
{
    text += strspn(text, " ");
    struct step step = {.verb = text, .rest = text + strcspn(text, " ")};
    if (*step.rest)
        *step.rest++ = '\0';
    char *number = step.rest;
    for (size_t i = 0; i < LENGTH_OF(step.numbers); i++)
        step.numbers[i] = (uint32_t)strtoul(number, &number, 10);
    return step;
}

void run_steps(const struct step_case *item)
{
    static struct run run;
    char steps[512];
    run = (struct run){0};
    ck_assert((size_t)snprintf(steps, sizeof steps, "%s", item->steps) < sizeof steps);
    start_on_script(item->edid);
    bench.editor.callback = keep_notice;
    bench.editor.context = &run;
    for (char *text = strtok(steps, ";"); text; text = strtok(NULL, ";")) {
        const struct step step = cut_step(text);
        ck_assert_msg(take_step(&run, &step), "%s: not %s %s, after\n%s", item->steps, step.verb,
                      step.rest, run.notices);
    }
    ck_assert_msg(run.status == item->status, "%s: %s", item->steps,
                  edc_edit_status_text(run.status));
}
