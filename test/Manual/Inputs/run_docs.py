"""Runs the commands of the docs; see docs/internals/testing.md."""

import argparse
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path
from typing import Iterator

import pages
from pages import Command

QUICK, NEEDS_GOAL, LONG = "console run", "console run goal", "sh clone"
INPUTS = Path(__file__).resolve().parents[2] / "Inputs"
STAND_INS = INPUTS / "stand-ins"


def matches(shown: str, printed: str) -> bool:
    pattern = "".join(r"(?:.*\n)*" if line == "..." else re.escape(line) + "\n"
                      for line in shown.splitlines())
    return re.fullmatch(pattern, printed) is not None


def run(page: Path, command: Command, directory: Path,
        **settings: str) -> str:
    words = ["bash", "-o", "pipefail", "-c", command.text]
    if "--sshlogin" in command.text:
        words = [sys.executable, str(INPUTS / "with_sshd.py"),
                 tempfile.mkdtemp(dir=directory), "HOST1,HOST2", *words]
    done = subprocess.run(words, cwd=directory, stdin=subprocess.DEVNULL,
                          stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                          encoding="utf-8", errors="replace",
                          env={**os.environ, **settings})
    if done.returncode == 0 and (command.shown is None
                                 or matches(command.shown, done.stdout)):
        if command.fence == LONG:
            print(f"$ {command.text}", *done.stdout.splitlines()[-8:],
                  sep="\n", flush=True)
        return "pass"
    print(f"{page}: `{command.text}` exits with {done.returncode} and prints:\n"
          f"{done.stdout}The page shows:\n{command.shown or ''}", flush=True)
    return "fail"


def furnish(directory: Path, root: Path, build: Path) -> None:
    """Makes it look like a checkout that is built."""
    for folder in ("docs", "tools"):
        (directory / folder).symlink_to(root / folder)
    (directory / "build").mkdir()
    for name in ("bin", "CPackConfig.cmake", "cmake_install.cmake"):
        (directory / "build" / name).symlink_to(build / name)
    if goal := os.environ.get("UNREALC_GOAL"):
        (directory / "GOAL").symlink_to(Path(goal).resolve().parent)


def run_quick(page: Path, root: Path, build: Path) -> Iterator[str]:
    """The outcome of each command, in a directory of the page's own."""
    with tempfile.TemporaryDirectory() as name:
        directory = Path(name)
        furnish(directory, root, build)
        path = os.pathsep.join([str(STAND_INS), os.environ["PATH"]])
        for item in pages.read(page):
            if isinstance(item, pages.File):
                (directory / item.name).write_text(item.text, encoding="utf-8")
            elif item.fence == LONG:
                yield "are long"
            elif item.fence == NEEDS_GOAL and "UNREALC_GOAL" not in os.environ:
                yield "need GOAL"
            elif item.fence in (QUICK, NEEDS_GOAL, "man"):
                if item.fence == "man":
                    shutil.copytree(root / "docs/examples", directory,
                                    dirs_exist_ok=True)
                yield run(page, item, directory, HOME=name, PATH=path)
            else:
                print(f"{page}: `{item.text}` is in no block that a test runs")
                yield "fail"


def run_long(all_pages: list[Path], root: Path) -> Iterator[str]:
    """The same for the long commands, which share one clone."""
    with tempfile.TemporaryDirectory() as name:
        subprocess.run(["git", "clone", "-q", root.as_uri(), name], check=True)
        for page in all_pages:
            for item in pages.read(page):
                if isinstance(item, Command) and item.fence == LONG:
                    yield run(page, item, Path(name), UNREALC_IN_CLONE="1")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("root", type=Path)
    parser.add_argument("build", type=Path)
    parser.add_argument("pages", type=Path, nargs="+")
    parser.add_argument("--long", action="store_true",
                        help="run the long commands instead of the others")
    options = parser.parse_args()
    root, build = options.root.resolve(), options.build.resolve()
    counts = Counter(run_long(options.pages, root) if options.long else
                     (outcome for page in options.pages
                      for outcome in run_quick(page, root, build)))
    print(", ".join(f"{counts[outcome]} {outcome}"
                    for outcome in sorted(counts)))
    return int(counts["fail"] > 0 or counts["pass"] == 0)


if __name__ == "__main__":
    sys.exit(main())
