"""edit and build, as their user meets them."""

from __future__ import annotations

import json
import re
import shlex
from pathlib import Path
from typing import Any

from support import INNOLUX_HME, PANELS, ROOT, FolderTest, Result, fixture, patched, profile_path, run


class EditTest(FolderTest):
    def setUp(self) -> None:
        super().setUp()
        self.output = self.folder / "out.bin"

    def edit(self, *changes: str | Path, edid: bytes = fixture("clean")) -> Result:
        return run("edit", self.write("in.bin", edid), *changes, "-o", self.output, "-f")

    def report(self, *arguments: str | Path) -> Any:
        return json.loads(run(*arguments, self.output).stdout)

    def cautions(self, *arguments: str | Path) -> str:
        told = json.loads(run(*arguments, "--format", "json", "-o", self.output, "-f").stdout)
        return " ".join(each["text"] for each in told["cautions"])

    def assert_not_written(self, result: Result, status: int, *words: str) -> None:
        self.assertEqual((result.returncode, result.stdout), (status, ""), result.stderr)
        for word in words:
            self.assertIn(word, result.stderr)
        self.assertFalse(self.output.exists())


class Edit(EditTest):
    def test_it_tells_the_difference_what_followed_and_the_caution(self) -> None:
        result = self.edit("--add-mode", "1920x1080@165")
        self.assertEqual((result.returncode, result.stderr), (0, ""))
        difference = run("diff", "--format", "text", self.folder / "in.bin", self.output).stdout
        self.assertIn("\n".join(difference.splitlines()[3:-2]), result.stdout)
        self.assertIn("  Range limits: highest refresh rate from 144 Hz to 165 Hz\n", result.stdout)
        self.assertIn("Caution: ", result.stdout)
        self.assertEqual((self.folder / "in.bin").read_bytes(), fixture("clean"))

    def test_changes_are_made_in_order(self) -> None:
        self.edit("--name", "One", "--remove", "cta", "--name", "Two", "--audio", "7.1")
        display = self.report()["display"]
        self.assertEqual((display["name"], display["audio"]["max_channels"]), ("Two", 8))

    def test_a_bare_rate_means_the_displays_own_timing(self) -> None:
        self.assertIn("No field changed", self.edit("--add-mode", "1920x1080@144").stdout)
        self.edit("--prefer", "1920x1080")
        self.assertEqual(self.report()["display"]["preferred_mode"]["pixel_clock_khz"], 324000)

    def test_json(self) -> None:
        told = json.loads(self.edit("--vrr", "48-55", "--hdr", "400,400,0.0005", "--format", "json").stdout)
        self.assertEqual((told["size"], told["errors"]), (384, 0))
        self.assertIn("base.range_limits.max_vertical", [each["field"] for each in told["differences"]])
        self.assertEqual({each["change"] for each in told["followed"]}, {"vrr", "hdr"})
        self.assertEqual({each["change"] for each in told["cautions"]}, {"hdr"})
        self.assertIn("linux.vrr-span-too-small", [each["code"] for each in told["new_findings"]])

    def test_standard_output_gets_the_edid_alone(self) -> None:
        result = run("edit", "-", "--hdr", "400", "--to", "hex", "-o", "-", stdin=fixture("clean"))
        self.assertEqual(len(bytes.fromhex(result.stdout)), 384)
        self.assertIn("caution: ", result.stderr)

    def test_blocks_that_are_not_declared_stay(self) -> None:
        edid = patched(fixture("clean"), 126, b"\x01")
        self.assertEqual(self.edit("--name", "Other", edid=edid).returncode, 0)
        self.assertEqual(self.output.read_bytes()[256:], edid[256:])

    def test_refusals_name_their_cause(self) -> None:
        for status, changes, words in [
            (1, "--set base.gama=2", "the nearest is base.gamma"),
            (1, "--set pixel_clock=2", "the nearest is base.dtd[0].pixel_clock"),
            (1, "--set base.dtd[0].h_active=5120", "4095 px"),
            (1, "--set base.interface=VGA", "it is now 'DisplayPort'"),
            (1, "--set base.version=2", "[base.version-unknown]"),
            (1, "--remove cta.video", "the nearest is cta.video_block"),
            (1, "--name Fine --remove-mode 1024x768", "no such mode"),
            (1, "--name Much_too_long_a_name", "13 characters"),
            (1, "--hdr 20", "50 to 12500 nits"),
            (1, "--vrr 256-500", "a minimum of up to 255 Hz"),
            (1, "--set base.size=1", "decode"),
            (2, "--set base.gamma", "FIELD=VALUE"),
            (2, "--add-mode fast", "--add-mode fast: "),
            (2, "--vrr 144-48", "48-144"),
            (2, "--hdr 600,", "PEAK"),
            (2, "--size 27in", "millimetres"),
            (2, "--audio 4.0", "stereo"),
            (2, "", "needs a change"),
        ]:
            with self.subTest(changes):
                self.assert_not_written(self.edit(*changes.split()), status, words)

    def test_a_refusal_for_the_sort_of_edid_says_what_to_do(self) -> None:
        clean = fixture("clean")
        analog, old = patched(clean, 20, b"\x08"), patched(clean, 19, b"\x02\x80")
        self.assert_not_written(self.edit("--hdr", "600", edid=analog), 1, "analog input")
        self.assert_not_written(self.edit("--hdr", "600", edid=old), 1, "--set base.revision=3")
        full = patched(clean, 72, b"\0\0\0\xfe\0Some text\n   ")
        result = self.edit("--remove", "cta", "--serial", "1", edid=full)
        self.assert_not_written(result, 1, "--remove one of base.text, base.range_limits, base.name")
        self.assertEqual(self.edit("--set", "base.revision=3", "--hdr", "600", edid=old).returncode, 0)

    def test_a_size_that_reads_like_centimetres_gets_a_caution(self) -> None:
        monitor, small = self.write("in.bin", fixture("clean")), self.folder / "small.bin"  # 527 mm wide
        run("build", "--size", "62x35", "-o", small)
        for command, size, is_cautioned in [
            (["edit", monitor], "60x34", True),
            (["edit", monitor], "105x59", True),
            (["edit", monitor], "106x60", False),
            (["edit", monitor], "60x34mm", False),
            (["edit", monitor], "0x0", False),
            (["edit", small], "60x34", False),
            (["build"], "99x56", True),
            (["build"], "100x56", False),
        ]:
            with self.subTest(command=command, size=size):
                self.assertEqual(f"{size}cm" in self.cautions(*command, "--size", size), is_cautioned)
        self.assertEqual(self.cautions("edit", monitor, "--size", "59.7x33.6cm"), "")
        self.assertEqual(self.output.read_bytes()[0x42:0x45], bytes([597 & 255, 336 & 255, 0x21]))

    def test_hdr_says_how_to_get_its_ten_bits(self) -> None:
        hdmi = self.folder / "hdmi.bin"
        run("build", "--hdmi", "--add-mode", "1280x720@60", "-o", hdmi)
        bare = bytes.fromhex("02030a00 65030c001000").ljust(128, b"\0")  # with no byte for deep colour
        short = self.write("short.bin", patched(hdmi.read_bytes()[:128] + bare, 128, bare))
        for source in self.write("in.bin", fixture("clean")), hdmi, short:
            with self.subTest(source):
                advice = re.findall(r"add (--.*)", self.cautions("edit", source, "--hdr", "600"))[0]
                self.assertNotIn("offers 8", self.cautions("edit", source, "--hdr", "600", *shlex.split(advice)))
                self.assertEqual(self.cautions("edit", source, "--hdr", "off"), "")
        deep = ["--hdr", "600", "--set", "cta.hdmi.deep_color=10 bits"]
        # 148.5 MHz at 10 bits is 186 MHz, on a link of 165.
        self.assertIn("does not carry 1920x1080 at 60 Hz", self.cautions("edit", hdmi, *deep, "--add-mode", "vic:16"))

    def test_a_bad_read_is_refused(self) -> None:
        clean = fixture("clean")
        for edid in clean[:256], clean[:20] + b"\x00" + clean[21:]:
            self.assert_not_written(self.edit("--anonymize", edid=edid), 1, "nothing was written")

    def test_only_a_new_error_is_refused(self) -> None:
        self.assertEqual(self.edit("--anonymize", edid=patched(fixture("clean"), 18, b"\x02")).returncode, 0)
        self.assertEqual(self.edit("--set", "base.version=2", "--ignore", "base.version-unknown").returncode, 0)


