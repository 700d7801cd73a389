/* What `edid-check modes` prints of one EDID. docs/modes.md explains it. */
#ifndef CLI_MODES_H
#define CLI_MODES_H

#include "modes/links.h"
#include "modes/list.h"
#include "report/json/json.h"

void print_modes_and_needs(const struct mode_list *list, const struct links *links);
void json_add_modes_and_needs(cJSON *root, const struct mode_list *list, const struct links *links);

#endif
