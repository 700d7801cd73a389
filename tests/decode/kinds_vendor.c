/* Vendors' data blocks. */
#include "decode/kind_case.h"

static bool hdmi(const struct edc_edid *edid, const struct edc_part *part)
{
    GET(hdmi, part);
    IS(physical_address, 0x1200);
    IS(max_tmds_khz, 300000);
    IS(deep_color, 0x03);
    IS(video_latency_ms, 20);
    IS(audio_latency_ms, EDC_LATENCY_UNSUPPORTED);
    IS(interlaced_video_latency_ms, EDC_UNSET);
    IS(structures_3d, 0x0141);
    IS(has_3d, true);
    IS(interlaced_audio_latency_ms, EDC_UNSET);
    IS(content_types, 0x08);
    IS(deep_color_ycbcr444, true);
    IS(audio_info_packets, true);
    IS(dual_link_dvi, false);
    return true;
}

static bool forum(const struct edc_edid *edid, const struct edc_part *part)
{
    GET(hdmi_forum, part);
    IS(max_tmds_khz, 600000);
    IS(frl_gbps, 48);
    IS(vrr_min_hz, 48);
    IS(vrr_max_hz, 360);
    IS(allm, true);
    IS(dsc.max_slices, 8);
    IS(dsc.max_chunk_bytes, 4096);
    IS(version, 1);
    IS(deep_color_ycbcr420, 0x03);
    IS(scdc, true);
    IS(scrambling_below_340, false);
    IS(qms, false);
    IS(fast_vactive, false);
    IS(dsc.supported, true);
    IS(dsc.ycbcr420, false);
    IS(dsc.any_bpp, false);
    IS(dsc.depths, 0x01);
    IS(dsc.frl_gbps, 24);
    return true;
}

static bool forum_flags(const struct edc_edid *edid, const struct edc_part *part)
{
    GET(hdmi_forum, part);
    IS(frl_gbps, 0);
    IS(scdc, false);
    IS(scrambling_below_340, true);
    IS(allm, false);
    IS(qms, true);
    IS(fast_vactive, true);
    IS(dsc.ycbcr420, true);
    IS(dsc.any_bpp, true);
    IS(dsc.max_chunk_bytes, 2048);
    return true;
}

static bool amd(const struct edc_edid *edid, const struct edc_part *part)
{
    GET(amd, part);
    IS(version, 3);
    IS(min_hz, 48);
    IS(max_hz, 360);
    IS(panel_type, EDC_AMD_PANEL_OLED);
    IS(luminance.max_millinits, 800000);
    IS(second_luminance.min_micronits, 160000);
    IS(fast_transport_khz, 300000);
    IS(vcp_code, 0xe6);
    IS(freesync, true);
    IS(local_dimming, false);
    IS(replay, false);
    IS(gamma22, false);
    IS(pq, false);
    return true;
}

static bool amd_2(const struct edc_edid *edid, const struct edc_part *part)
{
    GET(amd, part);
    IS(version, 2);
    IS(max_hz, 144);
    IS(freesync, false);
    IS(local_dimming, true);
    IS(replay, false);
    IS(gamma22, true);
    IS(pq, true);
    IS(luminance.min_micronits, 320000);
    IS(second_luminance.max_millinits, 400000);
    return true;
}

static bool nvidia(const struct edc_edid *edid, const struct edc_part *part)
{
    GET(nvidia, part);
    IS(version, 1);
    IS(min_hz, 30);
    return true;
}

static bool microsoft(const struct edc_edid *edid, const struct edc_part *part)
{
    GET(microsoft, part);
    IS(use_case, EDC_USE_VR);
    IS(desktop, true);
    IS(container_id[15], 0x0f);
    IS(version, 3);
    IS(third_party, false);
    return true;
}

static bool dolby_0(const struct edc_edid *edid, const struct edc_part *part)
{
    GET(dolby_vision, part);
    IS(version, 0);
    IS(min_pq, 0);
    IS(max_pq, 4095);
    IS(chromaticity.red.x_ppm, 687500);
    IS(chromaticity.white.y_ppm, 328125);
    IS(yuv422_12_bit, true);
    IS(global_dimming, false);
    return true;
}

