/* Seeded sequences of random edits. Each step must keep the editor's promises. */
#include "edit/bench.h"

#include <stdio.h>
#include <string.h>

enum {
    SEEDS = 120,
    STEPS = 14,
    MOST_MODES = 512,
};

static uint32_t state;

static uint32_t below(uint32_t limit)
{
    state = state * 1664525 + 1013904223;
    return limit ? (state >> 8) % limit : 0;
}

/* Two video blocks, a 4:2:0 map and list, 3D formats, references, audio, HDR and a full tail. */
static struct sample television(void)
{
    return hdmi_sample("45 90 04 61 1f 5f 42 13 60 e2 0f 44 e2 0e 66 23 09 07 07 83 01 00 00"
                       " 72 03 0c 00 10 00 38 3c 20 c0 26 01 00 41 00 0b 16 30 00"
                       " 67 d8 5d c4 01 78 80 0b e4 0d 81 04 83 e3 05 c0 00 e3 06 05 01",
                       "01 1d 00 72 51 d0 1e 20 6e 28 55 00 0f 28 21 00 00 1e"
                       " 66 21 56 aa 51 00 1e 30 46 8f 33 00 0f 28 21 00 00 1e");
}

static void start_any(unsigned seed)
{
    static const char *const fixtures[] = {"clean",
                                           "auo-b173hanaa0",
                                           "boe-ne161qhm-ny1",
                                           "innolux-n173dse-g31",
                                           "innolux-n173hme-g31",
                                           "lg-lp173wf5-spz1"};
    unsigned choice = seed % (LENGTH_OF(fixtures) + 4);
    if (choice < LENGTH_OF(fixtures))
        start_on_fixture(fixtures[choice]);
    else if (choice == LENGTH_OF(fixtures))
        start_new(NULL, NULL);
    else
        start_on(choice % 2 ? television() : base_sample());
    if (below(4) == 0) /* a buffer with little room, as in firmware */
        bench.editor.capacity = EDID->size + below(2) * EDC_BLOCK_SIZE;
}

struct mode_list {
    struct edc_mode modes[MOST_MODES];
    unsigned count;
};

static struct mode_list before;

static void list_modes(void)
{
    before.count = 0;
    for (struct edc_mode_iter iter = edc_modes(EDID);
         edc_next_mode(&iter, &before.modes[before.count]);)
        ck_assert_uint_lt(++before.count, MOST_MODES);
}

static uint32_t hz_of(const struct edc_mode *mode)
{
    return (mode->refresh_millihz + 500) / 1000;
}

static bool is_same_format(const struct edc_mode *a, const struct edc_mode *b)
{
    return a->width == b->width && a->height == b->height && hz_of(a) == hz_of(b);
}

/* The same timing, and a VIC that took 4:2:0 by its place in the list still does, and no other. */
static bool is_kept(const struct edc_mode *old, bool with_ycbcr)
{
    struct edc_mode mode;
    for (struct edc_mode_iter iter = edc_modes(EDID); edc_next_mode(&iter, &mode);)
        if (is_same_format(&mode, old) && mode.pixel_clock_khz == old->pixel_clock_khz &&
            (!with_ycbcr || old->ycbcr420 == EDC_YCBCR420_ONLY || mode.ycbcr420 == old->ycbcr420))
            return true;
    return false;
}

static void assert_modes_kept(const struct edc_mode *but, bool with_ycbcr)
{
    for (unsigned i = 0; i < before.count; i++) {
        const struct edc_mode *old = &before.modes[i];
        if ((but && is_same_format(old, but)) ||
            (!with_ycbcr && old->ycbcr420 == EDC_YCBCR420_ONLY))
            continue;
        ck_assert_msg(is_kept(old, with_ycbcr), "lost %ux%u at %u", old->width, old->height,
                      hz_of(old));
    }
}

static struct edc_mode any_mode(void)
{
    static const uint16_t sizes[][2] = {{800, 480}, {1920, 1080}, {2560, 1440}, {5120, 2880}};
    static const uint16_t rates[] = {30, 50, 75, 100, 165, 240, 360};
    static const uint8_t vics[] = {2, 4, 5, 16, 31, 63, 95, 97, 102, 118, 199};
    if (below(3) == 0)
        return vic_mode(vics[below(LENGTH_OF(vics))]);
    const uint16_t *size = sizes[below(LENGTH_OF(sizes))];
    uint32_t hz = rates[below(LENGTH_OF(rates))];
    return formula_mode(size[0], size[1], hz, below(2) ? EDC_FORMULA_CVT_RB1 : EDC_FORMULA_CVT_RB2);
}

