"""Many units at once: the overview, CSV and JUnit."""

from __future__ import annotations

import csv
import io
import json
import re
from pathlib import Path
from xml.etree import ElementTree

from support import AUO, FIXTURES, LG, FolderTest, fixture, hex_path, patched, run

SERIAL_NUMBER = 12
WEEK = 16
GAMMA = 23
AUO_NAME = 0x71
LAST_DESCRIPTOR = 108


def unit(serial: int, text: bytes = b"") -> bytes:
    edid = patched(fixture(LG), SERIAL_NUMBER, serial.to_bytes(4, "little") + bytes([1 + serial % 50]))
    return patched(edid, LAST_DESCRIPTOR, b"\0\0\0\xff\0" + (text + b"\n").ljust(13)) if text else edid


def as_text(*edids: bytes) -> bytes:
    return "\n\n".join(edid.hex() for edid in edids).encode()


def sections(text: str) -> dict[str, str]:
    """The overview's sections, by the first two words of their titles, with lines joined."""
    return {" ".join(part.split()[:2]): " ".join(part.split()) for part in text.split("\n\n")[:5]}


class Overview(FolderTest):
    def overview(self, units: dict[str, bytes], *flags: str | Path) -> dict[str, str]:
        for name, edid in units.items():
            self.write(name, edid)
        return sections(run("--format=text", *flags, *units, cwd=self.folder).stdout)

    def test_yield_findings_and_failures(self) -> None:
        profile = self.write("p.json", json.dumps({"gamma": {"min": 2.1, "max": 2.3}}))
        units = {f"u{n}": unit(100 + n) for n in range(4)} | {"dark": patched(unit(7), GAMMA, b"\xa0"), "junk": b"no"}
        shown = self.overview(units, "-p", profile)
        self.assertEqual(shown["Yield 66.66"], "Yield 66.66 % (6 checked: 4 passed, 1 failed, 1 unreadable)")
        self.assertRegex(shown["Findings, by"], r"them 1 error dump\.not-edid: .* 1 error profile\.gamma-outside-limits: .* 5 note ")
        self.assertTrue(shown["Units that"].endswith("(4 are alike, serials and dates aside) 1 base.gamma (2.6) dark"))
        text = " ".join(run("--format=text", "-p", profile, *units, cwd=self.folder).stdout.split())
        self.assertIn("first cause 1 error profile.gamma-outside-limits dark 1 error dump.not-edid junk Units", text)

    def test_serials_and_dates_make_no_unit_odd(self) -> None:
        shown = self.overview({f"u{n}": unit(100 + n, b"SN%d" % 7**n) for n in range(1, 6)})
        self.assertTrue(shown["Units that"].endswith("(5 are alike, serials and dates aside) none"))
        self.assertTrue(shown["Serials that"].endswith("more none"))

    def test_the_odd_unit_may_come_first_or_be_longer(self) -> None:
        longer = patched(unit(5) + bytes(128), 126, b"\x01\x00\x02\x03\x04")
        shown = self.overview({"first": patched(unit(2), GAMMA, b"\x8c"), "a": unit(3), "long": longer, "b": unit(4)})
        self.assertRegex(shown["Units that"], r"1 base.gamma \(2.4\) first 1 256 bytes against 128, \S+ \(1\) long$")
        self.assertIn("no two units are alike", self.overview({"a": unit(3), "c": fixture(AUO)})["Units that"])

    def test_serials_that_occur_twice(self) -> None:
        other_product = patched(unit(4711), 10, b"\x01")
        units = {"a": unit(4711), "b": unit(4712), "c": unit(4711), "other": other_product}
        units |= {"d": unit(0, b"X7Q"), "e": unit(0x01010101, b"X7Q"), "f": unit(4712, b"X8Q")}
        self.assertRegex(self.overview(units)["Serials that"], r"more 2 serial number 4711 of LGD \w+ a c 2 serial X7Q of LGD \w+ d e$")

    def test_fillers_are_no_serials(self) -> None:
        units = {f"u{n}": unit(0x01010101 if n < 2 else 0, b"1234567890" if n > 3 else b"") for n in range(6)}
        for flags in ([], ["--ignore=serial.number-placeholder,serial.text-placeholder"]):
            self.assertIn("no unit has a serial", self.overview(units, *flags)["Serials that"])

    def test_a_long_run_on_standard_input_loses_nothing(self) -> None:
        edids = [unit(1000 + n % 2980) for n in range(3000)]
        text = run("--format=text", stdin=as_text(*edids)).stdout
        self.assertTrue(text.startswith("Yield 100 % (3000 checked"))
        self.assertEqual(re.findall(r"(?m)^standard input, line (\d+)", text), [str(n) for n in range(3, 6000, 2)])
        self.assertRegex(sections(text)["Serials that"], r"1014 of LGD \w+ standard input, line 29 standard input, line 5989 and 5 more")
        verbose = run("--format=text", "-v", stdin=as_text(*edids)).stdout
        self.assertEqual(sections(verbose)["Serials that"].count("serial number"), 20)

    def test_one_display_and_one_machine_are_no_lot(self) -> None:
        for path in (hex_path(LG), FIXTURES / "dumps" / "xrandr-two-displays.txt"):
            for form in ("--format=text", "--format=html"):
                self.assertNotIn("Yield", run(form, path).stdout)
                self.assertIn("Yield", run(form, path, path).stdout)


