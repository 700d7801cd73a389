/* Which findings of a report `edit --mend` mends, and the command that does it. */
#ifndef CLI_REPORT_MENDING_H
#define CLI_REPORT_MENDING_H

#include "report/report.h"

/* Its values are the input and the codes. A line may be broken between the two. */
#define MEND_INPUT "edid-check edit %s"
#define MEND_CHANGE "--mend %s -o mended.bin"
#define MEND_COMMAND MEND_INPUT " " MEND_CHANGE

/* Sets `is_mendable` of each finding by trying its mending on a copy, and `mendable_count`. */
void try_mendings(struct report *report);

static inline const char *mend_input(const struct report *report)
{
    return report->input_words ? report->input_words : "FILE";
}

/* `codes` is what follows --mend. free() it. */
char *mend_command(const struct report *report, const char *codes);

#endif
