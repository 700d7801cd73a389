/* What the link carries: its interface, variable refresh, audio and HDMI's limits. */
#include "display/question.h"

static void video_interface(struct answer *answer)
{
    say(answer, "%u", answer->display->video_interface);
}

static void vrr(struct answer *answer)
{
    say(answer, "%u-%u", answer->display->vrr.min_hz, answer->display->vrr.max_hz);
    answer->source = answer->display->vrr.source;
}

/* Each range, with the offsets of its block, its minimum and its maximum. */
static void vrr_ranges(struct answer *answer)
{
    struct edc_vrr_range range;
    struct edc_vrr_range_iter iter = edc_vrr_ranges(answer->edid);
    while (edc_next_vrr_range(&iter, &range))
        say(answer, "%u-%u %s %x %x %x;", range.min_hz, range.max_hz,
            edc_part_name((enum edc_part_kind)range.source.kind), range.source.offset,
            (unsigned)range.min_span.offset, (unsigned)range.max_span.offset);
    ck_assert(!edc_next_vrr_range(&iter, &range));
}

static void audio(struct answer *answer)
{
    const struct edc_display *got = answer->display;
    for (unsigned codec = 0; codec < 64; codec++)
        if (got->audio.codecs >> codec & 1)
            say(answer, "%s, ", edc_audio_codec_name(codec));
    say(answer, "%u channels, speakers %x", got->audio.max_channels, (unsigned)got->audio.speakers);
    answer->source = got->audio.source;
}

static void hdmi(struct answer *answer)
{
    const struct edc_display *got = answer->display;
    say(answer, "%04x, %u kHz, %u Gbit/s", got->hdmi.physical_address,
        (unsigned)got->hdmi.max_tmds_khz, got->hdmi.frl_gbps);
    ck_assert(got->has_physical_address == (got->hdmi.physical_address != 0));
    say_if(answer, got->hdmi.dsc, "DSC");
    say_if(answer, got->hdmi.allm, "ALLM");
    answer->source = got->hdmi.source;
}

/* The base block's range limits are 48-144 Hz. */
#define NVIDIA_FROM_30 " 65 4b 04 00 01 1e "
#define ADAPTIVE_50_143 ADAPTIVE_SYNC "32 8e 00 00 "
#define DYNAMIC_52_142 " 25 01 09 13 44 02 13 44 02 34 8e 80 "
#define AMD_54_141 AMD_1 "36 8d 00 "
#define FORUM(range) " 6a d8 5d c4 01 78 80 00 00 " range
#define FORUM_56_140 FORUM("38 8c ")

/* 600 MHz, 12 Gbit/s on four lanes, ALLM and DSC. */
#define FORUM_BODY " 01 78 80 60 02 00 00 80 "
#define NO_BASIC_AUDIO "; @83 00"

