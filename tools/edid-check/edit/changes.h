/* A CHANGE of the command line, from its text to a call of the library. It prints nothing. */
#ifndef CLI_EDIT_CHANGES_H
#define CLI_EDIT_CHANGES_H

#include "options.h"

/* Why a change was not made. It may quote the change, so show it with complain(). */
struct refusal {
    const struct edc_edid *edid; /* that refused it */
    bool is_misspelt;            /* the text is at fault, whatever the EDID */
    char text[2 * EDC_MESSAGE_SIZE];
};

struct typed_size {
    uint32_t width_um, height_um;
    bool has_unit;
};

/* The value of --size: WxH in millimetres, unless "cm" follows. */
bool parse_size(const char *text, struct typed_size *size);

/* `wishes` has the rules that --mend all leaves alone. */
bool apply_change(struct edc_editor *editor, const struct change *change,
                  const struct edc_check_options *wishes, struct refusal *refusal);

#endif
