"""Files, folders, connected displays, and output that cannot be written."""

from __future__ import annotations

import os
import subprocess
import unittest
from pathlib import Path
from typing import IO, Any

from support import AUO, BOE, IS_WINDOWS, LG, PROGRAM, FolderTest, Result, codes, documents, fixture, hex_path, run, run_on_terminal

FILE_LIMIT = 64 * 1024 * 1024


def xrandr_listing(displays: dict[str, bytes]) -> str:
    text = "Screen 0: minimum 320 x 200, current 1920 x 1080, maximum 16384 x 16384\n"
    for connector, edid in displays.items():
        text += f"{connector} connected 1920x1080+0+0 (normal left inverted) 382mm x 215mm\n\tEDID: \n"
        text += "".join(f"\t\t{edid[at : at + 16].hex()}\n" for at in range(0, len(edid), 16))
    return text


class Files(FolderTest):
    def assert_unreadable(self, path: Path | str, code: str, words: str) -> None:
        result = run(path)
        [report] = documents(result)
        self.assertEqual((report["verdict"], report["conforms"], codes(report)), ("unreadable", False, [code]))
        self.assertIn(words, report["diagnostics"][0]["message"])
        self.assert_refused(result, path, words)
        self.assert_refused(run("decode", path), path, words)

    def test_standard_input(self) -> None:
        for arguments in (["-"], [], ["decode"]):
            [report] = documents(run(*arguments, stdin=fixture(AUO)))
            self.assertEqual((report["source"], report["edid"]), ("-", fixture(AUO).hex()))

    def test_missing_file(self) -> None:
        self.assert_unreadable(self.folder / "absent", "file.unreadable", "No such file")

    def test_not_an_edid(self) -> None:
        self.assert_unreadable(self.write("letter.txt", "Dear panel maker,\n"), "dump.not-edid", "EDID")

    def test_endless_device(self) -> None:
        self.assert_unreadable("/dev/zero", "file.too-large", "64 MiB")

    def test_size_limit(self) -> None:
        path = self.write("large.bin", fixture(LG))
        os.truncate(path, FILE_LIMIT)
        self.assertEqual(documents(run(path))[0]["edid"], fixture(LG).hex())
        os.truncate(path, FILE_LIMIT + 1)
        self.assert_unreadable(path, "file.too-large", "64 MiB")

    def test_link_to_itself(self) -> None:
        (self.folder / "loop").symlink_to("loop")
        self.assert_unreadable(self.folder / "loop", "file.link-loop", "loop")

    def test_a_batch_goes_on_and_exits_with_the_worst(self) -> None:
        damaged = self.write("damaged.bin", fixture(LG)[:-1] + bytes([fixture(LG)[-1] ^ 1]))
        self.assertEqual(run(damaged, hex_path(LG)).returncode, 1)
        paths = [self.folder / "absent", damaged, hex_path(LG), hex_path(BOE)]
        result = run(*paths)
        self.assertEqual([r["verdict"] for r in documents(result)], ["unreadable", "fail", "pass", "pass"])
        self.assertEqual(result.returncode, 2)
        tally = run("--format=text", *paths).stdout.splitlines()[-1]
        self.assertEqual(tally, "4 checked: 2 passed, 1 failed, 1 unreadable")

    def test_several_displays_in_a_file(self) -> None:
        path = self.write("xrandr.txt", xrandr_listing({"eDP-1": fixture(AUO), "DP-2": fixture(LG)}))
        both = [("eDP-1", fixture(AUO).hex()), ("DP-2", fixture(LG).hex())]
        for command in ("check", "decode"):
            for flags, expected in (([], both), (["--display=DP-2"], both[1:]), (["--display=1"], both[:1])):
                self.assertEqual([(r["connector"], r["edid"]) for r in documents(run(command, path, *flags))], expected)
            self.assert_refused(run(command, path, "--display=3"), path, "--display")
        self.assertEqual(codes(documents(run(path, "--display=3"))[0]), ["file.no-such-display"])
        self.assert_refused(run("convert", path, "--to=hex"), "2 displays", "1 or eDP-1, 2 or DP-2")
        self.assertEqual(bytes.fromhex(run("convert", path, "--to=hex", "--display=eDP-1").stdout), fixture(AUO))


