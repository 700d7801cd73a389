/* Where a timing with a fault ends and junk begins, and which bytes pass for a DTD. */
#include "structure/misread.h"

#include "rules/blocks.h"

struct shape {
    uint32_t width, height, refresh_millihz;
    int32_t h_back, v_back;
};

/* Each is absurd in one way, and its neighbour only just not. */
static const struct {
    struct shape absurd, possible;
} shapes[] = {
    {{1920, 1080, 14999, 148, 36}, {1920, 1080, 15000, 148, 36}},
    {{1920, 1080, 1100001, 148, 36}, {1920, 1080, 1100000, 148, 36}},
    {{128, 63, 60000, 20, 4}, {128, 64, 60000, 20, 4}},
    {{1921, 240, 60000, 148, 36}, {1920, 240, 60000, 148, 36}},
    {{240, 1921, 60000, 148, 36}, {240, 1920, 60000, 148, 36}},
    {{640, 480, 60000, 1281, 36}, {640, 480, 60000, 1280, 36}},
    {{640, 480, 60000, 148, 481}, {640, 480, 60000, 148, 480}},
};

static struct edc_mode mode_of(struct shape shape)
{
    return (struct edc_mode){.width = shape.width,
                             .height = shape.height,
                             .refresh_millihz = shape.refresh_millihz,
                             .h_sync = 44,
                             .h_back = shape.h_back,
                             .v_sync = 5,
                             .v_back = shape.v_back};
}

START_TEST(one_absurdity_is_junk_only_with_a_fault)
{
    struct edc_mode absurd = mode_of(shapes[_i].absurd);
    struct edc_mode possible = mode_of(shapes[_i].possible);
    ck_assert(!edc_is_junk_timing(&absurd));
    absurd.h_sync = possible.h_sync = 0;
    ck_assert(edc_is_junk_timing(&absurd));
    ck_assert(!edc_is_junk_timing(&possible));
}
END_TEST

START_TEST(any_fault_or_a_second_absurdity_confirms)
{
    const struct edc_mode slow = mode_of((struct shape){1920, 1080, 5000, 0, 0});
    struct edc_mode modes[] = {slow, slow, slow, slow, slow, slow};
    modes[0].v_sync = 0;
    modes[1].h_back = -1;
    modes[2].v_back = -1;
    modes[3].h_border = 1;
    modes[4].v_border = 1;
    modes[5].height = 32;
    ck_assert(!edc_is_junk_timing(&slow));
    for (size_t i = 0; i < LENGTH_OF(modes); i++)
        ck_assert_msg(edc_is_junk_timing(&modes[i]), "%u is no junk", (unsigned)i);
}
END_TEST

/*
 * In `{sound|not}`, from 320x200 in 400x250 at 10 MHz, which is 100 Hz. Its porches are 16 and 4,
 * and its sync pulses 32 and 2.
 */
#define SMALL_DTD "cta / e8 03 40 50 10 c8 32 00 10 20 42 00 00 00 00 00 00 1e;"
static const char *const dtds[] = {
    SMALL_DTD "@84 {fc|fb} 08 40 a8 12 c8 20 03", /* 23 Hz in 1000x1000 */
    SMALL_DTD "@84 {88 13|89 13}",                /* 500 Hz */
    SMALL_DTD "@86 {40|3f}",                      /* width */
    SMALL_DTD "@89 {c8|c7}",                      /* height */
    SMALL_DTD "@87 {31|30}",                      /* back porches */
    SMALL_DTD "@8a {07|06}",
    SMALL_DTD "@8d {01|00}", /* sync pulses */
    SMALL_DTD "@8e {41|40}",
    SMALL_DTD "@93 08 {08|00}", /* borders */
    SMALL_DTD "@93 {08 08|04 04}",
};

static bool starts_with_dtd(const char *script, bool side)
{
    const struct sample sample = build_input(script, side).sample;
    struct edc_edid edid;
    struct edc_part cta;
    ck_assert_int_eq(edc_open(&edid, sample.bytes, sample.size), EDC_OK);
    ck_assert(edc_get_part(&edid, EDC_PART_CTA, &cta));
    return edc_cta_blocks_end(&edid, &cta) == CTA_SIZE;
}

START_TEST(only_a_sound_timing_ends_the_data_blocks)
{
    ck_assert(starts_with_dtd(dtds[_i], true));
    ck_assert(!starts_with_dtd(dtds[_i], false));
}
END_TEST

const char *add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, one_absurdity_is_junk_only_with_a_fault, 0, LENGTH_OF(shapes));
    tcase_add_test(tests, any_fault_or_a_second_absurdity_confirms);
    tcase_add_loop_test(tests, only_a_sound_timing_ends_the_data_blocks, 0, LENGTH_OF(dtds));
    return "misread bytes";
}
