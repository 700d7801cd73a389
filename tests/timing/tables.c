#include <string.h>

#include "support/test.h"
#include "timing/facts.h"
#include "timing/timing.h"

static void expect_timing(const struct facts *facts, const struct timing *timing)
{
    struct edc_mode mode;
    ck_assert(edc_expand_timing(timing, &mode));
    facts_expect_mode(facts, &mode);
    ck_assert_uint_eq(timing->refresh_millihz, edc_refresh_millihz(&mode));
    ck_assert_uint_eq(timing->line_hz, edc_line_hz(&mode));
}

static void expect_table(const char *name, const char *column,
                         bool (*get)(unsigned, struct edc_mode *))
{
    struct edc_mode mode;
    struct facts facts = facts_open(name);
    while (facts_next(&facts)) {
        ck_assert(get(facts_number(&facts, column), &mode));
        facts_expect_mode(&facts, &mode);
    }
    unsigned known = 0;
    for (unsigned code = 0; code < 1024; code++)
        known += get(code, &mode);
    ck_assert_uint_eq(known, facts.count);
    ck_assert(!get(UINT32_MAX, &mode));
}

START_TEST(public_tables_hold_the_facts_and_no_more)
{
    expect_table("dmt", "dmt", edc_get_dmt_mode);
    expect_table("vic", "vic", edc_get_vic_mode);
    expect_table("hdmi-vic", "hdmi_vic", edc_get_hdmi_vic_mode);
}
END_TEST

START_TEST(standard_codes_lead_to_their_dmts)
{
    unsigned codes = 0;
    for (struct facts facts = facts_open("dmt"); facts_next(&facts);) {
        const struct timing *timing = edc_dmt_timing(facts_number(&facts, "dmt"));
        expect_timing(&facts, timing);
        ck_assert_int_eq(timing->code, facts_number(&facts, "dmt"));
        if (facts_is(&facts, "standard_code", ""))
            continue;
        codes++;
        ck_assert_ptr_eq(timing,
                         edc_standard_code_timing(facts_number(&facts, "standard_code"),
                                                  facts_second_number(&facts, "standard_code")));
    }
    for (unsigned code = 0; code <= UINT16_MAX; code++)
        codes -= edc_standard_code_timing(code >> 8, code & 0xff) != NULL;
    ck_assert_uint_eq(codes, 0);
}
END_TEST

/* The first byte is the width, and the second the aspect ratio and the rate less 60 Hz. */
START_TEST(a_standard_code_spells_its_size_and_rate)
{
    static const unsigned aspects[][2] = {{16, 10}, {4, 3}, {5, 4}, {16, 9}};
    for (unsigned code = 0; code <= UINT16_MAX; code++) {
        const struct timing *timing = edc_standard_code_timing(code >> 8, code & 0xff);
        if (!timing)
            continue;
        const unsigned *aspect = aspects[code >> 6 & 3];
        ck_assert_uint_eq(timing->width, ((code >> 8) + 31) * 8);
        ck_assert_uint_eq(timing->height, timing->width * aspect[1] / aspect[0]);
        ck_assert_double_eq_tol(timing->refresh_millihz / 1000.0, (code & 63) + 60, 0.9);
    }
}
END_TEST

/* The DMTs that the standard marks as made by CVT. Those of 1360x768 have an aspect of their own.
 */
START_TEST(a_cvt_row_follows_the_formula)
{
    static const uint8_t ids[] = {0x0d, 0x14, 0x16, 0x17, 0x18, 0x19, 0x1a, 0x1b, 0x1c, 0x1d, 0x1e,
                                  0x1f, 0x22, 0x26, 0x28, 0x29, 0x2a, 0x2b, 0x2c, 0x2d, 0x2e, 0x2f,
                                  0x30, 0x31, 0x32, 0x38, 0x39, 0x3a, 0x3b, 0x3c, 0x3d, 0x40, 0x43,
                                  0x44, 0x45, 0x46, 0x47, 0x48, 0x4b, 0x4c, 0x4d, 0x4e, 0x4f, 0x50};
    for (size_t i = 0; i < LENGTH_OF(ids); i++) {
        struct edc_mode row;
        struct edc_mode made;
        ck_assert(edc_get_dmt_mode(ids[i], &row));
        const struct edc_formula_request request = {
            .width = row.width,
            .height = row.height,
            .refresh_hz = (row.refresh_millihz + 2500) / 5000 * 5,
            .formula = row.h_sync_positive ? EDC_FORMULA_CVT_RB1 : EDC_FORMULA_CVT};
        ck_assert(edc_get_formula_mode(&request, &made));
        bool has_cvt_aspect = row.width != 1360;
        ck_assert_msg(made.pixel_clock_khz == row.pixel_clock_khz && made.h_front == row.h_front &&
                          made.h_sync == row.h_sync && made.h_back == row.h_back &&
                          made.v_front == row.v_front && edc_v_total(&made) == edc_v_total(&row) &&
                          (made.v_sync == row.v_sync || !has_cvt_aspect),
                      "DMT %#x is not CVT's", ids[i]);
    }
}
END_TEST

