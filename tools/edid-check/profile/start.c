#include "profile/start.h"

/* The first that is stated, which is the one that a profile's is compared with. */
static void set_product_code(struct edc_profile *profile, const struct edc_edid *edid)
{
    struct edc_part part;
    struct edc_product product;
    for (struct edc_part_iter iter = edc_parts(edid); edc_next_part(&iter, &part);) {
        if (edc_get_product(&part, &product)) {
            profile->product_code = product.code;
            profile->has_product_code = true;
            return;
        }
    }
}

bool start_profile(struct profile_document *document, const struct edc_edid *edid)
{
    struct edc_profile *profile = &document->profile;
    bool has_all = edc_get_profile(edid, profile, document->timings, PROFILE_MAX_TIMINGS);
    link_profile_document(document);

    struct edc_text name;
    if (edc_get_name(edid, &name)) {
        edc_format_text(&name, document->panel, sizeof document->panel);
        edc_format_text(&name, document->name, sizeof document->name);
    }
    set_product_code(profile, edid);
    return has_all;
}
