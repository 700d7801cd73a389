"""--profile and the profile command. Expected values are the datasheets' and the fixtures' bytes."""

from __future__ import annotations

import itertools
import json
import unittest
from pathlib import Path
from typing import Any

from support import AUO, BOE, INNOLUX_DSE, INNOLUX_HME, LG, PANELS, ROOT
from support import FolderTest, documents, fixture, hex_path, patched, profile_path, run

RANGE = "error range-outside-limits"
COLOR = "error chromaticity-outside-limits"
SIZE = "error size-outside-limits"
BLANKING = "error blanking-outside-limits"
PORCH = "warning blanking-not-typical"
LUMINANCE = "error luminance-outside-limits"

OWN_FINDINGS = {
    AUO: {(RANGE, 0x5F), (RANGE, 0xA5), (RANGE, 0xB3), (RANGE, 0xC0)},
    BOE: {("warning clock-forgotten-minus-one", 0x88)},
    INNOLUX_DSE: {("warning mode-unlisted", 0x48), ("warning mode-unlisted", 0x5A)},
    INNOLUX_HME: {("error contrast-outside-limits", 0xA1)},
    LG: set(),
}

# The key, then a panel, a byte and its new value, the finding, and its offset if not that byte.
ONE_BYTE: list[tuple[Any, ...]] = [
    ("vendor", LG, 0x08, 0x31, "error vendor-mismatch"),
    ("resolution.width", LG, 0x38, 0x78, "error resolution-mismatch"),
    ("resolution.width", INNOLUX_HME, 0x8C, 0x81, "error resolution-mismatch"),
    ("resolution.height", LG, 0x3B, 0x30, "error resolution-mismatch"),
    ("active_area_mm.width", INNOLUX_DSE, 0x15, 0x28, SIZE),
    ("active_area_mm.width", INNOLUX_HME, 0x88, 0xF0, SIZE),
    ("active_area_mm.height", LG, 0x43, 0xD9, "warning size-not-typical"),
    ("bits_per_color", LG, 0x14, 0x95, "error depth-mismatch"),
    *[(f"chromaticity.{color}.{axis}", LG, 0x1B + i, 0xC0, COLOR)
      for i, (color, axis) in enumerate(itertools.product(["red", "green", "blue", "white"], "xy"))],
    ("chromaticity.tolerance", INNOLUX_HME, 0x93, 0x60, COLOR, 0x92),
    ("gamma", BOE, 0x17, 0x96, "error gamma-outside-limits"),
    ("luminance_nits", AUO, 0xC4, 0x40, LUMINANCE),
    ("luminance_nits", INNOLUX_HME, 0x9E, 0x5E, LUMINANCE, 0x9D),
    ("luminance_nits", INNOLUX_HME, 0xA0, 0x5E, LUMINANCE, 0x9F),
    ("luminance_nits", INNOLUX_DSE, 0x76, 0x64, LUMINANCE),
    ("luminance_nits", INNOLUX_DSE, 0x7A, 0x64, LUMINANCE),
    ("contrast", AUO, 0xC5, 0x70, "error contrast-outside-limits"),
    ("refresh_hz", AUO, 0x60, 0xA5, RANGE),
    ("refresh_hz", LG, 0x49, 0x20, "error rate-outside-limits", 0x48),
    ("freesync", AUO, 0xBF, 0x00, "error freesync-mismatch"),
    ("timings.refresh_hz", LG, 0x37, 0x30, "error timing-missing", None),
    ("timings.pixel_clock_mhz", LG, 0x36, 0x30, "warning clock-not-typical"),
    ("timings.h_total", AUO, 0x4B, 0xB8, PORCH),
    ("timings.h_front", LG, 0x3E, 0x2E, PORCH),
    ("timings.h_sync", LG, 0x3F, 0x22, PORCH),
    ("timings.h_back", LG, 0x3E, 0x20, BLANKING, 0x39),
    ("timings.v_total", LG, 0x3C, 0x24, BLANKING),
    ("timings.v_front", LG, 0x40, 0x15, BLANKING),
    ("timings.v_sync", LG, 0x40, 0x37, PORCH),
    ("timings.v_back", LG, 0x40, 0x95, BLANKING, 0x3C),
]

