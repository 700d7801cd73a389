#include "profile/parse.h"

#include "profile/json.h"
#include "profile/value.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* What follows `path` in a key's path: "" for the key itself, NULL for a key that is elsewhere. */
static const char *below(const struct profile_key *key, const char *path)
{
    const char *rest = key->path;
    if (!*path)
        return rest;
    for (; *path && *path == *rest; path++)
        rest++;
    if (*path || (*rest && *rest != '.'))
        return NULL;
    return rest + (*rest == '.');
}

static const char *own_path(const struct scope *scope)
{
    return strlen(scope->path) < scope->prefix_length ? "" : scope->path + scope->prefix_length;
}

static bool refuse_key(const struct scope *outer, const struct scope *inner)
{
    char *problem = outer->remarks->problem;
    const char *previous = "";
    refuse_value(outer, "unknown key \"%s\"; the keys here are", inner->path);
    for (const struct profile_key *key = outer->keys; key->path; key++) {
        const char *name = below(key, own_path(outer));
        size_t length = name ? strcspn(name, ".") : 0;
        if (!name || key->type == KEY_LINK || strncmp(name, previous, length + 1) == 0)
            continue;
        size_t used = strlen(problem);
        (void)snprintf(problem + used, PROFILE_PROBLEM_SIZE - used, "%s %.*s", *previous ? "," : "",
                       (int)length, name);
        previous = name;
    }
    return false;
}

/* NOLINTNEXTLINE(misc-no-recursion): no deeper than the paths of the keys */
static bool read_object(const struct scope *scope, const cJSON *object)
{
    if (!cJSON_IsObject(object))
        return refuse_type(scope, object, "an object");
    for (const cJSON *member = object->child; member; member = member->next) {
        struct scope inner;
        if (!enter_member(scope, object, member, &inner))
            return false;
        const char *path = own_path(&inner);
        const struct profile_key *key = scope->keys;
        while (key->path && !below(key, path))
            key++;
        if (!key->path || !*member->string || strchr(member->string, '.'))
            return refuse_key(scope, &inner);
        bool is_group = *below(key, path);
        if (is_group && cJSON_IsObject(member) && !member->child)
            note_empty(&inner);
        if (!(is_group ? read_object(&inner, member) : read_value(&inner, member, key)))
            return false;
    }
    return true;
}

static bool read_timings(const struct scope *top, const cJSON *list)
{
    size_t *count = &top->document->profile.timing_count;
    for (const cJSON *entry = list ? list->child : NULL; entry; entry = entry->next) {
        struct scope scope = {
            .document = top->document, .remarks = top->remarks, .keys = timing_keys};
        if (*count == PROFILE_MAX_TIMINGS)
            return refuse_value(&scope, "\"timings\" has more than %d entries",
                                PROFILE_MAX_TIMINGS);
        (void)snprintf(scope.path, KEY_PATH_SIZE, "timings[%zu]", *count);
        scope.prefix_length = strlen(scope.path) + 1;
        scope.holder = (char *)&top->document->timings[(*count)++];
        if (!read_object(&scope, entry))
            return false;
    }
    return true;
}

/* A later schema may have keys that this one lacks, so it is the cause to name. */
static bool read_schema(const struct scope *top, const cJSON *schema)
{
    const struct scope scope = {.remarks = top->remarks, .path = "schema"};
    if (!schema || cJSON_GetNumberValue(schema) == PROFILE_SCHEMA_VERSION)
        return true;
    if (!cJSON_IsNumber(schema))
        return refuse_type(&scope, schema, "a number");
    return refuse_value(&scope, "\"schema\" is %g, but this version of edid-check reads schema %d",
                        schema->valuedouble, PROFILE_SCHEMA_VERSION);
}

struct profile_document *parse_profile(const uint8_t *bytes, size_t size,
                                       struct parse_remarks *remarks)
{
    struct profile_document *document = new_profile_document();
    const struct scope top = {document, remarks, profile_keys, (char *)document, 0, ""};
    memset(remarks, 0, sizeof *remarks);

    cJSON *root = parse_json(bytes, size, remarks->problem, sizeof remarks->problem);
    bool is_read = root && read_schema(&top, cJSON_GetObjectItemCaseSensitive(root, "schema")) &&
                   read_object(&top, root) &&
                   read_timings(&top, cJSON_GetObjectItemCaseSensitive(root, "timings"));
    cJSON_Delete(root);
    if (is_read)
        return document;
    free(document);
    return NULL;
}
