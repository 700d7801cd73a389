/* Rules for CTA-861's lists of modes, and for what refers to them. */
#include "check/survey.h"

#define LAYOUTS "cta/layouts.def"
#include "check/layout_checks.h"

enum {
    LAST_BASIC_VIC = 4,
    SLOWEST_420_KHZ = 590000,
    HDMI_1_MAX_KHZ = 340000,
    DTD_SIZE_LIMIT = 4096, /* pixels or lines */
};

static void check_420_rate(struct checker *checker, const struct timing *timing, place_t place)
{
    if (timing->pixel_clock_khz >= SLOWEST_420_KHZ || !first_time(checker, ONCE_SLOW_420))
        return;
    struct sighting mode = sighting_of_timing(timing, place);
    edc_flag_value(edc_with_sighting(checker->out, &mode), EDC_RULE_VIC_420_TOO_SLOW, place,
                   timing->pixel_clock_khz, SLOWEST_420_KHZ);
}

/* A list sorted by number was not sorted by preference, so its first VIC is an accident. */
static void check_order(struct checker *checker, const struct edc_part *svds)
{
    unsigned previous = edc_svd_vic(svds->bytes[0]);
    if (previous - 1 >= LAST_BASIC_VIC)
        return;
    for (unsigned i = 1; i < svds->size; i++) {
        unsigned vic = edc_svd_vic(svds->bytes[i]);
        if (vic && vic < previous)
            return;
        previous = max_u32(previous, vic);
    }
    if (previous > LAST_BASIC_VIC)
        edc_flag_value(checker->out, EDC_RULE_VIC_SORTED, edc_at(svds, BYTE(0)),
                       edc_svd_vic(svds->bytes[0]), 0);
}

static NO_INLINE void note_first_or_native(struct checker *checker, unsigned svd, place_t place)
{
    struct sighting mode = sighting_of_timing(edc_vic_timing(edc_svd_vic(svd)), place);
    if (edc_svd_is_native(svd))
        edc_note_native(checker, &mode);
    if (!checker->first_svd) {
        checker->first_svd = place;
        checker->first_vic = (uint8_t)edc_svd_vic(svd);
        edc_note_preferred(checker, &mode);
    }
}

void edc_check_svds(struct checker *checker, const struct edc_part *part)
{
    const struct edc_part svds = edc_cta_payload(part);
    bool only_420 = part->kind == EDC_PART_CTA_YCBCR420_VIDEO;
    uint32_t *listed = only_420 ? checker->vics_420 : checker->vics;
    for (unsigned i = 0; i < svds.size; i++) {
        unsigned svd = svds.bytes[i];
        unsigned vic = edc_svd_vic(svd);
        place_t place = edc_at(&svds, BYTE(i));
        const struct timing *timing = edc_vic_timing(vic);
        if (!timing) {
            if (vic) /* displays pad the list with zeros */
                edc_flag_value(checker->out, EDC_RULE_VIC_UNKNOWN, place, vic, 0);
            continue;
        }
        if (in_set(listed, vic))
            edc_flag_value(checker->out, EDC_RULE_VIC_DUPLICATE, place, vic, 0);
        add_to_set(listed, vic);
        survey_timing(&checker->modes, timing, place, only_420);
        if (only_420)
            check_420_rate(checker, timing, place);
        else if (edc_svd_is_native(svd) || !checker->first_svd)
            note_first_or_native(checker, svd, place);
    }
    if (!only_420) {
        checker->svd_count += svds.size;
        check_order(checker, &svds);
    }
}

void edc_check_video_formats(struct checker *checker, const struct edc_part *part)
{
    CHECK_LAYOUT(checker->out, part, VFDB);
    edc_check_remainder(checker, part, VFDB_SIZE, VALUE(part, VFDB_DESCRIPTOR_SIZE));
    struct edc_part vfd;
    for (unsigned i = 0; (vfd = edc_vfd_entry(part, i)).size > 0; i++) {
        uint32_t rid = VALUE(&vfd, VFD_RID);
        unsigned vic = 0;
        CHECK_LAYOUT(checker->out, &vfd, VFD);
        for (unsigned rate = 0; rate < VFD_RATE_COUNT && !vic; rate++)
            vic = edc_rid_to_vic(rid, edc_vfd_rate_hz(&vfd, rate));
        if (rid == 0 || rid > RID_COUNT)
            edc_flag_undefined(checker->out, &vfd, VFD_RID);
        else if (vic)
            edc_flag_raw(checker, EDC_RULE_VIC_STATED_AS_RID, &vfd, VFD_RID, vic);
    }
    edc_check_modes_of(checker, part);
}

