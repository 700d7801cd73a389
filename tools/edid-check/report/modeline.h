/* Modes as X modelines, for xorg.conf and `xrandr --newmode`. */
#ifndef CLI_REPORT_MODELINE_H
#define CLI_REPORT_MODELINE_H

#include <edid-check/edid-check.h>

struct modeline {
    char text[256];
};

struct modeline modeline_of(const struct edc_mode *mode);

/* One line a mode. A mode that no source could drive is a comment. */
void print_modelines(const struct edc_edid *edid);

#endif
