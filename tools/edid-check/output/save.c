#include "output/save.h"

#include "output/output.h"
#include "platform/files.h"
#include "platform/system.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#define EXISTS "it exists; --force replaces it"

struct content {
    const char *bytes;
    size_t size;
};

bool saves_to_stdout(const struct options *options)
{
    return !options->output_path || strcmp(options->output_path, "-") == 0;
}

static bool is_input(const char *input_path, const struct node *output)
{
    struct node input;
    int error = strcmp(input_path, "-") == 0 ? find_stream_node(stdin, &input)
                                             : find_node(input_path, &input);
    return error == 0 && input.kind == NODE_FILE && is_same_node(&input, output);
}

static bool refuse(const char *path, const char *reason)
{
    complain(path, "%s", reason);
    return false;
}

static bool save_to_file(const struct options *options, const char *input_path,
                         struct content content)
{
    const char *path = options->output_path;
    struct node node;
    bool exists = find_node(path, &node) == 0;
    if (exists && is_input(input_path, &node))
        return refuse(path, "it is the input, which is never changed; name another file");
    if (exists && node.kind != NODE_FILE)
        return refuse(path, "it is not a regular file; -o - writes to standard output");
    if (exists && !options->force)
        return refuse(path, EXISTS);

    int error = save_file(path, content.bytes, content.size, options->force);
    if (error == EEXIST)
        return refuse(path, EXISTS);
    if (error != 0)
        complain(path, "it cannot be written: %s", strerror(error));
    return error == 0;
}

static bool save_to_stdout(const struct options *options, const char *input_path,
                           struct content content)
{
    struct node node;
    if (find_stream_node(stdout, &node) == 0 && is_input(input_path, &node))
        return refuse(NULL, "standard output is the input, which is never changed");
    if (options->to == EDC_FORM_BINARY && is_terminal(stdout))
        return refuse(NULL, "binary would garble the terminal; use -o FILE, a pipe or --to hex");
    print_bytes(content.bytes, content.size);
    return true;
}

bool save_edid(const struct options *options, const char *input_path, const uint8_t *bytes,
               size_t size)
{
    size_t length = edc_format_dump(bytes, size, options->to, NULL, 0);
    if (length == 0)
        return refuse(NULL, "an override needs whole blocks that start with the EDID's header");
    char *text = resize(NULL, length + 1, 1);
    edc_format_dump(bytes, size, options->to, text, length + 1);

    const struct content content = {text, length};
    bool is_saved = saves_to_stdout(options) ? save_to_stdout(options, input_path, content)
                                             : save_to_file(options, input_path, content);
    free(text);
    return is_saved;
}
