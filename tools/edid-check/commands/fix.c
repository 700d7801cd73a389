#include "commands/commands.h"
#include "input/damage.h"
#include "input/input.h"
#include "output/paragraph.h"
#include "output/safe_text.h"
#include "output/save.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define LINE_SIZE 128

/* They are kept until the result is written, since a refused repair changes nothing. */
struct changes {
    struct edc_change *list;
    size_t count;
};

static const char *const change_texts[] = {
    [EDC_CHANGE_WORDS_SWAPPED] = "put the bytes of each word in order",
    [EDC_CHANGE_PREFIX_DROPPED] = "dropped what precedes the EDID",
    [EDC_CHANGE_MIRROR_DROPPED] = "dropped the mirror",
    [EDC_CHANGE_PADDING_DROPPED] = "dropped the padding",
    [EDC_CHANGE_SURPLUS_DROPPED] = "dropped what follows the EDID",
    [EDC_CHANGE_HEADER] = "restored the header, which the checksum confirms",
    [EDC_CHANGE_FROM_MIRROR] = "taken from the intact mirror",
    [EDC_CHANGE_SECTION_CHECKSUM] = "recomputed the DisplayID section's checksum",
    [EDC_CHANGE_BLOCK_CHECKSUM] = "recomputed the block's checksum",
};

static const char *const refusals[] = {
    [EDC_REPAIR_UNREADABLE] = "there is no EDID to repair",
    [EDC_REPAIR_BAD_READ] = "the read is bad, and a new checksum would only hide that; "
                            "read the display again",
    [EDC_REPAIR_TRUNCATED] = "missing blocks cannot be made up; read them all, or lower the "
                             "extension count by hand and use --checksums",
    [EDC_REPAIR_HEADER_UNPROVEN] = "the checksum does not confirm a restored header, so other "
                                   "bytes may be damaged too",
    [EDC_REPAIR_BAD_CHECKSUM] = "nothing tells which byte is wrong; read the display again or, "
                                "after an edit by hand, use --checksums",
    [EDC_REPAIR_MIRROR_DIFFERS] =
        "the dump's mirror differs; leave out --checksums to take its bytes "
        "if it is intact or, to keep an edit, drop it first with `edid-check convert`",
    [EDC_REPAIR_SECOND_EDID] = "nothing tells which of the two EDIDs is meant; "
                               "`edid-check convert` writes the first",
};

static void keep(const struct edc_change *change, void *context)
{
    struct changes *changes = context;
    changes->list = resize(changes->list, changes->count + 1, sizeof *change);
    changes->list[changes->count++] = *change;
}

static void print_change(const struct options *options, const struct edc_change *change)
{
    char line[LINE_SIZE];
    const char *text = change_texts[change->kind];
    if (change->before != change->after)
        (void)snprintf(line, sizeof line, "0x%04zx: %02x -> %02x, %s", change->offset,
                       change->before, change->after, text);
    else
        (void)snprintf(line, sizeof line, "0x%04zx-0x%04zx: %s", change->offset,
                       change->offset + change->length - 1, text);
    if (saves_to_stdout(options))
        complain(NULL, "%s", line);
    else
        print("%s\n", line);
}

static void print_outcome(const struct options *options, const struct changes *changes,
                          const uint8_t *bytes, size_t size)
{
    for (size_t i = 0; i < changes->count; i++)
        print_change(options, &changes->list[i]);
    if (saves_to_stdout(options))
        return;

    char path[SAFE_TEXT_SIZE];
    print_styled(STYLE_BOLD, "%s", safe_text(options->output_path, path, sizeof path));
    if (changes->count == 0)
        print(": nothing to repair; wrote the EDID's %zu bytes as they are\n", size);
    else
        print(": wrote %zu bytes, after %zu change%s\n", size, changes->count,
              plural(changes->count));

    size_t errors = edc_check_dump(NULL, bytes, size, NULL, NULL, NULL).errors;
    if (errors > 0)
        print("It still has %zu error%s that only an edit can mend; check it to see.\n", errors,
              plural(errors));
}

static enum exit_status fix(const struct options *options, const char *path, struct edc_dump dump)
{
    uint8_t *bytes = resize(NULL, dump.size, 1);
    dump.bytes = memcpy(bytes, dump.bytes, dump.size);
    const struct edc_repair_options wishes = {.checksums = options->checksums};
    struct changes changes = {0};
    enum edc_repair_status outcome = edc_repair(bytes, &dump.size, &wishes, keep, &changes);
    complain_of_damage(path, &dump);

    enum exit_status status = STATUS_TROUBLE;
    if (outcome == EDC_REPAIR_TRUNCATED && is_partial_override(&dump)) {
        complain(path, "nothing was written: only a whole EDID can be repaired; add the "
                       "display's own blocks to the override");
        status = STATUS_FAIL;
    } else if (outcome != EDC_REPAIR_OK) {
        complain(path, "nothing was written: %s", refusals[outcome]);
        status = outcome == EDC_REPAIR_UNREADABLE ? STATUS_TROUBLE : STATUS_FAIL;
    } else if (save_edid(options, path, bytes, dump.size)) {
        print_outcome(options, &changes, bytes, dump.size);
        status = STATUS_PASS;
    }
    free(changes.list);
    free(bytes);
    return status;
}

enum exit_status run_fix(const struct options *options)
{
    const char *path = options->operands[0];
    struct input input = {0};
    enum exit_status status = STATUS_TROUBLE;
    if (read_one_dump(options, path, &input))
        status = fix(options, path, input.dump);
    free_input(&input);
    return status;
}
