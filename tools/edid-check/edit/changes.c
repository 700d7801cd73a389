#include "edit/changes.h"

#include "edit/field_names.h"
#include "output/names.h"
#include "timing/scan.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

PRINTF_LIKE(2) static bool refuse(struct refusal *refusal, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(refusal->text, sizeof refusal->text, format, arguments);
    va_end(arguments);
    return false;
}

static bool misspelt(struct refusal *refusal, const char *why)
{
    refusal->is_misspelt = true;
    return refuse(refusal, "%s", why);
}

static bool refuse_for_descriptor(const char *cause, struct refusal *refusal)
{
    char names[EDC_MESSAGE_SIZE];
    list_spare_descriptors(refusal->edid, names);
    return refuse(refusal, "%s; first --remove one of %s", cause, names);
}

/* NULL where the cause says it all. */
static const char *remedy_for(enum edc_edit_status status)
{
    switch (status) {
    case EDC_EDIT_MALFORMED:
        return "a check names the fault, and says whether --mend can mend it first";
    case EDC_EDIT_ANALOG:
        return "dump a digital input's, or if the flag is wrong, first --set base.digital=yes";
    case EDC_EDIT_TOO_OLD:
        return "first --set base.revision=3";
    case EDC_EDIT_LAST_MODE:
        return "add another first";
    case EDC_EDIT_OUTRANKED:
        return "first --add-mode a smaller or slower one, to take its place";
    case EDC_EDIT_IS_GROUP:
        return "`edid-check decode` shows those in it";
    default:
        return NULL;
    }
}

/* `limits` says what the change takes, for a value that is refused; it may be NULL. */
static bool accept_status(enum edc_edit_status status, const char *limits, struct refusal *refusal)
{
    const char *cause = edc_edit_status_text(status);
    if (status == EDC_EDIT_OK)
        return true;
    if (limits && (status == EDC_EDIT_BAD_VALUE || status == EDC_EDIT_DOES_NOT_FIT))
        return refuse(refusal, "%s: %s", cause, limits);
    if (status == EDC_EDIT_NO_DESCRIPTOR)
        return refuse_for_descriptor(cause, refusal);
    if (remedy_for(status))
        return refuse(refusal, "%s; %s", cause, remedy_for(status));
    return refuse(refusal, "%s", cause);
}

static bool refuse_name(const struct edc_edid *edid, const char *name, bool is_part,
                        struct refusal *refusal)
{
    char nearest[EDC_MESSAGE_SIZE];
    find_nearest_name(edid, name, is_part, nearest);
    return refuse(refusal, "the EDID has no %s of that name; the nearest is %s",
                  is_part ? "part" : "field", nearest);
}

static bool set_named_field(struct edc_editor *editor, const char *name, const char *value,
                            struct refusal *refusal)
{
    char text[EDC_TEXT_SIZE];
    enum edc_edit_status status = edc_set_field(editor, name, value, text, sizeof text);
    const char *cause = edc_edit_status_text(status);
    if (status == EDC_EDIT_NOT_FOUND)
        return refuse_name(&editor->edid, name, false, refusal);
    if (status == EDC_EDIT_DOES_NOT_FIT && *text)
        return refuse(refusal, "%s; the nearest that does is %s", cause, text);
    if (status == EDC_EDIT_BAD_VALUE && find_field_text(&editor->edid, name, text))
        return refuse(refusal, "%s; it is now '%s'", cause, text);
    return accept_status(status, NULL, refusal);
}

static bool set_field(struct edc_editor *editor, const char *text, struct refusal *refusal)
{
    char name[EDC_MESSAGE_SIZE];
    size_t length = strcspn(text, "=");
    if (length == 0 || text[length] == '\0')
        return misspelt(refusal, "write FIELD=VALUE, as in base.gamma=2.2");
    (void)snprintf(name, sizeof name, "%.*s", (int)length, text);
    return set_named_field(editor, name, text + length + 1, refusal);
}

static bool remove_part(struct edc_editor *editor, const char *name, struct refusal *refusal)
{
    enum edc_edit_status status = edc_remove_named(editor, name);
    if (status == EDC_EDIT_NOT_FOUND)
        return refuse_name(&editor->edid, name, true, refusal);
    return accept_status(status, NULL, refusal);
}

