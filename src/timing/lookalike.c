/* Finds the standard timings that a detailed one resembles. */
#include "timing/timing.h"

/*
 * The codes of the timings with one clock and horizontal total, lowest first. Each count of keys is
 * the least that gives no two rows the same one; compilers warn if a new row overwrites another.
 */
enum {
    VIC_KEYS = 557,
    DMT_KEYS = 781,
};

#define VIC_KEY(pixel_clock_khz, h_total) (((pixel_clock_khz) + (h_total)) % VIC_KEYS)
#define DMT_KEY(pixel_clock_khz, h_total) (((pixel_clock_khz) + (h_total)) % DMT_KEYS)

// clang-format off
static const uint8_t vics_by_key[VIC_KEYS][4] = {
    [VIC_KEY(25175, 800)] = {1}, [VIC_KEY(27000, 858)] = {2, 3}, [VIC_KEY(27000, 864)] = {17, 18},
    [VIC_KEY(27000, 1716)] = {6, 7, 8, 9}, [VIC_KEY(27000, 1728)] = {21, 22, 23, 24},
    [VIC_KEY(54000, 858)] = {48, 49}, [VIC_KEY(54000, 864)] = {42, 43},
    [VIC_KEY(54000, 1716)] = {14, 15, 50, 51}, [VIC_KEY(54000, 1728)] = {29, 30, 44, 45},
    [VIC_KEY(54000, 3432)] = {10, 11, 12, 13}, [VIC_KEY(54000, 3456)] = {25, 26, 27, 28},
    [VIC_KEY(59400, 2640)] = {81}, [VIC_KEY(59400, 3168)] = {80},
    [VIC_KEY(59400, 3300)] = {60, 65, 79}, [VIC_KEY(72000, 2304)] = {39},
    [VIC_KEY(74250, 1650)] = {4, 69}, [VIC_KEY(74250, 1980)] = {19, 68},
    [VIC_KEY(74250, 2200)] = {5, 34, 74}, [VIC_KEY(74250, 2640)] = {20, 33, 73},
    [VIC_KEY(74250, 2750)] = {32, 72}, [VIC_KEY(74250, 3300)] = {62, 67},
    [VIC_KEY(74250, 3960)] = {61, 66}, [VIC_KEY(82500, 2200)] = {82},
    [VIC_KEY(90000, 2500)] = {108, 109}, [VIC_KEY(90000, 3200)] = {87},
    [VIC_KEY(99000, 2200)] = {83}, [VIC_KEY(99000, 2750)] = {110}, [VIC_KEY(99000, 3750)] = {86},
    [VIC_KEY(108000, 858)] = {56, 57}, [VIC_KEY(108000, 864)] = {52, 53},
    [VIC_KEY(108000, 1716)] = {58, 59}, [VIC_KEY(108000, 1728)] = {54, 55},
    [VIC_KEY(108000, 3432)] = {35, 36}, [VIC_KEY(108000, 3456)] = {37, 38},
    [VIC_KEY(118800, 3520)] = {88}, [VIC_KEY(148500, 1650)] = {47, 71},
    [VIC_KEY(148500, 1980)] = {41, 70}, [VIC_KEY(148500, 2200)] = {16, 46, 76},
    [VIC_KEY(148500, 2640)] = {31, 40, 75}, [VIC_KEY(148500, 2750)] = {111, 112},
    [VIC_KEY(165000, 2000)] = {84}, [VIC_KEY(185625, 3300)] = {89}, [VIC_KEY(198000, 2000)] = {85},
    [VIC_KEY(198000, 3000)] = {90}, [VIC_KEY(198000, 3750)] = {113},
    [VIC_KEY(297000, 2200)] = {63, 78}, [VIC_KEY(297000, 2640)] = {64, 77},
    [VIC_KEY(297000, 4400)] = {95, 100, 105}, [VIC_KEY(297000, 5280)] = {94, 99, 104},
    [VIC_KEY(297000, 5500)] = {93, 98, 103}, [VIC_KEY(371250, 2970)] = {91},
    [VIC_KEY(396000, 6000)] = {123}, [VIC_KEY(396000, 7200)] = {122},
    [VIC_KEY(396000, 7500)] = {121}, [VIC_KEY(495000, 3300)] = {92},
    [VIC_KEY(594000, 4400)] = {97, 102, 107}, [VIC_KEY(594000, 5280)] = {96, 101, 106},
    [VIC_KEY(594000, 5500)] = {114, 115, 116}, [VIC_KEY(742500, 5500)] = {126},
    [VIC_KEY(742500, 6250)] = {124}, [VIC_KEY(742500, 6600)] = {125},
    [VIC_KEY(1188000, 4400)] = {118, 120, 219}, [VIC_KEY(1188000, 5280)] = {117, 119, 218},
    [VIC_KEY(1188000, 9000)] = {196, 204}, [VIC_KEY(1188000, 10800)] = {195, 203},
    [VIC_KEY(1188000, 11000)] = {194, 202}, [VIC_KEY(1485000, 5500)] = {193},
    [VIC_KEY(1485000, 6600)] = {127}, [VIC_KEY(1485000, 11000)] = {212},
    [VIC_KEY(1485000, 12500)] = {210}, [VIC_KEY(1485000, 13500)] = {211},
    [VIC_KEY(2376000, 9000)] = {199, 207}, [VIC_KEY(2376000, 10800)] = {198, 206},
    [VIC_KEY(2376000, 11000)] = {197, 205}, [VIC_KEY(2970000, 11000)] = {215},
    [VIC_KEY(2970000, 12500)] = {213}, [VIC_KEY(2970000, 13500)] = {214},
    [VIC_KEY(4752000, 8800)] = {201, 209}, [VIC_KEY(4752000, 10560)] = {200, 208},
    [VIC_KEY(5940000, 11000)] = {217}, [VIC_KEY(5940000, 13200)] = {216},
};

