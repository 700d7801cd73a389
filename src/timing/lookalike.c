/* Finds the standard timings that a detailed one resembles. */
#include "timing/timing.h"

/*
 * A clock, a height and two blanks fit at most one timing of a table, and make its key. Each count
 * of keys is the least that gives no two timings the same one. Compilers warn if a new row does.
 */
enum {
    VIC_KEYS = 1073,
    DMT_KEYS = 933,
};

#define VIC_KEY(khz, height, h_blank, v_blank) \
    (((khz) + (height) + (h_blank) * (v_blank)) % VIC_KEYS)
#define DMT_KEY(khz, height, h_blank, v_blank) \
    (((khz) + (height) + (h_blank) * (v_blank)) % DMT_KEYS)

/* A timing has a VIC for each of its aspect ratios. */
// clang-format off
static const uint8_t vics_by_key[VIC_KEYS][2] = {
    [VIC_KEY(25175, 480, 160, 45)] = {1}, [VIC_KEY(27000, 480, 138, 45)] = {2, 3},
    [VIC_KEY(74250, 720, 370, 30)] = {4, 69}, [VIC_KEY(74250, 1080, 280, 22)] = {5},
    [VIC_KEY(27000, 480, 276, 22)] = {6, 7}, [VIC_KEY(27000, 240, 276, 22)] = {8, 9},
    [VIC_KEY(54000, 480, 552, 22)] = {10, 11}, [VIC_KEY(54000, 240, 552, 22)] = {12, 13},
    [VIC_KEY(54000, 480, 276, 45)] = {14, 15}, [VIC_KEY(148500, 1080, 280, 45)] = {16, 76},
    [VIC_KEY(27000, 576, 144, 49)] = {17, 18}, [VIC_KEY(74250, 720, 700, 30)] = {19, 68},
    [VIC_KEY(74250, 1080, 720, 22)] = {20}, [VIC_KEY(27000, 576, 288, 24)] = {21, 22},
    [VIC_KEY(27000, 288, 288, 24)] = {23, 24}, [VIC_KEY(54000, 576, 576, 24)] = {25, 26},
    [VIC_KEY(54000, 288, 576, 24)] = {27, 28}, [VIC_KEY(54000, 576, 288, 49)] = {29, 30},
    [VIC_KEY(148500, 1080, 720, 45)] = {31, 75}, [VIC_KEY(74250, 1080, 830, 45)] = {32, 72},
    [VIC_KEY(74250, 1080, 720, 45)] = {33, 73}, [VIC_KEY(74250, 1080, 280, 45)] = {34, 74},
    [VIC_KEY(108000, 480, 552, 45)] = {35, 36}, [VIC_KEY(108000, 576, 576, 49)] = {37, 38},
    [VIC_KEY(72000, 1080, 384, 85)] = {39}, [VIC_KEY(148500, 1080, 720, 22)] = {40},
    [VIC_KEY(148500, 720, 700, 30)] = {41, 70}, [VIC_KEY(54000, 576, 144, 49)] = {42, 43},
    [VIC_KEY(54000, 576, 288, 24)] = {44, 45}, [VIC_KEY(148500, 1080, 280, 22)] = {46},
    [VIC_KEY(148500, 720, 370, 30)] = {47, 71}, [VIC_KEY(54000, 480, 138, 45)] = {48, 49},
    [VIC_KEY(54000, 480, 276, 22)] = {50, 51}, [VIC_KEY(108000, 576, 144, 49)] = {52, 53},
    [VIC_KEY(108000, 576, 288, 24)] = {54, 55}, [VIC_KEY(108000, 480, 138, 45)] = {56, 57},
    [VIC_KEY(108000, 480, 276, 22)] = {58, 59}, [VIC_KEY(59400, 720, 2020, 30)] = {60, 65},
    [VIC_KEY(74250, 720, 2680, 30)] = {61, 66}, [VIC_KEY(74250, 720, 2020, 30)] = {62, 67},
    [VIC_KEY(297000, 1080, 280, 45)] = {63, 78}, [VIC_KEY(297000, 1080, 720, 45)] = {64, 77},
    [VIC_KEY(59400, 720, 1620, 30)] = {79}, [VIC_KEY(59400, 720, 1488, 30)] = {80},
    [VIC_KEY(59400, 720, 960, 30)] = {81}, [VIC_KEY(82500, 720, 520, 30)] = {82},
    [VIC_KEY(99000, 720, 520, 30)] = {83}, [VIC_KEY(165000, 720, 320, 105)] = {84},
    [VIC_KEY(198000, 720, 320, 105)] = {85}, [VIC_KEY(99000, 1080, 1190, 20)] = {86},
    [VIC_KEY(90000, 1080, 640, 45)] = {87}, [VIC_KEY(118800, 1080, 960, 45)] = {88},
    [VIC_KEY(185625, 1080, 740, 45)] = {89}, [VIC_KEY(198000, 1080, 440, 20)] = {90},
    [VIC_KEY(371250, 1080, 410, 170)] = {91}, [VIC_KEY(495000, 1080, 740, 170)] = {92},
    [VIC_KEY(297000, 2160, 1660, 90)] = {93, 103}, [VIC_KEY(297000, 2160, 1440, 90)] = {94, 104},
    [VIC_KEY(297000, 2160, 560, 90)] = {95, 105}, [VIC_KEY(594000, 2160, 1440, 90)] = {96, 106},
    [VIC_KEY(594000, 2160, 560, 90)] = {97, 107}, [VIC_KEY(297000, 2160, 1404, 90)] = {98},
    [VIC_KEY(297000, 2160, 1184, 90)] = {99}, [VIC_KEY(297000, 2160, 304, 90)] = {100},
    [VIC_KEY(594000, 2160, 1184, 90)] = {101}, [VIC_KEY(594000, 2160, 304, 90)] = {102},
    [VIC_KEY(90000, 720, 1220, 30)] = {108, 109}, [VIC_KEY(99000, 720, 1070, 30)] = {110},
    [VIC_KEY(148500, 1080, 830, 45)] = {111, 112}, [VIC_KEY(198000, 1080, 1190, 20)] = {113},
    [VIC_KEY(594000, 2160, 1660, 90)] = {114, 116}, [VIC_KEY(594000, 2160, 1404, 90)] = {115},
    [VIC_KEY(1188000, 2160, 1440, 90)] = {117, 119}, [VIC_KEY(1188000, 2160, 560, 90)] = {118, 120},
    [VIC_KEY(396000, 2160, 2380, 40)] = {121}, [VIC_KEY(396000, 2160, 2080, 40)] = {122},
    [VIC_KEY(396000, 2160, 880, 40)] = {123}, [VIC_KEY(742500, 2160, 1130, 315)] = {124},
    [VIC_KEY(742500, 2160, 1480, 90)] = {125}, [VIC_KEY(742500, 2160, 380, 90)] = {126},
    [VIC_KEY(1485000, 2160, 1480, 90)] = {127}, [VIC_KEY(1485000, 2160, 380, 90)] = {193},
    [VIC_KEY(1188000, 4320, 3320, 180)] = {194, 202},
    [VIC_KEY(1188000, 4320, 3120, 80)] = {195, 203},
    [VIC_KEY(1188000, 4320, 1320, 80)] = {196, 204},
    [VIC_KEY(2376000, 4320, 3320, 180)] = {197, 205},
    [VIC_KEY(2376000, 4320, 3120, 80)] = {198, 206},
    [VIC_KEY(2376000, 4320, 1320, 80)] = {199, 207},
    [VIC_KEY(4752000, 4320, 2880, 180)] = {200, 208},
    [VIC_KEY(4752000, 4320, 1120, 180)] = {201, 209}, [VIC_KEY(1485000, 4320, 2260, 630)] = {210},
    [VIC_KEY(1485000, 4320, 3260, 80)] = {211}, [VIC_KEY(1485000, 4320, 760, 180)] = {212},
    [VIC_KEY(2970000, 4320, 2260, 630)] = {213}, [VIC_KEY(2970000, 4320, 3260, 80)] = {214},
    [VIC_KEY(2970000, 4320, 760, 180)] = {215}, [VIC_KEY(5940000, 4320, 2960, 180)] = {216},
    [VIC_KEY(5940000, 4320, 760, 180)] = {217}, [VIC_KEY(1188000, 2160, 1184, 90)] = {218},
    [VIC_KEY(1188000, 2160, 304, 90)] = {219},
};

