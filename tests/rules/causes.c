/* One cause gives one error or warning, and a harmless variant none. */
#include "rules/blocks.h"

#define HDMI_INPUT "@14 a2;"

static const struct {
    const char *script;
    uint16_t rule;
    unsigned serious; /* errors and warnings in all */
} causes[] = {
    /* Its clock and rate are outside the range limits and the HDMI link too. */
    {HDMI_INPUT "cta 67 03 0c 00 10 00 00 41 /" DTD_OF_JUNK, EDC_RULE_MODE_JUNK, 1},
    /* A Type VII clock in Type I's unit, which is ten times too fast. */
    {"did1 03 00 14 27 88 04 04" TIMING_VIC_16, EDC_RULE_MODE_RATE_IMPLAUSIBLE, 1},
    /* The audio block would take the DTD's bytes for formats. */
    {"cta 35 09 07 07 /" DTD_720P, EDC_RULE_CTA_BLOCK_OVERRUNS, 1},
    {"cta 41 10 23 09 07 07" HDMI_BLOCK "/" DTD_720P DTD_720P "; @82 0c", EDC_RULE_CTA_OFFSET_WRONG,
     1},
    {"did2 81 00 09 6a 1a 00 00 01 01 90 30 00 2e 00 06 00 3c 00 5c 00 5c",
     EDC_RULE_DISPLAYID_CTA_BLOCK_OVERRUNS, 1},
    /* No blanking at all leaves no porches either. */
    {"@4b 00 70; @48 00 60", EDC_RULE_MODE_NO_SYNC, 1},
    /* Coordinates that are no colours are not sRGB's either. */
    {"@1b ff ff", EDC_RULE_COLOR_IMPOSSIBLE, 1},

    /* The code for 1920x1080 at 60 Hz takes 148.5 MHz, and the first DTD only 138.5. */
    {"@48" DUMMY_DESCRIPTOR "; @63 0e; @36 1a 36 80 a0 70 38 1f 40 30 20 35 00; @26 d1 c0",
     EDC_RULE_RANGE_EXCLUDES_SPARE_MODE, 0},
    {"cta 67 03 0c 00 10 00 00 1e", EDC_RULE_HDMI_CLOCK_ON_DISPLAYPORT, 0},
    /* The DMT's 640x480, whose first byte would pass for a data block's header. */
    {"cta 41 01 / d6 09 80 a0 20 e0 2d 10 08 60 22 00 0f 28 21 08 08 18", EDC_RULE_MODE_HAS_BORDERS,
     0},
    {"cta 83 01 00 00; @83 80", EDC_RULE_AUDIO_NO_FORMATS, 0},
};

START_TEST(has_one_finding)
{
    struct case_input input = build_input(causes[_i].script, true);
    struct findings findings;
    check_sample(&input.sample, NULL, &findings);
    unsigned count = 0;
    for (size_t i = 0; i < findings.count; i++)
        count += findings.list[i].rule == causes[_i].rule;
    ck_assert_msg(count == 1 &&
                      findings.tally.errors + findings.tally.warnings == causes[_i].serious,
                  "%s", list_findings(&findings));
}
END_TEST

START_TEST(neither_end_of_a_limit_hides_the_other)
{
    /* Limits of 100 to 120 Hz, and modes at 60 and 144. */
    struct case_input input = build_input("@5f 64 78", true);
    struct findings findings;
    check_sample(&input.sample, NULL, &findings);
    int32_t limits[2];
    size_t count = 0;
    for (size_t i = 0; i < findings.count && count < LENGTH_OF(limits); i++)
        if (findings.list[i].rule == EDC_RULE_RANGE_EXCLUDES_REFRESH)
            limits[count++] = findings.list[i].actual;
    ck_assert_msg(count == 2 && limits[0] == 100000 && limits[1] == 120000, "%s",
                  list_findings(&findings));
}
END_TEST

START_TEST(an_unread_mode_is_named_after_hundreds_that_are_read)
{
    /* Each of three blocks has the base block's DMT 0x52 in 118 entries. Then comes 1280x1024. */
    struct sample sample =
        build_input("did2 23 00 76; did2 23 00 76; did2 23 00 76; did2 23 00 01 23", true).sample;
    for (size_t block = 1; block <= 3; block++) {
        sample.bytes[block * EDC_BLOCK_SIZE + 2] = 121;
        memset(&sample.bytes[block * EDC_BLOCK_SIZE + 8], 0x52, 118);
    }
    sample_seal(&sample);
    struct findings findings;
    check_sample(&sample, NULL, &findings);
    unsigned count = 0;
    for (size_t i = 0; i < findings.count; i++) {
        if (findings.list[i].rule == EDC_RULE_LINUX_MODES_UNREAD) {
            ck_assert_uint_eq(findings.list[i].mode.width, 1280);
            count++;
        }
    }
    ck_assert_msg(count == 1, "%s", list_findings(&findings));
}
END_TEST

const char *add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, has_one_finding, 0, LENGTH_OF(causes));
    tcase_add_test(tests, neither_end_of_a_limit_hides_the_other);
    tcase_add_test(tests, an_unread_mode_is_named_after_hundreds_that_are_read);
    return "causes";
}
