/* The types of record in Intel HEX. */
#ifndef EDC_DUMP_FORMS_INTEL_HEX_H
#define EDC_DUMP_FORMS_INTEL_HEX_H

enum {
    INTEL_DATA = 0,
    INTEL_END = 1,
    INTEL_SEGMENT = 2, /* the base address, in units of 16 bytes */
    INTEL_LINEAR = 4,  /* and in units of 64 KiB */
};

#endif
