"""The JSON of a check and of decode. Expected values are from the panels' datasheets."""

from __future__ import annotations

import datetime
import json
import os
import random
import re
import unittest
from typing import Any

from support import (
    AUO,
    BOE,
    INNOLUX_HME,
    LG,
    PANELS,
    ROOT,
    IS_WINDOWS,
    FolderTest,
    documents,
    fixture,
    hex_path,
    patched,
    profile_path,
    run,
)

YEAR_BYTE = 17
CHROMATICITY_BYTES = 25
FOURTH_DESCRIPTOR = 108
SCHEMA = json.loads((ROOT / "docs" / "report.schema.json").read_text())


def report_on(edid: bytes) -> Any:
    [report] = documents(run(stdin=edid))
    return report


def with_primaries(*coordinates: float) -> bytes:
    """The LG panel with other x and y of red, green and blue, and perhaps white."""
    codes = [round(value * 1024) for value in (*coordinates, 0.3127, 0.329)[:8]]
    low_bits = sum((code & 3) << (14 - 2 * i) for i, code in enumerate(codes))
    return patched(fixture(LG), CHROMATICITY_BYTES, low_bits.to_bytes(2, "big") + bytes(code >> 2 for code in codes))


class Report(FolderTest):
    def test_display(self) -> None:
        report = report_on(fixture(AUO))
        self.assertEqual((report["schema"], report["verdict"], report["conforms"]), (1, "pass", False))
        display = report["display"]
        expected = {"vendor": "AUO", "product": 0x4AB8, "name": "B173HANAA.0", "width_mm": 382, "height_mm": 215}
        self.assertEqual({key: display[key] for key in expected}, expected)
        self.assertEqual(display["chromaticity"]["red"], {"x": 0.5752, "y": 0.3467})
        self.assertEqual((display["vrr"]["min_hz"], display["vrr"]["max_hz"]), (48, 144))
        ranges = [(s["kind"], s["min_hz"], s["max_hz"]) for s in display["vrr"]["sources"]]
        self.assertLessEqual({("amd", 48, 144), ("adaptive-sync", 60, 144), ("adaptive-sync", 48, 60)}, set(ranges))
        self.assertAlmostEqual(display["hdr"]["max_nits"], 253.8, delta=0.05)
        self.assertAlmostEqual(display["hdr"]["min_nits"], 0.309, delta=0.0005)
        self.assertEqual(display["sources"]["name"]["offset"], FOURTH_DESCRIPTOR)

    def test_what_is_not_stated_is_null(self) -> None:
        report = report_on(fixture(LG))
        for key in ("serial", "serial_number", "week", "hdr", "audio", "hdmi", "tile"):
            self.assertIsNone(report["display"][key], key)
        self.assertIsNone(report["profile"])

    def test_modes(self) -> None:
        first, second = report_on(fixture(AUO))["modes"][:2]
        expected = {"width": 1920, "height": 1080, "interlaced": False, "refresh_hz": 144.003}
        expected |= {"pixel_clock_khz": 357180, "h_front": 48, "h_sync": 32, "h_back": 102}
        expected |= {"v_front": 10, "v_sync": 5, "v_back": 85, "preferred": True, "offset": 54}
        self.assertEqual({key: first[key] for key in expected}, expected)
        self.assertEqual((second["origin"], second["refresh_hz"], second["preferred"]), ("dtd", 60.003, False))

    def test_a_contradiction_has_both_sides(self) -> None:
        [found] = [d for d in report_on(fixture(AUO))["diagnostics"] if d["code"] == "mode.polarity-conflict"]
        self.assertEqual((found["severity"], found["offset"], found["related"][0]["offset"]), ("warning", 145, 71))
        self.assertEqual(found["field"], "displayid.type7[0].h_sync_positive")
        self.assertIs(found["expected"], False)
        self.assertIs(found["actual"], True)

    def test_the_worst_comes_first(self) -> None:
        [report] = documents(run("-p", profile_path(AUO), hex_path(BOE)))
        order = [(["error", "warning", "note"].index(d["severity"]), d["offset"] or 0) for d in report["diagnostics"]]
        self.assertEqual(order, sorted(order))
        self.assertEqual({rank for rank, _ in order}, {0, 1, 2})

    def test_profile_table(self) -> None:
        limits = {"active_area_mm": {"width": 381.89, "height": {"min": 220.5, "max": 221}}, "contrast": {"min": 500}}
        [report] = documents(run("-p", self.write("p.json", json.dumps(limits)), hex_path(LG)))
        keys = ("key", "min", "typ", "max", "actual", "outcome")
        rows = [tuple(row[key] for key in keys) for row in report["profile"]["quantities"]]
        self.assertIn(("active_area_mm.width", None, 381.89, None, 382, "met"), rows)
        self.assertIn(("active_area_mm.height", 220.5, None, 221, 215, "not met"), rows)
        self.assertIn(("contrast", 500, None, None, None, "not checked"), rows)

    def test_the_largest_edid(self) -> None:
        vics = bytes([0x5F, *range(1, 32)]) * 3
        block = patched((bytes([2, 3, 4 + len(vics), 0]) + vics).ljust(128, b"\0"), 0, b"")
        edid = patched(fixture(LG), 126, b"\xff") + block * 255
        report = report_on(edid)
        self.assertEqual((report["edid"], len(report["modes"])), (edid.hex(), 2 + 255 * 93))
        self.assertEqual([mode["code"] for mode in report["modes"][2:]], [*range(1, 32)] * 3 * 255)

    def test_the_checker_knows_the_year(self) -> None:
        def findings_at_year(year: int) -> int:
            found = report_on(patched(fixture(AUO), YEAR_BYTE, bytes([year - 1990])))["diagnostics"]
            return sum(d["offset"] == YEAR_BYTE for d in found)

        now = datetime.date.today().year
        self.assertEqual((findings_at_year(now), findings_at_year(now + 5)), (0, 1))

    def test_gamut_coverage(self) -> None:
        # By the shoelace formula, sRGB's triangle is 0.11205 and DCI-P3's is 0.152. sRGB lies within DCI-P3.
        for primaries, srgb, dci_p3 in [
            ((0.64, 0.33, 0.3, 0.6, 0.15, 0.06), 100, 73.7),
            ((0.68, 0.32, 0.265, 0.69, 0.15, 0.06), 100, 100),
            ((0.47, 0.465, 0.225, 0.33, 0.395, 0.195), 25, 18.4),  # the middles of sRGB's sides
            ((0.9, 0.05, 0.8, 0.15, 0.6, 0.05, 0.78, 0.08), 0, 0),  # with a white of its own
        ]:
            coverage = report_on(with_primaries(*primaries))["display"]["coverage_percent"]
            self.assertAlmostEqual(coverage["srgb"], srgb, delta=0.4)
            self.assertAlmostEqual(coverage["dci_p3"], dci_p3, delta=0.4)

    def test_primaries_that_cannot_be_true_cover_nothing(self) -> None:
        swapped, sliver = (0.3, 0.6, 0.64, 0.33, 0.15, 0.06), (0.9, 0.05, 0.8, 0.1, 0.7, 0.05)
        for primaries in (swapped, sliver):
            report = report_on(with_primaries(*primaries))
            self.assertIsNone(report["display"]["coverage_percent"])
            self.assertIn("color.no-triangle", [one["code"] for one in report["diagnostics"]])

    def test_a_report_does_not_depend_on_those_before_it(self) -> None:
        names = [*PANELS, *reversed(PANELS)]
        alone = {name: run(hex_path(name)).stdout for name in PANELS}
        self.assertEqual(run(*map(hex_path, names)).stdout, "".join(alone[name] for name in names))

    def test_text_from_outside_is_made_safe(self) -> None:
        edid = patched(fixture(AUO), FOURTH_DESCRIPTOR + 5, b'\x1b[2J"\\\xff\x07\n    ')
        name = b'\x1b[2J"\n\xff\xc0\xaf\xed\xa0\x80\xc2\x9b\xe2\x80\xae\xc3\xa9\xf0\x9f\x96\xa5\xe2\x82'
        quote = "'" if IS_WINDOWS else '"'
        if IS_WINDOWS:  # its names hold no invalid byte, no control character of ASCII, and no quote
            name = re.sub("[\0-\x1f\udc80-\udcff]", "\ufffd", os.fsdecode(name)).replace('"', quote).encode()
        path = self.write(os.fsdecode(name), edid)
        [report] = documents(run(path))
        self.assertEqual(report["source"], f"{self.folder}/?[2J{quote}?????????\xe9\U0001f5a5??".replace("?", "\ufffd"))
        self.assertTrue(report["display"]["name"].startswith('\ufffd[2J"\\'))
        for arguments in (["-v"], ["decode"], ["decode", "--modelines"], ["--display=\x1b"], [f"{path}.absent"]):
            result = run(*arguments, "--format=text", path)
            self.assertNotRegex(result.stdout + result.stderr, "[\x00-\x09\x0b-\x1f\x7f-\x9f\u202e]")


