/* Reads the tab-separated tables of data/. */
#ifndef TESTS_TIMING_FACTS_H
#define TESTS_TIMING_FACTS_H

#include <stdio.h>

#include <edid-check/mode.h>

enum {
    FACTS_LINE_SIZE = 256,
};

struct facts {
    FILE *file;
    char header[FACTS_LINE_SIZE], row[FACTS_LINE_SIZE];
    unsigned count; /* of the rows read so far */
};

struct facts facts_open(const char *name);
/* Closes the file at its end. */
bool facts_next(struct facts *facts);

/* The row from the start of a cell on; "" for a column that the table does not have. */
const char *facts_text(const struct facts *facts, const char *column);
bool facts_is(const struct facts *facts, const char *column, const char *text);
/* The first and second number of a cell such as "12", "16:9" or "0x31 0x19"; 0 for none. */
int facts_number(const struct facts *facts, const char *column);
int facts_second_number(const struct facts *facts, const char *column);

/* Fails the test unless the mode has the row's timing and aspect ratio, and the rate they give. */
void facts_expect_mode(const struct facts *facts, const struct edc_mode *mode);

#endif
