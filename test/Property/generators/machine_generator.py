"""Random machines that are total, deterministic, causal and legal."""

from itertools import product

from generators.generator import FormulaGenerator
from models.machine import Choice, Copy, Machine, Place, Transition
from models.network import Network, Setting, next_levels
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
        self.positions = self.random.choices(range(len(network.settings)),
                                             k=runs)
        self.settings = [network.settings[p] for p in self.positions]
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

    def levels(self, fault: Fault) -> list[bool]:
        for _ in range(5):
            levels = [self.chance(0.5) for _ in self.states]
            if keeps_duration(fault, levels, self.transitions):
                return levels
        return [False for _ in self.states]

    def controls(self, setting: Setting) -> dict[str, list[bool]]:
        bits = {flag: self.levels(f) for flag, f in setting.faults.items()}
        passing = [flag for flag, f in setting.faults.items() if f.per_step]
        for state in self.states:
            while not setting.keeps_budgets({b: bits[b][state] for b in bits}):
                bits[self.random.choice(passing)][state] = False
        for flag, silencers in setting.unheard.items():
            after = {t.target for state in self.states if bits[flag][state]
                     for t in self.transitions[state]}
            for bit in silencers:
                bits[bit] = [high and (state in after or self.chance(0.5))
                             for state, high in enumerate(bits[flag])]
        return bits | {bit: [True] * len(self.states) for bit in setting.picked}

    def machine(self) -> Machine:
        for run, setting in enumerate(self.settings):
            for bit, levels in self.controls(setting).items():
                self.choices[bit, run] = [*levels]
            for name in setting.free + setting.links_with("byzantine"):
                # Runs that are mostly alike keep processes confused.
                model = self.choices.get((name, 0)) if self.chance(0.4) else []
                self.choices[name, run] = model or [
                    self.choice() for _ in self.states]
        return Machine(self.positions, self.choices, self.transitions)
