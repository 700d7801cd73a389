#include "dump/rows/attempts.h"

#include "core/bytes.h"
#include "dump/rows/rows.h"

enum {
    WIDEST_FOLD = 32
};

/* A web page may run the rows of a grid into one line, where an offset looks like a byte. */
static bool read_flattened(struct reading *reading, const struct lexer *lexer,
                           const struct layout *layout)
{
    static const uint8_t widths[] = {16, 10, 8, 20, WIDEST_FOLD};
    for (size_t i = 0; i < COUNT_OF(widths); i++) {
        edc_attempt_rows(reading, lexer, layout, (struct attempt){.fold = widths[i]});
        if (reading->problem == EDC_DUMP_OK && reading->size % EDC_BLOCK_SIZE == 0)
            return true;
    }
    return false;
}

static bool reads_well(struct reading *reading, const struct lexer *lexer,
                       const struct layout *layout, struct attempt attempt)
{
    edc_attempt_rows(reading, lexer, layout, attempt);
    return edc_reading_is_good(reading);
}

static void read_from_header(struct reading *reading, const struct lexer *lexer,
                             const struct layout *layout)
{
    struct rows_seen seen = edc_attempt_rows(reading, lexer, layout, (struct attempt){0});
    const struct offset *offset = &layout->prefix.offset;
    bool may_be_flattened =
        offset->radices && (uint32_t)offset->hex == 0 &&
        reading->last_line - reading->first_line < reading->size / WIDEST_FOLD + 1;
    bool has_odd_row = reading->suspect.kind != GAP_NONE;
    if ((!may_be_flattened && !has_odd_row && !seen.has_ruler) || edc_reading_is_good(reading))
        return;
    if (may_be_flattened && read_flattened(reading, lexer, layout))
        return;

    /* Only the checksums tell bytes from a ruler, or from noise such as "dead beef". */
    if (seen.has_ruler &&
        reads_well(reading, lexer, layout, (struct attempt){.has_no_ruler = true}))
        return;
    if (!reads_well(reading, lexer, layout, (struct attempt){.is_strict = true}))
        edc_attempt_rows(reading, lexer, layout, (struct attempt){0});
}

static bool starts_within_row(const struct layout *layout, struct rows_seen seen, uint32_t lost)
{
    return seen.first_width < seen.widest &&
           (layout->prefix.ends_in_mask ||
            (lost > 0 && (lost + seen.first_width) % seen.widest == 0));
}

/* Its length and its checksum outweigh any likeness to the rest of a base block. */
static bool read_whole_displayid(struct reading *reading, const struct lexer *lexer,
                                 const struct layout *layout)
{
    edc_attempt_rows(reading, lexer, layout, (struct attempt){.limit = 3 * EDC_BLOCK_SIZE});
    return edc_reading_is_good_displayid(reading);
}

/* Only with its lost bytes counted in does a base block show where the dump ends. */
static void read_without_header(struct reading *reading, const struct lexer *lexer,
                                const struct layout *layout, bool wants_any)
{
    struct attempt attempt = {.limit = EDC_BLOCK_SIZE};
    struct rows_seen seen = edc_attempt_rows(reading, lexer, layout, attempt);
    uint32_t lost = edc_reading_lost_start(reading);
    /* A few bytes that a bad read dropped are for repair.h to name. */
    if (lost < SIGNATURE_SIZE && edc_reading_resembles_edid(reading))
        lost = 0;
    if (edc_reading_may_be_displayid(reading)) {
        if (read_whole_displayid(reading, lexer, layout))
            return;
        edc_attempt_rows(reading, lexer, layout, attempt);
    }

    uint32_t line = lexer->cursor.line;
    if (starts_within_row(layout, seen, lost)) {
        /* The rest of a masked row shows no layout, so leave the dump to be found at the next. */
        attempt.limit = seen.first_width;
    } else if (lost > 0 ||
               (reading->size >= EDC_BLOCK_SIZE && edc_reading_resembles_edid(reading))) {
        uint32_t lost_rows = min_u32(lost / seen.widest, line - 1);
        attempt = (struct attempt){.lost = lost, .lost_line = line - lost_rows};
    } else if (reading->size >= EDC_BLOCK_SIZE && wants_any) {
        attempt.limit = EDC_MAX_SIZE;
    } else {
        return;
    }
    edc_attempt_rows(reading, lexer, layout, attempt);
}

void edc_read_rows(struct reading *reading, const struct lexer *lexer, const struct layout *layout,
                   bool wants_any)
{
    if (layout->has_header)
        read_from_header(reading, lexer, layout);
    else
        read_without_header(reading, lexer, layout, wants_any);
}
