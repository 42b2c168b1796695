"""Processes and faults as the property tests see them, and their .cle text."""

from dataclasses import dataclass, field

from models.model import Formula

TYPES = ("byzantine", "omission", "fail_stop", "stuck_at")
DURATIONS = ("permanent", "intermittent", "intermittent(n)", "transient(n)")
TOLERANCES = ("masking", "failsafe", "nonmasking", "none")


def durations_of(fault_type: str) -> tuple[str, ...]:
    lasting = fault_type in ("fail_stop", "stuck_at")
    return ("permanent",) if lasting else DURATIONS


def faulty(target: str) -> str:
    return f"faulty({target})"


def is_fault_signal(name: str) -> bool:
    return name.startswith("faulty")


@dataclass
class Process:
    name: str
    reads: list[str]
    writes: list[str]
    broadcasts: list[str] = field(default_factory=list)

    def outputs(self) -> list[str]:
        return self.writes + self.broadcasts

    def __str__(self) -> str:
        clauses = {"reads": self.reads, "writes": self.writes,
                   "broadcasts": self.broadcasts}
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

    def __str__(self) -> str:
        words = ["fault", self.type, ", ".join(self.targets),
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

    def __str__(self) -> str:
        lines = [f"scenario {self.name} {{", *map(str, self.faults)]
        if self.tolerance:
            lines.append(f"tolerance {self.tolerance};")
        lines += requirements(self.assumptions, self.guarantees)
        return "\n  ".join(lines) + "\n}"


@dataclass
class System:
    inputs: list[str]
    processes: list[Process]
    assumptions: list[Formula]
    guarantees: list[Formula]
    # Without the nominal one.
    scenarios: list[FaultScenario]

    def faults(self) -> list[Fault]:
        return [f for scenario in self.scenarios for f in scenario.faults]

    def __str__(self) -> str:
        return "\n".join([f"input {', '.join(self.inputs)};",
                          *map(str, self.processes),
                          *requirements(self.assumptions, self.guarantees),
                          *map(str, self.scenarios), ""])