static void check_native_size(struct checker *checker, const struct edc_part *part)
{
    const uint32_t base_limit_um = 2550000;
    uint32_t width_um = 0;
    uint32_t height_um = 0;
    CHECK_LAYOUT(checker->out, part, NVRDB);
    if (!VALUE(part, NVRDB_HAS_SIZE))
        return;
    if (!edc_read_native_size(part, &width_um, &height_um))
        edc_flag_part(checker, EDC_RULE_BLOCK_TOO_SHORT, part, part->size, NVRDB_SIZE);
    else if (!width_um || !height_um)
        edc_flag_undefined(checker->out, part, width_um ? NVRDB_HEIGHT : NVRDB_WIDTH);
    else if (max_u32(width_um, height_um) <= base_limit_um)
        edc_flag_field(checker, EDC_RULE_SIZE_OVERRIDE_NEEDLESS, part, NVRDB_IMAGE_SIZE);
    edc_check_block_size(checker, part);
}

void edc_check_references(struct checker *checker, const struct edc_part *part)
{
    bool is_native = part->kind == EDC_PART_CTA_NATIVE_RESOLUTION;
    struct edc_part references = edc_slice(part, CTA_EXTENDED_SIZE, is_native ? 1 : part->size);
    struct edc_mode mode;
    for (unsigned i = 0; i < references.size; i++) {
        if (!edc_resolve_reference(checker->edid, references.bytes[i], &mode)) {
            edc_flag_raw(checker, EDC_RULE_CTA_REFERENCE_DANGLING, &references, BYTE(i), 0);
        } else if (!is_native) {
            struct sighting preferred = sighting_of_mode(&mode);
            preferred.place = edc_at(&references, BYTE(i));
            edc_note_preferred(checker, &preferred);
        }
    }
    if (is_native)
        check_native_size(checker, part);
}

void edc_note_svd_index(struct checker *checker, unsigned index, place_t place)
{
    if (index >= checker->svds_referred_to) {
        checker->svds_referred_to = (uint16_t)(index + 1);
        checker->svd_reference = place;
    }
}

static void check_mapped_vics(struct checker *checker, const struct edc_part *map,
                              const struct edc_part *svds, unsigned first_index)
{
    for (unsigned i = 0; i < svds->size; i++) {
        place_t bit = BIT((first_index + i) / 8, (first_index + i) % 8);
        unsigned vic = edc_svd_vic(svds->bytes[i]);
        const struct timing *timing = edc_vic_timing(vic);
        if (!timing || !edc_read(map, bit))
            continue;
        check_420_rate(checker, timing, edc_at(map, bit));
        if (in_set(checker->vics_420, vic)) {
            struct sighting mode = sighting_of_timing(timing, edc_at(map, bit));
            edc_flag_value(edc_with_sighting(checker->out, &mode), EDC_RULE_VIC_420_MAP_CONFLICT,
                           mode.place, vic, 0);
            checker->vics_420[vic / 32] ^= UINT32_C(1) << vic % 32; /* said once is enough */
        }
    }
}

static NO_INLINE void check_420_map(struct checker *checker)
{
    const struct edc_part map = edc_cta_payload(&checker->map_420);
    unsigned used = map.size * 8U;
    while (used > 0 && !edc_read(&map, BIT((used - 1) / 8, (used - 1) % 8)))
        used--;
    if (used == 0) {
        if (map.size > 0)
            edc_flag(checker->out, EDC_RULE_VIC_420_MAP_EMPTY, edc_whole(&map));
        return;
    }
    if (used > checker->svd_count)
        edc_flag_value(checker->out, EDC_RULE_VIC_420_MAP_TOO_LONG,
                       edc_at(&map, BIT((used - 1) / 8, (used - 1) % 8)), used, checker->svd_count);
    struct edc_part part;
    unsigned index = 0;
    for (struct edc_part_iter iter = edc_parts(checker->edid);
         index < used && edc_next_part(&iter, &part);) {
        if (part.kind == EDC_PART_CTA_VIDEO) {
            struct edc_part svds = edc_cta_payload(&part);
            check_mapped_vics(checker, &map, &svds, index);
            index += svds.size;
        }
    }
}

static NO_INLINE void flag_420_only_conflicts(struct checker *checker)
{
    struct edc_mode mode;
    for (struct edc_mode_iter iter = edc_modes(checker->edid); edc_next_mode(&iter, &mode);)
        if (mode.source.kind == EDC_PART_CTA_YCBCR420_VIDEO && in_set(checker->vics, mode.code) &&
            in_set(checker->vics_420, mode.code))
            edc_flag_value(edc_with_mode(checker->out, &mode), EDC_RULE_VIC_420_ONLY_CONFLICT,
                           edc_place_of(mode.span), mode.code, 0);
}

