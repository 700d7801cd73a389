#include "commands/commands.h"
#include "output/output.h"

#include <stdio.h>
#include <string.h>

#define FLAG_COLUMNS 30

static void print_flag(const struct flag_info *flag)
{
    char letter[sizeof "-x,"] = "";
    if (flag->letter)
        (void)snprintf(letter, sizeof letter, "-%c,", flag->letter);
    char synopsis[2 * FLAG_COLUMNS];
    (void)snprintf(synopsis, sizeof synopsis, "--%s %s", flag->name,
                   flag->value ? flag->value : "");
    if (strlen(synopsis) < FLAG_COLUMNS)
        print("  %-3s %-*s%s\n", letter, FLAG_COLUMNS, synopsis, flag->help);
    else
        print("  %-3s %s\n      %*s%s\n", letter, synopsis, FLAG_COLUMNS, "", flag->help);
}

static struct flag_info flag_of(const struct command *command, enum flag flag)
{
    const struct flag_info *info = &flag_table[flag];
    for (size_t i = 0; i < COUNT_OF(command->own_flags); i++) {
        const struct own_flag *own = &command->own_flags[i];
        if (own->help && own->flag == flag)
            return (struct flag_info){info->name, info->letter, own->value, own->help};
    }
    return *info;
}

static void print_commands(void)
{
    print_styled(STYLE_BOLD, "\nCommands:\n");
    for (const struct command *command = commands; command->name; command++)
        print("  %-10s%s\n", command->name, command->summary);
}

void print_help(const struct command *command)
{
    bool is_main = command == commands;
    print_styled(STYLE_BOLD, "Usage:");
    if (is_main)
        print(" edid-check %s\n       edid-check COMMAND ...\n", command->usage);
    else
        print(" edid-check %s %s\n", command->name, command->usage);
    print("\n%s", command->description);
    if (is_main)
        print_commands();

    print_styled(STYLE_BOLD, "\nOptions:\n");
    for (enum flag flag = 0; flag < FLAG_COUNT; flag++) {
        if (flag == FIRST_CHANGE && (command->flags & CHANGE_FLAGS))
            print_styled(STYLE_BOLD, "\nChanges:\n");
        const struct flag_info info = flag_of(command, flag);
        if (command->flags & FLAG_BIT(flag))
            print_flag(&info);
    }
    if (is_main)
        print("\nExit status: 0 all pass, 1 something fails, 2 wrong usage or no readable EDID.\n"
              "Each command has its own --help.\n");
}
