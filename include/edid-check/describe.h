/* Text, made only on request: every field, messages, and what each rule means. */
#ifndef EDID_CHECK_DESCRIBE_H
#define EDID_CHECK_DESCRIBE_H

#include <edid-check/check.h>
#include <edid-check/edid.h>
#include <edid-check/mode.h>
#include <edid-check/part.h>

#ifdef __cplusplus
extern "C" {
#endif

enum edc_value_type {
    EDC_VALUE_NONE,
    EDC_VALUE_FLAG,   /* `number` is 0 or 1 */
    EDC_VALUE_NUMBER, /* `number` / 10^`decimals`, in `unit` */
    EDC_VALUE_TEXT,   /* only the text tells it: a name, a string, raw bytes */
};

struct edc_value {
    int64_t number;
    const char *unit; /* such as "MHz"; "" if none */
    uint8_t type;     /* enum edc_value_type */
    uint8_t decimals;
    uint32_t reserved[1];
};

enum edc_field_role {
    EDC_FIELD_VALUE,
    EDC_FIELD_GROUP,    /* the fields that follow at a greater depth belong to it */
    EDC_FIELD_RESERVED, /* reserved bits or padding */
    EDC_FIELD_RAW,      /* bytes of no known layout */
};

/* The field and its strings live until the callback returns. */
struct edc_field {
    const char *name;  /* unique in the EDID, such as "displayid.type7[0].h_sync_positive" */
    const char *label; /* its last component */
    const char *text;  /* the decoded value with its unit, or a group's title; safe to print */
    const struct edc_mode *mode; /* the mode that the field or group states, or NULL */
    struct edc_value value;
    struct edc_span span;
    struct edc_span high_span; /* the high bits of a value kept in two places; else length 0 */
    uint32_t raw;              /* EDC_UNSET for a field wider than 32 bits, and for a group */
    uint8_t role;              /* enum edc_field_role */
    uint8_t depth;
    uint32_t reserved[2];
};

typedef void edc_field_fn(const struct edc_field *field, void *context);

/* Visits every field. Each byte of the EDID belongs to at least one. */
EDC_API void edc_describe(const struct edc_edid *edid, edc_field_fn *callback, void *context);

/* The name of the smallest field or group that holds a span; empty if none does. */
EDC_API size_t edc_format_field_name(const struct edc_edid *edid, struct edc_span span,
                                     char *buffer, size_t size);

/*
 * Tells for each byte whether it may differ between units of one product: those of serials,
 * container IDs, the date and checksums. `varies` must have room for `edid->size` elements.
 */
EDC_API void edc_get_varying_bytes(const struct edc_edid *edid, bool *varies);

/* Such as "cta.hdr_static" and "HDR static metadata". NULL for a value that is no kind. */
EDC_API const char *edc_part_name(unsigned kind);
EDC_API const char *edc_part_title(unsigned kind);

/* Such as "AC-3". NULL for a value that is no codec. */
EDC_API const char *edc_audio_codec_name(unsigned codec);

/* Holds any message or field name. */
#define EDC_MESSAGE_SIZE 512

EDC_API size_t edc_format_message(const struct edc_diagnostic *diagnostic, char *buffer,
                                  size_t size);

/* A diagnostic's two values with their unit. False where its rule has no such value. */
EDC_API bool edc_get_actual(const struct edc_diagnostic *diagnostic, struct edc_value *value);
EDC_API bool edc_get_expected(const struct edc_diagnostic *diagnostic, struct edc_value *value);

struct edc_rule_info {
    const char *code;      /* such as "checksum.block" */
    const char *summary;   /* what is wrong */
    const char *why;       /* why it matters */
    const char *remedy;    /* how to mend it */
    const char *reference; /* the standard or other source; "" if none */
    uint8_t severity;      /* enum edc_severity */
    bool is_requirement;
    uintptr_t reserved[2];
};

/* Rules count from 0 with no gap, so this is false past the last one. */
EDC_API bool edc_get_rule_info(unsigned rule, struct edc_rule_info *info);

/* The rule with a code. */
EDC_API bool edc_get_rule(const char *code, uint16_t *rule);

#ifdef __cplusplus
}
#endif

#endif