static uint32_t fastest_vic_khz(const struct checker *checker)
{
    uint32_t fastest = 0;
    for (unsigned word = 0; word < COUNT_OF(checker->vics); word++)
        for (uint32_t bits = checker->vics[word]; bits; bits &= bits - 1)
            fastest =
                max_u32(fastest, edc_vic_timing(32 * word + lowest_bit(bits))->pixel_clock_khz);
    return fastest;
}

static void check_vic_of_timing(struct checker *checker, const struct edc_mode *mode)
{
    struct lookalikes like = edc_find_lookalikes(mode);
    const uint8_t *vics = like.identical_vics;
    if (!vics[0] || in_set(checker->vics, vics[0]) || in_set(checker->vics, vics[1]))
        return;
    edc_flag_value(edc_with_mode(checker->out, mode), EDC_RULE_VIC_NOT_LISTED,
                   edc_place_of(mode->span), 0, vics[0]);
    uint32_t fastest_khz = mode->pixel_clock_khz > HDMI_1_MAX_KHZ ? fastest_vic_khz(checker) : 0;
    if (fastest_khz && fastest_khz < mode->pixel_clock_khz)
        edc_flag_value(edc_with_mode(checker->out, mode), EDC_RULE_VIC_SLOWER_THAN_DTD,
                       edc_place_of(mode->span), fastest_khz, mode->pixel_clock_khz);
}

static NO_INLINE void flag_unlisted_vics(struct checker *checker)
{
    struct edc_part part;
    struct edc_mode mode;
    for (struct edc_part_iter iter = edc_parts(checker->edid); edc_next_part(&iter, &part);)
        for (unsigned slot = 0; edc_spelled_mode(checker->edid, &part, slot, &mode); slot++)
            check_vic_of_timing(checker, &mode);
}

static void check_first_vic(struct checker *checker)
{
    unsigned vic = checker->first_vic;
    const struct timing *timing = edc_vic_timing(vic);
    bool has_preferences = has_part(checker, EDC_PART_CTA_PREFERENCE);
    struct sighting mode = sighting_of_timing(timing, checker->first_svd);
    if (vic == checker->first_dtd_vics[0] || vic == checker->first_dtd_vics[1]) {
        if (!edc_native_dtd_count(&checker->cta) && !has_preferences)
            edc_flag_field(checker, EDC_RULE_NATIVE_COUNT_ZERO, &checker->cta,
                           CTA_FLAGS_NATIVE_DTD_COUNT);
    } else if (max_u32(timing->width, timing->height) < DTD_SIZE_LIMIT) {
        edc_with_related(checker->out, BYTES(BASE_DESCRIPTORS_START, DTD_SIZE));
        edc_flag_value(edc_with_sighting(checker->out, &mode), EDC_RULE_VIC_FIRST_DIFFERS,
                       mode.place, vic, 0);
    } else if (!has_preferences) {
        edc_flag(edc_with_sighting(checker->out, &mode), EDC_RULE_CTA_PREFERENCE_BLOCK_MISSING,
                 mode.place);
    }
}

void edc_close_cta_video(struct checker *checker)
{
    uint32_t both = 0;
    uint32_t unlisted = 0;
    if (checker->map_420.size)
        check_420_map(checker);
    checker->dtd_vics[0] &= ~UINT32_C(1); /* 0 stands for "no VIC" */
    for (unsigned i = 0; i < COUNT_OF(checker->vics); i++) {
        both |= checker->vics[i] & checker->vics_420[i];
        unlisted |= checker->dtd_vics[i] & ~checker->vics[i];
    }
    if (both)
        flag_420_only_conflicts(checker);
    if (unlisted && checker->cta.size)
        flag_unlisted_vics(checker);
    if (checker->svds_referred_to > checker->svd_count)
        edc_flag_value(checker->out, EDC_RULE_HDMI_3D_INDEX_TOO_HIGH, checker->svd_reference,
                       checker->svds_referred_to, checker->svd_count);
    if (checker->first_svd && checker->has_first_dtd && checker->cta.size)
        check_first_vic(checker);

    const struct sighting *preferred = &checker->preferred[false];
    if (max_u32(preferred->width, preferred->height) >= DTD_SIZE_LIMIT &&
        has_part(checker, EDC_PART_CTA_PREFERENCE) &&
        !has_part(checker, EDC_PART_CTA_NATIVE_RESOLUTION))
        edc_flag(edc_with_sighting(checker->out, preferred), EDC_RULE_NATIVE_BLOCK_MISSING,
                 preferred->place);
}
