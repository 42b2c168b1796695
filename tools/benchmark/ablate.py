#!/usr/bin/env python3
"""Switches each engine off in turn, and prints what is lost without it.

Each folder has an expected.tsv or an instances.tsv, with the columns `file`
and `params`. Work is counted in ticks, so the table is the same on any machine.
"""

import argparse
import csv
import re
import subprocess
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

PROGRAM = Path(__file__).resolve().parents[2] / "build" / "bin" / "unrealc"
# Fewer ticks than these are lost in the time that it takes to start.
NOTICEABLE = 5_000_000
SLOWER = 2


@dataclass(frozen=True)
class Outcome:
    verdict: str
    ticks: int
    # The engine that answered.
    winner: str


def rows_of(folder: Path) -> list[list[str]]:
    table = next(path for name in ("expected.tsv", "instances.tsv")
                 if (path := folder / name).exists())
    with open(table, encoding="utf-8") as file:
        return [[str(folder / row["file"])
                 + ("" if Path(row["file"]).suffix else ".cle"),
                 *(f"-D{one}" for one in re.findall(r"[^ ,]+", row["params"]))]
                for row in csv.DictReader(file, delimiter="\t")
                if row.get("job") != "check"]


def solve(row: list[str], ticks: int, *options: str) -> Outcome:
    done = subprocess.run(
        [PROGRAM, *row, "-v", f"-max-ticks={ticks}", "-timeout=120", *options],
        capture_output=True, text=True, errors="replace")
    log, _, rest = done.stderr.partition("] search: ")
    spent = re.match(r"\d+ steps?, (\d+)", rest)
    answers = re.findall(r"\] (\w+), .*: (?:a counterexample|a protocol)", log)
    return Outcome(done.stdout.partition("\n")[0],
                   int(spent[1]) if spent else 0, "".join(answers[-1:]))


def engines() -> list[str]:
    text = subprocess.check_output([PROGRAM, "-help"], text=True)
    return re.findall(r"^  (\w+)", text.split("Engines:\n")[1].split("\n\n")[0],
                      re.MULTILINE)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folders", type=Path, nargs="+")
    parser.add_argument("--ticks", type=int, default=300_000_000,
                        help="the limit for each run")
    parser.add_argument("--most", type=int, default=30,
                        help="rows to run again for each engine, evenly spread")
    options = parser.parse_args()
    rows = [row for folder in options.folders for row in rows_of(folder)]
    with ThreadPoolExecutor(2) as pool:
        whole = list(pool.map(lambda row: solve(row, options.ticks), rows))
        print(f"{sum(bool(one.winner) for one in whole)} of {len(rows)} rows\n"
              "| Engine | Answers first | Run without it | Lost "
              f"| Over {SLOWER} times slower |\n|---|---|---|---|---|")
        for name in engines():
            won = [pair for pair in zip(rows, whole) if pair[1].winner == name]
            tried = won[::1 + len(won) // (options.most + 1)]
            without = list(pool.map(
                lambda pair: solve(pair[0], options.ticks, f"-without={name}"),
                tried))
            lost = sum(one.verdict == "UNKNOWN" for one in without)
            slower = sum(
                one.verdict != "UNKNOWN"
                and one.ticks > max(NOTICEABLE, SLOWER * before.ticks)
                for one, (_, before) in zip(without, tried))
            print(f"| `{name}` | {len(won)} | {len(tried)} | {lost} "
                  f"| {slower} |", flush=True)


if __name__ == "__main__":
    main()
