"""Checks the search against each row of expected.tsv."""

import csv
import json
import subprocess
import sys
import tempfile
from pathlib import Path

# Enough to refute each unrealizable row.
REFUTATION_TICKS = 30_000_000


def arguments(examples, row):
    return [examples / f"{row['file']}.cle",
            *(f"-D{p}" for p in row["params"].split())]


def solve(examples, row, *options):
    return json.loads(subprocess.check_output(
        ["unrealc", *arguments(examples, row), "-json", "-timeout=600",
         *options]))


def is_refuted_at_its_depth(examples, row):
    reply = solve(examples, row)
    return (reply["verdict"] == "UNREALIZABLE" and len(reply["runs"]) > 0
            and reply["depth"] == int(row["depth"]))


def is_refuted_by_a_machine(examples, row):
    with tempfile.NamedTemporaryFile() as file:
        reply = solve(examples, row, f"-certificate={file.name}")
        return (reply["verdict"] == "UNREALIZABLE"
                and json.loads(Path(file.name).read_text())["kind"] != "prefix"
                and subprocess.call(["unreal-check", *arguments(examples, row),
                                     file.name]) == 0)


def is_not_refuted(examples, row):
    reply = solve(examples, row, "-synthesize=false",
                  f"-max-ticks={REFUTATION_TICKS}")
    return (reply["verdict"] in ("REALIZABLE", "UNKNOWN") and not reply["runs"]
            and "ran out of" not in reply["reasons"][0])


def check_for(row):
    if row["truth"] == "realizable":
        return is_not_refuted
    if row["depth"] == "infinite":
        return is_refuted_by_a_machine
    return is_refuted_at_its_depth


def main(examples):
    with open(examples / "expected.tsv", encoding="utf-8") as table:
        rows = list(csv.DictReader(table, delimiter="\t"))
    failed = [row for row in rows if not check_for(row)(examples, row)]
    for row in failed:
        print(row["file"], row["params"], "fails", check_for(row).__name__)
    return int(bool(failed) or not rows)


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
