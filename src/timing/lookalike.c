/* Finds the standard timings that a detailed one resembles. */
#include "timing/timing.h"

enum {
    CODES_ROOM = 8 /* a list ends with 0 */
};

/* The VICs by their horizontal totals, in steps of 64 pixels; the lowest code first. */
// clang-format off
static const uint8_t vics_by_line[][CODES_ROOM] = {
    [768 / 64] = {1}, [832 / 64] = {2, 17, 42, 48, 52, 56}, [1600 / 64] = {4, 47},
    [1664 / 64] = {6, 8, 14, 50, 58}, [1728 / 64] = {21, 23, 29, 44, 54}, [1920 / 64] = {19, 41},
    [1984 / 64] = {84, 85}, [2176 / 64] = {5, 16, 34, 46, 63, 82, 83}, [2304 / 64] = {39},
    [2496 / 64] = {108}, [2624 / 64] = {20, 31, 33, 40, 64, 81}, [2688 / 64] = {32, 110, 111},
    [2944 / 64] = {90, 91}, [3136 / 64] = {80}, [3200 / 64] = {87},
    [3264 / 64] = {60, 62, 79, 89, 92}, [3392 / 64] = {10, 12, 35}, [3456 / 64] = {25, 27, 37},
    [3520 / 64] = {88}, [3712 / 64] = {86, 113}, [3904 / 64] = {61},
    [4352 / 64] = {95, 97, 100, 102, 118, 219}, [5248 / 64] = {94, 96, 99, 101, 117, 218},
    [5440 / 64] = {93, 98, 114, 115, 126, 193}, [5952 / 64] = {123}, [6208 / 64] = {124},
    [6592 / 64] = {125, 127}, [7168 / 64] = {122}, [7488 / 64] = {121}, [8768 / 64] = {201},
    [8960 / 64] = {196, 199}, [10560 / 64] = {200}, [10752 / 64] = {195, 198},
    [10944 / 64] = {194, 197, 212, 215, 217}, [12480 / 64] = {210, 213}, [13184 / 64] = {216},
    [13440 / 64] = {211, 214},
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

/* Likewise, in steps of 32. The two with borders are like no timing, and so are left out. */
static const uint8_t dmts_by_line[][CODES_ROOM] = {
    [832 / 32] = {0x01, 0x02, 0x06, 0x07}, [928 / 32] = {0x03}, [960 / 32] = {0x0d},
    [1024 / 32] = {0x08, 0x0a, 0x0c}, [1056 / 32] = {0x09, 0x0b}, [1088 / 32] = {0x0e},
    [1184 / 32] = {0x14}, [1248 / 32] = {0x0f}, [1312 / 32] = {0x11, 0x12}, [1344 / 32] = {0x10},
    [1376 / 32] = {0x13}, [1440 / 32] = {0x16, 0x1a, 0x1b, 0x1f, 0x22, 0x26}, [1472 / 32] = {0x56},
    [1504 / 32] = {0x28}, [1536 / 32] = {0x29, 0x2d}, [1600 / 32] = {0x15, 0x2e, 0x32},
    [1632 / 32] = {0x55}, [1664 / 32] = {0x17, 0x1c, 0x23, 0x24},
    [1696 / 32] = {0x18, 0x19, 0x1d, 0x1e}, [1728 / 32] = {0x21, 0x25}, [1760 / 32] = {0x38},
    [1792 / 32] = {0x20, 0x27, 0x51, 0x53}, [1824 / 32] = {0x39, 0x3d}, [1856 / 32] = {0x2a},
    [1888 / 32] = {0x2b, 0x2c, 0x2f}, [1920 / 32] = {0x30}, [1952 / 32] = {0x31, 0x40},
    [2016 / 32] = {0x43}, [2080 / 32] = {0x44, 0x48, 0x4b},
    [2144 / 32] = {0x33, 0x34, 0x35, 0x36, 0x37}, [2176 / 32] = {0x52}, [2240 / 32] = {0x3a, 0x54},
    [2272 / 32] = {0x3b, 0x3c}, [2432 / 32] = {0x3e, 0x3f}, [2528 / 32] = {0x41},
    [2560 / 32] = {0x42}, [2592 / 32] = {0x45, 0x46, 0x49}, [2624 / 32] = {0x47, 0x4a},
    [2720 / 32] = {0x4c, 0x50}, [3488 / 32] = {0x4d}, [3520 / 32] = {0x4e, 0x4f},
    [4160 / 32] = {0x57, 0x58},
};
// clang-format on

static bool is_similar(const struct timing *timing, const struct edc_mode *mode)
{
    return timing->pixel_clock_khz == mode->pixel_clock_khz && timing->width == mode->width &&
           timing->height == mode->height &&
           timing->h_front + timing->h_sync + timing->h_back ==
               (int64_t)mode->h_front + mode->h_sync + mode->h_back &&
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

static inline struct lookalikes find_alike(const uint8_t *codes,
                                           const struct timing *(*timing_of)(unsigned code),
                                           const struct edc_mode *mode)
{
    struct lookalikes found = {0};
    for (const uint8_t *code = codes; *code; code++) {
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
    uint32_t line = edc_h_total(mode) / 64;
    if (line >= COUNT_OF(vics_by_line))
        return (struct lookalikes){0};
    struct lookalikes found = find_alike(vics_by_line[line], edc_vic_timing, mode);
    found.identical[1] = wider_vics[found.identical[0]];
    return found;
}

struct lookalikes edc_alike_dmts(const struct edc_mode *mode)
{
    uint32_t line = edc_h_total(mode) / 32;
    if (line >= COUNT_OF(dmts_by_line))
        return (struct lookalikes){0};
    return find_alike(dmts_by_line[line], edc_dmt_timing, mode);
}
