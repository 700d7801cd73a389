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

void try_mendings(struct report *report)
{
    for (size_t i = 0; i < report->finding_count && report->is_decoded; i++) {
        struct finding *finding = &report->findings[i];
        finding->is_mendable = edc_has_mending(finding->diagnostic.rule) &&
                               can_mend(&report->edid, &finding->diagnostic);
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
