"""The oracle for the system form: it acts out the language's three tables."""

from dataclasses import replace
from itertools import groupby

from models.model import FALSE, Formula, apply, conjunction
from models.system_model import (Fault, FaultScenario, System, faulty,
                                 is_fault_signal)
from oracles.oracle import Play, every_table_loses


def duration_allows(fault: Fault, levels: list[bool]) -> bool:
    """Whether a fault's signal may begin with `levels`."""
    stretches = [len(list(run)) for high, run in groupby(levels) if high]
    short = all(length <= fault.n for length in stretches)
    return {"permanent": levels == sorted(levels),
            # It can still fall later, whatever it has done so far.
            "intermittent": True,
            "intermittent(n)": short,
            "transient(n)": short and len(stretches) <= 1,
            }[fault.duration or "permanent"]


def is_safe(formula: Formula, negated: bool = False) -> bool:
    """Whether the negation normal form has no F and no U."""
    op, operands = formula.op, formula.operands
    if op in (("G", "R", "W") if negated else ("F", "U")):
        return False
    if op == "<->":
        return all(is_safe(f) and is_safe(f, True) for f in operands)
    return all(is_safe(f, negated != (op in ("!", "->") and index == 0))
               for index, f in enumerate(operands))


def kept(guarantees: list[Formula], tolerance: str) -> list[Formula]:
    conjuncts = conjunction(guarantees).conjuncts()
    table: dict[str, list[Formula]] = {
        "masking": conjuncts,
        "failsafe": [f for f in conjuncts if is_safe(f)],
        "nonmasking": [apply("F", f) if f.op == "G" and is_safe(f) else f
                       for f in conjuncts],
        "none": []}
    return table[tolerance or "masking"]


class FaultyPlay(Play):
    def __init__(self, system: System, scenario: FaultScenario,
                 depth: int) -> None:
        super().__init__(depth)
        self.inputs = system.inputs
        self.faults = {faulty(target): fault for fault in scenario.faults
                       for target in fault.targets}
        self.writers = {name: process for process in system.processes
                        for name in process.outputs()}
        # From each link to the output that it carries.
        self.sources: dict[str, str] = {}
        observed = sorted({faulty(target) for fault in system.faults()
                           if fault.observable for target in fault.targets})
        self.scopes = {
            process.name: [self.connect(name, process.name)
                           for name in process.reads] + observed
            for process in system.processes}

    def connect(self, name: str, reader: str) -> str:
        if name in self.inputs:
            return name
        shared = name in self.writers[name].broadcasts
        link = f"{name} to {'all' if shared else reader}"
        self.sources[link] = name
        return link

    def localized(self, formula: Formula) -> Formula:
        """Another scenario's fault is low for ever, past the depth too."""
        if is_fault_signal(formula.name) and formula.name not in self.faults:
            return FALSE
        return replace(formula,
                       operands=tuple(map(self.localized, formula.operands)))

    def compute(self, name: str, step: int) -> bool:
        if name in self.inputs:
            return self.choose((name, step))
        if name in self.writers:
            return self.output(name, self.scopes[self.writers[name].name], step)
        if name in self.sources:
            return self.received(name, step)
        return name in self.faults and self.level(name, step)

    def level(self, name: str, step: int) -> bool:
        past = [self.value(name, earlier) for earlier in range(step)]
        options = [high for high in (False, True)
                   if duration_allows(self.faults[name], past + [high])]
        return options[0] if len(options) == 1 else self.choose((name, step))

    def received(self, link: str, step: int) -> bool:
        source = self.sources[link]
        for name in faulty(source), faulty(self.writers[source].name):
            if self.value(name, step):
                return self.garbled(self.faults[name], link, step)
        return self.value(source, step)

    def garbled(self, fault: Fault, link: str, step: int) -> bool:
        if fault.type == "byzantine":
            return self.choose((link, step))
        if fault.type == "stuck_at":
            return step > 0 and self.value(link, step - 1)
        return False


def refutes(system: System, depth: int) -> bool:
    """Whether every implementation has a run whose first `depth` steps break
    `system`."""
    def game(scenario: FaultScenario) -> tuple[Play, Formula, Formula]:
        play = FaultyPlay(system, scenario, depth)
        assumed = system.assumptions + scenario.assumptions
        owed = kept(system.guarantees, scenario.tolerance) + scenario.guarantees
        return (play, play.localized(conjunction(assumed)),
                play.localized(conjunction(owed)))

    return every_table_loses(
        map(game, [FaultScenario("nominal"), *system.scenarios]))
