#include "input/listing.h"

#include "output/output.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

/* The entry, malloc()'s header and rounding, and its share of the batch's array. */
#define ENTRY_OVERHEAD (sizeof(struct entry) + 4 * sizeof(void *))

static size_t cost_of(const struct entry *entry)
{
    return ENTRY_OVERHEAD + strlen(entry->name);
}

static int compare_entries(const void *a, const void *b)
{
    return strcmp((*(struct entry *const *)a)->name, (*(struct entry *const *)b)->name);
}

static void sort_batch(struct listing *listing)
{
    if (listing->count > 1)
        qsort((void *)listing->batch, listing->count, sizeof(struct entry *), compare_entries);
}

static struct entry *pop_entry(struct listing *listing)
{
    struct entry *entry = listing->batch[--listing->count];
    listing->cost -= cost_of(entry);
    return entry;
}

static void shorten_batch(struct listing *listing, size_t count)
{
    while (listing->count > count)
        free(pop_entry(listing));
}

static void push_entry(struct listing *listing, const struct dirent *found)
{
    size_t name_size = strlen(found->d_name) + 1;
    struct entry *entry = resize(NULL, sizeof *entry + name_size, 1);
    entry->inode = found->d_ino;
    entry->type = found->d_type;
    memcpy(entry->name, found->d_name, name_size);

    if (listing->count == listing->capacity) {
        listing->capacity = 2 * listing->capacity + 1;
        listing->batch = (struct entry **)resize((void *)listing->batch, listing->capacity,
                                                 sizeof(struct entry *));
    }
    listing->batch[listing->count++] = entry;
    listing->cost += cost_of(entry);
}

/* Collects the first names after `floor` that fit the budget. */
static void read_batch(struct listing *listing, DIR *folder, const char *floor)
{
    const char *ceiling = NULL;
    for (;;) {
        errno = 0;
        const struct dirent *found = readdir(folder);
        if (!found)
            break;
        const char *name = found->d_name;
        if (name[0] == '.' || strcmp(name, floor) <= 0 || (ceiling && strcmp(name, ceiling) > 0))
            continue;
        push_entry(listing, found);
        if (listing->cost > listing->budget) {
            sort_batch(listing);
            shorten_batch(listing, (listing->count + 1) / 2);
            ceiling = listing->batch[listing->count - 1]->name;
        }
    }
    listing->error = errno;
    listing->is_last_batch = !ceiling || listing->error != 0;
    sort_batch(listing);
}

static void start_batch(struct listing *listing, const char *path)
{
    struct entry *last = listing->count > 0 ? pop_entry(listing) : NULL;
    shorten_batch(listing, 0);
    listing->next = 0;

    DIR *folder = opendir(path);
    if (folder) {
        read_batch(listing, folder, last ? last->name : "");
        closedir(folder);
    } else {
        listing->error = errno;
        listing->is_last_batch = true;
    }
    free(last);
}

const struct entry *next_entry(struct listing *listing, const char *folder)
{
    if (listing->next == listing->count && !listing->is_last_batch)
        start_batch(listing, folder);
    return listing->next < listing->count ? listing->batch[listing->next++] : NULL;
}

void free_listing(struct listing *listing)
{
    shorten_batch(listing, 0);
    free((void *)listing->batch);
}
