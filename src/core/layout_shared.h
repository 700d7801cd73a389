/* The bodies of layout.h's SHARED functions. */
#ifndef EDC_CORE_LAYOUT_SHARED_H
#define EDC_CORE_LAYOUT_SHARED_H

SHARED struct edc_part edc_slice(const struct edc_part *part, unsigned start, unsigned size)
{
    struct edc_part slice = *part;
    start = min_u32(start, part->size);
    slice.bytes += start;
    slice.offset = (uint16_t)(slice.offset + start);
    slice.size = (uint16_t)min_u32(size, part->size - start);
    return slice;
}

SHARED unsigned edc_entry_count(const struct edc_part *part, unsigned start, unsigned size)
{
    return part->size > start ? (part->size - start) / size : 0;
}

SHARED struct edc_span edc_span_of(place_t place)
{
    bool whole_bytes = PLACE_SHIFT(place) == 0 && PLACE_WIDTH(place) % 8 == 0;
    return (struct edc_span){PLACE_OFFSET(place), (uint16_t)PLACE_BYTES(place),
                             (uint8_t)PLACE_SHIFT(place),
                             (uint8_t)(whole_bytes ? 0 : PLACE_WIDTH(place))};
}

SHARED place_t edc_place_of(struct edc_span span)
{
    place_t width = span.bit_count ? span.bit_count : span.length * 8U;
    return span.offset | (place_t)span.first_bit << 16 | width << 19;
}

SHARED void edc_set_source(struct edc_source *source, const struct edc_part *part)
{
    source->offset = part->offset;
    source->kind = part->kind;
    source->reserved = 0;
}

#endif
