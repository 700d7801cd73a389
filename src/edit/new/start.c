/* A new EDID. */
#include "core/units.h"
#include "display/claims.h"
#include "edit/features/color.h"
#include "edit/features/size.h"
#include "edit/features/strings.h"
#include "edit/features/vrr.h"
#include "edit/modes/add_mode.h"
#include "edit/modes/limits.h"
#include "edit/modes/prefer.h"
#include "edit/modes/ranges.h"
#include "edit/new/datasheet.h"
#include "edit/parts/descriptors.h"
#include "edit/parts/timings.h"
#include "edit/parts/transaction.h"

/* What a new EDID says until it is told otherwise. The library has no clock. */
enum {
    DEFAULT_VIC = 16,
    DEFAULT_YEAR = 2020,
    DEFAULT_GAMMA_PERCENT = 220,
    DEFAULT_BITS_PER_COLOR = 8,
};

static const char default_vendor[] = "LNX";
static const char default_name[] = "Display";

static void store_blank_base(uint8_t *base)
{
    static const uint8_t header[] = EDID_HEADER;
    memset(base, 0, EDC_BLOCK_SIZE);
    memcpy(base, header, sizeof(header));
    STORE(base, BASE_YEAR, DEFAULT_YEAR);
    STORE(base, BASE_VERSION, 1);
    STORE(base, BASE_REVISION, 4);
    STORE(base, BASE_DIGITAL, true);
    memset(base + BASE_STANDARD_START, UNUSED_STANDARD_BYTE, BASE_STANDARD_COUNT * STANDARD_SIZE);
    for (unsigned at = BASE_DESCRIPTORS_START; at < BASE_DESCRIPTORS_END; at += DESCRIPTOR_SIZE)
        edc_start_descriptor(base + at, TAG_DUMMY);
}

static struct edc_xy typical_point(const struct edc_xy_limit *limit, struct edc_xy fallback)
{
    return (struct edc_xy){edc_typical(&limit->x_ppm, fallback.x_ppm),
                           edc_typical(&limit->y_ppm, fallback.y_ppm)};
}

static void state_panel(struct edit *edit, const struct edc_profile *profile)
{
    const struct edc_part base = edc_base_part(&edit->edid);
    const struct edc_chromaticity color = {typical_point(&profile->red, edc_srgb_points.red),
                                           typical_point(&profile->green, edc_srgb_points.green),
                                           typical_point(&profile->blue, edc_srgb_points.blue),
                                           typical_point(&profile->white, edc_srgb_points.white)};
    uint32_t bits = profile->bits_per_color ? profile->bits_per_color : DEFAULT_BITS_PER_COLOR;
    uint32_t gamma = edc_typical(&profile->gamma_percent, DEFAULT_GAMMA_PERCENT);
    edc_set_pnp_id(edit, &base, BASE_VENDOR, *profile->vendor ? profile->vendor : default_vendor);
    SET(edit, &base, BASE_PRODUCT, profile->product_code);
    SET(edit, &base, DIGITAL14_BITS_PER_COLOR, (bits - 4) / 2);
    SET(edit, &base, BASE_GAMMA, gamma - edc_gamma_percent(0));
    edc_require(edit,
                edc_base_bits_per_color(&base) == bits &&
                    edc_gamma_percent(VALUE(&base, BASE_GAMMA)) == gamma,
                EDC_EDIT_DOES_NOT_FIT);
    edc_set_chromaticity(edit, &color);
    edc_write_name(edit, profile->name && *profile->name ? profile->name : default_name);
}

/* With its clock rounded down, so that its rate is the one that sources will read. */
static bool make_dtd_mode(const struct edc_formula_request *request, struct edc_mode *mode)
{
    struct edc_mode made;
    if (!edc_get_formula_mode(request, &made))
        return false;
    made.pixel_clock_khz -= made.pixel_clock_khz % DTD_PIXEL_CLOCK_STEP;
    return edc_take_mode(&made, mode) && edc_fits_dtd(mode);
}

/*
 * For the first descriptor, where no DTD holds a mode: that picture at 60 Hz or at 30, or half of
 * it. Sources must rank it below the mode.
 */
static bool make_stand_in(const struct edc_mode *mode, struct edc_mode *stand_in)
{
    struct edc_formula_request request = {.width = mode->width, .height = mode->height};
    request.formula = EDC_FORMULA_CVT_RB2;
    for (; request.width > 0; request.width /= 2, request.height /= 2)
        for (request.refresh_hz = 60; request.refresh_hz >= 30; request.refresh_hz /= 2)
            if (make_dtd_mode(&request, stand_in) && edc_is_better_mode(mode, stand_in) &&
                stand_in->pixel_clock_khz < mode->pixel_clock_khz)
                return true;
    return false;
}

