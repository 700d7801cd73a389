#include "report/modeline.h"

#include "output/names.h"

#include <stdio.h>

struct modeline modeline_of(const struct edc_mode *mode)
{
    /* X counts the lines of a frame, and the mode's porches are those of a field. */
    long long fields = mode->interlaced ? 2 : 1;
    long long h_sync_start = (long long)mode->width + mode->h_border + mode->h_front;
    long long v_sync_start = mode->height + fields * (mode->v_border + mode->v_front);
    long long centihertz = divide_rounding(mode->refresh_millihz, 10);

    struct modeline line;
    (void)snprintf(line.text, sizeof line.text,
                   "Modeline \"%s_%lld.%02lld\" %s  %u %lld %lld %u  %u %lld %lld %u  "
                   "%cHSync %cVSync%s",
                   resolution_name(mode).text, centihertz / 100, centihertz % 100,
                   rounded(mode->pixel_clock_khz, 3, 3).text, (unsigned)mode->width, h_sync_start,
                   h_sync_start + mode->h_sync, (unsigned)edc_h_total(mode), (unsigned)mode->height,
                   v_sync_start, v_sync_start + fields * mode->v_sync, (unsigned)edc_v_total(mode),
                   mode->h_sync_positive ? '+' : '-', mode->v_sync_positive ? '+' : '-',
                   mode->interlaced ? " Interlace" : "");
    return line;
}

static bool adds_up(const struct edc_mode *mode)
{
    return mode->width > 0 && mode->height > 0 && mode->pixel_clock_khz > 0 && mode->h_front >= 0 &&
           mode->h_back >= 0 && mode->v_front >= 0 && mode->v_back >= 0;
}

void print_modelines(const struct edc_edid *edid)
{
    struct edc_mode mode;
    for (struct edc_mode_iter it = edc_modes(edid); edc_next_mode(&it, &mode);) {
        print_styled(STYLE_DIM, "# %s at 0x%02x%s%s", origin_name(mode.origin),
                     (unsigned)mode.span.offset, mode.preferred ? ", preferred" : "",
                     adds_up(&mode) ? "" : ", whose numbers do not add up");
        print("\n%s%s\n", adds_up(&mode) ? "" : "# ", modeline_of(&mode).text);
    }
}
