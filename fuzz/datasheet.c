/* Any text as a datasheet. Whatever is drafted from it must open as a profile. */
#include <string.h>

#include "datasheet/read.h"
#include "datasheet/review.h"
#include "fuzz.h"
#include "profile/parse.h"
#include "profile/write.h"
#include "scratch.h"

static void require_profile(char *text)
{
    struct parse_remarks remarks;
    struct profile_document *opened = parse_profile((const uint8_t *)text, strlen(text), &remarks);
    if (!opened)
        fail_property(remarks.problem, 0, "a draft opens as a profile");
    free(opened);
    for (const char *line = strtok(text, "\n"); line; line = strtok(NULL, "\n"))
        REQUIRE(is_printable(line));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static struct draft draft;
    static struct review review = {.draft = &draft};
    struct profile_document *document = new_profile_document();
    read_datasheet(data, size, document, &draft);
    if (count_found(&draft) > 0) {
        divert_output();
        print_profile(document, review_member, &review);
        char *text = take_output();
        require_profile(text);
        free(text);
    }
    free(document);
    return 0;
}
