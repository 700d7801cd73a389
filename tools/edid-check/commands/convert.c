#include "commands/commands.h"
#include "input/damage.h"
#include "input/input.h"
#include "output/output.h"
#include "output/save.h"

static bool convert(const struct options *options, const char *path, const struct edc_dump *dump)
{
    size_t size = complain_of_damage(path, dump).size;
    if (size == 0 || !save_edid(options, path, dump->bytes, size))
        return false;
    if (size < dump->size)
        complain(path, "left out the %zu bytes after the EDID", dump->size - size);
    return true;
}

enum exit_status run_convert(const struct options *options)
{
    const char *path = options->operands[0];
    struct input input = {0};
    bool is_done = read_one_dump(options, path, &input) && convert(options, path, &input.dump);
    free_input(&input);
    return is_done ? STATUS_PASS : STATUS_TROUBLE;
}
