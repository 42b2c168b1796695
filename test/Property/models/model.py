"""Specifications as the property tests see them, and their text."""

from __future__ import annotations

import json
from dataclasses import dataclass, replace
from functools import partial, reduce
from typing import Callable, Optional

from models.terms import Term

BINARY = ("&", "|", "->", "<->", "U", "W", "R")
UNARY = ("!", "X", "F", "G")
BOUNDED = ("F[]", "G[]")
UNBOUNDED = ("F", "G", "U", "W", "R")


@dataclass(frozen=True)
class Formula:
    """`op` is an operator above, "signal", "true" or "false"."""

    op: str
    operands: tuple[Formula, ...] = ()
    name: str = ""
    # The offsets of a bounded operator, both included.
    window: tuple[int, int] = (0, 0)
    # Of a "signal" that stands for a comparison, whose text is its name.
    term: Optional[Term] = None

    def __str__(self) -> str:
        if self.op in BINARY:
            return f"({self.operands[0]} {self.op} {self.operands[1]})"
        if self.op in BOUNDED:
            first, last = self.window
            return f"{self.op[0]}[{first}..{last}] {self.operands[0]}"
        if self.op in UNARY:
            return f"{self.op} {self.operands[0]}"
        return self.name or self.op

    def parts(self) -> list[Formula]:
        return [self] + [p for f in self.operands for p in f.parts()]

    def signals(self) -> set[str]:
        if self.term:
            return {name for name, _ in self.term.reads()}
        return {self.name} if self.name else {
            name for operand in self.operands for name in operand.signals()}

    def substituted(self, change: Callable[[Formula], Formula]) -> Formula:
        """With `change` applied to each signal."""
        if self.name:
            return change(self)
        return replace(self, operands=tuple(f.substituted(change)
                                            for f in self.operands))

    def conjuncts(self) -> list[Formula]:
        if self.op != "&":
            return [self]
        return [c for f in self.operands for c in f.conjuncts()]

    def is_bounded(self) -> bool:
        return all(part.op not in UNBOUNDED for part in self.parts())

    def look_ahead(self) -> int:
        """The furthest offset that X and the bounded operators name."""
        own = 1 if self.op == "X" else self.window[1]
        return own + max((f.look_ahead() for f in self.operands), default=0)


TRUE = Formula("true")
FALSE = Formula("false")


def signal(name: str) -> Formula:
    return Formula("signal", name=name)


def comparison(term: Term) -> Formula:
    return Formula("signal", name=f"({term.text()})", term=term)


def apply(op: str, *operands: Formula) -> Formula:
    return Formula(op, operands)


def conjunction(formulas: list[Formula]) -> Formula:
    return reduce(partial(apply, "&"), formulas) if formulas else TRUE


def later(steps: int, formula: Formula) -> Formula:
    return later(steps - 1, apply("X", formula)) if steps else formula


@dataclass
class Scenario:
    # From links to the outputs that they copy. Any other link is free.
    wires: dict[str, str]
    assumption: Formula
    guarantee: Formula


@dataclass
class Spec:
    inputs: list[str]
    links: list[str]
    # From each output to the inputs and links whose past it sees.
    scopes: dict[str, list[str]]
    scenarios: list[Scenario]
    # The outputs that also see the current step. Only BoSy files can say so.
    mealy: frozenset[str] = frozenset()


def formula_form(spec: Spec) -> str:
    """The text of `spec`, whose scenarios become s1, s2, ... in order."""
    lines = [f"input {', '.join(spec.inputs)};"]
    lines += [f"exists {{{', '.join(scope)}}} |> {output}."
              for output, scope in spec.scopes.items()]
    conjuncts = []
    for scenario in spec.scenarios:
        premises = [f"G ({link} = {output})"
                    for link, output in scenario.wires.items()]
        premises.append(str(scenario.assumption))
        conjuncts.append(f"({' & '.join(premises)} -> {scenario.guarantee})")
    return "\n".join(lines + ["\n& ".join(conjuncts), ""])


def without_windows(formula: Formula) -> Formula:
    operands = tuple(map(without_windows, formula.operands))
    if formula.op not in BOUNDED:
        return Formula(formula.op, operands, formula.name)
    first, last = formula.window
    return reduce(partial(apply, "|" if formula.op == "F[]" else "&"),
                  [later(n, operands[0]) for n in range(first, last + 1)])


def bosy_form(spec: Spec) -> str:
    """As formula_form. A wire to `pad`, which nobody reads, keeps each
    scenario apart, and `!!` keeps an assumption from being read as a wire."""
    def agree(names: list[str]) -> str:
        return " && ".join(f"({name}[p] <-> {name}[q])" for name in names)

    def hyper(output: str) -> str:
        # The form has no empty scope; `idle` occurs in no formula.
        same, seen = agree([output]), agree(spec.scopes[output] or ["idle"])
        return "forall p q. " + (f"{same} W !({seen})" if output in spec.mealy
                                 else f"!({seen}) R {same}")

    def guarantee(scenario: Scenario) -> str:
        wires = {**scenario.wires, "pad": min(spec.scopes)}
        premises = [f"G ({link} <-> {out})" for link, out in wires.items()]
        premises.append(f"!! {without_windows(scenario.assumption)}")
        return (f"{' && '.join(premises)} -> "
                f"{without_windows(scenario.guarantee)}")

    return json.dumps({
        "semantics": "mealy",
        "inputs": spec.inputs + spec.links + ["pad", "idle"],
        "outputs": list(spec.scopes),
        "assumptions": [],
        "guarantees": list(map(guarantee, spec.scenarios)),
        "hyper": list(map(hyper, spec.scopes))}, indent=1)


def text_of(spec: Spec, comment: str) -> str:
    """JSON has no place for `comment`."""
    if spec.mealy:
        return bosy_form(spec)
    return f"// {comment}\n{formula_form(spec)}"
