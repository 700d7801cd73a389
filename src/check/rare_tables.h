/* The rules of rare blocks as tables, which take less flash than CHECK_LAYOUT's code. */
#ifndef EDC_CHECK_RARE_TABLES_H
#define EDC_CHECK_RARE_TABLES_H

#include "check/constraints.h"
#include "structure/rare.h"

enum rare_layout {
#define LAYOUT(layout, size) RARE_##layout,
#define END_LAYOUT
#define ROW(...)
#define NAMED_ROW(...)
#include "structure/rare.def"
#undef LAYOUT
#undef END_LAYOUT
#undef ROW
#undef NAMED_ROW
    /* Layouts of other files, which have only exclusions and dependencies here. */
    RARE_HDMI_AUDIO,
    RARE_STEREO,
    RARE_LAYOUT_COUNT
};

/* Holds a part to a layout's reserved bits, defined values and dependencies between fields. */
void edc_check_rare_layout(struct reporter *out, const struct edc_part *part,
                           enum rare_layout layout);

/* The same for a display device block, which has a PANEL among its fields. */
void edc_check_with_panel(struct reporter *out, const struct edc_part *part,
                          enum rare_layout layout, unsigned panel_start);

void edc_flag_without_feature(struct reporter *out, const struct edc_part *part, place_t field,
                              place_t feature);

/* Flags a part, or an entry of it, whose size is not the one that its fields call for. */
void edc_check_stated_size(struct reporter *out, const struct edc_part *part, unsigned size);

void edc_check_rare_extension(struct reporter *out, const struct edc_edid *edid,
                              const struct edc_part *part);
void edc_check_rare_displayid(struct reporter *out, const struct edc_edid *edid,
                              const struct edc_part *part);

#endif
