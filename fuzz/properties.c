#include <string.h>

#include <edid-check/describe.h>

#include "fuzz.h"

_Noreturn void fail_property(const char *file, int line, const char *condition)
{
    fprintf(stderr, "%s:%d: broken property: %s\n", file, line, condition);
    abort();
}

/* The next character, or 0 for a malformed one. */
static uint32_t next_character(const uint8_t **text)
{
    static const uint32_t least[] = {0, 0x80, 0x800, 0x10000};
    uint32_t character = *(*text)++;
    if (character < 0x80)
        return character;
    if (character < 0xc0 || character >= 0xf8)
        return 0;
    unsigned more = 1 + (character >= 0xe0) + (character >= 0xf0);
    character &= 0x3f >> more;
    for (unsigned i = 0; i < more; i++) {
        if ((**text & 0xc0) != 0x80)
            return 0;
        character = character << 6 | (*(*text)++ & 0x3f);
    }
    bool is_surrogate = character >= 0xd800 && character <= 0xdfff;
    return character < least[more] || character > 0x10ffff || is_surrogate ? 0 : character;
}

bool is_printable(const char *text)
{
    for (const uint8_t *next = (const uint8_t *)text; *next;) {
        uint32_t character = next_character(&next);
        if (character < ' ' || (character >= 0x7f && character <= 0x9f))
            return false;
    }
    return true;
}

bool is_inside(struct edc_span span, size_t size)
{
    return span.length == 0 ||
           (span.offset <= size && span.length <= size - span.offset && span.first_bit < 8);
}

void require_sound_text(const struct edc_edid *edid, const struct edc_text *text)
{
    REQUIRE(text->length == 0 || (text->bytes == edid->bytes + text->offset &&
                                  text->offset + text->length <= (int)edid->size));
}

void require_sound_mode(const struct edc_edid *edid, const struct edc_mode *mode)
{
    REQUIRE(is_inside(mode->span, edid->size) && mode->source.offset < edid->size);
    REQUIRE(mode->refresh_millihz == 0 || (edc_h_total(mode) > 0 && edc_v_total(mode) > 0));
}

static void require_sound_message(const struct edc_diagnostic *diagnostic)
{
    char text[EDC_MESSAGE_SIZE];
    size_t length = edc_format_message(diagnostic, text, sizeof(text));
    REQUIRE(length > 0 && length == strlen(text) && is_printable(text));

    char cut[8];
    REQUIRE(edc_format_message(diagnostic, cut, sizeof(cut)) == length);
    REQUIRE(strncmp(cut, text, strlen(cut)) == 0);
    REQUIRE(edc_format_message(diagnostic, NULL, 0) == length);

    struct edc_value value;
    REQUIRE(!edc_get_actual(diagnostic, &value) || is_printable(value.unit));
    REQUIRE(!edc_get_expected(diagnostic, &value) || is_printable(value.unit));
}

void count_diagnostic(const struct edc_diagnostic *diagnostic, void *findings)
{
    struct findings *found = findings;
    struct edc_rule_info info;
    REQUIRE(edc_get_rule_info(diagnostic->rule, &info));
    if (!is_inside(diagnostic->span, found->size) || !is_inside(diagnostic->related, found->size))
        fail_property(info.code, (int)diagnostic->span.offset, "its spans lie inside the input");
    found->tally.errors += diagnostic->severity == EDC_ERROR;
    found->tally.warnings += diagnostic->severity == EDC_WARNING;
    found->tally.notes += diagnostic->severity == EDC_NOTE;
    found->tally.broken_requirements += diagnostic->is_requirement;
}

void require_sound_diagnostic(const struct edc_diagnostic *diagnostic, void *findings)
{
    count_diagnostic(diagnostic, findings);
    require_sound_message(diagnostic);
}

uint32_t pick_by(const uint8_t *data, size_t size)
{
    uint32_t hash = 2166136261U; /* FNV-1a */
    for (size_t i = 0; i < size; i++)
        hash = (hash ^ data[i]) * 16777619U;
    return hash >> 8;
}

uint8_t *copy_of(const uint8_t *bytes, size_t size)
{
    uint8_t *copy = malloc(size ? size : 1);
    REQUIRE(copy);
    return memcpy(copy, bytes, size);
}

void require_same_tally(struct edc_tally tally, const struct findings *findings)
{
    REQUIRE(memcmp(&tally, &findings->tally, sizeof(tally)) == 0);
}
