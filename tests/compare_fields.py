#!/usr/bin/env python3
"""Holds `edid-check decode` to edid-decode's listings of the same displays.

Each line of a listing must match a pattern of compare_fields.map, which names the fields that say
the same; so nothing that edid-decode decodes can be missing or raw. Modes are compared with their
whole timing. Each bit must belong to a field, and no name may come twice.

    tests/compare_fields.py PROGRAM --corpus displays.jsonl.xz
    tests/compare_fields.py PROGRAM --dumps FOLDER --reference edid-decode
"""

from __future__ import annotations

import argparse
import json
import re
import subprocess
import sys
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, field
from functools import lru_cache, partial
from pathlib import Path
from typing import Any

from agreement import DISPUTED_MODES, Display, read_corpus, read_dumps

Field = dict[str, Any]
Test = Callable[[Field], bool]
Difference = tuple[str, str]  # its kind, and the detail

NUMBER = r"(0x[0-9a-f]+|-?\d+(?:\.\d+)?)"
MODE = re.compile(
    r"(?m)^ *([A-Za-z]*).*: +(\d+)x(\d+)(i?) +\S+ Hz .* ([\d.]+) MHz.*\n"
    r" +Hfront +(\S+) Hsync +(\S+) Hback +(\S+)( Hpol P)?.*\n"
    r" +Vfront +(\S+) Vsync +(\S+) Vback +(\S+)( Vpol P)?.*(?:\n.* Even Field)?"
)
TIMING = ("width", "height", "interlaced", "pixel_clock_khz") + tuple(
    f"{axis}_{part}" for axis in "hv" for part in ("front", "sync", "back", "sync_positive")
)
CLAIM = re.compile(r"(\+?)([\w.]+)(?:([#*=:<$~!])(.*))?")


@dataclass
class Section:
    heading: re.Pattern[str]
    prefix: str
    lines: list[tuple[re.Pattern[str], list[str]]] = field(default_factory=list)


@dataclass
class Claim:
    key: str  # empty for a line that no pattern matches
    line: str
    operator: str = ""
    test: Test | None = None  # None for a flag, which is counted


@dataclass
class Map:
    sections: list[Section] = field(default_factory=list)
    flags: dict[str, Test] = field(default_factory=dict)  # claims that are counted both ways
    known: dict[str, int] = field(default_factory=dict)


def qualified(prefix: str, name: str) -> str:
    return name[1:] if name.startswith(".") else f"{prefix}.{name}"


def flag_test(claim: str) -> Test:
    bit = int(claim.partition(":")[2] or 0)
    return lambda found: bool(found["raw"] >> bit & 1)


@lru_cache(maxsize=None)
def load_map() -> Map:
    result = Map()
    for line in Path(__file__).with_suffix(".map").read_text().splitlines():
        if not line or line.startswith(";"):
            continue
        left, _, right = (part.strip() for part in line.partition("=>"))
        if line.startswith("!"):
            result.known[left[1:].strip()] = int(right)
            continue
        pattern = re.compile(left.removeprefix("[").replace("%%", NUMBER))
        if line.startswith("["):
            result.sections.append(Section(pattern, right))
        else:
            section = result.sections[-1]
            section.lines.append((pattern, right.split("; ") if right else []))
            for claim in section.lines[-1][1]:
                if claim.startswith("+"):
                    result.flags[qualified(section.prefix, claim[1:])] = flag_test(claim)
    return result


@lru_cache(maxsize=None)
def key_of(name: str) -> str:
    """A field's name without what tells equal blocks apart."""
    key = re.sub(r"\[\d+\]", "", name).replace("displayid.cta.", "cta.").replace("hdmi_scdb", "hdmi_forum")
    descriptors = "dtd|name|serial|text|range_limits|color_management|established_iii|color_points|cvt_codes"
    return re.sub(rf"^(cta|vtb)\.({descriptors})\.", r"base.\2.", key)


