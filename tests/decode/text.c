/* Messages, rule texts and strings. */
#include <edid-check/edid-check.h>

#include "support/test.h"

#include <stdio.h>
#include <string.h>

static const char *const templates[] = {
#define RULE(id, code, severity, kind, reference, summary, message, ...) [EDC_RULE_##id] = message,
#include "rules.def"
};

static struct edc_diagnostic diagnostic_of(int rule, int32_t number)
{
    return (struct edc_diagnostic){.rule = (uint16_t)rule,
                                   .actual = number,
                                   .expected = number,
                                   .details = {number, number, number},
                                   .mode = {UINT32_MAX, UINT32_MAX, UINT32_MAX, true}};
}

START_TEST(each_message_fits_and_is_filled)
{
    static const int32_t numbers[] = {0, 1, 2, 3, 4, EDC_PART_HDMI_EEODB, -1, INT32_MAX, INT32_MIN};
    for (size_t i = 0; i < LENGTH_OF(numbers); i++) {
        struct edc_diagnostic diagnostic = diagnostic_of(_i, numbers[i]);
        char message[EDC_MESSAGE_SIZE];
        size_t length = edc_format_message(&diagnostic, message, sizeof(message));
        ck_assert_uint_eq(length, strlen(message));
        ck_assert_uint_gt(length, 0);
        ck_assert_msg(!strpbrk(message, "{|}"), "%s", message);
    }
}
END_TEST

static bool is_one_of(const char *word, size_t length, const char *words)
{
    char spaced[EDC_MESSAGE_SIZE];
    (void)snprintf(spaced, sizeof(spaced), " %.*s ", (int)length, word);
    return strstr(words, spaced) != NULL;
}

/* A misspelt placeholder would still give some text. */
START_TEST(each_placeholder_is_known)
{
    for (const char *at = strchr(templates[_i], '{'); at; at = strchr(at, '{')) {
        size_t length = strcspn(++at, ":}");
        ck_assert_msg(is_one_of(at, length, " mode actual expected 0 1 2 "), "%s", at);
        const char *format = at + length + 1;
        ck_assert_msg(
            at[length] == '}' ||
                is_one_of(
                    format, strcspn(format, " }"),
                    " 0 1 2 3 4 5 6 hex columns field flag pick pair range part oui xy letters "),
            "%s", at);
    }
}
END_TEST

START_TEST(each_value_has_the_unit_of_its_message)
{
    static const char *const starts[] = {"{actual", "{expected"};
    struct edc_diagnostic diagnostic = diagnostic_of(_i, 1);
    for (size_t i = 0; i < LENGTH_OF(starts); i++) {
        struct edc_value value;
        const char *at = strstr(templates[_i], starts[i]);
        ck_assert_int_eq((i ? edc_get_expected : edc_get_actual)(&diagnostic, &value), at != NULL);
        char digit[2] = "";
        char unit[32] = "";
        if (!at || sscanf(at + strlen(starts[i]), ":%1[0-9] %31[^}]", digit, unit) < 1)
            continue;
        ck_assert_uint_eq(value.type, EDC_VALUE_NUMBER);
        ck_assert_int_eq(value.decimals, *digit - '0');
        ck_assert_str_eq(value.unit, unit);
    }
}
END_TEST

START_TEST(each_rule_is_found_by_its_code)
{
    struct edc_rule_info info;
    uint16_t rule;
    ck_assert(edc_get_rule_info((unsigned)_i, &info));
    ck_assert(*info.summary && *info.why && *info.remedy);
    ck_assert(edc_get_rule(info.code, &rule));
    ck_assert_int_eq(rule, _i);
}
END_TEST

START_TEST(refuses_what_is_not_there)
{
    struct edc_rule_info info;
    uint16_t rule;
    struct edc_diagnostic diagnostic = diagnostic_of(LENGTH_OF(templates), 0);
    ck_assert(!edc_get_rule_info(LENGTH_OF(templates), &info));
    ck_assert(!edc_get_rule("checksum", &rule));
    ck_assert_uint_eq(edc_format_message(&diagnostic, NULL, 0), 0);
    ck_assert_ptr_null(edc_part_name(EDC_PART_NONE));
    ck_assert_ptr_null(edc_audio_codec_name(15));
    ck_assert_str_eq(edc_audio_codec_name(EDC_AUDIO_AC3), "AC-3");
}
END_TEST

