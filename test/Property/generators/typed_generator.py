"""Systems with values, messages and symmetry. Each starts as a Boolean one."""

from dataclasses import replace
from random import Random
from typing import Callable

from generators.budget_generator import BudgetGenerator
from generators.system_generator import (SystemCase, SystemGenerator,
                                         random_system)
from generators.term_generator import COMPARISONS
from models.model import Formula, apply, comparison, later, signal
from models.system_model import Fault, Process, System
from models.terms import (BOOL, MESSAGE, Type, combine, constant, enumeration,
                          read, span)

# The reads and outputs of each process, and the two that run one program.
SYMMETRIC_LAYOUTS = [
    ("p:a:x q:x:y r:x:z", "qr"),
    ("p:a:xw q:x:y r:w:z", "qr"),
    ("p:a:xw q:xw:y r:wx:z", "qr"),
    ("p:a:x o:b:w q:xw:y", "po"),
    ("p:a:x o:a:w q:x:y r:w:z", "po qr"),
    ("p:aw:xy q:bx:wz", "pq"),
    ("p:a:yv q:b:uz", "pq")]


class SymmetricGenerator(BudgetGenerator):
    def __init__(self, seed: int, bounded: bool) -> None:
        super().__init__(seed, bounded)
        layout, groups = self.random.choice(SYMMETRIC_LAYOUTS)
        clauses = [entry.split(":") for entry in layout.split()]
        self.processes = [Process(name, list(reads), list(outputs))
                          for name, reads, outputs in clauses]
        self.symmetric = [list(group) for group in groups.split()]
        self.inputs = sorted(set(layout) & set("ab"))
        self.visible = sorted(set(layout) & set("yz"))
        self.named = self.inputs + self.visible
        self.focused = self.chance(0.7)

    def targets(self) -> list[str]:
        if System(self.inputs, self.processes, [], [], []).links():
            return super().targets()
        return ["p", "q"]

    def probe(self, faults: list[Fault]) -> Formula:
        """Mostly a demand to break the symmetry."""
        if self.chance(0.3):
            return super().probe(faults)
        first, last = (signal(self.visible[index]) for index in (0, -1))
        if first == last:
            last = later(1, last)
        demand = apply("<->", first, apply("!", last))
        demand = later(self.random.randint(0, 2 - demand.look_ahead()), demand)
        excuse = self.random.choice([
            self.pattern(faults, 2), self.literal(self.inputs),
            apply("<->", *map(self.literal, (["a"], self.inputs[-1:])))])
        return apply("->", excuse, demand) if self.chance(0.7) else demand


class BlindGenerator(SystemGenerator):
    """The sender reads another input than the one that is asked for."""

    def system(self) -> System:
        system = super().system()
        sender = system.processes[0]
        sender.reads = ["b", *sender.reads[1:]]
        return replace(system, inputs=["a", "b"])


def rewritten(system: System, change: Callable[[Formula], Formula]) -> System:
    def both(owner):
        return replace(owner, assumptions=list(map(change, owner.assumptions)),
                       guarantees=list(map(change, owner.guarantees)))

    return replace(both(system), scenarios=list(map(both, system.scenarios)))


def matched(system: System) -> list[list[str]]:
    """All inputs and outputs, in the groups that symmetry gives one type."""
    groups = [[name] for name in system.inputs + system.outputs()]
    for process in system.processes:
        model = system.program(process)
        for pair in zip(process.reads + process.outputs(),
                        model.reads + model.outputs()):
            joined = [group for group in groups if set(group) & set(pair)]
            groups = [g for g in groups if g not in joined] + [sum(joined, [])]
    return groups


def carriers(system: System) -> list[str]:
    """The outputs that only links carry, which may be of any type."""
    linked = {link.source for link in system.links()} - system.mentioned()
    return [name for group in matched(system) if linked.issuperset(group)
            for name in group]


def with_links(system: System, link_type: Type, names: list[str]) -> System:
    return replace(system, types=system.types | dict.fromkeys(names, link_type))


def with_messages(system: System) -> System:
    return with_links(system, MESSAGE, carriers(system))


def random_type(random: Random) -> Type:
    count = random.choice([1, 2, 2, 3, 3, 3, 3, 5])
    return random.choice([BOOL, enumeration(count), span(0, count),
                          span(random.choice([-2, 1, 7]), count)])


def with_values(system: System, random: Random) -> System:
    """A signal becomes a test of its value, and `<->` of two an equation."""
    usual = random_type(random)
    types: dict[str, Type] = {}
    for group in matched(system):
        is_usual = random.random() < (0.7 if system.mentioned() & set(group)
                                      else 0.4)
        own = usual if is_usual else random_type(random)
        types |= dict.fromkeys(group, own)
    types = {name: own for name, own in types.items() if own != BOOL}

    def test(name: str) -> Formula:
        ops = COMPARISONS if types[name].is_range() else COMPARISONS[:2]
        return comparison(combine(random.choice(ops), read(name),
                                  constant(random.choice(types[name].values))))

    tests = {name: test(name) for name in types}

    def operand(formula: Formula, step: int = 0) -> tuple[str, int]:
        if formula.op in ("X", "!"):
            return operand(formula.operands[0], step + (formula.op == "X"))
        return formula.name, step

    def change(formula: Formula) -> Formula:
        if formula.name in types:
            return (tests[formula.name] if random.random() < 0.8
                    else test(formula.name))
        if formula.op == "<->" and random.random() < 0.85:
            sides = list(map(operand, formula.operands))
            left, right = (types.get(name, BOOL) for name, _ in sides)
            terms = [read(*side) for side in sides]
            negations = sum(part.op == "!" for part in formula.parts())
            op = "!=" if negations % 2 and random.random() < 0.6 else "="
            if left.is_range() and right.is_range():
                shift = constant(right.values[0] - left.values[0])
                return comparison(
                    combine(op, combine("+", terms[0], shift), terms[1]))
            if left == right != BOOL:
                return comparison(combine(op, *terms))
        return replace(formula, operands=tuple(map(change, formula.operands)))

    return replace(rewritten(system, change), types=types,
                   fixed=[name for name in system.inputs
                          if random.random() < 0.5])


def random_typed(seed: int) -> SystemCase:
    case = random_system(seed, True,
                         SystemGenerator if seed % 4 else BudgetGenerator)
    return replace(case, system=with_values(case.system, Random(-seed)))


def random_symmetric(seed: int) -> SystemCase:
    """A third have values too."""
    case = random_system(seed, True, SymmetricGenerator)
    if seed % 3:
        return case
    return replace(case, system=with_values(case.system, Random(-seed)))


def random_messages(seed: int, values: bool = True) -> SystemCase:
    """The first file with a message in a stretch of seeds that is `seed`'s."""
    kind = (SystemGenerator, BlindGenerator, BudgetGenerator,
            SymmetricGenerator)[seed % 4]
    cases = (random_system(100 * seed + n, True, kind) for n in range(100))
    case = next(case for case in cases if carriers(case.system))
    if values and seed % 3 == 0:
        case.system = with_values(case.system, Random(-seed))
    return replace(case, seed=seed, system=with_messages(case.system))
