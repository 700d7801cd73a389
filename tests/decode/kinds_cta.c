/* CTA-861's own data blocks. */
#include "decode/kind_case.h"

static bool pcm(const struct edc_edid *edid, const struct edc_part *part)
{
    GET(audio_format, part, 0);
    IS(codec, EDC_AUDIO_PCM);
    IS(channels, 2);
    IS(sample_rates, 0x07);
    IS(sample_sizes, 0x05);
    return true;
}

static bool ac3(const struct edc_edid *edid, const struct edc_part *part)
{
    GET(audio_format, part, 0);
    IS(codec, EDC_AUDIO_AC3);
    IS(channels, 6);
    IS(max_kbps, 640);
    return true;
}

static bool pcm_3d(const struct edc_edid *edid, const struct edc_part *part)
{
    GET(audio_format, part, 0);
    IS(codec, EDC_AUDIO_PCM_3D);
    IS(channels, 26);
    IS(sample_rates, 0x04);
    IS(sample_sizes, 0x04);
    return true;
}

static bool eac3(const struct edc_edid *edid, const struct edc_part *part)
{
    GET(audio_format, part, 0);
    IS(codec, EDC_AUDIO_EAC3);
    IS(channels, 8);
    IS(codec_flags, 0x03);
    IS(max_kbps, 0);
    return true;
}

static bool ac4(const struct edc_edid *edid, const struct edc_part *part)
{
    GET(audio_format, part, 0);
    IS(codec, EDC_AUDIO_AC4);
    IS(channels, 0);
    IS(codec_flags, 0x01);
    return true;
}

static bool speakers(const struct edc_edid *edid, const struct edc_part *part)
{
    (void)edid;
    uint32_t mask;
    if (!edc_get_speakers(part, &mask))
        return false;
    ck_assert_uint_eq(mask, EDC_SPEAKER_FRONT_PAIR | EDC_SPEAKER_FRONT_CENTER);
    return true;
}

static bool capability(const struct edc_edid *edid, const struct edc_part *part)
{
    GET(video_capability, part);
    IS(rgb_range_selectable, true);
    IS(ycc_range_selectable, false);
    IS(it_scan, EDC_SCAN_UNDER);
    IS(ce_scan, EDC_SCAN_BOTH);
    IS(preferred_scan, EDC_SCAN_UNSTATED);
    return true;
}

static bool colorimetry(const struct edc_edid *edid, const struct edc_part *part)
{
    (void)edid;
    uint32_t mask;
    if (!edc_get_colorimetry(part, &mask))
        return false;
    ck_assert_uint_eq(mask, EDC_COLORIMETRY_BT2020_RGB | EDC_COLORIMETRY_P3);
    return true;
}

static bool hdr_static(const struct edc_edid *edid, const struct edc_part *part)
{
    GET(hdr_static, part);
    IS(eotfs, EDC_EOTF_SDR | EDC_EOTF_PQ);
    IS(luminance.max_millinits, 800000);
    IS(luminance.average_millinits, 400000);
    IS(luminance.min_micronits, 320000);
    IS(metadata_types, 0x01);
    return true;
}

static bool hdr_dynamic(const struct edc_edid *edid, const struct edc_part *part)
{
    GET(hdr_dynamic, part, 1);
    IS(type, 4);
    IS(version, 1);
    IS(span.offset, 0x8a);
    IS(span.length, 4);
    return true;
}

