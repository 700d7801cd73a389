/*
 * Each mending, on a script of rules/case.h. In `{wrong|right}`, the second is the very EDID that
 * the mending must give.
 */
#include "edit/mend/trial.h"
#include "edit/script.h"

#include <string.h>

struct mend_case {
    unsigned rule;
    enum edc_edit_status status;
    const char *script;
};

/* clang-format off */
#define MENDS(rule, script) {EDC_RULE_##rule, EDC_EDIT_OK, script}
#define UNPROVEN(rule, script) {EDC_RULE_##rule, EDC_EDIT_UNPROVEN, script}
#define NO_BETTER(rule, script) {EDC_RULE_##rule, EDC_EDIT_NO_BETTER, script}
/* clang-format on */

#define ON_HDMI "@14 a2;"
#define FORUM "cta" HDMI_340_MHZ "67 d8 5d c4 01 "
#define FORUM_VRR "cta" HDMI_340_MHZ "6a d8 5d c4 01 78 80 00 00 "
#define HDMI_FLAGS " 03 0c 00 10 00 00 44 "
#define ONLY_60_HZ "@48" DUMMY_DESCRIPTOR ";"
#define NAMED_24 "@71 4d 32 34 0a 20 20;" /* "M24" */
#define DEVICE_OF(resolution)         \
    "did1 0c 00 0d 15 50 " resolution \
    " 04 4e 00 01 19 19 07 05 01 00 0c b0 14 a0 0b 80 07 38 04 00 78 4e 77"
#define FILLER " 01 01 01 01 01 01 01 01 01 01 01 01 01 01 01 01 01 01 "

