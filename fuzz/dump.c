/* Any file, through dump reading, the diagnosis of a bad read, repair and writing. */
#include <string.h>

#include <edid-check/dump.h>
#include <edid-check/repair.h>

#include "fuzz.h"

struct changes {
    size_t size, count;
};

static void count_change(const struct edc_change *change, void *context)
{
    struct changes *changes = context;
    REQUIRE(change->offset <= changes->size && change->length <= changes->size - change->offset);
    changes->count++;
}

static void repair_twice(const struct edc_dump *dump, bool checksums)
{
    const struct edc_repair_options options = {.checksums = checksums};
    struct changes changes = {.size = dump->size};
    size_t size = dump->size;
    uint8_t *once = copy_of(dump->bytes, size);
    enum edc_repair_status status = edc_repair(once, &size, &options, count_change, &changes);
    REQUIRE(size <= dump->size);
    REQUIRE(changes.count > 0 || (size == dump->size && memcmp(once, dump->bytes, size) == 0));
    REQUIRE(status != EDC_REPAIR_OK || edc_open(&(struct edc_edid){0}, once, size) == EDC_OK);

    changes = (struct changes){.size = size};
    uint8_t *twice = copy_of(once, size);
    edc_repair(twice, &size, &options, count_change, &changes);
    REQUIRE(changes.count == 0 && size == changes.size && memcmp(once, twice, size) == 0);
    free(once);
    free(twice);
}

/* In text, a header that starts a row starts another display. */
static bool has_second_header(const struct edc_edid *edid)
{
    static const uint8_t header[] = {0x00, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0x00};
    static const uint8_t swapped[] = {0xff, 0x00, 0xff, 0xff, 0xff, 0xff, 0x00, 0xff};
    for (size_t at = 1; at + sizeof(header) <= edid->size; at++)
        if (memcmp(edid->bytes + at, header, sizeof(header)) == 0 ||
            memcmp(edid->bytes + at, swapped, sizeof(swapped)) == 0)
            return true;
    return false;
}

static void read_back(const struct edc_edid *edid, enum edc_dump_form form)
{
    size_t length = edc_format_dump(edid->bytes, edid->size, form, NULL, 0);
    char *text = malloc(length + 1);
    REQUIRE(text && edc_format_dump(edid->bytes, edid->size, form, text, length + 1) == length);

    static uint8_t buffer[EDC_MAX_SIZE];
    struct edc_dump dump;
    struct edc_dump_iter dumps = edc_dumps(text, length);
    REQUIRE(edc_next_dump(&dumps, buffer, sizeof(buffer), &dump) && dump.problem == EDC_DUMP_OK);
    REQUIRE(dump.size == edid->size && memcmp(dump.bytes, edid->bytes, dump.size) == 0);
    free(text);
}

static void use_bytes(const struct edc_dump *dump)
{
    struct edc_content content;
    struct findings findings = {.size = dump->size};
    struct edc_tally tally = edc_check_dump(&content, dump->bytes, dump->size, NULL,
                                            require_sound_diagnostic, &findings);
    require_same_tally(tally, &findings);
    REQUIRE(content.size <= dump->size && content.edid.size <= dump->size);

    repair_twice(dump, false);
    repair_twice(dump, true);
    if (tally.errors == 0 && content.edid.size > 0 &&
        content.edid.size == content.edid.declared_size && !has_second_header(&content.edid)) {
        read_back(&content.edid, EDC_FORM_HEX);
        read_back(&content.edid, EDC_FORM_C);
    }
}

static void read_dumps(const uint8_t *data, size_t size, size_t capacity)
{
    uint8_t *buffer = malloc(capacity);
    REQUIRE(buffer);
    size_t count = 0;
    struct edc_dump dump;
    for (struct edc_dump_iter dumps = edc_dumps(data, size);
         edc_next_dump(&dumps, buffer, capacity, &dump);) {
        REQUIRE(count++ <= size);
        REQUIRE(memchr(dump.connector, '\0', sizeof(dump.connector)) &&
                is_printable(dump.connector));
        struct findings findings = {.size = SIZE_MAX}; /* it may name an address that is missing */
        struct edc_tally tally = edc_report_dump(&dump, require_sound_diagnostic, &findings);
        require_same_tally(tally, &findings);
        REQUIRE((dump.problem == EDC_DUMP_OK) == (tally.errors == 0));
        REQUIRE((dump.problem == EDC_DUMP_OK) == (dump.bytes != NULL));
        if (dump.bytes && capacity == EDC_MAX_SIZE)
            use_bytes(&dump);
    }
    REQUIRE(count > 0);
    free(buffer);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    read_dumps(data, size, EDC_MAX_SIZE);
    if (size % 4 == 0) /* now and then with a buffer that is too small */
        read_dumps(data, size, 1 + size % (2 * EDC_BLOCK_SIZE));
    return 0;
}
