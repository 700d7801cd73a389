#!/usr/bin/env python3
"""Write the library as one header and one source file.

Usage: amalgamate.py HEADER SOURCE DEPFILE FILE...

A FILE that is no .c file is a header that the build made.
"""

from __future__ import annotations

import argparse
import re
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PUBLIC_HEADER = ROOT / "include/edid-check/edid-check.h"
QUIET = """
/* Clang lets a header's inline functions go unused, but here they stand in the main file. */
#ifdef __clang__
#pragma clang diagnostic ignored "-Wunused-function"
#endif
"""

INCLUDE = re.compile(r'#include (?:"(?P<private>[^"]+)"|<(?P<public>edid-check/[^>]+)>|(?P<macro>\w+))')
FILE_MACRO = re.compile(r'#define (\w+) "([^"]+\.def)"')
GUARD = re.compile(r"^#ifndef (\w+)\n#define \1\n", re.MULTILINE)


class Joiner:
    """Replaces each #include of the library's own files by that file's text."""

    def __init__(self, folders: list[Path]) -> None:
        self.folders = folders
        self.files: set[Path] = set()
        self.named_by_macro: dict[str, str] = {}

    def find(self, name: str) -> Path | None:
        return next((folder / name for folder in self.folders if (folder / name).is_file()), None)

    def join(self, path: Path) -> str:
        text = path.read_text(encoding="utf-8")
        if path in self.files and GUARD.search(text):
            return ""
        self.files.add(path)
        name = path.relative_to(ROOT) if ROOT / "src" in path.parents else Path(path.name)
        return f"/* ==== {name.as_posix()} ==== */\n" + "".join(map(self.expand, text.splitlines(True)))

    def expand(self, line: str) -> str:
        if definition := FILE_MACRO.match(line):
            self.named_by_macro[definition[1]] = definition[2]
        include = INCLUDE.match(line)
        if not include:
            return line
        path = self.find(include["private"] or include["public"] or self.named_by_macro[include["macro"]])
        # A file that this build does not make stands under a condition, which the compiler judges.
        return self.join(path) if path else line


def notice() -> str:
    licence = (ROOT / "LICENSE").read_text(encoding="utf-8")
    lines = ["edid-check, joined by tools/amalgamate.py. Make changes in the project's own files.", ""]
    return "/*\n" + "".join(f" * {line}".rstrip() + "\n" for line in lines + licence.splitlines()) + " */\n"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    for output in ("header", "source", "depfile"):
        parser.add_argument(output, type=Path)
    parser.add_argument("files", type=Path, nargs="+")
    args = parser.parse_args()

    made = [path.resolve().parent for path in args.files if path.suffix != ".c"]
    joiner = Joiner([ROOT / "include", ROOT / "src", *made])
    header = joiner.join(PUBLIC_HEADER)
    source = "".join(joiner.join(path.resolve()) for path in args.files if path.suffix == ".c")
    args.header.write_text(notice() + header, encoding="utf-8")
    args.source.write_text(f'{notice()}#include "{args.header.name}"\n{QUIET}{source}', encoding="utf-8")
    inputs = " ".join(path.as_posix().replace(" ", "\\ ") for path in sorted(joiner.files))
    args.depfile.write_text(f"{args.header.as_posix()}: {inputs}\n", encoding="utf-8")


if __name__ == "__main__":
    main()
