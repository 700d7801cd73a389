/* A display's own bus. A function that returns int gives 0 or an errno value. */
#ifndef CLI_PLATFORM_DDC_H
#define CLI_PLATFORM_DDC_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Never a copy of it: another machine's bus numbers may lead to memory modules here. */
#define DRM_FOLDER "/sys/class/drm"

#define DDC_BLOCK_SIZE 128
#define DDC_MAX_BUSES 2

struct ddc_bus {
    char device[sizeof "/dev/i2c-4294967295"];
    int descriptor;
};

/* False on a system that gives no access to such buses. The rest then finds none. */
bool has_ddc(void);

/* Counts the buses that sysfs ties to a connector, such as "card0-DP-1"; the likeliest is first. */
size_t find_ddc_buses(const char *connector, struct ddc_bus buses[DDC_MAX_BUSES]);

/* ENOTSUP for a bus that cannot make the transfers of E-DDC. */
int open_ddc_bus(struct ddc_bus *bus);
void close_ddc_bus(struct ddc_bus *bus);

/* One transfer, which writes nothing but the segment and the offset. ENXIO if nothing answers. */
int read_ddc_block(const struct ddc_bus *bus, uint8_t block, uint8_t bytes[DDC_BLOCK_SIZE]);

#endif
