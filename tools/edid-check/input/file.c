#include "input/file.h"

#include "output/output.h"
#include "platform/files.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

/* Enough for any binary EDID and most text dumps, so that a batch never allocates again. */
#define USUAL_CAPACITY 65536

static void set_capacity(struct file *file, size_t capacity)
{
    file->bytes = resize(file->bytes, capacity + 1, 1);
    file->capacity = capacity;
}

static bool is_known_too_large(FILE *stream, size_t limit)
{
    struct node node;
    return find_stream_node(stream, &node) == 0 && node.kind == NODE_FILE &&
           (int64_t)node.size - ftell(stream) > (int64_t)limit;
}

/* Reads to the end rather than to the stated size: files in sysfs state 0. */
static int read_to_end(FILE *stream, size_t limit, struct file *file)
{
    while (file->size <= limit) {
        if (file->size == file->capacity) {
            if (is_known_too_large(stream, limit - file->size))
                break;
            set_capacity(file, file->capacity * 2 <= limit ? file->capacity * 2 : limit + 1);
        }
        file->size += fread(file->bytes + file->size, 1, file->capacity - file->size, stream);
        if (file->size < file->capacity)
            return ferror(stream) ? errno : 0;
    }
    return EFBIG;
}

void make_room(struct file *file, size_t size)
{
    size_t capacity = size > USUAL_CAPACITY ? size : USUAL_CAPACITY;
    if (file->capacity != capacity)
        set_capacity(file, capacity);
    file->size = 0;
}

int read_file(const char *path, size_t limit, struct file *file)
{
    make_room(file, 0);
    FILE *stream = stdin;
    int error = strcmp(path, "-") == 0 ? 0 : open_for_reading(path, &stream);
    if (error != 0)
        return error;
    error = read_to_end(stream, limit, file);
    if (stream == stdin)
        clearerr(stdin);
    else
        (void)fclose(stream);
    file->bytes[file->size] = '\0';
    return error;
}

void free_file(struct file *file)
{
    free(file->bytes);
    *file = (struct file){0};
}
