#!/usr/bin/env python3
"""Rewrites src/timing/lookalike_index.h. Run it after a change to the DMT or VIC table."""
import re
from pathlib import Path

FOLDER = Path(__file__).resolve().parent.parent / "src" / "timing"
MULTIPLIER = 0x9E3779B1
BUCKETS = 256


def buckets(table: str) -> list[int]:
    """The bucket of each row, as lookalike.c computes it."""
    result = []
    for row in re.findall(r"^ +ROW\(([^A-Z]*)", (FOLDER / table).read_text(), re.MULTILINE):
        _, _, height, clock, *h_blank = (int(cell, 0) for cell in row.split(",")[:7])
        result.append(((clock + sum(h_blank) + height) * MULTIPLIER & 0xFFFFFFFF) >> 24)
    return result


def array(name: str, values: list[int]) -> str:
    cells = [f"{value:3}," for value in values]
    lines = ("    " + " ".join(cells[i:i + 16]) + "\n" for i in range(0, len(cells), 16))
    return f"static const uint8_t {name}[{len(values)}] = {{\n{''.join(lines)}}};\n"


def main() -> None:
    first = [0] * BUCKETS
    following = [0]
    for row, bucket in enumerate(buckets("dmt.c") + buckets("vic.c"), start=1):
        following.append(first[bucket])
        first[bucket] = row
    (FOLDER / "lookalike_index.h").write_text(f"""\
/* Written by tools/index-timings.py. Rows count from 1 through the DMTs and then the VICs. */
#ifndef EDC_TIMING_LOOKALIKE_INDEX_H
#define EDC_TIMING_LOOKALIKE_INDEX_H

#include <stdint.h>

#define LOOKALIKE_MULTIPLIER UINT32_C({MULTIPLIER:#x})

// clang-format off
{array("first_rows", first)}
{array("next_rows", following)}// clang-format on

#endif
""")


if __name__ == "__main__":
    main()
