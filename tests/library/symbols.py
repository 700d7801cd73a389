#!/usr/bin/env python3
"""Holds the static library to what it may need and define: symbols.py NM ARCHIVE"""
import re
import subprocess
import sys

NEEDED = re.compile(
    r"""mem(cpy|set|cmp)
    # The compiler's integer helpers. Those for floating point are left out on purpose.
    | __u?(div|mod|divmod|mul|cmp)[sdt]i[234] | __(ashl|ashr|lshr|clz|ctz|ffs|popcount|bswap)[sd]i[23]
    | __aeabi_(u?[il]div(mod)?|l(lsl|lsr|asr|mul)|mem(cpy|set|clr)[48]?|unwind_cpp_pr[01])
    | __gnu_thumb1_case_\w+ | _(rest|save)gpr\w+ | _GLOBAL_OFFSET_TABLE_ | \.TOC\.
    # What a distribution's hardening flags add.
    | __stack_chk_(fail|fail_local|guard) | __mem(cpy|set)_chk""",
    re.VERBOSE,
)
INSTRUMENTATION = re.compile(r"__((a|ub|m|t)san|sanitizer|sancov|gcov|llvm)_|llvm_gc|__(start|stop)_")
DEFINED = re.compile(r"edc_|__x86\.get_pc_thunk|__odr_asan|__covrec")
WRITABLE = re.compile(r"\.[st]?(bss|data)(?!\.rel\.ro)|\*COM\*")


def main(nm: str, archive: str) -> int:
    listing = subprocess.run([nm, "--format=sysv", archive], capture_output=True, text=True, check=True)
    rows = [[cell.strip() for cell in line.split("|")] for line in listing.stdout.splitlines() if "|" in line]
    symbols = {(row[0], row[2], row[6]) for row in rows}
    defined = {name for name, kind, _ in symbols if kind.isupper() and kind != "U"}
    needed = {name for name, kind, _ in symbols if kind in "Uw"} - defined
    hooks = set(filter(INSTRUMENTATION.match, needed))

    faults = [f"needs {name}" for name in needed - hooks if not NEEDED.fullmatch(name)]
    faults += [f"defines {name} without the prefix edc_" for name in defined if not DEFINED.match(name)]
    if not hooks:  # instrumentation keeps writable counters
        faults += [f"{name} is writable" for name, _, section in symbols if WRITABLE.match(section)]
    if "edc_version" not in defined:
        faults.append("no symbols were read")
    print("\n".join(sorted(faults)) or f"needs only {', '.join(sorted(needed))}")
    return bool(faults)


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    sys.exit(main(*sys.argv[1:]))
