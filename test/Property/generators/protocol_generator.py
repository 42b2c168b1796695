"""Small random designs with random behaviours, and what the oracles say."""

from dataclasses import dataclass
from typing import Optional, Sequence

from generators.budget_generator import BudgetGenerator
from generators.generator import FormulaGenerator, Generator, MealyGenerator
from generators.liveness_generator import live_guarantee
from generators.realizable import bare_spec, bare_system
from generators.system_generator import SystemGenerator, random_system
from generators.typed_generator import SymmetricGenerator
from models.implementation import behaviour
from models.model import Formula, apply, text_of
from models.network import Network, spec_network, system_network
from models.rules import GATES, Behaviour, Rule
from models.system_model import TOLERANCES, Process
from oracles import system_oracle
from oracles.ltl import every_run_meets

SYSTEMS = (SystemGenerator, SystemGenerator, BudgetGenerator,
           SymmetricGenerator)
# Few random guarantees hold, so each is the first that does of so many.
MOST_TRIES = 8


@dataclass
class Design:
    source: str
    behaviours: list[Behaviour]
    # None where the oracle cannot tell.
    verdict: Optional[str]


def random_gate(draw: FormulaGenerator, names: list[str],
                height: int) -> Formula:
    if not names:
        return Formula(draw.random.choice(["true", "false"]))
    if height == 0 or draw.chance(0.3):
        return draw.literal(names)
    return apply(draw.random.choice(list(GATES)[3:]),
                 *(random_gate(draw, names, height - 1) for _ in range(2)))


def random_behaviour(draw: FormulaGenerator, process: Process, output: str,
                     now: bool) -> Behaviour:
    """Often one that passes on what it hears, as few random rules do."""
    reads = draw.random.sample(process.reads, min(2, len(process.reads)))
    variables = [f"kept{process.outputs().index(output)}"] * draw.chance(0.3)
    names = reads * 2 + variables + ([] if now else process.outputs())
    value = (random_gate(draw, process.reads[:1], 0) if draw.chance(0.4)
             else random_gate(draw, names + variables * 2, 2))
    return Behaviour(process.name, process.reads, [
        Rule(output, value, not now and draw.chance(0.3), now),
        *(Rule(name, random_gate(draw, names + [output], 1), draw.chance(0.3))
          for name in variables)])


def random_behaviours(draw: FormulaGenerator, network: Network,
                      twins: Sequence[list[str]] = (),
                      share: float = 1) -> list[Behaviour]:
    """For about `share` of the outputs."""
    named = {process.name: process for process in network.processes}
    models = {twin: named[first] for first, twin in twins}
    drawn: list[Behaviour] = []
    for process in network.processes:
        if model := models.get(process.name):
            names = dict(zip(model.reads + model.outputs(),
                             process.reads + process.outputs()))
            drawn += [b.renamed(process.name, names) for b in drawn
                      if b.process == model.name]
        else:
            drawn += [random_behaviour(
                draw, process, output,
                output in network.mealy and draw.chance(0.7))
                for output in process.outputs() if draw.chance(share)]
    return drawn


class Judge:
    """The explicit-state checker, on the runs of some behaviours."""

    def __init__(self, draw: FormulaGenerator, network: Network,
                 behaviours: list[Behaviour]) -> None:
        self.draw, self.network = draw, network
        self.graphs = [behaviour(behaviours, setting, draw.named)
                       for setting in network.settings]

    def guarantee(self, scenario: str) -> Formula:
        """Mostly one that holds in `scenario`."""
        for _ in range(MOST_TRIES if self.draw.chance(0.9) else 1):
            drawn = (live_guarantee(self.draw) if self.draw.chance(0.6)
                     else self.draw.formula(3))
            if all(every_run_meets(graph, setting.demand(drawn)) for
                   graph, setting in zip(self.graphs, self.network.settings)
                   if setting.name == scenario):
                break
        return drawn

    def verdict(self, network: Network) -> str:
        """`network` differs from the first only in its guarantees."""
        holds = all(every_run_meets(graph, setting.demand(setting.guarantee))
                    for graph, setting in zip(self.graphs, network.settings))
        return "REALIZABLE" if holds else "UNREALIZABLE"


def closed_system(seed: int, kind: type[SystemGenerator]) -> Design:
    draw = kind(seed, bounded=False)
    system = bare_system(draw)
    network = system_network(system)
    behaviours = random_behaviours(draw, network, system.symmetric)
    judge = Judge(draw, network, behaviours)
    system.guarantees = [judge.guarantee("nominal")]
    for scenario in system.scenarios:
        scenario.tolerance = draw.random.choice(TOLERANCES)
        if scenario.tolerance == "none" or draw.chance(0.3):
            scenario.guarantees = [judge.guarantee(scenario.name)]
    return Design(f"// seed {seed}\n{system}", behaviours,
                  judge.verdict(system_network(system)))


def closed_spec(seed: int, kind: type[Generator]) -> Design:
    draw = kind(seed, bounded=False)
    spec = bare_spec(draw)
    network = spec_network(spec)
    behaviours = random_behaviours(draw, network)
    # Outputs with one scope may be one process, with one set of variables.
    behaviours = [b.renamed(b.process, {"kept0": f"kept_{b.output}"})
                  for b in behaviours]
    judge = Judge(draw, network, behaviours)
    for scenario, setting in zip(spec.scenarios, network.settings):
        scenario.guarantee = judge.guarantee(setting.name)
    return Design(text_of(spec, f"seed {seed}"), behaviours,
                  judge.verdict(spec_network(spec)))


def random_protocol(seed: int) -> Design:
    """A design whose outputs are all given."""
    if seed % 6 < len(SYSTEMS):
        return closed_system(seed, SYSTEMS[seed % 6])
    return closed_spec(seed, MealyGenerator if seed % 2 else Generator)


def random_sketch(seed: int) -> Design:
    """Some outputs are given, and three steps settle its formulas."""
    case = random_system(seed, True, SYSTEMS[seed % len(SYSTEMS)])
    behaviours = random_behaviours(
        FormulaGenerator(-seed, True), system_network(case.system),
        case.system.symmetric, share=0.4)
    return Design(str(case), behaviours,
                  system_oracle.verdict(case.system, case.depth, behaviours))
