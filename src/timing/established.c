/* The timings behind the bits of the established timing bitmaps. */
#include "timing/columns.h"

/* Those that DMT never took up, numbered on from its IDs. */
enum {
    IBM_720X400_70 = DMT_COUNT + 1,
    IBM_720X400_88,
    APPLE_640X480,
    APPLE_832X624,
    APPLE_1152X870,
};

// clang-format off
static const struct timing legacy_timings[] = {
    /*                                      horizontal       vertical   refresh   line    clock */
    /* ID width height  aspect  sync       front sync back front sync back   mHz      Hz      kHz */
    {   0,   720,  400,   9,  5, NP,           18, 108,  54,  12,  2,  35,  70082,  31467,   28320},
    {   0,   720,  400,   9,  5, NN,           18, 108,  54,  21,  2,  26,  87850,  39444,   35500},
    {   0,   640,  480,   4,  3, NN,           64,  64,  96,   3,  3,  39,  66667,  35000,   30240},
    {   0,   832,  624,   4,  3, NN,           32,  64, 224,   1,  3,  39,  74551,  49726,   57284},
    {   0,  1152,  870, 192,145, PP,           48, 128, 128,   3,  3,  39,  75062,  68681,  100000},
};

/* DMT IDs; a line is a byte of the bitmap, from bit 7 down. */
static const uint8_t established_ids[ESTABLISHED_COUNT + ESTABLISHED_III_COUNT] = {
    IBM_720X400_70, IBM_720X400_88, 0x04, APPLE_640X480, 0x05, 0x06, 0x08, 0x09,
    0x0a, 0x0b, APPLE_832X624, 0x0f, 0x10, 0x11, 0x12, 0x24,
    APPLE_1152X870,

    /* Established timings III. */
    0x01, 0x02, 0x03, 0x07, 0x0e, 0x0c, 0x13, 0x15,
    0x16, 0x17, 0x18, 0x19, 0x20, 0x21, 0x23, 0x25,
    0x27, 0x2e, 0x2f, 0x30, 0x31, 0x29, 0x2a, 0x2b,
    0x2c, 0x39, 0x3a, 0x3b, 0x3c, 0x33, 0x34, 0x35,
    0x36, 0x37, 0x3e, 0x3f, 0x41, 0x42, 0x44, 0x45,
    0x46, 0x47, 0x49, 0x4a,
};
// clang-format on

const struct timing *edc_established_timing(unsigned index)
{
    unsigned id = established_ids[index];
    return id <= DMT_COUNT ? edc_dmt_timing(id) : &legacy_timings[id - IBM_720X400_70];
}
