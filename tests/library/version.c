#include <edid-check/edid.h>

#include <stdio.h>

#include "support/test.h"

#if EDC_VERSION < EDC_MAKE_VERSION(1, 0, 0) || \
    EDC_MAKE_VERSION(1, 10, 0) <= EDC_MAKE_VERSION(1, 9, 99)
#error "versions must compare in the preprocessor"
#endif

START_TEST(all_statements_agree)
{
    char numbers[32];
    snprintf(numbers, sizeof(numbers), "%d.%d.%d", EDC_VERSION_MAJOR, EDC_VERSION_MINOR,
             EDC_VERSION_PATCH);
    ck_assert_str_eq(numbers, PROJECT_VERSION);
    ck_assert_str_eq(EDC_VERSION_STRING, PROJECT_VERSION);
    ck_assert_str_eq(edc_version(), PROJECT_VERSION);
}
END_TEST

const char *add_tests(TCase *tests)
{
    tcase_add_test(tests, all_statements_agree);
    return "version";
}
