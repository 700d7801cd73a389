/* What fills an FPGA's memory: Quartus's MIF, and the files of Verilog's $readmemh. */
#include "dump/forms/forms.h"
#include "dump/reading/image.h"
#include "dump/text/code.h"

struct mif {
    struct code code;
    uint32_t width, depth;
    unsigned address_radix, data_radix;
};

static bool accept_mif_word(struct code *code, const char *word)
{
    edc_code_peek(code);
    return edc_text_accept_name(&code->cursor, word);
}

static bool accept_value(struct code *code, unsigned radix, uint32_t *value)
{
    edc_code_peek(code);
    code->starts_line = false;
    return edc_text_accept_number(&code->cursor, radix, value) &&
           !is_name_character(peek(&code->cursor));
}

static bool take_radix(struct code *code, unsigned *radix)
{
    static const struct {
        char name[sizeof "hex"];
        uint8_t radix;
    } radices[] = {
        {"hex", HEX}, {"uns", DECIMAL}, {"dec", DECIMAL}, {"oct", OCTAL}, {"bin", BINARY}};

    for (size_t i = 0; i < COUNT_OF(radices); i++) {
        *radix = radices[i].radix;
        if (accept_mif_word(code, radices[i].name))
            return true;
    }
    return false;
}

static bool take_setting(struct mif *mif)
{
    struct code *code = &mif->code;
    if (accept_mif_word(code, "width"))
        return edc_code_accept(code, "=") && accept_value(code, DECIMAL, &mif->width);
    if (accept_mif_word(code, "depth"))
        return edc_code_accept(code, "=") && accept_value(code, DECIMAL, &mif->depth);
    if (accept_mif_word(code, "address_radix"))
        return edc_code_accept(code, "=") && take_radix(code, &mif->address_radix);
    return accept_mif_word(code, "data_radix") && edc_code_accept(code, "=") &&
           take_radix(code, &mif->data_radix);
}

/* "A : V V;" goes on from an address, and "[A..B] : V V;" repeats its values over a range. */
static bool take_entry(struct mif *mif, struct image *image)
{
    struct code *code = &mif->code;
    uint32_t first;
    uint32_t last = 0;
    bool is_range = edc_code_accept(code, "[");
    if (!accept_value(code, mif->address_radix, &first) || first >= EDC_MAX_INPUT_SIZE)
        return false;
    if (is_range &&
        !(edc_code_accept(code, "..") && accept_value(code, mif->address_radix, &last) &&
          edc_code_accept(code, "]") && last >= first && last < EDC_MAX_INPUT_SIZE))
        return false;
    if (!edc_code_accept(code, ":"))
        return false;

    uint32_t count = 0;
    do {
        uint32_t value;
        bool is_negative = edc_code_accept(code, "-");
        if (!accept_value(code, mif->data_radix, &value) || value > UINT8_MAX ||
            (is_range && first + count > last))
            return false;
        edc_image_set(image, first + count++, (uint8_t)(is_negative ? 0 - value : value));
    } while (!edc_code_accept(code, ";"));
    if (is_range)
        edc_image_repeat(image, first, count, last + 1);
    return true;
}

static bool read_content(struct mif *mif, struct reading *reading)
{
    struct code *code = &mif->code;
    struct image image;
    edc_code_peek(code);
    edc_image_start(&image, reading, code->cursor.line);
    bool has_end = false;
    while (!(has_end = accept_mif_word(code, "end")) && take_entry(mif, &image))
        reading->last_line = code->cursor.line;
    if (!edc_image_has_header(&image))
        return false;

    /* Quartus clears the addresses that a file leaves out. */
    if (has_end)
        edc_image_extend(&image, mif->depth);
    edc_reading_resize(reading, reading->size);
    if (!has_end && edc_code_peek(code) != TEXT_END) {
        reading->gap = (struct gap){GAP_SHORT, code->cursor.line,
                                    min_u32(reading->size, reading->declared - 1)};
        while (!accept_mif_word(code, "end") && take(&code->cursor) != TEXT_END)
            continue;
    }
    edc_reading_close(reading, place_of(&code->cursor));
    return true;
}

bool edc_read_mif(struct reading *reading, const struct cursor *start, const uint8_t **reached)
{
    struct mif mif = {
        .code = {.cursor = *start, .syntax = SYNTAX_DASHES | SYNTAX_PERCENT},
        .address_radix = HEX,
        .data_radix = HEX,
    };
    while (take_setting(&mif) && edc_code_accept(&mif.code, ";"))
        continue;
    bool is_read = mif.width == 8 && accept_mif_word(&mif.code, "content") &&
                   accept_mif_word(&mif.code, "begin") && read_content(&mif, reading);
    *reached = mif.code.cursor.at;
    return is_read;
}

/* Up to the first thing that is neither a byte nor an address, or to another display. */
static void take_memory_words(struct code *code, struct image *image, uint32_t origin)
{
    uint32_t address = 0;
    for (struct code ahead = *code; edc_code_peek(&ahead) != TEXT_END; *code = ahead) {
        uint32_t value;
        bool is_address = edc_code_accept(&ahead, "@");
        if (!accept_value(&ahead, HEX, &value) || (!is_address && value > UINT8_MAX))
            return;
        if (!is_address) {
            edc_image_give(image, address++, (uint8_t)value, ahead.cursor.line);
            continue;
        }
        address = min_u32(value - origin, EDC_MAX_INPUT_SIZE);
        if (edc_image_is_past_edid(image, address))
            return;
    }
}

bool edc_read_memory_file(struct reading *reading, const struct cursor *start,
                          const uint8_t **reached)
{
    struct code code = {.cursor = *start};
    struct cursor first = *start;
    uint32_t address;
    if (take(&first) != '@' || !edc_text_accept_number(&first, HEX, &address))
        return false;

    /* The EDID is at the first address, or else at 0. */
    struct image image;
    for (uint32_t origin = address;; origin = 0) {
        code.cursor = *start;
        edc_image_start(&image, reading, start->line);
        take_memory_words(&code, &image, origin);
        *reached = code.cursor.at;
        if (edc_image_has_header(&image))
            break;
        if (origin == 0)
            return false;
    }
    reading->last_line = code.cursor.line;
    edc_image_cut_at_hole(&image);
    edc_reading_close(reading, place_of(&code.cursor));
    return true;
}
