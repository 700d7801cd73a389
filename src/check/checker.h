/*
 * One walk over the parts runs the rules of each, and gathers here what the closing rules need.
 * A rule that seldom fires may walk the EDID again to find its details.
 */
#ifndef EDC_CHECK_CHECKER_H
#define EDC_CHECK_CHECKER_H

#include "check/constraints.h"
#include "display/claims.h"
#include "timing/timing.h"

/* A set of small numbers. */
#define SET_WORDS(limit) (((limit) + 31) / 32)

HOT_INLINE bool in_set(const uint32_t *set, unsigned number)
{
    return set[number / 32] >> number % 32 & 1;
}

HOT_INLINE void add_to_set(uint32_t *set, unsigned number)
{
    set[number / 32] |= UINT32_C(1) << number % 32;
}

/* As much of a mode as a message needs. A place of NOWHERE means that there is none. */
struct sighting {
    uint32_t width, height, refresh_millihz;
    uint32_t value; /* what it stands out by */
    place_t place;
    bool interlaced;
};

enum limit {
    LIMIT_REFRESH,
    LIMIT_LINE_RATE,
    LIMIT_CLOCK,
    LIMIT_COUNT
};

/* What all modes together come to. */
struct mode_survey {
    uint32_t lowest[LIMIT_COUNT], leeway[LIMIT_COUNT]; /* what the range limits allow */
    struct sighting outliers[LIMIT_COUNT];             /* the farthest outside each */
    struct sighting fastest, fastest_in_base;          /* by pixel clock */
    uint32_t max_link_khz, max_refresh_millihz;
};

/* The native timings of one kind of scan. */
struct natives {
    struct sighting first;
    struct sighting other; /* the first of another resolution, or else the second */
};

enum {
    REMEMBERED_TIMINGS = 12,
    LINUX_LEAST_VRR_SPAN = 10, /* drivers want more than this many Hz */
};

struct checker {
    struct reporter *out;
    const struct edc_edid *edid;
    struct edc_part base; /* empty for a standalone DisplayID */
    struct edc_part cta;  /* the first CTA extension; else empty */
    uint32_t kinds[SET_WORDS(PART_KIND_LIMIT)];
    uint32_t nested_kinds[SET_WORDS(EDC_PART_DID_UNKNOWN)];
    uint32_t said;       /* enum once */
    uint32_t repeat_end; /* of a block that only repeats another, and so its findings */
    uint8_t previous_kind;
    bool lost_track; /* a wrong offset has made rubbish of the rest of this block */

    struct edc_part limits; /* the base block's range limits; else empty */
    struct mode_survey modes;
    struct sighting preferred[2]; /* the largest, progressive and interlaced */
    struct natives natives[2];
    struct {
        uint32_t shape, detail;
    } timings[REMEMBERED_TIMINGS]; /* hashes of the first detailed timings */
    uint16_t timing_count, dtd_count;
    uint8_t first_dtd_vics[2];
    bool has_first_dtd;

    uint32_t vics[SET_WORDS(256)], vics_420[SET_WORDS(256)], dtd_vics[SET_WORDS(256)];
    uint16_t svd_count;
    uint16_t svds_referred_to; /* how many a 3D or 4:2:0 index needs there to be */
    place_t svd_reference;
    place_t first_svd;
    uint8_t first_vic;
    uint8_t hdmi_vics; /* bit n is HDMI VIC n */
    struct edc_part hdmi, forum, map_420;
    bool is_srgb;
    uint32_t colorimetry;
    place_t hdr_place; /* of the first block that offers PQ or HLG */

    struct edc_part section; /* the first DisplayID section; else empty */
    uint16_t section_count;
    uint8_t displayid_version; /* of the section being walked */
    bool displayid_prefers, displayid_has_stereo, displayid_has_420;

    struct size_claim size;       /* of the base block; a step of 0 if it has none */
    struct size_claim block_size; /* likewise, of the latest CTA or DisplayID block */
    place_t serial_place;
    struct edc_vrr_range core_vrr, vrr; /* from the range limits, and from a block made for it */
    struct luminance_claim luminance;   /* of the block with this kind, if any */
    uint8_t luminance_kind;
};

/* Findings that many parts would repeat for one cause. */
enum once {
    ONCE_SIZE_MISSING = 1 << 0,
    ONCE_SIZE_UNREAL = 1 << 1,
    ONCE_SIZE_LARGER = 1 << 2,
    ONCE_SIZE_SMALLER = 1 << 3,
    ONCE_SIZE_ASPECT = 1 << 4,
    ONCE_SIZE_UNBACKED = 1 << 5,
    ONCE_ANALOG_SYNC = 1 << 6,
    ONCE_UNUSED_CODE = 1 << 7,
    ONCE_SLOW_420 = 1 << 8,
    ONCE_NO_BASIC_AUDIO = 1 << 9,
    ONCE_DESCRIPTOR_IN_1_0 = 1 << 10,
    ONCE_SECTION_DROPPED = 1 << 11,
    ONCE_VRR_CONFLICT = 1 << 12,
    ONCE_HDMI_VIC_UNPAIRED = 1 << 13,
};

HOT_INLINE bool first_time(struct checker *checker, enum once finding)
{
    bool is_first = !(checker->said & finding);
    checker->said |= finding;
    return is_first;
}

