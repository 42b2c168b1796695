"""Uses the playground in Chromium as a visitor would."""

import json
import os
import time
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Callable, Iterator

from browser import PATIENCE_SECONDS, Browser

CTRL, SHIFT = 2, 8
WIDE, NARROW = (1440, 900), (375, 740)
EDITOR = "document.querySelector('.CodeMirror').CodeMirror"


def eventually(what: str, probe: Callable[[], Any]) -> Any:
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not (value := probe()):
        if time.monotonic() > deadline:
            raise AssertionError(f"gave up waiting for {what}")
        time.sleep(0.05)
    return value


class Visitor(Browser):
    def wait(self, expression: str) -> Any:
        return eventually(expression, lambda: self.evaluate(expression))

    def visit(self, url: str) -> None:
        # A change of the fragment alone would load nothing.
        self.open("about:blank")
        self.open(url)
        self.wait("document.querySelector('#menu').value")

    def text(self, selector: str) -> str:
        """What can be seen of the elements that match."""
        return "\n".join(
            self.each(selector, "e.checkVisibility() ? e.innerText : ''"))

    def source(self) -> str:
        return self.evaluate(f"{EDITOR}.getValue()")

    def parameters(self) -> dict[str, str]:
        return dict(self.each("#parameters input",
                              "[e.name.replace('parameter-', ''), e.value]"))

    def type(self, text: str) -> None:
        self.call("Input.insertText", text=text)

    def fill(self, selector: str, text: str) -> None:
        self.each(selector, "(e.focus(), e.select())")
        self.type(text)

    def set_parameters(self, **values: int) -> None:
        for name, value in values.items():
            self.fill(f"[name=parameter-{name}]", str(value))

    def replace(self, old: str, new: str) -> None:
        """Types over the first `old` in the editor."""
        expected = self.source().replace(old, new, 1)
        self.evaluate(f"""{{
            const editor = {EDITOR}, old = {json.dumps(old)};
            const start = editor.getValue().indexOf(old);
            editor.focus();
            editor.setSelection(editor.posFromIndex(start),
                                editor.posFromIndex(start + old.length)) }}""")
        self.type(new)
        eventually("the typed text", lambda: self.source() == expected)

    def choose(self, menu: str, label: str) -> None:
        """Chooses the first entry that starts with `label`."""
        self.each(menu, f"""(e.selectedIndex = [...e.options].findIndex(
            option => option.text.startsWith({json.dumps(label)})),
            e.dispatchEvent(new Event("change")))""")

    def problems(self) -> list[str]:
        self.wait("document.querySelector('#problems[aria-busy=false]') > ''")
        return self.each("#problems li")

    def finish(self) -> str:
        self.wait("document.querySelector('#busy').hidden")
        return self.text("#status")

    def targets(self, kind: str) -> list[str]:
        return [target["targetId"]
                for target in self.call("Target.getTargets")["targetInfos"]
                if target["type"] == kind]

    @contextmanager
    def report(self) -> Iterator[None]:
        """Turns to the report, whose sandbox makes it a target of its own."""
        self.wait("document.querySelector('#report iframe') !== null")
        frame, = eventually("the report", lambda: self.targets("iframe"))
        page = self._session
        self._session = self.call("Target.attachToTarget", flatten=True,
                                  targetId=frame)
        try:
            self.wait("document.readyState === 'complete' && document.title")
            yield
        finally:
            self._session = page

    def verdict(self) -> str:
        with self.report():
            return self.text(".verdict")

    def run(self, button: str = "#run") -> str:
        self.click(button)
        return self.verdict()

    def tab_to(self, selector: str, modifiers: int = 0) -> None:
        arrived = f"document.activeElement.matches({json.dumps(selector)})"
        for _ in range(40):
            self.press("Tab", modifiers)
            if self.evaluate(arrived):
                return
        raise AssertionError(f"Tab does not reach {selector}")

    def share(self) -> str:
        self.click("#share")
        return self.wait("document.querySelector('#link').value")

    def look(self, name: str, subject: str = "header") -> None:
        """Requires that the page fits a wide and a narrow screen."""
        folder = os.environ.get("UNREALC_SCREENSHOTS")
        for label, size in (("narrow", NARROW), ("wide", WIDE)):
            self.resize(*size)
            self.each(subject, "e.scrollIntoView()")
            excess = self.each("html", "e.scrollWidth - e.clientWidth")[0]
            assert excess == 0, f"{name} is {excess} too wide when {label}"
            if folder:
                time.sleep(0.5)
                Path(folder).mkdir(parents=True, exist_ok=True)
                self.screenshot(Path(folder, f"{name}-{label}.png"))
