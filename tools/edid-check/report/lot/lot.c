#include "report/lot/lot.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

/* FNV-1a, but never 0. Two of a million units share one by chance in 1 run of 30 million. */
static uint64_t hash_of(const void *bytes, size_t size)
{
    uint64_t hash = UINT64_C(0xCBF29CE484222325);
    for (size_t i = 0; i < size; i++)
        hash = (hash ^ ((const uint8_t *)bytes)[i]) * UINT64_C(0x100000001B3);
    return hash != 0 ? hash : 1;
}

struct lot *new_lot(const struct datasheet *datasheet)
{
    struct lot *lot = new_zeroed(1, sizeof *lot);
    lot->profile = datasheet ? datasheet->profile : NULL;
    for (struct edc_rule_info info; edc_get_rule_info((unsigned)lot->rule_count, &info);)
        lot->rule_count++;
    lot->rules = resize(NULL, lot->rule_count, sizeof *lot->rules);
    for (size_t rule = 0; rule < lot->rule_count; rule++)
        lot->rules[rule] = (struct rule_count){.rule = (uint16_t)rule};
    return lot;
}

void free_lot(struct lot *lot)
{
    free_spool(&lot->units);
    free(lot->rules);
    free(lot);
}

struct serials {
    struct edc_text text;
    uint32_t number;
};

static void drop_filler(const struct edc_diagnostic *diagnostic, void *context)
{
    struct serials *serials = context;
    if (diagnostic->rule == EDC_RULE_SERIAL_NUMBER_PLACEHOLDER)
        serials->number = 0;
    if (diagnostic->rule == EDC_RULE_SERIAL_TEXT_PLACEHOLDER)
        serials->text.length = 0;
}

/* Empty without a serial. Makers often keep one of the two fixed, so it takes both to be twins. */
static struct phrase word_serials(const struct options *options, const struct report *report)
{
    const struct edc_product *product = &report->display.product;
    struct serials serials = {report->display.serial, product->serial_number};
    for (size_t i = 0; i < report->finding_count; i++)
        drop_filler(&report->findings[i].diagnostic, &serials);
    /* After --ignore or --about, the report's own findings may lack these rules. */
    if (options->ignored_rule_count > 0 || options->topics != 0)
        edc_check(&report->edid, NULL, drop_filler, &serials);

    struct phrase words = {""};
    char text[EDC_TEXT_SIZE];
    if (edc_format_text(&serials.text, text, sizeof text) > 0)
        append(&words, "serial %s", text);
    if (serials.number != 0)
        append_item(&words, "serial number %" PRIu32, serials.number);
    if (*words.text)
        append(&words, " of %s %04X", vendor_code(product).text, product->code);
    return words;
}

static void count_findings(struct lot *lot, const struct report *report, size_t unit_number)
{
    for (size_t i = 0; i < report->finding_count; i++) {
        const struct edc_diagnostic *diagnostic = &report->findings[i].diagnostic;
        struct rule_count *count = &lot->rules[diagnostic->rule];
        count->units += count->last_unit != unit_number;
        count->last_unit = unit_number;
        count->severity = diagnostic->severity;
    }
}

void add_unit(struct lot *lot, const struct options *options, const struct report *report)
{
    lot->totals.count[report->verdict]++;
    struct unit_head head = {.number = report_count(&lot->totals)};
    lot->shares_connector |=
        !*report->connector || strcmp(report->connector, lot->first_connector.text) == 0;
    if (head.number == 1)
        append_text(&lot->first_connector, report->connector);
    count_findings(lot, report, head.number);
    const struct finding *cause = first_cause(options, report);
    head.traits[TRAIT_FAILURE] = cause ? cause->diagnostic.rule + 1U : 0;

    struct phrase serials = {""};
    if (report->is_decoded) {
        serials = word_serials(options, report);
        take_likeness(&lot->likeness, &report->edid, lot->profile);
        head.traits[TRAIT_LIKENESS] = hash_of(lot->likeness.bytes, lot->likeness.size);
        head.edid_size = report->edid.size;
    }
    if (*serials.text)
        head.traits[TRAIT_SERIAL] = hash_of(serials.text, strlen(serials.text));

    char buffer[UNIT_NAME_SIZE];
    const char *name = unit_name(report->source, report->connector, report->line, buffer);
    head.name_size = strlen(name) + 1;
    head.serial_size = strlen(serials.text) + 1;
    require_spooled(write_spool(&lot->units, &head, sizeof head));
    require_spooled(write_spool(&lot->units, name, head.name_size));
    require_spooled(write_spool(&lot->units, serials.text, head.serial_size));
    if (report->is_decoded)
        require_spooled(write_spool(&lot->units, report->edid.bytes, head.edid_size));
}

bool is_lot(const struct lot *lot)
{
    return report_count(&lot->totals) > 1 && lot->shares_connector;
}

uint64_t read_unit(struct lot *lot, uint64_t position, struct unit *unit)
{
    const struct unit_head *head = &unit->head;
    require_spooled(read_spool(&lot->units, &position, &unit->head, sizeof *head));
    require_spooled(read_spool(&lot->units, &position, unit->name, head->name_size));
    require_spooled(read_spool(&lot->units, &position, unit->serial.text, head->serial_size));
    require_spooled(read_spool(&lot->units, &position, unit->edid, head->edid_size));
    return position;
}