/* Among the parts walked so far; for a closing rule, among all. */
HOT_INLINE bool has_part(const struct checker *checker, enum edc_part_kind kind)
{
    return in_set(checker->kinds, kind) ||
           (kind < EDC_PART_DID_UNKNOWN && in_set(checker->nested_kinds, kind));
}

/* Shorthands for a finding at a place within a part. */
void edc_flag_field(struct checker *checker, enum edc_rule rule, const struct edc_part *part,
                    place_t place);
/* The field's raw value is the actual one. */
void edc_flag_raw(struct checker *checker, enum edc_rule rule, const struct edc_part *part,
                  place_t place, uint32_t expected);
/* At the whole part, with its kind as detail 0. */
void edc_flag_part(struct checker *checker, enum edc_rule rule, const struct edc_part *part,
                   uint32_t actual, uint32_t expected);
struct reporter *edc_with_sighting(struct reporter *out, const struct sighting *sighting);

/* structure.c */
void edc_check_extent(struct checker *checker);
void edc_check_block(struct checker *checker, const struct edc_part *block);
void edc_check_padding(struct checker *checker, const struct edc_part *part);
/* False when the part is too short for its own rules. */
bool edc_check_data_block(struct checker *checker, const struct edc_part *part);
void edc_check_remainder(struct checker *checker, const struct edc_part *part, unsigned start,
                         unsigned entry_size);

/* base.c, descriptors.c, strings.c, ranges.c */
void edc_check_base(struct checker *checker);
void edc_close_base(struct checker *checker);
void edc_check_descriptor(struct checker *checker, const struct edc_part *part);
void edc_check_string(struct checker *checker, const struct edc_part *part);
void edc_check_range_limits(struct checker *checker, const struct edc_part *part);
void edc_start_survey(struct checker *checker);
void edc_close_survey(struct checker *checker);

/* coded_modes.c, detailed_modes.c, native.c */
void edc_check_established(struct checker *checker);
void edc_check_standard_timings(struct checker *checker, const struct edc_part *part);
void edc_check_cvt_codes(struct checker *checker, const struct edc_part *part);
void edc_check_modes_of(struct checker *checker, const struct edc_part *part);
void edc_check_dtd(struct checker *checker, const struct edc_part *part);
void edc_check_misread(struct checker *checker, const struct edc_part *part);
void edc_check_detailed(struct checker *checker, const struct edc_part *part,
                        const struct edc_mode *mode);
void edc_note_native(struct checker *checker, const struct sighting *mode);
void edc_note_preferred(struct checker *checker, const struct sighting *mode);
void edc_close_native(struct checker *checker);

/* cta.c, cta_video.c, cta_audio.c, hdmi.c, vendor.c */
void edc_check_cta(struct checker *checker, const struct edc_part *cta);
void edc_check_cta_overrun(struct checker *checker, const struct edc_part *part);
void edc_check_cta_block(struct checker *checker, const struct edc_part *part);
void edc_close_cta(struct checker *checker);
void edc_check_svds(struct checker *checker, const struct edc_part *part);
void edc_check_video_formats(struct checker *checker, const struct edc_part *part);
void edc_check_references(struct checker *checker, const struct edc_part *part);
void edc_note_svd_index(struct checker *checker, unsigned index, place_t place);
void edc_close_cta_video(struct checker *checker);
void edc_check_audio(struct checker *checker, const struct edc_part *part);
void edc_check_room(struct checker *checker, const struct edc_part *part);
void edc_check_locations(struct checker *checker, const struct edc_part *part);
void edc_check_hdmi(struct checker *checker, const struct edc_part *part);
void edc_check_forum(struct checker *checker, const struct edc_part *part);
void edc_check_eeodb(struct checker *checker, const struct edc_part *part);
void edc_close_hdmi(struct checker *checker);
void edc_check_displayid_vendor(struct checker *checker, const struct edc_part *part);
void edc_check_vendor_block(struct checker *checker, const struct edc_part *part);

/* displayid.c, displayid_blocks.c, displayid_timings.c */
void edc_check_section(struct checker *checker, const struct edc_part *section);
void edc_check_displayid_header(struct checker *checker, const struct edc_part *part);
void edc_close_displayid(struct checker *checker);
void edc_check_displayid_block(struct checker *checker, const struct edc_part *part);
void edc_check_timing_list(struct checker *checker, const struct edc_part *part);
/* Whether a size is one above a round number, as when a field's minus-one is forgotten. */
void edc_check_minus_one(struct checker *checker, uint32_t pixels, place_t place);

/* size.c, color.c, luminance.c, vrr.c, linux.c */
void edc_check_base_size(struct checker *checker);
void edc_check_dtd_size(struct checker *checker, const struct edc_part *dtd,
                        const struct edc_mode *mode);
void edc_check_block_size(struct checker *checker, const struct edc_part *part);
void edc_check_color(struct checker *checker, const struct edc_part *part);
void edc_check_luminance(struct checker *checker, const struct edc_part *part);
void edc_check_vrr(struct checker *checker, const struct edc_part *part);
void edc_close_vrr(struct checker *checker);
void edc_name_dropped_modes(struct checker *checker, const struct edc_part *section);
void edc_close_linux(struct checker *checker);

#endif
