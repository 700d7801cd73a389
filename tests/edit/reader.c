/* A program that only reads, for unlinked.py to look into. */
#include <edid-check/edid-check.h>

int main(void)
{
    static const uint8_t bytes[EDC_BLOCK_SIZE];
    struct edc_edid edid;
    struct edc_display display;
    if (edc_open(&edid, bytes, sizeof bytes) != EDC_OK)
        return 1;
    edc_get_display(&edid, &display);
    return edc_check(&edid, NULL, NULL, NULL).errors > 0;
}
