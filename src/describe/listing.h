/*
 * A walk over the fields of a part. The same code serves two ends: edc_describe() lists each field
 * with its value, and edc_format_field_name() searches for one and makes no values at all.
 */
#ifndef EDC_DESCRIBE_LISTING_H
#define EDC_DESCRIBE_LISTING_H

#include <edid-check/describe.h>

#include "describe/writer.h"
#include "structure/structure.h"

enum {
    NO_INDEX = -1,
    MAX_STEPS = 8,
    MAX_PART_SIZE = SECTION_OVERHEAD + UINT8_MAX,
    MAX_NAME_SIZE = 128,
};

/* A component of a field's name. */
struct step {
    const char *label; /* in any case */
    int16_t index;
    bool hides_parent; /* "type7[0]" lies in "type7_block", but is not named after it */
    bool is_list;      /* "_block" follows the label */
    uint8_t depth;
};

#define NAMED(name) ((struct step){.label = (name), .index = NO_INDEX})
#define NTH(name, n) ((struct step){.label = (name), .index = (int16_t)(n)})

struct path {
    struct step steps[MAX_STEPS];
    unsigned length;
};

struct field_search {
    uint32_t start, end; /* in bits */
    struct path best;
    uint32_t best_width;
    bool best_is_group;
    bool touched;  /* some field has a bit of the span */
    bool thorough; /* it may lie in a gap between the fields, so all of them count */
};

struct output {
    edc_field_fn *callback;
    void *context;
    struct edc_field field;
    uint8_t row_type; /* enum row_type; ROW_HEX for a field that no row gives */
    struct writer text;
    char text_buffer[EDC_TEXT_SIZE];
};

struct listing;
struct row_reading;

/* Corrects a row's plain reading where its meaning depends on other fields. */
typedef void adjust_fn(const struct listing *list, const struct edc_part *view,
                       struct row_reading *reading);

struct listing {
    const struct edc_edid *edid;
    const struct edc_part *part;
    adjust_fn *adjust;
    unsigned first_entry;        /* how many entries the earlier blocks of this kind have */
    struct output *output;       /* NULL in a search */
    struct field_search *search; /* NULL in a listing */
    struct path path;
    uint8_t covered[MAX_PART_SIZE]; /* the bits of the part that have a field */
};

/* As edc_describe(), for the innermost part that holds a span. `output` names the callback. */
void edc_describe_part(const struct edc_edid *edid, struct edc_span span, struct output *output);

size_t edc_format_path(const struct path *path, char *buffer, size_t size);

/* Adds a step to the path, and lists nothing. */
void edc_push(struct listing *list, struct step name);

/*
 * Opens a group, unless it is empty or a search has nothing to find in it. Either `title` or `mode`
 * may be NULL. Each true result needs its edc_leave().
 */
bool edc_enter(struct listing *list, struct step name, const struct edc_part *view,
               const char *title, const struct edc_mode *mode);
void edc_leave(struct listing *list, const struct edc_part *view);

/* Gives a field to each run of the view's bits that has none: "data", or "spare" within a byte. */
void edc_fill_gaps(struct listing *list, const struct edc_part *view);

/*
 * Starts a field at absolute places. Unless the result is NULL, as in a search, the caller adds the
 * text and the value, and then ends the field.
 */
struct output *edc_start_field(struct listing *list, struct step name, place_t place, place_t high);
void edc_end_field(struct listing *list);

/* The text of a mode. One without a width is a code that names no timing. */
void edc_put_mode(struct writer *out, const struct edc_mode *mode);

/* Whether a place may be passed over unseen, since it has no byte of what a search is for. */
static inline bool edc_is_beside_search(const struct listing *list, place_t place)
{
    const struct field_search *search = list->search;
    return search && !search->thorough &&
           (8 * PLACE_END(place) <= search->start || 8 * PLACE_OFFSET(place) >= search->end);
}

#endif
