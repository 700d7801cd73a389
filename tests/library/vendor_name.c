#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <edid-check/display.h>

#include "support/test.h"

START_TEST(malformed_ids_have_no_name)
{
    static const char *const ids[] = {NULL, "", "A", "AU", "AUOX", "auo", "\xff\xff\xff", "   "};
    for (size_t i = 0; i < LENGTH_OF(ids); i++)
        ck_assert_ptr_null(edc_vendor_name(ids[i]));
}
END_TEST

static bool is_corrected(const char *id)
{
#define VENDOR(corrected, name) corrected " "
    static const char ids[] =
#include "display/vendors.def"
        ;
    return strstr(ids, id) != NULL;
}

/* With or without hwdata, and whatever that says. */
START_TEST(vendors_that_the_registry_misses_have_a_name)
{
    ck_assert_str_eq(edc_vendor_name("AOC"), "AOC");
    ck_assert_str_eq(edc_vendor_name("BNQ"), "BenQ");
    ck_assert_str_eq(edc_vendor_name("CSO"), "China Star Optoelectronics Technology");
    ck_assert_str_eq(edc_vendor_name("XMI"), "Xiaomi");
}
END_TEST

START_TEST(every_listed_vendor_is_found)
{
    const char *path = getenv("PNP_IDS");
    if (!path) {
        ck_assert_ptr_null(edc_vendor_name("DEL")); /* built without hwdata */
        return;
    }
    ck_assert_str_eq(edc_vendor_name("DEL"), "Dell Inc.");

    FILE *file = fopen(path, "r");
    ck_assert_ptr_nonnull(file);
    char line[256];
    while (fgets(line, sizeof(line), file)) {
        if (strspn(line, "@ABCDEFGHIJKLMNOPQRSTUVWXYZ") != 3)
            continue;
        line[3] = '\0';
        const char *name = edc_vendor_name(line);
        ck_assert_msg(name && *name && (is_corrected(line) || strstr(line + 4, name)),
                      "wrong name for %s", line);
    }
    fclose(file);
    ck_assert_ptr_null(edc_vendor_name("A^^"));
}
END_TEST

const char *add_tests(TCase *tests)
{
    tcase_add_test(tests, malformed_ids_have_no_name);
    tcase_add_test(tests, vendors_that_the_registry_misses_have_a_name);
    tcase_add_test(tests, every_listed_vendor_is_found);
    return "vendor names";
}
