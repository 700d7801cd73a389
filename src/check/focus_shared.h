/* The bodies of focus.h's SHARED functions. */
#ifndef EDC_CHECK_FOCUS_SHARED_H
#define EDC_CHECK_FOCUS_SHARED_H

SHARED bool edc_focus_on(struct checker *checker, const struct edc_part *part)
{
    checker->focus = *part;
#if FOR_SIZE
    for (unsigned i = 0; i < HEAD_SIZE; i++)
        checker->head[i] = edc_load_byte(part, i);
#endif
    return part->size > 0;
}

SHARED bool edc_focus(struct checker *checker, unsigned start, unsigned size)
{
    struct edc_part entry = edc_slice(&checker->part, start, size);
    edc_focus_on(checker, &entry);
    return entry.size == size;
}

SHARED void edc_refocus(struct checker *checker)
{
    edc_focus_on(checker, &checker->part);
}

#endif
