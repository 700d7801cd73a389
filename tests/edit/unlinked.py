#!/usr/bin/env python3
"""A program that only reads links nothing of the editor: unlinked.py NM ARCHIVE PROGRAM"""
import re
import subprocess
import sys


def listing(nm: str, path: str) -> str:
    return subprocess.check_output([nm, "-A", "--defined-only", "--extern-only", path], text=True)


def main(nm: str, archive: str, program: str) -> int:
    editing = set(re.findall(r"(?m):edit_[^:]*:\w+ \w (edc_\w+)$", listing(nm, archive)))
    linked = set(re.findall(r"(?m) (edc_\w+)$", listing(nm, program)))
    if "edc_add_mode" not in editing or "edc_check" not in linked:
        print("no symbols were read")
        return 1
    print(f"linked, of the editor's {len(editing)} symbols:", *sorted(editing & linked) or ["none"])
    return bool(editing & linked)


if __name__ == "__main__":
    if len(sys.argv) != 4:
        sys.exit(__doc__)
    sys.exit(main(*sys.argv[1:]))
