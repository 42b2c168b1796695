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
from itertools import count
from typing import Any, Hashable, Iterable, Iterator, Optional

from models.model import FALSE, TRUE, Formula, Scenario, Spec, apply, later
from programs import depqbf

View = tuple[tuple[int, ...], ...]
# Whether an output, on a view, is past this place in its type.
Entry = tuple[str, View, int]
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
    """One run against one table. Open choices follow `script`, then are low. A
    signal carries the place of its value in its type."""

    def __init__(self, depth: int) -> None:
        self.depth = depth
        self.restart([])

    def restart(self, script: list[bool]) -> None:
        self.script = script
        self.choices: dict[Hashable, bool] = {}
        self.table: dict[Entry, bool] = {}
        self.values: dict[tuple[str, int], int] = {}

    def choose(self, key: Hashable) -> bool:
        if key not in self.choices:
            index = len(self.choices)
            self.choices[key] = index < len(self.script) and self.script[index]
        return self.choices[key]

    def choose_among(self, key: Hashable, size: int) -> int:
        return next((place for place in range(size - 1)
                     if not self.choose((key, place))), size - 1)

    @abstractmethod
    def compute(self, name: str, step: int) -> int:
        """What a signal carries. `value` remembers the answer."""

    def value(self, name: str, step: int) -> int:
        if (name, step) not in self.values:
            self.values[name, step] = self.compute(name, step)
        return self.values[name, step]

    def named_value(self, name: str, step: int) -> Any:
        """The number or the enumerator that a term sees."""
        return self.value(name, step)

    def view(self, scope: list[str], steps: int) -> View:
        return tuple(tuple(self.value(read, step) for read in scope)
                     for step in range(steps))

    def output(self, name: str, view: View, size: int = 2) -> int:
        for place in range(size - 1):
            entry = name, view, place
            self.table[entry] = self.choose(entry)
            if not self.table[entry]:
                return place
        return size - 1

    def holds(self, atom: Formula, step: int) -> bool:
        if atom.term:
            return atom.term.value(self.named_value, step)
        return bool(self.value(atom.name, step))

    def settles(self, formula: Formula, step: int = 0) -> bool:
        """Whether the steps below the depth make a normal form true."""
        op, operands = formula.op, formula.operands
        if op in ("true", "false") or step >= self.depth:
            return op == "true"
        if op == "signal":
            return self.holds(formula, step)
        if op == "!":
            return not self.holds(operands[0], step)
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

    def compute(self, name: str, step: int) -> int:
        name = self.wires.get(name, name)
        if name in self.scopes:
            return self.output(
                name, self.view(self.scopes[name], step + (name in self.mealy)))
        return self.choose((name, step))


class NoSuchRun(Exception):
    """The choices of a play break the rules of its scenario."""


class OutOfReach(Exception):
    """There are too many plays to list."""


def losing_tables(play: Play, assumption: Formula, guarantee: Formula,
                  allowance: Iterable[int]) -> Iterator[PartialTable]:
    """Each play uses up one item of `allowance`."""
    violation = normal_form(apply("->", assumption, guarantee), negated=True)
    for _ in allowance:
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
    raise OutOfReach


def some_table_avoids(losing: set[PartialTable]) -> bool:
    if not losing or frozenset() in losing:
        return not losing
    entries = sorted({entry for table in losing for entry, _ in table})
    numbers = {entry: number for number, entry in enumerate(entries, 1)}
    rows = sorted([-numbers[entry] if value else numbers[entry]
                   for entry, value in sorted(table)] for table in losing)
    return depqbf(f"p cnf {len(entries)} {len(rows)}\n" + "".join(
        " ".join(map(str, [*row, "0\n"])) for row in rows))


def every_table_loses(games: Iterable[tuple[Play, Formula, Formula]],
                      most_plays: Optional[int] = None) -> bool:
    """`games` has a play, an assumption and a guarantee for each scenario."""
    allowance = count() if most_plays is None else iter(range(most_plays))
    return not some_table_avoids(
        {table for game in games for table in losing_tables(*game, allowance)})


def refutes(spec: Spec, depth: int) -> bool:
    """Whether every system has a run whose first `depth` steps break `spec`."""
    return every_table_loses(
        (WiredPlay(spec, s, depth), s.assumption, s.guarantee)
        for s in spec.scenarios)
