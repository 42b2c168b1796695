"""Small random systems with faults. A seed always gives the same one."""

from dataclasses import dataclass

from generators.generator import FormulaGenerator
from models.model import Formula, apply, conjunction, later, signal
from models.system_model import (PASSING, TOLERANCES, TYPES, Fault,
                                 FaultScenario, Process, System, durations_of,
                                 faulty)


@dataclass
class SystemCase:
    seed: int
    system: System
    depth: int
    paths: int

    def __str__(self) -> str:
        return (f"// seed {self.seed}: -depth={self.depth} -paths={self.paths}"
                f"\n{self.system}")


class SystemGenerator(FormulaGenerator):
    """p hears the input and tells q, and perhaps r; other links are random."""

    def __init__(self, seed: int, bounded: bool) -> None:
        super().__init__(seed, bounded)
        # With nothing but probes, no other demand hides what they find.
        self.focused = self.chance(0.5)
        self.inputs = ["a"]
        self.symmetric: list[list[str]] = []
        sent = ["x", "w"] if self.chance(0.2) else ["x"]
        self.processes = [self.process("p", ["a"], sent),
                          self.process("q", sent, ["y"])]
        self.visible = ["y"]
        if len(sent) == 1 and self.chance(0.55):
            heard = self.random.choice(["x", "x", "x", "y"])
            self.processes.append(self.process("r", [heard], ["z"]))
            self.visible.append("z")
        if self.chance(0.25):
            reader = self.random.choice(self.processes)
            extra = self.random.choice(self.inputs + self.visible)
            if extra not in reader.reads:
                reader.reads.append(extra)
        self.named = self.inputs + self.visible + sent[:self.chance(0.3)]

    def process(self, name: str, reads: list[str], sent: list[str]) -> Process:
        shared = [output for output in sent if self.chance(0.45)]
        return Process(name, list(reads),
                       [output for output in sent if output not in shared],
                       shared)

    def targets(self) -> list[str]:
        """One or two that share no link."""
        targets = []
        for process in self.processes[:1 + self.chance(0.25)]:
            outputs = process.outputs()
            targets += ([process.name] if self.chance(0.5)
                        else outputs[:self.random.randint(1, len(outputs))])
        return targets[-self.random.choice([1, 2, 2, 2]):]

    def fault(self, targets: list[str]) -> Fault:
        fault_type = self.random.choice(TYPES + PASSING)
        duration = self.random.choice(("",) + durations_of(fault_type))
        return Fault(fault_type, targets, duration, self.random.randint(1, 2),
                     observable=self.chance(0.3))

    def faults(self) -> list[Fault]:
        targets = self.targets()
        if self.chance(0.5):
            return [self.fault(targets)]
        return [self.fault([target]) for target in targets]

    def few_faults(self) -> list[Fault]:
        """For the tests that list all states."""
        if self.chance(0.15):
            return self.faults()
        return [self.fault(self.targets()[:1])]

    def atoms(self, faults: list[Fault]) -> list[str]:
        """What formulas may say of `faults`."""
        return sorted({faulty(t) for fault in faults for t in fault.targets})

    def relay(self, op: str = "") -> Formula:
        """A demand that only a fault keeps a system from meeting."""
        output = signal(self.random.choice(self.visible))
        return apply(op or self.random.choice(["<->", "<->", "->"]),
                     self.literal(self.inputs), later(2, output))

    def probe(self, faults: list[Fault]) -> Formula:
        """A demand whose fate hangs on a detail of `faults`."""
        flag = signal(faulty(self.random.choice(faults[0].targets)))
        first, last = (signal(self.visible[index]) for index in (0, -1))
        excused = apply("|", later(1, flag), self.relay("<->"))
        pattern = conjunction([later(step, self.literal([flag.name]))
                               for step in range(3)])
        lies = faults[0].type == "byzantine"
        if first != last and self.chance(0.7 if lies else 0.2):
            return apply("&", excused, later(2, apply("<->", first, last)))
        return self.random.choice([
            apply("<->", flag, later(1, first)),
            apply("!", pattern),
            apply("->", pattern, self.relay()),
            apply("&", excused, apply("->", later(2, first), signal("a")))])

    def common_guarantee(self) -> Formula:
        """One that the tolerances treat in different ways."""
        if self.chance(0.25):
            return self.guarantee()
        demand = self.relay()
        if self.bounded or self.chance(0.3):
            return demand
        if self.chance(0.6):
            return apply("G", demand)
        return apply("&", apply("G", self.relay()),
                     apply("U", self.literal(self.inputs), demand))

    def assumptions(self) -> list[Formula]:
        return [self.assumption()] if self.chance(0.15) else []

    def scenario(self, number: int, faults: list[Fault]) -> FaultScenario:
        if self.focused:
            return FaultScenario(f"case{number}", faults,
                                 guarantees=[self.probe(faults)])
        return FaultScenario(f"case{number}", faults,
                             self.random.choice(("",) + TOLERANCES),
                             self.assumptions(),
                             [self.guarantee()] if self.chance(0.2) else [])

    def system(self) -> System:
        faults = [self.faults() for _ in range(self.random.choice([1, 1, 2]))]
        self.named += self.atoms([fault for some in faults for fault in some])
        return System(self.inputs, self.processes, self.assumptions(),
                      [] if self.focused else [self.common_guarantee()],
                      [self.scenario(*pair) for pair in enumerate(faults, 1)],
                      symmetric=self.symmetric)


def random_system(seed: int, bounded: bool = False,
                  kind: type[SystemGenerator] = SystemGenerator) -> SystemCase:
    generator = kind(seed, bounded)
    system = generator.system()
    # A fault needs three steps to come between an input and an output.
    return SystemCase(seed, system, depth=3,
                      paths=generator.random.choice([2, 2, 3]))
