/* The links that EDIDs state, and what modes need of them. Each value is worked out beside it. */
#include "rules/blocks.h"

#define RGB EDC_COLOR_RGB
#define Y444 EDC_COLOR_YCBCR444
#define Y422 EDC_COLOR_YCBCR422
#define Y420 EDC_COLOR_YCBCR420

/* 4:4:4 and 4:2:2; VIC 97, also as 4:2:0; 10 and 12 bits in RGB and 4:4:4; 340 MHz. */
#define HDMI_2 "; @83 f0"
#define DEEP_COLOR "cta 41 61 e2 0f 01 67 03 0c 00 10 00 38 44 "
/* 600 MHz, FRL by its code, and 4:2:0 at 10 and 12 bits. */
#define FORUM(frl) DEEP_COLOR "67 d8 5d c4 01 78 80 " frl "3" HDMI_2
/* The same, with DSC: its flags, its FRL and slices, and its chunks in KiB less one. */
#define FORUM_DSC(frl, dsc) DEEP_COLOR "6d d8 5d c4 01 78 80 " frl "3 00 00 00 " dsc HDMI_2

enum {
    UHD_30 = 95,
    UHD_60 = 97,
    UHD_120 = 118,
    FUHD_60 = 199,
    FUHD_120 = 201,
    CINEMA_120 = 219
};

static bool link_of(const char *script, enum edc_link_kind kind, struct edc_link *link)
{
    struct case_input input = build_input(script, true);
    struct edc_edid edid;
    ck_assert_int_eq(edc_open(&edid, input.sample.bytes, input.sample.size), EDC_OK);
    return edc_get_link(&edid, kind, link);
}

static struct edc_mode vic_mode(unsigned vic)
{
    struct edc_mode mode;
    ck_assert(edc_get_vic_mode(vic, &mode));
    mode.ycbcr420 = EDC_YCBCR420_ALSO;
    return mode;
}

static struct edc_link_need need_of(const char *script, enum edc_link_kind kind,
                                    struct edc_mode mode, enum edc_color_format format,
                                    unsigned bits)
{
    struct edc_link link;
    struct edc_link_need need;
    ck_assert(link_of(script, kind, &link));
    ck_assert(edc_get_link_need(&link, &mode, format, bits, &need));
    return need;
}

#define FITS(transport) EDC_FIT_YES, EDC_TRANSPORT_##transport
#define MARGINAL(transport) EDC_FIT_MARGINAL, EDC_TRANSPORT_##transport
#define TOO_FAST EDC_FIT_NO, EDC_TRANSPORT_NONE

