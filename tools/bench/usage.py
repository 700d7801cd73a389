"""What a run of a program costs."""
import resource
import shutil
import subprocess
import sys
from typing import NamedTuple


class Usage(NamedTuple):
    seconds: float  # of CPU, user and system
    peak_kib: int
    status: int


def program(name: str) -> str:
    return shutil.which(name) or sys.exit(f"{name}: no such program")


def children_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def run(command: list[str]) -> Usage:
    """Discards the output. A child of Python starts with Python's peak, so GNU time starts it."""
    timed = [program("time"), "--format=%M", *command]
    start = children_seconds()
    done = subprocess.run(timed, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, check=False)
    return Usage(children_seconds() - start, int(done.stderr.split()[-1]), done.returncode)


def best_of(rounds: int, command: list[str]) -> Usage:
    return min(run(command) for _ in range(rounds))
