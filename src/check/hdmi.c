/* Rules for the blocks of HDMI 1.4 and of the HDMI Forum. */
#include "check/survey.h"

#define LAYOUTS "vendor/layouts.def"
#include "check/layout_checks.h"

enum {
    HDMI_1_MAX_MHZ = 340,
    HDMI_2_MAX_MHZ = 600
};

static void check_latency(struct checker *checker, const struct edc_part *latency)
{
    const uint32_t tolerated_lag_ms = 20;
    uint32_t ms[LATENCY_SIZE];
    if (latency->size < LATENCY_SIZE)
        return;
    for (unsigned i = 0; i < LATENCY_SIZE; i++) {
        ms[i] = edc_latency_ms(latency->bytes[i]);
        if (ms[i] == EDC_UNSET && latency->bytes[i])
            edc_flag_undefined(checker->out, latency, BYTE(i));
    }
    uint32_t video = ms[PLACE_OFFSET(LATENCY_VIDEO)];
    uint32_t audio = ms[PLACE_OFFSET(LATENCY_AUDIO)];
    if (video == audio || max_u32(video, audio) >= EDC_LATENCY_UNSUPPORTED)
        return;
    enum edc_rule rule = audio < video ? EDC_RULE_HDMI_AUDIO_EARLY : EDC_RULE_HDMI_AUDIO_LATE;
    edc_flag_value(edc_with_related(checker->out, edc_at(latency, LATENCY_VIDEO)),
                   audio > video + tolerated_lag_ms ? EDC_RULE_HDMI_AUDIO_TOO_LATE : rule,
                   edc_at(latency, LATENCY_AUDIO), audio, video);
}

static void check_latencies(struct checker *checker, const struct edc_part *part,
                            const struct hdmi_sections *sections)
{
    const place_t both = BYTES(0, LATENCY_SIZE);
    struct edc_part progressive = edc_hdmi_section(part, sections, HDMI_LATENCY);
    struct edc_part interlaced = edc_hdmi_section(part, sections, HDMI_INTERLACED_LATENCY);
    if (!VALUE(part, HDMI_HAS_LATENCY))
        CHECK_RESERVED(checker->out, part, HDMI_HAS_INTERLACED_LATENCY);
    check_latency(checker, &progressive);
    check_latency(checker, &interlaced);
    if (edc_has(&interlaced, both) && edc_read(&interlaced, both) == edc_read(&progressive, both))
        edc_flag_field(checker, EDC_RULE_HDMI_LATENCY_REDUNDANT, &interlaced, both);
}

static void check_3d(struct checker *checker, const struct edc_part *part,
                     const struct hdmi_sections *sections)
{
    enum {
        UNDEFINED_STRUCTURE = 7,
        FIRST_UNDEFINED_DETAIL = 2,
        FIRST_QUINCUNX_DETAIL = 6
    };
    struct edc_part mask = edc_hdmi_section(part, sections, HDMI_3D_MASK);
    for (uint32_t bits = VALUE(&mask, HDMI_WORD_BITS); bits; bits &= bits - 1)
        edc_note_svd_index(checker, lowest_bit(bits), edc_whole(&mask));

    struct edc_part rest = edc_hdmi_section(part, sections, HDMI_3D_ENTRIES);
    while (rest.size > 0) {
        uint32_t structure = VALUE(&rest, HDMI_3D_STRUCTURE);
        struct edc_part entry =
            edc_slice(&rest, 0, structure >= FIRST_3D_WITH_DETAIL ? HDMI_3D_SIZE : 1);
        uint32_t detail = VALUE(&entry, HDMI_3D_DETAIL);
        edc_note_svd_index(checker, VALUE(&entry, HDMI_3D_VIC_INDEX),
                           edc_at(&entry, HDMI_3D_VIC_INDEX));
        if (structure == UNDEFINED_STRUCTURE || structure >= HDMI_3D_STRUCTURE_NAMES)
            edc_flag_undefined(checker->out, &entry, HDMI_3D_STRUCTURE);
        else if (detail >= FIRST_UNDEFINED_DETAIL && detail < FIRST_QUINCUNX_DETAIL)
            edc_flag_undefined(checker->out, &entry, HDMI_3D_DETAIL);
        else
            CHECK_LAYOUT(checker->out, &entry, HDMI_3D);
        rest = edc_slice(&rest, entry.size, rest.size);
    }
}

