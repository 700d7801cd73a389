/* Finding what can be mended, and mending it only after a trial. */
#include "edit/mend/mendings.h"
#include "edit/mend/trial.h"
#include "edit/parts/transaction.h"

bool edc_has_mending(unsigned rule)
{
    return edc_mending_of(rule) != NULL;
}

/*
 * A finding, and those of its rule in the next `more_blocks` blocks. A trial checks the whole EDID,
 * and each of 255 blocks may have the same flaw, so they share one.
 */
struct mending_batch {
    struct edc_diagnostic first;
    unsigned more_blocks;
};

static unsigned block_of_finding(const struct edc_diagnostic *finding)
{
    return finding->span.offset / EDC_BLOCK_SIZE;
}

/* A finding from before the change still holds if no mending has touched or moved its block. */
static bool is_block_untouched(const struct edit *edit, unsigned block)
{
    unsigned start = block * EDC_BLOCK_SIZE;
    return !edit->needs_recount && start + EDC_BLOCK_SIZE <= edit->edid.size &&
           memcmp(edit->bytes + start, edit->backup + start, EDC_BLOCK_SIZE) == 0;
}

struct batch_progress {
    struct edit *edit;
    const struct mending_batch *batch;
    unsigned count;
};

static void mend_finding(struct batch_progress *progress, const struct edc_diagnostic *finding)
{
    edc_notify_mended(progress->edit, finding->rule);
    edc_mending_of(finding->rule)(progress->edit, finding);
    progress->count++;
}

static void mend_if_in_batch(const struct edc_diagnostic *finding, void *context)
{
    struct batch_progress *progress = context;
    const struct mending_batch *batch = progress->batch;
    unsigned first = block_of_finding(&batch->first);
    unsigned block = block_of_finding(finding);
    if (finding->rule == batch->first.rule && block > first &&
        block <= first + batch->more_blocks && edc_is_going(progress->edit) &&
        is_block_untouched(progress->edit, block))
        mend_finding(progress, finding);
}

/* Gives the count of findings that it took on. */
static unsigned mend_batch(struct edit *edit, const struct mending_batch *batch)
{
    const struct edc_edid before = edc_before_edit(edit);
    struct batch_progress progress = {.edit = edit, .batch = batch};
    mend_finding(&progress, &batch->first);
    if (batch->more_blocks > 0)
        edc_check(&before, NULL, mend_if_in_batch, &progress);
    return progress.count;
}

/* Makes the mendings with no notices, judges them, and takes them back. */
static enum edc_edit_status try_batch(const struct edc_editor *editor,
                                      const struct mending_batch *batch)
{
    struct edc_editor quiet = *editor;
    struct edit edit;
    quiet.callback = NULL;
    if (!edc_begin_edit(&edit, &quiet))
        return edc_end_edit(&edit);
    const struct edc_edid before = edc_before_edit(&edit);
    unsigned count = mend_batch(&edit, batch);
    edc_require(&edit, memcmp(before.bytes, edit.bytes, before.size) != 0, EDC_EDIT_UNPROVEN);
    if (edc_end_edit(&edit) != EDC_EDIT_OK)
        return edit.status;
    bool is_mended = edc_is_mended(&before, &quiet.edid, batch->first.rule, count);
    memcpy(editor->buffer, before.bytes, before.size);
    return is_mended ? EDC_EDIT_OK : EDC_EDIT_NO_BETTER;
}

/* Its first finding has passed a trial alone. Takes as many of the others along as pass too. */
static void make_batch(struct edc_editor *editor, struct mending_batch batch)
{
    struct edit edit;
    while (batch.more_blocks > 0 && try_batch(editor, &batch) != EDC_EDIT_OK)
        batch.more_blocks /= 2;
    if (edc_begin_edit(&edit, editor))
        mend_batch(&edit, &batch);
    edc_end_edit(&edit);
}

bool edc_can_mend(struct edc_editor *editor, const struct edc_diagnostic *finding)
{
    const struct mending_batch alone = {.first = *finding};
    return edc_has_mending(finding->rule) && try_batch(editor, &alone) == EDC_EDIT_OK;
}

#define ANY_RULE UINT32_MAX

enum {
    MOST_REFUSALS = 16 /* of one rule, after which its later findings get no trial */
};

/* For the first finding of `rule` whose mending passes its trial, and the last of its like. */
struct finding_search {
    const struct edc_editor *editor;
    uint32_t rule;
    enum edc_edit_status status; /* of the last trial */
    bool is_found;
    struct mending_batch found;
    uint8_t refusals[RULE_TOTAL];
};

/* A trial leaves the bytes as they were, so the check that is under way can go on after it. */
static void consider_finding(const struct edc_diagnostic *finding, void *context)
{
    struct finding_search *search = context;
    struct mending_batch *found = &search->found;
    if (search->is_found) {
        unsigned first = block_of_finding(&found->first);
        if (finding->rule == found->first.rule && block_of_finding(finding) > first)
            found->more_blocks = block_of_finding(finding) - first;
    } else if ((search->rule == ANY_RULE || search->rule == finding->rule) &&
               edc_has_mending(finding->rule) && search->refusals[finding->rule] < MOST_REFUSALS) {
        found->first = *finding;
        search->status = try_batch(search->editor, found);
        search->is_found = search->status == EDC_EDIT_OK;
        search->refusals[finding->rule] += !search->is_found;
    }
}

/*
 * A mending may move bytes, or make another possible, so the search starts anew after each. It
 * ends, since each leaves fewer findings. Gives the last refusal, if nothing could be mended.
 */
static enum edc_edit_status mend_findings(struct edc_editor *editor, uint32_t rule,
                                          const struct edc_check_options *options)
{
    for (bool has_mended = false;; has_mended = true) {
        struct finding_search search = {.editor = editor, .rule = rule, .status = EDC_EDIT_OK};
        edc_check(&editor->edid, options, consider_finding, &search);
        if (!search.is_found)
            return has_mended ? EDC_EDIT_OK : search.status;
        make_batch(editor, search.found);
    }
}

/* Whether the editor takes any change at all. */
static enum edc_edit_status readiness_of(struct edc_editor *editor)
{
    struct edit edit;
    edc_begin_edit(&edit, editor);
    return edc_end_edit(&edit);
}

enum edc_edit_status edc_mend(struct edc_editor *editor, unsigned rule)
{
    enum edc_edit_status status =
        edc_has_mending(rule) ? readiness_of(editor) : EDC_EDIT_NO_MENDING;
    return status == EDC_EDIT_OK ? mend_findings(editor, rule, NULL) : status;
}

enum edc_edit_status edc_mend_all(struct edc_editor *editor,
                                  const struct edc_check_options *options)
{
    enum edc_edit_status status = readiness_of(editor);
    if (status == EDC_EDIT_OK)
        mend_findings(editor, ANY_RULE, options);
    return status;
}