def is_near(value: object, printed: str, scale: float) -> bool:
    """Within the last digit that the listing prints, or the last of our six decimals."""
    number = int(printed, 16) if printed.startswith("0x") else float(printed)
    step = 10.0 ** -len(printed.partition(".")[2]) if "." in printed else 0
    return isinstance(value, (int, float)) and abs(value * scale - number) <= max(step, 1e-6 * scale, 2e-5 * number * bool(step))


def numbers_in(text: str) -> set[str]:
    return set(re.findall(r"\d+(?:\.\d+)?", text))


def text_test(style: str, printed: str) -> Test:
    if style == "?":
        return lambda found: True
    if style == "#":
        return lambda found: numbers_in((found["text"] or "")) == numbers_in(printed)
    start = re.sub(r"\b0x", "", printed.removesuffix(style)).strip().lower()
    return lambda found: re.sub("[^ -~]", ".", found["text"] or "").lower().startswith(start)


def value_test(operator: str, argument: str, captures: Iterator[str | None]) -> Test | None:
    """None where the line leaves the value out."""
    if operator == "=":
        return lambda found: bool(found["raw"] == int(argument))
    if operator == "!":
        return lambda found: found["value"] is None
    printed = next(captures)
    if operator == "<":
        raws = [i for i, word in enumerate(argument.split("|")) if word and re.match(word, printed or "-")]
        return lambda found: bool(raws) and found["raw"] == raws[0]
    if printed is None:
        return None
    text = printed
    if operator == "#":
        return lambda found: is_near(found["raw"], text, 1)
    if operator == "$":
        return text_test(argument, text)
    if operator == "~":
        return lambda found: 0 <= (found["value"] or 0) - int(text) <= 1
    # Where a code of 0 states nothing, the listing prints the zero.
    return lambda found: is_near(found["value"] or 0, text, float(argument or 1))


def claims_of(listing: str) -> Iterator[Claim]:
    sections = load_map().sections
    block = section = sections[0]
    for line in MODE.sub("", listing).split("\n"):
        text = line.strip()
        if not line.startswith("    ") and text:
            section = next((s for s in sections[1:] if s.heading.match(text)), block)
            block = section if line.startswith("Block") else block
            if section is not block or line.startswith("Block"):
                continue
        rule = next(((m, c) for p, c in section.lines + sections[0].lines if (m := p.match(text))), None)
        if not rule:
            yield Claim("", text)
            continue
        captures = iter(rule[0].groups())
        for claim in rule[1]:
            parts = CLAIM.fullmatch(claim)
            assert parts, claim
            sign, name, operator, argument = parts.groups("")
            if sign == "+":
                yield Claim(qualified(section.prefix, claim[1:]), text)
            elif test := value_test(operator, argument, captures):
                yield Claim(qualified(section.prefix, name), text, operator, test)


def compare_values(listing: str, fields: list[Field]) -> Iterator[Difference]:
    by_key: dict[str, list[Field]] = defaultdict(list)
    for found in fields:
        if found["role"] != "group":
            by_key[key_of(found["name"])].append(found)
    passed: Counter[tuple[str, str]] = Counter()
    flags: Counter[str] = Counter()
    for claim in claims_of(listing):
        if not claim.key:
            yield "line with no pattern", claim.line
        elif claim.test is None:
            flags[claim.key] += 1
        else:  # the listing leaves some fields out, but keeps their order
            candidates, sort = by_key[claim.key], (claim.key, claim.operator)
            at = next((i for i in range(passed[sort], len(candidates)) if claim.test(candidates[i])), None)
            if at is None:
                yield claim.key, f"{claim.line} | {[f['text'] for f in candidates]}"
            else:
                passed[sort] = at + 1
    for flag, is_set in load_map().flags.items():
        key = flag.partition(":")[0]
        ours = sum(map(is_set, by_key.get(key, ())))
        if ours != flags[flag]:
            yield key, f"{flag} is set {ours} times, and {flags[flag]} in the listing"


