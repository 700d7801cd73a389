/* Mending one finding after another, each only after a trial. */
#include "edit/mend/mendings.h"
#include "edit/mend/trial.h"
#include "edit/parts/transaction.h"

bool edc_has_mending(unsigned rule)
{
    return edc_mending_of(rule) != NULL;
}

/* Makes the mending with no notices, judges it, and takes it back. */
static enum edc_edit_status try_mending(const struct edc_editor *editor,
                                        const struct edc_diagnostic *finding)
{
    struct edc_editor quiet = *editor;
    struct edit edit;
    quiet.callback = NULL;
    if (!edc_begin_edit(&edit, &quiet))
        return edc_end_edit(&edit);
    const struct edc_edid before = edc_before_edit(&edit);
    edc_mending_of(finding->rule)(&edit, finding);
    edc_require(&edit, memcmp(before.bytes, edit.bytes, before.size) != 0, EDC_EDIT_UNPROVEN);
    if (edc_end_edit(&edit) != EDC_EDIT_OK)
        return edit.status;
    bool is_mended = edc_is_mended(&before, &quiet.edid, finding);
    memcpy(editor->buffer, before.bytes, before.size);
    return is_mended ? EDC_EDIT_OK : EDC_EDIT_NO_BETTER;
}

static void make_mending(struct edc_editor *editor, const struct edc_diagnostic *finding)
{
    struct edit edit;
    if (edc_begin_edit(&edit, editor)) {
        edc_notify_mended(&edit, finding->rule);
        edc_mending_of(finding->rule)(&edit, finding);
    }
    edc_end_edit(&edit);
}

bool edc_can_mend(struct edc_editor *editor, const struct edc_diagnostic *finding)
{
    return edc_has_mending(finding->rule) && try_mending(editor, finding) == EDC_EDIT_OK;
}

#define ANY_RULE UINT32_MAX

/* For the first finding of `rule` whose mending passes its trial. */
struct finding_search {
    const struct edc_editor *editor;
    uint32_t rule;
    enum edc_edit_status status; /* of the last trial */
    bool is_found;
    struct edc_diagnostic found;
};

/* A trial leaves the bytes as they were, so the check that is under way can go on after it. */
static void consider_finding(const struct edc_diagnostic *finding, void *context)
{
    struct finding_search *search = context;
    if (search->is_found || (search->rule != ANY_RULE && search->rule != finding->rule) ||
        !edc_has_mending(finding->rule))
        return;
    search->status = try_mending(search->editor, finding);
    search->is_found = search->status == EDC_EDIT_OK;
    search->found = *finding;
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
        make_mending(editor, &search.found);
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
