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
import re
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
    if before.formats() - after.formats():
        faults.append("a mode is lost")
    # Of an EDID with an error, edid-decode also lists what it misreads.
    if not before.codes("error") and before.listed_formats() - after.listed_formats():
        faults.append("edid-decode lists a mode less")
    return faults


def mend_each(bench: Bench, reports: dict[str, Report], tally: Tally) -> dict[str, Report]:
    """The reports on the results that differ from their inputs."""
    folder = bench.folder / "out"
    folder.mkdir()
    for name, report in reports.items():
        tally.tried += 1
        source, output = bench.folder / "in" / name, folder / name
        if not source.read_bytes().hex().startswith(report["edid"]):  # it is the last of several
            source.write_bytes(bytes.fromhex(report["edid"]))
        if cause := bench.edit(name, MEND_ALL, output):
            tally.refusals[cause] += 1
        elif output.read_bytes() == bytes.fromhex(report["edid"]):
            output.unlink()
        elif bench.run("edit", output, *MEND_ALL, "-o", "-").stdout != output.read_bytes():
            tally.faults["a second run changes it"].append(name)
        if output.exists() != bool(mendable(report)):
            tally.faults["the report did not foretell it"].append(name)
    return bench.check(folder) if any(folder.iterdir()) else {}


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
        bench = Bench(args.product, args.reference, Path(folder))
        (bench.folder / "in").mkdir()
        for row in map(json.loads, rows):
            (bench.folder / "in" / re.sub(r"\W", "_", row["id"])).write_bytes(bytes.fromhex(row["hex"]))
        reports = {name: report for name, report in bench.check(bench.folder / "in").items() if findings(report)}
        tally = Tally()
        results = mend_each(bench, reports, tally)
        fewer_failures = 0
        for name, result in results.items():
            before, after = bench.read(reports[name]), bench.read(result)
            for fault in faults_of(before, after):
                tally.faults[fault].append(name)
            for failure in after.failures() - before.failures():
                tally.remarks[f"edid-decode: {failure}"].append(name)
            fewer_failures += bool(before.failures() - after.failures())
    show_shares(reports, results)
    show("mend-all", tally, args.show)
    print(f"edid-decode drops a failure for {fewer_failures} of the {len(results)} that changed")
    return 0 if results and not tally.faults else 1


if __name__ == "__main__":
    sys.exit(main())
