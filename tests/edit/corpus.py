#!/usr/bin/env python3
"""Make each kind of change to real displays, with edid-decode as the second opinion.

    corpus.py EDID_CHECK --corpus displays.jsonl.xz [--sample N] [--only KIND,...]

Only displays with no error take part. Exits 0 when no change that was made is at fault, and at least
95 % of the displays take each new mode.
"""

from __future__ import annotations

import argparse
import gc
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
from functools import cached_property
from pathlib import Path
from typing import Any

MODE_TARGET = 0.95
BATCH = 250  # displays that one run of edid-check reads, and that are in memory at a time
Format = tuple[int, int, int]  # width, height, and the rate to the nearest Hz
Report = dict[str, Any]


@dataclass
class Reading:
    """One EDID as both decoders see it."""

    report: Report
    reference: str

    @cached_property
    def dump(self) -> bytes:
        return bytes.fromhex(self.report["edid"])

    @cached_property
    def listing(self) -> str:
        listed = subprocess.run([self.reference, "-c", "-s"], input=self.dump, stdout=subprocess.PIPE)
        return listed.stdout.decode("latin-1")

    @property
    def display(self) -> Any:
        return self.report["display"]

    @cached_property
    def decoded(self) -> str:
        return self.listing.partition("\nWarnings:\n")[0].partition("\nFailures:\n")[0]

    @cached_property
    def formats(self) -> set[Format]:
        return {format_of(mode) for mode in self.report["modes"]}

    @cached_property
    def listed_formats(self) -> set[Format]:
        rows = re.findall(r": +(\d+)x(\d+)i? +(\d+\.\d+) Hz", self.decoded)
        listed = {(int(width), int(height), round(float(hz))) for width, height, hz in rows}
        # Past the end of such a block, edid-decode reads the next block's bytes as modes.
        return listed & self.formats if "hdmi.section-cut" in self.codes("warning") else listed

    def codes(self, severity: str) -> Counter[str]:
        return Counter(d["code"] for d in self.report["diagnostics"] if d["severity"] == severity)

    @cached_property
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
    sways: tuple[str, ...] = ()  # answers that no byte states, and that are inferred from what changes


def always(*arguments: str) -> Callable[[Reading], list[str]]:
    return lambda before: list(arguments)


def both_list(wanted: Format) -> Callable[[Reading, Reading], bool]:
    return lambda before, after: wanted in after.formats and wanted in after.listed_formats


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


def is_renamed(before: Reading, after: Reading) -> bool:
    """Of the other descriptors, only one that holds the old name and nothing else may go."""
    old_name = (before.display["name"] or "").encode()
    descriptors = [before.dump[at : at + 18] for at in range(54, 126, 18)]
    others = [d for d in descriptors if d[:4] not in (b"\0\0\0\xfc", b"\0\0\0\x10") and any(d)]
    are_kept = all(d in after.dump or d[5:].strip(b"\n \0") == old_name for d in others)
    return are_kept and after.display["name"] == "Renamed 1" and "Renamed 1" in after.decoded


def colorimetry_removal(before: Reading) -> list[str]:
    has_it = "Colorimetry Data Block" in before.decoded.partition("DisplayID")[0]
    return ["--remove", "cta.colorimetry"] if has_it else []


def new_mode(name: str, mode: str, wanted: Format) -> Kind:
    """A larger mode casts doubt on a television's first timing as its native resolution."""
    return Kind(name, always("--add-mode", mode), both_list(wanted), RATES, must_take=True, sways=("native",))


