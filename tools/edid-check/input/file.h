/* Reading a whole file, within a limit. */
#ifndef CLI_INPUT_FILE_H
#define CLI_INPUT_FILE_H

#include <stddef.h>
#include <stdint.h>

/* Start with all zero. It can be read into again and again; free_file() it at the end. */
struct file {
    uint8_t *bytes; /* followed by a NUL that `size` does not count */
    size_t size;
    size_t capacity;
};

/* "-" is standard input. Returns 0 or an errno value: EFBIG above `limit`, EISDIR for a folder. */
int read_file(const char *path, size_t limit, struct file *file);
/* Empties it, for the caller to put in up to `size` bytes and the NUL. */
void make_room(struct file *file, size_t size);

void free_file(struct file *file);

#endif
