#include "output/save.h"

#include "output/output.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define DRAFT_NAME ".edid-check-XXXXXX"
#define EXISTS "it exists; --force replaces it"

struct content {
    const char *bytes;
    size_t size;
};

bool saves_to_stdout(const struct options *options)
{
    return !options->output_path || strcmp(options->output_path, "-") == 0;
}

static bool is_input(const char *input_path, const struct stat *output)
{
    struct stat input;
    int failed =
        strcmp(input_path, "-") == 0 ? fstat(STDIN_FILENO, &input) : stat(input_path, &input);
    return !failed && S_ISREG(input.st_mode) && input.st_dev == output->st_dev &&
           input.st_ino == output->st_ino;
}

static bool refuse(const char *path, const char *reason)
{
    complain(path, "%s", reason);
    return false;
}

/* These return 0 or an errno value. */
static int fill(int descriptor, struct content content, mode_t mode)
{
    for (size_t done = 0; done < content.size;) {
        ssize_t count = write(descriptor, content.bytes + done, content.size - done);
        if (count < 0 && errno != EINTR)
            return errno;
        done += count > 0 ? (size_t)count : 0;
    }
    (void)fchmod(descriptor, mode); /* some file systems have no modes */
    return fsync(descriptor) == 0 || errno == EINVAL ? 0 : errno;
}

static int publish(const char *draft, const char *path, bool may_replace)
{
    if (!may_replace) {
        /* Unlike rename(), this fails if the file has appeared in the meantime. */
        if (link(draft, path) == 0)
            return 0;
        struct stat status;
        if (errno == EEXIST || lstat(path, &status) == 0)
            return EEXIST;
        /* The file system has no hard links. */
    }
    return rename(draft, path) == 0 ? 0 : errno;
}

static int write_through_draft(const char *path, struct content content, mode_t mode,
                               bool may_replace)
{
    const char *slash = strrchr(path, '/');
    int folder_length = slash ? (int)(slash + 1 - path) : 0;
    size_t draft_size = (size_t)folder_length + sizeof DRAFT_NAME;
    char *draft = resize(NULL, draft_size, 1);
    (void)snprintf(draft, draft_size, "%.*s" DRAFT_NAME, folder_length, path);

    int descriptor = mkstemp(draft);
    int error = descriptor < 0 ? errno : fill(descriptor, content, mode);
    if (descriptor >= 0) {
        if (close(descriptor) != 0 && error == 0)
            error = errno;
        if (error == 0)
            error = publish(draft, path, may_replace);
        (void)unlink(draft);
    }
    free(draft);
    return error;
}

static mode_t new_file_mode(void)
{
    mode_t mask = umask(0);
    (void)umask(mask);
    return DEFFILEMODE & ~mask;
}

static bool save_to_file(const struct options *options, const char *input_path,
                         struct content content)
{
    const char *path = options->output_path;
    struct stat status;
    bool exists = stat(path, &status) == 0;
    if (exists && is_input(input_path, &status))
        return refuse(path, "it is the input, which is never changed; name another file");
    if (exists && !S_ISREG(status.st_mode))
        return refuse(path, "it is not a regular file; -o - writes to standard output");
    if (exists && !options->force)
        return refuse(path, EXISTS);

    /* A symbolic link stays, and the file that it leads to is replaced. */
    char *target = exists ? realpath(path, NULL) : NULL;
    int error = write_through_draft(target ? target : path, content,
                                    exists ? status.st_mode & ACCESSPERMS : new_file_mode(),
                                    options->force);
    free(target);
    if (error == EEXIST)
        return refuse(path, EXISTS);
    if (error != 0)
        complain(path, "it cannot be written: %s", strerror(error));
    return error == 0;
}

static bool save_to_stdout(const struct options *options, const char *input_path,
                           struct content content)
{
    struct stat status;
    if (fstat(STDOUT_FILENO, &status) == 0 && is_input(input_path, &status))
        return refuse(NULL, "standard output is the input, which is never changed");
    if (options->to == EDC_FORM_BINARY && isatty(STDOUT_FILENO))
        return refuse(NULL, "binary would garble the terminal; use -o FILE, a pipe or --to hex");
    print_bytes(content.bytes, content.size);
    return true;
}

bool save_edid(const struct options *options, const char *input_path, const uint8_t *bytes,
               size_t size)
{
    size_t length = edc_format_dump(bytes, size, options->to, NULL, 0);
    char *text = resize(NULL, length + 1, 1);
    edc_format_dump(bytes, size, options->to, text, length + 1);

    const struct content content = {text, length};
    bool is_saved = saves_to_stdout(options) ? save_to_stdout(options, input_path, content)
                                             : save_to_file(options, input_path, content);
    free(text);
    return is_saved;
}
