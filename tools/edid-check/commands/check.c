#include "commands/commands.h"
#include "input/input.h"
#include "input/walk.h"
#include "output/output.h"
#include "output/safe_text.h"
#include "output/shell_word.h"
#include "platform/system.h"
#include "profile/file.h"
#include "report/lot/lot.h"
#include "report/mending.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define PROGRESS_INTERVAL_MS 200

struct batch {
    const struct options *options;
    const struct renderer *renderer;
    struct input input;
    struct report report;
    struct totals totals;
    struct lot *lot; /* NULL for a format that has no opening */
    char source[SAFE_TEXT_SIZE];
    char connector[SAFE_TEXT_SIZE];
    bool is_stored; /* the display is the system's copy, which no path names */
    bool shows_progress;
    bool is_output_on_screen;
    int64_t progress_due_ms;
};

static void update_progress(struct batch *batch)
{
    if (!batch->shows_progress || now_ms() < batch->progress_due_ms)
        return;
    batch->progress_due_ms = now_ms() + PROGRESS_INTERVAL_MS;
    show_progress("%s", tally_text(&batch->totals).text);
}

/* The report says it too, but a person sees that only when it is text on the screen. */
static void complain_if_unreadable(const struct batch *batch)
{
    const struct report *report = &batch->report;
    bool is_seen = batch->is_output_on_screen && batch->options->format == FORMAT_TEXT;
    if (report->verdict == VERDICT_UNREADABLE && report->finding_count > 0 && !is_seen)
        complain(report->source, "%s", message_of(report, &report->findings[0]).text);
}

static void deliver(struct batch *batch, const char *path, const char *connector, uint32_t line)
{
    struct report *report = &batch->report;
    report->source = safe_text(path, batch->source, sizeof batch->source);
    report->connector = safe_text(connector, batch->connector, sizeof batch->connector);
    report->line = line;

    if (batch->is_output_on_screen)
        clear_progress();
    batch->renderer->report(batch->options, report);
    if (batch->lot)
        add_unit(batch->lot, batch->options, report);
    complain_if_unreadable(batch);
    batch->totals.count[report->verdict]++;
    update_progress(batch);
}

static void check_failure(void *context, const char *path, unsigned rule, int error_number)
{
    struct batch *batch = context;
    report_on_failure(&batch->report, rule, error_number);
    deliver(batch, path, "", 0);
}

static bool has_more_dumps(struct edc_dump_iter dumps)
{
    static uint8_t bytes[EDC_MAX_SIZE];
    struct edc_dump dump;
    return edc_next_dump(&dumps, bytes, sizeof bytes, &dump);
}

/* What `edit` takes for a file's display with this number, or for its only one if that is 0. */
static char *input_words(const struct options *options, const char *path, unsigned number)
{
    const char *connector = ddc_name(options, path);
    char *word = connector ? shell_word(connector) : shell_path(path);
    size_t size = strlen(word) + sizeof "--ddc  --display 4294967295";
    char *words = resize(NULL, size, 1);
    int length = snprintf(words, size, "%s%s", connector ? "--ddc " : "", word);
    if (number > 0)
        (void)snprintf(words + length, size - (size_t)length, " --display %u", number);
    free(word);
    return words;
}

/* Checks the displays of the file that was just read. */
static void check_dumps(struct batch *batch, const char *path, const char *connector)
{
    const struct edc_dump *dump = &batch->input.dump;
    struct report *report = &batch->report;
    bool has_checked = false;
    struct edc_dump_iter dumps = edc_dumps(batch->input.file.bytes, batch->input.file.size);
    for (unsigned number = 1; next_dump(&batch->input, &dumps); number++) {
        if (!connector && !is_picked(batch->options, dump, number))
            continue;
        report_on_dump(report, batch->options, dump);
        try_mendings(report);
        if (report->mendable_count > 0 && !batch->is_stored)
            report->input_words =
                input_words(batch->options, path, number > 1 || has_more_dumps(dumps) ? number : 0);
        deliver(batch, path, connector ? connector : dump->connector, dump->line);
        free(report->input_words);
        report->input_words = NULL;
        has_checked = true;
    }
    if (!has_checked)
        check_failure(batch, path, EDC_RULE_FILE_NO_SUCH_DISPLAY, 0);
}

