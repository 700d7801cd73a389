#include "commands/commands.h"
#include "output/output.h"
#include "platform/system.h"

static enum exit_status run(const struct options *options)
{
    if (options->given & FLAG_BIT(FLAG_HELP))
        print_help(options->command);
    else if (options->given & FLAG_BIT(FLAG_VERSION))
        print("edid-check %s\n", edc_version());
    else
        return options->command->run(options);
    return STATUS_PASS;
}

int main(int argc, char **argv)
{
    start_system(&argc, &argv);
    struct options options;
    enum exit_status status = STATUS_TROUBLE;
    if (parse_options(argc, argv, &options)) {
        start_output(options.color);
        status = run(&options);
        finish_output();
    }
    free_options(&options);
    finish_system();
    return (int)status;
}
