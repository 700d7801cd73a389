#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "corpus.h"

enum {
    OPEN_FOLDERS = 16,
};

static struct corpus loading; /* nftw() passes no context */

static void *require(void *pointer, const char *path)
{
    if (!pointer) {
        perror(path);
        exit(EXIT_FAILURE);
    }
    return pointer;
}

static int add_file(const char *path, const struct stat *status, int type, struct FTW *place)
{
    (void)status;
    (void)place;
    if (type != FTW_F)
        return 0;
    uint8_t bytes[EDC_MAX_SIZE];
    FILE *file = require(fopen(path, "rb"), path);
    size_t size = fread(bytes, 1, sizeof(bytes), file);
    fclose(file);

    struct edc_edid edid;
    if (edc_open(&edid, bytes, size) != EDC_OK) {
        loading.skipped++;
        return 0;
    }
    if ((loading.count & (loading.count + 1)) == 0) /* room doubles at 0, 1, 3, 7... */
        loading.dumps =
            require(realloc(loading.dumps, 2 * (loading.count + 1) * sizeof(struct dump)), path);
    uint8_t *copy = memcpy(require(malloc(edid.size), path), bytes, edid.size);
    loading.dumps[loading.count++] = (struct dump){copy, edid.size};
    return 0;
}

struct corpus corpus_load(const char *folder)
{
    loading = (struct corpus){0};
    if (nftw(folder, add_file, OPEN_FOLDERS, 0) != 0)
        require(NULL, folder);
    if (loading.count == 0) {
        fprintf(stderr, "%s: no binary EDID in this folder\n", folder);
        exit(EXIT_FAILURE);
    }
    return loading;
}

void corpus_free(struct corpus *corpus)
{
    for (size_t i = 0; i < corpus->count; i++)
        free(corpus->dumps[i].bytes);
    free(corpus->dumps);
}
