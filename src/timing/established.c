/* The timings behind the bits of the established timing bitmaps. */
#include "timing/row.h"

#define ROW(index, ...) [index] = TIMING_ROW(0, __VA_ARGS__)
#define LEGACY(index) (DMT_COUNT + 1 + (index))

/* Two of IBM's and three of Apple's, which DMT never took up. */
// clang-format off
const struct timing edc_legacy_timings[] = {
    /*    id  width height    kHz  h: front, sync, back; v: the same; aspect; polarities */
    ROW(   0,   720,  400,   28320,   18, 108,  54, 21,  2,  26, 9, 5,     NP),
    ROW(   1,   720,  400,   35500,   18, 108,  54, 12,  2,  35, 9, 5,     NP),
    ROW(   2,   640,  480,   30240,   64,  64,  96,  3,  3,  39, 4, 3,     NN),
    ROW(   3,   832,  624,   57284,   32,  64, 224,  1,  3,  39, 4, 3,     NN),
    ROW(   4,  1152,  870,  100000,   48, 128, 128,  3,  3,  39, 192, 145, PP),
};
// clang-format on

/* DMT IDs; a line is a byte of the bitmap, from bit 7 down. */
// clang-format off
const uint8_t edc_established_ids[ESTABLISHED_COUNT] = {
    LEGACY(0), LEGACY(1), 0x04, LEGACY(2), 0x05, 0x06, 0x08, 0x09,
    0x0a, 0x0b, LEGACY(3), 0x0f, 0x10, 0x11, 0x12, 0x24,
    LEGACY(4),
};

const uint8_t edc_established_iii_ids[ESTABLISHED_III_COUNT] = {
    0x01, 0x02, 0x03, 0x07, 0x0e, 0x0c, 0x13, 0x15,
    0x16, 0x17, 0x18, 0x19, 0x20, 0x21, 0x23, 0x25,
    0x27, 0x2e, 0x2f, 0x30, 0x31, 0x29, 0x2a, 0x2b,
    0x2c, 0x39, 0x3a, 0x3b, 0x3c, 0x33, 0x34, 0x35,
    0x36, 0x37, 0x3e, 0x3f, 0x41, 0x42, 0x44, 0x45,
    0x46, 0x47, 0x49, 0x4a,
};
// clang-format on
