/* Writes a starting profile. */
#include "commands/commands.h"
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

enum exit_status run_profile(const struct options *options)
{
    struct input input = {0};
    bool is_read = read_one_edid(options, options->operands[0], &input);
    if (is_read)
        print_starting_profile(&input.edid, options->operands[0]);
    free_input(&input);
    return is_read ? STATUS_PASS : STATUS_TROUBLE;
}
