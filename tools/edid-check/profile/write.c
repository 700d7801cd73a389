#include "profile/write.h"

#include "output/names.h"
#include "output/safe_text.h"
#include "profile/keys.h"

#include <stdio.h>
#include <string.h>

#define INDENT 2
#define SHOWN_DECIMALS 4 /* a coordinate rounded to these is still within its step */
#define ROW_SIZE 16      /* bytes of an EDID */
#define COMMENT_SIZE 512

/* Where the text stands: after a key's value, inside the objects of that key's path. */
struct cursor {
    profile_comment_fn *comment;
    void *context;
    const char *path;
    int depth;
    bool is_first; /* nothing is in the innermost object yet */
};

static void open_bracket(struct cursor *cursor, const char *bracket)
{
    print_text(bracket);
    cursor->depth++;
    cursor->is_first = true;
}

static void close_bracket(struct cursor *cursor, const char *bracket)
{
    print("\n%*s%s", INDENT * --cursor->depth, "", bracket);
    cursor->is_first = false;
}

static void start_line(struct cursor *cursor)
{
    print("%s\n%*s", cursor->is_first ? "" : ",", INDENT * cursor->depth, "");
    cursor->is_first = false;
}

/* At the start of a line, where it leaves the text again. */
static void print_comment(const struct cursor *cursor, const void *member)
{
    const char *text = cursor->comment ? cursor->comment(member, cursor->context) : NULL;
    while (text && *text) {
        char line[COMMENT_SIZE];
        char safe[COMMENT_SIZE];
        size_t length = strcspn(text, "\n");
        (void)snprintf(line, sizeof line, "%.*s", (int)length, text);
        print("// %s\n%*s", safe_text(line, safe, sizeof safe), INDENT * cursor->depth, "");
        text += length + (text[length] == '\n');
    }
}

/* Leaves the objects that `path` is not in, and enters those that it is. "" leaves them all. */
static void move_to(struct cursor *cursor, const char *path, const void *member)
{
    size_t shared = 0;
    for (size_t i = 0; path[i] && path[i] == cursor->path[i]; i++)
        if (path[i] == '.')
            shared = i + 1;
    for (const char *c = cursor->path + shared; *c; c++)
        if (*c == '.')
            close_bracket(cursor, "}");
    cursor->path = path;
    for (const char *name = path + shared; *name;) {
        size_t length = strcspn(name, ".");
        start_line(cursor);
        if (member && name[length] != '.')
            print_comment(cursor, member);
        print("\"%.*s\": ", (int)length, name);
        name += length;
        if (*name == '.') {
            open_bracket(cursor, "{");
            name++;
        }
    }
}

static void print_limit(const struct edc_limit *limit, unsigned decimals)
{
    static const char *const names[] = {"min", "typ", "max"};
    const uint32_t values[] = {limit->min, limit->typ, limit->max};
    if (!limit->min && !limit->max) {
        print_text(rounded(limit->typ, decimals, SHOWN_DECIMALS).text);
        return;
    }
    const char *lead = "{";
    for (size_t i = 0; i < COUNT_OF(values); i++) {
        if (values[i] == 0)
            continue;
        print("%s\"%s\": %s", lead, names[i], rounded(values[i], decimals, SHOWN_DECIMALS).text);
        lead = ", ";
    }
    print_text("}");
}

static void print_string(const char *text)
{
    print_text("\"");
    for (; *text; text++) {
        if ((unsigned char)*text < ' ')
            print("\\u%04x", (unsigned)*text);
        else
            print("%s%c", *text == '"' || *text == '\\' ? "\\" : "", *text);
    }
    print_text("\"");
}

static void print_edid(const struct edc_profile *profile, struct cursor *cursor)
{
    open_bracket(cursor, "[");
    for (uint32_t i = 0; i < profile->edid_size; i++) {
        if (i % ROW_SIZE == 0)
            start_line(cursor);
        print_text(i % ROW_SIZE == 0 ? "\"" : " ");
        if (profile->edid_varies[i])
            print_text("xx");
        else
            print("%02x", profile->edid[i]);
        if ((i + 1) % ROW_SIZE == 0 || i + 1 == profile->edid_size)
            print_text("\"");
    }
    close_bracket(cursor, "]");
}

static bool is_stated(const struct profile_document *document, const struct profile_key *key,
                      const void *member)
{
    const struct edc_limit *limit = member;
    switch (key->type) {
    case KEY_SCHEMA:
        return true;
    case KEY_LINK:
        return false;
    case KEY_PANEL:
    case KEY_VENDOR:
    case KEY_NAME:
        return *(const char *)member;
    case KEY_NOTES:
        return document->notes;
    case KEY_PRODUCT_CODE:
        return document->profile.has_product_code;
    case KEY_EDID:
        return document->profile.edid_size > 0;
    case KEY_LIMIT:
        return limit->min || limit->typ || limit->max;
    case KEY_FLAG:
        return *(const bool *)member;
    case KEY_TIMINGS:
        return document->profile.timing_count > 0;
    default:
        return *(const uint32_t *)member;
    }
}

/* Leaves the value of "timings" to its caller. False for a key that states nothing. */
static bool print_member(const struct profile_document *document, const struct profile_key *key,
                         const void *holder, struct cursor *cursor)
{
    const void *member = (const char *)holder + key->offset;
    const uint32_t *number = member;
    if (!is_stated(document, key, member))
        return false;
    move_to(cursor, key->path, key->type == KEY_SCHEMA ? NULL : member);
    if (key->type == KEY_SCHEMA)
        print("%d", PROFILE_SCHEMA_VERSION);
    else if (key->type == KEY_PANEL || key->type == KEY_VENDOR || key->type == KEY_NAME)
        print_string(member);
    else if (key->type == KEY_NOTES)
        print_string(document->notes);
    else if (key->type == KEY_PRODUCT_CODE)
        print("\"0x%04X\"", (unsigned)document->profile.product_code);
    else if (key->type == KEY_EDID)
        print_edid(&document->profile, cursor);
    else if (key->type == KEY_LIMIT)
        print_limit(member, key->decimals);
    else if (key->type == KEY_FLAG || key->type == KEY_ANSWER)
        print_text(key->type == KEY_FLAG || *number == EDC_ANSWER_YES ? "true" : "false");
    else if (key->type != KEY_TIMINGS)
        print_text(rounded(*number, key->decimals, key->decimals).text);
    return true;
}

static void print_timings(const struct profile_document *document, struct cursor *cursor)
{
    open_bracket(cursor, "[");
    for (size_t i = 0; i < document->profile.timing_count; i++) {
        start_line(cursor);
        open_bracket(cursor, "{");
        for (const struct profile_key *key = timing_keys; key->path; key++)
            print_member(document, key, &document->timings[i], cursor);
        close_bracket(cursor, "}");
    }
    close_bracket(cursor, "]");
}

void print_profile(const struct profile_document *document, profile_comment_fn *comment,
                   void *context)
{
    struct cursor cursor = {.comment = comment, .context = context, .path = ""};
    print_comment(&cursor, NULL);
    open_bracket(&cursor, "{");
    for (const struct profile_key *key = profile_keys; key->path; key++)
        if (print_member(document, key, document, &cursor) && key->type == KEY_TIMINGS)
            print_timings(document, &cursor);
    move_to(&cursor, "", NULL);
    close_bracket(&cursor, "}\n");
}
