/* The text and the value of each type of row. */
#include "core/pq.h"
#include "core/units.h"
#include "describe/rows.h"

enum {
    MILLION = 1000000,
    HALF_UNSTATED = 0x8000,
};

static int64_t divide_rounded(int64_t number, int64_t divisor)
{
    return (number + (number < 0 ? -divisor : divisor) / 2) / divisor;
}

static void set_number(struct output *output, int64_t number, unsigned decimals, const char *unit)
{
    output->field.value = (struct edc_value){
        .number = number, .unit = unit, .type = EDC_VALUE_NUMBER, .decimals = (uint8_t)decimals};
}

static void show_number(struct output *output, int64_t number, unsigned decimals, const char *unit)
{
    set_number(output, number, decimals, unit);
    edc_put_number(&output->text, number, decimals);
    edc_put_unit(&output->text, unit);
}

/* The text has the four decimals of a datasheet, and the value six. */
static void show_fraction(struct output *output, int64_t number, int64_t divisor, const char *unit)
{
    set_number(output, divide_rounded(number * MILLION, divisor), 6, unit);
    edc_put_number(&output->text, divide_rounded(number * 10000, divisor), 4);
    edc_put_unit(&output->text, unit);
}

/* Reads the digits that `*text` starts with. */
static uint32_t take_number(const char **text)
{
    uint32_t number = 0;
    for (; **text >= '0' && **text <= '9'; ++*text)
        number = 10 * number + (uint32_t)(**text - '0');
    return number;
}

static void show_scaled(struct output *output, const struct row_reading *reading)
{
    const char *unit = reading->unit;
    if (*unit != '/') {
        show_number(output, reading->number, reading->decimals, unit);
        return;
    }
    unit++;
    uint32_t divisor = max_u32(take_number(&unit), 1);
    show_fraction(output, reading->number, divisor, unit + (*unit == ' '));
}

static void show_meaning(struct output *output, const char *meaning)
{
    const char *end = meaning;
    uint32_t number = take_number(&end);
    if (*end == '\0')
        set_number(output, number, 0, "");
    edc_put(&output->text, meaning);
}

static void show_undefined(struct output *output, uint32_t raw)
{
    edc_put(&output->text, "undefined (");
    edc_put_hex(&output->text, raw);
    edc_put_char(&output->text, ')');
}

static const char *name_at(const struct row_reading *reading, uint32_t index)
{
    return index < reading->name_count ? reading->names[index] : NULL;
}

static void show_choice(struct output *output, const struct row_reading *reading)
{
    const char *name = name_at(reading, reading->raw);
    if (name)
        show_meaning(output, name);
    else
        show_undefined(output, reading->raw);
}

static void show_flags(struct writer *out, const struct row_reading *reading)
{
    if (reading->raw == 0)
        edc_put(out, "none");
    for (uint32_t bits = reading->raw; bits; bits &= bits - 1) {
        const char *name = name_at(reading, lowest_bit(bits));
        edc_put(out, bits == reading->raw ? "" : ", ");
        edc_put(out, name ? name : "bit ");
        if (!name)
            edc_put_number(out, lowest_bit(bits), 0);
    }
}

static void show_half_nits(struct output *output, uint32_t half)
{
    uint32_t millinits = edc_half_millinits(half);
    if (half == HALF_UNSTATED)
        edc_put(&output->text, NOT_STATED);
    else if (millinits == EDC_UNSET)
        show_undefined(output, half);
    else if (millinits < 1000)
        show_number(output, edc_half_micronits(half), 6, "nits");
    else
        show_number(output, millinits, 3, "nits");
}

static void show_pq(struct output *output, uint32_t code)
{
    int64_t micronits = (int64_t)edc_pq_micronits(code);
    if (micronits < MILLION)
        show_number(output, micronits, 6, "nits");
    else
        show_number(output, divide_rounded(micronits, MILLION / 100), 2, "nits");
    edc_put(&output->text, " (PQ ");
    edc_put_number(&output->text, code, 0);
    edc_put_char(&output->text, ')');
}

static void show_single(struct output *output, uint32_t bits)
{
    enum {
        MANTISSA_BITS = 23,
        HIDDEN_BIT = 1 << MANTISSA_BITS,
        UNIT_EXPONENT = 150, /* at which the mantissa counts whole units */
        MAX_LEFT_SHIFT = 16,
        MAX_RIGHT_SHIFT = 62,
    };
    int shift = (int)(bits >> MANTISSA_BITS & 0xff) - UNIT_EXPONENT;
    int64_t mantissa = bits % HIDDEN_BIT + HIDDEN_BIT;
    if (bits >> 31)
        mantissa = -mantissa;
    if (shift > MAX_LEFT_SHIFT) /* infinite, no number, or past any display */
        show_undefined(output, bits);
    else if (shift >= 0)
        show_number(output, mantissa * (INT64_C(1) << shift), 0, "");
    else
        show_fraction(output, mantissa, INT64_C(1) << min_u32((uint32_t)-shift, MAX_RIGHT_SHIFT),
                      "");
}

