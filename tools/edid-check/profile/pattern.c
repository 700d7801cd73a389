#include "profile/pattern.h"

#include "profile/encoding.h"
#include "profile/file.h"
#include "profile/parse.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#define I2CDUMP_HEADING " e  f    0123456789abcdef"

static void take_bytes(struct input *input, const uint8_t *bytes, size_t size)
{
    memcpy(input->decoded, bytes, size);
    input->dump = (struct edc_dump){.bytes = input->decoded, .size = size, .is_text = true};
}

/* NULL for a file that is no profile. */
static struct profile_document *open_as_profile(const struct file *file)
{
    struct parse_remarks remarks;
    return file->size <= PROFILE_MAX_SIZE ? parse_profile(file->bytes, file->size, &remarks) : NULL;
}

static bool take_from_profile(const char *path, const struct profile_document *document,
                              struct input *input, bool *varies)
{
    size_t size = document->profile.edid_size;
    if (size > 0) {
        take_bytes(input, document->edid, size);
        memcpy(varies, document->edid_varies, size * sizeof *varies);
    } else {
        complain(
            path,
            "this profile has no \"edid\" to compare; --profile holds a display to its limits");
    }
    return size > 0;
}

/* A last xx may pass for a word after the dump, which then seems to be cut short. */
static bool is_cut_text(const struct edc_dump *dump)
{
    struct edc_edid edid;
    return dump->is_text &&
           (edc_open(&edid, dump->bytes, dump->size) != EDC_OK || edid.size < edid.declared_size);
}

static bool reads_whole(const struct options *options, struct input *input)
{
    struct edc_dump_iter dumps = edc_dumps(input->file.bytes, input->file.size);
    for (unsigned number = 1; next_dump(input, &dumps); number++) {
        const struct edc_dump *dump = &input->dump;
        if (is_picked(options, dump, number) && (dump->problem != EDC_DUMP_OK || is_cut_text(dump)))
            return false;
    }
    return true;
}

static size_t prefix_length(const char *text, const char *word)
{
    if (word > text && word[-1] == '\\' && word[0] == 'x')
        return 1;
    return word[0] == '0' && (word[1] == 'x' || word[1] == 'X') ? 2 : 0;
}

/* Writes `digit` twice for each xx among hex digits. False if there is none. */
static bool spell_masks(char *text, size_t length, char digit)
{
    /* i2cdump writes XX for a byte that it failed to read, and that must not pass for any. */
    const char *letters = strstr(text, I2CDUMP_HEADING) ? "x" : "xX";
    bool has_mask = false;
    for (char *word = text; word < text + length; word++) {
        char *c = word + prefix_length(text, word);
        while (isalnum((unsigned char)*word))
            word++;
        if (c + strspn(c, HEX_DIGITS "xX") != word)
            continue;
        for (; c + 1 < word; c += 2) {
            if (strchr(letters, c[0]) && strchr(letters, c[1])) {
                c[0] = c[1] = digit;
                has_mask = true;
            }
        }
    }
    return has_mask;
}

/* Makes `copy` the input's text with a digit for each x. False if it has no xx. */
static bool copy_spelled(const struct input *input, char digit, struct input *copy)
{
    size_t length = 0;
    char *text = to_utf8(input->file.bytes, input->file.size, &length);
    bool has_mask = spell_masks(text, length, digit);
    hold_bytes(copy, (const uint8_t *)text, length);
    free(text);
    return has_mask;
}

/*
 * The library reads every form of dump, but takes xx for a gap. So it is given the text twice, with
 * other digits in their place, and the bytes that change are those that vary.
 */
static bool take_from_masked_text(const struct options *options, const char *path,
                                  struct input *input, bool *varies)
{
    struct input *zeros = new_zeroed(2, sizeof *zeros);
    struct input *ones = zeros + 1;
    bool has_mask = copy_spelled(input, '0', zeros) && copy_spelled(input, '1', ones);
    bool is_read = has_mask ? pick_dump(options, path, zeros) && pick_dump(options, path, ones)
                            : pick_dump(options, path, input);
    if (has_mask && is_read) {
        size_t size = zeros->dump.size;
        is_read = size == ones->dump.size && size <= EDC_MAX_SIZE;
        for (size_t i = 0; is_read && i < size; i++)
            varies[i] = zeros->dump.bytes[i] != ones->dump.bytes[i];
        if (is_read)
            take_bytes(input, zeros->dump.bytes, size);
        else
            complain(path, "it is not clear which bytes its xx stand for; write it as plain hex");
    }
    free_input(zeros);
    free_input(ones);
    free(zeros);
    return is_read;
}

bool read_pattern(const struct options *options, const char *path, struct input *input,
                  bool varies[EDC_MAX_SIZE])
{
    if (!read_input_file(options, path, input))
        return false;
    struct profile_document *document = open_as_profile(&input->file);
    if (document) {
        bool has_edid = take_from_profile(path, document, input, varies);
        free(document);
        return has_edid;
    }
    if (reads_whole(options, input))
        return pick_dump(options, path, input);
    return take_from_masked_text(options, path, input, varies);
}
