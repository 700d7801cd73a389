/* Rules for the block of HDMI 1.4. */
#include "check/field/rules.h"
#include "check/hdmi/rules.h"
#include "display/possible.h"

static void check_physical_address(struct reporter *out, const struct edc_part *hdmi)
{
    uint16_t address = edc_physical_address(hdmi);
    if (edc_has(hdmi, HDMI_PHYSICAL_ADDRESS) && !edc_is_source_address(address))
        edc_flag_value(out, address ? EDC_RULE_HDMI_ADDRESS_INVALID : EDC_RULE_HDMI_ADDRESS_IS_ROOT,
                       edc_at(hdmi, HDMI_PHYSICAL_ADDRESS), address, 0);
}

static void check_hdmi_clock(struct reporter *out, const struct edc_part *hdmi)
{
    uint32_t max_mhz = VALUE(hdmi, HDMI_MAX_TMDS_CLOCK);
    if (max_mhz > HDMI_2_MAX_MHZ)
        edc_flag_value(out, EDC_RULE_HDMI_CLOCK_ABOVE_600, edc_at(hdmi, HDMI_MAX_TMDS_CLOCK),
                       max_mhz, HDMI_2_MAX_MHZ);
    else if (max_mhz > HDMI_1_MAX_MHZ)
        edc_flag_value(out, EDC_RULE_HDMI_CLOCK_ABOVE_340, edc_at(hdmi, HDMI_MAX_TMDS_CLOCK),
                       max_mhz, HDMI_1_MAX_MHZ);
}

static void check_hdmi_sections_fit(struct reporter *out, const struct edc_part *hdmi,
                                    const struct hdmi_sections *sections)
{
    static const place_t announcers[] = {HDMI_HAS_LATENCY, HDMI_HAS_INTERLACED_LATENCY,
                                         HDMI_HAS_VIDEO, HDMI_VIDEO_VIC_COUNT,
                                         HDMI_VIDEO_LENGTH_3D};
    unsigned needed = sections->start[HDMI_SECTION_COUNT];
    if (needed <= hdmi->size)
        return;
    unsigned cut = HDMI_LATENCY;
    while (cut < HDMI_3D_STRUCTURES && sections->start[cut + 1] <= hdmi->size)
        cut++;
    place_t announcer = announcers[cut] + (cut >= HDMI_VICS ? sections->start[HDMI_VIDEO] : 0);
    edc_flag_value(edc_with_detail(out, cut), EDC_RULE_HDMI_SECTION_CUT, edc_at(hdmi, announcer),
                   hdmi->size, needed);
}

/* Returns it in milliseconds, as edc_latency_ms() does. */
static uint32_t check_latency_code(struct reporter *out, const struct edc_part *latency,
                                   struct named_field field)
{
    uint32_t code = edc_read(latency, field.place);
    uint32_t ms = edc_latency_ms(code);
    if (ms == EDC_UNSET && code)
        edc_flag_undefined(out, latency, field);
    return ms;
}

static void check_lip_sync(struct reporter *out, const struct edc_part *latency)
{
    const uint32_t tolerated_lag_ms = 20;
    if (latency->size < LATENCY_SIZE)
        return;
    uint32_t video = check_latency_code(out, latency, FIELD(LATENCY_VIDEO));
    uint32_t audio = check_latency_code(out, latency, FIELD(LATENCY_AUDIO));
    if (video == audio || max_u32(video, audio) >= EDC_LATENCY_UNSUPPORTED)
        return;
    enum edc_rule rule = audio < video ? EDC_RULE_HDMI_AUDIO_EARLY : EDC_RULE_HDMI_AUDIO_LATE;
    if (audio > video + tolerated_lag_ms)
        rule = EDC_RULE_HDMI_AUDIO_TOO_LATE;
    edc_flag_value(edc_with_related(out, edc_at(latency, LATENCY_VIDEO)), rule,
                   edc_at(latency, LATENCY_AUDIO), audio, video);
}

static void check_latencies(struct reporter *out, const struct edc_part *hdmi,
                            const struct hdmi_sections *sections)
{
    const struct edc_part progressive = edc_hdmi_section(hdmi, sections, HDMI_LATENCY);
    const struct edc_part interlaced = edc_hdmi_section(hdmi, sections, HDMI_INTERLACED_LATENCY);
    if (!VALUE(hdmi, HDMI_HAS_LATENCY))
        edc_check_reserved(out, hdmi, HDMI_HAS_INTERLACED_LATENCY);
    check_lip_sync(out, &progressive);
    check_lip_sync(out, &interlaced);
    if (progressive.size == LATENCY_SIZE && interlaced.size == LATENCY_SIZE &&
        memcmp(progressive.bytes, interlaced.bytes, LATENCY_SIZE) == 0)
        edc_flag(out, EDC_RULE_HDMI_LATENCY_REDUNDANT, edc_whole(&interlaced));
}

