/*
 * Opening an EDID, and the types that every other header shares.
 *
 * Conventions of the whole API:
 * - Nothing allocates or keeps global state. Results point into the caller's bytes, which must
 *   outlive them.
 * - Values are integers, with the unit in the name. A value that the EDID does not state is 0, or
 *   EDC_UNSET where 0 is a meaningful value; the member's comment says so.
 * - edc_get_*() fills a struct and returns false when there is nothing to get.
 * - edc_<things>() starts an iterator, and edc_next_<thing>() returns false at its end.
 * - Functions that write text behave like snprintf(): UTF-8, always terminated when size > 0, and
 *   the result is the length that the whole text needs.
 * - Later versions add enum values, and give meaning to `reserved` members. Leave those zero in
 *   what you pass in. `opaque` members belong to the library.
 */
#ifndef EDID_CHECK_EDID_H
#define EDID_CHECK_EDID_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#if defined(__GNUC__) && !defined(_WIN32)
#define EDC_API __attribute__((visibility("default")))
#else
#define EDC_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* The version of these headers. edc_version() gives that of the library that is running. */
#define EDC_VERSION_MAJOR 1
#define EDC_VERSION_MINOR 1
#define EDC_VERSION_PATCH 0
#define EDC_VERSION_STRING "1.1.0"

/* For comparing: #if EDC_VERSION >= EDC_MAKE_VERSION(1, 1, 0) */
#define EDC_MAKE_VERSION(major, minor, patch) ((major)*1000000L + (minor)*1000L + (patch))
#define EDC_VERSION EDC_MAKE_VERSION(EDC_VERSION_MAJOR, EDC_VERSION_MINOR, EDC_VERSION_PATCH)

#define EDC_BLOCK_SIZE 128
#define EDC_MAX_BLOCKS 256
#define EDC_MAX_SIZE 32768 /* EDC_MAX_BLOCKS blocks */
#define EDC_UNSET UINT32_MAX

enum edc_status {
    EDC_OK,
    EDC_TOO_SHORT, /* less than one block */
    EDC_NOT_EDID,  /* neither an EDID header nor a DisplayID section */
};

/* Bytes of an EDID, counted from its start. A length of 0 means no place. */
struct edc_span {
    uint32_t offset;
    uint16_t length;
    uint8_t first_bit; /* of the first byte; 0 is the least significant */
    uint8_t bit_count; /* 0 when the bytes are meant whole */
};

/* An opened EDID. Read it, copy it, but do not change it. */
struct edc_edid {
    const uint8_t *bytes;
    uint32_t size;          /* what is both declared and there: no mirror, padding or part block */
    uint32_t declared_size; /* by byte 126 or HF-EEODB; above `size` when blocks are missing */
    bool is_displayid;      /* a standalone DisplayID structure, with no base block */
    uint32_t reserved[3];
};

/* Checks only what it takes to start reading: a damaged EDID opens, and edc_check() judges it. */
EDC_API enum edc_status edc_open(struct edc_edid *edid, const void *bytes, size_t size);

enum edc_encoding {
    EDC_ENCODING_CP437,
    EDC_ENCODING_LATIN1,
    EDC_ENCODING_UTF8,
    EDC_ENCODING_UTF16BE,
    EDC_ENCODING_UTF32BE,
};

/* A string in an EDID, without its terminator and padding. A length of 0 means none. */
struct edc_text {
    const uint8_t *bytes;
    uint16_t offset;
    uint8_t length;
    uint8_t encoding; /* enum edc_encoding */
};

/* Holds any edc_text as UTF-8. */
#define EDC_TEXT_SIZE 768

/* Control and invalid characters become U+FFFD, so the result is safe to print. */
EDC_API size_t edc_format_text(const struct edc_text *text, char *buffer, size_t size);

/* CIE 1931 coordinates in millionths. */
struct edc_xy {
    uint32_t x_ppm, y_ppm;
};

struct edc_chromaticity {
    struct edc_xy red, green, blue, white;
};

/* Each member is EDC_UNSET where it is not stated. */
struct edc_luminance {
    uint32_t max_millinits;     /* the peak, over part of the screen */
    uint32_t average_millinits; /* the most that the whole screen holds */
    uint32_t min_micronits;     /* black; at most 2000 nits */
};

/* The library's version, such as "1.0.0". */
EDC_API const char *edc_version(void);

#ifdef __cplusplus
}
#endif

#endif
