"""override: what it refuses, and its steps, run against a folder that stands for the system."""

from __future__ import annotations

import re
import unittest

from support import BOE, IS_WINDOWS, FolderTest, fixture, patched, run, run_in_shell

CLEAN = fixture("clean")
DEBUGFS = "root/sys/kernel/debug/dri/1/DP-2/"


def spoilt(edid: bytes, offset: int) -> bytes:
    return edid[:offset] + bytes([edid[offset] ^ 1]) + edid[offset + 1 :]


def commands(steps: str) -> list[str]:
    return re.findall(r"(?m)^    (\S(?:.*\\\n)*.*)", steps)


class Override(FolderTest):
    def steps(self, name: str, display: str = "DP-2", stdin: bytes = b"") -> list[str]:
        result = run("override", "--display", display, "--", name, stdin=stdin, cwd=self.folder)
        self.assertEqual(result.returncode, 0, result.stderr)
        return commands(result.stdout)

    def follow(self, steps: list[str], *words: str) -> None:
        """Runs the first step with each of the words, under root/ and with no program of a distribution."""
        for word in words:
            step = next(step for step in steps if word in step).split(" && update-")[0]
            run_in_shell(re.sub(r"(?<= )/(?=(sys|lib|etc)/)", "root/", step), self.folder)

    def read(self, name: str) -> bytes:
        return (self.folder / name).read_bytes()

    @unittest.skipIf(IS_WINDOWS, "the steps are for a POSIX shell")
    def test_the_steps_install_the_file_and_undo_it(self) -> None:
        name = "-it's $(touch x).bin"
        self.write(name, CLEAN)
        steps = self.steps(name)
        self.assertEqual([path.name for path in self.folder.iterdir()], [name])
        self.write(DEBUGFS + "edid_override", "")
        status = self.write("root/sys/class/drm/card1-DP-2/status", "")
        panel = self.write("root/sys/class/drm/card1-eDP-2/status", "")
        self.write("root/etc/initramfs-tools/hooks/other", "")

        self.follow(steps, "edid_override", "echo detect", "install -D", "mkdir", "GRUB_CMDLINE", "prereqs")
        self.assertEqual(self.read(DEBUGFS + "edid_override"), CLEAN)
        self.assertEqual((status.read_text(), panel.read_text()), ("detect\n", ""))
        self.assertEqual(self.read("root/lib/firmware/edid/DP-2.bin"), CLEAN)
        grub = 'GRUB_CMDLINE_LINUX=quiet; . root/etc/default/grub.d/*.cfg; echo "$GRUB_CMDLINE_LINUX"'
        self.assertEqual(run_in_shell(grub, self.folder), "quiet drm.edid_firmware=DP-2:edid/DP-2.bin\n")
        run_in_shell("DESTDIR=image sh root/etc/initramfs-tools/hooks/edid-DP-2", self.folder)
        self.assertEqual(self.read("image/lib/firmware/edid/DP-2.bin"), CLEAN)

        self.follow(steps, "reset", "rm /lib", "rm /etc/default", "rm /etc/initramfs")
        self.assertEqual(self.read(DEBUGFS + "edid_override"), b"reset")
        self.assertEqual([*self.folder.glob("root/[el]*/**/*DP-2*"), *self.folder.glob("x")], [])

    @unittest.skipIf(IS_WINDOWS, "the steps are for a POSIX shell")
    def test_any_other_input_becomes_the_exact_blocks_first(self) -> None:
        other = fixture(BOE).hex()
        xrandr = f"DP-1 connected\n\tEDID:\n\t\t{other}\nDP-2 connected\n\tEDID:\n\t\t{CLEAN.hex()}\n"
        for name, content in [("-", CLEAN), ("hex", CLEAN.hex()), ("mirror", CLEAN * 2), ("xrandr", xrandr)]:
            self.write(name, content)
            self.follow(self.steps(name, stdin=CLEAN), "convert", "install -D")
            self.assertEqual(self.read("root/lib/firmware/edid/DP-2.bin"), CLEAN, name)
            (self.folder / "edid-override.bin").unlink()

    def test_a_card_is_in_the_paths_and_not_in_the_argument(self) -> None:
        steps = "\n".join(self.steps("-", "card1-HDMI-A-1", CLEAN))
        for words in ("/dri/1/HDMI-A-1/edid_override", "/card1-HDMI-A-1/status", "edid_firmware=HDMI-A-1:edid/"):
            self.assertIn(words, steps)

    def test_only_a_name_of_the_kernel_is_taken(self) -> None:
        for name in ("HDMI-1", "DisplayPort-0", "DP-1-1", "DP-", "DP-0", "1", "DP-1;id", "../DP-1", "card-DP-1"):
            self.assert_refused(run("override", "-", "--display", name, stdin=CLEAN), "no connector")
        self.assert_refused(run("override", "-", stdin=CLEAN), "needs --display")

    def test_what_the_kernel_refuses_gets_no_steps(self) -> None:
        displayid = patched(CLEAN[:126] + b"\1\0\x70\x20" + bytes(126), 133, b"\xe0")
        for edid, words in [
            (patched(CLEAN, 1, b"\0"), "header"),
            (spoilt(CLEAN, 20), "checksum"),
            (spoilt(displayid, 255), "checksum"),
            (patched(CLEAN, 18, b"\2"), "version"),
            (CLEAN[:128], "lacks blocks"),
        ]:
            result = run("override", "-", "--display", "DP-1", stdin=edid)
            self.assertEqual((result.returncode, result.stdout), (1, ""))
            self.assertRegex(result.stderr, f"would refuse.*{words}")

    def test_a_bad_cta_checksum_is_only_a_caution(self) -> None:
        result = run("override", "-", "--display", "DP-1", stdin=spoilt(CLEAN, 255))
        self.assertEqual(result.returncode, 0)
        self.assertRegex(result.stderr, r"(?s)checksum\.block.*caution")
