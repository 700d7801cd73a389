#!/usr/bin/env python3
"""Write the public functions as a module-definition file, which tells what a DLL exports.

Usage: list_exports.py HEADER OUTPUT

Marking them dllexport instead would make every program that links the static library export them.
"""

import re
import sys
from pathlib import Path

header, output = map(Path, sys.argv[1:])
names = re.findall(r"(?m)^EDC_API\s[^;(]*?(\w+)\(", header.read_text(encoding="utf-8"))
output.write_text("EXPORTS\n" + "".join(f"    {name}\n" for name in sorted(names)), encoding="utf-8")
