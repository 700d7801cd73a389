#!/usr/bin/env python3
"""Times one edid-check run over a folder of EDIDs against one edid-decode run for each file.

Peak memory is measured with GNU time, on the folder once and many times over.
"""
import argparse
import os
import subprocess
import sys
from pathlib import Path

from usage import children_seconds, program

REPEATS = 8
FORMATS = ("json", "csv", "text")


def seconds(commands: list[list[str]]) -> float:
    """CPU time of the commands in a row, started as cheaply as the system allows."""
    discard = [(os.POSIX_SPAWN_OPEN, stream, os.devnull, os.O_WRONLY, 0) for stream in (1, 2)]
    start = children_seconds()
    for command in commands:
        os.waitpid(os.posix_spawn(command[0], command, os.environ, file_actions=discard), 0)
    return children_seconds() - start


def reports_and_peak_mib(command: list[str]) -> tuple[int, float]:
    """A child of Python starts with Python's peak, so a small program has to start it."""
    timed = [program("time"), "--format=%M", *command]
    with subprocess.Popen(timed, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        assert process.stdout and process.stderr
        reports = sum(1 for _ in process.stdout)
        return reports, int(process.stderr.read().split()[-1]) / 1024


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("edid_check", type=program)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--reference", type=program, default="edid-decode")
    parser.add_argument("--rounds", type=int, default=3)
    args = parser.parse_args()

    files = sorted(str(path) for path in args.folder.rglob("*") if path.is_file())
    if not files:
        parser.error(f"{args.folder}: no files")
    ours = [args.edid_check, "--format", "json", str(args.folder)]
    for command in (ours, ours + [str(args.folder)] * (REPEATS - 1)):
        reports, peak = reports_and_peak_mib(command)
        if reports < len(files):
            sys.exit(f"only {reports} reports for {len(files)} files")
        print(f"edid-check   {peak:.1f} MiB at most for {reports} reports")

    theirs = [[args.reference, "--check", path] for path in files]
    forms = {form: [[args.edid_check, "--format", form, str(args.folder)]] for form in FORMATS}
    contenders = {"edid-decode": theirs, **forms}
    rounds = [{name: seconds(commands) for name, commands in contenders.items()}
              for _ in range(args.rounds)]
    best = {name: min(times[name] for times in rounds) for name in contenders}
    print(f"CPU time for {len(files)} files, best of {args.rounds}")
    for name, time in best.items():
        print(f"{name:12} {time:7.3f} s {best['edid-decode'] / time:6.1f} times as fast")


if __name__ == "__main__":
    main()
