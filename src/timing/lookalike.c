/* Finds the standard timings that a detailed one resembles. */
#include "timing/timing.h"

/* The timings that have one clock and line length, lowest code first. The rest of `codes` is 0. */
struct line {
    uint32_t pixel_clock_khz;
    uint16_t h_total;
    uint8_t codes[5];
};

/* Each by clock, then by length. The two DMTs with borders are like no timing, and are left out. */
// clang-format off
static const struct line vic_lines[] = {
    {25175, 800, {1}}, {27000, 858, {2, 3}}, {27000, 864, {17, 18}}, {27000, 1716, {6, 7, 8, 9}},
    {27000, 1728, {21, 22, 23, 24}}, {54000, 858, {48, 49}}, {54000, 864, {42, 43}},
    {54000, 1716, {14, 15, 50, 51}}, {54000, 1728, {29, 30, 44, 45}},
    {54000, 3432, {10, 11, 12, 13}}, {54000, 3456, {25, 26, 27, 28}}, {59400, 2640, {81}},
    {59400, 3168, {80}}, {59400, 3300, {60, 65, 79}}, {72000, 2304, {39}}, {74250, 1650, {4, 69}},
    {74250, 1980, {19, 68}}, {74250, 2200, {5, 34, 74}}, {74250, 2640, {20, 33, 73}},
    {74250, 2750, {32, 72}}, {74250, 3300, {62, 67}}, {74250, 3960, {61, 66}}, {82500, 2200, {82}},
    {90000, 2500, {108, 109}}, {90000, 3200, {87}}, {99000, 2200, {83}}, {99000, 2750, {110}},
    {99000, 3750, {86}}, {108000, 858, {56, 57}}, {108000, 864, {52, 53}}, {108000, 1716, {58, 59}},
    {108000, 1728, {54, 55}}, {108000, 3432, {35, 36}}, {108000, 3456, {37, 38}},
    {118800, 3520, {88}}, {148500, 1650, {47, 71}}, {148500, 1980, {41, 70}},
    {148500, 2200, {16, 46, 76}}, {148500, 2640, {31, 40, 75}}, {148500, 2750, {111, 112}},
    {165000, 2000, {84}}, {185625, 3300, {89}}, {198000, 2000, {85}}, {198000, 3000, {90}},
    {198000, 3750, {113}}, {297000, 2200, {63, 78}}, {297000, 2640, {64, 77}},
    {297000, 4400, {95, 100, 105}}, {297000, 5280, {94, 99, 104}}, {297000, 5500, {93, 98, 103}},
    {371250, 2970, {91}}, {396000, 6000, {123}}, {396000, 7200, {122}}, {396000, 7500, {121}},
    {495000, 3300, {92}}, {594000, 4400, {97, 102, 107}}, {594000, 5280, {96, 101, 106}},
    {594000, 5500, {114, 115, 116}}, {742500, 5500, {126}}, {742500, 6250, {124}},
    {742500, 6600, {125}}, {1188000, 4400, {118, 120, 219}}, {1188000, 5280, {117, 119, 218}},
    {1188000, 9000, {196, 204}}, {1188000, 10800, {195, 203}}, {1188000, 11000, {194, 202}},
    {1485000, 5500, {193}}, {1485000, 6600, {127}}, {1485000, 11000, {212}},
    {1485000, 12500, {210}}, {1485000, 13500, {211}}, {2376000, 9000, {199, 207}},
    {2376000, 10800, {198, 206}}, {2376000, 11000, {197, 205}}, {2970000, 11000, {215}},
    {2970000, 12500, {213}}, {2970000, 13500, {214}}, {4752000, 8800, {201, 209}},
    {4752000, 10560, {200, 208}}, {5940000, 11000, {217}}, {5940000, 13200, {216}},
};

