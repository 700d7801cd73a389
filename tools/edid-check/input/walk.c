#include "input/walk.h"

#include "input/connector.h"
#include "input/file.h"
#include "input/listing.h"
#include "output/output.h"
#include "platform/ddc.h"
#include "platform/files.h"

#include <edid-check/edid-check.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

/* For the names of all open folders. Each may take half of what those above it leave. */
#define NAMES_BUDGET ((size_t)8 * 1024 * 1024)
#define LEAST_BUDGET ((size_t)2048)
#define STATUS_LIMIT 64

struct level {
    struct level *parent;
    struct listing listing;
    struct node node;
    size_t path_length;
    bool is_behind_link;
};

struct walk {
    const struct visitor *visitor;
    void (*take)(struct walk *walk, const struct entry *entry);
    unsigned rule_if_none;
    const char *wanted_connector;
    struct level *level;
    struct node output;
    bool has_visited;
    char path[PATH_CAPACITY + NAME_CAPACITY];
};

bool is_same_file(const char *path, const char *other_path)
{
    struct node node;
    struct node other;
    return find_node(path, &node) == 0 && find_node(other_path, &other) == 0 &&
           is_same_node(&node, &other);
}

static void refuse(struct walk *walk, unsigned rule, int error_number)
{
    walk->has_visited = true;
    walk->visitor->failure(walk->visitor->context, walk->path, rule, error_number);
}

static void visit(struct walk *walk, const char *connector)
{
    walk->has_visited = true;
    walk->visitor->file(walk->visitor->context, walk->path, connector);
}

static void enter_folder(struct walk *walk, const struct node *node)
{
    size_t spent = 0;
    for (const struct level *above = walk->level; above; above = above->parent) {
        if (is_same_node(&above->node, node)) {
            refuse(walk, EDC_RULE_FILE_LINK_LOOP, 0);
            return;
        }
        spent += above->listing.cost;
    }
    /* Links to links can multiply the work without ever forming a loop. */
    bool is_behind_link = walk->level && walk->level->is_behind_link;
    bool is_link = walk->level && node->is_link;
    if (is_link && is_behind_link) {
        refuse(walk, EDC_RULE_FILE_LINK_CHAIN, 0);
        return;
    }

    struct level *level = resize(NULL, 1, sizeof *level);
    *level = (struct level){
        .parent = walk->level,
        .listing.budget = LEAST_BUDGET + (spent < NAMES_BUDGET ? (NAMES_BUDGET - spent) / 2 : 0),
        .node = *node,
        .path_length = strlen(walk->path),
        .is_behind_link = is_link || is_behind_link,
    };
    walk->level = level;
}

static void leave_folder(struct walk *walk)
{
    struct level *level = walk->level;
    if (level->listing.error != 0)
        refuse(walk, EDC_RULE_FILE_UNREADABLE, level->listing.error);
    walk->level = level->parent;
    free_listing(&level->listing);
    free(level);
}

/* The path of an open folder is below PATH_CAPACITY, so there is room for any name. */
static void append_name(struct walk *walk, size_t length, const char *name)
{
    walk->path[length] = '\0';
    char separator = separator_after(walk->path);
    if (separator != '\0')
        walk->path[length++] = separator;
    size_t name_length = strlen(name);
    if (name_length >= sizeof walk->path - length)
        name_length = sizeof walk->path - length - 1;
    memcpy(walk->path + length, name, name_length);
    walk->path[length + name_length] = '\0';
}

static void take_file_or_folder(struct walk *walk, const struct entry *entry)
{
    /* The usual case needs no system call. */
    if (entry->file_number != 0 && entry->file_number != walk->output.number) {
        visit(walk, NULL);
        return;
    }
    struct node node;
    int error = find_node(walk->path, &node);
    if (error != 0)
        refuse(walk, EDC_RULE_FILE_UNREADABLE, error);
    else if (node.kind == NODE_FOLDER)
        enter_folder(walk, &node);
    else if (node.kind != NODE_FILE)
        refuse(walk, EDC_RULE_FILE_NOT_REGULAR, 0); /* reading a FIFO could wait for ever */
    else if (!is_same_node(&node, &walk->output))   /* as in `edid-check . > report.json` */
        visit(walk, NULL);
}

static bool is_connected(struct walk *walk, size_t length)
{
    struct file file = {0};
    append_name(walk, length, "status");
    const char *status = read_file(walk->path, STATUS_LIMIT, &file) == 0 ? (char *)file.bytes : "";
    bool is_said_connected = strcmp(status, "connected\n") == 0;
    bool is_said_disconnected = strcmp(status, "disconnected\n") == 0;

    append_name(walk, length, "edid");
    int error = read_file(walk->path, EDC_MAX_SIZE, &file);
    bool exists = error != ENOENT && error != ENOTDIR;
    bool is_empty = error == 0 && file.size == 0;
    free_file(&file);
    return exists && !is_said_disconnected && (is_said_connected || !is_empty);
}

static bool is_wanted(const struct walk *walk, const char *connector)
{
    return !walk->wanted_connector || strcmp(walk->wanted_connector, connector) == 0;
}

static void take_connector(struct walk *walk, const struct entry *entry)
{
    const char *connector = connector_name(entry->name);
    if (connector && is_wanted(walk, connector) && is_connected(walk, strlen(walk->path)))
        visit(walk, connector);
}

static void take_stored(void *context, const struct stored_display *display)
{
    struct walk *walk = context;
    if (is_wanted(walk, display->name)) {
        walk->has_visited = true;
        walk->visitor->stored(walk->visitor->context, display);
    }
}

static void walk_from(struct walk *walk, const char *root)
{
    append_name(walk, 0, root);
    (void)find_stream_node(stdout, &walk->output);
    struct node node;
    int error = find_node(root, &node);
    if (error == 0)
        enter_folder(walk, &node);
    else
        refuse(walk, EDC_RULE_FILE_UNREADABLE, error);

    while (walk->level) {
        walk->path[walk->level->path_length] = '\0';
        const struct entry *entry = next_entry(&walk->level->listing, walk->path);
        if (entry) {
            append_name(walk, walk->level->path_length, entry->name);
            walk->take(walk, entry);
        } else {
            leave_folder(walk);
        }
    }
    if (!walk->has_visited)
        refuse(walk, walk->rule_if_none, 0);
}

void walk_folder(const char *path, const struct visitor *visitor)
{
    struct walk walk = {
        .visitor = visitor,
        .take = take_file_or_folder,
        .rule_if_none = EDC_RULE_FILE_EMPTY_FOLDER,
    };
    walk_from(&walk, path);
}

static unsigned rule_if_no_display(const char *wanted)
{
    return wanted ? EDC_RULE_FILE_NO_SUCH_DISPLAY : EDC_RULE_FILE_NONE_CONNECTED;
}

void walk_connectors(const char *sysfs, const char *wanted, const struct visitor *visitor)
{
    struct walk walk = {
        .visitor = visitor,
        .take = take_connector,
        .rule_if_none = rule_if_no_display(wanted),
        .wanted_connector = wanted,
    };
    walk_from(&walk, sysfs);
}

void walk_displays(const char *wanted, const struct visitor *visitor)
{
    struct walk walk = {.visitor = visitor, .wanted_connector = wanted};
    const char *store = visit_stored_displays(take_stored, &walk);
    if (!store)
        walk_connectors(DRM_FOLDER, wanted, visitor);
    else if (!walk.has_visited)
        visitor->failure(visitor->context, store, rule_if_no_display(wanted), 0);
}
