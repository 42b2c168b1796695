"""Processes and faults as the property tests see them, and their .cle text."""

from collections import Counter
from dataclasses import dataclass, field
from itertools import combinations, product
from typing import Iterator, Optional

from models.model import Formula
from models.terms import Type, declarations, typed

TYPES = ("byzantine", "omission", "fail_stop", "stuck_at", "crash")
# The types that can end, and so take any duration or a budget for each step.
PASSING = TYPES[:2]
DURATIONS = ("permanent", "intermittent", "intermittent(n)", "transient(n)",
             "temporary")
TOLERANCES = ("masking", "failsafe", "nonmasking", "none")


def durations_of(fault_type: str) -> tuple[str, ...]:
    return DURATIONS if fault_type in PASSING else ("permanent",)


def pair(source: str, reader: str) -> str:
    return f"{source}->{reader}"


def faulty(target: str) -> str:
    return f"faulty({target})"


def correct(target: str) -> str:
    return f"correct({target})"


def numbered(name: str, use: int) -> str:
    return name if use == 1 else f"{name}#{use}"


def is_fault_signal(name: str) -> bool:
    return name.startswith(("faulty", "correct", "picked", "unheard"))


@dataclass
class Process:
    name: str
    reads: list[str]
    writes: list[str]
    broadcasts: list[str] = field(default_factory=list)

    def outputs(self) -> list[str]:
        return self.writes + self.broadcasts

    def text(self, types: dict[str, Type]) -> str:
        clauses = {"reads": self.reads,
                   "writes": [typed(name, types) for name in self.writes],
                   "broadcasts": [typed(name, types)
                                  for name in self.broadcasts]}
        body = " ".join(f"{keyword} {', '.join(names)};"
                        for keyword, names in clauses.items() if names)
        return f"process {self.name} {{ {body} }}"


@dataclass
class Fault:
    type: str
    targets: list[str]
    # Empty for the default.
    duration: str = ""
    n: int = 0
    observable: bool = False
    budget: Optional[int] = None
    per_step: bool = False

    def is_picking(self) -> bool:
        return self.budget is not None and not self.per_step

    def subsets(self) -> list[tuple[str, ...]]:
        """Each set of targets that may have this fault in one run."""
        if self.budget is None or self.per_step:
            return [tuple(self.targets)]
        return [subset for size in range(self.budget + 1)
                for subset in combinations(self.targets, size)]

    def __str__(self) -> str:
        limit = f"at most {self.budget}{' per step' * self.per_step} of"
        words = ["fault", self.type, "" if self.budget is None else limit,
                 ", ".join(self.targets),
                 self.duration.replace("(n)", f"({self.n})"),
                 "observable" if self.observable else ""]
        return " ".join(filter(None, words)) + ";"


def requirements(assumptions: list[Formula],
                 guarantees: list[Formula]) -> list[str]:
    return ([f"assume {formula};" for formula in assumptions]
            + [f"guarantee {formula};" for formula in guarantees])


@dataclass
class FaultScenario:
    name: str
    faults: list[Fault] = field(default_factory=list)
    # Empty for the default.
    tolerance: str = ""
    assumptions: list[Formula] = field(default_factory=list)
    guarantees: list[Formula] = field(default_factory=list)

    def picks(self) -> Iterator[dict[str, Fault]]:
        """Each way to say which targets can fail in a run, and how."""
        for subsets in product(*map(Fault.subsets, self.faults)):
            pick = {target: fault for fault, subset in zip(self.faults, subsets)
                    for target in subset}
            if len(pick) == sum(map(len, subsets)):
                yield pick

    def pick_bit(self, target: str, fault: Fault) -> str:
        """What a certificate calls the choice of `target` for `fault`."""
        sharing = [id(f) for f in self.faults if target in f.targets
                   and (f.budget != 0 or f is fault)]
        return numbered(f"picked({target})", sharing.index(id(fault)) + 1)

    def __str__(self) -> str:
        lines = [f"scenario {self.name} {{", *map(str, self.faults)]
        if self.tolerance:
            lines.append(f"tolerance {self.tolerance};")
        lines += requirements(self.assumptions, self.guarantees)
        return "\n  ".join(lines) + "\n}"