static const struct mend_case cases[] = {
    MENDS(CTA_OFFSET_WRONG, "cta 43 10 04 01 /" DTD_720P "; @82 {06|08}"),
    MENDS(CTA_OFFSET_WRONG, "cta 41 10" HDMI_BLOCK "/" DTD_720P "; @82 {06|0c}"),
    MENDS(CTA_OFFSET_WRONG, "cta 41 10 /" DTD_720P DTD_720P "; @82 {18|06}"),
    MENDS(CTA_OFFSET_WRONG, "cta 41 10 23 09 07 07; @82 {00|0a}"),
    MENDS(CTA_OFFSET_INVALID, "cta 41 10 /" DTD_720P "; @82 {90|06}"),
    UNPROVEN(CTA_OFFSET_INVALID, "cta 41 10 03 01 02 03; @82 90"),
    /* The block that comes to light offers PQ without its metadata. */
    NO_BETTER(CTA_OFFSET_INVALID, "cta e3 06 05 00; @82 90"),
    MENDS(CTA_BLOCKS_IGNORED, "cta 41 10; @81 {01|03}"),
    UNPROVEN(CTA_BLOCKS_IGNORED, "cta 03 01 02 03; @81 01"),
    MENDS(CTA_REVISION_UNKNOWN, "cta 41 10; @81 {04|03}"),
    MENDS(CTA_BLOCK_OVERRUNS, "cta {43|42} 10 04 /" DTD_720P),
    UNPROVEN(CTA_BLOCK_OVERRUNS, "cta 49 10 04 /" DTD_720P),
    MENDS(DISPLAYID_CTA_BLOCK_OVERRUNS, "did2 81 00 {08|09}" AMD_1 "30 90 00"),
    UNPROVEN(DISPLAYID_CTA_BLOCK_OVERRUNS, "did2 81 00 03 43 10 04" TYPE7_60_HZ),
    MENDS(HDMI_SECTION_CUT, "cta 68" HDMI_FLAGS "{e1|01}"),
    MENDS(HDMI_SECTION_CUT, "cta 68" HDMI_FLAGS "{20|00}"),
    MENDS(HDMI_SECTION_CUT, "cta 6a" HDMI_FLAGS "{c0|80} 0b 0b"),
    MENDS(HDMI_SECTION_CUT, "cta 6a" HDMI_FLAGS "20 {a0 28|80 00}"),
    UNPROVEN(HDMI_SECTION_CUT, "cta 6a" HDMI_FLAGS "a0 0b 0b"),
    UNPROVEN(HDMI_SECTION_CUT, "cta 69" HDMI_FLAGS "80 0b"),
    MENDS(BLOCK_TOO_SHORT, "did2 26 00 {08|09} 02 00 00 00 00 00 01 00 {|00}"),
    MENDS(BLOCK_TOO_SHORT, "cta" HDMI_340_MHZ "{66|67} d8 5d c4 01 78 80 {|00} /" DTD_720P),
    UNPROVEN(BLOCK_TOO_SHORT, "cta 63 03 0c 00"),
    MENDS(BLOCK_DUPLICATE, "cta e2 00 ca {e2 00 ca|} 41 10"),
    UNPROVEN(BLOCK_DUPLICATE, "cta e2 00 ca e2 00 4a"),
    MENDS(MODE_NOT_A_TIMING, "@6c {" FILLER "|" DUMMY_DESCRIPTOR "}"),
    UNPROVEN(MODE_NOT_A_TIMING, "@48 01 01"),
    MENDS(EXTENSION_MAP_TAG_WRONG, "ext f0 {70 00|02 02}; cta; cta 41 10"),
    UNPROVEN(EXTENSION_MAP_TAG_WRONG, "ext f0 02 02; cta"),
    MENDS(HDMI_CTA_NOT_FIRST, "{did2" TYPE7_60_HZ ";|} cta" HDMI_BLOCK "{|; did2" TYPE7_60_HZ "}"),

    /* The mode of 144 Hz takes 324 MHz and 162 kHz. */
    MENDS(RANGE_EXCLUDES_CLOCK, "@63 {10|21}"),
    MENDS(RANGE_EXCLUDES_CLOCK, "@18 06; @60 {4b 1e 53 11|90 1e a2 21}"),
    MENDS(RANGE_EXCLUDES_CLOCK, "@60 78; @63 {20|21}"), /* VRR still ends at 120 Hz */
    MENDS(RANGE_EXCLUDES_CLOCK, "@61 28; @63 {10|21}"), /* 640x480 stays below 40 kHz */
    UNPROVEN(RANGE_EXCLUDES_CLOCK, ON_HDMI "@63 1e; cta 67 03 0c 00 10 00 00 3c"),
    /* VIC 118 has 270 kHz. */
    MENDS(RANGE_REVERSED, "@5e {00|08} 30 90 1e 0f 78; cta 41 76"),
    MENDS(RANGE_REVERSED, "@13 03; @61 1e {0f|ff} 78 00; cta 41 76"),
    UNPROVEN(RANGE_REVERSED, "@5f 91"),
    MENDS(RANGE_CURVE_EMPTY, "@64 {02 00 00 00 00 00 00 00|00 0a 20 20 20 20 20 20}"),
    MENDS(DISPLAYID_CLOCK_RANGE_REVERSED,
          "did2 25 01 09 {9f f1 04 13 44 02|13 44 02 9f f1 04} 30 90 80"),
    UNPROVEN(DISPLAYID_CLOCK_RANGE_REVERSED, "did2 25 01 09 13 44 02 13 44 01 30 90 80"),
    MENDS(HDMI_CLOCK_EXCLUDES_MODE, ON_HDMI "cta 67 03 0c 00 10 00 00 {30|41}"),
    UNPROVEN(HDMI_CLOCK_EXCLUDES_MODE, ON_HDMI "@63 3c; cta 41 61" HDMI_340_MHZ),
    MENDS(HDMI_RATE_CONFLICT, FORUM "{3c|00} 80 00"),
    MENDS(HDMI_SCDC_MISSING, ON_HDMI "@63 3c;" FORUM "78 {00|80} 00 41 61"),
    /* A DTD of 400 MHz, which is just the rate that is stated. */
    MENDS(HDMI_SCDC_MISSING, ON_HDMI "@48 40 9c; @60 c8; @62 c8 3c;" FORUM "50 {00|80} 00"),
    UNPROVEN(HDMI_SCDC_MISSING, ON_HDMI FORUM "78 00 00"),
    MENDS(LINUX_VRR_FLAG_CLEAR, "@18 {06|07}; cta" AMD_1 "30 90 00"),
    MENDS(LINUX_VRR_NOT_IN_BASE, "@5f {38|30}; @64 {00|01}; cta" AMD_1 "30 90 00"),
    UNPROVEN(LINUX_VRR_FLAG_CLEAR, "@18 06; cta 68 1a 00 00 01 00 30 90 00"),
    UNPROVEN(LINUX_VRR_NOT_IN_BASE, "@64 00; cta" AMD_1 "30 78 00"),
    MENDS(HDMI_VRR_MAX_TOO_LOW, ON_HDMI ONLY_60_HZ "@18 06;" FORUM_VRR "30 {3c|00}"),
    UNPROVEN(HDMI_VRR_MAX_TOO_LOW, ON_HDMI "@18 06;" FORUM_VRR "30 3c"),

    /* Both timings state 527x296 mm. */
    MENDS(SIZE_PLACEHOLDER, "@15 {10 09|35 1e}"),
    MENDS(SIZE_SUSPICIOUSLY_ROUND, ONLY_60_HZ "@15 {a0 5a|00 00}; @42 {40 84 63|00 00 00}"),
    MENDS(SIZE_IS_PIXELS, "@15 {c0 6c|35 1e}"),
    MENDS(SIZE_IMPOSSIBLE_SHAPE, "@15 {1e 1e|35 1e}"),
    UNPROVEN(SIZE_IMPOSSIBLE_SHAPE, ONLY_60_HZ "@15 1e 1e; @42 00 00 00"),
    MENDS(SIZE_DTD_LARGER, NAMED_24 "@15 {29 17|35 1e}"),
    UNPROVEN(SIZE_DTD_LARGER, "@15 29 17"),
    MENDS(SIZE_CONFLICT, NAMED_24 "did2" PARAMETERS "; @88 {70 17|96 14}"),

    MENDS(BASE_VERSION_UNKNOWN, "@12 {02|01}"),
    MENDS(AUDIO_LOCATIONS_FLAG_WRONG, "cta e5 13 {61|41} 01 00 00"),
    MENDS(AUDIO_BASIC_FLAG_CLEAR, "cta 23 09 07 07; @83 {80|c0}"),
    MENDS(DISPLAYID_SIZE_OFF_BY_ONE, "did2" TYPE7_60_HZ "; @8c {80|7f}; @94 {38|37}"),
    MENDS(DISPLAYID_RATE_OFF_BY_ONE, "did2" ADAPTIVE_SYNC "30 {90|8f} 00 00"),
    MENDS(DISPLAYID_DEVICE_RESOLUTION_CONFLICT, DEVICE_OF("{80 07 38|7f 07 37}")),
    MENDS(VENDOR_OUI_REVERSED, "cta 65 {00 0c 03|03 0c 00} 10 00"),
    MENDS(HDR_NO_METADATA_TYPE, "cta e3 06 05 {00|01}"),
    MENDS(CTA_FLAGS_CONFLICT, "cta; cta 41 10; @103 {80|c0}"),
    UNPROVEN(CTA_FLAGS_CONFLICT, "cta; cta 41 10; @103 f0"),
    MENDS(LINUX_STEREO_TIMING_DROPPED, "@47 {3e|1e}"),
    UNPROVEN(LINUX_STEREO_TIMING_DROPPED, "@59 3a"),

    /* Each on the last value that proves a mending, and on the next. */
    MENDS(CTA_BLOCK_OVERRUNS, "cta {42|41} 10 /" DTD_720P),
    UNPROVEN(CTA_BLOCK_OVERRUNS, "cta 41 /" DTD_720P),
    UNPROVEN(CTA_BLOCK_OVERRUNS, "cta 44 10 04 /" DTD_720P),
    MENDS(HDMI_SECTION_CUT, "cta 6b" HDMI_FLAGS "20 80 {21|20} 01"),
    MENDS(MODE_NOT_A_TIMING, "@13 01; @6c {" FILLER "|" DUMMY_DESCRIPTOR "}"),
    UNPROVEN(MODE_NOT_A_TIMING, "@13 00; @6c" FILLER),
    UNPROVEN(DISPLAYID_DEVICE_RESOLUTION_CONFLICT, DEVICE_OF("81 07 37")),
    UNPROVEN(DISPLAYID_DEVICE_RESOLUTION_CONFLICT, DEVICE_OF("7f 07 39")),

    /* The second DTD at 325 MHz and just above, with a link of 325 MHz. */
    MENDS(RANGE_EXCLUDES_CLOCK, ON_HDMI "@48 f4 7e; @63 {1e|21}; cta 67 03 0c 00 10 00 00 41"),
    UNPROVEN(RANGE_EXCLUDES_CLOCK, ON_HDMI "@48 f5 7e; @63 1e; cta 67 03 0c 00 10 00 00 41"),

    /* At 330 MHz and just above, with limits of 330 MHz; then the same for HDMI 1's 340 MHz. */
    MENDS(HDMI_CLOCK_EXCLUDES_MODE, ON_HDMI "@48 e8 80; cta 67 03 0c 00 10 00 00 {30|42}"),
    UNPROVEN(HDMI_CLOCK_EXCLUDES_MODE, ON_HDMI "@48 e9 80; cta 67 03 0c 00 10 00 00 30"),
    MENDS(HDMI_CLOCK_EXCLUDES_MODE, ON_HDMI "@48 d0 84; @63 3c; cta 67 03 0c 00 10 00 00 {30|44}"),
    UNPROVEN(HDMI_CLOCK_EXCLUDES_MODE, ON_HDMI "@48 d1 84; @63 3c; cta 67 03 0c 00 10 00 00 30"),
    UNPROVEN(HDMI_SCDC_MISSING, ON_HDMI "@48 d0 84; @63 3c;" FORUM "78 00 00"),
    MENDS(HDMI_SCDC_MISSING, ON_HDMI "@48 d1 84; @63 3c;" FORUM "78 {00|80} 00"),

    /* The fastest mode's 324 MHz as the upper end, as the lower, and 1 kHz outside. */
    MENDS(DISPLAYID_CLOCK_RANGE_REVERSED,
          "did2 25 01 09 {ff ff 04 9f f1 04|9f f1 04 ff ff 04} 30 90 80"),
    UNPROVEN(DISPLAYID_CLOCK_RANGE_REVERSED, "did2 25 01 09 ff ff 04 a0 f1 04 30 90 80"),
    UNPROVEN(DISPLAYID_CLOCK_RANGE_REVERSED, "did2 25 01 09 9e f1 04 13 44 02 30 90 80"),

    /* A line rate of 270 kHz may be one above a wrapped limit, and 255 kHz needs no wrapping. */
    MENDS(RANGE_REVERSED, "@5e {00|08} 30 90 1e {0e|0f} 78; cta 41 76"),
    UNPROVEN(RANGE_REVERSED, "@61 1e 0d 78; cta 41 76"),
    UNPROVEN(RANGE_REVERSED, "@48 38 c7; @61 1e 0f 78"),

    /* The modes have 60 and 144 Hz. One that the limits exclude already is no loss. */
    MENDS(LINUX_VRR_FLAG_CLEAR, "@18 {06|07}; @5f {30|3c}; cta" AMD_1 "3c 90 00"),
    UNPROVEN(LINUX_VRR_FLAG_CLEAR, "@18 06; @5f 3c; cta" AMD_1 "3d 90 00"),
    MENDS(LINUX_VRR_FLAG_CLEAR, "@18 {06|07}; @5f 3d; cta" AMD_1 "3d 90 00"),
};

