#include "platform/capture.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

int capture_output(struct program_result *result, const char *piece, size_t size, size_t limit)
{
    if (size > limit - result->output_size)
        return EFBIG;
    char *output = realloc(result->output, result->output_size + size + 1);
    if (!output)
        return ENOMEM;
    memcpy(output + result->output_size, piece, size);
    result->output = output;
    result->output_size += size;
    output[result->output_size] = '\0';
    return 0;
}

void capture_complaint(struct program_result *result, const char *piece, size_t size)
{
    size_t used = strlen(result->complaint);
    size_t room = sizeof result->complaint - 1 - used;
    size_t taken = size < room ? size : room;
    memcpy(result->complaint + used, piece, taken);
    result->complaint[used + taken] = '\0';
}

int finish_capture(struct program_result *result, int error)
{
    if (error == 0 && !result->output)
        return capture_output(result, "", 0, 0);
    if (error != 0) {
        free(result->output);
        result->output = NULL;
        result->output_size = 0;
    }
    return error;
}
