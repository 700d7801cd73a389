"""The web page in Chromium, worked as a person does: by mouse, keys, pasting and dropping."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

from browser import Browser

KEY_CODES = {"Enter": 13, "Escape": 27, "Tab": 9, "Home": 36, "ArrowUp": 38, "ArrowRight": 39, "ArrowDown": 40, "z": 90, "Z": 90}
CONTROL, SHIFT = 2, 8
# Reading a file and running the program take turns of the event loop.
UNTIL_IDLE = """(async () => {
  do await new Promise((done) => setTimeout(done));
  while (document.getElementById("report").ariaBusy === "true");
})()"""
PASTE = """(text) => {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", text);
  document.activeElement.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
}"""


class App(Browser):
    def __init__(self) -> None:
        super().__init__()
        # Leaving an edit that was not downloaded would wait for an answer.
        leave = 'addEventListener("beforeunload", (event) => event.isTrusted && event.stopImmediatePropagation())'
        self.call("Page.addScriptToEvaluateOnNewDocument", source=leave)

    def start(self, page: Path, width: int = 1380, height: int = 1000) -> None:
        self.call("Emulation.setDeviceMetricsOverride", width=width, height=height, deviceScaleFactor=1, mobile=False)
        self.call("Emulation.setFocusEmulationEnabled", enabled=True)
        self.open(page)
        self.value(UNTIL_IDLE)

    def on(self, selector: str, expression: str = "e.textContent") -> Any:
        [result] = self.each(selector, expression)
        return result

    def paste(self, text: str) -> None:
        self.value(f"({PASTE})({json.dumps(text)}); {UNTIL_IDLE}")

    def drop(self, *paths: Path) -> None:
        data = {"items": [], "files": list(map(str, paths)), "dragOperationsMask": 1}
        for phase in ["dragEnter", "dragOver", "drop"]:
            self.call("Input.dispatchDragEvent", type=phase, x=5, y=5, data=data)
        self.value(UNTIL_IDLE)

    def choose_file(self, selector: str, path: Path) -> None:
        found = self.call("Runtime.evaluate", expression=f"document.querySelector({json.dumps(selector)})")
        self.call("DOM.setFileInputFiles", files=[str(path)], objectId=found["result"]["objectId"])
        self.value(UNTIL_IDLE)

    def click(self, selector: str) -> None:
        box = self.value(
            f"{{ const e = document.querySelector({json.dumps(selector)});"
            "e.scrollIntoView({block: 'center'}); e.getBoundingClientRect().toJSON() }"
        )
        at = {"x": box["x"] + box["width"] / 2, "y": box["y"] + box["height"] / 2}
        for phase in ["mousePressed", "mouseReleased"]:
            self.call("Input.dispatchMouseEvent", type=phase, button="left", clickCount=1, **at)
        self.value(UNTIL_IDLE)

    def press(self, *keys: str, modifiers: int = 0) -> None:
        for key in keys:
            which = {"key": key, "windowsVirtualKeyCode": KEY_CODES[key], "modifiers": modifiers}
            self.call("Input.dispatchKeyEvent", type="keyDown", text="\r" if key == "Enter" else "", **which)
            self.call("Input.dispatchKeyEvent", type="keyUp", **which)
        self.value(UNTIL_IDLE)

    def type(self, text: str) -> None:
        self.call("Input.insertText", text=text)

    def type_over(self, selector: str, text: str) -> None:
        self.on(selector, "(e.focus(), e.select())")
        self.type(text)

    def select(self, selector: str, value: str) -> None:
        self.on(selector, f"(e.value = {json.dumps(value)}, e.dispatchEvent(new Event('change')))")
        self.value(UNTIL_IDLE)

    def download(self, form: str, folder: Path) -> Path:
        self.call("Page.setDownloadBehavior", behavior="allow", downloadPath=str(folder))
        self.select("#form", form)
        first = len(self.seen("Page.downloadWillBegin"))
        self.click("#download")
        if self.on("#alert"):
            raise RuntimeError(self.on("#alert"))
        while len(self.seen("Page.downloadWillBegin")) == first:
            self.receive()
        begun = self.seen("Page.downloadWillBegin")[first]
        while not any(p["guid"] == begun["guid"] and p["state"] != "inProgress" for p in self.seen("Page.downloadProgress")):
            self.receive()
        return folder / begun["suggestedFilename"]