# The text, and words of the message. The schema can tell the second list too.
BAD_TEXT = [
    ("", "empty"),
    ('{\n  "gamma": 2.2\n  "contrast": 800\n}', "line 3, column 3"),
    ('{"gamma": 2.2,,\n}', "line 2, column 1: a comma"),
    ('{"timings": [,]}', "a comma"),
    ('{"gamma": 2,2}', "decimal point"),
    ("{'gamma': 2.2}", "double quotes"),
    ('{"gamma": 2.2} /* typical', "column 16: this comment is never closed"),
    ('{/* é\n é */ "gamma" 2.2}', "line 2, column 15"),
    ('{"product_code": 0x4AB8}', "hex needs double quotes"),
    ('{"panel": "a\\u12G4b"}', "column 13: a \\u escape needs four hex digits"),
    ('{"panel": "a\\u12"}', "four hex digits"),
    ('{"panel": "\\ud83d."}', "half of a surrogate pair"),
    ('{"panel": "\\ude00"}', "half of a surrogate pair"),
    ('{"notes": "C:\\panels"}', "unknown escape"),
    ('{"name": "a\\u001bb"}', "control character"),
    ('{"name": "' + "a" * 800 + '"}', "longer than any"),
    ('{"edid": "00ffffffffffff00"}', "has 8 bytes"),
    ('{"edid": "' + "55" * 128 + '"}', "header"),
    ('{"edid": "' + "00" * 32769 + '"}', "more than 256 blocks"),
    ('{"gamma": 2.2} {}', "column 16: text follows"),
    ('{"gamma": 2.2}\0junk', "NUL"),
    ('{"gamma\\u0000x": 2.2}', "NUL"),
    ('{"gamma": 2.2', "ends before"),
    ('{"panel": "é', "column 11: this string"),
    ('{"gamma":\x01 2.2}', "control character"),
    ("[" * 100000, "nested"),
    ("{}" + " " * (1 << 20), "1 MiB"),
    ('{"gamma": 2.2, "gamma": 2.4}', '"gamma" is given twice'),
    ('{"gamma": {"min": 2, "min": 2}}', '"gamma.min" is given twice'),
    ('{"gamma": {"min": 2.4, "max": 2}}', "min of 2.4 above its max of 2"),
    ('{"gamma": {"typ": 2.4, "max": 2}}', "typ of 2.4 above"),
    ('{"gamma": {"min": 2.4, "typ": 2}}', "above its typ"),
]
BAD_VALUES = [
    ("[]", "must be an object, not a list"),
    ('{"schema": 2, "novelty": 1}', "reads schema 1"),
    ('{"schema": "1"}', '"schema" must be a number'),
    ('{"Gamma": 2.2}', 'unknown key "Gamma"; the keys here are schema, panel, vendor, product_code, name, resolution, active_area_mm, bits'),
    ('{"resolution.width": 1920}', 'unknown key "resolution.width"'),
    ('{"": {"gamma": 2}}', 'unknown key ""'),
    ('{"chromaticity": {"red": {"z": 0.1}}}', '"chromaticity.red.z"; the keys here are x, y'),
    ('{"timings": [{}, {"h_totl": 2}]}', '"timings[1].h_totl"; the keys here are refresh_hz, interlaced'),
    ('{"gamma": {"nom": 2}}', '"gamma.nom"'),
    ('{"gamma": "2.2"}', "not a string"),
    ('{"gamma": {"min": null}}', "not null"),
    ('{"freesync": 1}', "true or false"),
    ('{"panel": 5}', "must be a string"),
    ('{"timings": {}}', "must be a list"),
    ('{"timings": [60]}', '"timings[0]" must be an object'),
    ('{"timings": [' + "{}," * 256 + "{}]}", "more than 256"),
    ('{"resolution": {"width": {"min": 1}}}', "must be a number"),
    ('{"resolution": {"width": 1920.5}}', "whole number"),
    ('{"vendor": "au0"}', "three letters"),
    ('{"product_code": "1234"}', '"0x4AB8"'),
    ('{"product_code": "0x12345"}', "four hex digits"),
    ('{"product_code": 65536}', "from 0 to 65535"),
    ('{"product_code": true}', "not true"),
    ('{"notes": ["a", 1]}', "list of strings"),
    ('{"edid": "00 ff f ff"}', "byte 0x02"),
    ('{"edid": ["00 4x"]}', '"4x" for byte 0x01'),
    ('{"gamma": 220}', "from 0.01 to 10"),
    ('{"contrast": {"max": 0}}', "must be from 1"),
    ('{"refresh_hz": {"min": -1}}', "is -1"),
    ('{"luminance_nits": 1e999}', "must be from"),
    ('{"chromaticity": {"red": {"x": 640}}}', "to 1"),
]


