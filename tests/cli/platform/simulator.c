/*
 * Stands between the program and Linux: preloaded, or linked into a static program. $DDC_MACHINE is
 * a folder that takes the place of / for /sys and for /dev/i2c-N, so no real bus is ever opened.
 *
 * dev/i2c-N holds an EEPROM's bytes, and the words of dev/i2c-N.faults say what is wrong with it.
 * Each transfer becomes a line of the file `log`.
 */
#undef _FILE_OFFSET_BITS /* open() and open64() are both defined here */
#undef _FORTIFY_SOURCE
#define _GNU_SOURCE

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/syscall.h>
#include <unistd.h>

#define BUS_PREFIX "/dev/i2c-"
#define SEGMENT_ADDRESS 0x30
#define EDID_ADDRESS 0x50
#define SEGMENT_SIZE 256
#define ABSENT (-1)

static struct {
    int descriptor;
    char name[NAME_MAX];
    char faults[NAME_MAX];
    unsigned char bytes[32768];
    size_t size;
    long transfers;
} bus = {.descriptor = -1};

static bool starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

static const char *in_machine(const char *path, const char *suffix)
{
    static char moved[PATH_MAX];
    (void)snprintf(moved, sizeof moved, "%s%s%s", getenv("DDC_MACHINE"), path, suffix);
    return moved;
}

static const char *redirect(const char *path)
{
    return starts_with(path, "/sys/") || starts_with(path, BUS_PREFIX) ? in_machine(path, "")
                                                                       : path;
}

static size_t load(const char *path, void *bytes, size_t capacity)
{
    int descriptor = openat(AT_FDCWD, path, O_RDONLY);
    if (descriptor < 0)
        return 0;
    ssize_t size = read(descriptor, bytes, capacity);
    (void)close(descriptor);
    return size > 0 ? (size_t)size : 0;
}

/* The number after a word such as "silent-from=", 0 after a bare word, or ABSENT. */
static long fault(const char *word)
{
    const char *found = strstr(bus.faults, word);
    return found ? strtol(found + strlen(word), NULL, 0) : ABSENT;
}

static int fail(int error)
{
    errno = error;
    return -1;
}

static int open_bus(const char *path)
{
    (void)snprintf(bus.name, sizeof bus.name, "%s", path + strlen("/dev/"));
    bus.faults[load(in_machine(path, ".faults"), bus.faults, sizeof bus.faults - 1)] = '\0';
    bus.size = load(redirect(path), bus.bytes, sizeof bus.bytes);
    bus.transfers = 0;
    if (fault("forbidden") != ABSENT)
        return fail(EACCES);
    bus.descriptor = openat(AT_FDCWD, redirect(path), O_RDONLY);
    return bus.descriptor;
}

static void log_transfer(const struct i2c_rdwr_ioctl_data *transfer)
{
    int log = openat(AT_FDCWD, in_machine("/log", ""), O_WRONLY | O_APPEND | O_CREAT, 0600);
    (void)dprintf(log, "%s", bus.name);
    for (unsigned i = 0; i < transfer->nmsgs; i++) {
        const struct i2c_msg *message = &transfer->msgs[i];
        if (message->flags & I2C_M_RD) {
            (void)dprintf(log, " %02x>%u", message->addr, message->len);
            continue;
        }
        (void)dprintf(log, " %02x<", message->addr);
        for (unsigned at = 0; at < message->len; at++)
            (void)dprintf(log, "%02x", message->buf[at]);
    }
    (void)dprintf(log, "\n");
    (void)close(log);
}

static bool is_silent(void)
{
    long busy = fault("answers-one-in=");
    long last = fault("silent-after=");
    return bus.size == 0 || (busy > 0 && bus.transfers % busy != 0) ||
           (last != ABSENT && bus.transfers > last);
}

/* An address runs round within its segment, and within a chip that is smaller. */
static void give_bytes(const struct i2c_msg *message, size_t segment, size_t offset)
{
    for (size_t i = 0; i < message->len; i++) {
        size_t address = segment * SEGMENT_SIZE + (offset + i) % SEGMENT_SIZE;
        message->buf[i] = bus.bytes[address % bus.size];
        if ((long)address == fault("noise-at="))
            message->buf[i] ^= (unsigned char)bus.transfers;
    }
}

/* The segment pointer is 0 again after each transfer's stop condition. */
static int make_transfer(const struct i2c_rdwr_ioctl_data *transfer)
{
    log_transfer(transfer);
    bus.transfers++;
    size_t segment = 0;
    size_t offset = 0;
    for (unsigned i = 0; i < transfer->nmsgs; i++) {
        const struct i2c_msg *message = &transfer->msgs[i];
        if (message->addr == SEGMENT_ADDRESS && fault("no-pointer") == ABSENT && !is_silent())
            segment = fault("deaf-pointer") == ABSENT ? message->buf[0] : 0;
        else if (message->addr != EDID_ADDRESS || is_silent())
            return fail(fault("errno=") > 0 ? (int)fault("errno=") : ENXIO);
        else if (!(message->flags & I2C_M_RD))
            offset = message->buf[0];
        else if (fault("stops-short") != ABSENT)
            return (int)i;
        else
            give_bytes(message, segment, offset);
    }
    return (int)transfer->nmsgs;
}

/* NOLINTBEGIN(readability-inconsistent-declaration-parameter-name): the C library's are private. */

/* The program creates files only through mkstemp(), so there is no mode to pass on. */
int open(const char *path, int flags, ...)
{
    return starts_with(path, BUS_PREFIX) ? open_bus(path)
                                         : openat(AT_FDCWD, redirect(path), flags, 0);
}

#ifdef __GLIBC__
int open64(const char *path, int flags, ...)
{
    return open(path, flags | O_LARGEFILE);
}
typedef unsigned long request_type;
#else
typedef int request_type;
#endif

DIR *opendir(const char *path)
{
    int descriptor = open(path, O_RDONLY | O_DIRECTORY);
    return descriptor < 0 ? NULL : fdopendir(descriptor);
}

ssize_t readlink(const char *path, char *target, size_t size)
{
    return readlinkat(AT_FDCWD, redirect(path), target, size);
}

int ioctl(int descriptor, request_type request, ...)
{
    va_list arguments;
    va_start(arguments, request);
    void *argument = va_arg(arguments, void *);
    va_end(arguments);

    if (descriptor != bus.descriptor)
        return (int)syscall(SYS_ioctl, descriptor, request, argument);
    if (request == I2C_RDWR)
        return make_transfer(argument);
    if (request != I2C_FUNCS)
        return fail(ENOTTY);
    *(unsigned long *)argument = fault("smbus") == ABSENT ? I2C_FUNC_I2C : I2C_FUNC_SMBUS_BYTE_DATA;
    return 0;
}

/* NOLINTEND(readability-inconsistent-declaration-parameter-name) */
