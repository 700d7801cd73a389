/* Binary files that are containers: property lists, and compressed files. */
#ifndef EDC_DUMP_FORMS_BINARY_H
#define EDC_DUMP_FORMS_BINARY_H

#include "core/env.h"

/* In the order of the words of dump.compressed. */
enum compression {
    COMPRESSION_GZIP,
    COMPRESSION_XZ,
    COMPRESSION_ZSTD,
    COMPRESSION_BZIP2,
    COMPRESSION_LZ4,
    COMPRESSION_ZIP,
    COMPRESSION_7Z,
    COMPRESSION_RAR,
    COMPRESSION_CAB,
    COMPRESSION_LZMA,
    COMPRESSION_LZIP,
    COMPRESSION_COMPRESS,
    COMPRESSION_NONE,
};

enum compression edc_find_compression(const uint8_t *input, size_t size);

/* A binary property list of macOS. */
struct plist {
    const uint8_t *input;
    uint32_t table; /* the offset of the objects' offsets, which is also the end of the objects */
    uint32_t count, next;
    uint8_t offset_size;
};

bool edc_plist_open(struct plist *plist, const uint8_t *input, size_t size);

/* The next data value that starts as an EDID does; NULL after the last. */
const uint8_t *edc_plist_next_edid(struct plist *plist, size_t *size);

#endif
