/* For a system without Linux's i2c-dev. */
#include "platform/ddc.h"

#include <errno.h>

bool has_ddc(void)
{
    return false;
}

size_t find_ddc_buses(const char *connector, struct ddc_bus buses[DDC_MAX_BUSES])
{
    (void)connector;
    (void)buses;
    return 0;
}

int open_ddc_bus(struct ddc_bus *bus)
{
    (void)bus;
    return ENOSYS;
}

void close_ddc_bus(struct ddc_bus *bus)
{
    (void)bus;
}

/* NOLINTNEXTLINE(readability-non-const-parameter) */
int read_ddc_block(const struct ddc_bus *bus, uint8_t block, uint8_t bytes[DDC_BLOCK_SIZE])
{
    (void)bus;
    (void)block;
    (void)bytes;
    return ENOSYS;
}
