#include "override/steps.h"

#include "output/output.h"
#include "output/shell_word.h"

#include <stdlib.h>
#include <string.h>

#define HEX_ROW_SIZE 32
#define NEW_FILE "edid-override.bin"

/* In these lines, @N is the connector, @C its card and @F the file. A heading starts with '#'. */
#define DEBUGFS "/sys/kernel/debug/dri/@C/@N"
#define SYSFS "/sys/class/drm/card@C-@N"
#define FIRMWARE "/lib/firmware/edid/@N.bin"
#define ARGUMENT "drm.edid_firmware=@N:edid/@N.bin"
#define GRUB_FILE "/etc/default/grub.d/edid-@N.cfg"
#define HOOK_FILE "/etc/initramfs-tools/hooks/edid-@N"
#define DRACUT_FILE "/etc/dracut.conf.d/edid-@N.conf"
#define MKINITCPIO_FILE "/etc/mkinitcpio.conf.d/edid-@N.conf"

/* The kernel takes "reset" only with no line feed, and an EDID only in one write. */
static const char *const lines[] = {
    "#1. Try it, with no reboot",
    "It lasts until the next boot. A kernel in lockdown, as with Secure Boot on many",
    "systems, does not allow it. The second command probes the connector again.",
    "    tee " DEBUGFS "/edid_override < @F > /dev/null",
    "    echo detect | tee " SYSFS "/status",
    "If the desktop does not follow, plug the display in again. With amdgpu this does",
    "the same:",
    "    echo 1 | tee " DEBUGFS "/trigger_hotplug",
    "To undo it, and then to probe again:",
    "    printf reset | tee " DEBUGFS "/edid_override",
    "    echo detect | tee " SYSFS "/status",

    "#2. Keep it: the firmware file",
    "    install -D -m 644 @F " FIRMWARE,
    "To undo it, once steps 3 and 4 are undone:",
    "    rm " FIRMWARE,

    "#3. The kernel argument",
    "    " ARGUMENT,
    "It needs CONFIG_DRM_LOAD_EDID_FIRMWARE. It counts on every card, and for each",
    "connector whose name starts with @N. Only the last such argument counts, so",
    "join the entries of several displays with commas.",
    "Debian and Ubuntu:",
    "    mkdir -p /etc/default/grub.d",
    "    echo 'GRUB_CMDLINE_LINUX=\"$GRUB_CMDLINE_LINUX " ARGUMENT "\"' \\",
    "        > " GRUB_FILE,
    "    update-grub",
    "Fedora:",
    "    grubby --update-kernel=ALL --args=" ARGUMENT,
    "Arch and others: add it to the boot loader's kernel command line.",
    "To undo it, take it out there, or on Debian and on Fedora:",
    "    rm " GRUB_FILE " && update-grub",
    "    grubby --update-kernel=ALL --remove-args=" ARGUMENT,

    "#4. The initramfs",
    "A driver that starts before the root file system looks for the file there.",
    "Debian and Ubuntu:",
    "    printf '%s\\n' '#!/bin/sh' '[ \"$1\" = prereqs ] && exit 0' \\",
    "        'install -D -m 644 " FIRMWARE " \"$DESTDIR" FIRMWARE "\"' \\",
    "        > " HOOK_FILE,
    "    chmod +x " HOOK_FILE " && update-initramfs -u",
    "Fedora:",
    "    echo 'install_items+=\" /usr" FIRMWARE " \"' > " DRACUT_FILE,
    "    dracut -f",
    "Arch:",
    "    echo 'FILES+=(/usr" FIRMWARE ")' > " MKINITCPIO_FILE,
    "    mkinitcpio -P",
    "To undo it, on Debian, on Fedora and on Arch:",
    "    rm " HOOK_FILE " && update-initramfs -u",
    "    rm " DRACUT_FILE " && dracut -f",
    "    rm " MKINITCPIO_FILE " && mkinitcpio -P",

    "#5. Reboot, and see that it is in use",
    "    edid-check diff " SYSFS "/edid " FIRMWARE,
    "If the screen stays dark, delete the argument from the entry in the boot menu.",
};

static void print_line(const char *line, const struct target *target, const char *file)
{
    if (line[0] == '#') {
        print_text("\n");
        print_styled(STYLE_BOLD, "%s", line + 1);
        print_text("\n");
        return;
    }
    for (const char *mark; (mark = strchr(line, '@')); line = mark + 2) {
        const char *place = mark[1] == 'N' ? target->connector : target->card;
        print("%.*s%s", (int)(mark - line), line, mark[1] == 'F' ? file : place);
    }
    print("%s\n", line);
}

static void print_conversion(const struct edc_edid *edid)
{
    print_text("\nThe kernel takes a binary file of the EDID's own blocks alone. This makes one:\n"
               "    printf '%s\\n' \\");
    for (size_t i = 0; i < edid->size; i++)
        print("%s%02x%s", i % HEX_ROW_SIZE == 0 ? "\n        " : "", edid->bytes[i],
              (i + 1) % HEX_ROW_SIZE == 0 ? " \\" : "");
    print_text("\n        | edid-check convert - --to bin -o " NEW_FILE "\n");
}

void print_override_steps(const struct target *target, const char *path,
                          const struct edc_edid *edid)
{
    print("Nothing has been changed. These steps make Linux use this EDID for %s.\n"
          "Run them in a root shell, as after `sudo -s`.\n",
          target->connector);
    if (target->card[0] == '*')
        print("If several cards have that connector, name one, as in --display card1-%s.\n",
              target->connector);
    if (!path)
        print_conversion(edid);
    char *file = shell_path(path ? path : NEW_FILE);
    for (size_t i = 0; i < sizeof lines / sizeof *lines; i++)
        print_line(lines[i], target, file);
    free(file);
}
