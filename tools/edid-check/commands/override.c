#include "commands/commands.h"
#include "edit/outcome.h"
#include "input/input.h"
#include "output/output.h"
#include "override/steps.h"
#include "profile/varying.h"

#include <string.h>

#define VERSION_OFFSET 18
#define CTA_TAG 0x02

/* As drm_edid_valid(), which repairs nothing and leaves nothing out. NULL if it takes the EDID. */
static const char *kernel_objection(const struct edc_edid *edid)
{
    static const uint8_t header[] = {0x00, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0x00};
    if (edid->size < EDC_BLOCK_SIZE || memcmp(edid->bytes, header, sizeof header) != 0)
        return "it does not start with a base block's header";
    if (edid->size != edid->declared_size)
        return "it lacks blocks that it declares";
    if (edid->bytes[VERSION_OFFSET] != 1)
        return "its version is not 1";
    for (size_t at = 0; at < edid->size; at += EDC_BLOCK_SIZE)
        if (sum_of_bytes(edid->bytes + at, EDC_BLOCK_SIZE) != 0 && edid->bytes[at] != CTA_TAG)
            return "a block has a wrong checksum";
    return NULL;
}

static void complain_if_error(const struct edc_diagnostic *finding, void *path)
{
    if (finding->severity == EDC_ERROR)
        complain_of_finding(path, finding);
}

/* The connector picks among a file's displays, but a file of one may come from anywhere. */
static bool read_display(const struct options *options, const struct target *target,
                         struct input *input)
{
    const char *path = options->operands[0];
    if (!read_input_file(options, path, input))
        return false;
    unsigned count = 0;
    struct edc_dump_iter dumps = edc_dumps(input->file.bytes, input->file.size);
    while (next_dump(input, &dumps))
        count++;
    struct options picking = *options;
    picking.display = count > 1 ? target->connector : NULL;
    return pick_dump(&picking, path, input);
}

static enum exit_status advise(const char *path, const struct target *target,
                               const struct input *input)
{
    struct edc_content content;
    const struct edc_tally tally = edc_check_dump(&content, input->dump.bytes, input->dump.size,
                                                  NULL, complain_if_error, (void *)path);
    const struct edc_edid *edid = &content.edid;
    const char *objection = kernel_objection(edid);
    if (objection) {
        complain(path, "Linux would refuse this override, since %s; see `edid-check fix`",
                 objection);
        return content.size > 0 ? STATUS_FAIL : STATUS_TROUBLE;
    }
    if (tally.errors > 0)
        complain(path, "caution: Linux takes this override, but with the errors above");
    bool is_usable = strcmp(path, "-") != 0 && !input->connector &&
                     input->file.size == edid->size &&
                     memcmp(input->file.bytes, edid->bytes, edid->size) == 0;
    print_override_steps(target, is_usable ? path : NULL, edid);
    return STATUS_PASS;
}

enum exit_status run_override(const struct options *options)
{
    struct target target;
    if (!parse_target(options->display, &target)) {
        usage_error(options,
                    "'%s' is no connector of Linux's: give one of /sys/class/drm, such as DP-1, "
                    "HDMI-A-1 or card0-eDP-1; X may name it otherwise",
                    options->display);
        return STATUS_TROUBLE;
    }
    struct input input = {0};
    enum exit_status status = read_display(options, &target, &input)
                                  ? advise(options->operands[0], &target, &input)
                                  : STATUS_TROUBLE;
    free_input(&input);
    return status;
}
