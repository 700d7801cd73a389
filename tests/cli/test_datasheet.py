"""profile --from-datasheet, on made-up datasheets in the ways that makers lay out their tables."""

from __future__ import annotations

import json
import re
from typing import Any

from support import AUO, LG, ROOT, FolderTest, fixture, hex_path, patched, run

GENERAL = """\
Model Name          QX140ABC-D12
Number of pixels    1920 (H) × 1200 (V)       pixels
Active area         301.59 (H) × 188.50 (V)   mm
Display colors      16.7M
"""

OPTICAL = """\
Item                   Symbol   Condition    Min.    Typ.    Max.    Unit    Note
Contrast Ratio         CR                     900    1200      -       -      (2)
Luminance of White     YL       5 points      340     400      -     cd/m²    (3)
Luminance Uniformity   δ        13 points      60       -      -       %
Gamma                  -                      2.0     2.2    2.4
               Red     Rx                   0.611   0.641   0.671
                       Ry                   0.301   0.331   0.361
               Green   Gx                   0.272   0.302   0.332
Chromaticity           Gy                   0.573   0.603   0.633
               Blue    Bx                   0.121   0.151   0.181
                       By                   0.031   0.061   0.091
               White   Wx                   0.283   0.313   0.343
                       Wy                   0.299   0.329   0.359
"""

# 2080 x 1240 x 60 Hz = 154.752 MHz
TIMING = """\
Item                       Symbol    Min.     Typ.     Max.    Unit
Frame rate                 -          -        60       -      Hz
Clock frequency            1/Tc     150.0    154.75   160.0    MHz
Vertical total             TV        1230     1240     1250    lines
Vertical active            TVD       1200     1200     1200    lines
Vertical blanking          TVB     TV-TVD       40   TV-TVD    lines
Horizontal total           TH        2060     2080     2100    clocks
Horizontal active          THD       1920     1920     1920    clocks
"""

SHEET = GENERAL + OPTICAL + TIMING
RESOLUTION = {"width": 1920, "height": 1200}
COLORS = {
    "tolerance": 0.03,
    "red": {"x": 0.641, "y": 0.331},
    "green": {"x": 0.302, "y": 0.603},
    "blue": {"x": 0.151, "y": 0.061},
    "white": {"x": 0.313, "y": 0.329},
}
AT_60_HZ = {
    "refresh_hz": 60,
    "pixel_clock_mhz": {"min": 150, "typ": 154.75, "max": 160},
    "h_total": {"min": 2060, "typ": 2080, "max": 2100},
    "v_total": {"min": 1230, "typ": 1240, "max": 1250},
}
PROFILE = {
    "schema": 1,
    "panel": "QX140ABC-D12",
    "resolution": RESOLUTION,
    "active_area_mm": {"width": 301.59, "height": 188.5},
    "bits_per_color": 8,
    "chromaticity": COLORS,
    "gamma": {"min": 2, "typ": 2.2, "max": 2.4},
    "luminance_nits": {"min": 340, "typ": 400},
    "contrast": {"min": 900, "typ": 1200},
    "timings": [AT_60_HZ],
}
HEADING = "Item\tMin\tTyp\tMax\tUnit\n"


def edid_table(edid: bytes) -> str:
    return "".join(f"{at}  {at:02X}  Field  {byte:02X}  {byte:08b}\n" for at, byte in enumerate(edid))


class Drafts(FolderTest):
    def text_of(self, sheet: str | bytes) -> str:
        result = run("profile", "--from-datasheet", self.write("sheet.txt", sheet))
        self.assertEqual((result.returncode, result.stderr), (0, ""))
        return result.stdout

    def draft(self, sheet: str | bytes) -> Any:
        return json.loads(re.sub(r"(?m)^ *//.*", "", self.text_of(sheet)))

    def assert_reads(self, key: str, cases: dict[str, Any], lead: str = "Resolution 1920 x 1200\n") -> None:
        for text, expected in cases.items():
            with self.subTest(text):
                self.assertEqual(self.draft(lead + text).get(key), expected)