class Decode(FolderTest):
    def test_a_field_has_its_bytes_and_both_values(self) -> None:
        [decoded] = documents(run("decode", hex_path(AUO)))
        [clock] = [f for f in decoded["fields"] if (f["offset"], f["length"]) == (54, 2)]
        self.assertEqual((clock["bytes"], clock["raw"]), ("868b", 35718))
        self.assertEqual((clock["value"], clock["unit"], clock["text"]), (357.18, "MHz", "357.18 MHz"))

    def test_every_byte_is_in_a_field(self) -> None:
        for name in PANELS:
            [decoded] = documents(run("decode", hex_path(name)))
            rebuilt = {}
            for field in decoded["fields"]:
                for span in (field, field.get("high", {})):
                    rebuilt.update(enumerate(bytes.fromhex(span.get("bytes", "")), span.get("offset", 0)))
            self.assertEqual(rebuilt, dict(enumerate(fixture(name))))

    def test_modelines(self) -> None:
        lines = run("decode", "--modelines", hex_path(AUO)).stdout
        self.assertIn('\nModeline "1920x1080_144.00" 357.18  1920 1968 2000 2102  1080 1090 1095 1180  -HSync', lines)

    def test_an_interlaced_modeline_counts_the_frame(self) -> None:
        vic_5 = bytes.fromhex("011d8018711c1620582c2500c48e2100009e")
        lines = run("decode", "--modelines", stdin=patched(fixture(LG), 72, vic_5)).stdout
        self.assertIn(" 74.25  1920 2008 2052 2200  1080 1084 1094 1125  +HSync +VSync Interlace\n", lines)

    def test_a_mode_that_does_not_add_up_is_a_comment(self) -> None:
        front_porch_above_blanking = patched(fixture(LG), 62, b"\xff")
        lines = run("decode", "--modelines", stdin=front_porch_above_blanking).stdout
        self.assertEqual((lines.count("\n# Modeline"), lines.count("\nModeline")), (1, 1))