def findings(report: Any) -> set[tuple[str, int | None]]:
    """The profile's errors and warnings."""
    return {
        (f"{found['severity']} {found['code'].removeprefix('profile.')}", found["offset"])
        for found in report["diagnostics"]
        if found["code"].startswith("profile.") and found["severity"] != "note"
    }


def check(profile: Path, edid: bytes) -> set[tuple[str, int | None]]:
    [report] = documents(run("--profile", profile, "-", stdin=edid))
    return findings(report)


def only(profile: Any, key: str) -> Any:
    """A profile cut down to one key, and to what that needs."""
    first, _, rest = key.partition(".")
    if first == "timings":
        return {first: [{name: timing[name] for name in {"refresh_hz", rest}} for timing in profile[first]]}
    if first == "chromaticity" and rest != "tolerance":
        return {first: {"tolerance": profile[first]["tolerance"], **only(profile[first], rest)}}
    return {first: only(profile[first], rest) if rest and first != "chromaticity" else profile[first]}


class PanelTest(FolderTest):
    def test_each_panel_has_its_known_findings_and_no_other(self) -> None:
        for panel, expected in OWN_FINDINGS.items():
            self.assertEqual(check(profile_path(panel), fixture(panel)), expected, panel)

    def test_each_panel_fails_every_other_profile(self) -> None:
        for panel, other in itertools.permutations(PANELS, 2):
            self.assertEqual(run("--profile", profile_path(other), hex_path(panel)).returncode, 1, (panel, other))

    def test_one_byte_breaks_each_key(self) -> None:
        for key, panel, offset, value, finding, *place in ONE_BYTE:
            with self.subTest(key=key, offset=hex(offset)):
                profile = self.write("one.json", json.dumps(only(json.loads(profile_path(panel).read_text()), key)))
                edid = bytearray(fixture(panel))
                if offset > 0x80:  # DisplayID's own checksum
                    checksum = 0x85 + edid[0x82]
                    edid[checksum] = (edid[checksum] + edid[offset] - value) % 256
                found = check(profile, patched(bytes(edid), offset, bytes([value]))) - check(profile, fixture(panel))
                self.assertIn((finding, place[0] if place else offset), found)

    def test_a_tolerance_of_zero_is_a_limit(self) -> None:
        profile = self.write("exact.json", '{"chromaticity": {"tolerance": 0, "red": {"x": 0.6}}}')
        self.assertEqual(check(profile, fixture(LG)), {(COLOR, 0x1B)})

    def test_an_interlaced_timing_is_not_offered_by_a_progressive_mode(self) -> None:
        profile = self.write("fields.json", '{"timings": [{"refresh_hz": 60, "interlaced": true}]}')
        self.assertIn(("error timing-missing", None), check(profile, fixture(LG)))

    def test_a_starting_profile_has_the_datasheets_values_and_is_met(self) -> None:
        for panel in PANELS:
            result = run("profile", hex_path(panel))
            started, datasheet = json.loads(result.stdout), json.loads(profile_path(panel).read_text())
            for key in ["schema", "vendor", "product_code", "resolution", "bits_per_color", "freesync"]:
                self.assertEqual(started.get(key), datasheet.get(key), (panel, key))
            self.assertAlmostEqual(started["chromaticity"]["green"]["y"], datasheet["chromaticity"]["green"]["y"], delta=0.001)
            self.assertEqual(check(self.write("start.json", result.stdout), fixture(panel)), set(), panel)

    def test_a_starting_profile_quotes_the_name_and_warns_of_damage(self) -> None:
        edid = patched(fixture(AUO), 0x71, b'a"b\\\n        ')
        self.assertEqual(json.loads(run("profile", "-", stdin=edid).stdout)["panel"], 'a"b\\')
        self.assertEqual(json.loads(run("profile", "-", stdin=edid).stdout)["name"], 'a"b\\')
        self.assertIn("errors of its own", run("profile", "-", stdin=edid[:128]).stderr)
        self.assert_refused(run("profile", self.folder / "missing"), "missing")


