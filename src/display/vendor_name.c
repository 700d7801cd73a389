/* The company behind a PNP ID. */
#include <edid-check/display.h>

#include "core/env.h"

#ifdef HAVE_PNP_TABLE

/* Sorted IDs, and offsets instead of pointers, so that loading the library relocates nothing. */
#include "pnp_table.h"

static const char *registered_name(const char *pnp_id)
{
    const unsigned char *letters = (const unsigned char *)pnp_id;
    uint32_t wanted = (uint32_t)letters[0] << 16 | (uint32_t)letters[1] << 8 | letters[2];

    size_t index = 0;
    for (size_t count = COUNT_OF(pnp_ids); count > 1; count -= count / 2)
        if (pnp_ids[index + count / 2] <= wanted)
            index += count / 2;
    return pnp_ids[index] == wanted ? (const char *)&pnp_names[pnp_name_offsets[index]] : NULL;
}

#else

static const char *registered_name(const char *pnp_id)
{
    (void)pnp_id;
    return NULL;
}

#endif

const char *edc_vendor_name(const char *pnp_id)
{
    static const struct {
        char id[4];
        const char *name;
    } corrections[] = {
#define VENDOR(id, name) {id, name},
#include "display/vendors.def"
#undef VENDOR
    };
    if (!pnp_id || !pnp_id[0] || !pnp_id[1] || !pnp_id[2] || pnp_id[3])
        return NULL;
    for (size_t i = 0; i < COUNT_OF(corrections); i++)
        if (memcmp(pnp_id, corrections[i].id, sizeof(corrections[i].id)) == 0)
            return corrections[i].name;
    return registered_name(pnp_id);
}