const struct answer_case link_answers[] = {
    ASK(video_interface, "", "5", NONE),
    ASK(video_interface, "@14 a2", "2", NONE),
    ASK(video_interface, EDID_13 "@14 81", "0", NONE),
    ASK(video_interface, "@14 0e", "16", NONE),

    /* Each source beats the one before, whichever comes first in the bytes. */
    ASK(vrr, NO_RANGE, "0-0", NONE),
    ASK(vrr, NO_RANGE "cta" NVIDIA_FROM_30, "30-0", NVIDIA),
    ASK(vrr, "cta" NVIDIA_FROM_30, "48-144", RANGE_LIMITS),
    ASK(vrr, "did2" ADAPTIVE_50_143, "50-143", DID_ADAPTIVE_SYNC),
    ASK(vrr, "did2" ADAPTIVE_50_143 DYNAMIC_52_142, "52-142", DID_DYNAMIC_RANGE),
    ASK(vrr, "did2" DYNAMIC_52_142 ADAPTIVE_50_143, "52-142", DID_DYNAMIC_RANGE),
    ASK(vrr, "did2" DYNAMIC_52_142 "81 00 09" AMD_54_141, "54-141", AMD),
    ASK(vrr, "cta" AMD_54_141 "; did2" DYNAMIC_52_142, "54-141", AMD),
    /* A nested block may run on into padding, but not into another block. */
    ASK(vrr, NO_RANGE "did2 81 00 08 68 1a 00 00 01 01 30 90 00 00 00 00", "48-144", AMD),
    ASK(vrr, NO_RANGE "did2 81 00 08 68 1a 00 00 01 01 30 90" TYPE7_60_HZ, "0-0", NONE),
    ASK(vrr, "cta" AMD_54_141 FORUM_56_140, "56-140", HDMI_FORUM),
    ASK(vrr, "cta" FORUM_56_140 AMD_54_141, "56-140", HDMI_FORUM),
    ASK(vrr, "cta ea 79 00 00 01 78 80 00 00 38 8c", "56-140", HDMI_FORUM_SCDB),
    ASK(vrr, "cta" AMD_54_141 AMD_1 "1e f0 00", "54-141", AMD),
    /* Rates above 255 Hz. */
    ASK(vrr, "@5e 02 30 69", "48-360", RANGE_LIMITS),
    ASK(vrr, "did2" ADAPTIVE_SYNC "30 67 01 00", "48-360", DID_ADAPTIVE_SYNC),
    ASK(vrr, "cta 6f 1a 00 00 03 01 30 f0 00 00 00 00 00 00 68 01", "48-360", AMD),
    ASK(vrr, "cta" FORUM("70 68"), "48-360", HDMI_FORUM),
    /* The descriptors of one block add up. */
    ASK(vrr, "did2 2b 00 0c 27 00 3c a4 00 00 27 00 28 3b 00 00", "40-165", DID_ADAPTIVE_SYNC),
    /* A closed range beats an open one. */
    ASK(vrr, NO_RANGE "cta" FORUM("38 00"), "56-0", HDMI_FORUM),
    ASK(vrr, "cta" FORUM("38 00"), "48-144", RANGE_LIMITS),
    /* A range that is empty, reversed or from zero is none. */
    ASK(vrr, "cta" AMD_1 "3c 3c 00", "48-144", RANGE_LIMITS),
    ASK(vrr, "cta" AMD_1 "90 30 00", "48-144", RANGE_LIMITS),
    ASK(vrr, "cta" AMD_1 "30 00 00", "48-144", RANGE_LIMITS),
    ASK(vrr, "cta" FORUM("00 78"), "48-144", RANGE_LIMITS),
    /* Range limits count when bare, on a digital EDID 1.4 of continuous frequency. */
    ASK(vrr, "@64 00", "0-0", NONE),
    ASK(vrr, "@14 0e", "0-0", NONE),
    ASK(vrr, EDID_13, "0-0", NONE),
    ASK(vrr, "@18 06", "0-0", NONE),
    ASK(vrr, STANDALONE PRODUCT_2 DYNAMIC_52_142, "52-142", DID_DYNAMIC_RANGE),

    ASK(vrr_ranges, NO_RANGE "cta" AMD_1 "3c 3c 00", "", NONE),
    ASK(vrr_ranges, "cta" AMD_54_141 NVIDIA_FROM_30 FORUM_56_140,
        "48-144 range_limits 5a 5f 60;54-141 amd 84 8a 8b;30-0 nvidia 8d 92 92;"
        "56-140 hdmi_forum 93 9c 9d;",
        NONE),
    ASK(vrr_ranges, NO_RANGE "did2" DYNAMIC_52_142 "2b 00 0c 27 00 3c a4 00 00 27 00 28 3b 00 00",
        "52-142 dynamic_range 85 8e 8f;60-165 adaptive_sync 91 96 97;"
        "40-60 adaptive_sync 91 9c 9d;",
        NONE),

    ASK(audio, "", "0 channels, speakers 0", NONE),
    ASK(audio, "cta" NO_BASIC_AUDIO, "0 channels, speakers 0", NONE),
    ASK(audio, "cta", "PCM, 2 channels, speakers 0", CTA),
    ASK(audio, "cta 23 15 07 50 83 0f 00 00", "PCM, AC-3, 6 channels, speakers f", CTA_AUDIO),
    ASK(audio, "cta 23 0f 07 07; cta 26 15 07 50 78 04 61 83 01 00 00",
        "PCM, AC-3, AC-4, 8 channels, speakers 1", CTA_AUDIO),
    ASK(audio, "cta 26 00 00 00 15 07 50 e5 13 00 05 00 00" NO_BASIC_AUDIO,
        "AC-3, 6 channels, speakers 5", CTA_AUDIO),
    ASK(audio, "did2 26 00 09 02 00 00 00 00 20 00 00 00", "PCM, 2 channels, speakers 0",
        DID_FEATURES),
    ASK(audio, "did2 81 00 04 23 09 07 07", "PCM, 2 channels, speakers 0", CTA_AUDIO),
    ASK(audio, "cta 83 01 00 00" NO_BASIC_AUDIO, "0 channels, speakers 1", CTA_SPEAKERS),

    ASK(hdmi, "cta", "0000, 0 kHz, 0 Gbit/s", NONE),
    ASK(hdmi, "cta 63 03 0c 00", "0000, 0 kHz, 0 Gbit/s", NONE),
    ASK(hdmi, "cta 65 03 0c 00 00 00", "0000, 0 kHz, 0 Gbit/s", HDMI),
    ASK(hdmi, "cta 65 03 0c 00 10 10", "0000, 0 kHz, 0 Gbit/s", HDMI),
    ASK(hdmi, "cta 65 03 0c 00 ff ff", "0000, 0 kHz, 0 Gbit/s", HDMI),
    ASK(hdmi, "cta 67 03 0c 00 10 00 00 d3", "1000, 600000 kHz, 0 Gbit/s", HDMI), /* 1055 MHz */
    /* A block that overruns into a timing is misread. One that a wrong offset cuts is whole. */
    ASK(hdmi, "cta 67 03 0c 00 10 00 /" DTD_720P, "0000, 0 kHz, 0 Gbit/s", NONE),
    ASK(hdmi, "cta" HDMI_340_MHZ "/" DTD_720P "; @82 0a", "1000, 340000 kHz, 0 Gbit/s", HDMI),
    ASK(hdmi, "cta 65 03 0c 00 12 34", "1234, 0 kHz, 0 Gbit/s", HDMI),
    ASK(hdmi, "cta" HDMI_340_MHZ "65 03 0c 00 20 00", "1000, 340000 kHz, 0 Gbit/s", HDMI),
    ASK(hdmi, "cta" HDMI_340_MHZ "6b d8 5d c4" FORUM_BODY, "1000, 600000 kHz, 48 Gbit/s DSC ALLM",
        HDMI),
    ASK(hdmi, "cta eb 79 00 00" FORUM_BODY HDMI_340_MHZ, "1000, 600000 kHz, 48 Gbit/s DSC ALLM",
        HDMI),
    /* The Forum's block leaves a rate of up to 340 MHz at 0. */
    ASK(hdmi, "cta" HDMI_340_MHZ "67 d8 5d c4 01 00 00 10", "1000, 340000 kHz, 9 Gbit/s", HDMI),
    ASK(hdmi, "cta 67 d8 5d c4 01 78 00 10", "0000, 600000 kHz, 9 Gbit/s", HDMI_FORUM),
    {0},
};
