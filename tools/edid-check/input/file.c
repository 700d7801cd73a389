#include "input/file.h"

#include "output/output.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* Enough for any binary EDID and most text dumps, so that a batch never allocates again. */
#define USUAL_CAPACITY 65536

static void set_capacity(struct file *file, size_t capacity)
{
    file->bytes = resize(file->bytes, capacity + 1, 1);
    file->capacity = capacity;
}

static bool is_known_too_large(int descriptor, size_t limit)
{
    struct stat status;
    return fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode) &&
           status.st_size - lseek(descriptor, 0, SEEK_CUR) > (off_t)limit;
}

/* Reads to the end rather than to the stated size: files in sysfs state 0. */
static int read_to_end(int descriptor, size_t limit, struct file *file)
{
    while (file->size <= limit) {
        if (file->size == file->capacity) {
            if (is_known_too_large(descriptor, limit - file->size))
                break;
            set_capacity(file, file->capacity * 2 <= limit ? file->capacity * 2 : limit + 1);
        }
        ssize_t count = read(descriptor, file->bytes + file->size, file->capacity - file->size);
        if (count == 0)
            return 0;
        if (count > 0)
            file->size += (size_t)count;
        else if (errno != EINTR)
            return errno;
    }
    return EFBIG;
}

int read_file(const char *path, size_t limit, struct file *file)
{
    file->size = 0;
    if (file->capacity != USUAL_CAPACITY)
        set_capacity(file, USUAL_CAPACITY);

    bool is_stdin = strcmp(path, "-") == 0;
    int descriptor = is_stdin ? STDIN_FILENO : open(path, O_RDONLY | O_NOCTTY | O_CLOEXEC);
    if (descriptor < 0)
        return errno;
    int error = read_to_end(descriptor, limit, file);
    if (!is_stdin)
        close(descriptor);
    file->bytes[file->size] = '\0';
    return error;
}

void free_file(struct file *file)
{
    free(file->bytes);
    *file = (struct file){0};
}
