#include "check/audio/rules.h"
#include "check/field/rules.h"
#include "check/structure/rules.h"
#include "check/walk.h"

void edc_check_speakers(struct reporter *out, const struct edc_part *block)
{
    CHECK_LAYOUT(out, block, SPEAKERS);
    if (VALUE(block, SPEAKERS_PRESENT) >= 2 * EDC_SPEAKER_REAR_CENTER_PAIR)
        edc_flag_field(out, EDC_RULE_AUDIO_SPEAKERS_OBSOLETE, block, SPEAKERS_PRESENT);
}

/* They may be spread over several blocks. */
struct speaker_locations {
    unsigned active_count;
    bool exist, have_coordinates;
};

static struct speaker_locations check_speaker_channels(struct reporter *out,
                                                       const struct edc_edid *edid)
{
    struct speaker_locations found = {0};
    struct number_set channels = {0};
    struct edc_part entry;
    struct walk walk;
    for (edc_start_walk(&walk, edid); edc_walk_to_kind(&walk, EDC_PART_CTA_SPEAKER_LOCATIONS);) {
        found.exist = true;
        for (unsigned i = 0; (entry = edc_location_entry(&walk.part, i)).size; i++) {
            if (entry.size == LOCATION_SIZE)
                found.have_coordinates = true;
            if (!VALUE(&entry, LOCATION_ACTIVE))
                continue;
            found.active_count++;
            if (edc_add_to_set(&channels, VALUE(&entry, LOCATION_CHANNEL)))
                edc_flag_raw(out, EDC_RULE_AUDIO_CHANNEL_TWICE, &entry, LOCATION_CHANNEL, 0);
        }
    }
    return found;
}

static void check_room_flags(struct reporter *out, const struct edc_part *room, bool has_locations)
{
    if (VALUE(room, ROOM_HAS_LOCATIONS) != has_locations)
        edc_flag_raw(out, EDC_RULE_AUDIO_LOCATIONS_FLAG_WRONG, room, ROOM_HAS_LOCATIONS,
                     has_locations);
    if (!VALUE(room, ROOM_HAS_SPEAKER_COUNT))
        edc_check_reserved(out, room, ROOM_SPEAKER_COUNT);
    if (VALUE(room, ROOM_HAS_LOCATIONS) && !VALUE(room, ROOM_HAS_SPEAKER_COUNT))
        edc_flag_field(out, EDC_RULE_AUDIO_ROOM_INCOMPLETE, room, ROOM_HAS_SPEAKER_COUNT);
    if (VALUE(room, ROOM_HAS_DISPLAY_POSITION) && !VALUE(room, ROOM_HAS_LOCATIONS))
        edc_flag_field(edc_with_detail(out, true), EDC_RULE_AUDIO_ROOM_INCOMPLETE, room,
                       ROOM_HAS_LOCATIONS);
}

static void check_speaker_count(struct reporter *out, const struct edc_part *room,
                                unsigned active_count)
{
    uint32_t count = VALUE(room, ROOM_SPEAKER_COUNT);
    if (VALUE(room, ROOM_HAS_SPEAKER_COUNT) && count != active_count)
        edc_flag_value(out, EDC_RULE_AUDIO_SPEAKER_COUNT_WRONG, edc_at(room, ROOM_SPEAKER_COUNT),
                       count, active_count);
}

static void check_room_length(struct reporter *out, const struct edc_part *room,
                              bool has_coordinates)
{
    unsigned needed = has_coordinates ? PLACE_END(ROOM_MAX_Z) : PLACE_END(ROOM_SPEAKERS);
    if (!VALUE(room, ROOM_HAS_DISPLAY_POSITION) && room->size > needed && edc_has(room, ROOM_MAX_Z))
        edc_flag_length(out, EDC_RULE_BLOCK_TOO_LONG, room, needed);
}

void edc_check_room(struct reporter *out, const struct edc_edid *edid, const struct edc_part *room)
{
    struct edc_part first;
    CHECK_LAYOUT(out, room, ROOM);
    if (edc_get_part(edid, EDC_PART_CTA_ROOM, &first) && first.offset != room->offset)
        return; /* block.duplicate has been said */
    const struct speaker_locations locations = check_speaker_channels(out, edid);
    check_room_flags(out, room, locations.exist);
    if (locations.exist)
        check_speaker_count(out, room, locations.active_count);
    check_room_length(out, room, locations.have_coordinates);
}

void edc_check_locations(struct reporter *out, const struct edc_edid *edid,
                         const struct edc_part *block)
{
    unsigned end = CTA_EXTENDED_SIZE;
    struct edc_part entry;
    for (unsigned i = 0; (entry = edc_location_entry(block, i)).size; i++) {
        CHECK_LAYOUT(out, &entry, LOCATION);
        edc_check_not_within(out, &entry, FIELD(LOCATION_SPEAKER), 28, 30);
        end += entry.size;
    }
    edc_check_list_end(out, block, end);
    struct edc_part room;
    if (!edc_get_part(edid, EDC_PART_CTA_ROOM, &room))
        edc_flag_part(out, EDC_RULE_AUDIO_ROOM_MISSING, block);
}