static const struct line dmt_lines[] = {
    {31500, 832, {0x01, 0x02}}, {31500, 840, {0x06}}, {33750, 1088, {0x0e}}, {35500, 936, {0x03}},
    {36000, 832, {0x07}}, {36000, 1024, {0x08}}, {40000, 1056, {0x09}}, {44900, 1264, {0x0f}},
    {49500, 1056, {0x0b}}, {50000, 1040, {0x0a}}, {56250, 1048, {0x0c}}, {65000, 1344, {0x10}},
    {68250, 1440, {0x16}}, {71000, 1440, {0x1b}}, {72000, 1500, {0x56}}, {73250, 960, {0x0d}},
    {74250, 1650, {0x55}}, {75000, 1328, {0x11}}, {78750, 1312, {0x12}}, {79500, 1664, {0x17}},
    {83500, 1680, {0x1c}}, {85500, 1792, {0x27, 0x51}}, {88750, 1600, {0x2e}},
    {94500, 1376, {0x13}}, {101000, 1560, {0x29}}, {102250, 1696, {0x18}}, {106500, 1696, {0x1d}},
    {106500, 1904, {0x2f}}, {108000, 1600, {0x15}}, {108000, 1688, {0x23}},
    {108000, 1800, {0x20, 0x53}}, {115500, 1184, {0x14}}, {117500, 1712, {0x19}},
    {119000, 1840, {0x39}}, {121750, 1864, {0x2a}}, {122500, 1712, {0x1e}}, {135000, 1688, {0x24}},
    {136750, 1936, {0x30}}, {140250, 1440, {0x1a}}, {146250, 1440, {0x1f}}, {146250, 2240, {0x3a}},
    {148250, 1520, {0x28}}, {148500, 1728, {0x21}}, {148500, 2200, {0x52}}, {154000, 2080, {0x44}},
    {156000, 1896, {0x2b}}, {157000, 1952, {0x31}}, {157500, 1728, {0x25}}, {162000, 2160, {0x33}},
    {162000, 2250, {0x54}}, {175500, 1440, {0x22}}, {175500, 2160, {0x34}}, {179500, 1912, {0x2c}},
    {182750, 1600, {0x32}}, {187000, 2272, {0x3b}}, {187250, 1440, {0x26}}, {189000, 2160, {0x35}},
    {193250, 2592, {0x45}}, {202500, 2160, {0x36}}, {204750, 2448, {0x3e}}, {208000, 1560, {0x2d}},
    {214750, 2288, {0x3c}}, {218250, 2528, {0x41}}, {229500, 2160, {0x37}}, {234000, 2600, {0x49}},
    {245250, 2608, {0x46}}, {245500, 1840, {0x3d}}, {261000, 2456, {0x3f}}, {268250, 1760, {0x38}},
    {268500, 2720, {0x4c}}, {281250, 2624, {0x47}}, {288000, 2560, {0x42}}, {297000, 2640, {0x4a}},
    {317000, 2080, {0x48}}, {333250, 1952, {0x40}}, {348500, 3504, {0x4d}}, {356500, 2016, {0x43}},
    {380500, 2080, {0x4b}}, {443250, 3536, {0x4e}}, {505250, 3536, {0x4f}}, {552750, 2720, {0x50}},
    {556188, 4176, {0x58}}, {556744, 4176, {0x57}},
};
// clang-format on

static uint64_t rank_of_line(uint32_t pixel_clock_khz, uint32_t h_total)
{
    return (uint64_t)pixel_clock_khz << 32 | h_total;
}

/* Of a timing with the mode's clock and horizontal total. */
static bool is_similar(const struct timing *timing, const struct edc_mode *mode)
{
    return timing->width == mode->width && timing->height == mode->height &&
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
static ALWAYS_INLINE struct lookalikes find_alike(const struct line *lines, size_t count,
                                                  const struct timing *(*timing_of)(unsigned code),
                                                  const struct edc_mode *mode)
{
    struct lookalikes found = {0};
    uint64_t rank = rank_of_line(mode->pixel_clock_khz, edc_h_total(mode));
    for (; count > 1; count -= count / 2) {
        const struct line *middle = lines + count / 2;
        lines = rank_of_line(middle->pixel_clock_khz, middle->h_total) <= rank ? middle : lines;
    }
    if (rank_of_line(lines->pixel_clock_khz, lines->h_total) != rank)
        return found;
    for (const uint8_t *code = lines->codes; *code; code++) {
        const struct timing *timing = timing_of(*code);
        if (!is_similar(timing, mode))
            continue;
        if (!is_identical(timing, mode))
            found.similar = found.similar ? found.similar : *code;
        else if (!found.identical[0])
            found.identical[0] = *code;
        else
            found.identical[1] = *code;
    }
    return found;
}

struct lookalikes edc_alike_vics(const struct edc_mode *mode)
{
    return find_alike(vic_lines, COUNT_OF(vic_lines), edc_vic_timing, mode);
}

struct lookalikes edc_alike_dmts(const struct edc_mode *mode)
{
    return find_alike(dmt_lines, COUNT_OF(dmt_lines), edc_dmt_timing, mode);
}
