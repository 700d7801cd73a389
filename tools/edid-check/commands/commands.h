/* The commands. Each lives in its own file and has a row in commands.c. */
#ifndef CLI_COMMANDS_H
#define CLI_COMMANDS_H

#include "options.h"

enum exit_status {
    STATUS_PASS,
    STATUS_FAIL,    /* an EDID fails, two differ, or a repair, edit or override is refused */
    STATUS_TROUBLE, /* wrong usage, an input with no readable EDID, or output that was lost */
};

/* What a flag takes and does in one command, where that is not what `flag_table` says. */
struct own_flag {
    enum flag flag;
    const char *value, *help;
};

struct command {
    const char *name;
    const char *usage;       /* what follows the name */
    const char *summary;     /* one line, for the list of commands */
    const char *description; /* lines of at most 80 columns, for its --help */
    uint64_t flags;          /* FLAG_BIT() of each flag that it takes */
    uint64_t required_flags;
    struct own_flag own_flags[2]; /* the unused ones have no help */
    int min_operands, max_operands;
    enum exit_status (*run)(const struct options *options);
};

/* The first is the one that runs when none is named. The last has no name. */
extern const struct command commands[];

enum exit_status run_check(const struct options *options);
enum exit_status run_decode(const struct options *options);
enum exit_status run_modes(const struct options *options);
enum exit_status run_timing(const struct options *options);
enum exit_status run_diff(const struct options *options);
enum exit_status run_fix(const struct options *options);
enum exit_status run_edit(const struct options *options);
enum exit_status run_build(const struct options *options);
enum exit_status run_override(const struct options *options);
enum exit_status run_convert(const struct options *options);
enum exit_status run_profile(const struct options *options);
enum exit_status run_explain(const struct options *options);

void print_help(const struct command *command);

#endif
