/*
 * Both ends of run_program(). `probe run MILLISECONDS BYTES PROGRAM [ARGUMENT]...` passes its input
 * on, and prints the outcome on one line and then the output. The other words are ways to behave.
 */
#include "platform/process.h"
#include "platform/system.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

static char input[1 << 22];

static int run(char **words, size_t input_size)
{
    const struct program_call call = {
        .arguments = (const char *const *)words + 2,
        .input = input,
        .input_size = input_size,
        .time_limit_ms = (unsigned)strtoul(words[0], NULL, 10),
        .output_limit = strtoul(words[1], NULL, 10),
    };
    struct program_result result;
    int error = run_program(&call, &result);
    if (error == 0)
        printf("status %d, said '%s'\n", result.exit_status, result.complaint);
    else
        puts(error == ETIMEDOUT ? "timed out" : strerror(error));
    if (result.output)
        fwrite(result.output, 1, result.output_size, stdout);
    free(result.output);
    return 0;
}

static int behave(const char *way, char **words)
{
    if (strcmp(way, "name") == 0) {
        for (; *words; words++)
            printf("[%s]", *words);
        return 0;
    }
    if (strcmp(way, "complain") == 0) {
        for (int i = 0; i < 100000; i++)
            fputs("no! ", stderr);
        return 3;
    }
    if (strcmp(way, "flood") == 0) {
        while (puts("more") >= 0)
            continue;
        return 1;
    }
    if (strcmp(way, "hang") == 0) {
        fclose(stdout);
        fclose(stderr);
        for (int64_t end_ms = now_ms() + 60000; now_ms() < end_ms;)
            continue;
        return 1;
    }
    size_t size = fread(input, 1, sizeof input, stdin);
    return strcmp(way, "run") == 0 ? run(words, size) : fwrite(input, 1, size, stdout) != size;
}

int main(int argc, char **argv)
{
    start_system(&argc, &argv);
    return argc > 1 ? behave(argv[1], argv + 2) : 2;
}
