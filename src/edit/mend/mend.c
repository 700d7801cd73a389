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

/* For a finding of `rule` that has a mending, after `skip` others. */
struct finding_search {
    uint32_t rule, skip, count;
    struct edc_diagnostic found;
};

static void consider_finding(const struct edc_diagnostic *finding, void *context)
{
    struct finding_search *search = context;
    if ((search->rule == ANY_RULE || search->rule == finding->rule) &&
        edc_has_mending(finding->rule) && search->count++ == search->skip)
        search->found = *finding;
}

/*
 * A mending may move bytes, or make another possible, so the search starts anew after each. It
 * ends, since each leaves fewer findings. Gives the last refusal, if nothing could be mended.
 */
static enum edc_edit_status mend_findings(struct edc_editor *editor, uint32_t rule,
                                          const struct edc_check_options *options)
{
    enum edc_edit_status status = EDC_EDIT_OK;
    bool has_mended = false;
    for (uint32_t skip = 0;;) {
        struct finding_search search = {.rule = rule, .skip = skip++};
        edc_check(&editor->edid, options, consider_finding, &search);
        if (search.count <= search.skip)
            return has_mended ? EDC_EDIT_OK : status;
        status = try_mending(editor, &search.found);
        if (status == EDC_EDIT_OK) {
            make_mending(editor, &search.found);
            has_mended = true;
            skip = 0;
        }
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
