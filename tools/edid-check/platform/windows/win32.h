/* Between the program's UTF-8 and errno, and the UTF-16 and error codes of Windows. */
#ifndef CLI_PLATFORM_WINDOWS_WIN32_H
#define CLI_PLATFORM_WINDOWS_WIN32_H

#include "platform/files.h"

#define WIN32_LEAN_AND_MEAN
#include <windows.h>

#define SHARE_ALL (FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE)

/* These three allocate, and give NULL when memory runs out. */
wchar_t *to_wide(const char *text);
char *from_wide(const wchar_t *text);
/* In the form that is not held to 260 characters, if it needs that. */
wchar_t *to_wide_path(const char *path);

int errno_of(DWORD error);
int last_errno(void);

HANDLE handle_of(FILE *stream);

/* CreateFileW(), sharing everything. 0 or an errno value. */
int open_handle(const char *path, DWORD access, DWORD creation, DWORD flags, HANDLE *handle);

/* Creates a file with a new name in a folder, which ends in a separator or is empty. */
int create_unique_file(const char *folder, int folder_length, DWORD flags, char path[PATH_CAPACITY],
                       HANDLE *handle);

#endif
