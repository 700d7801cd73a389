/* The bodies of report.h's SHARED functions. */
#ifndef EDC_CHECK_REPORT_SHARED_H
#define EDC_CHECK_REPORT_SHARED_H

SHARED struct reporter *edc_with_related(struct reporter *out, place_t place)
{
    out->next.related = edc_span_of(place);
    return out;
}

SHARED uint32_t edc_pair(uint32_t first, uint32_t second)
{
    if (!FOR_SIZE && (first | second) <= UINT16_MAX) /* as nearly always */
        return first << 16 | second;
    return min_u32(first, UINT16_MAX) << 16 | min_u32(second, UINT16_MAX);
}

#endif
