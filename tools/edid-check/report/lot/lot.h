/* What is kept of each unit of a run, for the overview that opens it. Most of it is spooled. */
#ifndef CLI_REPORT_LOT_H
#define CLI_REPORT_LOT_H

#include "output/names.h"
#include "output/spool.h"
#include "report/lot/likeness.h"
#include "report/report.h"

/* The ways to group units. */
enum trait {
    TRAIT_FAILURE,  /* the first rule that fails it, plus 1 */
    TRAIT_LIKENESS, /* a hash of struct likeness */
    TRAIT_SERIAL,   /* a hash of its product and its serials, fillers aside */
    TRAIT_COUNT,
};

struct unit_head {
    uint64_t traits[TRAIT_COUNT]; /* 0 where it has none */
    size_t number;                /* in the run, from 1 */
    size_t name_size, serial_size, edid_size;
};

struct unit {
    struct unit_head head;
    char name[UNIT_NAME_SIZE];
    struct phrase serial;
    uint8_t edid[EDC_MAX_SIZE];
};

struct rule_count {
    size_t units;
    size_t last_unit; /* so that a unit counts once */
    uint16_t rule;
    uint8_t severity;
};

struct lot {
    struct totals totals;
    struct rule_count *rules; /* by rule */
    size_t rule_count;
    const struct edc_profile *profile;
    struct spool units;
    struct likeness likeness; /* of the last unit */
    struct phrase first_connector;
    bool shares_connector; /* some unit has none, or has the first one's */
};

struct lot *new_lot(const struct datasheet *datasheet);
void free_lot(struct lot *lot);
void add_unit(struct lot *lot, const struct options *options, const struct report *report);

/* False for one display, and for one machine's displays, each on a connector of its own. */
bool is_lot(const struct lot *lot);

/* Reads the unit at a position, of which the first is 0. Returns the position of the next. */
uint64_t read_unit(struct lot *lot, uint64_t position, struct unit *unit);

#endif