static void check_video(struct checker *checker, const struct edc_part *part,
                        const struct hdmi_sections *sections)
{
    const uint32_t fifth_of_255_cm = 51;
    struct edc_part video = edc_hdmi_section(part, sections, HDMI_VIDEO);
    struct edc_part vics = edc_hdmi_section(part, sections, HDMI_VICS);
    CHECK_LAYOUT(checker->out, &video, HDMI_VIDEO);
    if (VALUE(&video, HDMI_VIDEO_IMAGE_SIZE) == IMAGE_SIZE_IN_5_CM &&
        max_u32(VALUE(&checker->base, BASE_WIDTH), VALUE(&checker->base, BASE_HEIGHT)) <
            fifth_of_255_cm)
        edc_flag_field(checker, EDC_RULE_SIZE_OVERRIDE_NEEDLESS, &video, HDMI_VIDEO_IMAGE_SIZE);
    for (unsigned i = 0; i < vics.size; i++) {
        const struct timing *timing = edc_vic_timing(edc_hdmi_vic_to_vic(vics.bytes[i]));
        if (timing) {
            checker->hdmi_vics |= (uint8_t)(1 << vics.bytes[i]);
            survey_timing(&checker->modes, timing, edc_at(&vics, BYTE(i)), false);
        } else {
            edc_flag_raw(checker, EDC_RULE_HDMI_VIC_UNKNOWN, &vics, BYTE(i), 0);
        }
    }
    check_3d(checker, part, sections);
}

static void flag_cut_section(struct checker *checker, const struct edc_part *part,
                             const struct hdmi_sections *sections)
{
    static const place_t announcers[] = {HDMI_HAS_LATENCY, HDMI_HAS_INTERLACED_LATENCY,
                                         HDMI_HAS_VIDEO, HDMI_VIDEO_VIC_COUNT,
                                         HDMI_VIDEO_LENGTH_3D};
    unsigned cut = HDMI_LATENCY;
    while (cut < HDMI_3D_STRUCTURES && sections->start[cut + 1] <= part->size)
        cut++;
    place_t place = announcers[cut] + (cut >= HDMI_VICS ? sections->start[HDMI_VIDEO] : 0);
    edc_flag_value(edc_with_details(checker->out, cut, 0), EDC_RULE_HDMI_SECTION_CUT,
                   edc_at(part, place), part->size, sections->start[HDMI_SECTION_COUNT]);
}

void edc_check_hdmi(struct checker *checker, const struct edc_part *part)
{
    uint32_t max_mhz = VALUE(part, HDMI_MAX_TMDS_CLOCK);
    if (!checker->hdmi.size)
        checker->hdmi = *part;
    CHECK_LAYOUT(checker->out, part, HDMI);
    if (max_mhz > HDMI_1_MAX_MHZ)
        edc_flag_value(checker->out, EDC_RULE_HDMI_CLOCK_ABOVE_340,
                       edc_at(part, HDMI_MAX_TMDS_CLOCK), max_mhz, HDMI_1_MAX_MHZ);
    if (!edc_read(part, BITS(PLACE_OFFSET(HDMI_HAS_VIDEO), 7, 5)))
        return; /* no optional section */
    struct hdmi_sections sections = edc_hdmi_sections(part);
    if (sections.start[HDMI_SECTION_COUNT] > part->size)
        flag_cut_section(checker, part, &sections);
    check_latencies(checker, part, &sections);
    check_video(checker, part, &sections);
}

static void check_forum_rates(struct checker *checker, const struct edc_part *part)
{
    const uint32_t slowest_frl_mhz = 300;
    uint32_t mhz = VALUE(part, FORUM_MAX_TMDS_RATE);
    uint32_t hdmi_mhz = VALUE(&checker->hdmi, HDMI_MAX_TMDS_CLOCK);
    uint32_t frl = VALUE(part, FORUM_MAX_FRL);
    uint32_t needed_mhz = frl == 1 ? slowest_frl_mhz : HDMI_2_MAX_MHZ;
    place_t place = edc_at(part, FORUM_MAX_TMDS_RATE);
    if (mhz && (mhz <= HDMI_1_MAX_MHZ || mhz > HDMI_2_MAX_MHZ))
        edc_flag_value(checker->out, EDC_RULE_HDMI_FORUM_RATE_INVALID, place, mhz, 0);
    if (mhz && mhz < hdmi_mhz)
        edc_flag_value(edc_with_related(checker->out, edc_at(&checker->hdmi, HDMI_MAX_TMDS_CLOCK)),
                       EDC_RULE_HDMI_RATE_CONFLICT, place, mhz, hdmi_mhz);
    if (frl && max_u32(mhz, hdmi_mhz) < needed_mhz)
        edc_flag_value(checker->out, EDC_RULE_HDMI_FRL_WITHOUT_TMDS, place, max_u32(mhz, hdmi_mhz),
                       needed_mhz);
    if (mhz > HDMI_1_MAX_MHZ && !VALUE(part, FORUM_SCDC))
        edc_flag_field(checker, EDC_RULE_HDMI_SCDC_MISSING, part, FORUM_SCDC);
}

