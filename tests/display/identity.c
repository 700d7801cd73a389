/* What the display is: product, name, serial number, use and tiling. */
#include "display/question.h"

static void product(struct answer *answer)
{
    const struct edc_product *got = &answer->display->product;
    say(answer, "%s/%06x %04x #%u %u-%u", got->vendor, (unsigned)got->vendor_oui, got->code,
        (unsigned)got->serial_number, got->year, got->week);
    say_if(answer, got->is_model_year, "model");
    answer->source = answer->display->product_source;
}

static void name(struct answer *answer)
{
    const struct edc_text *got = &answer->display->name;
    struct edc_text alone;
    ck_assert_int_eq(edc_get_name(answer->edid, &alone), got->length > 0);
    ck_assert_ptr_eq(alone.bytes, got->bytes);
    ck_assert_uint_eq(alone.length, got->length);
    ck_assert(!got->length || got->bytes == answer->edid->bytes + got->offset);
    edc_format_text(got, answer->text, sizeof(answer->text));
    answer->source = answer->display->name_source;
}

static void serial(struct answer *answer)
{
    edc_format_text(&answer->display->serial, answer->text, sizeof(answer->text));
    answer->source = answer->display->serial_source;
}

static void use(struct answer *answer)
{
    say(answer, answer->display->non_desktop ? "headset" : "desktop");
    answer->source = answer->display->non_desktop_source;
}

static void tile(struct answer *answer)
{
    const struct edc_tile *got = &answer->display->tile;
    say(answer, "%u,%u of %ux%u, %ux%u", got->column, got->row, got->columns, got->rows,
        (unsigned)got->width, (unsigned)got->height);
    answer->source = answer->display->tile_source;
}

/* Descriptors of three characters. */
#define STRING(tag, text) " 00 00 00 " tag " 00 " text " 0a 20 20" SPACES_7
#define MAKER STRING("fe", "41 55 4f")       /* AUO */
#define MODEL STRING("fe", "42 31 37")       /* B17 */
#define OTHER_MODEL STRING("fe", "4e 31 35") /* N15 */
#define SERIAL STRING("ff", "53 30 31")      /* S01 */
#define SPWG_TEXTS                                           \
    " 00 00 00 fe 00 58 55 32 39 35 03 42 31 37 33 0a 20 20" \
    " 00 00 00 fe 00 00 00 00 00 00 00 00 00 02 01 0a 20 20 "

#define CTA_PRODUCT_BLOCK " e8 21 12 34 56 00 43 74 61 " /* Cta */
#define DID_SERIAL_BLOCK " 0a 00 03 53 30 32 "           /* S02 */
#define MICROSOFT(version, flags) "cta 75 5c 12 ca " version flags ZEROS_13 "00 00 01"
#define TILE(tag, counts, place) tag " 00 16 80 " counts place " ff 09 3f 0b 00" ZEROS_13

