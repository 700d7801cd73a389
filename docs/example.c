/* Prints a display's name, modes and findings. It is C11, and C++11 too. */
#include <edid-check/edid-check.h>

#include <stdio.h>

static void print_finding(const struct edc_diagnostic *diagnostic, void *context)
{
    struct edc_rule_info rule;
    char message[EDC_MESSAGE_SIZE];
    edc_get_rule_info(diagnostic->rule, &rule);
    edc_format_message(diagnostic, message, sizeof(message));
    fprintf((FILE *)context, "0x%02x: %s [%s]\n", (unsigned)diagnostic->span.offset, message,
            rule.code);
}

int main(int argc, char **argv)
{
    static uint8_t bytes[EDC_MAX_SIZE];
    FILE *file = argc == 2 ? fopen(argv[1], "rb") : NULL;
    if (!file) {
        fputs("usage: example EDID.bin\n", stderr);
        return 2;
    }
    size_t size = fread(bytes, 1, sizeof(bytes), file);
    fclose(file);

    struct edc_edid edid;
    if (edc_open(&edid, bytes, size) != EDC_OK) {
        fprintf(stderr, "%s: not a binary EDID\n", argv[1]);
        return 2;
    }

    struct edc_display display;
    char name[EDC_TEXT_SIZE];
    edc_get_display(&edid, &display);
    edc_format_text(&display.name, name, sizeof(name));
    printf("%s %s\n", display.product.vendor, name);
    if (display.vrr.source.kind != EDC_PART_NONE)
        printf("VRR from %d Hz\n", display.vrr.min_hz);

    struct edc_mode mode;
    for (struct edc_mode_iter it = edc_modes(&edid); edc_next_mode(&it, &mode);)
        printf("%ux%u at %.3f Hz\n", (unsigned)mode.width, (unsigned)mode.height,
               mode.refresh_millihz / 1000.0);

    return edc_check(&edid, NULL, print_finding, stdout).errors > 0;
}