static enum edc_edit_status change_modes(void)
{
    struct edc_mode mode = any_mode();
    const struct edc_mode preferred = display_now().preferred_mode;
    unsigned choice = below(4);
    if (choice == 0) {
        mode = before.modes[below(before.count)];
        enum edc_edit_status status = remove_modes(mode.width, mode.height, hz_of(&mode));
        ck_assert(status || count_modes(mode.width, mode.height, hz_of(&mode)) == 0);
        assert_modes_kept(&mode, true);
        return status;
    }
    enum edc_edit_status status = (choice == 1 ? edc_prefer_mode : edc_add_mode)(EDITOR, &mode);
    const struct edc_mode now = display_now().preferred_mode;
    ck_assert(status || count_modes(mode.width, mode.height, hz_of(&mode)) > 0);
    ck_assert(is_same_format(&now, !status && choice == 1 ? &mode : &preferred));
    assert_modes_kept(NULL, true);
    return status;
}

static enum edc_edit_status change_vrr(void)
{
    unsigned min_hz = below(3) ? 30 + below(19) : 0;
    unsigned max_hz = min_hz ? 100 + below(300) : 0;
    enum edc_edit_status status = edc_set_vrr(EDITOR, min_hz, max_hz);
    struct edc_vrr_range range;
    for (struct edc_vrr_range_iter iter = edc_vrr_ranges(EDID);
         !status && edc_next_vrr_range(&iter, &range);)
        ck_assert(range.min_hz == min_hz && range.max_hz <= max_hz);
    ck_assert(status || display_now().vrr.max_hz == max_hz);
    return status;
}

static enum edc_edit_status change_feature(void)
{
    static const unsigned channel_counts[] = {0, 2, 6, 8};
    const struct edc_luminance levels = {(400 + below(1000)) * 1000, 350000, 50000};
    unsigned channels = channel_counts[below(LENGTH_OF(channel_counts))];
    bool is_on = below(3);
    char name[EDC_TEXT_SIZE];
    enum edc_edit_status status = EDC_EDIT_OK;
    switch (below(8)) {
    case 0:
        return change_vrr();
    case 1:
        status = edc_set_hdr(EDITOR, is_on ? &levels : NULL);
        ck_assert(status || is_on == !!(display_now().hdr.eotfs & EDC_EOTF_PQ));
        return status;
    case 2:
        status = edc_set_audio(EDITOR, channels);
        ck_assert(status || display_now().audio.max_channels == channels);
        return status;
    case 3:
        status = edc_set_hdmi(EDITOR);
        ck_assert(status || display_now().hdmi.max_tmds_khz > 0);
        return status;
    case 4:
        status = edc_set_name(EDITOR, is_on ? "Thirteen long" : "Ab");
        const struct edc_text text = display_now().name;
        edc_format_text(&text, name, sizeof name);
        ck_assert(status || strcmp(name, is_on ? "Thirteen long" : "Ab") == 0);
        return status;
    case 5:
        return edc_set_serial(EDITOR, "SN-0042");
    case 6:
        return edc_set_size(EDITOR, 400000 + below(300000), 300000);
    default:
        return edc_anonymize(EDITOR);
    }
}

static enum edc_edit_status remove_any_part(void)
{
    struct edc_part part;
    unsigned count = 0;
    for (struct edc_part_iter iter = edc_parts(EDID); edc_next_part(&iter, &part);)
        count++;
    struct edc_part_iter iter = edc_parts(EDID);
    for (unsigned i = below(count) + 1; i > 0; i--)
        edc_next_part(&iter, &part);
    return edc_remove_part(EDITOR, &part);
}

static enum edc_edit_status make_any_change(void)
{
    unsigned choice = below(12);
    if (choice < 5)
        return change_modes();
    if (choice == 5)
        return remove_any_part();
    enum edc_edit_status status = choice == 6 ? edc_set_rgb_only(EDITOR) : change_feature();
    assert_modes_kept(NULL, choice != 6);
    return status;
}

static const char *last_slip;

/* Findings that only a slip in an editor's bookkeeping gives. */
static void refuse_slips(const struct edc_diagnostic *diagnostic, void *context)
{
    static const char *const slips[] = {
        "cta.reference-dangling",  "vic.420-map-too-long",    "hdmi.3d-index-too-high",
        "extension.map-tag-wrong", "cta.flags-conflict",      "block.duplicate",
        "hdmi.section-cut",        "block.partial-entry",     "hdmi.cta-not-first",
        "vic.420-only-conflict",   "hdmi.eeodb-base-count",   "block.too-short",
        "range.reversed",          "displayid.block-overruns"};
    struct edc_rule_info rule;
    edc_get_rule_info(diagnostic->rule, &rule);
    bool is_slip = diagnostic->severity == EDC_ERROR;
    for (unsigned i = 0; i < LENGTH_OF(slips); i++)
        is_slip |= strcmp(rule.code, slips[i]) == 0;
    *(unsigned *)context += is_slip;
    if (is_slip)
        last_slip = rule.code;
}

