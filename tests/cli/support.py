"""What the tests of the program share. Meson passes its path in EDID_CHECK."""

from __future__ import annotations

import contextlib
import fcntl
import json
import os
import pty
import struct
import subprocess
import tempfile
import termios
import unittest
from pathlib import Path
from typing import Any

import wine

BUILT = os.path.abspath(os.environ["EDID_CHECK"])
IS_WINDOWS = BUILT.endswith(".exe")
PROGRAM = wine.launcher(BUILT) if IS_WINDOWS else BUILT
TIME_LIMIT = 600 if IS_WINDOWS else 120
# Wine turns an access list back into a mode in which only the bits of "others" are as they were.
KEPT_PERMISSIONS = 0o007 if IS_WINDOWS else 0o777
ROOT = Path(__file__).resolve().parents[2]
FIXTURES = ROOT / "fixtures"
BLOCK_SIZE = 128

AUO = "auo-b173hanaa0"
BOE = "boe-ne161qhm-ny1"
INNOLUX_DSE = "innolux-n173dse-g31"
INNOLUX_HME = "innolux-n173hme-g31"
LG = "lg-lp173wf5-spz1"
PANELS = [AUO, BOE, INNOLUX_DSE, INNOLUX_HME, LG]

Result = subprocess.CompletedProcess[str]


def hex_path(name: str) -> Path:
    return FIXTURES / f"{name}.hex"


def profile_path(name: str) -> Path:
    return FIXTURES / f"{name}.profile.json"


def fixture(name: str) -> bytes:
    return bytes.fromhex(hex_path(name).read_text())


def patched(edid: bytes, offset: int, new: bytes) -> bytes:
    """The EDID with other bytes at an offset, and every block's checksum mended."""
    result = bytearray(edid)
    result[offset : offset + len(new)] = new
    for end in range(BLOCK_SIZE, len(result) + 1, BLOCK_SIZE):
        result[end - 1] = -sum(result[end - BLOCK_SIZE : end - 1]) % 256
    return bytes(result)


def run(*arguments: str | Path, stdin: bytes = b"", **more: Any) -> Result:
    """Runs the program. Output that is not valid UTF-8 is an error."""
    done = subprocess.run([PROGRAM, *arguments], input=stdin, capture_output=True, timeout=TIME_LIMIT, **more)
    return subprocess.CompletedProcess(done.args, done.returncode, done.stdout.decode(), done.stderr.decode())


def run_in_shell(command: str, folder: Path) -> str:
    """Runs a command that the program has printed, which must succeed."""
    env = {**os.environ, "PATH": os.path.dirname(PROGRAM) + os.pathsep + os.environ["PATH"]}
    return subprocess.check_output(["bash", "-ec", command], cwd=folder, env=env, text=True, timeout=TIME_LIMIT)


def run_on_terminal(*arguments: str | Path, columns: int = 80, **environment: str) -> str:
    """All that the program writes to a terminal of some width."""
    screen, terminal = pty.openpty()
    fcntl.ioctl(terminal, termios.TIOCSWINSZ, struct.pack("4H", 24, columns, 0, 0))
    env = {**os.environ, "TERM": "xterm", "NO_COLOR": "", **environment}
    shown = b""
    with subprocess.Popen([PROGRAM, *arguments], stdin=terminal, stdout=terminal, stderr=terminal, env=env):
        os.close(terminal)
        with contextlib.suppress(OSError):  # how Linux tells that the other side has closed
            while piece := os.read(screen, 65536):
                shown += piece
    os.close(screen)
    text = shown.decode().replace("\r\n", "\n")
    return wine.as_written(text, columns) if IS_WINDOWS else text


def documents(result: Result) -> list[Any]:
    """The JSON object of each line of output."""
    return [json.loads(line) for line in result.stdout.splitlines()]


def codes(report: Any) -> list[str]:
    return [found["code"] for found in report["diagnostics"]]


class FolderTest(unittest.TestCase):
    """Gives each test an empty folder."""

    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def write(self, name: str, content: bytes | str) -> Path:
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    def assert_refused(self, result: Result, *words: str | Path) -> None:
        """Exit status 2, with a message that holds each of the words."""
        self.assertEqual(result.returncode, 2, result.stderr)
        for word in words:
            self.assertIn(str(word), result.stderr)