def closed(schema: Any) -> Any:
    """The schema with no room for unknown keys, so that a key missing from it is found."""
    if isinstance(schema, list):
        return [closed(item) for item in schema]
    if not isinstance(schema, dict):
        return schema
    result = {key: closed(value) for key, value in schema.items()}
    return result | {"additionalProperties": False} if "properties" in schema else result


class Schema(FolderTest):
    def setUp(self) -> None:
        super().setUp()
        try:
            import jsonschema
        except ImportError:
            raise unittest.SkipTest("needs the jsonschema module")
        jsonschema.Draft202012Validator.check_schema(SCHEMA)
        self.validator = jsonschema.Draft202012Validator(closed(SCHEMA))

    def test_real_output(self) -> None:
        generator = random.Random(1)
        for number in range(40):
            edid = fixture(generator.choice(PANELS))
            self.write(f"{number}.bin", patched(edid, generator.randrange(len(edid) - 8), generator.randbytes(8)))
        self.write("empty", b"")
        self.write("blank", bytes(256))
        reports = documents(run(self.folder, ROOT / "fixtures", self.folder / "absent"))
        reports += documents(run("-p", profile_path(INNOLUX_HME), *map(hex_path, PANELS), self.folder / "empty"))
        self.assertEqual({report["verdict"] for report in reports}, {"pass", "fail", "unreadable"})
        for report in reports:
            self.validator.validate(report)

    def test_a_wrong_report_is_refused(self) -> None:
        report = report_on(fixture(LG))
        report["modes"][0]["refresh_hz"] = "60"
        self.assertFalse(self.validator.is_valid(report))
