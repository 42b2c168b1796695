"""Each step of an argument follows from the runs and the steps before it."""

import json
import unittest
from collections import Counter
from random import Random

from generators.budget_generator import random_budgets
from generators.generator import random_case, random_mealy_case, seeds
from generators.system_generator import SystemCase, random_system
from models.model import apply, later, signal
from models.network import spec_network, system_network
from models.system_model import TYPES, Fault, FaultScenario, Process, System
from oracles.argument_checker import Checker
from programs import unrealc


def random_bottleneck(seed):
    """Two inputs must pass one sound wire, which takes a case split."""
    random = Random(seed)

    def function():
        a, b = (apply("!", signal(name)) if random.random() < 0.5
                else signal(name) for name in "ab")
        return random.choice([a, b, apply("&", a, b), apply("<->", a, b)])

    wires = ["v", "w"][:random.choice([1, 2])]
    faults = [Fault(random.choice(TYPES), [wire],
                    observable=random.random() < 0.5) for wire in wires[1:]]
    system = System(
        ["a", "b"],
        [Process("sender", ["a", "b"], wires),
         Process("receiver", wires, ["x", "y"])], [],
        [apply("<->", function(), later(2, signal(name))) for name in "xy"],
        [FaultScenario("broken", [fault]) for fault in faults])
    return SystemCase(seed, system, depth=3, paths=3)


class ArgumentTest(unittest.TestCase):
    def check(self, cases, network_of):
        seen: Counter[str] = Counter()
        for case in cases:
            reply = json.loads(unrealc(str(case), "-json", "-j1",
                                       f"-max-depth={case.depth + 1}"))
            if not reply["runs"]:
                continue
            seen["refuted"] += 1
            steps = reply["argument"]
            if not steps:
                continue
            checker = Checker(network_of(case), reply)
            self.assertTrue(checker.refutes(steps, []), f"on\n{case}")
            seen.update(["argued", *{step["kind"] for step in steps}])
            # The checker is not lax. A lone run is absurd, and gives any fact.
            if len(reply["runs"]) > 1:
                fact = steps[0]["facts"][0]
                fact["inverted"] = not fact["inverted"]
                self.assertFalse(checker.refutes(steps, []), f"on\n{case}")
        self.assertGreater(seen["argued"], 0.9 * seen["refuted"])
        for kind in "same-view", "requirement", "contradiction":
            self.assertGreater(seen[kind], 0, kind)
        return seen

    def test_formula_form(self):
        self.check([random_case(seed, seed % 2 == 0) for seed in seeds(200)],
                   lambda case: spec_network(case.spec))

    def test_mealy_outputs(self):
        self.check([random_mealy_case(seed) for seed in seeds(100)],
                   lambda case: spec_network(case.spec))

    def test_system_form(self):
        self.check([random_system(seed, seed % 2 == 0) for seed in seeds(200)],
                   lambda case: system_network(case.system))

    def test_budgets(self):
        self.check([random_budgets(seed, seed % 2 == 0) for seed in seeds(100)],
                   lambda case: system_network(case.system))

    def test_case_splits(self):
        seen = self.check([random_bottleneck(seed) for seed in seeds(20)],
                          lambda case: system_network(case.system))
        self.assertGreater(seen["case"], 0.5 * seen["refuted"])
