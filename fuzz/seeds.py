#!/usr/bin/env python3
"""A fuzz target's seeds: the fixtures, an EDID for each dictionary entry, and past findings."""
import argparse
import ast
import random
import re
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

FUZZ = Path(__file__).resolve().parent
FIXTURES = FUZZ.parent / "fixtures"
BLOCK_SIZE = 128
Seeds = dict[str, bytes]


def files(folder: Path, pattern: str = "*") -> Seeds:
    return {path.name: path.read_bytes() for path in sorted(folder.glob(pattern)) if path.is_file()}


def sealed(body: bytes) -> bytes:
    return body + bytes([-sum(body) % 256])


def block(start: bytes) -> bytes:
    return sealed(start.ljust(BLOCK_SIZE - 1, b"\0"))


def filled(start: bytes, size: int) -> bytes:
    return start + bytes(range(1, 1 + size - len(start)))


def section(data_block: bytes) -> bytes:
    version = 0x13 if data_block[0] < 0x20 else 0x20
    return sealed(bytes([version, len(data_block), 3, 0]) + data_block)


def built_edids(base: bytes) -> Seeds:
    """Puts each entry of edid.dict where it belongs, as the heading above it tells."""
    seeds = {}
    extended = block(base[:126] + b"\1")
    for group in (FUZZ / "edid.dict").read_text().split("\n# ")[1:]:
        for name, escaped in re.findall(r'(\w+)="(.*)"', group):
            start = bytes.fromhex(escaped.replace("\\x", ""))
            if group.startswith("Descriptors"):
                seeds[name] = block(base[:108] + filled(start, 18))
            elif group.startswith("Extensions"):
                seeds[name] = extended + block(filled(start, 64))
            elif group.startswith("CTA"):
                data_block = filled(start, 1 + start[0] % 32)
                seeds[name] = extended + block(bytes([2, 3, 4 + len(data_block), 0xF0]) + data_block)
            else:
                standalone = section(filled(start, 3 + start[2]))
                seeds[name] = extended + block(b"\x70" + standalone)
                seeds[f"{name}-standalone"] = standalone.ljust(BLOCK_SIZE, b"\0")
    return seeds


def table(edid: bytes) -> bytes:
    """The least that is one. The dump target has the other shapes, which are slow to read."""
    return "".join(f"{at:02X} {byte:02X}\n" for at, byte in enumerate(edid)).encode()


def short_tables(edid: bytes) -> Seeds:
    """In each shape that an extractor leaves, with few columns, as long texts are slow."""
    rows = "".join(f"{at:X} {byte:02X} {byte:08b}\n" for at, byte in enumerate(edid))
    shapes = {
        "lines": rows,
        "one-line": rows.replace("\n", " "),
        "cells": rows.replace(" ", "\n"),
        "columns": "".join(f"{byte:{form}}\n" for form in ("02X", "08b") for byte in edid),
        "csv": "".join(f"{at},{at:X},N,{byte:02X},{byte}\n" for at, byte in enumerate(edid)),
    }
    return {f"table-{name}": text.encode() for name, text in shapes.items()}


def with_changes(edids: Seeds) -> Seeds:
    """Each EDID after four steps of edit.c, none of whose bytes is zero."""
    dice = random.Random(1)
    return {name: bytes(dice.choices(range(1, 256), k=24)) + edid for name, edid in edids.items() if edid[0] == 0}


def datasheets() -> Seeds:
    """The made-up tables that the tests hold as long strings."""
    tests = ast.parse((FUZZ.parent / "tests/cli/test_datasheet.py").read_text(encoding="utf-8"))
    texts = [node.value for node in ast.walk(tests) if isinstance(node, ast.Constant) and isinstance(node.value, str)]
    tables = [text.encode() for text in texts if text.count("\n") > 1]
    return {f"table-{number}": text for number, text in enumerate([*tables, b"".join(tables[:3])])}


def seeds_of(target: str) -> Seeds:
    panels = {name.removesuffix(".hex"): bytes.fromhex(text.decode()) for name, text in files(FIXTURES, "*.hex").items()}
    edids = panels | built_edids(panels["auo-b173hanaa0"])
    one_block = panels["lg-lp173wf5-spz1"]
    if target == "dump":
        seeds = panels | files(FIXTURES / "dumps") | short_tables(one_block)
        del seeds["manifest.json"]
    elif target == "datasheet":
        seeds = datasheets() | {"table": table(one_block)}
    elif target == "edit":
        seeds = with_changes(edids)
    elif target == "profile":
        profiles = files(FIXTURES, "*.profile.json")
        seeds = {name: text + edids[name.split(".")[0]] for name, text in profiles.items()}
        profile = profiles["auo-b173hanaa0.profile.json"]
        seeds |= {name: profile + edid for name, edid in edids.items() if edid[0] == 0}
    else:
        seeds = edids | files(FIXTURES / "dumps", "*.bin")
    return seeds | files(FUZZ / "regressions" / target)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("target", choices=[path.stem for path in FUZZ.glob("*.options")])
    action = parser.add_mutually_exclusive_group(required=True)
    action.add_argument("--zip", type=Path, help="write them to this archive")
    action.add_argument("--replay", type=Path, help="run this program on them")
    args = parser.parse_args()

    seeds = seeds_of(args.target)
    if args.zip:
        with zipfile.ZipFile(args.zip, "w") as archive:
            for name, data in seeds.items():
                archive.writestr(name, data)
        return 0
    with tempfile.TemporaryDirectory() as folder:
        for name, data in seeds.items():
            Path(folder, name).write_bytes(data)
        return subprocess.run([args.replay.resolve(), *seeds], cwd=folder).returncode != 0


if __name__ == "__main__":
    sys.exit(main())
