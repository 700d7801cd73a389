#include "datasheet/edid_table.h"

#include <string.h>

#define VENDOR_OFFSET 0x08
#define PRODUCT_CODE_OFFSET 0x0a
#define EXTENSION_COUNT_OFFSET 0x7e
#define MILLIHZ_PER_HZ 1000U

static void mark(struct profile_document *document, struct edc_span span)
{
    for (size_t at = span.offset; at < (size_t)span.offset + span.length && at < EDC_MAX_SIZE; at++)
        document->edid_varies[at] = true;
}

/* A block's last address is also named where rows before it may have slipped. */
static void mark_unsettled(const struct edc_diagnostic *diagnostic, void *document)
{
    struct edc_span span = diagnostic->span;
    if (span.offset % EDC_BLOCK_SIZE == EDC_BLOCK_SIZE - 1)
        span =
            (struct edc_span){.offset = span.offset + 1 - EDC_BLOCK_SIZE, .length = EDC_BLOCK_SIZE};
    mark(document, span);
}

static void mark_if_of_the_unit(const struct edc_field *field, void *document)
{
    static const char *const labels[] = {"serial", "serial_number", "container_id", "week", "year"};
    for (size_t i = 0; i < sizeof labels / sizeof *labels; i++)
        if (strncmp(field->label, labels[i], strcspn(field->label, "[")) == 0 &&
            strlen(labels[i]) == strcspn(field->label, "["))
            mark(document, field->span);
}

static bool is_settled(const struct profile_document *document, size_t offset, size_t size)
{
    return !memchr(document->edid_varies + offset, true, size);
}

static bool adds_up(const uint8_t *block)
{
    unsigned sum = 0;
    for (size_t i = 0; i < EDC_BLOCK_SIZE; i++)
        sum += block[i];
    return sum % 256 == 0;
}

/* The size of the first table, with the bytes that it does not settle marked; 0 if there is none.
 */
static size_t find_table(struct profile_document *document, const void *text, size_t size,
                         uint32_t *line)
{
    struct edc_dump dump;
    struct edc_dump_iter dumps = edc_dumps(text, size);
    if (!edc_next_dump(&dumps, document->edid, sizeof document->edid, &dump) || !dump.is_text)
        return 0;
    *line = dump.line;
    if (dump.problem == EDC_DUMP_UNSETTLED)
        edc_report_dump(&dump, mark_unsettled, document);
    else if (dump.problem != EDC_DUMP_OK || dump.size < EDC_BLOCK_SIZE)
        return 0;
    if (!is_settled(document, EXTENSION_COUNT_OFFSET, 1))
        return EDC_BLOCK_SIZE;

    /* An extension that the table lacks has no tag, and any bytes will do for it. */
    size_t declared = EDC_BLOCK_SIZE * (document->edid[EXTENSION_COUNT_OFFSET] + (size_t)1);
    for (size_t at = EDC_BLOCK_SIZE; at < declared; at += EDC_BLOCK_SIZE)
        if (document->edid[at] == 0)
            memset(document->edid_varies + at, true, EDC_BLOCK_SIZE);
    return declared;
}

/* The standard settles these bytes where the table does not. False if the table has others. */
static bool settle_header(struct profile_document *document)
{
    static const uint8_t header[] = {0x00, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0x00};
    for (size_t i = 0; i < sizeof header; i++) {
        if (document->edid_varies[i])
            document->edid[i] = header[i];
        document->edid_varies[i] = false;
    }
    return memcmp(document->edid, header, sizeof header) == 0;
}

/* The size of the leading blocks that are settled and that their checksums confirm. */
static size_t confirmed_size(const struct profile_document *document, size_t size)
{
    size_t confirmed = 0;
    while (confirmed < size && is_settled(document, confirmed, EDC_BLOCK_SIZE) &&
           adds_up(document->edid + confirmed))
        confirmed += EDC_BLOCK_SIZE;
    return confirmed;
}

