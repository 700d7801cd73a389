/* The bodies of timing.h's SHARED functions. */
#ifndef EDC_TIMING_TIMING_SHARED_H
#define EDC_TIMING_TIMING_SHARED_H

SHARED const struct timing *edc_standard_code_timing(unsigned first_byte, unsigned second_byte)
{
#if FOR_SIZE
    const struct standard_code *code = edc_standard_codes;
    const struct standard_code *end = code + STANDARD_CODE_COUNT;
#else
    unsigned slot = STANDARD_SLOT(first_byte << 8 | second_byte);
    const struct standard_code *code = &edc_standard_codes[edc_standard_slots[slot]];
    const struct standard_code *end = code + 1;
#endif
    for (; code < end; code++)
        if (code->first_byte == first_byte && code->second_byte == second_byte)
            return &edc_timings[code->dmt_id - 1];
    return NULL;
}

SHARED const struct timing *edc_vic_timing(unsigned vic)
{
    if (vic - 1 < LAST_LOW_VIC)
        return &edc_timings[DMT_COUNT - 1 + vic];
    bool is_high = vic >= FIRST_HIGH_VIC && vic <= LAST_VIC;
    return is_high ? &edc_timings[DMT_COUNT - 1 - VIC_GAP + vic] : NULL;
}

SHARED uint32_t edc_timing_khz(const struct timing *timing)
{
#if FOR_SIZE
    if (timing->clock < ODD_CLOCK_COUNT)
        return edc_odd_clocks[timing->clock];
    return edc_stepped_clocks[timing->clock - ODD_CLOCK_COUNT] * (uint32_t)TIMING_CLOCK_STEP_KHZ;
#else
    return edc_timing_rates[timing - edc_timings].khz;
#endif
}

SHARED uint32_t edc_timing_refresh_millihz(const struct timing *timing)
{
#if FOR_SIZE
    struct edc_mode mode;
    return edc_expand_timing(timing, &mode) ? mode.refresh_millihz : 0;
#else
    return edc_timing_rates[timing - edc_timings].refresh_millihz;
#endif
}

SHARED uint32_t edc_timing_line_hz(const struct timing *timing)
{
#if FOR_SIZE
    struct edc_mode mode;
    return edc_expand_timing(timing, &mode) ? edc_line_hz(&mode) : 0;
#else
    return edc_timing_rates[timing - edc_timings].line_hz;
#endif
}

#endif
