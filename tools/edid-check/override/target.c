#include "override/target.h"

#include <stdio.h>
#include <string.h>

#define MOST_DIGITS 3

/* 0 unless the text starts with a number that is short enough. */
static size_t number_length(const char *text)
{
    size_t length = strspn(text, "0123456789");
    return length <= MOST_DIGITS ? length : 0;
}

static bool is_connector(const char *name)
{
    static const char *const types[] = {
        "Component-", "Composite-", "DIN-",     "DP-",     "DPI-",     "DSI-", "DVI-A-",
        "DVI-D-",     "DVI-I-",     "HDMI-A-",  "HDMI-B-", "LVDS-",    "SPI-", "SVIDEO-",
        "TV-",        "USB-",       "Unknown-", "VGA-",    "Virtual-", "eDP-",
    };
    for (size_t i = 0; i < sizeof types / sizeof *types; i++) {
        if (strncmp(name, types[i], strlen(types[i])) != 0)
            continue;
        const char *number = name + strlen(types[i]);
        return *number >= '1' && *number <= '9' && number[number_length(number)] == '\0';
    }
    return false;
}

bool parse_target(const char *name, struct target *target)
{
    *target = (struct target){name, "*"};
    if (strncmp(name, "card", strlen("card")) == 0) {
        const char *number = name + strlen("card");
        size_t length = number_length(number);
        if (length == 0 || number[length] != '-')
            return false;
        (void)snprintf(target->card, sizeof target->card, "%.*s", (int)length, number);
        target->connector = number + length + 1;
    }
    return is_connector(target->connector);
}
