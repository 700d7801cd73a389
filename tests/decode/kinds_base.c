/* The base block, its descriptors, and whole extensions. */
#include "decode/kind_case.h"

static bool base(const struct edc_edid *edid, const struct edc_part *part)
{
    GET(base, part);
    IS(product.code, 0x1234);
    IS(product.year, 2020);
    IS(product.week, 7);
    IS(bits_per_color, 10);
    IS(video_interface, EDC_INTERFACE_DISPLAYPORT);
    IS(width_cm, 60);
    IS(gamma_percent, 220);
    IS(ycbcr444, true);
    IS(srgb, true);
    IS(chromaticity.red.x_ppm, 639648);
    ck_assert_str_eq(got.product.vendor, "AUO");
    IS(product.serial_number, 1);
    IS(version, 1);
    IS(revision, 4);
    IS(height_cm, 34);
    IS(ycbcr422, false);
    IS(active_off, true);
    IS(standby, false);
    IS(first_timing_native, true);
    IS(continuous_frequency, false);
    IS(extension_count, 0);
    return true;
}

static bool analog_base(const struct edc_edid *edid, const struct edc_part *part)
{
    GET(base, part);
    IS(video_interface, EDC_INTERFACE_ANALOG);
    IS(video_millivolts, 714);
    IS(sync_on_green, true);
    IS(aspect_percent, 178);
    IS(width_cm, 0);
    IS(product.is_model_year, true);
    IS(sync_millivolts, 286);
    IS(pedestal, false);
    IS(separate_sync, false);
    IS(serration, false);
    return true;
}

static bool portrait_base(const struct edc_edid *edid, const struct edc_part *part)
{
    GET(base, part);
    IS(video_millivolts, 1000);
    IS(sync_millivolts, 400);
    IS(pedestal, true);
    IS(separate_sync, true);
    IS(composite_sync, true);
    IS(serration, true);
    IS(aspect_percent, 56);
    IS(standby, true);
    IS(suspend, true);
    IS(active_off, false);
    IS(first_timing_preferred, true);
    IS(first_timing_native, false);
    IS(continuous_frequency, true);
    return true;
}

bool has_text(const struct edc_edid *edid, const struct edc_part *part)
{
    GET(text, part);
    IS(length, 3);
    ck_assert_mem_eq(got.bytes, "Abc", 3);
    return true;
}

static bool offset_limits(const struct edc_edid *edid, const struct edc_part *part)
{
    GET(range_limits, edid, part);
    IS(min_vertical_hz, 48);
    IS(max_vertical_hz, 360);
    IS(min_horizontal_khz, 400);
    IS(max_horizontal_khz, 410);
    IS(max_pixel_clock_khz, 900000);
    IS(range_class, EDC_RANGE_LIMITS_ONLY);
    return true;
}

static bool cvt_limits(const struct edc_edid *edid, const struct edc_part *part)
{
    GET(range_limits, edid, part);
    IS(max_pixel_clock_khz, 169000);
    IS(cvt.max_width, 2560);
    IS(cvt.preferred_hz, 60);
    IS(cvt.reduced_blanking, true);
    IS(range_class, EDC_RANGE_CVT);
    IS(cvt.aspects, 0x18);
    IS(cvt.preferred_aspect, 1);
    IS(cvt.standard_blanking, false);
    return true;
}

static bool gtf_limits(const struct edc_edid *edid, const struct edc_part *part)
{
    GET(range_limits, edid, part);
    IS(gtf.start_khz, 80);
    IS(gtf.c_half_percent, 80);
    IS(gtf.m, 600);
    IS(gtf.k, 128);
    IS(gtf.j_half_percent, 41);
    return true;
}

static bool brightness(const struct edc_edid *edid, const struct edc_part *part)
{
    GET(brightness_table, part);
    IS(nits[2], 300);
    IS(logic_mw, 2000);
    IS(backlight_max_mw, 6880);
    IS(has_pwm, true);
    return true;
}

static bool cta(const struct edc_edid *edid, const struct edc_part *part)
{
    GET(cta, part);
    IS(revision, 3);
    IS(native_dtd_count, 1);
    IS(underscan, true);
    IS(basic_audio, false);
    IS(ycbcr444, true);
    IS(ycbcr422, false);
    return true;
}

static bool section(const struct edc_edid *edid, const struct edc_part *part)
{
    GET(displayid, part);
    IS(version, 2);
    IS(revision, 1);
    IS(use_case, EDC_USE_GAMING);
    IS(extension_count, 0);
    return true;
}