static bool dolby_1(const struct edc_edid *edid, const struct edc_part *part)
{
    GET(dolby_vision, part);
    IS(version, 1);
    IS(max_millinits, 1000000);
    IS(min_micronits, 1000000);
    IS(chromaticity.red.y_ppm, 324219);
    IS(standard, true);
    IS(low_latency, true);
    return true;
}

static bool dolby_2(const struct edc_edid *edid, const struct edc_part *part)
{
    GET(dolby_vision, part);
    IS(version, 2);
    IS(min_pq, 200);
    IS(max_pq, 3095);
    IS(chromaticity.green.y_ppm, 750000);
    IS(standard, true);
    IS(low_latency, true);
    IS(yuv422_12_bit, false);
    return true;
}

static bool hdr10_plus(const struct edc_edid *edid, const struct edc_part *part)
{
    GET(hdr10_plus, part);
    IS(application_version, 1);
    IS(peak_index, 5);
    IS(full_frame_index, 2);
    return true;
}

static bool vesa(const struct edc_edid *edid, const struct edc_part *part)
{
    GET(vesa, part);
    IS(is_edp, true);
    IS(mso_streams, 2);
    IS(mso_overlap, 4);
    IS(dsc_bpp_16ths, 168);
    IS(native_color, false);
    return true;
}

