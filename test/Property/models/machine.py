"""Environments that are small machines over several runs."""

from dataclasses import dataclass
from itertools import product
from typing import Any, Iterator, Union

from models.model import Formula, apply, signal
from models.network import FAIRNESS, Network, Setting
from oracles.ltl import Edge, Graph, Letter
from oracles.oracle import normal_form

# A signal and a run, counted from 0.
Place = tuple[str, int]
# For each process and run, the first run that the process cannot tell from it.
Confusion = tuple[tuple[int, ...], ...]
# The machine's state, the confusion, and the steps before, latest first.
State = tuple[int, Confusion, tuple[Letter, ...]]


@dataclass
class Copy:
    place: Place
    delay: int
    inverted: bool


Choice = Union[bool, Copy]


@dataclass
class Transition:
    guard: dict[Place, bool]
    target: int


@dataclass
class Machine:
    # For each run, the position of its setting in the network.
    settings: list[int]
    # By state. What is left out is low.
    choices: dict[Place, list[Choice]]
    transitions: list[list[Transition]]


def label(place: Place) -> str:
    return f"{place[0]}@{place[1]}"


def on_run(formula: Formula, run: int) -> Formula:
    return formula.substituted(lambda atom: signal(label((atom.name, run))))


def settings_of(machine: Machine, network: Network) -> list[Setting]:
    return [network.settings[position] for position in machine.settings]


def settled(normal: Formula) -> Formula:
    """`normal` without the ways to meet it that take for ever."""
    if not normal.operands or normal.op == "!":
        return normal
    operands = tuple(map(settled, normal.operands))
    if normal.op == "R":
        return apply("U", operands[1], apply("&", *operands))
    return apply(normal.op, *operands)


def demand_of(setting: Setting) -> Formula:
    """A run that is unfair still fails if a prefix settles its violation."""
    fairly = setting.demand(setting.guarantee)
    if not any(fault.duration in FAIRNESS for fault in setting.faults.values()):
        return fairly
    violation = apply("&", setting.assumption, apply("!", setting.guarantee))
    return apply("&", fairly, apply("!", settled(normal_form(violation))))


def demands(machine: Machine, network: Network) -> list[Formula]:
    return [on_run(demand_of(setting), run)
            for run, setting in enumerate(settings_of(machine, network))]


class Match:
    """A machine against all systems at once. A process writes what it likes,
    but the same on runs that it cannot tell apart."""

    def __init__(self, machine: Machine, network: Network,
                 shown: list[str]) -> None:
        self.machine = machine
        self.processes = network.processes
        self.mealy = network.mealy
        self.settings = settings_of(machine, network)
        self.runs = range(len(self.settings))
        self.shown = list(product(shown, self.runs))
        lags = [(choice.place, choice.delay)
                for choices in machine.choices.values() for choice in choices
                if isinstance(choice, Copy)]
        lags += [((link, run), 1) for run in self.runs
                 for link in self.settings[run].links_with("stuck_at")]
        # What must be remembered of the step before, and of the one before it.
        self.kept = [[place for place, delay in lags if delay > age]
                     for age in range(max((d for _, d in lags), default=0))]

    def graph(self) -> Graph:
        return Graph((0, ((0,) * len(self.runs),) * len(self.processes),
                      (frozenset(),) * len(self.kept)), self.edges)

    def edges(self, state: State) -> Iterator[Edge]:
        first = {(output, run):
                 (output, run if output in self.mealy else alike[run])
                 for process, alike in zip(self.processes, state[1])
                 for output in process.outputs() for run in self.runs}
        free = sorted(set(first.values()))
        for levels in product([False, True], repeat=len(free)):
            written = dict(zip(free, levels))
            yield from self.step(state, {place: written[first[place]]
                                         for place in first})

    def step(self, state: State, written: dict[Place, bool]) -> Iterator[Edge]:
        """No edge if a Mealy output differs on runs that still look alike."""
        now, confusion, past = state
        known = dict(written)

        def chosen(place: Place) -> bool:
            if place not in self.machine.choices:
                return written.get(place, False)
            choice = self.machine.choices[place][now]
            if not isinstance(choice, Copy):
                return choice
            return choice.inverted != (
                label(choice.place) in past[choice.delay - 1] if choice.delay
                else value(choice.place))

        def value(place: Place) -> bool:
            name, run = place
            if place not in known:
                known[place] = self.settings[run].value(
                    name, lambda other: chosen((other, run)),
                    lambda link: label((link, run)) in past[0])
            return known[place]

        def high(places: list[Place]) -> Letter:
            return frozenset(map(label, filter(value, places)))

        def refined(reads: list[str],
                    alike: tuple[int, ...]) -> tuple[int, ...]:
            views = [(alike[run], [value((name, run)) for name in reads])
                     for run in self.runs]
            return tuple(map(views.index, views))

        still = tuple(refined(process.reads, alike)
                      for process, alike in zip(self.processes, confusion))
        if any(written[output, run] != written[output, alike[run]]
               for process, alike in zip(self.processes, still)
               for output in process.outputs() for run in self.runs):
            return
        [target] = [t.target for t in self.machine.transitions[now]
                    if all(value(p) == level for p, level in t.guard.items())]
        history = (high(self.kept[0]), *past) if past else ()
        yield high(self.shown), (
            target, still,
            tuple(letter.intersection(map(label, places))
                  for letter, places in zip(history, self.kept)))


def certificate(machine: Machine, network: Network) -> dict[str, Any]:
    def choice(made: Choice) -> Any:
        if not isinstance(made, Copy):
            return int(made)
        return {"copy": made.place[0], "run": made.place[1] + 1,
                "delay": made.delay, "inverted": made.inverted}

    def transition(taken: Transition) -> dict[str, Any]:
        return {"if": [{"signal": name, "run": run + 1, "is": int(level)}
                       for (name, run), level in taken.guard.items()],
                "next": taken.target}

    return {"format": "unrealc-certificate", "version": 2, "kind": "infinite",
            "runs": [{"scenario": setting.name,
                      "choices": {name: list(map(choice, made))
                                  for (name, on), made
                                  in machine.choices.items() if on == run}}
                     for run, setting
                     in enumerate(settings_of(machine, network))],
            "machine": [list(map(transition, leaving))
                        for leaving in machine.transitions]}
