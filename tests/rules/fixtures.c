/* What the rules say of the fixtures: the five panels, the clean one, and one for each symptom. */
#include <string.h>

#include "rules/case.h"

static const char *const panels[] = {"auo-b173hanaa0", "boe-ne161qhm-ny1", "innolux-n173dse-g31",
                                     "innolux-n173hme-g31", "lg-lp173wf5-spz1"};

static const struct expectation {
    const char *fixture;
    enum edc_rule rule;
    size_t offset;
    const char *says[2];
} expectations[] = {
    /* The figures are the datasheets'. */
    {"innolux-n173hme-g31", EDC_RULE_RANGE_EXCLUDES_CLOCK, 0x51, {"410 MHz", "411.846 MHz"}},
    {"innolux-n173hme-g31", EDC_RULE_RANGE_EXCLUDES_LINE_RATE, 0x4f, {"197 kHz", "72.0"}},
    {"lg-lp173wf5-spz1", EDC_RULE_COLOR_SRGB_MISMATCH, 0x18, {"claims sRGB"}},
    {"auo-b173hanaa0", EDC_RULE_MODE_POLARITY_CONFLICT, 0x91, {"144", "positive hsync"}},
    {"auo-b173hanaa0", EDC_RULE_DISPLAYID_RANGE_EXCLUDES_CLOCK, 0x9f, {"357.18 MHz", "148.83 MHz"}},
    {"auo-b173hanaa0", EDC_RULE_RANGE_EXCLUDES_LINE_RATE, 0x61, {"170 kHz", "60"}},
    {"auo-b173hanaa0", EDC_RULE_TEXT_TRAILING_SPACE, 0x7c, {"name"}},
    {"boe-ne161qhm-ny1", EDC_RULE_MODE_ANALOG_SYNC, 0x47, {"analog composite"}},
    {"boe-ne161qhm-ny1", EDC_RULE_RANGE_EXCLUDES_CLOCK, 0x51, {"700 MHz", "704.26 MHz"}},
    {"boe-ne161qhm-ny1", EDC_RULE_DESCRIPTOR_ALL_ZERO, 0x5a, {"all zeros"}},
    {"boe-ne161qhm-ny1", EDC_RULE_DISPLAYID_NO_PRODUCT_TYPE, 0x83, {"product type"}},

    {"symptoms/120-hz-missing", EDC_RULE_CHECKSUM_DISPLAYID_SECTION, 0x17e, {"Linux ignores"}},
    {"symptoms/120-hz-missing",
     EDC_RULE_LINUX_MODES_DROPPED,
     0x17e,
     {"Linux drops 1920x1080", "120 Hz"}},
    {"symptoms/vrr-flag-clear",
     EDC_RULE_LINUX_VRR_FLAG_CLEAR,
     0x18,
     {"i915 allows no VRR", "later amdgpu allows none"}},
    {"symptoms/vrr-only-adaptive-sync",
     EDC_RULE_LINUX_VRR_NOT_IN_BASE,
     0x175,
     {"i915 allows no VRR", "later amdgpu allows none"}},
    {"symptoms/vrr-only-amd",
     EDC_RULE_LINUX_VRR_NOT_IN_BASE,
     0x9c,
     {"i915 allows no VRR", "only in versions that read the AMD block"}},
    {"symptoms/audio-lost", EDC_RULE_CTA_OFFSET_WRONG, 0x82, {"end at 30", "audio is lost"}},
    {"symptoms/best-in-extension",
     EDC_RULE_LINUX_BEST_MODE_IN_EXTENSION,
     0x87,
     {"120 Hz", "128 bytes"}},
    {"symptoms/best-in-extension", EDC_RULE_LINUX_HDR_IN_EXTENSION, 0x97, {"HDR", "128 bytes"}},
    {"symptoms/blocks-missing",
     EDC_RULE_DUMP_TRUNCATED,
     0x7e,
     {"byte 126 declares 384", "has 256"}},
    {"symptoms/blocks-missing-eeodb",
     EDC_RULE_DUMP_TRUNCATED,
     0x86,
     {"HF-EEODB block declares 384", "has 256"}},
    {"symptoms/override-refused", EDC_RULE_LINUX_OVERRIDE_REFUSED, 0x7e, {"refuse", "size"}},
};

static bool is_met(const struct expectation *expected, const struct edc_diagnostic *found)
{
    char message[EDC_MESSAGE_SIZE];
    edc_format_message(found, message, sizeof message);
    return found->rule == expected->rule && covers(found, expected->offset) &&
           strstr(message, expected->says[0]) &&
           (!expected->says[1] || strstr(message, expected->says[1]));
}

static void check_fixture(const char *name, struct findings *findings)
{
    const struct sample sample = sample_load(name);
    check_sample(&sample, NULL, findings);
}

START_TEST(findings_are_at_their_bytes)
{
    const struct expectation *expected = &expectations[_i];
    struct findings findings;
    check_fixture(expected->fixture, &findings);
    bool is_found = false;
    for (size_t i = 0; i < findings.count; i++)
        is_found |= is_met(expected, &findings.list[i]);
    ck_assert_msg(is_found, "%s: nothing at %x says \"%s\", among %s", expected->fixture,
                  (unsigned)expected->offset, expected->says[0], list_findings(&findings));
}
END_TEST

START_TEST(no_panel_has_an_error)
{
    struct findings findings;
    check_fixture(panels[_i], &findings);
    ck_assert_msg(findings.tally.errors == 0, "%s: %s", panels[_i], list_findings(&findings));
}
END_TEST

START_TEST(the_clean_fixture_has_no_finding)
{
    struct findings findings;
    check_fixture("clean", &findings);
    ck_assert_msg(findings.count == 0, "%s", list_findings(&findings));

    const struct sample sample = sample_load("clean");
    struct edc_edid edid;
    struct edc_part part;
    ck_assert_int_eq(edc_open(&edid, sample.bytes, sample.size), EDC_OK);
    ck_assert(edc_get_part(&edid, EDC_PART_CTA_VIDEO, &part));
    ck_assert(edc_get_part(&edid, EDC_PART_DID_TYPE7, &part));
}
END_TEST

/* Not a sample: every byte takes every other value. */
START_TEST(any_change_of_one_byte_is_an_error)
{
    const char *name = (size_t)_i < LENGTH_OF(panels) ? panels[_i] : "clean";
    struct sample sample = sample_load(name);
    for (size_t at = 0; at < sample.size; at++) {
        for (unsigned bits = 1; bits <= UINT8_MAX; bits++) {
            sample.bytes[at] ^= (uint8_t)bits;
            if (edc_check_dump(NULL, sample.bytes, sample.size, NULL, NULL, NULL).errors == 0)
                ck_abort_msg("%s passes with %02x at %zx", name, sample.bytes[at], at);
            sample.bytes[at] ^= (uint8_t)bits;
        }
    }
}
END_TEST

const char *add_tests(TCase *tests)
{
    tcase_set_timeout(tests, 120);
    tcase_add_loop_test(tests, findings_are_at_their_bytes, 0, LENGTH_OF(expectations));
    tcase_add_loop_test(tests, no_panel_has_an_error, 0, LENGTH_OF(panels));
    tcase_add_test(tests, the_clean_fixture_has_no_finding);
    tcase_add_loop_test(tests, any_change_of_one_byte_is_an_error, 0, LENGTH_OF(panels) + 1);
    return "rules on the fixtures";
}
