#include "platform/windows/win32.h"

#include <errno.h>
#include <io.h>
#include <stdlib.h>
#include <wchar.h>

#define LONG_PREFIX L"\\\\?\\"
#define LONG_SHARE_PREFIX L"\\\\?\\UNC"
#define PREFIX_ROOM (sizeof LONG_SHARE_PREFIX / sizeof(wchar_t))
#define NAME_TRIES 100

wchar_t *to_wide(const char *text)
{
    int length = MultiByteToWideChar(CP_UTF8, 0, text, -1, NULL, 0);
    wchar_t *wide = calloc((size_t)length + 1, sizeof *wide);
    if (wide)
        MultiByteToWideChar(CP_UTF8, 0, text, -1, wide, length);
    return wide;
}

char *from_wide(const wchar_t *text)
{
    int size = WideCharToMultiByte(CP_UTF8, 0, text, -1, NULL, 0, NULL, NULL);
    char *narrow = calloc((size_t)size + 1, 1);
    if (narrow)
        WideCharToMultiByte(CP_UTF8, 0, text, -1, narrow, size, NULL, NULL);
    return narrow;
}

/* C:\x becomes \\?\C:\x, and \\server\x becomes \\?\UNC\server\x. `full` has room for that. */
static void add_long_prefix(wchar_t *full)
{
    bool is_share = full[1] == L'\\';
    if (is_share && (full[2] == L'?' || full[2] == L'.'))
        return;
    const wchar_t *prefix = is_share ? LONG_SHARE_PREFIX : LONG_PREFIX;
    const wchar_t *rest = is_share ? full + 1 : full;
    wmemmove(full + wcslen(prefix), rest, wcslen(rest) + 1);
    wmemcpy(full, prefix, wcslen(prefix));
}

wchar_t *to_wide_path(const char *path)
{
    wchar_t *wide = to_wide(path);
    DWORD capacity = wide ? GetFullPathNameW(wide, 0, NULL, NULL) : 0;
    if (capacity < MAX_PATH)
        return wide;
    wchar_t *full = calloc(capacity + PREFIX_ROOM, sizeof *full);
    if (full) {
        GetFullPathNameW(wide, capacity, full, NULL);
        add_long_prefix(full);
    }
    free(wide);
    return full;
}

int errno_of(DWORD error)
{
    switch (error) {
    case ERROR_SUCCESS:
        return 0;
    case ERROR_FILE_NOT_FOUND:
    case ERROR_PATH_NOT_FOUND:
    case ERROR_INVALID_NAME: /* also a wildcard that matched nothing */
    case ERROR_INVALID_DRIVE:
    case ERROR_BAD_NETPATH:
    case ERROR_BAD_NET_NAME:
        return ENOENT;
    case ERROR_ACCESS_DENIED:
        return EACCES;
    case ERROR_SHARING_VIOLATION:
    case ERROR_LOCK_VIOLATION:
        return EBUSY;
    case ERROR_FILE_EXISTS:
    case ERROR_ALREADY_EXISTS:
        return EEXIST;
    case ERROR_DISK_FULL:
    case ERROR_HANDLE_DISK_FULL:
        return ENOSPC;
    case ERROR_NOT_ENOUGH_MEMORY:
    case ERROR_OUTOFMEMORY:
        return ENOMEM;
    case ERROR_WRITE_PROTECT:
        return EROFS;
    case ERROR_DIRECTORY:
        return ENOTDIR;
    case ERROR_FILENAME_EXCED_RANGE:
        return ENAMETOOLONG;
    case ERROR_CANT_RESOLVE_FILENAME:
        return ELOOP;
    case ERROR_BAD_EXE_FORMAT:
        return ENOEXEC;
    default:
        return EIO;
    }
}

int last_errno(void)
{
    int error = errno_of(GetLastError());
    return error != 0 ? error : EIO;
}

HANDLE handle_of(FILE *stream)
{
    return (HANDLE)_get_osfhandle(_fileno(stream)); /* NOLINT(performance-no-int-to-ptr) */
}

int open_handle(const char *path, DWORD access, DWORD creation, DWORD flags, HANDLE *handle)
{
    wchar_t *wide = to_wide_path(path);
    if (!wide)
        return ENOMEM;
    *handle = CreateFileW(wide, access, SHARE_ALL, NULL, creation, flags, NULL);
    int error = *handle == INVALID_HANDLE_VALUE ? last_errno() : 0;
    free(wide);
    return error;
}

int create_unique_file(const char *folder, int folder_length, DWORD flags, char path[PATH_CAPACITY],
                       HANDLE *handle)
{
    int error = EEXIST;
    for (unsigned number = 0; number < NAME_TRIES && error == EEXIST; number++) {
        if (snprintf(path, PATH_CAPACITY, "%.*s.edid-check-%lx-%lx-%u", folder_length, folder,
                     GetCurrentProcessId(), GetTickCount(), number) >= PATH_CAPACITY)
            return ENAMETOOLONG;
        error = open_handle(path, GENERIC_READ | GENERIC_WRITE, CREATE_NEW, flags, handle);
    }
    return error;
}