static const struct {
    const char *script;
    unsigned vic;
    enum edc_color_format format;
    unsigned bits;
    enum edc_fit fit;
    enum edc_transport transport;
    uint32_t tmds_khz, frl_gbps;
} hdmi_needs[] = {
    /* 594 MHz times the depth over 8, but for 4:2:2, and halved for 4:2:0. */
    {FORUM("0"), UHD_60, RGB, 8, FITS(TMDS), 594000, 18},
    {FORUM("0"), UHD_60, RGB, 10, TOO_FAST, 742500, 24},
    {FORUM("0"), UHD_60, Y444, 12, TOO_FAST, 891000, 24},
    {FORUM("0"), UHD_60, Y422, 12, FITS(TMDS), 594000, 18},
    {FORUM("0"), UHD_60, Y422, 8, FITS(TMDS), 594000, 18},
    {FORUM("0"), UHD_60, Y420, 12, FITS(TMDS), 445500, 18},
    {FORUM("3"), UHD_60, RGB, 10, FITS(FRL), 742500, 24},
    /* Each passes the data rate of its FRL, and fits by borrowing from the blanking. */
    {FORUM("4"), UHD_120, RGB, 8, FITS(FRL), 1188000, 32},
    {FORUM("5"), UHD_120, RGB, 10, FITS(FRL), 1485000, 40},
    {FORUM("6"), UHD_120, RGB, 12, FITS(FRL), 1782000, 48},
    {FORUM("5"), FUHD_60, Y420, 10, FITS(FRL), 1485000, 40},
    {FORUM("4"), UHD_120, RGB, 10, TOO_FAST, 1485000, 40},
    {FORUM("5"), UHD_120, RGB, 12, TOO_FAST, 1782000, 48},
    {FORUM("6"), FUHD_60, RGB, 8, TOO_FAST, 2376000, 0},
    /* 7680 + 142 characters, of the 8002 that a line has room for. */
    {FORUM("5"), CINEMA_120, RGB, 10, FITS(FRL), 1485000, 40},
    /* 2376 MHz at 8 bits a pixel is 19 Gbit/s, in 8 slices of 297 MHz and 7680 bytes. */
    {FORUM_DSC("6", "c3 34 07"), FUHD_60, RGB, 12, FITS(FRL_DSC), 3564000, 0},
    {FORUM_DSC("6", "c3 24 07"), FUHD_60, RGB, 12, TOO_FAST, 3564000, 0},
    {FORUM_DSC("6", "c3 33 07"), FUHD_60, RGB, 12, TOO_FAST, 3564000, 0},
    {FORUM_DSC("6", "c3 34 06"), FUHD_60, RGB, 12, TOO_FAST, 3564000, 0},
    {FORUM_DSC("6", "c1 34 07"), FUHD_60, RGB, 12, TOO_FAST, 3564000, 0},
    {FORUM_DSC("6", "43 34 07"), FUHD_60, RGB, 12, TOO_FAST, 3564000, 0},
    {FORUM_DSC("6", "c3 34 07"), UHD_120, RGB, 12, FITS(FRL), 1782000, 48},
    /* 4752 MHz takes 12 slices at 400 MHz; as 4:2:0 it takes 8 at 340, if DSC has that format. */
    {FORUM_DSC("6", "c3 66 07"), FUHD_120, RGB, 10, FITS(FRL_DSC), 5940000, 0},
    {FORUM_DSC("6", "c3 65 07"), FUHD_120, RGB, 10, TOO_FAST, 5940000, 0},
    {FORUM_DSC("6", "c3 64 07"), FUHD_120, Y420, 10, FITS(FRL_DSC), 2970000, 0},
    {FORUM_DSC("6", "83 64 07"), FUHD_120, Y420, 10, TOO_FAST, 2970000, 0},
    /* With no limit stated, only 165 MHz is certain. */
    {"cta" HDMI_BLOCK, 16, RGB, 8, FITS(TMDS), 148500, 9},
    {"cta" HDMI_BLOCK, UHD_30, RGB, 8, MARGINAL(TMDS), 297000, 9},
    {"cta" HDMI_BLOCK, UHD_60, RGB, 8, TOO_FAST, 594000, 18},
    {"cta" HDMI_340_MHZ, UHD_30, RGB, 8, FITS(TMDS), 297000, 9},
};

START_TEST(hdmi_fits)
{
    struct edc_link_need need =
        need_of(hdmi_needs[_i].script, EDC_LINK_HDMI, vic_mode(hdmi_needs[_i].vic),
                hdmi_needs[_i].format, hdmi_needs[_i].bits);
    ck_assert_uint_eq(need.fit, hdmi_needs[_i].fit);
    ck_assert_uint_eq(need.transport, hdmi_needs[_i].transport);
    ck_assert_uint_eq(need.tmds_khz, hdmi_needs[_i].tmds_khz);
    ck_assert_uint_eq(need.rate.least_mbps, hdmi_needs[_i].frl_gbps * 1000);
    ck_assert_uint_eq(need.rate.sure_mbps, hdmi_needs[_i].frl_gbps * 1000);
}
END_TEST