const struct answer_case identity_answers[] = {
    /* 31 d8 spells LNX, and 0x075a3d is 481853. */
    ASK(product, "", "LNX/000000 0001 #481853 2024-10", BASE),
    ASK(product, "@10 36", "LNX/000000 0001 #481853 2024-54", BASE), /* the last week there is */
    ASK(product, "@10 37", "LNX/000000 0001 #481853 2024-0", BASE),
    ASK(product, "@10 ff", "LNX/000000 0001 #481853 2024-0 model", BASE),
    ASK(product, "did2" PRODUCT_2, "LNX/000000 0001 #481853 2024-10", BASE),
    ASK(product, STANDALONE PRODUCT_2, "/123456 1234 #7 2024-9", DID_PRODUCT),
    ASK(product, "bare 13 00 03 00 00 00 0c 44 45 4c 02 00 00 00 00 00 ff 0d 00",
        "DEL/000000 0002 #0 2013-0 model", DID_PRODUCT),
    ASK(product, STANDALONE PARAMETERS_2, "/000000 0000 #0 0-0", NONE),

    ASK(name, "", "Clean", NAME),
    ASK(name, "@5a" MODEL "; cta" CTA_PRODUCT_BLOCK "; did2" PRODUCT_2, "Clean", NAME),
    ASK(name, "@5a" STRING("fc", "4f 6e 65"), "One", NAME),
    ASK(name, "@6c" MODEL "; cta /" STRING("fc", "45 78 74"), "Ext", NAME),
    ASK(name, "@6c" MODEL "; cta" CTA_PRODUCT_BLOCK, "Cta", CTA_PRODUCT),
    ASK(name, "@6c" MODEL "; did2" PRODUCT_2, "Did", DID_PRODUCT),
    ASK(name, NO_NAME "did2" PRODUCT_2 "; cta" CTA_PRODUCT_BLOCK, "Did", DID_PRODUCT),
    ASK(name, "@5a" MAKER "^" MODEL, "B17", TEXT),
    ASK(name, "@5a" MODEL MAKER, "B17", TEXT),
    ASK(name, "@5a" MODEL "^" OTHER_MODEL, "N15", TEXT),
    ASK(name, "@6c" MAKER, "AUO", TEXT),
    /* The first and last of the digits, and of the printable characters. */
    ASK(name, "@5a" STRING("fe", "42 20 30") MAKER, "B 0", TEXT),
    ASK(name, "@5a" STRING("fe", "42 7e 39") MAKER, "B~9", TEXT),
    ASK(name, "@6c 00 00 00 fe 00 58 55 32 39 35 20 42 0a 20 20 20 20 20", "XU295 B", TEXT),
    ASK(name, "@6c 00 00 00 fe 00 58 55 32 39 35 7e 42 0a 20 20 20 20 20", "XU295~B", TEXT),
    ASK(name, "@6c 00 00 00 fe 00 58 55 32 39 35 80 0a 20 20 20 20 20 20", "", NONE),
    ASK(name, "@5a" MODEL "; @71 0a", "B17", TEXT), /* an empty name is none */
    /* A PC maker's part number, a revision byte, and the model. */
    ASK(name, "@6c 00 00 00 fe 00 58 55 32 39 35 80 42 31 37 33 0a 20 20", "B173", TEXT),
    /* With SPWG's trailer, the text before is SPWG's only if it follows two timings. */
    ASK(name, "@5a" SPWG_TEXTS, "B173", SPWG_PART_NUMBERS),
    ASK(name, "@48" DUMMY_DESCRIPTOR SPWG_TEXTS, "B173", TEXT),
    ASK(name, "@6c" STRING("fe", "01 41 31"), "", NONE),
    ASK(name, NO_NAME, "", NONE),
    ASK(name, STANDALONE PRODUCT_2, "Did", DID_PRODUCT),

    ASK(serial, "", "", NONE),
    ASK(serial, "@5a" SERIAL "; did1" DID_SERIAL_BLOCK, "S01", SERIAL),
    ASK(serial, "did1" DID_SERIAL_BLOCK, "S02", DID_SERIAL),

    ASK(use, "", "desktop", NONE),
    ASK(use, "ext 70 20 00 07", "headset", DISPLAYID),
    ASK(use, "ext 70 20 00 08", "headset", DISPLAYID),
    ASK(use, "ext 70 20 00 05", "desktop", NONE),
    ASK(use, "ext 70 13 00 07", "desktop", NONE), /* a product type, and no use case */
    ASK(use, MICROSOFT("02", "00"), "headset", MICROSOFT),
    ASK(use, MICROSOFT("03", "07"), "headset", MICROSOFT),
    ASK(use, MICROSOFT("03", "44"), "desktop", NONE),
    /* 22 d2 spells HVR, whose 0xaa01 and 0xaa02 are the HTC Vive and Vive Pro. */
    ASK(use, "@08 22 d2 01 aa", "headset", BASE),
    ASK(use, "@08 22 d2 02 aa", "headset", BASE),
    ASK(use, "@08 22 d2 03 aa", "desktop", NONE),
    ASK(use, "@0a 01 aa", "desktop", NONE),

    ASK(tile, "", "0,0 of 0x0, 0x0", NONE),
    ASK(tile, "did1" TILE("12", "10", "10 00"), "1,0 of 2x1, 2560x2880", DID_TILE),
    ASK(tile, "did2" TILE("28", "12", "02 00"), "0,2 of 2x3, 2560x2880", DID_TILE),
    ASK(tile, "did2" TILE("28", "12", "02 65"), "16,18 of 18x35, 2560x2880", DID_TILE),
    ASK(tile, "did1" TILE("12", "10", "00 00") TILE("12", "30", "20 00"), "0,0 of 2x1, 2560x2880",
        DID_TILE),
    {0},
};
