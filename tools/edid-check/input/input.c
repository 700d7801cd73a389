#include "input/input.h"

#include "input/pdf.h"
#include "output/names.h"
#include "report/report.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

#define LIST_SIZE 256

void complain_of(const struct edc_diagnostic *diagnostic, void *path)
{
    char message[EDC_MESSAGE_SIZE];
    edc_format_message(diagnostic, message, sizeof message);
    complain(path, "%s", message);
}

/* Gives the causes in the words that a check would. */
static void complain_of_report(const char *path, struct report *report)
{
    for (size_t i = 0; i < report->finding_count; i++)
        complain(path, "%s", message_of(report, &report->findings[i]).text);
    free_report(report);
}

void complain_of_failure(const char *path, unsigned rule, int error_number)
{
    struct report report = {0};
    report_on_failure(&report, rule, error_number);
    complain_of_report(path, &report);
}

bool is_picked(const struct options *options, const struct edc_dump *dump, unsigned number)
{
    char digits[DECIMAL_SIZE];
    return !options->display || strcmp(options->display, dump->connector) == 0 ||
           strcmp(options->display, format_decimal(number, 0, digits)) == 0;
}

bool open_dump(const char *path, const struct edc_dump *dump, struct edc_edid *edid)
{
    if (dump->problem == EDC_DUMP_OK && edc_open(edid, dump->bytes, dump->size) == EDC_OK)
        return true;
    struct report report = {0};
    report_on_dump(&report, &(struct options){0}, dump);
    complain_of_report(path, &report);
    return false;
}

int read_source(const struct options *options, const char *path, struct input *input)
{
    input->reason[0] = '\0';
    input->connector = ddc_name(options, path);
    if (input->connector)
        return read_eeprom(path, input->connector, &input->file, input->reason) ? 0 : EIO;
    int error = read_file(path, EDC_MAX_INPUT_SIZE, &input->file);
    if (error != 0 || !is_pdf(&input->file))
        return error;
    bool needs_edid = !(options->given & FLAG_BIT(FLAG_FROM_DATASHEET));
    bool is_read = turn_pdf_into_text(&input->file, input->reason) &&
                   (!needs_edid || pdf_text_has_edid(&input->file, input->reason));
    return is_read ? 0 : EIO;
}

void hold_bytes(struct input *input, const uint8_t *bytes, size_t size)
{
    make_room(&input->file, size);
    memcpy(input->file.bytes, bytes, size);
    input->file.bytes[size] = '\0';
    input->file.size = size;
}

void report_on_unread(struct report *report, const struct input *input, int error_number)
{
    report_on_failure(report, EDC_RULE_FILE_UNREADABLE, *input->reason ? 0 : error_number);
    if (*input->reason)
        add_reason(report, input->reason);
}

bool read_input_file(const struct options *options, const char *path, struct input *input)
{
    int error = read_source(options, path, input);
    if (error != 0) {
        struct report report = {0};
        report_on_unread(&report, input, error);
        complain_of_report(path, &report);
    }
    return error == 0;
}

bool next_dump(struct input *input, struct edc_dump_iter *dumps)
{
    struct edc_dump *dump = &input->dump;
    bool has_next = edc_next_dump(dumps, input->decoded, sizeof input->decoded, dump);
    if (input->connector)
        (void)snprintf(dump->connector, sizeof dump->connector, "%s", input->connector);
    return has_next;
}

/* The number of the one display that is picked; else 0, after a message. */
static unsigned find_picked(const struct options *options, const char *path, struct input *input)
{
    char list[LIST_SIZE] = "";
    unsigned picked = 0;
    unsigned picked_count = 0;
    struct edc_dump_iter dumps = edc_dumps(input->file.bytes, input->file.size);
    for (unsigned number = 1; next_dump(input, &dumps); number++) {
        const char *connector = input->dump.connector;
        size_t used = strlen(list);
        (void)snprintf(list + used, sizeof list - used, "%s%u%s%s", used ? ", " : "", number,
                       *connector ? " or " : "", connector);
        if (is_picked(options, &input->dump, number)) {
            picked = number;
            picked_count++;
        }
    }
    if (picked_count == 0)
        complain(path, "it holds no display '%s'; --display takes %s", options->display, list);
    else if (picked_count > 1)
        complain(path, "it holds %u displays; pick one with --display %s", picked_count, list);
    return picked_count == 1 ? picked : 0;
}

bool pick_dump(const struct options *options, const char *path, struct input *input)
{
    unsigned picked = find_picked(options, path, input);
    if (picked == 0)
        return false;
    /* Looking further has overwritten its bytes. */
    struct edc_dump_iter dumps = edc_dumps(input->file.bytes, input->file.size);
    for (unsigned number = 1; number <= picked; number++)
        next_dump(input, &dumps);

    edc_report_dump(&input->dump, complain_of, (void *)path);
    return input->dump.problem == EDC_DUMP_OK;
}

bool read_one_dump(const struct options *options, const char *path, struct input *input)
{
    return read_input_file(options, path, input) && pick_dump(options, path, input);
}

bool read_one_edid(const struct options *options, const char *path, struct input *input)
{
    return read_one_dump(options, path, input) && open_dump(path, &input->dump, &input->edid);
}

void free_input(struct input *input)
{
    free_file(&input->file);
}
