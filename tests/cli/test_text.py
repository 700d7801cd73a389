"""The text that a person reads."""

from __future__ import annotations

import json
import re

from support import (
    AUO,
    INNOLUX_HME,
    LG,
    PANELS,
    FolderTest,
    documents,
    fixture,
    hex_path,
    patched,
    profile_path,
    run,
    run_on_terminal,
)

COLOR = re.compile("\x1b\\[[0-9;]*m")
SCREEN_ROWS = 24

# A television's CTA extension: 1080p60, 1080p50, 2160p60, 720p120; PCM and AC-3; HDMI at 600 MHz; PQ and HLG.
TELEVISION = bytes.fromhex("02031cf0 44101f612f 26090707150750 67030c0010000078 e3060d01")


def text(*arguments: str, stdin: bytes = b"") -> str:
    return run("--format=text", *arguments, stdin=stdin).stdout


def unwrapped(output: str) -> str:
    return " ".join(output.split())


class Text(FolderTest):
    def test_summary(self) -> None:
        summary = unwrapped(text(stdin=fixture(INNOLUX_HME)))
        for words in (
            "Display N173HME-G31",
            "Size 17.3 in, 381.9 x 214.8 mm, 128 ppi",
            "Modes 1920x1080 at 165 Hz (preferred), also 60.03 Hz",
            "VRR 48-165 Hz by range limits, FreeSync; Adaptive-Sync 60-165 Hz, 48-60 Hz",
            "HDR no; peak 300 nits",
            "Colour 100 % of sRGB, 74 % of DCI-P3, 8 bits",
            "Link DisplayPort",
        ):
            self.assertIn(words, summary)

    def test_summary_of_a_television(self) -> None:
        edid = patched(fixture(LG) + bytes(128), 126, b"\x01\x00" + TELEVISION)
        summary = unwrapped(text(stdin=edid))
        for words in (
            "1920x1080 at 60.02 Hz (preferred), also 60, 50, 40.03 Hz 3840x2160 at 60 Hz 1280x720 at 120 Hz VRR",
            "HDR PQ, HLG",
            "Link DisplayPort, with an HDMI block, TMDS to 600 MHz, YCbCr 4:4:4, 4:2:2",
            "AC-3, up to 6 channels",
        ):
            self.assertIn(words, summary)
        self.assertRegex(text("-v", stdin=edid), r"3840x2160 +60\.000 +594\.000 +vic 97\n")

    def test_a_finding_marks_its_bytes_and_the_other_side(self) -> None:
        pattern = r"(?s)\.hex:0x91: warning: .*?\[mode.polarity-conflict\]\n(.*?)\n(.*?)\n"
        finding = re.findall(pattern, text(str(hex_path(AUO))))
        self.assertRegex(finding[0][0], r"^  0090  2f\[80\]1f 00 37 04 .* \S*h_sync_positive$")
        self.assertRegex(finding[0][1], r"^  0040  a5 00 7e d7 10 00 00\[18\]23 3a ")

    def test_notes_are_folded_unless_wanted_or_failing(self) -> None:
        found = documents(run(stdin=fixture(AUO)))[0]["diagnostics"]
        notes = [d for d in found if d["severity"] == "note"]
        self.assertTrue(notes)
        self.assertIn(f"{len(notes)} note", text(stdin=fixture(AUO)))
        required = sum(d["requirement"] for d in notes)
        for flags, shown in (([], 0), (["-v"], len(notes)), (["--fail-on=note"], len(notes)), (["--strict"], required)):
            self.assertEqual(text(*flags, stdin=fixture(AUO)).count(": note: "), shown, flags)

    def test_blocks_that_were_not_read_deny_nothing(self) -> None:
        self.assertIn("HDR not in the blocks read", unwrapped(text(stdin=fixture(AUO)[:128])))

    def test_decode_names_a_wrong_checksum(self) -> None:
        self.assertIn("checksum 0x00", run("decode", stdin=fixture(LG)[:127] + b"\0").stderr)

    def test_profile_table(self) -> None:
        limits = {"panel": "P1", "vendor": "LGD", "bits_per_color": 10, "contrast": {"min": 500}}
        profile = self.write("p.json", json.dumps({**limits, "active_area_mm": {"width": {"min": 381, "max": 383}}}))
        table = text("-p", str(profile), stdin=fixture(LG))
        self.assertRegex(table, r"Profile P1\n  Quantity +Datasheet +EDID +At +Result\n")
        for row in (
            r"LGD +LGD +0x08 +met",
            r"381 to 383 mm +380 mm \+/-10 +0x15 +met",
            r"10 bits +8 bits +0x14 +not met",
            r"at least 500:1 +not checked",
        ):
            self.assertRegex(table, f"  {row}\n")

    def test_a_terminal_gets_text_in_colour(self) -> None:
        colored = run_on_terminal(hex_path(AUO))
        self.assertRegex(colored, COLOR)
        self.assertEqual(COLOR.sub("", colored), text(str(hex_path(AUO))))
        self.assertNotRegex(run_on_terminal(hex_path(AUO), NO_COLOR="1"), COLOR)
        self.assertNotRegex(run_on_terminal(hex_path(AUO), TERM="dumb"), COLOR)
        self.assertNotRegex(run_on_terminal(hex_path(AUO), "--color=never"), COLOR)
        self.assertRegex(text("--color=always", stdin=fixture(AUO)), COLOR)

    def test_lines_fit_the_terminal(self) -> None:
        for columns in (80, 100):
            for name in PANELS:
                for arguments in (["-v", "-p", str(profile_path(INNOLUX_HME))], ["decode", "-v"]):
                    lines = run_on_terminal(*arguments, hex_path(name), columns=columns, NO_COLOR="1").splitlines()
                    # The first line is the path, which is not broken.
                    self.assertLessEqual(max(map(len, lines[1:])), columns, (name, arguments))

    def test_a_usual_display_takes_one_screen(self) -> None:
        self.assertLess(len(text(stdin=fixture(LG)).splitlines()), SCREEN_ROWS)

    def test_decode_is_a_tree_with_offsets(self) -> None:
        tree = text("decode", stdin=fixture(AUO))
        self.assertRegex(tree, r"\n0036 {12}( +)dtd\[0\] .*\n0036  86 8b {5}\1  pixel_clock +357.18 MHz\n")
        self.assertRegex(tree, r"\n0038  80\+70\[7:4\] +h_active +1920 px\n")
        self.assertRegex(tree, r"\n0091  80\[7\] +h_sync_positive +\S")
        verbose = text("decode", "-v", stdin=fixture(AUO))
        self.assertIn("357.18 MHz (raw 0x8b86)", verbose)
        self.assertLess(tree.count("\n00"), verbose.count("\n00"))
