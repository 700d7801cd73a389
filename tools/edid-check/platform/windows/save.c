#include "platform/files.h"

#include "platform/windows/win32.h"

#include <errno.h>
#include <stdlib.h>

/* The file that a path leads to, after any links; NULL if there is none. free() it. */
static char *find_target(const char *path)
{
    HANDLE handle = NULL;
    if (open_handle(path, FILE_READ_ATTRIBUTES, OPEN_EXISTING, 0, &handle) != 0)
        return NULL;
    wchar_t wide[PATH_CAPACITY];
    DWORD length = GetFinalPathNameByHandleW(handle, wide, ARRAYSIZE(wide), FILE_NAME_NORMALIZED);
    CloseHandle(handle);
    return length > 0 && length < ARRAYSIZE(wide) ? from_wide(wide) : NULL;
}

static int fill(HANDLE handle, const char *bytes, size_t size)
{
    for (size_t done = 0; done < size;) {
        DWORD count = 0;
        if (!WriteFile(handle, bytes + done, (DWORD)(size - done), &count, NULL))
            return last_errno();
        done += count;
    }
    return FlushFileBuffers(handle) ? 0 : last_errno();
}

/* Where that fails, as on a file system with no such lists, the folder's list applies. */
static void copy_access_list(const wchar_t *from, const wchar_t *to)
{
    DWORD size = 0;
    GetFileSecurityW(from, DACL_SECURITY_INFORMATION, NULL, 0, &size);
    void *descriptor = size > 0 ? malloc(size) : NULL;
    if (descriptor && GetFileSecurityW(from, DACL_SECURITY_INFORMATION, descriptor, size, &size))
        SetFileSecurityW(to, DACL_SECURITY_INFORMATION, descriptor);
    free(descriptor);
}

/* ReplaceFileW() would keep the access list too, but when it fails the old file may be gone. */
static int publish(const wchar_t *draft, const wchar_t *path, bool may_replace)
{
    if (may_replace)
        copy_access_list(path, draft);
    DWORD flags = MOVEFILE_WRITE_THROUGH | (may_replace ? MOVEFILE_REPLACE_EXISTING : 0);
    return MoveFileExW(draft, path, flags) ? 0 : last_errno();
}

static int write_through_draft(const char *path, const void *bytes, size_t size, bool may_replace)
{
    char draft[PATH_CAPACITY];
    HANDLE handle = NULL;
    int error = create_unique_file(path, (int)(last_name_of(path) - path), FILE_ATTRIBUTE_NORMAL,
                                   draft, &handle);
    if (error != 0)
        return error;
    error = fill(handle, bytes, size);
    if (!CloseHandle(handle) && error == 0)
        error = last_errno();

    wchar_t *wide_draft = to_wide_path(draft);
    wchar_t *wide_path = to_wide_path(path);
    if (error == 0)
        error = wide_draft && wide_path ? publish(wide_draft, wide_path, may_replace) : ENOMEM;
    if (error != 0 && wide_draft)
        DeleteFileW(wide_draft);
    free(wide_draft);
    free(wide_path);
    return error;
}

int save_file(const char *path, const void *bytes, size_t size, bool may_replace)
{
    char *target = find_target(path);
    int error = write_through_draft(target ? target : path, bytes, size, may_replace);
    free(target);
    return error;
}
