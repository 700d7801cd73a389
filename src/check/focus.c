#include "check/focus.h"

_Static_assert(PLACE_OFFSET(UINT32_MAX) / FIELD_LIMIT >= RULE_COUNT, "a rule must fit a finding");

bool edc_first_time(struct checker *checker, enum once finding)
{
    return !add_to_set(&checker->said, finding % 32);
}

static inline enum edc_rule rule_of(uint32_t finding)
{
    return PLACE_OFFSET(finding) / FIELD_LIMIT;
}

static inline place_t field_of(uint32_t finding)
{
    return finding - FINDING(rule_of(finding), 0);
}

void edc_flag_finding(struct checker *checker, uint32_t finding)
{
    place_t field = field_of(finding);
    edc_flag(checker->out, rule_of(finding),
             field == WHOLE_FOCUS ? edc_whole(&checker->focus) : edc_at(&checker->focus, field));
}

void edc_flag_finding_values(struct checker *checker, uint32_t finding, uint32_t actual,
                             uint32_t expected)
{
    edc_with_values(checker->out, actual, expected);
    edc_flag_finding(checker, finding);
}

void edc_flag_finding_raw(struct checker *checker, uint32_t finding, uint32_t expected)
{
    edc_flag_finding_values(checker, finding, edc_read(&checker->focus, field_of(finding)),
                            expected);
}

void edc_flag_byte(struct checker *checker, enum edc_rule rule, unsigned index, uint32_t expected)
{
    edc_with_values(checker->out, checker->focus.bytes[index], expected);
    edc_flag(checker->out, rule, edc_at(&checker->focus, BYTE(index)));
}

void edc_flag_part(struct checker *checker, enum edc_rule rule)
{
    edc_with_detail(checker->out, checker->focus.kind);
    flag_field(checker, rule, WHOLE_FOCUS);
}

void edc_flag_part_values(struct checker *checker, enum edc_rule rule, uint32_t actual,
                          uint32_t expected)
{
    edc_with_values(checker->out, actual, expected);
    edc_flag_part(checker, rule);
}

void edc_flag_part_size(struct checker *checker, enum edc_rule rule, uint32_t expected)
{
    edc_flag_part_values(checker, rule, checker->focus.size, expected);
}

void edc_relate_field(struct checker *checker, place_t field)
{
    edc_with_related(checker->out, edc_at(&checker->focus, field));
}