static struct edc_diagnostic finding_of(unsigned rule)
{
    struct findings findings = {0};
    edc_check(EDID, NULL, collect_finding, &findings);
    size_t i = 0;
    while (i < findings.count && findings.list[i].rule != rule)
        i++;
    ck_assert_msg(i < findings.count, "it does not fire, among %s", list_findings(&findings));
    ck_assert_uint_ne(findings.list[i].severity, EDC_NOTE);
    return findings.list[i];
}

static void assert_is_right_edid(const char *script)
{
    const struct sample right = build_input(script, false).sample;
    ck_assert_uint_eq(EDID->size, right.size);
    for (size_t i = 0; i < right.size; i++)
        ck_assert_msg(EDID->bytes[i] == right.bytes[i] || i % EDC_BLOCK_SIZE == EDC_BLOCK_SIZE - 1,
                      "%s: byte %x is %02x", script, (unsigned)i, EDID->bytes[i]);
}

START_TEST(a_finding_is_mended_or_left_as_foretold)
{
    const struct mend_case *item = &cases[_i];
    start_on_script(item->script);
    const struct edc_diagnostic finding = finding_of(item->rule);
    remember_edid();
    bool can_mend = edc_can_mend(EDITOR, &finding);
    ck_assert(is_as_remembered() && bench.notices[EDC_NOTICE_MENDED] == 0);
    ck_assert_str_eq(edc_edit_status_text(edc_mend(EDITOR, item->rule)),
                     edc_edit_status_text(item->status));
    ck_assert(can_mend == (item->status == EDC_EDIT_OK));
    ck_assert(can_mend == (bench.notices[EDC_NOTICE_MENDED] > 0));
    ck_assert(can_mend != is_as_remembered());
    if (!can_mend)
        return;
    assert_is_right_edid(item->script);
    remember_edid();
    assert_done(edc_mend(EDITOR, item->rule));
    ck_assert(is_as_remembered());
}
END_TEST