class Build(EditTest):
    def assert_flawless(self, *arguments: str | Path) -> Any:
        report = self.report(*arguments)
        self.assertEqual([each["code"] for each in report["diagnostics"] if each["severity"] != "note"], [])
        self.assertTrue(report["conforms"], [each["code"] for each in report["diagnostics"]])
        return report

    def test_each_profile_is_met(self) -> None:
        for panel in PANELS:
            with self.subTest(panel):
                self.assertEqual(run("build", "-p", profile_path(panel), "-o", self.output, "-f").returncode, 0)
                self.assert_flawless("-p", profile_path(panel))

    def test_a_change_must_not_break_the_profile(self) -> None:
        result = run("build", "-p", profile_path(INNOLUX_HME), "--size", "300x200", "-o", self.output)
        self.assert_not_written(result, 1, "profile.size-outside-limits")

    def test_hdr_gets_a_link_for_ten_bits_within_the_version_of_hdmi(self) -> None:
        for mode, is_cautioned in [("vic:16", False), ("vic:97", True), ("vic:118", False)]:
            with self.subTest(mode):
                cautions = self.cautions("build", "--hdmi", "--hdr", "600", "--add-mode", mode)
                self.assertEqual("does not carry" in cautions, is_cautioned, cautions)
                self.assert_flawless()

    def test_an_outranked_mode_is_preferred_once_a_lesser_one_is_there(self) -> None:
        first, wide = ["--prefer", "3840x2160@60"], ["--prefer", "5120x1440@60"]
        self.assert_not_written(run("build", *first, *wide, "-o", self.output), 1, "first --add-mode a smaller")
        run("build", *first, "--add-mode", "1920x1080@60", *wide, "-o", self.output)
        self.assertEqual(self.report()["display"]["preferred_mode"]["width"], 5120)

    def test_the_first_mode_is_preferred(self) -> None:
        for changes, width, size in [
            ("", 1920, 128),
            ("--add-mode 800x480@60 --add-mode 1280x720@60", 800, 128),
            ("--add-mode 2560x1440@165 --vrr 48-165", 2560, 256),
            ("--add-mode vic:118 --hdmi", 3840, 256),
            ("--add-mode 1280x720@60 --prefer 1024x768@60 --audio stereo --hdmi", 1024, 256),
        ]:
            with self.subTest(changes):
                self.assertEqual(run("build", *changes.split(), "-o", self.output, "-f").returncode, 0)
                self.assertEqual(self.assert_flawless()["display"]["preferred_mode"]["width"], width)
                self.assertEqual(self.output.stat().st_size, size)


class Manual(FolderTest):
    def test_each_recipe_works_and_adds_no_warning(self) -> None:
        self.write("monitor.bin", fixture("clean"))
        self.write("panel.json", profile_path(INNOLUX_HME).read_bytes())
        page = (ROOT / "docs" / "editing.md").read_text().replace("\\\n", "")
        recipes = re.findall(r"(?m)^    edid-check ((?:edit|build) .*)", page.split("\n## ")[1])
        self.assertGreaterEqual(len(recipes), 6)
        for recipe in recipes:
            with self.subTest(recipe):
                result = run(*shlex.split(recipe), cwd=self.folder)
                self.assertEqual((result.returncode, result.stderr), (0, ""))
                self.assertIn("0 errors and 0 warnings", result.stdout)
