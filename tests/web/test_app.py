"""The web page, in a real browser, against the program for this machine."""

from __future__ import annotations

import json
import os
from pathlib import Path

from app import CONTROL, SHIFT, App
from support import AUO, FIXTURES, PANELS, FolderTest, documents, fixture, hex_path, patched, profile_path, run

PAGE = Path(os.environ["EDID_CHECK_WEB"]).resolve()
DUMPS = FIXTURES / "dumps"
CLEAN = fixture("clean")
GAMMA = 0x17  # holds 100 * gamma - 100
AUO_NAME = 0x71
MAX_PAGE_SIZE = 1_500_000


class AppTest(FolderTest):
    app: App

    @classmethod
    def setUpClass(cls) -> None:
        cls.app = App()
        cls.addClassCleanup(cls.app.close)

    def setUp(self) -> None:
        super().setUp()
        self.app.start(PAGE)

    def tearDown(self) -> None:
        """Whatever a test did, the page asked for nothing and broke no rule of its policy."""
        self.assertEqual([sent["request"]["url"] for sent in self.app.seen("Network.requestWillBeSent")], [PAGE.as_uri()])
        for trouble in ["Log.entryAdded", "Runtime.exceptionThrown", "Page.javascriptDialogOpening"]:
            self.assertEqual(self.app.seen(trouble), [])

    def shown_bytes(self) -> bytes:
        return bytes.fromhex("".join(self.app.each(".hex i")))

    def lit(self) -> list[int]:
        return self.app.each(".hex .lit", "Number(e.id.slice('byte-'.length))")

    def codes(self) -> list[str]:
        return self.app.each(".finding summary code:first-child")

    def focused(self) -> str:
        return self.app.value("document.activeElement.id")

    def change(self, kind: str, value: str = "") -> None:
        self.app.select("#change-kind", kind)
        if value:
            self.app.type_over("#change-value", value)
        self.app.click("#change-apply")

    def set_field(self, name: str, value: str) -> None:
        self.app.type_over("#filter", name)
        self.app.type_over(f"[id='field:{name}']", value)
        self.app.press("Enter")

    def edited(self, edid: bytes, *changes: str) -> bytes:
        result = run("edit", self.write("before.bin", edid), *changes, "--to", "hex", "-o", "-")
        self.assertEqual(result.returncode, 0, result.stderr)
        return bytes.fromhex(result.stdout)

    def test_it_is_small_and_its_policy_allows_no_source(self) -> None:
        self.assertLess(PAGE.stat().st_size, MAX_PAGE_SIZE)
        policy = self.app.on("meta[http-equiv=Content-Security-Policy]", "e.content")
        self.assertRegex(
            policy,
            r"^default-src 'none'; style-src 'sha256-\S+'; script-src 'sha256-\S+' 'wasm-unsafe-eval'; "
            r"base-uri 'none'; form-action 'none'$",
        )

    def test_each_panel_gets_the_programs_report(self) -> None:
        for panel in PANELS:
            with self.subTest(panel):
                [report] = documents(run("--profile", profile_path(panel), hex_path(panel)))
                self.app.drop(profile_path(panel), hex_path(panel))
                self.assertEqual(self.app.on(".verdict"), report["verdict"])
                self.assertEqual(self.app.each(".message"), [found["message"] for found in report["diagnostics"]])
                self.assertEqual(self.shown_bytes(), fixture(panel))
                self.assertIn(profile_path(panel).name, self.app.on(".profile h2"))

    def test_every_way_in(self) -> None:
        self.app.type(CLEAN.hex())
        self.app.press("Tab", "Enter")
        self.assertEqual(self.shown_bytes(), CLEAN)
        self.app.paste(fixture(AUO).hex(" "))
        self.assertEqual(self.shown_bytes(), fixture(AUO))
        self.app.choose_file("#dump-file", self.write("edid", CLEAN))
        self.assertEqual(self.shown_bytes(), CLEAN)
        self.app.drop(self.write("export.reg", fixture(AUO).hex(",").encode("utf-16")))
        self.assertEqual(self.shown_bytes(), fixture(AUO))

    def test_a_profile_comes_first_or_last_and_goes(self) -> None:
        self.app.paste(profile_path(AUO).read_text())
        self.assertIn("Now paste or open a dump", self.app.on("#status"))
        self.app.paste(fixture(AUO).hex())
        self.assertIn("held to the profile", self.app.on("#status"))
        self.assertIn("profile.range-outside-limits", self.codes())
        self.app.click("#drop-profile")
        self.assertNotIn("profile.range-outside-limits", self.codes())
        self.app.choose_file("#profile-file", profile_path(AUO))
        self.assertIn("profile.range-outside-limits", self.codes())

    def test_the_examples_profile_judges_no_other_dump(self) -> None:
        self.app.click("#example")
        self.assertEqual(self.shown_bytes(), fixture(AUO))
        self.assertIn("profile.range-outside-limits", self.codes())
        self.app.paste(CLEAN.hex())
        self.assertEqual((self.shown_bytes(), self.codes()), (CLEAN, []))

    def test_one_of_several_displays_is_picked_and_edited(self) -> None:
        path = DUMPS / "xrandr-two-displays.txt"
        first, second = documents(run(path))
        self.app.drop(path)
        self.assertEqual(self.shown_bytes().hex(), first["edid"])
        label = self.app.each("#display option")[1]
        self.assertIn(second["connector"], label)
        self.app.select("#display", label)
        self.change("size", "600x340")
        self.assertEqual(self.shown_bytes(), self.edited(bytes.fromhex(second["edid"]), "--size", "600x340"))

    def test_bad_input_names_its_cause_and_loses_nothing(self) -> None:
        self.app.paste(CLEAN.hex())
        refused = {
            "no EDID": [DUMPS / "no-edid.txt"],
            "empty": [DUMPS / "empty.bin"],
            "copy the datasheet's text": [self.write("sheet.pdf", "%PDF-1.4\n1 0 obj\n")],
            "colour": [self.write("p.json", '{"schema": 1, "colour": 1}')],
            "may be a folder": [DUMPS],
            "one dump": [hex_path(AUO), hex_path("clean")],
        }
        for words, paths in refused.items():
            with self.subTest(words):
                self.app.drop(*paths)
                self.assertIn(words, self.app.on("#alert"))
                self.assertEqual(self.shown_bytes(), CLEAN)
        self.app.press("Escape")
        self.assertEqual(self.app.on("#alert"), "")

    def test_refused_text_stays_to_be_corrected(self) -> None:
        self.app.paste("hello")
        self.assertIn("no EDID", self.app.on("#alert"))
        self.assertEqual(self.app.on("#paste", "e.value"), "hello")

    def test_a_bad_read_is_not_edited_until_it_is_repaired(self) -> None:
        swapped = bytes(CLEAN[i ^ 1] for i in range(len(CLEAN)))
        self.app.drop(self.write("swapped.bin", swapped))
        self.change("name", "New")
        self.assertIn("Nothing was changed", self.app.on("#alert"))
        self.assertEqual(self.shown_bytes(), swapped)
        self.change("repair")
        self.assertEqual(self.shown_bytes(), CLEAN)

    def test_a_byte_shows_its_fields_and_a_field_its_bytes(self) -> None:
        self.app.paste(CLEAN.hex())
        self.app.click("#byte-9")
        self.assertEqual(self.app.each(".readout .field", "[e.firstChild.textContent, e.control.value]"), [["base.vendor", "LNX"]])
        self.assertEqual(self.lit(), [8, 9])
        self.app.click("[id='group:base']")
        self.app.click("[id='field:base.serial_number']")
        self.assertEqual(self.lit(), [12, 13, 14, 15])
        self.app.type_over("#filter", "chromaticity red_x")
        self.app.click(".tree input")
        self.assertEqual(self.lit(), [0x19, 0x1B])  # its two low bits lie apart

    def test_a_finding_shows_its_bytes(self) -> None:
        self.app.drop(profile_path(AUO), hex_path(AUO))
        self.app.click(".finding .message")
        self.assertEqual(self.lit(), [0x5F])  # the range limits' lowest rate

    def test_a_field_is_changed_and_undone_by_keys_alone(self) -> None:
        self.app.paste(CLEAN.hex())
        for _ in range(200):
            if self.focused() == "bytes":
                break
            self.app.press("Tab")
        self.app.press("Home", *["ArrowUp"] * 16, "ArrowDown", *["ArrowRight"] * 7, "Enter")
        self.assertEqual(self.focused(), "byte:base.gamma")
        self.app.type("2.4")
        self.app.press("Enter")
        changed = patched(CLEAN, GAMMA, bytes([140]))
        self.assertEqual(self.shown_bytes(), changed)
        self.assertEqual(self.focused(), "byte:base.gamma")
        self.app.press("z", modifiers=CONTROL)
        self.assertEqual(self.shown_bytes(), CLEAN)
        self.app.press("Z", modifiers=CONTROL | SHIFT)
        self.assertEqual(self.shown_bytes(), changed)

    def test_a_refused_change_says_why_and_keeps_what_was_typed(self) -> None:
        self.app.paste(CLEAN.hex())
        self.set_field("base.gamma", "9")
        self.assertIn("does not fit", self.app.on("#alert"))
        self.assertEqual(self.app.value("document.activeElement.value"), "9")
        self.assertEqual(self.shown_bytes(), CLEAN)

    def test_each_kind_of_change_is_the_programs(self) -> None:
        self.app.paste(CLEAN.hex())
        changes = {
            "addMode": "--add-mode=2560x1440@75", "prefer": "--prefer=2560x1440@75", "removeMode": "--remove-mode=640x480",
            "vrr": "--vrr=50-120", "hdr": "--hdr=600,400,0.05", "audio": "--audio=5.1", "size": "--size=597x336",
            "name": "--name=Left", "serial": "--serial=A0001", "rgbOnly": "--rgb-only", "hdmi": "--hdmi",
            "anonymize": "--anonymize", "remove": "--remove=cta.audio[0]",
        }
        self.assertCountEqual(self.app.each("#change-kind option", "e.value"), [*changes, "repair", "checksums"])
        expected = CLEAN
        for kind, flag in changes.items():
            with self.subTest(kind):
                self.change(kind, flag.partition("=")[2])
                expected = self.edited(expected, flag)
                self.assertEqual(self.shown_bytes(), expected)
        self.assertIn("did not claim", self.app.each(".made li")[0])

    def test_findings_follow_a_change_and_its_undoing(self) -> None:
        self.app.drop(profile_path(AUO), hex_path(AUO))
        self.change("vrr", "60-144")
        self.assertNotIn("profile.range-outside-limits", self.codes())
        self.assertRegex(self.app.on("#status"), r"--vrr=60-144: [1-9]\d* findings gone")
        self.app.click("#undo")
        self.assertIn("profile.range-outside-limits", self.codes())

    def test_a_finding_is_mended(self) -> None:
        self.app.drop(FIXTURES / "symptoms/audio-lost.hex")
        self.app.click("[aria-label='Mend cta.offset-wrong']")
        self.assertNotIn("cta.offset-wrong", self.codes())
        self.assertEqual(self.shown_bytes()[0x82], 30)

    def test_all_findings_are_mended_at_once(self) -> None:
        edid = patched(fixture("symptoms/vrr-flag-clear"), 0x82, bytes([CLEAN[0x82] - 1]))
        self.app.paste(edid.hex())
        self.app.click("[aria-label='Mend all']")
        self.assertEqual(self.shown_bytes(), self.edited(edid, "--mend", "all"))
        self.assertEqual(self.app.each(".finding button"), [])

    def test_opening_another_dump_can_be_undone(self) -> None:
        self.app.paste(CLEAN.hex())
        self.change("name", "Mine")
        self.app.drop(hex_path(AUO))
        self.app.click("#undo")
        self.assertEqual(self.app.on("article h1"), "Mine")

    def test_each_download_holds_the_edited_bytes(self) -> None:
        self.app.drop(self.write("left.bin", CLEAN))
        self.set_field("base.gamma", "2.4")
        expected = patched(CLEAN, GAMMA, bytes([140]))
        may_leave = 'dispatchEvent(new Event("beforeunload", { cancelable: true }))'
        self.assertFalse(self.app.value(may_leave))
        saved = {form: self.app.download(form, self.folder) for form in self.app.each("#form option", "e.value")}
        self.assertTrue(self.app.value(may_leave))
        self.assertEqual((saved["bin"].name, saved["bin"].read_bytes()), ("left-edited.bin", expected))
        self.assertEqual(json.loads(saved.pop("json").read_text())["edid"], expected.hex())
        self.assertIn("gamma 2.4", saved.pop("html").read_text())
        for form, path in saved.items():
            with self.subTest(form):
                self.assertEqual(documents(run(path))[0]["edid"], expected.hex())

    def test_text_stays_text(self) -> None:
        for name in ["<img src=x>", "</article><s>", '"><u id=undo>', "&lt;'$&%s"]:
            with self.subTest(name):
                edid = patched(fixture(AUO), AUO_NAME, (name + "\n").ljust(13)[:13].encode())
                profile = self.write("<u>.json", json.dumps({"schema": 1, "panel": name}))
                self.app.drop(self.write("<img src=y>.bin", edid), profile)
                self.app.click(f"#byte-{AUO_NAME}")
                self.assertEqual(self.app.on("article h1"), name)
                self.assertEqual(self.app.on(".source"), "<img src=y>.bin")
                self.assertEqual(self.app.on(".readout input", "e.value"), name)
                self.change("name", "<s>new</s>")
                self.assertIn("<s>new</s>", self.app.on("#status"))
                self.assertIn(name, self.app.on(".made li"))
                self.assertEqual(self.app.each("img, s, u, #report script"), [])

    def test_a_narrow_screen_needs_no_sideways_scrolling(self) -> None:
        self.app.start(PAGE, width=360, height=740)
        overflow = "e.scrollWidth - e.clientWidth"
        self.assertEqual(self.app.on("html", overflow), 0)
        self.app.click("#example")
        self.app.click("[id='group:base']")
        self.app.click("#byte-20")
        self.assertEqual(self.app.each("html, .hex, .readout, #fields, #changes", overflow), [0] * 5)
