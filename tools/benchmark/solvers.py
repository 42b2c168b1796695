"""Puts a case to the search or to a peer, and checks the answer."""

import json
import re
import subprocess
import tempfile
from dataclasses import dataclass
from enum import Enum
from pathlib import Path
from typing import Callable, Optional

from cases import Case
from measure import BenchmarkError, Run, measure


class Outcome(Enum):
    REFUTED = "refuted"
    REALIZED = "protocol"
    TIMED_OUT = "timed out"
    OUT_OF_MEMORY = "out of memory"
    UNDECIDED = "undecided"
    SKIPPED = "skipped"
    NO_QUERY = "no query"
    NO_MESSAGES = "no messages"


@dataclass(frozen=True)
class Result:
    outcome: Outcome
    seconds: float = 0
    megabytes: float = 0


@dataclass(frozen=True)
class Peer:
    name: str
    command: list[str]
    # Of its query. With none, the command is options of unrealc, which asks it.
    suffix: str
    # The options of unrealc that write its query, if it has one for the case.
    query: Callable[[Case], Optional[list[str]]]
    # Any first line of its output but these is an error.
    answers: dict[str, Outcome]


def no_bounds(case: Case) -> Optional[list[str]]:
    return None if case.depth is None else []


def guided_query(case: Case) -> Optional[list[str]]:
    return None if case.depth is None else ["-emit=qdimacs", "-guided"]


def smt_query(case: Case) -> Optional[list[str]]:
    if case.depth is None:
        return None
    return ["-emit=smtlib", f"-depth={case.depth}"]


def goal_query(case: Case) -> Optional[list[str]]:
    return ["-emit=cle"] if case.fits_goal else None


# A false QBF may only lack runs, whereas `sat` would be wrong.
QBF_ANSWERS = {"SAT": Outcome.REFUTED, "UNSAT": Outcome.UNDECIDED}
SMT_ANSWERS = {"unsat": Outcome.REFUTED, "unknown": Outcome.UNDECIDED}
VERDICTS = {"UNREALIZABLE": Outcome.REFUTED, "UNKNOWN": Outcome.UNDECIDED}
PEERS = [
    Peer("DepQBF", ["-solver=depqbf"], "", no_bounds, VERDICTS),
    Peer("Guided", ["depqbf"], ".qdimacs", guided_query, QBF_ANSWERS),
    Peer("Z3", ["z3"], ".smt2", smt_query, SMT_ANSWERS),
    # With no option, cvc5 answers `unknown`.
    Peer("cvc5", ["cvc5", "--mbqi"], ".smt2", smt_query, SMT_ANSWERS),
]

NO_MEMORY = re.compile("out of memory|bad_alloc|could not allocate", re.I)


def judge(run: Run, outcome: Optional[Outcome], who: str, case: Case) -> Result:
    """`outcome` is None if the output was no right answer."""
    if run.timed_out:
        outcome = Outcome.TIMED_OUT
    elif outcome is None and NO_MEMORY.search(run.output + run.errors):
        outcome = Outcome.OUT_OF_MEMORY
    elif outcome is None:
        verb = "realize" if case.is_realizable else "refute"
        raise BenchmarkError(f"{who} does not {verb} {case} as it should; it "
                             f"exits with {run.status} after printing\n"
                             f"{run.output[:500]}{run.errors[:500]}")
    return Result(outcome, run.seconds, run.megabytes)


def search_outcome(run: Run, case: Case) -> Optional[Outcome]:
    if run.status != 0:
        return None
    reply = json.loads(run.output)
    if reply["verdict"] == "UNKNOWN":
        return Outcome.UNDECIDED
    if case.is_realizable:
        return Outcome.REALIZED if reply["protocol"] else None
    if reply["verdict"] == "UNREALIZABLE" and case.depth in (None,
                                                             reply["depth"]):
        return Outcome.REFUTED
    return None


@dataclass(frozen=True)
class Bench:
    unrealc: Path
    cap: float

    def compile(self, case: Case, options: list[str]) -> bytes:
        done = subprocess.run([str(self.unrealc), *case.arguments(), *options],
                              capture_output=True)
        if done.returncode != 0:
            raise BenchmarkError(f"unrealc {' '.join(options)} fails on {case}"
                                 f"\n{done.stderr.decode()}")
        return done.stdout

    def search(self, case: Case) -> Result:
        """Unlike the peers, the search is told no bound."""
        run = measure([str(self.unrealc), *case.arguments(), "-json",
                       f"-timeout={2 * self.cap}"], self.cap)
        return judge(run, search_outcome(run, case), "the search", case)

    def goal(self, launcher: Path, megabytes: int) -> Peer:
        """unrealc starts it, since Java needs options to fit the memory."""
        command = [str(self.unrealc), "-solver=goal",
                   f"-solver-path={launcher}", f"-solver-memory={megabytes}",
                   f"-timeout={2 * self.cap}"]
        return Peer("GOAL", command, ".cle", goal_query, VERDICTS)

    def ask(self, peer: Peer, case: Case) -> Result:
        if case.has_messages and peer.query is smt_query:
            return Result(Outcome.NO_MESSAGES)
        options = None if case.is_realizable else peer.query(case)
        if options is None:
            return Result(Outcome.NO_QUERY)
        if not peer.suffix:
            run = measure([str(self.unrealc), *case.arguments(), *peer.command,
                           f"-timeout={self.cap}"], 2 * self.cap)
            if "The time is up" in run.output:
                return Result(Outcome.TIMED_OUT, self.cap)
            return judge(run, peer.answers.get(run.output.partition("\n")[0]),
                         peer.name, case)
        with tempfile.NamedTemporaryFile(suffix=peer.suffix) as query:
            query.write(self.compile(case, options))
            query.flush()
            run = measure([*peer.command, query.name], self.cap)
        answer = run.output.partition("\n")[0]
        return judge(run, peer.answers.get(answer), peer.name, case)
