/* Validation: against the standards, against the EDID itself, and against a datasheet. */
#ifndef EDID_CHECK_CHECK_H
#define EDID_CHECK_CHECK_H

#include <edid-check/edid.h>
#include <edid-check/rules.h>

#ifdef __cplusplus
extern "C" {
#endif

enum edc_severity {
    EDC_NOTE,    /* a harmless deviation, or advice */
    EDC_WARNING, /* the display's owner is likely to see something wrong */
    EDC_ERROR,   /* bad bytes that a source loses or misreads, or a profile's broken limit */
};

/* A finding. It holds no text: edc_format_message() makes that on request. */
struct edc_diagnostic {
    uint16_t rule;       /* enum edc_rule */
    uint8_t severity;    /* enum edc_severity */
    bool is_requirement; /* the rule is a requirement of a standard */
    struct edc_span span;
    struct edc_span related; /* the other side of a contradiction; length 0 if none */
    /* In the rule's own units, which edc_get_actual() and edc_get_expected() resolve. */
    int32_t actual, expected;
    int32_t details[3];
    struct {
        uint32_t width, height, refresh_millihz;
        bool interlaced;
    } mode; /* the mode concerned; width 0 if none */
    uint32_t reserved[2];
};

/* The diagnostic lives until the callback returns; copy it to keep it. */
typedef void edc_diagnostic_fn(const struct edc_diagnostic *diagnostic, void *context);

struct edc_profile;

struct edc_check_options {
    const struct edc_profile *profile; /* NULL for none */
    const uint16_t *ignored_rules;     /* enum edc_rule: neither reported nor counted */
    size_t ignored_rule_count;
    uint16_t current_year; /* the library has no clock; 0 lets any date pass */
    uintptr_t reserved[4];
};

struct edc_tally {
    uint32_t errors, warnings, notes;
    uint32_t broken_requirements; /* 0 when the EDID conforms */
};

/* Runs every rule. `options` and `callback` may be NULL. */
EDC_API struct edc_tally edc_check(const struct edc_edid *edid,
                                   const struct edc_check_options *options,
                                   edc_diagnostic_fn *callback, void *context);

#ifdef __cplusplus
}
#endif

#endif
