#!/usr/bin/env python3
"""Runs unreal-check, ABC and SPIN on the same closed loops."""

import argparse
import csv
import re
import resource
import shutil
import statistics
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Callable, Optional

import table
from cases import ROOT, Case
from measure import BenchmarkError, Run, add_limits, measure

PROTOCOLS = ROOT / "docs" / "examples" / "protocols"
# In the summary, no time counts as less.
LEAST_SECONDS = 0.1


@dataclass(frozen=True)
class Check:
    case: Case
    # Empty if the example holds its own.
    protocol: str
    is_valid: bool

    def arguments(self) -> list[str]:
        given = f"-with={PROTOCOLS / self.protocol}.protocol.cle"
        return self.case.arguments() + ([given] if self.protocol else [])


CHECKS = [
    Check(Case("consensus", "n=4 f=2 rounds=3"), "flooding", True),
    Check(Case("consensus", "n=8 f=5 rounds=6"), "flooding", True),
    Check(Case("consensus", "n=8 f=5 rounds=5"), "flooding", False),
    Check(Case("agreement", "n=4 f=1"), "oral", True),
    Check(Case("failover", "n=3 f=1"), "majority", True),
    Check(Case("failover", "n=5 f=2"), "majority", True),
    Check(Case("failover", "n=4 f=2"), "majority", False),
]


def field_checks() -> list[Check]:
    with open(PROTOCOLS.parent / "field" / "expected.tsv") as rows:
        return [Check(Case(f"field/{row['file']}", row["params"]), "",
                      row["truth"] == "realizable")
                for row in csv.DictReader(rows, delimiter="\t")]


@dataclass(frozen=True)
class Checker:
    name: str
    # Prepares the files, untimed, and gives the command to time.
    prepare: Callable[[Path, Check, Path], list[str]]
    # Whether its output accepts the protocol; None if it does not say.
    accepts: Callable[[str], Optional[bool]]


def build(command: list[str], folder: Path) -> None:
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
    if done.returncode != 0:
        raise BenchmarkError(f"{command[0]} failed: {done.stderr}{done.stdout}")


def emit(programs: Path, check: Check, form: str, file: Path) -> None:
    build([str(programs / "unrealc"), *check.arguments(), f"-emit={form}",
           "-o", str(file)], file.parent)


def prepare_ours(programs: Path, check: Check, _: Path) -> list[str]:
    return [str(programs / "unreal-check"), *check.arguments()]


def prepare_abc(programs: Path, check: Check, folder: Path) -> list[str]:
    emit(programs, check, "aiger", folder / "loop.aig")
    return ["berkeley-abc", "-c", f'read "{folder / "loop.aig"}"; pdr']


def prepare_spin(programs: Path, check: Check, folder: Path) -> list[str]:
    emit(programs, check, "promela", folder / "loop.pml")
    build(["spin", "-a", "loop.pml"], folder)
    build(["cc", "-O2", "-w", "-DVECTORSZ=4096", "-o", "pan", "pan.c"], folder)
    # It writes the trail of an error where it runs.
    return ["env", "-C", str(folder), "./pan", "-a", "-m1000000"]


def tells(accepted: str, refused: str) -> Callable[[str], Optional[bool]]:
    return lambda output: (False if re.search(refused, output) else
                           True if re.search(accepted, output) else None)


def spin_accepts(output: str) -> Optional[bool]:
    if re.search("assertion violated|acceptance cycle \\(at", output):
        return False
    cut_short = re.search("too small|not completed|out of memory", output)
    return True if "errors: 0" in output and not cut_short else None


OURS = Checker("unreal-check", prepare_ours, tells("^VALID", "^INVALID"))
PEERS = [
    Checker("ABC", prepare_abc, tells("Property proved", "was asserted")),
    Checker("SPIN", prepare_spin, spin_accepts),
]


def ask(checker: Checker, check: Check, programs: Path, cap: float) -> Run:
    with tempfile.TemporaryDirectory() as folder:
        run = measure(checker.prepare(programs, check, Path(folder)), cap)
    if checker.accepts(run.output) is (not check.is_valid):
        raise BenchmarkError(f"{checker.name} is wrong on {check.case}")
    return run


