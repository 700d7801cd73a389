/* Recognises an EDID or a standalone DisplayID, and finds its extent. */
#include "core/bytes.h"
#include "structure/structure.h"

static const uint8_t edid_header[] = EDID_HEADER;

unsigned edc_header_score(const uint8_t *bytes)
{
    unsigned score = 0;
    for (unsigned i = 0; i < sizeof(edid_header); i++)
        score += bytes[i] == edid_header[i];
    return score;
}

static bool is_base_block(const uint8_t *bytes)
{
    if (memcmp(bytes, edid_header, sizeof(edid_header)) == 0 ||
        edc_header_score(bytes) >= MENDABLE_HEADER_SCORE)
        return true;
    /* The header may be gone altogether; then the version and the checksum have to vouch. */
    const unsigned header_sum = 6 * 0xff;
    return bytes[PLACE_OFFSET(BASE_VERSION)] == 1 && bytes[PLACE_OFFSET(BASE_REVISION)] <= 4 &&
           (uint8_t)(header_sum + edc_sum(bytes + sizeof(edid_header),
                                          EDC_BLOCK_SIZE - sizeof(edid_header))) == 0;
}

static unsigned overriding_count(const uint8_t *extension)
{
    const struct edc_part cta = VIEW(extension, CTA);
    const struct edc_part first = VIEW(cta.bytes + CTA_SIZE, EEODB);
    bool is_override = VALUE(&first, CTA_EXTENDED_EXTENDED_TAG) == CTA_EXTENDED_TAG_EEODB &&
                       VALUE(&first, CTA_HEADER_TAG) == CTA_TAG_EXTENDED &&
                       VALUE(&first, CTA_HEADER_LENGTH) >= EEODB_SIZE - CTA_HEADER_SIZE &&
                       VALUE(&cta, EXTENSION_TAG) == TAG_CTA && VALUE(&cta, CTA_REVISION) >= 3 &&
                       VALUE(&cta, CTA_DTD_OFFSET) >= CTA_SIZE + EEODB_SIZE;
    return is_override ? VALUE(&first, EEODB_EXTENSION_COUNT) : 0;
}

unsigned edc_eeodb_count(const uint8_t *bytes, size_t size)
{
    if (size < (size_t)2 * EDC_BLOCK_SIZE || !bytes[PLACE_OFFSET(BASE_EXTENSION_COUNT)])
        return 0;
    return overriding_count(bytes + EDC_BLOCK_SIZE);
}

static uint32_t section_size(const uint8_t *section)
{
    return SECTION_OVERHEAD + section[PLACE_OFFSET(SECTION_LENGTH)];
}

uint32_t edc_standalone_section_size(const uint8_t *bytes)
{
    const struct edc_part section = VIEW(bytes, SECTION);
    uint32_t version = VALUE(&section, SECTION_VERSION);
    bool is_section = (version == 1 || version == 2) && VALUE(&section, SECTION_REVISION) <= 3 &&
                      VALUE(&section, SECTION_V2_USE_CASE) < SECTION_V2_USE_CASE_NAMES;
    return is_section ? section_size(bytes) : 0;
}

/* A version byte alone is too weak a sign, so the first data block has to look right too. */
static bool is_displayid(const uint8_t *bytes, size_t size)
{
    if (size < SECTION_OVERHEAD + DID_HEADER_SIZE || !edc_standalone_section_size(bytes) ||
        section_size(bytes) > size)
        return false;
    const struct edc_part section = VIEW(bytes, SECTION);
    const struct edc_part first = VIEW(bytes + SECTION_SIZE, DID_HEADER);
    uint32_t version = VALUE(&section, SECTION_VERSION);
    uint32_t length = VALUE(&first, DID_HEADER_LENGTH);
    if (length == 0 || DID_HEADER_SIZE + length > VALUE(&section, SECTION_LENGTH))
        return false;
    bool starts_with_product = VALUE(&first, DID_HEADER_TAG) == (version - 1) * DID_FIRST_V2_TAG;
    return starts_with_product || edc_sum(bytes, section_size(bytes)) == 0;
}

static void measure_displayid(struct edc_edid *edid, uint32_t size)
{
    unsigned sections = 1 + edid->bytes[PLACE_OFFSET(SECTION_EXTENSION_COUNT)];
    uint32_t end = 0;
    for (; sections > 0; sections--) {
        end += size - end >= SECTION_OVERHEAD ? section_size(edid->bytes + end) : SECTION_OVERHEAD;
        if (end > size)
            break;
        edid->size = end;
    }
    edid->declared_size = end;
}

enum edc_status edc_open(struct edc_edid *edid, const void *bytes, size_t size)
{
    const uint8_t *data = bytes;
    uint32_t usable = size < EDC_MAX_SIZE ? (uint32_t)size : EDC_MAX_SIZE;
    /* After a failure it is an empty structure, on which every call is still safe. */
    *edid = (struct edc_edid){.bytes = data, .is_displayid = true};
    if (usable >= EDC_BLOCK_SIZE && is_base_block(data)) {
        uint32_t extensions = edc_eeodb_count(data, usable);
        if (!extensions)
            extensions = data[PLACE_OFFSET(BASE_EXTENSION_COUNT)];
        edid->is_displayid = false;
        edid->declared_size = (1 + extensions) * EDC_BLOCK_SIZE;
        edid->size = min_u32(edid->declared_size, usable - usable % EDC_BLOCK_SIZE);
        return EDC_OK;
    }
    if (!is_displayid(data, usable))
        return usable < EDC_BLOCK_SIZE ? EDC_TOO_SHORT : EDC_NOT_EDID;
    measure_displayid(edid, usable);
    return EDC_OK;
}