START_TEST(every_mending_has_a_case)
{
    struct edc_rule_info info;
    for (unsigned rule = 0; edc_get_rule_info(rule, &info); rule++) {
        bool has_case = false;
        for (size_t i = 0; i < LENGTH_OF(cases); i++)
            has_case |= cases[i].rule == rule && cases[i].status == EDC_EDIT_OK;
        ck_assert_msg(has_case == edc_has_mending(rule), "%s", info.code);
    }
}
END_TEST

START_TEST(all_goes_past_what_it_cannot_mend_and_what_is_ignored)
{
    static const char script[] = "@12 02; @15 {10 09|35 1e}; @59 3a; @63 {10|21}";
    const uint16_t ignored = EDC_RULE_BASE_VERSION_UNKNOWN;
    const struct edc_check_options options = {.ignored_rules = &ignored, .ignored_rule_count = 1};
    start_on_script(script);
    assert_done(edc_mend_all(EDITOR, &options));
    assert_is_right_edid(script);
    ck_assert_uint_eq(bench.notices[EDC_NOTICE_MENDED], 2);
    assert_done(edc_mend_all(EDITOR, NULL));
    assert_field("base.version", "1");
}
END_TEST

START_TEST(a_guess_or_a_damaged_edid_is_refused)
{
    start_on_script("@1d 43 b0");
    assert_refused(edc_mend(EDITOR, EDC_RULE_COLOR_SRGB_MISMATCH), EDC_EDIT_NO_MENDING);
    assert_refused(edc_mend(EDITOR, UINT32_MAX), EDC_EDIT_NO_MENDING);
    bench.buffer[20]++;
    ck_assert_int_eq(edc_start_editing(EDITOR, bench.buffer, 128, 128), EDC_EDIT_DAMAGED);
    ck_assert_int_eq(edc_mend_all(EDITOR, NULL), EDC_EDIT_DAMAGED);
    ck_assert_int_eq(edc_mend(EDITOR, EDC_RULE_SIZE_PLACEHOLDER), EDC_EDIT_DAMAGED);
}
END_TEST