const struct kind_case vendor_cases[] = {
    KIND(CTA_VENDOR, CTA, "64 56 34 12 ab", FIELDS("cta.vendor.oui=12-34-56;.data=ab")),
    KIND(HDMI, CTA, "76 03 0c 00 12 00 b8 3c e8 0b ff 00 00 c0 27 01 01 41 00 02 06 18 10",
         FIELDS("cta.hdmi.physical_address=1.2.0.0;.deep_color=10 bits, 12 bits;"
                ".max_tmds_clock=300 MHz;.content_types=game;"
                ".structures_3d=frame packing, top and bottom, side by side (half);"
                ".vic[0]=HDMI VIC 1: 3840x2160 at 30 Hz, 297 MHz;.vics_3d[1];"
                "cta.hdmi.latency.video=20 ms;.audio=not supported;"
                "cta.hdmi.interlaced_latency.video=not stated;"
                "cta.hdmi.entry_3d[0].structure=top and bottom;cta.hdmi.entry_3d[1].vic_index=1;"
                ".detail=horizontal"),
         .modes = "3840x2160 297000;", .getter = hdmi),
    KIND(HDMI_FORUM, CTA, "6d d8 5d c4 01 78 80 63 02 70 68 81 35 03",
         FIELDS("cta.hdmi_forum.max_tmds_rate=600 MHz;.max_frl=12 Gbit/s on 4 lanes;"
                ".vrr_max=360 Hz;.dsc_max_chunks=4096 bytes"),
         .getter = forum),
    KIND(HDMI_FORUM_SCDB, CTA, "ed 79 00 00 01 78 80 63 02 70 68 81 35 03",
         FIELDS("cta.hdmi_scdb.vrr_min=48 Hz;.allm=yes"), .getter = forum),
    KIND(HDMI_FORUM, CTA, "6d d8 5d c4 01 00 08 00 44 00 00 c8 00 01",
         FIELDS("cta.hdmi_forum.max_tmds_rate=not stated;.qms=yes"), .getter = forum_flags),
    KIND(HDMI_EEODB, CTA, "e2 78 01", FIELDS("cta.eeodb.extension_count=1")),
    /* ST 2084 puts code 2048 at 92.36 nits; the area is 32/64 of a tenth of the screen. */
    KIND(HDMI_SBTM, CTA, "f7 7a c1 00 00 7d 74 40 00 00 00 00 00 00 00 00 00 00 00 00 00 80 81 80",
         FIELDS("cta.sbtm.general_model=HDR range;.min_luminance=0 nits (PQ 0);"
                ".full_screen_luminance=92.36 nits (PQ 2048);cta.sbtm.chromaticity.red_x=0.64;"
                ".red_y=0.33;cta.sbtm.peak[0].area=5 %")),
    KIND(HDMI_AUDIO, CTA, "eb 12 05 01 01 0b 04 04 01 00 10 20",
         FIELDS("cta.hdmi_audio.max_streams=2;cta.hdmi_audio.format_3d[0].channels=12;"
                ".sample_sizes=24 bits;cta.hdmi_audio.speakers_3d.speakers=FL/FR, LSd/RSd;"
                ".allocation=22.2 channels")),
    KIND(AMD, CTA, "74 1a 00 00 03 81 30 f0 e6 80 80 33 60 33 68 01 e0 93 04 8d 00 00",
         FIELDS("cta.amd.max_refresh=240 Hz;.extended_max_refresh=360 Hz;.panel_type=OLED;"
                ".max_luminance=800 nits;.second_min_luminance=0.16 nits;"
                ".fast_transport_rate=300 MHz"),
         .getter = amd),
    /* The Replay bit is set, but has that meaning from version 3. */
    KIND(AMD, CTA, "6d 1a 00 00 02 48 30 90 00 24 80 33 60 33",
         FIELDS("cta.amd.local_dimming=yes;.pq=yes"), .getter = amd_2),
    KIND(NVIDIA, CTA, "65 4b 04 00 01 1e", FIELDS("cta.nvidia.min_refresh=30 Hz"),
         .getter = nvidia),
    KIND(MICROSOFT, CTA, "75 5c 12 ca 03 47 00 01 02 03 04 05 06 07 08 09 0a 0b 0c 0d 0e 0f",
         FIELDS("cta.microsoft.use_case=VR headset;"
                ".container_id=00010203-0405-0607-0809-0a0b0c0d0e0f"),
         .getter = microsoft),
    KIND(DOLBY_VISION, CTA,
         "f9 01 46 d0 00 01 00 b0 50 00 40 b0 00 20 10 00 50 54 0f 00 ff 29 00 00 00 00",
         FIELDS("cta.dolby_vision.red_x=0.6875;.max_luminance=10000 nits (PQ 4095);.dm_revision=9"),
         .getter = dolby_0),
    KIND(DOLBY_VISION, CTA, "eb 01 46 d0 00 24 24 fe 01 89 59 74",
         FIELDS("cta.dolby_vision.max_luminance=1000 nits;.min_luminance=1 nits;.red_y=0.3242"),
         .getter = dolby_1),
    KIND(DOLBY_VISION, CTA, "ee 01 46 d0 00 24 24 fe 01 b0 53 40 b0 20 10",
         FIELDS("cta.dolby_vision.green_y=0.6875"), .getter = dolby_1),
    KIND(DOLBY_VISION, CTA, "eb 01 46 d0 00 48 51 82 80 80 80 80",
         FIELDS("cta.dolby_vision.dm_version=4;.min_backlight=50 nits;.green_y=0.75;.red_x=0.6875"),
         .getter = dolby_2),
    KIND(DOLBY_AUDIO, CTA, "e6 11 46 d0 00 50 01",
         FIELDS("cta.dolby_audio.zones=center, height;.version=1;.mat_pcm_48_khz_only=yes")),
    KIND(HDR10_PLUS, CTA, "e5 01 8b 84 90 59", FIELDS("cta.hdr10_plus.peak_index=5"),
         .getter = hdr10_plus),
    KIND(FILMMAKER, CTA, "65 fb bb 1a 01 02", FIELDS("cta.filmmaker.content_subtype=2")),
    KIND(DID_VENDOR, DISPLAYID, "7f 00 04 41 42 43 ab",
         FIELDS("displayid.vendor_block.vendor=ABC;.data=ab")),
    KIND(DID_VESA, DISPLAYID, "7e 00 07 3a 02 92 00 24 0a 08",
         FIELDS("displayid.vesa.vendor=3A-02-92;.mso=2 streams;.dsc_target=10.5 bpp"),
         .getter = vesa),
    KIND(DID_APPLE, DISPLAYID, "7f 00 06 fa 10 00 01 02 ab",
         FIELDS("displayid.apple.vendor=00-10-FA (bytes reversed);.version=2;.data=ab")),
    END_OF_CASES,
};
