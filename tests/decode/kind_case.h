/* One part, built in a test, and what it must decode to. */
#ifndef TESTS_DECODE_KIND_CASE_H
#define TESTS_DECODE_KIND_CASE_H

#include "decode/listed.h"

/* Where the bytes of a case go. */
enum host {
    IN_BASE,       /* over the base block, from its vendor on */
    IN_DESCRIPTOR, /* the base block's descriptors, with these last */
    IN_EXTENSION,
    IN_CTA,
    IN_DISPLAYID,
};

/*
 * Asserts the values of a part's typed getter, and returns true. Returns false where the getter
 * does.
 */
typedef bool getter_check(const struct edc_edid *edid, const struct edc_part *part);

struct kind_case {
    enum edc_part_kind kind; /* EDC_PART_NONE ends a table */
    enum host host;
    const char *hex;
    const char *fields; /* "name=text" or "name", with ";" between; ".name" continues the last */
    const char *modes;  /* such as "640x480 25175;": width, height and kHz of each */
    getter_check *getter;
};

extern const struct kind_case base_cases[], cta_cases[], vendor_cases[], displayid_cases[];

/* The check of a part whose string is "Abc". */
getter_check has_text;

#define KIND(id, in, ...)                                          \
    {                                                              \
        .kind = EDC_PART_##id, .host = IN_##in, .hex = __VA_ARGS__ \
    }
#define FIELDS(text) .fields = (text)
#define END_OF_CASES          \
    {                         \
        .kind = EDC_PART_NONE \
    }

/* Declares `got`, and calls a getter for it. */
#define GET(type, ...)                      \
    (void)edid;                             \
    struct edc_##type got;                  \
    if (!edc_get_##type(__VA_ARGS__, &got)) \
    return false

#define IS(member, value) ck_assert_int_eq(got.member, value)

#endif