/*
 * Extensions of revision 4, each with another VIC. Where `is_sound` is false, its bytes do not
 * divide into blocks, so the revision must stay.
 */
static void start_on_unknown_revisions(unsigned count, bool (*is_sound)(unsigned block))
{
    memcpy(bench.buffer, base_sample().bytes, EDC_BLOCK_SIZE);
    bench.buffer[126] = (uint8_t)count;
    for (unsigned block = 1; block <= count; block++) {
        const uint8_t cta[EDC_BLOCK_SIZE] = {
            2, 4, 6, 0, is_sound(block) ? 0x41 : 0x01, (uint8_t)block};
        memcpy(bench.buffer + block * EDC_BLOCK_SIZE, cta, sizeof cta);
    }
    start_on_buffer(count + 1);
}

static bool is_no_multiple_of_7(unsigned block)
{
    return block % 7 != 0;
}

START_TEST(a_flaw_in_many_blocks_is_mended_in_each_that_proves_it)
{
    start_on_unknown_revisions(30, is_no_multiple_of_7);
    assert_done(edc_mend(EDITOR, EDC_RULE_CTA_REVISION_UNKNOWN));
    for (unsigned block = 1; block <= 30; block++)
        ck_assert_uint_eq(bench.buffer[block * EDC_BLOCK_SIZE + 1], block % 7 ? 3 : 4);
    ck_assert_uint_eq(bench.notices[EDC_NOTICE_MENDED], 30 - 4);
}
END_TEST

