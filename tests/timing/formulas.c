#include "support/test.h"
#include "timing/facts.h"
#include "timing/timing.h"

static const struct {
    const char *name;
    struct edc_formula_request request;
} variants[] = {
    {"gtf", {.formula = EDC_FORMULA_GTF}},
    {"cvt", {.formula = EDC_FORMULA_CVT}},
    {"cvt-rb1", {.formula = EDC_FORMULA_CVT_RB1}},
    {"cvt-rb2", {.formula = EDC_FORMULA_CVT_RB2}},
    {"cvt-rb3", {.formula = EDC_FORMULA_CVT_RB3}},
    {"cvt-rb3-early-vsync", {.formula = EDC_FORMULA_CVT_RB3, .early_vsync = true}},
    /* Despite their names, these repeat the plain vectors. See data/README.md. */
    {"cvt-rb2-video", {.formula = EDC_FORMULA_CVT_RB2}},
    {"cvt-rb3-hblank160", {.formula = EDC_FORMULA_CVT_RB3, .h_blank = 80}},
    {"ovt", {.formula = EDC_FORMULA_OVT}},
};

/* Where the clock is whole kHz exactly, a vector made in floating point may be a step low. */
static void copy_rounding_fault(const struct facts *facts,
                                const struct edc_formula_request *request, struct edc_mode *mode)
{
    uint64_t exact_hz = (uint64_t)edc_h_total(mode) * edc_v_total(mode) * request->refresh_hz;
    uint32_t listed = facts_number(facts, "pixel_clock_khz");
    bool is_off = request->formula == EDC_FORMULA_CVT_RB2 && listed == mode->pixel_clock_khz - 1;
    if (is_off && exact_hz == mode->pixel_clock_khz * UINT64_C(1000)) {
        ck_assert_uint_eq(mode->refresh_millihz, request->refresh_hz * 1000);
        mode->pixel_clock_khz = listed;
        mode->refresh_millihz = edc_refresh_millihz(mode);
    }
}

START_TEST(vectors_match)
{
    unsigned matched = 0;
    for (struct facts facts = facts_open("formula-vectors"); facts_next(&facts);) {
        if (!facts_is(&facts, "formula", variants[_i].name))
            continue;
        struct edc_formula_request request = variants[_i].request;
        request.width = facts_number(&facts, "asked_width");
        request.height = facts_number(&facts, "asked_height");
        request.refresh_hz = facts_number(&facts, "asked_hz");
        struct edc_mode mode;
        ck_assert_msg(edc_get_formula_mode(&request, &mode), "no mode for %s", facts.row);
        copy_rounding_fault(&facts, &request, &mode);
        facts_expect_mode(&facts, &mode);
        matched++;
    }
    ck_assert_uint_eq(matched, 104);
}
END_TEST

/* DMT 0x57 and 0x58 are this formula's result at 60 Hz and at 1000/1001 of it. */
START_TEST(rb2_gives_its_dmts)
{
    struct edc_formula_request request = {.width = 4096,
                                          .height = 2160,
                                          .refresh_hz = 60,
                                          .formula = EDC_FORMULA_CVT_RB2,
                                          .video_optimized = _i};
    struct edc_mode mode;
    ck_assert(edc_get_formula_mode(&request, &mode));
    ck_assert_int_eq(edc_alike_dmts(&mode).identical[0], 0x57 + _i);
}
END_TEST

START_TEST(rb3_takes_other_blanks)
{
    struct edc_formula_request request = {.width = 1920,
                                          .height = 1080,
                                          .refresh_hz = 60,
                                          .formula = EDC_FORMULA_CVT_RB3,
                                          .h_blank = 160,
                                          .v_blank_us = 600};
    struct edc_mode mode;
    ck_assert(edc_get_formula_mode(&request, &mode));
    /* 600 us is 40.3 lines of (16666.7 - 600) / 1080 us; 2080 * 1121 * 60 is 139,900,800. */
    ck_assert_int_eq(mode.h_back, 160 - 8 - 32);
    ck_assert_uint_eq(edc_v_total(&mode), 1080 + 41);
    ck_assert_uint_eq(mode.pixel_clock_khz, 139901);

    request.v_blank_us = 16667;
    ck_assert(!edc_get_formula_mode(&request, &mode));
    request.v_blank_us = 0;
    request.h_blank = 208;
    ck_assert(!edc_get_formula_mode(&request, &mode));
}
END_TEST

/* An overflow would show as a wrong rate. Only a clock's rounding may move it. */
static void expect_asked_rate(const struct edc_formula_request *request)
{
    struct edc_mode mode;
    bool valid =
        request->width - 1 < 65536 && request->height - 1 < 65536 && request->refresh_hz - 1 < 1024;
    double active_khz = 1e-3 * request->width * request->height * request->refresh_hz;
    if (!edc_get_formula_mode(request, &mode)) {
        ck_assert(!valid || request->width < 256 || request->height < 256 || active_khz < 1e4 ||
                  active_khz > 1e9);
        return;
    }
    ck_assert(valid);
    double khz = 1e-3 * edc_h_total(&mode) * edc_v_total(&mode) * request->refresh_hz;
    double crt_slack = request->formula == EDC_FORMULA_CVT ? khz * 18 / edc_v_total(&mode) : 0;
    ck_assert_double_eq_tol(mode.pixel_clock_khz, khz, 251 + khz / 1000 + crt_slack);
}

