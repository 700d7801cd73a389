/*
 * Files and folders. Paths are UTF-8 on Windows and any bytes elsewhere; '/' parts them on every
 * system. A function that returns int gives 0 or an errno value.
 */
#ifndef CLI_PLATFORM_FILES_H
#define CLI_PLATFORM_FILES_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

/* No folder with a longer path is opened, and no name in one is longer. Both count the NUL. */
#define PATH_CAPACITY 4096
#define NAME_CAPACITY 1024

/* What follows the last of the system's separators. */
const char *last_name_of(const char *path);

/* What to put between a folder's path and a name in it; NUL if nothing is needed. */
char separator_after(const char *folder);

enum node_kind {
    NODE_FILE,
    NODE_FOLDER,
    NODE_SPECIAL, /* a device, a pipe or a socket */
};

/* What a path leads to, after any links. */
struct node {
    enum node_kind kind;
    bool is_link;            /* the path itself is one; set even if it leads nowhere */
    uint64_t volume, number; /* they tell it from all others; 0 where the system does not say */
    uint64_t size;
};

int find_node(const char *path, struct node *node);
int find_stream_node(FILE *stream, struct node *node);

static inline bool is_same_node(const struct node *a, const struct node *b)
{
    /* Wine does not say which volume a standard stream is on. */
    bool may_share_volume = a->volume == b->volume || a->volume == 0 || b->volume == 0;
    return may_share_volume && a->number == b->number && a->number != 0;
}

/* Binary and unbuffered; fclose() it. For a folder, this or the first read fails with EISDIR. */
int open_for_reading(const char *path, FILE **stream);

/* An empty binary file to write and read back. It is gone after fclose(), or a crash. */
int open_temporary_file(FILE **stream);

/*
 * Writes a file whole or not at all. Without `may_replace`, one that exists gives EEXIST. A
 * replaced file keeps its permissions, and a link to it stays a link.
 */
int save_file(const char *path, const void *bytes, size_t size, bool may_replace);

struct folder;

struct folder_entry {
    const char *name; /* valid until the next call; NULL after the last entry */
    /* The node's number, if the folder itself says that this is a plain file; else 0. */
    uint64_t file_number;
};

/* The entries come in no order, and may include "." and "..". */
int open_folder(const char *path, struct folder **folder);
int read_folder(struct folder *folder, struct folder_entry *entry);
void close_folder(struct folder *folder);

#endif