class Layouts(Drafts):
    def test_each_way_of_parting_cells_gives_the_same_profile(self) -> None:
        for gap in (None, "\t", " | ", " ", "\n"):
            with self.subTest(gap):
                self.assertEqual(self.draft(re.sub(" {2,}", gap, SHEET) if gap else SHEET), PROFILE)

    def test_encodings_and_line_ends(self) -> None:
        for encoding, end in (("utf-16", "\r\n"), ("utf-8-sig", "\r"), ("utf-8", "\n\n")):
            self.assertEqual(self.draft(SHEET.replace("\n", end).encode(encoding)), PROFILE)

    def test_markup_and_letters_of_other_alphabets(self) -> None:
        sheet = SHEET.replace("Typ.", "Тур.").replace("Rx", "$R_{x}$").replace("By", "B<sub>y</sub>")
        self.assertEqual(self.draft(sheet.replace("×", r"$\times$")), PROFILE)

    def test_revisions_and_sentences_give_no_values(self) -> None:
        old = "Record of Revisions\nContrast Ratio 500 700 -\nResolution 1366 x 768\n1. General Description\n"
        self.assertEqual(self.draft(old + SHEET + "The contrast ratio is 300 400 500 in sunlight\n"), PROFILE)


class General(Drafts):
    def test_resolution(self) -> None:
        cases = {
            "Pixel Number 1920 x R.G.B. x 1200 pixel": RESOLUTION,
            "Pixels H x V 1,920x3(RGB)x1,200": RESOLUTION,
            "Pixel Format 1200 vert. by 1920 horiz.": RESOLUTION,
            "Resolution 1920RGBx1200": RESOLUTION,
            "Resolution 1920 x 1200\nResolution 1920 x 1080": None,
            "Resolution 5760 x 1200\nActive area 301.59 x 188.5 mm": None,
            "Pixel pitch 157 x 157 um": None,
        }
        self.assert_reads("resolution", cases, "Display colors 262K\n")

    def test_active_area_is_not_the_bezel(self) -> None:
        bezel = "   Horizontal   304.6 mm\nBezel Area\n   Vertical   191.5 mm\n"
        area = {"width": 301.59, "height": 188.5}
        cases = {
            bezel: None,
            "Active area 30.159 x 18.85 cm": None,
            "Active area 301,59 x 188,5 mm": area,
            "Active area\nH 10 mm": None,
            "Effective display area : (H)301.59×(V)188.5 (mm)": area,
            bezel + "   Horizontal   301.59mm\nActive Display Area\n   Vertical   188.5mm\n" + bezel: area,
            "Active Area\tHorizontal\t301.59 mm\n\tVertical\t188.5 mm\n" + bezel: area,
            "Display area 301.59(W) x 188.5(H) (14.0 inch diagonal) mm": area,
        }
        self.assert_reads("active_area_mm", cases)

    def test_colour_depth(self) -> None:
        cases = {
            "Display Colors 262,144": 6,
            "Support Color 262K colors (RGB 6-bit)": 6,
            "Color depth 1.07 Billion colors": 10,
            "Color depth 24 bit": 8,
            "Color depth 6-bit + FRC, 16.7M colors": None,
            "Display colors 16.7M (6 bit)": None,
        }
        self.assert_reads("bits_per_color", cases)

    def test_freesync(self) -> None:
        cases = {
            "AMD Free-sync   Y": True,
            "FreeSync   No": False,
            "Item\tPSR\tFreeSync\tHDR\nSetting\tNo\tYes\tNo": True,
            "Item\tPSR\tFreeSync\tHDR\nSetting\tYes\t\tYes": None,
        }
        self.assert_reads("freesync", cases)


class Optical(Drafts):
    def test_a_number_needs_a_column(self) -> None:
        heading = "Item              Min.     Typ.     Max.\n"
        cases = {
            heading + "Contrast ratio    900": {"min": 900},
            heading + "Contrast ratio             900": 900,
            heading + "Contrast ratio 900": None,
            heading + "Contrast ratio     -       900     1200": None,
            heading + "Contrast ratio    1200     900       -": None,
            "Item Typ Min Max\nC/R 1200 900 - 4": {"min": 900, "typ": 1200},
            "Contrast ratio 1200:1 (typ.), 900:1 (min.)": {"min": 900, "typ": 1200},
            "Contrast ratio Min. 900 Typ. 1200": {"min": 900, "typ": 1200},
            "High contrast ratio, 1024 x 768 pixels": None,
            "Dynamic contrast ratio 5000:1": None,
        }
        self.assert_reads("contrast", cases)

    def test_luminance(self) -> None:
        table = HEADING + "Luminance\t340\t400\t-\tcd/m2\n"
        cases = {
            "Luminance, White 400 cd/m2": 400,
            "Luminance 340 (Min.) / 400 (Typ.) cd/m2": {"min": 340, "typ": 400},
            "Item  A1  A2  A3\nLuminance  300  400  500  cd/m2": None,
            "Luminance, White 390 cd/m2\n" + table: {"min": 340, "typ": 400},
            table + "Luminance\t380\t450\t-\tcd/m2": None,
            HEADING + "Average Luminance\n\t340\t400\t-\tnits\nof White": {"min": 340, "typ": 400},
            HEADING + "Peak luminance\t500\t600\t-\tcd/m2": None,
        }
        self.assert_reads("luminance_nits", cases)

    def test_coordinates_are_known_by_where_they_lie(self) -> None:
        values = ["0.641", "0.331", "0.302", "0.603", "0.151", "0.061", "0.313", "0.329"]
        spanned = [*values[:4], "Typ –   0.151   Typ +", "0.03   0.061   0.03", *values[6:]]
        by_column = [f"{float(value) + step:.3f}" for value in values for step in (-0.03, 0, 0.03)]
        cases = {
            "".join(f"    {value}\n" for value in spanned): COLORS,
            "".join(f"    {value}   ±0.03\n" for value in values[6:] + values[:6]): COLORS,
            "".join(f"    {value}\n" for value in by_column): None,
            "Red u'   0.390\nRed v'   0.520\n": None,
            "BY\n0.151\nBX\nGY\n0.302\n": None,
            "Wx   0.293   0.313   0.343\nRx   TBD\n": {"white": {"x": {"min": 0.293, "typ": 0.313, "max": 0.343}}},
        }
        self.assert_reads("chromaticity", cases)


