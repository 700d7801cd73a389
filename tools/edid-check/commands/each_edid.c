#include "commands/each_edid.h"

#include "input/damage.h"
#include "output/safe_text.h"

static bool show_all(const struct options *options, const char *path, struct input *input,
                     show_edid_fn *show)
{
    char source[SAFE_TEXT_SIZE];
    safe_text(path, source, sizeof source);
    bool is_any_picked = false;
    bool is_all_read = true;
    struct edc_dump_iter dumps = edc_dumps(input->file.bytes, input->file.size);
    for (unsigned number = 1; next_dump(input, &dumps); number++) {
        if (!is_picked(options, &input->dump, number))
            continue;
        is_any_picked = true;
        if (!open_dump(path, &input->dump, &input->edid)) {
            is_all_read = false;
            continue;
        }
        show(options, source, input);
        edc_report_dump(&input->dump, complain_of, (void *)path);
        complain_of_damage(path, &input->dump);
    }
    if (!is_any_picked)
        complain_of_failure(path, EDC_RULE_FILE_NO_SUCH_DISPLAY, 0);
    return is_any_picked && is_all_read;
}

enum exit_status show_each_edid(const struct options *options, show_edid_fn *show)
{
    const char *path = options->operands[0];
    struct input input = {0};
    bool is_done = read_input_file(options, path, &input) && show_all(options, path, &input, show);
    free_input(&input);
    return is_done ? STATUS_PASS : STATUS_TROUBLE;
}