/* 40 Gbit/s is 2178.7 M characters a second. A line is 7200 + 51 to 100, in 3920 pixels. */
START_TEST(frl_is_marginal_within_its_tolerances)
{
    struct edc_mode mode = {.width = 3840, .h_back = 80, .pixel_clock_khz = 1160000};
    ck_assert_uint_eq(need_of(FORUM("5"), EDC_LINK_HDMI, mode, RGB, 10).fit, EDC_FIT_YES);
    mode.pixel_clock_khz = 1170000;
    struct edc_link_need need = need_of(FORUM("5"), EDC_LINK_HDMI, mode, RGB, 10);
    ck_assert_uint_eq(need.fit, EDC_FIT_MARGINAL);
    ck_assert_uint_eq(need.rate.least_mbps, 40000);
    ck_assert_uint_eq(need.rate.sure_mbps, 48000);
    mode.pixel_clock_khz = 1180000;
    ck_assert_uint_eq(need_of(FORUM("5"), EDC_LINK_HDMI, mode, RGB, 10).fit, EDC_FIT_NO);
}
END_TEST

/* Four lanes carry 5.184, 8.64, 17.28, 25.92, 38.684, 52.223 and 77.368 Gbit/s. */
static const struct {
    uint32_t clock_khz;
    enum edc_color_format format;
    unsigned bits;
    uint32_t data_mbps, least_mbps, sure_mbps, dsc_mbps;
} displayport_needs[] = {
    {148500, RGB, 8, 3564, 6480, 6480, 6480},
    {241500, RGB, 8, 5796, 10800, 10800, 6480},
    {533250, RGB, 10, 15998, 21600, 21600, 6480},
    {594000, RGB, 10, 17820, 32400, 32400, 6480},
    {594000, Y422, 10, 11880, 21600, 21600, 6480},
    {594000, Y420, 8, 7128, 10800, 10800, 6480},
    {715000, RGB, 8, 17160, 21600, 21600, 10800},
    {720000, RGB, 8, 17280, 21600, 32400, 10800},
    {721000, RGB, 8, 17304, 32400, 32400, 10800},
    {1188000, RGB, 10, 35640, 40000, 40000, 21600},
    {2376000, RGB, 10, 71280, 80000, 80000, 32400},
    {2376000, RGB, 12, 85536, 0, 0, 32400},
    /* 8.56 Gbit/s is within HBR until error correction adds 2.4 %. */
    {1070000, RGB, 8, 25680, 32400, 32400, 21600},
};

START_TEST(displayport_rates)
{
    struct edc_mode mode = vic_mode(UHD_60);
    mode.pixel_clock_khz = displayport_needs[_i].clock_khz;
    struct edc_link_need need =
        need_of("@14 c5; cta 41 61 e2 0f 01" HDMI_2, EDC_LINK_DISPLAYPORT, mode,
                displayport_needs[_i].format, displayport_needs[_i].bits);
    ck_assert_uint_eq(need.fit, EDC_FIT_UNSTATED);
    ck_assert_uint_eq(need.data_mbps, displayport_needs[_i].data_mbps);
    ck_assert_uint_eq(need.rate.least_mbps, displayport_needs[_i].least_mbps);
    ck_assert_uint_eq(need.rate.sure_mbps, displayport_needs[_i].sure_mbps);
    ck_assert_uint_eq(need.dsc_rate.least_mbps, displayport_needs[_i].dsc_mbps);
}
END_TEST

enum {
    D6 = 1,
    D8 = 2,
    D10 = 4,
    D12 = 8,
    D16 = 32
};

