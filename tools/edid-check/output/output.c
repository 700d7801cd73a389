#include "output/output.h"

#include "commands/commands.h"
#include "output/safe_text.h"
#include "output/spool.h"
#include "platform/system.h"

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define COMPLAINT_SIZE 2048
#define COPY_SIZE 16384
#define DEFAULT_WIDTH 80
#define MIN_WIDTH 60
#define MAX_WIDTH 120

static bool has_color;
static bool is_on_screen;
static bool is_progress_shown;
static bool is_holding;
static struct spool held;
static unsigned width = DEFAULT_WIDTH;

static _Noreturn void give_up(const char *what, int error)
{
    complain(NULL, "%s: %s", what, strerror(error));
    finish_system();
    _Exit(STATUS_TROUBLE);
}

static void require_written(bool is_written)
{
    if (!is_written)
        give_up("cannot write to standard output", output_error());
}

void require_spooled(int error)
{
    if (error != 0)
        give_up("cannot keep the reports in a temporary file (JSON and CSV need none)", error);
}

void start_output(bool color)
{
    has_color = color;
    is_on_screen = is_terminal(stdout);
    unsigned columns = terminal_columns();
    if (columns != 0) {
        width = columns < MAX_WIDTH ? columns : MAX_WIDTH;
        width = width > MIN_WIDTH ? width : MIN_WIDTH;
    }
}

void finish_output(void)
{
    clear_progress();
    require_written(fflush(stdout) == 0 && !ferror(stdout));
    /* Some file systems tell of a full disk only now. A command that printed nothing may lack it.
     */
    require_written(fclose(stdout) == 0 || errno == EBADF);
}

void hold_output(bool holds)
{
    is_holding = holds;
}

void print_held_output(void)
{
    char piece[COPY_SIZE];
    for (uint64_t position = 0; position < held.size;) {
        size_t size =
            held.size - position < sizeof piece ? (size_t)(held.size - position) : sizeof piece;
        require_spooled(read_spool(&held, &position, piece, size));
        print_bytes(piece, size);
    }
    free_spool(&held);
}

__attribute__((format(PRINTF_STYLE, 1, 0))) static void print_formatted(const char *format,
                                                                        va_list arguments)
{
    static char *text;
    static size_t capacity;

    va_list copy;
    va_copy(copy, arguments);
    int length = vsnprintf(text, capacity, format, copy);
    va_end(copy);
    require_written(length >= 0);
    if ((size_t)length >= capacity) {
        capacity = (size_t)length + 1;
        text = resize(text, capacity, 1);
        (void)vsnprintf(text, capacity, format, arguments);
    }
    print_bytes(text, (size_t)length);
}

void print(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    print_formatted(format, arguments);
    va_end(arguments);
}

void print_text(const char *text)
{
    print_bytes(text, strlen(text));
}

void print_spaces(size_t count)
{
    static const char spaces[] = "                ";
    for (; count > strlen(spaces); count -= strlen(spaces))
        print_text(spaces);
    print_bytes(spaces, count);
}

void print_bytes(const void *bytes, size_t size)
{
    if (is_holding)
        require_spooled(write_spool(&held, bytes, size));
    else
        require_written(fwrite(bytes, 1, size, stdout) == size);
}

void complain(const char *subject, const char *format, ...)
{
    char message[COMPLAINT_SIZE];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);

    char safe_subject[SAFE_TEXT_SIZE];
    char safe_message[SAFE_TEXT_SIZE];
    clear_progress();
    (void)fprintf(stderr, "edid-check: %s%s%s\n",
                  safe_text(subject ? subject : "", safe_subject, sizeof safe_subject),
                  subject ? ": " : "", safe_text(message, safe_message, sizeof safe_message));
    (void)fflush(stderr);
}

void show_progress(const char *format, ...)
{
    char line[MIN_WIDTH];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);
    if (is_on_screen)
        (void)fflush(stdout);
    (void)fprintf(stderr, "\r%s\033[K", line);
    (void)fflush(stderr);
    is_progress_shown = true;
}

void clear_progress(void)
{
    if (is_progress_shown)
        (void)fputs("\r\033[K", stderr);
    is_progress_shown = false;
    /* Not every system buffers a terminal by lines. */
    (void)fflush(stderr);
    if (is_on_screen)
        (void)fflush(stdout);
}

const char *style(enum style which)
{
    static const char *const sequences[] = {
        [STYLE_PLAIN] = "\033[0m",    [STYLE_BOLD] = "\033[1m",    [STYLE_DIM] = "\033[2m",
        [STYLE_GOOD] = "\033[1;32m",  [STYLE_NOTE] = "\033[1;36m", [STYLE_WARNING] = "\033[1;33m",
        [STYLE_ERROR] = "\033[1;31m",
    };
    return has_color ? sequences[which] : "";
}

void print_style(enum style which)
{
    if (has_color)
        print_text(style(which));
}

void print_styled(enum style which, const char *format, ...)
{
    print_style(which);
    va_list arguments;
    va_start(arguments, format);
    print_formatted(format, arguments);
    va_end(arguments);
    print_style(STYLE_PLAIN);
}

unsigned output_width(void)
{
    return width;
}

void *resize(void *memory, size_t count, size_t item_size)
{
    void *resized = NULL;
    if (count <= SIZE_MAX / item_size)
        resized = realloc(memory, count != 0 ? count * item_size : 1);
    if (!resized) {
        (void)fflush(stdout);
        give_up("cannot go on", ENOMEM);
    }
    return resized;
}

void *new_zeroed(size_t count, size_t item_size)
{
    return memset(resize(NULL, count, item_size), 0, count * item_size);
}
