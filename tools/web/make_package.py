#!/usr/bin/env python3
"""Write the npm package's archive.

Usage: make_package.py MANIFEST MODULE TYPES SCHEMA README LICENSE VERSION OUTPUT
"""

from __future__ import annotations

import gzip
import io
import json
import sys
import tarfile
from pathlib import Path

from report_types import declarations


def archive(files: dict[str, str]) -> bytes:
    """With no dates or owners, so that the same source gives the same bytes."""
    packed = io.BytesIO()
    with tarfile.open(fileobj=packed, mode="w") as tar:
        for name, text in files.items():
            content = text.encode()
            entry = tarfile.TarInfo(f"package/{name}")
            entry.size = len(content)
            tar.addfile(entry, io.BytesIO(content))
    return gzip.compress(packed.getvalue(), mtime=0)


def main() -> None:
    if len(sys.argv) != 9:
        sys.exit(__doc__)
    *sources, version, output = sys.argv[1:]
    manifest, module, types, schema, readme, terms = (Path(name).read_text(encoding="utf-8") for name in sources)
    files = {
        "package.json": json.dumps({**json.loads(manifest), "version": version}, indent=2) + "\n",
        "index.js": module,
        "index.d.ts": types + declarations(json.loads(schema)),
        "README.md": readme,
        "LICENSE": terms,
    }
    Path(output).write_bytes(archive(files))


if __name__ == "__main__":
    main()
