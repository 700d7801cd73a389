/* What the fuzz targets share. */
#ifndef FUZZ_FUZZ_H
#define FUZZ_FUZZ_H

#include <stdio.h>
#include <stdlib.h>

#include <edid-check/check.h>
#include <edid-check/mode.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* A property that must hold for any input. Unlike assert(), no build flag removes it. */
#define REQUIRE(condition) ((condition) ? (void)0 : fail_property(__FILE__, __LINE__, #condition))

_Noreturn void fail_property(const char *file, int line, const char *condition);

/* Valid UTF-8 with no control character. */
bool is_printable(const char *text);

bool is_inside(struct edc_span span, size_t size);

/* It lies in the EDID, where its offset says. */
void require_sound_text(const struct edc_edid *edid, const struct edc_text *text);

/* Its bytes lie in the EDID, and if it has a rate, it has totals. */
void require_sound_mode(const struct edc_edid *edid, const struct edc_mode *mode);

/* A number that any change of the input changes, to choose one of several slow jobs by. */
uint32_t pick_by(const uint8_t *data, size_t size);

/* Exactly as large as asked, so that ASan sees an overrun. The caller frees it. */
uint8_t *copy_of(const uint8_t *bytes, size_t size);

/* The context of the two callbacks below. */
struct findings {
    size_t size; /* of the bytes that spans point into */
    struct edc_tally tally;
};

/* Holds a diagnostic's spans to the input, and counts it. */
void count_diagnostic(const struct edc_diagnostic *diagnostic, void *findings);

/* The same, and makes its message and values. */
void require_sound_diagnostic(const struct edc_diagnostic *diagnostic, void *findings);

void require_same_tally(struct edc_tally tally, const struct findings *findings);

#endif