class IdentityTest(FolderTest):
    def report(self, profile: Any, edid: bytes) -> Any:
        [report] = documents(run("--profile", self.write("identity.json", json.dumps(profile)), "-", stdin=edid))
        return report

    def test_a_product_code_in_each_spelling(self) -> None:
        for code in [0x063B, "0x063B", "0X63b", "063B"]:
            [row] = self.report({"product_code": code}, fixture(LG))["profile"]["quantities"]
            self.assertEqual((row["outcome"], row["datasheet"], row["actual"]), ("met", "0x063B", 0x063B))
        for code in [0, "0x3B06"]:
            self.assertEqual(findings(self.report({"product_code": code}, fixture(LG))), {("error product-code-mismatch", 0x0A)})

    def test_a_mode_is_unlisted_only_in_its_own_products_table(self) -> None:
        for code, finding in [(0x063B, ("warning mode-unlisted", 0x48)), (0x063C, ("error product-code-mismatch", 0x0A))]:
            self.assertEqual(findings(self.report({"product_code": code, "timings": [{"refresh_hz": 60}]}, fixture(LG))), {finding})

    def test_a_name_may_be_a_panels_model_text(self) -> None:
        self.assertEqual(findings(self.report({"name": "LP173WF5-SPZ1 "}, fixture(LG))), set())
        report = self.report({"name": "LP173WF5-SPB1"}, fixture(LG))
        [row] = report["profile"]["quantities"]
        self.assertEqual((row["datasheet"], row["edid"]), ("LP173WF5-SPB1", "LP173WF5-SPZ1"))
        self.assertEqual(findings(report), {("error name-mismatch", 0x71)})

    def test_a_blank_is_the_total_less_the_active_and_repeats_no_finding(self) -> None:
        def timing(**keys: Any) -> list[str]:
            report = self.report({"timings": [{"refresh_hz": 144, **keys}]}, fixture("clean"))
            return [found["message"] for found in report["diagnostics"] if "blanking-" in found["code"]]

        self.assertEqual(timing(h_blank=80, v_blank=45), [])  # 2000 x 1125
        [message] = timing(h_blank={"min": 160})
        self.assertIn("horizontal blanking of 80", message)
        [message] = timing(h_total={"min": 2080}, h_blank={"min": 160})
        self.assertIn("horizontal total of 2000", message)

    def test_a_unit_may_differ_in_the_xx_bytes_and_their_checksum(self) -> None:
        rows = fixture(LG).hex(" ").split()
        rows[0x0C:0x12] = ["xx", "XX", "0xXX", "xx,", "xx", "xx"]
        unit = patched(fixture(LG), 0x0C, b"\x11\x22\x33\x44\x05\x1c")
        for edid in [" ".join(rows), ["".join(rows[:16]), "".join(rows[16:])]]:
            [row] = self.report({"edid": edid}, unit)["profile"]["quantities"]
            self.assertEqual((row["key"], row["outcome"]), ("edid", "met"))

    def test_a_differing_byte_is_reported_once_by_its_field(self) -> None:
        unit = patched(patched(patched(fixture(LG), 0x0A, b"\x3c\x07"), 0x15, b"\x27"), 0x7D, b"2")
        for more, code in [({}, "edid"), ({"product_code": "0x063B"}, "product-code")]:
            report = self.report({"edid": fixture(LG).hex(), **more}, unit)
            found = [(found["code"], found["field"]) for found in report["diagnostics"] if found["code"].startswith("profile.")]
            self.assertEqual(found[:2], [(f"profile.{code}-mismatch", "base.product"), ("profile.edid-mismatch", "base.size.width")])
            self.assertEqual(len(found), 3)

    def test_a_mistyped_table_is_named(self) -> None:
        profile = self.write("slip.json", json.dumps({"edid": fixture(LG).hex()[:-2] + "00"}))
        result = run("--profile", profile, hex_path(LG))
        self.assertEqual(result.returncode, 0)
        self.assertIn("block 0 of", result.stderr)


