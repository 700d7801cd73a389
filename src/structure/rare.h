/* A former name, until its last includer has moved. */
#include "structure/structure.h"
