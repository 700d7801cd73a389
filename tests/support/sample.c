#include "support/sample.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/test.h"

size_t sample_put(struct sample *sample, size_t offset, const char *hex)
{
    size_t count = 0;
    for (; *hex; hex++) {
        if (isspace((unsigned char)*hex))
            continue;
        if (!isxdigit((unsigned char)hex[0]) || !isxdigit((unsigned char)hex[1]))
            ck_abort_msg("bad hex in a test: %s", hex);
        if (offset + count >= sizeof(sample->bytes))
            ck_abort_msg("the sample is full");
        char digits[] = {hex[0], hex[1], '\0'};
        sample->bytes[offset + count++] = (uint8_t)strtoul(digits, NULL, 16);
        hex++;
    }
    return count;
}

struct sample sample_load(const char *name)
{
    struct sample sample = {0};
    char path[1024];
    char hex[4 * sizeof(sample.bytes)] = "";
    (void)snprintf(path, sizeof(path), "%s/%s.hex", FIXTURE_DIR, name);
    FILE *file = fopen(path, "r");
    ck_assert_msg(file, "cannot open %s", path);
    ck_assert_uint_gt(fread(hex, 1, sizeof(hex) - 1, file), 0);
    (void)fclose(file);
    sample.size = sample_put(&sample, 0, hex);
    return sample;
}

size_t sample_add_extension(struct sample *sample, const char *hex)
{
    size_t start = sample->size;
    ck_assert_uint_le(start + EDC_BLOCK_SIZE, sizeof(sample->bytes));
    memset(sample->bytes + start, 0, EDC_BLOCK_SIZE);
    sample_put(sample, start, hex);
    sample->size += EDC_BLOCK_SIZE;
    sample->bytes[126]++;
    return start;
}

size_t sample_add_cta(struct sample *sample, const char *data_blocks, const char *descriptors)
{
    size_t start = sample_add_extension(sample, "02 03 00 c1");
    size_t end = 4 + sample_put(sample, start + 4, data_blocks);
    sample->bytes[start + 2] = (uint8_t)end;
    sample_put(sample, start + end, descriptors);
    return start;
}

size_t sample_add_displayid(struct sample *sample, uint8_t version, uint8_t use_case,
                            const char *data_blocks)
{
    size_t start = sample_add_extension(sample, "70");
    sample->bytes[start + 1] = version;
    sample->bytes[start + 2] = (uint8_t)sample_put(sample, start + 5, data_blocks);
    sample->bytes[start + 3] = use_case;
    return start;
}

static void seal(uint8_t *bytes, size_t size)
{
    unsigned sum = 0;
    for (size_t i = 0; i + 1 < size; i++)
        sum += bytes[i];
    bytes[size - 1] = (uint8_t)(0 - sum);
}

void sample_seal(struct sample *sample)
{
    for (size_t start = 0; start + EDC_BLOCK_SIZE <= sample->size; start += EDC_BLOCK_SIZE) {
        uint8_t *block = sample->bytes + start;
        if (start > 0 && block[0] == 0x70 && block[2] <= 121)
            seal(block + 1, block[2] + 5U);
        seal(block, EDC_BLOCK_SIZE);
    }
}
