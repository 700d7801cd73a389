/*
 * Changing an EDID, and making a new one, in the caller's buffer. See docs/editing.md.
 *
 * Each change leaves lengths, offsets, counts, block maps, indexes and checksums right. One that
 * fails leaves the EDID as it was. Parts, modes and texts that were read before a change point at
 * bytes that may have moved: read them again. Later versions may add statuses and notices.
 */
#ifndef EDID_CHECK_EDIT_H
#define EDID_CHECK_EDIT_H

#include <edid-check/check.h>
#include <edid-check/edid.h>
#include <edid-check/mode.h>
#include <edid-check/part.h>
#include <edid-check/profile.h>

#ifdef __cplusplus
extern "C" {
#endif

enum edc_edit_status {
    EDC_EDIT_OK,
    EDC_EDIT_DAMAGED,     /* no EDID, or one with a bad header, a bad checksum or missing blocks */
    EDC_EDIT_MALFORMED,   /* an offset or a length is wrong in the block that must change */
    EDC_EDIT_BUFFER_FULL, /* the result needs a larger buffer */
    EDC_EDIT_NO_ROOM,     /* the block or section that must hold it is full */
    EDC_EDIT_TOO_MANY_BLOCKS, /* more than 256, or than 128 with a block map */
    EDC_EDIT_NO_DESCRIPTOR,   /* it needs a descriptor of the base block, and none is free */
    EDC_EDIT_NOT_FOUND,       /* no such field, part or mode */
    EDC_EDIT_BAD_VALUE,       /* not a value of this sort at all */
    EDC_EDIT_DOES_NOT_FIT,    /* the field cannot hold the value */
    EDC_EDIT_IS_GROUP,        /* the name is that of several fields */
    EDC_EDIT_NOT_A_PART,      /* the name is that of a field, which can be set but not removed */
    EDC_EDIT_STRUCTURAL,      /* the EDID's structure decides it, as with a checksum */
    EDC_EDIT_NO_BASE,         /* it needs a base block, and this is a standalone DisplayID */
    EDC_EDIT_ANALOG,          /* it needs the EDID of a digital input */
    EDC_EDIT_TOO_OLD,         /* it needs an EDID of revision 1.3 or later */
    EDC_EDIT_LAST_MODE,       /* no mode would be left for the first descriptor */
    EDC_EDIT_SHARED_CODE,     /* the bits that state the mode state another too */
    EDC_EDIT_OUTRANKED,       /* sources would still prefer the first descriptor's mode */
    EDC_EDIT_NO_MENDING,      /* the rule has no one right mending */
    EDC_EDIT_UNPROVEN,        /* this EDID does not show which mending is right */
    EDC_EDIT_NO_BETTER, /* the mending would bring a new finding, or lose a mode or an answer */
};

/* Such as "the field cannot hold the value". NULL for a value that is no status. */
EDC_API const char *edc_edit_status_text(unsigned status);

enum edc_notice_kind {
    /* What followed from a change. `part` tells where. */
    EDC_NOTICE_PART_ADDED,
    EDC_NOTICE_PART_REMOVED,
    EDC_NOTICE_PART_MOVED,   /* to an extension, to make room */
    EDC_NOTICE_PART_UPDATED, /* it states what was changed, or depends on it */
    EDC_NOTICE_MODE_ADDED,
    EDC_NOTICE_MODE_REMOVED,
    EDC_NOTICE_MODE_PRESENT,   /* it was there already */
    EDC_NOTICE_MODE_PREFERRED, /* it became the first descriptor */
    EDC_NOTICE_ROUNDED,        /* to the nearest value that the field holds */
    EDC_NOTICE_MENDED,         /* a finding of `rule`; the notices after it tell what followed */

    /* The same, with `before` and `after`. */
    EDC_NOTICE_REVISION = 32, /* of the EDID: 3 is 1.3 */
    EDC_NOTICE_MIN_REFRESH_HZ,
    EDC_NOTICE_MAX_REFRESH_HZ,
    EDC_NOTICE_MIN_LINE_KHZ,
    EDC_NOTICE_MAX_LINE_KHZ,
    EDC_NOTICE_MAX_CLOCK_KHZ,
    EDC_NOTICE_MAX_TMDS_KHZ,
    EDC_NOTICE_MAX_FRL_GBPS,

    /* Cautions: the EDID now offers what the display did not claim. A new EDID gets none. */
    EDC_NOTICE_UNCLAIMED_MODE = 64,
    EDC_NOTICE_UNCLAIMED_VRR,
    EDC_NOTICE_UNCLAIMED_HDR,
    EDC_NOTICE_UNCLAIMED_AUDIO,
    EDC_NOTICE_UNCLAIMED_HDMI,
};

struct edc_notice {
    const struct edc_mode *mode; /* the mode concerned, or NULL */
    uint32_t before, after;      /* in the unit that the kind names; 0 if not stated */
    uint8_t kind;                /* enum edc_notice_kind */
    uint8_t part;                /* enum edc_part_kind; EDC_PART_NONE if no one part is meant */
    bool is_caution;
    uint16_t rule; /* enum edc_rule, for EDC_NOTICE_MENDED alone */
    uint32_t reserved[2];
};

/*
 * Called in the middle of a change, so it must not use the editor. The notice lives until the
 * callback returns. If the change then fails, what it told of is undone.
 */
typedef void edc_notice_fn(const struct edc_notice *notice, void *context);

/* In words, with the result of snprintf(). EDC_MESSAGE_SIZE holds any. */
EDC_API size_t edc_format_notice(const struct edc_notice *notice, char *buffer, size_t size);

/* The caller may set `callback` and `context`, and only reads the rest. */
struct edc_editor {
    struct edc_edid edid;    /* as it now is; `edid.size` bytes of the buffer are the result */
    edc_notice_fn *callback; /* hears what follows from a change; NULL after the start */
    void *context;
    uint8_t *buffer;
    size_t capacity;
    bool is_new;      /* made by edc_start_building(): no display stands behind its claims */
    bool has_profile; /* and made from a profile, whose values are no mere defaults */
    uintptr_t reserved[4];
};

/*
 * Starts on the EDID in the first `size` bytes of a buffer. The editor may write to all `capacity`
 * bytes, so what follows the EDID's declared blocks is not kept. To undo a change that fails it
 * keeps a copy: of up to four blocks on the stack, and of a longer EDID at the buffer's end, so
 * that `capacity` must then be twice its size. After a failed start, the editor refuses every
 * change.
 */
EDC_API enum edc_edit_status edc_start_editing(struct edc_editor *editor, void *buffer, size_t size,
                                               size_t capacity);

/*
 * Starts a new EDID: the smallest that conforms, and that meets `profile`. Its first descriptor is
 * the first timing of the profile, else `mode`, else 1920x1080 at 60 Hz. Both may be NULL. For a
 * `mode` that no DTD holds it is a slower one of that shape: then call edc_prefer_mode() to add the
 * mode itself. The buffer holds nothing of use after a failure.
 */
EDC_API enum edc_edit_status edc_start_building(struct edc_editor *editor, void *buffer,
                                                size_t capacity, const struct edc_profile *profile,
                                                const struct edc_mode *mode);

/* Recomputes every checksum of a whole EDID, whose bytes the caller has changed itself. */
EDC_API enum edc_edit_status edc_seal(void *bytes, size_t size);

/*
 * Sets a field of edc_describe() to a value as its text shows it, with or without the unit, or to
 * "raw " and its bits. After EDC_EDIT_DOES_NOT_FIT, `nearest` has the nearest value that does fit,
 * or is empty; EDC_TEXT_SIZE holds any. It may be NULL, with a `nearest_size` of 0.
 */
EDC_API enum edc_edit_status edc_set_field(struct edc_editor *editor, const char *name,
                                           const char *value, char *nearest, size_t nearest_size);

/*
 * Adds a whole part, header included, from bytes outside the buffer. `parent` is EDC_PART_BASE for
 * a descriptor, EDC_PART_CTA or EDC_PART_DISPLAYID for a data block, and EDC_PART_NONE for an
 * extension.
 */
EDC_API enum edc_edit_status edc_add_part(struct edc_editor *editor, enum edc_part_kind parent,
                                          const void *bytes, size_t size);

/* Removes a descriptor, a data block or an extension of `editor->edid`. */
EDC_API enum edc_edit_status edc_remove_part(struct edc_editor *editor,
                                             const struct edc_part *part);

/* The same by its name in edc_describe(). It also takes an entry of a list, as "cta.audio[1]". */
EDC_API enum edc_edit_status edc_remove_named(struct edc_editor *editor, const char *name);

/*
 * Both put a mode where sources find it, unless it is there, and widen the limits that exclude it.
 * Only its timing counts, and its aspect ratio where that tells two VICs apart.
 */
EDC_API enum edc_edit_status edc_add_mode(struct edc_editor *editor, const struct edc_mode *mode);
EDC_API enum edc_edit_status edc_prefer_mode(struct edc_editor *editor,
                                             const struct edc_mode *mode);

typedef bool edc_mode_test_fn(const struct edc_mode *mode, void *context);

/*
 * Removes every statement of each mode for which `test` is true; EDC_EDIT_NOT_FOUND if there is
 * none. `test` may see a mode several times and must answer alike, while the mode's place changes.
 */
EDC_API enum edc_edit_status edc_remove_modes(struct edc_editor *editor, edc_mode_test_fn *test,
                                              void *context);

/* Variable refresh, in every block that states a range. 0 and 0 switch it off. */
EDC_API enum edc_edit_status edc_set_vrr(struct edc_editor *editor, unsigned min_hz,
                                         unsigned max_hz);

/*
 * PQ and BT.2020, with a peak of 50 to 12500 nits. An average or a black that is EDC_UNSET stays as
 * it is. NULL switches HDR off. Only a new EDID with no profile gets 10 bits, and a faster link.
 */
EDC_API enum edc_edit_status edc_set_hdr(struct edc_editor *editor,
                                         const struct edc_luminance *luminance);

/* PCM of 2, 6 or 8 channels, and no format with more. 0 switches audio off. */
EDC_API enum edc_edit_status edc_set_audio(struct edc_editor *editor, unsigned channels);

/* Withdraws every offer of YCbCr, and with it the modes that are offered in 4:2:0 alone. */
EDC_API enum edc_edit_status edc_set_rgb_only(struct edc_editor *editor);

/* Adds the HDMI blocks that the modes need. */
EDC_API enum edc_edit_status edc_set_hdmi(struct edc_editor *editor);

/* In every block that states it, to the nearest step of each. A size of 0 by 0 is none. */
EDC_API enum edc_edit_status edc_set_size(struct edc_editor *editor, uint32_t width_um,
                                          uint32_t height_um);

/*
 * Each in every block that states it, or in a new descriptor, which holds 1 to 13 characters of
 * printable ASCII. With none free, the name replaces a text that holds the model and nothing else.
 */
EDC_API enum edc_edit_status edc_set_name(struct edc_editor *editor, const char *name);
EDC_API enum edc_edit_status edc_set_serial(struct edc_editor *editor, const char *serial);

/* Replaces serial numbers, serial strings, container IDs and the week of manufacture. */
EDC_API enum edc_edit_status edc_anonymize(struct edc_editor *editor);

/*
 * Mending. An error or a warning is mended only where the EDID proves one change right, and only if
 * that brings no new error or warning and loses no mode or answer. `rule` is an enum edc_rule.
 */
EDC_API bool edc_has_mending(unsigned rule);

/* For a finding of edc_check() on `editor->edid`. It tries the mending, and takes it back. */
EDC_API bool edc_can_mend(struct edc_editor *editor, const struct edc_diagnostic *finding);

/* Those findings of a rule that it can. It fails only if there are some and it can mend none. */
EDC_API enum edc_edit_status edc_mend(struct edc_editor *editor, unsigned rule);

/* Every finding that it can, if any, but for rules that `options` ignores. That may be NULL. */
EDC_API enum edc_edit_status edc_mend_all(struct edc_editor *editor,
                                          const struct edc_check_options *options);

#define EDC_DTD_SIZE 18

/* A mode as a detailed timing descriptor, to the nearest 10 kHz. A failure writes nothing. */
EDC_API enum edc_edit_status edc_write_dtd(const struct edc_mode *mode,
                                           uint8_t bytes[EDC_DTD_SIZE]);

#ifdef __cplusplus
}
#endif

#endif
