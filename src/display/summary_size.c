/* The display's physical size, weighed on all that the EDID says about it. */
#include "display/summary.h"

/* That of its width, or else a free one, or else the last. */
static unsigned slot_of_later_dtd(const struct summary *summary, uint32_t width_mm)
{
    unsigned slot = SIZE_OF_LATER_DTD;
    while (slot + 1 < SIZE_SLOTS && is_stated(summary->sizes[slot].source) &&
           summary->sizes[slot].claim.width_um != width_mm * 1000)
        slot++;
    return slot;
}

/* A slot keeps its first statement. */
void edc_summarize_size(struct summary *summary, const struct edc_part *part, unsigned slot)
{
    struct stated_size *size = &summary->sizes[slot];
    if (!is_stated(size->source) && edc_claim_size(summary->edid, part, &size->claim))
        edc_set_source(&size->source, part);
}

/* Of the later DTDs, each size is kept that is new and is not the DTD's own pixels. */
void edc_summarize_dtd_size(struct summary *summary, const struct edc_part *part)
{
    const struct edc_part dtd = VIEW(part->bytes, DTD);
    if (part->offset == summary->first_timing_offset)
        edc_summarize_size(summary, part, SIZE_OF_FIRST_DTD);
    else if (VALUE(&dtd, DTD_WIDTH) != VALUE(&dtd, DTD_H_ACTIVE))
        edc_summarize_size(summary, part, slot_of_later_dtd(summary, VALUE(&dtd, DTD_WIDTH)));
}

/* Within rounding to centimetres, which makers do carelessly. */
static bool is_same_size(const struct size_claim *a, const struct size_claim *b)
{
    const uint32_t slack_um = 12000;
    return distance(a->width_um, b->width_um) <= slack_um + a->width_um / 100 &&
           distance(a->height_um, b->height_um) <= slack_um + a->height_um / 100;
}

static bool is_near_size(const struct size_claim *a, const struct size_claim *b)
{
    uint32_t girth = a->width_um + a->height_um;
    return distance(girth, b->width_um + b->height_um) <= girth / 8;
}

/* Whether a statement in one of the slots from `first` up to `end` agrees. */
static bool is_confirmed(const struct summary *summary, const struct stated_size *size,
                         unsigned first, unsigned end)
{
    for (const struct stated_size *other = &summary->sizes[first]; other < &summary->sizes[end];
         other++)
        if (other != size && is_stated(other->source) && is_same_size(&size->claim, &other->claim))
            return true;
    return false;
}

static bool has_square_pixels_in(const struct summary *summary, const struct stated_size *size)
{
    const struct edc_display *display = summary->display;
    if (is_stated(display->native.source))
        return edc_has_shape_of(&size->claim, display->native.width, display->native.height);
    return edc_has_shape_of(&size->claim, display->preferred_mode.width,
                            display->preferred_mode.height);
}

/* Whether a finer statement is to be believed before the best one so far. */
static bool outweighs(const struct summary *summary, const struct stated_size *finer,
                      const struct stated_size *best)
{
    bool is_later_dtd = finer >= &summary->sizes[SIZE_OF_LATER_DTD];
    if (is_same_size(&best->claim, &finer->claim))
        return !is_later_dtd;
    const struct edc_text *name = &summary->display->name;
    bool is_named = edc_is_named_size(&finer->claim, name);
    if (is_named != edc_is_named_size(&best->claim, name))
        return is_named;
    /* DTDs are copied from other products, so they alone never overturn a size that is far off. */
    if (!is_near_size(&best->claim, &finer->claim))
        return !is_later_dtd && is_confirmed(summary, finer, 0, SIZE_OF_LATER_DTD) &&
               !is_confirmed(summary, best, 0, SIZE_SLOTS);
    bool is_square = has_square_pixels_in(summary, finer);
    if (is_square != has_square_pixels_in(summary, best))
        return is_square;
    return !is_later_dtd && is_confirmed(summary, finer, 0, SIZE_SLOTS) &&
           !is_confirmed(summary, best, 0, SIZE_SLOTS);
}

/* Most tiled displays state the size of the whole, but some that of a tile. */
static void widen_to_grid(const struct edc_display *display, struct size_claim *size)
{
    const struct edc_tile *tile = &display->tile;
    bool is_landscape = size->width_um > size->height_um;
    bool fits_tile = edc_has_shape_of(size, tile->width, tile->height) &&
                     is_landscape == (tile->width > tile->height);
    bool is_of_tile = fits_tile && (tile->columns != tile->rows || !tile->single_enclosure);
    if (is_of_tile && (uint64_t)size->width_um * tile->columns <= INT32_MAX &&
        (uint64_t)size->height_um * tile->rows <= INT32_MAX) {
        size->width_um *= tile->columns;
        size->height_um *= tile->rows;
    }
}

static const struct stated_size *weigh_sizes(struct summary *summary)
{
    for (struct stated_size *size = summary->sizes; size < &summary->sizes[SIZE_SLOTS]; size++)
        if (is_stated(size->source) &&
            edc_size_fault(summary->edid, &size->claim, summary->first_timing) != SIZE_SOUND)
            size->source.kind = EDC_PART_NONE;
    if (is_stated(summary->sizes[SIZE_OF_NATIVE_BLOCK].source))
        return &summary->sizes[SIZE_OF_NATIVE_BLOCK];

    const struct stated_size *best = NULL;
    for (unsigned slot = 0; slot < SIZE_SLOTS; slot++) {
        const struct stated_size *size = &summary->sizes[slot];
        if (!is_stated(size->source))
            continue;
        /* A later DTD often has a scaler chip's default, so it needs the name behind it. */
        if (best ? outweighs(summary, size, best)
                 : slot < SIZE_OF_LATER_DTD ||
                       edc_is_named_size(&size->claim, &summary->display->name))
            best = size;
    }
    return best;
}

void edc_finish_size(struct summary *summary)
{
    struct edc_display *display = summary->display;
    const struct stated_size *best = weigh_sizes(summary);
    if (!best)
        return;
    struct size_claim size = best->claim;
    widen_to_grid(display, &size);
    display->size.width_um = size.width_um;
    display->size.height_um = size.height_um;
    display->size.source = best->source;
}
