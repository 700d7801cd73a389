#!/usr/bin/env python3
"""Turns hwdata's pnp.ids into tables for vendor_name.c: pnp_table.py PNP_IDS OUTPUT"""
import re
import sys
from pathlib import Path


def read_vendors(path: Path) -> dict[bytes, bytes]:
    """Names by ID. The list has a few IDs in lower case, which no EDID can spell."""
    rows = re.findall(rb"(?m)^([@-_a-z]{3})\t+(\S.*?)\s*$", path.read_bytes())
    if not rows:
        sys.exit(f"{path}: no PNP ID found")
    return {pnp_id.upper(): name for pnp_id, name in sorted(rows, reverse=True)}


def array(declaration: str, rows: list[str]) -> str:
    return f"static const {declaration} = {{\n" + "".join(f"    {row},\n" for row in rows) + "};\n"


def numbers(data: bytes) -> str:
    return ", ".join(map(str, data))


def main(source: str, output: str) -> None:
    ids, names, offsets = [], [], []
    offset = 0
    for pnp_id, name in sorted(read_vendors(Path(source)).items()):
        ids.append(f"0x{pnp_id.hex()}")
        names.append(numbers(name + b"\0"))
        offsets.append(str(offset))
        offset += len(name) + 1
    Path(output).write_text(
        "/* Generated from hwdata's pnp.ids. */\n"
        + array("uint32_t pnp_ids[]", ids)
        + array(f"uint{16 if offset <= 0xFFFF else 32}_t pnp_name_offsets[]", offsets)
        + array("unsigned char pnp_names[]", names)
    )


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