/* Of those that a bare size and rate name: the nearest in rate or, with none given, the fastest. */
static bool find_listed_mode(const struct edc_edid *edid, const char *text, struct edc_mode *best)
{
    struct mode_name name;
    struct mode_problem problem;
    struct edc_mode mode;
    if (!parse_mode_name(text, &name, &problem))
        return false;
    long long wanted = name.refresh_millihz ? name.refresh_millihz : UINT32_MAX;
    *best = (struct edc_mode){0};
    for (struct edc_mode_iter iter = edc_modes(edid); edc_next_mode(&iter, &mode);)
        if (is_mode_named(&mode, &name) && mode.ycbcr420 != EDC_YCBCR420_ONLY && !mode.stereo &&
            llabs(wanted - mode.refresh_millihz) < llabs(wanted - best->refresh_millihz))
            *best = mode;
    return best->width > 0;
}

static bool offer_mode(struct edc_editor *editor, const struct change *change,
                       struct refusal *refusal)
{
    struct parsed_mode parsed;
    struct mode_problem problem;
    bool is_preferred = change->flag == FLAG_PREFER;
    /* A display's own timing for a size and rate is better than any that a formula gives. */
    bool is_listed = (is_preferred || !editor->is_new) &&
                     find_listed_mode(&editor->edid, change->value, &parsed.mode);
    if (!is_listed && !parse_mode(change->value, &parsed, &problem))
        return misspelt(refusal, problem.text);
    return accept_status((is_preferred ? edc_prefer_mode : edc_add_mode)(editor, &parsed.mode),
                         "no kind of timing in an EDID can state it", refusal);
}

static bool has_name(const struct edc_mode *mode, void *context)
{
    return is_mode_named(mode, context);
}

static bool remove_mode(struct edc_editor *editor, const char *text, struct refusal *refusal)
{
    struct mode_name name;
    struct mode_problem problem;
    if (!parse_mode_name(text, &name, &problem))
        return misspelt(refusal, problem.text);
    enum edc_edit_status status = edc_remove_modes(editor, has_name, &name);
    if (status == EDC_EDIT_NOT_FOUND)
        return refuse(refusal, "the EDID has no such mode; `edid-check modes` lists its own");
    return accept_status(status, NULL, refusal);
}

static bool set_vrr(struct edc_editor *editor, const char *text, struct refusal *refusal)
{
    uint32_t min_hz = 0;
    uint32_t max_hz = 0;
    bool is_read =
        take_word(&text, "off") || (take_whole(&text, &min_hz) && take_word(&text, "-") &&
                                    take_whole(&text, &max_hz) && min_hz > 0 && min_hz < max_hz);
    if (max_hz > 0)
        take_word(&text, "hz");
    if (!is_read || *text)
        return misspelt(refusal,
                        "write the lowest and the highest rate in Hz, as in 48-144, or off");
    return accept_status(edc_set_vrr(editor, min_hz, max_hz),
                         "range limits hold up to 510 Hz; a data block holds a minimum of up to "
                         "255 Hz, and the HDMI Forum's of up to 63 Hz",
                         refusal);
}

/* Black is far below a thousandth of a nit on some panels. */
static bool take_micronits(const char **at, uint32_t *micronits)
{
    const uint32_t most_nits = 2000;
    uint32_t weight = 1000000;
    if (!take_whole(at, micronits) || *micronits > most_nits)
        return false;
    *micronits *= weight;
    if (take_word(at, "."))
        for (; **at >= '0' && **at <= '9'; ++*at) {
            weight /= 10;
            *micronits += weight * (uint32_t)(**at - '0');
        }
    return true;
}

static bool set_hdr(struct edc_editor *editor, const char *text, struct refusal *refusal)
{
    struct edc_luminance levels = {EDC_UNSET, EDC_UNSET, EDC_UNSET};
    uint32_t step = 0;
    bool is_off = take_word(&text, "off");
    bool is_read = is_off || take_thousandths(&text, &levels.max_millinits, &step);
    if (is_read && !is_off && take_word(&text, ","))
        is_read = take_thousandths(&text, &levels.average_millinits, &step) &&
                  (!take_word(&text, ",") || take_micronits(&text, &levels.min_micronits));
    if (!is_read || *text)
        return misspelt(refusal,
                        "write PEAK[,AVERAGE[,BLACK]] in nits, as in 600,400,0.05, or off");
    return accept_status(edc_set_hdr(editor, is_off ? NULL : &levels),
                         "the peak is 50 to 12500 nits, the average 50 to the peak, and black at "
                         "most a hundredth of the peak",
                         refusal);
}

