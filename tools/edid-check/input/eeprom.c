#include "input/eeprom.h"

#include "input/connector.h"
#include "output/output.h"
#include "platform/ddc.h"

#include <edid-check/edid-check.h>
#include <errno.h>
#include <stdio.h>
#include <string.h>

/* A busy machine makes a bit-banged bus miss an acknowledgement now and then. */
#define TRIES 5
#define SEGMENT_SIZE ((size_t)2 * DDC_BLOCK_SIZE)

struct reading {
    const char *source;
    struct ddc_bus *bus;
    struct file *file;
    char *reason;
};

static int read_block(const struct ddc_bus *bus, size_t offset, uint8_t *bytes)
{
    int error = ENXIO;
    for (int try = 0; try < TRIES && error != 0; try++)
        error = read_ddc_block(bus, (uint8_t)(offset / DDC_BLOCK_SIZE), bytes);
    return error;
}

static int append_block(struct reading *reading)
{
    struct file *file = reading->file;
    int error = read_block(reading->bus, file->size, file->bytes + file->size);
    if (error == 0)
        file->size += DDC_BLOCK_SIZE;
    return error;
}

static const char *cause_of(int error)
{
    return error == ENXIO ? "no answer" : strerror(error);
}

static bool is_blank(const uint8_t *block)
{
    return memcmp(block, block + 1, DDC_BLOCK_SIZE - 1) == 0;
}

/* It can grow with block 1, which may hold an HF-EEODB. */
static size_t declared_size(const struct file *file)
{
    struct edc_edid edid;
    if (is_blank(file->bytes) || edc_open(&edid, file->bytes, file->size) != EDC_OK)
        return DDC_BLOCK_SIZE;
    return edid.declared_size < EDC_MAX_SIZE ? edid.declared_size : EDC_MAX_SIZE;
}

static bool is_filler(const uint8_t *block)
{
    return is_blank(block) || memcmp(block, block - DDC_BLOCK_SIZE, DDC_BLOCK_SIZE) == 0;
}

static void read_extensions(struct reading *reading)
{
    struct file *file = reading->file;
    while (file->size < declared_size(file)) {
        int error = append_block(reading);
        if (error != 0) {
            complain(reading->source, "block %zu cannot be read: %s%s", file->size / DDC_BLOCK_SIZE,
                     cause_of(error),
                     file->size == SEGMENT_SIZE
                         ? "; the display, or an adapter on the way, may lack E-DDC's segments"
                         : "");
            return;
        }
    }
    /* The rest of the segment may hold an extension that the count leaves out. */
    if (file->size % SEGMENT_SIZE != 0 && append_block(reading) == 0 &&
        is_filler(file->bytes + file->size - DDC_BLOCK_SIZE))
        file->size -= DDC_BLOCK_SIZE;
}

static bool reads_the_same_again(struct reading *reading)
{
    const struct file *file = reading->file;
    size_t count = 0;
    size_t first = 0;
    for (size_t offset = 0; offset < file->size; offset += DDC_BLOCK_SIZE) {
        uint8_t again[DDC_BLOCK_SIZE];
        if (read_block(reading->bus, offset, again) != 0) {
            (void)snprintf(
                reading->reason, REASON_SIZE,
                "block %zu answered once and not again; the cable or an adapter is unsteady",
                offset / DDC_BLOCK_SIZE);
            return false;
        }
        for (size_t i = 0; i < DDC_BLOCK_SIZE; i++) {
            if (again[i] != file->bytes[offset + i] && count++ == 0)
                first = offset + i;
        }
    }
    if (count > 0)
        (void)snprintf(reading->reason, REASON_SIZE,
                       "two reads differ in %zu of %zu bytes, first at 0x%02zx; the cable or an "
                       "adapter is unsteady",
                       count, file->size, first);
    return count == 0;
}

static void explain_closed_bus(const struct reading *reading, int error)
{
    const char *advice = strerror(error);
    if (error == ENOENT)
        advice = "there is no such device; load its driver with 'sudo modprobe i2c-dev'";
    else if (error == EACCES || error == EPERM)
        advice = "permission denied; use sudo, or join the group that owns it (often 'i2c')";
    else if (error == ENOTSUP)
        advice = "the adapter cannot make plain I2C transfers";
    (void)snprintf(reading->reason, REASON_SIZE, "%s: %s", reading->bus->device, advice);
}

/* Leaves the file empty if this bus gives nothing. */
static bool read_bus(struct reading *reading)
{
    int error = open_ddc_bus(reading->bus);
    if (error != 0) {
        explain_closed_bus(reading, error);
        return false;
    }
    error = append_block(reading);
    if (error == 0)
        read_extensions(reading);
    else
        (void)snprintf(reading->reason, REASON_SIZE,
                       "%s: %s at address 0x50; is the display connected, and switched on?",
                       reading->bus->device, cause_of(error));
    bool is_read = error == 0 && reads_the_same_again(reading);
    close_ddc_bus(reading->bus);
    return is_read;
}

bool read_eeprom(const char *source, const char *name, struct file *file, char reason[REASON_SIZE])
{
    if (!has_ddc()) {
        (void)snprintf(reason, REASON_SIZE, "--ddc needs Linux's i2c-dev, which this build lacks");
        return false;
    }
    char connector[NAME_CAPACITY];
    if (!find_connector(name, connector, reason, REASON_SIZE))
        return false;
    struct ddc_bus buses[DDC_MAX_BUSES];
    size_t count = find_ddc_buses(connector, buses);
    if (count == 0)
        (void)snprintf(reason, REASON_SIZE,
                       "its driver ties no bus to it, and none is guessed: on other buses the same "
                       "addresses are memory modules");

    make_room(file, EDC_MAX_SIZE);
    bool is_read = false;
    for (size_t i = 0; i < count && file->size == 0; i++) {
        /* If none gives anything, the likeliest bus says why. */
        char later_reason[REASON_SIZE];
        is_read = read_bus(&(struct reading){source, &buses[i], file, later_reason});
        if (!is_read && (i == 0 || file->size > 0))
            memcpy(reason, later_reason, REASON_SIZE);
    }
    file->bytes[file->size] = '\0';
    return is_read;
}
