#include "check/field/rules.h"
#include "check/structure/rules.h"
#include "check/vic/rules.h"

/* A list sorted by number was not sorted by preference, so its first VIC is an accident. */
static void check_svd_order(struct reporter *out, const struct edc_part *svds)
{
    const unsigned last_basic_vic = 4;
    unsigned first = edc_svd_vic(svds->bytes[0]);
    unsigned previous = first;
    if (first == 0 || first > last_basic_vic)
        return;
    for (unsigned i = 1; i < svds->size; i++) {
        unsigned vic = edc_svd_vic(svds->bytes[i]);
        if (vic && vic < previous)
            return;
        previous = max_u32(previous, vic);
    }
    if (previous > last_basic_vic)
        edc_flag_value(out, EDC_RULE_VIC_SORTED, edc_at(svds, BYTE(0)), first, 0);
}

void edc_check_unknown_vic(struct reporter *out, unsigned vic, place_t place)
{
    if (vic != 0) /* displays pad the list with zeros */
        edc_flag_value(out, EDC_RULE_VIC_UNKNOWN, place, vic, 0);
}

void edc_check_listed_vic(struct reporter *out, struct vic_notes *vics, const struct timing *timing,
                          place_t place, bool only_420)
{
    if (edc_add_to_set(only_420 ? &vics->only_420 : &vics->listed, timing->code))
        edc_flag_value(out, EDC_RULE_VIC_DUPLICATE, place, timing->code, 0);
    if (only_420) {
        edc_check_420_rate(out, vics, timing, place);
    } else if (!vics->first) {
        vics->first = (uint8_t)timing->code;
        vics->first_place = place;
    }
}

void edc_check_video_block(struct reporter *out, struct vic_notes *vics,
                           const struct edc_part *block)
{
    const struct edc_part svds = edc_cta_payload(block);
    vics->svd_count += svds.size;
    check_svd_order(out, &svds);
}

static void check_video_format(struct reporter *out, const struct edc_part *format)
{
    CHECK_LAYOUT(out, format, VFD);
    uint32_t rid = VALUE(format, VFD_RID);
    unsigned vic = 0;
    for (unsigned rate = 0; rate < VFD_RATE_COUNT && !vic; rate++)
        vic = edc_rid_to_vic(rid, edc_vfd_rate_hz(format, rate));
    if (rid == 0 || rid > RID_COUNT)
        edc_flag_undefined(out, format, FIELD(VFD_RID));
    else if (vic)
        edc_flag_raw(out, EDC_RULE_VIC_STATED_AS_RID, format, VFD_RID, vic);
}

void edc_check_video_formats(struct reporter *out, const struct edc_part *block)
{
    CHECK_LAYOUT(out, block, VFDB);
    edc_check_remainder(out, block, VFDB_SIZE, VALUE(block, VFDB_DESCRIPTOR_SIZE));
    struct edc_part format;
    for (unsigned i = 0; (format = edc_vfd_entry(block, i)).size; i++)
        check_video_format(out, &format);
}

void edc_check_vga_is_offered(struct reporter *out, const struct edc_edid *edid,
                              const struct vic_notes *vics)
{
    const place_t vga = BIT(PLACE_OFFSET(BASE_ESTABLISHED), 5);
    const struct edc_part base = edc_base_part(edid);
    if (!edc_in_set(&vics->listed, 1) && !edc_read(&base, vga))
        edc_flag(out, EDC_RULE_CTA_VGA_MODE_MISSING, vga);
}