START_TEST(writes_like_snprintf)
{
    static const char start[] = "reserved bits of the audio block hold 0x0180, not 0x00";
    struct edc_diagnostic diagnostic = {
        .rule = EDC_RULE_FIELD_RESERVED_BITS, .actual = 0x180, .details = {EDC_PART_CTA_AUDIO}};
    size_t needed = edc_format_message(&diagnostic, NULL, 0);
    for (size_t size = 1; size <= sizeof(start); size++) {
        char message[sizeof(start) + 1];
        memset(message, '#', sizeof(message));
        ck_assert_uint_eq(edc_format_message(&diagnostic, message, size), needed);
        ck_assert_mem_eq(message, start, size - 1);
        ck_assert_mem_eq(message + size - 1, "\0#", 2);
    }
}
END_TEST

#define STRING(encoding, bytes, utf8)                           \
    {                                                           \
        bytes, sizeof(bytes) - 1, EDC_ENCODING_##encoding, utf8 \
    }
#define BAD "\xef\xbf\xbd"

static const struct {
    const char *bytes;
    uint8_t length, encoding;
    const char *utf8;
} strings[] = {
    STRING(CP437, "A\x80\xe1\xfe", "A\u00c7\u00df\u25a0"),
    STRING(CP437, "\x1b[\x7f", BAD "[" BAD),
    STRING(LATIN1, "\xe9\x9b", "\u00e9" BAD),
    STRING(UTF8, "\xc3\xa9\xe2\x82\xac\xf0\x9f\x98\x80", "\u00e9\u20ac\U0001f600"),
    STRING(UTF8, "\xc0\xaf", BAD BAD),          /* overlong */
    STRING(UTF8, "\xe0\x9f\xbf", BAD),          /* overlong */
    STRING(UTF8, "\xed\xa0\x80", BAD),          /* a surrogate */
    STRING(UTF8, "\xf4\x90\x80\x80", BAD),      /* past the last character */
    STRING(UTF8, "\xe2\x82Z\xe2", BAD "Z" BAD), /* cut */
    STRING(UTF16BE, "\x00Z\xd8\x3d\xde\x00", "Z\U0001f600"),
    STRING(UTF16BE, "\xd8\x3d\x00Z\x00", BAD "Z" BAD),
    STRING(UTF16BE, "\x20\x2e", BAD), /* it would reverse what follows */
    STRING(UTF32BE, "\x00\x01\xf6\x00\x00\x11\x00\x00\x00", "\U0001f600" BAD BAD),
};

START_TEST(turns_a_string_into_safe_utf8)
{
    struct edc_text text = {(const uint8_t *)strings[_i].bytes, 0, strings[_i].length,
                            strings[_i].encoding};
    char utf8[EDC_TEXT_SIZE];
    ck_assert_uint_eq(edc_format_text(&text, utf8, sizeof(utf8)), strlen(strings[_i].utf8));
    ck_assert_str_eq(utf8, strings[_i].utf8);
}
END_TEST

START_TEST(cuts_a_string_between_characters)
{
    struct edc_text text = {(const uint8_t *)"A\xe9Z", 0, 3, EDC_ENCODING_LATIN1};
    char utf8[3];
    ck_assert_uint_eq(edc_format_text(&text, utf8, sizeof(utf8)), 4);
    ck_assert_str_eq(utf8, "A");
}
END_TEST

const char *add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, each_message_fits_and_is_filled, 0, LENGTH_OF(templates));
    tcase_add_loop_test(tests, each_placeholder_is_known, 0, LENGTH_OF(templates));
    tcase_add_loop_test(tests, each_value_has_the_unit_of_its_message, 0, LENGTH_OF(templates));
    tcase_add_loop_test(tests, each_rule_is_found_by_its_code, 0, LENGTH_OF(templates));
    tcase_add_test(tests, refuses_what_is_not_there);
    tcase_add_test(tests, writes_like_snprintf);
    tcase_add_loop_test(tests, turns_a_string_into_safe_utf8, 0, LENGTH_OF(strings));
    tcase_add_test(tests, cuts_a_string_between_characters);
    return "text";
}
