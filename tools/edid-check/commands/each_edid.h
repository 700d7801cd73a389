/* For the commands that show every display of one file, without judging it. */
#ifndef CLI_COMMANDS_EACH_EDID_H
#define CLI_COMMANDS_EACH_EDID_H

#include "commands/commands.h"
#include "input/input.h"

/* `source` is the file's name, made safe. */
typedef void show_edid_fn(const struct options *options, const char *source,
                          const struct input *input);

/* Goes through the command's operand. What is damaged or unreadable is named on standard error. */
enum exit_status show_each_edid(const struct options *options, show_edid_fn *show);

#endif
