#include "commands/commands.h"

#include <limits.h>

#define TAKES(flag) FLAG_BIT(FLAG_##flag)
#define ALWAYS (TAKES(HELP) | TAKES(VERSION))
#define PRINTS (ALWAYS | TAKES(FORMAT) | TAKES(COLOR))
#define READS (TAKES(DISPLAY) | TAKES(DDC))
#define WRITES (ALWAYS | TAKES(OUTPUT) | TAKES(FORCE) | READS)
#define EDITS                                                                             \
    (PRINTS | TAKES(OUTPUT) | TAKES(FORCE) | TAKES(TO) | TAKES(PROFILE) | TAKES(IGNORE) | \
     CHANGE_FLAGS)

#define JSON_IN_A_PIPE FLAG_FORMAT, "json|text", "Default: text on a terminal, else json"
#define TEXT_IN_A_PIPE FLAG_FORMAT, "json|text", "Of what is printed; default: text"

const struct command commands[] = {
    {
        .name = "check",
        .usage = "[OPTION]... [FILE | DIR | -]...",
        .summary = "Check EDIDs; this runs when no command is named",
        .description =
            "Checks each EDID against the standards, against itself and, with --profile,\n"
            "against a panel's datasheet. A FILE is binary, or text that holds EDIDs: a hex\n"
            "dump, a log, a registry export, a datasheet or its PDF. With no FILE it reads\n"
            "standard input, or on a terminal checks the connected displays.\n",
        .flags = PRINTS | TAKES(PROFILE) | TAKES(FAIL_ON) | TAKES(STRICT) | TAKES(IGNORE) |
                 TAKES(ABOUT) | TAKES(VERBOSE) | READS | TAKES(SYSFS),
        .max_operands = INT_MAX,
        .run = run_check,
    },
    {
        .name = "decode",
        .usage = "[OPTION]... FILE",
        .summary = "Show every field, with its bytes",
        .description =
            "Shows every field of each EDID in FILE, with its offset, bytes and value.\n",
        .flags = PRINTS | TAKES(VERBOSE) | TAKES(MODELINES) | READS,
        .own_flags = {{JSON_IN_A_PIPE}},
        .min_operands = 1,
        .max_operands = 1,
        .run = run_decode,
    },
    {
        .name = "modes",
        .usage = "[OPTION]... FILE",
        .summary = "List each mode once, and what it needs of the link",
        .description =
            "Lists each mode once, the largest first, with where it is stated. For HDMI and\n"
            "DVI it says which colour formats and depths fit the link that the EDID states,\n"
            "and for DisplayPort the least link rate that each needs.\n",
        .flags = PRINTS | READS,
        .own_flags = {{JSON_IN_A_PIPE}},
        .min_operands = 1,
        .max_operands = 1,
        .run = run_modes,
    },
    {
        .name = "timing",
        .usage = "[OPTION]... MODE",
        .summary = "Work out a timing, and write it for another program",
        .description =
            "Works out the timing of a MODE: 2560x1440@165, perhaps followed by ,cvt ,cvt-rb\n"
            ",cvt-rb2 ,cvt-rb3 ,gtf or ,ovt; vic:97; dmt:0x52; or a modeline in quotes. The\n"
            "rate may have a fraction. With no formula it is the VIC or DMT of that size and\n"
            "rate, else CVT-RB2.\n",
        .flags = PRINTS | TAKES(AS),
        .own_flags = {{JSON_IN_A_PIPE}},
        .min_operands = 1,
        .max_operands = 1,
        .run = run_timing,
    },
    {
        .name = "diff",
        .usage = "[OPTION]... A B",
        .summary = "Show the fields that differ",
        .description =
            "Shows the fields that differ between two EDIDs, and exits with 1 if any do.\n"
            "Either may be a profile with an \"edid\". In that, or in a hex dump, xx equals\n"
            "any byte.\n",
        .flags = PRINTS | READS,
        .own_flags = {{JSON_IN_A_PIPE}},
        .min_operands = 2,
        .max_operands = 2,
        .run = run_diff,
    },
    {
        .name = "fix",
        .usage = "[OPTION]... FILE -o OUT",
        .summary = "Make the repairs that the data proves",
        .description =
            "Makes only the repairs that the data proves, and prints each change. It never\n"
            "changes FILE, and writes OUT whole or not at all, as binary unless --to says.\n",
        .flags = WRITES | TAKES(CHECKSUMS) | TAKES(TO) | TAKES(COLOR),
        .required_flags = TAKES(OUTPUT),
        .min_operands = 1,
        .max_operands = 1,
        .run = run_fix,
    },
    {
        .name = "edit",
        .usage = "[OPTION]... FILE CHANGE... -o OUT",
        .summary = "Change fields, modes, VRR, HDR and more",
        .description =
            "Makes the changes in order, with whatever depends on them, and prints the\n"
            "difference. It refuses a bad read, and a result with a new error. It never\n"
            "changes FILE, and writes OUT whole or not at all, as binary unless --to says.\n",
        .flags = EDITS | READS,
        .required_flags = TAKES(OUTPUT),
        .own_flags = {{TEXT_IN_A_PIPE},
                      {FLAG_PROFILE, "FILE", "Also refuse a new error against this profile"}},
        .min_operands = 1,
        .max_operands = 1,
        .run = run_edit,
    },
    {
        .name = "build",
        .usage = "[OPTION]... [CHANGE]... -o OUT",
        .summary = "Make an EDID from a profile, from changes, or both",
        .description =
            "Makes the smallest EDID that conforms and that meets --profile, and then the\n"
            "changes. Without a profile, the first mode that is given is the preferred one.\n",
        .flags = EDITS,
        .required_flags = TAKES(OUTPUT),
        .own_flags = {{TEXT_IN_A_PIPE}, {FLAG_PROFILE, "FILE", "The datasheet profile to meet"}},
        .run = run_build,
    },
    {
        .name = "override",
        .usage = "[OPTION]... FILE --display NAME",
        .summary = "Print how to make Linux use an EDID, and how to undo it",
        .description =
            "Prints the steps that make Linux use FILE for the connector NAME, such as DP-1\n"
            "or card0-HDMI-A-1: a trial with no reboot, the firmware file, the kernel\n"
            "argument, the initramfs, and how to undo each. It changes nothing itself, and\n"
            "refuses an EDID that the kernel would refuse.\n",
        .flags = ALWAYS | READS | TAKES(COLOR),
        .required_flags = TAKES(DISPLAY),
        .own_flags = {{FLAG_DISPLAY, "NAME", "The connector, as /sys/class/drm names it"}},
        .min_operands = 1,
        .max_operands = 1,
        .run = run_override,
    },
    {
        .name = "convert",
        .usage = "[OPTION]... FILE --to FORM",
        .summary = "Write a dump as binary, hex, source code or an override",
        .description = "Writes the EDID in FILE in another form, to standard output or to OUT.\n",
        .flags = WRITES | TAKES(TO),
        .required_flags = TAKES(TO),
        .min_operands = 1,
        .max_operands = 1,
        .run = run_convert,
    },
    {
        .name = "profile",
        .usage = "[OPTION]... FILE",
        .summary = "Write a starting profile from a dump or a datasheet",
        .description =
            "Writes a profile that the EDID in FILE meets, to edit and pass to --profile.\n"
            "With --from-datasheet it drafts one from a datasheet's tables. Comments give\n"
            "the line of each value and what is missing; --format json puts them in notes.\n",
        .flags = ALWAYS | TAKES(FROM_DATASHEET) | TAKES(FORMAT) | READS,
        .own_flags = {{FLAG_FORMAT, "json|text", "json: a draft has notes, and no comments"}},
        .min_operands = 1,
        .max_operands = 1,
        .run = run_profile,
    },
    {
        .name = "explain",
        .usage = "[OPTION]... [CODE | PREFIX]",
        .summary = "Explain one rule, or list them all",
        .description =
            "Says what a finding's CODE means, why it matters and how to mend it. With the\n"
            "PREFIX of some codes, such as \"vrr\", or with nothing, it lists the rules.\n",
        .flags = PRINTS,
        .own_flags = {{JSON_IN_A_PIPE}},
        .max_operands = 1,
        .run = run_explain,
    },
    {0},
};
