/* The fixed fields of the base block. */
#include "base/base.h"
#include "core/units.h"

void edc_read_pnp_id(uint32_t bytes_le, char id[4])
{
    uint32_t letters = (bytes_le & 0xff) << 8 | bytes_le >> 8;
    for (unsigned i = 0; i < 3; i++)
        id[i] = (char)('@' + (letters >> (10 - 5 * i) & 0x1f));
    id[3] = '\0';
}

void edc_set_date(struct edc_product *product, uint32_t week, uint32_t year)
{
    product->is_model_year = week == MODEL_YEAR_WEEK;
    product->week = (uint8_t)(week <= LAST_WEEK ? week : 0);
    product->year = (uint16_t)year;
}

void edc_read_base_product(const struct edc_part *base, struct edc_product *product)
{
    memset(product, 0, sizeof(*product));
    const struct edc_part view = VIEW(base->bytes, BASE);
    product->code = (uint16_t)VALUE(&view, BASE_PRODUCT);
    product->serial_number = VALUE(&view, BASE_SERIAL_NUMBER);
    edc_set_date(product, VALUE(&view, BASE_WEEK), VALUE(&view, BASE_YEAR));
    edc_read_pnp_id(VALUE(&view, BASE_VENDOR), product->vendor);
}

static struct edc_xy base_point(uint32_t x, uint32_t y)
{
    return (struct edc_xy){edc_fraction_ppm(x, 10), edc_fraction_ppm(y, 10)};
}

void edc_read_base_chromaticity(const struct edc_part *base, struct edc_chromaticity *color)
{
    const struct edc_part view = VIEW(base->bytes, BASE);
    *color = (struct edc_chromaticity){
        .red = base_point(VALUE(&view, BASE_RED_X), VALUE(&view, BASE_RED_Y)),
        .green = base_point(VALUE(&view, BASE_GREEN_X), VALUE(&view, BASE_GREEN_Y)),
        .blue = base_point(VALUE(&view, BASE_BLUE_X), VALUE(&view, BASE_BLUE_Y)),
        .white = base_point(VALUE(&view, BASE_WHITE_X), VALUE(&view, BASE_WHITE_Y)),
    };
}

static void read_analog_input(const struct edc_part *part, struct edc_base *base)
{
    static const uint16_t millivolts[4][2] = {{700, 300}, {714, 286}, {1000, 400}, {700, 0}};
    const uint16_t *levels = millivolts[VALUE(part, ANALOG_SIGNAL_LEVEL)];
    base->video_millivolts = levels[0];
    base->sync_millivolts = levels[1];
    base->pedestal = VALUE(part, ANALOG_PEDESTAL);
    base->separate_sync = VALUE(part, ANALOG_SEPARATE_SYNC);
    base->composite_sync = VALUE(part, ANALOG_COMPOSITE_SYNC);
    base->sync_on_green = VALUE(part, ANALOG_SYNC_ON_GREEN);
    base->serration = VALUE(part, ANALOG_SERRATION);
}

static void read_screen_size(const struct edc_part *part, struct edc_base *base)
{
    uint32_t width = VALUE(part, BASE_WIDTH);
    uint32_t height = VALUE(part, BASE_HEIGHT);
    if (width && height) {
        base->width_cm = (uint8_t)width;
        base->height_cm = (uint8_t)height;
    } else if (base->revision >= 4 && width) {
        base->aspect_percent = (uint16_t)(width + 99);
    } else if (base->revision >= 4 && height) {
        base->aspect_percent = (uint16_t)((10000 + (height + 99) / 2) / (height + 99));
    }
}

bool edc_get_base(const struct edc_part *part, struct edc_base *base)
{
    const struct edc_part view = *part;
    if (view.kind != EDC_PART_BASE || view.size != BASE_SIZE)
        return false;
    *base = (struct edc_base){
        .version = (uint8_t)VALUE(&view, BASE_VERSION),
        .revision = (uint8_t)VALUE(&view, BASE_REVISION),
        .video_interface = edc_base_interface(&view),
        .bits_per_color = edc_base_bits_per_color(&view),
        .ycbcr444 = edc_has_digital_14_input(&view) && VALUE(&view, DIGITAL14_YCBCR444),
        .ycbcr422 = edc_has_digital_14_input(&view) && VALUE(&view, DIGITAL14_YCBCR422),
        .gamma_percent = edc_gamma_percent(VALUE(&view, BASE_GAMMA)),
        .standby = VALUE(&view, BASE_STANDBY),
        .suspend = VALUE(&view, BASE_SUSPEND),
        .active_off = VALUE(&view, BASE_ACTIVE_OFF),
        .srgb = VALUE(&view, BASE_SRGB),
        .first_timing_native = VALUE(&view, FEATURES14_FIRST_TIMING_NATIVE),
        .continuous_frequency = VALUE(&view, FEATURES14_CONTINUOUS_FREQUENCY),
        .extension_count = (uint8_t)VALUE(&view, BASE_EXTENSION_COUNT),
    };
    base->first_timing_preferred = base->revision >= 4 || base->first_timing_native;
    edc_read_base_product(&view, &base->product);
    edc_read_base_chromaticity(&view, &base->chromaticity);
    read_screen_size(&view, base);
    if (!VALUE(&view, BASE_DIGITAL))
        read_analog_input(&view, base);
    return true;
}
