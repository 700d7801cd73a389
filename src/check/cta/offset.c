/* Rules for the CTA extension's offset, which says where data blocks end and DTDs start. */
#include "check/cta/rules.h"
#include "check/sighting.h"

/* Names the worst loss among the data blocks that reach past the offset. */
static void flag_wrong_offset(struct reporter *out, const struct edc_edid *edid,
                              const struct edc_part *cta)
{
    enum {
        LOSES_TIMINGS,
        LOSES_BLOCK,
        LOSES_HDMI
    };
    unsigned loss = LOSES_TIMINGS;
    unsigned end = edc_cta_blocks_end(edid, cta);
    for (unsigned at = CTA_SIZE; at < end;) {
        const struct edc_part block = edc_cta_block_at(cta, at);
        unsigned lost = edc_cta_kind(&block) == EDC_PART_HDMI ? LOSES_HDMI : LOSES_BLOCK;
        at += block.size;
        if (at > VALUE(cta, CTA_DTD_OFFSET) && lost > loss) {
            loss = lost;
            edc_with_related(out, edc_whole(&block));
        }
    }
    edc_flag_raw(edc_with_detail(out, loss), EDC_RULE_CTA_OFFSET_WRONG, cta, CTA_DTD_OFFSET, end);
}

/* Of the rubbish after a wrong offset, only that a source makes a mode of it matters. */
static void check_misread_timings(struct reporter *out, const struct edc_edid *edid,
                                  const struct edc_part *cta)
{
    struct edc_mode mode;
    for (unsigned at = VALUE(cta, CTA_DTD_OFFSET); at && at + DTD_SIZE <= CTA_LAST_DTD_OFFSET;
         at += DTD_SIZE) {
        const struct edc_part dtd = edc_slice(cta, at, DTD_SIZE);
        if (VALUE(&dtd, DTD_PIXEL_CLOCK) && edc_read_dtd(edid, &dtd, &mode)) {
            edc_flag_mode(out, EDC_RULE_CTA_TIMING_MISREAD, &mode);
            return;
        }
    }
}

static void flag_overrun(struct reporter *out, const struct edc_part *cta, unsigned start)
{
    struct edc_part block = edc_cta_block_at(cta, start);
    block.kind = (uint8_t)edc_cta_kind(&block);
    edc_with_related(out, edc_at(cta, CTA_DTD_OFFSET));
    edc_with_values(out, edc_cta_stated_size(cta->bytes[start]),
                    VALUE(cta, CTA_DTD_OFFSET) - start);
    edc_flag_part(out, EDC_RULE_CTA_BLOCK_OVERRUNS, &block);
}

bool edc_check_cta_offset(struct reporter *out, const struct edc_edid *edid,
                          const struct edc_part *cta, struct cta_division division)
{
    switch (division.fault) {
    case CTA_OFFSET_INVALID:
        edc_flag_raw(out, EDC_RULE_CTA_OFFSET_INVALID, cta, CTA_DTD_OFFSET, 0);
        return false;
    case CTA_OFFSET_WRONG:
        flag_wrong_offset(out, edid, cta);
        check_misread_timings(out, edid, cta);
        break;
    case CTA_BLOCK_OVERRUNS:
        flag_overrun(out, cta, division.misread_from);
        break;
    case CTA_SOUND:
        if (VALUE(cta, CTA_REVISION) < 3 && VALUE(cta, CTA_DTD_OFFSET) > CTA_SIZE)
            edc_flag_raw(out, EDC_RULE_CTA_BLOCKS_IGNORED, cta, CTA_REVISION, 3);
        break;
    }
    return true;
}