/* The two with borders are like no timing, and so are left out. */
static const uint8_t dmts_by_key[DMT_KEYS] = {
    [DMT_KEY(31500, 350, 192, 95)] = 0x01, [DMT_KEY(31500, 400, 192, 45)] = 0x02,
    [DMT_KEY(35500, 400, 216, 46)] = 0x03, [DMT_KEY(31500, 480, 200, 20)] = 0x06,
    [DMT_KEY(36000, 480, 192, 29)] = 0x07, [DMT_KEY(36000, 600, 224, 25)] = 0x08,
    [DMT_KEY(40000, 600, 256, 28)] = 0x09, [DMT_KEY(50000, 600, 240, 66)] = 0x0a,
    [DMT_KEY(49500, 600, 256, 25)] = 0x0b, [DMT_KEY(56250, 600, 248, 31)] = 0x0c,
    [DMT_KEY(73250, 600, 160, 36)] = 0x0d, [DMT_KEY(33750, 480, 240, 37)] = 0x0e,
    [DMT_KEY(44900, 768, 240, 24)] = 0x0f, [DMT_KEY(65000, 768, 320, 38)] = 0x10,
    [DMT_KEY(75000, 768, 304, 38)] = 0x11, [DMT_KEY(78750, 768, 288, 32)] = 0x12,
    [DMT_KEY(94500, 768, 352, 40)] = 0x13, [DMT_KEY(115500, 768, 160, 45)] = 0x14,
    [DMT_KEY(108000, 864, 448, 36)] = 0x15, [DMT_KEY(68250, 768, 160, 22)] = 0x16,
    [DMT_KEY(79500, 768, 384, 30)] = 0x17, [DMT_KEY(102250, 768, 416, 37)] = 0x18,
    [DMT_KEY(117500, 768, 432, 41)] = 0x19, [DMT_KEY(140250, 768, 160, 45)] = 0x1a,
    [DMT_KEY(71000, 800, 160, 23)] = 0x1b, [DMT_KEY(83500, 800, 400, 31)] = 0x1c,
    [DMT_KEY(106500, 800, 416, 38)] = 0x1d, [DMT_KEY(122500, 800, 432, 43)] = 0x1e,
    [DMT_KEY(146250, 800, 160, 47)] = 0x1f, [DMT_KEY(108000, 960, 520, 40)] = 0x20,
    [DMT_KEY(148500, 960, 448, 51)] = 0x21, [DMT_KEY(175500, 960, 160, 57)] = 0x22,
    [DMT_KEY(108000, 1024, 408, 42)] = 0x23, [DMT_KEY(135000, 1024, 408, 42)] = 0x24,
    [DMT_KEY(157500, 1024, 448, 48)] = 0x25, [DMT_KEY(187250, 1024, 160, 60)] = 0x26,
    [DMT_KEY(85500, 768, 432, 27)] = 0x27, [DMT_KEY(148250, 768, 160, 45)] = 0x28,
    [DMT_KEY(101000, 1050, 160, 30)] = 0x29, [DMT_KEY(121750, 1050, 464, 39)] = 0x2a,
    [DMT_KEY(156000, 1050, 496, 49)] = 0x2b, [DMT_KEY(179500, 1050, 512, 55)] = 0x2c,
    [DMT_KEY(208000, 1050, 160, 62)] = 0x2d, [DMT_KEY(88750, 900, 160, 26)] = 0x2e,
    [DMT_KEY(106500, 900, 464, 34)] = 0x2f, [DMT_KEY(136750, 900, 496, 42)] = 0x30,
    [DMT_KEY(157000, 900, 512, 48)] = 0x31, [DMT_KEY(182750, 900, 160, 53)] = 0x32,
    [DMT_KEY(162000, 1200, 560, 50)] = 0x33, [DMT_KEY(175500, 1200, 560, 50)] = 0x34,
    [DMT_KEY(189000, 1200, 560, 50)] = 0x35, [DMT_KEY(202500, 1200, 560, 50)] = 0x36,
    [DMT_KEY(229500, 1200, 560, 50)] = 0x37, [DMT_KEY(268250, 1200, 160, 71)] = 0x38,
    [DMT_KEY(119000, 1050, 160, 30)] = 0x39, [DMT_KEY(146250, 1050, 560, 39)] = 0x3a,
    [DMT_KEY(187000, 1050, 592, 49)] = 0x3b, [DMT_KEY(214750, 1050, 608, 55)] = 0x3c,
    [DMT_KEY(245500, 1050, 160, 62)] = 0x3d, [DMT_KEY(204750, 1344, 656, 50)] = 0x3e,
    [DMT_KEY(261000, 1344, 664, 73)] = 0x3f, [DMT_KEY(333250, 1344, 160, 79)] = 0x40,
    [DMT_KEY(218250, 1392, 672, 47)] = 0x41, [DMT_KEY(288000, 1392, 704, 108)] = 0x42,
    [DMT_KEY(356500, 1392, 160, 82)] = 0x43, [DMT_KEY(154000, 1200, 160, 35)] = 0x44,
    [DMT_KEY(193250, 1200, 672, 45)] = 0x45, [DMT_KEY(245250, 1200, 688, 55)] = 0x46,
    [DMT_KEY(281250, 1200, 704, 62)] = 0x47, [DMT_KEY(317000, 1200, 160, 71)] = 0x48,
    [DMT_KEY(234000, 1440, 680, 60)] = 0x49, [DMT_KEY(297000, 1440, 720, 60)] = 0x4a,
    [DMT_KEY(380500, 1440, 160, 85)] = 0x4b, [DMT_KEY(268500, 1600, 160, 46)] = 0x4c,
    [DMT_KEY(348500, 1600, 944, 58)] = 0x4d, [DMT_KEY(443250, 1600, 976, 72)] = 0x4e,
    [DMT_KEY(505250, 1600, 976, 82)] = 0x4f, [DMT_KEY(552750, 1600, 160, 94)] = 0x50,
    [DMT_KEY(85500, 768, 426, 30)] = 0x51, [DMT_KEY(148500, 1080, 280, 45)] = 0x52,
    [DMT_KEY(108000, 900, 200, 100)] = 0x53, [DMT_KEY(162000, 1152, 202, 48)] = 0x54,
    [DMT_KEY(74250, 720, 370, 30)] = 0x55, [DMT_KEY(72000, 768, 134, 32)] = 0x56,
    [DMT_KEY(556744, 2160, 80, 62)] = 0x57, [DMT_KEY(556188, 2160, 80, 62)] = 0x58,
};
// clang-format on

