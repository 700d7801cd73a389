/* Rules for the block of HDMI 1.4. */
#include "check/topics.h"

static bool focus_on_section(struct checker *checker, const struct hdmi_sections *sections,
                             enum hdmi_section section)
{
    struct edc_part bytes = edc_hdmi_section(&checker->part, sections, section);
    return edc_focus_on(checker, &bytes);
}

static uint32_t read_latency_ms(struct checker *checker, place_t field)
{
    uint32_t code = checker->focus.bytes[PLACE_OFFSET(field)];
    uint32_t ms = edc_latency_ms(code);
    if (ms == EDC_UNSET && code)
        edc_flag_undefined(checker, field);
    return ms;
}

/* Returns both codes, or EDC_UNSET if the section is not all there. */
static uint32_t check_latency(struct checker *checker, const struct hdmi_sections *sections,
                              enum hdmi_section section)
{
    const uint32_t tolerated_lag_ms = 20;
    focus_on_section(checker, sections, section);
    if (checker->focus.size < LATENCY_SIZE)
        return EDC_UNSET;
    uint32_t video = read_latency_ms(checker, LATENCY_VIDEO);
    uint32_t audio = read_latency_ms(checker, LATENCY_AUDIO);
    if (video != audio && max_u32(video, audio) < EDC_LATENCY_UNSUPPORTED) {
        enum edc_rule rule = audio < video ? EDC_RULE_HDMI_AUDIO_EARLY : EDC_RULE_HDMI_AUDIO_LATE;
        edc_relate_field(checker, LATENCY_VIDEO);
        flag_values(checker, audio > video + tolerated_lag_ms ? EDC_RULE_HDMI_AUDIO_TOO_LATE : rule,
                    LATENCY_AUDIO, audio, video);
    }
    return read_field(checker, BYTES(0, LATENCY_SIZE));
}

static void check_latencies(struct checker *checker, const struct hdmi_sections *sections)
{
    if (!READ(checker, HDMI_HAS_LATENCY))
        edc_check_reserved(checker, HDMI_HAS_INTERLACED_LATENCY);
    uint32_t progressive = check_latency(checker, sections, HDMI_LATENCY);
    uint32_t interlaced = check_latency(checker, sections, HDMI_INTERLACED_LATENCY);
    if (interlaced != EDC_UNSET && interlaced == progressive)
        flag_field(checker, EDC_RULE_HDMI_LATENCY_REDUNDANT, WHOLE_FOCUS);
}

/* Notes that 3D formats are offered for the first so many VICs, if that is more than before. */
static void refer_to_svds(struct checker *checker, unsigned count, place_t place)
{
    if (count > checker->svds_referred_to) {
        checker->svds_referred_to = count;
        checker->svd_reference = place;
    }
}

static void check_3d_entry(struct checker *checker)
{
    enum {
        UNDEFINED_STRUCTURE = 7,
        FIRST_UNDEFINED_DETAIL = 2,
        FIRST_QUINCUNX_DETAIL = 6
    };
    refer_to_svds(checker, READ(checker, HDMI_3D_VIC_INDEX) + 1,
                  edc_at(&checker->focus, HDMI_3D_VIC_INDEX));
    uint32_t structure = READ(checker, HDMI_3D_STRUCTURE);
    uint32_t detail = READ(checker, HDMI_3D_DETAIL);
    if (structure == UNDEFINED_STRUCTURE || structure >= HDMI_3D_STRUCTURE_NAMES)
        edc_flag_undefined(checker, HDMI_3D_STRUCTURE);
    else if (detail >= FIRST_UNDEFINED_DETAIL && detail < FIRST_QUINCUNX_DETAIL)
        edc_flag_undefined(checker, HDMI_3D_DETAIL);
    else
        CHECK_COMMON_LAYOUT(checker, HDMI_3D);
}

