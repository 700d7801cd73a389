/* For a system that runs no other programs, such as a browser. */
#include "platform/process.h"

#include <errno.h>

int run_program(const struct program_call *call, struct program_result *result)
{
    (void)call;
    *result = (struct program_result){0};
    return ENOSYS;
}
