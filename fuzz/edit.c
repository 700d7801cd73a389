/*
 * A sequence of changes to an EDID, or to a new one. The input is the changes, STEP_SIZE bytes each
 * and up to the first zero byte, and then the EDID.
 */
#include <string.h>

#include <edid-check/edid-check.h>

#include "fuzz.h"

enum {
    STEP_SIZE = 6,
    MOST_STEPS = 4,
    MOST_BLOCKS = 12,
    SECTION_OVERHEAD = 5,
};

/* No byte of a step is zero, so each holds its number plus 1. */
struct step {
    unsigned change, a, b, c, d, e;
};

typedef enum edc_edit_status change_fn(struct edc_editor *editor, const struct step *step);

static struct edc_mode mode_of(const struct step *step)
{
    const struct edc_formula_request request = {.width = 40 * step->b,
                                                .height = 20 * step->c,
                                                .refresh_hz = 2 * step->d,
                                                .formula = step->e % 6};
    struct edc_mode mode = {0};
    if (step->a % 3 == 0)
        edc_get_vic_mode(step->b, &mode);
    else if (step->a % 3 == 1)
        edc_get_dmt_mode(step->b % 96, &mode);
    else
        edc_get_formula_mode(&request, &mode);
    return mode;
}

static enum edc_edit_status add_mode(struct edc_editor *editor, const struct step *step)
{
    const struct edc_mode mode = mode_of(step);
    return step->a & 4 ? edc_prefer_mode(editor, &mode) : edc_add_mode(editor, &mode);
}

static bool is_picked(const struct edc_mode *mode, void *context)
{
    const struct step *step = context;
    return (mode->width / 8 + mode->refresh_millihz / 1000) % (step->a % 16 + 1) == step->b % 4;
}

static enum edc_edit_status remove_modes(struct edc_editor *editor, const struct step *step)
{
    struct step context = *step;
    return edc_remove_modes(editor, is_picked, &context);
}

struct picked_field {
    unsigned countdown;
    char name[EDC_MESSAGE_SIZE], text[EDC_MESSAGE_SIZE];
};

static void pick_field(const struct edc_field *field, void *context)
{
    struct picked_field *picked = context;
    if (picked->countdown == 0)
        return;
    if (--picked->countdown == 0) {
        snprintf(picked->name, sizeof(picked->name), "%s", field->name);
        snprintf(picked->text, sizeof(picked->text), "%s", field->text);
    }
}

static enum edc_edit_status change_field(struct edc_editor *editor, const struct step *step)
{
    struct picked_field field = {.countdown = 1 + step->a + step->b % 3 * 255};
    edc_describe(&editor->edid, pick_field, &field);
    size_t length = strlen(field.text);
    if (step->c % 5 == 0)
        return edc_remove_named(editor, field.name);
    if (step->c % 5 == 1)
        snprintf(field.text, sizeof(field.text), "raw %u", step->d * step->e);
    else if (step->c % 5 == 2)
        snprintf(field.text, sizeof(field.text), "%u.%u", step->d, step->e % 4 * 25);
    else if (length > 0)
        field.text[step->d % length] = (char)(step->e % 128);
    char nearest[32];
    enum edc_edit_status status =
        edc_set_field(editor, field.name, field.text, nearest, sizeof(nearest));
    REQUIRE(status != EDC_EDIT_DOES_NOT_FIT || is_printable(nearest));
    return status;
}

/* Removes a part, or adds a copy of one. */
static enum edc_edit_status change_part(struct edc_editor *editor, const struct step *step)
{
    struct edc_part part = {0};
    struct edc_part next;
    struct edc_part_iter parts = edc_parts(&editor->edid);
    for (unsigned i = 0; i <= step->a % 32 && edc_next_part(&parts, &next); i++)
        part = next;
    if (step->b % 2)
        return edc_remove_part(editor, &part);
    uint8_t *copy = copy_of(part.bytes, part.size);
    enum edc_edit_status status = edc_add_part(editor, part.parent, copy, part.size);
    free(copy);
    return status;
}

static enum edc_edit_status set_vrr(struct edc_editor *editor, const struct step *step)
{
    return edc_set_vrr(editor, step->a, step->b * (step->c % 6));
}

static enum edc_edit_status set_hdr(struct edc_editor *editor, const struct step *step)
{
    const struct edc_luminance luminance = {50000 * step->a, step->b ? 10000 * step->b : EDC_UNSET,
                                            step->c ? 4000 * step->c : EDC_UNSET};
    return edc_set_hdr(editor, step->d % 4 ? &luminance : NULL);
}

static enum edc_edit_status set_link(struct edc_editor *editor, const struct step *step)
{
    if (step->a % 3 == 0)
        return edc_set_audio(editor, step->b % 10);
    return step->a % 3 == 1 ? edc_set_hdmi(editor) : edc_set_rgb_only(editor);
}

static enum edc_edit_status set_identity(struct edc_editor *editor, const struct step *step)
{
    char text[32] = {0};
    memset(text, (int)step->b, step->c % sizeof(text));
    switch (step->a % 4) {
    case 0:
        return edc_set_size(editor, 12000 * step->b, 7000 * step->c);
    case 1:
        return edc_set_name(editor, text);
    case 2:
        return edc_set_serial(editor, text);
    default:
        return edc_anonymize(editor);
    }
}

