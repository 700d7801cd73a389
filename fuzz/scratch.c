#include "scratch.h"

#include <string.h>
#include <unistd.h>

#include "fuzz.h"

void fill(struct scratch_file *file, const void *bytes, size_t size)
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

static struct scratch_file output;

void divert_output(void)
{
    if (output.path[0])
        return;
    fill(&output, "", 0);
    REQUIRE(dup2(output.descriptor, STDOUT_FILENO) == STDOUT_FILENO);
}

char *take_output(void)
{
    REQUIRE(fflush(stdout) == 0);
    off_t size = lseek(STDOUT_FILENO, 0, SEEK_CUR);
    REQUIRE(size >= 0);
    char *text = calloc((size_t)size + 1, 1);
    REQUIRE(text && pread(output.descriptor, text, (size_t)size, 0) == size);
    REQUIRE(strlen(text) == (size_t)size && lseek(STDOUT_FILENO, 0, SEEK_SET) == 0);
    return text;
}
