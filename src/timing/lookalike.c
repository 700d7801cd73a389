/* Finds the standard timings that a detailed one resembles. */
#include "timing/timing.h"

/* The timings whose lines are equally long, lowest code first. The rest of `codes` is 0. */
struct line_length {
    uint16_t h_total;
    uint8_t codes[8];
};

/* Each by rising length. The two DMTs with borders are like no timing, and so are left out. */
// clang-format off
static const struct line_length vic_lines[] = {
    {800, {1}}, {858, {2, 48, 56}}, {864, {17, 42, 52}}, {1650, {4, 47}},
    {1716, {6, 8, 14, 50, 58}}, {1728, {21, 23, 29, 44, 54}}, {1980, {19, 41}}, {2000, {84, 85}},
    {2200, {5, 16, 34, 46, 63, 82, 83}}, {2304, {39}}, {2500, {108}},
    {2640, {20, 31, 33, 40, 64, 81}}, {2750, {32, 110, 111}}, {2970, {91}}, {3000, {90}},
    {3168, {80}}, {3200, {87}}, {3300, {60, 62, 79, 89, 92}}, {3432, {10, 12, 35}},
    {3456, {25, 27, 37}}, {3520, {88}}, {3750, {86, 113}}, {3960, {61}},
    {4400, {95, 97, 100, 102, 118, 219}}, {5280, {94, 96, 99, 101, 117, 218}},
    {5500, {93, 98, 114, 115, 126, 193}}, {6000, {123}}, {6250, {124}}, {6600, {125, 127}},
    {7200, {122}}, {7500, {121}}, {8800, {201}}, {9000, {196, 199}}, {10560, {200}},
    {10800, {195, 198}}, {11000, {194, 197, 212, 215, 217}}, {12500, {210, 213}}, {13200, {216}},
    {13500, {211, 214}},
};

/* The VIC with the same timing and a wider picture, which the table above leaves out. */
static const uint8_t wider_vics[LAST_VIC + 1] = {
    [2] = 3, [4] = 69, [6] = 7, [8] = 9, [10] = 11, [12] = 13, [14] = 15, [16] = 76, [17] = 18,
    [19] = 68, [21] = 22, [23] = 24, [25] = 26, [27] = 28, [29] = 30, [31] = 75, [32] = 72,
    [33] = 73, [34] = 74, [35] = 36, [37] = 38, [41] = 70, [42] = 43, [44] = 45, [47] = 71,
    [48] = 49, [50] = 51, [52] = 53, [54] = 55, [56] = 57, [58] = 59, [60] = 65, [61] = 66,
    [62] = 67, [63] = 78, [64] = 77, [93] = 103, [94] = 104, [95] = 105, [96] = 106, [97] = 107,
    [108] = 109, [111] = 112, [114] = 116, [117] = 119, [118] = 120, [194] = 202, [195] = 203,
    [196] = 204, [197] = 205, [198] = 206, [199] = 207, [200] = 208, [201] = 209,
};

static const struct line_length dmt_lines[] = {
    {832, {0x01, 0x02, 0x07}}, {840, {0x06}}, {936, {0x03}}, {960, {0x0d}}, {1024, {0x08}},
    {1040, {0x0a}}, {1048, {0x0c}}, {1056, {0x09, 0x0b}}, {1088, {0x0e}}, {1184, {0x14}},
    {1264, {0x0f}}, {1312, {0x12}}, {1328, {0x11}}, {1344, {0x10}}, {1376, {0x13}},
    {1440, {0x16, 0x1a, 0x1b, 0x1f, 0x22, 0x26}}, {1500, {0x56}}, {1520, {0x28}},
    {1560, {0x29, 0x2d}}, {1600, {0x15, 0x2e, 0x32}}, {1650, {0x55}}, {1664, {0x17}},
    {1680, {0x1c}}, {1688, {0x23, 0x24}}, {1696, {0x18, 0x1d}}, {1712, {0x19, 0x1e}},
    {1728, {0x21, 0x25}}, {1760, {0x38}}, {1792, {0x27, 0x51}}, {1800, {0x20, 0x53}},
    {1840, {0x39, 0x3d}}, {1864, {0x2a}}, {1896, {0x2b}}, {1904, {0x2f}}, {1912, {0x2c}},
    {1936, {0x30}}, {1952, {0x31, 0x40}}, {2016, {0x43}}, {2080, {0x44, 0x48, 0x4b}},
    {2160, {0x33, 0x34, 0x35, 0x36, 0x37}}, {2200, {0x52}}, {2240, {0x3a}}, {2250, {0x54}},
    {2272, {0x3b}}, {2288, {0x3c}}, {2448, {0x3e}}, {2456, {0x3f}}, {2528, {0x41}}, {2560, {0x42}},
    {2592, {0x45}}, {2600, {0x49}}, {2608, {0x46}}, {2624, {0x47}}, {2640, {0x4a}},
    {2720, {0x4c, 0x50}}, {3504, {0x4d}}, {3536, {0x4e, 0x4f}}, {4176, {0x57, 0x58}},
};
// clang-format on

/* Of a timing with the mode's horizontal total. */
static bool is_similar(const struct timing *timing, const struct edc_mode *mode)
{
    return timing->pixel_clock_khz == mode->pixel_clock_khz && timing->width == mode->width &&
           timing->height == mode->height &&
           timing->v_front + timing->v_sync + timing->v_back ==
               (int64_t)mode->v_front + mode->v_sync + mode->v_back &&
           (bool)(timing->flags & TIMING_INTERLACED) == mode->interlaced && !mode->h_border &&
           !mode->v_border;
}

/* Of a similar timing, whose back porches then agree too. */
static bool is_identical(const struct timing *timing, const struct edc_mode *mode)
{
    return timing->h_front == mode->h_front && timing->h_sync == mode->h_sync &&
           timing->v_front == mode->v_front && timing->v_sync == mode->v_sync &&
           (bool)(timing->flags & TIMING_H_POSITIVE) == mode->h_sync_positive &&
           (bool)(timing->flags & TIMING_V_POSITIVE) == mode->v_sync_positive;
}

/* Always inlined, so that each table's search is laid out for its size and its look-up. */
static ALWAYS_INLINE struct lookalikes find_alike(const struct line_length *lines, size_t count,
                                                  const struct timing *(*timing_of)(unsigned code),
                                                  const struct edc_mode *mode)
{
    struct lookalikes found = {0};
    uint32_t h_total = edc_h_total(mode);
    for (; count > 1; count -= count / 2)
        if (lines[count / 2].h_total <= h_total)
            lines += count / 2;
    if (lines->h_total != h_total)
        return found;
    for (const uint8_t *code = lines->codes; *code; code++) {
        const struct timing *timing = timing_of(*code);
        if (!is_similar(timing, mode))
            continue;
        if (is_identical(timing, mode))
            return (struct lookalikes){.identical = {*code}};
        if (!found.similar)
            found.similar = *code;
    }
    return found;
}

struct lookalikes edc_alike_vics(const struct edc_mode *mode)
{
    struct lookalikes found = find_alike(vic_lines, COUNT_OF(vic_lines), edc_vic_timing, mode);
    found.identical[1] = wider_vics[found.identical[0]];
    return found;
}

struct lookalikes edc_alike_dmts(const struct edc_mode *mode)
{
    return find_alike(dmt_lines, COUNT_OF(dmt_lines), edc_dmt_timing, mode);
}
