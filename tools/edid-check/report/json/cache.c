#include "report/json/cache.h"

#include <string.h>

#define SLOT_BITS 12
#define SLOT_SIZE 1008
#define GOLDEN_RATIO UINT64_C(0x9E3779B97F4A7C15)

static struct slot {
    json_fill_fn *fill; /* NULL while the slot is empty */
    size_t size;
    char bytes[SLOT_SIZE]; /* the value, and then its text */
} slots[1U << SLOT_BITS];

static struct slot *slot_of(const char *value, size_t size)
{
    uint64_t hash = 0;
    for (size_t at = 0; at + sizeof hash <= size; at += sizeof hash) {
        uint64_t word = 0;
        memcpy(&word, value + at, sizeof word);
        hash = ((hash << 29 | hash >> 35) ^ word) * GOLDEN_RATIO;
    }
    return &slots[hash >> (64 - SLOT_BITS)];
}

static bool store(struct slot *slot, cJSON *object, json_fill_fn *fill, const void *value,
                  size_t size)
{
    slot->fill = NULL;
    if (size >= SLOT_SIZE ||
        !cJSON_PrintPreallocated(object, slot->bytes + size, (int)(SLOT_SIZE - size), false))
        return false;
    memcpy(slot->bytes, value, size);
    slot->size = size;
    slot->fill = fill;
    return true;
}

void json_add_cached(cJSON *parent, const char *key, json_fill_fn *fill, const void *value,
                     size_t size)
{
    struct slot *slot = slot_of(value, size);
    if (slot->fill != fill || slot->size != size || memcmp(slot->bytes, value, size) != 0) {
        cJSON *object = cJSON_CreateObject();
        fill(object, value);
        if (!store(slot, object, fill, value, size)) {
            json_add(parent, key, object);
            return;
        }
    }
    json_add(parent, key, cJSON_CreateRaw(slot->bytes + size));
}
