#!/usr/bin/env python3
"""Make each kind of change to real displays, with edid-decode as the second opinion.

    corpus.py EDID_CHECK --corpus displays.jsonl.xz [--sample N] [--only KIND,...]

Only displays with no error take part. Exits 0 when no change that was made is at fault, and at least
95 % of the displays take each new mode.
"""

from __future__ import annotations

import argparse
import json
import lzma
import random
import re
import subprocess
import sys
import tempfile
from collections import Counter, defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

MODE_TARGET = 0.95
Format = tuple[int, int, int]  # width, height, and the rate to the nearest Hz
Report = dict[str, Any]


@dataclass
class Reading:
    """One EDID as both decoders see it."""

    dump: bytes
    report: Report
    listing: str

    @property
    def display(self) -> Any:
        return self.report["display"]

    @property
    def decoded(self) -> str:
        return re.split(r"\n(?:Warnings|Failures):\n", self.listing)[0]

    def formats(self) -> set[Format]:
        return {format_of(mode) for mode in self.report["modes"]}

    def listed_formats(self) -> set[Format]:
        rows = re.findall(r": +(\d+)x(\d+)i? +(\d+\.\d+) Hz", self.decoded)
        return {(int(width), int(height), round(float(hz))) for width, height, hz in rows}

    def codes(self, severity: str) -> Counter[str]:
        return Counter(d["code"] for d in self.report["diagnostics"] if d["severity"] == severity)

    def failures(self) -> set[str]:
        """edid-decode's, without their numbers."""
        lines = self.listing.partition("\nFailures:\n")[2].splitlines()
        return {re.sub(r"[\d.]*\d", "N", line.strip()) for line in lines if re.match(r"  \S", line)}


def format_of(mode: Report) -> Format:
    return mode["width"], mode["height"], round(mode["refresh_hz"])


@dataclass
class Kind:
    """A kind of change. `arguments` is empty for a display that it does not apply to."""

    name: str
    arguments: Callable[[Reading], list[str]]
    is_seen: Callable[[Reading, Reading], bool]
    alters: tuple[str, ...] = ()  # the answers that may change
    loses: Callable[[Reading], set[Format]] = lambda before: set()
    must_take: bool = False


def always(*arguments: str) -> Callable[[Reading], list[str]]:
    return lambda before: list(arguments)


def both_list(wanted: Format) -> Callable[[Reading, Reading], bool]:
    return lambda before, after: wanted in after.formats() and wanted in after.listed_formats()


