#include "platform/ddc.h"

#include "platform/files.h"

#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#define SEGMENT_ADDRESS 0x30
#define EDID_ADDRESS 0x50
#define BLOCKS_PER_SEGMENT 2
#define ADAPTER_PREFIX "i2c-"

bool has_ddc(void)
{
    return true;
}

/* Takes the name of an adapter, such as "i2c-5", and no other. */
static bool name_bus(struct ddc_bus *bus, const char *name)
{
    if (strncmp(name, ADAPTER_PREFIX, strlen(ADAPTER_PREFIX)) != 0)
        return false;
    const char *number = name + strlen(ADAPTER_PREFIX);
    if (*number == '\0' || number[strspn(number, "0123456789")] != '\0')
        return false;
    return snprintf(bus->device, sizeof bus->device, "/dev/%s", name) < (int)sizeof bus->device;
}

/* The adapter of DisplayPort's AUX channel is a child of the connector. */
static bool find_aux_channel(const char *connector, struct ddc_bus *bus)
{
    char path[PATH_CAPACITY];
    (void)snprintf(path, sizeof path, DRM_FOLDER "/%s", connector);
    struct folder *folder = NULL;
    if (open_folder(path, &folder) != 0)
        return false;
    bool is_found = false;
    struct folder_entry entry;
    while (!is_found && read_folder(folder, &entry) == 0 && entry.name)
        is_found = name_bus(bus, entry.name);
    close_folder(folder);
    return is_found;
}

static bool follow_ddc_link(const char *connector, struct ddc_bus *bus)
{
    char path[PATH_CAPACITY];
    (void)snprintf(path, sizeof path, DRM_FOLDER "/%s/ddc", connector);
    char target[PATH_CAPACITY] = "";
    if (readlink(path, target, sizeof target - 1) < 0)
        return false;
    return name_bus(bus, last_name_of(target));
}

/* Where a DisplayPort connector has both, `ddc` answers only through a passive adapter. */
size_t find_ddc_buses(const char *connector, struct ddc_bus buses[DDC_MAX_BUSES])
{
    size_t count = find_aux_channel(connector, &buses[0]);
    if (follow_ddc_link(connector, &buses[count]) &&
        (count == 0 || strcmp(buses[0].device, buses[1].device) != 0))
        count++;
    return count;
}

int open_ddc_bus(struct ddc_bus *bus)
{
    bus->descriptor = open(bus->device, O_RDWR | O_CLOEXEC);
    if (bus->descriptor < 0)
        return errno;
    unsigned long functions = 0;
    if (ioctl(bus->descriptor, I2C_FUNCS, &functions) == 0 && (functions & I2C_FUNC_I2C))
        return 0;
    close_ddc_bus(bus);
    return ENOTSUP;
}

void close_ddc_bus(struct ddc_bus *bus)
{
    (void)close(bus->descriptor);
    bus->descriptor = -1;
}

/* NOLINTNEXTLINE(readability-non-const-parameter): the kernel fills `bytes`. */
int read_ddc_block(const struct ddc_bus *bus, uint8_t block, uint8_t bytes[DDC_BLOCK_SIZE])
{
    uint8_t segment = block / BLOCKS_PER_SEGMENT;
    uint8_t offset = block % BLOCKS_PER_SEGMENT * DDC_BLOCK_SIZE;
    struct i2c_msg messages[] = {
        {.addr = SEGMENT_ADDRESS, .len = 1, .buf = &segment},
        {.addr = EDID_ADDRESS, .len = 1, .buf = &offset},
        {.addr = EDID_ADDRESS, .flags = I2C_M_RD, .len = DDC_BLOCK_SIZE, .buf = bytes},
    };
    /* A display with one segment may not answer at the pointer's address. The pointer falls back to
     * 0 at each stop condition, which is also why this must be one transfer. */
    unsigned skipped = segment == 0;
    struct i2c_rdwr_ioctl_data transfer = {
        .msgs = messages + skipped,
        .nmsgs = sizeof messages / sizeof *messages - skipped,
    };
    int done = ioctl(bus->descriptor, I2C_RDWR, &transfer);
    if (done < 0)
        return errno == EREMOTEIO ? ENXIO : errno; /* drivers differ in their word for a NAK */
    return done == (int)transfer.nmsgs ? 0 : EIO;
}
