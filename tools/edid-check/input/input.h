/* For the commands that work on one display: from a path to its bytes. */
#ifndef CLI_INPUT_H
#define CLI_INPUT_H

#include "input/file.h"
#include "options.h"

/* Start with all zero, and free_input() it whether or not reading went well. */
struct input {
    struct edc_dump dump; /* the bytes as read, with any mirror, padding or damage */
    struct edc_edid edid; /* set by read_one_edid() alone */
    struct file file;
    uint8_t decoded[EDC_MAX_SIZE];
};

/*
 * The one display in a file of any form, or the one that --display picks. False, after a message
 * that names the file and the cause, when there is none or there are several.
 */
bool read_one_dump(const struct options *options, const char *path, struct input *input);

/* The same, and false too when the bytes do not open as an EDID. */
bool read_one_edid(const struct options *options, const char *path, struct input *input);

void free_input(struct input *input);

/* The steps of the above, for going through all displays. Those that fail give a message. */
bool read_input_file(const char *path, struct input *input);
bool pick_dump(const struct options *options, const char *path, struct input *input);
bool next_dump(struct input *input, struct edc_dump_iter *dumps);
bool open_dump(const char *path, const struct edc_dump *dump, struct edc_edid *edid);

/* Whether --display, if given, picks this dump. `number` counts a file's displays from 1. */
bool is_picked(const struct options *options, const struct edc_dump *dump, unsigned number);

/* An edc_diagnostic_fn that complains with the message. Its context is the path. */
void complain_of(const struct edc_diagnostic *diagnostic, void *path);

/* Complains with the message of a file.* rule, and of an errno value unless that is 0. */
void complain_of_failure(const char *path, unsigned rule, int error_number);

#endif
