/* A former name, until its last includer has moved. */
#include "structure/structure.h"
#define next_part edc_next_part
