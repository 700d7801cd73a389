/* Fields from the rows of the layouts. A row's name, in lower case, is its field's label. */
#ifndef EDC_DESCRIBE_ROWS_H
#define EDC_DESCRIBE_ROWS_H

#include "describe/listing.h"

/* AT_DTD_H_ACTIVE is a row. Those of a layout follow ROWS_DTD, up to the next layout. */
enum row_id {
#define LAYOUT(layout, size) ROWS_##layout,
#define END_LAYOUT
#define ROW(layout, name, ...) AT_##layout##_##name,
#define NAMED_ROW ROW
#include "structure/layouts.def"
#undef LAYOUT
#undef END_LAYOUT
#undef ROW
#undef NAMED_ROW
    ROW_COUNT
};

/* A row as read from some bytes. Its places count from their start. */
struct row_reading {
    enum row_id id;
    const char *label; /* NULL for no field */
    place_t place, high;
    uint32_t raw;
    int64_t number; /* scaled */
    const char *unit;
    const char *const *names;
    const char *meaning; /* if set, the text of a code that is no number */
    const char *remark;  /* if set, it follows the text in brackets */
    uint8_t type;        /* enum row_type */
    uint8_t decimals;
    uint16_t name_count;
};

/* Rows that lie outside the view are passed over. */
void edc_show_layout(struct listing *list, const struct edc_part *view, enum row_id layout);
void edc_show_rows(struct listing *list, const struct edc_part *view, enum row_id first,
                   enum row_id last);

static inline void edc_show_row(struct listing *list, const struct edc_part *view, enum row_id row)
{
    edc_show_rows(list, view, row, row);
}

/* The layout that a table by kind gives the part. False if it gives none. */
bool edc_show_layout_by_kind(struct listing *list, const uint16_t layouts[PART_KIND_LIMIT]);

/* A group that is one layout over its own view. */
void edc_show_group(struct listing *list, struct step name, const struct edc_part *view,
                    enum row_id layout);

/* A group of the rows of a part that lie in a place. */
void edc_show_row_group(struct listing *list, const char *label, const char *title, place_t place,
                        enum row_id first, enum row_id last);

/* All bytes of a view as one field: ROW_BYTES, ROW_RESERVED, ROW_TEXT, or ROW_HEX for a byte. */
void edc_show_bytes(struct listing *list, struct step name, const struct edc_part *view,
                    enum row_type type);

/* The bytes of a view from `start` on, which nothing uses. */
void edc_show_unused_rest(struct listing *list, const char *label, const struct edc_part *view,
                          unsigned start);

/* The string of a part that has one. */
void edc_show_string(struct listing *list, const char *label);

/* Makes a reading a choice among the names of another row, under that row's label. */
void edc_borrow_names(struct row_reading *reading, enum row_id row);

/* Writes a reading's text and value. */
void edc_format_reading(const struct edc_part *view, const struct row_reading *reading,
                        struct output *output);

#define NOT_STATED "not stated"

static inline void edc_zero_means(struct row_reading *reading, const char *meaning)
{
    if (reading->raw == 0)
        reading->meaning = meaning;
}

static inline struct edc_part edc_view(const struct edc_part *part, place_t place)
{
    return edc_slice(part, PLACE_OFFSET(place), PLACE_BYTES(place));
}

static inline struct edc_part edc_rest(const struct edc_part *part, unsigned start)
{
    return edc_slice(part, start, part->size);
}

#endif
