/*
 * The program's commands on a profile and an EDID. The input is the profile's JSON, and then the
 * EDID from the first zero byte on.
 */
#include <string.h>

#include "commands/commands.h"
#include "fuzz.h"
#include "json_syntax.h"
#include "profile/parse.h"
#include "scratch.h"

enum {
    MAX_ARGUMENTS = 8,
};

static struct scratch_file profile, edid;

/* Runs the program on the EDID, and holds each line of its output to what the format promises. */
static void run(const char *format, const char *const *arguments)
{
    char *argv[MAX_ARGUMENTS] = {(char *)"edid-check"};
    int argc = 1;
    while (*arguments)
        argv[argc++] = (char *)*arguments++;
    argv[argc++] = (char *)"--format";
    argv[argc++] = (char *)format;
    argv[argc++] = edid.path;

    struct options options;
    REQUIRE(parse_options(argc, argv, &options));
    options.command->run(&options);
    free_options(&options);

    bool is_json = strcmp(format, "json") == 0;
    char *text = take_output();
    for (const char *line = strtok(text, "\r\n"); line; line = strtok(NULL, "\r\n")) {
        REQUIRE(is_printable(line));
        if (is_json)
            require_json_object(line);
    }
    free(text);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    divert_output();
    size_t json_size = strnlen((const char *)data, size);
    struct parse_remarks remarks;
    struct profile_document *document = parse_profile(data, json_size, &remarks);
    if (!document) {
        REQUIRE(remarks.problem[0]);
        return 0;
    }
    free(document);
    if (edc_open(&(struct edc_edid){0}, data + json_size, size - json_size) != EDC_OK)
        return 0;
    fill(&profile, data, json_size);
    fill(&edid, data + json_size, size - json_size);

    const struct {
        const char *format, *arguments[4];
    } jobs[] = {
        {"json", {"--profile", profile.path}},
        {"text", {"--verbose", "--profile", profile.path}},
        {"html", {"--profile", profile.path}},
        {"csv", {"--profile", profile.path}},
        {"junit", {"--profile", profile.path}},
        {"json", {"decode"}},
        {"text", {"decode"}},
        {"json", {"modes"}},
        {"text", {"modes"}},
    };
    size_t pick = pick_by(data, size) % (sizeof(jobs) / sizeof(jobs[0]));
    run(jobs[pick].format, jobs[pick].arguments);
    return 0;
}
