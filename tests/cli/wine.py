"""Running a build for Windows under Wine, so that a test sees what it would of a native one."""

from __future__ import annotations

import atexit
import os
import re
import shlex
import shutil
import tempfile
from pathlib import Path

# Wine takes file names by the locale, and the prefix must hold in a test's own environment too.
SETTINGS = {"LC_ALL": "C.UTF-8", "WINEDEBUG": "-all", "WINEPREFIX": os.environ.get("WINEPREFIX", "")}


def launcher(program: str) -> str:
    """A command that runs the program, for where a single word is needed."""
    if not SETTINGS["WINEPREFIX"]:
        raise RuntimeError("The tests change the registry: give them a WINEPREFIX of their own.")
    folder = tempfile.mkdtemp()
    atexit.register(shutil.rmtree, folder)
    script = Path(folder, "edid-check")
    exports = shlex.join(f"{name}={value}" for name, value in SETTINGS.items())
    command = shlex.join([str(shutil.which("wine")), program])
    # Windows has no signal for a file that grows too large: the write just fails.
    script.write_text(f'#!/bin/sh\nexport {exports}\ntrap "" XFSZ\nexec {command} "$@"\n')
    script.chmod(0o700)
    return str(script)


def as_written(shown: str, columns: int) -> str:
    """Undoes how Wine's console draws on a terminal.

    It passes a program's escape sequences on, but counts them as text when it wraps a line. Only
    the last row of a wrapped line ends by clearing the rest of the row.
    """
    shown = re.sub(r"\x1b\[\?25[hl]|\r", "", shown)
    shown = re.sub(r"\x1b\[(\d*)C", lambda move: " " * int(move[1] or 1), shown)
    wrapped = re.compile(rf"(?m)^(?:.{{{columns}}}(?<!\x1b\[K)\n)+.*\x1b\[K$")
    return wrapped.sub(lambda rows: rows[0].replace("\n", ""), shown).replace("\x1b[K", "")