static void check_forum_vrr(struct checker *checker, const struct edc_part *part)
{
    const uint32_t highest_min_hz = 48;
    const uint32_t lowest_max_hz = 100;
    uint32_t max_hz = VALUE(part, FORUM_VRR_MAX);
    if (VALUE(part, FORUM_VRR_MIN) > highest_min_hz)
        edc_flag_raw(checker, EDC_RULE_HDMI_VRR_MIN_TOO_HIGH, part, FORUM_VRR_MIN, highest_min_hz);
    if (max_hz && max_hz < lowest_max_hz && VALUE(part, FORUM_VRR_MIN))
        edc_flag_raw(checker, EDC_RULE_HDMI_VRR_MAX_TOO_LOW, part, FORUM_VRR_MAX, lowest_max_hz);
    if (VALUE(part, FORUM_CINEMA_VRR))
        edc_flag_field(checker, EDC_RULE_HDMI_CINEMA_VRR_OBSOLETE, part, FORUM_CINEMA_VRR);
    edc_check_vrr(checker, part);
}

void edc_check_forum(struct checker *checker, const struct edc_part *part)
{
    if (checker->forum.size && checker->forum.kind != part->kind)
        edc_flag_part(checker, EDC_RULE_BLOCK_DUPLICATE, part, 0, 0);
    else if (checker->previous_kind != EDC_PART_HDMI)
        edc_flag_part(checker, EDC_RULE_HDMI_FORUM_BLOCK_MISPLACED, part, 0, 0);
    if (!checker->forum.size)
        checker->forum = *part;
    if (part->kind == EDC_PART_HDMI_FORUM_SCDB)
        CHECK_LAYOUT(checker->out, part, SCDB);
    CHECK_LAYOUT(checker->out, part, FORUM);
    check_forum_rates(checker, part);
    check_forum_vrr(checker, part);
}

void edc_check_eeodb(struct checker *checker, const struct edc_part *part)
{
    if (part->offset != EDC_BLOCK_SIZE + CTA_SIZE)
        edc_flag_part(checker, EDC_RULE_HDMI_EEODB_MISPLACED, part, 0, 0);
    else if (VALUE(&checker->base, BASE_EXTENSION_COUNT) != 1)
        edc_flag_raw(checker, EDC_RULE_HDMI_EEODB_BASE_COUNT, &checker->base, BASE_EXTENSION_COUNT,
                     1);
    if (VALUE(part, EEODB_EXTENSION_COUNT) < 2)
        edc_flag_raw(checker, EDC_RULE_HDMI_EEODB_NEEDLESS, part, EEODB_EXTENSION_COUNT, 2);
}

static void check_uhd_vics(struct checker *checker)
{
    unsigned paired = 0;
    for (unsigned bits = checker->hdmi_vics; bits; bits &= bits - 1) {
        unsigned hdmi_vic = lowest_bit(bits);
        unsigned vic = edc_hdmi_vic_to_vic(hdmi_vic);
        paired += in_set(checker->vics, vic);
        if (!in_set(checker->vics, vic) && first_time(checker, ONCE_HDMI_VIC_UNPAIRED))
            edc_flag_part(checker, EDC_RULE_HDMI_VIC_UNPAIRED, &checker->hdmi, hdmi_vic, vic);
    }
    if (checker->forum.size && VALUE(&checker->forum, FORUM_UHD_VIC) != (paired > 0))
        edc_flag_field(checker, paired ? EDC_RULE_HDMI_UHD_FLAG_CLEAR : EDC_RULE_HDMI_UHD_FLAG_SET,
                       &checker->forum, FORUM_UHD_VIC);
}

static void check_link_rate(struct checker *checker)
{
    uint32_t hdmi_mhz = VALUE(&checker->hdmi, HDMI_MAX_TMDS_CLOCK);
    uint32_t forum_mhz = VALUE(&checker->forum, FORUM_MAX_TMDS_RATE);
    uint32_t max_khz = max_u32(hdmi_mhz, forum_mhz) * 1000;
    if (!max_khz || VALUE(&checker->forum, FORUM_MAX_FRL) || checker->modes.max_link_khz <= max_khz)
        return;
    edc_with_related(checker->out, checker->modes.fastest.place);
    edc_flag_value(checker->out, EDC_RULE_HDMI_CLOCK_EXCLUDES_MODE,
                   forum_mhz > hdmi_mhz ? edc_at(&checker->forum, FORUM_MAX_TMDS_RATE)
                                        : edc_at(&checker->hdmi, HDMI_MAX_TMDS_CLOCK),
                   max_khz, checker->modes.max_link_khz);
}

void edc_close_hdmi(struct checker *checker)
{
    check_uhd_vics(checker);
    check_link_rate(checker);
    if (checker->hdmi.parent != EDC_PART_CTA)
        return;
    if (edc_revision(checker->edid) != 3)
        edc_flag_raw(checker, EDC_RULE_HDMI_EDID_REVISION, &checker->base, BASE_REVISION, 3);
    unsigned first_block = checker->edid->bytes[EDC_BLOCK_SIZE] == TAG_BLOCK_MAP ? 2 : 1;
    if (checker->cta.offset != first_block * EDC_BLOCK_SIZE)
        edc_flag_value(checker->out, EDC_RULE_HDMI_CTA_NOT_FIRST,
                       edc_at(&checker->cta, EXTENSION_TAG), checker->cta.offset / EDC_BLOCK_SIZE,
                       first_block);
}
