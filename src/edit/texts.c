/* Refusals and notices in words. */
#include <edid-check/describe.h>
#include <edid-check/edit.h>

#include "describe/writer.h"

const char *edc_edit_status_text(unsigned status)
{
    static const char *const texts[] = {
        [EDC_EDIT_OK] = "done",
        [EDC_EDIT_DAMAGED] = "the EDID is not whole, or has a bad header or checksum",
        [EDC_EDIT_MALFORMED] = "an offset or a length is wrong in the block that must change",
        [EDC_EDIT_BUFFER_FULL] = "the result needs a larger buffer",
        [EDC_EDIT_NO_ROOM] = "the block that must hold it is full",
        [EDC_EDIT_TOO_MANY_BLOCKS] = "it would need more than 256 blocks, or 128 with a block map",
        [EDC_EDIT_NO_DESCRIPTOR] =
            "it needs a descriptor of the base block, and all four are in use",
        [EDC_EDIT_NOT_FOUND] = "the EDID has no such field, part or mode",
        [EDC_EDIT_BAD_VALUE] = "that is no value of the right sort",
        [EDC_EDIT_DOES_NOT_FIT] = "the value does not fit its field",
        [EDC_EDIT_IS_GROUP] = "that is a group of fields",
        [EDC_EDIT_NOT_A_PART] = "that is a field, which can be set but not removed",
        [EDC_EDIT_STRUCTURAL] = "that would break the structure, which the editor keeps itself",
        [EDC_EDIT_NO_BASE] = "it needs a base block, which a standalone DisplayID lacks",
        [EDC_EDIT_ANALOG] = "the EDID is that of an analog input, which cannot carry it",
        [EDC_EDIT_TOO_OLD] = "it needs an EDID of revision 1.3 or later",
        [EDC_EDIT_LAST_MODE] = "no mode would be left for the first descriptor",
        [EDC_EDIT_SHARED_CODE] = "the bits that state the mode state another one too",
        [EDC_EDIT_OUTRANKED] = "sources would still prefer the first descriptor's better mode",
        [EDC_EDIT_NO_MENDING] = "that rule has no mending",
        [EDC_EDIT_UNPROVEN] = "this EDID does not show which mending is the right one",
        [EDC_EDIT_NO_BETTER] = "the mending would bring a new finding, or lose a mode or an answer",
    };
    return status < COUNT_OF(texts) ? texts[status] : NULL;
}

static const struct notice_words {
    uint8_t kind;
    uint8_t decimals;
    const char *text;
    const char *unit; /* NULL where it has no values */
} notice_words[] = {
    {EDC_NOTICE_PART_ADDED, 0, "added", NULL},
    {EDC_NOTICE_PART_REMOVED, 0, "removed", NULL},
    {EDC_NOTICE_PART_MOVED, 0, "moved to an extension, to make room", NULL},
    {EDC_NOTICE_PART_UPDATED, 0, "updated", NULL},
    {EDC_NOTICE_MODE_ADDED, 0, "added", NULL},
    {EDC_NOTICE_MODE_REMOVED, 0, "removed", NULL},
    {EDC_NOTICE_MODE_PRESENT, 0, "already has", NULL},
    {EDC_NOTICE_MODE_PREFERRED, 0, "the first is now", NULL},
    {EDC_NOTICE_ROUNDED, 0, "rounded to the nearest value that the field holds", NULL},
    {EDC_NOTICE_MENDED, 0, "mended ", NULL},
    {EDC_NOTICE_REVISION, 0, "revision", ""},
    {EDC_NOTICE_MIN_REFRESH_HZ, 0, "lowest refresh rate", "Hz"},
    {EDC_NOTICE_MAX_REFRESH_HZ, 0, "highest refresh rate", "Hz"},
    {EDC_NOTICE_MIN_LINE_KHZ, 0, "lowest line rate", "kHz"},
    {EDC_NOTICE_MAX_LINE_KHZ, 0, "highest line rate", "kHz"},
    {EDC_NOTICE_MAX_CLOCK_KHZ, 3, "highest pixel clock", "MHz"},
    {EDC_NOTICE_MAX_TMDS_KHZ, 3, "highest TMDS rate", "MHz"},
    {EDC_NOTICE_MAX_FRL_GBPS, 0, "highest FRL rate", "Gbit/s"},
    {EDC_NOTICE_UNCLAIMED_MODE, 0, "The screen may stay dark, since the display did not claim",
     NULL},
    {EDC_NOTICE_UNCLAIMED_VRR, 0,
     "The display did not claim this range of variable refresh, and may flicker or go dark", NULL},
    {EDC_NOTICE_UNCLAIMED_HDR, 0, "The display did not claim HDR, and may show it washed out",
     NULL},
    {EDC_NOTICE_UNCLAIMED_AUDIO, 0, "The display did not claim this audio, and may stay silent",
     NULL},
    {EDC_NOTICE_UNCLAIMED_HDMI, 0,
     "The display did not claim HDMI, and one for DVI may show stripes or nothing", NULL},
};

static void put_notice_value(struct writer *out, const struct notice_words *words, uint32_t value)
{
    if (value == 0) {
        edc_put(out, "none");
        return;
    }
    edc_put_number(out, value, words->decimals);
    edc_put_unit(out, words->unit);
}

static void put_notice(struct writer *out, const struct edc_notice *notice,
                       const struct notice_words *words)
{
    const struct edc_mode *mode = notice->mode;
    if (edc_part_title(notice->part)) {
        edc_put(out, edc_part_title(notice->part));
        edc_put(out, ": ");
    }
    edc_put(out, words->text);
    struct edc_rule_info rule;
    if (notice->kind == EDC_NOTICE_MENDED && edc_get_rule_info(notice->rule, &rule))
        edc_put(out, rule.code);
    if (mode) {
        edc_put_char(out, ' ');
        edc_put_format(out, mode->width, mode->height, mode->interlaced, mode->refresh_millihz);
    }
    if (words->unit) {
        edc_put(out, " from ");
        put_notice_value(out, words, notice->before);
        edc_put(out, " to ");
        put_notice_value(out, words, notice->after);
    }
}

size_t edc_format_notice(const struct edc_notice *notice, char *buffer, size_t size)
{
    struct writer out = edc_writer(buffer, size);
    for (unsigned i = 0; i < COUNT_OF(notice_words); i++)
        if (notice_words[i].kind == notice->kind)
            put_notice(&out, notice, &notice_words[i]);
    return edc_finish(&out);
}