static void state_first_mode(struct edit *edit, const struct edc_mode *mode)
{
    const struct edc_part base = edc_base_part(&edit->edid);
    struct edc_mode first = *mode;
    if (!edc_require(edit, edc_fits_dtd(mode) || make_stand_in(mode, &first),
                     EDC_EDIT_DOES_NOT_FIT))
        return;
    uint8_t dtd[DTD_SIZE];
    edc_write_sized_dtd(edit, &first, dtd);
    edc_add_base_dtd(edit, dtd);
    SET(edit, &base, FEATURES14_FIRST_TIMING_NATIVE, first.width == mode->width);
}

/* With no table, a resolution is offered at the profile's highest rate. */
static bool mode_of_profile(const struct edc_profile *profile, size_t index,
                            const struct edc_mode *fallback, struct edc_mode *mode)
{
    const struct edc_limit *rates = &profile->refresh_millihz;
    const struct edc_profile_timing only = {
        .refresh_millihz = {.min = rates->min, .typ = rates->max ? rates->max : rates->typ}};
    bool has_size = profile->width && profile->height;
    return edc_mode_of_row(profile->timing_count ? &profile->timings[index] : &only,
                           has_size ? profile->width : fallback->width,
                           has_size ? profile->height : fallback->height, mode);
}

static void state_profile_modes(struct edit *edit, const struct edc_profile *profile,
                                const struct edc_mode *fallback)
{
    size_t count = profile->timing_count ? profile->timing_count : 1;
    struct edc_mode first;
    struct edc_mode mode;
    if (!edc_require(edit, mode_of_profile(profile, 0, fallback, &first), EDC_EDIT_BAD_VALUE))
        return;
    mode = first;
    for (size_t i = 1; i < count && !edc_fits_dtd(&mode); i++)
        if (!mode_of_profile(profile, i, fallback, &mode) || !edc_fits_dtd(&mode))
            mode = first;
    state_first_mode(edit, &mode);
    edc_make_preferred(edit, &first);
    for (size_t i = 1; i < count; i++)
        if (edc_require(edit, mode_of_profile(profile, i, fallback, &mode), EDC_EDIT_BAD_VALUE)) {
            edc_place_mode(edit, &mode);
            edc_admit_mode(edit, &mode);
        }
}

/* Only FreeSync makes the range one of variable refresh. */
static void state_refresh_range(struct edit *edit, const struct edc_profile *profile)
{
    const struct edc_limit *rates = &profile->refresh_millihz;
    bool has_freesync = profile->freesync == EDC_ANSWER_YES;
    if (!has_freesync && !(rates->min && rates->max))
        return;
    const struct edc_part limits = edc_need_range_limits(edit);
    if (limits.size == 0)
        return;
    uint32_t min_hz = rates->min ? (rates->min + 999) / 1000
                                 : edc_range_rate(&edit->edid, &limits, RANGE_MIN_VERTICAL);
    uint32_t max_hz =
        rates->max ? rates->max / 1000 : edc_range_rate(&edit->edid, &limits, RANGE_MAX_VERTICAL);
    edc_set_range_rate(edit, &limits, RANGE_MAX_VERTICAL, max_u32(max_hz, min_hz));
    edc_set_range_rate(edit, &limits, RANGE_MIN_VERTICAL, min_hz);
    if (has_freesync && edc_require(edit, min_hz < max_hz, EDC_EDIT_BAD_VALUE)) {
        edc_add_freesync(edit, min_hz, max_hz);
        edc_offer_vrr(edit, min_hz, max_hz);
    }
}

static void state_everything(struct edit *edit, const struct edc_profile *profile,
                             const struct edc_mode *given)
{
    struct edc_mode mode;
    if (!edc_require(edit,
                     given ? edc_take_mode(given, &mode) : edc_get_vic_mode(DEFAULT_VIC, &mode),
                     EDC_EDIT_BAD_VALUE))
        return;
    edit->is_panel = true;
    state_panel(edit, profile);
    if (profile->timing_count || (profile->width && !given))
        state_profile_modes(edit, profile, &mode);
    else
        state_first_mode(edit, &mode);
    state_refresh_range(edit, profile);
    uint32_t width_um = edc_typical(&profile->width_um, 0);
    uint32_t height_um = edc_typical(&profile->height_um, 0);
    if (width_um && height_um)
        edc_write_size(edit, width_um, height_um);
}

enum edc_edit_status edc_start_building(struct edc_editor *editor, void *buffer, size_t capacity,
                                        const struct edc_profile *profile,
                                        const struct edc_mode *mode)
{
    static const struct edc_profile no_profile = {0};
    bool has_table = profile && profile->edid_size > 0;
    size_t size = has_table ? profile->edid_size : EDC_BLOCK_SIZE;
    if (size <= capacity) {
        if (has_table)
            memcpy(buffer, profile->edid, size);
        else
            store_blank_base(buffer);
        edc_seal(buffer, size);
    }
    enum edc_edit_status status = edc_start_editing(editor, buffer, size, capacity);
    if (status != EDC_EDIT_OK)
        return status;
    editor->is_new = true;
    editor->has_profile = profile != NULL;

    struct edit edit;
    if (edc_begin_edit(&edit, editor) && !has_table)
        state_everything(&edit, profile ? profile : &no_profile, mode);
    return edc_end_edit(&edit);
}
