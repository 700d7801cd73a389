#include "profile/file.h"

#include "input/file.h"
#include "output/output.h"
#include "output/safe_text.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

/* A datasheet is the first member of this, so it tells what to free. */
struct loaded {
    struct profile_file file;
    char source[SAFE_TEXT_SIZE];
};

const struct datasheet *load_datasheet(const char *path)
{
    struct loaded *loaded = resize(NULL, 1, sizeof *loaded);
    struct file input = {0};
    int error = read_file(path, PROFILE_MAX_SIZE, &input);
    bool is_read = error == 0 && parse_profile(input.bytes, input.size, &loaded->file);
    free_file(&input);
    if (is_read) {
        loaded->file.datasheet.source = safe_text(path, loaded->source, sizeof loaded->source);
        return &loaded->file.datasheet;
    }
    if (error == EFBIG)
        complain(path, "a profile may be at most 1 MiB, and this is larger");
    else if (error != 0)
        complain(path, "cannot read the profile: %s", strerror(error));
    else
        complain(path, "%s", loaded->file.problem);
    free(loaded);
    return NULL;
}

void free_datasheet(const struct datasheet *datasheet)
{
    free((void *)datasheet);
}
