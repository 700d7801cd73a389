"""--mend, and the reports that offer it."""

from __future__ import annotations

import html
import json
import re
import unittest

from support import IS_WINDOWS, ROOT, FolderTest, Result, codes, documents, fixture, patched, run, run_in_shell

CLEAN = fixture("clean")
LOW_CLOCK = patched(CLEAN, 0x63, b"\x10")
TWO_FAULTS = patched(LOW_CLOCK, 0x15, b"\x10\x09")
UNPROVEN = patched(CLEAN, 0x15, b"\x29\x17")  # 410x230 mm, against the timings' 527x296


class Mend(FolderTest):
    def mend(self, edid: bytes, *arguments: str) -> Result:
        return run("edit", self.write("in.bin", edid), "--mend", *arguments, "-o", "mended.bin", "-f", cwd=self.folder)

    def mended(self) -> bytes:
        return (self.folder / "mended.bin").read_bytes()

    def test_it_mends_what_is_named_and_says_so(self) -> None:
        result = self.mend(TWO_FAULTS, "size.placeholder")
        self.assertEqual(self.mended(), LOW_CLOCK)
        self.assertIn("  mended size.placeholder\n", result.stdout)
        for choice in ("all", "range.excludes-clock,size.placeholder"):
            self.assertIn("from 160 MHz to 330 MHz", self.mend(TWO_FAULTS, choice).stdout)
            self.assertEqual(self.mended(), CLEAN)
            self.assertIn("No field changed", self.mend(CLEAN, choice).stdout)

    def test_all_leaves_what_is_ignored(self) -> None:
        self.mend(TWO_FAULTS, "all", "--ignore", "range.excludes-clock")
        self.assertEqual(self.mended(), LOW_CLOCK)

    def test_a_refusal_names_its_cause(self) -> None:
        for edid, choice, status, words in [
            (UNPROVEN, "size.dtd-larger", 1, "does not show which mending"),
            (TWO_FAULTS, "size.placeholder,color.srgb-mismatch", 1, "explain color.srgb-mismatch"),
            (TWO_FAULTS, "size.placeholde", 2, "no rule has the code 'size.placeholde'"),
            (TWO_FAULTS, "all,", 2, "no rule has the code ''"),
            (TWO_FAULTS[:-1] + b"\0", "all", 1, "seal the damage in"),
        ]:
            result = self.mend(edid, choice)
            self.assertEqual(result.returncode, status, choice)
            self.assertIn(words, result.stderr)
            self.assertFalse((self.folder / "mended.bin").exists())

    def test_a_report_offers_only_what_this_edid_can_have(self) -> None:
        for edid, code, is_mendable in [
            (LOW_CLOCK, "range.excludes-clock", True),
            (LOW_CLOCK[:-1] + b"\0", "range.excludes-clock", False),
            (UNPROVEN, "size.dtd-larger", False),
        ]:
            report = json.loads(run(stdin=edid).stdout)
            finding = report["diagnostics"][codes(report).index(code)]
            self.assertEqual((finding["mendable"], "mend_command" in finding), (is_mendable, is_mendable))
            for form in ("text", "html"):
                self.assertEqual(f"--mend {code}" in run("--format", form, stdin=edid).stdout, is_mendable)

    def test_the_same_flaws_in_many_blocks(self) -> None:
        count = 20
        blocks = b""
        for i in range(2 * count):
            revision, stereo = (9, 0) if i % 2 else (3, 0x20)
            timing = CLEAN[0x36:0x38] + bytes([i]) + CLEAN[0x39:0x47] + bytes([CLEAN[0x47] | stereo])
            blocks += (bytes([2, revision, 4, 0]) + timing).ljust(128, b"\0")
        edid = patched(CLEAN[:128] + blocks, 126, bytes([2 * count]))
        found = json.loads(run(stdin=edid).stdout)["diagnostics"]
        for code, is_mendable in [("cta.revision-unknown", True), ("linux.stereo-timing-dropped", False)]:
            self.assertEqual([one["mendable"] for one in found if one["code"] == code], [is_mendable] * count)
        self.mend(edid, "all")
        self.assertEqual(self.mended()[129::128], b"\x03" * 2 * count)

    @unittest.skipIf(IS_WINDOWS, "the names are for a POSIX shell")
    def test_the_command_works_whatever_the_file_is_called(self) -> None:
        for name in ("plain.bin", "it's $(touch x) `touch x` <b>&;.bin", "-f", "a\nb\x1b'\\", "caf\udce9", "*"):
            path = self.write(name, LOW_CLOCK)
            shown = {form: run("--format", form, "--", name, cwd=self.folder).stdout for form in ("json", "text", "html")}
            for command in (
                json.loads(shown["json"])["diagnostics"][0]["mend_command"],
                re.findall(r"(?s)  mend: (.*?mended\.bin)", shown["text"])[0],
                html.unescape(re.findall(r"mending: <code>([^<]*)</code>", shown["html"])[0]),
            ):
                run_in_shell(command, self.folder)
                self.assertEqual(self.mended(), CLEAN, command)
                (self.folder / "mended.bin").unlink()
            path.unlink()
            self.assertEqual(list(self.folder.iterdir()), [])

    def test_the_command_picks_its_display_from_a_file_of_several(self) -> None:
        self.write("two.txt", f"one\n{LOW_CLOCK.hex()}\n\nanother\n{TWO_FAULTS.hex()}\n")
        reports = documents(run("two.txt", cwd=self.folder))
        self.assertEqual(len(reports), 2)
        for number, report in enumerate(reports, 1):
            self.assertIn(f"edit two.txt --display {number} --mend", report["diagnostics"][0]["mend_command"])

    def test_several_mendings_are_offered_at_once(self) -> None:
        self.assertIn("edid-check edit - --mend all -o", run("--format=text", stdin=TWO_FAULTS).stdout)
        self.assertNotIn("--mend all", run("--format=text", stdin=LOW_CLOCK).stdout)

    def test_explain_and_the_manual_know_each_mending(self) -> None:
        table = (ROOT / "docs" / "mending.md").read_text().split("## The mendings")[1].split("\n## ")[0]
        listed = set(re.findall(r"`([a-z]+\.[a-z0-9-]+)`", table))
        self.assertEqual({rule["code"] for rule in documents(run("explain")) if rule["mendable"]}, listed)
        self.assertIn("edit FILE --mend size.placeholder", run("explain", "--format=text", "size.placeholder").stdout)
        self.assertNotIn("--mend", run("explain", "--format=text", "color.srgb-mismatch").stdout)
