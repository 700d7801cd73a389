"""The timing command and the reading of a MODE. Expected values are from CTA-861, DMT and the formulas."""

from __future__ import annotations

import re
import shutil
import subprocess
import unittest
from pathlib import Path
from typing import Any

from support import FolderTest, documents, run

VIC_16 = "148.5 1920 2008 2052 2200 1080 1084 1089 1125"
V4L2_TIMINGS = Path("/usr/include/linux/v4l2-dv-timings.h")


def timing(mode: str) -> Any:
    [document] = documents(run("timing", mode))
    return document


def form(name: str, mode: str) -> str:
    return " ".join(run("timing", "--as", name, mode).stdout.split())


class Mode(FolderTest):
    def test_a_size_and_rate_is_a_vic_else_a_dmt_else_cvt_rb2(self) -> None:
        for text, origin, code, khz in [
            ("1920x1080@60", "vic", 16, 148500),
            ("1920X1080@60.00Hz", "vic", 16, 148500),
            ("1920x1080@59.94", "vic", 16, 148352),
            ("1920x1080@23.976", "vic", 32, 74176),
            ("1920x1080@23.97", "vic", 32, 74176),
            ("1920x1080i@50", "vic", 20, 74250),
            ("720x480@59.94", "vic", 2, 27000),
            ("720x480@60", "vic", 2, 27000),
            ("1024x768@70", "dmt", 0x11, 75000),
            ("640x480@72", "dmt", 0x05, 31500),
            ("1920x1200@60", "dmt", 0x44, 154000),
            ("1920x1200@59.885", "dmt", 0x45, 193250),
            ("2560x1440@60", None, None, 234590),  # 2640 x 1481 x 60
            ("vic:97", "vic", 97, 594000),
            ("DMT:0x52", "dmt", 0x52, 148500),
            ("dmt:082", "dmt", 0x52, 148500),
        ]:
            with self.subTest(text):
                mode = timing(text)["mode"]
                self.assertEqual((mode["origin"], mode.get("code"), mode["pixel_clock_khz"]), (origin, code, khz))

    def test_formulas(self) -> None:
        for formula, khz, h_total, v_total in [
            ("cvt", 173000, 2576, 1120),
            ("cvt-rb", 138500, 2080, 1111),
            ("cvt-rb2", 133320, 2000, 1111),
            ("cvt-rb3", 133320, 2000, 1111),
            ("gtf", 172798, 2576, 1118),
        ]:
            made = timing(f"1920x1080@60,{formula}")
            self.assertEqual((made["formula"], made["mode"]["pixel_clock_khz"], made["h_total"], made["v_total"]), (formula, khz, h_total, v_total))
        self.assertEqual(timing("1920x1080@60,ovt")["mode"]["refresh_hz"], 60)

    def test_a_formula_takes_a_fraction(self) -> None:
        self.assertEqual(timing("1920x1080@59.94,cvt")["mode"]["pixel_clock_khz"], 172750)
        made = timing("2560x1440@143.856")
        self.assertEqual((made["formula"], made["mode"]["refresh_hz"]), ("cvt-rb2", 143.856))

    def test_modelines_as_people_have_them(self) -> None:
        expected = timing("vic:16")["modeline"]
        for text in [
            f"{VIC_16} +hsync +vsync",
            f"1080p {VIC_16} +HSync +VSync",
            f'# 1920x1080 60 Hz\n  Modeline "my mode"\t{VIC_16} +HSync +VSync # mine\n',
            f"1920x1080_60.00 {VIC_16.replace('.5', '.49951')} +vsync +hsync",
        ]:
            self.assertEqual(timing(text)["modeline"], expected, text)
        self.assertTrue(timing(VIC_16)["modeline"].endswith("-HSync -VSync"))

    def test_a_modeline_reads_back(self) -> None:
        for code in ("vic:5", "vic:39", "vic:199", "dmt:0x0f", "dmt:0x04"):
            first = timing(code)
            second = timing(first["modeline"])
            self.assertEqual([second[key] for key in ("modeline", "fb", "dts")], [first[key] for key in ("modeline", "fb", "dts")])

    def test_what_is_no_mode_is_refused_with_its_cause(self) -> None:
        for text, words in [
            ("1920x1080", "the rate is missing"),
            ("1920x1080@0", "a mode is written as"),
            ("1920x1080@60x", "a mode is written as"),
            ("4294969216x1080@60", "a mode is written as"),
            ("1920x1080@60,rb", "not 'rb'"),
            ("1920x1080i@61", "interlaced"),
            ("1920x1080@100000", "cvt-rb2 has no timing"),
            ("vic:128", "there is no VIC 128"),
            ("vic:4294967312", "there is no VIC"),
            ("dmt:5a", "takes a number"),
            ("148.5 1920 2008 2052", "eight whole numbers"),
            (VIC_16.replace("2052", "2000"), "horizontal numbers must rise"),
            (VIC_16.replace("1125", "1088"), "vertical numbers must rise"),
            (VIC_16.replace("148.5", "0"), "no usable rate"),
            (f"{VIC_16} DoubleScan", "not 'DoubleScan'"),
            (f"{VIC_16} Interlace", "must be even"),
        ]:
            with self.subTest(text):
                self.assert_refused(run("timing", text), words)
        self.assert_refused(run("timing"), "an argument is missing")
        self.assert_refused(run("timing", "--as=fb", "--format=json", "vic:1"), "--as writes text")