/* The two with borders are like no timing, and so are left out. */
static const uint8_t dmts_by_key[DMT_KEYS][2] = {
    [DMT_KEY(31500, 832)] = {0x01, 0x02}, [DMT_KEY(31500, 840)] = {0x06},
    [DMT_KEY(33750, 1088)] = {0x0e}, [DMT_KEY(35500, 936)] = {0x03}, [DMT_KEY(36000, 832)] = {0x07},
    [DMT_KEY(36000, 1024)] = {0x08}, [DMT_KEY(40000, 1056)] = {0x09},
    [DMT_KEY(44900, 1264)] = {0x0f}, [DMT_KEY(49500, 1056)] = {0x0b},
    [DMT_KEY(50000, 1040)] = {0x0a}, [DMT_KEY(56250, 1048)] = {0x0c},
    [DMT_KEY(65000, 1344)] = {0x10}, [DMT_KEY(68250, 1440)] = {0x16},
    [DMT_KEY(71000, 1440)] = {0x1b}, [DMT_KEY(72000, 1500)] = {0x56},
    [DMT_KEY(73250, 960)] = {0x0d}, [DMT_KEY(74250, 1650)] = {0x55},
    [DMT_KEY(75000, 1328)] = {0x11}, [DMT_KEY(78750, 1312)] = {0x12},
    [DMT_KEY(79500, 1664)] = {0x17}, [DMT_KEY(83500, 1680)] = {0x1c},
    [DMT_KEY(85500, 1792)] = {0x27, 0x51}, [DMT_KEY(88750, 1600)] = {0x2e},
    [DMT_KEY(94500, 1376)] = {0x13}, [DMT_KEY(101000, 1560)] = {0x29},
    [DMT_KEY(102250, 1696)] = {0x18}, [DMT_KEY(106500, 1696)] = {0x1d},
    [DMT_KEY(106500, 1904)] = {0x2f}, [DMT_KEY(108000, 1600)] = {0x15},
    [DMT_KEY(108000, 1688)] = {0x23}, [DMT_KEY(108000, 1800)] = {0x20, 0x53},
    [DMT_KEY(115500, 1184)] = {0x14}, [DMT_KEY(117500, 1712)] = {0x19},
    [DMT_KEY(119000, 1840)] = {0x39}, [DMT_KEY(121750, 1864)] = {0x2a},
    [DMT_KEY(122500, 1712)] = {0x1e}, [DMT_KEY(135000, 1688)] = {0x24},
    [DMT_KEY(136750, 1936)] = {0x30}, [DMT_KEY(140250, 1440)] = {0x1a},
    [DMT_KEY(146250, 1440)] = {0x1f}, [DMT_KEY(146250, 2240)] = {0x3a},
    [DMT_KEY(148250, 1520)] = {0x28}, [DMT_KEY(148500, 1728)] = {0x21},
    [DMT_KEY(148500, 2200)] = {0x52}, [DMT_KEY(154000, 2080)] = {0x44},
    [DMT_KEY(156000, 1896)] = {0x2b}, [DMT_KEY(157000, 1952)] = {0x31},
    [DMT_KEY(157500, 1728)] = {0x25}, [DMT_KEY(162000, 2160)] = {0x33},
    [DMT_KEY(162000, 2250)] = {0x54}, [DMT_KEY(175500, 1440)] = {0x22},
    [DMT_KEY(175500, 2160)] = {0x34}, [DMT_KEY(179500, 1912)] = {0x2c},
    [DMT_KEY(182750, 1600)] = {0x32}, [DMT_KEY(187000, 2272)] = {0x3b},
    [DMT_KEY(187250, 1440)] = {0x26}, [DMT_KEY(189000, 2160)] = {0x35},
    [DMT_KEY(193250, 2592)] = {0x45}, [DMT_KEY(202500, 2160)] = {0x36},
    [DMT_KEY(204750, 2448)] = {0x3e}, [DMT_KEY(208000, 1560)] = {0x2d},
    [DMT_KEY(214750, 2288)] = {0x3c}, [DMT_KEY(218250, 2528)] = {0x41},
    [DMT_KEY(229500, 2160)] = {0x37}, [DMT_KEY(234000, 2600)] = {0x49},
    [DMT_KEY(245250, 2608)] = {0x46}, [DMT_KEY(245500, 1840)] = {0x3d},
    [DMT_KEY(261000, 2456)] = {0x3f}, [DMT_KEY(268250, 1760)] = {0x38},
    [DMT_KEY(268500, 2720)] = {0x4c}, [DMT_KEY(281250, 2624)] = {0x47},
    [DMT_KEY(288000, 2560)] = {0x42}, [DMT_KEY(297000, 2640)] = {0x4a},
    [DMT_KEY(317000, 2080)] = {0x48}, [DMT_KEY(333250, 1952)] = {0x40},
    [DMT_KEY(348500, 3504)] = {0x4d}, [DMT_KEY(356500, 2016)] = {0x43},
    [DMT_KEY(380500, 2080)] = {0x4b}, [DMT_KEY(443250, 3536)] = {0x4e},
    [DMT_KEY(505250, 3536)] = {0x4f}, [DMT_KEY(552750, 2720)] = {0x50},
    [DMT_KEY(556188, 4176)] = {0x58}, [DMT_KEY(556744, 4176)] = {0x57},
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

static inline struct lookalikes find_alike(const uint8_t *codes, size_t count, bool are_vics,
                                           const struct edc_mode *mode)
{
    uint8_t first = 0;
    uint8_t second = 0;
    uint8_t similar = 0;
    for (const uint8_t *code = codes; code < codes + count && *code; code++) {
        const struct timing *timing = are_vics ? edc_vic_timing(*code) : edc_dmt_timing(*code);
        if (!is_similar(timing, mode))
            continue;
        if (!is_identical(timing, mode))
            similar = similar ? similar : *code;
        else if (!first)
            first = *code;
        else
            second = *code;
    }
    return (struct lookalikes){{first, second}, similar};
}

struct lookalikes edc_alike_vics(const struct edc_mode *mode)
{
    unsigned key = VIC_KEY(mode->pixel_clock_khz, edc_h_total(mode));
    return find_alike(vics_by_key[key], COUNT_OF(vics_by_key[key]), true, mode);
}

struct lookalikes edc_alike_dmts(const struct edc_mode *mode)
{
    unsigned key = DMT_KEY(mode->pixel_clock_khz, edc_h_total(mode));
    return find_alike(dmts_by_key[key], COUNT_OF(dmts_by_key[key]), false, mode);
}
