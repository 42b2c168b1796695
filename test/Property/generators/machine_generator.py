"""Random machines that are total, deterministic, causal and legal."""

from itertools import product

from generators.generator import FormulaGenerator
from models.machine import Choice, Copy, Machine, Place, Transition
from models.network import Network, next_levels
from models.system_model import Fault


def keeps_duration(fault: Fault, levels: list[bool],
                   transitions: list[list[Transition]]) -> bool:
    """On every path, whether or not its guards can hold."""
    seen, waiting = set(), [(0, 0)]
    while waiting:
        state, count = waiting.pop()
        following = next_levels(fault, count).get(levels[state])
        if following is None:
            return False
        if (state, count) not in seen:
            seen.add((state, count))
            waiting += [(t.target, following) for t in transitions[state]]
    return True


class MachineGenerator:
    def __init__(self, draw: FormulaGenerator, network: Network,
                 runs: int) -> None:
        self.random, self.chance = draw.random, draw.chance
        self.settings = self.random.choices(network.settings, k=runs)
        self.awaited = {output: process.reads for process in network.processes
                        for output in network.mealy & {*process.outputs()}}
        self.states = range(self.random.choice([1, 2, 2, 3, 4]))
        self.outputs = list(product(network.outputs(), range(runs)))
        self.signals = self.outputs + [
            (name, run) for run, setting in enumerate(self.settings)
            for name in [*setting.free, *setting.wires, *setting.faults]]
        self.transitions = [self.branches(state, {}) for state in self.states]
        self.choices: dict[Place, list[Choice]] = {}

    def branches(self, state: int,
                 guard: dict[Place, bool]) -> list[Transition]:
        """The leaves of a random decision tree."""
        place = self.random.choice(
            self.outputs if self.chance(0.7) else self.signals)
        if place not in guard and len(guard) < 2 and self.chance(0.35):
            return [leaf for level in (False, True)
                    for leaf in self.branches(state, guard | {place: level})]
        if self.chance(0.5):
            return [Transition(guard, min(state + 1, self.states[-1]))]
        return [Transition(guard, self.random.choice(self.states))]

    def is_settled(self, place: Place) -> bool:
        """Whether the choices so far give its value in their own step."""
        name, run = place
        name = self.settings[run].wires.get(name, name)
        if name in self.settings[run].free:
            return place in self.choices
        return all(self.is_settled((read, run))
                   for read in self.awaited.get(name, []))

    def choice(self) -> Choice:
        if self.chance(0.65):
            return self.chance(0.5)
        delay = self.random.choice([0, 0, 0, 0, 0, 1, 1, 2])
        # Within a step, only what is settled already, so there is no cycle.
        sources = self.signals if delay else [
            *filter(self.is_settled, self.outputs), *self.choices]
        if not sources:
            return False
        return Copy(self.random.choice(sources), delay, self.chance(0.5))

    def levels(self, fault: Fault) -> list[Choice]:
        for _ in range(5):
            levels = [self.chance(0.5) for _ in self.states]
            if keeps_duration(fault, levels, self.transitions):
                return [*levels]
        return [False for _ in self.states]

    def machine(self) -> Machine:
        for run, setting in enumerate(self.settings):
            for flag, fault in setting.faults.items():
                self.choices[flag, run] = self.levels(fault)
            for name in setting.free + setting.links_with("byzantine"):
                # Runs that are mostly alike keep processes confused.
                model = self.choices.get((name, 0)) if self.chance(0.4) else []
                self.choices[name, run] = model or [
                    self.choice() for _ in self.states]
        return Machine([setting.name for setting in self.settings],
                       self.choices, self.transitions)
