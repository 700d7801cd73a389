#include "platform/files.h"

#include "platform/windows/win32.h"

#include <errno.h>
#include <fcntl.h>
#include <io.h>
#include <stdlib.h>
#include <string.h>

struct folder {
    HANDLE search; /* INVALID_HANDLE_VALUE for a folder with no entries at all */
    WIN32_FIND_DATAW found;
    bool is_found_unread;
    char name[NAME_CAPACITY];
};

const char *last_name_of(const char *path)
{
    const char *name = path[0] != '\0' && path[1] == ':' ? path + 2 : path;
    for (const char *at = name; *at; at++) {
        if (*at == '/' || *at == '\\')
            name = at + 1;
    }
    return name;
}

/* It keeps to the kind that the path already has. */
char separator_after(const char *folder)
{
    if (*last_name_of(folder) == '\0')
        return '\0';
    return strchr(folder, '/') ? '/' : '\\';
}

/* ReFS numbers its files with 128 bits. FAT does not answer the question that gives those. */
static void identify_node(HANDLE handle, struct node *node)
{
    FILE_ID_INFO wide;
    BY_HANDLE_FILE_INFORMATION narrow;
    if (GetFileInformationByHandleEx(handle, FileIdInfo, &wide, sizeof wide)) {
        uint64_t halves[2];
        memcpy(halves, &wide.FileId, sizeof halves);
        node->volume = wide.VolumeSerialNumber ^ halves[1];
        node->number = halves[0];
    } else if (GetFileInformationByHandle(handle, &narrow)) {
        node->volume = narrow.dwVolumeSerialNumber;
        node->number = (uint64_t)narrow.nFileIndexHigh << 32 | narrow.nFileIndexLow;
    }
}

static int describe_node(HANDLE handle, struct node *node)
{
    node->kind = NODE_SPECIAL;
    if (GetFileType(handle) != FILE_TYPE_DISK)
        return 0;
    FILE_STANDARD_INFO status;
    if (!GetFileInformationByHandleEx(handle, FileStandardInfo, &status, sizeof status))
        return last_errno();
    node->kind = status.Directory ? NODE_FOLDER : NODE_FILE;
    node->size = (uint64_t)status.EndOfFile.QuadPart;
    identify_node(handle, node);
    return 0;
}

/* Symbolic links and junctions stand for another name. A folder kept in a cloud does not. */
static bool is_link(HANDLE handle)
{
    FILE_ATTRIBUTE_TAG_INFO info;
    return GetFileInformationByHandleEx(handle, FileAttributeTagInfo, &info, sizeof info) &&
           (info.FileAttributes & FILE_ATTRIBUTE_REPARSE_POINT) &&
           IsReparseTagNameSurrogate(info.ReparseTag);
}

static int open_node(const char *path, DWORD flags, HANDLE *handle)
{
    return open_handle(path, FILE_READ_ATTRIBUTES, OPEN_EXISTING,
                       FILE_FLAG_BACKUP_SEMANTICS | flags, handle);
}

int find_node(const char *path, struct node *node)
{
    HANDLE handle = NULL;
    int error = open_node(path, FILE_FLAG_OPEN_REPARSE_POINT, &handle);
    *node = (struct node){.is_link = error == 0 && is_link(handle)};
    if (node->is_link) {
        CloseHandle(handle);
        error = open_node(path, 0, &handle);
    }
    if (error == 0) {
        error = describe_node(handle, node);
        CloseHandle(handle);
    }
    return error;
}

int find_stream_node(FILE *stream, struct node *node)
{
    *node = (struct node){0};
    return describe_node(handle_of(stream), node);
}

static int open_stream(HANDLE handle, const char *mode, FILE **stream)
{
    int descriptor = _open_osfhandle((intptr_t)handle, _O_BINARY);
    *stream = descriptor < 0 ? NULL : _fdopen(descriptor, mode);
    if (*stream)
        return 0;
    if (descriptor < 0)
        CloseHandle(handle);
    else
        (void)_close(descriptor);
    return EMFILE;
}

int open_for_reading(const char *path, FILE **stream)
{
    HANDLE handle = NULL;
    int error = open_handle(path, GENERIC_READ, OPEN_EXISTING, FILE_ATTRIBUTE_NORMAL, &handle);
    struct node node;
    if (error != 0)
        return find_node(path, &node) == 0 && node.kind == NODE_FOLDER ? EISDIR : error;
    error = open_stream(handle, "rb", stream);
    if (error == 0)
        (void)setvbuf(*stream, NULL, _IONBF, 0);
    return error;
}

/* tmpfile() would want the root of the drive, which few may write to. */
int open_temporary_file(FILE **stream)
{
    wchar_t wide[MAX_PATH + 1];
    if (GetTempPathW(ARRAYSIZE(wide), wide) == 0)
        return last_errno();
    char *folder = from_wide(wide);
    if (!folder)
        return ENOMEM;
    char path[PATH_CAPACITY];
    HANDLE handle = NULL;
    int error =
        create_unique_file(folder, (int)strlen(folder),
                           FILE_ATTRIBUTE_TEMPORARY | FILE_FLAG_DELETE_ON_CLOSE, path, &handle);
    free(folder);
    return error != 0 ? error : open_stream(handle, "w+b", stream);
}

static int start_search(const char *path, struct folder *folder)
{
    char pattern[PATH_CAPACITY];
    if (snprintf(pattern, sizeof pattern, "%s%s*", path, separator_after(path) ? "\\" : "") >=
        PATH_CAPACITY)
        return ENAMETOOLONG;
    wchar_t *wide = to_wide_path(pattern);
    if (!wide)
        return ENOMEM;
    folder->search = FindFirstFileW(wide, &folder->found);
    folder->is_found_unread = folder->search != INVALID_HANDLE_VALUE;
    int error =
        folder->is_found_unread || GetLastError() == ERROR_FILE_NOT_FOUND ? 0 : last_errno();
    free(wide);
    return error;
}

int open_folder(const char *path, struct folder **folder)
{
    *folder = malloc(sizeof **folder);
    int error = *folder ? start_search(path, *folder) : ENOMEM;
    if (error != 0)
        free(*folder);
    return error;
}

int read_folder(struct folder *folder, struct folder_entry *entry)
{
    *entry = (struct folder_entry){0};
    if (folder->search == INVALID_HANDLE_VALUE)
        return 0;
    if (!folder->is_found_unread && !FindNextFileW(folder->search, &folder->found))
        return GetLastError() == ERROR_NO_MORE_FILES ? 0 : last_errno();
    folder->is_found_unread = false;
    if (!WideCharToMultiByte(CP_UTF8, 0, folder->found.cFileName, -1, folder->name,
                             sizeof folder->name, NULL, NULL))
        return last_errno();
    entry->name = folder->name;
    return 0;
}

void close_folder(struct folder *folder)
{
    if (folder->search != INVALID_HANDLE_VALUE)
        FindClose(folder->search);
    free(folder);
}