static void check_3d(struct checker *checker, const struct hdmi_sections *sections)
{
    focus_on_section(checker, sections, HDMI_3D_MASK);
    unsigned count = 0;
    for (uint32_t bits = READ(checker, HDMI_WORD_BITS); bits; bits >>= 1)
        count++;
    refer_to_svds(checker, count, edc_whole(&checker->focus));

    unsigned end = sections->start[HDMI_SECTION_COUNT];
    for (unsigned at = sections->start[HDMI_3D_ENTRIES]; at < end && edc_focus(checker, at, 1);
         at += checker->focus.size) {
        if (READ(checker, HDMI_3D_STRUCTURE) >= FIRST_3D_WITH_DETAIL && at + 1 < end)
            edc_focus(checker, at, HDMI_3D_SIZE);
        check_3d_entry(checker);
    }
}

static void check_video(struct checker *checker, const struct hdmi_sections *sections)
{
    const uint32_t fifth_of_255_cm = 51;
    focus_on_section(checker, sections, HDMI_VIDEO);
    CHECK_COMMON_LAYOUT(checker, HDMI_VIDEO);
    if (READ(checker, HDMI_VIDEO_IMAGE_SIZE) == IMAGE_SIZE_IN_5_CM &&
        VALUE(&checker->base, BASE_WIDTH) < fifth_of_255_cm &&
        VALUE(&checker->base, BASE_HEIGHT) < fifth_of_255_cm)
        flag_field(checker, EDC_RULE_SIZE_OVERRIDE_NEEDLESS, HDMI_VIDEO_IMAGE_SIZE);
}

static void check_vics(struct checker *checker, const struct hdmi_sections *sections)
{
    const struct edc_part *vics = &checker->focus;
    focus_on_section(checker, sections, HDMI_VICS);
    for (unsigned i = 0; i < vics->size; i++) {
        const struct timing *timing = edc_vic_timing(edc_hdmi_vic_to_vic(vics->bytes[i]));
        if (timing) {
            checker->hdmi_vics |= (uint16_t)(1 << vics->bytes[i]);
            edc_survey_timing(&checker->modes, timing, edc_at(vics, BYTE(0) + i), false);
        } else {
            edc_flag_byte(checker, EDC_RULE_HDMI_VIC_UNKNOWN, i, 0);
        }
    }
}

static void flag_cut_section(struct checker *checker, const struct hdmi_sections *sections)
{
    static const place_t announcers[] = {HDMI_HAS_LATENCY, HDMI_HAS_INTERLACED_LATENCY,
                                         HDMI_HAS_VIDEO, HDMI_VIDEO_VIC_COUNT,
                                         HDMI_VIDEO_LENGTH_3D};
    unsigned cut = HDMI_LATENCY;
    while (cut < HDMI_3D_STRUCTURES && sections->start[cut + 1] <= checker->focus.size)
        cut++;
    edc_with_detail(checker->out, cut);
    flag_values(checker, EDC_RULE_HDMI_SECTION_CUT,
                announcers[cut] + (cut >= HDMI_VICS ? sections->start[HDMI_VIDEO] : 0),
                checker->focus.size, sections->start[HDMI_SECTION_COUNT]);
}

void edc_check_hdmi(struct checker *checker)
{
    uint32_t max_mhz = READ(checker, HDMI_MAX_TMDS_CLOCK);
    if (!checker->hdmi.size)
        checker->hdmi = checker->focus;
    CHECK_COMMON_LAYOUT(checker, HDMI);
    if (max_mhz > HDMI_1_MAX_MHZ)
        flag_values(checker, EDC_RULE_HDMI_CLOCK_ABOVE_340, HDMI_MAX_TMDS_CLOCK, max_mhz,
                    HDMI_1_MAX_MHZ);
    if (!read_field(checker, BITS(PLACE_OFFSET(HDMI_HAS_VIDEO), 7, 5)))
        return; /* no optional section */
    struct hdmi_sections sections = edc_hdmi_sections(&checker->focus);
    if (sections.start[HDMI_SECTION_COUNT] > checker->focus.size)
        flag_cut_section(checker, &sections);
    check_latencies(checker, &sections);
    check_video(checker, &sections);
    check_vics(checker, &sections);
    check_3d(checker, &sections);
}