static const struct {
    const char *script;
    enum edc_link_kind kind;
    uint8_t depths[4]; /* all 0 where the EDID states no such link */
} offers[] = {
    {"@14 a5", EDC_LINK_DISPLAYPORT, {D8}},
    {"@14 95", EDC_LINK_DISPLAYPORT, {D6}},
    {"@14 85", EDC_LINK_DISPLAYPORT, {D8}},
    {"@14 b5; cta 41 10" HDMI_2, EDC_LINK_DISPLAYPORT, {D8 | D10, D8 | D10, D8 | D10}},
    {"did2 26 00 09 07 00 04 03 08 00 00 00 00",
     EDC_LINK_DISPLAYPORT,
     {D6 | D8 | D10, 0, D12, D8 | D10}},
    {"@14 a5", EDC_LINK_HDMI, {0}},
    {"@14 a5", EDC_LINK_DVI, {0}},
    {"@14 a1", EDC_LINK_DISPLAYPORT, {0}},
    {"@14 a1", EDC_LINK_DVI, {D8}},
    {"@14 b2; cta 41 10" HDMI_2, EDC_LINK_DVI, {D8}},
    {"@14 a2; cta" HDMI_BLOCK, EDC_LINK_DVI, {0}},
    {"cta" HDMI_BLOCK, EDC_LINK_HDMI, {D8}},
    {"cta 66 03 0c 00 10 00 50" HDMI_2, EDC_LINK_HDMI, {D8 | D10 | D16, D8, D8 | D10 | D12}},
    {FORUM("0"), EDC_LINK_HDMI, {D8 | D10 | D12, D8 | D10 | D12, D8 | D10 | D12, D8 | D10 | D12}},
};

START_TEST(links_offer_their_depths)
{
    struct edc_link link;
    ck_assert_int_eq(link_of(offers[_i].script, offers[_i].kind, &link),
                     offers[_i].depths[RGB] != 0);
    for (size_t format = 0; format < LENGTH_OF(link.depths); format++)
        ck_assert_uint_eq(link.depths[format], offers[_i].depths[format]);
}
END_TEST

START_TEST(what_is_not_offered_has_no_need)
{
    struct edc_link link;
    struct edc_link_need need;
    struct edc_mode mode = vic_mode(UHD_60);
    ck_assert(link_of(FORUM("0"), EDC_LINK_HDMI, &link));
    ck_assert(!edc_get_link_need(&link, &mode, RGB, 16, &need));
    ck_assert(!edc_get_link_need(&link, &mode, RGB, 9, &need));
    ck_assert(
        !edc_get_link_need(&link, &mode, (enum edc_color_format)LENGTH_OF(link.depths), 8, &need));
    mode.ycbcr420 = EDC_YCBCR420_ONLY;
    ck_assert(!edc_get_link_need(&link, &mode, RGB, 8, &need));
    ck_assert(edc_get_link_need(&link, &mode, Y420, 8, &need));
    mode.ycbcr420 = EDC_YCBCR420_NO;
    ck_assert(!edc_get_link_need(&link, &mode, Y420, 8, &need));
    mode.h_back = -1000;
    ck_assert(!edc_get_link_need(&link, &mode, RGB, 8, &need));

    /* DisplayID offers 4:2:0 from 8 times 74.25 MHz. */
    ck_assert(link_of("did2 26 00 09 02 00 00 01 08 00 00 00 00", EDC_LINK_DISPLAYPORT, &link));
    ck_assert(edc_get_vic_mode(UHD_60, &mode) && edc_get_link_need(&link, &mode, Y420, 8, &need));
    ck_assert(edc_get_vic_mode(UHD_30, &mode) && !edc_get_link_need(&link, &mode, Y420, 8, &need));
}
END_TEST

const char *add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, hdmi_fits, 0, LENGTH_OF(hdmi_needs));
    tcase_add_test(tests, frl_is_marginal_within_its_tolerances);
    tcase_add_loop_test(tests, displayport_rates, 0, LENGTH_OF(displayport_needs));
    tcase_add_loop_test(tests, links_offer_their_depths, 0, LENGTH_OF(offers));
    tcase_add_test(tests, what_is_not_offered_has_no_need);
    return "link";
}
