#include "check/checker.h"

void edc_flag_field(struct checker *checker, enum edc_rule rule, const struct edc_part *part,
                    place_t place)
{
    edc_flag(checker->out, rule, edc_at(part, place));
}

void edc_flag_raw(struct checker *checker, enum edc_rule rule, const struct edc_part *part,
                  place_t place, uint32_t expected)
{
    edc_flag_value(checker->out, rule, edc_at(part, place), edc_read(part, place), expected);
}

void edc_flag_part(struct checker *checker, enum edc_rule rule, const struct edc_part *part,
                   uint32_t actual, uint32_t expected)
{
    checker->out->next.details[0] = part->kind;
    edc_flag_value(checker->out, rule, edc_whole(part), actual, expected);
}

struct reporter *edc_with_sighting(struct reporter *out, const struct sighting *sighting)
{
    out->next.mode.width = sighting->width;
    out->next.mode.height = sighting->height;
    out->next.mode.refresh_millihz = sighting->refresh_millihz;
    out->next.mode.interlaced = sighting->interlaced;
    return out;
}