class ReaderTest(FolderTest):
    def test_a_bad_profile_is_refused_with_its_cause(self) -> None:
        for text, words in BAD_TEXT + BAD_VALUES:
            with self.subTest(text[:40]):
                result = run("--profile", self.write("bad.json", text), hex_path(LG))
                self.assert_refused(result, "bad.json", words)
                self.assertEqual(result.stdout, "")
        self.assert_refused(run("--profile", self.folder / "missing", hex_path(LG)), "missing", "No such file")
        legacy = self.write("legacy.json", '{"panel": "表"}'.encode("cp932"))
        self.assert_refused(run("--profile", legacy, hex_path(LG)), "column 12: this is not UTF-8")
        self.assert_refused(run("--profile", self.folder, hex_path(LG)), "directory")

    def test_what_people_type_is_accepted(self) -> None:
        text = """# from "page 4
        {"vendor": "lgd", // it's [
         "panel": "a//b /* \\ud83d\\udda5 \\\\u", /* {"gamma":
         9}, */ "notes": ["#1", "2,2"], "timings": [{"refresh_hz": 60,}, /* more */ ],
        } // end"""
        result = run("--profile", self.write("typed.json", text), hex_path(LG))
        profile = documents(result)[0]["profile"]
        self.assertEqual((result.stderr, profile["panel"]), ("", "a//b /* \U0001f5a5 \\u"))
        self.assertEqual([(row["datasheet"], row["outcome"]) for row in profile["quantities"][:2]], [("LGD", "met"), ("60 Hz", "met")])

    def test_what_is_empty_opens_and_is_named(self) -> None:
        text = '{"gamma": {}, "resolution": {}, "name": "", "edid": [], "timings": [{"h_total": {"min": 0}}]}'
        result = run("--profile", self.write("empty.json", text), hex_path(LG))
        self.assertEqual(result.returncode, 0)
        self.assertIn('"gamma", "resolution", "name", "edid", "timings[0].h_total"', result.stderr)
        many = self.write("many.json", json.dumps({"timings": [{"v_blank": {}}] * 100}))
        self.assertIn('.v_blank", and more\n', run("--profile", many, hex_path(LG)).stderr)

    def test_a_key_cannot_reach_the_terminal(self) -> None:
        self.assertNotIn("\x1b", run("--profile", self.write("bad.json", '{"\\u001b[2J": 1}'), hex_path(LG)).stderr)

    def test_every_encoding_reads_the_same(self) -> None:
        name = "Écran 17″ \U0001f5b5"
        text = profile_path(AUO).read_text().replace("AUO B173HANAA.0", name).replace("\n", "\r\n")
        for mark, encoding in itertools.product(["", "\ufeff"], ["utf-8", "utf-16-le", "utf-16-be"]):
            profile = self.write("saved.json", (mark + text).encode(encoding))
            self.assertEqual(check(profile, fixture(AUO)), OWN_FINDINGS[AUO], (mark, encoding))
            self.assertIn(name, run("--format", "html", "--profile", profile, hex_path(AUO)).stdout)


class SchemaTest(unittest.TestCase):
    def setUp(self) -> None:
        try:
            import jsonschema
        except ImportError:
            raise unittest.SkipTest("needs the jsonschema module")
        schema = json.loads((ROOT / "docs/profile.schema.json").read_text())
        jsonschema.Draft202012Validator.check_schema(schema)
        self.validator = jsonschema.Draft202012Validator(schema)

    def test_written_and_generated_profiles_are_valid(self) -> None:
        for panel in PANELS:
            self.validator.validate(json.loads(profile_path(panel).read_text()))
            self.validator.validate(json.loads(run("profile", hex_path(panel)).stdout))

    def test_it_takes_the_keys_of_identity(self) -> None:
        for code in [0, "0x0001", "4AB8"]:
            self.validator.validate({"vendor": "auo", "product_code": code, "name": "A", "notes": ["a"], "edid": ["00 ff", "0xXX,"],
                                     "timings": [{"h_blank": 160, "v_blank": {"min": 20}}]})

    def test_it_refuses_what_the_reader_refuses(self) -> None:
        for text, _ in BAD_VALUES:
            self.assertFalse(self.validator.is_valid(json.loads(text)), text[:40])
