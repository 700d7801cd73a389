/* Arranges an EDID's parts as a tree, and names each. */
#include "describe/parts.h"

enum {
    MAX_LEVELS = 4 /* an extension, its section, a CTA-861 block, and a data block in that */
};

struct named_part {
    struct edc_part part;
    uint8_t ordinal; /* among the blocks of its kind, or the parts of its kind in a block */
};

/* A part, last, after those that hold it. */
struct lineage {
    struct named_part parts[MAX_LEVELS];
    unsigned length;
    struct edc_part_iter block; /* before the first part inside the outermost */
};

struct part_walk {
    struct edc_part_iter iter;
    struct lineage lineage;
    uint8_t seen[PART_KIND_LIMIT];
};

static unsigned level_of(const struct edc_edid *edid, const struct edc_part *part)
{
    unsigned in_section = edid->is_displayid ? 1 : 2;
    if (part->parent == EDC_PART_DISPLAYID)
        return in_section;
    return part->parent == EDC_PART_DID_CTA ? in_section + 1 : part->parent != EDC_PART_NONE;
}

/* Takes in the part that the walk's iterator has just given. */
static void advance(struct part_walk *walk, const struct edc_part *part)
{
    unsigned level = level_of(walk->iter.edid, part);
    if (level == 0) {
        memset(walk->seen + EDC_PART_PADDING, 0, PART_KIND_LIMIT - EDC_PART_PADDING);
        walk->lineage.block = walk->iter;
    }
    /* A section's padding and its extension's have different paths. */
    bool is_counted = part->kind != EDC_PART_PADDING || part->parent != EDC_PART_DISPLAYID;
    walk->lineage.parts[level] = (struct named_part){*part, walk->seen[part->kind]};
    walk->lineage.length = level + 1;
    walk->seen[part->kind] += is_counted;
}

static struct step name_of(const struct named_part *named)
{
    const struct edc_part *part = &named->part;
    bool is_numbered = named->ordinal > 0 || part->kind == EDC_PART_DTD;
    return (struct step){
        .label = edc_part_name(part->kind),
        .index = (int16_t)(is_numbered ? named->ordinal : NO_INDEX),
        .hides_parent =
            part->parent == EDC_PART_DISPLAYID_EXTENSION && part->kind != EDC_PART_PADDING,
        .is_list = edc_is_list(part->kind),
    };
}

/* The path down to a level. All CTA-861 blocks of a section hold their data blocks in one "cta". */
static void set_path(struct listing *list, const struct lineage *lineage, unsigned levels)
{
    list->path.length = 0;
    for (unsigned i = 0; i < levels; i++) {
        edc_push(list, name_of(&lineage->parts[i]));
        if (lineage->parts[i].part.kind != EDC_PART_DID_CTA)
            continue;
        struct step *wrapper = &list->path.steps[i];
        wrapper->is_list = false;
        wrapper->index = NO_INDEX;
    }
}

static unsigned entries_before(const struct lineage *lineage, const struct edc_part *list_block)
{
    unsigned total = 0;
    struct edc_part part;
    struct edc_part_iter iter = lineage->block;
    while (edc_next_part(&iter, &part) && part.offset < list_block->offset)
        for (unsigned i = 0; part.kind == list_block->kind && edc_list_entry(&part, i).size; i++)
            total++;
    return total;
}

static void show_fields(struct listing *list, const struct edc_part *part)
{
    if (part->kind == EDC_PART_BASE) {
        edc_show_base(list);
    } else if (part->kind == EDC_PART_DISPLAYID) {
        edc_show_section(list);
    } else if (part->kind < EDC_PART_PADDING) {
        edc_show_extension(list);
    } else {
        if (edc_is_displayid_block(part->kind))
            edc_show_displayid_block(list);
        else if (edc_is_cta_block(part->kind))
            edc_show_cta_block(list);
        else
            edc_show_descriptor(list);
        struct edc_part own =
            edc_slice(part, 0, part->kind == EDC_PART_DID_CTA ? DID_HEADER_SIZE : part->size);
        edc_fill_gaps(list, &own);
    }
}

