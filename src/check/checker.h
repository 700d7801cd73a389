/*
 * One walk over the parts runs the rules of each, and gathers here what the closing rules need.
 * A rule that seldom fires may walk the EDID again to find its details.
 */
#ifndef EDC_CHECK_CHECKER_H
#define EDC_CHECK_CHECKER_H

#include "check/survey.h"
#include "display/claims.h"

/* A set of small numbers. */
#define SET_WORDS(limit) (((limit) + 31) / 32)

static inline bool in_set(const uint32_t *set, unsigned number)
{
    return set[number / 32] >> number % 32 & 1;
}

/* Returns whether the number was there already. */
static inline bool add_to_set(uint32_t *set, unsigned number)
{
    uint32_t before = set[number / 32];
    set[number / 32] = before | UINT32_C(1) << number % 32;
    return set[number / 32] == before;
}

/* The native timings of one kind of scan, and the largest preferred one. */
struct natives {
    struct number_claim first; /* a resolution, as edc_pair() has it */
    struct number_claim other; /* the first of another resolution, or else the second */
    struct sighting preferred;
};

/* A range of variable refresh. A kind of EDC_PART_NONE means that there is none. */
struct vrr_claim {
    uint32_t min_hz, max_hz;
    place_t min_place, max_place;
    unsigned kind;
};

/* What a block states of luminance. */
struct levels {
    unsigned kind;                     /* EDC_PART_NONE if there is no block */
    struct number_claim peak, average; /* in millinits */
    struct number_claim black;         /* in micronits */
};

struct timing_hashes {
    uint32_t shape, detail;
    uint32_t offset;
};

enum {
    HEAD_SIZE = 28,
    REMEMBERED_TIMINGS = 12,
    HDMI_1_MAX_MHZ = 340,
    RANGE_VERTICAL = BYTES(PLACE_OFFSET(RANGE_MIN_VERTICAL), 2),
    RANGE_HORIZONTAL = BYTES(PLACE_OFFSET(RANGE_MIN_HORIZONTAL), 2),
    LINUX_LEAST_VRR_SPAN = 10, /* drivers want more than this many Hz */
};

/* What is used most comes first, where a Thumb processor reaches it in one short instruction. */
struct checker {
    struct edc_part focus; /* see focus.h */
    bool is_digital;
    bool is_continuous; /* takes any frequency within its range limits */
    bool is_srgb;
    bool lost_track; /* a wrong offset has made rubbish of the rest of this block */
    bool has_first_dtd;
    bool displayid_prefers, displayid_has_stereo, displayid_has_420;
    uint16_t revision; /* of the base block */
    uint16_t previous_kind;
    uint16_t first_vic;
    uint16_t hdmi_vics;         /* bit n is HDMI VIC n */
    uint16_t displayid_version; /* of the section being walked */
    uint16_t timing_count;
    uint16_t native_dtd_count; /* as the first CTA extension has it */
    uint8_t first_dtd_vics[2];
    struct reporter *out;
    const struct edc_edid *edid;
    uint32_t kinds[SET_WORDS(PART_KIND_LIMIT)];
    uint32_t dtd_count, svd_count, section_count;
    place_t first_svd, serial_place;
    place_t hdr_place; /* of the first block that offers PQ or HLG */
    uint32_t colorimetry;
    uint32_t svds_referred_to; /* how many the 3D formats need there to be */
    place_t svd_reference;
    uint32_t repeat_end; /* of a block that only repeats another, and so its findings */
    uint32_t said;       /* enum once */

    struct edc_part part; /* the data block or other list whose entries get the focus */
    /* Each of these is empty while there is none. */
    struct edc_part base, cta, hdmi, forum, section; /* the first of its kind */
    struct edc_part limits, map_420;                 /* the last */

    struct survey modes;
    struct sighting fastest_in_base;
    struct natives natives[2];                        /* progressive and interlaced */
    struct timing_hashes timings[REMEMBERED_TIMINGS]; /* of the first detailed timings */
    uint32_t vics[SET_WORDS(256)], vics_420[SET_WORDS(256)], dtd_vics[SET_WORDS(256)];
    uint32_t unique_kinds[2][SET_WORDS(PART_KIND_LIMIT)]; /* on their own, and nested */

    struct size_claim size;         /* of the base block; a step of 0 if it has none */
    struct size_claim block_size;   /* likewise, of the latest CTA or DisplayID block */
    struct vrr_claim core_vrr, vrr; /* from the range limits, and from a block made for it */
    struct levels luminance;
    struct edc_part amd; /* the first; else empty */
};

/* Findings that many parts would repeat for one cause. */
enum once {
    ONCE_SIZE_MISSING,
    ONCE_SIZE_UNREAL,
    ONCE_SIZE_LARGER,
    ONCE_SIZE_SMALLER,
    ONCE_SIZE_ASPECT,
    ONCE_SIZE_UNBACKED,
    ONCE_ANALOG_SYNC,
    ONCE_UNUSED_CODE,
    ONCE_SLOW_420,
    ONCE_NO_BASIC_AUDIO,
    ONCE_DESCRIPTOR_IN_1_0,
    ONCE_SECTION_DROPPED,
    ONCE_HDMI_VIC_UNPAIRED,
};

bool edc_first_time(struct checker *checker, enum once finding);

/* Among the parts walked so far; for a closing rule, among all. */
static inline bool has_part(const struct checker *checker, enum edc_part_kind kind)
{
    return checker->kinds[kind / 32] & UINT32_C(1) << kind % 32;
}

#endif
