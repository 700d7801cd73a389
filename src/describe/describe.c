/* Lists the parts of an EDID. */
#include <edid-check/describe.h>

#include "core/layout.h"
#include "describe/writer.h"

void edc_describe(const struct edc_edid *edid, edc_field_fn *callback, void *context)
{
    struct edc_part part;
    for (struct edc_part_iter iter = edc_parts(edid); edc_next_part(&iter, &part);) {
        struct edc_field field = {.name = edc_part_name(part.kind),
                                  .label = edc_part_name(part.kind),
                                  .text = edc_part_title(part.kind),
                                  .value.unit = "",
                                  .span = edc_span_of(edc_whole(&part)),
                                  .raw = EDC_UNSET,
                                  .role = EDC_FIELD_GROUP,
                                  .depth = part.parent != EDC_PART_NONE};
        callback(&field, context);
    }
}

size_t edc_format_field_name(const struct edc_edid *edid, struct edc_span span, char *buffer,
                             size_t size)
{
    const char *name = "";
    struct edc_part part;
    for (struct edc_part_iter iter = edc_parts(edid); edc_next_part(&iter, &part);)
        if (span.length && span.offset >= part.offset &&
            span.offset + span.length <= (uint32_t)part.offset + part.size)
            name = edc_part_name(part.kind);
    struct writer out = edc_writer(buffer, size);
    edc_put(&out, name);
    return edc_finish(&out);
}
