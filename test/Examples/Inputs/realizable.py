"""Checks that DepQBF refutes no row that expected.tsv calls realizable."""

import argparse
import csv
import itertools
import subprocess
import sys
from collections import Counter
from pathlib import Path
from typing import Iterator, Optional


def has_messages(arguments: list[str]) -> bool:
    """No query can express those."""
    printed = subprocess.check_output(["unrealc", "-emit=arch", *arguments],
                                      stderr=subprocess.DEVNULL, text=True)
    return " message;" in printed


def realizable_rows(examples: Path) -> Iterator[list[str]]:
    """The arguments of unrealc for each such row."""
    with open(examples / "expected.tsv", encoding="utf-8") as table:
        for row in csv.DictReader(table, delimiter="\t"):
            path = examples / f"{row['file']}.cle"
            arguments = [str(path), *(f"-D{p}" for p in row["params"].split())]
            if row["truth"] == "realizable" and not has_messages(arguments):
                yield arguments


def answer(arguments: list[str], decisions: Optional[int]) -> str:
    compiled = subprocess.run(["unrealc", "-emit=qdimacs", *arguments],
                              capture_output=True, text=True)
    if compiled.returncode != 0:
        sys.exit(f"unrealc {' '.join(arguments)} fails:\n{compiled.stderr}")
    limit = [f"--max-dec={decisions}"] if decisions else []
    solved = subprocess.run(["depqbf", *limit], input=compiled.stdout,
                            text=True, stdout=subprocess.PIPE)
    if decisions and solved.stdout.strip() == "UNKNOWN":
        return "unfinished"
    return {10: "true", 20: "false"}.get(solved.returncode, "rejected")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("examples", type=Path)
    parser.add_argument("--max-depth", type=int, default=5)
    parser.add_argument("--max-paths", type=int, default=3)
    parser.add_argument("--decisions", type=int, help="limit for each query")
    options = parser.parse_args()

    counts: Counter[str] = Counter()
    for row, depth, paths in itertools.product(
            realizable_rows(options.examples), range(1, options.max_depth + 1),
            range(1, options.max_paths + 1)):
        arguments = [*row, f"-depth={depth}", f"-paths={paths}"]
        result = answer(arguments, options.decisions)
        counts[result] += 1
        if result != "false":
            print(f"{result}: {' '.join(arguments)}", flush=True)
    print(", ".join(f"{count} {result}" for result, count in counts.items()))
    return int(not counts["false"] or counts["true"] + counts["rejected"] > 0)


if __name__ == "__main__":
    sys.exit(main())
