/* Stands in for the Check library in a cross build: runs each test as it is added. */
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "support/test.h"

static const char *running;
static unsigned passed;

// NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name)
void _tcase_add_test(TCase *tests, const TTest *test, int signal, int exit_value, int start,
                     int end)
{
    (void)tests;
    (void)signal;
    (void)exit_value;
    running = test->name;
    for (int i = start; i < end; i++, passed++)
        test->fn(i);
}

void _ck_assert_failed(const char *file, int line, const char *expr, const char *msg, ...)
{
    fprintf(stderr, "%s:%d: %s: %s\n", file, line, running, expr);
    va_list arguments;
    va_start(arguments, msg);
    if (msg)
        vfprintf(stderr, msg, arguments);
    va_end(arguments);
    exit(EXIT_FAILURE);
}

void tcase_set_timeout(TCase *tc, double timeout)
{
    (void)tc;
    (void)timeout;
}

void _mark_point(const char *file, int line)
{
    (void)file;
    (void)line;
}

int main(void)
{
    const char *suite = add_tests(NULL);
    printf("%s: %u tests passed\n", suite, passed);
    return passed > 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
