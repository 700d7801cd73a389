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
from test_modes import television

COLOR = re.compile("\x1b\\[[0-9;]*m")
SCREEN_ROWS = 24

# A television's CTA extension: 1080p60, 1080p50, 2160p60, 720p120; PCM and AC-3; HDMI at 600 MHz; PQ and HLG.
TELEVISION = bytes.fromhex("02031cf0 44101f612f 26090707150750 67030c0010000078 e3060d01")


def text(*arguments: str, stdin: bytes = b"") -> str:
    return run("--format=text", *arguments, stdin=stdin).stdout


def unwrapped(output: str) -> str:
    return " ".join(output.split())


def summary_with(blocks: str, video_input: int = 0xA2) -> str:
    return unwrapped(text(stdin=television(blocks, video_input)))


class OwnersWords(FolderTest):
    def test_audio_formats_have_their_brands(self) -> None:
        summary = summary_with("2f 0f7f07 570601 675401 5f5403 570601")
        self.assertIn(
            "Audio PCM, up to 8 channels, 32/44.1/48/88.2/96/176.4/192 kHz, 16/20/24 bits "
            "Dolby Digital Plus (E-AC-3) with Atmos, up to 8 channels, 44.1/48 kHz "
            "Dolby TrueHD (MAT) with Atmos, up to 8 channels, 48/96/192 kHz "
            "DTS-HD with DTS:X, up to 8 channels, 48/96/192 kHz",
            summary,
        )
        self.assertEqual(summary.count("E-AC-3"), 1)
        self.assertNotRegex(summary_with("29 570600 675400 5f5401"), "Atmos|DTS:X")

    def test_basic_audio_is_stereo(self) -> None:
        self.assertIn("Audio PCM, 2 channels, 32/44.1/48 kHz ", summary_with("4110"))

    def test_modes_that_are_420_only(self) -> None:
        self.assertIn("3840x2160 at 30 Hz, and 60, 50 Hz (4:2:0 only)", summary_with("415f e30e6160"))
        self.assertIn("3840x2160 at 60 Hz (4:2:0 only)", summary_with("e20e61"))
        self.assertNotIn("4:2:0 only", summary_with("4161 e20f01").split("VRR")[0])

    def test_the_link_has_its_own_depth(self) -> None:
        deep_color = "67030c0010003844"
        self.assertRegex(summary_with(deep_color), "8 bits in the panel, .* up to 12 bits on the link")
        self.assertNotRegex(summary_with(deep_color, video_input=0x80), r"Colour .* bits.* Link")

    def test_no_hdmi_block(self) -> None:
        self.assertIn("Link HDMI, no HDMI block", summary_with("4110"))
        self.assertIn("Link digital, no HDMI block", summary_with("4110", video_input=0x80))
        self.assertNotIn("no HDMI block", summary_with("4110", video_input=0xA5))
        self.assertNotIn("no HDMI block", summary_with("65030c001000"))

    def test_a_mode_is_called_preferred_only_where_the_edid_says_so(self) -> None:
        edid_1_3 = patched(fixture(LG), 19, b"\x03")
        self.assertIn("(preferred)", text(stdin=patched(edid_1_3, 24, b"\x0a")))
        self.assertIn("1920x1080 at 60, 40 Hz\n", text(stdin=patched(edid_1_3, 24, b"\x08")))

    def test_a_tiled_display_is_its_whole_grid(self) -> None:
        section = bytes.fromhex("12190000 120016 82 101000 ff093f0b 0000000000 414243010001000000")
        edid = patched(fixture(LG) + bytes(128), 126, b"\x01\x00\x70" + section + bytes([-sum(section) % 256]))
        self.assertIn("Tiles 5120x2880 in all, from 2 x 1 tiles of 2560x2880; this is column 2, row 1", unwrapped(text(stdin=edid)))

    def test_dolby_vision_is_named_as_the_source(self) -> None:
        # Version 1: 100 + 50 x 12 nits; red, green and blue at (174, 82), (68, 177) and (38, 15) in 256ths.
        edid = television("ee0146d000 20 18 20 00 ae52 44b1 260f")
        summary = unwrapped(text(stdin=edid))
        self.assertRegex(summary, r"HDR Dolby Vision; peak 700 nits, [^(]*\(from the Dolby Vision block\)")
        self.assertRegex(summary, r"in HDR 100 % of sRGB, (99|100) % of DCI-P3 \(from the Dolby Vision block\)")
        self.assertEqual(documents(run(stdin=edid))[0]["display"]["hdr"]["chromaticity"]["red"], {"x": 0.6797, "y": 0.3203})

    def test_rounding(self) -> None:
        self.assertIn("peak 254 nits, black 0.31 nits", unwrapped(text(stdin=fixture(AUO))))
        # 138.52 MHz over 2080 x 1111 is 59.942 Hz.
        self.assertIn("at 59.94 Hz (preferred)", text(stdin=patched(fixture(LG), 54, (13852).to_bytes(2, "little"))))

    def test_the_last_line_names_the_topics_of_notes(self) -> None:
        edid = patched(fixture("clean"), 16, b"\x3c")  # week 60
        self.assertTrue(text(stdin=edid).endswith("\nPASS 1 note on identity (--about TOPIC or -v shows it)\n"))
        self.assertTrue(text("--about=size", stdin=edid).endswith("\nPASS 1 note; 1 not on size left out\n"))

    def test_conformance_is_told_when_asked_for(self) -> None:
        for form in ("--format=text", "--format=html"):
            for flags, is_told in (([], False), (["-v"], True), (["--strict"], True)):
                shown = unwrapped(run(form, *flags, stdin=fixture(AUO)).stdout)
                self.assertEqual("not conform to the standards" in shown, is_told, (form, flags))

    def test_json_has_the_same_answers(self) -> None:
        edid = television("4176 23675401 e3060501 67030c0010003844", video_input=0x80)
        display = documents(run(stdin=edid))[0]["display"]
        self.assertEqual((display["interface"], display["max_refresh_hz"]), ("HDMI", 120))
        self.assertEqual((display["hdr"]["hdr10"], display["hdmi"]["bits_per_color"]), (True, 12))
        true_hd = {"codec": "MAT", "channels": 8, "sample_rates_hz": [48000, 96000, 192000], "sample_bits": [], "atmos": True}
        self.assertEqual(display["audio"]["formats"][0], true_hd)
        self.assertIsNone(documents(run(stdin=television("67d85dc401788000")))[0]["display"]["hdmi"]["physical_address"])


