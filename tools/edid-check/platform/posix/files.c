#include "platform/files.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

const char *last_name_of(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

char separator_after(const char *folder)
{
    return *last_name_of(folder) ? '/' : '\0';
}

static void describe_node(const struct stat *status, struct node *node)
{
    node->kind = NODE_SPECIAL;
    if (S_ISREG(status->st_mode))
        node->kind = NODE_FILE;
    else if (S_ISDIR(status->st_mode))
        node->kind = NODE_FOLDER;
    node->volume = (uint64_t)status->st_dev;
    node->number = (uint64_t)status->st_ino;
    node->size = (uint64_t)status->st_size;
}

int find_node(const char *path, struct node *node)
{
    *node = (struct node){0};
    struct stat status;
    if (lstat(path, &status) != 0)
        return errno;
    node->is_link = S_ISLNK(status.st_mode);
    if (node->is_link && stat(path, &status) != 0)
        return errno;
    describe_node(&status, node);
    return 0;
}

int find_stream_node(FILE *stream, struct node *node)
{
    *node = (struct node){0};
    struct stat status;
    if (fstat(fileno(stream), &status) != 0)
        return errno;
    describe_node(&status, node);
    return 0;
}

static int open_stream(int descriptor, const char *mode, FILE **stream)
{
    *stream = fdopen(descriptor, mode);
    if (*stream)
        return 0;
    int error = errno;
    (void)close(descriptor);
    return error;
}

int open_for_reading(const char *path, FILE **stream)
{
    int descriptor = open(path, O_RDONLY | O_NOCTTY | O_CLOEXEC);
    int error = descriptor < 0 ? errno : open_stream(descriptor, "rb", stream);
    if (error == 0)
        (void)setvbuf(*stream, NULL, _IONBF, 0);
    return error;
}

/* tmpfile() would not heed TMPDIR. */
int open_temporary_file(FILE **stream)
{
    const char *folder = getenv("TMPDIR");
    char path[PATH_CAPACITY];
    if (snprintf(path, sizeof path, "%s/edid-check-XXXXXX", folder && *folder ? folder : "/tmp") >=
        PATH_CAPACITY)
        return ENAMETOOLONG;
    int descriptor = mkstemp(path);
    if (descriptor < 0)
        return errno;
    (void)unlink(path);
    (void)fcntl(descriptor, F_SETFD, FD_CLOEXEC);
    return open_stream(descriptor, "w+b", stream);
}

int open_folder(const char *path, struct folder **folder)
{
    if (strlen(path) >= PATH_CAPACITY)
        return ENAMETOOLONG;
    *folder = (struct folder *)opendir(path);
    return *folder ? 0 : errno;
}

int read_folder(struct folder *folder, struct folder_entry *entry)
{
    *entry = (struct folder_entry){0};
    errno = 0;
    const struct dirent *found = readdir((DIR *)folder);
    if (!found)
        return errno;
    entry->name = found->d_name;
    entry->file_number = found->d_type == DT_REG ? (uint64_t)found->d_ino : 0;
    return 0;
}

void close_folder(struct folder *folder)
{
    (void)closedir((DIR *)folder);
}
