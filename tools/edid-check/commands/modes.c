#include "modes/modes.h"
#include "commands/each_edid.h"
#include "report/text/text.h"

static void show_modes(const struct options *options, const char *source, const struct input *input)
{
    struct mode_list list = list_modes(&input->edid);
    struct links links = links_of(&input->edid);
    if (options->format == FORMAT_TEXT) {
        print_source(source, input->dump.connector, input->dump.line);
        print_modes_and_needs(&list, &links);
    } else {
        cJSON *root = json_start_about(source, input->dump.connector);
        json_add_modes_and_needs(root, &list, &links);
        json_print_line(root);
    }
    free_mode_list(&list);
}

enum exit_status run_modes(const struct options *options)
{
    return show_each_edid(options, show_modes);
}
