/* Rules for audio formats and speakers. */
#include "check/checker.h"

#define LAYOUTS "cta/layouts.def"
#include "check/layout_checks.h"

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

static void check_format(struct checker *checker, const struct edc_part *sad)
{
    unsigned codec = edc_sad_codec(sad);
    bool is_defined = codec >= EDC_AUDIO_MPEG4_HE_AAC
                          ? codec <= EDC_AUDIO_USAC && codec != EDC_AUDIO_MPEG4_HE_AAC_SURROUND + 1
                          : codec >= EDC_AUDIO_PCM && codec <= EDC_AUDIO_WMA_PRO;
    if (!is_defined) {
        edc_with_details(checker->out, codec != 0, 0);
        edc_flag_raw(checker, EDC_RULE_AUDIO_FORMAT_UNKNOWN, sad,
                     codec ? SAD_EXTENDED_EXTENDED_FORMAT : SAD_FORMAT, 0);
        return;
    }
    if (codec != EDC_AUDIO_PCM_3D)
        CHECK_LAYOUT(checker->out, sad, SAD_SPARE);
    if (codec == EDC_AUDIO_PCM || codec == EDC_AUDIO_WMA_PRO)
        CHECK_LAYOUT(checker->out, sad, SAD_PCM);
    if (codec == EDC_AUDIO_AC4 || codec == EDC_AUDIO_AURO_CX)
        CHECK_RESERVED(checker->out, sad, SAD_CHANNELS);
    uint32_t rates = VALUE(sad, SAD_SAMPLE_RATES);
    if (rates & forbidden_rates(codec))
        edc_flag_field(checker, EDC_RULE_AUDIO_RATE_FORBIDDEN, sad, SAD_SAMPLE_RATES);
    if (!rates || (codec == EDC_AUDIO_PCM && !VALUE(sad, SAD_PCM_SAMPLE_SIZES))) {
        edc_with_details(checker->out, rates != 0, 0);
        edc_flag_field(checker, EDC_RULE_AUDIO_FORMAT_UNUSABLE, sad,
                       rates ? SAD_PCM_SAMPLE_SIZES : SAD_SAMPLE_RATES);
    }
}

void edc_check_audio(struct checker *checker, const struct edc_part *part)
{
    if (part->kind == EDC_PART_CTA_SPEAKERS) {
        CHECK_LAYOUT(checker->out, part, SPEAKERS);
        if (VALUE(part, SPEAKERS_PRESENT) >= 2 * EDC_SPEAKER_REAR_CENTER_PAIR)
            edc_flag_field(checker, EDC_RULE_AUDIO_SPEAKERS_OBSOLETE, part, SPEAKERS_PRESENT);
        return;
    }
    edc_check_remainder(checker, part, CTA_HEADER_SIZE, SAD_SIZE);
    for (unsigned i = 0; i < edc_entry_count(part, CTA_HEADER_SIZE, SAD_SIZE); i++) {
        struct edc_part sad = edc_entry(part, CTA_HEADER_SIZE, SAD_SIZE, i);
        check_format(checker, &sad);
    }
}

struct locations {
    uint32_t active_channels;
    unsigned active_count;
    bool exist, have_coordinates;
};

/* They may be spread over several blocks. Flags a channel that is active twice. */
static struct locations count_locations(struct checker *checker)
{
    struct locations found = {0};
    struct edc_part part;
    struct edc_part entry;
    for (struct edc_part_iter iter = edc_parts(checker->edid); edc_next_part(&iter, &part);) {
        if (part.kind != EDC_PART_CTA_SPEAKER_LOCATIONS)
            continue;
        found.exist = true;
        for (unsigned i = 0; (entry = edc_location_entry(&part, i)).size > 0; i++) {
            uint32_t channel = VALUE(&entry, LOCATION_ACTIVE) << VALUE(&entry, LOCATION_CHANNEL);
            if (found.active_channels & channel)
                edc_flag_raw(checker, EDC_RULE_AUDIO_CHANNEL_TWICE, &entry, LOCATION_CHANNEL, 0);
            found.active_channels |= channel;
            found.active_count += channel != 0;
            found.have_coordinates |= entry.size == LOCATION_SIZE;
        }
    }
    return found;
}

void edc_check_room(struct checker *checker, const struct edc_part *part)
{
    CHECK_LAYOUT(checker->out, part, ROOM);
    if (has_part(checker, EDC_PART_CTA_ROOM))
        return; /* block.duplicate has been said */
    struct locations locations = count_locations(checker);
    bool has_count = VALUE(part, ROOM_HAS_SPEAKER_COUNT);
    bool has_locations = VALUE(part, ROOM_HAS_LOCATIONS);
    bool has_position = VALUE(part, ROOM_HAS_DISPLAY_POSITION);
    if (has_locations != locations.exist)
        edc_flag_raw(checker, EDC_RULE_AUDIO_LOCATIONS_FLAG_WRONG, part, ROOM_HAS_LOCATIONS,
                     locations.exist);
    if (!has_count)
        CHECK_RESERVED(checker->out, part, ROOM_SPEAKER_COUNT);
    if ((has_locations && !has_count) || (has_position && !has_locations))
        edc_flag_field(checker, EDC_RULE_AUDIO_ROOM_INCOMPLETE, part,
                       has_locations ? ROOM_HAS_SPEAKER_COUNT : ROOM_HAS_LOCATIONS);
    if (has_count && locations.exist && locations.active_count != VALUE(part, ROOM_SPEAKER_COUNT))
        edc_flag_value(checker->out, EDC_RULE_AUDIO_SPEAKER_COUNT_WRONG,
                       edc_at(part, ROOM_SPEAKER_COUNT), VALUE(part, ROOM_SPEAKER_COUNT),
                       locations.active_count);
    unsigned needed = locations.have_coordinates ? PLACE_END(ROOM_MAX_Z) : PLACE_END(ROOM_SPEAKERS);
    if (!has_position && part->size > needed && part->size >= PLACE_END(ROOM_MAX_Z))
        edc_flag_part(checker, EDC_RULE_BLOCK_TOO_LONG, part, part->size, needed);
}

void edc_check_locations(struct checker *checker, const struct edc_part *part)
{
    enum {
        FIRST_UNDEFINED_SPEAKER = 28,
        UNSTATED_SPEAKER = 31
    };
    unsigned end = CTA_EXTENDED_SIZE;
    struct edc_part entry;
    for (unsigned i = 0; (entry = edc_location_entry(part, i)).size > 0; i++) {
        uint32_t speaker = VALUE(&entry, LOCATION_SPEAKER);
        CHECK_LAYOUT(checker->out, &entry, LOCATION);
        if (speaker >= FIRST_UNDEFINED_SPEAKER && speaker < UNSTATED_SPEAKER)
            edc_flag_undefined(checker->out, &entry, LOCATION_SPEAKER);
        end += entry.size;
    }
    if (end != part->size)
        edc_flag_part(checker, EDC_RULE_BLOCK_ENTRY_CUT, part, 0, 0);
    if (!edc_get_part(checker->edid, EDC_PART_CTA_ROOM, &entry))
        edc_flag_part(checker, EDC_RULE_AUDIO_ROOM_MISSING, part, 0, 0);
}
