/* What Linux makes of an EDID. */
#include "rules/blocks.h"

#define NO_RANGE_LIMITS "@18 06; @5a" DUMMY_DESCRIPTOR ";"

const struct rule_case linux_cases[] = {
    /* At 120 Hz; the base block has the near input's 60 Hz too. */
    CASE(LINUX_MODES_DROPPED, "did2" TYPE7_60_HZ "; @88 {27 88 04|13 44 02}; !8b 04; !f0 80",
         .says = "1920x1080 at 120 Hz"),
    CASE(LINUX_MODES_DROPPED, "did2" TYPE7_60_HZ "; @88 ^27 88 04; !f0 {80|00}", .says = "120 Hz"),
    CASE(LINUX_STEREO_TIMING_DROPPED, "@59 {3a|5a}"),
    CASE(LINUX_CTA_BLOCKS_IGNORED, "@14 {0e|a5}; cta" HDMI_BLOCK),
    CASE(LINUX_CTA_BLOCKS_IGNORED, "@13 {02|03}; cta e3 06 05 01"),
    CASE(LINUX_VRR_FLAG_CLEAR, "@18 {06|07}; did2" ADAPTIVE_SYNC "30 8f 00 00",
         .says = "later amdgpu allows none"),
    CASE(LINUX_VRR_FLAG_CLEAR, "@18 {06|07}; did2 25 01 09 13 44 02 9f f1 04 30 90 80",
         .says = "fallback"),
    CASE(LINUX_VRR_NOT_IN_BASE, "{" NO_RANGE_LIMITS "|} cta" AMD_1 "^30 90 00",
         .says = "versions that read the AMD block"),
    CASE(LINUX_VRR_FLAG_CLEAR, "@18 {06|07}; cta 68 1a 00 00 01 00 30 90 00",
         .says = "later amdgpu allows none"),
    CASE(LINUX_VRR_FLAG_CLEAR, "@18 {06|07}; did2; did2 25 01 09 13 44 02 9f f1 04 30 90 80",
         .says = "later amdgpu allows none"),
    CASE(LINUX_VRR_RANGE_UNUSED, "@18 ^06; @5f 30 {64|63}", .says = "48-100 Hz"),
    CASE(LINUX_VRR_RANGE_UNUSED, "@18 ^06; @5f {48|49}", .says = "72-144 Hz"),
    CASE(LINUX_VRR_SPAN_TOO_SMALL, "@5f {8c|30}; did2" ADAPTIVE_SYNC "{30|8c} 8f 00 00",
         .says = "140-144 Hz in the range limits"),
    CASE(LINUX_FREESYNC_NO_VCP_CODE, "@14 a2; cta" HDMI_340_MHZ AMD_1 "30 90 {00|e6}"),
    CASE(LINUX_VRR_RANGE_UNUSED, "@18 {06|07}", .says = "48-144 Hz"),
    CASE(LINUX_VRR_SPAN_TOO_SMALL, "cta" AMD_1 "{32|31} 3c 00", .says = "50-60 Hz"),
    CASE(LINUX_VRR_HDMI_ONLY,
         "@14 a2; cta" HDMI_340_MHZ "6a d8 5d c4 01 78 80 00 00 ^30 90 {|" AMD_1 "30 90 e6}"),
    CASE(LINUX_BEST_MODE_IN_EXTENSION, "cta 42 10 {61|3f}", .says = "3840x2160"),
    CASE(LINUX_HDR_IN_EXTENSION, "cta e3 06 {05|01} 01"),
    CASE(LINUX_STEREO_TIMING_RESTATED, "@47 ^3e; {cta 41 10|cta 41 04}",
         .says = "1920x1080 at 60 Hz"),
    /* VIC 63 is the 120 Hz mode of the damaged section. */
    CASE(LINUX_MODES_DROPPED, "cta 41 {04|3f}; did2" TYPE7_60_HZ "; @108 ^27 88 04; !170 80"),
    CASE(LINUX_MODES_DROPPED,
         "@08 0e 6f {17|16} 14; @71 4d 4e 45 30 30 37 5a 41 31 2d 35 0a 20; did2" TYPE7_60_HZ
         "; @88 ^27 88 04; !8b 04; !f0 80"),
    CASE(LINUX_TIMING_LIST_DROPPED, "did2 22 12 15 {27 88 04|13 44 02} 84" TIMING_VIC_16 "00",
         .says = "120 Hz"),
    CASE(LINUX_TIMING_LIST_SKIPPED, "did2 22 12 15 {13 44 02|27 88 04} 84" TIMING_VIC_16 "00",
         ACTUAL(21)),
    /* DMT 0x52 is the base block's 1920x1080 at 60 Hz. */
    CASE(LINUX_MODES_UNREAD, "did2 23 00 01 {23|52}", .says = "1280x1024"),
    /* A clock of 147.3 MHz makes the DTD's rate 59.515 Hz, and one of 147.2 MHz 59.475 Hz. */
    CASE(LINUX_MODES_UNREAD, "@36 {80|8a} 39; did2 23 00 01 ^52", .says = "1920x1080"),
    CASE(LINUX_TILE_IGNORED,
         "did2 {12|28} 00 16 80 10 00 00 7f 07 37 04 00 00 00 00 00 4c 4e 58 01 00 01 00 00 00"),
    CASE(LINUX_HDR_NESTED, "{did2 81 00 04|cta} ^e3 06 05 01"),
    CASE(LINUX_HDR_IN_LATER_CTA, "{cta 41 10;|} cta ^e3 06 05 01", .says = "block 2"),
    CASE(LINUX_HDR_ONLY_IN_DISPLAYID,
         "did2 ^26 00 09 06 00 00 00 00 00 40 00 00 {|; cta e3 06 05 01}"),
    CASE(LINUX_BLOCKS_BEHIND_EEODB, "cta e2 78 ^02; did2; @7e {01|02}", ACTUAL(1), EXPECTED(2)),
    CASE(LINUX_VRR_SPAN_TOO_SMALL, "@5f {86|85}", .says = "134-144 Hz in the range limits"),
    CASE(LINUX_VRR_FLAG_CLEAR, "@18 {06|07}; did2" ADAPTIVE_SYNC "30 8f 00 00",
         .says = "amdgpu does in Linux 6.12"),
    CASE(LINUX_VRR_NOT_IN_BASE, "{" NO_RANGE_LIMITS "|} cta" AMD_1 "^30 90 00",
         .says = "amdgpu allows none in Linux 6.12"),
    /* That version reads the range limits from EDID 1.2 on. */
    CASE(LINUX_VRR_NOT_IN_BASE, "{@13 02; @18 06;|} cta" AMD_1 "^30 90 00",
         .says = "amdgpu does in Linux 6.12"),
    CASE(LINUX_VRR_NOT_IN_BASE, "{@13 01; @18 06;|} cta" AMD_1 "^30 90 00",
         .says = "amdgpu allows none in Linux 6.12"),
    END_OF_CASES,
};