/* CTA-861's rates are whole, or 1000/1001 of that; the 240- and 288-line formats are near them. */
START_TEST(a_vic_has_a_video_rate)
{
    for (unsigned vic = 1; vic <= LAST_VIC; vic++) {
        const struct timing *timing = edc_vic_timing(vic);
        if (!timing)
            continue;
        struct edc_mode mode;
        ck_assert(edc_expand_timing(timing, &mode));
        ck_assert_uint_eq(timing->code, vic);
        ck_assert_uint_eq(timing->refresh_millihz, edc_refresh_millihz(&mode));
        ck_assert_uint_eq(timing->line_hz, edc_line_hz(&mode));
        unsigned whole = (timing->refresh_millihz + 500) / 1000 * 1000;
        double slower = whole / 1.001;
        if (timing->refresh_millihz != whole)
            ck_assert_double_eq_tol(timing->refresh_millihz, slower, mode.height < 480 ? 150 : 1);
    }
}
END_TEST

START_TEST(established_bits_lead_to_their_timings)
{
    struct facts facts = facts_open("established");
    while (facts_next(&facts)) {
        bool third = facts_is(&facts, "set", "III");
        int byte = facts_number(&facts, "byte") - (third ? 0x06 : 0x23);
        unsigned index = 8 * byte + 7 - facts_number(&facts, "bit");
        const struct timing *timing =
            edc_established_timing(third ? ESTABLISHED_COUNT + index : index);
        expect_timing(&facts, timing);
        ck_assert_int_eq(timing->code, facts_second_number(&facts, "name"));
    }
    ck_assert_uint_eq(facts.count, ESTABLISHED_COUNT + ESTABLISHED_III_COUNT);
}
END_TEST

START_TEST(no_established_timing_passes_the_greatest)
{
    const struct timing *greatest = edc_established_timing(GREATEST_ESTABLISHED);
    for (unsigned index = 0; index < ESTABLISHED_COUNT; index++) {
        ck_assert_uint_le(edc_established_timing(index)->width, greatest->width);
        ck_assert_uint_le(edc_established_timing(index)->pixel_clock_khz,
                          greatest->pixel_clock_khz);
    }
}
END_TEST

START_TEST(rids_have_their_sizes_and_vics)
{
    struct edc_mode mode;
    for (struct facts facts = facts_open("rid"); facts_next(&facts);) {
        ck_assert(edc_rid_mode(facts_number(&facts, "rid"), 144, &mode));
        ck_assert_int_eq(mode.width, facts_number(&facts, "width"));
        ck_assert_int_eq(mode.height, facts_number(&facts, "height"));
        ck_assert_int_eq(mode.aspect_width, facts_number(&facts, "aspect"));
        ck_assert_int_eq(mode.aspect_height, facts_second_number(&facts, "aspect"));
        ck_assert_uint_eq(mode.refresh_millihz, 144000);
    }
    ck_assert(!edc_rid_mode(0, 60, &mode));
    ck_assert(!edc_rid_mode(RID_COUNT + 1, 60, &mode));
    ck_assert(!edc_rid_mode(1, 0, &mode));

    struct facts facts = facts_open("rid-to-vic");
    while (facts_next(&facts))
        ck_assert_int_eq(edc_rid_to_vic(facts_number(&facts, "rid"), facts_number(&facts, "hz")),
                         facts_number(&facts, "vic"));
    unsigned pairs = 0;
    for (unsigned rid = 0; rid < 64; rid++)
        for (unsigned hz = 0; hz <= 480; hz++)
            pairs += edc_rid_to_vic(rid, hz) != 0;
    ck_assert_uint_eq(pairs, facts.count);
}
END_TEST

