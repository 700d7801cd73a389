/* Writes a starting profile, laid out for editing by hand. */
#include "commands/commands.h"
#include "input/input.h"
#include "output/names.h"
#include "profile/file.h"
#include "profile/keys.h"

#include <stdlib.h>
#include <string.h>

#define INDENT 2
#define SHOWN_DECIMALS 4 /* a coordinate rounded to these is still within its step */

struct draft {
    struct input input;
    struct edc_profile profile;
    struct edc_profile_timing timings[PROFILE_MAX_TIMINGS];
    char panel[EDC_TEXT_SIZE];
};

/* Where the text stands: after a key's value, inside the objects of that key's path. */
struct cursor {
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

/* Leaves the objects that `path` is not in, and enters those that it is. "" leaves them all. */
static void move_to(struct cursor *cursor, const char *path)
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

/* The text has no control characters. */
static void print_string(const char *text)
{
    print_text("\"");
    for (; *text; text++)
        print("%s%c", *text == '"' || *text == '\\' ? "\\" : "", *text);
    print_text("\"");
}

static bool is_stated(const struct draft *draft, const struct profile_key *key, const void *member)
{
    const struct edc_limit *limit = member;
    switch (key->type) {
    case KEY_SCHEMA:
        return true;
    case KEY_LINK:
        return false;
    case KEY_PANEL:
        return *draft->panel;
    case KEY_VENDOR:
        return *draft->profile.vendor;
    case KEY_LIMIT:
        return limit->min || limit->typ || limit->max;
    case KEY_FLAG:
        return *(const bool *)member;
    case KEY_TIMINGS:
        return draft->profile.timing_count > 0;
    default:
        return *(const uint32_t *)member;
    }
}

static void print_value(const struct draft *draft, const struct profile_key *key,
                        const void *member)
{
    const uint32_t *number = member;
    if (key->type == KEY_SCHEMA)
        print("%d", PROFILE_SCHEMA_VERSION);
    else if (key->type == KEY_PANEL || key->type == KEY_VENDOR)
        print_string(key->type == KEY_PANEL ? draft->panel : draft->profile.vendor);
    else if (key->type == KEY_LIMIT)
        print_limit(member, key->decimals);
    else if (key->type == KEY_FLAG || key->type == KEY_ANSWER)
        print_text(key->type == KEY_FLAG || *number == EDC_ANSWER_YES ? "true" : "false");
    else if (key->type != KEY_TIMINGS)
        print_text(rounded(*number, key->decimals, key->decimals).text);
}

/* Leaves the object open, so that the list of timings can follow its key, which is the last. */
static void print_members(const struct draft *draft, const struct profile_key *keys,
                          const void *holder, struct cursor *cursor)
{
    open_bracket(cursor, "{");
    for (const struct profile_key *key = keys; key->path; key++) {
        const char *member = (const char *)holder + key->offset;
        if (is_stated(draft, key, member)) {
            move_to(cursor, key->path);
            print_value(draft, key, member);
        }
    }
    move_to(cursor, "");
}

static void print_profile(const struct draft *draft)
{
    struct cursor cursor = {.path = ""};
    print_members(draft, profile_keys, &draft->profile, &cursor);
    if (draft->profile.timing_count > 0) {
        open_bracket(&cursor, "[");
        for (size_t i = 0; i < draft->profile.timing_count; i++) {
            start_line(&cursor);
            print_members(draft, timing_keys, &draft->timings[i], &cursor);
            close_bracket(&cursor, "}");
        }
        close_bracket(&cursor, "]");
    }
    close_bracket(&cursor, "}\n");
}

static void draft_profile(struct draft *draft, const char *path)
{
    const struct edc_edid *edid = &draft->input.edid;
    struct edc_text name;
    if (edc_check(edid, NULL, NULL, NULL).errors > 0)
        complain(path,
                 "this EDID has errors of its own, so its values may be wrong; check it first");
    if (!edc_get_profile(edid, &draft->profile, draft->timings, COUNT_OF(draft->timings)))
        complain(path, "a profile holds at most %d timings, so they are left out",
                 PROFILE_MAX_TIMINGS);
    if (edc_get_name(edid, &name))
        edc_format_text(&name, draft->panel, sizeof draft->panel);
}

enum exit_status run_profile(const struct options *options)
{
    struct draft *draft = memset(resize(NULL, 1, sizeof *draft), 0, sizeof *draft);
    bool is_read = read_one_edid(options, options->operands[0], &draft->input);
    if (is_read) {
        draft_profile(draft, options->operands[0]);
        print_profile(draft);
    }
    free_input(&draft->input);
    free(draft);
    return is_read ? STATUS_PASS : STATUS_TROUBLE;
}
