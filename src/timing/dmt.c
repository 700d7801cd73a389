/* VESA Display Monitor Timings, and the 2-byte standard codes that stand for them. */
#include "timing/row.h"

#define ROW(id, ...) [(id)-1] = TIMING_ROW(id, __VA_ARGS__)

// clang-format off
const struct timing edc_dmt_timings[DMT_COUNT] = {
    /*    id  width height    kHz  h: front, sync, back; v: the same; aspect; polarities */
    ROW(0x01,   640,  350,   31500,   32,  64,  96, 32,  3,  60, 64, 35,   PN),
    ROW(0x02,   640,  400,   31500,   32,  64,  96,  1,  3,  41, 16, 10,   NP),
    ROW(0x03,   720,  400,   35500,   36,  72, 108,  1,  3,  42, 9, 5,     NP),
    ROW(0x04,   640,  480,   25175,    8,  96,  40,  2,  2,  25, 4, 3,     NN | TIMING_BORDER),
    ROW(0x05,   640,  480,   31500,   16,  40, 120,  1,  3,  20, 4, 3,     NN | TIMING_BORDER),
    ROW(0x06,   640,  480,   31500,   16,  64, 120,  1,  3,  16, 4, 3,     NN),
    ROW(0x07,   640,  480,   36000,   56,  56,  80,  1,  3,  25, 4, 3,     NN),
    ROW(0x08,   800,  600,   36000,   24,  72, 128,  1,  2,  22, 4, 3,     PP),
    ROW(0x09,   800,  600,   40000,   40, 128,  88,  1,  4,  23, 4, 3,     PP),
    ROW(0x0a,   800,  600,   50000,   56, 120,  64, 37,  6,  23, 4, 3,     PP),
    ROW(0x0b,   800,  600,   49500,   16,  80, 160,  1,  3,  21, 4, 3,     PP),
    ROW(0x0c,   800,  600,   56250,   32,  64, 152,  1,  3,  27, 4, 3,     PP),
    ROW(0x0d,   800,  600,   73250,   48,  32,  80,  3,  4,  29, 4, 3,     PN | TIMING_REDUCED),
    ROW(0x0e,   848,  480,   33750,   16, 112, 112,  6,  8,  23, 16, 9,    PP),
    ROW(0x0f,  1024,  768,   44900,    8, 176,  56,  0,  4,  20, 4, 3,     PP | TIMING_INTERLACED),
    ROW(0x10,  1024,  768,   65000,   24, 136, 160,  3,  6,  29, 4, 3,     NN),
    ROW(0x11,  1024,  768,   75000,   24, 136, 144,  3,  6,  29, 4, 3,     NN),
    ROW(0x12,  1024,  768,   78750,   16,  96, 176,  1,  3,  28, 4, 3,     PP),
    ROW(0x13,  1024,  768,   94500,   48,  96, 208,  1,  3,  36, 4, 3,     PP),
    ROW(0x14,  1024,  768,  115500,   48,  32,  80,  3,  4,  38, 4, 3,     PN | TIMING_REDUCED),
    ROW(0x15,  1152,  864,  108000,   64, 128, 256,  1,  3,  32, 4, 3,     PP),
    ROW(0x16,  1280,  768,   68250,   48,  32,  80,  3,  7,  12, 5, 3,     PN | TIMING_REDUCED),
    ROW(0x17,  1280,  768,   79500,   64, 128, 192,  3,  7,  20, 5, 3,     NP),
    ROW(0x18,  1280,  768,  102250,   80, 128, 208,  3,  7,  27, 5, 3,     NP),
    ROW(0x19,  1280,  768,  117500,   80, 136, 216,  3,  7,  31, 5, 3,     NP),
    ROW(0x1a,  1280,  768,  140250,   48,  32,  80,  3,  7,  35, 5, 3,     PN | TIMING_REDUCED),
    ROW(0x1b,  1280,  800,   71000,   48,  32,  80,  3,  6,  14, 16, 10,   PN | TIMING_REDUCED),
    ROW(0x1c,  1280,  800,   83500,   72, 128, 200,  3,  6,  22, 16, 10,   NP),
    ROW(0x1d,  1280,  800,  106500,   80, 128, 208,  3,  6,  29, 16, 10,   NP),
    ROW(0x1e,  1280,  800,  122500,   80, 136, 216,  3,  6,  34, 16, 10,   NP),
    ROW(0x1f,  1280,  800,  146250,   48,  32,  80,  3,  6,  38, 16, 10,   PN | TIMING_REDUCED),
    ROW(0x20,  1280,  960,  108000,   96, 112, 312,  1,  3,  36, 4, 3,     PP),
    ROW(0x21,  1280,  960,  148500,   64, 160, 224,  1,  3,  47, 4, 3,     PP),
    ROW(0x22,  1280,  960,  175500,   48,  32,  80,  3,  4,  50, 4, 3,     PN | TIMING_REDUCED),
    ROW(0x23,  1280, 1024,  108000,   48, 112, 248,  1,  3,  38, 5, 4,     PP),
    ROW(0x24,  1280, 1024,  135000,   16, 144, 248,  1,  3,  38, 5, 4,     PP),
    ROW(0x25,  1280, 1024,  157500,   64, 160, 224,  1,  3,  44, 5, 4,     PP),
    ROW(0x26,  1280, 1024,  187250,   48,  32,  80,  3,  7,  50, 5, 4,     PN | TIMING_REDUCED),
    ROW(0x27,  1360,  768,   85500,   64, 112, 256,  3,  6,  18, 85, 48,   PP),
    ROW(0x28,  1360,  768,  148250,   48,  32,  80,  3,  5,  37, 85, 48,   PN | TIMING_REDUCED),
    ROW(0x29,  1400, 1050,  101000,   48,  32,  80,  3,  4,  23, 4, 3,     PN | TIMING_REDUCED),
    ROW(0x2a,  1400, 1050,  121750,   88, 144, 232,  3,  4,  32, 4, 3,     NP),
    ROW(0x2b,  1400, 1050,  156000,  104, 144, 248,  3,  4,  42, 4, 3,     NP),
    ROW(0x2c,  1400, 1050,  179500,  104, 152, 256,  3,  4,  48, 4, 3,     NP),
    ROW(0x2d,  1400, 1050,  208000,   48,  32,  80,  3,  4,  55, 4, 3,     PN | TIMING_REDUCED),
    ROW(0x2e,  1440,  900,   88750,   48,  32,  80,  3,  6,  17, 16, 10,   PN | TIMING_REDUCED),
    ROW(0x2f,  1440,  900,  106500,   80, 152, 232,  3,  6,  25, 16, 10,   NP),
    ROW(0x30,  1440,  900,  136750,   96, 152, 248,  3,  6,  33, 16, 10,   NP),
    ROW(0x31,  1440,  900,  157000,  104, 152, 256,  3,  6,  39, 16, 10,   NP),
    ROW(0x32,  1440,  900,  182750,   48,  32,  80,  3,  6,  44, 16, 10,   PN | TIMING_REDUCED),
    ROW(0x33,  1600, 1200,  162000,   64, 192, 304,  1,  3,  46, 4, 3,     PP),
    ROW(0x34,  1600, 1200,  175500,   64, 192, 304,  1,  3,  46, 4, 3,     PP),
    ROW(0x35,  1600, 1200,  189000,   64, 192, 304,  1,  3,  46, 4, 3,     PP),
    ROW(0x36,  1600, 1200,  202500,   64, 192, 304,  1,  3,  46, 4, 3,     PP),
    ROW(0x37,  1600, 1200,  229500,   64, 192, 304,  1,  3,  46, 4, 3,     PP),
    ROW(0x38,  1600, 1200,  268250,   48,  32,  80,  3,  4,  64, 4, 3,     PN | TIMING_REDUCED),
    ROW(0x39,  1680, 1050,  119000,   48,  32,  80,  3,  6,  21, 16, 10,   PN | TIMING_REDUCED),
    ROW(0x3a,  1680, 1050,  146250,  104, 176, 280,  3,  6,  30, 16, 10,   NP),
    ROW(0x3b,  1680, 1050,  187000,  120, 176, 296,  3,  6,  40, 16, 10,   NP),
    ROW(0x3c,  1680, 1050,  214750,  128, 176, 304,  3,  6,  46, 16, 10,   NP),
    ROW(0x3d,  1680, 1050,  245500,   48,  32,  80,  3,  6,  53, 16, 10,   PN | TIMING_REDUCED),
    ROW(0x3e,  1792, 1344,  204750,  128, 200, 328,  1,  3,  46, 4, 3,     NP),
    ROW(0x3f,  1792, 1344,  261000,   96, 216, 352,  1,  3,  69, 4, 3,     NP),
    ROW(0x40,  1792, 1344,  333250,   48,  32,  80,  3,  4,  72, 4, 3,     PN | TIMING_REDUCED),
    ROW(0x41,  1856, 1392,  218250,   96, 224, 352,  1,  3,  43, 4, 3,     NP),
    ROW(0x42,  1856, 1392,  288000,  128, 224, 352,  1,  3, 104, 4, 3,     NP),
    ROW(0x43,  1856, 1392,  356500,   48,  32,  80,  3,  4,  74, 4, 3,     PN | TIMING_REDUCED),
    ROW(0x44,  1920, 1200,  154000,   48,  32,  80,  3,  6,  26, 16, 10,   PN | TIMING_REDUCED),
    ROW(0x45,  1920, 1200,  193250,  136, 200, 336,  3,  6,  36, 16, 10,   NP),
    ROW(0x46,  1920, 1200,  245250,  136, 208, 344,  3,  6,  46, 16, 10,   NP),
    ROW(0x47,  1920, 1200,  281250,  144, 208, 352,  3,  6,  53, 16, 10,   NP),
    ROW(0x48,  1920, 1200,  317000,   48,  32,  80,  3,  6,  62, 16, 10,   PN | TIMING_REDUCED),
    ROW(0x49,  1920, 1440,  234000,  128, 208, 344,  1,  3,  56, 4, 3,     NP),
    ROW(0x4a,  1920, 1440,  297000,  144, 224, 352,  1,  3,  56, 4, 3,     NP),
    ROW(0x4b,  1920, 1440,  380500,   48,  32,  80,  2,  3,  78, 4, 3,     PN | TIMING_REDUCED),
    ROW(0x4c,  2560, 1600,  268500,   48,  32,  80,  3,  6,  37, 16, 10,   PN | TIMING_REDUCED),
    ROW(0x4d,  2560, 1600,  348500,  192, 280, 472,  3,  6,  49, 16, 10,   NP),
    ROW(0x4e,  2560, 1600,  443250,  208, 280, 488,  3,  6,  63, 16, 10,   NP),
    ROW(0x4f,  2560, 1600,  505250,  208, 280, 488,  3,  6,  73, 16, 10,   NP),
    ROW(0x50,  2560, 1600,  552750,   48,  32,  80,  3,  6,  85, 16, 10,   PN | TIMING_REDUCED),
    ROW(0x51,  1366,  768,   85500,   70, 143, 213,  3,  3,  24, 85, 48,   PP),
    ROW(0x52,  1920, 1080,  148500,   88,  44, 148,  4,  5,  36, 16, 9,    PP),
    ROW(0x53,  1600,  900,  108000,   24,  80,  96,  1,  3,  96, 16, 9,    PP | TIMING_REDUCED),
    ROW(0x54,  2048, 1152,  162000,   26,  80,  96,  1,  3,  44, 16, 9,    PP | TIMING_REDUCED),
    ROW(0x55,  1280,  720,   74250,  110,  40, 220,  5,  5,  20, 16, 9,    PP),
    ROW(0x56,  1366,  768,   72000,   14,  56,  64,  1,  3,  28, 85, 48,   PP | TIMING_REDUCED),
    ROW(0x57,  4096, 2160,  556744,    8,  32,  40, 48,  8,   6, 256, 135, PN | TIMING_REDUCED),
    ROW(0x58,  4096, 2160,  556188,    8,  32,  40, 48,  8,   6, 256, 135, PN | TIMING_REDUCED),
};
// clang-format on

