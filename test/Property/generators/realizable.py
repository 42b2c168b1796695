"""Specifications that are realizable by construction.

The processes come first. A random guarantee is kept if they meet it, and if it
is tight: a system with constant outputs does not.
"""

from dataclasses import replace
from typing import Iterator, Sequence

from generators.generator import FormulaGenerator, Generator
from generators.liveness_generator import live_assumption, live_guarantee
from generators.system_generator import SystemGenerator
from models.implementation import (Controller, behaviour, constant_controller,
                                   random_controller)
from models.model import TRUE, Formula, Spec, conjunction, text_of
from models.network import FAIRNESS, Network, spec_network, system_network
from models.system_model import PASSING, Fault, FaultScenario, Process, System
from oracles.ltl import Graph, every_run_meets
from oracles.system_oracle import kept

# For each scenario.
MOST_TRIES = 16
MOST_GUARANTEES = 3


class Witness:
    """Random processes for a network. Each pair of `twins` runs one program."""

    def __init__(self, draw: FormulaGenerator, network: Network,
                 twins: Sequence[list[str]] = ()) -> None:
        self.draw, self.network = draw, network
        self.controllers = [random_controller(draw.random, output, process)
                            for process in network.processes
                            for output in process.outputs()]
        for pair in twins:
            self.copy_program(*(p for p in network.processes if p.name in pair))
        for controller in self.controllers:
            controller.mealy = controller.output in network.mealy
        self.own = {name: self.graphs(self.controllers, name)
                    for name in {setting.name for setting in network.settings}}

    def copy_program(self, model: Process, twin: Process) -> None:
        outputs = [controller.output for controller in self.controllers]
        for old, new in zip(model.outputs(), twin.outputs()):
            original = self.controllers[outputs.index(old)]
            self.controllers[outputs.index(new)] = replace(
                original, output=new, reads=[twin.reads[model.reads.index(name)]
                                             for name in original.reads])

    def graphs(self, controllers: list[Controller],
               scenario: str) -> list[Graph]:
        """One for each way to pick the targets."""
        return [behaviour(controllers, setting, self.draw.named)
                for setting in self.network.named(scenario)]

    def meets(self, graphs: list[Graph], scenario: str,
              guarantee: Formula) -> bool:
        return all(every_run_meets(graph, setting.demand(guarantee)) for
                   graph, setting in zip(graphs, self.network.named(scenario)))

    def tight_guarantees(self, scenario: str) -> list[Formula]:
        rivals = [self.graphs([constant_controller(c.output, level)
                               for c in self.controllers], scenario)
                  for level in (False, True)]
        found: list[Formula] = []
        for _ in range(MOST_TRIES):
            guarantee = live_guarantee(self.draw)
            if self.meets(self.own[scenario], scenario, guarantee) and not all(
                    self.meets(rival, scenario, guarantee) for rival in rivals):
                found.append(guarantee)
            if len(found) == MOST_GUARANTEES:
                break
        return found


def assumptions(draw: FormulaGenerator) -> list[Formula]:
    return [live_assumption(draw)] if draw.chance(0.3) else []


def bare_spec(draw: Generator) -> Spec:
    """With assumptions, but no guarantees yet."""
    spec = draw.spec()
    del spec.scenarios[2:]
    for scenario in spec.scenarios:
        scenario.assumption = conjunction(assumptions(draw))
        scenario.guarantee = TRUE
    return spec


def faults(draw: SystemGenerator) -> list[Fault]:
    """More often than others, they have the durations that are fairness."""
    drawn = draw.few_faults()
    for fault in drawn:
        if fault.type in PASSING and not fault.per_step and draw.chance(0.4):
            fault.duration = draw.random.choice(list(FAIRNESS))
    draw.named += [atom for atom in draw.atoms(drawn) if atom not in draw.named]
    return drawn


def bare_system(draw: SystemGenerator) -> System:
    """With faults and assumptions, but no guarantees yet."""
    scenarios = [FaultScenario(f"case{number}", faults(draw),
                               assumptions=assumptions(draw))
                 for number in range(draw.random.choice([1, 1, 1, 2]))]
    return System(draw.inputs, draw.processes, assumptions(draw), [], scenarios,
                  symmetric=draw.symmetric)


def realizable_spec(seed: int, kind: type[Generator] = Generator) -> str:
    draw = kind(seed, bounded=False)
    spec = bare_spec(draw)
    network = spec_network(spec)
    witness = Witness(draw, network)
    for scenario, setting in zip(spec.scenarios, network.settings):
        scenario.guarantee = conjunction(witness.tight_guarantees(setting.name))
    return text_of(spec, f"seed {seed}")


def tolerances_met(witness: Witness, scenario: str,
                   guarantees: list[Formula]) -> Iterator[str]:
    for tolerance in "masking", "nonmasking", "failsafe", "none":
        if all(witness.meets(witness.own[scenario], scenario, guarantee)
               for guarantee in kept(guarantees, tolerance)):
            yield tolerance


def witnessed_system(seed: int, kind: type[SystemGenerator]) -> System:
    draw = kind(seed, bounded=False)
    system = bare_system(draw)
    witness = Witness(draw, system_network(system), system.symmetric)
    system.guarantees = witness.tight_guarantees("nominal") or [TRUE]
    for scenario in system.scenarios:
        scenario.tolerance = next(
            tolerances_met(witness, scenario.name, system.guarantees))
        scenario.guarantees = witness.tight_guarantees(scenario.name)
    return system


def realizable_system(seed: int,
                      kind: type[SystemGenerator] = SystemGenerator) -> str:
    return f"// seed {seed}\n{witnessed_system(seed, kind)}"


def realizable_text(seed: int) -> str:
    """In formula form for even seeds, and in system form for odd ones."""
    return realizable_system(seed) if seed % 2 else realizable_spec(seed)
