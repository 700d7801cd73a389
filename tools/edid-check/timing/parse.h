/* Modes as people write them on the command line. docs/cli.md has the grammar. */
#ifndef CLI_TIMING_PARSE_H
#define CLI_TIMING_PARSE_H

#include <edid-check/edid-check.h>

/* Why a text was refused. It may quote the text, so show it with complain(). */
struct mode_problem {
    char text[256];
};

/* "1920x1080", "1920x1080@59.94" or "1920x1080i@60". */
struct mode_name {
    uint32_t width, height;
    uint32_t refresh_millihz; /* 0 if not given */
    uint32_t step_millihz;    /* of the rate's last digit: 1000 for "60", 10 for "59.94" */
    bool interlaced;
};

bool parse_mode_name(const char *text, struct mode_name *name, struct mode_problem *problem);

/* Whether a mode has that size and, if one is given, that rate when rounded to as many digits. */
bool is_mode_named(const struct edc_mode *mode, const struct mode_name *name);

struct parsed_mode {
    struct edc_mode mode; /* `origin` and `code` are set where it is a VIC or a DMT */
    const char *formula;  /* such as "cvt-rb2"; NULL unless a formula made it */
};

/* WxH@HZ[,FORMULA], vic:N, dmt:N or a modeline. */
bool parse_mode(const char *text, struct parsed_mode *parsed, struct mode_problem *problem);

/* CTA-861: a VIC whose rate is a multiple of 6 Hz also stands for 1000/1001 of that rate. */
bool has_slower_twin(const struct edc_mode *mode);

#endif