START_TEST(extreme_requests_give_the_asked_rate_or_nothing)
{
    static const uint32_t sizes[] = {0,    1,     7,     8,     255,   1366,
                                     4099, 32768, 65535, 65536, 65537, UINT32_MAX};
    static const uint32_t rates[] = {0, 1, 23, 24, 61, 480, 997, 1023, 1024, 1025, UINT32_MAX};
    struct edc_formula_request request = variants[_i].request;
    for (size_t w = 0; w < LENGTH_OF(sizes); w++)
        for (size_t h = 0; h < LENGTH_OF(sizes); h++)
            for (size_t r = 0; r < LENGTH_OF(rates); r++) {
                request.width = sizes[w];
                request.height = sizes[h];
                request.refresh_hz = rates[r];
                expect_asked_rate(&request);
            }
}
END_TEST

/*
 * For CVT, a line takes (1 / 59.94 s - 550 us) / 1083 = 14.897 us, so 2576 pixels need 172.92 MHz,
 * which goes down to a step of 0.25. The others are totals times rate, rounded as each formula
 * says.
 */
START_TEST(rates_may_have_a_fraction)
{
    static const struct {
        enum edc_formula formula;
        uint32_t millihz, h_total, v_total, khz;
    } cases[] = {
        {EDC_FORMULA_CVT, 59940, 2576, 1120, 172750},
        {EDC_FORMULA_GTF, 59940, 2576, 1118, 172625},     /* 172,625.3 */
        {EDC_FORMULA_CVT_RB1, 59940, 2080, 1111, 138500}, /* 138,514.1 */
        {EDC_FORMULA_CVT_RB1, 59500, 2080, 1111, 137250}, /* 137,497.4 */
        {EDC_FORMULA_CVT_RB2, 59940, 2000, 1111, 133186}, /* 133,186.7 */
        {EDC_FORMULA_CVT_RB3, 59940, 2000, 1111, 133187},
    };
    for (size_t i = 0; i < LENGTH_OF(cases); i++) {
        const struct edc_formula_request request = {.width = 1920,
                                                    .height = 1080,
                                                    .refresh_hz = 75, /* gives way */
                                                    .refresh_millihz = cases[i].millihz,
                                                    .formula = cases[i].formula};
        struct edc_mode mode;
        ck_assert(edc_get_formula_mode(&request, &mode));
        ck_assert_uint_eq(edc_h_total(&mode), cases[i].h_total);
        ck_assert_uint_eq(edc_v_total(&mode), cases[i].v_total);
        ck_assert_uint_eq(mode.pixel_clock_khz, cases[i].khz);
    }
}
END_TEST

START_TEST(ovt_slows_the_clock_for_a_fraction)
{
    struct edc_formula_request request = {
        .width = 3840, .height = 2160, .refresh_hz = 120, .formula = EDC_FORMULA_OVT};
    struct edc_mode whole;
    struct edc_mode slower;
    ck_assert(edc_get_formula_mode(&request, &whole));
    request.refresh_millihz = 119880;
    ck_assert(edc_get_formula_mode(&request, &slower));
    ck_assert_uint_eq(edc_h_total(&slower), edc_h_total(&whole));
    ck_assert_uint_eq(edc_v_total(&slower), edc_v_total(&whole));
    ck_assert_uint_eq(slower.refresh_millihz, 119880);
}
END_TEST

START_TEST(fractions_have_the_bounds_of_whole_rates)
{
    struct edc_formula_request request = variants[_i].request;
    struct edc_mode mode;
    request.width = 1920;
    request.height = 1080;
    request.refresh_millihz = 999;
    ck_assert(!edc_get_formula_mode(&request, &mode));
    request.refresh_millihz = 1024001;
    ck_assert(!edc_get_formula_mode(&request, &mode));
    request.refresh_millihz = 1023999;
    ck_assert(edc_get_formula_mode(&request, &mode));
}
END_TEST

START_TEST(unknown_formula_is_refused)
{
    struct edc_formula_request request = {
        .width = 640, .height = 480, .refresh_hz = 60, .formula = 200};
    struct edc_mode mode;
    ck_assert(!edc_get_formula_mode(&request, &mode));
}
END_TEST

const char *add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, vectors_match, 0, LENGTH_OF(variants));
    tcase_add_loop_test(tests, extreme_requests_give_the_asked_rate_or_nothing, 0,
                        LENGTH_OF(variants));
    tcase_add_loop_test(tests, rb2_gives_its_dmts, 0, 2);
    tcase_add_test(tests, rb3_takes_other_blanks);
    tcase_add_test(tests, rates_may_have_a_fraction);
    tcase_add_test(tests, ovt_slows_the_clock_for_a_fraction);
    tcase_add_loop_test(tests, fractions_have_the_bounds_of_whole_rates, 0, LENGTH_OF(variants));
    tcase_add_test(tests, unknown_formula_is_refused);
    return "timing formulas";
}
