/* For each system's run_program(): collecting what the program writes. */
#ifndef CLI_PLATFORM_CAPTURE_H
#define CLI_PLATFORM_CAPTURE_H

#include "platform/process.h"

#define CAPTURE_PIECE_SIZE 65536

/* 0, EFBIG above `limit`, or ENOMEM. */
int capture_output(struct program_result *result, const char *piece, size_t size, size_t limit);

/* What does not fit is dropped. */
void capture_complaint(struct program_result *result, const char *piece, size_t size);

/* Leaves `output` as process.h promises for this outcome, and returns the outcome. */
int finish_capture(struct program_result *result, int error);

#endif
