"""The HTML report, in a real browser."""

from __future__ import annotations

import base64
import json
from pathlib import Path

from browser import Browser
from support import AUO, BOE, LG, PANELS, FolderTest, documents, fixture, hex_path, patched, profile_path, run
from test_modes import television

INDEX_OF_BYTE = "[...e.closest('.hex').querySelectorAll('i')].indexOf(e)"
AUO_NAME = 0x71


class PageTest(FolderTest):
    browser: Browser

    @classmethod
    def setUpClass(cls) -> None:
        cls.browser = Browser()
        cls.addClassCleanup(cls.browser.close)

    def show(self, *arguments: str | Path) -> Path:
        page = self.write("page.html", run("--format", "html", *arguments).stdout)
        self.browser.open(page)
        return page

    def show_panel(self, panel: str) -> Path:
        return self.show("--profile", profile_path(panel), hex_path(panel))

    def lit(self, kind: str = "lit") -> list[int]:
        return self.browser.each(f".hex .{kind}", INDEX_OF_BYTE)

    def readout(self) -> str:
        return "\n".join(self.browser.each(".readout li"))

    def assert_quiet(self, page: Path) -> None:
        self.assertEqual([sent["request"]["url"] for sent in self.browser.seen("Network.requestWillBeSent")], [page.as_uri()])
        for trouble in ["Log.entryAdded", "Runtime.exceptionThrown", "Page.javascriptDialogOpening"]:
            self.assertEqual(self.browser.seen(trouble), [])

    def test_each_panel_shows_its_report_and_loads_nothing(self) -> None:
        for panel in PANELS:
            with self.subTest(panel):
                [report] = documents(run("--profile", profile_path(panel), hex_path(panel)))
                self.assert_quiet(self.show_panel(panel))
                self.assertEqual(self.browser.each(".verdict"), [report["verdict"]])
                self.assertEqual(self.browser.each(".message"), [found["message"] for found in report["diagnostics"]])
                self.assertEqual("".join(self.browser.each(".hex i")), fixture(panel).hex())
                self.assertEqual(len(self.browser.each(".modes tbody tr")), len(report["modes"]))
                self.assertEqual(len(self.browser.each(".cie .box")), 4)

    def test_pointing_at_a_byte_names_its_fields(self) -> None:
        self.show_panel(AUO)
        self.browser.point_at(".hex i", 0x37)
        self.assertIn("pixel_clock 357.18 MHz", self.readout())
        self.assertEqual(self.lit(), [0x36, 0x37])
        self.browser.point_at(".hex i", 0x3A)  # the high bits of two fields
        self.assertIn("h_active 1920", self.readout())
        self.assertIn("h_blank 182", self.readout())
        self.assertEqual(self.lit(), [0x38, 0x39, 0x3A])
        self.browser.point_at(".hex i", 0x91)
        lit = self.browser.each(".finding.lit summary code:first-child")
        self.assertIn("mode.polarity-conflict", lit)
        self.assertNotIn("profile.range-outside-limits", lit)

    def test_pointing_at_a_finding_lights_both_its_sides(self) -> None:
        self.show_panel(AUO)
        self.assertEqual(self.lit(), [])
        index = self.browser.each(".finding summary code:first-child").index("mode.polarity-conflict")
        self.browser.point_at(".finding", index)
        self.assertEqual((self.lit(), self.lit("related")), ([0x91], [0x47]))
        lit, before = self.browser.each(".hex .lit", "[e, e.previousSibling].map(i => getComputedStyle(i).backgroundColor)")[0]
        self.assertNotEqual(lit, before)
        self.browser.point_at("h1")
        self.assertEqual(self.lit(), [])

    def test_the_diagrams_are_to_scale(self) -> None:
        self.show_panel(AUO)
        red = self.browser.each(".cie .box", "['x', 'y', 'width', 'height'].map(k => Math.round(e.getBBox()[k]))")[0]
        self.assertEqual(red, [575 - 30, -347 - 30, 60, 60])
        corners = self.browser.each(".cie .own", "[...e.points].map(p => [Math.round(p.x), Math.round(-p.y)])")[0]
        self.assertEqual(corners, [[575, 347], [352, 578], [161, 128]])

        ticks = dict(self.browser.each(".refresh .tick", "[e.textContent, +e.getAttribute('x')]"))
        bars = self.browser.each(".refresh .bar", "[e.getBBox().x, e.getBBox().x + e.getBBox().width]")
        marks = self.browser.each(".refresh .mode circle", "[e.cx.baseVal.value]")
        in_hz = [[round(100 * (x - ticks["0"]) / (ticks["100"] - ticks["0"])) for x in xs] for xs in bars + marks]
        self.assertEqual(in_hz, [[48, 144], [48, 144], [60, 144], [48, 60], [48, 144], [144], [60], [144]])
        self.assertEqual(len(self.browser.each(".refresh .beyond")), 4)

    def test_the_profile_table_tells_the_three_outcomes(self) -> None:
        self.show_panel(BOE)
        rows = self.browser.each(".profile tbody tr", "[0, 1, 2, 4].map(i => e.cells[i].textContent)")
        self.assertIn(["Gamma", "2 to 2.4", "2.2", "met"], rows)
        self.assertIn(["Contrast", "at least 800:1", "", "not checked"], rows)
        self.assertIn(["165 Hz: clock", "704.246 MHz", "704.26 MHz", "not met"], rows)

    def test_text_from_outside_stays_text(self) -> None:
        panel = "</small><script>alert(1)</script>&amp;"
        edid = self.write("<script>\"'<img src=x>.bin", patched(fixture(AUO), AUO_NAME, b"<script>\n    "))
        profile = self.write("<script><!--.json", json.dumps({"panel": panel, "gamma": 2.2}))
        self.assert_quiet(self.show("--profile", profile, edid))
        self.assertEqual(self.browser.each("h1"), ["<script>"])
        self.assertEqual(self.browser.value("document.title"), "<script> · EDID report")
        self.assertEqual(self.browser.each(".source"), [str(edid)])
        self.assertEqual(self.browser.each(".profile h2 small"), [f"{panel}, from {profile}"])
        self.browser.point_at(".hex i", AUO_NAME)
        self.assertIn("<script>", self.readout())
        self.assertEqual(self.browser.each("script, img", "e.tagName"), ["SCRIPT"])

    def test_the_policy_refuses_other_scripts_and_loads(self) -> None:
        self.show_panel(LG)
        image = self.write("dot.svg", '<svg xmlns="http://www.w3.org/2000/svg"/>')
        refused = self.browser.value(
            "new Promise(done => { const seen = [];"
            "addEventListener('securitypolicyviolation', e => seen.push(e.effectiveDirective) == 2 && done(seen));"
            "setTimeout(() => done(seen), 30000);"
            "document.body.append(Object.assign(document.createElement('script'), {text: 'window.ran = 1'}),"
            f"Object.assign(new Image(), {{src: '{image.as_uri()}'}})) }})"
        )
        self.assertEqual(sorted(refused), ["img-src", "script-src-elem"])
        self.assertIsNone(self.browser.value("window.ran"))

    def test_several_inputs_share_a_page(self) -> None:
        junk = self.write("<b>junk.txt", "no EDID here")
        self.assert_quiet(self.show(hex_path(LG), self.folder / "missing", junk, hex_path(AUO)))
        self.assertEqual(self.browser.each(".verdict"), ["pass", "unreadable", "unreadable", "pass"])
        self.assertEqual(self.browser.each("nav a")[2], f"{junk}: unreadable")
        self.assertIn("No such file", self.browser.each("article")[1])
        self.assertIn("2 passed", self.browser.each("footer")[0])
        self.browser.point_at("#report-4 .hex i", 0x08)
        self.assertEqual(self.browser.each(".hex .lit", "e.closest('article').id"), ["report-4"] * 2)

    def test_a_lot_opens_with_its_overview_and_links_to_its_units(self) -> None:
        units = [self.write(f"unit{number}.bin", fixture(LG)) for number in range(3)]
        odd = self.write("<img src=x>.bin", patched(fixture(LG), 23, b"\x8c"))
        self.assert_quiet(self.show(*units, odd))
        self.assertEqual(self.browser.each(".lot ~ article", "e.id"), [f"report-{number}" for number in range(1, 5)])
        self.assertEqual(self.browser.each(".yield"), ["100 %"])
        self.assertEqual(self.browser.each(".lot a", "[e.textContent, e.hash]"), [[str(odd), "#report-4"]])

    def test_the_summary_has_the_words_of_the_text(self) -> None:
        self.show(self.write("tv.bin", television("23675401 e3060501 67030c0010003844")))
        for words in ("HDR10", "Dolby TrueHD (MAT) with Atmos", "48/96/192 kHz", "8 bits in the panel", "12 bits on the link"):
            self.assertIn(words, self.browser.each(".facts")[0])

    def test_dark_screens_and_paper(self) -> None:
        self.show_panel(AUO)
        self.addCleanup(self.browser.call, "Emulation.setEmulatedMedia", media="", features=[])
        for media, scheme, is_white in [("screen", "light", True), ("screen", "dark", False), ("print", "dark", True)]:
            self.browser.call("Emulation.setEmulatedMedia", media=media, features=[{"name": "prefers-color-scheme", "value": scheme}])
            self.assertEqual(self.browser.each("body", "getComputedStyle(e).backgroundColor") == ["rgb(255, 255, 255)"], is_white)
        self.assertTrue(base64.b64decode(self.browser.call("Page.printToPDF")["data"]).startswith(b"%PDF"))
        self.assertEqual(set(self.browser.each("details", "e.open")), {True})
