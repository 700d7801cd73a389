"""--about, and the topics of every rule."""

from __future__ import annotations

import fnmatch
import unittest

from support import AUO, LG, codes, documents, fixture, patched, run

EVERY = "modes vrr hdr color size audio identity"

# The first pattern that matches a rule's code gives the topics that it must have. With none, it
# takes those of the field where it fires. A rule that no pattern matches must have some topic.
EXPECTED = {
    "block.* field.* vendor.* descriptor.[!n]* profile.not-checked": "",
    "extension.unknown extension.repeated extension.map-* extension.padding-*": "",
    "base.revision-* cta.revision-* cta.block-unknown cta.block-tag-zero": "",
    "displayid.filler-* displayid.*-unknown displayid.*version* displayid.section-count-* displayid.block-missing": "",
    "dump.surplus dump.second-edid dump.undeclared-extension linux.override-refused": "",
    "dump.* file.* checksum.* header.* *overruns* cta.offset-* *blocks-ignored": EVERY,
    "vrr.* amd.* *.vrr-* *freesync* profile.range-* displayid.rate-off-by-one": "vrr",
    "range.missing range.reversed range.excludes-refresh": "modes vrr",
    "vic.420-* cta.capability-block-missing": "modes color",
    "mode.* native.* vic.* range.* hdmi.clock-* displayid.size-off-by-one profile.clock-*": "modes",
    "hdr.no-bt2020 cta.colorimetry-*": "hdr color",
    "hdr.* luminance.* *.hdr-* profile.luminance-*": "hdr",
    "color.* cta.rgb-range-* cta.ycc-range-* profile.gamma-*": "color",
    "size.* profile.size-*": "size",
    "audio.* hdmi.audio-* hdmi.latency-*": "audio",
    "serial.* text.* base.name-* base.vendor-* base.week-* base.year-* profile.vendor-*": "identity",
}


def expected_topics(code: str) -> list[str] | None:
    for patterns, topics in EXPECTED.items():
        if any(fnmatch.fnmatchcase(code, pattern) for pattern in patterns.split()):
            return topics.split()
    return None


def about(edid: bytes, *flags: str) -> set[str]:
    return set(codes(documents(run(*flags, stdin=edid))[0]))


class Topics(unittest.TestCase):
    def test_every_rule_has_its_topics(self) -> None:
        for rule in documents(run("explain")):
            with self.subTest(rule["code"]):
                advice = "name its subject in its code, or add a keyword to tools/edid-check/report/topics.c"
                expected = expected_topics(rule["code"])
                if expected is None:
                    self.assertTrue(rule["topics"], advice)
                else:
                    self.assertEqual(rule["topics"], expected, advice)

    def test_about_shows_the_notes_of_its_topic_and_no_others(self) -> None:
        edid = patched(fixture(AUO), 16, b"\x3c")  # week 60
        self.assertEqual(about(edid, "--about=identity") & {"base.week-invalid", "mode.polarity-conflict"}, {"base.week-invalid"})
        self.assertIn("mode.polarity-conflict", about(edid, "--about=modes"))
        self.assertEqual(about(edid, "--about=audio"), set())
        both = about(edid, "--about=modes", "--about=identity")
        self.assertEqual(both, about(edid, "--about=modes") | about(edid, "--about=identity"))
        text = run("--format=text", "--about=identity", stdin=edid).stdout
        self.assertIn("[base.week-invalid]", text)
        self.assertNotIn("[mode.", text)

    def test_a_general_rule_takes_the_topic_of_its_field(self) -> None:
        edid = patched(fixture(LG) + bytes(128), 126, bytes.fromhex("0100 020308c0 23098707"))
        self.assertIn("field.reserved-bits", about(edid, "--about=audio"))
        self.assertNotIn("field.reserved-bits", about(edid, "--about=modes"))

    def test_what_fails_a_display_is_never_left_out(self) -> None:
        edid = patched(fixture(LG), 16, b"\x3c")
        result = run("--about=audio", "--fail-on=note", stdin=edid)
        self.assertEqual(result.returncode, 1)
        self.assertIn("base.week-invalid", codes(documents(result)[0]))
