/* DisplayID's data blocks. */
#include "decode/kind_case.h"

static bool product(const struct edc_edid *edid, const struct edc_part *part)
{
    GET(product, part);
    IS(vendor_oui, 0x123456);
    IS(code, 0x1234);
    IS(serial_number, 7);
    IS(year, 2024);
    IS(week, 9);
    return true;
}

static bool parameters_v1(const struct edc_edid *edid, const struct edc_part *part)
{
    GET(parameters, part);
    IS(width_um, 529600);
    IS(native_height, 1080);
    IS(gamma_percent, 220);
    IS(bits_per_color, 10);
    IS(height_um, 297600);
    IS(native_width, 1920);
    IS(luminance.max_millinits, EDC_UNSET);
    return true;
}

static bool parameters(const struct edc_edid *edid, const struct edc_part *part)
{
    GET(parameters, part);
    IS(width_um, 1600000);
    IS(technology, EDC_TECHNOLOGY_OLED);
    IS(bits_per_color, 10);
    IS(chromaticity.red.x_ppm, 687500);
    IS(luminance.average_millinits, 300000);
    IS(luminance.max_millinits, EDC_UNSET);
    IS(luminance.min_micronits, 500000);
    IS(height_um, 900000);
    IS(native_width, 3840);
    IS(native_height, 2160);
    IS(gamma_percent, 220);
    IS(scan_orientation, 3);
    IS(luminance_is_guidance, true);
    IS(chromaticity.white.y_ppm, 328125);
    return true;
}

static bool dynamic_range(const struct edc_edid *edid, const struct edc_part *part)
{
    GET(dynamic_range, part);
    IS(min_pixel_clock_khz, 148500);
    IS(min_hz, 48);
    IS(max_hz, 360);
    IS(seamless, true);
    IS(max_pixel_clock_khz, 148500);
    return true;
}

static bool timing_range(const struct edc_edid *edid, const struct edc_part *part)
{
    GET(dynamic_range, part);
    IS(max_pixel_clock_khz, 148500);
    IS(min_hz, 48);
    IS(max_hz, 75);
    IS(min_pixel_clock_khz, 25000);
    return true;
}

static bool features(const struct edc_edid *edid, const struct edc_part *part)
{
    GET(interface_features, part);
    IS(rgb_depths, 0x06);
    IS(min_ycbcr420_khz, 148500);
    IS(eotfs, EDC_EOTF_SDR | EDC_EOTF_HLG);
    IS(ycbcr444_depths, 0x04);
    IS(ycbcr422_depths, 0x02);
    IS(ycbcr420_depths, 0x01);
    IS(colorimetry, EDC_COLORIMETRY_SRGB | EDC_COLORIMETRY_BT2020_RGB);
    IS(sample_rates, 0x04);
    return true;
}

static bool tile(const struct edc_edid *edid, const struct edc_part *part)
{
    GET(tile, part);
    IS(columns, 2);
    IS(rows, 1);
    IS(column, 1);
    IS(width, 2560);
    IS(height, 2880);
    IS(top_bezel_decipixels, 25);
    IS(single_enclosure, true);
    IS(row, 0);
    IS(bottom_bezel_decipixels, 30);
    IS(right_bezel_decipixels, 35);
    IS(left_bezel_decipixels, 40);
    IS(group_id[0], 'D');
    IS(group_id[5], 0x02);
    return true;
}

static bool adaptive_sync(const struct edc_edid *edid, const struct edc_part *part)
{
    GET(adaptive_sync, part, 0);
    IS(min_hz, 48);
    IS(max_hz, 360);
    IS(max_increase_us, 2500);
    IS(native, true);
    IS(seamless, true);
    IS(max_decrease_us, 0);
    IS(adaptive_v_total, true);
    IS(span.offset, 0x88);
    IS(span.length, 6);
    return true;
}

static bool brightness(const struct edc_edid *edid, const struct edc_part *part)
{
    GET(brightness_range, part);
    IS(min_millinits, 3000);
    IS(suggested_millinits, 300000);
    IS(boost_millinits, EDC_UNSET);
    return true;
}

