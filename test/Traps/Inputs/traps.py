"""Usage: traps.py BACK-END

Fails if the back end gives a row of expected.tsv the opposite verdict. The
search must also find the verdict of each unrealizable or bounded file. SMT
cannot hold a message, and no other query a stale one: they must refuse it.
"""

import csv
import re
import subprocess
import sys
from pathlib import Path

FOLDER = Path(__file__).parent
OPTIONS = {"search": ["-max-ticks=20000000"],
           "depqbf": ["-solver=depqbf", "-paths=2", "-max-depth=4"],
           "interleaved": ["-solver=depqbf", "-paths=2", "-max-depth=4",
                           "-interleave"],
           "mona": ["-solver=mona", "-paths=2"]}
SMT_DEPTHS = range(1, 5)
SMT_WORK = 50_000_000
UNBOUNDED = re.compile(r"\b([UWR]\b|[FG]\b(?!\[))")


def output(command: list[str], given: str = "") -> str:
    return subprocess.run(command, input=given, stdout=subprocess.PIPE,
                          text=True, check=True).stdout


def refuses_messages(back_end: str, command: list[str]) -> bool:
    options = OPTIONS.get(back_end, ["-emit=smtlib", "-depth=2"])
    done = subprocess.run([*command, *options], capture_output=True, text=True)
    return done.returncode == 1 and "message" in done.stderr.split("error:")[1]


def verdict(back_end: str, command: list[str]) -> str:
    if back_end != "z3":
        reply = output([*command, "-timeout=600", *OPTIONS[back_end]])
        if "The time is up" in reply or "search ran out of time" in reply:
            return "out of time"
        return reply.split()[0].lower()
    queries = (output([*command, "-emit=smtlib", f"-depth={depth}"])
               for depth in SMT_DEPTHS)
    answers = [output(["z3", "-in", f"rlimit={SMT_WORK}"], query)
               for query in queries]
    return "unrealizable" if "unsat\n" in answers else "unknown"


def main(back_end: str) -> int:
    with open(FOLDER / "expected.tsv") as table:
        rows = list(csv.DictReader(table, delimiter="\t"))
    failures = [f"{path.name} has no row" for path in FOLDER.glob("*.cle")
                if all(row["file"] != path.stem for row in rows)]
    for row in rows:
        path = FOLDER / f"{row['file']}.cle"
        command = ["unrealc", str(path),
                   *(f"-D{setting}" for setting in row["params"].split())]
        if ": message" in path.read_text() and (
                back_end == "z3" or back_end != "search"
                and "stuck_at" in path.read_text()):
            if not refuses_messages(back_end, command):
                failures.append(f"{path.name} is not refused")
            continue
        found = verdict(back_end, command)
        is_owed = back_end == "search" and (
            row["truth"] == "unrealizable"
            or not UNBOUNDED.search(path.read_text()))
        if found != row["truth"] and (is_owed or found != "unknown"):
            failures.append(f"{path.name} {row['params']} is {row['truth']}, "
                            f"not {found}: {row['why']}")
    print(*failures, sep="\n")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))
