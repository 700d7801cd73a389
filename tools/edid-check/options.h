/* The command line, parsed and checked against what its command takes. */
#ifndef CLI_OPTIONS_H
#define CLI_OPTIONS_H

#include "platform/system.h"

#include <edid-check/edid-check.h>

enum format {
    FORMAT_JSON,
    FORMAT_TEXT,
    FORMAT_HTML,
    FORMAT_CSV,
    FORMAT_JUNIT,
};

enum flag {
    FLAG_PROFILE,
    FLAG_FORMAT,
    FLAG_FAIL_ON,
    FLAG_STRICT,
    FLAG_IGNORE,
    FLAG_ABOUT,
    FLAG_VERBOSE,
    FLAG_MODELINES,
    FLAG_AS,
    FLAG_CHECKSUMS,
    FLAG_FROM_DATASHEET,
    FLAG_TO,
    FLAG_OUTPUT,
    FLAG_FORCE,
    FLAG_DISPLAY,
    FLAG_SYSFS,
    FLAG_DDC,
    FLAG_COLOR,
    FLAG_HELP,
    FLAG_VERSION,

    /* The changes of `edit` and `build`, from FIRST_CHANGE on. Each may be repeated. */
    FLAG_SET,
    FLAG_ADD_MODE,
    FLAG_REMOVE_MODE,
    FLAG_PREFER,
    FLAG_VRR,
    FLAG_HDR,
    FLAG_AUDIO,
    FLAG_RGB_ONLY,
    FLAG_HDMI,
    FLAG_SIZE,
    FLAG_NAME,
    FLAG_SERIAL,
    FLAG_REMOVE,
    FLAG_ANONYMIZE,
    FLAG_MEND,
    FLAG_COUNT,
};

#define FLAG_BIT(flag) (UINT64_C(1) << (flag))
#define FIRST_CHANGE FLAG_SET
#define CHANGE_FLAGS (FLAG_BIT(FLAG_COUNT) - FLAG_BIT(FIRST_CHANGE))

struct change {
    enum flag flag;
    const char *value; /* NULL if it takes none */
};

struct flag_info {
    const char *name;
    char letter;       /* 0 if it has no short form */
    const char *value; /* "FILE", or choices such as "bin|hex|c"; NULL if it takes none */
    const char *help;
};

extern const struct flag_info flag_table[FLAG_COUNT];

struct options {
    const struct command *command;
    char **operands; /* as many as the command takes */
    int operand_count;
    char **ddc_operands; /* those of them that stand for a --ddc */
    size_t ddc_count;

    enum format format; /* text on a terminal and JSON elsewhere, unless --format says */
    bool color;
    bool verbose;

    const char *profile_path; /* NULL for none */
    enum edc_severity fail_on;
    bool strict;
    uint16_t *ignored_rules;
    size_t ignored_rule_count;
    unsigned topics;   /* of --about; 0 for all findings */
    const char *sysfs; /* where the connected displays are listed */

    const char *display; /* which of a file's displays, by label or number; NULL for none */
    bool modelines;
    unsigned timing_form; /* enum timing_form */
    bool checksums;
    bool force;
    const char *output_path; /* NULL for none */
    enum edc_dump_form to;

    struct change *changes; /* in the order given */
    size_t change_count;

    uint64_t given; /* FLAG_BIT() of each flag on the command line */
};

/* False, after a message, on wrong usage. It reorders `argv`, which `options` points into. */
bool parse_options(int argc, char **argv, struct options *options);
void free_options(struct options *options);

/* The NAME, if this very operand stands for a --ddc NAME; NULL for a file, however it is named. */
const char *ddc_name(const struct options *options, const char *operand);

/* Whether --format says JSON, rather than a pipe. */
bool asks_for_json(const struct options *options);

/* Says what is wrong and where help is. Always false. */
__attribute__((format(PRINTF_STYLE, 2, 3))) bool usage_error(const struct options *options,
                                                             const char *format, ...);

#endif
