"""Specifications that are realizable by construction.

The processes come first. A random guarantee is kept if they meet it, and if it
is tight: a system with constant outputs does not.
"""

from typing import Iterator

from generators.generator import FormulaGenerator, Generator
from generators.liveness_generator import live_assumption, live_guarantee
from generators.system_generator import SystemGenerator
from models.implementation import (behaviour, constant_controller,
                                   random_controller)
from models.model import TRUE, Formula, Spec, conjunction, text_of
from models.network import Network, Setting, spec_network, system_network
from models.system_model import Fault, FaultScenario, System, faulty
from oracles.ltl import every_run_meets
from oracles.system_oracle import kept

# For each scenario.
MOST_TRIES = 16
MOST_GUARANTEES = 3


class Witness:
    """Random processes for a network."""

    def __init__(self, draw: FormulaGenerator, network: Network) -> None:
        self.draw = draw
        self.controllers = [random_controller(draw.random, output, process)
                            for process in network.processes
                            for output in process.outputs()]
        for controller in self.controllers:
            controller.mealy = controller.output in network.mealy
        self.graphs = {s.name: behaviour(self.controllers, s, draw.named)
                       for s in network.settings}

    def meets(self, setting: Setting, guarantee: Formula) -> bool:
        return every_run_meets(self.graphs[setting.name],
                               setting.demand(guarantee))

    def tight_guarantees(self, setting: Setting) -> list[Formula]:
        rivals = [behaviour([constant_controller(c.output, level)
                             for c in self.controllers],
                            setting, self.draw.named)
                  for level in (False, True)]
        found: list[Formula] = []
        for _ in range(MOST_TRIES):
            guarantee = live_guarantee(self.draw)
            demand = setting.demand(guarantee)
            if self.meets(setting, guarantee) and not all(
                    every_run_meets(rival, demand) for rival in rivals):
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
    """More often intermittent than others, since that alone is fairness."""
    drawn = draw.faults() if draw.chance(0.15) else [
        draw.fault(draw.targets()[:1])]
    for fault in drawn:
        if fault.type in ("byzantine", "omission") and draw.chance(0.4):
            fault.duration = "intermittent"
        draw.named += [flag for flag in map(faulty, fault.targets)
                       if flag not in draw.named]
    return drawn


def bare_system(draw: SystemGenerator) -> System:
    """With faults and assumptions, but no guarantees yet."""
    scenarios = [FaultScenario(f"case{number}", faults(draw),
                               assumptions=assumptions(draw))
                 for number in range(draw.random.choice([1, 1, 1, 2]))]
    return System(draw.inputs, draw.processes, assumptions(draw), [], scenarios)


def realizable_spec(seed: int, kind: type[Generator] = Generator) -> str:
    draw = kind(seed, bounded=False)
    spec = bare_spec(draw)
    network = spec_network(spec)
    witness = Witness(draw, network)
    for scenario, setting in zip(spec.scenarios, network.settings):
        scenario.guarantee = conjunction(witness.tight_guarantees(setting))
    return text_of(spec, f"seed {seed}")


def tolerances_met(witness: Witness, setting: Setting,
                   guarantees: list[Formula]) -> Iterator[str]:
    for tolerance in "masking", "nonmasking", "failsafe", "none":
        if all(witness.meets(setting, guarantee)
               for guarantee in kept(guarantees, tolerance)):
            yield tolerance


def realizable_system(seed: int) -> str:
    draw = SystemGenerator(seed, bounded=False)
    system = bare_system(draw)
    network = system_network(system)
    witness = Witness(draw, network)
    nominal, *others = network.settings
    system.guarantees = witness.tight_guarantees(nominal) or [TRUE]
    for scenario, setting in zip(system.scenarios, others):
        scenario.tolerance = next(
            tolerances_met(witness, setting, system.guarantees))
        scenario.guarantees = witness.tight_guarantees(setting)
    return f"// seed {seed}\n{system}"


def realizable_text(seed: int) -> str:
    """In formula form for even seeds, and in system form for odd ones."""
    return realizable_system(seed) if seed % 2 else realizable_spec(seed)
