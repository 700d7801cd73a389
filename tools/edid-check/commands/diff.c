#include "commands/commands.h"
#include "diff/differences.h"
#include "input/damage.h"
#include "input/input.h"
#include "output/paragraph.h"
#include "output/safe_text.h"
#include "profile/pattern.h"
#include "profile/varying.h"
#include "report/json/json.h"

#include <stdlib.h>
#include <string.h>

enum side_index {
    SIDE_A,
    SIDE_B,
    SIDE_COUNT,
};

struct side {
    char source[SAFE_TEXT_SIZE];
    struct input input;
    bool varies[EDC_MAX_SIZE]; /* an xx byte, or a checksum over one */
    size_t size;               /* without mirror or padding */
};

static size_t count_varying(const struct side *sides)
{
    size_t count = 0;
    for (size_t i = 0; i < sides[SIDE_A].size && i < sides[SIDE_B].size && i < EDC_MAX_SIZE; i++)
        count += sides[SIDE_A].varies[i] || sides[SIDE_B].varies[i];
    return count;
}

static void print_json(const struct side *sides, bool is_identical)
{
    cJSON *root = json_start();
    json_add_integer(root, "schema", JSON_SCHEMA_VERSION);
    json_add_string(root, "a", sides[SIDE_A].source);
    json_add_string(root, "b", sides[SIDE_B].source);
    json_add_bool(root, "identical", is_identical);
    json_add_integer(root, "not_compared", (int64_t)count_varying(sides));
    add_differences(json_add_array(root, "differences"), &sides[SIDE_A].input.edid,
                    &sides[SIDE_B].input.edid);
    json_print_line(root);
}

static void print_as_text(const struct side *sides, bool is_identical)
{
    if (is_identical) {
        size_t varying = count_varying(sides);
        print("The two EDIDs are identical (%zu bytes)", sides[SIDE_A].size);
        if (varying > 0)
            print(", but for %zu that xx leaves open", varying);
        print_text(".\n");
        return;
    }
    print_styled(STYLE_ERROR, "- %s", sides[SIDE_A].source);
    print_text("\n");
    print_styled(STYLE_GOOD, "+ %s", sides[SIDE_B].source);
    print_text("\n\n");
    size_t count = print_differences(&sides[SIDE_A].input.edid, &sides[SIDE_B].input.edid);
    if (count == 0)
        print_text("The declared fields are equal, but their order or undeclared blocks differ.\n");
    else
        print("\n%zu difference%s\n", count, plural(count));
}

static size_t decoded_size(const struct side *side)
{
    return side->input.dump.size < EDC_MAX_SIZE ? side->input.dump.size : EDC_MAX_SIZE;
}

/* A byte that varies equals any, so it is given the other side's value. */
static void fill_sides(struct side *sides)
{
    for (int i = 0; i < SIDE_COUNT; i++)
        fill_varying(sides[i].input.decoded, sides[i].varies, decoded_size(&sides[i]),
                     &sides[SIDE_B - i].input.dump);
}

static bool open_side(const char *path, struct side *side)
{
    struct input *input = &side->input;
    if (any_varies(side->varies, decoded_size(side)))
        seal_varying(input->decoded, side->varies, decoded_size(side));
    if (!open_dump(path, &input->dump, &input->edid))
        return false;
    safe_text(path, side->source, sizeof side->source);
    side->size = complain_of_damage(path, &input->dump).size;
    return side->size > 0;
}

static bool read_sides(const struct options *options, struct side *sides)
{
    bool is_read = true;
    for (int i = 0; i < SIDE_COUNT; i++)
        is_read &= read_pattern(options, options->operands[i], &sides[i].input, sides[i].varies);
    if (!is_read)
        return false;
    fill_sides(sides);
    for (int i = 0; i < SIDE_COUNT; i++)
        is_read &= open_side(options->operands[i], &sides[i]);
    if (!is_read)
        return false;
    fill_sides(sides); /* the checksums that opening has marked */
    return true;
}

static enum exit_status diff(const struct options *options, struct side *sides)
{
    if (!read_sides(options, sides))
        return STATUS_TROUBLE;

    bool is_identical = sides[SIDE_A].size == sides[SIDE_B].size &&
                        memcmp(sides[SIDE_A].input.dump.bytes, sides[SIDE_B].input.dump.bytes,
                               sides[SIDE_A].size) == 0;
    if (options->format == FORMAT_TEXT)
        print_as_text(sides, is_identical);
    else
        print_json(sides, is_identical);
    return is_identical ? STATUS_PASS : STATUS_FAIL;
}

enum exit_status run_diff(const struct options *options)
{
    if (strcmp(options->operands[SIDE_A], "-") == 0 &&
        strcmp(options->operands[SIDE_B], "-") == 0) {
        usage_error(options, "only one of the two can be standard input");
        return STATUS_TROUBLE;
    }
    struct side *sides = new_zeroed(SIDE_COUNT, sizeof *sides);
    enum exit_status status = diff(options, sides);
    for (int i = 0; i < SIDE_COUNT; i++)
        free_input(&sides[i].input);
    free(sides);
    return status;
}