const struct kind_case displayid_cases[] = {
    KIND(DID_UNKNOWN, DISPLAYID, "55 00 01 ab", FIELDS("displayid.block.tag=0x55;.data=ab")),
    KIND(DID_PRODUCT, DISPLAYID, "20 00 0f 12 34 56 34 12 07 00 00 00 09 18 03 41 62 63",
         FIELDS("displayid.product.vendor=12-34-56;.year=2024;.name=Abc"), .getter = product),
    KIND(DID_PARAMETERS_V1, DISPLAYID, "01 00 0c b0 14 a0 0b 80 07 38 04 10 78 4e 97",
         FIELDS("displayid.parameters_v1.features=power management;.aspect=1.78;"
                ".native_depth=8 bits;displayid.parameters_v1.size.width=529.6 mm"),
         .getter = parameters_v1),
    KIND(DID_PARAMETERS, DISPLAYID,
         "21 80 1d 40 06 84 03 00 0f 70 08 0b 00 0b 50 00 04 b0 00 02 10 00 05 54 b0 5c "
         "00 80 00 38 23 78",
         FIELDS("displayid.parameters.full_screen_luminance=300 nits;.peak_luminance=not stated;"
                ".min_luminance=0.5 nits;displayid.parameters.size.width=1600 mm;"
                "displayid.parameters.chromaticity.red_y=0.3125"),
         .getter = parameters),
    KIND(DID_COLOR, DISPLAYID, "02 01 07 11 00 0b 50 00 05 54",
         FIELDS("displayid.color.primary[0].x=0.6875;displayid.color.white[0].y=0.3281")),
    KIND(DID_COLOR, DISPLAYID, "02 81 05 01 04 00 03 78",
         FIELDS("displayid.color.color_space=DCI-P3;.white[0]=CIE 1976: x is u', y is v'")),
    KIND(DID_TYPE1, DISPLAYID,
         "03 00 14 01 3a 00 84 7f 07 17 01 57 80 2b 00 37 04 2c 00 03 00 04 00",
         FIELDS("displayid.type1[0].pixel_clock=148.5 MHz;.preferred=yes;.aspect=16:9;"
                ".h_front=88 px;.h_sync_positive=yes;.v_sync_positive=no"),
         .modes = "1920x1080 148500;"),
    KIND(DID_TYPE2, DISPLAYID, "04 00 0b 01 3a 00 0c ef 44 a4 37 04 2c 34",
         FIELDS("displayid.type2[0].h_blank=280 px;.h_front=88 px;.h_sync=40 px;.v_sync=5 lines"),
         .modes = "1920x1080 148500;"),
    KIND(DID_TYPE3, DISPLAYID, "05 00 03 14 ef 3b",
         FIELDS("displayid.type3[0].formula=CVT-RB1;.h_active=1920 px"),
         .modes = "1920x1080 138500;"),
    KIND(DID_TYPE4, DISPLAYID, "06 41 02 10 04",
         FIELDS("displayid.type4_block.code_type=VIC;"
                "displayid.type4[1]=VIC 4: 1280x720 at 60 Hz, 16:9, 74.25 MHz"),
         .modes = "1920x1080 148500;1280x720 74250;"),
    KIND(DID_DMT_MAP, DISPLAYID, "07 00 01 08",
         FIELDS("displayid.dmt_map.dmts[3]=DMT 0x04: 640x480 at 59.94 Hz, 25.175 MHz"),
         .modes = "640x480 25175;"),
    KIND(DID_VIC_MAP, DISPLAYID, "08 00 02 00 80", FIELDS("displayid.vic_map.vics=00 80;.vics[15]"),
         .modes = "1920x1080 148500;"),
    KIND(DID_RANGE_LIMITS, DISPLAYID, "09 00 0f c3 09 00 01 3a 00 1e 53 50 00 30 4b 17 00 40",
         FIELDS("displayid.timing_range.min_pixel_clock=25 MHz;.min_h_blank=80 px;.cvt=yes"),
         .getter = timing_range),
    KIND(DID_SERIAL, DISPLAYID, "0a 00 03 41 62 63", FIELDS("displayid.serial.text=Abc"),
         .getter = has_text),
    KIND(DID_TEXT, DISPLAYID, "0b 00 03 41 62 63", FIELDS("displayid.text.text=Abc"),
         .getter = has_text),
    KIND(DID_DEVICE, DISPLAYID, "0c 00 0d 15 5c 7f 07 37 04 4e 00 01 19 19 07 85",
         FIELDS("displayid.device_data.technology=LCD;.subtype=IPS;.backlight_dimming=yes;"
                ".native_width=1920 px;.subpixels=vertical RGB stripes;.native_depth=8 bits;"
                ".response_direction=white to black")),
    KIND(DID_POWER, DISPLAYID, "0d 00 06 55 19 05 32 14 01",
         FIELDS("displayid.power.min_t1=0.5 ms;.max_t1=10 ms;.max_t2=50 ms;.min_t4=500 ms")),
    KIND(DID_TRANSFER, DISPLAYID, "0e 11 07 c0 04 10 20 ff 02 80",
         FIELDS("displayid.transfer_curves.transfer_id=1;"
                "displayid.transfer_curves.curve[0].samples=16 48 303;"
                "displayid.transfer_curves.curve[1].samples=128")),
    KIND(DID_TRANSFER, DISPLAYID, "0e 01 07 a0 05 01 02 03 04 8c",
         FIELDS("displayid.transfer_curves.curve[0].a3=4;.gamma=2.4")),
    KIND(DID_INTERFACE, DISPLAYID, "0f 00 0a 12 10 03 00 00 01 14 45 11 03",
         FIELDS("displayid.interface.interface=LVDS;.links=2;.rgb_depths=6 bits, 8 bits;"
                ".protection=HDCP;.spread=0.5 %;.supplies=3.3 V;.active_low=yes")),
    KIND(DID_INTERFACE, DISPLAYID, "0f 00 0a 02 00 00 00 00 00 00 00 00 00",
         FIELDS("displayid.interface.connector=NAVI-D")),
    KIND(DID_STEREO, DISPLAYID, "27 41 07 02 03 03 41 10 01 04",
         FIELDS("displayid.stereo.method=dual interface;.carries=right eye;"
                ".mirroring=left and right;"
                "displayid.stereo.list[1].code[0]=DMT 0x04: 640x480 at 59.94 Hz, 25.175 MHz"),
         .modes = "1920x1080 148500;640x480 25175;"),
    KIND(DID_TYPE5, DISPLAYID, "11 00 07 90 00 7f 07 37 04 3b",
         FIELDS("displayid.type5[0].fractional=yes;.refresh=60 Hz"), .modes = "1920x1080 133320;"),
    KIND(DID_TILE, DISPLAYID,
         "12 00 16 c2 10 10 00 ff 09 3f 0b 05 05 06 07 08 44 45 4c 01 00 02 00 00 00",
         FIELDS("displayid.tile.columns=2;.top_bezel=2.5 px;.vendor=DEL;"
                ".when_driven_alone=scaled to all tiles"),
         .getter = tile),
    KIND(DID_TYPE6, DISPLAYID, "13 00 11 13 44 42 7f 87 37 04 17 57 01 2b 2c 03 04 98 95 10",
         FIELDS("displayid.type6[0].h_blank=280 px;.aspect=1.7813;.height=300 mm"),
         .modes = "1920x1080 148500;"),
    KIND(DID_TYPE7, DISPLAYID,
         "22 10 15 13 44 02 84 7f 07 17 01 57 80 2b 00 37 04 2c 00 03 00 04 00 ab",
         FIELDS("displayid.type7_block.extra_bytes=1 bytes;displayid.type7[0].preferred=yes;"
                ".v_blank=45 lines;.data=ab"),
         .modes = "1920x1080 148500;"),
    KIND(DID_TYPE8, DISPLAYID, "23 81 01 03",
         FIELDS("displayid.type8[0]=HDMI VIC 3: 3840x2160 at 24 Hz, 297 MHz"),
         .modes = "3840x2160 297000;"),
    KIND(DID_TYPE9, DISPLAYID, "24 00 06 10 7f 07 37 04 3b",
         FIELDS("displayid.type9[0].formula=CVT;.fractional=yes"), .modes = "1920x1080 173000;"),
    KIND(DID_DYNAMIC_RANGE, DISPLAYID, "25 01 09 13 44 02 13 44 02 30 68 81",
         FIELDS("displayid.dynamic_range.max_refresh=360 Hz;.min_pixel_clock=148.5 MHz"),
         .getter = dynamic_range),
    KIND(DID_DYNAMIC_RANGE, DISPLAYID, "25 00 09 13 44 02 13 44 02 30 68 81",
         FIELDS("displayid.dynamic_range.max_refresh=104 Hz")),
    KIND(DID_FEATURES, DISPLAYID, "26 00 0a 06 04 02 01 02 20 01 00 01 69",
         FIELDS("displayid.features.rgb_depths=8 bits, 10 bits;.min_ycbcr420_rate=148.5 MHz;"
                "displayid.features.combination[0].color_space=BT.2020;.eotf=HLG"),
         .getter = features),
    KIND(DID_CONTAINER_ID, DISPLAYID, "29 00 10 ff 00 00 00 00 00 00 00 00 00 00 00 00 00 00 01",
         FIELDS("displayid.container.container_id=ff000000-0000-0000-0000-000000000001")),
    /* CVT-RB3: 2080 by 1111 in all at 60 Hz, rounded up to a kilohertz. */
    KIND(DID_TYPE10, DISPLAYID, "2a 10 07 13 7f 07 37 04 3b 00",
         FIELDS("displayid.type10[0].wide_h_blank=yes;.refresh=60 Hz"),
         .modes = "1920x1080 138653;"),
    KIND(DID_ADAPTIVE_SYNC, DISPLAYID, "2b 00 06 27 0a 30 67 01 00",
         FIELDS("displayid.adaptive_sync[0].max_refresh=360 Hz;.max_increase=2.5 ms;"
                ".max_decrease=no limit"),
         .getter = adaptive_sync),
    KIND(DID_HMD, DISPLAYID,
         "2c 00 4f 01 01 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 a0 00 00 00 00 00 "
         "00 00 00 00 00 f0 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 "
         "00 00 00 00 00 80 d0 07 00 00 00 00 00 00 07 44 00 00 c0 bf 00 00 80 7f 00 00 "
         "00 4b 01 00",
         FIELDS("displayid.hmd.displays=2;.right_lens_diameter=5 cm;.ipd_offset=-0.5 cm;"
                ".right_focal_length=2000.5 px/rad;.right_center_y=540;.right_center_x=-1.5;"
                ".left_center_y=undefined (0x7f800000);.left_center_x=8388608;"
                ".layer_0_streams=one stream")),
    KIND(DID_HMD_LAYER, DISPLAYID,
         "2d 00 14 00 36 74 00 01 01 00 00 00 21 00 06 03 02 41 30 00 00 00 02",
         FIELDS("displayid.hmd_layer.vendor=00-36-74;.layer=1;.scales=2;.other_scale_0=1.5;"
                ".stereo_modes=eyes stacked")),
    KIND(DID_BRIGHTNESS, DISPLAYID, "2e 00 06 00 42 b0 5c 00 7c",
         FIELDS("displayid.brightness.min_luminance=3 nits;.boost_luminance=undefined (0x7c00)"),
         .getter = brightness),
    KIND(DID_CTA, DISPLAYID, "81 00 05 41 10 e2 00 4b",
         FIELDS("displayid.cta_block.tag=0x81;displayid.cta.video[0];"
                "displayid.cta.video_capability.ce_scan=either"),
         .modes = "1920x1080 148500;"),
    END_OF_CASES,
};
