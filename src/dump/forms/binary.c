#include "dump/forms/binary.h"

#include "repair/blocks.h"

enum {
    PLIST_MAGIC_SIZE = 8,
    PLIST_TRAILER_SIZE = 32,
    /* Within the trailer. */
    PLIST_OFFSET_SIZE = 6,
    PLIST_OBJECT_COUNT = 8,
    PLIST_TABLE = 24,
    /* Data of 15 bytes or more: this marker, then an integer with its size. */
    PLIST_LONG_DATA = 0x4f,
    PLIST_INTEGER = 0x10, /* plus the logarithm of its bytes */
    PLIST_LARGEST_INTEGER = 3,
};

enum compression edc_find_compression(const uint8_t *input, size_t size)
{
    static const struct {
        uint8_t size;
        uint8_t bytes[6];
    } magics[COMPRESSION_NONE] = {
        [COMPRESSION_GZIP] = {3, {0x1f, 0x8b, 0x08}},
        [COMPRESSION_XZ] = {6, {0xfd, '7', 'z', 'X', 'Z', 0x00}},
        [COMPRESSION_ZSTD] = {4, {0x28, 0xb5, 0x2f, 0xfd}},
        [COMPRESSION_BZIP2] = {3, {'B', 'Z', 'h'}},
        [COMPRESSION_LZ4] = {4, {0x04, 0x22, 0x4d, 0x18}},
        [COMPRESSION_ZIP] = {4, {'P', 'K', 0x03, 0x04}},
        [COMPRESSION_7Z] = {6, {'7', 'z', 0xbc, 0xaf, 0x27, 0x1c}},
        [COMPRESSION_RAR] = {6, {'R', 'a', 'r', '!', 0x1a, 0x07}},
        [COMPRESSION_CAB] = {6, {'M', 'S', 'C', 'F', 0x00, 0x00}},
        [COMPRESSION_LZMA] = {3, {0x5d, 0x00, 0x00}},
        [COMPRESSION_LZIP] = {5, {'L', 'Z', 'I', 'P', 0x01}},
        [COMPRESSION_COMPRESS] = {3, {0x1f, 0x9d, 0x90}},
    };
    enum compression kind = COMPRESSION_GZIP;
    for (; kind < COMPRESSION_NONE; kind++)
        if (size >= magics[kind].size && input[0] == magics[kind].bytes[0] &&
            memcmp(input, magics[kind].bytes, magics[kind].size) == 0)
            break;
    return kind;
}

/* Big-endian. A value that is too large becomes UINT32_MAX. */
static uint32_t plist_number(const uint8_t *bytes, unsigned size)
{
    uint32_t value = 0;
    for (unsigned i = 0; i < size; i++)
        value = value >> 24 ? UINT32_MAX : value << 8 | bytes[i];
    return value;
}

bool edc_plist_open(struct plist *plist, const uint8_t *input, size_t size)
{
    if (size < PLIST_MAGIC_SIZE + PLIST_TRAILER_SIZE ||
        memcmp(input, "bplist00", PLIST_MAGIC_SIZE) != 0)
        return false;
    size_t end = size - PLIST_TRAILER_SIZE;
    const uint8_t *trailer = input + end;
    *plist = (struct plist){
        .input = input,
        .table = plist_number(trailer + PLIST_TABLE, sizeof(uint64_t)),
        .count = plist_number(trailer + PLIST_OBJECT_COUNT, sizeof(uint64_t)),
        .offset_size = trailer[PLIST_OFFSET_SIZE],
    };
    return plist->offset_size > 0 && plist->table <= end &&
           plist->count <= (end - plist->table) / plist->offset_size;
}

static const uint8_t *data_at(const struct plist *plist, uint32_t at, size_t *size)
{
    if (at >= plist->table || plist->table - at < 2 || plist->input[at] != PLIST_LONG_DATA)
        return NULL;
    unsigned logarithm = plist->input[at + 1] - (unsigned)PLIST_INTEGER;
    if (logarithm > PLIST_LARGEST_INTEGER)
        return NULL;
    uint32_t start = at + 2 + (1U << logarithm);
    if (start > plist->table)
        return NULL;
    *size = plist_number(plist->input + at + 2, 1U << logarithm);
    return *size <= plist->table - start ? plist->input + start : NULL;
}

const uint8_t *edc_plist_next_edid(struct plist *plist, size_t *size)
{
    while (plist->next < plist->count) {
        const uint8_t *entry =
            plist->input + plist->table + (size_t)plist->next++ * plist->offset_size;
        const uint8_t *data = data_at(plist, plist_number(entry, plist->offset_size), size);
        if (data && *size >= HEADER_SIZE && edc_is_header(data))
            return data;
    }
    return NULL;
}
