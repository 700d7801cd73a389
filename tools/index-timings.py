#!/usr/bin/env python3
"""Packs src/timing/timings.txt into tables.c, with the indexes that make it fast to search."""
import argparse
import sys
import textwrap
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

FOLDER = Path(__file__).resolve().parent.parent / "src" / "timing"
# As in tables.h.
BORDER = 8
CLOCK_STEP_KHZ = 250
STANDARD_MULTIPLIER, STANDARD_BITS = 0x237475E1, 7
LOOKALIKE_MULTIPLIER, LOOKALIKE_BITS = 0x9E3779B1, 10


@dataclass
class Timing:
    code: int
    width: int
    height: int
    khz: int
    h: tuple[int, ...]
    v: tuple[int, ...]
    aspect: tuple[int, ...]
    sync: str
    notes: list[str]

    def flags(self) -> int:
        """From the lowest bit of enum timing_flag."""
        notes = [note in self.notes for note in ("interlaced", "equal-fields", "border")]
        return sum(on << bit for bit, on in enumerate([sign == "+" for sign in self.sync] + notes))

    def outline(self) -> tuple[int, ...]:
        """What similar timings share."""
        return (self.width, self.height, self.khz, sum(self.h), sum(self.v),
                "interlaced" in self.notes, "border" in self.notes)

    def rates(self) -> tuple[int, int, int]:
        borders = 2 * BORDER * ("border" in self.notes)
        fields = 1 + ("interlaced" in self.notes)
        odd_line = fields == 2 and "equal-fields" not in self.notes
        h_total = self.width + sum(self.h) + borders
        v_total = self.height + fields * (sum(self.v) + borders) + odd_line
        return self.khz, nearest(self.khz * 10**6 * fields, h_total * v_total), nearest(self.khz * 1000, h_total)


def nearest(dividend: int, divisor: int) -> int:
    return (dividend + divisor // 2) // divisor


def hashed(key: int, multiplier: int, bits: int) -> int:
    return (key * multiplier & 0xFFFFFFFF) >> (32 - bits)


def read_timings() -> list[tuple[str, Timing]]:
    timings = []
    for line in (FOLDER / "timings.txt").read_text().splitlines():
        if line and not line.startswith("#"):
            family, *cells = line.split()
            code, width, height, khz, *times = (int(cell, 0) for cell in cells[:10])
            aspect = tuple(map(int, cells[10].split(":")))
            timings.append((family, Timing(code, width, height, khz, tuple(times[:3]), tuple(times[3:]),
                                           aspect, cells[11], cells[12:])))
    return timings


def array(declaration: str, values: Iterable[object]) -> str:
    cells = " ".join(str(value).replace(" ", "_") + "," for value in values)
    lines = textwrap.fill(cells, 100, initial_indent="    ", subsequent_indent="    ")
    body = lines.translate(str.maketrans("()_", "{} "))
    return f"const {declaration} = {{\n{body}\n}};\n"


def packed(timings: list[Timing]) -> list[str]:
    aspects = sorted({one.aspect for one in timings})
    columns: dict[str, list[tuple[int, ...]]] = {
        "picture": [(one.width, one.height, aspects.index(one.aspect)) for one in timings],
        "clock": [(one.khz % CLOCK_STEP_KHZ == 0, one.khz) for one in timings],
        "line": [one.h for one in timings],
        "frame": [(*one.v, one.flags()) for one in timings],
    }
    distinct = {name: sorted(set(column)) for name, column in columns.items()}
    rows = zip(*(map(distinct[name].index, column) for name, column in columns.items()))
    return [array(f"struct timing edc_timings[{len(timings)}]", rows),
            *(array(f"struct timing_{name} edc_timing_{name}s[]", distinct[name])
              for name in ("picture", "line", "frame")),
            array("uint16_t edc_timing_aspects[][2]", aspects)]


def standard_slots(codes: list[tuple[int, int]]) -> list[int]:
    slots = [hashed(code, STANDARD_MULTIPLIER, STANDARD_BITS) for code, _ in codes]
    if len(set(slots)) < len(slots):
        sys.exit("two standard codes share a slot: choose another multiplier")
    return [slots.index(slot) if slot in slots else 0 for slot in range(1 << STANDARD_BITS)]


def lookalike_chains(timings: list[Timing]) -> tuple[list[int], list[int]]:
    first = [0] * (1 << LOOKALIKE_BITS)
    following = [0]
    for row, one in enumerate(timings, start=1):
        bucket = hashed(one.khz + sum(one.h) + one.height, LOOKALIKE_MULTIPLIER, LOOKALIKE_BITS)
        following.append(first[bucket])
        first[bucket] = row
    return first, following


def own_lookalikes(one: Timing, rows: list[tuple[str, Timing]]) -> tuple[object, ...]:
    """As struct lookalikes."""
    def codes(family: str, identical: bool) -> list[int]:
        return [other.code for its_family, other in rows
                if its_family == family and other.outline() == one.outline()
                and ((other.h, other.v, other.sync) == (one.h, one.v, one.sync)) == identical] + [0, 0]

    return tuple(codes("vic", True)[:2]), codes("vic", False)[0], codes("dmt", True)[0], codes("dmt", False)[0]


def source() -> str:
    rows = read_timings()
    timings = [one for _, one in rows]
    codes = [(int(note, 0), one.code) for one in timings for note in one.notes if note.startswith("0x")]
    coded = [one for family, one in rows if family != "legacy"]
    first, following = lookalike_chains(coded)
    return "\n".join([
        "/* Written by tools/index-timings.py from timings.txt. */",
        '#include "timing/tables.h"\n',
        "// clang-format off",
        *packed(timings),
        array(f"struct standard_code edc_standard_codes[{len(codes)}]",
              ((*divmod(code, 256), dmt) for code, dmt in codes)),
        array("struct timing_rates edc_timing_rates[]", (one.rates() for one in timings)),
        array("uint8_t edc_standard_slots[]", standard_slots(codes)),
        array("uint8_t edc_first_lookalikes[]", first),
        array("uint8_t edc_next_lookalikes[]", following),
        array("struct lookalikes edc_own_lookalikes[]", (own_lookalikes(one, rows) for one in coded)),
        "// clang-format on\n",
    ])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="fail if tables.c is out of date")
    target = FOLDER / "tables.c"
    if not parser.parse_args().check:
        target.write_text(source())
    elif target.read_text() != source():
        sys.exit(f"{target} is out of date: run tools/index-timings.py")


if __name__ == "__main__":
    main()
