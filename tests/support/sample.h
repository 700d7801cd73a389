/* EDIDs for tests: loaded from fixtures/, or built byte by byte. */
#ifndef TESTS_SUPPORT_SAMPLE_H
#define TESTS_SUPPORT_SAMPLE_H

#include <edid-check/edid.h>

struct sample {
    uint8_t bytes[8 * EDC_BLOCK_SIZE];
    size_t size;
};

/* A plain hex file of fixtures/, named without ".hex". */
struct sample sample_load(const char *name);

/* Writes hex such as "01 ff" at an offset, and returns the number of bytes. */
size_t sample_put(struct sample *sample, size_t offset, const char *hex);

/* Appends an extension that starts with these bytes, counts it, and returns its offset. */
size_t sample_add_extension(struct sample *sample, const char *hex);

/* Appends a CTA extension of revision 3 with these data blocks and descriptors. */
size_t sample_add_cta(struct sample *sample, const char *data_blocks, const char *descriptors);

/* Appends a DisplayID extension with these data blocks. */
size_t sample_add_displayid(struct sample *sample, uint8_t version, uint8_t use_case,
                            const char *data_blocks);

/* Mends the checksums of all DisplayID sections and blocks. The functions above do not. */
void sample_seal(struct sample *sample);

#endif
