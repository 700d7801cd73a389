/* The list of modes: what each one says of itself, and what other blocks say of it. */
#include "display/question.h"

static void list(struct answer *answer)
{
    static const char *const origins[] = {"none", "DTD", "DisplayID", "established", "standard",
                                          "DMT",  "VIC", "HDMI VIC",  "CVT",         "RID"};
    struct edc_mode mode;
    struct edc_mode_iter iter = edc_modes(answer->edid);
    while (edc_next_mode(&iter, &mode)) {
        say_mode(answer, &mode);
        say(answer, " %s", origins[mode.origin]);
        if (mode.code)
            say(answer, " %u", mode.code);
        say_if(answer, mode.preferred, "preferred");
        say_if(answer, mode.native, "native");
        say_if(answer, mode.stereo, "stereo");
        say_if(answer, mode.fractional, "fractional");
        say_if(answer, mode.ycbcr420 == EDC_YCBCR420_ALSO, "also-420");
        say_if(answer, mode.ycbcr420 == EDC_YCBCR420_ONLY, "only-420");
        say(answer, ";");
    }
    ck_assert(!edc_next_mode(&iter, &mode));
}

static void timings(struct answer *answer)
{
    struct edc_mode mode;
    struct edc_timing_iter iter = edc_detailed_timings(answer->edid);
    while (edc_next_detailed_timing(&iter, &mode)) {
        say_mode(answer, &mode);
        say_if(answer, mode.preferred, "preferred");
        say(answer, ";");
    }
    ck_assert(!edc_next_detailed_timing(&iter, &mode));
}

/* Front porch, sync, back porch and border each way, then the picture and the mode's bytes. */
static void first(struct answer *answer)
{
    struct edc_mode mode;
    struct edc_mode_iter iter = edc_modes(answer->edid);
    ck_assert(edc_next_mode(&iter, &mode));
    say_mode(answer, &mode);
    say(answer, " h %d %d%c %d %u v %d %d%c %d %u, %u:%u %ux%u mm, %x+%u", (int)mode.h_front,
        (int)mode.h_sync, mode.h_sync_positive ? '+' : '-', (int)mode.h_back, mode.h_border,
        (int)mode.v_front, (int)mode.v_sync, mode.v_sync_positive ? '+' : '-', (int)mode.v_back,
        mode.v_border, mode.aspect_width, mode.aspect_height, mode.width_mm, mode.height_mm,
        (unsigned)mode.span.offset, mode.span.length);
    answer->source = mode.source;
}

#define ONLY_DTDS "@23 00;"
#define NO_MODES ONLY_DTDS NO_DTDS
/* 1000x100 at 2500 Hz, with no syncs. */
#define JUNK_DTD " 30 75 e8 00 30 64 14 00 00 00 00 00 00 00 00 00 00 1e "
#define DTD_1080I " 01 1d 80 18 71 1c 16 20 58 2c 25 00 00 00 00 00 00 9e "

