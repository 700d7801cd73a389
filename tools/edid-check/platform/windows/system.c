#include "platform/system.h"

#include "platform/windows/win32.h"

#include <errno.h>
#include <fcntl.h>
#include <io.h>
#include <stdlib.h>

#define EXIT_TROUBLE 2

/* The C runtime's own parser of the command line, which no header declares. */
int __wgetmainargs(int *count, wchar_t ***words, wchar_t ***environment, int expands_wildcards,
                   int *startup);

/* The console outlives the program, so it is left as it was found. */
static struct {
    HANDLE handle;
    DWORD mode;
    UINT code_page;
} console;

static void restore_console(void)
{
    SetConsoleMode(console.handle, console.mode);
    SetConsoleOutputCP(console.code_page);
}

static BOOL WINAPI restore_when_interrupted(DWORD event)
{
    (void)event;
    restore_console();
    return FALSE;
}

static void prepare_console(void)
{
    HANDLE handle = handle_of(is_terminal(stdout) ? stdout : stderr);
    if (!GetConsoleMode(handle, &console.mode))
        return;
    console.handle = handle;
    console.code_page = GetConsoleOutputCP();
    SetConsoleOutputCP(CP_UTF8);
    SetConsoleMode(handle, console.mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
    SetConsoleCtrlHandler(restore_when_interrupted, TRUE);
}

/* main() was given them in the local code page. The shells of Windows leave *.bin to a program. */
static bool take_arguments(int *argc, char ***argv)
{
    wchar_t **words = NULL;
    wchar_t **environment = NULL;
    int startup = 0;
    if (__wgetmainargs(argc, &words, &environment, true, &startup) != 0)
        return false;
    *argv = (char **)calloc((size_t)*argc + 1, sizeof **argv);
    for (int i = 0; *argv && i < *argc; i++) {
        (*argv)[i] = from_wide(words[i]);
        if (!(*argv)[i])
            return false;
    }
    return *argv != NULL;
}

void start_system(int *argc, char ***argv)
{
    static char buffer[OUTPUT_BUFFER_SIZE];
    static char error_buffer[BUFSIZ * 16];

    /* Typed input stays text, for Ctrl+Z to end it. */
    if (!is_terminal(stdin))
        (void)_setmode(_fileno(stdin), _O_BINARY);
    (void)_setmode(_fileno(stdout), _O_BINARY);
    (void)_setmode(_fileno(stderr), _O_BINARY);
    /* There is no buffering by lines, and with none a console gets each byte of a character alone.
     */
    (void)setvbuf(stdout, buffer, _IOFBF, sizeof buffer);
    (void)setvbuf(stderr, error_buffer, _IOFBF, sizeof error_buffer);
    if (!take_arguments(argc, argv)) {
        (void)fputs("edid-check: there is no memory for the arguments\n", stderr);
        exit(EXIT_TROUBLE);
    }
    prepare_console();
}

void finish_system(void)
{
    (void)fflush(stderr);
    if (console.handle)
        restore_console();
}

/* The C runtime has no word of its own for a pipe whose reader has left. */
int output_error(void)
{
    return errno == EINVAL ? EPIPE : errno;
}

/* NUL, or the missing input of a scheduled task, is none. */
bool has_standard_input(void)
{
    DWORD type = GetFileType(handle_of(stdin));
    return type == FILE_TYPE_DISK || type == FILE_TYPE_PIPE;
}

/* _isatty() would say so of NUL and of a printer too. */
bool is_terminal(FILE *stream)
{
    DWORD mode = 0;
    return GetConsoleMode(handle_of(stream), &mode);
}

bool takes_escapes(FILE *stream)
{
    DWORD mode = 0;
    return GetConsoleMode(handle_of(stream), &mode) &&
           (mode & ENABLE_VIRTUAL_TERMINAL_PROCESSING) && !is_declared_dumb();
}

unsigned terminal_columns(void)
{
    CONSOLE_SCREEN_BUFFER_INFO screen;
    if (!GetConsoleScreenBufferInfo(handle_of(stdout), &screen))
        return 0;
    return (unsigned)(screen.srWindow.Right - screen.srWindow.Left + 1);
}

int64_t now_ms(void)
{
    return (int64_t)GetTickCount64();
}