static void try_mending(const struct edc_diagnostic *finding, void *editor)
{
    const struct edc_edid *edid = &((struct edc_editor *)editor)->edid;
    uint8_t *before = copy_of(edid->bytes, edid->size);
    edc_can_mend(editor, finding);
    REQUIRE(memcmp(edid->bytes, before, edid->size) == 0);
    free(before);
}

/* It adds no error or warning, and leaves nothing for a second run. */
static enum edc_edit_status mend(struct edc_editor *editor, const struct step *step)
{
    const struct edc_tally before =
        edc_check(&editor->edid, NULL, step->a % 2 ? try_mending : NULL, editor);
    enum edc_edit_status status = edc_mend_all(editor, NULL);
    const struct edc_tally after = edc_check(&editor->edid, NULL, NULL, NULL);
    REQUIRE(after.errors <= before.errors && after.warnings <= before.warnings);
    size_t size = editor->edid.size;
    uint8_t *mended = copy_of(editor->buffer, size);
    edc_mend_all(editor, NULL);
    REQUIRE(editor->edid.size == size && memcmp(editor->buffer, mended, size) == 0);
    free(mended);
    return status;
}

static change_fn *const changes[] = {add_mode, remove_modes, change_field, change_part, set_vrr,
                                     set_hdr,  set_link,     set_identity, mend};

static uint8_t sum_of(const uint8_t *bytes, size_t size)
{
    uint8_t sum = 0;
    for (size_t i = 0; i < size; i++)
        sum += bytes[i];
    return sum;
}

static void require_whole(const struct edc_editor *editor)
{
    struct edc_edid edid;
    REQUIRE(editor->edid.size <= editor->capacity);
    REQUIRE(edc_open(&edid, editor->buffer, editor->edid.size) == EDC_OK);
    REQUIRE(edid.size == editor->edid.size && edid.size == edid.declared_size);
    for (size_t at = 0; !edid.is_displayid && at < edid.size; at += EDC_BLOCK_SIZE)
        REQUIRE(sum_of(edid.bytes + at, EDC_BLOCK_SIZE) == 0);
    struct edc_part part;
    for (struct edc_part_iter parts = edc_parts(&edid); edc_next_part(&parts, &part);)
        if (part.kind == EDC_PART_DISPLAYID && part.size == part.bytes[1] + SECTION_OVERHEAD)
            REQUIRE(sum_of(part.bytes, part.size) == 0);
}

static void format_notice(const struct edc_notice *notice, void *context)
{
    (void)context;
    char text[EDC_MESSAGE_SIZE];
    size_t length = edc_format_notice(notice, text, sizeof(text));
    REQUIRE(length > 0 && length == strlen(text) && is_printable(text));
}

static struct step step_of(const uint8_t *bytes)
{
    return (struct step){bytes[0] - 1, bytes[1] - 1, bytes[2] - 1,
                         bytes[3] - 1, bytes[4] - 1, bytes[5] - 1};
}

static void take_step(struct edc_editor *editor, const struct step *step)
{
    size_t size = editor->edid.size;
    uint8_t *before = copy_of(editor->buffer, size);
    enum edc_edit_status status =
        changes[step->change % (sizeof(changes) / sizeof(changes[0]))](editor, step);
    REQUIRE(edc_edit_status_text(status));
    if (status == EDC_EDIT_OK)
        require_whole(editor);
    else
        REQUIRE(editor->edid.size == size && memcmp(editor->buffer, before, size) == 0);
    free(before);
}

/* From a mode alone, or from the profile of the EDID where there is one. */
static enum edc_edit_status start_anew(struct edc_editor *editor, uint8_t *buffer, size_t capacity,
                                       const struct edc_edid *model, const struct step *step)
{
    const struct edc_mode mode = mode_of(step);
    struct edc_profile profile;
    struct edc_profile_timing timings[8];
    if (model)
        edc_get_profile(model, &profile, timings, sizeof(timings) / sizeof(timings[0]));
    return edc_start_building(editor, buffer, capacity, model ? &profile : NULL,
                              mode.width ? &mode : NULL);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    size_t start = strnlen((const char *)data, size);
    if (start < STEP_SIZE || size - start > MOST_BLOCKS * EDC_BLOCK_SIZE)
        return 0;
    const struct step first = step_of(data);
    size_t capacity = size - start + first.e % MOST_BLOCKS * EDC_BLOCK_SIZE + 1;
    uint8_t *buffer = malloc(capacity);
    REQUIRE(buffer);
    memcpy(buffer, data + start, size - start);

    struct edc_editor editor;
    struct edc_edid model;
    bool has_model = edc_open(&model, data + start, size - start) == EDC_OK;
    enum edc_edit_status status =
        has_model && first.change < 224
            ? edc_start_editing(&editor, buffer, size - start, capacity)
            : start_anew(&editor, buffer, capacity, has_model ? &model : NULL, &first);
    if (status == EDC_EDIT_OK) {
        editor.callback = format_notice;
        require_whole(&editor);
        for (size_t i = 0; i < MOST_STEPS && i < start / STEP_SIZE; i++) {
            const struct step step = step_of(data + i * STEP_SIZE);
            take_step(&editor, &step);
        }
    }
    free(buffer);
    return 0;
}
