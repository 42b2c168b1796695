#!/usr/bin/env python3
"""Counts the lines of the files that a verdict trusts, as the manual lists
them. Exits with 1 if the manual is off by over 5%, or leaves a file out."""

import argparse
import re
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
TREES = (ROOT / "lib", ROOT / "include" / "unrealc")
CHECKER = ("Check", "Ltl", "Bdd")
ROW = re.compile(r"^\| (.*) \| (`.*`) \| ([\d,]+) \|$", re.MULTILINE)
TOLERANCE = 0.05


def matching(*patterns: str) -> set[Path]:
    return {path for tree in TREES for pattern in patterns
            for path in tree.glob(pattern) if path.suffix in (".cpp", ".h")}


def files_of(cell: str) -> set[Path]:
    """Each name is a folder, or a file less its extension; A/{B,C} is two."""
    files: set[Path] = set()
    for stem, ends in re.findall(r"`([\w/]+)(?:\{(.*?)\})?`", cell):
        for name in (stem + end for end in ends.split(",")):
            found = matching(f"{name}/*", f"{name}.*")
            if not found:
                sys.exit(f"count-trusted: error: no file is called {name}")
            files |= found
    return files


def used_by_checker() -> set[Path]:
    own = matching(*(f"{library}/**/*" for library in CHECKER))
    return own | matching(*(
        header for path in own for header in re.findall(
            r'#include "unrealc/(IR/.*)"', path.read_text(encoding="utf-8"))))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("page", type=Path, nargs="?",
                        default=ROOT / "docs" / "internals" / "checker.md")
    parser.add_argument("--update", action="store_true",
                        help="rewrite the figures in the page")
    options = parser.parse_args()
    text = options.page.read_text(encoding="utf-8")
    unlisted = used_by_checker()
    faults = []
    for row in ROW.finditer(text):
        part, cell, stated = row.groups()
        files = files_of(cell)
        unlisted -= files
        lines = sum(path.read_bytes().count(b"\n") for path in files)
        print(f"{lines}\t{part}")
        if options.update:
            text = text.replace(row[0], f"| {part} | {cell} | {lines:,} |")
        elif abs(int(stated.replace(",", "")) - lines) > TOLERANCE * lines:
            faults.append(f"'{part}' has {lines} lines, not {stated}; "
                          "pass --update")
    if options.update:
        options.page.write_text(text, encoding="utf-8")
    faults += [f"{path.relative_to(ROOT)} is in no row"
               for path in sorted(unlisted)]
    for fault in faults:
        print(f"{options.page}: {fault}", file=sys.stderr)
    return int(bool(faults))


if __name__ == "__main__":
    sys.exit(main())
