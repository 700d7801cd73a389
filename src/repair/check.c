/* Reports on the read, then has the rules judge what it left intact. */
#include <edid-check/repair.h>

#include "check/structure/rules.h"
#include "profile/check.h"
#include "repair/damage.h"

/* In the order of the words in the message of linux.override-refused. */
enum refusal {
    REFUSED_SIZE,
    REFUSED_HEADER,
    REFUSED_VERSION,
    REFUSED_CHECKSUM,
};

static uint32_t saturated(size_t size)
{
    return size < INT32_MAX ? (uint32_t)size : INT32_MAX;
}

static place_t count_place(const struct edc_edid *edid)
{
    if (edc_eeodb_count(edid->bytes, edid->size))
        return EDC_BLOCK_SIZE + CTA_SIZE + EEODB_EXTENSION_COUNT;
    return BASE_EXTENSION_COUNT;
}

static void report_damage(struct reporter *out, const struct damage *damage, const uint8_t *bytes,
                          size_t size)
{
    place_t place = BYTES(damage->start, damage->end - damage->start);
    uint32_t block = damage->start / EDC_BLOCK_SIZE;
    switch (damage->kind) {
    case DAMAGE_BLANK:
        edc_flag(edc_with_details(out, saturated(size), bytes[0]), EDC_RULE_DUMP_BLANK, NOWHERE);
        break;
    case DAMAGE_TOO_SHORT:
        edc_flag_value(out, EDC_RULE_DUMP_TOO_SHORT, NOWHERE, saturated(size), EDC_BLOCK_SIZE);
        break;
    case DAMAGE_SWAPPED:
        edc_flag(edc_with_details(out, 8 * (uint32_t)damage->amount, 0), EDC_RULE_DUMP_SWAPPED,
                 place);
        break;
    case DAMAGE_PREFIXED:
        edc_flag(edc_with_details(out, (uint32_t)damage->amount, 0), EDC_RULE_DUMP_PREFIXED, place);
        break;
    case DAMAGE_SHIFTED:
        out->next.details[2] = damage->is_at_least ? 2 : damage->amount < 0;
        edc_with_details(out, damage->start, damage->end - 1);
        edc_flag_value(out, EDC_RULE_DUMP_SHIFTED, place,
                       (uint32_t)(damage->amount < 0 ? -damage->amount : damage->amount), 0);
        break;
    case DAMAGE_CUT_SHORT:
        if (damage->start % EDC_BLOCK_SIZE == 0)
            edc_flag(edc_with_details(out, block, 0), EDC_RULE_EXTENSION_BLANK, place);
        else
            edc_flag(edc_with_details(out, damage->start, block), EDC_RULE_DUMP_CUT_SHORT, place);
        break;
    case DAMAGE_WRAPPED:
        edc_with_related(out, count_place(&damage->edid));
        edc_flag(edc_with_details(out, block, 0), EDC_RULE_DUMP_WRAPPED, place);
        if ((block + 2) * EDC_BLOCK_SIZE <= min_u32(saturated(size), damage->edid.declared_size))
            edc_flag_if_repeated(out, bytes, (block + 1) * EDC_BLOCK_SIZE);
        break;
    default:
        edc_flag(out, EDC_RULE_DUMP_NOT_EDID, NOWHERE);
    }
}

static void check_damaged_extension(struct reporter *out, const struct damage *damage,
                                    const uint8_t *bytes, size_t size)
{
    uint32_t start = damage->start - damage->start % EDC_BLOCK_SIZE;
    if (start == 0 || start + EDC_BLOCK_SIZE > size ||
        (damage->kind != DAMAGE_CUT_SHORT && damage->kind != DAMAGE_SHIFTED))
        return;
    const struct edc_part block = {
        .bytes = bytes + start, .offset = (uint16_t)start, .size = EDC_BLOCK_SIZE};
    if (VALUE(&block, EXTENSION_TAG) != TAG_CTA) {
        edc_flag(edc_with_details(out, start / EDC_BLOCK_SIZE, 0), EDC_RULE_LINUX_EXTENSION_DROPPED,
                 edc_whole(&block));
        return;
    }
    if (damage->start - start >= VALUE(&block, CTA_DTD_OFFSET))
        return;
    struct edc_part first_hit = edc_cta_block_at(&block, CTA_SIZE);
    while (first_hit.offset + first_hit.size <= damage->start)
        first_hit = edc_cta_block_at(&block, first_hit.offset + first_hit.size - start);
    edc_flag(out, EDC_RULE_LINUX_DAMAGED_CTA_USED, edc_whole(&first_hit));
}

