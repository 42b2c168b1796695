"""unreal-check accepts a machine just if the explicit-state checker finds that
no system survives it."""

import json
import unittest
from collections import Counter
from functools import partial

from generators.budget_generator import BudgetGenerator
from generators.generator import Generator, MealyGenerator, seeds
from generators.liveness_generator import live_guarantee
from generators.machine_generator import MachineGenerator
from generators.realizable import bare_spec, bare_system
from generators.system_generator import SystemGenerator
from models.machine import Match, certificate, demands
from models.model import BINARY, BOUNDED, UNARY, apply, conjunction, text_of
from models.network import spec_network, system_network
from oracles.ltl import some_run_meets
from programs import accepts

# Outputs times runs: a state of the match has 2 ** this many edges.
MOST_WRITTEN = 6
MOST_TRIES = 12


class FormulaForm:
    def __init__(self, seed, kind=Generator):
        self.seed = seed
        self.draw = kind(seed, bounded=False)
        self.spec = bare_spec(self.draw)

    def demand(self, guarantee):
        for scenario in self.spec.scenarios:
            scenario.guarantee = guarantee

    def network(self):
        return spec_network(self.spec)

    def __str__(self):
        return text_of(self.spec, f"seed {self.seed}")


class SystemForm:
    def __init__(self, seed, kind=SystemGenerator):
        self.draw = kind(seed, bounded=False)
        self.system = bare_system(self.draw)

    def demand(self, guarantee):
        self.system.guarantees = [guarantee]

    def network(self):
        return system_network(self.system)

    def __str__(self):
        return str(self.system)


class Trial:
    """One machine, against which guarantees are tried."""

    def __init__(self, form):
        self.form, self.draw = form, form.draw
        network = form.network()
        self.runs = min(self.draw.random.choice([1, 2, 2, 3, 3]),
                        MOST_WRITTEN // len(network.outputs()))
        self.machine = MachineGenerator(self.draw, network, self.runs).machine()
        self.graph = Match(self.machine, network, self.draw.named).graph()

    def outcome(self, guarantee):
        self.form.demand(guarantee)
        by_run = demands(self.machine, self.form.network())
        if not all(some_run_meets(self.graph, demand) for demand in by_run):
            return "one run wins"
        if some_run_meets(self.graph, conjunction(by_run)):
            return "survives"
        return "runs win together"

    def guarantee(self):
        """It prefers one that the machine refutes, with several runs if it
        has them; a system survives most others, and their negations too."""
        draw = self.draw
        shapes = [partial(draw.formula, 3), partial(live_guarantee, draw),
                  draw.transmission][:3 if self.runs > 1 else 1]
        best = draw.formula(3)
        for _ in range(MOST_TRIES):
            guarantee = draw.random.choice(shapes)()
            outcome = self.outcome(guarantee)
            if outcome == "runs win together":
                return guarantee
            if outcome == "one run wins":
                best = guarantee
        return best


class MachineTest(unittest.TestCase):
    def check(self, form, count, also=()):
        outcomes, operators, runs = Counter[str](), set(), set()
        for seed in [*seeds(count), *also]:
            trial = Trial(form(seed))
            proof = certificate(trial.machine, trial.form.network())
            guarantee = trial.guarantee()
            operators |= {part.op for part in guarantee.parts()}
            runs.add(trial.runs)
            for formula in guarantee, apply("!", guarantee):
                outcome = trial.outcome(formula)
                outcomes[outcome] += 1
                self.assertEqual(
                    accepts(str(trial.form), proof), outcome != "survives",
                    f"seed {seed}, {outcome}\n{trial.form}{json.dumps(proof)}")
        self.assertLessEqual({*BINARY, *UNARY, *BOUNDED}, operators)
        self.assertEqual(runs, {1, 2, 3})
        total = outcomes.total()
        self.assertAlmostEqual(outcomes["survives"] / total, 0.5, delta=0.3)
        self.assertGreater(outcomes["runs win together"] / total, 0.03)

    def test_formula_form(self):
        self.check(FormulaForm, 200)

    def test_system_form(self):
        self.check(SystemForm, 120)

    def test_budgets(self):
        # These two have a budget of 0 per step.
        self.check(partial(SystemForm, kind=BudgetGenerator), 100, [113, 437])

    def test_mealy_outputs(self):
        self.check(partial(FormulaForm, kind=MealyGenerator), 100)
