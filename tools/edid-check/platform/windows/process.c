#include "platform/process.h"

#include "platform/capture.h"
#include "platform/system.h"
#include "platform/windows/win32.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#define POLL_MS 5
#define FIRST_CRASH_STATUS 0xC0000000U

struct pipe {
    HANDLE ours, theirs;
};

struct child {
    const struct program_call *call;
    struct program_result *result;
    FILE *input; /* a file, as writing to a pipe could wait past the time limit */
    struct pipe output, errors;
    HANDLE process;
};

/* As the C runtime parses it: backslashes are doubled only before a quote. */
static char *append_quoted(char *end, const char *argument)
{
    *end++ = '"';
    for (size_t backslashes = 0;; argument++) {
        if (*argument == '"' || *argument == '\0') {
            size_t escapes = backslashes + (*argument == '"');
            memset(end, '\\', escapes);
            end += escapes;
        }
        if (*argument == '\0')
            break;
        backslashes = *argument == '\\' ? backslashes + 1 : 0;
        *end++ = *argument;
    }
    *end++ = '"';
    return end;
}

static wchar_t *command_line(const char *const *arguments)
{
    size_t size = 1;
    for (size_t i = 0; arguments[i]; i++)
        size += 2 * strlen(arguments[i]) + sizeof "\"\"";
    char *line = calloc(size, 1);
    if (!line)
        return NULL;
    char *end = line;
    for (size_t i = 0; arguments[i]; i++) {
        if (i > 0)
            *end++ = ' ';
        end = append_quoted(end, arguments[i]);
    }
    wchar_t *wide = to_wide(line);
    free(line);
    return wide;
}

/* Left to itself, Windows would try the current folder first, where the files to check are. */
static int find_program(const char *name, wchar_t path[PATH_CAPACITY])
{
    const wchar_t *folders = _wgetenv(L"PATH");
    wchar_t *wide = to_wide(name);
    if (!wide)
        return ENOMEM;
    DWORD length =
        folders && *folders ? SearchPathW(folders, wide, L".exe", PATH_CAPACITY, path, NULL) : 0;
    free(wide);
    return length > 0 && length < PATH_CAPACITY ? 0 : ENOENT;
}

static bool let_inherit(HANDLE handle)
{
    return SetHandleInformation(handle, HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT);
}

static bool open_pipe(struct pipe *pipe)
{
    return CreatePipe(&pipe->ours, &pipe->theirs, NULL, 4 * CAPTURE_PIECE_SIZE) &&
           let_inherit(pipe->theirs);
}

static int open_streams(struct child *child)
{
    int error = open_temporary_file(&child->input);
    if (error != 0)
        return error;
    size_t size = child->call->input_size;
    if (fwrite(child->call->input, 1, size, child->input) != size ||
        fseek(child->input, 0, SEEK_SET) != 0)
        return errno;
    bool are_open = let_inherit(handle_of(child->input)) && open_pipe(&child->output) &&
                    open_pipe(&child->errors);
    return are_open ? 0 : last_errno();
}

static int start(struct child *child, const wchar_t *program)
{
    STARTUPINFOW startup = {
        .cb = sizeof startup,
        .dwFlags = STARTF_USESTDHANDLES,
        .hStdInput = handle_of(child->input),
        .hStdOutput = child->output.theirs,
        .hStdError = child->errors.theirs,
    };
    wchar_t *line = command_line(child->call->arguments);
    if (!line)
        return ENOMEM;
    PROCESS_INFORMATION started;
    int error = CreateProcessW(program, line, NULL, NULL, TRUE, 0, NULL, NULL, &startup, &started)
                    ? 0
                    : last_errno();
    free(line);
    if (error == 0) {
        CloseHandle(started.hThread);
        child->process = started.hProcess;
    }
    return error;
}

/* Never waits. */
static DWORD take_piece(const struct pipe *pipe, char piece[CAPTURE_PIECE_SIZE])
{
    DWORD size = 0;
    if (!PeekNamedPipe(pipe->ours, NULL, 0, NULL, &size, NULL) || size == 0)
        return 0;
    return ReadFile(pipe->ours, piece, size < CAPTURE_PIECE_SIZE ? size : CAPTURE_PIECE_SIZE, &size,
                    NULL)
               ? size
               : 0;
}

static int collect(struct child *child)
{
    int64_t deadline_ms = now_ms() + child->call->time_limit_ms;
    for (bool is_idle = false; now_ms() < deadline_ms;) {
        bool has_ended =
            WaitForSingleObject(child->process, is_idle ? POLL_MS : 0) == WAIT_OBJECT_0;
        char piece[CAPTURE_PIECE_SIZE];
        DWORD complaint_size = take_piece(&child->errors, piece);
        capture_complaint(child->result, piece, complaint_size);
        DWORD size = take_piece(&child->output, piece);
        int error = capture_output(child->result, piece, size, child->call->output_limit);
        is_idle = size == 0 && complaint_size == 0;
        if (error != 0 || (has_ended && is_idle))
            return error;
    }
    return ETIMEDOUT;
}

static void release(const struct child *child)
{
    const HANDLE handles[] = {child->process, child->output.ours, child->output.theirs,
                              child->errors.ours, child->errors.theirs};
    for (size_t i = 0; i < ARRAYSIZE(handles); i++) {
        if (handles[i])
            CloseHandle(handles[i]);
    }
    if (child->input)
        (void)fclose(child->input);
}

int run_program(const struct program_call *call, struct program_result *result)
{
    *result = (struct program_result){0};
    struct child child = {.call = call, .result = result};
    wchar_t program[PATH_CAPACITY];
    int error = find_program(call->arguments[0], program);
    if (error == 0)
        error = open_streams(&child);
    if (error == 0)
        error = start(&child, program);
    if (error == 0)
        error = collect(&child);

    DWORD status = 0;
    if (error == 0 && GetExitCodeProcess(child.process, &status))
        result->exit_status = status < FIRST_CRASH_STATUS ? (int)status : -1;
    else if (child.process)
        TerminateProcess(child.process, EXIT_FAILURE);
    release(&child);
    return finish_capture(result, error);
}