def middle_mode(before: Reading) -> Format:
    modes = sorted({format_of(m) for m in before.report["modes"] if not m["interlaced"]})
    return modes[len(modes) // 2] if len(modes) > 1 else (0, 0, 0)


def removal(before: Reading) -> list[str]:
    return ["--remove-mode", "%dx%d@%d" % middle_mode(before)] if middle_mode(before)[0] else []


def is_removed(before: Reading, after: Reading) -> bool:
    width, height, hz = middle_mode(before)
    listed = re.findall(rf": +{width}x{height} +(\d+\.\d+) Hz", after.decoded)
    ours = [m for m in after.report["modes"] if format_of(m) == (width, height, hz) and not m["interlaced"]]
    return not ours and all(round(float(rate)) != hz for rate in listed)


def only_420(before: Reading) -> set[Format]:
    return {format_of(m) for m in before.report["modes"] if m.get("ycbcr420") == "only"}


def has_vrr(after: Reading) -> bool:
    vrr = after.display["vrr"]
    agree = all(source["min_hz"] == 40 and (source["max_hz"] or 0) <= 120 for source in vrr["sources"])
    return agree and vrr["max_hz"] == 120 and bool(re.search(r"40-120 Hz V|Maximum Refresh Rate: 120", after.decoded))


def is_anonymous(before: Reading, after: Reading) -> bool:
    serial, number = before.display["serial"] or "", before.display["serial_number"] or 0
    is_telling = len(serial.strip("0")) > 5 and serial != before.display["name"]
    return (
        not after.display["week"]
        and not (is_telling and serial.encode() in after.dump)
        and not (number > 1 and f"Serial Number: {number} " in after.decoded)
    )


def colorimetry_removal(before: Reading) -> list[str]:
    has_it = "Colorimetry Data Block" in before.decoded.partition("DisplayID")[0]
    return ["--remove", "cta.colorimetry"] if has_it else []


RATES = ("max_refresh_hz", "vrr", "hdmi")
FIRST = ("preferred_mode", "native", "width_mm", "height_mm", "max_refresh_hz")
KINDS = [
    Kind("add-mode", always("--add-mode", "1600x900@77"), both_list((1600, 900, 77)), RATES, must_take=True),
    Kind("add-fast", always("--add-mode", "3440x1440@175"), both_list((3440, 1440, 175)), RATES, must_take=True),
    Kind("add-vic", always("--add-mode", "vic:63"), both_list((1920, 1080, 120)), RATES, must_take=True),
    Kind("remove-mode", removal, is_removed, (*FIRST, "ycbcr"), lambda before: {middle_mode(before)}),
    Kind(
        "prefer",
        always("--prefer", "1600x900@77"),
        lambda b, a: format_of(a.display["preferred_mode"]) == (1600, 900, 77)
        and bool(re.search(r"DTD +1: +1600x900 +7[67]\.", a.decoded)),
        FIRST + RATES,
    ),
    Kind("vrr", always("--vrr", "40-120"), lambda b, a: has_vrr(a), ("vrr", "interface")),
    Kind("vrr-off", always("--vrr", "off"), lambda b, a: not a.display["vrr"], ("vrr",)),
    Kind(
        "hdr",
        always("--hdr", "800,400,0.1"),
        lambda b, a: "pq" in a.display["hdr"]["eotfs"] and "(800.000 cd/m^2)" in a.decoded and "BT2020RGB" in a.decoded,
        ("hdr", "colorimetry"),
    ),
    Kind(
        "hdr-off",
        always("--hdr", "off"),
        lambda b, a: "pq" not in (a.display["hdr"] or {}).get("eotfs", []) and "HDR Static" not in a.decoded,
        ("hdr", "colorimetry", "chromaticity", "coverage_percent"),
    ),
    Kind(
        "audio",
        always("--audio", "5.1"),
        lambda b, a: a.display["audio"]["max_channels"] == 6 and "Max channels: 6" in a.decoded,
        ("audio",),
    ),
    Kind(
        "audio-off",
        always("--audio", "off"),
        lambda b, a: not a.display["audio"] and not re.search("Basic audio|Audio Data Block", a.decoded),
        ("audio",),
    ),
    Kind(
        "rgb-only",
        always("--rgb-only"),
        lambda b, a: not a.display["ycbcr"] and not re.search("(Supports|,) YC[br]C[br] 4|YCbCr 4:2:0", a.decoded),
        ("ycbcr", "colorimetry", "max_refresh_hz"),
        only_420,
    ),
    Kind(
        "hdmi",
        always("--hdmi"),
        lambda b, a: bool(a.display["hdmi"]) and "(HDMI), OUI" in a.decoded,
        ("hdmi", "interface"),
    ),
    Kind(
        "size",
        always("--size", "601x338"),
        lambda b, a: a.display["width_mm"] in (600, 601) and "60 cm x 34 cm" in a.decoded,
        ("width_mm", "height_mm"),
    ),
    Kind(
        "name",
        always("--name", "Renamed 1"),
        lambda b, a: a.display["name"] == "Renamed 1" and "Renamed 1" in a.decoded,
        ("name",),
    ),
    Kind(
        "serial",
        always("--serial", "SN 4711"),
        lambda b, a: a.display["serial"] == "SN 4711" and "SN 4711" in a.decoded,
        ("serial",),
    ),
    Kind("anonymize", always("--anonymize"), is_anonymous, ("serial", "serial_number", "week", "tile")),
    Kind("remove", colorimetry_removal, lambda b, a: a.decoded.count("Colorimetry Data Block:") <
         b.decoded.count("Colorimetry Data Block:"), ("colorimetry", "hdr")),
    Kind("set", always("--set", "base.gamma=2.35"), lambda b, a: "Gamma: 2.35" in a.decoded, ("gamma",)),
]  # fmt: skip


@dataclass
class Tally:
    tried: int = 0
    refusals: Counter[str] = field(default_factory=Counter)
    faults: dict[str, list[str]] = field(default_factory=lambda: defaultdict(list))
    remarks: dict[str, list[str]] = field(default_factory=lambda: defaultdict(list))


def faults_of(kind: Kind, before: Reading, after: Reading) -> list[str]:
    faults = [] if kind.is_seen(before, after) else ["not seen"]
    may_go = kind.loses(before)
    if before.formats() - may_go - after.formats() or before.listed_formats() - may_go - after.listed_formats():
        faults.append("a mode is lost")
    for key, answer in before.display.items():
        now = after.display[key]
        if key == "preferred_mode" and answer and now:  # with none stated, it is merely the best mode
            answer, now = answer["preferred"] and format_of(answer), format_of(now)
        elif key == "vrr" and answer and now:
            answer, now = (answer["min_hz"], answer["max_hz"]), (now["min_hz"], now["max_hz"])
        if answer and answer != now and key not in (*kind.alters, "sources"):
            faults.append(f"{key} changed")
    return faults + [f"new error {code}" for code in after.codes("error")]


class Bench:
    def __init__(self, product: str, reference: str, folder: Path):
        self.product, self.reference, self.folder = product, reference, folder

    def run(self, *arguments: str | Path) -> subprocess.CompletedProcess[bytes]:
        return subprocess.run([self.product, *arguments], capture_output=True)

    def check(self, folder: Path) -> dict[str, Report]:
        reports = map(json.loads, self.run(folder).stdout.splitlines())
        return {Path(report["source"]).name: report for report in reports}

    def read(self, report: Report) -> Reading:
        dump = bytes.fromhex(report["edid"])
        listed = subprocess.run([self.reference, "-c", "-s"], input=dump, capture_output=True)
        return Reading(dump, report, listed.stdout.decode("latin-1"))

    def edit(self, name: str, arguments: list[str], output: Path) -> str:
        """The cause of a refusal, or nothing."""
        done = self.run("edit", self.folder / "in" / name, *arguments, "-o", "-")
        if done.returncode == 0:
            output.write_bytes(done.stdout)
            return ""
        cause = done.stderr.decode().splitlines()[-2:][0].split(": ", 2)[-1]
        return cause if done.returncode == 1 else f"exit status {done.returncode}"

    def try_kind(self, kind: Kind, displays: dict[str, Reading]) -> Tally:
        tally = Tally()
        folder = self.folder / kind.name
        folder.mkdir()
        for name, before in displays.items():
            if arguments := kind.arguments(before):
                tally.tried += 1
                if cause := self.edit(name, arguments, folder / name):
                    tally.refusals[cause] += 1
                if cause.startswith("exit status"):
                    tally.faults[cause].append(name)
        for name, report in self.check(folder).items() if any(folder.iterdir()) else []:
            before, after = displays[name], self.read(report)
            for fault in faults_of(kind, before, after):
                tally.faults[fault].append(name)
            for code in after.codes("warning").keys() - before.codes("warning").keys():
                tally.remarks[f"new warning {code}"].append(name)
            for failure in after.failures() - before.failures():
                tally.remarks[f"edid-decode: {failure}"].append(name)
        return tally

    def try_same_values(self, displays: dict[str, Reading]) -> Tally:
        """Sets every field to the text that `decode` shows."""
        tally = Tally()
        output = self.folder / "same.bin"
        for name, before in displays.items():
            fields = json.loads(self.run("decode", self.folder / "in" / name).stdout)["fields"]
            tally.tried += 1
            cause = self.edit(name, [f"--set={f['name']}={f['text'] or ''}" for f in fields], output)
            if cause or output.read_bytes() != before.dump:
                tally.faults[cause or "a byte changed"].append(name)
        return tally


def show(name: str, tally: Tally, examples: int) -> float:
    taken = tally.tried - tally.refusals.total()
    at_fault = len({display for displays in tally.faults.values() for display in displays})
    print(f"{name:12} {taken:5} of {tally.tried:5} taken, {at_fault} at fault", flush=True)
    for cause, count in tally.refusals.most_common():
        print(f"    {count:5} refused: {cause}")
    for label, group in (("FAULT ", tally.faults), ("", tally.remarks if examples else {})):
        for what, displays in sorted(group.items(), key=lambda item: -len(item[1])):
            print(f"    {len(displays):5} {label}{what}", *displays[:examples])
    return taken / tally.tried if tally.tried else 1


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("product", help="the edid-check program")
    parser.add_argument("--corpus", type=Path, required=True)
    parser.add_argument("--reference", default="edid-decode", help="the edid-decode program")
    parser.add_argument("--sample", type=int, help="how many displays to draw; default: all")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--only", type=lambda text: text.split(","), help="kinds of change, or same-values")
    parser.add_argument("--show", type=int, default=1, help="examples to name; 0 also hides new warnings")
    args = parser.parse_args()

    with lzma.open(args.corpus, "rt") as lines:
        rows = lines.readlines()
    if args.sample:
        rows = random.Random(args.seed).sample(rows, min(args.sample, len(rows)))
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(args.product, args.reference, Path(folder))
        (bench.folder / "in").mkdir()
        for row in map(json.loads, rows):
            (bench.folder / "in" / re.sub(r"\W", "_", row["id"])).write_bytes(bytes.fromhex(row["hex"]))
        reports = bench.check(bench.folder / "in")
        displays = {name: bench.read(report) for name, report in reports.items() if report["verdict"] == "pass"}
        print(f"{len(displays)} of {len(rows)} displays have no error")
        holds = bool(displays)
        if not args.only or "same-values" in args.only:
            tally = bench.try_same_values(displays)
            show("same-values", tally, args.show)
            holds &= not tally.faults
        for kind in (kind for kind in KINDS if not args.only or kind.name in args.only):
            tally = bench.try_kind(kind, displays)
            share = show(kind.name, tally, args.show)
            holds &= not tally.faults and (share >= MODE_TARGET or not kind.must_take)
    return 0 if holds else 1


if __name__ == "__main__":
    sys.exit(main())
