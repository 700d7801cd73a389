#include "platform/process.h"

#include "platform/capture.h"
#include "platform/system.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#define STREAM_COUNT 3
#define EXIT_POLL_MS 1

extern char **environ;

struct child {
    const struct program_call *call;
    struct program_result *result;
    pid_t id;
    struct pollfd pipes[STREAM_COUNT]; /* our ends, by the child's descriptor; -1 once closed */
    size_t fed;
    int64_t deadline_ms;
};

static void close_end(int *end)
{
    if (*end >= 0)
        (void)close(*end);
    *end = -1;
}

static int open_pipe(int stream, struct pollfd *ours, int *theirs)
{
    int ends[2];
    if (pipe(ends) != 0)
        return errno;
    bool is_input = stream == STDIN_FILENO;
    *ours = (struct pollfd){.fd = ends[is_input], .events = is_input ? POLLOUT : POLLIN};
    *theirs = ends[!is_input];
    (void)fcntl(ours->fd, F_SETFL, O_NONBLOCK);
    (void)fcntl(ours->fd, F_SETFD, FD_CLOEXEC);
    (void)fcntl(*theirs, F_SETFD, FD_CLOEXEC);
    return 0;
}

static int start(struct child *child)
{
    posix_spawn_file_actions_t actions;
    int error = posix_spawn_file_actions_init(&actions);
    if (error != 0)
        return error;
    int theirs[STREAM_COUNT] = {-1, -1, -1};
    for (int stream = 0; stream < STREAM_COUNT && error == 0; stream++) {
        error = open_pipe(stream, &child->pipes[stream], &theirs[stream]);
        if (error == 0)
            error = posix_spawn_file_actions_adddup2(&actions, theirs[stream], stream);
    }
    char *const *arguments = (char *const *)child->call->arguments;
    if (error == 0)
        error = posix_spawnp(&child->id, arguments[0], &actions, NULL, arguments, environ);
    for (int stream = 0; stream < STREAM_COUNT; stream++)
        close_end(&theirs[stream]);
    posix_spawn_file_actions_destroy(&actions);
    return error;
}

static bool is_worth_retrying(ssize_t count)
{
    return count < 0 && (errno == EAGAIN || errno == EINTR);
}

/* A program may well end without reading all of its input. */
static void feed(struct child *child)
{
    int *end = &child->pipes[STDIN_FILENO].fd;
    size_t left = child->call->input_size - child->fed;
    ssize_t count = left > 0 ? write(*end, (const char *)child->call->input + child->fed, left) : 0;
    if (count > 0)
        child->fed += (size_t)count;
    else if (!is_worth_retrying(count))
        close_end(end);
}

static int drain(struct child *child, int stream)
{
    char piece[CAPTURE_PIECE_SIZE];
    ssize_t count = read(child->pipes[stream].fd, piece, sizeof piece);
    if (count > 0 && stream == STDOUT_FILENO)
        return capture_output(child->result, piece, (size_t)count, child->call->output_limit);
    if (count > 0)
        capture_complaint(child->result, piece, (size_t)count);
    else if (!is_worth_retrying(count))
        close_end(&child->pipes[stream].fd);
    return 0;
}

static int exchange(struct child *child)
{
    struct pollfd *pipes = child->pipes;
    int error = 0;
    while (error == 0 && (pipes[STDOUT_FILENO].fd >= 0 || pipes[STDERR_FILENO].fd >= 0)) {
        int64_t left_ms = child->deadline_ms - now_ms();
        if (left_ms <= 0)
            return ETIMEDOUT;
        if (poll(pipes, STREAM_COUNT, (int)left_ms) < 0) {
            error = errno == EINTR ? 0 : errno;
            continue;
        }
        if (pipes[STDIN_FILENO].revents)
            feed(child);
        for (int stream = STDOUT_FILENO; stream < STREAM_COUNT && error == 0; stream++)
            error = pipes[stream].revents ? drain(child, stream) : 0;
    }
    return error;
}

/* It has closed its output, but the time limit still holds. */
static int await_exit(struct child *child)
{
    while (now_ms() < child->deadline_ms) {
        int status = 0;
        pid_t ended = waitpid(child->id, &status, WNOHANG);
        if (ended != 0) {
            child->id = 0;
            child->result->exit_status = WIFEXITED(status) ? WEXITSTATUS(status) : -1;
            return ended < 0 ? errno : 0;
        }
        (void)poll(NULL, 0, EXIT_POLL_MS);
    }
    return ETIMEDOUT;
}

int run_program(const struct program_call *call, struct program_result *result)
{
    *result = (struct program_result){0};
    struct child child = {
        .call = call,
        .result = result,
        .pipes = {{.fd = -1}, {.fd = -1}, {.fd = -1}},
        .deadline_ms = now_ms() + call->time_limit_ms,
    };
    int error = start(&child);
    bool has_started = error == 0;
    if (has_started)
        error = exchange(&child);
    for (int stream = 0; stream < STREAM_COUNT; stream++)
        close_end(&child.pipes[stream].fd);
    if (error == 0)
        error = await_exit(&child);
    if (has_started && child.id > 0) {
        (void)kill(child.id, SIGKILL);
        (void)waitpid(child.id, NULL, 0);
    }
    return finish_capture(result, error);
}
