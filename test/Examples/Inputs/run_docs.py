"""Runs the marked blocks of Markdown pages; see docs/testing.md."""

import argparse
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Iterator

BLOCK = re.compile(r"^```(?:console run|cle file=([\w.-]+))\n(.*?)^```$",
                   re.MULTILINE | re.DOTALL)
COMMAND = re.compile(r"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", re.MULTILINE)


def matches(shown: str, printed: str) -> bool:
    pattern = "".join(r"(?:.*\n)*" if line == "..." else re.escape(line) + "\n"
                      for line in shown.splitlines())
    return re.fullmatch(pattern, printed) is not None


def check_commands(page: Path, directory: Path) -> Iterator[bool]:
    """Whether each command of the page does what the page shows."""
    for name, text in BLOCK.findall(page.read_text(encoding="utf-8")):
        if name:
            (directory / name).write_text(text, encoding="utf-8")
            continue
        for command, shown in COMMAND.findall(text):
            run = subprocess.run(["bash", "-c", command], cwd=directory,
                                 stdout=subprocess.PIPE, encoding="utf-8",
                                 stderr=subprocess.STDOUT)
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
            (directory / "docs").symlink_to(options.root.resolve() / "docs")
            (directory / "build").mkdir()
            (directory / "build/bin").symlink_to(
                Path(program).resolve().parent)
            results += check_commands(page, directory)
    print(f"{sum(results)} of {len(results)} commands pass")
    return int(not results or not all(results))


if __name__ == "__main__":
    sys.exit(main())
