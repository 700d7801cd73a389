#include "profile/file.h"

#include "input/file.h"
#include "input/pdf.h"
#include "output/output.h"
#include "output/safe_text.h"
#include "profile/encoding.h"
#include "profile/parse.h"
#include "profile/varying.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

/* The datasheet is the first member, so it tells what to free. */
struct loaded {
    struct datasheet datasheet;
    struct profile_document *document;
    char source[SAFE_TEXT_SIZE];
};

#define HOW_TO_DRAFT \
    "`edid-check profile` makes one from a dump, or with --from-datasheet from a datasheet"

static bool starts_like_json(const struct file *file)
{
    size_t length = 0;
    char *text = to_utf8(file->bytes, file->size, &length);
    char first = text[strspn(text, " \t\r\n")];
    free(text);
    return first != '\0' && strchr("{[/#", first);
}

static struct profile_document *read_document(const char *path)
{
    struct file file = {0};
    struct parse_remarks remarks;
    int error = read_file(path, PROFILE_MAX_SIZE, &file);
    struct profile_document *document =
        error == 0 ? parse_profile(file.bytes, file.size, &remarks) : NULL;
    if (error == EFBIG)
        complain(path, "a profile may be at most 1 MiB, and this is larger; " HOW_TO_DRAFT);
    else if (error != 0)
        complain(path, "cannot read the profile: %s", strerror(error));
    else if (!document && is_pdf(&file))
        complain(path, "a PDF is no profile, but " HOW_TO_DRAFT);
    else if (!document && !starts_like_json(&file))
        complain(path, "%s; this is no profile, but " HOW_TO_DRAFT, remarks.problem);
    else if (!document)
        complain(path, "%s", remarks.problem);
    else if (*remarks.empty_keys)
        complain(path, "nothing is checked for what is empty: %s", remarks.empty_keys);
    free_file(&file);
    return document;
}

/* Checksums are not compared with a unit's, but they can tell of a slip in the profile. */
static void complain_if_mistyped(const char *path, const struct edc_profile *profile)
{
    for (uint32_t start = 0; start + EDC_BLOCK_SIZE <= profile->edid_size; start += EDC_BLOCK_SIZE)
        if (!any_varies(profile->edid_varies + start, EDC_BLOCK_SIZE) &&
            sum_of_bytes(profile->edid + start, EDC_BLOCK_SIZE) != 0)
            complain(path,
                     "block %u of \"edid\" does not fit its checksum, so a byte may be mistyped",
                     (unsigned)(start / EDC_BLOCK_SIZE));
}

const struct datasheet *load_datasheet(const char *path)
{
    struct profile_document *document = read_document(path);
    if (!document)
        return NULL;
    complain_if_mistyped(path, &document->profile);
    struct loaded *loaded = resize(NULL, 1, sizeof *loaded);
    loaded->document = document;
    loaded->datasheet = (struct datasheet){
        .profile = &document->profile,
        .source = safe_text(path, loaded->source, sizeof loaded->source),
        .panel = document->panel,
    };
    return &loaded->datasheet;
}

void free_datasheet(const struct datasheet *datasheet)
{
    struct loaded *loaded = (struct loaded *)datasheet;
    if (loaded)
        free(loaded->document);
    free(loaded);
}
