#include "report/json/json.h"

#include "output/names.h"
#include "output/output.h"

#include <limits.h>
#include <stdalign.h>
#include <stdlib.h>
#include <string.h>

#define CHUNK_SIZE ((size_t)128 * 1024)
#define FIRST_LINE_SIZE ((size_t)64 * 1024)

/* The arena is a list of chunks, kept from line to line. */
struct chunk {
    struct chunk *next;
    size_t size;
    alignas(cJSON) char bytes[];
};

static struct {
    struct chunk *first, *current;
    size_t used; /* of the current chunk */
} arena;

static void move_to_next_chunk(size_t size)
{
    struct chunk **link = arena.current ? &arena.current->next : &arena.first;
    if (!*link || (*link)->size < size) {
        size_t chunk_size = size > CHUNK_SIZE ? size : CHUNK_SIZE;
        struct chunk *chunk = resize(NULL, sizeof *chunk + chunk_size, 1);
        chunk->next = *link;
        chunk->size = chunk_size;
        *link = chunk;
    }
    arena.current = *link;
    arena.used = 0;
}

static void *allocate(size_t size)
{
    size = (size + alignof(cJSON) - 1) / alignof(cJSON) * alignof(cJSON);
    if (!arena.current || arena.current->size - arena.used < size)
        move_to_next_chunk(size);
    void *memory = arena.current->bytes + arena.used;
    arena.used += size;
    return memory;
}

static void keep(void *memory)
{
    (void)memory;
}

cJSON *json_start(void)
{
    arena.current = NULL;
    cJSON_InitHooks(&(cJSON_Hooks){allocate, keep});
    return cJSON_CreateObject();
}

cJSON *json_start_about(const char *source, const char *connector)
{
    cJSON *root = json_start();
    json_add_integer(root, "schema", JSON_SCHEMA_VERSION);
    json_add_string(root, "source", source);
    json_add_string(root, "connector", connector);
    return root;
}

void json_print_line(cJSON *root)
{
    static char *line;
    static size_t size;

    /* With a tree made by these functions, printing fails only for want of room. */
    while (!line || !cJSON_PrintPreallocated(root, line, (int)size, false)) {
        size = line ? 2 * size : FIRST_LINE_SIZE;
        line = resize(line, size <= INT_MAX ? size : SIZE_MAX, 1);
    }
    cJSON_InitHooks(NULL);

    size_t length = strlen(line);
    line[length] = '\n';
    print_bytes(line, length + 1);
}

cJSON *json_add(cJSON *parent, const char *key, cJSON *item)
{
    if (key)
        cJSON_AddItemToObjectCS(parent, key, item);
    else
        cJSON_AddItemToArray(parent, item);
    return item;
}

cJSON *json_add_object(cJSON *parent, const char *key)
{
    return json_add(parent, key, cJSON_CreateObject());
}

cJSON *json_add_array(cJSON *parent, const char *key)
{
    return json_add(parent, key, cJSON_CreateArray());
}

void json_add_null(cJSON *parent, const char *key)
{
    json_add(parent, key, cJSON_CreateNull());
}

void json_add_bool(cJSON *parent, const char *key, bool value)
{
    json_add(parent, key, cJSON_CreateBool(value));
}

void json_add_integer(cJSON *parent, const char *key, int64_t value)
{
    json_add_decimal(parent, key, value, 0);
}

void json_add_nonzero(cJSON *parent, const char *key, int64_t value)
{
    if (value != 0)
        json_add_integer(parent, key, value);
    else
        json_add_null(parent, key);
}

/* As cJSON_CreateRaw(), for text that lies in the arena and so needs no copy. */
static cJSON *raw_reference(const char *text)
{
    cJSON *item = cJSON_CreateStringReference(text);
    item->type = cJSON_Raw | cJSON_IsReference;
    return item;
}

/* cJSON's own numbers are doubles, which it prints with sprintf() and reads back to be sure. */
void json_add_decimal(cJSON *parent, const char *key, int64_t value, unsigned decimals)
{
    json_add(parent, key, raw_reference(format_decimal(value, decimals, allocate(DECIMAL_SIZE))));
}

void json_add_string(cJSON *parent, const char *key, const char *text)
{
    json_add(parent, key, text && *text ? cJSON_CreateString(text) : cJSON_CreateNull());
}

void json_add_hex(cJSON *parent, const char *key, const uint8_t *bytes, size_t size)
{
    static const char digits[] = "0123456789abcdef";
    char *text = allocate(2 * size + sizeof "\"\"");
    char *end = text;
    *end++ = '"';
    for (size_t i = 0; i < size; i++) {
        *end++ = digits[bytes[i] >> 4];
        *end++ = digits[bytes[i] & 0xF];
    }
    *end++ = '"';
    *end = '\0';
    json_add(parent, key, raw_reference(text));
}

void json_add_value(cJSON *parent, const char *key, const struct edc_value *value)
{
    if (value->type == EDC_VALUE_FLAG)
        json_add_bool(parent, key, value->number != 0);
    else if (value->type == EDC_VALUE_NUMBER)
        json_add_decimal(parent, key, value->number, value->decimals);
    else
        json_add_null(parent, key);
}

void json_add_span(cJSON *object, struct edc_span span)
{
    if (span.length == 0) {
        json_add_null(object, "offset");
        json_add_null(object, "length");
        return;
    }
    json_add_integer(object, "offset", span.offset);
    json_add_integer(object, "length", span.length);
    if (span.bit_count != 0) {
        json_add_integer(object, "first_bit", span.first_bit);
        json_add_integer(object, "bit_count", span.bit_count);
    }
}
