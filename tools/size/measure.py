#!/usr/bin/env python3
"""Builds the programs of firmware.c for a Cortex-M0+, and fails if one is over a budget."""
import argparse
import subprocess
import sys
from pathlib import Path

from stack import depth, tool, worst_chain

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
KIB = 1024
BUDGETS = {  # of flash and of stack
    "name_and_mode": (8 * KIB, 3 * KIB),
    "summary_and_modes": (36 * KIB, 3 * KIB),
    "every_rule": (96 * KIB, 3 * KIB),
    "editing": (64 * KIB, 3 * KIB),
    "reading_text": (56 * KIB, 7 * KIB),
}
TARGET = ["-mcpu=cortex-m0plus", "-mthumb"]


def quietly(*command: str | Path) -> None:
    done = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    if done.returncode:
        sys.exit(done.stdout)


def compile_all(build: Path) -> None:
    if not (build / "build.ninja").exists():
        quietly("meson", "setup", build, ROOT, "--werror", "--cross-file", HERE / "cortex-m0plus.ini")
    quietly("ninja", "-C", build)
    tool("gcc", *TARGET, "-Os", "-ffunction-sections", "-fcallgraph-info=su", f"-I{ROOT}/include",
         "-c", HERE / "firmware.c", "-o", build / "firmware.o")


def link(build: Path, entry: str) -> Path:
    """With libgcc and newlib-nano's memcpy, memset and memcmp, but no start-up code."""
    program = build / f"{entry}.elf"
    tool("gcc", *TARGET, "--specs=nano.specs", "-nostartfiles", f"-Wl,--entry={entry},--gc-sections,--emit-relocs",
         build / "firmware.o", build / "src/libedid-check.a", "-o", program)
    return program


def measure(build: Path, entry: str, verbose: bool) -> bool:
    program = link(build, entry)
    flash = int(tool("size", program).splitlines()[1].split()[0])
    symbols = [line.split() for line in tool("nm", "--print-size", "--size-sort", program).splitlines()]
    writable = sum(int(size, 16) for _, size, kind, _ in symbols if kind in "bBdD")
    chain = worst_chain(program, entry, build)
    flash_budget, stack_budget = BUDGETS[entry]
    fits = flash <= flash_budget and writable == 0 and depth(chain) <= stack_budget
    print(f"{entry:18} {flash:6} of {flash_budget:5} {writable:9} {depth(chain):6} of {stack_budget}"
          f"  {'fits' if fits else 'OVER BUDGET'}")
    if verbose or not fits:
        print("  deepest:", " > ".join(f"{name} {frame}" for name, frame in chain))
        print("  largest:", ", ".join(f"{name} {int(size, 16)}" for _, size, _, name in symbols[:-21:-1]))
    return fits


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--build", type=Path, default=ROOT / "build-m0", help="the build folder")
    parser.add_argument("-v", "--verbose", action="store_true", help="name the deepest calls and largest symbols")
    args = parser.parse_args()
    build = args.build.resolve()
    compile_all(build)
    print(f"{'bytes':18} {'flash':>15} {'writable':>9} {'stack':>14}")
    return not all([measure(build, entry, args.verbose) for entry in BUDGETS])


if __name__ == "__main__":
    sys.exit(main())