class Timings(Drafts):
    def test_the_arithmetic_must_hold(self) -> None:
        cases = {
            TIMING.replace("154.75", "151.00"): None,
            TIMING.replace("Frame rate", "Item  61 Hz  60 Hz  59 Hz\nFrame rate"): [
                {"refresh_hz": 60, "pixel_clock_mhz": 154.75, "h_total": 2080, "v_total": 1240, "v_blank": 40}
            ],
            TIMING.replace("1230     1240", "1100     1240"): [{**AT_60_HZ, "v_total": {"typ": 1240, "max": 1250}}],
            TIMING.replace("2060     2080", "2090     2080"): None,
            TIMING.replace("Frame rate", "PWM rate"): [AT_60_HZ],
            TIMING.replace("Frame rate", "PWM rate").replace("154.75", "155.99"): None,
        }
        self.assert_reads("timings", cases)

    def test_two_pixels_a_clock(self) -> None:
        rows = "DCLK\t-\t77.38\t-\tMHz\nH total\t1030\t1040\t-\tTc\nH active\t-\t960\t-\tTc\nV total\t-\t1240\t-\tTh"
        timing = {"refresh_hz": 60, "pixel_clock_mhz": 154.76, "h_total": {"min": 2060, "typ": 2080}, "v_total": 1240}
        self.assert_reads("timings", {HEADING + rows: [timing]})

    def test_porches_must_make_up_the_blanking(self) -> None:
        def table(back: int) -> str:
            rows = {"Period": 2080, "Width": 32, "front porch": 48, "back porch": back}
            lines = "".join(f"Hsync {name}\t-\t{value}\t-\ttCLK\n" for name, value in rows.items())
            return HEADING + "DCLK\t-\t154.75\t-\tMHz\n" + lines + "Vsync Period\t-\t1240\t-\ttHP\n"

        totals = {"refresh_hz": 60, "pixel_clock_mhz": 154.75, "h_total": 2080, "v_total": 1240}
        cases = {
            table(80): [{**totals, "h_front": 48, "h_sync": 32, "h_back": 80}],
            table(112): [{**totals, "h_front": 48, "h_sync": 32}],
            table(88): [totals],
        }
        self.assert_reads("timings", cases)

    def test_a_table_for_each_rate(self) -> None:
        fast = TIMING.replace("Frame rate", "PWM rate").replace("150.0    154.75   160.0", "  -      309.50     -  ")
        draft = self.draft(GENERAL + "Refresh rate 120 Hz\n" + fast + TIMING)
        self.assertEqual(draft["timings"], [{**AT_60_HZ, "refresh_hz": 120, "pixel_clock_mhz": 309.5}, AT_60_HZ])

    def test_two_ends_without_a_typical_rate_are_two_modes(self) -> None:
        rows = "Frame rate\t60\t-\t120\tHz\nClock\t154.75\t-\t309.5\tMHz\nTV\t1240\t-\t1240\nTH\t2080\t-\t2080\n"
        draft = self.draft(GENERAL + HEADING + rows)
        self.assertEqual(draft["refresh_hz"], {"min": 60, "max": 120})
        self.assertEqual([(t["refresh_hz"], t["pixel_clock_mhz"]) for t in draft["timings"]], [(120, 309.5), (60, 154.75)])

    def test_rate_and_clock_among_the_electrical_values(self) -> None:
        electrical = HEADING + "Vsync frequency\t-\t60\t-\tHz\nMain frequency\t150\t154.75\t160\tMHz\n"
        totals = HEADING + "Cycle\t1230\t1240\t1250\tLines\nCycle\t2060\t2080\t2100\tClocks\n"
        self.assert_reads("timings", {electrical + totals: [AT_60_HZ], totals: None})


