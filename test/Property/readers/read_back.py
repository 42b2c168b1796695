"""Reads the formula form that -emit=cle prints, and asks the oracle about it.

There a fault is a premise under G, which no prefix settles. So a premise that
has no bound and names a link or a fault signal is taken as a *law*: a prefix is
a run of the scenario unless it breaks a law. That is exact if every such prefix
extends to a whole run, which `holds` lets a test check for each kind of fault.
"""

import re
from dataclasses import dataclass
from itertools import combinations

from models.model import FALSE, TRUE, Formula, apply, conjunction, later, signal
from models.system_model import is_fault_signal
from oracles.oracle import NoSuchRun, Play, every_table_loses, normal_form
from readers.tokens import END, TokenReader

TOKEN = re.compile(r"<->|<=|->|\|>|!=|\.\.|\w+|\S")
# Loose to tight.
LEVELS = {"<->": 0, "->": 1, "|": 2, "&": 3, "U": 4, "W": 4, "R": 4, "=": 5,
          "!=": 5}
TO_THE_RIGHT = ("->", "U", "W", "R")


@dataclass
class Conjunct:
    laws: list[Formula]
    assumption: Formula
    guarantee: Formula


class Reader(TokenReader):
    def __init__(self, text: str) -> None:
        super().__init__(TOKEN.findall(re.sub("//.*", "", text)))
        self.inputs: list[str] = []
        self.scopes: dict[str, list[str]] = {}
        while self.declaration():
            pass
        self.conjuncts = list(map(self.split, self.formula().conjuncts()))
        self.accept(";")
        self.expect(END)

    def names(self, end: str) -> list[str]:
        names: list[str] = []
        while not self.accept(end):
            if names:
                self.expect(",")
            names.append(self.tokens.pop())
        return names

    def declaration(self) -> bool:
        if self.accept("input"):
            self.inputs += self.names(";")
        elif self.accept("exists"):
            self.expect("{")
            scope = self.names("}")
            self.expect("|>")
            self.scopes.update(dict.fromkeys(self.names("."), scope))
        else:
            return False
        return True

    def offset(self, end: str) -> int:
        number = int(self.tokens.pop())
        self.expect(end)
        return number

    def budget(self) -> Formula:
        """The rest of `count(a, b) <= k`: no k + 1 of them hold."""
        counted = list(map(signal, self.names(")")))
        self.expect("<=")
        excess = combinations(counted, int(self.tokens.pop()) + 1)
        return conjunction([apply("!", conjunction(list(c))) for c in excess])

    def operand(self) -> Formula:
        token = self.tokens.pop()
        if token == "count" and self.accept("("):
            return self.budget()
        if token == "X" and self.accept("["):
            return later(self.offset("]"), self.operand())
        if token in ("F", "G") and self.accept("["):
            window = self.offset(".."), self.offset("]")
            return Formula(token + "[]", (self.operand(),), window=window)
        if token in ("!", "X", "F", "G"):
            return apply(token, self.operand())
        if token in ("true", "false"):
            return Formula(token)
        if token in self.scopes or token in self.chosen():
            return signal(token)
        return self.bracketed(token, f"{token} is not declared")

    def formula(self, least: int = 0) -> Formula:
        left = self.operand()
        while LEVELS.get(self.tokens[-1], -1) >= least:
            op = self.tokens.pop()
            right = self.formula(LEVELS[op] + (op not in TO_THE_RIGHT))
            left = apply("<->" if op in ("=", "!=") else op, left,
                         apply("!", right) if op == "!=" else right)
        return left

    def chosen(self) -> set[str]:
        """The signals that the environment chooses."""
        return set(self.inputs).union(*self.scopes.values())

    def subjects(self, premise: Formula) -> set[str]:
        """The links that `premise` names, or else its fault signals."""
        names = premise.signals() - set(self.scopes)
        flags = set(filter(is_fault_signal, names))
        return names - flags - set(self.inputs) or flags

    def split(self, scenario: Formula) -> Conjunct:
        if scenario.op != "->":
            return Conjunct([], TRUE, scenario)
        premises = scenario.operands[0].conjuncts()
        laws = [p for p in premises if self.subjects(p) and not p.is_bounded()]
        others = [p for p in premises if p not in laws]
        return Conjunct(laws, conjunction(others), scenario.operands[1])


class LawfulPlay(Play):
    """Chooses links and fault signals freely, then checks their laws."""

    def __init__(self, reader: Reader, laws: list[Formula], depth: int) -> None:
        super().__init__(depth)
        self.scopes = reader.scopes
        self.breaches: dict[str, list[Formula]] = {}
        for law in laws:
            for name in reader.subjects(law):
                self.breaches.setdefault(name, []).append(
                    normal_form(law, negated=True))

    def compute(self, name: str, step: int) -> int:
        if name in self.scopes:
            return self.output(name, self.view(self.scopes[name], step))
        breaches = self.breaches.get(name, [])
        if breaches and step:
            self.value(name, step - 1)
        self.values[name, step] = self.choose((name, step))
        depth, self.depth = self.depth, step + 1
        try:
            if any(map(self.settles, breaches)):
                raise NoSuchRun
        finally:
            self.depth = depth
        return self.values[name, step]


def refutes(text: str, depth: int) -> bool:
    reader = Reader(text)
    return every_table_loses(
        (LawfulPlay(reader, c.laws, depth), c.assumption, c.guarantee)
        for c in reader.conjuncts)


def holds(normal: Formula, run: dict[str, tuple[bool, ...]], last: int,
          step: int = 0) -> bool:
    """The truth of a normal form on a run that repeats step `last` for ever."""
    op, operands = normal.op, normal.operands
    if normal in (TRUE, FALSE):
        return normal == TRUE
    if op == "signal":
        return run[normal.name][step]
    if op == "X":
        return holds(operands[0], run, last, min(step + 1, last))
    now = [holds(f, run, last, step) for f in operands]
    if op in ("U", "R"):
        # Both follow their right side, unless it leaves them waiting.
        waiting = step < last and now == [op == "U", op == "R"]
        return holds(normal, run, last, step + 1) if waiting else now[1]
    return {"!": not now[0], "&": all(now), "|": any(now)}[op]
