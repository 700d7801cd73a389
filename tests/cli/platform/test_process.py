"""Running another program, with probe.c at both ends."""

from __future__ import annotations

import os
import random
import shutil
import subprocess
from pathlib import Path

import wine
from support import IS_WINDOWS, FolderTest

PROBE = Path(os.environ["PROBE"])
AMPLE_MS = 100_000


class Process(FolderTest):
    def install(self, name: str) -> dict[str, str]:
        """An environment in whose PATH the probe has that name."""
        folder = self.folder / "prögram files"
        folder.mkdir(exist_ok=True)
        shutil.copy(PROBE, folder / (name + PROBE.suffix))
        return {**os.environ, "WINEPATH" if IS_WINDOWS else "PATH": f"Z:{folder}" if IS_WINDOWS else str(folder)}

    def call(self, *words: str, stdin: bytes = b"", ms: int = AMPLE_MS, limit: int = 1 << 22) -> tuple[str, bytes]:
        command = [wine.launcher(str(PROBE)) if IS_WINDOWS else PROBE, "run", str(ms), str(limit), *words]
        done = subprocess.run(command, input=stdin, env=self.install("other"), cwd=self.folder, capture_output=True, check=True)
        outcome, _, output = done.stdout.partition(b"\n")
        return outcome.decode(), output

    def test_more_than_a_pipe_holds_goes_both_ways(self) -> None:
        for data in (b"", random.Random(1).randbytes(1 << 20)):
            self.assertEqual(self.call("other", "echo", stdin=data), ("status 0, said ''", data))

    def test_arguments_arrive_as_they_are(self) -> None:
        words = ["", "a b", '"', "\\", 'x\\"y', "ends\\\\", "%PATH% $HOME & ;", "экран"]
        self.assertEqual(self.call("other", "name", *words)[1].decode(), "".join(f"[{word}]" for word in words))

    def test_a_failure_that_reads_no_input(self) -> None:
        outcome, _ = self.call("other", "complain", stdin=bytes(1 << 20))
        self.assertEqual(outcome, f"status 3, said '{('no! ' * 128)[:511]}'")

    def test_the_limit_of_size(self) -> None:
        self.assertEqual(self.call("other", "echo", stdin=b"12345", limit=5)[1], b"12345")
        for way in ("echo", "flood"):
            self.assertEqual(self.call("other", way, stdin=b"12345", limit=4), ("File too large", b""))

    def test_the_limit_of_time(self) -> None:
        self.assertEqual(self.call("other", "hang", ms=300), ("timed out", b""))

    def test_the_current_folder_is_not_searched(self) -> None:
        shutil.copy(PROBE, self.folder / f"planted{PROBE.suffix}")
        self.assertEqual(self.call("planted", "echo"), ("No such file or directory", b""))
