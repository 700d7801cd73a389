#ifndef EDC_CORE_SLOT_H
#define EDC_CORE_SLOT_H

/* A part that lists modes has numbered slots, each of which may hold one. */
enum slot {
    SLOT_END,
    SLOT_EMPTY, /* unused, or a code that names no timing */
    SLOT_MODE,
};

#endif
