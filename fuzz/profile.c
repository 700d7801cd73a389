/*
 * The program's commands on a profile and an EDID. The input is the profile's JSON, and then the
 * EDID from the first zero byte on.
 */
#include <string.h>
#include <unistd.h>

#include <cJSON.h>

#include "commands/commands.h"
#include "fuzz.h"
#include "profile/parse.h"

enum {
    MAX_ARGUMENTS = 8,
};

struct scratch_file {
    int descriptor;
    char path[32];
};

static struct scratch_file profile, edid, output;

static void fill(struct scratch_file *file, const void *bytes, size_t size)
{
    if (!file->path[0]) {
        FILE *stream = tmpfile();
        REQUIRE(stream);
        file->descriptor = dup(fileno(stream));
        fclose(stream);
        snprintf(file->path, sizeof(file->path), "/dev/fd/%d", file->descriptor);
    }
    REQUIRE(pwrite(file->descriptor, bytes, size, 0) == (ssize_t)size);
    REQUIRE(ftruncate(file->descriptor, (off_t)size) == 0);
}

/* The caller frees it. */
static char *take_output(void)
{
    REQUIRE(fflush(stdout) == 0);
    off_t size = lseek(STDOUT_FILENO, 0, SEEK_CUR);
    REQUIRE(size >= 0);
    char *text = calloc((size_t)size + 1, 1);
    REQUIRE(text && pread(output.descriptor, text, (size_t)size, 0) == size);
    REQUIRE(strlen(text) == (size_t)size && lseek(STDOUT_FILENO, 0, SEEK_SET) == 0);
    return text;
}

static void require_json(const char *line)
{
    cJSON *document = cJSON_ParseWithOpts(line, NULL, true);
    REQUIRE(cJSON_IsObject(document));
    cJSON_Delete(document);
}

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

    char *text = take_output();
    for (const char *line = strtok(text, "\n"); line; line = strtok(NULL, "\n")) {
        REQUIRE(is_printable(line));
        if (strcmp(format, "json") == 0)
            require_json(line);
    }
    free(text);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (!output.path[0]) {
        fill(&output, "", 0);
        REQUIRE(dup2(output.descriptor, STDOUT_FILENO) == STDOUT_FILENO);
    }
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

    const char *const check[] = {"--verbose", "--profile", profile.path, NULL};
    const char *const decode[] = {"decode", NULL};
    run("json", check);
    /* One slower output a run, picked by the EDID's last byte, which is a checksum. */
    static const char *const formats[] = {"text", "html", "text", "json"};
    unsigned pick = data[size - 1] % 4;
    run(formats[pick], pick < 2 ? check : decode);
    return 0;
}
