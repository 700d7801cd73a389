/*
 * What a compositor asks of an EDID, with the answers that libdisplay-info would give, so that
 * stored settings keep matching. porting.md explains it. It is C11, and C++11 too.
 */
#include <edid-check/edid-check.h>

#include <stdio.h>

#define STRING_OFFSET 5 /* in a descriptor */
#define STRING_LENGTH 13
#define KEY_SIZE (4 * STRING_LENGTH + 1)

struct output {
    const char *make; /* NULL if unknown */
    char model[KEY_SIZE];
    char serial[KEY_SIZE]; /* empty if there is none */
    struct edc_chromaticity primaries;
    unsigned gamma_percent;
    unsigned eotfs; /* enum edc_eotf */
    bool bt2020;
};

/* The base block's first string of a kind: untrimmed, and with \xNN for what is not printable. */
static bool get_key(const struct edc_edid *edid, enum edc_part_kind kind, char key[KEY_SIZE])
{
    size_t length = 0;
    struct edc_part part;
    for (struct edc_part_iter it = edc_parts(edid); length == 0 && edc_next_part(&it, &part);) {
        if (part.kind != kind || part.parent != EDC_PART_BASE)
            continue;
        const uint8_t *text = part.bytes + STRING_OFFSET;
        for (int i = 0; i < STRING_LENGTH && text[i] != '\n' && text[i] != '\0'; i++) {
            bool is_plain = text[i] >= ' ' && text[i] <= '~';
            length += (size_t)snprintf(key + length, KEY_SIZE - length, is_plain ? "%c" : "\\x%02x",
                                       text[i]);
        }
    }
    key[length] = '\0';
    return length > 0;
}

static void identify(const struct edc_edid *edid, const struct edc_product *product,
                     struct output *output)
{
    output->make = edc_vendor_name(product->vendor);
    if (!get_key(edid, EDC_PART_NAME, output->model))
        snprintf(output->model, KEY_SIZE, "0x%04X", (unsigned)product->code);
    if (!get_key(edid, EDC_PART_SERIAL, output->serial) && product->serial_number != 0)
        snprintf(output->serial, KEY_SIZE, "0x%08lX", (unsigned long)product->serial_number);
}

static void describe_color(const struct edc_display *display, struct output *output)
{
    static const struct edc_chromaticity srgb = {
        {640000, 330000}, {300000, 600000}, {150000, 60000}, {312700, 329000}};

    /* libdisplay-info trusts the flag more than the numbers, and assumes SDR where nothing is said.
     */
    output->primaries = display->srgb_default ? srgb : display->color.chromaticity;
    output->gamma_percent = display->srgb_default ? 220 : display->color.gamma_percent;
    output->eotfs = display->hdr.eotfs != 0 ? display->hdr.eotfs : (unsigned)EDC_EOTF_SDR;
    output->bt2020 = display->color.colorimetry & EDC_COLORIMETRY_BT2020_RGB;
}

static void log_finding(const struct edc_diagnostic *diagnostic, void *log)
{
    char message[EDC_MESSAGE_SIZE];
    if (diagnostic->severity == EDC_NOTE)
        return;
    edc_format_message(diagnostic, message, sizeof(message));
    fprintf((FILE *)log, "EDID: %s\n", message);
}

int main(int argc, char **argv)
{
    static uint8_t bytes[EDC_MAX_SIZE];
    FILE *file = argc == 2 ? fopen(argv[1], "rb") : NULL;
    if (!file) {
        fputs("usage: porting EDID.bin\n", stderr);
        return 2;
    }
    size_t size = fread(bytes, 1, sizeof(bytes), file);
    fclose(file);

    /* In place of di_info_parse_edid(). There is nothing to destroy, but `bytes` must stay. */
    struct edc_edid edid;
    if (edc_open(&edid, bytes, size) != EDC_OK) {
        fprintf(stderr, "%s: not a binary EDID\n", argv[1]);
        return 2;
    }
    edc_check(&edid, NULL, log_finding, stderr);

    struct edc_display display;
    struct output output;
    edc_get_display(&edid, &display);
    identify(&edid, &display.product, &output);
    describe_color(&display, &output);

    printf("make: %s\n", output.make ? output.make : display.product.vendor);
    printf("model: %s\nserial: %s\n", output.model, output.serial);
    printf("red: %.3f %.3f\n", output.primaries.red.x_ppm / 1e6, output.primaries.red.y_ppm / 1e6);
    printf("gamma: %.2f\n", output.gamma_percent / 100.0);
    printf("sdr: %d\npq: %d\nbt2020: %d\n", (output.eotfs & EDC_EOTF_SDR) != 0,
           (output.eotfs & EDC_EOTF_PQ) != 0, output.bt2020);
    return 0;
}