class Csv(FolderTest):
    def rows(self, *arguments: str | Path) -> list[dict[str, str]]:
        return list(csv.DictReader(io.StringIO(run("--format=csv", *arguments, cwd=self.folder).stdout)))

    def test_a_row_a_panel(self) -> None:
        profile = self.write("p.json", json.dumps({"panel": "P1", "vendor": "AUO"}))
        auo, lg, missing = self.rows("-p", profile, hex_path(AUO), hex_path(LG), "missing")
        expected = {"verdict": "pass", "vendor": "AUO", "product": "0x4AB8", "name": "B173HANAA.0", "serial": "", "year": "2024"}
        expected |= {"width": "1920", "refresh_hz": "144.003", "width_mm": "382", "vrr_max_hz": "144", "panel": "P1", "cause": ""}
        self.assertEqual({key: auo[key] for key in expected}, expected)
        self.assertEqual((lg["verdict"], lg["errors"], lg["error_codes"]), ("fail", "1", "profile.vendor-mismatch"))
        self.assertIn("LGD", lg["cause"])
        self.assertEqual((missing["verdict"], missing["vendor"], missing["error_codes"]), ("unreadable", "", "file.unreadable"))
        for row in (auo, lg, missing):
            self.assertNotIn(None, [*row, *row.values()])

    def test_no_text_becomes_a_formula(self) -> None:
        for name, cell in [
            ("=1+1", "'=1+1"),
            ("+A1", "'+A1"),
            ("-A1", "'-A1"),
            ("@SUM(A1)", "'@SUM(A1)"),
            ("\t=1", "\ufffd=1"),
            ('a",=1', 'a",=1'),
            ('a;"=1;-2;b', "a;'\"=1;'-2;b"),
        ]:
            [row] = self.rows(self.write("unit.bin", patched(fixture(AUO), AUO_NAME, (name + "\n").ljust(13).encode())))
            self.assertEqual(row["name"], cell)
        for name in ("=cmd()", " =cmd()", "\uff1dcmd()"):
            self.write(name, fixture(LG))
            self.assertEqual(self.rows(name)[0]["source"], "'" + name)


class Junit(FolderTest):
    def test_a_case_a_panel(self) -> None:
        profile = self.write("p.json", json.dumps({"panel": 'P<1>&"\uffff', "vendor": "AUO"}))
        result = run("--format=junit", "-p", profile, hex_path(AUO), hex_path(LG), "a&b", cwd=self.folder)
        self.assertEqual(result.returncode, 2)
        [suite] = ElementTree.fromstring(result.stdout)
        self.assertEqual([suite.get(key) for key in ("tests", "failures", "errors")], ["3", "1", "1"])
        self.assertEqual([case.get("name") for case in suite], [str(hex_path(AUO)), str(hex_path(LG)), "a&b"])
        self.assertEqual({case.get("classname") for case in suite}, {'P<1>&"\ufffd'})
        causes = [[(cause.tag, cause.get("type")) for cause in case if cause.tag != "system-out"] for case in suite]
        self.assertEqual(causes, [[], [("failure", "profile.vendor-mismatch")], [("error", "file.unreadable")]])
        self.assertIn("[mode.polarity-conflict]", suite[0].findtext("system-out", ""))

    def test_fail_on_decides_what_is_a_failure(self) -> None:
        edid = patched(fixture("clean"), WEEK, b"\x3c")
        for flags, failures in (([], 0), (["--fail-on=note"], 1)):
            suites = ElementTree.fromstring(run("--format=junit", *flags, stdin=edid).stdout)
            self.assertEqual(len(suites.findall(".//failure")), failures)
