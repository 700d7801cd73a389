#include "profile/edid_key.h"

#include "profile/encoding.h"

#include <stdlib.h>
#include <string.h>

#define SEPARATORS " \t\r\n,"

static bool add_byte(const struct scope *scope, const char *text)
{
    struct profile_document *document = scope->document;
    uint32_t offset = document->profile.edid_size;
    const char digits[] = {text[0], text[1], '\0'};
    bool varies = strspn(digits, "xX") == 2;
    if (!varies && strspn(digits, HEX_DIGITS) != 2)
        return refuse_value(
            scope, "\"edid\" has \"%s\" for byte 0x%02x, which must be two hex digits or xx",
            digits, (unsigned)offset);
    if (offset == EDC_MAX_SIZE)
        return refuse_value(scope, "\"edid\" has more than %d blocks", EDC_MAX_BLOCKS);
    document->edid[offset] = varies ? 0 : (uint8_t)strtoul(digits, NULL, 16);
    document->edid_varies[offset] = varies;
    document->profile.edid_size++;
    return true;
}

static bool add_bytes(const struct scope *scope, const char *text)
{
    for (text += strspn(text, SEPARATORS); *text; text += strspn(text, SEPARATORS)) {
        if (text[0] == '0' && (text[1] == 'x' || text[1] == 'X') && text[2] != '\0')
            text += 2;
        if (!add_byte(scope, text))
            return false;
        text += 2;
    }
    return true;
}

/* A byte that was lost in typing would shift all the rest. */
static bool is_whole(const struct scope *scope)
{
    const struct edc_profile *profile = &scope->document->profile;
    struct edc_edid edid;
    bool opens = edc_open(&edid, profile->edid, profile->edid_size) == EDC_OK;
    if (profile->edid_size % EDC_BLOCK_SIZE != 0 && !(opens && edid.is_displayid))
        return refuse_value(scope,
                            "\"edid\" has %u bytes, but must be whole blocks of %d; write xx for a "
                            "byte that is not known",
                            (unsigned)profile->edid_size, EDC_BLOCK_SIZE);
    return opens ||
           refuse_value(scope,
                        "\"edid\" must start with an EDID's header, 00 ff ff ff ff ff ff 00");
}

bool read_edid_key(const struct scope *scope, const cJSON *item)
{
    if (cJSON_IsString(item) && !add_bytes(scope, item->valuestring))
        return false;
    for (const cJSON *row = item->child; row; row = row->next)
        if (!add_bytes(scope, row->valuestring))
            return false;
    if (scope->document->profile.edid_size > 0)
        return is_whole(scope);
    note_empty(scope);
    return true;
}
