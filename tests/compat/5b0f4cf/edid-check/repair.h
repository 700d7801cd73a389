/* Telling a bad read from a bad display, and making the repairs that the data proves. */
#ifndef EDID_CHECK_REPAIR_H
#define EDID_CHECK_REPAIR_H

#include <edid-check/check.h>
#include <edid-check/edid.h>

#ifdef __cplusplus
extern "C" {
#endif

/* What a dump's bytes hold. */
struct edc_content {
    size_t size;          /* without mirror or padding; 0 when there is no trace of an EDID */
    struct edc_edid edid; /* the blocks that were judged; its size is 0 when none were */
    uintptr_t reserved[2];
};

/*
 * edc_check() for bytes as they were read. It diagnoses the read first: a bad one gives its cause,
 * and only the blocks before the damage are judged. If that cause is ignored, all the bytes are
 * judged as they are; where they do not open, it is reported all the same. `content`, `options` and
 * `callback` may be NULL.
 */
EDC_API struct edc_tally edc_check_dump(struct edc_content *content, const void *bytes, size_t size,
                                        const struct edc_check_options *options,
                                        edc_diagnostic_fn *callback, void *context);

enum edc_change_kind {
    /* Of a run of bytes. */
    EDC_CHANGE_WORDS_SWAPPED,
    EDC_CHANGE_PREFIX_DROPPED, /* later changes count from the new start */
    EDC_CHANGE_MIRROR_DROPPED,
    EDC_CHANGE_PADDING_DROPPED,
    EDC_CHANGE_SURPLUS_DROPPED, /* neither a mirror nor padding */
    /* Of one byte. */
    EDC_CHANGE_HEADER,
    EDC_CHANGE_FROM_MIRROR,
    EDC_CHANGE_SECTION_CHECKSUM,
    EDC_CHANGE_BLOCK_CHECKSUM,
};

struct edc_change {
    size_t offset, length;
    uint8_t kind;          /* enum edc_change_kind */
    uint8_t before, after; /* of a change of one byte; else both 0 */
    uint32_t reserved[2];
};

/* The change lives until the callback returns. */
typedef void edc_change_fn(const struct edc_change *change, void *context);

struct edc_repair_options {
    bool checksums; /* take the bytes as meant, and recompute every checksum */
    uintptr_t reserved[2];
};

/* All but the first say why the bytes are still not a whole EDID. */
enum edc_repair_status {
    EDC_REPAIR_OK,
    EDC_REPAIR_UNREADABLE,      /* no trace of an EDID */
    EDC_REPAIR_BAD_READ,        /* shifted, broken off or wrapped */
    EDC_REPAIR_TRUNCATED,       /* declared blocks are missing */
    EDC_REPAIR_HEADER_UNPROVEN, /* the checksum does not confirm a restored header */
    EDC_REPAIR_BAD_CHECKSUM,    /* and `checksums` is not set */
    EDC_REPAIR_MIRROR_DIFFERS,  /* with `checksums`: an edit, or a byte that was misread? */
    EDC_REPAIR_SECOND_EDID,     /* a different EDID follows the first */
};

/*
 * Repairs in place, and lowers `*size` where it drops bytes. Each change is reported and stays,
 * whatever the status; a second call changes nothing. `options` and `callback` may be NULL.
 */
EDC_API enum edc_repair_status edc_repair(void *bytes, size_t *size,
                                          const struct edc_repair_options *options,
                                          edc_change_fn *callback, void *context);

#ifdef __cplusplus
}
#endif

#endif