def listed_modes(listing: str) -> Iterator[tuple[str, tuple[int, ...]]]:
    """Each mode's sort, such as DTD or VIC, and its values in the order of TIMING."""
    for sort, width, height, interlaced, mhz, *axes in MODE.findall(listing):
        blanking = (bool(text) if i % 4 == 3 else int(text) for i, text in enumerate(axes))
        yield sort, (int(width), int(height), bool(interlaced), round(float(mhz) * 1000), *blanking)


def is_disputed(timing: tuple[int, ...]) -> bool:
    """The listing's tables have these wrong; tests/timing/ holds ours to other sources."""
    width, height, _, khz, *_ = timing
    return (width, height, khz) in DISPUTED_MODES


def compare_modes(listing: str, fields: list[Field]) -> Iterator[Difference]:
    listed = [(sort, timing) for sort, timing in listed_modes(listing) if not is_disputed(timing)]
    theirs = Counter(timing for _, timing in listed)
    for found in fields:
        mode = found.get("mode")
        if not mode or re.search(r"\.reference", found["name"]) and not (found["text"] or "").startswith("VIC"):
            continue
        timing = tuple(mode[name] for name in TIMING)
        if is_disputed(timing):
            continue
        theirs[timing] -= 1
        if theirs[timing] < 0:
            yield "mode only in " + key_of(found["name"]), str(timing)
    for timing in +theirs:
        sorts = [sort for sort, other in reversed(listed) if other == timing]
        sort = next((sort for sort in sorts if sort != "DTD"), "DTD")  # lists repeat codes, not DTDs
        yield f"{sort} mode only in the listing", str(timing)


def check_coverage(size: int, fields: list[Field]) -> Iterator[Difference]:
    covered = 0
    for found in fields:
        for span in (found, found.get("high")) if found["role"] != "group" else ():
            if span:
                width = span.get("bit_count", 8 * span["length"])
                covered |= (1 << width) - 1 << 8 * span["offset"] + span.get("first_bit", 0)
    if covered != (1 << 8 * size) - 1:
        yield "bit with no field", f"byte {((covered + 1 & ~covered).bit_length() - 1) // 8}"
    yield from (("name twice", name) for name, n in Counter(f["name"] for f in fields).items() if n > 1)


def compare(program: str, display: Display) -> dict[str, str]:
    run = subprocess.run([program, "decode", "--format", "json", "-"], input=display.dump, capture_output=True)
    if not run.stdout:
        return {"not decoded": run.stderr.decode().strip()}
    report = json.loads(run.stdout.partition(b"\n")[0])
    fields = report["fields"]
    listing = display.decoded
    return dict(
        [
            *check_coverage(len(report["edid"]) // 2, fields),
            *compare_modes(listing, fields),
            *compare_values(listing, fields),
        ]
    )


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("program")
    source = parser.add_mutually_exclusive_group(required=True)
    source.add_argument("--corpus", type=Path)
    source.add_argument("--dumps", type=Path)
    parser.add_argument("--reference", default="edid-decode")
    parser.add_argument("--show", type=int, default=2, help="examples to name for each difference")
    args = parser.parse_args()

    displays = read_corpus(args.corpus) if args.corpus else read_dumps(args.dumps, args.reference)
    differences: dict[str, list[str]] = defaultdict(list)
    equal = 0
    with ProcessPoolExecutor() as pool:
        for display, found in zip(displays, pool.map(partial(compare, args.program), displays, chunksize=64)):
            equal += not found
            for kind, detail in found.items():
                differences[kind].append(f"{display.id}: {detail}")
    known = load_map().known
    unexplained = [kind for kind, cases in differences.items() if len(cases) > known.get(kind, 0)]
    for kind, cases in sorted(differences.items()):
        print(f"{len(cases):6} {kind}{' (unexplained)' if kind in unexplained else ''}")
        for case in cases[: args.show if kind in unexplained else 0]:
            print(f"         {case}")
    print(f"{len(displays)} displays; {equal} agree in every field; {len(unexplained)} unexplained kinds of difference")
    return 1 if unexplained or not displays else 0


if __name__ == "__main__":
    sys.exit(main())