static void check_hdmi_video(struct reporter *out, const struct edc_edid *edid,
                             const struct edc_part *video)
{
    const uint32_t fifth_of_255_cm = 51;
    const struct edc_part base = edc_base_part(edid);
    CHECK_LAYOUT(out, video, HDMI_VIDEO);
    if (VALUE(video, HDMI_VIDEO_IMAGE_SIZE) == IMAGE_SIZE_IN_5_CM &&
        max_u32(VALUE(&base, BASE_WIDTH), VALUE(&base, BASE_HEIGHT)) < fifth_of_255_cm)
        edc_flag_field(out, EDC_RULE_SIZE_OVERRIDE_NEEDLESS, video, HDMI_VIDEO_IMAGE_SIZE);
}

static void check_hdmi_vics(struct reporter *out, struct hdmi_notes *notes,
                            const struct edc_part *vics)
{
    for (unsigned i = 0; i < vics->size; i++) {
        if (edc_hdmi_vic_to_vic(vics->bytes[i]))
            notes->hdmi_vics |= UINT32_C(1) << vics->bytes[i];
        else
            edc_flag_raw(out, EDC_RULE_HDMI_VIC_UNKNOWN, vics, BYTE(i), 0);
    }
}

/* Notes that 3D formats are offered for the first so many VICs, if that is more than before. */
static void note_svds_with_3d(struct hdmi_notes *notes, uint32_t count, place_t place)
{
    if (count > notes->svds_with_3d.value)
        notes->svds_with_3d = (struct number_claim){count, place};
}

static void note_3d_mask(struct hdmi_notes *notes, const struct edc_part *mask)
{
    unsigned count = 0;
    for (uint32_t bits = VALUE(mask, HDMI_WORD_BITS); bits; bits >>= 1)
        count++;
    note_svds_with_3d(notes, count, edc_whole(mask));
}

static void check_3d_entry(struct reporter *out, const struct edc_part *entry)
{
    enum {
        UNDEFINED_STRUCTURE = 7,
        FIRST_UNDEFINED_DETAIL = 2,
        FIRST_QUINCUNX_DETAIL = 6
    };
    uint32_t structure = VALUE(entry, HDMI_3D_STRUCTURE);
    uint32_t detail = VALUE(entry, HDMI_3D_DETAIL);
    if (structure == UNDEFINED_STRUCTURE || structure >= HDMI_3D_STRUCTURE_NAMES)
        edc_flag_ignored_value(out, entry, FIELD(HDMI_3D_STRUCTURE));
    else if (detail >= FIRST_UNDEFINED_DETAIL && detail < FIRST_QUINCUNX_DETAIL)
        edc_flag_ignored_value(out, entry, FIELD(HDMI_3D_DETAIL));
    else
        CHECK_LAYOUT(out, entry, HDMI_3D);
}

static void check_3d_entries(struct reporter *out, struct hdmi_notes *notes,
                             const struct edc_part *entries)
{
    for (unsigned at = 0; at < entries->size;) {
        bool has_detail = edc_read(entries, at + HDMI_3D_STRUCTURE) >= FIRST_3D_WITH_DETAIL;
        const struct edc_part entry = edc_slice(entries, at, has_detail ? HDMI_3D_SIZE : 1);
        note_svds_with_3d(notes, VALUE(&entry, HDMI_3D_VIC_INDEX) + 1,
                          edc_at(&entry, HDMI_3D_VIC_INDEX));
        check_3d_entry(out, &entry);
        at += entry.size;
    }
}

static void check_hdmi_sections(struct reporter *out, const struct edc_edid *edid,
                                struct hdmi_notes *notes, const struct edc_part *hdmi)
{
    const struct hdmi_sections sections = edc_hdmi_sections(hdmi);
    const struct edc_part video = edc_hdmi_section(hdmi, &sections, HDMI_VIDEO);
    const struct edc_part vics = edc_hdmi_section(hdmi, &sections, HDMI_VICS);
    const struct edc_part mask = edc_hdmi_section(hdmi, &sections, HDMI_3D_MASK);
    const struct edc_part entries = edc_hdmi_section(hdmi, &sections, HDMI_3D_ENTRIES);
    check_hdmi_sections_fit(out, hdmi, &sections);
    check_latencies(out, hdmi, &sections);
    check_hdmi_video(out, edid, &video);
    check_hdmi_vics(out, notes, &vics);
    note_3d_mask(notes, &mask);
    check_3d_entries(out, notes, &entries);
}

void edc_check_hdmi(struct reporter *out, const struct edc_edid *edid, struct hdmi_notes *notes,
                    const struct edc_part *hdmi)
{
    if (!notes->hdmi.size)
        notes->hdmi = *hdmi;
    CHECK_LAYOUT(out, hdmi, HDMI);
    check_physical_address(out, hdmi);
    check_hdmi_clock(out, hdmi);
    if (VALUE(hdmi, HDMI_HAS_LATENCY) || VALUE(hdmi, HDMI_HAS_INTERLACED_LATENCY) ||
        VALUE(hdmi, HDMI_HAS_VIDEO))
        check_hdmi_sections(out, edid, notes, hdmi);
}
