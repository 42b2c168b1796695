"""The oracle for the system form: it acts out the language's three tables."""

from itertools import groupby
from typing import Any, Optional, Sequence

from models.model import FALSE, TRUE, Formula, apply, conjunction
from models.rules import Behaviour, evaluate
from models.system_model import (Fault, FaultScenario, Link, System, correct,
                                 faulty, is_fault_signal)
from models.terms import BOOL, MESSAGE
from oracles.oracle import OutOfReach, Play, every_table_loses

MOST_PLAYS = 2500


def duration_allows(fault: Fault, levels: list[bool]) -> bool:
    """Whether a fault's signal may begin with `levels`."""
    stretches = [len(list(run)) for high, run in groupby(levels) if high]
    if fault.per_step:
        return True
    short = all(length <= fault.n for length in stretches)
    return {"permanent": levels == sorted(levels),
            # These can still fall later, whatever they have done so far.
            "intermittent": True,
            "temporary": True,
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


def localized(formula: Formula, scenario: FaultScenario) -> Formula:
    """What the scenario alone decides is constant, past the depth too."""
    def local(atom: Formula) -> Formula:
        for fault in scenario.faults:
            if atom.name in map(faulty, fault.targets):
                return atom
            if atom.name in map(correct, fault.targets):
                return atom if fault.is_picking() else FALSE
        if not is_fault_signal(atom.name):
            return atom
        return TRUE if atom.name.startswith("correct") else FALSE

    return formula.substituted(local)


def contract(system: System,
             scenario: FaultScenario) -> tuple[Formula, Formula]:
    """All that `scenario` assumes, and all that it owes."""
    assumed = system.assumptions + scenario.assumptions
    owed = kept(system.guarantees, scenario.tolerance) + scenario.guarantees
    return (localized(conjunction(assumed), scenario),
            localized(conjunction(owed), scenario))


class FaultyPlay(Play):
    """`pick` has the targets that can fail in this run. A message is its
    sender's whole view, which `messages` numbers for all plays."""

    def __init__(self, system: System, pick: dict[str, Fault], depth: int,
                 messages: dict[Any, int],
                 behaviours: Sequence[Behaviour] = ()) -> None:
        super().__init__(depth)
        self.behaviours = {b.output: b for b in behaviours}
        self.messages = messages
        self.fixed = system.fixed
        self.inputs = system.inputs
        self.faults = {faulty(target): fault for target, fault in pick.items()}
        self.incorrect = set(map(correct, pick))
        self.links = {link.name: link for link in system.links()}
        self.unheard = system.unheard()
        self.scopes = {name: system.scope(process)
                       for process in system.processes
                       for name in process.outputs()}
        self.programs = {
            name: shared for process in system.processes for name, shared
            in zip(process.outputs(), system.program(process).outputs())}
        self.types = system.types | {
            name: system.types.get(link.source, BOOL)
            for name, link in self.links.items()}

    def named_value(self, name: str, step: int) -> Any:
        return self.types[name].values[self.value(name, step)]

    def given(self, name: str, step: int) -> int:
        """What the environment chooses for an input, a lie or a crash."""
        own = self.types.get(name, BOOL)
        if own is MESSAGE:
            raise OutOfReach
        return self.choose_among((name, step), len(own.values))

    def ruled(self, owner: Behaviour, name: str, step: int) -> bool:
        """What a rule of `owner` means by `name`."""
        rule = next((rule for rule in owner.rules if rule.name == name), None)
        if not rule:
            return bool(self.value(name, step))
        return rule.starts_high if step == 0 else evaluate(
            rule.value, lambda read: self.ruled(owner, read, step - 1))

    def written(self, name: str, step: int) -> int:
        if name in self.behaviours:
            return self.ruled(self.behaviours[name], name, step)
        key = self.programs[name], self.view(self.scopes[name], step)
        own = self.types.get(name, BOOL)
        if own is MESSAGE:
            return self.messages.setdefault(key, len(self.messages) + 1)
        return self.output(*key, len(own.values))

    def compute(self, name: str, step: int) -> int:
        if name in self.inputs:
            return self.given(name, 0 if name in self.fixed else step)
        if name in self.scopes:
            return self.written(name, step)
        if name in self.links:
            return self.received(self.links[name], step)
        if name.startswith("correct"):
            return name not in self.incorrect
        return name in self.faults and self.level(name, step)

    def level(self, name: str, step: int) -> int:
        fault = self.faults[name]
        if fault.per_step:
            flags = list(map(faulty, fault.targets))
            spent = sum(self.value(flag, step)
                        for flag in flags[:flags.index(name)])
            return spent != fault.budget and self.choose((name, step))
        past = [bool(self.value(name, earlier)) for earlier in range(step)]
        options = [high for high in (False, True)
                   if duration_allows(fault, past + [high])]
        return options[0] if len(options) == 1 else self.choose((name, step))

    def received(self, link: Link, step: int) -> int:
        for target in link.targets:
            flag = faulty(target)
            if not self.value(flag, step):
                continue
            fault_type = self.faults[flag].type
            if fault_type == "byzantine":
                return self.given(link.name, step)
            if fault_type == "stuck_at":
                return step > 0 and self.value(link.name, step - 1)
            if (fault_type != "crash" or step > 0 and self.value(flag, step - 1)
                    or self.given(self.unheard[target][link.name], step)):
                return False
        return self.value(link.source, step)


def refutes(system: System, depth: int, most_plays: Optional[int] = None,
            behaviours: Sequence[Behaviour] = ()) -> bool:
    """Whether every implementation has a run whose first `depth` steps break
    `system`."""
    messages: dict[Any, int] = {}
    return every_table_loses(
        ((FaultyPlay(system, pick, depth, messages, behaviours),
          *contract(system, scenario))
         for scenario in system.all_scenarios() for pick in scenario.picks()),
        most_plays)


def verdict(system: System, depth: int,
            behaviours: Sequence[Behaviour] = ()) -> Optional[str]:
    """Of a system whose formulas `depth` settles. None if it is out of reach,
    as a lie on a message is."""
    try:
        refuted = refutes(system, depth, MOST_PLAYS, behaviours)
    except OutOfReach:
        return None
    return "UNREALIZABLE" if refuted else "REALIZABLE"
