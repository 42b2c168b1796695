"""Reads GOAL's QPTL, and decides what a finite prefix settles of it.

The parser takes prenex, closed formulas only. It rejects what GOAL would read
in a surprising way: text after a formula, and operators glued to names.
"""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cache

from models.model import Formula, apply, signal
from programs import depqbf
from readers.tokens import END, TokenReader

TOKEN = re.compile(r"<-->|-->|\w+|\S", re.ASCII)
NAME = re.compile(r"[a-z][A-Za-z0-9_]*")
CONSTANTS = {"true": "true", "tt": "true", "false": "false", "ff": "false"}
UNARY = ("~", "X", "Y", "F", "G")
# Loose to tight. All associate to the right.
LEVELS = {"<-->": 0, "-->": 1, "|": 2, "&": 3, "U": 4, "W": 4, "R": 4}


@dataclass
class Query:
    # "E" or "A" for each variable, outermost first.
    quantifiers: dict[str, str]
    matrix: Formula


class Parser(TokenReader):
    def __init__(self, text: str) -> None:
        super().__init__(TOKEN.findall(text))
        self.quantifiers: dict[str, str] = {}

    def block(self) -> None:
        quantifier = self.tokens.pop()
        while True:
            name = self.tokens.pop()
            if (not NAME.fullmatch(name) or name in CONSTANTS
                    or name in self.quantifiers):
                raise ValueError(f"cannot bind {name}")
            self.quantifiers[name] = quantifier
            if self.accept(":"):
                return

    def operand(self) -> Formula:
        token = self.tokens.pop()
        if token in UNARY:
            return apply(token, self.operand())
        if token in CONSTANTS:
            return Formula(CONSTANTS[token])
        if token in self.quantifiers:
            return signal(token)
        return self.bracketed(token, f"expected an operand, not {token}")

    def formula(self, least: int = 0) -> Formula:
        left = self.operand()
        while LEVELS.get(self.tokens[-1], -1) >= least:
            op = self.tokens.pop()
            left = apply(op, left, self.formula(LEVELS[op]))
        return left

    def query(self) -> Query:
        blocks = 0
        while self.tokens[-2:] in (["E", "("], ["A", "("]):
            self.expect("(")
            self.block()
            blocks += 1
        matrix = self.formula()
        self.expect(*")" * blocks, END)
        return Query(self.quantifiers, matrix)


def parse(text: str) -> Query:
    return Parser(text).query()


def split_constants(query: Query) -> tuple[set[str], Formula]:
    """The existential v of leading conjuncts G (v <--> X v), and the rest."""
    constancy = {apply("G", apply("<-->", signal(v), apply("X", signal(v)))): v
                 for v, kind in query.quantifiers.items() if kind == "E"}
    names, rest = set(), query.matrix
    while rest.op == "&" and rest.operands[0] in constancy:
        names.add(constancy[rest.operands[0]])
        rest = rest.operands[1]
    return names, rest


class Unrolling:
    """A QBF that says that the first `depth` steps settle a query as true."""

    def __init__(self, query: Query, depth: int) -> None:
        self.depth = depth
        self.constants, self.matrix = split_constants(query)
        self.numbers: dict[tuple[str, int], int] = {}
        self.prefix = []
        for name, kind in query.quantifiers.items():
            for step in range(1 if name in self.constants else depth):
                self.numbers[name, step] = len(self.numbers) + 1
                self.prefix.append(f"{kind.lower()} {len(self.numbers)} 0")
        self.count = len(self.numbers)
        self.clauses: list[list[int]] = []
        self.settled = cache(self.settle)

    def gate(self, conjunction: bool, *inputs: int) -> int:
        self.count += 1
        self.prefix.append(f"e {self.count} 0")
        rows = [[i] for i in inputs] if conjunction else [list(inputs)]
        self.clauses += [[-self.count, *row] for row in rows]
        return self.count

    def settle(self, f: Formula, step: int, value: bool) -> int:
        """A literal that implies that `f` is settled as `value` at `step`."""
        def part(index: int, to: bool = value, offset: int = 0) -> int:
            return self.settled(f.operands[index], step + offset, to)

        def both(*inputs: int) -> int:
            return self.gate(value, *inputs)

        def either(*inputs: int) -> int:
            return self.gate(not value, *inputs)

        if f.op in ("true", "false"):
            return both() if f.op == "true" else either()
        if f.op in ("&", "|"):
            return (both if f.op == "&" else either)(part(0), part(1))
        if f.op == "~":
            return part(0, not value)
        if f.op == "-->":
            return either(part(0, not value), part(1))
        if f.op == "<-->":
            return self.gate(False, self.gate(True, part(0, True), part(1)),
                             self.gate(True, part(0, False),
                                       part(1, not value)))
        if f.op == "X":
            return part(0, offset=1)
        if f.op == "Y":
            return part(0, offset=-1) if step else either()
        if step >= self.depth:
            return self.gate(False)
        if f.name:
            number = self.numbers[f.name,
                                  0 if f.name in self.constants else step]
            return number if value else -number
        later = self.settled(f, step + 1, value)
        if f.op in ("F", "G"):
            return (both if f.op == "G" else either)(part(0), later)
        if f.op == "R":
            return both(part(1), either(part(0), later))
        return either(part(1), both(part(0), later))

    def qdimacs(self) -> str:
        root = self.gate(True, self.settled(self.matrix, 0, True))
        rows = [" ".join(map(str, [*row, 0]))
                for row in [*self.clauses, [root]]]
        return "\n".join(
            [f"p cnf {self.count} {len(rows)}", *self.prefix, *rows, ""])


def is_settled(text: str, depth: int) -> bool:
    """Whether `depth` steps suffice to show that the formula `text` is true."""
    return depqbf(Unrolling(parse(text), depth).qdimacs())
