#include "edit/parts/transaction.h"

#include "core/bytes.h"
#include "edit/parts/cta_blocks.h"
#include "edit/parts/extensions.h"

/* A section that overruns its block has no place for a checksum. */
static bool has_checksum(const struct edc_part *part)
{
    return part->kind < EDC_PART_PADDING && !part->overruns;
}

static void seal_parts(uint8_t *bytes, const struct edc_edid *edid, bool sections)
{
    struct edc_part part;
    for (struct edc_part_iter iter = edc_parts(edid); edc_next_part(&iter, &part);)
        if (has_checksum(&part) && (part.kind == EDC_PART_DISPLAYID) == sections)
            bytes[part.offset + part.size - 1] -= edc_sum(part.bytes, part.size);
}

static void seal_edid(uint8_t *bytes, const struct edc_edid *edid)
{
    seal_parts(bytes, edid, true); /* a block's sum takes in its section's checksum */
    seal_parts(bytes, edid, false);
}

static bool opens_whole(struct edc_edid *edid, const uint8_t *bytes, size_t size)
{
    static const uint8_t header[] = EDID_HEADER;
    return edc_open(edid, bytes, size) == EDC_OK && edid->size == edid->declared_size &&
           (edid->is_displayid || memcmp(bytes, header, sizeof(header)) == 0);
}

static bool is_sealed(const struct edc_edid *edid)
{
    struct edc_part part;
    for (struct edc_part_iter iter = edc_parts(edid); edc_next_part(&iter, &part);)
        if (has_checksum(&part) && edc_sum(part.bytes, part.size) != 0)
            return false;
    return true;
}

enum edc_edit_status edc_seal(void *bytes, size_t size)
{
    struct edc_edid edid;
    if (!opens_whole(&edid, bytes, size))
        return EDC_EDIT_DAMAGED;
    seal_edid(bytes, &edid);
    return EDC_EDIT_OK;
}

enum edc_edit_status edc_start_editing(struct edc_editor *editor, void *buffer, size_t size,
                                       size_t capacity)
{
    struct edc_edid edid;
    /* After a failure it has no bytes, and refuses every change. */
    *editor = (struct edc_editor){.edid = {.bytes = buffer, .is_displayid = true}};
    if (size > capacity)
        return EDC_EDIT_BUFFER_FULL;
    if (!opens_whole(&edid, buffer, size) || !is_sealed(&edid))
        return EDC_EDIT_DAMAGED;
    *editor = (struct edc_editor){.edid = edid, .buffer = buffer, .capacity = capacity};
    return EDC_EDIT_OK;
}

bool edc_begin_edit(struct edit *edit, struct edc_editor *editor)
{
    size_t size = editor->edid.size;
    size_t capacity = editor->capacity;
    *edit = (struct edit){.editor = editor, .edid = editor->edid, .bytes = editor->buffer};
    if (size == 0)
        return edc_refuse(edit, EDC_EDIT_DAMAGED);
    if (size <= STACK_BACKUP_SIZE) {
        edit->backup = edit->stack_backup;
    } else if (capacity >= 2 * size) {
        capacity -= size;
        edit->backup = edit->bytes + capacity;
    } else {
        return edc_refuse(edit, EDC_EDIT_BUFFER_FULL);
    }
    memcpy(edit->backup, edit->bytes, size);
    edit->capacity = capacity < EDC_MAX_SIZE ? (uint32_t)capacity : EDC_MAX_SIZE;
    return true;
}

/*
 * A block map is the rule, since a source that does not know HF-EEODB would miss the very block
 * that was added. But the sink capability block must stay in block 1.
 */
static void count_blocks(struct edit *edit)
{
    struct edc_part scdb;
    if (edc_has_outgrown_count(edit) && edc_nth_part(edit, EDC_PART_HDMI_FORUM_SCDB, 0, &scdb) &&
        scdb.parent == EDC_PART_CTA && scdb.offset / EDC_BLOCK_SIZE == 1)
        edc_add_count_override(edit);
    edc_recount(edit);
}

enum edc_edit_status edc_end_edit(struct edit *edit)
{
    struct edc_editor *editor = edit->editor;
    struct edc_edid result;
    if (edc_is_going(edit) && edit->needs_recount)
        count_blocks(edit);
    if (edc_is_going(edit)) {
        seal_edid(edit->bytes, &edit->edid);
        if (!opens_whole(&result, edit->bytes, edit->edid.size) || result.size != edit->edid.size)
            edc_refuse(edit, EDC_EDIT_STRUCTURAL);
    }
    if (edc_is_going(edit))
        editor->edid = edit->edid;
    else if (edit->backup)
        memcpy(edit->bytes, edit->backup, editor->edid.size);
    return edit->status;
}
