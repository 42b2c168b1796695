"""Small finite-state processes, and the graph of all that they can do."""

from dataclasses import dataclass
from itertools import product
from random import Random
from typing import Callable, Iterator, Sequence

from models.network import Setting
from models.rules import Behaviour
from models.system_model import Process
from oracles.ltl import Edge, Graph, Letter

Reading = tuple[bool, ...]
# The states of the controllers, the counts of the faults, and the links that
# can stick and are high.
State = tuple[tuple[int, ...], tuple[int, ...], Letter]


@dataclass
class Controller:
    """A machine for one output. It starts in state 0."""

    output: str
    reads: list[str]
    levels: list[bool]
    table: dict[tuple[int, Reading], int]
    # Whether it shows the level of the state that it is about to enter.
    mealy: bool = False

    def write(self, state: int, value: Callable[[str], bool]) -> bool:
        return self.levels[self.advance(state, value) if self.mealy else state]

    def advance(self, state: int, value: Callable[[str], bool]) -> int:
        return self.table[state, tuple(map(value, self.reads))]


def random_controller(random: Random, output: str,
                      process: Process) -> Controller:
    """Mostly one that passes on what it hears, as few random tables do."""
    reads = process.reads[:1] if random.random() < 0.5 else random.sample(
        process.reads, min(2, len(process.reads)))
    size = random.choice([2, 2, 3])
    gate = random.choice([any, all])
    rules: dict[str, Callable[[int, bool], int]] = {
        "forward": lambda state, heard: heard,
        "latch": lambda state, heard: state or heard,
        "count": lambda state, heard: (state + heard) % size,
        "first": lambda state, heard: state or 2 - heard,
        "any": lambda state, heard: random.randrange(size)}
    rule = rules[random.choice(["forward"] * 3 + list(rules) if reads
                               else ["any"])]
    inverted = random.random() < 0.2
    return Controller(
        output, reads, [inverted, not inverted, inverted],
        {(state, reading): int(rule(state, gate(reading)))
         for state in range(3)
         for reading in product([False, True], repeat=len(reads))})


def constant_controller(output: str, level: bool) -> Controller:
    return Controller(output, [], [level], {(0, ()): 0})


def behaviour(controllers: Sequence[Controller | Behaviour], setting: Setting,
              shown: list[str]) -> Graph:
    """The runs of `controllers` in `setting`, over the signals `shown`."""
    writers = {c.output: index for index, c in enumerate(controllers)}
    used = {*shown, *(name for c in controllers for name in c.reads)}
    free, sticky = ([name for name in names if name in used]
                    for names in (setting.free, setting.links_with("stuck_at")))

    def step(state: State, chosen: dict[str, bool],
             counts: tuple[int, ...]) -> Edge:
        def given(name: str) -> bool:
            if name not in writers:
                return chosen.get(name, False)
            index = writers[name]
            return controllers[index].write(state[0][index], value)

        def value(name: str) -> bool:
            return setting.value(name, given, state[2].__contains__)

        return frozenset(filter(value, shown)), (
            tuple(c.advance(own, value)
                  for c, own in zip(controllers, state[0])),
            counts, frozenset(filter(value, sticky)))

    def edges(state: State) -> Iterator[Edge]:
        for high, counts in setting.controls(state[1]):
            names = free + [link for link in setting.lies(high) if link in used]
            for values in product([False, True], repeat=len(names)):
                yield step(state, high | dict(zip(names, values)), counts)

    return Graph(((0,) * len(controllers), (0,) * len(setting.faults),
                  frozenset()), edges)
