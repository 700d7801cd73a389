#include "input/connector.h"

#include "input/listing.h"
#include "platform/ddc.h"

#include <string.h>

#define NAMES_BUDGET 65536

const char *connector_name(const char *entry)
{
    const char *dash = strchr(entry, '-');
    return dash ? dash + 1 : NULL;
}

/* Those that `name` means; with no name, all. Their entries go into `list`, parted by commas. */
static size_t list_connectors(const char *name, char list[NAME_CAPACITY])
{
    size_t count = 0;
    list[0] = '\0';
    struct listing listing = {.budget = NAMES_BUDGET};
    for (const struct entry *entry; (entry = next_entry(&listing, DRM_FOLDER));) {
        const char *connector = connector_name(entry->name);
        if (!connector || (name && strcmp(name, connector) != 0 && strcmp(name, entry->name) != 0))
            continue;
        size_t used = strlen(list);
        (void)snprintf(list + used, NAME_CAPACITY - used, "%s%s", count++ ? ", " : "", entry->name);
    }
    free_listing(&listing);
    return count;
}

bool find_connector(const char *name, char entry[NAME_CAPACITY], char *problem, size_t problem_size)
{
    size_t count = list_connectors(name, entry);
    if (count > 1)
        (void)snprintf(problem, problem_size, "several cards have that connector; name one of %s",
                       entry);
    else if (count == 0 && list_connectors(NULL, entry) > 0)
        (void)snprintf(problem, problem_size, "there is no such connector; there are %s", entry);
    else if (count == 0)
        (void)snprintf(problem, problem_size, DRM_FOLDER " lists no connectors");
    return count == 1;
}