class Text(FolderTest):
    def test_summary(self) -> None:
        summary = unwrapped(text(stdin=fixture(INNOLUX_HME)))
        for words in (
            "Display N173HME-G31",
            "Size 17.3 in, 381.9 x 214.8 mm, 128 ppi",
            "Modes 1920x1080 at 165 Hz (preferred), also 60 Hz",
            "VRR 48-165 Hz by range limits, FreeSync; Adaptive-Sync 60-165 Hz, 48-60 Hz",
            "HDR no; peak 300 nits",
            "Colour 100 % of sRGB, 74 % of DCI-P3, 8 bits",
            "Link DisplayPort Audio no audio",
        ):
            self.assertIn(words, summary)

    def test_summary_of_a_television(self) -> None:
        edid = patched(fixture(LG) + bytes(128), 126, b"\x01\x00" + TELEVISION)
        summary = unwrapped(text(stdin=edid))
        for words in (
            "1920x1080 at 60 Hz (preferred), also 50, 40 Hz 3840x2160 at 60 Hz 1280x720 at 120 Hz VRR",
            "HDR HDR10, HLG",
            "Link DisplayPort, with an HDMI block, TMDS to 600 MHz, YCbCr 4:4:4, 4:2:2",
            "Audio PCM, 2 channels, 32/44.1/48 kHz, 16/20/24 bits Dolby Digital (AC-3), up to 6 channels, 32/44.1/48 kHz",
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

    def test_a_wrong_name_is_quoted_with_the_right_one(self) -> None:
        profile = self.write("p.json", json.dumps({"name": "B173HAN05.1"}))
        self.assertIn('"B173HANAA.0", not "B173HAN05.1"', unwrapped(text("-p", str(profile), stdin=fixture(AUO))))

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
                    lines = [line.replace(str(hex_path(name)), "FILE") for line in lines]  # a path is never cut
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