static unsigned count_slips(void)
{
    unsigned count = 0;
    edc_check_dump(NULL, EDID->bytes, EDID->size, NULL, refuse_slips, &count);
    return count;
}

/* A digest of the bytes of each kind of part. */
struct digests {
    uint32_t of_kind[UINT8_MAX + 1];
};

static struct digests digest_parts(void)
{
    struct digests digests = {0};
    struct edc_part part;
    for (struct edc_part_iter iter = edc_parts(EDID); edc_next_part(&iter, &part);)
        for (unsigned i = 0; i < part.size; i++)
            digests.of_kind[part.kind] = 257 * digests.of_kind[part.kind] + part.bytes[i] + 1;
    return digests;
}

static void assert_updates_are_real(const struct digests *old)
{
    const struct digests now = digest_parts();
    for (unsigned kind = 0; kind <= UINT8_MAX; kind++)
        if (bench.is_updated[kind] && now.of_kind[kind] == old->of_kind[kind])
            ck_abort_msg("the %s is said to be updated, and is as it was", edc_part_title(kind));
}

START_TEST(random_edits_keep_every_promise)
{
    state = (uint32_t)_i;
    start_any((unsigned)_i);
    unsigned done = 0;
    for (unsigned step = 0; step < STEPS; step++) {
        unsigned slips = count_slips();
        list_modes();
        remember_edid();
        const struct digests digests = digest_parts();
        memset(bench.is_updated, 0, sizeof bench.is_updated);
        enum edc_edit_status status = make_any_change();
        if (status == EDC_EDIT_OK)
            assert_updates_are_real(&digests);
        ck_assert_msg(status == EDC_EDIT_OK || is_as_remembered(), "step %u failed, and wrote",
                      step);
        bool has_slipped = count_slips() > slips;
        ck_assert_msg(!has_slipped, "step %u gave %s", step, last_slip);
        ck_assert_uint_le(EDID->size, bench.editor.capacity);
        struct edc_editor again;
        assert_done(edc_start_editing(&again, bench.buffer, sizeof bench.buffer, SIZE_MAX));
        ck_assert_uint_eq(again.edid.size, EDID->size);
        done += status == EDC_EDIT_OK;
    }
    ck_assert_uint_gt(done, 0);
}
END_TEST

struct field_pick {
    unsigned count, wanted;
    char name[EDC_MESSAGE_SIZE], text[EDC_TEXT_SIZE];
    uint32_t raw;
};

static void pick_field(const struct edc_field *field, void *context)
{
    struct field_pick *pick = context;
    if (pick->count++ != pick->wanted)
        return;
    snprintf(pick->name, sizeof pick->name, "%s", field->name);
    snprintf(pick->text, sizeof pick->text, "%s", field->text);
    pick->raw = field->raw;
}

static struct field_pick nth_field(unsigned n)
{
    struct field_pick pick = {.wanted = n};
    edc_describe(EDID, pick_field, &pick);
    return pick;
}

/* The text that some other bits read as must lead back to bits that read the same. */
START_TEST(any_shown_value_can_be_set)
{
    static struct bench original;
    state = (uint32_t)_i;
    start_any((unsigned)_i);
    original = bench;
    unsigned tried = 0;
    for (unsigned n = 0, count = nth_field(0).count; n < count; n++) {
        bench = original;
        const struct field_pick field = nth_field(n);
        remember_edid();
        assert_done(set_field(field.name, field.text));
        ck_assert_msg(is_as_remembered(), "%s changed", field.name);

        char other[EDC_TEXT_SIZE];
        snprintf(other, sizeof other, "raw %u", field.raw ^ (1U + below(3)));
        if (field.raw == EDC_UNSET || set_field(field.name, other) != EDC_EDIT_OK)
            continue;
        snprintf(other, sizeof other, "%s", field_text(field.name));
        bench = original;
        if (strcmp(other, "absent") == 0 || strcmp(field.text, "unused") == 0 ||
            strcmp(field.name, "base.vendor") == 0)
            continue; /* it became another field, or has letters that are none */
        enum edc_edit_status status = set_field(field.name, other);
        ck_assert_msg(status == EDC_EDIT_OK, "%s=%s: %s", field.name, other,
                      edc_edit_status_text(status));
        assert_field(field.name, other);
        tried++;
    }
    ck_assert_uint_gt(tried, 20);
}
END_TEST

const char *add_tests(TCase *tests)
{
    tcase_set_timeout(tests, 120);
    tcase_add_loop_test(tests, random_edits_keep_every_promise, 0, SEEDS);
    tcase_add_loop_test(tests, any_shown_value_can_be_set, 0, 10);
    return "edit sequences";
}
