#include "edit/session.h"
#include "output/output.h"
#include "timing/parse.h"

static const struct change *find_change(const struct options *options, enum flag flag)
{
    for (size_t i = 0; i < options->change_count; i++)
        if (options->changes[i].flag == flag)
            return &options->changes[i];
    return NULL;
}

/* The change that names the mode which the EDID starts with; NULL if none does. */
static const struct change *find_first_mode(const struct session *session, struct edc_mode *mode)
{
    struct parsed_mode parsed;
    struct mode_problem problem;
    const struct change *change = find_change(session->options, FLAG_PREFER);
    if (!change)
        change = find_change(session->options, FLAG_ADD_MODE);
    if (!change || !parse_mode(change->value, &parsed, &problem))
        return NULL; /* the change itself will name the problem */
    const struct edc_profile *profile = session->profile;
    *mode = parsed.mode;
    bool is_panels_own = !profile || (!profile->timing_count && !profile->edid_size &&
                                      (!profile->width || profile->width == mode->width));
    return is_panels_own ? change : NULL;
}

static enum exit_status build(struct session *session)
{
    const struct options *options = session->options;
    struct edc_mode mode;
    const struct change *first = find_first_mode(session, &mode);
    enum edc_edit_status started =
        edc_start_building(&session->editor, session->buffer, sizeof session->buffer,
                           session->profile, first ? &mode : NULL);
    if (started != EDC_EDIT_OK) {
        complain(options->profile_path, "no EDID can be built from %s: %s",
                 first ? first->value : "it", edc_edit_status_text(started));
        return STATUS_FAIL;
    }

    /* HDMI comes first, since it decides where modes go and which blocks state a range. */
    const struct change *hdmi = find_change(options, FLAG_HDMI);
    const struct change preference = {FLAG_PREFER, first ? first->value : NULL};
    enum exit_status status = hdmi ? make_change(session, hdmi) : STATUS_PASS;
    for (size_t i = 0; i < options->change_count && status == STATUS_PASS; i++) {
        const struct change *change = &options->changes[i];
        if (change != hdmi)
            status = make_change(session, change == first ? &preference : change);
    }
    return status == STATUS_PASS ? finish_session(session) : status;
}

enum exit_status run_build(const struct options *options)
{
    return run_session(options, options->profile_path ? options->profile_path : "", build);
}
