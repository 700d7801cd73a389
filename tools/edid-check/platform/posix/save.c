#include "platform/files.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define DRAFT_NAME ".edid-check-XXXXXX"
#define READ_AND_WRITE 0666
#define PERMISSIONS 0777

struct content {
    const char *bytes;
    size_t size;
};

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
    int folder_length = (int)(last_name_of(path) - path);
    size_t draft_size = (size_t)folder_length + sizeof DRAFT_NAME;
    char *draft = malloc(draft_size);
    if (!draft)
        return ENOMEM;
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
    return READ_AND_WRITE & ~mask;
}

int save_file(const char *path, const void *bytes, size_t size, bool may_replace)
{
    struct stat status;
    bool exists = stat(path, &status) == 0;
    char *target = exists ? realpath(path, NULL) : NULL;
    int error =
        write_through_draft(target ? target : path, (struct content){bytes, size},
                            exists ? status.st_mode & PERMISSIONS : new_file_mode(), may_replace);
    free(target);
    return error;
}