static bool set_audio(struct edc_editor *editor, const char *text, struct refusal *refusal)
{
    static const struct {
        const char *name;
        unsigned channels;
    } layouts[] = {{"stereo", 2}, {"5.1", 6}, {"7.1", 8}, {"off", 0}};
    for (size_t i = 0; i < COUNT_OF(layouts); i++)
        if (strcmp(text, layouts[i].name) == 0)
            return accept_status(edc_set_audio(editor, layouts[i].channels), NULL, refusal);
    return misspelt(refusal, "write stereo, 5.1, 7.1 or off");
}

/* Past any screen, a length need grow no more. */
static uint32_t tenfold(uint32_t um)
{
    return um <= UINT32_MAX / 10 ? 10 * um : um;
}

bool parse_size(const char *text, struct typed_size *size)
{
    uint32_t step = 0;
    if (!take_thousandths(&text, &size->width_um, &step) || !take_word(&text, "x") ||
        !take_thousandths(&text, &size->height_um, &step))
        return false;
    bool is_in_cm = take_word(&text, "cm");
    size->has_unit = is_in_cm || take_word(&text, "mm");
    if (is_in_cm) {
        size->width_um = tenfold(size->width_um);
        size->height_um = tenfold(size->height_um);
    }
    return *text == '\0';
}

static bool set_size(struct edc_editor *editor, const char *text, struct refusal *refusal)
{
    struct typed_size size;
    if (!parse_size(text, &size))
        return misspelt(refusal, "write the width and the height in millimetres, as in 597x336");
    return accept_status(edc_set_size(editor, size.width_um, size.height_um),
                         "each side is 5 to 2550 mm, or up to 4095 mm where an HDMI block has "
                         "video details",
                         refusal);
}

static bool mend_code(struct edc_editor *editor, const char *code,
                      const struct edc_check_options *wishes, struct refusal *refusal)
{
    uint16_t rule = 0;
    if (strcmp(code, "all") == 0)
        return accept_status(edc_mend_all(editor, wishes), NULL, refusal);
    if (!edc_get_rule(code, &rule))
        return misspelt(refusal, word_unknown_code(code).text);
    enum edc_edit_status status = edc_mend(editor, rule);
    return status == EDC_EDIT_OK || refuse(refusal, "%s; `edid-check explain %s` has the remedy",
                                           edc_edit_status_text(status), code);
}

static bool mend(struct edc_editor *editor, const char *codes,
                 const struct edc_check_options *wishes, struct refusal *refusal)
{
    for (;;) {
        size_t length = strcspn(codes, ",");
        char code[EDC_MESSAGE_SIZE];
        (void)snprintf(code, sizeof code, "%.*s", (int)length, codes);
        if (!mend_code(editor, code, wishes, refusal))
            return false;
        if (codes[length] == '\0')
            return true;
        codes += length + 1;
    }
}

bool apply_change(struct edc_editor *editor, const struct change *change,
                  const struct edc_check_options *wishes, struct refusal *refusal)
{
    const char *const text_limits = "a descriptor holds 1 to 13 characters of printable ASCII";
    const char *value = change->value;
    refusal->edid = &editor->edid;
    refusal->is_misspelt = false;
    switch (change->flag) {
    case FLAG_SET:
        return set_field(editor, value, refusal);
    case FLAG_ADD_MODE:
    case FLAG_PREFER:
        return offer_mode(editor, change, refusal);
    case FLAG_REMOVE_MODE:
        return remove_mode(editor, value, refusal);
    case FLAG_VRR:
        return set_vrr(editor, value, refusal);
    case FLAG_HDR:
        return set_hdr(editor, value, refusal);
    case FLAG_AUDIO:
        return set_audio(editor, value, refusal);
    case FLAG_RGB_ONLY:
        return accept_status(edc_set_rgb_only(editor), NULL, refusal);
    case FLAG_HDMI:
        return accept_status(edc_set_hdmi(editor), NULL, refusal);
    case FLAG_SIZE:
        return set_size(editor, value, refusal);
    case FLAG_NAME:
        return accept_status(edc_set_name(editor, value), text_limits, refusal);
    case FLAG_SERIAL:
        return accept_status(edc_set_serial(editor, value), text_limits, refusal);
    case FLAG_REMOVE:
        return remove_part(editor, value, refusal);
    case FLAG_ANONYMIZE:
        return accept_status(edc_anonymize(editor), NULL, refusal);
    case FLAG_MEND:
        return mend(editor, value, wishes, refusal);
    default:
        return misspelt(refusal, "that is no change");
    }
}
