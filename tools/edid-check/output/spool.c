#include "output/spool.h"

#include "platform/files.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#define MEMORY_SIZE ((size_t)512 * 1024)

static int last_error(void)
{
    return errno != 0 ? errno : EIO;
}

static int move_to_file(struct spool *spool)
{
    int error = spool->file ? 0 : open_temporary_file(&spool->file);
    if (error != 0)
        return error;
    if (fwrite(spool->memory, MEMORY_SIZE, 1, spool->file) != 1)
        return last_error();
    spool->file_size += MEMORY_SIZE;
    spool->file_position = spool->file_size;
    return 0;
}

int write_spool(struct spool *spool, const void *bytes, size_t size)
{
    if (!spool->memory)
        spool->memory = malloc(MEMORY_SIZE);
    if (!spool->memory)
        return ENOMEM;
    for (const char *next = bytes;;) {
        size_t used = (size_t)(spool->size - spool->file_size);
        size_t taken = size < MEMORY_SIZE - used ? size : MEMORY_SIZE - used;
        memcpy(spool->memory + used, next, taken);
        spool->size += taken;
        if (taken == size)
            return 0;
        int error = move_to_file(spool);
        if (error != 0)
            return error;
        next += taken;
        size -= taken;
    }
}

static int read_from_file(struct spool *spool, uint64_t start, void *bytes, size_t size)
{
    /* Reading on needs no seek, which on some systems ends at 2 GiB. */
    if (start != spool->file_position) {
        if (start > LONG_MAX)
            return EFBIG;
        if (fseek(spool->file, (long)start, SEEK_SET) != 0)
            return last_error();
    }
    spool->file_position = start + size;
    return fread(bytes, size, 1, spool->file) == 1 ? 0 : last_error();
}

int read_spool(struct spool *spool, uint64_t *position, void *bytes, size_t size)
{
    uint64_t start = *position;
    uint64_t left_in_file = start < spool->file_size ? spool->file_size - start : 0;
    size_t filed = size < left_in_file ? size : (size_t)left_in_file;
    *position += size;
    if (filed < size)
        memcpy((char *)bytes + filed, spool->memory + (start + filed - spool->file_size),
               size - filed);
    return filed > 0 ? read_from_file(spool, start, bytes, filed) : 0;
}

void free_spool(struct spool *spool)
{
    free(spool->memory);
    if (spool->file)
        (void)fclose(spool->file);
    *spool = (struct spool){0};
}
