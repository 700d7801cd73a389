/*
 * Input as people bring it, turned into bytes: a binary file, or text that holds EDIDs as hex
 * dumps, logs, registry exports, arrays, base64, records or a datasheet's table.
 *
 *     uint8_t buffer[EDC_MAX_SIZE];
 *     struct edc_dump dump;
 *     struct edc_dump_iter it = edc_dumps(input, size);
 *     while (edc_next_dump(&it, buffer, sizeof buffer, &dump))
 *         if (dump.problem == EDC_DUMP_OK)
 *             use(dump.bytes, dump.size);
 *         else
 *             edc_report_dump(&dump, on_diagnostic, context);
 *
 * The bytes come as they were read, with any mirror, padding or damage: repair.h judges those.
 */
#ifndef EDID_CHECK_DUMP_H
#define EDID_CHECK_DUMP_H

#include <edid-check/check.h>
#include <edid-check/edid.h>

#ifdef __cplusplus
extern "C" {
#endif

#define EDC_MAX_INPUT_SIZE 67108864 /* 64 MiB */
#define EDC_CONNECTOR_SIZE 32

/* Why a dump has no bytes. */
enum edc_dump_problem {
    EDC_DUMP_OK,
    EDC_DUMP_EMPTY,     /* the input has no bytes, or only white space */
    EDC_DUMP_NO_EDID,   /* text or a container that holds no EDID; a compressed file */
    EDC_DUMP_GAP,       /* a missing or cut row, a masked byte, a record with a bad checksum */
    EDC_DUMP_UNSETTLED, /* a datasheet's table, whose columns disagree at some addresses */
    EDC_DUMP_TOO_LARGE, /* an input above EDC_MAX_INPUT_SIZE, or an EDID above the buffer's size */
};

/* One display of the input, or the reason why it cannot be read. */
struct edc_dump {
    const uint8_t *bytes; /* in a binary input, else in the buffer; NULL at a problem */
    size_t size;
    uint32_t line;         /* of the first byte, from 1; 0 in binary or joined dumps */
    uint32_t problem_line; /* of the first gap or unsettled address; else 0 */
    uint32_t problem_address;
    uint8_t problem; /* enum edc_dump_problem */
    bool is_text;
    bool was_word_swapped; /* the text shows little-endian words, as hexdump and od -x do */
    char connector[EDC_CONNECTOR_SIZE]; /* printable ASCII, such as "eDP-1"; empty if not named */
    uintptr_t reserved[2];
    uint64_t opaque[8];
};

struct edc_dump_iter {
    uint64_t opaque[96];
};

/* The form of the input is recognised from its content. The input must outlive every result. */
EDC_API struct edc_dump_iter edc_dumps(const void *input, size_t size);

/*
 * Gives each display in input order, and at least one result for any input. Repeats of a display
 * are merged. Text is decoded into `buffer`, which belongs to the iterator but for the dump's own
 * bytes; the next call overwrites those. EDC_MAX_SIZE holds any EDID. Binary input needs no buffer,
 * and is passed through whatever it holds, cut only where another display's EDID starts. Of a
 * binary property list, the EDIDs in it are given.
 */
EDC_API bool edc_next_dump(struct edc_dump_iter *iter, void *buffer, size_t capacity,
                           struct edc_dump *dump);

/*
 * Hands over the dump's problem as diagnostics: one, or one for each unsettled address. Call it
 * before the buffer is used again. `callback` may be NULL. A dump without a problem has none, or
 * EDC_RULE_DUMP_PARTIAL_OVERRIDE: its bytes end early by design, and dump.truncated does not apply.
 *
 * At EDC_DUMP_UNSETTLED the buffer holds the blocks that the table has, and the bytes that are not
 * named are as its rows give them.
 */
EDC_API struct edc_tally edc_report_dump(const struct edc_dump *dump, edc_diagnostic_fn *callback,
                                         void *context);

enum edc_dump_form {
    EDC_FORM_BINARY,
    EDC_FORM_HEX,       /* rows of 16 bytes, with an empty line between blocks */
    EDC_FORM_C,         /* the definition of an array */
    EDC_FORM_INF,       /* a monitor driver that overrides the EDID in Windows */
    EDC_FORM_PLIST,     /* a display override of macOS */
    EDC_FORM_INTEL_HEX, /* from address 0 */
    EDC_FORM_MEMORY,    /* for Verilog's $readmemh: a byte a line; 16 of a DisplayID */
};

/*
 * Like snprintf(), except that EDC_FORM_BINARY is not terminated. The two overrides need whole
 * blocks that start with the header; of other bytes they make no text, and return 0.
 */
EDC_API size_t edc_format_dump(const void *bytes, size_t byte_count, enum edc_dump_form form,
                               char *buffer, size_t size);

#ifdef __cplusplus
}
#endif

#endif
