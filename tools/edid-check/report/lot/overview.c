#include "report/lot/overview.h"

#include "output/names.h"

#include <stdlib.h>

#define MOST_ROWS 15
#define MOST_NAMES 8

/* All that is in memory of a unit. */
struct member {
    uint64_t group;
    uint64_t position; /* in the spool, which has them in the order of the run */
};

struct overview {
    struct lot *lot;
    const struct overview_writer *writer;
    bool is_verbose;
    size_t row_count; /* of this section, shown or not */

    struct member *members; /* those that have some trait, by group */
    size_t member_count;
    struct unit unit; /* the one last read */
    struct likeness usual;
};

static int compare_members(const void *first, const void *second)
{
    const struct member *a = first;
    const struct member *b = second;
    return a->group != b->group ? compare_numbers(a->group, b->group)
                                : compare_numbers(a->position, b->position);
}

static size_t group_size(const struct overview *overview, size_t first)
{
    size_t end = first;
    while (end < overview->member_count &&
           overview->members[end].group == overview->members[first].group)
        end++;
    return end - first;
}

/* Leaves the groups in the order of their first units. */
static void group_by(struct overview *overview, enum trait trait)
{
    struct member *members = overview->members;
    size_t count = 0;
    for (uint64_t position = 0; position < overview->lot->units.size;) {
        uint64_t next = read_unit(overview->lot, position, &overview->unit);
        if (overview->unit.head.traits[trait] != 0)
            members[count++] = (struct member){overview->unit.head.traits[trait], position};
        position = next;
    }
    overview->member_count = count;
    qsort(members, count, sizeof *members, compare_members);
    for (size_t first = 0, size = 0; first < count; first += size) {
        size = group_size(overview, first);
        for (size_t i = first; i < first + size; i++)
            members[i].group = members[first].position;
    }
    qsort(members, count, sizeof *members, compare_members);
}

static const struct unit *read_member(struct overview *overview, size_t index)
{
    read_unit(overview->lot, overview->members[index].position, &overview->unit);
    return &overview->unit;
}

static struct edc_edid edid_of_member(struct overview *overview, size_t index)
{
    const struct unit *unit = read_member(overview, index);
    struct edc_edid edid = {0};
    edc_open(&edid, unit->edid, unit->head.edid_size);
    return edid;
}

/* Counts a row, and tells whether it is to be shown. */
static bool takes_row(struct overview *overview)
{
    return overview->row_count++ < MOST_ROWS || overview->is_verbose;
}

static void end_section(struct overview *overview, const char *if_empty)
{
    struct phrase remark = {""};
    if (overview->row_count == 0)
        append_text(&remark, if_empty);
    else if (overview->row_count > MOST_ROWS && !overview->is_verbose)
        append(&remark, "and %zu more (-v shows all)", overview->row_count - MOST_ROWS);
    overview->writer->end_section(remark.text);
    overview->row_count = 0;
}

static void write_group(struct overview *overview, struct overview_row row, size_t first)
{
    overview->writer->start_row(&row);
    size_t named =
        row.unit_count < MOST_NAMES || overview->is_verbose ? row.unit_count : MOST_NAMES;
    for (size_t i = 0; i < named; i++) {
        const struct unit *unit = read_member(overview, first + i);
        overview->writer->unit(unit->name, unit->head.number);
    }
    overview->writer->end_row(row.unit_count - named);
}

static struct overview_row rule_row(unsigned rule, size_t unit_count)
{
    struct edc_rule_info info;
    edc_get_rule_info(rule, &info);
    return (struct overview_row){unit_count, info.summary, info.code, info.severity};
}

static int compare_rule_counts(const void *first, const void *second)
{
    const struct rule_count *a = first;
    const struct rule_count *b = second;
    if (a->severity != b->severity)
        return b->severity - a->severity;
    return a->units != b->units ? compare_numbers(b->units, a->units) : a->rule - b->rule;
}

static void write_findings(struct overview *overview)
{
    struct lot *lot = overview->lot;
    qsort(lot->rules, lot->rule_count, sizeof *lot->rules, compare_rule_counts);
    overview->writer->start_section("Findings, by the units that have them");
    for (size_t i = 0; i < lot->rule_count; i++) {
        if (lot->rules[i].units == 0 || !takes_row(overview))
            continue;
        struct overview_row row = rule_row(lot->rules[i].rule, lot->rules[i].units);
        overview->writer->start_row(&row);
        overview->writer->end_row(0);
    }
    end_section(overview, "none");
}

static void write_failures(struct overview *overview)
{
    group_by(overview, TRAIT_FAILURE);
    overview->writer->start_section("Units that do not pass, by their first cause");
    for (size_t first = 0, size = 0; first < overview->member_count; first += size) {
        size = group_size(overview, first);
        if (!takes_row(overview))
            continue;
        uint64_t rule = read_member(overview, first)->head.traits[TRAIT_FAILURE] - 1;
        struct overview_row row = rule_row((unsigned)rule, size);
        row.text = "";
        write_group(overview, row, first);
    }
    end_section(overview, "none");
}

static void write_outliers(struct overview *overview)
{
    group_by(overview, TRAIT_LIKENESS);
    size_t usual = 0;
    size_t usual_size = 0;
    for (size_t first = 0, size = 0; first < overview->member_count; first += size) {
        size = group_size(overview, first);
        if (size > usual_size) {
            usual = first;
            usual_size = size;
        }
    }
    struct phrase title = {"Units that differ from the rest"};
    if (usual_size > 1)
        append(&title, " (%zu are alike, serials and dates aside)", usual_size);
    overview->writer->start_section(title.text);
    if (usual_size < 2) {
        end_section(overview, "no two units are alike");
        return;
    }
    struct edc_edid edid = edid_of_member(overview, usual);
    take_likeness(&overview->usual, &edid, overview->lot->profile);
    for (size_t first = 0, size = 0; first < overview->member_count; first += size) {
        size = group_size(overview, first);
        if (first == usual || !takes_row(overview))
            continue;
        edid = edid_of_member(overview, first);
        struct phrase differences = word_differences(&edid, &overview->usual);
        write_group(overview, (struct overview_row){.unit_count = size, .text = differences.text},
                    first);
    }
    end_section(overview, "none");
}

static void write_repeated_serials(struct overview *overview)
{
    group_by(overview, TRAIT_SERIAL);
    overview->writer->start_section("Serials that occur twice or more");
    for (size_t first = 0, size = 0; first < overview->member_count; first += size) {
        size = group_size(overview, first);
        if (size < 2 || !takes_row(overview))
            continue;
        struct phrase serial = read_member(overview, first)->serial;
        write_group(overview, (struct overview_row){.unit_count = size, .text = serial.text},
                    first);
    }
    end_section(overview,
                overview->member_count > 0 ? "none" : "no unit has a serial, fillers aside");
}

void write_overview(struct lot *lot, const struct overview_writer *writer, bool is_verbose)
{
    size_t unit_count = report_count(&lot->totals);
    struct overview *overview = new_zeroed(1, sizeof *overview);
    overview->lot = lot;
    overview->writer = writer;
    overview->is_verbose = is_verbose;
    overview->members = resize(NULL, unit_count, sizeof *overview->members);

    /* Rounded down, so that only a whole lot is 100 %. */
    uint64_t per_10000 = UINT64_C(10000) * lot->totals.count[VERDICT_PASS] / unit_count;
    writer->yield(rounded((int64_t)per_10000, 2, 2).text, &lot->totals);
    write_findings(overview);
    write_failures(overview);
    write_outliers(overview);
    write_repeated_serials(overview);
    free(overview->members);
    free(overview);
}
