#include "report/mending.h"

#include "output/output.h"

#include <stdio.h>
#include <string.h>

static bool can_mend(const struct edc_edid *edid, const struct edc_diagnostic *diagnostic)
{
    static uint8_t copy[2 * EDC_MAX_SIZE];
    struct edc_editor editor;
    memcpy(copy, edid->bytes, edid->size);
    return edc_start_editing(&editor, copy, edid->size, sizeof copy) == EDC_EDIT_OK &&
           edc_can_mend(&editor, diagnostic);
}

/* NULL if it is the first of its rule. */
static const struct finding *last_of_same_rule(const struct report *report, size_t index)
{
    for (size_t i = index; i-- > 0;)
        if (report->findings[i].diagnostic.rule == report->findings[index].diagnostic.rule)
            return &report->findings[i];
    return NULL;
}

void try_mendings(struct report *report)
{
    /* A trial checks the whole EDID twice, and each of 255 blocks may have the same flaw. */
    enum {
        MOST_TRIALS = 16
    };
    unsigned count = 0;
    for (size_t i = 0; i < report->finding_count && report->is_decoded; i++) {
        struct finding *finding = &report->findings[i];
        if (!edc_has_mending(finding->diagnostic.rule))
            continue;
        const struct finding *like = ++count > MOST_TRIALS ? last_of_same_rule(report, i) : NULL;
        finding->is_mendable =
            like ? like->is_mendable : can_mend(&report->edid, &finding->diagnostic);
        report->mendable_count += finding->is_mendable;
    }
}

char *mend_command(const struct report *report, const char *codes)
{
    const char *input = mend_input(report);
    size_t size = sizeof MEND_COMMAND + strlen(input) + strlen(codes);
    char *command = resize(NULL, size, 1);
    (void)snprintf(command, size, MEND_COMMAND, input, codes);
    return command;
}
