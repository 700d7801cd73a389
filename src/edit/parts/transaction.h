/* What makes a change whole or nothing. Every public change stands between these two. */
#ifndef EDC_EDIT_PARTS_TRANSACTION_H
#define EDC_EDIT_PARTS_TRANSACTION_H

#include "edit/edit.h"

/* If it is false, go straight to edc_end_edit(). */
bool edc_begin_edit(struct edit *edit, struct edc_editor *editor);

/* Counts the blocks and seals them or, after a refusal, restores them. */
enum edc_edit_status edc_end_edit(struct edit *edit);

#endif