const struct answer_case mode_answers[] = {
    ASK(list, "", "640x480@60 established 4;1920x1080@60 DTD preferred native;1920x1080@144 DTD;",
        NONE),
    ASK(list, NO_MODES, "", NONE),
    /* The CTA extension counts its native DTDs from the base block's first. */
    ASK(list, ONLY_DTDS "@18 05; cta /" DTD_720P "; @83 02",
        "1920x1080@60 DTD preferred native;1920x1080@144 DTD native;1280x720@60 DTD;", NONE),
    ASK(list, NO_MODES "cta 43 84 10 61 e2 0d 10 e2 08 61",
        "1280x720@60 VIC 4 native;1920x1080@60 VIC 16 preferred;3840x2160@60 VIC 97 native;", NONE),
    /* The 4:2:0 map counts over all video blocks, and covers every VIC when it is empty. */
    ASK(list, NO_MODES "cta e2 0f 04 42 10 5f 41 61 e2 0e 60",
        "1920x1080@60 VIC 16;3840x2160@30 VIC 95;3840x2160@60 VIC 97 also-420;"
        "3840x2160@50 VIC 96 only-420;",
        NONE),
    ASK(list, NO_MODES "cta 42 60 61 e1 0f",
        "3840x2160@50 VIC 96 also-420;3840x2160@60 VIC 97 also-420;", NONE),
    ASK(list, NO_MODES "cta 6b 03 0c 00 10 00 00 00 20 00 20 04", "4096x2160@24 HDMI VIC 4;", NONE),
    /* Reference 166 is the first descriptor's sixth rate, 60 Hz. */
    ASK(list, NO_MODES "cta c2 c0 10 e2 0d a6",
        "5120x2880@30 RID 16 fractional also-420;5120x2880@60 RID 16 preferred fractional "
        "also-420;",
        NONE),
    ASK(list, NO_MODES "did2 23 20 01 52 24 00 06 32 7f 07 37 04 77",
        "1920x1080@60 DMT 82 also-420;1920x1080@120 CVT stereo fractional;", NONE),
    ASK(list, NO_MODES "did2 2a 00 06 82 7f 07 37 04 3b", "1920x1080@60 CVT also-420;", NONE),
    ASK(list, NO_MODES "@26 81 80 20 20 00 00", "1280x1024@60 standard 35;", NONE),
    /* A code that is no DMT has no timing before EDID 1.2. */
    ASK(list, NO_MODES "@26 71 40", "1152x864@60 standard;", NONE),
    ASK(list, NO_MODES "@26 71 40; @13 01", "", NONE),
    ASK(list, NO_MODES "did1 05 00 03 14 ef bb", "1920x1080i@60 CVT;", NONE),
    /* A timing that is junk, and what lies behind a wrong offset, are no modes. */
    ASK(list, NO_MODES "cta /" JUNK_DTD DTD_720P, "1280x720@60 DTD;", NONE),
    ASK(list, NO_MODES "cta 42 10 04 41 1f /" DTD_720P "; @82 07",
        "1920x1080@60 VIC 16;1280x720@60 VIC 4;", NONE),
    ASK(timings, NO_DTDS "cta 42 10 04 41 1f /" DTD_720P "; @82 07", "", NONE),
    ASK(timings, NO_DTDS "cta /" JUNK_DTD DTD_720P, "1280x720@60;", NONE),

    ASK(timings, "", "1920x1080@60 preferred;1920x1080@144;", NONE),
    ASK(timings, EDID_13 "@18 08", "1920x1080@60;1920x1080@144;", NONE),
    ASK(timings, NO_DTDS "cta 42 10 61 /" DTD_720P "; did2" TYPE7_60_HZ,
        "1280x720@60;1920x1080@60 preferred;", NONE),
    ASK(timings, NO_DTDS "did2 2a 00 06 82 7f 07 37 04 3b", "", NONE),

    ASK(first, ONLY_DTDS, "1920x1080@60 h 88 44+ 148 0 v 4 5+ 36 0, 0:0 527x296 mm, 36+18", DTD),
    ASK(first, ONLY_DTDS "@45 08 02 18",
        "1920x1080@60 h 88 44- 132 8 v 4 5- 32 2, 0:0 527x296 mm, 36+18", DTD),
    ASK(first, ONLY_DTDS "@3e ff",
        "1920x1080@60 h 255 44+ -19 0 v 4 5+ 36 0, 0:0 527x296 mm, 36+18", DTD),
    ASK(first, ONLY_DTDS "@36" DTD_1080I,
        "1920x1080i@60 h 88 44+ 148 0 v 2 5+ 15 0, 0:0 0x0 mm, 36+18", DTD),
    /* GTF, or CVT where the range limits of an EDID 1.4 say so. */
    ASK(first, NO_MODES "@26 71 40", "1152x864@60 h 64 120- 184 0 v 1 3+ 27 0, 0:0 0x0 mm, 26+2",
        BASE),
    ASK(first, NO_MODES "@26 71 40; @64 04",
        "1152x864@60 h 64 120- 184 0 v 3 4+ 26 0, 0:0 0x0 mm, 26+2", BASE),
    /*
     * A secondary curve from 52 kHz, with C 40, M 3600, K 128 and J 35. A line takes 18.622 us, of
     * which 37.5 - 1800 * 0.018622 = 3.98 % are blank: 48 pixels. From 54 kHz it does not apply.
     */
    ASK(first, NO_MODES "@26 71 40; @64 02 00 1a 50 10 0e 80 46",
        "1152x864@60 h -72 96+ 24 0 v 1 3- 27 0, 0:0 0x0 mm, 26+2", BASE),
    ASK(first, NO_MODES "@26 71 40; @64 02 00 1b 50 10 0e 80 46",
        "1152x864@60 h 64 120- 184 0 v 1 3+ 27 0, 0:0 0x0 mm, 26+2", BASE),
    /* The default curve's own numbers change only the polarities. */
    ASK(first, NO_MODES "@26 71 40; @64 02 00 1a 50 58 02 80 28",
        "1152x864@60 h 64 120+ 184 0 v 1 3- 27 0, 0:0 0x0 mm, 26+2", BASE),
    /* Zeros and spaces are no curve. */
    ASK(first, NO_MODES "@26 71 40; @64 02 00 00 00 00 00 00 00",
        "1152x864@60 h 64 120- 184 0 v 1 3+ 27 0, 0:0 0x0 mm, 26+2", BASE),
    ASK(first, NO_MODES "@26 71 54; @64 02 00 20 20 20 20 20 20",
        "1152x864@80 h 72 128- 200 0 v 1 3+ 37 0, 0:0 0x0 mm, 26+2", BASE),
    /* Interlaced Type III. A field's 460 us are 15.3 lines of 30.012 us, and its 550 us 18.5. */
    ASK(first, NO_MODES "did1 05 00 03 14 ef bb",
        "1920x1080i@60 h 48 32+ 80 0 v 3 5- 8 0, 16:9 0x0 mm, 88+3", DID_TYPE3),
    ASK(first, NO_MODES "did1 05 00 03 04 ef bb",
        "1920x1080i@60 h 64 192- 256 0 v 3 5+ 14 0, 16:9 0x0 mm, 88+3", DID_TYPE3),
    ASK(first, NO_MODES "cta 42 00 05",
        "1920x1080i@60 h 88 44+ 148 0 v 2 5+ 15 0, 16:9 0x0 mm, 86+1", CTA_VIDEO),
    ASK(first, NO_MODES "did2" TYPE7_60_HZ,
        "1920x1080@60 h 88 44+ 148 0 v 4 5+ 36 0, 16:9 0x0 mm, 88+20", DID_TYPE7),
    /* DisplayID counts an interlaced mode's lines over the frame. */
    ASK(first, NO_MODES "did2 22 00 14 09 22 01 14 7f 07 17 01 57 80 2b 00 37 04 2c 00 03 80 09 00",
        "1920x1080i@60 h 88 44+ 148 0 v 2 5+ 15 0, 16:9 0x0 mm, 88+20", DID_TYPE7),
    {0},
};
