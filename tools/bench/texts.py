#!/usr/bin/env python3
"""Times edid-check on large texts that hold no EDID: ordinary ones, and ones that nearly do."""
import argparse
import base64
import random
import tempfile
from pathlib import Path
from typing import Callable

from usage import best_of, program

MIB = 1 << 20
LARGEST = 64  # MiB, of an input
WORDS = ("the of a display panel is connected to output and mode was set for each face added by "
         "driver with 60 Hz when it failed, (see below) Some data header.").split()
HEADER = "00 ff ff ff ff ff ff 00"

# Makes the piece of a text that has this number.
Shape = Callable[[random.Random, int], str]


def same(text: str) -> Shape:
    return lambda rng, n: text


def xxd(rng: random.Random, n: int) -> str:
    row = rng.randbytes(16)
    gutter = "".join(chr(byte) if 32 <= byte < 127 else "." for byte in row)
    return f"{16 * n:08x}: {row.hex(' ', 2)}  {gutter}\n"


def sparse(rng: random.Random, count: int) -> bytes:
    """Mostly 0x00 and some 0xff, as a firmware is, but too few to make a header."""
    return bytes(rng.choices([0, 0xFF, 0x20, 0x47, 0xE5], [20, 1, 4, 4, 4], k=count))


def log(rng: random.Random, n: int) -> str:
    return (f"[{n / 997:12.6f}] i915 0000:00:02.0: [drm:intel_dp_detect [i915]] "
            f"[CONNECTOR:{rng.randrange(300)}:DP-1] status 0x{rng.getrandbits(32):08x}\n")


ORDINARY: dict[str, Shape] = {
    "prose": lambda rng, n: " ".join(rng.choices(WORDS, k=14)) + "\n",
    "cyrillic": lambda rng, n: "Монитор не показывает изображение после обновления\r\n",
    "log": log,
    "json": lambda rng, n: f'{{"id": {n}, "name": "{rng.choice(WORDS)}", "at": [0, {n % 977}]}},\n',
    "html": lambda rng, n: f'<tr><td class="n">{n}</td><td><b>{rng.choice(WORDS)}</b></td></tr>\n',
    "csv": lambda rng, n: ",".join(str(rng.randrange(10 ** (i % 4))) for i in range(12)) + "\n",
    "base64": lambda rng, n: base64.encodebytes(rng.randbytes(57)).decode(),
    "hex": lambda rng, n: rng.randbytes(16).hex(" ") + "\n",
    "hex-string": lambda rng, n: rng.randbytes(32).hex(),
    "hex-sparse": lambda rng, n: sparse(rng, 16).hex(" ") + "\n",
    "hex-zeros": same("00 " * 15 + "00\n"),
    "hex-paragraphs": lambda rng, n: rng.randbytes(16).hex(" ") + ("\n" if n % 4 else "\n\nnext\n"),
    "xxd": xxd,
    "c-array": lambda rng, n: "".join(f"0x{byte:02x}, " for byte in rng.randbytes(12)) + "\n",
}

CONTRIVED: dict[str, Shape] = {
    "near-headers": same("00 ff ff ff ff ff fe 00 00 ff ff ff ff ff fe 00\n"),
    "headers": same(HEADER + "\n"),
    "headers-in-prose": same(f"It starts with {HEADER} as all do.\n"),
    "brackets": same("{[("),
    "lists": same("{0},[0],(0),"),
    "names-in-brackets": same("[a](b){c}"),
    "tags": same("<a <b [i &a"),
    "digits": same("0 1 "),
    "zero-lines": same("0\n"),
    "byte-lines": same("00\nff\n"),
    "empty-lines": same("\n"),
    "letters": same("g h "),
    "first-rows": same("0 00 Header 00 00000000\n1 01 Header FF 11111111\n"),
    "first-cells": same("0 0 1 ff 2 ff 3 ff "),
}

SHAPES = ORDINARY | CONTRIVED


def make(shape: Shape, size: int) -> bytes:
    """Past its first MiB, a text repeats."""
    rng = random.Random(1)
    text = bytearray()
    number = 0
    while len(text) < MIB:
        text += shape(rng, number).encode()
        number += 1
    return bytes(text * (size // len(text) + 1))[:size]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("edid_check", type=program)
    parser.add_argument("shapes", nargs="*", metavar="shape", help=", ".join(SHAPES))
    parser.add_argument("--mib", type=int, default=LARGEST, help="the size of each text")
    parser.add_argument("--rounds", type=int, default=1)
    args = parser.parse_args()
    for name in set(args.shapes) - set(SHAPES):
        parser.error(f"{name}: no such shape")

    print(f"{'shape':18} {'CPU s':>6} {f'for {LARGEST} MiB':>11} {'peak MiB':>9}")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "text")
        for name in args.shapes or SHAPES:
            path.write_bytes(make(SHAPES[name], args.mib * MIB))
            usage = best_of(args.rounds, [args.edid_check, str(path)])
            print(f"{name:18} {usage.seconds:6.2f} {usage.seconds * LARGEST / args.mib:11.1f} "
                  f"{usage.peak_kib / 1024:9.1f}", flush=True)


if __name__ == "__main__":
    main()
