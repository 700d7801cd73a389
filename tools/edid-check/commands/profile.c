/* Writes a starting profile, from a dump or from a datasheet. */
#include "commands/commands.h"
#include "datasheet/read.h"
#include "datasheet/review.h"
#include "input/input.h"
#include "output/output.h"
#include "profile/start.h"
#include "profile/write.h"

#include <stdlib.h>

static void print_starting_profile(const struct edc_edid *edid, const char *path)
{
    struct profile_document *document = new_profile_document();
    if (edc_check(edid, NULL, NULL, NULL).errors > 0)
        complain(path,
                 "this EDID has errors of its own, so its values may be wrong; check it first");
    if (!start_profile(document, edid))
        complain(path, "a profile holds at most %d timings, so they are left out",
                 PROFILE_MAX_TIMINGS);
    print_profile(document, NULL, NULL);
    free(document);
}

static bool print_draft(const struct options *options, const char *path, const struct file *file)
{
    struct profile_document *document = new_profile_document();
    struct draft *draft = resize(NULL, 1, sizeof *draft);
    struct review *review = resize(NULL, 1, sizeof *review);
    review->draft = draft;
    read_datasheet(file->bytes, file->size, document, draft);

    bool has_values = count_found(draft) > 0;
    if (!has_values) {
        complain(path, "no value of a datasheet's tables was found; give the PDF, or its text from "
                       "'pdftotext -layout'; for a binary dump, leave out --from-datasheet");
    } else if (asks_for_json(options)) {
        document->notes = review_all(review);
        print_profile(document, NULL, NULL);
    } else {
        print_profile(document, review_member, review);
    }
    free(review);
    free(draft);
    free(document);
    return has_values;
}

enum exit_status run_profile(const struct options *options)
{
    const char *path = options->operands[0];
    struct input input = {0};
    bool is_done;
    if (options->given & FLAG_BIT(FLAG_FROM_DATASHEET)) {
        is_done = read_input_file(options, path, &input) && print_draft(options, path, &input.file);
    } else {
        is_done = read_one_edid(options, path, &input);
        if (is_done)
            print_starting_profile(&input.edid, path);
    }
    free_input(&input);
    return is_done ? STATUS_PASS : STATUS_TROUBLE;
}
