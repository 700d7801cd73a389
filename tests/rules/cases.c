/* Runs every case, and holds every rule to having one. RULE_MESSAGES=1 prints their messages. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "rules/case.h"

#define LIST_TABLE(name) name##_cases,
static const struct rule_case *const tables[] = {CASE_TABLES(LIST_TABLE)};

/* NULL past the last. */
static const struct rule_case *case_number(int number)
{
    for (size_t i = 0; i < LENGTH_OF(tables); i++)
        for (const struct rule_case *item = tables[i]; item->script; item++)
            if (number-- == 0)
                return item;
    return NULL;
}

static const char *code_of(unsigned rule)
{
    struct edc_rule_info info;
    return edc_get_rule_info(rule, &info) ? info.code : NULL;
}

static void read_text(const struct rule_case *item, bool fires, struct findings *findings)
{
    static char text[65536];
    static uint8_t buffer[EDC_MAX_SIZE];
    size_t capacity = item->buffer_size ? item->buffer_size : sizeof buffer;
    struct edc_dump dump;
    struct edc_dump_iter dumps =
        edc_dumps(text, build_text(item->script, fires, text, sizeof text));
    findings->count = 0;
    while (edc_next_dump(&dumps, buffer, capacity, &dump)) {
        if (dump.problem == EDC_DUMP_OK)
            edc_check_dump(NULL, dump.bytes, dump.size, NULL, collect_finding, findings);
        edc_report_dump(&dump, collect_finding, findings);
    }
}

/* Returns the byte that the finding must cover. */
static size_t run_case(const struct rule_case *item, bool fires, struct findings *findings)
{
    if (is_for_reader(item->script)) {
        read_text(item, fires, findings);
        return NO_MARK;
    }
    struct case_input input = build_input(item->script, fires);
    ck_assert_msg(!fires || item->has_no_span || input.mark != NO_MARK, "%s: it marks no byte",
                  code_of(item->rule));
    check_sample(&input.sample, item->profile, findings);
    for (size_t i = 0; i < findings->count; i++) {
        const struct edc_diagnostic *found = &findings->list[i];
        ck_assert_uint_le(found->span.offset + found->span.length, input.sample.size);
        ck_assert_uint_le(found->related.offset + found->related.length, input.sample.size);
    }
    return item->has_no_span ? NO_MARK : input.mark;
}

static bool matches(const struct rule_case *item, const struct edc_diagnostic *found, size_t mark)
{
    char message[EDC_MESSAGE_SIZE];
    if (found->rule != item->rule)
        return false;
    ck_assert_uint_lt(edc_format_message(found, message, sizeof message), sizeof message);
    ck_assert_msg(!strpbrk(message, "{|}"), "a template shows through: %s", message);
    if (getenv("RULE_MESSAGES"))
        printf("%s: %s\n", code_of(item->rule), message);
    return (mark == NO_MARK || covers(found, mark)) &&
           (!item->has_actual || found->actual == item->actual) &&
           (!item->has_expected || found->expected == item->expected) &&
           (!item->says || strstr(message, item->says));
}

START_TEST(fires)
{
    const struct rule_case *item = case_number(_i);
    struct findings findings;
    size_t mark = run_case(item, true, &findings);
    bool is_found = false;
    for (size_t i = 0; i < findings.count; i++)
        is_found |= matches(item, &findings.list[i], mark);
    (void)fflush(stdout);
    ck_assert_msg(is_found, "no %s at %x as the case describes it, among %s", code_of(item->rule),
                  (unsigned)mark, list_findings(&findings));
}
END_TEST

START_TEST(spares_the_near_input)
{
    const struct rule_case *item = case_number(_i);
    struct findings findings;
    run_case(item, false, &findings);
    for (size_t i = 0; i < findings.count; i++)
        ck_assert_msg(findings.list[i].rule != item->rule, "%s on the near input, among %s",
                      code_of(item->rule), list_findings(&findings));
}
END_TEST

static bool has_case(unsigned rule)
{
    for (int i = 0; case_number(i); i++)
        if (case_number(i)->rule == rule)
            return true;
    return false;
}

/* Only the program gives file.* rules: tests/cli/test_rule_coverage.py holds those to a test. */
START_TEST(every_rule_has_a_case)
{
    const char *code = code_of((unsigned)_i);
    ck_assert_msg(has_case((unsigned)_i) || strncmp(code, "file.", strlen("file.")) == 0,
                  "%s has no case", code);
}
END_TEST

const char *add_tests(TCase *tests)
{
    int case_count = 0;
    while (case_number(case_count))
        case_count++;
    int rule_count = 0;
    while (code_of((unsigned)rule_count))
        rule_count++;
    tcase_add_loop_test(tests, fires, 0, case_count);
    tcase_add_loop_test(tests, spares_the_near_input, 0, case_count);
    tcase_add_loop_test(tests, every_rule_has_a_case, 0, rule_count);
    return "rule cases";
}
