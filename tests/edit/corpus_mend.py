#!/usr/bin/env python3
"""Run `--mend all` on real displays, with edid-decode as the second opinion.

    corpus_mend.py EDID_CHECK --corpus displays.jsonl.xz [--sample N]

Every display with an error or a warning takes part. Exits 0 when no result has a new error or warning,
has lost a mode or an answer, or changes in a second run, and each report said truly what would be mended.
"""

from __future__ import annotations

import argparse
import json
import lzma
import random
import sys
import tempfile
from collections import Counter
from pathlib import Path

from corpus import Bench, Reading, Report, Tally, show

MEND_ALL = ["--mend", "all"]


def findings(report: Report) -> Counter[str]:
    return Counter(d["code"] for d in report["diagnostics"] if d["severity"] != "note")


def mendable(report: Report) -> set[str]:
    return {d["code"] for d in report["diagnostics"] if d["mendable"]}


def faults_of(before: Reading, after: Reading) -> list[str]:
    faults = [f"new {code}" for code in findings(after.report) - findings(before.report)]
    gone = findings(before.report) - findings(after.report)
    faults += [f"{code} was said to be mendable" for code in mendable(before.report) - gone.keys()]
    faults += [f"{key} is lost" for key, answer in before.display.items() if answer and not after.display[key]]
    if "displayid.size-off-by-one" in gone:  # which makes it another mode
        return faults
    if before.formats - after.formats:
        faults.append("a mode is lost")
    # Of an EDID with an error, edid-decode also lists what it misreads.
    if not before.codes("error") and before.listed_formats - after.listed_formats:
        faults.append("edid-decode lists a mode less")
    return faults


def mend_each(bench: Bench, flawed: dict[str, Reading], tally: Tally) -> dict[str, Reading]:
    """The results that differ from their inputs."""
    results = {}
    for name, before in flawed.items():
        tally.tried += 1
        result, cause = bench.edit(name, MEND_ALL)
        if cause:
            tally.refusals[cause].append(name)
        elif result != before.dump:
            results[name] = result
        if (name in results) != bool(mendable(before.report)):
            tally.faults["the report did not foretell it"].append(name)
    readings = bench.read_all("out", results)
    for name, result in results.items():
        if bench.edit(name, MEND_ALL, "out")[0] != result:
            tally.faults["a second run changes it"].append(name)
    return readings


def reports_of(readings: dict[str, Reading]) -> dict[str, Report]:
    return {name: one.report for name, one in readings.items()}


def show_shares(reports: dict[str, Report], results: dict[str, Report]) -> None:
    for title, verdict in (("with a warning and no error", "pass"), ("with an error", "fail")):
        names = [name for name, report in reports.items() if report["verdict"] == verdict]
        changed = [results[name] for name in names if name in results]
        cleared = sum(not findings(result) for result in changed)
        print(f"{len(names)} {title}: {len(changed)} mended, {cleared} cleared ({cleared / max(len(names), 1):.1%})")
    found = Counter(code for report in reports.values() for code in findings(report))
    left = Counter(code for name, report in reports.items() for code in findings(results.get(name, report)))
    for code, count in found.most_common():
        print(f"    {count - left[code]:5} of {count:5} {code}")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("product", help="the edid-check program")
    parser.add_argument("--corpus", type=Path, required=True)
    parser.add_argument("--reference", default="edid-decode", help="the edid-decode program")
    parser.add_argument("--sample", type=int, help="how many displays to draw; default: all")
    parser.add_argument("--show", type=int, default=1, help="examples to name")
    args = parser.parse_args()

    with lzma.open(args.corpus, "rt") as lines:
        rows = lines.readlines()
    if args.sample:
        rows = random.Random(1).sample(rows, min(args.sample, len(rows)))
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(args.product, args.reference, Path(folder), [json.loads(row) for row in rows])
        flawed = {name: one for name, one in bench.readings.items() if findings(one.report)}
        tally = Tally()
        results = mend_each(bench, flawed, tally)
    fewer_failures = 0
    for name, after in results.items():
        before = flawed[name]
        for fault in faults_of(before, after):
            tally.faults[fault].append(name)
        for failure in after.failures - before.failures:
            tally.remarks[f"edid-decode: {failure}"].append(name)
        fewer_failures += bool(before.failures - after.failures)
    show_shares(reports_of(flawed), reports_of(results))
    show("mend-all", tally, args.show)
    print(f"edid-decode drops a failure for {fewer_failures} of the {len(results)} that changed")
    return 0 if results and not tally.faults else 1


if __name__ == "__main__":
    sys.exit(main())
