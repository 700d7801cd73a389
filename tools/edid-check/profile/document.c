#include "profile/document.h"

#include "output/output.h"

struct profile_document *new_profile_document(void)
{
    struct profile_document *document = new_zeroed(1, sizeof *document);
    link_profile_document(document);
    return document;
}

void link_profile_document(struct profile_document *document)
{
    document->profile.timings = document->timings;
    document->profile.name = document->name;
    document->profile.edid = document->edid;
    document->profile.edid_varies = document->edid_varies;
}
