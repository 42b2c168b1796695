"""Both forms of specification as signals that change step by step."""

from dataclasses import dataclass, field
from itertools import product
from typing import Callable, Iterator

from models.model import Formula, Spec, apply, conjunction, signal
from models.system_model import (Fault, FaultScenario, Process, System, correct,
                                 faulty)
from oracles.system_oracle import contract

# What a fair run does with the negation of a fault's signal.
FAIRNESS = {"intermittent": ("G", "F"), "temporary": ("F", "G")}
# The count of a transient fault whose one stretch has ended.
OVER = -1


def next_levels(fault: Fault, count: int) -> dict[bool, int]:
    """From each level that a fault may have now to its next count. The count
    starts at 0, and is all that its duration needs of the past."""
    if fault.per_step or fault.duration in FAIRNESS:
        return {False: 0, True: 0}
    if fault.duration in ("", "permanent"):
        return {True: 1} if count else {False: 0, True: 1}
    ends = count != 0 and fault.duration == "transient(n)"
    levels = {False: OVER if ends else 0}
    if 0 <= count < fault.n:
        levels[True] = count + 1
    return levels


@dataclass
class Setting:
    """One scenario, with its tolerance applied and its targets picked."""

    name: str
    # Inputs, and links with no wire.
    free: list[str]
    wires: dict[str, str]
    assumption: Formula
    guarantee: Formula
    faults: dict[str, Fault] = field(default_factory=dict)
    # From a link to the bits that guard it, and their types of fault. The first
    # that is high decides.
    cases: dict[str, dict[str, str]] = field(default_factory=dict)
    # From the signal of each crash to the bits that silence its readers.
    unheard: dict[str, list[str]] = field(default_factory=dict)
    # The bits that say whom the budgets picked, and the `correct` atoms that
    # are therefore false.
    picked: list[str] = field(default_factory=list)
    incorrect: list[str] = field(default_factory=list)

    def links_with(self, fault_type: str) -> list[str]:
        return [link for link, cases in self.cases.items()
                if fault_type in cases.values()]

    def keeps_budgets(self, high: dict[str, bool]) -> bool:
        return all(sum(high[faulty(target)] for target in fault.targets)
                   <= (fault.budget or 0)
                   for fault in self.faults.values() if fault.per_step)

    def controls(self, counts: tuple[int, ...]
                 ) -> Iterator[tuple[dict[str, bool], tuple[int, ...]]]:
        """The levels that all control bits may have now, and the counts of the
        faults after them."""
        before = dict(zip(self.faults, counts))
        options = map(next_levels, self.faults.values(), counts)
        for moves in product(*(levels.items() for levels in options)):
            high = {flag: level for flag, (level, _) in zip(self.faults, moves)}
            if not self.keeps_budgets(high):
                continue
            silenced = {bit: sorted({bool(before[flag]), high[flag]})
                        for flag, bits in self.unheard.items() for bit in bits}
            for levels in product(*silenced.values()):
                yield (high | dict(zip(silenced, levels))
                       | dict.fromkeys(self.picked, True),
                       tuple(count for _, count in moves))

    def histories(self, depth: int) -> list[list[dict[str, bool]]]:
        """All that the control bits can do in `depth` steps."""
        paths: list[tuple[list[dict[str, bool]], tuple[int, ...]]]
        paths = [([], (0,) * len(self.faults))]
        for _ in range(depth):
            paths = [(past + [high], after) for past, counts in paths
                     for high, after in self.controls(counts)]
        return [past for past, _ in paths]

    def lies(self, high: dict[str, bool]) -> list[str]:
        """The links that the environment chooses under these control bits."""
        return [link for link in self.cases
                if self.acting(link, high.__getitem__) == "byzantine"]

    def demand(self, guarantee: Formula) -> Formula:
        """What a run must meet, if `guarantee` is owed."""
        fairness = [apply(outer, apply(inner, apply("!", signal(flag))))
                    for duration, (outer, inner) in FAIRNESS.items()
                    for flag, fault in self.faults.items()
                    if fault.duration == duration]
        return apply("->", conjunction([*fairness, self.assumption]), guarantee)

    def acting(self, link: str, given: Callable[[str], bool]) -> str:
        """The type of the fault that decides what `link` delivers, if any."""
        return next((fault_type for guard, fault_type
                     in self.cases.get(link, {}).items() if given(guard)), "")

    def value(self, name: str, given: Callable[[str], bool],
              before: Callable[[str], bool]) -> bool:
        """`given` has what the processes and the environment choose in this
        step, and `before` the links of the step before."""
        if name.startswith("correct"):
            return name not in self.incorrect
        fault_type = self.acting(name, given)
        if fault_type == "byzantine":
            return given(name)
        if fault_type:
            return fault_type == "stuck_at" and before(name)
        return given(self.wires.get(name, name))


@dataclass
class Network:
    # They read inputs, links and fault signals.
    processes: list[Process]
    settings: list[Setting]
    mealy: frozenset[str] = frozenset()

    def outputs(self) -> list[str]:
        return [name for p in self.processes for name in p.outputs()]

    def named(self, scenario: str) -> list[Setting]:
        return [s for s in self.settings if s.name == scenario]


def spec_network(spec: Spec) -> Network:
    return Network(
        [Process(name, scope, [name]) for name, scope in spec.scopes.items()],
        [Setting(f"s{number}",
                 [name for name in spec.inputs + spec.links
                  if name not in s.wires], s.wires, s.assumption, s.guarantee)
         for number, s in enumerate(spec.scenarios, 1)], spec.mealy)


def system_setting(system: System, scenario: FaultScenario,
                   pick: dict[str, Fault]) -> Setting:
    crashes = {target: bits for target, bits in system.unheard().items()
               if target in pick and pick[target].type == "crash"}
    # A budget of 0 per step gives its targets no signal for a run to choose.
    acting = {target: fault for target, fault in pick.items()
              if fault.budget != 0}
    return Setting(
        scenario.name, system.inputs,
        {link.name: link.source for link in system.links()},
        *contract(system, scenario),
        faults={faulty(target): fault for target, fault in acting.items()},
        cases={link.name: {crashes[t][link.name] if t in crashes else faulty(t):
                           pick[t].type for t in link.targets if t in acting}
               for link in system.links()},
        unheard={faulty(target): sorted(set(bits.values()))
                 for target, bits in crashes.items()},
        picked=[scenario.pick_bit(target, fault)
                for target, fault in pick.items() if fault.is_picking()],
        incorrect=list(map(correct, pick)))


def system_network(system: System) -> Network:
    return Network([Process(p.name, system.scope(p), p.outputs())
                    for p in system.processes],
                   [system_setting(system, scenario, pick)
                    for scenario in system.all_scenarios()
                    for pick in scenario.picks()])
