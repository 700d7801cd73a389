#!/usr/bin/env python3
"""Check the tests: break conditions of the library one at a time, and count how many they catch.

It works on a copy of the tracked files, and prints each break that no test catches.
"""

from __future__ import annotations

import argparse
import hashlib
import json
import math
import os
import re
import shutil
import signal
import subprocess
import sys
import time
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
FOLDERS = ("check", "base", "cta", "displayid", "vendor", "structure", "display", "edit")

# clang-format puts a space on each side of an operator, and none inside a cast or an #include.
BROKEN = {"<": "<=", "<=": "<", ">": ">=", ">=": ">", "==": "!=", "!=": "==", "&&": "||", "||": "&&"}
OPERATOR = re.compile(r"(?<= )(<=?|>=?|[=!]=|&&|\|\|)(?=\s)")
PLAIN_IF = re.compile(r"\bif (\((?:(?! (?:<=?|>=?|[=!]=|&&|\|\|) ).)*\))(?= \{$|$)", re.MULTILINE)
NOT_A_CONDITION = re.compile(
    r'/\*.*?\*/|"(?:[^"\\\n]|\\.)*"|^#[^\n]*|\bfor \([^\n]*|_Static_assert\(.*?\);', re.DOTALL | re.MULTILINE
)


@dataclass(frozen=True)
class Break:
    path: Path
    start: int
    end: int
    replacement: str

    def applied_to(self, text: str) -> str:
        return text[: self.start] + self.replacement + text[self.end :]

    def lot_in(self, text: str, seed: int) -> bytes:
        """Drawn from its own line alone, so that a seed keeps its breaks while other code changes."""
        before = text[: self.start].rpartition("\n")[2].lstrip()
        after = text[self.end :].partition("\n")[0]
        return hashlib.sha256(f"{seed} {self.path} {before}{self.replacement}{after}".encode()).digest()

    def shown_in(self, text: str) -> str:
        number = text.count("\n", 0, self.start)
        before, after = (version.splitlines()[number].strip() for version in (text, self.applied_to(text)))
        return f"{self.path}:{number + 1}\n    is     {before}\n    broken {after}"


def breaks_of(path: Path, text: str) -> Iterator[Break]:
    code = NOT_A_CONDITION.sub(lambda skipped: re.sub(r"[^\n]", "_", skipped[0]), text)
    for operator in OPERATOR.finditer(code):
        yield Break(path, *operator.span(), BROKEN[operator[0]])
    for condition in PLAIN_IF.finditer(code):
        if condition[1].count("(") == condition[1].count(")"):
            yield Break(path, *condition.span(1), f"(!{text[slice(*condition.span(1))]})")


@dataclass
class Test:
    command: list[str]
    folder: str
    environment: dict[str, str]
    targets: list[str]
    seconds: float = 0
    catches: Counter[Path] = field(default_factory=Counter)

    def passes(self, patience: float) -> bool:
        """A test that does not end has caught the break too."""
        with subprocess.Popen(self.command, cwd=self.folder, env=self.environment, start_new_session=True,
                              stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as test:
            try:
                return test.wait(patience) in (0, 77)
            except subprocess.TimeoutExpired:
                os.killpg(test.pid, signal.SIGKILL)
                return False


def make(build: Path, targets: list[str]) -> None:
    done = subprocess.run(["ninja", "-C", build, *targets], capture_output=True, text=True)
    if done.returncode:
        sys.exit(done.stdout)


def copy_project(source: Path) -> None:
    for name in subprocess.check_output(["git", "ls-files", "-z"], cwd=ROOT, text=True).split("\0")[:-1]:
        copy = source / name
        if not copy.exists() or copy.read_bytes() != (ROOT / name).read_bytes():
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, copy)


def timed_tests(source: Path, build: Path) -> list[Test]:
    if not (build / "build.ninja").exists():
        subprocess.run(["meson", "setup", build, source, "-Doptimization=1", "-Done_unit=false",
                        "-Ddefault_library=static"], check=True, stdout=subprocess.DEVNULL)
    make(build, [])
    listed = {kind: json.loads((build / f"meson-info/intro-{kind}.json").read_text()) for kind in ("targets", "tests")}
    files = {target["id"]: os.path.relpath(target["filename"][0], build) for target in listed["targets"]}
    tests = []
    for one in listed["tests"]:
        if one["depends"] and not any(suite.endswith(":browser") for suite in one["suite"]):
            test = Test(one["cmd"], one["workdir"] or str(build), os.environ | one["env"],
                        [files[target] for target in one["depends"]])
            start = time.monotonic()
            if not test.passes(one["timeout"]):
                sys.exit(f"{one['name']} fails with nothing broken")
            test.seconds = time.monotonic() - start
            tests.append(test)
    return tests


def is_caught(where: Path, tests: list[Test], build: Path) -> bool:
    """The quick tests go first, and those that have caught others in the same folder."""
    for test in sorted(tests, key=lambda test: (test.seconds + 0.2) / (1 + 5 * test.catches[where])):
        make(build, test.targets)
        if not test.passes(20 + 20 * test.seconds):
            test.catches[where] += 1
            return True
    return False


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--count", type=int, default=200)
    parser.add_argument("--only", type=int, nargs="+", metavar="NUMBER", help="try only these of the breaks")
    parser.add_argument("--slowest", type=float, default=math.inf, metavar="SECONDS",
                        help="leave out the tests that take longer, which can only lower the count")
    parser.add_argument("--work", type=Path, default=ROOT / "build-broken", help="for the copy and its build")
    args = parser.parse_args()
    source, build = args.work.resolve() / "source", args.work.resolve() / "build"

    copy_project(source)
    paths = sorted(path.relative_to(ROOT) for folder in FOLDERS for path in (ROOT / "src" / folder).rglob("*.c"))
    texts = {path: (source / path).read_text() for path in paths}
    possible = [one for path, text in texts.items() for one in breaks_of(path, text)]
    possible.sort(key=lambda one: one.lot_in(texts[one.path], args.seed))
    chosen = dict(enumerate(possible[: args.count], 1))
    tests = [test for test in timed_tests(source, build) if test.seconds <= args.slowest]

    outcomes = []
    for number in args.only or chosen:
        one = chosen[number]
        (source / one.path).write_text(one.applied_to(texts[one.path]))
        outcomes.append(is_caught(one.path.parent, tests, build))
        (source / one.path).write_text(texts[one.path])
        if not outcomes[-1]:
            print(f"{number} missed: {one.shown_in(texts[one.path])}", flush=True)
    print(f"The tests catch {sum(outcomes)} of {len(outcomes)} breaks, drawn from {len(possible)}.")


if __name__ == "__main__":
    main()