static void report_surplus(struct reporter *out, const struct damage *damage, size_t size)
{
    const struct edc_edid *edid = &damage->edid;
    /* Under a bad checksum, the count may itself be the damaged byte. */
    if (damage->size > edid->declared_size && edc_block_sums(edid->bytes)) {
        edc_with_related(out, BYTE(edid->declared_size));
        edc_flag_value(out, EDC_RULE_DUMP_UNDECLARED_EXTENSION, count_place(edid),
                       edid->declared_size / EDC_BLOCK_SIZE - 1, damage->size / EDC_BLOCK_SIZE - 1);
    }
    if (size == damage->size)
        return;
    if (damage->surplus == SURPLUS_SECOND_EDID) {
        edc_flag(edc_with_details(out, damage->size, 0), EDC_RULE_DUMP_SECOND_EDID, NOWHERE);
    } else {
        edc_with_details(out, damage->surplus, 0);
        edc_flag_value(out, EDC_RULE_DUMP_SURPLUS, NOWHERE, saturated(size), damage->size);
    }
}

static void refuse(struct reporter *out, enum refusal reason, place_t place)
{
    edc_flag(edc_with_details(out, reason, 0), EDC_RULE_LINUX_OVERRIDE_REFUSED, place);
}

static void check_override(struct reporter *out, const struct damage *damage, size_t size)
{
    const struct edc_edid *edid = &damage->edid;
    if (edid->is_displayid || !edc_is_header(edid->bytes))
        refuse(out, REFUSED_HEADER, BASE_HEADER);
    else if (damage->refused_block != EDC_UNSET)
        refuse(out, REFUSED_CHECKSUM, damage->refused_block + EXTENSION_CHECKSUM);
    else if (edid->bytes[PLACE_OFFSET(BASE_VERSION)] != 1)
        refuse(out, REFUSED_VERSION, BASE_VERSION);
    else if (size != edid->declared_size)
        refuse(out, REFUSED_SIZE, count_place(edid));
}

/* That blocks are missing is no news once the read is known to be bad. */
static void pass_on(const struct edc_diagnostic *diagnostic, void *reporter)
{
    struct reporter *out = reporter;
    if (diagnostic->rule == EDC_RULE_DUMP_TRUNCATED)
        return;
    out->next = *diagnostic;
    edc_flag(out, diagnostic->rule, NOWHERE);
}

static void judge_intact_blocks(const struct edc_edid *edid, struct reporter *out)
{
    edc_check(edid, out->options, pass_on, out);
}

/* False if the cause is ignored, and the bytes can be judged as they are. */
static bool report_bad_read(struct reporter *out, struct damage *damage, const uint8_t *bytes,
                            size_t size)
{
    report_damage(out, damage, bytes, size);
    if (out->tally.errors > 0)
        return true;
    struct edc_edid edid;
    if (edc_open(&edid, bytes, size) == EDC_OK) {
        damage->edid = edid;
        return false;
    }
    /* With nothing to judge, silence would pass for a clean result. */
    edc_start_report(out, NULL, out->callback, out->context);
    report_damage(out, damage, bytes, size);
    return true;
}

struct edc_tally edc_check_dump(struct edc_content *content, const void *bytes, size_t size,
                                const struct edc_check_options *options,
                                edc_diagnostic_fn *callback, void *context)
{
    struct damage damage;
    edc_find_damage(bytes, size, &damage);

    struct reporter out;
    edc_start_report(&out, options, callback, context);
    if (damage.kind == DAMAGE_NONE) {
        report_surplus(&out, &damage, size);
        edc_run_rules(&damage.edid, &out);
        check_override(&out, &damage, size);
    } else if (report_bad_read(&out, &damage, bytes, size)) {
        check_damaged_extension(&out, &damage, bytes, size);
        if (damage.edid.size > 0)
            judge_intact_blocks(&damage.edid, &out);
    } else {
        edc_run_rules(&damage.edid, &out);
    }
    if (content)
        *content = (struct edc_content){.size = damage.size, .edid = damage.edid};
    return out.tally;
}
