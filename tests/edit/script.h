/* The bench, for tests that build their EDID from a script of rules/case.h. */
#ifndef TESTS_EDIT_SCRIPT_H
#define TESTS_EDIT_SCRIPT_H

#include "edit/bench.h"
#include "rules/blocks.h"

static inline void start_on_script(const char *script)
{
    start_on(build_input(script, true).sample);
}

#endif
