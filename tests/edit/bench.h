/* An EDID under the editor, and questions about it. */
#ifndef TESTS_EDIT_BENCH_H
#define TESTS_EDIT_BENCH_H

#include <edid-check/edid-check.h>

#include "support/sample.h"
#include "support/test.h"

struct bench {
    struct edc_editor editor;
    uint8_t buffer[2 * EDC_MAX_SIZE];
    unsigned notices[UINT8_MAX + 1]; /* by kind */
    bool is_updated[UINT8_MAX + 1];  /* by the kind of part that such a notice named */
};

/* Each check test runs in a process of its own, so one is enough. */
extern struct bench bench;

#define EDITOR (&bench.editor)
#define EDID (&bench.editor.edid)

/* These seal the sample first. */
void start_on(struct sample sample);
void start_on_fixture(const char *name);
void start_on_buffer(size_t blocks); /* for more than a sample holds */
void start_new(const struct edc_profile *profile, const struct edc_mode *mode);

/* The base block of fixtures/clean.hex with no extension: two DTDs, range limits and a name. */
struct sample base_sample(void);

/* Such a block with a CTA extension, as EDID 1.3 for HDMI. */
struct sample hdmi_sample(const char *data_blocks, const char *descriptors);

struct edc_mode vic_mode(unsigned vic);
struct edc_mode formula_mode(uint32_t width, uint32_t height, uint32_t hz,
                             enum edc_formula formula);

struct edc_display display_now(void);
struct edc_tally tally_now(void);

/* A field's text, or "absent". It lives until the next call. */
const char *field_text(const char *name);

/* How many statements of modes have this size and, to the nearest Hz, this rate. */
unsigned count_modes(uint32_t width, uint32_t height, uint32_t hz);
enum edc_edit_status remove_modes(uint32_t width, uint32_t height, uint32_t hz);

enum edc_edit_status set_field(const char *name, const char *value);

#define assert_done(call) ck_assert_str_eq(edc_edit_status_text(call), "done")
#define assert_field(name, text) ck_assert_str_eq(field_text(name), text)

/* A call must fail with a status, and leave the EDID as it was. */
#define assert_refused(call, status)                        \
    do {                                                    \
        remember_edid();                                    \
        ck_assert_int_eq(call, status);                     \
        ck_assert_msg(is_as_remembered(), "bytes changed"); \
    } while (0)
void remember_edid(void);
bool is_as_remembered(void);

#endif
