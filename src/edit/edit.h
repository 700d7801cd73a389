/*
 * One change in progress, and writing its fields. The first failure sticks and edc_end_edit() then
 * undoes everything, so a step checks a result only where going on would be unsafe or endless.
 */
#ifndef EDC_EDIT_EDIT_H
#define EDC_EDIT_EDIT_H

#include <edid-check/edit.h>

#include "structure/structure.h"

enum {
    STACK_BACKUP_SIZE = 4 * EDC_BLOCK_SIZE,
    UNUSED_STANDARD_BYTE = 0x01, /* both of a standard timing */
};

struct edit {
    struct edc_editor *editor;
    struct edc_edid edid; /* as it now is, but for the counts of blocks */
    uint8_t *bytes;
    uint32_t capacity;
    enum edc_edit_status status;
    bool needs_recount; /* blocks have come or gone */
    bool is_panel;      /* it has no scaler for the 640x480 that a CTA extension must offer */
    uint8_t *backup;
    uint8_t stack_backup[STACK_BACKUP_SIZE];
};

/* Always false. */
static inline bool edc_refuse(struct edit *edit, enum edc_edit_status status)
{
    if (edit->status == EDC_EDIT_OK)
        edit->status = status;
    return false;
}

static inline bool edc_require(struct edit *edit, bool condition, enum edc_edit_status otherwise)
{
    return condition || edc_refuse(edit, otherwise);
}

static inline bool edc_is_going(const struct edit *edit)
{
    return edit->status == EDC_EDIT_OK;
}

/* Neither a display nor a datasheet stands behind what the EDID says. */
static inline bool edc_has_only_defaults(const struct edit *edit)
{
    return edit->editor->is_new && !edit->editor->has_profile;
}

/* Each refuses the change, and is false, where the EDID is not of that sort. */
bool edc_needs_base(struct edit *edit);
bool edc_needs_digital(struct edit *edit);

void edc_notify(struct edit *edit, enum edc_notice_kind kind, unsigned part);
void edc_notify_mode(struct edit *edit, enum edc_notice_kind kind, unsigned part,
                     const struct edc_mode *mode);
void edc_notify_mended(struct edit *edit, uint16_t rule);

/* Silent where the two are equal. */
void edc_notify_value(struct edit *edit, enum edc_notice_kind kind, unsigned part, uint32_t before,
                      uint32_t after);

/* The inverse of edc_read(). Bits that the place cannot hold are dropped. */
void edc_store(uint8_t *bytes, place_t place, uint32_t raw);

/* The inverse of VALUE(), to the nearest step. False, with no write, if the row cannot hold it. */
#define STORE(bytes, row, value) \
    edc_store_row(bytes, row, row##_HIGH, row##_BIAS, row##_STEP, (uint32_t)(value))
bool edc_store_row(uint8_t *bytes, place_t low, place_t high, uint32_t bias, uint32_t step,
                   uint32_t value);

/*
 * STORE() for a part of the EDID, where a value that does not fit refuses the change. As with
 * VALUE(), what lies outside the part is 0. True if a bit changed.
 */
#define SET(edit, part, row, value) \
    edc_set_row(edit, part, row, row##_HIGH, row##_BIAS, row##_STEP, (uint32_t)(value))
bool edc_set_row(struct edit *edit, const struct edc_part *part, place_t low, place_t high,
                 uint32_t bias, uint32_t step, uint32_t value);

static inline bool edc_set_bits(struct edit *edit, const struct edc_part *part, place_t place,
                                uint32_t raw)
{
    return edc_set_row(edit, part, place, NOWHERE, 0, 1, raw);
}

static inline uint8_t *edc_writable(const struct edit *edit, const struct edc_part *part)
{
    return edit->bytes + part->offset;
}

/* As memmove(), within the EDID's buffer. */
void edc_move(struct edit *edit, unsigned to, unsigned from, unsigned size);

/* Goes on with a walk. It leaves `part` empty when it is false. */
bool edc_next_of_kind(struct edc_part_iter *iter, unsigned kind, struct edc_part *part);

/*
 * A change that moves bytes ends any walk, so parts are found anew. Each of these leaves `part`
 * empty when it is false.
 */
bool edc_nth_part(const struct edit *edit, unsigned kind, unsigned n, struct edc_part *part);
bool edc_last_part(const struct edit *edit, unsigned kind, struct edc_part *part);

/* The innermost part that holds a byte. */
struct edc_part edc_part_at(const struct edit *edit, unsigned offset);

bool edc_has_part(const struct edit *edit, unsigned kind);

static inline bool edc_has_first_dtd(const struct edit *edit)
{
    return edc_part_at(edit, BASE_DESCRIPTORS_START).kind == EDC_PART_DTD;
}

/* The EDID as it was before this change. */
static inline struct edc_edid edc_before_edit(const struct edit *edit)
{
    struct edc_edid before = edit->editor->edid;
    before.bytes = edit->backup;
    return before;
}

#endif