class EdidTable(Drafts):
    def test_identity_and_what_the_other_tables_lack(self) -> None:
        draft = self.draft(edid_table(fixture(LG)))
        self.assertEqual(draft["vendor"], "LGD")
        self.assertEqual(draft["resolution"], {"width": 1920, "height": 1080})
        self.assertEqual(draft["refresh_hz"], {"min": 40, "max": 60})

    def test_its_descriptions_are_not_the_panel_s_values(self) -> None:
        table = edid_table(fixture(LG)).replace("23  17  Field", "23  17  Gamma 2.2").replace("1B  Field", "1B  Rx 0.59")
        self.assertEqual(self.draft(table).keys() & {"gamma", "chromaticity"}, set())

    def test_what_differs_between_units_and_what_is_in_doubt_is_xx(self) -> None:
        table = edid_table(fixture(LG))
        doubted = re.sub(r"(?m)^(33  21  Field).*", r"\1", table)
        for text, varying in ((table, []), (doubted, [0x21])):
            cells = "".join(self.draft(text)["edid"]).replace(" ", "")
            expected = ["xx" if 0x0C <= at <= 0x11 or at in varying else f"{byte:02x}" for at, byte in enumerate(fixture(LG))]
            self.assertEqual(cells[:-2], "".join(expected)[:-2])
        self.assertEqual(int(str(self.draft(table)["product_code"]), 0), 0x063B)

    def test_a_block_that_the_table_lacks_may_be_any(self) -> None:
        cells = "".join(self.draft(edid_table(fixture(AUO)[:128]))["edid"]).replace(" ", "")
        self.assertEqual(cells[256:], "xx" * 128)

    def test_a_wrong_checksum_gives_no_bytes(self) -> None:
        text = self.text_of(GENERAL + edid_table(fixture(LG)[:-1] + b"\0"))
        self.assertIn("Left out: edid, as a block's checksum is wrong", text)
        self.assertNotIn('"vendor"', text)

    def test_it_is_a_second_opinion(self) -> None:
        self.assertNotIn("bits_per_color", self.draft("Display colors 262K\n" + edid_table(patched(fixture(LG), 0x14, b"\xa5"))))