START_TEST(totals_and_rates_saturate)
{
    struct edc_mode mode = {.width = 1, .height = 1, .pixel_clock_khz = UINT32_MAX};
    ck_assert_uint_eq(edc_refresh_millihz(&mode), INT32_MAX);
    ck_assert_uint_eq(edc_line_hz(&mode), INT32_MAX);
    mode.h_back = -1;
    ck_assert_uint_eq(edc_refresh_millihz(&mode), 0);
    ck_assert_uint_eq(edc_line_hz(&mode), 0);
    mode.h_back = -2;
    ck_assert_uint_eq(edc_h_total(&mode), 0);
    mode.v_front = mode.v_sync = mode.v_back = INT32_MAX;
    ck_assert_uint_eq(edc_v_total(&mode), UINT32_MAX);
}
END_TEST

enum likeness {
    UNLIKE,
    SIMILAR,
    IDENTICAL
};

static enum likeness likeness(const struct timing *timing, const struct edc_mode *a)
{
    struct edc_mode b;
    if (!edc_expand_timing(timing, &b) || a->h_border || a->v_border || b.h_border)
        return UNLIKE;
    b.equal_fields = a->equal_fields; /* a detailed timing cannot state it */
    if (a->width != b.width || a->height != b.height || a->interlaced != b.interlaced ||
        a->pixel_clock_khz != b.pixel_clock_khz || edc_h_total(a) != edc_h_total(&b) ||
        edc_v_total(a) != edc_v_total(&b))
        return UNLIKE;
    bool same = a->h_front == b.h_front && a->h_back == b.h_back && a->v_front == b.v_front &&
                a->v_back == b.v_back && a->h_sync_positive == b.h_sync_positive &&
                a->v_sync_positive == b.v_sync_positive;
    return same ? IDENTICAL : SIMILAR;
}

static void expect_lookalikes(const struct edc_mode *mode)
{
    uint8_t vics[3][256] = {{0}};
    uint8_t dmts[3][256] = {{0}};
    for (unsigned code = 1; code < 256; code++) {
        uint8_t *list = vics[likeness(edc_vic_timing(code), mode)];
        list[strlen((char *)list)] = (uint8_t)code;
        list = dmts[likeness(edc_dmt_timing(code), mode)];
        list[strlen((char *)list)] = (uint8_t)code;
    }
    const struct lookalikes alike_vics = edc_alike_vics(mode);
    const struct lookalikes alike_dmts = edc_alike_dmts(mode);
    ck_assert_mem_eq(alike_vics.identical, vics[IDENTICAL], 2);
    ck_assert_uint_eq(vics[IDENTICAL][2], 0);
    ck_assert_uint_eq(alike_vics.similar, vics[IDENTICAL][0] ? 0 : vics[SIMILAR][0]);
    ck_assert_uint_eq(alike_dmts.identical[0], dmts[IDENTICAL][0]);
    ck_assert_uint_eq(alike_dmts.similar, dmts[IDENTICAL][0] ? 0 : dmts[SIMILAR][0]);
}

static void expect_lookalikes_around(const struct timing *timing)
{
    struct edc_mode modes[11];
    for (size_t i = 0; i < LENGTH_OF(modes); i++)
        if (!edc_expand_timing(timing, &modes[i]))
            return;
    modes[1].h_sync_positive ^= true;
    modes[2].v_sync_positive ^= true;
    modes[3].h_front++, modes[3].h_back--;
    modes[4].v_sync++, modes[4].v_back--;
    modes[5].pixel_clock_khz++;
    modes[6].interlaced ^= true;
    modes[7].v_back++;
    modes[8].width++;
    modes[9].h_border = 1;
    modes[10].h_border = modes[10].v_border = 0;
    for (size_t i = 0; i < LENGTH_OF(modes); i++)
        expect_lookalikes(&modes[i]);
}

START_TEST(lookalikes_are_those_of_a_full_search)
{
    for (unsigned code = 1; code < 256; code++) {
        expect_lookalikes_around(edc_vic_timing(code));
        expect_lookalikes_around(edc_dmt_timing(code));
    }
}
END_TEST

const char *add_tests(TCase *tests)
{
    tcase_add_test(tests, public_tables_hold_the_facts_and_no_more);
    tcase_add_test(tests, standard_codes_lead_to_their_dmts);
    tcase_add_test(tests, a_standard_code_spells_its_size_and_rate);
    tcase_add_test(tests, a_cvt_row_follows_the_formula);
    tcase_add_test(tests, a_vic_has_a_video_rate);
    tcase_add_test(tests, established_bits_lead_to_their_timings);
    tcase_add_test(tests, no_established_timing_passes_the_greatest);
    tcase_add_test(tests, rids_have_their_sizes_and_vics);
    tcase_add_test(tests, totals_and_rates_saturate);
    tcase_add_test(tests, lookalikes_are_those_of_a_full_search);
    return "timing tables";
}
