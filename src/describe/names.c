/* The names of parts and of audio codecs. */
#include <edid-check/describe.h>

#include "structure/structure.h"

static const struct {
    const char *name, *title;
} part_names[PART_KIND_LIMIT] = {
#define PART(kind, name, title, ...) [EDC_PART_##kind] = {name, title},
#include "structure/parts.def"
#undef PART
};

const char *edc_part_name(unsigned kind)
{
    return kind < COUNT_OF(part_names) ? part_names[kind].name : NULL;
}

const char *edc_part_title(unsigned kind)
{
    return kind < COUNT_OF(part_names) ? part_names[kind].title : NULL;
}

const char *edc_audio_codec_name(unsigned codec)
{
    static const char *const names[] = {
        [EDC_AUDIO_PCM] = "PCM",
        [EDC_AUDIO_AC3] = "AC-3",
        [EDC_AUDIO_MPEG1] = "MPEG-1",
        [EDC_AUDIO_MP3] = "MP3",
        [EDC_AUDIO_MPEG2] = "MPEG-2",
        [EDC_AUDIO_AAC_LC] = "AAC LC",
        [EDC_AUDIO_DTS] = "DTS",
        [EDC_AUDIO_ATRAC] = "ATRAC",
        [EDC_AUDIO_ONE_BIT] = "One Bit Audio",
        [EDC_AUDIO_EAC3] = "E-AC-3",
        [EDC_AUDIO_DTS_HD] = "DTS-HD",
        [EDC_AUDIO_MAT] = "MAT",
        [EDC_AUDIO_DST] = "DST",
        [EDC_AUDIO_WMA_PRO] = "WMA Pro",
        [EDC_AUDIO_MPEG4_HE_AAC] = "MPEG-4 HE AAC",
        [EDC_AUDIO_MPEG4_HE_AAC_V2] = "MPEG-4 HE AAC v2",
        [EDC_AUDIO_MPEG4_AAC_LC] = "MPEG-4 AAC LC",
        [EDC_AUDIO_DRA] = "DRA",
        [EDC_AUDIO_MPEG4_HE_AAC_SURROUND] = "MPEG-4 HE AAC with MPEG Surround",
        [EDC_AUDIO_MPEG4_AAC_LC_SURROUND] = "MPEG-4 AAC LC with MPEG Surround",
        [EDC_AUDIO_MPEG_H] = "MPEG-H 3D Audio",
        [EDC_AUDIO_AC4] = "AC-4",
        [EDC_AUDIO_PCM_3D] = "3D PCM",
        [EDC_AUDIO_AURO_CX] = "Auro-Cx",
        [EDC_AUDIO_USAC] = "MPEG-D USAC",
    };
    return codec < COUNT_OF(names) ? names[codec] : NULL;
}
