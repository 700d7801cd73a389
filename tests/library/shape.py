#!/usr/bin/env python3
"""Holds the source to the shape that docs/architecture.md describes."""
import graphlib
import re
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
LIBRARY = ROOT / "src"
PROGRAM = ROOT / "tools/edid-check"
MOST_FILES = 30
MOST_INLINING_ORDERS = 12


def sources(top: Path) -> dict[Path, str]:
    return {path.relative_to(top): path.read_text() for path in sorted(top.rglob("*.[ch]"))}


def includes(text: str) -> list[Path]:
    return [Path(name) for name in re.findall(r'^#include "(.*\.h)"', text, re.MULTILINE)]


def upward_includes() -> Iterator[str]:
    order = re.findall(r"^subdir\('(\w+)'\)", (LIBRARY / "meson.build").read_text(), re.MULTILINE)
    for path, text in sources(LIBRARY).items():
        for header in includes(text):
            if (LIBRARY / header).exists() and order.index(header.parts[0]) > order.index(path.parts[0]):
                yield f"src/{path} uses {header}, which is below it"


def cycles(top: Path) -> Iterator[str]:
    """A source file and its header count as one."""
    uses: dict[Path, set[Path]] = {}
    for path, text in sources(top).items():
        unit = path.with_suffix("")
        uses.setdefault(unit, set()).update({header.with_suffix("") for header in includes(text)} - {unit})
    try:
        graphlib.TopologicalSorter(uses).prepare()
    except graphlib.CycleError as error:
        yield "a cycle: " + " < ".join(map(str, error.args[1]))


def crowded_folders(top: Path) -> Iterator[str]:
    for folder, count in Counter(path.parent for path in sources(top)).items():
        if count > MOST_FILES:
            yield f"{(top / folder).relative_to(ROOT)} has {count} source files"


def second_paths() -> Iterator[str]:
    texts = sources(LIBRARY)
    yield from (f"src/{path} depends on optimisation" for path, text in texts.items()
                if re.search(r"__OPTIMIZE|__builtin_constant_p|__NO_INLINE__", text))
    orders = sum(len(re.findall(r"^(?!#).*\b(?:ALWAYS|NO)_INLINE\b", text, re.MULTILINE)) for text in texts.values())
    if orders > MOST_INLINING_ORDERS:
        yield f"there are {orders} inlining orders"


def main() -> int:
    faults = [*upward_includes(), *cycles(LIBRARY), *crowded_folders(LIBRARY), *crowded_folders(PROGRAM), *second_paths()]
    print("\n".join(faults) or f"{len(sources(LIBRARY))} files of the library are in shape")
    return bool(faults)


if __name__ == "__main__":
    sys.exit(main())
