"""Types and terms, their text, and their values in Python's integers."""

from __future__ import annotations

import operator
from dataclasses import dataclass
from typing import Any, Callable


@dataclass(frozen=True)
class Type:
    spelling: str
    # The first is silence. A message has no list.
    values: tuple[Any, ...]

    def is_range(self) -> bool:
        return ".." in self.spelling

    def is_enumeration(self) -> bool:
        return self.spelling[0].isupper()

    def declaration(self) -> str:
        return f"type {self.spelling} = {{{', '.join(self.values)}}};"


BOOL = Type("bool", (0, 1))
MESSAGE = Type("message", ())


def span(first: int, count: int) -> Type:
    return Type(f"{first}..{first + count - 1}",
                tuple(range(first, first + count)))


def enumeration(count: int) -> Type:
    return Type(f"Kind{count}", tuple(f"k{count}_{n}" for n in range(count)))


def declarations(types: dict[str, Type]) -> list[str]:
    return sorted({t.declaration() for t in types.values()
                   if t.is_enumeration()})


def typed(name: str, types: dict[str, Type]) -> str:
    return f"{name}: {types[name].spelling}" if name in types else name


def quotient(left: int, right: int) -> int:
    """Rounded toward zero."""
    return abs(left) // abs(right) * (1 if left * right > 0 else -1)


# How tightly each binds, and what it computes.
INFIX: dict[str, tuple[int, Callable[[Any, Any], Any]]] = {
    "|": (1, operator.or_), "&": (2, operator.and_),
    "=": (3, operator.eq), "!=": (3, operator.ne),
    "<": (4, operator.lt), "<=": (4, operator.le),
    ">": (4, operator.gt), ">=": (4, operator.ge),
    "+": (5, operator.add), "-": (5, operator.sub),
    "*": (6, operator.mul), "/": (6, quotient),
    "%": (6, lambda left, right: left - right * quotient(left, right))}
PREFIX = {"negative": "- ", "!": "!", "X": "X "}
CALLS: dict[str, Callable[[list[int]], int]] = {
    "count": sum, "min": min, "max": max}
TIGHTEST = 7


@dataclass(frozen=True)
class Term:
    """`op` is an operator above, "?", "signal" or "constant"."""

    op: str
    operands: tuple[Term, ...] = ()
    leaf: Any = None

    def text(self, context: int = 0) -> str:
        """With only the parentheses that the language needs."""
        parts = self.operands
        if self.op in CALLS:
            return f"{self.op}({', '.join(part.text() for part in parts)})"
        if self.op in PREFIX:
            return PREFIX[self.op] + parts[0].text(TIGHTEST)
        if self.op == "?":
            level = 0
            text = f"{parts[0].text(1)} ? {parts[1].text()} : {parts[2].text()}"
        elif self.op in INFIX:
            level = INFIX[self.op][0]
            chains = self.op not in ("=", "!=")
            text = (f"{parts[0].text(level + (not chains))} {self.op} "
                    f"{parts[1].text(level + 1)}")
        else:
            return str(self.leaf)
        return f"({text})" if level < context else text

    def reads(self, step: int = 0) -> set[tuple[str, int]]:
        if self.op == "signal":
            return {(self.leaf, step)}
        return {read for part in self.operands
                for read in part.reads(step + (self.op == "X"))}

    def value(self, given: Callable[[str, int], Any], step: int = 0) -> Any:
        if not self.operands:
            return given(self.leaf, step) if self.op == "signal" else self.leaf
        values = [part.value(given, step + (self.op == "X"))
                  for part in self.operands]
        if self.op in INFIX:
            return INFIX[self.op][1](*values)
        if self.op in CALLS:
            return CALLS[self.op](values)
        if self.op == "?":
            return values[1] if values[0] else values[2]
        if self.op == "negative":
            return -values[0]
        return not values[0] if self.op == "!" else values[0]


def constant(value: Any) -> Term:
    return Term("constant", leaf=value)


def read(name: str, step: int = 0) -> Term:
    return (Term("X", (read(name, step - 1),)) if step
            else Term("signal", leaf=name))


def combine(op: str, *operands: Term) -> Term:
    return Term(op, operands)
