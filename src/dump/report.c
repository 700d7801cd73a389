/* A dump's problem as diagnostics. */
#include "check/report.h"
#include "dump/problem.h"
#include "dump/table/table.h"

enum {
    COLUMN_BITS = 9 /* of the format "columns" in check/rules.h */
};

static void report_unsettled(const struct unsettled *unsettled, void *context)
{
    struct reporter *out = context;
    uint32_t columns = unsettled->doubt;
    for (unsigned column = COLUMN_COUNT; column-- > 0;)
        columns = columns << COLUMN_BITS | (uint32_t)(unsettled->values[column] + 1);
    out->next.details[2] = (int32_t)columns;
    edc_flag(edc_with_details(out, unsettled->line, unsettled->address), EDC_RULE_DUMP_UNSETTLED,
             BYTE(unsettled->address));
}

static void report_gap(struct reporter *out, const struct edc_dump *dump, enum gap_kind kind)
{
    /* A place holds 16 bits of offset, and a gap beyond the largest EDID is of no byte. */
    place_t place = dump->problem_address < EDC_MAX_SIZE ? BYTE(dump->problem_address) : NOWHERE;
    out->next.details[2] = (int32_t)kind - GAP_OFFSET;
    edc_flag(edc_with_details(out, dump->problem_line, dump->problem_address), EDC_RULE_DUMP_GAP,
             place);
}

static void report_absence(struct reporter *out, const struct problem *problem)
{
    if (problem->absence == ABSENCE_COMPRESSED)
        edc_flag(edc_with_details(out, problem->compression, 0), EDC_RULE_DUMP_COMPRESSED, NOWHERE);
    else if (problem->absence == ABSENCE_UUID)
        edc_flag(out, EDC_RULE_DUMP_ONLY_UUID, NOWHERE);
    else
        edc_flag(out, EDC_RULE_DUMP_NOT_EDID, NOWHERE);
}

struct edc_tally edc_report_dump(const struct edc_dump *dump, edc_diagnostic_fn *callback,
                                 void *context)
{
    struct reporter out;
    struct problem problem;
    edc_start_report(&out, NULL, callback, context);
    memcpy(&problem, dump->opaque, sizeof problem);

    switch (dump->problem) {
    case EDC_DUMP_EMPTY:
        edc_flag(&out, EDC_RULE_DUMP_EMPTY, NOWHERE);
        break;
    case EDC_DUMP_NO_EDID:
        report_absence(&out, &problem);
        break;
    case EDC_DUMP_GAP:
        report_gap(&out, dump, problem.gap_kind);
        break;
    case EDC_DUMP_UNSETTLED:
        edc_list_unsettled(&problem.table, report_unsettled, &out);
        break;
    case EDC_DUMP_TOO_LARGE:
        edc_flag_value(&out, EDC_RULE_DUMP_TOO_LARGE, NOWHERE, problem.size, problem.limit);
        break;
    default:
        if (problem.size < problem.limit)
            edc_flag(edc_with_details(&out, problem.size / EDC_BLOCK_SIZE,
                                      problem.limit / EDC_BLOCK_SIZE),
                     EDC_RULE_DUMP_PARTIAL_OVERRIDE, NOWHERE);
        break;
    }
    return out.tally;
}