@dataclass
class Link:
    name: str
    source: str
    readers: list[str]
    # The targets whose faults act on it, from the reader back to the writer.
    targets: list[str]


@dataclass
class System:
    inputs: list[str]
    processes: list[Process]
    assumptions: list[Formula]
    guarantees: list[Formula]
    # Without the nominal one.
    scenarios: list[FaultScenario]
    # Of the inputs and outputs that are not Boolean.
    types: dict[str, Type] = field(default_factory=dict)
    fixed: list[str] = field(default_factory=list)
    # Groups of processes that run one program.
    symmetric: list[list[str]] = field(default_factory=list)

    def outputs(self) -> list[str]:
        return [name for p in self.processes for name in p.outputs()]

    def mentioned(self) -> set[str]:
        owners: list[System | FaultScenario] = [self, *self.scenarios]
        return {name for owner in owners
                for formula in owner.assumptions + owner.guarantees
                for name in formula.signals()}

    def program(self, process: Process) -> Process:
        """The first process that runs the same program."""
        first = next((group[0] for group in self.symmetric
                      if process.name in group), process.name)
        return next(p for p in self.processes if p.name == first)

    def faults(self) -> list[Fault]:
        return [f for scenario in self.scenarios for f in scenario.faults]

    def all_scenarios(self) -> list[FaultScenario]:
        return [FaultScenario("nominal"), *self.scenarios]

    def observed(self) -> list[str]:
        return sorted({faulty(target) for fault in self.faults()
                       if fault.observable for target in fault.targets})

    def links(self) -> list[Link]:
        links = []
        for writer in self.processes:
            for name in writer.outputs():
                readers = [p.name for p in self.processes if name in p.reads]
                whole = [name, writer.name]
                if name in writer.writes:
                    links += [Link(pair(name, reader), name, [reader],
                                   [pair(t, reader) for t in whole] + whole)
                              for reader in readers]
                elif readers:
                    links.append(Link(pair(name, "*"), name, readers, whole))
        return links

    def scope(self, process: Process) -> list[str]:
        """The inputs, links and fault signals that `process` reads."""
        heard = {link.source: link.name for link in self.links()
                 if process.name in link.readers}
        return [heard.get(name, name)
                for name in process.reads] + self.observed()

    def audiences(self, target: str) -> list[list[Link]]:
        """The links of `target`, in groups that common readers connect."""
        groups: list[list[Link]] = []
        for process in self.processes:
            heard = [link for link in self.links()
                     if target in link.targets and process.name in link.readers]
            joined = [g for g in groups if any(link in g for link in heard)]
            if heard:
                groups = [g for g in groups if g not in joined]
                groups.append(sum(joined, heard))
        return groups

    def unheard(self) -> dict[str, dict[str, str]]:
        """For each target that can crash, the bit that silences each link, as a
        certificate calls it."""
        bits: dict[str, dict[str, str]] = {}
        uses: Counter[str] = Counter()
        for target in dict.fromkeys(t for fault in self.faults()
                                    for t in fault.targets
                                    if fault.type == "crash"
                                    and fault.budget != 0):
            bits[target] = {}
            for group in self.audiences(target):
                reader = min(link.name.split("->")[1] for link in group)
                name = f"unheard({pair(target.split('->')[0], reader)})"
                uses[name] += 1
                bits[target] |= {link.name: numbered(name, uses[name])
                                 for link in group}
        return bits

    def __str__(self) -> str:
        inputs = [f"{'fixed ' * (name in self.fixed)}input "
                  f"{typed(name, self.types)};" for name in self.inputs]
        return "\n".join([*declarations(self.types), *inputs,
                          *(p.text(self.types) for p in self.processes),
                          *(f"symmetric {', '.join(group)};"
                            for group in self.symmetric),
                          *requirements(self.assumptions, self.guarantees),
                          *map(str, self.scenarios), ""])
