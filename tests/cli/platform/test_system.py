"""What systems do differently: names, streams, the terminal, and the registry of Windows."""

from __future__ import annotations

import os
import subprocess
import unittest

from support import AUO, BOE, IS_WINDOWS, LG, PROGRAM, FolderTest, codes, documents, fixture, hex_path, patched, run, run_on_terminal

# No code page has all of these, and the last takes two units of UTF-16.
WORLDLY = "Größe экран 显示器 🖥"
DISPLAYS_KEY = r"HKLM\SYSTEM\CurrentControlSet\Enum\DISPLAY"


class Names(FolderTest):
    def test_unicode(self) -> None:
        source = self.write(f"{WORLDLY}/{WORLDLY}.bin", fixture(LG))
        for argument in (source, source.parent):
            self.assertEqual([(r["source"], r["verdict"]) for r in documents(run(argument))], [(str(source), "pass")])
        out = source.with_suffix(".hex")
        for flags in ([], ["--force"]):
            self.assertEqual(run("convert", source, "--to=hex", "-o", out, *flags).returncode, 0)
        self.assertEqual(bytes.fromhex(out.read_text()), fixture(LG))
        self.assertEqual(sorted(source.parent.iterdir()), [source, out])
        self.assert_refused(run(source.with_suffix(".absent")), WORLDLY)
        self.assertIn(WORLDLY[:-1], run_on_terminal(source, columns=120))  # Wine's console splits the last

    def test_a_path_of_more_than_260_characters(self) -> None:
        source = self.write("/".join(["d" * 100] * 4) + "/panel.bin", fixture(LG))
        self.assertEqual([r["source"] for r in documents(run(self.folder))], [str(source)])
        out = source.with_name("out.bin")
        for flags in ([], ["--force"]):
            self.assertEqual(run("fix", source, "-o", out, *flags).returncode, 0)
        self.assertEqual(out.read_bytes(), fixture(LG))

    @unittest.skipUnless(IS_WINDOWS, "for Windows")
    def test_backslashes_and_drives(self) -> None:
        self.write("lot/deep/panel.hex", hex_path(AUO).read_text())
        for folder in ("lot", "lot\\", "Z:lot"):
            [report] = documents(run(folder, cwd=self.folder))
            self.assertEqual(report["source"], folder.rstrip("\\") + "\\deep\\panel.hex")
        self.assertRegex(run("-v", "--format=text", "lot", cwd=self.folder).stdout, r"(?m)^panel\.hex:0x")
        self.assertEqual(run("fix", "lot\\deep\\panel.hex", "-o", "lot\\out.bin", cwd=self.folder).returncode, 0)
        self.assertEqual(sorted(os.listdir(self.folder / "lot")), ["deep", "out.bin"])
        self.assert_refused(run("fix", "-f", "lot\\out.bin", "-o", "LOT/OUT.BIN", cwd=self.folder), "is the input")

    @unittest.skipUnless(IS_WINDOWS, "elsewhere the shell expands them")
    def test_wildcards(self) -> None:
        for name in ("a.bin", "b.bin", "c.txt"):
            self.write(name, fixture(LG))
        self.assertEqual(sorted(r["source"] for r in documents(run("*.bin", cwd=self.folder))), ["a.bin", "b.bin"])
        self.assert_refused(run("*.hex", cwd=self.folder), "*.hex", "No such file")


class Streams(FolderTest):
    def test_no_byte_is_translated(self) -> None:
        edid = patched(fixture(LG), 12, b"\r\n\x1a\n")  # text mode drops one, ends at one and adds one
        for source in ("-", self.write("panel.bin", edid)):
            done = subprocess.run([PROGRAM, "convert", source, "--to=bin"], input=edid, capture_output=True, check=True)
            self.assertEqual(done.stdout, edid)

    def test_binary_is_kept_from_the_terminal(self) -> None:
        self.assertIn("would garble", run_on_terminal("convert", hex_path(LG), "--to=bin"))

    def test_the_null_device_is_no_terminal(self) -> None:
        self.assertEqual(subprocess.call([PROGRAM, "convert", hex_path(LG), "--to=bin"], stdout=subprocess.DEVNULL), 0)

    def test_text_follows_the_width_of_the_terminal(self) -> None:
        narrow, wide = (run_on_terminal("explain", "checksum.block", columns=n, NO_COLOR="1") for n in (60, 120))
        self.assertEqual(narrow.split(), wide.split())
        self.assertIn(max(map(len, narrow.splitlines())), range(40, 61))
        self.assertIn(max(map(len, wide.splitlines())), range(81, 121))


@unittest.skipUnless(IS_WINDOWS, "for Windows")
class Registry(unittest.TestCase):
    def reg(self, *arguments: str) -> None:
        subprocess.run(["wine", "reg", *arguments, "/f"], check=True, capture_output=True)

    def add(self, model: str, instance: str, edid: bytes, value: str = "EDID") -> str:
        key = rf"{DISPLAYS_KEY}\{model}\{instance}"
        self.reg("add", rf"{key}\Device Parameters", "/v", value, "/t", "REG_BINARY", "/d", edid.hex())
        self.addCleanup(self.reg, "delete", key)
        return key

    def check(self, *arguments: str) -> subprocess.CompletedProcess[str]:
        command = [PROGRAM, *arguments]
        return subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, encoding="utf-8")

    def test_none(self) -> None:
        self.add("Default_Monitor", "1&0&UID0", b"\x01", "BAD_EDID")
        result = self.check()
        [report] = documents(result)
        self.assertEqual((report["source"], codes(report), result.returncode), (DISPLAYS_KEY, ["file.none-connected"], 2))

    def test_each_display(self) -> None:
        displays = [("AUO4AB8", "4&1a&0&UID1", AUO), ("AUO4AB8", "4&1a&0&UID2", LG), ("BOE0001", WORLDLY, BOE)]
        expected = [(self.add(model, at, fixture(name)), model, fixture(name).hex()) for model, at, name in displays]
        for flags, picked in (([], expected), (["--display=BOE0001"], expected[2:])):
            self.assertEqual([(r["source"], r["connector"], r["edid"]) for r in documents(self.check(*flags))], picked)
        self.assertEqual(codes(documents(self.check("--display=DP-1"))[0]), ["file.no-such-display"])
        self.assertEqual(run_on_terminal(NO_COLOR="1").count(f" in {DISPLAYS_KEY}"), 3)
        self.assertEqual(documents(run(stdin=fixture(LG)))[0]["source"], "-")

    def test_a_value_that_is_no_edid(self) -> None:
        self.add("XXX0001", "1", b"\xff" * 128)
        self.add("XXX0002", "1", fixture(LG))
        self.assertEqual([r["verdict"] for r in documents(self.check())], ["unreadable", "pass"])