RATES = ("max_refresh_hz", "vrr", "hdmi")
FIRST = ("preferred_mode", "native", "width_mm", "height_mm", "max_refresh_hz")
KINDS = [
    new_mode("add-mode", "1600x900@77", (1600, 900, 77)),
    new_mode("add-fast", "3440x1440@175", (3440, 1440, 175)),
    new_mode("add-vic", "vic:63", (1920, 1080, 120)),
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
        lambda b, a: not a.display["audio"] and not re.search("Basic audio|  Audio Data Block", a.decoded),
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
        ("hdmi", "interface", "max_refresh_hz"),  # it adds 640x480 at 59.94 Hz
    ),
    Kind(
        "size",
        always("--size", "601x338"),
        lambda b, a: a.display["width_mm"] in (600, 601) and "60 cm x 34 cm" in a.decoded,
        ("width_mm", "height_mm"),
        sways=("native",),  # an ultrawide's is the timing with the shape of its size
    ),
    Kind(
        "name",
        always("--name", "Renamed 1"),
        is_renamed,
        ("name",),
        sways=("width_mm", "height_mm"),  # the inches in a name decide between sizes that disagree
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
    refusals: dict[str, list[str]] = field(default_factory=lambda: defaultdict(list))
    faults: dict[str, list[str]] = field(default_factory=lambda: defaultdict(list))
    remarks: dict[str, list[str]] = field(default_factory=lambda: defaultdict(list))


def changed_answers(kind: Kind, before: Reading, after: Reading) -> set[str]:
    changed = set()
    for key, answer in before.display.items():
        now = after.display[key]
        if key == "preferred_mode" and answer and now:  # with none stated, it is merely the best mode
            answer, now = answer["preferred"] and format_of(answer), format_of(now)
        elif key == "vrr" and answer and now:
            answer, now = (answer["min_hz"], answer["max_hz"]), (now["min_hz"], now["max_hz"])
        if answer and answer != now:
            changed.add(key)
    return changed - {*kind.alters, "sources"}


def faults_of(kind: Kind, before: Reading, after: Reading) -> list[str]:
    faults = [] if kind.is_seen(before, after) else ["not seen"]
    may_go = kind.loses(before)
    if before.formats - may_go - after.formats or before.listed_formats - may_go - after.listed_formats:
        faults.append("a mode is lost")
    faults += [f"{key} changed" for key in changed_answers(kind, before, after) - set(kind.sways)]
    return faults + [f"new error {code}" for code in after.codes("error")]


def remarks_of(kind: Kind, before: Reading, after: Reading) -> list[str]:
    return [
        *(f"{key} is inferred anew" for key in changed_answers(kind, before, after) & set(kind.sways)),
        *(f"new warning {code}" for code in after.codes("warning").keys() - before.codes("warning").keys()),
        *(f"edid-decode: {failure}" for failure in after.failures - before.failures),
    ]


class Bench:
    """A batch of displays, as files in a folder."""

    def __init__(self, product: str, reference: str, folder: Path, rows: list[Any]):
        self.product, self.reference, self.folder = product, reference, folder
        dumps = {re.sub(r"\W", "_", row["id"]): bytes.fromhex(row["hex"]) for row in rows}
        self.readings = self.read_all("in", dumps)
        self.displays = {name: one for name, one in self.readings.items() if one.report["verdict"] == "pass"}

    def reports(self, command: str, path: str) -> list[Report]:
        done = subprocess.run([self.product, command, self.folder / path], capture_output=True)
        return [json.loads(line) for line in done.stdout.splitlines()]

    def read_all(self, folder: str, dumps: dict[str, bytes]) -> dict[str, Reading]:
        (self.folder / folder).mkdir()
        for name, dump in dumps.items():
            (self.folder / folder / name).write_bytes(dump)
        # An EEPROM may hold a second display's EDID, and the first is the one that is edited.
        reports = {Path(report["source"]).name: report for report in reversed(self.reports("check", folder))}
        return {name: Reading(reports[name], self.reference) for name in dumps}

    def edit(self, name: str, arguments: list[str], folder: str = "in") -> tuple[bytes, str]:
        """The result, or the cause of a refusal."""
        command = [self.product, "edit", f"{self.folder}/{folder}/{name}", *arguments, "--display=1", "-o", "-"]
        done = subprocess.run(command, capture_output=True)
        if done.returncode == 0:
            return done.stdout, ""
        if done.returncode != 1:
            return b"", f"exit status {done.returncode}"
        cause = done.stderr.decode().splitlines()[-2:][0].split(": ", 2)[-1]
        return b"", re.sub(r"\d[\d.]*(?= k?Hz|x| at)", "N", cause)

    def try_kind(self, kind: Kind, tally: Tally) -> None:
        results = {}
        for name, before in self.displays.items():
            if not (arguments := kind.arguments(before)):
                continue
            tally.tried += 1
            result, cause = self.edit(name, arguments)
            if cause.startswith("exit status"):
                tally.faults[cause].append(name)
            if cause:
                tally.refusals[cause].append(name)
            elif result != before.dump:
                results[name] = result
            elif not kind.is_seen(before, before):
                tally.faults["not seen"].append(name)
        for name, after in self.read_all(kind.name, results).items():
            before = self.displays[name]
            for fault in faults_of(kind, before, after):
                tally.faults[fault].append(name)
            for remark in remarks_of(kind, before, after):
                tally.remarks[remark].append(name)

    def try_same_values(self, tally: Tally) -> None:
        """Sets every field to the text that `decode` shows."""
        for name, before in self.displays.items():
            tally.tried += 1
            fields = self.reports("decode", f"in/{name}")[0]["fields"]
            result, cause = self.edit(name, [f"--set={f['name']}={f['text'] or ''}" for f in fields])
            if result != before.dump:
                tally.faults[cause or "a byte changed"].append(name)


def show(name: str, tally: Tally, examples: int) -> float:
    taken = tally.tried - sum(map(len, tally.refusals.values()))
    at_fault = len({display for displays in tally.faults.values() for display in displays})
    print(f"{name:12} {taken:5} of {tally.tried:5} taken, {at_fault} at fault", flush=True)
    for label, group in (("refused: ", tally.refusals), ("FAULT ", tally.faults), ("", tally.remarks if examples else {})):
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
    gc.disable()  # the reports hold no cycles, and to search them for any is slow

    with lzma.open(args.corpus, "rt") as lines:
        rows = lines.readlines()
    if args.sample:
        rows = random.Random(args.seed).sample(rows, min(args.sample, len(rows)))
    kinds = [kind for kind in KINDS if not args.only or kind.name in args.only]
    tallies: dict[str, Tally] = defaultdict(Tally)
    sound = 0
    for start in range(0, len(rows), BATCH):
        batch = [json.loads(row) for row in rows[start : start + BATCH]]
        with tempfile.TemporaryDirectory() as folder:
            bench = Bench(args.product, args.reference, Path(folder), batch)
            sound += len(bench.displays)
            if not args.only or "same-values" in args.only:
                bench.try_same_values(tallies["same-values"])
            for kind in kinds:
                bench.try_kind(kind, tallies[kind.name])
    print(f"{sound} of {len(rows)} displays have no error")
    shares = {name: show(name, tally, args.show) for name, tally in tallies.items()}
    holds = sound > 0 and not any(tally.faults for tally in tallies.values())
    holds &= all(shares[kind.name] >= MODE_TARGET for kind in kinds if kind.must_take)
    return 0 if holds else 1


if __name__ == "__main__":
    sys.exit(main())
