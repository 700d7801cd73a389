#include "input/pdf.h"

#include "platform/process.h"

#include <edid-check/edid-check.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define SIGNATURE "%PDF-"
#define SIGNATURE_REACH 1024 /* readers allow this much before it */
#define TIME_LIMIT_S 20
#define TEXT_LIMIT_MIB 16
#define LEAST_CHARACTERS_A_PAGE 40 /* a scan may have a stamp or a page number as text */

#define BY_HAND "or copy the datasheet's text into a file, and give that"

bool is_pdf(const struct file *file)
{
    size_t length = strlen(SIGNATURE);
    /* Binary dumps are most inputs, and have a NUL at once. */
    for (size_t at = 0; at < SIGNATURE_REACH && at + length < file->size && file->bytes[at]; at++) {
        bool starts_line = at == 0 || file->bytes[at - 1] == '\n' || file->bytes[at - 1] >= 0x80;
        if (starts_line && file->bytes[at] == '%' &&
            memcmp(file->bytes + at, SIGNATURE, length) == 0)
            return true;
    }
    return false;
}

static void explain_error(int error, char reason[REASON_SIZE])
{
    if (error == ENOENT)
        (void)snprintf(reason, REASON_SIZE,
                       "a PDF takes the program pdftotext, which is not in PATH; install poppler "
                       "(poppler-utils on Debian and Fedora), " BY_HAND);
    else if (error == ENOSYS)
        (void)snprintf(reason, REASON_SIZE,
                       "a PDF cannot be read here; give what 'pdftotext -layout' makes of it, or "
                       "copy the datasheet's text from a PDF viewer and paste that");
    else if (error == ETIMEDOUT)
        (void)snprintf(reason, REASON_SIZE,
                       "pdftotext took more than %d seconds over this PDF; save just the pages "
                       "with the tables, " BY_HAND,
                       TIME_LIMIT_S);
    else if (error == EFBIG)
        (void)snprintf(reason, REASON_SIZE,
                       "this PDF has more than %d MiB of text; save just the pages with the "
                       "tables, " BY_HAND,
                       TEXT_LIMIT_MIB);
    else
        (void)snprintf(reason, REASON_SIZE,
                       "a PDF takes the program pdftotext, which cannot be run (%s); run "
                       "'pdftotext -layout' elsewhere, " BY_HAND,
                       strerror(error));
}

static void explain_refusal(const struct program_result *result, char reason[REASON_SIZE])
{
    enum {
        NO_PERMISSION = 3
    };
    const char *said = result->complaint;
    if (result->exit_status == NO_PERMISSION || strstr(said, "password"))
        (void)snprintf(reason, REASON_SIZE,
                       "this PDF is locked; run 'pdftotext -layout -upw PASSWORD' on it and give "
                       "the text, or ask its maker for an open copy");
    else
        (void)snprintf(
            reason, REASON_SIZE,
            "this PDF is damaged or cut short; get it again, " BY_HAND " (pdftotext: %.*s)",
            (int)strcspn(*said ? said : "it failed", "\r\n"), *said ? said : "it failed");
}

static bool is_scan(const char *text, size_t size)
{
    size_t pages = 0;
    size_t characters = 0;
    for (size_t i = 0; i < size; i++) {
        pages += text[i] == '\f';
        characters += (unsigned char)text[i] > ' ';
    }
    return characters == 0 || characters < pages * LEAST_CHARACTERS_A_PAGE;
}

bool turn_pdf_into_text(struct file *file, char reason[REASON_SIZE])
{
    /* The bytes go through a pipe, so that no file name can be taken for an option. */
    static const char *const arguments[] = {"pdftotext", "-layout", "-enc", "UTF-8",
                                            "-",         "-",       NULL};
    struct program_result result;
    int error = run_program(&(struct program_call){.arguments = arguments,
                                                   .input = file->bytes,
                                                   .input_size = file->size,
                                                   .time_limit_ms = TIME_LIMIT_S * 1000,
                                                   .output_limit = (size_t)TEXT_LIMIT_MIB << 20},
                            &result);
    reason[0] = '\0';
    if (error != 0) {
        explain_error(error, reason);
    } else if (result.exit_status != 0) {
        explain_refusal(&result, reason);
    } else if (is_scan(result.output, result.output_size)) {
        (void)snprintf(
            reason, REASON_SIZE,
            "this PDF has next to no text, as a scan has; add text with a program for "
            "character recognition, such as ocrmypdf, or ask its maker for the original");
    } else {
        make_room(file, result.output_size);
        memcpy(file->bytes, result.output, result.output_size + 1);
        file->size = result.output_size;
    }
    free(result.output);
    return reason[0] == '\0';
}

bool pdf_text_has_edid(const struct file *file, char reason[REASON_SIZE])
{
    uint8_t buffer[EDC_MAX_SIZE];
    struct edc_dump dump;
    struct edc_edid edid;
    struct edc_dump_iter dumps = edc_dumps(file->bytes, file->size);
    edc_next_dump(&dumps, buffer, sizeof buffer, &dump);
    /* Other tables of numbers can pass for a dump that is no EDID. */
    if (dump.problem == EDC_DUMP_OK ? edc_open(&edid, dump.bytes, dump.size) == EDC_OK
                                    : dump.problem != EDC_DUMP_NO_EDID)
        return true;
    (void)snprintf(reason, REASON_SIZE,
                   "this PDF has no EDID table in its text; if the table is a picture, add text "
                   "with a program such as ocrmypdf; for the other tables, use 'edid-check profile "
                   "--from-datasheet'");
    return false;
}