static void take_identity(struct draft *draft, const struct edc_edid *edid,
                          const struct quote *quote)
{
    struct profile_document *document = draft->document;
    struct edc_profile *profile = &document->profile;
    struct edc_display display;
    edc_get_display(edid, &display);
    if (is_settled(document, VENDOR_OFFSET, 2) &&
        strspn(display.product.vendor, "ABCDEFGHIJKLMNOPQRSTUVWXYZ") == 3) {
        memcpy(profile->vendor, display.product.vendor, sizeof profile->vendor);
        cite(draft, profile->vendor, quote, NULL);
    }
    if (is_settled(document, PRODUCT_CODE_OFFSET, 2)) {
        profile->product_code = display.product.code;
        profile->has_product_code = true;
        cite(draft, &profile->product_code, quote, NULL);
    }
}

static void take_answers(struct draft *draft, const struct edc_edid *edid,
                         const struct quote *quote)
{
    struct profile_document *document = draft->document;
    struct edc_profile *profile = &document->profile;
    struct edc_profile stated;
    edc_get_profile(edid, &stated, NULL, 0);
    if (stated.width && stated.height) {
        offer_number(draft, &profile->width, stated.width, quote);
        offer_number(draft, &profile->height, stated.height, quote);
    }
    if (stated.bits_per_color)
        offer_number(draft, &profile->bits_per_color, stated.bits_per_color, quote);
    if (stated.freesync == EDC_ANSWER_YES)
        offer_number(draft, &profile->freesync, stated.freesync, quote);

    struct edc_text name;
    if (edc_get_name(edid, &name) && edc_format_text(&name, document->name, sizeof document->name))
        cite(draft, document->name, quote, NULL);
}

static struct edc_limit widest_range(const struct edc_edid *edid)
{
    struct edc_limit widest = {0};
    struct edc_vrr_range range;
    for (struct edc_vrr_range_iter it = edc_vrr_ranges(edid); edc_next_vrr_range(&it, &range);) {
        if (!widest.min || range.min_hz * MILLIHZ_PER_HZ < widest.min)
            widest.min = range.min_hz * MILLIHZ_PER_HZ;
        if (range.max_hz * MILLIHZ_PER_HZ > widest.max)
            widest.max = range.max_hz * MILLIHZ_PER_HZ;
    }
    return widest.min < widest.max ? widest : (struct edc_limit){0};
}

struct edc_limit read_edid_table(struct draft *draft, const void *text, size_t size)
{
    struct profile_document *document = draft->document;
    struct quote quote = {.text = "the EDID table"};
    struct edc_limit range = {0};
    struct edc_edid edid;
    size_t edid_size = find_table(document, text, size, &quote.position.line);
    if (edid_size == 0 || !memchr(document->edid_varies, false, EDC_BLOCK_SIZE) ||
        !settle_header(document) || edc_open(&edid, document->edid, edid_size) != EDC_OK)
        return range;

    size_t confirmed = confirmed_size(document, edid_size);
    bool has_doubts = !is_settled(document, 0, edid_size);
    cite(draft, document->edid, &quote, NULL);
    if (confirmed < edid_size && is_settled(document, confirmed, EDC_BLOCK_SIZE)) {
        leave_out(draft, document->edid, 0, "a block's checksum is wrong, so some byte is too");
        if (confirmed == 0)
            return range;
    } else {
        document->profile.edid_size = (uint32_t)edid_size;
        cite(draft, document->edid, &quote,
             has_doubts ? "xx is a serial, a date, or a byte that the table does not settle"
                        : "xx is a serial or a date");
    }
    take_identity(draft, &edid, &quote);

    struct edc_edid whole_blocks;
    if (confirmed > 0 && edc_open(&whole_blocks, document->edid, confirmed) == EDC_OK) {
        take_answers(draft, &whole_blocks, &quote);
        range = widest_range(&whole_blocks);
    }
    edc_describe(&edid, mark_if_of_the_unit, document);
    return range;
}
