"""Both forms of specification as signals that change step by step."""

from dataclasses import dataclass, field
from typing import Callable

from models.model import Formula, Spec, apply, conjunction, signal
from models.system_model import Fault, FaultScenario, Process, System, faulty
from oracles.system_oracle import kept

# The count of a transient fault whose one stretch has ended.
OVER = -1


def next_levels(fault: Fault, count: int) -> dict[bool, int]:
    """From each level that a fault may have now to its next count. The count
    starts at 0, and is all that its duration needs of the past."""
    if fault.duration == "intermittent":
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
    """One scenario, with its tolerance applied."""

    name: str
    # Inputs, and links with no wire.
    free: list[str]
    wires: dict[str, str]
    assumption: Formula
    guarantee: Formula
    faults: dict[str, Fault] = field(default_factory=dict)
    # From a link to the signal of the fault on it.
    flags: dict[str, str] = field(default_factory=dict)

    def links_with(self, fault_type: str) -> list[str]:
        return [link for link, flag in self.flags.items()
                if self.faults[flag].type == fault_type]

    def demand(self, guarantee: Formula) -> Formula:
        """What a run must meet, if `guarantee` is owed."""
        fairness = [apply("G", apply("F", apply("!", signal(flag))))
                    for flag, fault in self.faults.items()
                    if fault.duration == "intermittent"]
        return apply("->", conjunction([*fairness, self.assumption]), guarantee)

    def value(self, name: str, given: Callable[[str], bool],
              before: Callable[[str], bool]) -> bool:
        """`given` has what the processes and the environment choose in this
        step, and `before` the links of the step before."""
        if name in self.flags and given(self.flags[name]):
            fault_type = self.faults[self.flags[name]].type
            if fault_type == "byzantine":
                return given(name)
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


def spec_network(spec: Spec) -> Network:
    return Network(
        [Process(name, scope, [name]) for name, scope in spec.scopes.items()],
        [Setting(f"s{number}",
                 [name for name in spec.inputs + spec.links
                  if name not in s.wires], s.wires, s.assumption, s.guarantee)
         for number, s in enumerate(spec.scenarios, 1)], spec.mealy)


def system_network(system: System) -> Network:
    writers = {name: p for p in system.processes for name in p.outputs()}
    observed = sorted({faulty(target) for fault in system.faults()
                       if fault.observable for target in fault.targets})
    wires = {}

    def connect(name: str, reader: str) -> str:
        if name not in writers:
            return name
        link = f"{name}->{'*' if name in writers[name].broadcasts else reader}"
        wires[link] = name
        return link

    def setting(scenario: FaultScenario) -> Setting:
        faults = {faulty(target): fault for fault in scenario.faults
                  for target in fault.targets}
        flags = {link: flag for link, source in wires.items()
                 for flag in (faulty(source), faulty(writers[source].name))
                 if flag in faults}
        owed = kept(system.guarantees, scenario.tolerance) + scenario.guarantees
        return Setting(scenario.name, system.inputs, wires,
                       conjunction(system.assumptions + scenario.assumptions),
                       conjunction(owed), faults, flags)

    processes = [Process(p.name, [connect(name, p.name) for name in p.reads]
                         + observed, p.outputs()) for p in system.processes]
    return Network(processes, [setting(scenario) for scenario in
                               [FaultScenario("nominal"), *system.scenarios]])