static inline bool is_similar(const struct timing *timing, const struct edc_mode *mode)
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
static inline bool is_identical(const struct timing *timing, const struct edc_mode *mode)
{
    return timing->h_front == mode->h_front && timing->h_sync == mode->h_sync &&
           timing->v_front == mode->v_front && timing->v_sync == mode->v_sync &&
           (bool)(timing->flags & TIMING_H_POSITIVE) == mode->h_sync_positive &&
           (bool)(timing->flags & TIMING_V_POSITIVE) == mode->v_sync_positive;
}

static inline struct lookalikes compare_to_row(const struct timing *timing, uint8_t second_code,
                                               const struct edc_mode *mode)
{
    if (!timing || !is_similar(timing, mode))
        return (struct lookalikes){0};
    if (!is_identical(timing, mode))
        return (struct lookalikes){.similar = timing->code};
    return (struct lookalikes){.identical = {(uint8_t)timing->code, second_code}};
}

static uint32_t h_blank_in_key(const struct edc_mode *mode)
{
    return (uint32_t)mode->h_front + (uint32_t)mode->h_sync + (uint32_t)mode->h_back;
}

static uint32_t v_blank_in_key(const struct edc_mode *mode)
{
    return (uint32_t)mode->v_front + (uint32_t)mode->v_sync + (uint32_t)mode->v_back;
}

struct lookalikes edc_alike_vics(const struct edc_mode *mode)
{
    const uint8_t *vics = vics_by_key[VIC_KEY(mode->pixel_clock_khz, mode->height,
                                              h_blank_in_key(mode), v_blank_in_key(mode))];
    return compare_to_row(edc_vic_timing(vics[0]), vics[1], mode);
}

struct lookalikes edc_alike_dmts(const struct edc_mode *mode)
{
    unsigned id = dmts_by_key[DMT_KEY(mode->pixel_clock_khz, mode->height, h_blank_in_key(mode),
                                      v_blank_in_key(mode))];
    return compare_to_row(edc_dmt_timing(id), 0, mode);
}
