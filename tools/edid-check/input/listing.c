#include "input/listing.h"

#include "output/output.h"
#include "platform/files.h"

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

static void push_entry(struct listing *listing, const struct folder_entry *found)
{
    size_t name_size = strlen(found->name) + 1;
    struct entry *entry = resize(NULL, sizeof *entry + name_size, 1);
    entry->file_number = found->file_number;
    memcpy(entry->name, found->name, name_size);

    if (listing->count == listing->capacity) {
        listing->capacity = 2 * listing->capacity + 1;
        listing->batch = (struct entry **)resize((void *)listing->batch, listing->capacity,
                                                 sizeof(struct entry *));
    }
    listing->batch[listing->count++] = entry;
    listing->cost += cost_of(entry);
}

/* Collects the first names after `floor` that fit the budget. */
static void read_batch(struct listing *listing, struct folder *folder, const char *floor)
{
    const char *ceiling = NULL;
    for (;;) {
        struct folder_entry found;
        listing->error = read_folder(folder, &found);
        const char *name = found.name;
        if (!name)
            break;
        if (name[0] == '.' || strcmp(name, floor) <= 0 || (ceiling && strcmp(name, ceiling) > 0))
            continue;
        push_entry(listing, &found);
        if (listing->cost > listing->budget) {
            sort_batch(listing);
            shorten_batch(listing, (listing->count + 1) / 2);
            ceiling = listing->batch[listing->count - 1]->name;
        }
    }
    listing->is_last_batch = !ceiling || listing->error != 0;
    sort_batch(listing);
}

static void start_batch(struct listing *listing, const char *path)
{
    struct entry *last = listing->count > 0 ? pop_entry(listing) : NULL;
    shorten_batch(listing, 0);
    listing->next = 0;

    struct folder *folder = NULL;
    listing->error = open_folder(path, &folder);
    if (listing->error == 0) {
        read_batch(listing, folder, last ? last->name : "");
        close_folder(folder);
    } else {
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
