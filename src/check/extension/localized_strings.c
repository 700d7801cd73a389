/* Rules for LS-EXT. */
#include "check/extension/rules.h"
#include "check/field/rules.h"
#include "check/structure/rules.h"

static void check_ls_table(struct reporter *out, const struct edc_part *table)
{
    uint32_t encoding = VALUE(table, LS_TABLE_ENCODING);
    uint32_t unit = encoding < LS_TABLE_ENCODING_NAMES ? 1U << encoding : 1;
    unsigned at = LS_TABLE_SIZE;
    CHECK_LAYOUT(out, table, LS_TABLE);
    for (unsigned i = 0; i < LS_STRING_COUNT; i++) {
        uint32_t length = edc_read(table, at + LS_STRING_LENGTH);
        if (length % unit)
            edc_flag_raw(edc_with_detail(out, unit), EDC_RULE_LS_CHARACTER_CUT, table, BYTE(at), 0);
        at += LS_STRING_SIZE + length;
    }
    if (at > table->size)
        edc_check_stated_length(out, table, at);
}

void edc_check_ls(struct reporter *out, const struct edc_part *ls)
{
    unsigned at = LS_SIZE;
    for (unsigned size; (size = edc_ls_table_size(ls, at)) > 0; at += size) {
        const struct edc_part table = edc_slice(ls, at, size);
        check_ls_table(out, &table);
    }
    edc_check_reserved(out, ls, BYTES(at, BEFORE_CHECKSUM - at));
}
