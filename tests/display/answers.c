/* Runs the cases of every question. */
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "display/question.h"

void say(struct answer *answer, const char *format, ...)
{
    size_t used = strlen(answer->text);
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(answer->text + used, sizeof(answer->text) - used, format, arguments);
    va_end(arguments);
}

void say_if(struct answer *answer, bool flag, const char *word)
{
    if (flag)
        say(answer, " %s", word);
}

void say_mode(struct answer *answer, const struct edc_mode *mode)
{
    say(answer, "%ux%u%s@%u", (unsigned)mode->width, (unsigned)mode->height,
        mode->interlaced ? "i" : "", (unsigned)(mode->refresh_millihz + 500) / 1000);
}

static const struct answer_case *case_at(int index)
{
    static const struct answer_case *const tables[] = {color_answers, identity_answers,
                                                       link_answers, mode_answers, picture_answers};
    for (size_t i = 0; i < LENGTH_OF(tables); i++)
        for (const struct answer_case *test = tables[i]; test->ask; test++)
            if (index-- == 0)
                return test;
    return NULL;
}

static size_t first_offset(const struct edc_edid *edid, enum edc_part_kind kind)
{
    struct edc_part part;
    return edc_get_part(edid, kind, &part) ? part.offset : 0;
}

START_TEST(answers_from_the_right_part)
{
    const struct answer_case *test = case_at(_i);
    const struct case_input input = build_input(test->script, true);
    struct edc_edid edid;
    struct edc_display display;
    ck_assert_int_eq(edc_open(&edid, input.sample.bytes, input.sample.size), EDC_OK);
    memset(&display, 0xa5, sizeof(display));
    edc_get_display(&edid, &display);

    struct answer answer = {.edid = &edid, .display = &display};
    test->ask(&answer);
    size_t offset = input.mark == NO_MARK ? first_offset(&edid, test->source) : input.mark;
    ck_assert_msg(strcmp(answer.text, test->text) == 0 && answer.source.kind == test->source &&
                      answer.source.offset == offset,
                  "\"%s\" gives \"%s\" from kind %u at %#x, not \"%s\" from kind %u at %#zx",
                  test->script, answer.text, answer.source.kind, answer.source.offset, test->text,
                  test->source, offset);
}
END_TEST

START_TEST(states_nothing_after_a_failed_open)
{
    static const uint8_t zeros[EDC_BLOCK_SIZE];
    struct edc_edid edid;
    struct edc_display display;
    struct edc_text name;
    struct edc_mode mode;
    struct edc_vrr_range range;
    ck_assert_int_eq(edc_open(&edid, zeros, sizeof(zeros)), EDC_NOT_EDID);
    edc_get_display(&edid, &display);
    ck_assert_uint_eq(display.product_source.kind, EDC_PART_NONE);
    ck_assert_uint_eq(display.preferred_mode.width, 0);
    ck_assert_uint_eq(display.hdr.luminance.max_millinits, EDC_UNSET);
    ck_assert(!edc_get_name(&edid, &name));
    ck_assert(!edc_get_preferred_timing(&edid, &mode));
    struct edc_vrr_range_iter ranges = edc_vrr_ranges(&edid);
    ck_assert(!edc_next_vrr_range(&ranges, &range));
}
END_TEST

const char *add_tests(TCase *tests)
{
    int count = 0;
    while (case_at(count))
        count++;
    tcase_add_loop_test(tests, answers_from_the_right_part, 0, count);
    tcase_add_test(tests, states_nothing_after_a_failed_open);
    return "display answers";
}