/* The multiplier gives each code a slot of its own; the compiler warns if two share one. */
#define SLOT_BITS 7
#define SLOT(code) ((uint32_t)((code)*UINT32_C(0x237475e1)) >> (32 - SLOT_BITS))
#define CODE(code, dmt_id) [SLOT(code)] = {(code) >> 8, (code)&0xff, dmt_id}

static const struct standard_code {
    uint8_t first_byte, second_byte, dmt_id;
} standard_codes[1 << SLOT_BITS] = {
    CODE(0x3119, 0x02), CODE(0x3140, 0x04), CODE(0x314c, 0x05), CODE(0x314f, 0x06),
    CODE(0x3159, 0x07), CODE(0x4540, 0x09), CODE(0x454c, 0x0a), CODE(0x454f, 0x0b),
    CODE(0x4559, 0x0c), CODE(0x6140, 0x10), CODE(0x614c, 0x11), CODE(0x614f, 0x12),
    CODE(0x6159, 0x13), CODE(0x714f, 0x15), CODE(0x8100, 0x1c), CODE(0x810f, 0x1d),
    CODE(0x8119, 0x1e), CODE(0x8140, 0x20), CODE(0x8159, 0x21), CODE(0x8180, 0x23),
    CODE(0x818f, 0x24), CODE(0x8199, 0x25), CODE(0x9040, 0x2a), CODE(0x904f, 0x2b),
    CODE(0x9059, 0x2c), CODE(0x9500, 0x2f), CODE(0x950f, 0x30), CODE(0x9519, 0x31),
    CODE(0xa940, 0x33), CODE(0xa945, 0x34), CODE(0xa94a, 0x35), CODE(0xa94f, 0x36),
    CODE(0xa959, 0x37), CODE(0xb300, 0x3a), CODE(0xb30f, 0x3b), CODE(0xb319, 0x3c),
    CODE(0xc140, 0x3e), CODE(0xc14f, 0x3f), CODE(0xc940, 0x41), CODE(0xc94f, 0x42),
    CODE(0xd100, 0x45), CODE(0xd10f, 0x46), CODE(0xd119, 0x47), CODE(0xd140, 0x49),
    CODE(0xd14f, 0x4a), CODE(0xd1c0, 0x52), CODE(0xa9c0, 0x53), CODE(0xe1c0, 0x54),
    CODE(0x81c0, 0x55),
};

const struct timing *edc_standard_code_timing(unsigned first_byte, unsigned second_byte)
{
    const struct standard_code *code = &standard_codes[SLOT(first_byte << 8 | second_byte)];
    if (code->first_byte != first_byte || code->second_byte != second_byte)
        return NULL;
    return edc_dmt_timing(code->dmt_id);
}

bool edc_get_dmt_mode(unsigned dmt_id, struct edc_mode *mode)
{
    return edc_expand_timing(edc_dmt_timing(dmt_id), mode);
}