static bool is_past_15(unsigned block)
{
    return block > 15;
}

static bool is_past_16(unsigned block)
{
    return block > 16;
}

START_TEST(a_rule_is_given_up_after_16_refusals)
{
    start_on_unknown_revisions(17, is_past_15);
    assert_done(edc_mend(EDITOR, EDC_RULE_CTA_REVISION_UNKNOWN));
    ck_assert_uint_eq(bench.notices[EDC_NOTICE_MENDED], 2);
    start_on_unknown_revisions(17, is_past_16);
    assert_refused(edc_mend(EDITOR, EDC_RULE_CTA_REVISION_UNKNOWN), EDC_EDIT_UNPROVEN);
}
END_TEST

static const char *const repeated_flaws[] = {
    /* The first cut in a block moves the second copy. */
    "cta e2 00 ca {e2 00 ca|} 41 10; cta {e2 00 ca e2 00 ca|} 41 04; cta {e2 00 ca|} 41 05",
    /* The second mending would uncover PQ without its metadata. */
    "cta 41 10; @82 {90|06}; cta e3 06 05 00; @102 90; cta 41 04; @182 {90|06}",
};

START_TEST(mendings_that_share_a_trial_do_no_harm_to_each_other)
{
    start_on_script(repeated_flaws[_i]);
    assert_done(edc_mend_all(EDITOR, NULL));
    assert_is_right_edid(repeated_flaws[_i]);
}
END_TEST

/* Each result has the right clock, and the later ones lack a mode or the name. */
START_TEST(a_result_that_loses_something_is_no_mending)
{
    static const char *const results[] = {"@63 21", "@23 00", "@6c" DUMMY_DESCRIPTOR};
    const struct sample result = build_input(results[_i], true).sample;
    struct edc_edid after;
    ck_assert_int_eq(edc_open(&after, result.bytes, result.size), EDC_OK);
    ck_assert_uint_eq(edc_check(&after, NULL, NULL, NULL).warnings, 0);
    start_on_script("@63 10");
    ck_assert(edc_is_mended(EDID, &after, EDC_RULE_RANGE_EXCLUDES_CLOCK, 1) == (_i == 0));
    ck_assert(!edc_is_mended(EDID, &after, EDC_RULE_RANGE_EXCLUDES_CLOCK, 2));
}
END_TEST

const char *add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_finding_is_mended_or_left_as_foretold, 0, LENGTH_OF(cases));
    tcase_add_test(tests, every_mending_has_a_case);
    tcase_add_test(tests, all_goes_past_what_it_cannot_mend_and_what_is_ignored);
    tcase_add_test(tests, a_guess_or_a_damaged_edid_is_refused);
    tcase_add_test(tests, a_flaw_in_many_blocks_is_mended_in_each_that_proves_it);
    tcase_add_test(tests, a_rule_is_given_up_after_16_refusals);
    tcase_add_loop_test(tests, mendings_that_share_a_trial_do_no_harm_to_each_other, 0,
                        LENGTH_OF(repeated_flaws));
    tcase_add_loop_test(tests, a_result_that_loses_something_is_no_mending, 0, 3);
    return "edit mend";
}
