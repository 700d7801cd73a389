/* For the commands that work on one display: from a path to its bytes. */
#ifndef CLI_INPUT_H
#define CLI_INPUT_H

#include "input/eeprom.h"
#include "input/file.h"
#include "options.h"

struct report;

/* Start with all zero, and free_input() it whether or not reading went well. */
struct input {
    struct edc_dump dump; /* the bytes as read, with any mirror, padding or damage */
    struct edc_edid edid; /* set by read_one_edid() alone */
    struct file file;
    const char *connector;    /* of a --ddc; else NULL */
    char reason[REASON_SIZE]; /* why the last read failed, where errno has no word for it */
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

/* Fills `file` from what an operand names. 0 or an errno value; EIO if it has set `reason`. */
int read_source(const struct options *options, const char *path, struct input *input);
void hold_bytes(struct input *input, const uint8_t *bytes, size_t size);
void report_on_unread(struct report *report, const struct input *input, int error_number);

/* The steps of the above, for going through all displays. Those that fail give a message. */
bool read_input_file(const struct options *options, const char *path, struct input *input);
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
