/* How an EDID divides into parts, and what any part states, for the rest of the library. */
#ifndef EDC_STRUCTURE_STRUCTURE_H
#define EDC_STRUCTURE_STRUCTURE_H

#include "base/extensions.h"
#include "core/bytes.h"
#include "cta/cta.h"
#include "displayid/displayid.h"
#include "vendor/vendor.h"

/* In parts.def. */
enum part_trait {
    TRAIT_ONCE = 1 << 0, /* an EDID may hold only one */
    TRAIT_AUDIO = 1 << 1,
};

enum {
    PART_KIND_LIMIT = EDC_PART_DID_CTA + 1
};

static inline bool edc_is_descriptor(unsigned kind)
{
    return kind >= EDC_PART_DTD && kind <= EDC_PART_UNKNOWN_DESCRIPTOR;
}

static inline bool edc_is_cta_block(unsigned kind)
{
    return kind >= EDC_PART_CTA_UNKNOWN && kind < EDC_PART_DID_UNKNOWN;
}

static inline bool edc_is_displayid_block(unsigned kind)
{
    return kind >= EDC_PART_DID_UNKNOWN;
}

/* How many of the eight header bytes are right. */
unsigned edc_header_score(const uint8_t *bytes);

/* With this many right, Linux mends the header and goes on. */
enum {
    MENDABLE_HEADER_SCORE = 6
};

/* The extension count of an HF-EEODB in the place where sources look for one; else 0. */
unsigned edc_eeodb_count(const uint8_t *bytes, size_t size);

/* What the header of a standalone DisplayID section states; 0 if the bytes are no such header. */
uint32_t edc_standalone_section_size(const uint8_t *bytes);

/* Each by the part's first bytes. */
enum edc_part_kind edc_extension_kind(const struct edc_part *part);
enum edc_part_kind edc_cta_kind(const struct edc_part *part);
enum edc_part_kind edc_displayid_kind(const struct edc_part *part);

/* As edc_parts(), for one who has no use for the base block's fixed fields. */
struct edc_part_iter edc_parts_from_descriptors(const struct edc_edid *edid);

/* As edc_parts(), for one who looks for data blocks or extensions. */
struct edc_part_iter edc_parts_after_base(const struct edc_edid *edid);

/* As edc_next_part(), but it passes over those that are misread. */
bool edc_next_sound_part(struct edc_part_iter *iter, struct edc_part *part);

/* If descriptors come next in the base block or a CTA extension, moves on to the next block. */
void edc_pass_descriptors(struct edc_part_iter *iter);

/* The kind that a CTA vendor block would have with this OUI. */
enum edc_part_kind edc_cta_vendor_kind(const struct edc_part *part, uint32_t oui);

/* Where a CTA vendor block has its OUI. */
static inline place_t edc_cta_oui_place(const struct edc_part *part)
{
    return VALUE(part, CTA_HEADER_TAG) == CTA_TAG_VENDOR ? CTA_VENDOR_OUI : CTA_EXTENDED_VENDOR_OUI;
}

/* The bytes set aside for a part's string, with terminator and padding; empty if it has none. */
struct edc_part edc_string_field(const struct edc_part *part);

/* A line feed is the proper one, but displays use the others too. */
static inline bool edc_is_terminator(uint8_t byte)
{
    return !edc_is_printable_ascii(byte) && (byte == '\n' || byte == 0x00 || byte == 0xff);
}

/* A string's text: up to its terminator, without the spaces around it. */
struct edc_text edc_trim_text(const struct edc_part *field, enum edc_encoding encoding);

/* False for a kind of part that never states a mode. */
bool edc_lists_modes(unsigned kind);

/* A mode as its own part states it: edc_next_mode() adds what other parts say about it. */
enum slot edc_part_mode(const struct edc_edid *edid, const struct edc_part *part, unsigned slot,
                        struct edc_mode *mode);

/* The same from `slot` on, which it moves past the mode. False past the last. */
bool edc_next_part_mode(const struct edc_edid *edid, const struct edc_part *part, uint16_t *slot,
                        struct edc_mode *mode);

/* The least of a mode that a search has a use for. */
struct mode_floor {
    uint32_t width, pixel_clock_khz;
};

#define ANY_MODE ((struct mode_floor){0})

/*
 * Moves `slot` past modes that are below `least`, without working them out. It does so in the base
 * block, video blocks and DTDs, which state most modes.
 */
void edc_pass_lesser_modes(const struct edc_part *part, uint16_t *slot, struct mode_floor least);

/* For timings that are spelled out, which fill their slots from 0. False past the last. */
static inline bool edc_spelled_mode(const struct edc_edid *edid, const struct edc_part *part,
                                    unsigned slot, struct edc_mode *mode)
{
    if (part->kind == EDC_PART_DTD)
        return slot == 0 && edc_read_dtd(edid, part, mode);
    return edc_has_detailed_timings(part) && edc_detailed_mode(part, slot, mode) == SLOT_MODE;
}

/* The mode that a short video reference names. */
bool edc_resolve_reference(const struct edc_edid *edid, unsigned reference, struct edc_mode *mode);

#endif
