/* What names a mode by its position: the 4:2:0 map, HDMI's 3D formats, references and counts. */
#ifndef EDC_EDIT_PARTS_INDEXES_H
#define EDC_EDIT_PARTS_INDEXES_H

#include "edit/edit.h"

/* Consecutive positions among the modes of one sort. */
struct index_run {
    unsigned first, count;
};

struct index_runs {
    struct index_run svds, dtds, vtdbs;
};

/* Those of the modes that a run of bytes states. Take them before the bytes go. */
struct index_runs edc_indexes_in(const struct edit *edit, unsigned offset, unsigned size);

/* Once those modes are gone: drops what named them, and lowers the indexes after them. */
void edc_drop_indexes(struct edit *edit, const struct index_runs *gone);

/* Whether a VIC or another short video reference names a mode that the EDID has. */
bool edc_lists_vic(const struct edc_edid *edid, unsigned reference);

/* For DTDs at these offsets: one that has just been inserted, and two that trade places. */
void edc_index_new_dtd(struct edit *edit, unsigned offset);
void edc_swap_dtd_indexes(struct edit *edit, unsigned offset, unsigned other);

#endif
