#ifndef EDC_CORE_PQ_H
#define EDC_CORE_PQ_H

#include "core/env.h"

/* The luminance of a 12-bit code of SMPTE ST 2084, to about one part in a million. */
uint64_t edc_pq_micronits(uint32_t code);

#endif
