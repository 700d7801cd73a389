/* Any file, through the reading of dumps. */
#include <string.h>

#include <edid-check/dump.h>

#include "fuzz.h"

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
        REQUIRE(!dump.is_text || dump.size <= capacity);
    }
    REQUIRE(count > 0);
    free(buffer);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    uint32_t pick = pick_by(data, size);
    bool is_cramped = pick % 8 == 0; /* now and then the buffer is too small */
    read_dumps(data, size, is_cramped ? 1 + pick / 8 % (2 * EDC_BLOCK_SIZE) : EDC_MAX_SIZE);
    return 0;
}
