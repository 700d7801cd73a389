#!/usr/bin/env python3
"""Measure the web page: its size, and the time from a paste to the frame that shows the result.

Usage: measure.py PAGE DUMP...    Each DUMP is binary, and is pasted as hex.
"""

from __future__ import annotations

import gzip
import json
import statistics
import sys
from pathlib import Path

sys.path.append(str(Path(__file__).parents[1] / "html"))
from app import PASTE, UNTIL_IDLE, App

TIMED = f"""(async (text) => {{
  const start = performance.now();
  ({PASTE})(text);
  await {UNTIL_IDLE};
  await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  return performance.now() - start;
}})"""


def processor_ms(app: App) -> float:
    """Of the page's own thread. Unlike the clock, it leaves out what other programs take."""
    metrics = app.call("Performance.getMetrics")["metrics"]
    return next(1000 * metric["value"] for metric in metrics if metric["name"] == "ThreadTime")


def time_paste(app: App, dump: Path) -> tuple[float, float]:
    before = processor_ms(app)
    clock = app.value(f"{TIMED}({json.dumps(dump.read_bytes().hex(' '))})")
    spent = processor_ms(app) - before
    if app.on("#alert") or not app.each(".verdict"):
        sys.exit(f"{dump}: {app.on('#alert')}")
    return clock, spent


def show(label: str, times: list[tuple[float, float]]) -> None:
    for kind, column in zip(["clock", "processor"], zip(*times)):
        print(f"{label}, {kind}: median {statistics.median(column):.0f} ms, most {max(column):.0f} ms, of {len(column)}")


def main() -> None:
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    page, *dumps = (Path(name).resolve() for name in sys.argv[1:])
    print(f"{page.stat().st_size} bytes, {len(gzip.compress(page.read_bytes()))} with gzip")
    app = App()
    app.call("Performance.enable")
    first = []
    for dump in dumps[:5]:
        app.start(page)
        first.append(time_paste(app, dump))
    show("The first paste", first)
    show("A later paste", [time_paste(app, dump) for dump in dumps])
    app.close()


if __name__ == "__main__":
    main()