static void check_read(struct batch *batch, const char *path, const char *connector, int error)
{
    if (error == 0) {
        check_dumps(batch, path, connector);
    } else {
        report_on_unread(&batch->report, &batch->input, error);
        deliver(batch, path, "", 0);
    }
}

static void check_file(void *context, const char *path, const char *connector)
{
    struct batch *batch = context;
    check_read(batch, path, connector, read_source(batch->options, path, &batch->input));
}

static void check_copy(void *context, const struct stored_display *display)
{
    struct batch *batch = context;
    hold_bytes(&batch->input, display->bytes, display->size);
    batch->is_stored = true;
    check_read(batch, display->place, display->name, display->error);
    batch->is_stored = false;
}

static void check_operand(struct batch *batch, const char *path, const struct visitor *visitor)
{
    /* Trying to read it first spares a stat() of each file. */
    int error = read_source(batch->options, path, &batch->input);
    if (error != EISDIR || strcmp(path, "-") == 0)
        check_read(batch, path, NULL, error);
    else if (!is_same_file(path, batch->options->sysfs))
        walk_folder(path, visitor);
    else if (!(batch->options->given & FLAG_BIT(FLAG_SYSFS))) /* else it comes last anyway */
        walk_connectors(path, batch->options->display, visitor);
}

static void check_all(struct batch *batch)
{
    const struct options *options = batch->options;
    const struct visitor visitor = {check_file, check_copy, check_failure, batch};
    for (int i = 0; i < options->operand_count; i++)
        check_operand(batch, options->operands[i], &visitor);
    bool has_files = options->operand_count > 0;
    if (options->given & FLAG_BIT(FLAG_SYSFS))
        walk_connectors(options->sysfs, options->display, &visitor);
    else if (!has_files && has_standard_input())
        check_operand(batch, "-", &visitor);
    else if (!has_files)
        walk_displays(options->display, &visitor);
    clear_progress();
}

/* Input can be read only once, so the reports wait while all of it is checked. */
static void check_all_and_open(struct batch *batch)
{
    batch->lot = new_lot(batch->report.datasheet);
    hold_output(true);
    check_all(batch);
    hold_output(false);
    batch->renderer->opening(batch->options, batch->lot);
    print_held_output();
    free_lot(batch->lot);
}

static enum exit_status run_batch(const struct options *options, const struct datasheet *datasheet)
{
    static const struct renderer *const renderers[] = {
        [FORMAT_JSON] = &json_renderer,   [FORMAT_TEXT] = &text_renderer,
        [FORMAT_HTML] = &html_renderer,   [FORMAT_CSV] = &csv_renderer,
        [FORMAT_JUNIT] = &junit_renderer,
    };
    struct batch batch = {
        .options = options,
        .renderer = renderers[options->format],
        .report.datasheet = datasheet,
        .shows_progress = takes_escapes(stderr),
        .is_output_on_screen = is_terminal(stdout),
        .progress_due_ms = now_ms() + PROGRESS_INTERVAL_MS,
    };
    if (batch.renderer->begin)
        batch.renderer->begin(options);
    if (batch.renderer->opening)
        check_all_and_open(&batch);
    else
        check_all(&batch);
    if (batch.renderer->end)
        batch.renderer->end(options, &batch.totals);
    free_report(&batch.report);
    free_input(&batch.input);

    if (batch.totals.count[VERDICT_UNREADABLE] > 0)
        return STATUS_TROUBLE;
    return batch.totals.count[VERDICT_FAIL] > 0 ? STATUS_FAIL : STATUS_PASS;
}

enum exit_status run_check(const struct options *options)
{
    if (!options->profile_path)
        return run_batch(options, NULL);
    const struct datasheet *datasheet = load_datasheet(options->profile_path);
    if (!datasheet)
        return STATUS_TROUBLE;
    enum exit_status status = run_batch(options, datasheet);
    free_datasheet(datasheet);
    return status;
}