class OtherMakers(Drafts):
    def test_a_column_for_each_mode(self) -> None:
        # 2080 x 1240 x 120 Hz = 309.504 MHz, and 2080 x 2480 x 60 Hz too
        rows = "Pixel clock   309.5   309.5   MHz\nHorizontal total   2080   clocks\nVertical total   1240   2480   lines\n"
        both = [{"refresh_hz": hz, "pixel_clock_mhz": 309.5, "h_total": 2080, "v_total": v} for hz, v in ((120, 1240), (60, 2480))]
        cases = {
            "Item   120Hz   60Hz   Unit\n" + rows: both,
            OPTICAL + "Item   Mode 1   Mode 2\nFrame rate   120   60   Hz\n" + rows: both,
            "Item   120Hz   48Hz   Unit\n" + rows: both[:1],
            "Item   120Hz   60Hz   Unit\n" + rows.split("\n", 1)[1]: None,
        }
        self.assert_reads("timings", cases)

    def test_limits_for_each_mode(self) -> None:
        text = """Item   60 Hz   120 Hz
            Min Typ Max   Min Typ Max
            Clock   150 154.75 160   300 309.5 320   MHz
            Horizontal total   2060 2080 2100   2060 2080 2100   clocks
            Vertical total   1230 1240 1250   1230 1240 1250   lines
        """
        fast = {**AT_60_HZ, "refresh_hz": 120, "pixel_clock_mhz": {"min": 300, "typ": 309.5, "max": 320}}
        self.assert_reads("timings", {text: [AT_60_HZ, fast]})

    def test_a_heading_of_limits_ends_with_its_table(self) -> None:
        self.assert_reads("timings", {OPTICAL + re.sub("Min.*Max.", "A   B   C", TIMING): None})

    def test_a_bound_or_another_light_is_no_typical_value(self) -> None:
        rows = ("Brightness 250 ~ 300 nits", "Brightness up to 400 nits", "Brightness 250 nits or more", "BLU luminance 4000 nits")
        self.assert_reads("luminance_nits", {**dict.fromkeys(rows), "Brightness 250 nits": 250})
        self.assert_reads("contrast", dict.fromkeys(("Contrast ratio 100k:1", "Contrast ratio at least 800:1")))

    def test_signs_do_not_push_a_value_into_the_next_column(self) -> None:
        heading = "Item             Condition      Min.   Typ.   Max.\n"
        self.assert_reads("contrast", {heading + "Contrast ratio   θ=0°, φ=0°     800\n": {"min": 800}})

    def test_the_condition_of_a_viewing_angle_is_no_contrast(self) -> None:
        rows = ("Horizontal\tCR>10\t160\t178\t-\n", "Right+Left (CR 10)\tH\t160\t178\t-\tdeg\n")
        self.assert_reads("contrast", {HEADING + row: None for row in rows})
        self.assert_reads("contrast", {HEADING + "Contrast ratio\t900\t1200\t-\n" + rows[0]: PROFILE["contrast"]})

    def test_rows_about_other_things(self) -> None:
        self.assert_reads("luminance_nits", {HEADING + "Luminance of red\t60\t80\t-\tcd/m2": None})
        self.assert_reads("gamma", {HEADING + "Gamma reference\t1.8\t2.0\t2.5\tV": None})
        self.assert_reads("chromaticity", {HEADING + "LED white x\t-\t0.29\t-\nLED white y\t-\t0.29\t-": None})
        areas = ("CTP active area 303.59 x 190.5 mm", 'Active area 14.0" 355.6 mm')
        self.assert_reads("active_area_mm", dict.fromkeys(areas), "Display colors 262K\n")
        self.assert_reads("timings", {TIMING.replace("Vertical total", "Mode   DE mode\nVertical total"): [AT_60_HZ]})

    def test_a_least_coordinate_is_no_typical_one(self) -> None:
        self.assert_reads("chromaticity", {HEADING + "Wx\t0.283\tTBD\t-\nWy\t0.299\tTBD\t-\n": None})

    def test_sizes_in_other_units_and_orders(self) -> None:
        cases = {
            "Resolution (V x H) 1200 x 1920": RESOLUTION,
            "Resolution 1200 (H) x 1920 (W)": RESOLUTION,
            "Resolution 1920 x 1200 dots": RESOLUTION,
            "Number of dots 5760 x 1200": None,
            "Resolution 141 x 141 ppi": None,
            "Camera resolution 1280 x 720": None,
        }
        self.assert_reads("resolution", cases, "Display colors 262K\n")
        self.assert_reads("active_area_mm", {'Active area 20.4" x 12.75"': None})

    def test_support_may_be_the_question(self) -> None:
        cases = {
            "FreeSync support    No": False,
            "FreeSync support    Yes": True,
            "FreeSync    Not supported": False,
            "FreeSync    Supported": True,
            "FreeSync support    X": None,
            "No FreeSync support": None,
        }
        self.assert_reads("freesync", cases)


class Review(Drafts):
    def test_each_value_has_its_line(self) -> None:
        text = self.text_of("\f" + SHEET)
        self.assertRegex(text, r'// line 6, page 2: Contrast Ratio CR 900 1200 - - \(2\)\n *"contrast"')
        self.assertRegex(text, r'// line 24, page 2: Horizontal total .*\n *"h_total"')
        self.assertRegex(text, r"// Not found: vendor,[^{]*refresh_hz,[^{]*freesync")

    def test_what_is_left_out_has_both_lines(self) -> None:
        text = self.text_of(GENERAL + "Color depth 6 bit\n")
        self.assertRegex(text, r"Left out: bits_per_color, as two lines disagree\n.* line 4: .*\n.* line 5: ")

    def test_the_draft_opens_as_it_is(self) -> None:
        for form in ([], ["--format", "json"]):
            draft = run("profile", "--from-datasheet", *form, stdin=(SHEET + edid_table(fixture(LG))).encode()).stdout
            result = run("--profile", self.write("draft.json", draft), hex_path(LG))
            self.assertEqual((result.returncode, result.stderr), (1, ""))

    def test_a_text_without_tables_is_refused(self) -> None:
        for content in (b"", b"Dear customer,\n", fixture(LG)):
            result = run("profile", "--from-datasheet", self.write("sheet", content))
            self.assert_refused(result, "no value of a datasheet's tables was found")
            self.assertEqual(result.stdout, "")

    def test_the_vocabulary_is_in_the_order_that_its_search_needs(self) -> None:
        words = re.findall(r'\{"(\w+)",', (ROOT / "tools/edid-check/datasheet/vocabulary.c").read_text())
        self.assertGreater(len(words), 100)
        self.assertEqual(words, sorted(set(words)))
