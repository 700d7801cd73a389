"""edid-check diff."""

from __future__ import annotations

from typing import Any

from support import AUO, FIXTURES, LG, FolderTest, documents, fixture, hex_path, patched, run

DUMPS = FIXTURES / "dumps"


class Diff(FolderTest):
    def differences(self, a: bytes, b: bytes) -> dict[str, Any]:
        result = run("diff", self.write("a.bin", a), self.write("b.bin", b))
        (document,) = documents(result)
        self.assertEqual((result.returncode, document["identical"]), (1, False))
        return {difference["field"]: difference for difference in document["differences"]}

    def test_the_form_and_a_mirror_make_no_difference(self) -> None:
        result = run("diff", hex_path(LG), DUMPS / "mirrored.bin")
        self.assertEqual((result.returncode, documents(result)[0]["differences"]), (0, []))

    def test_names_the_field_with_both_values(self) -> None:
        found = self.differences(fixture(LG), patched(fixture(LG), 0x15, b"\x27"))
        self.assertEqual(list(found), ["base.size.width", "base.checksum"])
        a, b = (found["base.size.width"][side] for side in "ab")
        self.assertEqual((a["value"], b["value"], b["unit"], b["offset"]), (38, 39, "cm", 0x15))

    def test_every_byte_shows_in_some_field(self) -> None:
        original = fixture("clean")
        for offset in range(len(original)):
            changed = bytearray(original)
            changed[offset] ^= 1 << offset % 8
            self.assertTrue(self.differences(original, bytes(changed)), hex(offset))

    def test_a_block_on_one_side_is_one_difference(self) -> None:
        found = self.differences(patched(fixture("clean")[:256], 126, b"\x01"), fixture("clean"))
        self.assertLessEqual(len(found), 4)
        self.assertIn(256, [entry["b"]["offset"] for entry in found.values() if entry["a"] is None])

    def test_blocks_in_another_order_differ(self) -> None:
        original = fixture("clean")
        audio, speakers = original[0x87:0x8B], original[0x8B:0x8F]
        self.assertEqual(self.differences(original, patched(original, 0x87, speakers + audio)), {})

    def test_text(self) -> None:
        result = run("diff", "--format", "text", hex_path(LG), DUMPS / "bit-flipped.bin")
        self.assertIn("base.dtd[0].size.width\n  - 0x0042  382 mm\n  + 0x0042  378 mm\n", result.stdout)
        self.assertIn("checksum", result.stderr)

    def test_trouble(self) -> None:
        self.assert_refused(run("diff", hex_path(AUO), self.folder / "absent"), "absent")
        self.assert_refused(run("diff", DUMPS / "words-swapped.bin", hex_path(AUO)), "swapped")
        self.assert_refused(run("diff", "-", "-"), "standard input")
