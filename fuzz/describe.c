/* Any bytes as an EDID, through all that makes text of them, and through a profile of their own. */
#include <string.h>

#include <edid-check/edid-check.h>

#include "fuzz.h"

static void format_text(const struct edc_text *text)
{
    char buffer[EDC_TEXT_SIZE];
    size_t length = edc_format_text(text, buffer, sizeof(buffer));
    REQUIRE(length == strlen(buffer) && is_printable(buffer));
    char cut[5];
    REQUIRE(edc_format_text(text, cut, sizeof(cut)) == length && is_printable(cut));
}

static void format_strings(const struct edc_edid *edid)
{
    struct edc_part part;
    struct edc_text text;
    struct edc_product product;
    for (struct edc_part_iter parts = edc_parts(edid); edc_next_part(&parts, &part);) {
        if (edc_get_text(&part, &text))
            format_text(&text);
        const char *vendor =
            edc_get_product(&part, &product) ? edc_vendor_name(product.vendor) : "";
        REQUIRE(!vendor || is_printable(vendor));
    }
}

struct coverage {
    size_t size;
    bool has_field[EDC_MAX_SIZE];
};

static void visit_field(const struct edc_field *field, void *context)
{
    struct coverage *coverage = context;
    if (!is_inside(field->span, coverage->size) || !is_inside(field->high_span, coverage->size))
        fail_property(field->name, (int)field->span.offset, "its spans lie inside the input");
    REQUIRE(is_printable(field->name) && is_printable(field->label) && is_printable(field->text));
    if (field->role == EDC_FIELD_GROUP)
        return;
    memset(coverage->has_field + field->span.offset, true, field->span.length);
    memset(coverage->has_field + field->high_span.offset, true, field->high_span.length);
}

static void describe(const struct edc_edid *edid)
{
    static struct coverage coverage;
    coverage.size = edid->size;
    memset(coverage.has_field, false, edid->size);
    edc_describe(edid, visit_field, &coverage);
    REQUIRE(!memchr(coverage.has_field, false, edid->size));
}

static void format_messages(const struct edc_edid *edid)
{
    const struct edc_check_options options = {.current_year = 2026};
    struct findings findings = {.size = edid->size};
    require_same_tally(edc_check(edid, &options, require_sound_diagnostic, &findings), &findings);
    require_same_tally(edc_check(edid, &options, NULL, NULL), &findings);
}

static void name_a_field(const struct edc_edid *edid, uint32_t pick)
{
    const struct edc_span span = {.offset = pick % edid->size, .length = 1};
    char name[EDC_MESSAGE_SIZE];
    size_t length = edc_format_field_name(edid, span, name, sizeof(name));
    REQUIRE(length > 0 && length == strlen(name) && is_printable(name));
}

static void require_met(const struct edc_comparison *comparison, void *size)
{
    REQUIRE(is_inside(comparison->span, *(const size_t *)size));
    if (comparison->outcome == EDC_NOT_MET)
        fail_property("quantity", comparison->quantity, "an EDID meets its own profile");
}

static void compare_with_own_profile(const struct edc_edid *edid)
{
    struct edc_profile profile;
    struct edc_profile_timing timings[8];
    edc_get_profile(edid, &profile, timings, sizeof(timings) / sizeof(timings[0]));
    edc_compare_profile(edid, &profile, require_met, &(size_t){edid->size});
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct edc_edid edid;
    if (edc_open(&edid, data, size) != EDC_OK)
        return 0;
    format_strings(&edid);
    /* One slow job an input. */
    uint32_t pick = pick_by(data, size);
    switch (pick % 4) {
    case 0:
        describe(&edid);
        break;
    case 1:
        format_messages(&edid);
        break;
    case 2:
        name_a_field(&edid, pick / 4);
        break;
    default:
        compare_with_own_profile(&edid);
    }
    return 0;
}
