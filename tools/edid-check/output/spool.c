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

/* How many of the bytes from a position on lie in memory. */
static size_t share_of_memory(uint64_t position, size_t size)
{
    size_t room = position < MEMORY_SIZE ? MEMORY_SIZE - (size_t)position : 0;
    return size < room ? size : room;
}

int write_spool(struct spool *spool, const void *bytes, size_t size)
{
    if (!spool->memory)
        spool->memory = malloc(MEMORY_SIZE);
    if (!spool->memory)
        return ENOMEM;
    size_t held = share_of_memory(spool->size, size);
    if (held > 0)
        memcpy(spool->memory + spool->size, bytes, held);
    spool->size += size;
    if (held == size)
        return 0;

    int error = spool->file ? 0 : open_temporary_file(&spool->file);
    if (error != 0)
        return error;
    return fwrite((const char *)bytes + held, size - held, 1, spool->file) == 1 ? 0 : last_error();
}

int read_spool(struct spool *spool, uint64_t *position, void *bytes, size_t size)
{
    size_t held = share_of_memory(*position, size);
    if (held > 0)
        memcpy(bytes, spool->memory + *position, held);
    uint64_t start = *position + held;
    *position += size;
    if (held == size)
        return 0;

    /* Reading on needs no seek, which on some systems ends at 2 GiB. */
    if (start != spool->read_end) {
        if (start - MEMORY_SIZE > LONG_MAX)
            return EFBIG;
        if (fseek(spool->file, (long)(start - MEMORY_SIZE), SEEK_SET) != 0)
            return last_error();
    }
    spool->read_end = *position;
    return fread((char *)bytes + held, size - held, 1, spool->file) == 1 ? 0 : last_error();
}

void free_spool(struct spool *spool)
{
    free(spool->memory);
    if (spool->file)
        (void)fclose(spool->file);
    *spool = (struct spool){0};
}
