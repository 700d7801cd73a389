"""The modes command. The arithmetic itself is tested in tests/link."""

from __future__ import annotations

from typing import Any

from support import AUO, BOE, LG, FolderTest, documents, fixture, hex_path, patched, run

INPUT_BYTE = 20
# VICs 118, 97 and 16; VIC 199 as 4:2:0 only; 10 and 12 bits; 600 MHz and 40 Gbit/s, with 4:2:0 at 10 bits.
BLOCKS = "43766110 e20ec7 67030c0010003844 67d85dc401788051"


def television(blocks: str = BLOCKS, video_input: int = 0xA2) -> bytes:
    data = bytes.fromhex(blocks)
    edid = patched(fixture(LG) + bytes(128), 126, bytes([1, 0, 2, 3, 4 + len(data), 0xF0]) + data)
    return patched(edid, INPUT_BYTE, bytes([video_input]))


def listed(edid: bytes) -> Any:
    [document] = documents(run("modes", stdin=edid))
    return document


def text(edid: bytes) -> str:
    return " ".join(run("modes", "--format=text", stdin=edid).stdout.split())


def fits(mode: Any) -> dict[tuple[str, int], tuple[str, str]]:
    return {(need["format"], need["bits_per_color"]): (need["fits"], need["transport"]) for need in mode["needs"]}


class Modes(FolderTest):
    def test_largest_and_fastest_first(self) -> None:
        shown = [(mode["width"], round(mode["refresh_hz"])) for mode in listed(television())["modes"]]
        self.assertEqual(shown, [(7680, 60), (3840, 120), (3840, 60), (1920, 60), (1920, 60), (1920, 40)])

    def test_a_mode_comes_once_with_every_statement_and_the_keys_of_a_report(self) -> None:
        [report] = documents(run(hex_path(AUO)))
        fast, slow = listed(fixture(AUO))["modes"]
        self.assertEqual([(place["origin"], place["offset"]) for place in fast["stated"]], [("dtd", 0x36), ("displayid", 0x88)])
        self.assertEqual(len(fast["stated"]) + len(slow["stated"]), len(report["modes"]))
        self.assertEqual({key: fast[key] for key in report["modes"][0]}, report["modes"][0])

    def test_hdmi(self) -> None:
        document = listed(television())
        self.assertEqual(document["links"], [{"link": "HDMI", "max_tmds_khz": 600000, "frl_gbps": 40, "dsc_frl_gbps": None}])
        fuhd, uhd_120, uhd_60 = document["modes"][:3]
        self.assertEqual(fits(fuhd), {("4:2:0", 8): ("yes", "frl"), ("4:2:0", 10): ("yes", "frl")})
        self.assertEqual([fits(uhd_120)["RGB", bits][0] for bits in (8, 10, 12)], ["yes", "yes", "no"])
        self.assertEqual([need["rate"]["gbps"] for need in uhd_120["needs"] if need["format"] == "RGB"], [32, 40, 48])
        self.assertEqual([fits(uhd_60)[key][1] for key in (("RGB", 10), ("4:2:2", 12))], ["frl", "tmds"])

    def test_hdmi_as_text(self) -> None:
        shown = text(television())
        self.assertIn("Link HDMI, TMDS to 600 MHz, FRL to 40 Gbit/s 7680x4320 60 Hz 2376 MHz 4:2:0 only, vic 199 at 0x8a", shown)
        self.assertIn("RGB, 4:4:4 8 bits fits FRL 32 10 bits fits FRL 40 12 bits no (needs FRL 48)", shown)
        without_frl = text(television(BLOCKS[:-2] + "01"))
        self.assertIn("8 bits fits TMDS 10 bits no (needs 742.5 MHz) 12 bits no (needs 891 MHz) 4:2:2 8, 10 or 12 bits fits TMDS", without_frl)

    def test_dsc(self) -> None:
        shown = text(television("41c7 67030c0010003844 6dd85dc401788060000000813407"))
        self.assertIn("RGB, 4:4:4 8 or 10 bits fits FRL 24 with DSC 12 bits no (beyond FRL 48)", shown)

    def test_an_unstated_limit_is_marginal(self) -> None:
        self.assertIn("vic 95 at 0x85 RGB 8 bits marginal on TMDS", text(television("415f")))
        self.assertEqual(listed(television("415f"))["links"], [{"link": "DVI"}])

    def test_displayport(self) -> None:
        # 704.26 MHz at 24 bits is 16.9 Gbit/s, and HBR2 carries 17.28.
        [need] = listed(fixture(BOE))["modes"][0]["needs"]
        self.assertEqual((need["fits"], need["data_gbps"]), (None, 16.903))
        self.assertEqual(need["rate"], {"gbps": 21.6, "name": "HBR2", "marginal": False})
        self.assertIn("RGB 8 bits HBR2, or HBR with DSC", text(fixture(BOE)))

    def test_two_links_and_none(self) -> None:
        self.assertEqual([link["link"] for link in listed(television(video_input=0xA5))["links"]], ["DisplayPort", "HDMI"])
        analog = patched(fixture(LG), INPUT_BYTE, b"\x0e")
        self.assertEqual([mode["needs"] for mode in listed(analog)["modes"]], [[], []])
        self.assertIn("states none of HDMI, DVI and DisplayPort", text(analog))

    def test_a_mode_that_is_only_referred_to_keeps_its_offset_key(self) -> None:
        [decoded] = documents(run("decode", stdin=television("4104 e20d10")))
        [reference] = [field for field in decoded["fields"] if field["name"].startswith("cta.preference.reference") and "mode" in field]
        self.assertEqual((reference["mode"]["width"], reference["mode"]["offset"]), (1920, 0))
        self.assertNotIn("offset", documents(run("timing", "vic:16"))[0]["mode"])

    def test_each_display_of_a_file_and_a_bad_file(self) -> None:
        self.assertEqual(len(documents(run("modes", stdin=f"{fixture(LG).hex()}\n\n{fixture(AUO).hex()}".encode()))), 2)
        self.assert_refused(run("modes", stdin=b"nothing"), "no EDID")
