#include "platform/system.h"

#include <errno.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

/* NOLINTNEXTLINE(readability-non-const-parameter): on Windows it replaces the arguments. */
void start_system(int *argc, char ***argv)
{
    static char buffer[OUTPUT_BUFFER_SIZE];
    (void)argc;
    (void)argv;
    (void)signal(SIGPIPE, SIG_IGN);
    (void)signal(SIGXFSZ, SIG_IGN);
    (void)signal(SIGCHLD, SIG_DFL); /* a parent that ignores it would hide exit statuses */
    (void)setvbuf(stdout, buffer, is_terminal(stdout) ? _IOLBF : _IOFBF, sizeof buffer);
}

void finish_system(void)
{
}

int output_error(void)
{
    return errno;
}

bool has_standard_input(void)
{
    return !is_terminal(stdin);
}

bool is_terminal(FILE *stream)
{
    return isatty(fileno(stream));
}

bool takes_escapes(FILE *stream)
{
    return is_terminal(stream) && !is_declared_dumb();
}

unsigned terminal_columns(void)
{
    struct winsize window = {0};
    return is_terminal(stdout) && ioctl(STDOUT_FILENO, TIOCGWINSZ, &window) == 0 ? window.ws_col
                                                                                 : 0;
}

int64_t now_ms(void)
{
    struct timespec now = {0};
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}