static void show_latency(struct output *output, uint32_t code)
{
    uint32_t ms = edc_latency_ms(code);
    if (code == 0 || ms == EDC_LATENCY_UNSUPPORTED)
        edc_put(&output->text, code ? "not supported" : NOT_STATED);
    else if (ms == EDC_UNSET)
        show_undefined(output, code);
    else
        show_number(output, ms, 0, "ms");
}

static void put_physical_address(struct writer *out, const uint8_t bytes[2])
{
    for (unsigned i = 0; i < 4; i++) {
        edc_put(out, i ? "." : "");
        edc_put_hex_digits(out, bytes[i / 2] >> (i % 2 ? 0 : 4) & 0xf, 1);
    }
}

static void put_uuid(struct writer *out, const struct edc_part *bytes)
{
    const uint32_t dash_before = 1U << 4 | 1U << 6 | 1U << 8 | 1U << 10;
    for (unsigned i = 0; i < bytes->size; i++) {
        edc_put(out, dash_before >> i & 1 ? "-" : "");
        edc_put_hex_digits(out, bytes->bytes[i], 2);
    }
}

static void put_pnp_id(struct writer *out, uint32_t raw)
{
    char id[4];
    edc_read_pnp_id(raw, id);
    edc_put(out, id);
}

static void put_string(struct writer *out, const struct edc_part *bytes)
{
    bool is_descriptor = edc_is_descriptor(bytes->kind);
    struct edc_text text =
        edc_trim_text(bytes, is_descriptor ? EDC_ENCODING_CP437 : EDC_ENCODING_LATIN1);
    edc_put_text(out, &text);
}

static void show_reserved(struct output *output, const struct edc_part *bytes)
{
    output->field.role = EDC_FIELD_RESERVED;
    if (output->field.span.bit_count || bytes->size == 1)
        edc_put_hex(&output->text, output->field.raw);
    else
        edc_put_bytes(&output->text, bytes->bytes, bytes->size);
}

/* The types that only their text tells. */
static void show_text(struct output *output, const struct edc_part *bytes,
                      const struct row_reading *reading)
{
    struct writer *out = &output->text;
    switch (reading->type) {
    case ROW_FLAGS:
        show_flags(out, reading);
        break;
    case ROW_RESERVED:
        show_reserved(output, bytes);
        break;
    case ROW_PNP_ID:
        put_pnp_id(out, reading->raw);
        break;
    case ROW_OUI_LE:
    case ROW_OUI_BE:
        edc_put_oui(out,
                    reading->type == ROW_OUI_LE ? reading->raw : edc_reverse_oui(reading->raw));
        break;
    case ROW_TEXT:
        put_string(out, bytes);
        break;
    case ROW_PHYSICAL_ADDRESS:
        put_physical_address(out, bytes->bytes);
        break;
    case ROW_UUID:
        put_uuid(out, bytes);
        break;
    default:
        edc_put_bytes(out, bytes->bytes, bytes->size);
    }
}

static void show_value(struct output *output, const struct edc_part *bytes,
                       const struct row_reading *reading)
{
    uint32_t raw = reading->raw;
    switch (reading->type) {
    case ROW_NUMBER:
    case ROW_SIGNED:
        show_scaled(output, reading);
        break;
    case ROW_FLAG:
        output->field.value.type = EDC_VALUE_FLAG;
        output->field.value.number = raw;
        edc_put(&output->text, raw ? "yes" : "no");
        break;
    case ROW_CHOICE:
        show_choice(output, reading);
        break;
    case ROW_HEX:
        set_number(output, raw, 0, "");
        edc_put_hex(&output->text, raw);
        break;
    case ROW_GAMMA:
        if (raw == GAMMA_UNSTATED)
            edc_put(&output->text, NOT_STATED);
        else
            show_number(output, edc_gamma_percent(raw), 2, "");
        break;
    case ROW_FRACTION:
        show_fraction(output, raw,
                      INT64_C(1) << (PLACE_WIDTH(reading->place) + PLACE_WIDTH(reading->high)), "");
        break;
    case ROW_HALF_NITS:
        show_half_nits(output, raw);
        break;
    case ROW_LATENCY:
        show_latency(output, raw);
        break;
    case ROW_PQ:
        show_pq(output, (uint32_t)reading->number);
        break;
    case ROW_SINGLE:
        show_single(output, raw);
        break;
    default:
        show_text(output, bytes, reading);
    }
}

void edc_format_reading(const struct edc_part *view, const struct row_reading *reading,
                        struct output *output)
{
    struct edc_part bytes = edc_view(view, reading->place);
    if (reading->meaning)
        show_meaning(output, reading->meaning);
    else
        show_value(output, &bytes, reading);
    if (reading->remark) {
        edc_put(&output->text, " (");
        edc_put(&output->text, reading->remark);
        edc_put_char(&output->text, ')');
    }
}
