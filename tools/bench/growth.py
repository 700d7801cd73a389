#!/usr/bin/env python3
"""Shows how the commands' time and memory grow, on made-up EDIDs that are full of distinct modes.

Ten times the blocks should cost at most ten times as much, once the cost of one block is taken off.
"""
import argparse
import struct
import sys
import tempfile
from pathlib import Path
from typing import Callable

from usage import best_of, program

BLOCKS = (1, 25, 250)
DTDS_A_BLOCK = 6
FORMULAS_A_BLOCK = 19

COMMANDS = [
    "--format json A",
    "--format text A",
    "--format csv A",
    "--format junit A",
    "--format html A",
    "modes A",
    "decode A",
    "diff A B",
    "edit A --name Other --size 600x340 --remove-mode 1280x720 --add-mode 1600x900@50 -fo OUT",
    "edit A --mend all -fo OUT",
    *(f"convert A --to {form}" for form in ("inf", "plist", "ihex", "mem")),
]


def sealed(block: bytes) -> bytes:
    block = block.ljust(127, b"\0")
    return block + bytes([-sum(block) % 256])


def dtd(width: int, height: int) -> bytes:
    """At 60 Hz, on a screen of 527 x 296 mm."""
    h_blank, v_blank = 160, 45
    clock = (width + h_blank) * (height + v_blank) * 60 // 10_000
    return struct.pack("<H", clock) + bytes([
        width & 255, h_blank, width >> 8 << 4, height & 255, v_blank, height >> 8 << 4,
        48, 32, 0x35, 0, 527 & 255, 296 & 255, 0x21, 0, 0, 0x1E])


def base(extensions: int) -> bytes:
    """Its greatest clock leaves a mode out, so that there is something to mend."""
    return sealed(
        bytes.fromhex("00ffffffffffff00 5298 0100 01000000 0120 0104 a5351e78 07")
        + bytes.fromhex("ee91a3544c99260f5054 200000") + b"\1\1" * 8 + dtd(1920, 1080)
        + b"\0\0\0\xfd\0" + bytes([48, 75, 30, 90, 10, 1]) + b"\n      "
        + b"\0\0\0\xfc\0Made up\n     " + dtd(1280, 720) + bytes([extensions]))


def size_of(number: int) -> tuple[int, int]:
    return 1024 + 8 * (number % 100), 600 + 2 * (number // 100)


def cta(first: int) -> bytes:
    sizes = (size_of(first * DTDS_A_BLOCK + i) for i in range(DTDS_A_BLOCK))
    return sealed(bytes([2, 3, 4, 0]) + b"".join(dtd(*size) for size in sizes))


def stereo(first: int) -> bytes:
    """Has a finding whose mending is refused: its first timing is marked as stereo."""
    block = bytearray(cta(first)[:-1])
    block[4 + 17] |= 0x20
    return sealed(bytes(block))


def revision(first: int) -> bytes:
    """Has a finding that can be mended: an unknown revision."""
    return sealed(bytes([2, 9]) + cta(first)[2:-1])


def offset(first: int) -> bytes:
    """Has a finding whose mending fails its trial: the HDR block that it uncovers has a flaw."""
    return sealed(bytes([2, 3, 0x90, 0, 0xE3, 6, 5, 0]) + cta(first)[4:4 + 18])


def displayid(first: int) -> bytes:
    sizes = (size_of(first * FORMULAS_A_BLOCK + i) for i in range(FORMULAS_A_BLOCK))
    timings = b"".join(struct.pack("<BHHB", 2, w - 1, h - 1, 59) for w, h in sizes)
    section = bytes([0x20, 121, 0, 0, 0x24, 0, len(timings)]) + timings.ljust(118, b"\0")
    return sealed(b"\x70" + section + bytes([-sum(section) % 256]))


KINDS: dict[str, Callable[[int], bytes]] = {
    kind.__name__: kind for kind in (cta, displayid, stereo, revision, offset)}


def make(kind: str, blocks: int, first: int) -> bytes:
    return base(blocks - 1) + b"".join(KINDS[kind](first + i) for i in range(blocks - 1))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("edid_check", type=program)
    parser.add_argument("--only", default="", help="the commands that hold this text")
    parser.add_argument("--kind", choices=KINDS, action="append", help="of extension block")
    parser.add_argument("--rounds", type=int, default=3)
    args = parser.parse_args()

    print(f"ms of CPU and peak KiB at {BLOCKS} blocks")
    with tempfile.TemporaryDirectory() as folder:
        paths = {name: Path(folder, name) for name in ("A", "B", "OUT")}
        for kind in args.kind or KINDS:
            for words in (words for words in COMMANDS if args.only in words):
                command = [args.edid_check, *(str(paths.get(word, word)) for word in words.split())]
                row = f"{kind:10}"
                for blocks in BLOCKS:
                    paths["A"].write_bytes(make(kind, blocks, 0))
                    paths["B"].write_bytes(make(kind, blocks, 1))
                    paths["OUT"].unlink(missing_ok=True)
                    usage = best_of(args.rounds, command)
                    if usage.status not in (0, 1) or ("OUT" in words) != paths["OUT"].exists():
                        sys.exit(f"{words}: failed at {blocks} blocks of {kind}")
                    row += f"{usage.seconds * 1000:8.1f} {usage.peak_kib:6}"
                print(f"{row}  {words}", flush=True)


if __name__ == "__main__":
    main()
