/* Rules for DI-EXT. */
#include "check/extension/rules.h"
#include "check/field/rules.h"

static void check_di_edition(struct reporter *out, const struct edc_part *di)
{
    enum {
        AS_NOTHING,
        AS_NUMBERS,
        AS_LETTER,
        AS_DATE
    };
    switch (VALUE(di, DI_EDITION_EDITION_FORM)) {
    case AS_NOTHING:
        CHECK_LAYOUT(out, di, DI_NO_EDITION);
        break;
    case AS_NUMBERS:
        CHECK_LAYOUT(out, di, DI_NUMBERS);
        edc_check_at_most(out, di, FIELD(DI_NUMBERS_INTERFACE_VERSION_MINOR), 99);
        edc_check_at_most(out, di, FIELD(DI_NUMBERS_INTERFACE_RELEASE_MINOR), 99);
        break;
    case AS_LETTER:
        CHECK_LAYOUT(out, di, DI_LETTER);
        break;
    default:
        CHECK_LAYOUT(out, di, DI_DATE);
        edc_check_not_zero(out, di, FIELD(DI_DATE_INTERFACE_MONTH));
        edc_check_at_most(out, di, FIELD(DI_DATE_INTERFACE_MONTH), 12);
        edc_check_not_zero(out, di, FIELD(DI_DATE_INTERFACE_DAY));
        edc_check_at_most(out, di, FIELD(DI_DATE_INTERFACE_DAY), 31);
    }
}

static void check_di_digital(struct reporter *out, const struct edc_part *di)
{
    CHECK_LAYOUT(out, di, DI_DIGITAL);
    edc_check_not_within(out, di, FIELD(DI_DIGITAL_DATA_ENABLE), 1, 1);
    uint32_t format = edc_read(di, DI_DIGITAL_DATA_FORMAT);
    if (format != 0x15 && format != 0x19 && format != 0x24 && format < 0x48)
        edc_flag_undefined(out, di, FIELD(DI_DIGITAL_DATA_FORMAT));
    edc_check_at_most(out, di, FIELD(DI_DIGITAL_MIN_PIXEL_CLOCK), UINT8_MAX - 1);
    edc_check_at_most(out, di, FIELD(DI_DIGITAL_MAX_PIXEL_CLOCK), UINT16_MAX - 1);
}

/* Interfaces 3 and 4, the two kinds of dual-link DVI, have one data format each. */
static void check_di_dual_link(struct reporter *out, const struct edc_part *di)
{
    uint32_t link = VALUE(di, DI_INTERFACE);
    uint32_t format = link == 3 ? 0x48 : 0x49;
    if ((link == 3 || link == 4) && VALUE(di, DI_DIGITAL_DATA_FORMAT) != format)
        edc_flag_raw(edc_with_related(out, edc_at(di, DI_INTERFACE)), EDC_RULE_DI_FORMAT_CONFLICT,
                     di, DI_DIGITAL_DATA_FORMAT, format);
}

static void check_di_display(struct reporter *out, const struct edc_part *di)
{
    const uint32_t most_bits = 16;
    CHECK_LAYOUT(out, di, DI_DISPLAY);
    edc_check_at_most(out, di, FIELD(DI_DISPLAY_CONVERTED_VERTICAL), UINT16_MAX - 1);
    edc_check_at_most(out, di, FIELD(DI_DISPLAY_CONVERTED_HORIZONTAL), UINT16_MAX - 1);
    edc_check_at_most(out, di, FIELD(DI_DISPLAY_BLUE_DEPTH), most_bits);
    edc_check_at_most(out, di, FIELD(DI_DISPLAY_GREEN_DEPTH), most_bits);
    edc_check_at_most(out, di, FIELD(DI_DISPLAY_RED_DEPTH), most_bits);
    edc_check_at_most(out, di, FIELD(DI_DISPLAY_CB_DEPTH), most_bits);
    edc_check_at_most(out, di, FIELD(DI_DISPLAY_Y_DEPTH), most_bits);
    edc_check_at_most(out, di, FIELD(DI_DISPLAY_CR_DEPTH), most_bits);
}

static void check_di_curves(struct reporter *out, const struct edc_part *di)
{
    unsigned count = edc_di_curve_count(di);
    unsigned length = VALUE(di, DI_DISPLAY_CURVE_LENGTH);
    unsigned room = count > 1 ? DI_CURVE_ROOM / 3 : DI_CURVE_ROOM;
    if (VALUE(di, DI_DISPLAY_CURVES) >= DI_DISPLAY_CURVES_NAMES)
        return;
    if (count ? length == 0 || length > room : length > 0) {
        edc_flag_undefined(out, di, FIELD(DI_DISPLAY_CURVE_LENGTH));
        return;
    }
    for (unsigned at = DI_DISPLAY_SIZE; at < BEFORE_CHECKSUM; at += room)
        edc_check_reserved(out, di, BYTES(at + length, room - length));
}

void edc_check_di(struct reporter *out, const struct edc_part *di)
{
    CHECK_LAYOUT(out, di, DI);
    edc_check_not_zero(out, di, FIELD(DI_VERSION));
    if (VALUE(di, DI_INTERFACE)) {
        check_di_edition(out, di);
        check_di_digital(out, di);
        check_di_dual_link(out, di);
    } else {
        CHECK_LAYOUT(out, di, DI_ANALOG);
    }
    check_di_display(out, di);
    check_di_curves(out, di);
}
