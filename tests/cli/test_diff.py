"""edid-check diff."""

from __future__ import annotations

import json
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

    def test_xx_equals_any_byte_in_each_form(self) -> None:
        original = fixture(AUO)
        cells = original.hex(" ").split()
        cells[0x0C:0x10] = ["xx"] * 4
        cells[0xC4] = "XX"
        unit = bytearray(patched(original, 0x0C, b"\1\2\3\4"))
        unit[0xC4] += 1
        unit[0x85 + unit[0x82]] -= 1  # DisplayID's own checksum
        rows = [cells[start : start + 16] for start in range(0, 256, 16)]
        plain = "\n".join(" ".join(row) for row in rows)
        forms: list[str | bytes] = [
            plain,
            plain[:-2] + "xx",
            plain.replace(" ", ""),
            plain.encode("utf-16"),
            "\n".join(f"{16 * i:04x}: " + " ".join(row) for i, row in enumerate(rows)),
            "uint8_t edid[] = {" + ", ".join("0x" + cell for cell in cells) + "};",
            "// a profile\n" + json.dumps({"vendor": "AUO", "edid": plain.splitlines()}),
        ]
        good, other = self.write("good.bin", bytes(unit)), self.write("other.bin", patched(bytes(unit), 0x15, b"\x27"))
        for form in forms:
            pattern = self.write("pattern.txt", form)
            for pair in [(pattern, good), (good, pattern), (pattern, pattern)]:
                result = run("diff", *pair)
                self.assertEqual((result.returncode, result.stderr), (0, ""), form)
                self.assertEqual(documents(result)[0]["not_compared"], 5 + 3)
            differences = documents(run("diff", pattern, other))[0]["differences"]
            self.assertEqual([difference["field"] for difference in differences], ["base.size.width"])
        self.assertIn("but for 8", run("diff", "--format", "text", pattern, good).stdout)
        self.assertEqual(run(self.write("masked.txt", plain)).returncode, 2)

    def test_a_last_byte_of_xx_is_no_stray_word(self) -> None:
        self.assertEqual(run("diff", self.write("last.txt", fixture(LG).hex(" ")[:-2] + "xx"), hex_path(LG)).returncode, 0)

    def test_a_byte_that_i2cdump_failed_to_read_is_not_any(self) -> None:
        cells = fixture(LG).hex(" ").split()
        cells[0x40] = "XX"
        heading = "   " + "".join(f"  {i:x}" for i in range(16)) + "    0123456789abcdef\n"
        rows = "".join(f"{i:02x}: {' '.join(cells[i : i + 16])}    {'.' * 16}\n" for i in range(0, 128, 16))
        self.assert_refused(run("diff", self.write("failed.txt", heading + rows), hex_path(LG)), "failed.txt")

    def test_trouble(self) -> None:
        self.assert_refused(run("diff", hex_path(AUO), self.folder / "absent"), "absent")
        self.assert_refused(run("diff", DUMPS / "words-swapped.bin", hex_path(AUO)), "swapped")
        self.assert_refused(run("diff", "-", "-"), "standard input")
