"""Small random specifications. A seed always gives the same one."""

import os
from dataclasses import dataclass, replace
from random import Random
from typing import Callable

from models.model import (BINARY, BOUNDED, FALSE, TRUE, UNARY, UNBOUNDED,
                          Formula, Scenario, Spec, apply, later, signal,
                          text_of)

LOOK_AHEAD = 2


@dataclass
class Case:
    seed: int
    spec: Spec
    depth: int
    paths: int

    def __str__(self) -> str:
        return text_of(self.spec, f"seed {self.seed}: -depth={self.depth} "
                       f"-paths={self.paths}")


def seeds(count: int) -> range:
    """`count` seeds, or those that UNREALC_SEEDS=FIRST:END asks for."""
    first, end = os.environ.get("UNREALC_SEEDS", f"0:{count}").split(":")
    return range(int(first), int(end))


class FormulaGenerator:
    """With `bounded`, formulas read at most LOOK_AHEAD steps ahead."""

    inputs: list[str]
    # The outputs that formulas use, and all the signals that they use.
    visible: list[str]
    named: list[str]
    # The fewest and the most steps that a transmission takes.
    delays = (1, 2)

    def __init__(self, seed: int, bounded: bool) -> None:
        self.random = Random(seed)
        self.bounded = bounded

    def chance(self, probability: float) -> bool:
        return self.random.random() < probability

    def operator(self, choices: tuple[str, ...]) -> str:
        return self.random.choice(
            [op for op in choices if not (self.bounded and op in UNBOUNDED)])

    def literal(self, names: list[str]) -> Formula:
        atom = signal(self.random.choice(names))
        return apply("!", atom) if self.chance(0.3) else atom

    def iff(self, left: Formula, right: Formula) -> Formula:
        # Sides that may be one signal could make a wire by accident, or a
        # tautology that a compiler may see through and the oracle does not.
        def sources(formula: Formula) -> set[str]:
            return {name if name in self.inputs else "output"
                    for name in formula.signals()}

        if sources(left) & sources(right):
            right = later(2 if left.op == "X" else 1, right)
        return apply("<->", left, right)

    def formula(self, height: int) -> Formula:
        if height == 0 or self.chance(0.15):
            if self.chance(0.06):
                return self.random.choice([TRUE, FALSE])
            return self.literal(self.named)
        op = self.operator(BINARY + UNARY + BOUNDED)
        operand = self.formula(height - 1)
        if op in UNARY:
            return apply(op, operand)
        if op in BOUNDED:
            first = self.random.randint(0, 1)
            last = first + self.random.randint(0, 1)
            return Formula(op, (operand,), window=(first, last))
        other = self.formula(height - 1)
        if op == "<->":
            return self.iff(operand, other)
        return apply(op, operand, other)

    def transmission(self) -> Formula:
        """A demand that an output follow a signal, which tests who knows what
        as few random formulas do."""
        source = self.literal(self.inputs if self.chance(0.8) else self.named)
        target = later(self.random.randint(*self.delays),
                       self.literal(self.visible))
        demand = apply("<->", source, target)
        if not self.chance(0.5):
            return demand
        if self.bounded:
            slack = max(0, LOOK_AHEAD - demand.look_ahead())
            return Formula("G[]", (demand,), window=(0, slack))
        return apply("G", demand)

    def any_guarantee(self) -> Formula:
        if self.chance(0.45):
            return self.formula(3)
        if self.chance(0.65):
            return self.transmission()
        return apply(self.operator(("&", "|", "W", "R")),
                     self.transmission(), self.formula(2))

    def fitting(self, make: Callable[[], Formula]) -> Formula:
        while True:
            formula = make()
            if not self.bounded or (formula.is_bounded()
                                    and formula.look_ahead() <= LOOK_AHEAD):
                return formula

    def assumption(self) -> Formula:
        return self.fitting(lambda: self.formula(2))

    def guarantee(self) -> Formula:
        return self.fitting(self.any_guarantee)


class Generator(FormulaGenerator):
    def __init__(self, seed: int, bounded: bool) -> None:
        super().__init__(seed, bounded)
        self.outputs = ["x", "y", "z"][:self.random.choice([1, 2, 2, 2, 3])]
        self.inputs = ["a", "b"][:self.random.choice([1, 1, 2])]
        readable = self.inputs + ["c", "d"][:self.random.choice([1, 1, 2])]
        self.scopes = {
            output: [name for name in readable if self.chance(0.55)]
            for output in self.outputs}
        self.links = [name for name in readable[len(self.inputs):]
                      if any(name in scope for scope in self.scopes.values())]
        # Formulas leave some signals alone, so that passes find work to do.
        self.visible = self.outputs[self.random.randrange(len(self.outputs)):]
        self.named = self.inputs + self.visible + [
            link for link in self.links if self.chance(0.3)]

    def scenario(self) -> Scenario:
        wires = {link: self.random.choice(self.outputs)
                 for link in self.links if self.chance(0.75)}
        assumption = self.assumption() if self.chance(0.35) else TRUE
        if wires and not self.bounded and self.chance(0.05):
            # Only the first wire to a link is one; this is an assumption.
            link = self.random.choice(list(wires))
            for output in set(self.outputs[:1]) - {wires[link]}:
                assumption = apply(
                    "G", apply("<->", signal(link), signal(output)))
        return Scenario(wires, assumption, self.guarantee())

    def spec(self) -> Spec:
        count = self.random.choice([1, 1, 2, 2, 3])
        return Spec(self.inputs, self.links, self.scopes,
                    [self.scenario() for _ in range(count)])


def has_same_step_cycle(spec: Spec) -> bool:
    """Over the wires of all scenarios together."""
    waiting = set(spec.mealy)
    while ready := {output for output in waiting
                    if not any(s.wires.get(name) in waiting
                               for s in spec.scenarios
                               for name in spec.scopes[output])}:
        waiting -= ready
    return bool(waiting)


class MealyGenerator(Generator):
    """At least one output is Mealy."""

    delays = (0, 1)

    def spec(self) -> Spec:
        while True:
            spec = replace(super().spec(), mealy=frozenset(
                output for output in self.outputs if self.chance(0.7)))
            if spec.mealy and not has_same_step_cycle(spec):
                return spec


def random_case(seed: int, bounded: bool = False,
                kind: type[Generator] = Generator) -> Case:
    """If `bounded`, the depth settles all, so the oracle's answer is exact."""
    generator = kind(seed, bounded)
    spec = generator.spec()
    depth = generator.random.choice([1, 2, 2, 3, 3, 3, 3])
    return Case(seed, spec, LOOK_AHEAD + 1 if bounded else depth,
                paths=generator.random.choice([1, 2, 2, 2, 3]))


def random_mealy_case(seed: int, bounded: bool = False) -> Case:
    return random_case(seed, bounded, MealyGenerator)


def random_branching(case: Case) -> str:
    """A value for -branch: inputs, and links where a scenario frees them."""
    choices = list(case.spec.inputs)
    for number, scenario in enumerate(case.spec.scenarios, 1):
        choices += [f"s{number}.{link}" for link in case.spec.links
                    if link not in scenario.wires]
    random = Random(case.seed)
    chosen = random.sample(choices, min(len(choices), random.randint(1, 2)))
    return ",".join(f"{name}=1" for name in chosen)
