"""Runs the commands of Markdown pages; see docs/testing.md.

A command in any other shell block fails, unless not_run.tsv says why it cannot
run as a test.
"""

import argparse
import csv
import fnmatch
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Iterator

BLOCK = re.compile(r"^( *)```(.*)\n((?:.*\n)*?)\1```$", re.MULTILINE)
COMMAND = re.compile(r"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", re.MULTILINE)
FILE = re.compile(r"\w+ file=([\w.-]+)")
SHELLS = ("bash", "console", "sh", "shell")
# What gives away a shell block that names no language.
LOOKS_LIKE_SHELL = re.compile(r"\$ |unreal[c-]|build/|tools/|cmake |sudo ")


def blocks(page: Path) -> Iterator[tuple[str, str]]:
    """What follows each opening fence, and the text of its block."""
    for indent, tag, text in BLOCK.findall(page.read_text(encoding="utf-8")):
        yield tag.strip(), re.sub(f"(?m)^{indent}", "", text)


def commands_not_run(tag: str, text: str) -> list[str]:
    language = tag.partition(" ")[0]
    if not (language in SHELLS or not tag and LOOKS_LIKE_SHELL.match(text)):
        return []
    lines = ([command for command, _ in COMMAND.findall(text)]
             or re.findall(r"(?:.*\\\n)*.+", text))
    bare = (re.sub(r"(^|\s+)#.*", "", line) for line in lines)
    return [command for command in bare if command]


def is_excused(command: str) -> bool:
    with open(Path(__file__).with_name("not_run.tsv"), newline="") as table:
        return any(fnmatch.fnmatchcase(command, row["command"]) and row["why"]
                   for row in csv.DictReader(table, delimiter="\t"))


def matches(shown: str, printed: str) -> bool:
    pattern = "".join(r"(?:.*\n)*" if line == "..." else re.escape(line) + "\n"
                      for line in shown.splitlines())
    return re.fullmatch(pattern, printed) is not None


def check_commands(page: Path, directory: Path) -> Iterator[bool]:
    """Whether each command of the page does what the page shows."""
    for tag, text in blocks(page):
        if file := FILE.fullmatch(tag):
            (directory / file[1]).write_text(text, encoding="utf-8")
            continue
        if tag != "console run" or not text.startswith("$ "):
            for command in commands_not_run(tag, text):
                if not is_excused(command):
                    print(f"{page}: `{command}` is neither in a `console run` "
                          "block nor listed in not_run.tsv")
                    yield False
            continue
        for command, shown in COMMAND.findall(text):
            run = subprocess.run(["bash", "-c", command], cwd=directory,
                                 stdout=subprocess.PIPE, encoding="utf-8",
                                 stderr=subprocess.STDOUT,
                                 env={**os.environ, "HOME": str(directory)})
            passed = run.returncode == 0 and matches(shown, run.stdout)
            if not passed:
                print(f"{page}: `{command}` exits with {run.returncode} and "
                      f"prints:\n{run.stdout}The page shows:\n{shown}")
            yield passed


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("root", type=Path)
    parser.add_argument("pages", type=Path, nargs="+")
    options = parser.parse_args()
    program = shutil.which("unrealc")
    if program is None:
        sys.exit("unrealc is not on the path")

    results: list[bool] = []
    for page in options.pages:
        with tempfile.TemporaryDirectory() as name:
            directory = Path(name)
            for folder in ("docs", "tools"):
                (directory / folder).symlink_to(options.root.resolve() / folder)
            (directory / "build").mkdir()
            (directory / "build/bin").symlink_to(
                Path(program).resolve().parent)
            results += check_commands(page, directory)
    print(f"{sum(results)} of {len(results)} commands pass")
    return int(not results or not all(results))


if __name__ == "__main__":
    sys.exit(main())
