/* A number or a character, as C, Python, Rust, Java, Go, Verilog and VHDL write it. */
#ifndef EDC_DUMP_FORMS_LITERAL_H
#define EDC_DUMP_FORMS_LITERAL_H

#include "dump/text/code.h"

struct literal {
    uint32_t value;
    uint8_t radix; /* 0 for a character */
    bool is_negative;
};

/* Takes it with its cast or suffix, if one comes next. In C, a leading zero means octal. */
bool edc_accept_literal(struct code *code, bool has_c_octal, struct literal *literal);

#endif
