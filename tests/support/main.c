#include <stdlib.h>

#include "support/test.h"

int main(void)
{
    TCase *tests = tcase_create("all");
    tcase_set_timeout(tests, 0); /* Meson keeps the time */
    Suite *suite = suite_create(add_tests(tests));
    suite_add_tcase(suite, tests);

    SRunner *runner = srunner_create(suite);
    srunner_set_fork_status(runner, CK_NOFORK);
    srunner_run_all(runner, CK_ENV);
    bool passed = srunner_ntests_failed(runner) == 0 && srunner_ntests_run(runner) > 0;
    srunner_free(runner);
    return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