/* A part's group and fields, up to the parts inside it. */
static void show_part(struct listing *list, const struct lineage *lineage)
{
    const struct named_part *named = &lineage->parts[lineage->length - 1];
    const struct edc_part *part = &named->part;
    struct step name = name_of(named);
    set_path(list, lineage, lineage->length - 1);
    list->part = part;
    list->first_entry = name.is_list && named->ordinal ? entries_before(lineage, part) : 0;
    if (list->output || list->search->thorough)
        memset(list->covered, 0, part->size);
    if (part->kind == EDC_PART_PADDING)
        edc_show_bytes(list, name, part, ROW_RESERVED);
    else if (part->kind == EDC_PART_DTD
                 ? edc_enter_slot(list, name, part, 0)
                 : edc_enter(list, name, part, edc_part_title(part->kind), NULL))
        show_fields(list, part);
}

/* The fields of the last part of a lineage that follow the parts inside it. */
static void show_ending(struct listing *list, const struct lineage *lineage)
{
    const struct edc_part *part = &lineage->parts[lineage->length - 1].part;
    if (!edc_has_checksum(part))
        return;
    set_path(list, lineage, lineage->length);
    list->part = part;
    list->adjust = NULL;
    if (part->kind == EDC_PART_BASE)
        edc_show_row(list, part, AT_BASE_EXTENSION_COUNT);
    struct edc_part checksum = edc_checksum_of(part);
    edc_show_bytes(list, NAMED("checksum"), &checksum, ROW_HEX);
}

static void close_levels(struct listing *list, struct lineage *lineage, unsigned kept)
{
    for (; lineage->length > kept; lineage->length--)
        show_ending(list, lineage);
}

void edc_describe(const struct edc_edid *edid, edc_field_fn *callback, void *context)
{
    struct output output = {.callback = callback, .context = context};
    struct listing list = {.edid = edid, .output = &output};
    struct part_walk walk = {.iter = edc_parts(edid)};
    struct edc_part part;
    while (edc_next_part(&walk.iter, &part)) {
        close_levels(&list, &walk.lineage, level_of(edid, &part));
        advance(&walk, &part);
        show_part(&list, &walk.lineage);
    }
    close_levels(&list, &walk.lineage, 0);
}

/* The innermost part that holds a span; none if the lineage stays empty. */
static void locate(const struct edc_edid *edid, struct edc_span span, struct lineage *found)
{
    struct part_walk walk = {.iter = edc_parts(edid)};
    found->length = 0;
    struct edc_part part;
    while (edc_next_part(&walk.iter, &part) && part.offset <= span.offset) {
        advance(&walk, &part);
        if (span.offset + span.length > (uint32_t)part.offset + part.size)
            continue;
        *found = walk.lineage;
        if (part.kind >= EDC_PART_PADDING && part.kind != EDC_PART_DID_CTA)
            return;
    }
}

void edc_describe_part(const struct edc_edid *edid, struct edc_span span, struct output *output)
{
    struct listing list = {.edid = edid, .output = output};
    struct lineage lineage;
    locate(edid, span, &lineage);
    if (lineage.length == 0)
        return;
    show_part(&list, &lineage);
    show_ending(&list, &lineage);
}

static void run_search(const struct edc_edid *edid, const struct lineage *lineage,
                       struct field_search *search)
{
    struct listing list = {.edid = edid, .search = search};
    show_part(&list, lineage);
    show_ending(&list, lineage);
}

size_t edc_format_field_name(const struct edc_edid *edid, struct edc_span span, char *buffer,
                             size_t size)
{
    struct field_search search = {.best_width = UINT32_MAX};
    if (span.length == 0 || span.offset >= edid->size)
        return edc_format_path(&search.best, buffer, size);
    search.start = 8 * span.offset + (span.bit_count ? span.first_bit : 0);
    search.end = search.start + (span.bit_count ? span.bit_count : 8U * span.length);
    struct lineage lineage;
    locate(edid, span, &lineage);
    if (lineage.length > 0)
        run_search(edid, &lineage, &search);
    search.thorough = !search.touched && search.best_width > search.end - search.start;
    if (lineage.length > 0 && search.thorough)
        run_search(edid, &lineage, &search);
    return edc_format_path(&search.best, buffer, size);
}
