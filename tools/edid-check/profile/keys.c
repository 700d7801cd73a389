#include "profile/keys.h"

#include "profile/document.h"

#define WHOLE_PPM 1000000
#define MOST_BITS 16
#define MOST_GAMMA_PERCENT 1000

#define IN_DOCUMENT(member) offsetof(struct profile_document, member)
#define AT(member) IN_DOCUMENT(profile.member)
#define COORDINATE(color, axis, quantity, title)                                                   \
    {                                                                                              \
        "chromaticity." #color "." #axis, KEY_LIMIT,                                               \
            AT(color) + offsetof(struct edc_xy_limit, axis##_ppm), EDC_QUANTITY_##quantity, title, \
            "", 6, WHOLE_PPM                                                                       \
    }
#define PLAIN(path, type, offset)             \
    {                                         \
        path, type, offset, 0, NULL, "", 0, 0 \
    }

/* clang-format off */
const struct profile_key profile_keys[] = {
    PLAIN("$schema", KEY_LINK, 0),
    PLAIN("schema", KEY_SCHEMA, 0),
    PLAIN("panel", KEY_PANEL, IN_DOCUMENT(panel)),
    {"vendor", KEY_VENDOR, AT(vendor), EDC_QUANTITY_VENDOR, "Vendor", "", 0, 0},
    {"product_code", KEY_PRODUCT_CODE, AT(product_code), EDC_QUANTITY_PRODUCT_CODE,
     "Product code", "", 0, UINT16_MAX},
    {"name", KEY_NAME, IN_DOCUMENT(name), EDC_QUANTITY_NAME, "Name", "", 0, 0},
    {"resolution.width", KEY_COUNT, AT(width), EDC_QUANTITY_WIDTH, "Width", "px", 0, INT32_MAX},
    {"resolution.height", KEY_COUNT, AT(height), EDC_QUANTITY_HEIGHT, "Height", "px", 0, INT32_MAX},
    {"active_area_mm.width", KEY_LIMIT, AT(width_um), EDC_QUANTITY_AREA_WIDTH,
     "Active width", "mm", 3, INT32_MAX},
    {"active_area_mm.height", KEY_LIMIT, AT(height_um), EDC_QUANTITY_AREA_HEIGHT,
     "Active height", "mm", 3, INT32_MAX},
    {"bits_per_color", KEY_COUNT, AT(bits_per_color), EDC_QUANTITY_BITS_PER_COLOR,
     "Colour depth", "bits", 0, MOST_BITS},
    {"chromaticity.tolerance", KEY_TOLERANCE, AT(tolerance_ppm), 0, NULL, "", 6, WHOLE_PPM},
    COORDINATE(red, x, RED_X, "Red x"),
    COORDINATE(red, y, RED_Y, "Red y"),
    COORDINATE(green, x, GREEN_X, "Green x"),
    COORDINATE(green, y, GREEN_Y, "Green y"),
    COORDINATE(blue, x, BLUE_X, "Blue x"),
    COORDINATE(blue, y, BLUE_Y, "Blue y"),
    COORDINATE(white, x, WHITE_X, "White x"),
    COORDINATE(white, y, WHITE_Y, "White y"),
    {"gamma", KEY_LIMIT, AT(gamma_percent), EDC_QUANTITY_GAMMA, "Gamma", "", 2, MOST_GAMMA_PERCENT},
    {"luminance_nits", KEY_LIMIT, AT(luminance_millinits), EDC_QUANTITY_LUMINANCE,
     "Luminance", "nits", 3, INT32_MAX},
    {"contrast", KEY_LIMIT, AT(contrast), EDC_QUANTITY_CONTRAST, "Contrast", "", 0, INT32_MAX},
    {"refresh_hz", KEY_LIMIT, AT(refresh_millihz), EDC_QUANTITY_REFRESH,
     "Mode", "Hz", 3, INT32_MAX},
    {"freesync", KEY_ANSWER, AT(freesync), EDC_QUANTITY_FREESYNC, "FreeSync", "", 0, 0},
    {"timings", KEY_TIMINGS, AT(timings), EDC_QUANTITY_UNLISTED_MODE, "Other mode", "Hz", 3, 0},
    {"edid", KEY_EDID, IN_DOCUMENT(edid), EDC_QUANTITY_EDID, "EDID", "", 0, 0},
    PLAIN("notes", KEY_NOTES, IN_DOCUMENT(notes)),
    {0},
};

#define IN_TIMING(member) offsetof(struct edc_profile_timing, member)
#define BLANKING(member, quantity, title, unit) \
    {#member, KEY_LIMIT, IN_TIMING(member), EDC_QUANTITY_##quantity, title, unit, 0, INT32_MAX}

const struct profile_key timing_keys[] = {
    {"refresh_hz", KEY_LIMIT, IN_TIMING(refresh_millihz), EDC_QUANTITY_TIMING_REFRESH,
     "rate", "Hz", 3, INT32_MAX},
    PLAIN("interlaced", KEY_FLAG, IN_TIMING(interlaced)),
    {"pixel_clock_mhz", KEY_LIMIT, IN_TIMING(pixel_clock_khz), EDC_QUANTITY_PIXEL_CLOCK,
     "clock", "MHz", 3, INT32_MAX},
    BLANKING(h_total, H_TOTAL, "h total", "px"),
    BLANKING(h_blank, H_BLANK, "h blank", "px"),
    BLANKING(h_front, H_FRONT, "h front", "px"),
    BLANKING(h_sync, H_SYNC, "h sync", "px"),
    BLANKING(h_back, H_BACK, "h back", "px"),
    BLANKING(v_total, V_TOTAL, "v total", "lines"),
    BLANKING(v_blank, V_BLANK, "v blank", "lines"),
    BLANKING(v_front, V_FRONT, "v front", "lines"),
    BLANKING(v_sync, V_SYNC, "v sync", "lines"),
    BLANKING(v_back, V_BACK, "v back", "lines"),
    {0},
};
/* clang-format on */
