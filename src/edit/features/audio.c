/* How many channels of sound a display takes. */
#include "edit/parts/cta_blocks.h"
#include "edit/parts/statements.h"
#include "edit/parts/transaction.h"

enum {
    BASIC_SAMPLE_RATES = 0x07, /* 32, 44.1 and 48 kHz */
    ALL_SAMPLE_SIZES = 0x07,
};

static uint32_t speakers_for(unsigned channels)
{
    const uint32_t surround = EDC_SPEAKER_LFE | EDC_SPEAKER_FRONT_CENTER | EDC_SPEAKER_BACK_PAIR;
    return EDC_SPEAKER_FRONT_PAIR | (channels >= 6 ? surround : 0) |
           (channels >= 8 ? EDC_SPEAKER_REAR_CENTER_PAIR : 0);
}

static bool find_sad(const struct edit *edit, unsigned index, struct edc_part *block,
                     struct edc_part *sad)
{
    for (struct edc_part_iter iter = edc_parts(&edit->edid);
         edc_next_of_kind(&iter, EDC_PART_CTA_AUDIO, block);) {
        unsigned count = edc_entry_count(block, CTA_HEADER_SIZE, SAD_SIZE);
        *sad = edc_entry(block, CTA_HEADER_SIZE, SAD_SIZE, index);
        if (index < count)
            return true;
        index -= count;
    }
    return false;
}

/* PCM is lowered, and other formats go. Gives the most channels of PCM that were on offer. */
static unsigned cap_formats(struct edit *edit, unsigned channels)
{
    unsigned most = 0;
    struct edc_part block;
    struct edc_part sad;
    for (unsigned i = 0; edc_is_going(edit) && find_sad(edit, i, &block, &sad);) {
        unsigned codec = edc_sad_codec(&sad);
        unsigned own = edc_sad_channels(&sad, codec);
        if (own > channels)
            edc_notify(edit, EDC_NOTICE_PART_UPDATED, block.kind);
        if (codec == EDC_AUDIO_PCM) {
            most = max_u32(most, own);
            SET(edit, &sad, SAD_CHANNELS, min_u32(own, channels));
        } else if (own > channels) {
            edc_cut_entry(edit, &block, sad.offset, SAD_SIZE);
            continue;
        }
        i++;
    }
    return most;
}

static void offer_pcm(struct edit *edit, unsigned channels)
{
    struct edc_part block;
    struct edc_part sad;
    for (unsigned i = 0; find_sad(edit, i, &block, &sad); i++)
        if (edc_sad_codec(&sad) == EDC_AUDIO_PCM) {
            SET(edit, &sad, SAD_CHANNELS, channels);
            edc_notify(edit, EDC_NOTICE_PART_UPDATED, block.kind);
            return;
        }
    uint8_t bytes[CTA_HEADER_SIZE + SAD_SIZE] = {0};
    edc_start_cta_block(bytes, EDC_PART_CTA_AUDIO, 0, sizeof(bytes));
    STORE(bytes + CTA_HEADER_SIZE, SAD_FORMAT, EDC_AUDIO_PCM);
    STORE(bytes + CTA_HEADER_SIZE, SAD_CHANNELS, channels);
    STORE(bytes + CTA_HEADER_SIZE, SAD_SAMPLE_RATES, BASIC_SAMPLE_RATES);
    STORE(bytes + CTA_HEADER_SIZE, SAD_PCM_SAMPLE_SIZES, ALL_SAMPLE_SIZES);
    edc_add_cta_block(edit, bytes, sizeof(bytes));
}

/* They describe one set of speakers in detail. */
static void drop_room_blocks(struct edit *edit)
{
    edc_drop_parts(edit, EDC_PART_CTA_ROOM);
    edc_drop_parts(edit, EDC_PART_CTA_SPEAKER_LOCATIONS);
    edc_drop_parts(edit, EDC_PART_HDMI_AUDIO);
}

static void offer_audio(struct edit *edit, unsigned channels)
{
    const struct edc_part cta = edc_need_cta(edit);
    unsigned basic = VALUE(&cta, CTA_FLAGS_BASIC_AUDIO) ? 2 : 0;
    unsigned most = cap_formats(edit, channels);
    if (most < channels)
        offer_pcm(edit, channels);
    if (max_u32(most, basic) < channels)
        edc_notify(edit, EDC_NOTICE_UNCLAIMED_AUDIO, EDC_PART_NONE);
    bool had_speakers = edc_has_part(edit, EDC_PART_CTA_SPEAKERS);
    const struct edc_part speakers = edc_need_cta_block(edit, EDC_PART_CTA_SPEAKERS, SPEAKERS_SIZE);
    if (SET(edit, &speakers, SPEAKERS_PRESENT, speakers_for(channels))) {
        if (had_speakers)
            edc_notify(edit, EDC_NOTICE_PART_UPDATED, speakers.kind);
        drop_room_blocks(edit);
    }
    edc_set_cta_flag(edit, CTA_FLAGS_BASIC_AUDIO, true);
}

static void withdraw_audio(struct edit *edit)
{
    struct edc_part features;
    edc_drop_parts(edit, EDC_PART_CTA_AUDIO);
    edc_drop_parts(edit, EDC_PART_CTA_SPEAKERS);
    edc_drop_parts(edit, EDC_PART_DOLBY_AUDIO);
    drop_room_blocks(edit);
    edc_set_cta_flag(edit, CTA_FLAGS_BASIC_AUDIO, false);
    for (struct edc_part_iter iter = edc_parts(&edit->edid);
         edc_next_of_kind(&iter, EDC_PART_DID_FEATURES, &features);) {
        if (edc_feature_sample_rates(&features))
            edc_notify(edit, EDC_NOTICE_PART_UPDATED, features.kind);
        SET(edit, &features, FEATURES_AUDIO_32_KHZ, false);
        SET(edit, &features, FEATURES_AUDIO_44_KHZ, false);
        SET(edit, &features, FEATURES_AUDIO_48_KHZ, false);
    }
}

enum edc_edit_status edc_set_audio(struct edc_editor *editor, unsigned channels)
{
    struct edit edit;
    if (!edc_begin_edit(&edit, editor))
        return edc_end_edit(&edit);
    if (channels == 0)
        withdraw_audio(&edit);
    else if (edc_require(&edit, channels == 2 || channels == 6 || channels == 8,
                         EDC_EDIT_BAD_VALUE) &&
             edc_needs_digital(&edit))
        offer_audio(&edit, channels);
    return edc_end_edit(&edit);
}
