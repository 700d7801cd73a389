#include "edit/session.h"

#include "edit/cautions.h"
#include "edit/changes.h"
#include "output/output.h"
#include "output/save.h"
#include "profile/file.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum exit_status run_session(const struct options *options, const char *input_path,
                             enum exit_status (*work)(struct session *session))
{
    const struct datasheet *datasheet =
        options->profile_path ? load_datasheet(options->profile_path) : NULL;
    if (options->profile_path && !datasheet)
        return STATUS_TROUBLE;
    struct session *session = new_zeroed(1, sizeof *session);
    session->options = options;
    session->input_path = input_path;
    session->profile = datasheet ? datasheet->profile : NULL;
    session->outcome.after = &session->editor.edid;
    enum exit_status status = work(session);
    free(session->outcome.notices);
    free(session->outcome.review.findings);
    free(session);
    free_datasheet(datasheet);
    return status;
}

/* Several parts of a kind give the same words, which are worth saying once. */
static void keep_once(struct outcome *outcome, const struct kept_notice *kept)
{
    for (size_t i = 0; i < outcome->notice_count; i++)
        if ((kept->is_caution || outcome->notices[i].change == kept->change) &&
            strcmp(outcome->notices[i].text, kept->text) == 0)
            return;
    outcome->notices = resize(outcome->notices, outcome->notice_count + 1, sizeof *kept);
    outcome->notices[outcome->notice_count++] = *kept;
}

static void keep_notice(const struct edc_notice *notice, void *context)
{
    struct session *session = context;
    struct kept_notice kept = {.change = session->change, .is_caution = notice->is_caution};
    edc_format_notice(notice, kept.text, sizeof kept.text);
    keep_once(&session->outcome, &kept);
}

static void keep_own_cautions(struct session *session)
{
    struct outcome *outcome = &session->outcome;
    for (size_t i = 0; i < session->options->change_count; i++) {
        struct kept_notice kept = {.change = &session->options->changes[i], .is_caution = true};
        const struct phrase words = word_caution(kept.change, outcome->before, outcome->after);
        if (snprintf(kept.text, sizeof kept.text, "%s", words.text) > 0)
            keep_once(outcome, &kept);
    }
}

static struct edc_check_options wishes_of(const struct session *session)
{
    return (struct edc_check_options){
        .profile = session->profile,
        .ignored_rules = session->options->ignored_rules,
        .ignored_rule_count = session->options->ignored_rule_count,
    };
}

enum exit_status make_change(struct session *session, const struct change *change)
{
    const struct edc_check_options wishes = wishes_of(session);
    struct refusal refusal;
    session->change = change;
    session->editor.callback = keep_notice;
    session->editor.context = session;
    if (apply_change(&session->editor, change, &wishes, &refusal))
        return STATUS_PASS;
    complain(NULL, "--%s%s%s: %s", flag_table[change->flag].name, change->value ? " " : "",
             change->value ? change->value : "", refusal.text);
    complain(NULL, "nothing was written");
    return refusal.is_misspelt ? STATUS_TROUBLE : STATUS_FAIL;
}

static bool passes_review(struct session *session)
{
    const struct edc_check_options wishes = wishes_of(session);
    struct review *review = &session->outcome.review;
    *review = review_change(session->outcome.before, &session->editor.edid, &wishes);
    if (review->error_count == 0)
        return true;
    for (size_t i = 0; i < review->count; i++)
        if (review->findings[i].severity == EDC_ERROR)
            complain_of_finding(NULL, &review->findings[i]);
    complain(NULL, "nothing was written, since the result would have %s",
             review->error_count == 1 ? "this new error" : "these new errors");
    return false;
}

enum exit_status finish_session(struct session *session)
{
    if (!passes_review(session))
        return STATUS_FAIL;
    size_t size = session->editor.edid.size;
    if (session->surplus_size > 0)
        memcpy(session->buffer + size, session->surplus, session->surplus_size);
    session->outcome.written = size + session->surplus_size;
    if (!save_edid(session->options, session->input_path, session->buffer,
                   session->outcome.written))
        return STATUS_TROUBLE;
    keep_own_cautions(session);
    print_outcome(session->options, &session->outcome);
    return STATUS_PASS;
}
