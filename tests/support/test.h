#ifndef TESTS_SUPPORT_TEST_H
#define TESTS_SUPPORT_TEST_H

#include <check.h>
#include <stdbool.h>

#define LENGTH_OF(array) (sizeof(array) / sizeof((array)[0]))

/* Each test program defines this: it adds its tests and returns the suite's name. */
const char *add_tests(TCase *tests);

#endif
