/* Rules for audio formats and speakers. */
#include "check/topics.h"
#include "check/walk.h"

#define CODEC(name) (UINT32_C(1) << EDC_AUDIO_##name)

static uint32_t forbidden_rates(unsigned codec)
{
    enum {
        AT_32 = 1 << 0,
        AT_88 = 1 << 3,
        AT_176 = 1 << 5,
        AT_192 = 1 << 6
    };
    const uint32_t up_to_96 = CODEC(MPEG4_HE_AAC) | CODEC(MPEG4_HE_AAC_V2) | CODEC(MPEG4_AAC_LC) |
                              CODEC(MPEG4_HE_AAC_SURROUND) | CODEC(MPEG4_AAC_LC_SURROUND) |
                              CODEC(USAC);
    if (codec == EDC_AUDIO_AC4)
        return AT_32 | AT_88 | AT_176;
    return up_to_96 >> codec & 1 ? AT_176 | AT_192 : 0;
}

static bool is_defined(unsigned codec)
{
    const uint32_t basic = 2 * CODEC(WMA_PRO) - CODEC(PCM);
    const uint32_t extended = 2 * CODEC(USAC) - CODEC(MPEG4_HE_AAC);
    const uint32_t gap = 2 * CODEC(MPEG4_HE_AAC_SURROUND);
    return codec <= EDC_AUDIO_USAC && (basic | (extended ^ gap)) >> codec & 1;
}

static void check_format(struct checker *checker)
{
    unsigned codec = edc_sad_codec(&checker->focus);
    if (!is_defined(codec)) {
        edc_with_detail(checker->out, codec != 0);
        flag_raw(checker, EDC_RULE_AUDIO_FORMAT_UNKNOWN,
                 codec ? SAD_EXTENDED_EXTENDED_FORMAT : SAD_FORMAT, 0);
        return;
    }
    if (codec != EDC_AUDIO_PCM_3D)
        CHECK_COMMON_LAYOUT(checker, SAD_SPARE);
    if (codec == EDC_AUDIO_PCM || codec == EDC_AUDIO_WMA_PRO)
        CHECK_COMMON_LAYOUT(checker, SAD_PCM);
    if (codec == EDC_AUDIO_AC4 || codec == EDC_AUDIO_AURO_CX)
        edc_check_reserved(checker, SAD_CHANNELS);
    uint32_t rates = READ(checker, SAD_SAMPLE_RATES);
    if (rates & forbidden_rates(codec))
        flag_field(checker, EDC_RULE_AUDIO_RATE_FORBIDDEN, SAD_SAMPLE_RATES);
    if (!rates) {
        flag_field(checker, EDC_RULE_AUDIO_FORMAT_UNUSABLE, SAD_SAMPLE_RATES);
    } else if (codec == EDC_AUDIO_PCM && !READ(checker, SAD_PCM_SAMPLE_SIZES)) {
        edc_with_detail(checker->out, true);
        flag_field(checker, EDC_RULE_AUDIO_FORMAT_UNUSABLE, SAD_PCM_SAMPLE_SIZES);
    }
}

void edc_check_audio(struct checker *checker)
{
    if (checker->focus.kind == EDC_PART_CTA_SPEAKERS) {
        CHECK_COMMON_LAYOUT(checker, SPEAKERS);
        if (READ(checker, SPEAKERS_PRESENT) >= 2 * EDC_SPEAKER_REAR_CENTER_PAIR)
            flag_field(checker, EDC_RULE_AUDIO_SPEAKERS_OBSOLETE, SPEAKERS_PRESENT);
        return;
    }
    edc_check_remainder(checker, CTA_HEADER_SIZE, SAD_SIZE);
    for (unsigned at = CTA_HEADER_SIZE; edc_focus(checker, at, SAD_SIZE); at += SAD_SIZE)
        check_format(checker);
}

static bool focus_on_location(struct checker *checker, const struct edc_part *part, unsigned index)
{
    struct edc_part entry = edc_location_entry(part, index);
    return edc_focus_on(checker, &entry);
}

struct locations {
    unsigned active_count;
    bool exist, have_coordinates;
};

/* They may be spread over several blocks. Flags a channel that is active twice. */
static struct locations count_locations(struct checker *checker)
{
    struct locations found = {0};
    uint32_t active_channels = 0;
    struct walk walk;
    edc_start_walk(&walk, checker->edid);
    while (edc_walk_to_kind(&walk, EDC_PART_CTA_SPEAKER_LOCATIONS)) {
        found.exist = true;
        for (unsigned i = 0; focus_on_location(checker, &walk.part, i); i++) {
            if (checker->focus.size == LOCATION_SIZE)
                found.have_coordinates = true;
            if (!READ(checker, LOCATION_ACTIVE))
                continue;
            found.active_count++;
            if (add_to_set(&active_channels, READ(checker, LOCATION_CHANNEL)))
                flag_raw(checker, EDC_RULE_AUDIO_CHANNEL_TWICE, LOCATION_CHANNEL, 0);
        }
    }
    edc_refocus(checker);
    return found;
}

void edc_check_room(struct checker *checker)
{
    edc_check_layout(checker, LAYOUT_ROOM);
    if (has_part(checker, EDC_PART_CTA_ROOM))
        return; /* block.duplicate has been said */
    struct locations locations = count_locations(checker);
    if (READ(checker, ROOM_HAS_LOCATIONS) != locations.exist)
        flag_raw(checker, EDC_RULE_AUDIO_LOCATIONS_FLAG_WRONG, ROOM_HAS_LOCATIONS, locations.exist);
    if (!READ(checker, ROOM_HAS_SPEAKER_COUNT))
        edc_check_reserved(checker, ROOM_SPEAKER_COUNT);
    if (READ(checker, ROOM_HAS_LOCATIONS) && !READ(checker, ROOM_HAS_SPEAKER_COUNT))
        flag_field(checker, EDC_RULE_AUDIO_ROOM_INCOMPLETE, ROOM_HAS_SPEAKER_COUNT);
    if (READ(checker, ROOM_HAS_DISPLAY_POSITION) && !READ(checker, ROOM_HAS_LOCATIONS))
        flag_field(checker, EDC_RULE_AUDIO_ROOM_INCOMPLETE, ROOM_HAS_LOCATIONS);
    uint32_t count = READ(checker, ROOM_SPEAKER_COUNT);
    if (READ(checker, ROOM_HAS_SPEAKER_COUNT) && locations.exist && locations.active_count != count)
        flag_values(checker, EDC_RULE_AUDIO_SPEAKER_COUNT_WRONG, ROOM_SPEAKER_COUNT, count,
                    locations.active_count);
    unsigned needed = locations.have_coordinates ? PLACE_END(ROOM_MAX_Z) : PLACE_END(ROOM_SPEAKERS);
    if (!READ(checker, ROOM_HAS_DISPLAY_POSITION) && checker->focus.size > needed &&
        edc_has(&checker->focus, ROOM_MAX_Z))
        edc_flag_part_size(checker, EDC_RULE_BLOCK_TOO_LONG, needed);
}

void edc_check_locations(struct checker *checker)
{
    unsigned end = CTA_EXTENDED_SIZE;
    struct edc_part room;
    for (unsigned i = 0; focus_on_location(checker, &checker->part, i); i++) {
        edc_check_layout(checker, LAYOUT_LOCATION);
        end += checker->focus.size;
    }
    edc_check_list_end(checker, end);
    if (!edc_get_part(checker->edid, EDC_PART_CTA_ROOM, &room))
        edc_flag_part(checker, EDC_RULE_AUDIO_ROOM_MISSING);
}