class Folders(FolderTest):
    def outcomes(self, result: Result) -> list[tuple[str, str]]:
        return [
            (os.path.relpath(r["source"], self.folder), codes(r)[0] if r["verdict"] == "unreadable" else r["verdict"])
            for r in documents(result)
        ]

    def test_order_and_depth(self) -> None:
        names = ["A.bin", "a/1.bin", "a/deep/2.bin", "a/z.bin", "b.bin"]
        for name in [*reversed(names), ".git/index", "a/.hidden"]:
            self.write(name, fixture(LG))
        self.assertEqual(self.outcomes(run(self.folder)), [(name, "pass") for name in names])
        self.assertEqual(documents(run(f"{self.folder}/"))[0]["source"], f"{self.folder}/A.bin")

    def test_more_names_than_fit_in_memory_at_once(self) -> None:
        names = sorted(f"{number * 7919 % 20011:0240}" for number in range(20000))
        for name in names:
            self.write(name, b"")
        self.assertEqual([Path(r["source"]).name for r in documents(run(self.folder))], names)

    def test_empty_folder(self) -> None:
        (self.folder / "empty").mkdir()
        self.assertEqual(self.outcomes(run(self.folder)), [(".", "file.empty-folder")])

    def test_links_and_special_files(self) -> None:
        self.write("dumps/panel.bin", fixture(LG))
        self.write(".other/panel.bin", fixture(LG))
        links = {"broken": "absent", "dumps/other": "../.other", "dumps/up": "..", "link": "dumps"}
        for name, target in links.items():
            (self.folder / name).symlink_to(target)
        os.mkfifo(self.folder / "fifo")
        expected = [
            ("broken", "file.unreadable"),
            ("dumps/other/panel.bin", "pass"),
            ("dumps/panel.bin", "pass"),
            ("dumps/up", "file.link-loop"),
            ("fifo", "file.not-regular"),
            ("link/other", "file.link-chain"),
            ("link/panel.bin", "pass"),
            ("link/up", "file.link-loop"),
        ]
        if IS_WINDOWS:  # Wine hides a link that leads nowhere, and shows any other as what it leads to
            expected.remove(("broken", "file.unreadable"))
            expected[expected.index(("link/other", "file.link-chain"))] = ("link/other/panel.bin", "pass")
        self.assertEqual(self.outcomes(run(self.folder)), expected)

    def test_the_output_is_not_an_input(self) -> None:
        self.write("panel.bin", fixture(LG))
        with open(self.folder / "report.json", "wb") as output:
            subprocess.run([PROGRAM, self.folder], stdout=output, check=True)
        self.assertEqual(len((self.folder / "report.json").read_text().splitlines()), 1)


class ConnectedDisplays(FolderTest):
    def setUp(self) -> None:
        super().setUp()
        self.drm = self.folder / "drm"
        self.write("drm/version", "drm 1.1.0 20060810\n")
        self.write("drm/card0/dev", "226:0\n")
        self.add("card0-DP-1", "disconnected", b"")
        self.add("card0-DP-2", "disconnected", fixture(BOE))
        self.add("card0-Writeback-1", "unknown", b"")

    def add(self, name: str, status: str, edid: bytes) -> None:
        self.write(f"devices/{name}/status", status + "\n")
        self.write(f"devices/{name}/edid", edid)
        (self.drm / name).symlink_to(f"../devices/{name}")

    def test_none(self) -> None:
        result = run("--sysfs", self.drm)
        self.assertEqual((codes(documents(result)[0]), result.returncode), (["file.none-connected"], 2))

    def test_connected(self) -> None:
        self.add("card0-eDP-1", "connected", fixture(AUO))
        self.add("card1-HDMI-A-1", "connected", fixture(LG))
        both = [("eDP-1", fixture(AUO).hex()), ("HDMI-A-1", fixture(LG).hex())]
        for more, expected in (([], both), ([str(self.drm)], both), (["--display=HDMI-A-1"], both[1:])):
            reports = documents(run("--sysfs", self.drm, *more))
            self.assertEqual([(r["connector"], r["edid"]) for r in reports], expected)
        self.assertEqual(len(documents(run("--sysfs", self.drm, hex_path(LG)))), 3)
        self.assertIn("2 checked: 2 passed", run_on_terminal("--sysfs", self.drm))

    def test_connected_without_an_edid(self) -> None:
        self.add("card0-VGA-1", "connected", b"")
        [report] = documents(run("--sysfs", self.drm))
        self.assertEqual((report["connector"], codes(report)), ("VGA-1", ["dump.empty"]))

    @unittest.skipUnless(os.path.exists("/proc/self/environ") and not IS_WINDOWS, "needs /proc")
    def test_a_file_that_states_size_0(self) -> None:
        self.add("card0-eDP-1", "connected", b"")
        edid = self.drm / "card0-eDP-1" / "edid"
        edid.unlink()
        # Like the files of sysfs, this one has content and no size.
        edid.symlink_to("/proc/self/environ")
        self.assertEqual(edid.stat().st_size, 0)
        [report] = documents(run("--sysfs", self.drm, env={"EDID": f"\n{fixture(LG).hex()}\n"}))
        self.assertEqual((report["connector"], report["edid"]), ("eDP-1", fixture(LG).hex()))


class LostOutput(unittest.TestCase):
    def assert_trouble(self, output: IO[Any], words: str) -> None:
        panel = str(hex_path(LG))
        for arguments in ([panel], ["--format=text", panel], ["decode", panel], ["explain"], ["--version"]):
            done = subprocess.run([PROGRAM, *arguments], stdout=output, stderr=subprocess.PIPE, text=True)
            self.assertEqual(done.returncode, 2, arguments)
            self.assertIn(words, done.stderr)

    def test_closed_pipe(self) -> None:
        reading, writing = os.pipe()
        os.close(reading)
        with open(writing, "wb") as pipe:
            self.assert_trouble(pipe, "Broken pipe")

    @unittest.skipUnless(os.path.exists("/dev/full"), "needs /dev/full")
    def test_full_disk(self) -> None:
        with open("/dev/full", "wb") as full:
            self.assert_trouble(full, "No space left")