const struct kind_case base_cases[] = {
    /* Red x is 655/1024. */
    KIND(BASE, BASE,
         "06 af 34 12 01 00 00 00 07 1e 01 04 b5 3c 22 78 2e ee 91 a3 54 4c 99 26 0f 50 "
         "54 20 00 00 d1 c0 01 01",
         FIELDS("base.vendor=AUO;.product=4660;.week=7;.year=2020;.bits_per_color=10;"
                ".interface=DisplayPort;.gamma=2.2;.srgb=yes;"
                ".established[2]=DMT 0x04: 640x480 at 59.94 Hz, 25.175 MHz;.standard[1]=unused;"
                "base.size.width=60 cm;base.chromaticity.red_x=0.6396;"
                "base.standard[0].width=1920 px;.aspect=16:9;.refresh=60 Hz"),
         .modes = "640x480 25175;1920x1080 148500;", .getter = base),
    KIND(BASE, BASE, "06 af 00 00 00 00 00 00 ff 1e 01 04 22 4f 00 ff 08",
         FIELDS("base.signal_level=0.714 V video, 0.286 V sync;.sync_on_green=yes;"
                ".gamma=not stated;.color_type=RGB;.week=none: the year is a model year;"
                "base.size.landscape_aspect=1.78;.height=not stated"),
         .getter = analog_base),
    KIND(BASE, BASE, "06 af 00 00 00 00 00 00 00 1e 01 04 5d 00 4f 78 c1",
         FIELDS("base.size.portrait_aspect=1.78"), .getter = portrait_base),
    /* GTF: 1376 pixels a line at 63.6 kHz. */
    KIND(BASE, BASE,
         "06 af 00 00 00 00 00 00 00 1e 01 02 81 00 4f 78 01 00 00 00 00 00 00 00 00 00 "
         "00 00 00 00 61 00",
         FIELDS("base.dfp_compatible=yes;.gtf=yes;base.size.height=not stated;"
                "base.standard[0].aspect=1:1"),
         .modes = "1024x1024 87514;"),
    KIND(BASE, BASE, "06 af 00 00 00 00 00 00 00 1e 01 01 81",
         FIELDS("base.input_reserved_0=0x01")),
    KIND(DTD, DESCRIPTOR, "02 3a 80 18 71 38 2d 40 58 2c 45 00 13 2b 21 00 00 1e",
         FIELDS("base.dtd[0]=1920x1080 at 60 Hz, 67.5 kHz;base.dtd[0].pixel_clock=148.5 MHz;"
                ".h_blank=280 px;.h_front=88 px;.v_sync=5 lines;.h_sync_positive=yes;"
                "base.dtd[0].size.width=531 mm;.height=299 mm"),
         .modes = "1920x1080 148500;"),
    KIND(DTD, DESCRIPTOR, "01 1d 80 18 71 1c 16 20 58 2c 25 00 00 00 00 00 00 e5",
         FIELDS("base.dtd[0].interlaced=yes;.v_active=540 lines;.sync=analog composite;"
                ".serration=yes;.stereo=interleaved side by side"),
         .modes = "1920x1080i 74250;"),
    KIND(NAME, DESCRIPTOR, "00 00 00 fc 00 41 62 63 0a 20 20 20 20 20 20 20 20 20",
         FIELDS("base.name.text=Abc"), .getter = has_text),
    KIND(SERIAL, DESCRIPTOR, "00 00 00 ff 00 41 62 63 20 20 20 20 20 20 20 20 20 20",
         FIELDS("base.serial.text=Abc"), .getter = has_text),
    KIND(TEXT, DESCRIPTOR, "00 00 00 fe 00 80 1b 0a 20 20 20 20 20 20 20 20 20 20",
         FIELDS("base.text.text=\u00c7\ufffd")),
    KIND(RANGE_LIMITS, DESCRIPTOR, "00 00 00 fd 0e 30 69 91 9b 5a 01 0a 20 20 20 20 20 20",
         FIELDS("base.range_limits.min_vertical=48 Hz;.max_vertical=360 Hz;"
                ".min_horizontal=400 kHz;.max_horizontal=410 kHz;.max_pixel_clock=900 MHz;"
                ".class=limits only"),
         .getter = offset_limits),
    KIND(RANGE_LIMITS, DESCRIPTOR, "00 00 00 fd 00 32 4b 1e 53 11 04 11 11 40 c0 30 80 3c",
         FIELDS("base.range_limits.max_pixel_clock=169 MHz;.clock_correction=1 MHz;"
                ".max_width=2560 px;.aspects=16:9, 4:3;.preferred_aspect=16:9;.scaling=narrower"),
         .getter = cvt_limits),
    KIND(RANGE_LIMITS, DESCRIPTOR, "00 00 00 fd 00 32 4b 1e 53 11 02 00 28 50 58 02 80 29",
         FIELDS("base.range_limits.gtf_start=80 kHz;.gtf_c=40 %;.gtf_m=600 %/kHz;.gtf_j=20.5 %"),
         .getter = gtf_limits),
    KIND(COLOR_POINTS, DESCRIPTOR, "00 00 00 fb 00 01 01 50 54 78 00 00 00 00 00 0a 20 20",
         FIELDS("base.color_points.white[0].x=0.3125;.y=0.3291;.gamma=2.2;"
                "base.color_points.white[1]=unused")),
    KIND(STANDARD_TIMINGS, DESCRIPTOR, "00 00 00 fa 00 81 80 01 01 01 01 01 01 01 01 01 01 0a",
         FIELDS("base.standard_timings.standard[0].aspect=5:4"), .modes = "1280x1024 108000;"),
    KIND(COLOR_MANAGEMENT, DESCRIPTOR, "00 00 00 f9 00 03 96 00 9c ff 00 00 00 00 00 00 00 00",
         FIELDS("base.color_management.red_a3=1.5;.red_a2=-1")),
    /* CVT gives 1920x1080 at 60 Hz a clock of 173 MHz, or 138.5 MHz with reduced blanking. */
    KIND(CVT_CODES, DESCRIPTOR, "00 00 00 f8 00 01 1b 24 29 00 00 00 00 00 00 00 00 00",
         FIELDS("base.cvt_codes.cvt[0].height=1080 lines;.aspect=16:9;.preferred_rate=60 Hz;"
                ".mode[1];.mode[4];base.cvt_codes.cvt[1]=unused"),
         .modes = "1920x1080 173000;1920x1080 138500;"),
    KIND(ESTABLISHED_III, DESCRIPTOR, "00 00 00 f7 00 0a 80 00 00 00 00 00 00 00 00 00 00 00",
         FIELDS("base.established_iii.established[0]=DMT 0x01: 640x350 at 85.08 Hz, 31.5 MHz"),
         .modes = "640x350 31500;"),
    KIND(DUMMY, DESCRIPTOR, "00 00 00 10 00 00 00 00 00 00 00 00 00 00 00 00 00 00",
         FIELDS("base.dummy.filler")),
    KIND(EMPTY_DESCRIPTOR, DESCRIPTOR, "00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00",
         FIELDS("base.empty.filler")),
    KIND(BRIGHTNESS_TABLE, DESCRIPTOR, "00 00 00 02 00 0c 33 ff 0f 3c 96 32 22 56 96 00 00 00",
         FIELDS("base.brightness_table.pwm_step_5=20 %;.luminance_step_10=300 nits;"
                ".logic_power=2000 mW"),
         .getter = brightness),
    KIND(EPI, DESCRIPTOR, "00 00 00 0e 00 09 15 02 30 00 9f 00 00 00 00 00 00 11",
         FIELDS("base.epi.bits_per_pixel=24;.pixels_per_clock=2;.interface=TMDS;"
                ".data_enable_low=yes;.h_reversed=yes;.power_off_delay=30 ms;"
                ".power_on_delay=the controller's default;.backlight_steps=31")),
    KIND(SPWG_PART_NUMBERS, DESCRIPTOR,
         "02 3a 80 18 71 38 2d 40 58 2c 45 00 13 2b 21 00 00 1e 02 3a 80 18 71 38 2d 40 "
         "58 2c 45 00 13 2b 21 00 00 07 00 00 00 fe 00 58 55 32 39 35 03 41 62 63 0a 20 "
         "20 20 00 00 00 fe 00 00 00 00 00 00 00 00 00 02 01 0a 20 20",
         FIELDS("base.spwg_parts.pc_maker_part=XU295;.supplier_revision=3;.manufacturer_part=Abc;"
                "base.dtd[1].module_revision=7"),
         .modes = "1920x1080 148500;1920x1080 148500;", .getter = has_text),
    KIND(SPWG_PANEL, DESCRIPTOR,
         "02 3a 80 18 71 38 2d 40 58 2c 45 00 13 2b 21 00 00 1e 02 3a 80 18 71 38 2d 40 "
         "58 2c 45 00 13 2b 21 00 00 1e 00 00 00 fe 00 00 00 00 00 00 00 00 00 00 00 00 "
         "00 00 00 00 00 fe 00 00 00 00 00 00 00 00 00 02 01 0a 20 20",
         FIELDS("base.spwg_panel.lvds_channels=2;.self_test=1"),
         .modes = "1920x1080 148500;1920x1080 148500;"),
    KIND(MANUFACTURER_DESCRIPTOR, DESCRIPTOR,
         "00 00 00 03 00 ab 00 00 00 00 00 00 00 00 00 00 00 00",
         FIELDS("base.manufacturer[3].tag=0x03;.data=ab 00 00 00 00 00 00 00 00 00 00 00 00")),
    KIND(UNKNOWN_DESCRIPTOR, DESCRIPTOR, "00 00 00 55 00 00 00 00 00 00 00 00 00 00 00 00 00 00",
         FIELDS("base.descriptor.tag=0x55;.data")),
    KIND(CTA, EXTENSION, "02 03 04 a1 02 3a 80 18 71 38 2d 40 58 2c 45 00 13 2b 21 00 00 1e",
         FIELDS("cta.revision=3;.dtd_offset=4;.underscan=yes;.native_dtd_count=1;"
                "cta.dtd[0].h_active=1920 px"),
         .modes = "1920x1080 148500;", .getter = cta),
    KIND(PADDING, EXTENSION, "02 01 06 00 ab cd",
         FIELDS("cta.reserved_3=0x00;.padding=ab cd;.padding[1]")),
    /* 21 00 05 00 sums to 0x26. */
    KIND(DISPLAYID, EXTENSION, "70 21 00 05 00",
         FIELDS("displayid.version=2;.revision=1;.use_case=gaming;.checksum=0xda"),
         .getter = section),
    KIND(DISPLAYID_EXTENSION, EXTENSION, "70 13 02 03",
         FIELDS("displayid_extension.tag=0x70;.padding;.checksum;displayid.product_type=monitor;"
                ".padding=00 00")),
    KIND(BLOCK_MAP, EXTENSION, "f0 02 00 70",
         FIELDS("block_map.block[2]=CTA-861 extension;.block[3]=none;"
                ".block[4]=DisplayID extension;.padding")),
    KIND(VTB, EXTENSION, "10 01 01 00 00 02 3a 80 18 71 38 2d 40 58 2c 45 00 13 2b 21 00 00 1e",
         FIELDS("vtb.dtd_count=1;vtb.dtd[0].v_active=1080 lines"), .modes = "1920x1080 148500;"),
    KIND(VTB_CVT_CODES, EXTENSION, "10 01 00 01 00 1b 24 28",
         FIELDS("vtb.cvt_list.cvt[0].rates=60 Hz"), .modes = "1920x1080 173000;"),
    KIND(VTB_STANDARD_TIMINGS, EXTENSION, "10 01 00 00 01 d1 c0",
         FIELDS("vtb.standard_list.standard[0].width=1920 px"), .modes = "1920x1080 148500;"),
    KIND(DI, EXTENSION,
         "40 01 02 c0 09 04 02 d8 24 19 a5 00 ff ff 01 02 03 1a 00 00 00 00 00 00 00 00 "
         "00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 "
         "00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 "
         "00 00 00 42 10 ff",
         FIELDS("di.interface=single-link DVI;.interface_year=1999;.data_enable=active high;"
                ".clock_edge=rising;.hdcp=yes;.max_pixel_clock=165 MHz;"
                ".crossover=none: a single link;.subpixel_layout=RGB;.h_pitch=0.26 mm;"
                "di.white.samples=16 255")),
    KIND(DI, EXTENSION,
         "40 01 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 "
         "00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 "
         "00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 "
         "00 00 00 81 01 00 00 00 00 00 00 00 00 00 00 00 00 00 00 02 00 00 00 00 00 00 "
         "00 00 00 00 00 00 00 00 03",
         FIELDS("di.interface=analog;di.blue.samples=1;di.green.samples=2;di.red.samples=3")),
    KIND(LS, EXTENSION,
         "50 01 00 52 00 0e 01 03 48 15 c7 04 00 41 03 a9 00 00 00 0b 00 00 00 00 00 00 "
         "02 c3 a9 00",
         FIELDS("ls.unicode_version=5;ls.table[0].encoding=UTF-16BE;.country=840;.language=ENG;"
                "ls.table[0].manufacturer.text=A\u03a9;ls.table[1].model.text=\u00e9")),
    KIND(UNKNOWN_EXTENSION, EXTENSION, "99 01", FIELDS("extension.tag=0x99;.data;.checksum=0x66")),
    END_OF_CASES,
};