class Forms(FolderTest):
    def test_table(self) -> None:
        table = form("table", "vic:16")
        self.assertIn("1920x1080 at 60 Hz, vic 16 Clock 148.5 MHz; lines at 67.5 kHz", table)
        self.assertIn("Horizontal 1920 88 44 148 2200 positive Vertical 1080 4 5 36 1125 positive", table)
        self.assertIn("Borders of 8 pixels and 8 lines", form("table", "dmt:4"))

    def test_modeline(self) -> None:
        self.assertEqual(form("modeline", "vic:16"), f'Modeline "1920x1080_60.00" {VIC_16} +HSync +VSync')

    def test_dtd(self) -> None:
        # 148.5 MHz is 0x3a02; 1920 and 280 are 0x780 and 0x118; 1080 and 45 are 0x438 and 0x02d.
        self.assertEqual(form("dtd", "vic:16"), "02 3a 80 18 71 38 2d 40 58 2c 45 00 00 00 00 00 00 1e")
        self.assertEqual(timing("vic:5")["dtd"], "01 1d 80 18 71 1c 16 20 58 2c 25 00 00 00 00 00 00 9e")
        self.assert_refused(run("timing", "--as=dtd", "vic:118"), "655.35 MHz")
        self.assertIsNone(timing("vic:118")["dtd"])

    def test_fb_modes(self) -> None:
        self.assertRegex(
            form("fb", "dmt:0x10"),
            '^mode "1024x768-60" # .* geometry 1024 768 1024 768 32 timings 15385 160 24 29 3 136 6 hsync low vsync low endmode$',
        )
        self.assertIn("timings 13468 148 88 31 4 44 10 hsync high vsync high laced true", form("fb", "vic:5"))

    def test_device_tree(self) -> None:
        node = form("dts", "dmt:0x44")
        self.assertRegex(node, r"^panel-timing \{ .*; \};$")
        self.assertEqual(
            {key: int(value) for key, value in re.findall(r"([a-z-]+) = <(\d+)>;", node)},
            {"clock-frequency": 154000000, "hactive": 1920, "vactive": 1200, "hsync-active": 1, "vsync-active": 0}
            | {"hfront-porch": 48, "hsync-len": 32, "hback-porch": 80, "vfront-porch": 3, "vsync-len": 6, "vback-porch": 26},
        )
        self.assert_refused(run("timing", "--as=dts", "vic:201"), "4294.967 MHz")
        self.assertIsNone(timing("vic:201")["dts"])

    @unittest.skipUnless(shutil.which("cc") and V4L2_TIMINGS.exists(), "needs a compiler and Linux's headers")
    def test_v4l2_equals_the_timings_of_linux(self) -> None:
        known = {"vic:5": "CEA_1920X1080I60", "vic:4": "CEA_1280X720P60", "vic:31": "CEA_1920X1080P50", "dmt:0x10": "DMT_1024X768P60"}
        source = "#include <linux/videodev2.h>\n#include <linux/v4l2-dv-timings.h>\n#include <string.h>\nint main(void) {\n"
        for number, (mode, macro) in enumerate(known.items(), 1):
            ours = form("v4l2", mode)
            source += f"{ours} static const struct v4l2_dv_timings theirs{number} = V4L2_DV_BT_{macro};\n"
            source += f"if (memcmp(&{ours.split()[4]}, &theirs{number}, sizeof theirs{number})) return {number};\n"
        subprocess.run(["cc", self.write("compare.c", source + "}\n"), "-o", self.folder / "compare"], check=True)
        self.assertEqual(subprocess.run(self.folder / "compare").returncode, 0)
