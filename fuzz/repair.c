/* Any bytes as a read of an EEPROM, through diagnosis, repair and writing. */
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

static void repair_twice(const uint8_t *bytes, size_t given, bool checksums)
{
    const struct edc_repair_options options = {.checksums = checksums};
    struct changes changes = {.size = given};
    size_t size = given;
    uint8_t *once = copy_of(bytes, size);
    enum edc_repair_status status = edc_repair(once, &size, &options, count_change, &changes);
    REQUIRE(size <= given);
    REQUIRE(changes.count > 0 || (size == given && memcmp(once, bytes, size) == 0));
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

/* A lone row of nine bytes reads as an offset and eight. */
static bool is_ambiguous_displayid(const struct edc_edid *edid)
{
    return edid->is_displayid && edid->size == 9;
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

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct edc_content content;
    struct findings findings = {.size = size};
    struct edc_tally tally =
        edc_check_dump(&content, data, size, NULL, count_diagnostic, &findings);
    require_same_tally(tally, &findings);
    REQUIRE(content.size <= size && content.edid.size <= size);

    uint32_t pick = pick_by(data, size);
    repair_twice(data, size, pick % 2);
    const struct edc_edid *edid = &content.edid;
    if (tally.errors == 0 && edid->size > 0 && edid->size == edid->declared_size &&
        !has_second_header(edid) && !is_ambiguous_displayid(edid))
        read_back(edid, EDC_FORM_HEX + pick / 2 % (edid->is_displayid ? 2 : EDC_FORM_MEMORY));
    return 0;
}
