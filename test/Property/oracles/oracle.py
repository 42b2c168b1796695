"""Decides by brute force whether any system survives all runs of a depth.

A system is a table from (output, all that it has seen) to a value. The oracle
plays every run against every table, making up inputs and table entries only as
the run reads them. Each lost play rules out the entries that it read, and the
specification is refuted if that leaves no table. Nothing here comes from the
compiler: there are no selectors, quantifiers or circuits, and the last question
goes to a solver that the search does not use.
"""

from abc import ABC, abstractmethod
from contextlib import suppress
from typing import Hashable, Iterable, Iterator

from models.model import FALSE, TRUE, Formula, Scenario, Spec, apply, later
from programs import depqbf

Entry = tuple[str, tuple[tuple[bool, ...], ...]]
PartialTable = frozenset[tuple[Entry, bool]]

DUAL = {"&": "|", "|": "&", "U": "R", "R": "U", "X": "X",
        "true": "false", "false": "true"}


def expand(formula: Formula) -> Formula:
    """Rewrites the top operator, which is derived, towards those of DUAL."""
    first, last = formula.operands[0], formula.operands[-1]
    if formula.op == "->":
        return apply("|", apply("!", first), last)
    if formula.op == "<->":
        return apply("|", apply("&", first, last),
                     apply("&", apply("!", first), apply("!", last)))
    if formula.op == "F":
        return apply("U", TRUE, first)
    if formula.op == "G":
        return apply("R", FALSE, first)
    if formula.op == "W":
        return apply("R", last, apply("|", first, last))
    start, end = formula.window
    junction = {"F[]": "|", "G[]": "&"}[formula.op]
    result = later(end, first)
    for offset in range(start, end):
        result = apply(junction, later(offset, first), result)
    return result


def fold(op: str, operands: list[Formula]) -> Formula:
    if op in ("&", "|"):
        neutral, decisive = (TRUE, FALSE) if op == "&" else (FALSE, TRUE)
        if decisive in operands:
            return decisive
        if neutral in operands:
            return operands[1 - operands.index(neutral)]
    elif operands and operands[-1] in (TRUE, FALSE):
        return operands[-1]
    return apply(op, *operands)


def normal_form(formula: Formula, negated: bool = False) -> Formula:
    """Negation normal form over the operators of DUAL, constants folded."""
    if formula.op == "signal":
        return apply("!", formula) if negated else formula
    if formula.op == "!":
        return normal_form(formula.operands[0], not negated)
    if formula.op not in DUAL:
        return normal_form(expand(formula), negated)
    return fold(DUAL[formula.op] if negated else formula.op,
                [normal_form(f, negated) for f in formula.operands])


class Play(ABC):
    """One run against one table. Open choices follow `script`, then are low."""

    def __init__(self, depth: int) -> None:
        self.depth = depth
        self.restart([])

    def restart(self, script: list[bool]) -> None:
        self.script = script
        self.choices: dict[Hashable, bool] = {}
        self.table: dict[Entry, bool] = {}
        self.values: dict[tuple[str, int], bool] = {}

    def choose(self, key: Hashable) -> bool:
        if key not in self.choices:
            index = len(self.choices)
            self.choices[key] = index < len(self.script) and self.script[index]
        return self.choices[key]

    @abstractmethod
    def compute(self, name: str, step: int) -> bool:
        """What a signal carries. `value` remembers the answer."""

    def value(self, name: str, step: int) -> bool:
        if (name, step) not in self.values:
            self.values[name, step] = self.compute(name, step)
        return self.values[name, step]

    def output(self, name: str, scope: list[str], step: int,
               mealy: bool = False) -> bool:
        view = tuple(tuple(self.value(read, earlier) for read in scope)
                     for earlier in range(step + mealy))
        self.table[name, view] = self.choose((name, view))
        return self.table[name, view]

    def settles(self, formula: Formula, step: int = 0) -> bool:
        """Whether the steps below the depth make a normal form true."""
        op, operands = formula.op, formula.operands
        if op in ("true", "false") or step >= self.depth:
            return op == "true"
        if op == "signal":
            return self.value(formula.name, step)
        if op == "!":
            return not self.value(operands[0].name, step)
        if op == "X":
            return self.settles(operands[0], step + 1)
        if op in ("&", "|"):
            junction = all if op == "&" else any
            return junction(self.settles(f, step) for f in operands)
        left, right = operands
        if op == "U":
            return self.settles(right, step) or (
                self.settles(left, step) and self.settles(formula, step + 1))
        return self.settles(right, step) and (
            self.settles(left, step) or self.settles(formula, step + 1))


class WiredPlay(Play):
    def __init__(self, spec: Spec, scenario: Scenario, depth: int) -> None:
        super().__init__(depth)
        self.scopes = spec.scopes
        self.mealy = spec.mealy
        self.wires = scenario.wires

    def compute(self, name: str, step: int) -> bool:
        name = self.wires.get(name, name)
        if name in self.scopes:
            return self.output(name, self.scopes[name], step,
                               name in self.mealy)
        return self.choose((name, step))


class NoSuchRun(Exception):
    """The choices of a play break the rules of its scenario."""


def losing_tables(play: Play, assumption: Formula,
                  guarantee: Formula) -> Iterator[PartialTable]:
    violation = normal_form(apply("->", assumption, guarantee), negated=True)
    while True:
        with suppress(NoSuchRun):
            if play.settles(violation):
                yield frozenset(play.table.items())
        # Count upwards in binary through the choices that were read.
        script = list(play.choices.values())
        while script and script[-1]:
            script.pop()
        if not script:
            return
        play.restart(script[:-1] + [True])


def some_table_avoids(losing: set[PartialTable]) -> bool:
    if not losing or frozenset() in losing:
        return not losing
    entries = sorted({entry for table in losing for entry, _ in table})
    numbers = {entry: number for number, entry in enumerate(entries, 1)}
    rows = sorted([-numbers[entry] if value else numbers[entry]
                   for entry, value in sorted(table)] for table in losing)
    return depqbf(f"p cnf {len(entries)} {len(rows)}\n" + "".join(
        " ".join(map(str, [*row, "0\n"])) for row in rows))


def every_table_loses(games: Iterable[tuple[Play, Formula, Formula]]) -> bool:
    """`games` has a play, an assumption and a guarantee for each scenario."""
    return not some_table_avoids(
        {table for game in games for table in losing_tables(*game)})


def refutes(spec: Spec, depth: int) -> bool:
    """Whether every system has a run whose first `depth` steps break `spec`."""
    return every_table_loses(
        (WiredPlay(spec, s, depth), s.assumption, s.guarantee)
        for s in spec.scenarios)
