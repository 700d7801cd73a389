#!/usr/bin/env python3
"""Write a C file that compiles only if today's headers keep all that a release's declared.

Usage: same_layout.py RELEASE_FOLDER OUTPUT

The file holds the release's declarations under other names, so it suits any compiler and target.
"""
import re
import sys
from collections.abc import Iterator
from pathlib import Path


def joined(folder: Path, name: str, seen: set[str]) -> str:
    if name in seen:
        return ""
    seen.add(name)
    text = re.sub(r"/\*.*?\*/", "", (folder / name).read_text(), flags=re.DOTALL)
    text = re.sub(r"#ifdef __cplusplus\n.*?#endif\n", "", text, flags=re.DOTALL)
    return re.sub(r"#include <(edid-check/.*)>", lambda include: joined(folder, include[1], seen), text)


def released(text: str) -> str:
    return text.replace("edc_", "released_").replace("EDC_", "RELEASED_")


def members(body: str) -> Iterator[str]:
    """Those of an inner struct come as `outer.inner`. The room kept for later is left out."""
    for inner, declaration in re.findall(r"\s*(?:struct \{(.*?)\})?([^;]*);", body, re.DOTALL):
        for name in re.findall(r"(\w+)(?:\[\w+\])*\s*(?:,|$)", declaration):
            if name != "reserved":
                yield from (f"{name}.{member}" for member in members(inner)) if inner else [name]


def must_be_equal(code: str) -> Iterator[str]:
    for name, body in re.findall(r"^(struct \w+) \{(.*?)^\};", code, re.DOTALL | re.MULTILINE):
        yield f"sizeof({name})"
        yield f"_Alignof({name})"
        for member in members(body):
            yield f"offsetof({name}, {member})"
            yield f"sizeof((({name} *)0)->{member})"
    for body in re.findall(r"^enum \w+ \{(.*?)^\};", code, re.DOTALL | re.MULTILINE):
        yield from (f"(long long){name}" for name in re.findall(r"^\s*(EDC_\w+)", body, re.MULTILINE))


def main(folder: Path, output: Path) -> None:
    text = joined(folder, "edid-check/edid-check.h", set())
    macros = re.findall(r"^#define (EDC_(?!API)\w+) +(\S.*)", text, re.MULTILINE)
    code = re.sub(r"^#.*\n", "", text, flags=re.MULTILINE)
    prototypes = re.findall(r"^(?:EDC_API|typedef) [^;]*;", code, re.MULTILINE)
    functions = re.findall(r"^EDC_API [^;(]*?(\w+)\(", code, re.MULTILINE)

    lines = ["#include <edid-check/edid-check.h>", *(f"#define {released(name)} {value}" for name, value in macros)]
    lines += [released(code.replace("EDC_API ", ""))]
    lines += [
        f'_Static_assert({value} == {released(value)}, "{value} has changed");'
        for value in (*must_be_equal(code), *(name for name, _ in macros))
    ]
    lines += prototypes  # a second declaration must agree with the first
    lines += ["void (*const released_functions[])(void) = {", *(f"    (void (*)(void)){name}," for name in functions)]
    output.write_text("\n".join([*lines, "};", ""]))


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(Path(sys.argv[1]), Path(sys.argv[2]))