def seconds_of(checker: Checker, run: Run) -> Optional[float]:
    decided = not run.timed_out and checker.accepts(run.output) is not None
    return run.seconds if decided else None


def row(check: Check, runs: dict[Checker, Run], cap: float) -> list[str]:
    cells = [f"`{check.case.example}` {check.case.parameters}".strip(),
             (f"`{check.protocol}`, " if check.protocol else "")
             + ("right" if check.is_valid else "wrong")]
    ours = seconds_of(OURS, runs[OURS])
    for checker, run in runs.items():
        if seconds_of(checker, run) is None:
            cells.append(f"> {cap:g} s" if run.timed_out else "undecided")
        else:
            ratio = (f" ({table.figure(run.seconds / ours)}×)"
                     if ours and checker is not OURS else "")
            cells.append(f"{table.figure(run.seconds)} s, "
                         f"{run.megabytes:.0f} MB{ratio}")
    return cells


def summary(peer: Checker, results: list[dict[Checker, Run]]) -> str:
    pairs = [(seconds_of(OURS, runs[OURS]), seconds_of(peer, runs[peer]))
             for runs in results]
    ratios = [max(theirs, LEAST_SECONDS) / max(ours, LEAST_SECONDS)
              for ours, theirs in pairs if ours and theirs]
    if not ratios:
        return ""
    ours, theirs = (sum(map(bool, times)) for times in zip(*pairs))
    return (f"Of {len(pairs)} rows, {OURS.name} decides {ours} and {peer.name} "
            f"{theirs}. On the {len(ratios)} that both decide, {peer.name} "
            f"takes {table.figure(statistics.geometric_mean(ratios))} times as "
            f"long in the geometric mean, and at least "
            f"{table.figure(min(ratios))} times, where no time counts as less "
            f"than {LEAST_SECONDS} s.\n")


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("--bin", type=Path, default=ROOT / "build" / "bin",
        help="the folder of unrealc and unreal-check")
    add_limits(parser, cap=10)
    add("--cases", default="", metavar="TEXT",
        help="only the cases whose name has it, as in 'failover n=3'")
    add("--field", action="store_true",
        help="the protocols of docs/examples/field, in place of the textbook's")
    names = [peer.name for peer in PEERS]
    add("--peers", nargs="*", choices=names, default=names)
    add("--update", type=Path, metavar="PAGE", help="rewrite the table in PAGE")
    return parser.parse_args()


def run(options: argparse.Namespace) -> None:
    checks = [check for check in (field_checks() if options.field else CHECKS)
              if options.cases in str(check.case)]
    if not checks:
        raise BenchmarkError("no case matches --cases")
    needs = {"ABC": ["berkeley-abc"], "SPIN": ["spin", "cc"]}
    for program in ["time", str(options.bin / "unreal-check"),
                    *(name for peer in options.peers for name in needs[peer])]:
        if not shutil.which(program):
            raise BenchmarkError(f"cannot find the program '{program}'")
    if options.update:
        table.around_table(options.update)  # Fails now, not minutes later.
    # Each run inherits this limit.
    resource.setrlimit(resource.RLIMIT_AS, (options.memory << 20,) * 2)

    checkers = [OURS, *(peer for peer in PEERS if peer.name in options.peers)]
    programs = options.bin.resolve()
    measured = [{checker: ask(checker, check, programs, options.cap)
                 for checker in checkers} for check in checks]
    results = table.layout(
        ["Case", "Protocol", *(checker.name for checker in checkers)],
        [row(check, runs, options.cap)
         for check, runs in zip(checks, measured)], options.cap)
    results += "".join(summary(peer, measured) for peer in checkers[1:])
    print(results, end="")
    if options.update:
        table.replace_table(options.update, results)


if __name__ == "__main__":
    try:
        run(parse_options())
    except (BenchmarkError, OSError) as error:
        sys.exit(f"benchmark: error: {error}")
