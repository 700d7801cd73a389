"""docs/porting.c gives the answers that docs/porting.md promises."""

from __future__ import annotations

import os
import re
import subprocess

import wine
from support import IS_WINDOWS, LG, ROOT, FolderTest, fixture, patched

EXAMPLE = os.environ["PORTING_EXAMPLE"]
SERIAL_NUMBER, GAMMA, FEATURES, FOURTH_DESCRIPTOR = 12, 23, 24, 108
SRGB_FLAG = 0x04


class Example(FolderTest):
    def answers(self, edid: bytes, *keys: str) -> list[str]:
        command = [wine.launcher(EXAMPLE) if IS_WINDOWS else EXAMPLE, self.write("edid.bin", edid)]
        lines = subprocess.run(command, capture_output=True, text=True, check=True).stdout.splitlines()
        given = dict(line.split(": ", 1) for line in lines)
        return [given[key] for key in keys]

    def test_numbers_stand_in_for_missing_strings(self) -> None:
        self.assertEqual(self.answers(fixture(LG), "model", "serial"), ["0x063B", ""])
        self.assertEqual(self.answers(patched(fixture(LG), SERIAL_NUMBER, b"\xef\xbe\0\0"), "serial"), ["0x0000BEEF"])

    def test_strings_are_not_trimmed(self) -> None:
        for tag, key in ((b"\xfc", "model"), (b"\xff", "serial")):
            edid = patched(fixture(LG), FOURTH_DESCRIPTOR, b"\0\0\0" + tag + b"\0 A\x80 1 \n      ")
            self.assertEqual(self.answers(edid, key), [" A\\x80 1 "])

    def test_the_srgb_flag_is_trusted(self) -> None:
        edid = patched(fixture(LG), GAMMA, bytes([140]))
        flagged, plain = (patched(edid, FEATURES, bytes([edid[FEATURES] & ~SRGB_FLAG | bit])) for bit in (SRGB_FLAG, 0))
        self.assertEqual(self.answers(flagged, "red", "gamma"), ["0.640 0.330", "2.20"])
        # Bytes 0x19, 0x1b and 0x1c make 604 and 374 of 1024.
        self.assertEqual(self.answers(plain, "red", "gamma"), ["0.590 0.365", "2.40"])

    def test_sdr_is_assumed(self) -> None:
        self.assertEqual(self.answers(fixture(LG), "sdr", "pq", "bt2020"), ["1", "0", "0"])

    def test_the_page_names_only_what_exists(self) -> None:
        headers = "".join(path.read_text() for path in (ROOT / "include").rglob("*.h"))
        named = set(re.findall(r"(?i)\bedc_\w+", (ROOT / "docs" / "porting.md").read_text()))
        self.assertTrue(named)
        self.assertEqual(named - set(re.findall(r"\w+", headers)), set())
