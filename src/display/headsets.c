/* Headsets whose EDID does not say that they are one. The list is the one that Linux keeps. */
#include "display/claims.h"

static const struct {
    char vendor[4];
    uint16_t first_code, count;
} headsets[] = {
    {"VLV", 0x91a8, 1}, {"VLV", 0x91b0, 16}, {"HVR", 0xaa01, 2}, {"OVR", 0x0001, 1},
    {"OVR", 0x0003, 2}, {"OVR", 0x0012, 1},  {"ACR", 0x7fce, 1}, {"LEN", 0x0408, 1},
    {"FUJ", 0x1970, 1}, {"DEL", 0x7fce, 1},  {"SEC", 0x144a, 1}, {"AUS", 0xc102, 1},
    {"SNY", 0x0704, 1}, {"SEN", 0x1019, 1},  {"SVR", 0x1019, 1}, {"AUO", 0x1111, 1},
};

bool edc_is_known_headset(const struct edc_product *product)
{
    for (unsigned i = 0; i < COUNT_OF(headsets); i++)
        if (memcmp(product->vendor, headsets[i].vendor, sizeof(product->vendor)) == 0 &&
            (uint32_t)product->code - headsets[i].first_code < headsets[i].count)
            return true;
    return false;
}
