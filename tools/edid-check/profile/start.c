#include "profile/start.h"

bool start_profile(struct profile_document *document, const struct edc_edid *edid)
{
    struct edc_profile *profile = &document->profile;
    bool has_all = edc_get_profile(edid, profile, document->timings, PROFILE_MAX_TIMINGS);
    link_profile_document(document);

    struct edc_text name;
    if (edc_get_name(edid, &name))
        edc_format_text(&name, document->panel, sizeof document->panel);
    return has_all;
}