const struct kind_case cta_cases[] = {
    KIND(CTA_UNKNOWN, CTA, "e2 55 ab", FIELDS("cta.data_block.extended_tag=0x55;.data=ab")),
    KIND(CTA_AUDIO, CTA, "23 09 07 05",
         FIELDS("cta.audio[0]=PCM;cta.audio[0].channels=2;.sample_rates=32 kHz, 44.1 kHz, 48 kHz;"
                ".sample_sizes=16 bits, 24 bits"),
         .getter = pcm),
    KIND(CTA_AUDIO, CTA, "2f 15 07 50 57 04 01 5f 7e 03 67 7e 03 71 04 02",
         FIELDS("cta.audio[0].max_bit_rate=640 kbit/s;cta.audio[1].joint_object_coding=yes;"
                "cta.audio[2].dts_x=yes;cta.audio[3].hash_optional=yes;cta.audio[4].profile=2"),
         .getter = ac3),
    KIND(CTA_AUDIO, CTA, "2f f9 84 6c 79 04 35 79 04 43 7b 04 59 78 04 61",
         FIELDS("cta.audio[0].channels=26;.sample_sizes=24 bits;cta.audio[1].frame_lengths=1024;"
                ".system_h=yes;cta.audio[2].explicit_surround=yes;cta.audio[3].level=3;"
                ".profiles=low complexity;cta.audio[4]=AC-4"),
         .getter = pcm_3d),
    KIND(CTA_AUDIO, CTA, "23 57 04 03", FIELDS("cta.audio[0]=E-AC-3"), .getter = eac3),
    KIND(CTA_AUDIO, CTA, "23 78 04 61", FIELDS("cta.audio[0]=AC-4"), .getter = ac4),
    KIND(CTA_VIDEO, CTA, "43 90 c2 00",
         FIELDS("cta.video_block.tag=2;"
                "cta.video[0]=VIC 16: 1920x1080 at 60 Hz, 16:9, 148.5 MHz, native;"
                ".video[2]=VIC 0: no such mode"),
         .modes = "1920x1080 148500;7680x4320 1188000;"),
    KIND(CTA_SPEAKERS, CTA, "83 05 00 00", FIELDS("cta.speakers.present=FL/FR, FC"),
         .getter = speakers),
    KIND(CTA_TRANSFER, CTA, "a7 46 01 02 03 04 05 ff",
         FIELDS("cta.transfer.color=red;.first_sample=6;.samples=7 9 12 16 21 276")),
    /* RID 16 at 30 and 60 Hz, with the clocks of OVT. */
    KIND(CTA_VIDEO_FORMATS, CTA, "c3 41 10 83",
         FIELDS("cta.video_formats_block.fractional_rates=yes;cta.video_formats[0].rid=16;"
                ".factors=1, 2;.mode[2];.mode[5]"),
         .modes = "5120x2880 465696;5120x2880 951216;"),
    KIND(CTA_VIDEO_CAPABILITY, CTA, "e2 00 4b",
         FIELDS("cta.video_capability.it_scan=always underscanned;.rgb_range_selectable=yes"),
         .getter = capability),
    KIND(CTA_DEVICE, CTA,
         "ff 02 94 12 01 65 2c 00 0a 40 06 3c 59 01 18 19 80 80 03 8f 3c 97 40 01 80 40 "
         "00 00 00 00 8c 57",
         FIELDS("cta.device.interface=DisplayPort;.links=4;.min_clock=25 MHz;.max_clock=300 MHz;"
                ".native_width=2560 px;.aspect=1.6;.orientation=portrait;.v_pitch=0.25 mm;"
                ".audio_delay=-6 ms;.interface_depth=10 bits;.fourth_x=0.501;.fourth_y=0.25;"
                ".response_time=12 ms;.v_overscan=7 %")),
    KIND(CTA_COLORIMETRY, CTA, "e3 05 80 80",
         FIELDS("cta.colorimetry.spaces=BT.2020 RGB;.more_spaces=ST 2113 RGB"),
         .getter = colorimetry),
    /* 50 * 2^(128/32) nits, and 800 * (51/255)^2 / 100. */
    KIND(CTA_HDR_STATIC, CTA, "e6 06 05 01 80 60 33",
         FIELDS("cta.hdr_static.eotfs=SDR, PQ;.max_luminance=800 nits;"
                ".average_luminance=400 nits;.min_luminance=0.32 nits"),
         .getter = hdr_static),
    KIND(CTA_HDR_DYNAMIC, CTA, "e9 07 03 02 00 31 03 04 00 01",
         FIELDS("cta.hdr_dynamic[0].sl_hdr=SL-HDR1, SL-HDR2;"
                "cta.hdr_dynamic[1].type=4 (ST 2094-40);.version=1"),
         .getter = hdr_dynamic),
    KIND(CTA_NATIVE_RESOLUTION, CTA, "e7 08 04 81 b8 0b 98 06",
         FIELDS("cta.native_resolution.reference=VIC 4: 1280x720 at 60 Hz, 16:9, 74.25 MHz;"
                "cta.native_resolution.size.width=3000 mm;.height=1688 mm")),
    KIND(CTA_PREFERENCE, CTA, "e4 0d 82 91 fe",
         FIELDS("cta.preference.reference[0]=DTD 2: no such mode;"
                ".reference[1]=Type VII or X timing 1: no such mode;.reference[2]")),
    KIND(CTA_YCBCR420_VIDEO, CTA, "e2 0e 61",
         FIELDS("cta.ycbcr420_video[0]=VIC 97: 3840x2160 at 60 Hz, 16:9, 594 MHz"),
         .modes = "3840x2160 594000;"),
    KIND(CTA_YCBCR420_MAP, CTA, "e2 0f 04",
         FIELDS("cta.ycbcr420_map.vics=04;.vics[2]=no such mode")),
    KIND(CTA_ROOM, CTA, "eb 13 c1 05 00 00 1e 28 0f 00 40 e0",
         FIELDS("cta.room.speaker_count=2;.max_y=40 dm;.display_y=1;.display_z=-0.5"),
         .getter = speakers),
    KIND(CTA_SPEAKER_LOCATIONS, CTA, "e8 14 60 00 c0 20 00 21 02",
         FIELDS("cta.speaker_locations[0].speaker=FL;.x=-1;.y=0.5;"
                "cta.speaker_locations[1].channel=1;.speaker=FC")),
    KIND(CTA_INFOFRAME, CTA, "e9 20 20 02 ab 03 01 03 0c 00",
         FIELDS("cta.infoframe.extra_vendor_frames=2;.data=ab;"
                "cta.infoframe.frame[0].type=source product;cta.infoframe.frame[1].oui=00-0C-03")),
    KIND(CTA_PRODUCT, CTA, "e8 21 12 34 56 00 41 62 63",
         FIELDS("cta.product_info.oui=12-34-56;.name=Abc"), .getter = has_text),
    KIND(CTA_TYPE7, CTA, "f6 22 02 13 44 02 84 7f 07 17 01 57 80 2b 00 37 04 2c 00 03 00 04 00",
         FIELDS("cta.type7_block.revision=2;cta.type7[0].pixel_clock=148.5 MHz;.ycbcr420=yes"),
         .modes = "1920x1080 148500;"),
    KIND(CTA_TYPE8, CTA, "e6 23 09 52 00 04 00",
         FIELDS("cta.type8[1]=DMT 0x04: 640x480 at 59.94 Hz, 25.175 MHz"),
         .modes = "1920x1080 148500;640x480 25175;"),
    /* CVT-RB2: 2000 by 1111 in all, 60 times a second. */
    KIND(CTA_TYPE10, CTA, "e8 2a 00 02 7f 07 37 04 3b",
         FIELDS("cta.type10[0].formula=CVT-RB2;.refresh=60 Hz"), .modes = "1920x1080 133320;"),
    END_OF_CASES,
};
