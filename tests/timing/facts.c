#include <stdlib.h>
#include <string.h>

#include "support/test.h"
#include "timing/facts.h"

struct facts facts_open(const char *name)
{
    char path[4096];
    snprintf(path, sizeof(path), "%s/../tests/timing/data/%s.tsv", FIXTURE_DIR, name);
    struct facts facts = {.file = fopen(path, "r")};
    ck_assert_msg(facts.file, "cannot open %s", path);
    ck_assert(fgets(facts.header, sizeof(facts.header), facts.file));
    return facts;
}

bool facts_next(struct facts *facts)
{
    if (!fgets(facts->row, sizeof(facts->row), facts->file)) {
        fclose(facts->file);
        return false;
    }
    facts->count++;
    return true;
}

static bool cell_is(const char *cell, const char *text)
{
    return strcspn(cell, "\t\n") == strlen(text) && strncmp(cell, text, strlen(text)) == 0;
}

static const char *next_cell(const char *cell)
{
    cell += strcspn(cell, "\t");
    return *cell ? cell + 1 : cell;
}

const char *facts_text(const struct facts *facts, const char *column)
{
    const char *cell = facts->row;
    for (const char *name = facts->header; *name; name = next_cell(name), cell = next_cell(cell))
        if (cell_is(name, column))
            return cell;
    return "";
}

bool facts_is(const struct facts *facts, const char *column, const char *text)
{
    return cell_is(facts_text(facts, column), text);
}

int facts_number(const struct facts *facts, const char *column)
{
    return facts_is(facts, column, "") ? 0 : (int)strtol(facts_text(facts, column), NULL, 0);
}

int facts_second_number(const struct facts *facts, const char *column)
{
    const char *cell = facts_text(facts, column);
    cell += strcspn(cell, ": \t\n");
    return *cell == ':' || *cell == ' ' ? (int)strtol(cell + 1, NULL, 0) : 0;
}

#define EXPECT(member, column)                                                                \
    ck_assert_msg((int)mode->member == facts_number(facts, column), "%s is %d in %s", column, \
                  (int)mode->member, facts->row)

void facts_expect_mode(const struct facts *facts, const struct edc_mode *mode)
{
    EXPECT(width, "width");
    EXPECT(height, "height");
    EXPECT(interlaced, "interlaced");
    EXPECT(equal_fields, "equal_fields");
    EXPECT(pixel_clock_khz, "pixel_clock_khz");
    EXPECT(h_front, "h_front");
    EXPECT(h_sync, "h_sync");
    EXPECT(h_back, "h_back");
    EXPECT(h_border, "h_border");
    EXPECT(h_sync_positive, "h_positive");
    EXPECT(v_front, "v_front");
    EXPECT(v_sync, "v_sync");
    EXPECT(v_back, "v_back");
    EXPECT(v_border, "v_border");
    EXPECT(v_sync_positive, "v_positive");
    EXPECT(aspect_width, "aspect");
    ck_assert_int_eq(mode->aspect_height, facts_second_number(facts, "aspect"));

    double pixels =
        (double)mode->width + mode->h_front + mode->h_sync + mode->h_back + 2 * mode->h_border;
    double lines = mode->v_front + mode->v_sync + mode->v_back + 2 * mode->v_border;
    lines += mode->interlaced ? (mode->height + !mode->equal_fields) / 2.0 : mode->height;
    ck_assert_double_eq_tol(mode->refresh_millihz, mode->pixel_clock_khz * 1e6 / pixels / lines,
                            0.5001);
}
