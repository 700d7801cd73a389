/* Headsets whose EDID does not say that they are one. The list is the one that Linux keeps. */
#include "display/claims.h"

static const struct {
    uint16_t first, last;
    char vendor[4];
} headsets[] = {
    {0x91a8, 0x91a8, "VLV"}, {0x91b0, 0x91bf, "VLV"}, {0xaa01, 0xaa02, "HVR"},
    {0x0001, 0x0001, "OVR"}, {0x0003, 0x0004, "OVR"}, {0x0012, 0x0012, "OVR"},
    {0x7fce, 0x7fce, "ACR"}, {0x0408, 0x0408, "LEN"}, {0x1970, 0x1970, "FUJ"},
    {0x7fce, 0x7fce, "DEL"}, {0x144a, 0x144a, "SEC"}, {0xc102, 0xc102, "AUS"},
    {0x0704, 0x0704, "SNY"}, {0x1019, 0x1019, "SEN"}, {0x1019, 0x1019, "SVR"},
    {0x1111, 0x1111, "AUO"},
};

bool edc_is_known_headset(const struct edc_product *product)
{
    for (unsigned i = 0; i < COUNT_OF(headsets); i++)
        if (memcmp(product->vendor, headsets[i].vendor, sizeof(product->vendor)) == 0 &&
            product->code >= headsets[i].first && product->code <= headsets[i].last)
            return true;
    return false;
}
