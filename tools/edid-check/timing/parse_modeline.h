/* Reading X modelines, as xorg.conf, cvt(1) and `xrandr --newmode` have them. */
#ifndef CLI_TIMING_PARSE_MODELINE_H
#define CLI_TIMING_PARSE_MODELINE_H

#include "timing/parse.h"

bool parse_modeline(const char *text, struct edc_mode *mode, struct mode_problem *problem);

#endif
